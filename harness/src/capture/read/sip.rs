//! A scanner for SIP (RFC 3261 clause 7) that borrows the few parts which tell calls apart.

use memchr::{memchr, memchr_iter, memmem};

const VERSION: &[u8] = b"SIP/2.0";
const METHODS: [&str; 14] = [
    "INVITE",
    "ACK",
    "BYE",
    "CANCEL",
    "INFO",
    "MESSAGE",
    "OPTIONS",
    "PRACK",
    "UPDATE",
    "REGISTER",
    "NOTIFY",
    "SUBSCRIBE",
    "REFER",
    "PUBLISH",
];
const LONGEST_METHOD: usize = 20;
const LONGEST_START_LINE: usize = 2048;

#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Sip<'a> {
    /// Of a response.
    pub status: Option<u16>,
    /// The request's URI, or the response's code and reason phrase.
    pub subject: &'a [u8],
    /// The request's, or that of the request which is answered.
    pub method: &'a [u8],
    pub sequence: u32,
    /// RFC 3262: tells reliable provisional responses apart.
    pub response_sequence: &'a [u8],
    pub call_id: &'a [u8],
    pub from: &'a [u8],
    pub to: &'a [u8],
    pub content_type: &'a [u8],
    pub content_length: Option<usize>,
    /// Octets up to the body, or none if the empty line that ends the headers is not there.
    pub head: Option<usize>,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Start<'a> {
    Line {
        sip: Sip<'a>,
        length: usize,
    },
    /// What there is could grow into a start line.
    Perhaps,
    No,
}

