//! The callee's side of an INVITE.

use std::time::Duration;

use super::{Context, Dialog, Pending, Stage, Timer};
use crate::link::sip::compose::{self, Content};
use crate::link::sip::heard::Heard;
use crate::link::sip::leg::Leg;
use crate::link::sip::transaction::Transaction;
use crate::link::sip::values::Early;
use crate::wire::sip::{Body, Method, Name, OWN_CLEARING};
use crate::wire::{ConnectionId, Event, Message, MessageKind, Opening, Service, digest};

/// How long the user has to respond before an empty 183 does. RFC 3261 17.2.1 allows 200 ms.
const FIRST_RESPONSE: Duration = Duration::from_millis(50);

impl Dialog {
    pub fn called(
        cx: &mut Context,
        id: ConnectionId,
        leg: Leg,
        invite: &Heard,
        body: Body,
        opening: Opening,
    ) -> Self {
        let mut dialog = Self::new(id, leg, Stage::Early, opening.service);
        (dialog.serving, dialog.invited) = (Some(Transaction::server(invite)), Some(invite.to_owned()));
        dialog.order.highest = Some(invite.sequence);
        dialog.learn(cx, &invite.head);
        dialog.start(cx, Timer::OpenEarly, FIRST_RESPONSE);
        dialog.announce(cx, invite.method, body, opening);
        dialog
    }

    pub(super) fn announce(&self, cx: &mut Context, method: Method, body: Body, opening: Opening) {
        let Body { apdus, findings, .. } = body;
        cx.far_end.has_sent_apdus |= !apdus.is_empty();
        let (kind, opening, label) = (MessageKind::Setup, Some(opening), method.to_string());
        let message = Message { kind, opening, apdus, findings, label, ..Message::default() };
        self.tell(cx, Event::Received(self.id, message));
    }

    /// Gives their first INVITE its final response, if it still lacks one.
    pub(super) fn settle(&mut self, cx: &mut Context, status: u16, content: Content) {
        if let Some(invite) = self.invited.take() {
            self.respond(cx, &invite, status, content, false);
        }
    }

    pub(super) fn respond(
        &mut self,
        cx: &mut Context,
        invite: &Heard,
        status: u16,
        mut content: Content,
        is_reliable: bool,
    ) {
        self.stop(Timer::OpenEarly);
        if status < 300 {
            content = content.with(Name::Contact, &self.leg.contact);
        }
        if let Some(serving) = &mut self.serving {
            let response = content.after(compose::response(invite, status, &self.leg.tag), &cx.settings);
            serving.respond(cx, status, response, is_reliable);
        }
    }

    /// Whether a response of ours has had no PRACK or ACK.
    pub(super) fn awaits_acknowledgement(&self) -> bool {
        self.serving.as_ref().is_some_and(Transaction::awaits_answer)
    }

    pub(super) fn has_given_final_response(&self) -> bool {
        self.serving.as_ref().is_some_and(|serving| serving.status >= Some(200))
    }

    /// Sends a message of the user's before the call is answered.
    pub(super) fn answer(&mut self, cx: &mut Context, kind: MessageKind, apdus: Vec<Vec<u8>>) {
        let mapping = &cx.settings.mapping;
        let carriage = match kind {
            MessageKind::Connect => return self.connect(cx, &apdus),
            MessageKind::Disconnect => {
                let (status, content) = if apdus.is_empty() {
                    (603, Content::default().with(Name::IsiStep, OWN_CLEARING))
                } else {
                    (mapping.reject.0, Content::of(&apdus))
                };
                let content = content.with_prack_support(&cx.settings);
                return self.settle(cx, status, content);
            }
            MessageKind::Alerting => mapping.alerting,
            MessageKind::Progress => mapping.progress,
            MessageKind::Setup | MessageKind::Facility => Early::Facility,
        };
        let is_alike = carriage != Early::Facility && !self.order.is_new(digest(&apdus));
        let is_reliable = self.is_reliable(cx, &apdus, is_alike);
        match carriage {
            // Without PRACK, a caller takes the same provisional response again for a repeat.
            Early::Response(status) if is_reliable || !is_alike => {
                self.provisional(cx, status, &apdus, is_reliable)
            }
            _ if self.serving.as_ref().is_some_and(|serving| serving.status.is_none()) => {
                self.queue.push_front(Pending::Message(MessageKind::Facility, apdus));
                self.open_early(cx);
            }
            _ => self.send_facility(cx, &apdus),
        }
    }

    /// A PRACK is asked for only where an APDU could be lost, unless the caller insists.
    /// One that `is_alike` to an earlier one could be on any transport.
    fn is_reliable(&self, cx: &Context, apdus: &[Vec<u8>], is_alike: bool) -> bool {
        let Some(invite) = self.invited.as_ref().filter(|_| cx.settings.prack) else { return false };
        let head = &invite.head;
        let could_be_lost = !apdus.is_empty() && (is_alike || !invite.came_on_one_connection());
        head.lists(Name::Require, "100rel") || (could_be_lost && head.lists(Name::Supported, "100rel"))
    }

