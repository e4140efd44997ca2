//! What a message of ours holds, and the messages whose addressing is copied from another.

use super::heard::Heard;
use super::settings::Settings;
use crate::wire::sip::value::parameter;
use crate::wire::sip::{Head, Method, Name, SDP, Writer, uri};

const ALLOW: &str = "INVITE, ACK, CANCEL, BYE, INFO, PRACK, UPDATE, OPTIONS, MESSAGE";

/// What a message holds beside its addressing.
#[derive(Default)]
pub(super) struct Content<'a> {
    pub headers: Writer,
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
            .with(Name::Allow, ALLOW)
            .with(Name::Supported, if settings.prack { "100rel, timer" } else { "timer" })
            .with(Name::RecvInfo, &settings.info_package.0)
            .with(Name::Accept, &[settings.media_type(), SDP, "multipart/mixed"].join(", "))
    }

    /// For a response that says little else: APDUs before the answer come reliably, if asked for.
    pub fn with_prack_support(self, settings: &Settings) -> Self {
        if settings.prack { self.with(Name::Supported, "100rel") } else { self }
    }

    /// For a clearing that is the carrier's own doing (RFC 3326).
    pub fn timed_out() -> Self {
        Self::default().with(Name::Reason, "SIP;cause=408")
    }

    pub fn with(mut self, name: Name, value: &str) -> Self {
        self.headers.header(name, value);
        self
    }

    /// The whole message, of which `head` has the addressing.
    pub fn after(self, mut head: Writer, settings: &Settings) -> Vec<u8> {
        head.append(&self.headers);
        for (name, value) in &settings.headers {
            head.other_header(&name.0, &value.0);
        }
        head.finish(self.sdp.as_deref(), self.apdus, &settings.media_type.0)
    }
}

/// A CANCEL, or the ACK of a failure, which belong to the INVITE's transaction (RFC 3261 9.1, 17.1.1.3).
/// `of` is the INVITE or a response to it.
pub(super) fn companion(method: Method, uri: &str, of: &Head, to: &str) -> Writer {
    let mut head = Writer::request(method, uri);
    head.header(Name::Via, of.top_via()).header(Name::MaxForwards, "70").header(Name::To, to);
    copy(&mut head, of, &[Name::From, Name::CallId, Name::Route]);
    head.formatted(Name::CSeq, format_args!("{} {method}", of.cseq().0.unwrap_or_default()));
    head
}

/// RFC 3261 8.2.6. `tag` is added to a To that has none.
pub(super) fn response(request: &Heard, status: u16, tag: &str) -> Writer {
    let mut head = Writer::response(status);
    stamp_via(&mut head, request);
    for via in request.head.all(Name::Via).skip(1) {
        head.header(Name::Via, via);
    }
    match request.head.text(Name::To) {
        to if parameter(to, "tag").is_some() => head.header(Name::To, to),
        to => head.joined(Name::To, &[to, ";tag=", tag]),
    };
    copy(&mut head, &request.head, &[Name::From, Name::CallId, Name::CSeq]);
    if request.method == Method::Invite && status < 300 {
        copy(&mut head, &request.head, &[Name::RecordRoute]);
    }
    head
}

fn copy(head: &mut Writer, from: &Head, names: &[Name]) {
    for name in names {
        for value in from.all(*name) {
            head.header(*name, value);
        }
    }
}

/// The first Via line, with a note of where the request really came from (RFC 3261 18.2.1, RFC 3581).
fn stamp_via<'a>(head: &'a mut Writer, request: &Heard) -> &'a mut Writer {
    let (line, via, far) = (request.head.text(Name::Via), request.head.top_via(), request.hop.far);
    let ip = far.ip().to_canonical();
    let asks_for_port = parameter(via, "rport") == Some("");
    let named = || uri::sent_by(via).and_then(|address| address.host.parse().ok());
    let Some(rest) = line.strip_prefix(via).filter(|_| asks_for_port || named() != Some(ip)) else {
        return head.header(Name::Via, line);
    };
    let mut parts = via.split(';').map(|part| (part.trim().eq_ignore_ascii_case("rport"), part.len() + 1));
    let start: usize = parts.clone().take_while(|(is_rport, _)| !is_rport).map(|(_, length)| length).sum();
    match parts
        .find(|(is_rport, _)| *is_rport && start > 0)
        .map(|(_, length)| (&via[..start - 1], &via[start - 1 + length..]))
    {
        Some((before, after)) => head
            .formatted(Name::Via, format_args!("{before}{after};received={ip};rport={}{rest}", far.port())),
        None => head.formatted(Name::Via, format_args!("{via};received={ip}{rest}")),
    }
}