impl<'a> Sip<'a> {
    /// Reads the start line alone.
    pub fn start(data: &'a [u8]) -> Start<'a> {
        // Most packets that are not SIP are turned away here, at their first octet.
        let letters =
            data.iter().take(LONGEST_METHOD).take_while(|octet| octet.is_ascii_alphabetic()).count();
        let responds = data[..letters].eq_ignore_ascii_case(b"SIP");
        match data.get(letters) {
            None => return Start::Perhaps,
            Some(b'/') if responds => {}
            Some(b' ') if letters >= 3 => {}
            Some(_) => return Start::No,
        }
        let Some(end) = memchr(b'\n', &data[..data.len().min(LONGEST_START_LINE)]) else {
            let text = data.iter().all(|octet| *octet >= b' ' || *octet == b'\r');
            return if text && data.len() < LONGEST_START_LINE { Start::Perhaps } else { Start::No };
        };
        let line = data[..end].trim_ascii_end();
        let sip = if responds { Self::status_line(line) } else { Self::request_line(line, letters) };
        sip.map_or(Start::No, |sip| Start::Line { sip, length: end + 1 })
    }

    fn status_line(line: &'a [u8]) -> Option<Self> {
        let (version, subject) = line.split_at_checked(VERSION.len())?;
        let subject = subject.trim_ascii_start();
        let status = decimal(subject.get(..3)?).filter(|_| version.eq_ignore_ascii_case(VERSION))?;
        Some(Self { status: Some(status as u16), subject, ..Self::default() })
    }

    fn request_line(line: &'a [u8], letters: usize) -> Option<Self> {
        let (method, rest) = line.split_at_checked(letters)?;
        let (uri, version) = rest.split_at(rest.len().checked_sub(VERSION.len())?);
        let request = Self { method, subject: uri.trim_ascii(), ..Self::default() };
        (version.eq_ignore_ascii_case(VERSION) && uri.ends_with(b" ")).then_some(request)
    }

    /// Reads the headers that follow a start line of `length` octets, as far as `data` goes.
    pub fn with_headers(mut self, data: &'a [u8], length: usize) -> Self {
        let head = headers(&data[length..], |name, value| {
            let is = |known: &[u8]| name.eq_ignore_ascii_case(known);
            match (name.len(), name[0].to_ascii_lowercase()) {
                (1, b'i') => self.call_id = value,
                (1, b'f') => self.from = value,
                (1, b't') => self.to = value,
                (1, b'c') => self.content_type = value,
                (1, b'l') => self.content_length = decimal(value),
                (7, b'c') if is(b"call-id") => self.call_id = value,
                (4, b'f') if is(b"from") => self.from = value,
                (2, b't') if is(b"to") => self.to = value,
                (12, b'c') if is(b"content-type") => self.content_type = value,
                (14, b'c') if is(b"content-length") => self.content_length = decimal(value),
                (4, b'r') if is(b"rseq") => self.response_sequence = value,
                (4, b'c') if is(b"cseq") => {
                    let digits = value.iter().take_while(|octet| octet.is_ascii_digit()).count();
                    self.sequence = decimal(&value[..digits]).unwrap_or_default() as u32;
                    if self.status.is_some() {
                        self.method = value[digits..].trim_ascii();
                    }
                }
                _ => {}
            }
        });
        Self { head: head.map(|head| length + head), ..self }
    }

    pub fn is(&self, method: &str) -> bool {
        self.method.eq_ignore_ascii_case(method.as_bytes())
    }
}

/// Whether the start of a packet that was cut short is that of a SIP message.
pub(super) fn begins_a_message(data: &[u8]) -> bool {
    match Sip::start(data) {
        Start::Line { .. } => true,
        Start::Perhaps => METHODS.iter().chain(&["SIP/"]).any(|word| {
            data.iter().zip(word.bytes()).all(|(octet, letter)| octet.eq_ignore_ascii_case(&letter))
        }),
        Start::No => false,
    }
}

/// Where the first start line in `data` begins. A binary body may run straight into it.
pub(super) fn find_start(data: &[u8]) -> Option<usize> {
    memmem::find_iter(data, VERSION).find_map(|at| {
        let is_line = |start: &usize| matches!(Sip::start(&data[*start..]), Start::Line { .. });
        let request = || {
            let (earliest, uri_end) = (at.saturating_sub(LONGEST_START_LINE), at.checked_sub(1)?);
            let method_end = earliest + memchr::memrchr(b' ', &data[earliest..uri_end])?;
            let method = METHODS.iter().filter(|method| data[..method_end].ends_with(method.as_bytes()));
            Some(method_end - method.map(|method| method.len()).max()?)
        };
        Some(at).filter(is_line).or_else(|| request().filter(is_line))
    })
}

/// Gives each header's name, never empty, and value to `take`. Returns the octets up to the body.
pub(super) fn headers<'a>(data: &'a [u8], mut take: impl FnMut(&'a [u8], &'a [u8])) -> Option<usize> {
    let mut start = 0;
    for end in memchr_iter(b'\n', data) {
        let line = &data[start..end];
        if matches!(line, [] | [b'\r']) {
            return Some(end + 1);
        }
        // RFC 3261 7.3.1: a line that starts with white space continues the one before.
        if matches!(data.get(end + 1), Some(b' ' | b'\t')) {
            continue;
        }
        if let Some(colon) = line.iter().position(|octet| *octet == b':') {
            let name = line[..colon].trim_ascii_end();
            if !name.is_empty() {
                take(name, line[colon + 1..].trim_ascii());
            }
        }
        start = end + 1;
    }
    None
}

/// The value of a header's parameter, without quotes.
pub(super) fn parameter<'a>(value: &'a [u8], name: &str) -> Option<&'a [u8]> {
    memchr_iter(b';', value).find_map(|semicolon| {
        let (found, rest) = value[semicolon + 1..].trim_ascii_start().split_at_checked(name.len())?;
        let rest = rest
            .trim_ascii_start()
            .strip_prefix(b"=")
            .filter(|_| found.eq_ignore_ascii_case(name.as_bytes()))?;
        Some(match rest.trim_ascii_start() {
            [b'"', quoted @ ..] => &quoted[..memchr(b'"', quoted).unwrap_or(quoted.len())],
            plain => plain[..memchr(b';', plain).unwrap_or(plain.len())].trim_ascii_end(),
        })
    })
}

