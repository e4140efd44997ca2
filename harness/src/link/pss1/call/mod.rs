//! One call or call-independent connection, on either side (Q.931 clause 5, as a PINX uses it).

mod receive;
mod send;

use std::collections::VecDeque;
use std::time::Duration;

use super::channels::Channels;
use super::config::Config;
use super::timers::Timer;
use crate::wire::pss1::elements::{CALL_STATE, Cause, Channel, RESTART_INDICATOR};
use crate::wire::pss1::{CallReference, Element, MessageType, Q931};
use crate::wire::{ConnectionId, Delivery, Event, Message, Opening, Service};

/// What all calls of a link share.
pub(super) struct Shared {
    pub config: Config,
    pub now: Duration,
    pub channels: Channels,
    /// Messages and segments for the layer below.
    pub outbox: VecDeque<Vec<u8>>,
    pub events: VecDeque<Event>,
    /// They hold once the layer below has delivered what is in the outbox.
    pub deliveries: Vec<(ConnectionId, Delivery)>,
}

impl Shared {
    pub fn emit(&mut self, reference: CallReference, kind: MessageType, elements: Vec<Element>) {
        self.outbox.push_back(Q931::new(reference, kind, elements).emit());
    }

    pub fn emit_status(&mut self, reference: CallReference, cause: u8, state: State) {
        let elements = vec![Cause::local(cause), Element::new(CALL_STATE, [state as u8])];
        self.emit(reference, MessageType::STATUS, elements);
    }
}

/// Numbered as in the Call state element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    Null = 0,
    Initiated = 1,
    OutgoingProceeding = 3,
    Delivered = 4,
    Present = 6,
    Received = 7,
    ConnectRequest = 8,
    IncomingProceeding = 9,
    Active = 10,
    DisconnectRequest = 11,
    ReleaseRequest = 19,
    OverlapReceiving = 25,
}

pub(super) struct Call {
    pub id: ConnectionId,
    /// As in the messages that we send.
    reference: CallReference,
    opening: Opening,
    /// `Null` with a timer waits for a channel, or for its restart; without one, the call is over.
    state: State,
    timer: Option<(Duration, Timer)>,
    /// Whether the running timer has expired once already.
    repeated: bool,
    /// Ours until it has had a response; theirs until its number is complete.
    setup: Option<Message>,
    /// What our user sent before there was a signalling path for it.
    held: VecDeque<Message>,
    /// Whether an APDU has come, so that the ISI of the far end has seen the call.
    heard: bool,
    /// Whether our user has been told that the far end clears.
    cleared: bool,
    /// Of our user's messages: how many there have been, and how long the SETUP took to be answered.
    pub delivery: Delivery,
    told_delivered: u64,
}

impl Call {
    fn new(id: ConnectionId, reference: CallReference, setup: Message) -> Self {
        Self {
            id,
            reference,
            opening: setup.opening.clone().unwrap_or_default(),
            state: State::Null,
            timer: None,
            repeated: false,
            setup: Some(setup),
            held: VecDeque::new(),
            heard: false,
            cleared: false,
            delivery: Delivery::default(),
            told_delivered: 0,
        }
    }

    pub fn deadline(&self) -> Option<Duration> {
        self.timer.map(|(deadline, _)| deadline)
    }

    pub fn is_over(&self) -> bool {
        self.state == State::Null && self.timer.is_none()
    }

    pub fn awaits(&self, timer: Timer) -> bool {
        self.timer.is_some_and(|(_, running)| running == timer)
    }

    /// Once all of our user's messages have gone down, and a SETUP has had its response.
    pub fn take_delivery(&mut self) -> Option<Delivery> {
        let is_through = self.held.is_empty() && !matches!(self.state, State::Null | State::Initiated);
        (is_through && self.told_delivered < self.delivery.messages).then(|| {
            self.told_delivered = self.delivery.messages;
            Delivery { round_trip: self.delivery.round_trip.take(), ..self.delivery }
        })
    }

    fn has_bearer(&self) -> bool {
        self.opening.service == Service::Call
    }

    fn is_clearing(&self) -> bool {
        matches!(self.state, State::DisconnectRequest | State::ReleaseRequest)
    }

