//! Who the two ends of a dialog are (RFC 3261 12), and the messages that follow from that.

use std::net::SocketAddr;

use rsipstack::sip::{Domain, Header, Headers, Method, Request, Response, Uri, Version};

use super::body;
use super::frame::Heard;
use super::header::{self, Fields, header, parameter};
use super::settings::Settings;
use super::sockets::Hop;

pub(super) const USER_AGENT: &str = concat!("isitest/", env!("CARGO_PKG_VERSION"));
const ALLOW: &str = "INVITE, ACK, CANCEL, BYE, INFO, PRACK, UPDATE, OPTIONS, MESSAGE";

/// What a message holds beside its addressing.
#[derive(Default)]
pub(super) struct Content<'a> {
    pub headers: Vec<Header>,
    pub sdp: Option<String>,
    pub apdus: &'a [Vec<u8>],
}

impl<'a> Content<'a> {
    pub fn of(apdus: &'a [Vec<u8>]) -> Self {
        Self { apdus, ..Self::default() }
    }

    /// Tells the far end what this one can do.
    pub fn capabilities(settings: &Settings) -> Self {
        Self::default()
            .with("Allow", ALLOW)
            .with("Supported", if settings.prack { "100rel, timer" } else { "timer" })
            .with("Recv-Info", settings.info_package.0.as_str())
            .with("Accept", body::accepted(&settings.media_type.0))
    }

    /// For a clearing that is the carrier's own doing (RFC 3326).
    pub fn timed_out() -> Self {
        Self::default().with("Reason", "SIP;cause=408")
    }

    pub fn with(mut self, name: &str, value: impl Into<String>) -> Self {
        self.headers.push(header(name, value));
        self
    }

    fn after(self, mut headers: Vec<Header>, settings: &Settings) -> (Headers, Vec<u8>) {
        headers.extend(self.headers);
        headers.extend(
            settings.headers.iter().map(|(name, value)| Header::Other(name.0.clone(), value.0.clone())),
        );
        let body = body::write(&mut headers, self.sdp.as_deref(), self.apdus, &settings.media_type.0);
        (headers.into(), body)
    }
}

