//! What a call does with the messages of its user.

use super::{Call, Shared, State};
use crate::link::pss1::timers::Timer;
use crate::wire::pss1::elements::Channel;
use crate::wire::pss1::{self, CallReference, Context, MessageType, Q931};
use crate::wire::{ConnectionId, Event, Message, MessageKind};

impl Call {
    pub fn outgoing(id: ConnectionId, reference: CallReference, setup: Message, shared: &mut Shared) -> Self {
        let mut call = Self::new(id, reference, setup);
        call.delivery.messages = 1;
        call.enter(State::Null, Some(Timer::FreeChannel), shared);
        call.seize(shared);
        call
    }

    /// Sends the SETUP, unless it has to wait for a channel.
    pub fn seize(&mut self, shared: &mut Shared) {
        if !self.has_bearer() || shared.channels.propose(self.reference).is_some() {
            self.send_setup(shared);
        }
    }

    pub(super) fn send_setup(&mut self, shared: &mut Shared) {
        let Some(setup) = &self.setup else { return };
        // Only preferred, so that a collision costs no call.
        let channel = shared.channels.of(self.reference).map(|number| Channel { number, exclusive: false });
        if self.transmit(MessageType::SETUP, setup, channel, shared) {
            self.enter(State::Initiated, Some(Timer::T303), shared);
        } else {
            self.finish(shared);
        }
    }

    pub fn send(&mut self, message: Message, shared: &mut Shared) {
        if self.is_clearing() || !self.is_known_to_user() {
            return;
        }
        // FACILITY needs a signalling path, which the first response makes (EN 300 392-3-2 6.5.1.3 note 4).
        let has_path =
            !matches!(self.state, State::Null | State::Initiated) && !self.awaits(Timer::Acceptance);
        let withdraws = message.kind == MessageKind::Disconnect && self.held.is_empty();
        if !has_path && (!withdraws || self.state == State::Null) {
            return self.held.push_back(message);
        }
        let forced = pss1::forced_type(&message);
        let kind = forced.unwrap_or_else(|| self.usual_type(message.kind));
        if kind == MessageType::FACILITY && message.apdus.is_empty() && forced.is_none() {
            return;
        }
        let answers_setup = matches!(kind, MessageType::RELEASE_COMPLETE | MessageType::CALL_PROCEEDING);
        if self.state == State::Present && !answers_setup {
            self.proceed(shared);
        }
        let channel = self.granted(shared).filter(|_| kind == MessageType::CALL_PROCEEDING);
        if !self.transmit(kind, &message, channel, shared) {
            if !kind.clears() {
                return;
            }
            self.transmit(kind, &Message::default(), None, shared);
        }
        self.note_sent(kind, shared);
    }

    /// A message that the state does not allow would be thrown away unread, so its APDUs go in a FACILITY.
    fn usual_type(&self, kind: MessageKind) -> MessageType {
        let unalerted = matches!(self.state, State::Present | State::IncomingProceeding);
        let unanswered = unalerted || self.state == State::Received;
        match kind {
            MessageKind::Disconnect if self.state == State::Present => MessageType::RELEASE_COMPLETE,
            MessageKind::Disconnect if self.has_bearer() => MessageType::DISCONNECT,
            MessageKind::Disconnect => MessageType::RELEASE,
            MessageKind::Connect if unanswered => MessageType::CONNECT,
            MessageKind::Alerting if unalerted && self.has_bearer() => MessageType::ALERTING,
            MessageKind::Progress if unanswered && self.has_bearer() => MessageType::PROGRESS,
            _ => MessageType::FACILITY,
        }
    }

    fn note_sent(&mut self, kind: MessageType, shared: &mut Shared) {
        match (kind, self.state) {
            (MessageType::RELEASE_COMPLETE, _) => self.finish(shared),
            (MessageType::RELEASE, _) => self.enter(State::ReleaseRequest, Some(Timer::T308), shared),
            (MessageType::DISCONNECT, _) => self.enter(State::DisconnectRequest, Some(Timer::T305), shared),
            (MessageType::CALL_PROCEEDING, State::Present) => {
                self.enter(State::IncomingProceeding, None, shared)
            }
            (MessageType::ALERTING, State::IncomingProceeding) => self.enter(State::Received, None, shared),
            (MessageType::CONNECT, State::IncomingProceeding | State::Received) if self.has_bearer() => {
                self.enter(State::ConnectRequest, Some(Timer::T313), shared);
            }
            (MessageType::CONNECT, State::IncomingProceeding) => self.enter(State::Active, None, shared),
            _ => {}
        }
    }

    pub(super) fn send_held(&mut self, shared: &mut Shared) {
        for message in std::mem::take(&mut self.held) {
            if !self.is_over() {
                self.send(message, shared);
            }
        }
    }

    /// Accepts an incoming call as far as its channel.
    pub(super) fn proceed(&mut self, shared: &mut Shared) {
        let channel = self.granted(shared).map(Channel::element);
        shared.emit(self.reference, MessageType::CALL_PROCEEDING, channel.into_iter().collect());
        self.enter(State::IncomingProceeding, None, shared);
    }

    pub(super) fn granted(&self, shared: &Shared) -> Option<Channel> {
        shared.channels.of(self.reference).map(|number| Channel { number, exclusive: true })
    }

    /// False if the message cannot be sent, which its user is then told.
    fn transmit(
        &self,
        kind: MessageType,
        message: &Message,
        channel: Option<Channel>,
        shared: &mut Shared,
    ) -> bool {
        let split_long_apdus = shared.config.split_long_apdus;
        let context = Context { kind, opening: &self.opening, channel, split_long_apdus };
        let frames = pss1::compose(message, &context).and_then(|elements| {
            let whole = Q931::new(self.reference, kind, elements);
            pss1::segment(&whole, shared.config.longest_frame(), pss1::least_segments(message))
                .ok_or_else(|| "it is too long even for eight segments".into())
        });
        match frames {
            Ok(frames) => shared.outbox.extend(frames),
            Err(why) => {
                shared.events.push_back(Event::Refused(self.id, format!("the {kind} cannot be sent: {why}")));
                return false;
            }
        }
        true
    }
}
