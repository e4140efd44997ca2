//! Finds where messages start and end in a stream (RFC 3261 18.3).

use memchr::{memmem, memrchr};

use super::head::{Head, LONGEST_HEAD, LONGEST_START_LINE, NoHead, StartLine, VERSION};
use super::words::Method;

/// What stands at the start of a stream.
#[expect(clippy::large_enum_variant, reason = "it is matched at once, and never stored")]
pub(crate) enum Frame<'a> {
    /// So many octets between messages, such as a keep-alive (RFC 5626 3.5.1).
    Filling(usize),
    /// With its body, and the length of both.
    Message(Head<'a>, &'a [u8], usize),
    NeedsStartLine,
    NeedsEndOfHead,
    /// So many octets in all.
    Needs(usize),
    NotSip,
    TooLarge,
}

/// `largest` is the most that the caller will hold of one message.
pub(crate) fn frame(stream: &[u8], largest: usize) -> Frame<'_> {
    let filling = stream.iter().take_while(|octet| matches!(octet, b'\r' | b'\n' | 0)).count();
    let head = match Head::read(stream) {
        _ if filling > 0 => return Frame::Filling(filling),
        Ok(head) => head,
        Err(NoHead::NotYet) => return Frame::NeedsStartLine,
        Err(NoHead::NotSip) => return Frame::NotSip,
    };
    let Some(start) = head.length else {
        return if stream.len() < largest.min(LONGEST_HEAD) {
            Frame::NeedsEndOfHead
        } else {
            Frame::TooLarge
        };
    };
    match start.saturating_add(head.content_length().ok().flatten().unwrap_or(0)) {
        end if end > largest => Frame::TooLarge,
        end if end > stream.len() => Frame::Needs(end),
        end => Frame::Message(head, &stream[start..end], end),
    }
}

/// Whether the start of a packet that may be cut short is that of a SIP message.
pub(crate) fn begins_a_message(data: &[u8]) -> bool {
    let begins =
        |word: &str| data.iter().zip(word.bytes()).all(|(one, other)| one.eq_ignore_ascii_case(&other));
    match StartLine::read(data) {
        Ok(_) => true,
        Err(NoHead::NotYet) => begins("SIP/") || Method::ALL.iter().any(|method| begins(method.spelling())),
        Err(NoHead::NotSip) => false,
    }
}

/// Where the first start line in `data` begins. A binary body may run straight into it.
pub(crate) fn find_start(data: &[u8]) -> Option<usize> {
    let is_line = |start: &usize| StartLine::read(&data[*start..]).is_ok();
    memmem::find_iter(data, VERSION).find_map(|at| {
        let request = || {
            let (earliest, uri_end) = (at.saturating_sub(LONGEST_START_LINE), at.checked_sub(1)?);
            let method_end = earliest + memrchr(b' ', &data[earliest..uri_end])?;
            let methods = Method::ALL.iter().map(|method| method.spelling());
            let fitting = methods.filter(|method| data[..method_end].ends_with(method.as_bytes()));
            Some(method_end - fitting.map(str::len).max()?)
        };
        Some(at).filter(is_line).or_else(|| request().filter(is_line))
    })
}
