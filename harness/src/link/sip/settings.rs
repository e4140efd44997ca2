//! The `sip:` section of a profile.

use std::collections::BTreeMap;
use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

use schemars::JsonSchema;
use serde::Deserialize;

use super::credentials::Account;
use super::values::{Early, HeaderName, HeaderValue, MediaType, Rejection, Time, Token, UriTemplate};
use crate::source::{Located, Problem, unknown};
use crate::wire::Service;
use crate::wire::sip::uri::Address;
use crate::wire::sip::{REGISTERED_MEDIA_TYPE, value};

/// How to reach the IUT over SIP.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(rename = "SipSettings")]
pub(crate) struct Settings {
    /// The IUT, or the proxy in front of it, as HOST:PORT. The port is 5060 by default, 5061 with TLS.
    pub(super) remote: Option<Address>,
    /// udp (the default), tcp or tls.
    pub(super) transport: Transport,
    /// Where the IUT calls the tester. By default a free port on the address that faces the IUT.
    pub(super) listen: Option<Address>,
    /// How the IUT reaches `listen` through NAT or a container's ports, as HOST or HOST:PORT.
    pub(super) advertise: Option<Address>,
    /// The account with which to answer a 401 or 407.
    pub(super) digest: Option<Account>,
    /// Addresses of their own for SwMIs that the tester plays, by their numbers.
    pub(super) peers: BTreeMap<String, Address>,
    /// The other side of `peers`: where each number is called.
    #[serde(skip)]
    pub(super) remote_peers: BTreeMap<String, Address>,
    /// Whether a run starts with an OPTIONS request, to see that the IUT is there. True by default.
    pub(super) probe: bool,
    /// Whom that request is for. A proxy may itself answer one that is for nobody.
    #[serde(skip)]
    pub probed_number: String,
    /// The IUT's URI. By default `sip:{number}@{address}`.
    pub(super) remote_uri: UriTemplate,
    /// The URI of a SwMI that the tester plays. By default `sip:{number}@{address}`.
    pub(super) local_uri: UriTemplate,
    /// The media type that APDUs are sent with. By default application/TETRA_ISI.
    pub(super) media_type: MediaType,
    /// The Info Package (RFC 6086) that carries APDUs. By default ISI.
    pub(super) info_package: Token,
    /// Headers to add to every message.
    pub(super) headers: BTreeMap<HeaderName, HeaderValue>,
    /// Which SIP message carries what the tester sends.
    pub(super) mapping: Mapping,
    /// Whether to offer and use reliable provisional responses (100rel). True by default.
    pub(super) prack: bool,
    /// The session interval to ask for, in seconds; 0 asks for none. By default 90.
    pub(super) session_expires: u32,
    /// The time before the first retransmission. By default 500ms.
    pub(super) t1: Time,
    /// How long a SIP message may go unanswered before the carrier counts as lost. By default 4s.
    pub(super) timeout: Time,
    /// Certificates, for the transport tls.
    pub(super) tls: Tls,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            remote: None,
            transport: Transport::Udp,
            listen: None,
            advertise: None,
            digest: None,
            peers: BTreeMap::new(),
            remote_peers: BTreeMap::new(),
            probe: true,
            probed_number: String::new(),
            remote_uri: UriTemplate::default(),
            local_uri: UriTemplate::default(),
            media_type: MediaType(REGISTERED_MEDIA_TYPE.into()),
            info_package: Token("ISI".into()),
            headers: BTreeMap::new(),
            mapping: Mapping::default(),
            prack: true,
            session_expires: 90,
            t1: Time(Duration::from_millis(500)),
            timeout: Time(Duration::from_secs(4)),
            tls: Tls::default(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "SipTransport")]
pub(super) enum Transport {
    Udp,
    Tcp,
    Tls,
}

impl Transport {
    pub fn name(self) -> &'static str {
        match self {
            Self::Udp => "UDP",
            Self::Tcp => "TCP",
            Self::Tls => "TLS",
        }
    }

    /// RFC 3261 19.1.2.
    pub fn default_port(self) -> u16 {
        if self == Self::Tls { 5061 } else { 5060 }
    }

    pub fn uri_parameter(self) -> &'static str {
        match self {
            Self::Udp => "",
            Self::Tcp => ";transport=tcp",
            Self::Tls => ";transport=tls",
        }
    }
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Mapping {
    /// 180 (the default) to 183, or facility.
    pub alerting: Early,
    /// 180 to 183 (the default), or facility.
    pub progress: Early,
    /// The request that only carries APDUs: info (the default), update or message.
    pub facility: Facility,
    /// The status with which a callee clears before the answer. By default 603.
    pub reject: Rejection,
    /// Statuses with which the IUT's ISI itself clears with no APDU, and which nothing on the way sends.
    pub bare_clearing: Vec<Rejection>,
    /// The request with which a caller clears before the answer: cancel or bye. By default cancel,
    /// unless a proxy would drop its APDU.
    pub withdraw: Option<Withdraw>,
    /// Signalling without a call: dialog (the default, an INVITE without SDP) or message.
    pub call_independent: CallIndependent,
}

