//! Puts the user's messages into SIP messages, each in its turn.

use std::time::Duration;

use super::{Context, Dialog, Pending, Stage, Timer};
use crate::link::Reach;
use crate::link::sip::compose::Content;
use crate::link::sip::settings::Facility;
use crate::link::sip::transaction::Transaction;
use crate::wire::sip::{Method, Name};
use crate::wire::{Delivery, Event, Message, MessageKind, digest};

/// Messages that may wait for a far end that is slow to acknowledge.
const LONGEST_QUEUE: usize = 4096;

impl Dialog {
    pub fn send(&mut self, cx: &mut Context, message: Message) {
        self.delivery.messages += 1;
        self.enqueue(cx, message.kind, message.apdus);
        self.advance(cx);
    }

    pub(super) fn enqueue(&mut self, cx: &mut Context, kind: MessageKind, apdus: Vec<Vec<u8>>) {
        if self.is_closing || self.is_released {
            return;
        }
        if self.queue.len() >= LONGEST_QUEUE {
            let why = format!(
                "{LONGEST_QUEUE} messages wait for {} to answer: check the IUT's load",
                self.leg.hop.far
            );
            self.hang_up(cx);
            return self.lose(cx, Reach::Silent, why);
        }
        self.is_closing = kind == MessageKind::Disconnect;
        self.queue.push_back(Pending::Message(kind, apdus));
    }

    /// Sends what may now be sent.
    pub(super) fn advance(&mut self, cx: &mut Context) {
        while self.request.is_none()
            && !self.awaits_acknowledgement()
            && let Some(next) = self.queue.pop_front()
        {
            match next {
                Pending::Prack(rack, sdp) => {
                    let content = Content { sdp, ..Content::default() };
                    self.start_request(cx, Method::PRack, content.with(Name::RAck, &rack))
                }
                Pending::Refresh => self.refresh(cx),
                Pending::Message(kind, apdus) if self.must_wait(cx, kind, &apdus) => {
                    self.queue.push_front(Pending::Message(kind, apdus));
                    // With no response at all, it is the INVITE that times out.
                    if self.is_proceeding() {
                        self.start_unless_running(cx, Timer::NoEarlyDialog, cx.settings.timeout.0);
                    }
                    return;
                }
                Pending::Message(kind, apdus) => {
                    self.stop(Timer::NoEarlyDialog);
                    self.dispatch(cx, kind, apdus);
                }
            }
        }
        self.tell_of_delivery(cx);
    }

    pub(super) fn note_round_trip(&mut self, time: Option<Duration>) {
        self.delivery.round_trip = self.delivery.round_trip.max(time);
    }

    fn tell_of_delivery(&mut self, cx: &mut Context) {
        // A proxy answers 100 Trying whether or not the callee is there.
        let is_unheard = || self.invite.is_some() && !self.has_delivered && self.leg.remote_tag().is_none();
        if self.told_delivered == self.delivery.messages
            || self.request.is_some()
            || self.awaits_acknowledgement()
            || is_unheard()
        {
            return;
        }
        let may_be_lost = self.leg.hop.stream.is_none() || !self.leg.routes.is_empty();
        let repeat = if may_be_lost { cx.settings.t1.0 } else { Duration::ZERO };
        self.tell(cx, Event::Delivered(self.id, Delivery { repeat, ..self.delivery }));
        (self.told_delivered, self.delivery.round_trip) = (self.delivery.messages, None);
    }

    fn must_wait(&self, cx: &Context, kind: MessageKind, apdus: &[Vec<u8>]) -> bool {
        match kind {
            _ if self.stage != Stage::Early || !self.is_caller() => false,
            // RFC 3261 9.1.
            MessageKind::Disconnect if !cx.withdraws_by_bye(apdus) => !self.is_proceeding(),
            _ => self.leg.remote_tag().is_none() && (kind == MessageKind::Disconnect || !apdus.is_empty()),
        }
    }

    fn dispatch(&mut self, cx: &mut Context, kind: MessageKind, apdus: Vec<Vec<u8>>) {
        self.has_cleared |= kind == MessageKind::Disconnect;
        match (self.stage, kind) {
            (Stage::Paging, _) => self.send_page(cx, kind, &apdus),
            (Stage::Early, _) if !self.is_caller() => self.answer(cx, kind, apdus),
            (Stage::Early, MessageKind::Disconnect) => self.withdraw(cx, apdus),
            (_, MessageKind::Disconnect) => self.start_request(cx, Method::Bye, Content::of(&apdus)),
            // SIP has no other message for these, at this stage or in this direction.
            _ => self.send_facility(cx, &apdus),
        }
    }

    pub(super) fn send_facility(&mut self, cx: &mut Context, apdus: &[Vec<u8>]) {
        let content = Content::of(apdus);
        let (method, content) = match cx.settings.mapping.facility {
            _ if apdus.is_empty() => return,
            // RFC 6086 4.2.1: a package may be named only to one who has asked for it.
            Facility::Info if self.takes_package => {
                let content = content.with(Name::InfoPackage, &cx.settings.info_package.0);
                (Method::Info, content.with(Name::ContentDisposition, "Info-Package"))
            }
            Facility::Info => (Method::Info, content),
            Facility::Update => (Method::Update, self.session.restated(content)),
            Facility::Message => (Method::Message, content),
        };
        self.start_request(cx, method, content);
    }

    pub(super) fn start_request(&mut self, cx: &mut Context, method: Method, content: Content) {
        let request = self.leg.next_request(&cx.settings, method, content);
        self.request = Some(Transaction::client(cx, self.leg.hop, (self.leg.sequence, method), request));
    }

    /// Tries once to end a dialog that is about to be forgotten.
    pub(super) fn hang_up(&mut self, cx: &mut Context) {
        match self.stage {
            _ if self.has_cleared || self.is_released => {}
            Stage::Confirmed => {
                let bye = self.leg.next_request(&cx.settings, Method::Bye, Content::timed_out());
                cx.send_once(self.leg.hop, Method::Bye, bye);
            }
            Stage::Early if self.is_caller() => self.cancel_once(cx, Content::timed_out()),
            Stage::Early => self.settle(cx, 500, Content::timed_out()),
            Stage::Paging | Stage::Probing => {}
        }
    }

    pub(super) fn cancel_once(&self, cx: &mut Context, content: Content) {
        if let Some((invite, _)) = self.invite.as_ref().filter(|_| self.is_proceeding()) {
            let cancel = invite.companion(cx, Method::Cancel, None, content);
            cx.send_once(invite.hop, Method::Cancel, cancel);
        }
    }

    /// An answer to `offer`; without one, this end's offer.
    pub(super) fn describe_media(&mut self, cx: &mut Context, offer: Option<&[u8]>) -> String {
        let (session, address) = (digest(&self.leg.tag) >> 32, cx.network.media(self.leg.hop));
        match offer {
            Some(offer) => self.media.answer(&String::from_utf8_lossy(offer), session, address),
            None => self.media.offer(session, address),
        }
    }
}
