//! URIs, and the addresses in them and in a Via (RFC 3261 19.1, 20.42).

use std::fmt::{self, Write};
use std::net::{IpAddr, SocketAddr};
use std::str::FromStr;

use super::value::bare;

/// A host, with or without a port.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Address {
    /// An IPv6 address has no brackets here.
    pub host: String,
    pub port: Option<u16>,
}

impl From<SocketAddr> for Address {
    fn from(address: SocketAddr) -> Self {
        Self { host: address.ip().to_string(), port: Some(address.port()) }
    }
}

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if let Ok(address) = text.parse::<SocketAddr>() {
            return Ok(address.into());
        }
        let unbracketed = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        if let Ok(ip) = unbracketed.unwrap_or(text).parse::<IpAddr>() {
            return Ok(Self { host: ip.to_string(), port: None });
        }
        let wrong =
            || format!("`{text}` is not an address like 192.0.2.1:5060, [::1]:5060 or swmi.example:5060");
        let (host, port) = match text.split_once(':') {
            Some((host, port)) => (host, Some(port.parse().map_err(|_| wrong())?)),
            None => (text, None),
        };
        let is_name = host.contains(|c: char| c.is_ascii_alphabetic())
            && host.chars().all(|c| c.is_ascii_alphanumeric() || "-._".contains(c));
        if is_name { Ok(Self { host: host.to_owned(), port }) } else { Err(wrong()) }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.host.contains(':') { write!(f, "[{}]", self.host) } else { f.write_str(&self.host) }?;
        self.port.map_or(Ok(()), |port| write!(f, ":{port}"))
    }
}

/// The URI in a From, To, Contact or Route value, if it can stand in a request line.
pub(crate) fn within(value: &str) -> Option<&str> {
    let address = bare(value);
    let uri = address.rsplit_once('<').map_or(address, |(_, rest)| rest.trim_end_matches('>')).trim();
    let uri = uri.split('?').next()?;
    (uri.contains(':') && uri.bytes().all(|octet| octet.is_ascii_graphic())).then_some(uri)
}

/// The user part of a URI, or of the one in a From or To value, unescaped. A `tel:` URI has its number.
pub(crate) fn user(value: &str) -> String {
    let uri = value.rsplit('<').next().unwrap_or_default();
    let (scheme, rest) = uri.split_once(':').unwrap_or_default();
    let user = match rest.split_once('@') {
        Some((user, _)) => user,
        None if scheme.eq_ignore_ascii_case("tel") => rest,
        None => "",
    };
    let mut pieces = user.split([';', ':', '>']).next().unwrap_or_default().split('%');
    let mut octets = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        match piece.get(..2).and_then(|digits| hex::decode(digits).ok()) {
            Some(octet) => octets.extend(octet.iter().chain(&piece.as_bytes()[2..])),
            None => octets.extend(b"%".iter().chain(piece.as_bytes())),
        }
    }
    String::from_utf8(octets).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
}

/// Text as the user part of a URI (RFC 3261 25.1).
pub(crate) fn escaped(user: &str) -> String {
    user.bytes().fold(String::new(), |mut text, octet| {
        if octet.is_ascii_alphanumeric() || b"-_.!~*'()&=+$,".contains(&octet) {
            text.push(octet.into());
        } else {
            let _ = write!(text, "%{octet:02X}");
        }
        text
    })
}

fn host_and_port(uri: &str) -> Option<&str> {
    uri.split_once(':')?.1.rsplit('@').next()?.split([';', '?']).next()
}

/// Whether a URI has a host, and a number for any port.
pub(crate) fn has_host(uri: &str) -> bool {
    host_and_port(uri).is_some_and(|host| {
        let port = host.rsplit(']').next().and_then(|rest| rest.split_once(':'));
        !host.is_empty() && port.is_none_or(|(_, port)| port.parse::<u16>().is_ok())
    })
}

/// Where a URI points, if that is on `host`. The far end cannot send this end to a third machine.
pub(crate) fn address_on(host: IpAddr, uri: &str, default_port: u16) -> Option<SocketAddr> {
    let named = host_and_port(uri)?;
    let named = named.parse().or_else(|_| format!("{named}:{default_port}").parse::<SocketAddr>()).ok()?;
    (named.ip().to_canonical() == host.to_canonical()).then(|| SocketAddr::new(host, named.port()))
}

/// The address that a Via value names.
pub(crate) fn sent_by(via: &str) -> Option<Address> {
    let after_protocol = bare(via).rsplit('/').next()?;
    after_protocol.split_whitespace().skip(1).collect::<String>().parse().ok()
}