impl Default for Mapping {
    fn default() -> Self {
        Self {
            alerting: Early::Response(180),
            progress: Early::Response(183),
            facility: Facility::Info,
            reject: Rejection(603),
            bare_clearing: Vec::new(),
            withdraw: None,
            call_independent: CallIndependent::Dialog,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum Facility {
    Info,
    Update,
    Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum Withdraw {
    Cancel,
    Bye,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum CallIndependent {
    Dialog,
    Message,
}

/// Files are PEM, and are named relative to the profile.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Tls {
    /// The authorities to trust, in place of the system's.
    pub ca: Option<Located<String>>,
    /// The tester's certificate chain, as client and as server.
    pub certificate: Option<Located<String>>,
    /// Its private key, unless the certificate file holds it.
    pub key: Option<Located<String>>,
    /// The name that the IUT's certificate shall bear. By default the host of `remote`.
    pub server_name: Option<Located<String>>,
    /// Whether to verify the IUT's certificate. True by default.
    pub verify: bool,
    /// Whether an IUT that connects to the tester must show a trusted certificate. False by default.
    pub require_client_certificate: bool,
}

impl Default for Tls {
    fn default() -> Self {
        let (ca, certificate, key, server_name) = (None, None, None, None);
        Self { ca, certificate, key, server_name, verify: true, require_client_certificate: false }
    }
}

impl Settings {
    /// For `--iut sip:HOST:PORT[;transport=tcp]`.
    pub fn from_target(target: &str) -> Result<Self, Problem> {
        let (address, transport) = parse_target(target)?;
        Ok(Self { remote: Some(address), transport, ..Self::default() })
    }

    /// For `--listen`. A target that names no transport leaves it as it is.
    pub fn listening_at(self, target: &str) -> Result<Self, Problem> {
        let (address, transport) = parse_target(target)?;
        let is_named = transport != Transport::Udp || target.contains(';');
        Ok(Self {
            listen: Some(address),
            transport: if is_named { transport } else { self.transport },
            ..self
        })
    }

    /// What `--iut` takes to reach an end that listens at `address` with these settings.
    pub fn target(&self, address: SocketAddr) -> String {
        format!("sip:{address}{}", self.transport.uri_parameter())
    }

    /// With more patience, for a slow IUT.
    pub fn slowed(&self, factor: f64) -> Self {
        Self { timeout: Time(self.timeout.0.mul_f64(factor)), ..self.clone() }
    }

    /// Whether SIP itself says when such a connection is connected or cleared.
    pub fn shows_clearing(&self, service: Service) -> bool {
        service == Service::Call || self.mapping.call_independent == CallIndependent::Dialog
    }

    /// The media type that APDUs are sent with, less any parameters.
    pub fn media_type(&self) -> &str {
        value::bare(&self.media_type.0)
    }

    /// The same link as the IUT sees it.
    pub fn mirrored(&self) -> Self {
        let reachable = |address: &Address| match address.host.parse::<IpAddr>() {
            _ if address.port == Some(0) => None,
            Ok(ip) if ip.is_unspecified() => None,
            _ => Some(address.clone()),
        };
        let peers = self.peers.iter().filter_map(|(number, own)| Some((number.clone(), reachable(own)?)));
        let port = self.listen.as_ref().and_then(|listen| listen.port);
        let advertised = self.advertise.clone().map(|shown| Address { port: shown.port.or(port), ..shown });
        Self {
            remote: advertised.or_else(|| self.listen.clone()).as_ref().and_then(reachable),
            advertise: None,
            listen: self.remote.clone(),
            peers: self.remote_peers.clone(),
            remote_peers: peers.collect(),
            remote_uri: self.local_uri.clone(),
            local_uri: self.remote_uri.clone(),
            ..self.clone()
        }
    }
}

fn parse_target(target: &str) -> Result<(Address, Transport), Problem> {
    let wrong = |message: String| {
        Problem::new(message).hint("write it like sip:192.0.2.1:5060 or 'sip:[::1]:5060;transport=tcp'")
    };
    let lower = target.trim().to_lowercase();
    let (mut transport, rest) = match lower.split_once(':') {
        Some(("sip", rest)) => (Transport::Udp, rest),
        Some(("sips", rest)) => (Transport::Tls, rest),
        _ => return Err(wrong(format!("`{target}` is not a SIP address"))),
    };
    let mut parts = rest.split(';');
    let address = parts.next().unwrap_or_default().parse().map_err(wrong)?;
    for parameter in parts {
        transport = match (parameter.split_once('='), transport) {
            (Some(("transport", "tls")), _) | (Some(("transport", "tcp")), Transport::Tls) => Transport::Tls,
            (Some(("transport", "udp")), Transport::Tls) => {
                return Err(wrong(format!("`{target}` asks for both TLS and UDP")));
            }
            (Some(("transport", "udp")), _) => Transport::Udp,
            (Some(("transport", "tcp")), _) => Transport::Tcp,
            (Some(("transport", other)), _) => {
                return Err(unknown("transport", other, ["udp", "tcp", "tls"]));
            }
            _ => return Err(wrong(format!("unknown parameter `{parameter}` in `{target}`"))),
        };
    }
    Ok((address, transport))
}