/// Whether a clearing says that SIP has timed out, rather than that the call has ended.
pub(super) fn is_timed_out(headers: &Headers) -> bool {
    let says_so = |reason| {
        header::bare(reason).eq_ignore_ascii_case("SIP") && parameter(reason, "cause") == Some("408")
    };
    headers.items("Reason").any(says_so)
}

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
    pub near: SocketAddr,
    pub hop: Hop,
    /// Where the far end takes a new connection.
    pub listens_at: SocketAddr,
    pub sequence: u32,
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
        let [calling, called] = numbers;
        let remote = settings.remote_uri.fill(called, far);
        let transport = if remote.contains(";transport=") { "" } else { settings.transport.uri_parameter() };
        Self {
            call_id: format!("{tag}@isitest"),
            local: format!("<{}>;tag={tag}", settings.local_uri.fill(calling, &near.to_string())),
            tag,
            target: format!("{remote}{transport}"),
            remote: format!("<{remote}>"),
            routes: Vec::new(),
            contact: contact(settings, calling, near),
            near,
            hop,
            listens_at: hop.far,
            sequence: 0,
        }
    }

    pub fn called(
        settings: &Settings,
        tag: String,
        number: &str,
        request: &Heard<Request>,
        near: SocketAddr,
    ) -> Self {
        let (headers, hop) = (&request.sip.headers, reply_hop(request));
        let mut leg = Self {
            call_id: headers.text("Call-ID").to_owned(),
            local: format!("{};tag={tag}", headers.text("To")),
            tag,
            remote: headers.text("From").to_owned(),
            target: header::uri(headers.text("From")).unwrap_or("sip:invalid").to_owned(),
            routes: headers.items("Record-Route").map(str::to_owned).collect(),
            contact: contact(settings, number, near),
            near,
            hop,
            listens_at: listens_at(settings, request),
            sequence: 0,
        };
        leg.retarget(settings, headers);
        leg
    }

    /// The leg that a response to an INVITE of ours describes, for a dialog that is not kept.
    pub fn answered(settings: &Settings, response: &Heard<Response>, near: SocketAddr) -> Self {
        let headers = &response.sip.headers;
        let mut leg = Self {
            call_id: headers.text("Call-ID").to_owned(),
            tag: headers.tag("From").unwrap_or_default().to_owned(),
            local: headers.text("From").to_owned(),
            remote: String::new(),
            target: header::uri(headers.text("To")).unwrap_or("sip:invalid").to_owned(),
            routes: Vec::new(),
            contact: String::new(),
            near,
            hop: response.hop,
            listens_at: response.hop.far,
            sequence: response.sequence,
        };
        leg.establish(settings, headers);
        leg
    }

    /// RFC 3261 12.1.2.
    pub fn establish(&mut self, settings: &Settings, response: &Headers) {
        response.text("To").clone_into(&mut self.remote);
        self.routes = response.items("Record-Route").map(str::to_owned).collect();
        self.routes.reverse();
        self.retarget(settings, response);
    }

    /// Takes the far end's Contact, if the message has one.
    pub fn retarget(&mut self, settings: &Settings, headers: &Headers) {
        let contact = headers.items("Contact").next().and_then(header::uri);
        if let Some(contact) = contact {
            contact.clone_into(&mut self.target);
        }
        let next = self.routes.first().and_then(|route| header::uri(route)).or(contact);
        let port = settings.transport.default_port();
        if let Some(address) = next.and_then(|uri| header::address_on(self.hop.far.ip(), uri, port)) {
            self.listens_at = address;
            if self.hop.stream.is_none() {
                self.hop.far = address;
            }
        }
    }

    pub fn remote_tag(&self) -> Option<&str> {
        parameter(&self.remote, "tag")
    }

    pub fn next_request(&mut self, settings: &Settings, method: Method, content: Content) -> Request {
        self.sequence = self.sequence.saturating_add(1);
        self.request(settings, method, self.sequence, content)
    }

    pub fn request(&self, settings: &Settings, method: Method, sequence: u32, content: Content) -> Request {
        let Self { tag, near, .. } = self;
        let transport = settings.transport.name();
        // RFC 5923: the far end may send its own requests on this connection.
        let alias = if self.hop.stream.is_some() { ";alias" } else { "" };
        let mut headers = Vec::with_capacity(16);
        headers.extend([
            header(
                "Via",
                format!("SIP/2.0/{transport} {near};branch=z9hG4bK{tag}.{sequence}{method};rport{alias}"),
            ),
            header("Max-Forwards", "70"),
            header("From", self.local.as_str()),
            header("To", self.remote.as_str()),
            header("Call-ID", self.call_id.as_str()),
            header("CSeq", format!("{sequence} {method}")),
        ]);
        // RFC 3261 12.2.1.1: a strict router takes the place of the target.
        let strict = self
            .routes
            .first()
            .and_then(|route| header::uri(route))
            .filter(|uri| parameter(uri, "lr").is_none());
        headers.extend(
            self.routes.iter().skip(strict.iter().count()).map(|route| header("Route", route.as_str())),
        );
        headers.extend(strict.map(|_| header("Route", format!("<{}>", self.target))));
        if matches!(method, Method::Invite | Method::Update | Method::Options) {
            headers.push(header("Contact", self.contact.as_str()));
            if !settings.headers.keys().any(|name| name.0.eq_ignore_ascii_case("User-Agent")) {
                headers.push(header("User-Agent", USER_AGENT));
            }
        }
        let (headers, body) = content.after(headers, settings);
        Request { method, uri: verbatim(strict.unwrap_or(&self.target)), version: Version::V2, headers, body }
    }
}

fn contact(settings: &Settings, number: &str, near: SocketAddr) -> String {
    let uri = super::values::UriTemplate::default().fill(number, &near.to_string());
    format!("<{uri}{}>", settings.transport.uri_parameter())
}

