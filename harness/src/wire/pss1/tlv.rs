//! Finds where BER values start and end. A carrier must pass on APDUs that a decoder would refuse,
//! octet for octet, so it looks no deeper than this.

use crate::wire::apdu::LengthForm;

const INDEFINITE: u8 = 0x80;

pub(super) struct Tlv<'a> {
    pub tag: u8,
    pub content: &'a [u8],
    /// What follows this value.
    pub rest: &'a [u8],
}

/// The tag, the length unless it is indefinite, and what follows them.
fn header(octets: &[u8]) -> Option<(u8, Option<usize>, &[u8])> {
    let &[tag, first, ref rest @ ..] = octets else { return None };
    match first {
        ..INDEFINITE => Some((tag, Some(first.into()), rest)),
        INDEFINITE => Some((tag, None, rest)),
        _ => {
            let (digits, rest) = rest.split_at_checked((first - INDEFINITE).into())?;
            let add = |length: usize, digit: &u8| Some(length.checked_mul(256)? + usize::from(*digit));
            Some((tag, Some(digits.iter().try_fold(0, add)?), rest))
        }
    }
}

/// The value that starts `octets`, if all of it is there.
pub(super) fn split(octets: &[u8]) -> Option<Tlv<'_>> {
    let (tag, length, body) = header(octets)?;
    if let Some(length) = length {
        return body.split_at_checked(length).map(|(content, rest)| Tlv { tag, content, rest });
    }
    let (mut open, mut rest) = (1, body);
    while open > 0 {
        let (inner_tag, length, after) = header(rest)?;
        match (inner_tag, length) {
            (0, Some(0)) => open -= 1,
            (_, None) => open += 1,
            _ => {}
        }
        rest = after.get(length.unwrap_or(0)..)?;
    }
    Some(Tlv { tag, content: &body[..body.len() - rest.len() - 2], rest })
}

/// The values of a sequence, up to the first that is broken.
pub(super) fn each(octets: &[u8]) -> impl Iterator<Item = Tlv<'_>> {
    std::iter::successors(split(octets), |before| split(before.rest))
}

/// A value in the shortest definite form.
pub(super) fn wrap(tag: u8, content: &[u8]) -> Vec<u8> {
    LengthForm::Short.value(tag, content)
}
