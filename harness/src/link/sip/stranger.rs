//! Answers that need no dialog, for messages whose dialog has ended or never was.

use rsipstack::sip::{Method, Request, Response};

use super::dialog::Context;
use super::frame::Heard;
use super::header::{self, Fields};
use super::leg::{self, Content, Leg};

/// Above any CSeq that the forgotten dialog can have used.
const LATE_SEQUENCE: u32 = 1 << 30;

impl Context {
    /// A repeat of the request gets the same answer by being handled again.
    pub fn reply(&mut self, request: &Heard<Request>, status: u16, tag: &str, content: Content) {
        let response = leg::response(&self.settings, &request.sip, status, tag, content);
        self.wire.sockets.send(leg::reply_hop(request), response.to_bytes());
    }

    /// The extensions that a request requires and this end lacks (RFC 3261 8.2.2.3).
    pub fn unsupported(&self, request: &Request) -> Option<String> {
        let is_known = |name: &&str| {
            name.eq_ignore_ascii_case("timer") || (self.settings.prack && name.eq_ignore_ascii_case("100rel"))
        };
        let unknown: Vec<_> = request.headers.items("Require").filter(|name| !is_known(name)).collect();
        (!unknown.is_empty()).then(|| unknown.join(", "))
    }

    /// Acknowledges a final response to an INVITE, and ends a dialog that it opens (RFC 3261 13.2.2.4).
    pub fn disown(&mut self, response: &Heard<Response>) {
        let (headers, status) = (&response.sip.headers, response.sip.status_code.code());
        if response.method != Method::Invite || status < 200 {
            return;
        }
        let (settings, sockets) = (&self.settings, &mut self.wire.sockets);
        if status >= 300 {
            let uri = header::uri(headers.text("To")).unwrap_or("sip:invalid");
            let ack =
                leg::companion(settings, Method::Ack, uri, (headers, response.sequence), Content::default());
            return sockets.send(response.hop, ack.to_bytes());
        }
        let leg = Leg::answered(settings, response, sockets.near(response.hop));
        let ack = leg.request(settings, Method::Ack, response.sequence, Content::default());
        let bye = leg.request(settings, Method::Bye, LATE_SEQUENCE, Content::timed_out());
        for request in [ack, bye] {
            sockets.send(leg.hop, request.to_bytes());
        }
    }
}