/// The tag of a From or To header; empty if it has none.
pub(super) fn tag(value: &[u8]) -> &[u8] {
    let after_uri = value.iter().rposition(|octet| *octet == b'>').unwrap_or(0);
    parameter(&value[after_uri..], "tag").unwrap_or_default()
}

/// The user part of a URI, or of the one in a From or To header.
pub(super) fn user(value: &[u8]) -> String {
    let uri = &value[memchr::memrchr(b'<', value).unwrap_or(0)..];
    let (scheme, rest) = uri.split_at(memchr(b':', uri).map_or(0, |colon| colon + 1));
    let is_number = scheme.len() >= 4 && scheme[scheme.len() - 4..].eq_ignore_ascii_case(b"tel:");
    let user = &rest[..memchr(b'@', rest).unwrap_or(if is_number { rest.len() } else { 0 })];
    let mut user = &user[..user.iter().position(|octet| b";:>".contains(octet)).unwrap_or(user.len())];
    let mut octets = Vec::with_capacity(user.len());
    while let [first, rest @ ..] = user {
        let escaped = rest.get(..2).filter(|_| *first == b'%').and_then(|digits| hex::decode(digits).ok());
        octets.push(escaped.as_ref().map_or(*first, |octet| octet[0]));
        user = if escaped.is_some() { &rest[2..] } else { rest };
    }
    String::from_utf8(octets).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
}

fn decimal(digits: &[u8]) -> Option<usize> {
    let digit = |octet: &u8| char::from(*octet).to_digit(10);
    let sum = digits
        .iter()
        .try_fold(0usize, |sum, octet| Some(sum.saturating_mul(10).saturating_add(digit(octet)? as usize)));
    sum.filter(|_| !digits.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scan(data: &[u8]) -> Sip<'_> {
        let Start::Line { sip, length } = Sip::start(data) else { panic!("no start line") };
        sip.with_headers(data, length)
    }

    #[test]
    fn compact_folded_and_oddly_cased_headers_are_read() {
        let text = b"sip/2.0 180 Ringing\nI: a@b\r\ncSeQ :  7\r\n\tINVITE\r\nf: \"x;tag=no\" <sip:1@h;tag=no> ; Tag = t1\r\nL:3\r\n\r\nabc";
        let sip = scan(text);
        assert_eq!((sip.status, sip.call_id, sip.sequence), (Some(180), &b"a@b"[..], 7));
        assert!(sip.is("invite"));
        assert_eq!(tag(sip.from), b"t1");
        assert_eq!((sip.content_length, sip.head), (Some(3), Some(text.len() - 3)));
    }

    #[test]
    fn other_protocols_are_not_taken_for_sip() {
        for data in
            [&b"GET / HTTP/1.1\r\n"[..], b"\x80\x60rtp", b"SIP/2.0/UDP host\r\n", b"INFO SIP/2.0x\r\n"]
        {
            assert_eq!(Sip::start(data), Start::No);
        }
        assert_eq!(Sip::start(b"INVITE sip:1"), Start::Perhaps);
    }

    #[test]
    fn a_start_line_is_found_after_a_binary_body() {
        assert_eq!(find_start(b"Via: SIP/2.0/TCP h\r\n\r\n\xa1XPRACK sip:h SIP/2.0\r\n"), Some(24));
        assert_eq!(find_start(b"\x00ASIP/2.0 200 OK\r\n"), Some(2));
    }

    #[test]
    fn the_user_part_is_found_in_every_form() {
        let forms = ["sip:10%230@h", "\"a@b\" <sips:10%230;isub=1@h:5061>;tag=1", "<tel:10%230>"];
        assert_eq!(forms.map(|form| user(form.as_bytes())), ["10#0"; 3]);
        assert_eq!(user(b"<sip:host:5060>"), "");
    }
}
