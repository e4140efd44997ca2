//! A file or standard input, unpacked if it is gzip, with a window on its next octets.

use std::io::{self, Cursor, ErrorKind, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;
use indicatif::{ProgressBar, ProgressStyle};

use crate::source::Problem;

/// Small enough to stay in the processor's cache.
const READ_AT_ONCE: usize = 128 << 10;
const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];
/// A smaller file is read before a bar could be seen, or a second thread could help.
const LARGE_FILE: u64 = 4 << 20;

pub(crate) struct Input {
    /// What messages call it.
    pub name: String,
    /// Shown on a terminal, for a large file.
    pub progress: ProgressBar,
    pub(super) is_large_file: bool,
    reader: Box<dyn Read + Send>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
}

impl Input {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self, Problem> {
        if path == Path::new("-") {
            return Self::new("<stdin>", io::stdin());
        }
        let name = path.display().to_string();
        let file = std::fs::File::open(path).map_err(|error| unreadable(&name, &error))?;
        let large_size = file.metadata().ok().map(|about| about.len()).filter(|size| *size >= LARGE_FILE);
        let progress = large_size.map_or_else(ProgressBar::hidden, ProgressBar::new);
        let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left");
        progress.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        let input = Self::new(&name, progress.wrap_read(file))?;
        Ok(Self { progress, is_large_file: large_size.is_some(), ..input })
    }

    pub fn new(name: &str, reader: impl Read + Send + 'static) -> Result<Self, Problem> {
        let mut input = Self::plain(name, Box::new(reader));
        input.fill_to(GZIP_MAGIC.len()).map_err(|error| unreadable(name, &error))?;
        if input.window().starts_with(&GZIP_MAGIC) {
            input = Self::plain(name, Box::new(MultiGzDecoder::new(input.into_reader())));
        }
        input.fill_to(size_of::<u32>()).map_err(|error| unreadable(name, &error))?;
        Ok(input)
    }

    fn plain(name: &str, reader: Box<dyn Read + Send>) -> Self {
        let (name, progress) = (name.to_owned(), ProgressBar::hidden());
        Self { name, progress, is_large_file: false, reader, buffer: vec![0; READ_AT_ONCE], start: 0, end: 0 }
    }

    /// All that is not yet consumed.
    pub fn into_reader(self) -> impl Read + Send {
        Cursor::new(self.window().to_vec()).chain(self.reader)
    }

    /// The octets that were read and are not yet consumed.
    pub(super) fn window(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    pub(super) fn consume(&mut self, octets: usize) {
        self.start += octets;
    }

    /// Reads until the window holds `wanted` octets. False if the input ends first.
    pub(super) fn fill_to(&mut self, wanted: usize) -> io::Result<bool> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        self.buffer.resize(self.buffer.len().max(wanted), 0);
        while self.end < wanted {
            match self.reader.read(&mut self.buffer[self.end..]) {
                Ok(0) => return Ok(false),
                Ok(read) => self.end += read,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(true)
    }
}

pub(super) fn unreadable(name: &str, error: &io::Error) -> Problem {
    Problem::new(format!("cannot read {name}: {error}"))
}
