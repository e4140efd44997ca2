//! A message from the far end that is fit to act on. An error says what came in its place.

use std::borrow::Cow;
use std::net::SocketAddr;

use super::network::Hop;
use super::settings::Settings;
use crate::wire::sip::value::parameter;
use crate::wire::sip::{self, Body, Frame, Head, MediaTypes, Method, Name, uri};

/// Less than a capture may hold, since thousands of dialogs may each keep several.
const LARGEST_MESSAGE: usize = 16 * 1024;

#[derive(Clone)]
pub(super) struct Heard<'a> {
    pub head: Head<'a>,
    pub content: Cow<'a, [u8]>,
    /// Of its CSeq.
    pub sequence: u32,
    pub method: Method,
    pub hop: Hop,
}

impl<'a> Heard<'a> {
    pub fn in_datagram(octets: &'a [u8], hop: Hop) -> Result<Self, String> {
        if octets.len() > LARGEST_MESSAGE {
            return Err(too_large());
        }
        let octets = octets.trim_ascii_start();
        let head = Head::read(octets).map_err(|_| not_sip(octets))?;
        let rest = &octets[head.length.ok_or_else(|| not_sip(octets))?..];
        // RFC 3261 18.3.
        let length = content_length(&head)?.unwrap_or(rest.len());
        let content = rest.get(..length).ok_or_else(|| {
            format!("a SIP message whose Content-Length is {length}, with {} octets of body", rest.len())
        })?;
        Self::new(head, content, hop)
    }

    pub fn new(head: Head<'a>, content: &'a [u8], hop: Hop) -> Result<Self, String> {
        let text = head.as_str().as_bytes();
        // A CR on its own could end a header that is echoed.
        let has_stray_return = memchr::memchr_iter(b'\r', text).any(|at| text.get(at + 1) != Some(&b'\n'));
        if has_stray_return || head.status().is_some_and(|status| !(100..700).contains(&status)) {
            return Err(not_sip(text));
        }
        let needed = [Name::Via, Name::From, Name::To, Name::CallId, Name::CSeq];
        if let Some(name) = needed.into_iter().find(|name| head.text(*name).is_empty()) {
            return Err(format!("a SIP message without {name}: {}", excerpt(text)));
        }
        let (sequence, named) = head.cseq();
        let Some(sequence) = sequence.filter(|_| named.eq_ignore_ascii_case(head.method())) else {
            return Err(format!("a SIP message with a wrong CSeq: {}", excerpt(text)));
        };
        let method = Method::read(named.as_bytes())
            .ok_or_else(|| format!("a SIP message of an unknown method: {}", excerpt(text)))?;
        Ok(Self { head, content: content.into(), sequence, method, hop })
    }

    pub fn to_owned(&self) -> Heard<'static> {
        Heard { head: self.head.clone().into_owned(), content: self.content.to_vec().into(), ..*self }
    }

    /// 0 for a request.
    pub fn status(&self) -> u16 {
        self.head.status().unwrap_or_default()
    }

    pub fn body(&self, settings: &Settings) -> Result<Body<'_>, String> {
        let types = MediaTypes { own: Some(settings.media_type()), any: true };
        let mut body = Body::read(&self.head, &self.content, types);
        body.flaw.take().map_or(Ok(body), Err)
    }

    /// RFC 3261 18.2.2.
    pub fn reply_hop(&self) -> Hop {
        let (via, mut hop) = (self.head.top_via(), self.hop);
        if hop.stream.is_none() && parameter(via, "rport").is_none() {
            hop.far
                .set_port(uri::sent_by(via).map_or(hop.far.port(), |address| address.port.unwrap_or(5060)));
        }
        hop
    }

    /// Where the sender of a request takes requests itself.
    pub fn listens_at(&self, settings: &Settings) -> SocketAddr {
        let mut address = self.reply_hop().far;
        if let Some(named) = self.hop.stream.and_then(|_| uri::sent_by(self.head.top_via())) {
            address.set_port(named.port.unwrap_or(settings.transport.default_port()));
        }
        address
    }

    /// Whether nothing is lost or overtaken on the way that it took. Beyond a proxy, that way is unknown.
    pub fn came_on_one_connection(&self) -> bool {
        self.hop.stream.is_some() && !self.head.shows_a_proxy()
    }

    /// The RSeq of a reliable provisional response (RFC 3262 4).
    pub fn reliable_number(&self) -> Option<u32> {
        self.head.number(Name::RSeq).filter(|_| self.head.lists(Name::Require, "100rel"))
    }

    /// Whether a clearing says that SIP has timed out, rather than that the call has ended.
    pub fn is_timed_out(&self) -> bool {
        self.head.items(Name::Reason).any(|reason| {
            sip::value::bare(reason).eq_ignore_ascii_case("SIP") && parameter(reason, "cause") == Some("408")
        })
    }
}

/// What stands at the start of a stream. After an error the start of the next message cannot be known.
pub(super) fn frame(stream: &[u8]) -> Result<Frame<'_>, String> {
    match sip::frame(stream, LARGEST_MESSAGE) {
        Frame::NotSip => Err(not_sip(stream)),
        Frame::TooLarge => Err(too_large()),
        Frame::Message(head, content, length) => {
            content_length(&head).map(|_| Frame::Message(head, content, length))
        }
        other => Ok(other),
    }
}

fn content_length(head: &Head) -> Result<Option<usize>, String> {
    head.content_length()
        .map_err(|value| format!("a SIP message whose Content-Length is {}", excerpt(value.as_bytes())))
}

fn too_large() -> String {
    format!("a SIP message of more than {LARGEST_MESSAGE} octets")
}

fn not_sip(octets: &[u8]) -> String {
    format!("something that is not SIP: {}", excerpt(octets))
}

fn excerpt(octets: &[u8]) -> String {
    const LONGEST: usize = 40;
    let more = if octets.len() > LONGEST { "..." } else { "" };
    format!("`{}{more}`", octets[..octets.len().min(LONGEST)].escape_ascii())
}
