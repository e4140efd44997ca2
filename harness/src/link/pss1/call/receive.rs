//! What a call does with the messages of the far end.
//!
//! An APDU is handed over whichever message brings it and whatever the state: judging it is the
//! user's business.

use super::{Call, Shared, State};
use crate::link::pss1::timers::Timer;
use crate::wire::pss1::elements::{CALL_STATE, CAUSE, CHANNEL_IDENTIFICATION, FACILITY, SENDING_COMPLETE};
use crate::wire::pss1::elements::{Cause, Channel};
use crate::wire::pss1::{Element, MessageType, Q931};
use crate::wire::{ConnectionId, Event, MessageKind};

/// The causes (Q.850) by which the far end says that it did not get as far as reading the APDUs.
fn refusal(cause: Cause) -> Option<String> {
    let meaning = match cause.value {
        1 => "unallocated number; check `iut.number`",
        2 | 3 => "no route to the called number; check `iut.number`",
        28 => "invalid number format; check `iut.number`",
        6 | 44 | 82 => "the B-channel is not available; check `channels` under `pss1:`",
        34 => "no B-channel is free",
        57 | 58 | 65 => "the bearer capability is not offered",
        95 => "invalid message",
        96 => "a mandatory information element is missing",
        97 | 98 => "the message type is not implemented",
        99 => "an information element is not implemented",
        100 => "an information element is invalid",
        101 => "the message does not fit the call's state",
        _ => return None,
    };
    Some(format!("cause {}, {meaning}", cause.value))
}

fn cause_of(message: &Q931) -> Option<Cause> {
    message.first(CAUSE).and_then(Cause::parse)
}

fn channel_of(message: &Q931) -> Option<Channel> {
    Channel::listed(message.first(CHANNEL_IDENTIFICATION)?).next()
}

impl Call {
    /// The call is over at once if there is no channel for it.
    pub fn incoming(id: ConnectionId, setup: &Q931, shared: &mut Shared) -> Self {
        let mut call = Self::new(id, setup.reference.reversed(), setup.to_message());
        call.heard = true;
        if !call.has_bearer() {
            call.present(shared);
        } else if let Err(cause) = shared.channels.grant(call.reference, channel_of(setup)) {
            shared.emit(call.reference, MessageType::RELEASE_COMPLETE, vec![Cause::local(cause)]);
            shared.events.push_back(Event::Noise(format!(
                "a SETUP was refused for want of a B-channel (cause {cause})"
            )));
        } else if setup.first(SENDING_COMPLETE).is_some() {
            call.present(shared);
        } else {
            let channel = call.granted(shared).map(Channel::element);
            shared.emit(call.reference, MessageType::SETUP_ACKNOWLEDGE, channel.into_iter().collect());
            call.enter(State::OverlapReceiving, Some(Timer::T302), shared);
        }
        call
    }

    /// Hands the SETUP to our user.
    pub(super) fn present(&mut self, shared: &mut Shared) {
        if let Some(setup) = self.setup.take() {
            self.opening = setup.opening.clone().unwrap_or_default();
            shared.events.push_back(Event::Received(self.id, setup));
        }
        match self.state {
            State::OverlapReceiving => self.proceed(shared),
            _ => self.enter(State::Present, Some(Timer::FirstResponse), shared),
        }
    }

    pub fn receive(&mut self, message: &Q931, shared: &mut Shared) {
        if let Some((due, timer @ Timer::T303)) = self.timer {
            self.delivery.round_trip = Some((shared.now + timer.duration()).saturating_sub(due));
        }
        match message.kind {
            // A repeat, after the far end's T303.
            MessageType::SETUP => {}
            MessageType::STATUS_ENQUIRY => {
                shared.emit_status(self.reference, Cause::STATUS_ENQUIRY_ANSWERED, self.state);
            }
            _ if self.state == State::Null => {}
            MessageType::STATUS => self.receive_status(message, shared),
            _ if self.state == State::OverlapReceiving => self.receive_in_overlap(message, shared),
            kind if kind.clears() => self.receive_clearing(message, shared),
            _ => self.receive_other(message, shared),
        }
    }

    fn receive_in_overlap(&mut self, message: &Q931, shared: &mut Shared) {
        if let (MessageType::INFORMATION, Some(setup)) = (message.kind, &mut self.setup) {
            const LONGEST_NUMBER: usize = 32;
            message.continue_number(setup);
            let may_grow =
                setup.opening.as_ref().is_some_and(|opening| opening.called.len() < LONGEST_NUMBER);
            if may_grow && message.first(SENDING_COMPLETE).is_none() && message.first(FACILITY).is_none() {
                return self.enter(State::OverlapReceiving, Some(Timer::T302), shared);
            }
        }
        self.present(shared);
        self.receive(message, shared);
    }