    /// Opens the early dialog, in which either end can send INFO and the caller can CANCEL.
    pub(super) fn open_early(&mut self, cx: &mut Context) {
        self.provisional(cx, 183, &[], self.is_reliable(cx, &[], false));
    }

    fn provisional(&mut self, cx: &mut Context, status: u16, apdus: &[Vec<u8>], is_reliable: bool) {
        let Some(invite) = self.invited.take() else { return };
        let mut content = Content::of(apdus).with(Name::RecvInfo, &cx.settings.info_package.0);
        if is_reliable {
            self.reliable_responses += 1;
            content =
                content.with(Name::Require, "100rel").with(Name::RSeq, &self.reliable_responses.to_string());
            if self.owes_an_offer(cx, &invite) {
                content.sdp = Some(self.describe_media(cx, None));
                self.early_offer = Some(self.reliable_responses);
            }
        } else {
            content = content.with_prack_support(&cx.settings);
        }
        self.respond(cx, &invite, status, content, is_reliable);
        self.invited = Some(invite);
    }

    /// RFC 3261 13.2.1: after an INVITE with no offer, the first reliable response has one.
    fn owes_an_offer(&self, cx: &Context, invite: &Heard) -> bool {
        self.service == Service::Call
            && self.early_offer.is_none()
            && invite.body(&cx.settings).is_ok_and(|body| body.sdp.is_none())
    }

    /// Returns the response, which answers any new offer (RFC 3262 3 and 5).
    pub(super) fn take_prack(
        &mut self,
        cx: &mut Context,
        prack: &Heard,
        body: &Body,
    ) -> (u16, Content<'static>) {
        let number =
            prack.head.text(Name::RAck).split_whitespace().next().and_then(|number| number.parse().ok());
        if number == Some(self.reliable_responses) && !self.has_given_final_response() {
            let round_trip = self.serving.as_mut().and_then(|serving| {
                serving.stop_waiting();
                serving.round_trip(cx)
            });
            self.note_round_trip(round_trip);
        }
        if !number.is_some_and(|number| (1..=self.reliable_responses).contains(&number)) {
            return (481, Content::default());
        }
        let offer = body.sdp.as_deref().filter(|_| number != self.early_offer);
        (200, Content { sdp: offer.map(|offer| self.describe_media(cx, Some(offer))), ..Content::default() })
    }

    fn connect(&mut self, cx: &mut Context, apdus: &[Vec<u8>]) {
        self.stage = Stage::Confirmed;
        let Some(invite) = self.invited.take() else { return };
        let offer = invite.body(&cx.settings).ok().and_then(|body| body.sdp);
        let sdp = (offer.is_some() || self.owes_an_offer(cx, &invite))
            .then(|| self.describe_media(cx, offer.as_deref()));
        let content =
            self.session.agreed(&invite.head, Content { sdp, apdus, ..Content::capabilities(&cx.settings) });
        self.restart_session_timer(cx);
        self.respond(cx, &invite, 200, content, false);
    }

    pub(super) fn take_ack(&mut self, cx: &mut Context, ack: &Heard) {
        let is_awaited = self.has_given_final_response();
        let Some(mut served) = self.serving.take_if(|serving| is_awaited && serving.sequence == ack.sequence)
        else {
            return;
        };
        self.note_round_trip(served.round_trip(cx));
        let body = self.body_of(cx, ack);
        self.deliver(cx, MessageKind::Facility, "ACK".into(), body);
        if self.stage == Stage::Early {
            self.release(cx);
        }
    }

    pub(super) fn take_cancel(&mut self, cx: &mut Context, cancel: &Heard) {
        self.reply(cx, cancel, 200, Content::default());
        if self.is_caller() || self.is_released {
            return;
        }
        let body = self.body_of(cx, cancel);
        if self.stage == Stage::Early {
            if body.apdus.is_empty() {
                self.weigh_bare_cancel(cx);
            }
            self.take_clearing(cx, cancel, body);
        } else {
            // It has crossed the 2xx. A BYE must follow, which may not repeat the APDUs.
            self.cancel_apdus = body.apdus;
        }
    }

    pub(super) fn take_clearing(&mut self, cx: &mut Context, request: &Heard, mut body: Body) {
        if body.apdus.is_empty() && !self.is_caller() {
            body.apdus = std::mem::take(&mut self.cancel_apdus);
        }
        let label = request.method.to_string();
        if body.apdus.is_empty() && request.is_timed_out() {
            self.report_time_out(cx, &label);
        } else {
            self.deliver(cx, MessageKind::Disconnect, label, body);
        }
        self.release(cx);
        if self.stage != Stage::Early {
            self.serving = None;
        } else {
            self.settle(cx, 487, Content::default());
        }
    }
}
