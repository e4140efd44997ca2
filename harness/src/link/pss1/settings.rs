//! The `pss1:` section of a profile.

use std::collections::BTreeSet;
use std::fmt;
use std::net::{IpAddr, SocketAddr};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::source::{Problem, unknown};

/// The port that IANA lists for QSIG over IP.
pub(super) const DEFAULT_PORT: u16 = 4029;
/// Every number that a Channel identification element can hold.
const ALL_CHANNELS: RangeInclusive<u8> = 1..=127;

/// How to reach the IUT over PSS1.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(rename = "Pss1Settings")]
pub(crate) struct Settings {
    /// The IUT, or the gateway to its E1: HOST:PORT, or the path of a Unix socket. The port is 4029 by default.
    pub(super) remote: Option<Address>,
    /// The tester's own address or path. With tcp or unix, give it instead of `remote` and the IUT connects.
    pub(super) listen: Option<Address>,
    /// tcp (TPKT; the default), or for LAPD udp, unix (SOCK_SEQPACKET; the default for a path) or unix_datagram.
    transport: Option<Transport>,
    /// The tester's side: user (the default) or network. The IUT takes the other.
    pub(super) side: Side,
    /// Whether each LAPD frame ends in two FCS octets. False by default.
    pub(super) fcs: bool,
    /// The B-channels that the tester may choose. By default 1-15,17-30.
    channels: Option<ChannelList>,
    /// Whether to send an APDU that is too long for a Facility element, split in an assumed way. False by default.
    pub split_long_apdus: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "Pss1Transport")]
pub(super) enum Transport {
    Tcp,
    Udp,
    Unix,
    UnixDatagram,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum Side {
    #[default]
    User,
    Network,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String", rename = "Pss1Address")]
pub(super) enum Address {
    /// HOST:PORT.
    Network(String),
    Path(PathBuf),
}

impl TryFrom<String> for Address {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let is_host = |host: &str| {
            host.contains(|c: char| c.is_ascii_alphabetic())
                && host.chars().all(|c| c.is_ascii_alphanumeric() || "-._".contains(c))
        };
        if text.contains('/') {
            Ok(Self::Path(text.into()))
        } else if let Ok(ip) = text.trim_matches(['[', ']']).parse::<IpAddr>() {
            Ok(Self::Network(SocketAddr::new(ip, DEFAULT_PORT).to_string()))
        } else if is_host(&text) {
            Ok(Self::Network(format!("{text}:{DEFAULT_PORT}")))
        } else if text.parse::<SocketAddr>().is_ok()
            || text.split_once(':').is_some_and(|(host, port)| is_host(host) && port.parse::<u16>().is_ok())
        {
            Ok(Self::Network(text))
        } else {
            Err(format!("`{text}` is neither an address like 192.0.2.1:4029 nor a path like ./d-channel"))
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Network(address) => f.write_str(address),
            Self::Path(path) => path.display().fmt(f),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
struct ChannelList(Vec<u8>);

impl TryFrom<String> for ChannelList {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let number = |text: &str| text.trim().parse().ok().filter(|number| ALL_CHANNELS.contains(number));
        let range = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            Some(number(first)?..=number(last)?).filter(|range| !range.is_empty())
        };
        let ranges: Option<Vec<_>> = text.split(',').map(range).collect();
        let ranges = ranges
            .ok_or_else(|| format!("`{text}` is not a list of channels from 1 to 127, like 1-15,17-31"))?;
        Ok(Self(BTreeSet::from_iter(ranges.into_iter().flatten()).into_iter().collect()))
    }
}

impl Settings {
    /// Where the IUT is, if the tester was told.
    pub fn address(&self) -> Option<String> {
        self.remote.as_ref().map(Address::to_string)
    }

    /// For `--iut pss1:HOST:PORT[;transport=udp][;side=network][;fcs=true]`, or `pss1:PATH`.
    pub fn from_target(target: &str) -> Result<Self, Problem> {
        Self::parse(target, Side::User)
    }

    /// For `--listen`. With no remote, calls go to whoever last reached this end.
    pub fn listening(target: &str) -> Result<Self, Problem> {
        let settings = Self::parse(target, Side::Network)?;
        Ok(Self { remote: None, listen: settings.remote.clone(), split_long_apdus: true, ..settings })
    }

    fn parse(target: &str, side: Side) -> Result<Self, Problem> {
        let wrong = |message: String| {
            Problem::new(message)
                .hint("write it like pss1:192.0.2.1:4029 or 'pss1:192.0.2.1:4029;transport=udp'")
        };
        let rest = target.trim().split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("pss1"));
        let mut parts = rest.ok_or_else(|| wrong(format!("`{target}` is not a PSS1 address")))?.1.split(';');
        let remote = parts.next().unwrap_or_default().to_owned().try_into().map_err(wrong)?;
        let mut settings = Self { remote: Some(remote), side, ..Self::default() };
        for parameter in parts {
            let parameter = parameter.to_lowercase();
            match parameter.split_once('=').unwrap_or((&parameter, "")) {
                ("transport", "tcp") => settings.transport = Some(Transport::Tcp),
                ("transport", "udp") => settings.transport = Some(Transport::Udp),
                ("transport", "unix") => settings.transport = Some(Transport::Unix),
                ("transport", "unix_datagram") => settings.transport = Some(Transport::UnixDatagram),
                ("transport", other) => {
                    return Err(unknown("transport", other, ["tcp", "udp", "unix", "unix_datagram"]));
                }
                ("side", "user") => settings.side = Side::User,
                ("side", "network") => settings.side = Side::Network,
                ("side", other) => return Err(unknown("side", other, ["user", "network"])),
                ("fcs", value @ ("true" | "false")) => settings.fcs = value == "true",
                ("fcs", other) => return Err(unknown("`fcs` value", other, ["true", "false"])),
                (other, _) => return Err(unknown("parameter", other, ["transport", "side", "fcs"])),
            }
        }
        Ok(settings)
    }

    /// The same link as the IUT sees it.
    pub fn mirrored(&self) -> Self {
        // An end that knows where the other is will be heard from, and then its address is known.
        let is_vague = |address: &Address| {
            let socket = address.to_string().parse::<SocketAddr>();
            self.remote.is_some()
                && socket.is_ok_and(|socket| socket.ip().is_unspecified() || socket.port() == 0)
        };
        Self {
            remote: self.listen.clone().filter(|address| !is_vague(address)),
            listen: self.remote.clone(),
            side: if self.side == Side::User { Side::Network } else { Side::User },
            split_long_apdus: true,
            ..self.clone()
        }
    }

    /// For a link to the reference SwMI at `remote`, which has every channel and joins a long APDU.
    pub(super) fn towards_builtin(&self, remote: Option<Address>) -> Self {
        Self {
            remote,
            listen: None,
            transport: Some(self.transport()),
            channels: self.channels.clone().or_else(|| Some(ChannelList(ALL_CHANNELS.collect()))),
            split_long_apdus: true,
            ..self.clone()
        }
    }

    pub fn uses_lapd(&self) -> bool {
        self.transport() != Transport::Tcp
    }

    pub(super) fn transport(&self) -> Transport {
        self.transport.unwrap_or(match self.remote.as_ref().or(self.listen.as_ref()) {
            Some(Address::Path(_)) => Transport::Unix,
            _ => Transport::Tcp,
        })
    }

    /// The default is valid on an E1 whether channels are numbered by time slot or from 1 to 30.
    pub(super) fn channels(&self) -> Vec<u8> {
        self.channels.clone().map_or_else(|| (1..=15).chain(17..=30).collect(), |list| list.0)
    }
}
