//! One signalling connection as a SIP dialog.
//!
//! Only one message that may hold an APDU is unacknowledged at a time, which keeps APDUs in order
//! whatever is lost on the way.

mod callee;
mod caller;
mod challenges;
mod doubts;
mod early;
mod losses;
mod page;
mod requests;
mod responses;
mod sending;
mod session;
mod statuses;

use std::collections::VecDeque;
use std::time::Duration;

use tokio::sync::oneshot;

pub(super) use page::{page_names, page_receipt, page_step};

use super::compose::Content;
use super::context::{Context, tidy};
use super::heard::Heard;
use super::leg::Leg;
use super::transaction::Transaction;
use crate::link::Reach;
use crate::wire::sip::{Body, Description, Method};
use crate::wire::{ConnectionId, Delivery, Doubt, Event, Message, MessageKind, Service};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// The INVITE has no 2xx.
    Early,
    Confirmed,
    /// MESSAGE requests, with no dialog in SIP's sense.
    Paging,
    /// An OPTIONS request, of which the user sees no events.
    Probing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Timer {
    /// The callee's user has been silent, and the caller needs an early dialog.
    OpenEarly,
    /// What a held request overtook has not come.
    Held,
    /// The callee opens no early dialog, and APDUs wait for one.
    NoEarlyDialog,
    /// The far end does not know the dialog, and no clearing has come to explain that.
    Disowned,
    /// The INVITE has no final response since its CANCEL.
    Cancelled,
    Refresh,
    SessionExpiry,
    /// An exchange of MESSAGE requests has fallen silent.
    Idle,
}

/// What waits for its turn.
enum Pending {
    Message(MessageKind, Vec<Vec<u8>>),
    /// With the value of its RAck, and any answer to an offer.
    Prack(String, Option<String>),
    Refresh,
}

pub(super) struct Dialog {
    pub id: ConnectionId,
    pub leg: Leg,
    stage: Stage,
    service: Service,
    queue: VecDeque<Pending>,
    /// Of the user's messages: how many there have been, and how long answers have taken since it was last told.
    delivery: Delivery,
    told_delivered: u64,
    timers: Vec<(Timer, Duration)>,
    /// Our first INVITE, with its APDUs.
    invite: Option<(Transaction, Vec<Vec<u8>>)>,
    /// Any other request of ours.
    request: Option<Transaction>,
    /// Their INVITE or re-INVITE.
    serving: Option<Transaction>,
    /// Their first INVITE, until it has its final response.
    invited: Option<Heard<'static>>,
    /// The latest RSeq of ours.
    reliable_responses: u32,
    order: requests::Order,
    session: session::Session,
    media: Description,
    /// The RSeq of the provisional response, theirs or ours, that made the first offer.
    early_offer: Option<u32>,
    /// Of a CANCEL, theirs or ours, that may have crossed the 2xx.
    cancel_apdus: Vec<Vec<u8>>,
    /// The far end has named our Info Package in Recv-Info.
    takes_package: bool,
    /// The far end marks the steps of an exchange of MESSAGE requests.
    marks_steps: bool,
    /// What the far end said when it did not know the dialog.
    disowning: String,
    has_delivered: bool,
    /// The far end has taken up our first request.
    has_responded: bool,
    /// A new connection was opened, and nothing has come since.
    has_redialled: bool,
    /// A clearing message is queued or sent, so nothing more is accepted.
    is_closing: bool,
    has_cleared: bool,
    /// The user has had the last event.
    is_released: bool,
    probe: Option<oneshot::Sender<Reach>>,
}

impl Dialog {
    fn new(id: ConnectionId, leg: Leg, stage: Stage, service: Service) -> Self {
        Self {
            id,
            leg,
            stage,
            service,
            queue: VecDeque::new(),
            delivery: Delivery::default(),
            told_delivered: 0,
            timers: Vec::new(),
            invite: None,
            request: None,
            serving: None,
            invited: None,
            reliable_responses: 0,
            order: Default::default(),
            session: Default::default(),
            media: Description::default(),
            early_offer: None,
            cancel_apdus: Vec::new(),
            takes_package: false,
            marks_steps: false,
            disowning: String::new(),
            has_delivered: false,
            has_responded: false,
            has_redialled: false,
            is_closing: false,
            has_cleared: false,
            is_released: false,
            probe: None,
        }
    }