/// A URI that rsipstack writes as it stands. One that it has parsed gets its escapes escaped again.
fn verbatim(uri: &str) -> Uri {
    Uri { host_with_port: Domain::from(uri).into(), ..Uri::default() }
}

/// A CANCEL, or the ACK of a failure, which belong to the INVITE's transaction (RFC 3261 9.1, 17.1.1.3).
pub(super) fn companion(
    settings: &Settings,
    method: Method,
    uri: &str,
    (of, sequence): (&Headers, u32),
    content: Content,
) -> Request {
    let copied =
        |one: &&Header| matches!(one, Header::From(_) | Header::To(_) | Header::CallId(_) | Header::Route(_));
    let mut headers = vec![header("Via", of.top_via()), header("Max-Forwards", "70")];
    headers.extend(of.iter().filter(copied).cloned());
    headers.push(header("CSeq", format!("{sequence} {method}")));
    let (headers, body) = content.after(headers, settings);
    Request { method, uri: verbatim(uri), version: Version::V2, headers, body }
}

/// RFC 3261 8.2.6. `tag` is added to a To that has none.
pub(super) fn response(
    settings: &Settings,
    request: &Request,
    status: u16,
    tag: &str,
    content: Content,
) -> Response {
    let mut headers = Vec::with_capacity(16);
    for one in request.headers.iter() {
        match one {
            Header::To(to) if parameter(to.value(), "tag").is_none() => {
                headers.push(header("To", format!("{};tag={tag}", to.value())));
            }
            Header::Via(_) | Header::From(_) | Header::To(_) | Header::CallId(_) | Header::CSeq(_) => {
                headers.push(one.clone());
            }
            Header::RecordRoute(_) if request.method == Method::Invite && status < 300 => {
                headers.push(one.clone())
            }
            _ => {}
        }
    }
    let (headers, body) = content.after(headers, settings);
    Response { status_code: status.into(), wire_reason: None, version: Version::V2, headers, body }
}

/// Notes in the top Via where a request really came from (RFC 3261 18.2.1, RFC 3581).
pub(super) fn stamp(request: &mut Heard<Request>) {
    let (via, far) = (request.sip.headers.top_via(), request.hop.far);
    let ip = far.ip().to_canonical();
    let asks_for_port = parameter(via, "rport") == Some("");
    let named = || header::sent_by(via).and_then(|address| address.host.parse().ok());
    if !asks_for_port && named() == Some(ip) {
        return;
    }
    let kept: Vec<_> = via.split(';').filter(|part| !part.trim().eq_ignore_ascii_case("rport")).collect();
    let port = if asks_for_port { format!(";rport={}", far.port()) } else { String::new() };
    let stamped = format!("{};received={ip}{port}", kept.join(";"));
    let line = request.sip.headers.text("Via");
    let line = if line == via { stamped } else { line.replacen(via, &stamped, 1) };
    if let Some(top) = request.sip.headers.iter_mut().find(|one| matches!(one, Header::Via(_))) {
        *top = header("Via", line);
    }
}

/// RFC 3261 18.2.2.
pub(super) fn reply_hop(request: &Heard<Request>) -> Hop {
    let (via, mut hop) = (request.sip.headers.top_via(), request.hop);
    if hop.stream.is_none() && parameter(via, "rport").is_none() {
        hop.far.set_port(header::sent_by(via).map_or(hop.far.port(), |address| address.port.unwrap_or(5060)));
    }
    hop
}

/// Where the sender of a request takes requests itself.
pub(super) fn listens_at(settings: &Settings, request: &Heard<Request>) -> SocketAddr {
    let mut address = reply_hop(request).far;
    if let Some(named) =
        header::sent_by(request.sip.headers.top_via()).filter(|_| request.hop.stream.is_some())
    {
        address.set_port(named.port.unwrap_or(settings.transport.default_port()));
    }
    address
}
