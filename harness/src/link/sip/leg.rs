//! Who the two ends of a dialog are (RFC 3261 12), and the messages that follow from that.

use std::net::SocketAddr;

use super::compose::Content;
use super::heard::Heard;
use super::network::Hop;
use super::settings::{Settings, Transport};
use crate::wire::sip::value::parameter;
use crate::wire::sip::{Head, Method, Name, Writer, uri};

const USER_AGENT: &str = concat!("isitest/", env!("CARGO_PKG_VERSION"));

pub(super) struct Leg {
    pub call_id: String,
    /// This end's tag, which no other dialog has.
    pub tag: String,
    /// The From value of this end's requests.
    pub local: String,
    /// Their To value.
    pub remote: String,
    pub target: String,
    pub routes: Vec<String>,
    pub contact: String,
    /// This end's address.
    near: String,
    pub hop: Hop,
    /// Where the far end takes a new connection.
    pub listens_at: SocketAddr,
    pub sequence: u32,
    /// Those of the latest INVITE, which its ACK repeats (RFC 3261 13.2.2.4).
    pub credentials: Writer,
}

impl Leg {
    /// `far` is the far end's address as its URI shall show it.
    pub fn calling(
        settings: &Settings,
        tag: String,
        numbers: [&str; 2],
        hop: Hop,
        near: SocketAddr,
        far: &str,
    ) -> Self {
        let ([calling, called], near) = (numbers, near.to_string());
        let remote = settings.remote_uri.fill(called, far);
        let transport = if remote.contains(";transport=") { "" } else { settings.transport.uri_parameter() };
        Self {
            call_id: [&tag, "@isitest"].concat(),
            local: ["<", &settings.local_uri.fill(calling, &near), ">;tag=", &tag].concat(),
            tag,
            target: [&remote, transport].concat(),
            remote: ["<", &remote, ">"].concat(),
            routes: Vec::new(),
            contact: contact(settings, calling, &near),
            near,
            hop,
            listens_at: hop.far,
            sequence: 0,
            credentials: Writer::default(),
        }
    }

    pub fn called(settings: &Settings, tag: String, number: &str, request: &Heard, near: SocketAddr) -> Self {
        let (head, hop, near) = (&request.head, request.reply_hop(), near.to_string());
        let mut leg = Self {
            call_id: head.text(Name::CallId).to_owned(),
            local: [head.text(Name::To), ";tag=", &tag].concat(),
            tag,
            remote: head.text(Name::From).to_owned(),
            target: uri::within(head.text(Name::From)).unwrap_or("sip:invalid").to_owned(),
            routes: head.items(Name::RecordRoute).map(str::to_owned).collect(),
            contact: contact(settings, number, &near),
            near,
            hop,
            listens_at: request.listens_at(settings),
            sequence: 0,
            credentials: Writer::default(),
        };
        leg.retarget(settings, head);
        leg
    }

    /// The leg that a response to an INVITE of ours describes, for a dialog that is not kept.
    pub fn answered(settings: &Settings, response: &Heard, near: SocketAddr) -> Self {
        let head = &response.head;
        let mut leg = Self {
            call_id: head.text(Name::CallId).to_owned(),
            tag: head.tag(Name::From).unwrap_or_default().to_owned(),
            local: head.text(Name::From).to_owned(),
            remote: String::new(),
            target: uri::within(head.text(Name::To)).unwrap_or("sip:invalid").to_owned(),
            routes: Vec::new(),
            contact: String::new(),
            near: near.to_string(),
            hop: response.hop,
            listens_at: response.hop.far,
            sequence: response.sequence,
            credentials: Writer::default(),
        };
        leg.establish(settings, head);
        leg
    }

    /// RFC 3261 12.1.2.
    pub fn establish(&mut self, settings: &Settings, response: &Head) {
        response.text(Name::To).clone_into(&mut self.remote);
        self.routes = response.items(Name::RecordRoute).map(str::to_owned).collect();
        self.routes.reverse();
        self.retarget(settings, response);
    }