    pub fn probe(cx: &mut Context, serial: u64, leg: Leg, reply: oneshot::Sender<Reach>) -> Self {
        // No dialog has this serial number, so the user knows no such connection.
        let mut dialog = Self::new(ConnectionId::Incoming(serial), leg, Stage::Probing, Service::default());
        dialog.probe = Some(reply);
        dialog.start_request(cx, Method::Options, Content::capabilities(&cx.settings));
        dialog
    }

    /// After the release, only a failure response to their INVITE may still wait for its ACK.
    pub fn is_over(&self) -> bool {
        self.is_released && self.serving.is_none()
    }

    pub fn deadline(&self) -> Option<Duration> {
        let invite = self.invite.as_ref().map(|(transaction, _)| transaction);
        let transactions = [invite, self.request.as_ref(), self.serving.as_ref()].into_iter().flatten();
        transactions.filter_map(Transaction::deadline).chain(self.timers.iter().map(|(_, due)| *due)).min()
    }

    pub fn expire(&mut self, cx: &mut Context) {
        let invite = self.invite.as_mut().map(|(transaction, _)| transaction);
        let mut clients = invite.into_iter().chain(self.request.as_mut());
        if let Some(method) = clients.find_map(|one| one.times_out(cx).then_some(one.method)) {
            return self.give_up(cx, &format!("answer to {method}"));
        }
        if self.serving.as_mut().is_some_and(|serving| serving.times_out(cx)) {
            return self.give_up(cx, if self.has_given_final_response() { "ACK" } else { "PRACK" });
        }
        while let Some(index) = self.timers.iter().position(|(_, due)| *due <= cx.now) {
            match self.timers.swap_remove(index).0 {
                Timer::OpenEarly => self.open_early(cx),
                Timer::Held => self.stop_holding(cx),
                Timer::NoEarlyDialog => self.drop_blocked(cx),
                Timer::Disowned => self.accept_disowning(cx),
                Timer::Cancelled => self.give_up(cx, "final response to a cancelled INVITE"),
                Timer::Refresh => self.queue.push_back(Pending::Refresh),
                Timer::SessionExpiry => self.let_session_expire(cx),
                Timer::Idle => self.release(cx),
            }
        }
        self.advance(cx);
    }

    fn release(&mut self, cx: &mut Context) {
        self.tell(cx, Event::Released(self.id));
        self.is_released = true;
        (self.invite, self.request) = (None, None);
        self.queue.clear();
        self.timers.clear();
    }

    fn tell(&self, cx: &mut Context, event: Event) {
        if !self.is_released && self.stage != Stage::Probing {
            cx.events.push_back(event);
        }
    }

    /// Tells the user that APDUs may have gone unread, so that no verdict rests on their absence.
    fn refuse(&self, cx: &mut Context, why: &str) {
        self.tell(cx, Event::Refused(self.id, tidy(why)));
    }

    fn doubt(&self, cx: &mut Context, doubt: Doubt, why: &str) {
        self.tell(cx, Event::Doubted(self.id, doubt, tidy(why)));
    }

    fn deliver(&mut self, cx: &mut Context, kind: MessageKind, label: String, body: Body) {
        let says_nothing = match kind {
            MessageKind::Facility | MessageKind::Progress => true,
            MessageKind::Disconnect => self.has_cleared,
            _ => false,
        };
        if says_nothing && body.apdus.is_empty() {
            return;
        }
        self.has_delivered |= !body.apdus.is_empty();
        cx.far_end.has_sent_apdus |= self.has_delivered;
        let message =
            Message { kind, apdus: body.apdus, findings: body.findings, label, ..Message::default() };
        self.tell(cx, Event::Received(self.id, message));
    }

    fn reply(&self, cx: &mut Context, request: &Heard, status: u16, content: Content) {
        cx.reply(request, status, &self.leg.tag, content);
    }

    fn start(&mut self, cx: &Context, timer: Timer, after: Duration) {
        self.stop(timer);
        self.timers.push((timer, cx.now + after));
    }

    fn start_unless_running(&mut self, cx: &Context, timer: Timer, after: Duration) {
        if !self.is_running(timer) {
            self.start(cx, timer, after);
        }
    }

    fn is_running(&self, timer: Timer) -> bool {
        self.timers.iter().any(|(running, _)| *running == timer)
    }

    fn stop(&mut self, timer: Timer) {
        self.timers.retain(|(running, _)| *running != timer);
    }

    fn is_caller(&self) -> bool {
        matches!(self.id, ConnectionId::Outgoing(_))
    }
}
