//! Provisional responses to our first INVITE, from one callee or from several (RFC 3261 12.1, RFC 3262).
//!
//! One early dialog is followed: the first to bring an APDU, and until then the newest.

use super::statuses::label;
use super::{Context, Dialog, Pending};
use crate::link::sip::compose::Content;
use crate::link::sip::heard::Heard;
use crate::link::sip::leg::Leg;
use crate::wire::sip::{Body, Method, Name};
use crate::wire::{MessageKind, Service, digest};

/// RFC 6228.
const EARLY_DIALOG_TERMINATED: u16 = 199;

impl Dialog {
    pub(super) fn take_provisional(&mut self, cx: &mut Context, response: &Heard) {
        let (head, status, number) = (&response.head, response.status(), response.reliable_number());
        let body = self.body_of(cx, response);
        let tag = head.tag(Name::To).filter(|_| status > 100);
        let is_fork = tag.is_some() && self.is_from_another_callee(response);
        let (is_new, says_more) = self.novelty(response, &body);
        let is_followed = !is_fork || is_new && !self.has_delivered && status != EARLY_DIALOG_TERMINATED;
        if is_followed && tag.is_some() {
            self.follow(cx, response);
        }
        if !body.apdus.is_empty() {
            cx.far_end.asks_for_prack = Some(number.is_some());
        }
        if status > 100 {
            self.weigh_first_word(cx, response, &body);
        }
        match number.filter(|_| !self.has_cleared) {
            Some(number) if !is_followed => self.acknowledge_fork(cx, response, number, &body),
            Some(number) if is_new => self.queue_prack(cx, response, number, &body),
            _ => {}
        }
        if says_more || is_new && number.is_some() && is_followed {
            if is_fork && !body.apdus.is_empty() {
                self.weigh_fork(cx, response);
            }
            let kind = if status == 180 { MessageKind::Alerting } else { MessageKind::Progress };
            self.deliver(cx, kind, label(response), body);
        }
    }

    /// Whether this very response is new, and whether what it says is. One that is not reliable may be
    /// repeated on any transport (RFC 3261 13.3.1.1).
    pub(super) fn novelty(&mut self, response: &Heard, body: &Body) -> (bool, bool) {
        let said = digest((response.status(), &body.apdus));
        let message = digest((said, response.head.tag(Name::To), response.reliable_number()));
        (self.order.is_new(message), self.order.is_new(said))
    }

    pub(super) fn is_from_another_callee(&self, response: &Heard) -> bool {
        self.leg.remote_tag().is_some_and(|followed| response.head.tag(Name::To) != Some(followed))
    }

    /// Makes the response's dialog the one in use.
    pub(super) fn follow(&mut self, cx: &mut Context, response: &Heard) {
        if self.is_from_another_callee(response) {
            // The callee that is left will ask again.
            self.queue.retain(|pending| !matches!(pending, Pending::Prack(..)));
            self.early_offer = None;
        }
        self.leg.establish(&cx.settings, &response.head);
        self.learn(cx, &response.head);
    }

    fn queue_prack(&mut self, cx: &mut Context, response: &Heard, number: u32, body: &Body) {
        let answer = if self.early_offer.is_none() { self.answer_late_offer(cx, body) } else { None };
        self.early_offer = self.early_offer.or(answer.as_ref().map(|_| number));
        // Only the latest can still await one (RFC 3262 3), and the callee waits until it comes.
        self.queue.retain(|pending| !matches!(pending, Pending::Prack(..)));
        self.queue.push_front(Pending::Prack(rack(number, response), answer));
    }

    /// Each repeat gets a PRACK of its own, so a dialog that is not followed needs no state.
    fn acknowledge_fork(&mut self, cx: &mut Context, response: &Heard, number: u32, body: &Body) {
        let mut fork = Leg::answered(&cx.settings, response, cx.network.shown(response.hop));
        let content = Content { sdp: self.answer_late_offer(cx, body), ..Content::default() };
        // Its dialog may yet be the one that is answered, so the two share their count.
        fork.sequence = self.leg.sequence;
        let prack =
            fork.next_request(&cx.settings, Method::PRack, content.with(Name::RAck, &rack(number, response)));
        self.leg.sequence = fork.sequence;
        cx.send_once(fork.hop, Method::PRack, prack);
    }

    /// Only an INVITE for signalling alone leaves the offer to the callee (RFC 3261 13.2.1).
    pub(super) fn answer_late_offer(&mut self, cx: &mut Context, body: &Body) -> Option<String> {
        let offer = body.sdp.as_deref().filter(|_| self.service == Service::CallIndependent)?;
        Some(self.describe_media(cx, Some(offer)))
    }
}

fn rack(number: u32, response: &Heard) -> String {
    format!("{number} {} INVITE", response.sequence)
}