    /// Takes the far end's Contact, if the message has one.
    pub fn retarget(&mut self, settings: &Settings, head: &Head) {
        let contact = head.items(Name::Contact).next().and_then(uri::within);
        if let Some(contact) = contact {
            contact.clone_into(&mut self.target);
        }
        let next = self.routes.first().and_then(|route| uri::within(route)).or(contact);
        let port = settings.transport.default_port();
        if let Some(address) = next.and_then(|uri| uri::address_on(self.hop.far.ip(), uri, port)) {
            self.listens_at = address;
            if self.hop.stream.is_none() {
                self.hop.far = address;
            }
        }
    }

    pub fn remote_tag(&self) -> Option<&str> {
        parameter(&self.remote, "tag")
    }

    pub fn next_request(&mut self, settings: &Settings, method: Method, content: Content) -> Vec<u8> {
        self.sequence = self.sequence.saturating_add(1);
        self.request(settings, method, self.sequence, content)
    }

    /// A request of ours once more, as a new transaction with no credentials (RFC 3261 22.2).
    pub fn renewed(&mut self, settings: &Settings, method: Method, head: &Head, body: &[u8]) -> Vec<u8> {
        self.sequence = self.sequence.saturating_add(1);
        let mut renewed = Writer::request(method, head.subject());
        self.number(&mut renewed, settings, method, self.sequence);
        for (name, value) in head.as_str().lines().skip(1).filter_map(|line| line.split_once(": ")) {
            let known = Name::read(name.as_bytes());
            if !matches!(known, Some(Name::Via | Name::CSeq | Name::Authorization | Name::ProxyAuthorization))
            {
                renewed.other_header(name, value);
            }
        }
        [renewed.as_str().as_bytes(), b"\r\n", body].concat()
    }

    /// The headers that make a request a transaction of its own.
    fn number(&self, head: &mut Writer, settings: &Settings, method: Method, sequence: u32) {
        let Self { tag, near, .. } = self;
        // RFC 5923: the far end may send its own requests on this connection.
        let (transport, alias) = match (self.hop.stream, settings.transport) {
            (None, _) => (Transport::Udp, ""),
            (Some(_), Transport::Tls) => (Transport::Tls, ";alias"),
            (Some(_), _) => (Transport::Tcp, ";alias"),
        };
        let (transport, number, name) = (transport.name(), &sequence.to_string(), method.spelling());
        head.joined(
            Name::Via,
            &["SIP/2.0/", transport, " ", near, ";branch=z9hG4bK", tag, ".", number, name, ";rport", alias],
        )
        .joined(Name::CSeq, &[number, " ", name]);
    }

    pub fn request(&self, settings: &Settings, method: Method, sequence: u32, content: Content) -> Vec<u8> {
        // RFC 3261 12.2.1.1: a strict router takes the place of the target.
        let strict = self
            .routes
            .first()
            .and_then(|route| uri::within(route))
            .filter(|uri| parameter(uri, "lr").is_none());
        let mut head = Writer::request(method, strict.unwrap_or(&self.target));
        self.number(&mut head, settings, method, sequence);
        head.header(Name::MaxForwards, "70")
            .header(Name::From, &self.local)
            .header(Name::To, &self.remote)
            .header(Name::CallId, &self.call_id);
        if method == Method::Ack {
            head.append(&self.credentials);
        }
        for route in self.routes.iter().skip(strict.iter().count()) {
            head.header(Name::Route, route);
        }
        if strict.is_some() {
            head.formatted(Name::Route, format_args!("<{}>", self.target));
        }
        if matches!(method, Method::Invite | Method::Update | Method::Options) {
            head.header(Name::Contact, &self.contact);
            if !settings.headers.keys().any(|name| Name::read(name.0.as_bytes()) == Some(Name::UserAgent)) {
                head.header(Name::UserAgent, USER_AGENT);
            }
        }
        content.after(head, settings)
    }
}

fn contact(settings: &Settings, number: &str, near: &str) -> String {
    let at = if number.is_empty() { "" } else { "@" };
    ["<sip:", &uri::escaped(number), at, near, settings.transport.uri_parameter(), ">"].concat()
}
