//! Call-independent signalling in MESSAGE requests (RFC 3428), which have no dialog.
//!
//! A request belongs to the exchange whose Call-ID or invoke id it bears. SIP has nothing here
//! that connects or clears, so a header of our own marks those steps for a far end that knows it.

use std::time::Duration;

use rsipstack::sip::{Headers, Method, Request, Response};

use super::requests::identity;
use super::responses::refusal;
use super::{Context, Dialog, Stage, Timer};
use crate::link::sip::body::Body;
use crate::link::sip::frame::Heard;
use crate::link::sip::header::{self, Fields};
use crate::link::sip::leg::{Content, Leg};
use crate::link::sip::table::digest;
use crate::wire::{ConnectionId, Message, MessageKind, Opening, Service};

const STEP: &str = "ISI-Step";
const STEPS: [(MessageKind, &str); 6] = [
    (MessageKind::Setup, "setup"),
    (MessageKind::Progress, "progress"),
    (MessageKind::Alerting, "alerting"),
    (MessageKind::Connect, "connect"),
    (MessageKind::Facility, "facility"),
    (MessageKind::Disconnect, "disconnect"),
];
/// After so long a silence, an exchange that nobody has cleared is forgotten.
const LONGEST_SILENCE: Duration = Duration::from_secs(10 * 60);

pub(in crate::link::sip) fn page_step(headers: &Headers) -> Option<MessageKind> {
    STEPS.iter().find(|(_, name)| headers.lists(STEP, name)).map(|(kind, _)| *kind)
}

/// For the 200, which shows that this end knows the header.
pub(in crate::link::sip) fn page_receipt() -> Content<'static> {
    Content::default().with(STEP, "received")
}

/// The digests by which an exchange is found.
pub(in crate::link::sip) fn page_names(call_id: &str, apdus: &[Vec<u8>]) -> Vec<u64> {
    [digest(call_id)].into_iter().chain(apdus.first().and_then(|apdu| invoke_id(apdu)).map(digest)).collect()
}

/// It is the first element of every APDU (EN 300 392-3-9 table 7.1).
fn invoke_id(apdu: &[u8]) -> Option<&[u8]> {
    let length_octets = apdu.get(1)?.saturating_sub(0x80);
    match apdu.get(2 + usize::from(length_octets)..)? {
        [0x02, length, rest @ ..] => rest.get(..usize::from(*length)),
        _ => None,
    }
}

impl Dialog {
    pub fn page(cx: &mut Context, id: ConnectionId, leg: Leg, message: Message) -> Self {
        let mut dialog = Self::new(id, leg, Stage::Paging, Service::CallIndependent);
        dialog.send(cx, message);
        dialog
    }

    pub fn paged(
        cx: &mut Context,
        id: ConnectionId,
        mut leg: Leg,
        request: &Heard<Request>,
        body: Body,
        opening: Opening,
    ) -> Self {
        leg.remote = format!("<{}>", header::uri(&leg.remote).unwrap_or(&leg.target));
        let mut dialog = Self::new(id, leg, Stage::Paging, Service::CallIndependent);
        dialog.receive_page(cx, request);
        dialog.announce(cx, request.method, body, opening);
        dialog
    }

    /// Answers a request, and says whether it is new.
    fn receive_page(&mut self, cx: &mut Context, request: &Heard<Request>) -> bool {
        self.marks_steps |= page_step(&request.sip.headers).is_some();
        self.start(Timer::Idle, LONGEST_SILENCE);
        self.reply(cx, request, 200, page_receipt());
        self.order.is_new(identity(request))
    }

    pub(super) fn take_page(&mut self, cx: &mut Context, request: &Heard<Request>) {
        if !self.receive_page(cx, request) {
            return;
        }
        let (headers, label) = (&request.sip.headers, request.method.to_string());
        let body = self.body_in(cx, headers, &request.sip.body, &label);
        let kind = page_step(headers).filter(|kind| *kind != MessageKind::Setup).unwrap_or_default();
        self.deliver(cx, kind, label, body);
        if kind == MessageKind::Disconnect {
            self.release(cx);
        }
    }

    pub(super) fn send_page(&mut self, cx: &mut Context, kind: MessageKind, apdus: &[Vec<u8>]) {
        self.start(Timer::Idle, LONGEST_SILENCE);
        let is_first = self.is_caller() && self.leg.sequence == 0;
        let kind = if kind == MessageKind::Setup && !is_first { MessageKind::Facility } else { kind };
        if is_first || self.marks_steps || !apdus.is_empty() {
            let step = STEPS.iter().find(|(one, _)| *one == kind).map_or("", |(_, name)| name);
            self.start_request(cx, Method::Message, Content::of(apdus).with(STEP, step));
        } else if self.has_cleared {
            self.release(cx);
        }
    }

    pub(super) fn take_page_response(
        &mut self,
        cx: &mut Context,
        response: &Heard<Response>,
        is_refused: bool,
    ) {
        self.marks_steps |= response.sip.headers.first(STEP).is_some();
        if is_refused {
            self.refuse(cx, &refusal(response.method, &response.sip));
        }
        if self.has_cleared || (is_refused && self.is_caller() && response.sequence == 1) {
            self.release(cx);
        }
    }
}
