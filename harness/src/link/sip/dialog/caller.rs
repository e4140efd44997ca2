//! The caller's side of the first INVITE.

use super::statuses::label;
use super::{Context, Dialog, Pending, Stage, Timer};
use crate::link::sip::compose::Content;
use crate::link::sip::heard::Heard;
use crate::link::sip::leg::Leg;
use crate::link::sip::transaction::Transaction;
use crate::wire::sip::{Body, Method, Name};
use crate::wire::{ConnectionId, MessageKind, Service};

impl Dialog {
    pub fn call(cx: &mut Context, id: ConnectionId, leg: Leg, service: Service, apdus: Vec<Vec<u8>>) -> Self {
        let mut dialog = Self::new(id, leg, Stage::Early, service);
        dialog.delivery.messages = 1;
        dialog.session.interval = cx.settings.session_expires;
        dialog.send_invite(cx, apdus);
        dialog
    }

    fn send_invite(&mut self, cx: &mut Context, apdus: Vec<Vec<u8>>) {
        let sdp = (self.service == Service::Call).then(|| self.describe_media(cx, None));
        let content =
            self.session.proposed(Content { sdp, apdus: &apdus, ..Content::capabilities(&cx.settings) });
        let request = self.leg.next_request(&cx.settings, Method::Invite, content);
        let transaction = Transaction::client(cx, self.leg.hop, (self.leg.sequence, Method::Invite), request);
        self.invite = Some((transaction, apdus));
    }

    /// Whether the INVITE has had a provisional response, and no final one.
    pub(super) fn is_proceeding(&self) -> bool {
        self.invite.as_ref().is_some_and(|(invite, _)| invite.status.is_some())
    }

    pub(super) fn take_invite_response(&mut self, cx: &mut Context, response: &Heard) {
        let status = response.status();
        if let Some((invite, _)) = self.invite.as_mut() {
            invite.hear(cx, response);
            // How long a call may ring is for the ISI's timers to say.
            invite.stop_waiting();
        }
        match status {
            ..200 => self.take_provisional(cx, response),
            200..300 => self.take_answer(cx, response),
            _ => self.take_failure(cx, response),
        }
    }

    fn take_answer(&mut self, cx: &mut Context, response: &Heard) {
        let head = &response.head;
        if self.is_from_another_callee(response) {
            self.weigh_fork(cx, response);
        }
        self.follow(cx, response);
        (self.stage, self.invite) = (Stage::Confirmed, None);
        let body = self.body_of(cx, response);
        self.weigh_first_word(cx, response, &body);
        self.acknowledge(cx, response, &body);
        self.take_session_answer(cx, head);
        self.deliver(cx, MessageKind::Connect, label(response), body);
        if self.is_running(Timer::Cancelled) {
            // RFC 3261 9.2: the CANCEL came too late to have any effect, so its APDUs go again.
            self.stop(Timer::Cancelled);
            self.request = None;
            self.queue =
                [Pending::Message(MessageKind::Disconnect, std::mem::take(&mut self.cancel_apdus))].into();
        }
    }

    /// The ACK of a 2xx, which answers an offer that the INVITE left to the callee.
    pub(super) fn acknowledge(&mut self, cx: &mut Context, response: &Heard, body: &Body) {
        // After an offer in a provisional response, the 2xx only repeats it.
        let sdp = if self.early_offer.is_none() { self.answer_late_offer(cx, body) } else { None };
        let content = Content { sdp, ..Content::default() };
        let ack = self.leg.request(&cx.settings, Method::Ack, response.sequence, content);
        cx.network.send(self.leg.hop, ack);
    }

    fn take_failure(&mut self, cx: &mut Context, response: &Heard) {
        let (head, status) = (&response.head, response.status());
        let body = self.body_of(cx, response);
        let is_unread = body.apdus.is_empty() && !self.has_delivered;
        if status == 422
            && is_unread
            && !self.has_cleared
            && self.leg.remote_tag().is_none()
            && self.session.raise_to(head.number(Name::MinSe))
            && let Some((_, apdus)) = self.invite.take()
        {
            return self.send_invite(cx, apdus);
        }
        if body.apdus.is_empty() {
            self.take_bare_failure(cx, response);
        } else {
            self.weigh_first_word(cx, response, &body);
            self.deliver(cx, MessageKind::Disconnect, label(response), body);
        }
        self.release(cx);
    }

    /// A response to an INVITE that has had its final one.
    pub(super) fn take_late_response(&mut self, cx: &mut Context, response: &Heard) {
        let body = response.body(&cx.settings).unwrap_or_default();
        match response.status() {
            ..200 if self.is_from_another_callee(response) => {}
            ..200 if !body.apdus.is_empty() && self.novelty(response, &body).0 => {
                self.refuse(cx, &format!("the APDU in {} came after the final response", label(response)));
            }
            200..300 if response.head.tag(Name::To) == self.leg.remote_tag() => {
                self.acknowledge(cx, response, &body)
            }
            _ => cx.disown(response),
        }
    }

    pub(super) fn withdraw(&mut self, cx: &mut Context, apdus: Vec<Vec<u8>>) {
        if cx.withdraws_by_bye(&apdus) && self.leg.remote_tag().is_some() {
            return self.start_request(cx, Method::Bye, Content::of(&apdus));
        }
        let Some((invite, _)) = &self.invite else { return };
        let cancel = invite.companion(cx, Method::Cancel, None, Content::of(&apdus));
        // RFC 3261 9.1: it goes where the INVITE went, whatever Contact has come since.
        self.request = Some(Transaction::client(cx, invite.hop, (invite.sequence, Method::Cancel), cancel));
        self.start(cx, Timer::Cancelled, cx.settings.timeout.0);
        self.cancel_apdus = apdus;
    }

    /// Gives up on the message that waits for an early dialog.
    pub(super) fn drop_blocked(&mut self, cx: &mut Context) {
        match self.queue.pop_front() {
            Some(Pending::Message(MessageKind::Disconnect, apdus)) => {
                self.has_cleared = true;
                self.withdraw(cx, apdus);
            }
            _ => self.refuse(
                cx,
                "an APDU could not be sent, because the far end opened no early dialog: \
                 that takes a response from 180 to 183 with a To tag",
            ),
        }
    }
}
