//! Call-independent signalling in MESSAGE requests (RFC 3428), which have no dialog.
//!
//! A request belongs to the exchange whose Call-ID or invoke id it bears. SIP has nothing here
//! that connects or clears, so a header of our own marks those steps for a far end that knows it.

use std::time::Duration;

use super::requests::identity;
use super::statuses::refusal;
use super::{Context, Dialog, Stage, Timer};
use crate::link::sip::compose::Content;
use crate::link::sip::heard::Heard;
use crate::link::sip::leg::Leg;
use crate::wire::sip::{self, Body, Head, Method, Name, OWN_CLEARING, uri};
use crate::wire::{ConnectionId, Message, MessageKind, Opening, Service, digest};

const STEPS: [(MessageKind, &str); 6] = [
    (MessageKind::Setup, "setup"),
    (MessageKind::Progress, "progress"),
    (MessageKind::Alerting, "alerting"),
    (MessageKind::Connect, "connect"),
    (MessageKind::Facility, "facility"),
    (MessageKind::Disconnect, OWN_CLEARING),
];
/// After so long a silence, an exchange that nobody has cleared is forgotten.
const LONGEST_SILENCE: Duration = Duration::from_secs(10 * 60);

pub(in crate::link::sip) fn page_step(head: &Head) -> Option<MessageKind> {
    STEPS.iter().find(|(_, name)| head.lists(Name::IsiStep, name)).map(|(kind, _)| *kind)
}

/// For the 200, which shows that this end knows the header.
pub(in crate::link::sip) fn page_receipt() -> Content<'static> {
    Content::default().with(Name::IsiStep, "received")
}

/// The digests by which an exchange is found.
pub(in crate::link::sip) fn page_names(call_id: &str, apdus: &[Vec<u8>]) -> Vec<u64> {
    [digest(call_id)]
        .into_iter()
        .chain(apdus.first().and_then(|apdu| sip::invoke_id_octets(apdu)).map(digest))
        .collect()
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
        request: &Heard,
        body: Body,
        opening: Opening,
    ) -> Self {
        leg.remote = format!("<{}>", uri::within(&leg.remote).unwrap_or(&leg.target));
        let mut dialog = Self::new(id, leg, Stage::Paging, Service::CallIndependent);
        dialog.receive_page(cx, request);
        dialog.announce(cx, request.method, body, opening);
        dialog
    }

    /// Answers a request, and says whether it is new.
    fn receive_page(&mut self, cx: &mut Context, request: &Heard) -> bool {
        self.marks_steps |= page_step(&request.head).is_some();
        self.start(cx, Timer::Idle, LONGEST_SILENCE);
        self.reply(cx, request, 200, page_receipt());
        self.order.is_new(identity(request))
    }

    pub(super) fn take_page(&mut self, cx: &mut Context, request: &Heard) {
        if !self.receive_page(cx, request) {
            return;
        }
        let (head, label) = (&request.head, request.method.to_string());
        let body = self.body_of(cx, request);
        let kind = page_step(head).filter(|kind| *kind != MessageKind::Setup).unwrap_or_default();
        self.deliver(cx, kind, label, body);
        if kind == MessageKind::Disconnect {
            self.release(cx);
        }
    }

    pub(super) fn send_page(&mut self, cx: &mut Context, kind: MessageKind, apdus: &[Vec<u8>]) {
        self.start(cx, Timer::Idle, LONGEST_SILENCE);
        let is_first = self.is_caller() && self.leg.sequence == 0;
        let kind = if kind == MessageKind::Setup && !is_first { MessageKind::Facility } else { kind };
        if is_first || self.marks_steps || !apdus.is_empty() {
            let step = STEPS.iter().find(|(one, _)| *one == kind).map_or("", |(_, name)| name);
            self.start_request(cx, Method::Message, Content::of(apdus).with(Name::IsiStep, step));
        } else if self.has_cleared {
            self.release(cx);
        }
    }

    pub(super) fn take_page_receipt(&mut self, cx: &mut Context, response: &Heard, body: &Body) {
        self.marks_steps |= response.head.first(Name::IsiStep).is_some();
        self.weigh_first_word(cx, response, body);
    }

    pub(super) fn take_page_response(&mut self, cx: &mut Context, response: &Heard, is_refused: bool) {
        if is_refused {
            self.refuse(cx, &refusal(response));
        }
        if self.has_cleared || (is_refused && self.is_caller() && !self.has_responded) {
            self.release(cx);
        }
    }
}