    /// False for an incoming call whose number is still incomplete, and after `Released`.
    fn is_known_to_user(&self) -> bool {
        self.state != State::OverlapReceiving && !self.awaits(Timer::T316)
    }

    fn enter(&mut self, state: State, timer: Option<Timer>, shared: &Shared) {
        let wait = |timer: Timer| match timer.is_grace() && shared.config.virtual_time {
            true => Duration::ZERO,
            false => timer.duration(),
        };
        (self.state, self.repeated) = (state, false);
        self.timer = timer.map(|timer| (shared.now + wait(timer), timer));
    }

    /// Ends the call here, with nothing sent.
    pub fn finish(&mut self, shared: &mut Shared) {
        if self.is_known_to_user() {
            shared.events.push_back(Event::Released(self.id));
        }
        self.enter(State::Null, None, shared);
    }

    /// Ends the call because the carrier failed. Nothing is sent.
    pub fn lose(&mut self, why: &str, shared: &mut Shared) {
        // Once the far end has begun to clear, nothing more was to come.
        if self.is_known_to_user() && !self.cleared {
            shared.events.push_back(Event::Lost(self.id, why.into()));
        }
        self.finish(shared);
    }

    /// Makes the far end forget the call, whatever its state (Q.931 5.8.4).
    pub fn dismiss(&self, cause: u8, shared: &mut Shared) {
        if self.state != State::Null {
            shared.emit(self.reference, MessageType::RELEASE_COMPLETE, vec![Cause::local(cause)]);
        }
    }

    pub fn expire(&mut self, shared: &mut Shared) {
        let Some((_, timer)) = self.timer else { return };
        let seconds = timer.duration().as_secs();
        let expired = || vec![Cause::local(Cause::TIMER_EXPIRED)];
        match timer {
            Timer::FirstResponse => self.proceed(shared),
            Timer::T302 => self.present(shared),
            Timer::Acceptance => {
                self.timer = None;
                self.send_held(shared);
            }
            Timer::FreeChannel => {
                let why = "every B-channel is in use; run fewer jobs, or list more `channels` under `pss1:`";
                shared.events.push_back(Event::Refused(self.id, why.into()));
                self.finish(shared);
            }
            Timer::T303 if !self.repeated => {
                self.send_setup(shared);
                self.repeated = true;
            }
            Timer::T303 => {
                self.dismiss(Cause::TIMER_EXPIRED, shared);
                let why = format!("SETUP was sent twice, {seconds} s apart, and got no response (T303)");
                self.lose(&format!("{why}; check that the far end speaks PSS1"), shared);
            }
            Timer::T310 | Timer::T313 => {
                let missing = match timer {
                    Timer::T310 => "nothing followed CALL PROCEEDING",
                    _ => "CONNECT was not acknowledged",
                };
                shared
                    .events
                    .push_back(Event::Lost(self.id, format!("{missing} within {seconds} s ({timer:?})")));
                self.cleared = true;
                shared.emit(self.reference, MessageType::DISCONNECT, expired());
                self.enter(State::DisconnectRequest, Some(Timer::T305), shared);
            }
            Timer::T305 | Timer::T308 if !self.repeated => {
                shared.emit(self.reference, MessageType::RELEASE, expired());
                self.enter(State::ReleaseRequest, Some(Timer::T308), shared);
                self.repeated = timer == Timer::T308;
            }
            Timer::T308 => {
                self.lose("RELEASE was sent twice, and got no RELEASE COMPLETE (T308)", shared);
                self.restart_channel(shared);
            }
            Timer::T316 if !self.repeated => {
                self.restart_channel(shared);
                self.repeated = true;
            }
            _ => self.finish(shared),
        }
    }

    /// Keeps a channel of unknown state out of use until the far end has freed it (Q.931 5.5).
    fn restart_channel(&mut self, shared: &mut Shared) {
        const INDICATED_CHANNELS: u8 = 0x80;
        let Some(number) = shared.channels.of(self.reference) else { return };
        let channel = Channel { number, exclusive: true }.element();
        let elements = vec![channel, Element::new(RESTART_INDICATOR, [INDICATED_CHANNELS])];
        shared.emit(CallReference { value: 0, to_originator: false }, MessageType::RESTART, elements);
        self.enter(State::Null, Some(Timer::T316), shared);
    }
}
