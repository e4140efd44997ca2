//! The callee's side of an INVITE.

use std::time::{Duration, Instant};

use rsipstack::sip::{Method, Request};

use super::{Context, Dialog, Pending, Stage, Timer};
use crate::link::sip::body::Body;
use crate::link::sip::frame::Heard;
use crate::link::sip::header::Fields;
use crate::link::sip::leg::{self, Content, Leg};
use crate::link::sip::table::digest;
use crate::link::sip::transaction::Transaction;
use crate::link::sip::values::Early;
use crate::wire::{ConnectionId, Event, Message, MessageKind, Opening};

/// How long the user has to respond before an empty 183 does. RFC 3261 17.2.1 allows 200 ms.
const FIRST_RESPONSE: Duration = Duration::from_millis(50);

#[derive(Default)]
pub(super) struct Provisionals {
    /// The INVITE's SDP, until it is answered.
    offer: Option<String>,
    /// The latest RSeq.
    number: u32,
    /// Since when that response has had no PRACK, and the time to its next repeat.
    unacknowledged: Option<(Instant, Duration)>,
}

impl Dialog {
    /// `None` if the INVITE lacks what identifies a transaction.
    pub fn called(
        cx: &mut Context,
        id: ConnectionId,
        leg: Leg,
        invite: &Heard<Request>,
        body: Body,
        opening: Opening,
    ) -> Option<Self> {
        let mut dialog = Self::new(id, leg, Stage::Early, opening.service);
        dialog.serve(cx, invite)?;
        dialog.order.highest = Some(invite.sequence);
        dialog.learn(cx, &invite.sip.headers);
        dialog.start(Timer::OpenEarly, FIRST_RESPONSE);
        dialog.provisionals.offer.clone_from(&body.sdp);
        dialog.announce(cx, invite.method, body, opening);
        Some(dialog)
    }

    pub(super) fn announce(&self, cx: &mut Context, method: Method, body: Body, opening: Opening) {
        let Body { apdus, findings, .. } = body;
        let (kind, opening, label) = (MessageKind::Setup, Some(opening), method.to_string());
        let message = Message { kind, opening, apdus, findings, label, ..Message::default() };
        self.tell(cx, Event::Received(self.id, message));
    }

    pub(super) fn serve(&mut self, cx: &Context, invite: &Heard<Request>) -> Option<()> {
        // rsipstack reads To only once it has sent a final response.
        rsipstack::sip::typed::To::parse(invite.sip.headers.text("To")).ok()?;
        let hop = leg::reply_hop(invite);
        self.serving = Some(Transaction::server(&cx.wire, hop, invite.sequence, invite.sip.clone())?);
        Some(())
    }

    pub(super) fn respond(&mut self, cx: &mut Context, status: u16, mut content: Content) {
        self.stop(Timer::OpenEarly);
        let Some(serving) = &mut self.serving else { return };
        if status < 300 {
            content = content.with("Contact", self.leg.contact.as_str());
        }
        let response = leg::response(&cx.settings, serving.request(), status, &self.leg.tag, content);
        serving.respond(&mut cx.wire, response);
    }

    pub(super) fn awaits_acknowledgement(&self) -> bool {
        self.provisionals.unacknowledged.is_some() || self.has_given_final_response()
    }

    fn has_given_final_response(&self) -> bool {
        self.serving.as_ref().is_some_and(|serving| serving.status() >= Some(200))
    }

    /// Sends a message of the user's before the call is answered.
    pub(super) fn answer(&mut self, cx: &mut Context, kind: MessageKind, apdus: Vec<Vec<u8>>) {
        let mapping = &cx.settings.mapping;
        let carriage = match kind {
            MessageKind::Connect => return self.connect(cx, &apdus),
            MessageKind::Disconnect => {
                // With no APDU, only the status says that this is the clearing of a call.
                let status = if apdus.is_empty() { 603 } else { mapping.reject.0 };
                return self.respond(cx, status, Content::of(&apdus));
            }
            MessageKind::Alerting => mapping.alerting,
            MessageKind::Progress => mapping.progress,
            MessageKind::Setup | MessageKind::Facility => Early::Facility,
        };
        match carriage {
            Early::Response(status) if self.can_be_told_apart(cx, &apdus) => {
                self.provisional(cx, status, &apdus)
            }
            _ if self.serving.as_ref().is_some_and(|serving| serving.status().is_none()) => {
                self.queue.push_front(Pending::Message(MessageKind::Facility, apdus));
                self.open_early(cx);
            }
            _ => self.send_facility(cx, &apdus),
        }
    }

    /// Over UDP without PRACK, a caller takes the same provisional response again for a repeat.
    fn can_be_told_apart(&mut self, cx: &Context, apdus: &[Vec<u8>]) -> bool {
        self.leg.hop.stream.is_some() || self.is_reliable(cx, apdus) || self.order.is_new(digest(apdus))
    }