    fn receive_other(&mut self, q931: &Q931, shared: &mut Shared) {
        let message = q931.to_message();
        let unalerted = matches!(self.state, State::Initiated | State::OutgoingProceeding);
        let unanswered = unalerted || self.state == State::Delivered;
        let has_apdus = !message.apdus.is_empty();
        let (state, timer) = match q931.kind {
            MessageType::SETUP_ACKNOWLEDGE | MessageType::CALL_PROCEEDING
                if self.state == State::Initiated =>
            {
                if q931.kind == MessageType::SETUP_ACKNOWLEDGE {
                    shared.emit(
                        self.reference,
                        MessageType::INFORMATION,
                        vec![Element::new(SENDING_COMPLETE, [])],
                    );
                }
                let timer = if self.has_bearer() { Timer::T310 } else { Timer::Acceptance };
                (State::OutgoingProceeding, (!has_apdus).then_some(timer))
            }
            MessageType::ALERTING if unalerted => (State::Delivered, None),
            MessageType::PROGRESS | MessageType::FACILITY if unalerted => (State::OutgoingProceeding, None),
            MessageType::PROGRESS if unanswered => (State::Delivered, None),
            MessageType::CONNECT if unanswered => {
                shared.emit(self.reference, MessageType::CONNECT_ACKNOWLEDGE, Vec::new());
                (State::Active, None)
            }
            MessageType::CONNECT_ACKNOWLEDGE if self.state == State::ConnectRequest => (State::Active, None),
            kind => {
                if has_apdus {
                    self.heard = true;
                    shared.events.push_back(Event::Received(self.id, message));
                } else if let Some(cause) = self.objection(kind) {
                    shared.emit_status(self.reference, cause, self.state);
                }
                return;
            }
        };
        if unanswered && self.has_bearer() {
            let number =
                channel_of(q931).map(|channel| channel.number).or(shared.channels.of(self.reference));
            number.into_iter().for_each(|number| shared.channels.agree(self.reference, number));
        }
        self.setup = None;
        self.heard |= has_apdus;
        self.enter(state, timer, shared);
        if has_apdus || message.kind != MessageKind::Facility {
            shared.events.push_back(Event::Received(self.id, message));
        }
        self.send_held(shared);
    }

    /// The cause for a STATUS in answer to a message that changed nothing (Q.931 5.8.4).
    fn objection(&self, kind: MessageType) -> Option<u8> {
        match kind {
            // It may have crossed our clearing message.
            _ if self.is_clearing() => None,
            MessageType::CALL_PROCEEDING if self.state == State::OutgoingProceeding => None,
            MessageType::ALERTING
            | MessageType::CONNECT
            | MessageType::CALL_PROCEEDING
            | MessageType::SETUP_ACKNOWLEDGE => Some(Cause::WRONG_STATE),
            MessageType::FACILITY
            | MessageType::PROGRESS
            | MessageType::NOTIFY
            | MessageType::INFORMATION
            | MessageType::CONNECT_ACKNOWLEDGE => None,
            _ => Some(Cause::UNKNOWN_MESSAGE),
        }
    }

    fn receive_clearing(&mut self, q931: &Q931, shared: &mut Shared) {
        let mut message = q931.to_message();
        let (kind, cause) = (q931.kind, cause_of(q931));
        let starts_clearing = !self.is_clearing();
        if starts_clearing {
            let is_first = if self.state == State::Initiated { "yes" } else { "no" };
            message.details.insert("pss1.first_response".into(), is_first.into());
        }
        if starts_clearing && message.apdus.is_empty() {
            if cause.is_some_and(|cause| cause.value == Cause::INVALID_CALL_REFERENCE) {
                let why =
                    format!("the far end no longer knows the call ({kind}, cause 81); it may have restarted");
                shared.events.push_back(Event::Lost(self.id, why));
                self.cleared = true;
            } else if let Some(why) = cause.and_then(refusal).filter(|_| !self.heard) {
                shared
                    .events
                    .push_back(Event::Refused(self.id, format!("SETUP was answered by {kind} with {why}")));
                self.cleared = true;
            }
        }
        let crosses = kind == MessageType::DISCONNECT && self.state == State::DisconnectRequest;
        let is_news = !self.cleared && (starts_clearing || crosses);
        if is_news || !message.apdus.is_empty() {
            if std::mem::replace(&mut self.cleared, true) {
                message.kind = MessageKind::Facility;
            }
            shared.events.push_back(Event::Received(self.id, message));
        }
        match (kind, self.state) {
            (MessageType::DISCONNECT, State::ReleaseRequest) => {}
            (MessageType::DISCONNECT, _) => {
                shared.emit(self.reference, MessageType::RELEASE, Vec::new());
                self.enter(State::ReleaseRequest, Some(Timer::T308), shared);
            }
            // Two RELEASEs that cross need no answer (Q.931 5.3.5).
            (MessageType::RELEASE, state) if state != State::ReleaseRequest => {
                shared.emit(self.reference, MessageType::RELEASE_COMPLETE, Vec::new());
                self.finish(shared);
            }
            _ => self.finish(shared),
        }
    }

    fn receive_status(&mut self, status: &Q931, shared: &mut Shared) {
        let forgotten =
            matches!(status.first(CALL_STATE), Some([state]) if state & 0x3f == State::Null as u8);
        // After causes 99 and 100 the rest of the message was acted on.
        let spoils_apdus =
            |cause: &Cause| !matches!(cause.value, 99 | 100) || cause.diagnostic == Some(FACILITY);
        let refused = cause_of(status).filter(spoils_apdus).and_then(refusal);
        if let Some(why) = refused.filter(|_| !self.is_clearing() && self.is_known_to_user()) {
            shared
                .events
                .push_back(Event::Refused(self.id, format!("a message was answered by STATUS with {why}")));
        } else if forgotten && !self.is_clearing() {
            return self.lose("the far end no longer knows the call (STATUS); it may have restarted", shared);
        }
        if forgotten {
            self.finish(shared);
        }
    }
}
