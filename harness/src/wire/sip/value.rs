//! Reads a header's value in place. What must be echoed stays text, and is never rewritten.

use memchr::{memchr, memchr3};

/// RFC 3261 25.1.
pub(crate) fn is_token(text: &str) -> bool {
    !text.is_empty()
        && text.bytes().all(|octet| octet.is_ascii_alphanumeric() || b"-.!%*_+`'~".contains(&octet))
}

/// Splits where `separator` stands outside both quotes and angle brackets.
pub(super) fn split(value: &str, separator: u8) -> impl Iterator<Item = &str> {
    let mut rest = Some(value);
    std::iter::from_fn(move || {
        let text = rest?;
        let end = find_separator(text.as_bytes(), separator);
        rest = end.map(|end| &text[end + 1..]);
        Some(text[..end.unwrap_or(text.len())].trim_ascii())
    })
}

fn find_separator(text: &[u8], separator: u8) -> Option<usize> {
    let mut at = 0;
    loop {
        at += memchr3(separator, b'"', b'<', &text[at..])? + 1;
        let (inside, mut escaped) = (&text[at..], false);
        let ends_quote = |octet: &u8| {
            let is_plain = !std::mem::take(&mut escaped);
            escaped = is_plain && *octet == b'\\';
            is_plain && *octet == b'"'
        };
        let end = match text[at - 1] {
            b'<' => memchr(b'>', inside),
            b'"' => inside.iter().position(ends_quote),
            _ => return Some(at - 1),
        };
        match end {
            Some(end) => at += end + 1,
            // What is never closed hides nothing.
            None => return memchr(separator, inside).map(|found| at + found),
        }
    }
}

/// A value without its parameters.
pub(crate) fn bare(value: &str) -> &str {
    split(value, b';').next().unwrap_or_default()
}

/// Without quotes, and empty for a parameter that has no value.
pub(crate) fn parameter<'a>(value: &'a str, name: &str) -> Option<&'a str> {
    split(value, b';').skip(1).find_map(|item| {
        let (_, rest) =
            item.split_at_checked(name.len()).filter(|(key, _)| key.eq_ignore_ascii_case(name))?;
        let value = if rest.is_empty() { rest } else { rest.trim_ascii_start().strip_prefix('=')? };
        Some(value.trim_ascii_start().trim_matches('"'))
    })
}

/// Digits alone. A number that is too large for any purpose reads as the largest.
pub(super) fn decimal(digits: &[u8]) -> Option<usize> {
    let digit = |octet: &u8| char::from(*octet).to_digit(10);
    let sum = digits
        .iter()
        .try_fold(0usize, |sum, octet| Some(sum.saturating_mul(10).saturating_add(digit(octet)? as usize)));
    sum.filter(|_| !digits.is_empty())
}
