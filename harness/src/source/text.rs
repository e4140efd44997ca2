//! Reads text files as people save them.

use std::borrow::Cow;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::{Problem, tape};

const LARGEST_FILE: u64 = 4 << 20;
const DEEPEST_FOLDER: usize = 16;

/// The name, text and tape of each built-in file, by name. The build script writes them.
static EMBEDDED: &[(&str, &str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// A file's text, as UTF-8 with LF line ends and no byte-order mark.
pub(crate) struct File {
    /// What messages call it.
    pub name: String,
    pub text: Cow<'static, str>,
    /// Of a built-in file, whose YAML was scanned by the build.
    pub(super) tape: Option<&'static [u8]>,
    line_starts: OnceLock<Vec<usize>>,
}

impl File {
    pub fn new(name: impl Into<String>, text: &str) -> Arc<Self> {
        let text = tape::plain_text(text).into();
        Arc::new(Self { name: name.into(), text, tape: None, line_starts: OnceLock::new() })
    }

    /// The line that holds `offset`: its number from 1, and where it lies, without its line end.
    pub(super) fn line_at(&self, offset: usize) -> (usize, Range<usize>) {
        let starts = self.line_starts.get_or_init(|| {
            std::iter::once(0).chain(self.text.match_indices('\n').map(|(end, _)| end + 1)).collect()
        });
        let number = starts.partition_point(|start| *start <= offset);
        (number, starts[number - 1]..starts.get(number).map_or(self.text.len(), |next| next - 1))
    }

    /// Reads a file, or standard input for `-`.
    pub fn is_built_in(&self) -> bool {
        self.tape.is_some()
    }

    pub fn read(path: &Path) -> Result<Arc<Self>, Problem> {
        Self::read_up_to(path, LARGEST_FILE)
    }

    pub fn read_up_to(path: &Path, limit: u64) -> Result<Arc<Self>, Problem> {
        if path == Path::new("-") {
            return Self::read_limited("<stdin>", std::io::stdin(), limit);
        }
        let file = std::fs::File::open(path).map_err(|error| unreadable(path, &error))?;
        Self::read_limited(&path.display().to_string(), file, limit)
    }

    pub fn read_from(name: &str, reader: impl Read) -> Result<Arc<Self>, Problem> {
        Self::read_limited(name, reader, LARGEST_FILE)
    }

    fn read_limited(name: &str, reader: impl Read, limit: u64) -> Result<Arc<Self>, Problem> {
        let mut octets = Vec::new();
        let read = reader.take(limit + 1).read_to_end(&mut octets);
        if read.map_err(|error| unreadable(Path::new(name), &error))? as u64 > limit {
            return Err(Problem::new(format!("{name} is over the limit of {} MiB", limit >> 20))
                .hint("split it into several files"));
        }
        let text = decode(&octets)
            .map_err(|cause| Problem::new(format!("{name}: {cause}")).hint("save the file as UTF-8"))?;
        Ok(Self::new(name, &text))
    }

    /// `path` itself, or every `.yaml` and `.yml` file under it, by name.
    pub fn yaml_under(path: &Path) -> Result<Vec<PathBuf>, Problem> {
        if !path.is_dir() {
            return Ok(vec![path.to_owned()]);
        }
        let mut paths = Vec::new();
        collect_yaml(path, 0, &mut paths)?;
        paths.sort();
        Ok(paths)
    }

    /// Every YAML file of a `folder` that is built into the binary, by name.
    pub fn embedded(folder: &str) -> Vec<Arc<Self>> {
        let file = |&(name, text, tape): &(&str, &'static str, _)| {
            Arc::new(Self {
                name: name.into(),
                text: text.into(),
                tape: Some(tape),
                line_starts: OnceLock::new(),
            })
        };
        EMBEDDED.iter().filter(|(name, ..)| Path::new(name).starts_with(folder)).map(file).collect()
    }
}

fn unreadable(path: &Path, error: &std::io::Error) -> Problem {
    Problem::new(format!("cannot read {}: {error}", path.display()))
}

fn is_yaml(path: &Path) -> bool {
    path.extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml"))
}

fn collect_yaml(folder: &Path, depth: usize, paths: &mut Vec<PathBuf>) -> Result<(), Problem> {
    if depth > DEEPEST_FOLDER {
        return Err(Problem::new(format!("{} is more than {DEEPEST_FOLDER} folders deep", folder.display()))
            .hint("look for a link that leads back to its own folder"));
    }
    for entry in folder.read_dir().map_err(|error| unreadable(folder, &error))? {
        let entry = entry.map_err(|error| unreadable(folder, &error))?;
        // Editors and macOS leave hidden companions such as `._setup.yaml`.
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        let path = entry.path();
        if path.is_dir() {
            collect_yaml(&path, depth + 1, paths)?;
        } else if is_yaml(&path) {
            paths.push(path);
        }
    }
    Ok(())
}

/// Tells the encoding from the byte-order mark or the first character, as YAML 1.2 clause 5.2 does.
fn decode(octets: &[u8]) -> Result<String, String> {
    match octets {
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0xff, ..] => utf32(octets, u32::from_be_bytes),
        [0xff, 0xfe, 0, 0, ..] | [1..=0xff, 0, 0, 0, ..] => utf32(octets, u32::from_le_bytes),
        [0xfe, 0xff, ..] | [0, _, ..] => utf16(octets, u16::from_be_bytes),
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(octets, u16::from_le_bytes),
        _ => std::str::from_utf8(octets).map(str::to_owned).map_err(|error| {
            let (good, bad) = octets.split_at(error.valid_up_to());
            let line = good.iter().filter(|octet| **octet == b'\n').count() + 1;
            format!("line {line} holds the octet 0x{:02x}, which is not UTF-8", bad[0])
        }),
    }
}

fn utf16(octets: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (units, rest) = octets.as_chunks();
    let text: Result<String, _> = char::decode_utf16(units.iter().copied().map(unit)).collect();
    text.ok().filter(|_| rest.is_empty()).ok_or_else(|| "it starts like UTF-16 but is not".into())
}

fn utf32(octets: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, String> {
    let (units, rest) = octets.as_chunks();
    let text: Option<String> = units.iter().copied().map(unit).map(char::from_u32).collect();
    text.filter(|_| rest.is_empty()).ok_or_else(|| "it starts like UTF-32 but is not".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(octets: &[u8]) -> Result<String, String> {
        File::read_limited("f", octets, LARGEST_FILE)
            .map(|file| file.text.to_string())
            .map_err(|problem| problem.message)
    }

    #[test]
    fn ordinary_encodings_give_the_same_text() {
        for text in ["a: é\r\nb: 2\r\n", "\u{feff}a: é\nb: 2\n"] {
            let forms: [Vec<u8>; 4] = [
                text.into(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            ];
            for octets in forms {
                assert_eq!(read(&octets).unwrap(), "a: é\nb: 2\n");
            }
        }
    }

    #[test]
    fn a_code_page_is_not_guessed() {
        assert_eq!(read(b"a: 1\nb: \xe9").unwrap_err(), "f: line 2 holds the octet 0xe9, which is not UTF-8");
    }

    #[test]
    fn an_endless_file_is_refused() {
        let problem = File::read_limited("f", std::io::repeat(b'a'), LARGEST_FILE).err().unwrap();
        assert_eq!(problem.message, "f is over the limit of 4 MiB");
    }
}
