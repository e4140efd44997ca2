//! The start line and headers of a message (RFC 3261 clause 7), read in one pass and in place.

use std::borrow::Cow;
use std::ops::Range;

use memchr::{memchr, memchr_iter};

use super::value::{self, bare, decimal, parameter};
use super::words::Name;

pub(super) const VERSION: &[u8] = b"SIP/2.0";
pub(super) const LONGEST_START_LINE: usize = 2048;
pub(crate) const LONGEST_HEAD: usize = 64 << 10;
const LONGEST_METHOD: usize = 20;

#[derive(Clone, Debug)]
pub(crate) struct Head<'a> {
    text: Cow<'a, str>,
    line: StartLine,
    /// Where each header's first value lies. It ends at 0 if there is none.
    values: [(u32, u32); Name::ALL.len()],
    /// A bit for each header that stands more than once.
    repeated: u64,
    /// Octets up to the body; none if the empty line that ends the headers is not there.
    pub length: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoHead {
    /// What there is could grow into a start line.
    NotYet,
    NotSip,
}

#[derive(Clone, Debug)]
pub(super) struct StartLine {
    status: Option<u16>,
    /// Of the method, or of the version that starts a response.
    first_word: usize,
    subject: Range<usize>,
    length: usize,
}

impl StartLine {
    pub fn read(data: &[u8]) -> Result<Self, NoHead> {
        // Most packets that are not SIP are turned away here, at their first octet.
        let letters =
            data.iter().take(LONGEST_METHOD).take_while(|octet| octet.is_ascii_alphabetic()).count();
        let responds = data[..letters].eq_ignore_ascii_case(b"SIP");
        match data.get(letters).ok_or(NoHead::NotYet)? {
            b'/' if responds => {}
            b' ' if letters >= 3 => {}
            _ => return Err(NoHead::NotSip),
        }
        let Some(end) = memchr(b'\n', &data[..data.len().min(LONGEST_START_LINE)]) else {
            let is_text = data.iter().all(|octet| *octet >= b' ' || *octet == b'\r');
            return Err(if is_text && data.len() < LONGEST_START_LINE {
                NoHead::NotYet
            } else {
                NoHead::NotSip
            });
        };
        let line = data[..end].trim_ascii_end();
        let read = if responds { Self::of_response(line) } else { Self::of_request(line, letters) };
        read.map(|line| Self { length: end + 1, ..line }).ok_or(NoHead::NotSip)
    }

    fn of_response(line: &[u8]) -> Option<Self> {
        let (version, rest) = line.split_at_checked(VERSION.len())?;
        let status = decimal(rest.trim_ascii_start().get(..3)?)? as u16;
        let subject = trimmed(line, VERSION.len()..line.len());
        let read = Self { status: Some(status), first_word: VERSION.len(), subject, length: 0 };
        version.eq_ignore_ascii_case(VERSION).then_some(read)
    }

    fn of_request(line: &[u8], first_word: usize) -> Option<Self> {
        let uri = first_word..line.len().checked_sub(VERSION.len())?;
        let is_whole =
            line[uri.end..].eq_ignore_ascii_case(VERSION) && line.get(uri.clone())?.ends_with(b" ");
        is_whole.then(|| Self { status: None, first_word, subject: trimmed(line, uri), length: 0 })
    }
}

impl<'a> Head<'a> {
    /// Reads as far as `data` goes.
    pub fn read(data: &'a [u8]) -> Result<Self, NoHead> {
        let data = &data[..data.len().min(LONGEST_HEAD)];
        let head = Self::index(data)?;
        let octets = &data[..head.length.unwrap_or(data.len())];
        if let Ok(text) = str::from_utf8(octets) {
            return Ok(Self { text: text.into(), ..head });
        }
        let text = String::from_utf8_lossy(octets);
        let moved = Self::index(text.as_bytes())?;
        Ok(Self { text, length: head.length, ..moved })
    }

    fn index(data: &[u8]) -> Result<Self, NoHead> {
        let line = StartLine::read(data)?;
        let (mut values, mut repeated) = ([(0, 0); Name::ALL.len()], 0);
        let length = headers(data, line.length, |name, value| match &mut values[name as usize] {
            first @ (_, 0) => *first = (value.start as u32, value.end as u32),
            _ => repeated |= 1 << name as u8,
        });
        Ok(Self { text: "".into(), line, values, repeated, length })
    }

