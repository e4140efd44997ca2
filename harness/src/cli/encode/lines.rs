//! Input with an APDU on each line, answered as it comes so that it can sit in a pipe.

use std::io::{BufRead, BufReader, Cursor, ErrorKind, Read, Write};
use std::path::Path;
use std::sync::Arc;

use crate::source::{File, Problem, complain};

const LONGEST_LINE: u64 = 16 << 20;
const MOST_FAULTY_LINES: usize = 100;

pub(in crate::cli) struct Lines {
    name: String,
    reader: BufReader<Box<dyn Read>>,
    /// What has been read to find the first line, blank lines and comments included.
    ahead: Vec<u8>,
}

impl Lines {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self, Problem> {
        let stdin = path == Path::new("-");
        let name = if stdin { "<stdin>".into() } else { path.display().to_string() };
        let source: Box<dyn Read> = match stdin {
            true => Box::new(std::io::stdin()),
            false => Box::new(std::fs::File::open(path).map_err(|error| unreadable(&name, &error))?),
        };
        let mut reader = BufReader::new(source);
        let start = reader.fill_buf().map_err(|error| unreadable(&name, &error))?;
        // PowerShell writes UTF-16, which is read whole.
        if start.iter().take(2).any(|octet| matches!(octet, 0 | 0xfe | 0xff)) {
            let text = File::read_from(&name, reader)?.text.to_string();
            reader = BufReader::new(Box::new(Cursor::new(text)));
        }
        Ok(Self { name, reader, ahead: Vec::new() })
    }

    /// Adds a line to `ahead`, unless the input has ended.
    fn read_line(&mut self) -> Result<bool, Problem> {
        let read = (&mut self.reader).take(LONGEST_LINE).read_until(b'\n', &mut self.ahead);
        let octets = read.map_err(|error| unreadable(&self.name, &error))?;
        if self.ahead.len() as u64 >= LONGEST_LINE {
            return Err(Problem::new(format!(
                "{} has a line over the limit of {} MiB",
                self.name,
                LONGEST_LINE >> 20
            )));
        }
        Ok(octets > 0)
    }

    /// The first line that is neither blank nor a comment, which is left to be read again.
    pub fn peek(&mut self) -> Result<Option<String>, Problem> {
        loop {
            let start = self.ahead.len();
            if !self.read_line()? {
                return Ok(None);
            }
            if let Some(line) = content(&String::from_utf8_lossy(&self.ahead[start..])) {
                return Ok(Some(line.to_owned()));
            }
        }
    }

    pub fn into_file(self) -> Result<Arc<File>, Problem> {
        File::read_from(&self.name, Cursor::new(self.ahead).chain(self.reader))
    }

    /// Prints what `convert` makes of each line, and tells whether all were sound.
    /// A faulty line is reported, and does not stop the others.
    pub fn convert(
        mut self,
        mut convert: impl FnMut(&str) -> Result<String, Problem>,
    ) -> Result<bool, Problem> {
        let (mut number, mut sound, mut faulty) = (0, 0, 0);
        let mut output = String::new();
        while !self.ahead.is_empty() || self.read_line()? {
            let text = String::from_utf8_lossy(&std::mem::take(&mut self.ahead)).replace("\r\n", "\n");
            for line in text.split_terminator(['\n', '\r']) {
                number += 1;
                match content(line).map(&mut convert) {
                    None => {}
                    Some(Ok(text)) => (output, sound) = (output + &text, sound + 1),
                    Some(Err(problem)) => {
                        faulty += 1;
                        complain(Problem {
                            message: format!("{}:{number}: {}", self.name, problem.message),
                            ..problem
                        });
                    }
                }
                if sound == 0 && faulty == MOST_FAULTY_LINES {
                    return Err(Problem::new(format!(
                        "giving up on {}, as its first {faulty} lines are faulty",
                        self.name
                    )));
                }
            }
            // Before a read that may wait, or once the reader of the output has gone.
            if !self.reader.buffer().contains(&b'\n') && !flush(&mut output)? {
                break;
            }
        }
        if sound + faulty == 0 {
            return Err(Problem::new(format!("{} holds no APDU", self.name)));
        }
        Ok(faulty == 0)
    }
}

fn content(line: &str) -> Option<&str> {
    let line = line.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}'));
    (!line.is_empty() && !line.starts_with('#')).then_some(line)
}

/// Tells whether anyone is still reading.
fn flush(output: &mut String) -> Result<bool, Problem> {
    match anstream::stdout().lock().write_all(std::mem::take(output).as_bytes()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Problem::new(format!("cannot write the output: {error}"))),
    }
}

fn unreadable(name: &str, error: &std::io::Error) -> Problem {
    Problem::new(format!("cannot read {name}: {error}"))
}
