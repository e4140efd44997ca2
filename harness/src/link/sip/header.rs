//! Reads header values in place. What must be echoed is kept as text, never parsed and rewritten.

use std::net::{IpAddr, SocketAddr};

use rsipstack::sip::{Header, Headers};

use super::values::Address;

pub(super) trait Fields {
    fn all(&self, name: &str) -> impl Iterator<Item = &str>;

    fn first(&self, name: &str) -> Option<&str> {
        self.all(name).next()
    }

    /// Empty if the header is absent.
    fn text(&self, name: &str) -> &str {
        self.first(name).unwrap_or_default()
    }

    /// The items of a header that is a list, however they are spread over lines.
    fn items(&self, name: &str) -> impl Iterator<Item = &str> {
        self.all(name).flat_map(|value| split_outside_quotes(value, b',')).filter(|item| !item.is_empty())
    }

    fn lists(&self, name: &str, token: &str) -> bool {
        self.items(name).any(|item| bare(item).eq_ignore_ascii_case(token))
    }

    fn number(&self, name: &str) -> Option<u32> {
        bare(self.first(name)?).parse().ok()
    }

    fn tag(&self, name: &str) -> Option<&str> {
        parameter(self.first(name)?, "tag")
    }

    fn top_via(&self) -> &str {
        self.items("Via").next().unwrap_or_default()
    }
}

impl Fields for Headers {
    fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        self.iter().filter(move |header| header.name().eq_ignore_ascii_case(name)).map(Header::value)
    }
}

pub(super) fn header(name: &str, value: impl Into<String>) -> Header {
    rsipstack::sip::headers::make_header(name, value.into())
}

/// RFC 3261 25.1.
pub(super) fn is_token(text: &str) -> bool {
    !text.is_empty()
        && text.bytes().all(|octet| octet.is_ascii_alphanumeric() || b"-.!%*_+`'~".contains(&octet))
}

/// Splits where `separator` stands outside both quotes and angle brackets.
fn split_outside_quotes(value: &str, separator: u8) -> impl Iterator<Item = &str> {
    let mut rest = Some(value);
    std::iter::from_fn(move || {
        let text = rest?;
        let end = find_outside_quotes(text, separator);
        rest = end.map(|end| &text[end + 1..]);
        Some(text[..end.unwrap_or(text.len())].trim())
    })
}

fn find_outside_quotes(text: &str, separator: u8) -> Option<usize> {
    let (mut quoted, mut escaped, mut bracketed) = (false, false, false);
    text.bytes().position(|octet| {
        match octet {
            _ if escaped => escaped = false,
            b'\\' if quoted => escaped = true,
            b'"' => quoted = !quoted,
            b'<' | b'>' if !quoted => bracketed = octet == b'<',
            _ => return octet == separator && !quoted && !bracketed,
        }
        false
    })
}

/// A value without its parameters.
pub(super) fn bare(value: &str) -> &str {
    split_outside_quotes(value, b';').next().unwrap_or_default()
}

/// Empty for a parameter that has no value.
pub(super) fn parameter<'a>(value: &'a str, name: &str) -> Option<&'a str> {
    split_outside_quotes(value, b';').skip(1).find_map(|item| {
        let (_, rest) =
            item.split_at_checked(name.len()).filter(|(key, _)| key.eq_ignore_ascii_case(name))?;
        let value = if rest.is_empty() { rest } else { rest.trim_start().strip_prefix('=')? };
        Some(value.trim_start().trim_matches('"'))
    })
}

/// The URI in a From, To, Contact or Route value, if it can stand in a request line.
pub(super) fn uri(value: &str) -> Option<&str> {
    let address = bare(value);
    let uri = address.rsplit_once('<').map_or(address, |(_, rest)| rest.trim_end_matches('>')).trim();
    let uri = uri.split('?').next()?;
    (uri.contains(':') && uri.bytes().all(|octet| octet.is_ascii_graphic())).then_some(uri)
}

/// The user part of a URI, or the number of a `tel:` URI, unescaped.
pub(super) fn user(uri: &str) -> String {
    let (scheme, rest) = uri.split_once(':').unwrap_or_default();
    let user = match rest.split_once('@') {
        Some((user, _)) => user,
        None if scheme.eq_ignore_ascii_case("tel") => rest,
        None => "",
    };
    let mut pieces = user.split([';', ':']).next().unwrap_or_default().split('%');
    let mut octets = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(octet) => octets.extend([octet].iter().chain(&piece.as_bytes()[2..])),
            None => octets.extend(b"%".iter().chain(piece.as_bytes())),
        }
    }
    String::from_utf8_lossy(&octets).into_owned()
}

/// Where a URI points, if that is on `host`. The far end cannot send this end to a third machine.
pub(super) fn address_on(host: IpAddr, uri: &str, default_port: u16) -> Option<SocketAddr> {
    let rest = uri.split_once(':')?.1;
    let address: Address = rest.rsplit('@').next()?.split(';').next()?.parse().ok()?;
    let same = address.host.parse::<IpAddr>().ok()?.to_canonical() == host.to_canonical();
    same.then(|| SocketAddr::new(host, address.port.unwrap_or(default_port)))
}

/// The address that a Via value names.
pub(super) fn sent_by(via: &str) -> Option<Address> {
    let after_protocol = bare(via).rsplit('/').next()?.trim_start();
    after_protocol.split_once(char::is_whitespace)?.1.replace(' ', "").parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_and_brackets_hide_separators() {
        let value = r#""a;tag=no, \"<b>" <sip:1%23;x=y@h;tag=inner>; Tag = yes"#;
        assert_eq!(parameter(value, "tag"), Some("yes"));
        assert_eq!(uri(value), Some("sip:1%23;x=y@h;tag=inner"));
        assert_eq!(user(uri(value).unwrap()), "1#");
        assert_eq!(Headers::from(header("m", format!("{value}, <sip:2@h>"))).items("Contact").count(), 2);
    }

    #[test]
    fn a_uri_is_followed_only_on_the_same_host() {
        let host = "::1".parse().unwrap();
        assert_eq!(address_on(host, "sip:1@[::1]:5070;lr", 5060), "[::1]:5070".parse().ok());
        assert_eq!(address_on(host, "sip:[::1]", 5060), "[::1]:5060".parse().ok());
        assert_eq!(address_on(host, "sip:1@[2001:db8::1]:5070", 5060), None);
        assert_eq!(address_on(host, "sip:1@swmi.example", 5060), None);
    }
}