    /// A PRACK is asked for only where an APDU could be lost, unless the caller insists.
    fn is_reliable(&self, cx: &Context, apdus: &[Vec<u8>]) -> bool {
        let Some(serving) = self.serving.as_ref().filter(|_| cx.settings.prack) else { return false };
        let headers = &serving.request().headers;
        let could_be_lost = serving.hop.stream.is_none() && !apdus.is_empty();
        headers.lists("Require", "100rel") || (could_be_lost && headers.lists("Supported", "100rel"))
    }

    /// Opens the early dialog, in which either end can send INFO and the caller can CANCEL.
    pub(super) fn open_early(&mut self, cx: &mut Context) {
        self.provisional(cx, 183, &[]);
    }

    fn provisional(&mut self, cx: &mut Context, status: u16, apdus: &[Vec<u8>]) {
        let mut content = Content::of(apdus).with("Recv-Info", cx.settings.info_package.0.as_str());
        if self.is_reliable(cx, apdus) {
            let t1 = cx.settings.t1.0;
            self.provisionals.number += 1;
            self.provisionals.unacknowledged = Some((Instant::now(), t1));
            self.start(Timer::RepeatProvisional, t1.min(cx.settings.timeout.0));
            content = content.with("Require", "100rel").with("RSeq", self.provisionals.number.to_string());
        }
        self.respond(cx, status, content);
    }

    /// RFC 3262 3.
    pub(super) fn repeat_provisional(&mut self, cx: &mut Context, now: Instant) {
        let (Some((since, interval)), Some(serving)) = (self.provisionals.unacknowledged, &self.serving)
        else {
            return;
        };
        let left = (since + cx.settings.timeout.0).saturating_duration_since(now);
        if left.is_zero() {
            return self.give_up(cx, "PRACK");
        }
        serving.repeat_response(&mut cx.wire);
        self.provisionals.unacknowledged = Some((since, 2 * interval));
        self.start(Timer::RepeatProvisional, left.min(2 * interval));
    }

    /// Whether a PRACK is for a response that was sent.
    pub(super) fn take_prack(&mut self, prack: &Request) -> bool {
        let number =
            prack.headers.text("RAck").split_whitespace().next().and_then(|number| number.parse().ok());
        if number == Some(self.provisionals.number) {
            self.provisionals.unacknowledged = None;
            self.stop(Timer::RepeatProvisional);
        }
        number.is_some_and(|number| (1..=self.provisionals.number).contains(&number))
    }

    fn connect(&mut self, cx: &mut Context, apdus: &[Vec<u8>]) {
        self.stage = Stage::Confirmed;
        let sdp = self.provisionals.offer.take().map(|offer| self.describe_media(cx, Some(&offer)));
        let Some(serving) = &self.serving else { return };
        let content = Content { sdp, apdus, ..Content::capabilities(&cx.settings) };
        let content = self.session.agreed(&serving.request().headers, content);
        self.restart_session_timer();
        self.respond(cx, 200, content);
    }

    pub(super) fn take_ack(&mut self, cx: &mut Context, ack: &Heard<Request>) {
        if !self.has_given_final_response()
            || self.serving.take_if(|serving| serving.sequence == ack.sequence).is_none()
        {
            return;
        }
        let body = self.body_in(cx, &ack.sip.headers, &ack.sip.body, "ACK");
        self.deliver(cx, MessageKind::Facility, "ACK".into(), body);
        if self.stage == Stage::Early {
            self.release(cx);
        }
    }

    pub(super) fn take_cancel(&mut self, cx: &mut Context, cancel: &Heard<Request>) {
        self.reply(cx, cancel, 200, Content::default());
        if self.is_caller() || self.is_released {
            return;
        }
        let body = self.body_in(cx, &cancel.sip.headers, &cancel.sip.body, "CANCEL");
        if self.stage == Stage::Early {
            self.take_clearing(cx, &cancel.sip, body);
        } else {
            // It has crossed the 2xx. A BYE must follow, which may not repeat the APDUs.
            self.cancel_apdus = body.apdus;
        }
    }

    pub(super) fn take_clearing(&mut self, cx: &mut Context, request: &Request, mut body: Body) {
        if body.apdus.is_empty() && !self.is_caller() {
            body.apdus = std::mem::take(&mut self.cancel_apdus);
        }
        let label = request.method.to_string();
        if body.apdus.is_empty() && leg::is_timed_out(&request.headers) {
            self.report_time_out(cx, &label);
        } else {
            self.deliver(cx, MessageKind::Disconnect, label, body);
        }
        self.release(cx);
        if self.stage != Stage::Early {
            self.serving = None;
        } else if !self.has_given_final_response() {
            self.respond(cx, 487, Content::default());
        }
    }
}
