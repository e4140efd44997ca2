//! Scans YAML into a tape: its values in reading order, as plain octets. The only user of serde_yaml.
//! The build script shares this file, and stores the tapes of the built-in files in the binary.
//!
//! serde_yaml gives a scalar's own spelling (`6.10`, `1e10`) only when asked for a string, and
//! tells places only by where a borrowed string points. So a file is read twice: once for its
//! shape, then, led by the shape, asking for each scalar as a string.

use std::collections::HashSet;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

const DEEPEST_NESTING: usize = 48;
/// With aliases expanded.
const MOST_NODES: usize = 500_000;
const MOST_TEXT: usize = 16 << 20;

/// A value is its kind, its offset in the text and its size, and then so many octets, items or pairs.
pub const TEXT: u8 = 0;
pub const LIST: u8 = 1;
pub const MAP: u8 = 2;
const HEAD: usize = 9;

/// An offset in the text, and what is wrong there.
type Flaw = (usize, String);

/// With LF line ends, and no byte-order or end-of-file mark.
pub fn plain_text(text: &str) -> String {
    text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n")
}

pub fn scan(text: &str) -> Result<Vec<u8>, Flaw> {
    // The YAML scanner takes time quadratic in the depth, before any of our limits can act.
    if let Some(offset) = too_many_brackets(text) {
        return Err((offset, too_deep()));
    }
    let pass = |shape| {
        let mut pass = Pass { text, shape, ..Pass::default() };
        pass.deserialize(serde_yaml::Deserializer::from_str(text)).map_err(|error| {
            let offset = error.location().map_or(0, |at| offset_of(text, at.line(), at.column()));
            (offset, format!("bad YAML: {error}"))
        })?;
        Ok(pass)
    };
    let first = pass(None)?;
    let last = if first.is_empty { first } else { pass(Some(first.kinds))? };
    last.bad_key.map_or(Ok(last.tape), Err)
}

/// Takes the kind, offset and size of the next value off a tape.
pub fn take_head(tape: &mut &[u8]) -> (u8, usize, usize) {
    let (&[kind, a, b, c, d, size @ ..], rest) = tape.split_first_chunk::<HEAD>().expect("a tape is whole");
    *tape = rest;
    (kind, u32::from_le_bytes([a, b, c, d]) as usize, u32::from_le_bytes(size) as usize)
}

#[derive(Default)]
struct Pass<'a> {
    text: &'a str,
    /// In the second pass, the `kinds` of the first.
    shape: Option<Vec<u8>>,
    kinds: Vec<u8>,
    tape: Vec<u8>,
    depth: usize,
    /// Where the last borrowed scalar stood: the best place for a value that has none of its own.
    latest: usize,
    /// The file holds no document.
    is_empty: bool,
    bad_key: Option<Flaw>,
}

impl Pass<'_> {
    /// Writes a value whose `contents` return their size.
    fn write<E>(&mut self, kind: u8, contents: impl FnOnce(&mut Self) -> Result<usize, E>) -> Result<(), E> {
        self.kinds.push(kind);
        self.tape.push(kind);
        self.tape.extend((self.latest as u32).to_le_bytes());
        let size_at = self.tape.len();
        self.tape.extend([0; 4]);
        self.depth += 1;
        let size = contents(self)? as u32;
        self.depth -= 1;
        self.tape[size_at..][..4].copy_from_slice(&size.to_le_bytes());
        Ok(())
    }

    /// Notes the key that starts at `start` of the tape, unless it is text and not among those `seen`.
    fn check_key(&mut self, start: usize, seen: &mut HashSet<Vec<u8>>) {
        let mut key = &self.tape[start..];
        let message = match take_head(&mut key) {
            (TEXT, ..) if seen.insert(key.to_ascii_lowercase()) => return,
            (TEXT, ..) => format!("`{}` is given twice", String::from_utf8_lossy(key)),
            _ => "expected a single value as the key".to_owned(),
        };
        self.bad_key.get_or_insert((self.latest, message));
    }
}

impl<'de> DeserializeSeed<'de> for &mut Pass<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<(), D::Error> {
        if self.depth > DEEPEST_NESTING {
            return Err(de::Error::custom(too_deep()));
        }
        let nodes = self.kinds.len();
        if nodes >= MOST_NODES || self.tape.len() - nodes * HEAD > MOST_TEXT {
            let mebibytes = MOST_TEXT >> 20;
            let limit =
                format!("over the limit of {MOST_NODES} values or {mebibytes} MiB, with aliases expanded");
            return Err(de::Error::custom(limit));
        }
        match self.shape.as_ref().and_then(|kinds| kinds.get(nodes)) {
            Some(&TEXT) => reader.deserialize_str(self),
            _ => reader.deserialize_any(self),
        }
    }
}

/// Scalars whose spelling only the second pass learns.
macro_rules! unspelt {
    ($($method:ident($($type:ty)?)),*) => {$(
        fn $method<E: de::Error>(self $(, _: $type)?) -> Result<(), E> {
            self.visit_str("")
        }
    )*};
}

impl<'de> Visitor<'de> for &mut Pass<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value with no `!` tag")
    }

    unspelt! {
        visit_unit(), visit_bool(bool), visit_f64(f64),
        visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128)
    }

    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        self.is_empty = true;
        self.visit_str("")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<(), E> {
        let offset = text.as_ptr().addr().checked_sub(self.text.as_ptr().addr());
        self.latest =
            offset.filter(|offset| *offset < self.text.len() && !text.is_empty()).unwrap_or(self.latest);
        self.visit_str(text)
    }

    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        self.write(TEXT, |pass| {
            pass.tape.extend(text.as_bytes());
            Ok(text.len())
        })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        self.write(LIST, |pass| {
            let mut size = 0;
            while list.next_element_seed(&mut *pass)?.is_some() {
                size += 1;
            }
            Ok(size)
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        self.write(MAP, |pass| {
            let (mut size, mut seen) = (0, HashSet::new());
            while let (start, Some(())) = (pass.tape.len(), map.next_key_seed(&mut *pass)?) {
                pass.check_key(start, &mut seen);
                map.next_value_seed(&mut *pass)?;
                size += 1;
            }
            Ok(size)
        })
    }
}

fn too_deep() -> String {
    format!("nested deeper than the limit of {DEEPEST_NESTING} levels")
}

/// Quotes and comments are told only roughly, and brackets in plain text count too: hence the wide margin.
fn too_many_brackets(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    // What ends the quoted string or the comment in hand.
    let mut closer = None;
    let (mut previous, mut previous_mark) = (b'\n', b'\n');
    text.bytes().position(|octet| {
        match (closer, octet) {
            (Some(b'"'), b'"' | b'\\') if previous == b'\\' => {
                previous = b' ';
                return false;
            }
            (Some(end), _) => closer = closer.filter(|_| octet != end),
            (None, b'"' | b'\'') if b"\n[{,:-?'".contains(&previous_mark) => closer = Some(octet),
            (None, b'#') if previous.is_ascii_whitespace() => closer = Some(b'\n'),
            (None, b'[' | b'{') => depth += 1,
            (None, b']' | b'}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = octet;
        if octet != b' ' {
            previous_mark = octet;
        }
        depth > DEEPEST_NESTING * 10
    })
}

fn offset_of(text: &str, line: usize, column: usize) -> usize {
    let start: usize = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
    start + text[start..].chars().take(column.saturating_sub(1)).map(char::len_utf8).sum::<usize>()
}