    pub fn into_owned(self) -> Head<'static> {
        Head { text: self.text.into_owned().into(), ..self }
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Of a response.
    pub fn status(&self) -> Option<u16> {
        self.line.status
    }

    /// A request's URI, or a response's code and reason phrase.
    pub fn subject(&self) -> &str {
        &self.text[self.line.subject.clone()]
    }

    /// A request's method as it is spelt, or that of the request which is answered.
    pub fn method(&self) -> &str {
        if self.line.status.is_some() { self.cseq().1 } else { &self.text[..self.line.first_word] }
    }

    /// The number in CSeq, and the method there.
    pub fn cseq(&self) -> (Option<u32>, &str) {
        let value = self.text(Name::CSeq);
        let (number, method) = value.split_at(value.bytes().take_while(u8::is_ascii_digit).count());
        (number.parse().ok(), method.trim_ascii_start())
    }

    /// An error has the value, which is not a number.
    pub fn content_length(&self) -> Result<Option<usize>, &str> {
        self.first(Name::ContentLength).map(|value| decimal(value.as_bytes()).ok_or(value)).transpose()
    }

    pub fn first(&self, name: Name) -> Option<&str> {
        let (start, end) = self.values[name as usize];
        (end > 0).then(|| &self.text[start as usize..end as usize])
    }

    /// Empty if the header is absent.
    pub fn text(&self, name: Name) -> &str {
        self.first(name).unwrap_or_default()
    }

    /// The value of each line that has this name.
    pub fn all(&self, name: Name) -> impl Iterator<Item = &str> {
        let mut values = Vec::new();
        if self.repeated & 1 << name as u8 != 0 {
            headers(self.text.as_bytes(), self.line.length, |found, value| {
                values.extend((found == name).then(|| &self.text[value]));
            });
        }
        self.first(name).into_iter().chain(values.into_iter().skip(1))
    }

    /// The items of a header that is a list, however they are spread over lines.
    pub fn items(&self, name: Name) -> impl Iterator<Item = &str> {
        self.all(name).flat_map(|value| value::split(value, b',')).filter(|item| !item.is_empty())
    }

    pub fn lists(&self, name: Name, token: &str) -> bool {
        self.items(name).any(|item| bare(item).eq_ignore_ascii_case(token))
    }

    pub fn number(&self, name: Name) -> Option<u32> {
        bare(self.first(name)?).parse().ok()
    }

    pub fn tag(&self, name: Name) -> Option<&str> {
        parameter(self.first(name)?, "tag")
    }

    pub fn shows_a_proxy(&self) -> bool {
        self.first(Name::RecordRoute).is_some() || self.items(Name::Via).nth(1).is_some()
    }

    pub fn top_via(&self) -> &str {
        self.items(Name::Via).next().unwrap_or_default()
    }
}

/// Gives `take` the place of each known header's value from `start` on. Returns where the body begins.
pub(super) fn headers(data: &[u8], start: usize, mut take: impl FnMut(Name, Range<usize>)) -> Option<usize> {
    let mut from = start;
    for end in memchr_iter(b'\n', &data[start..]).map(|end| start + end) {
        let line = &data[from..end];
        if matches!(line, [] | [b'\r']) {
            return Some(end + 1);
        }
        // RFC 3261 7.3.1: a line that starts with white space continues the one before.
        if matches!(data.get(end + 1), Some(b' ' | b'\t')) {
            continue;
        }
        if let Some(colon) = line.iter().position(|octet| *octet == b':')
            && let Some(name) = Name::read(line[..colon].trim_ascii_end())
        {
            take(name, trimmed(data, from + colon + 1..end));
        }
        from = end + 1;
    }
    None
}

fn trimmed(data: &[u8], part: Range<usize>) -> Range<usize> {
    let rest = data[part.clone()].trim_ascii_start();
    let start = part.end - rest.len();
    start..start + rest.trim_ascii_end().len()
}
