//! Cuts octets into SIP messages, within the limits, and has rsipstack parse them.
//!
//! The body is cut here, because that parser drops one without a Content-Length, accepts one that
//! is too short, and stops at a header that is not UTF-8.

use std::borrow::Cow;

use memchr::memmem;
use rsipstack::sip::{HasHeaders, Method, Request, Response, SipMessage};

use super::header::Fields;
use super::sockets::Hop;

pub(super) const LARGEST_MESSAGE: usize = 16 * 1024;
const MOST_HEADER_LINES: usize = 128;
/// RFC 5626 3.5.1.
pub(super) const PING: &[u8] = b"\r\n\r\n";
pub(super) const PONG: &[u8] = b"\r\n";

/// A message that has the headers which every SIP message needs.
pub(super) struct Heard<T> {
    pub sip: T,
    /// Of its CSeq.
    pub sequence: u32,
    pub method: Method,
    pub hop: Hop,
}

pub(super) enum Parsed {
    Request(Heard<Request>),
    Response(Heard<Response>),
}

/// What stands at the start of a stream.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Frame {
    Incomplete,
    Ping,
    /// So many octets of line ends.
    Padding(usize),
    /// A message of so many octets.
    Message(usize),
}

/// After an error the start of the next message cannot be known.
pub(super) fn next(stream: &[u8]) -> Result<Frame, String> {
    match stream {
        _ if stream.starts_with(PING) => return Ok(Frame::Ping),
        _ if PING.starts_with(stream) => return Ok(Frame::Incomplete),
        [b'\r' | b'\n', ..] => return Ok(Frame::Padding(1)),
        _ => {}
    }
    let Some(head) = head(stream)? else { return Ok(Frame::Incomplete) };
    let length = head.len().saturating_add(content_length(head)?.unwrap_or(0));
    if length > LARGEST_MESSAGE {
        return Err(too_large());
    }
    Ok(if length <= stream.len() { Frame::Message(length) } else { Frame::Incomplete })
}

/// Parses a datagram, or a message that [`next`] has cut.
pub(super) fn parse(octets: &[u8], hop: Hop) -> Result<Parsed, String> {
    if octets.len() > LARGEST_MESSAGE {
        return Err(too_large());
    }
    let octets = octets.trim_ascii_start();
    let head = head(octets)?.ok_or_else(|| not_sip(octets))?;
    let rest = &octets[head.len()..];
    // RFC 3261 18.3.
    let body = match content_length(head)? {
        Some(length) => rest.get(..length).ok_or_else(|| {
            format!("a SIP message whose Content-Length is {length}, with {} octets of body", rest.len())
        })?,
        None => rest,
    };
    // The lossy conversion is slow, even where it changes nothing.
    let text = str::from_utf8(head).map_or_else(|_| String::from_utf8_lossy(head), Cow::Borrowed);
    let mut sip = SipMessage::try_from(text.as_bytes())
        .map_err(|error| format!("a SIP message that cannot be read ({error}): {}", excerpt(head)))?;
    let needed = ["Via", "From", "To", "Call-ID", "CSeq"];
    if let Some(name) = needed.iter().find(|name| sip.headers().text(name).is_empty()) {
        return Err(format!("a SIP message without {name}: {}", excerpt(head)));
    }
    let wrong_cseq = || format!("a SIP message with a wrong CSeq: {}", excerpt(head));
    let (sequence, method) = cseq(sip.headers().text("CSeq")).ok_or_else(wrong_cseq)?;
    match &mut sip {
        SipMessage::Request(request) if request.method != method => return Err(wrong_cseq()),
        SipMessage::Request(request) => request.body = body.to_vec(),
        SipMessage::Response(response) if (100..700).contains(&response.status_code.code()) => {
            response.body = body.to_vec();
        }
        SipMessage::Response(_) => return Err(not_sip(head)),
    }
    Ok(match sip {
        SipMessage::Request(sip) => Parsed::Request(Heard { sip, sequence, method, hop }),
        SipMessage::Response(sip) => Parsed::Response(Heard { sip, sequence, method, hop }),
    })
}

fn cseq(value: &str) -> Option<(u32, Method)> {
    let (number, method) = value.split_once(char::is_whitespace)?;
    Some((number.parse().ok()?, method.parse().ok()?))
}

/// The start line and headers with the empty line after them, once they are all there.
fn head(octets: &[u8]) -> Result<Option<&[u8]>, String> {
    let end = memmem::find(octets, b"\r\n\r\n");
    let so_far = &octets[..end.map_or(octets.len(), |end| end + 4)];
    let line_end = memchr::memchr(b'\n', so_far);
    let line = so_far[..line_end.unwrap_or(so_far.len())].trim_ascii_end();
    let starts_well = line_end.is_none() || line.starts_with(b"SIP/2.0") || line.ends_with(b"SIP/2.0");
    // A CR on its own could end a header that is echoed.
    let stray_return =
        memchr::memchr_iter(b'\r', so_far).any(|at| so_far.get(at + 1).is_some_and(|next| *next != b'\n'));
    if !starts_well || stray_return || line.iter().any(|octet| octet.is_ascii_control() && *octet != b'\t') {
        return Err(not_sip(octets));
    }
    if so_far.len() > LARGEST_MESSAGE {
        return Err(too_large());
    }
    if memchr::memchr_iter(b'\n', so_far).count() > MOST_HEADER_LINES + 2 {
        return Err(format!("a SIP message of more than {MOST_HEADER_LINES} header lines"));
    }
    Ok(end.map(|_| so_far))
}

fn content_length(head: &[u8]) -> Result<Option<usize>, String> {
    let value = head.split(|octet| *octet == b'\n').find_map(|line| {
        let (name, value) = line.split_at(memchr::memchr(b':', line)?);
        let name = name.trim_ascii_end();
        (name.eq_ignore_ascii_case(b"content-length") || name.eq_ignore_ascii_case(b"l")).then(|| &value[1..])
    });
    let number = |value: &[u8]| str::from_utf8(value).ok()?.trim().parse().ok();
    let wrong = |value| format!("a SIP message whose Content-Length is {}", excerpt(value));
    value.map(|value| number(value).ok_or_else(|| wrong(value.trim_ascii()))).transpose()
}

fn too_large() -> String {
    format!("a SIP message of more than {LARGEST_MESSAGE} octets")
}

fn not_sip(octets: &[u8]) -> String {
    format!("something that is not SIP: {}", excerpt(octets))
}

fn excerpt(octets: &[u8]) -> String {
    const LONGEST: usize = 40;
    let more = if octets.len() > LONGEST { "..." } else { "" };
    format!("`{}{more}`", octets[..octets.len().min(LONGEST)].escape_ascii())
}
