//! The Q.931 entity of one link: its calls by reference, and what belongs to no call.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::time::Duration;

use super::call::{Call, Shared, State};
use super::channels::Channels;
use super::config::Config;
use super::timers::Timer;
use crate::wire::pss1::elements::{CALL_STATE, CHANNEL_IDENTIFICATION, Cause, Channel, RESTART_INDICATOR};
use crate::wire::pss1::{CallReference, Element, MessageType, Q931};
use crate::wire::{ConnectionId, Event, Message, MessageKind};

const HIGHEST_REFERENCE: u16 = 0x7fff;

pub(super) struct Exchange {
    pub shared: Shared,
    /// By the reference of the messages that we send.
    calls: BTreeMap<CallReference, Call>,
    references: BTreeMap<ConnectionId, CallReference>,
    deadlines: BTreeSet<(Duration, CallReference)>,
    waiting_for_channel: VecDeque<CallReference>,
    last_reference: u16,
    incoming_so_far: u64,
}

impl Exchange {
    pub fn new(config: Config) -> Self {
        let channels = Channels::new(config.channels.clone(), config.side);
        let (outbox, events) = (VecDeque::new(), VecDeque::new());
        Self {
            last_reference: config.reference_seed,
            shared: Shared { config, now: Duration::ZERO, channels, outbox, events, deliveries: Vec::new() },
            calls: BTreeMap::new(),
            references: BTreeMap::new(),
            deadlines: BTreeSet::new(),
            waiting_for_channel: VecDeque::new(),
            incoming_so_far: 0,
        }
    }

    pub fn send(&mut self, id: ConnectionId, message: Message) {
        if let Some(reference) = self.references.get(&id) {
            self.with_call(*reference, |call, shared| {
                call.delivery.messages += 1;
                call.send(message, shared);
            });
        } else if message.kind == MessageKind::Setup && matches!(id, ConnectionId::Outgoing(_)) {
            let Some(reference) = self.next_reference() else {
                let refused = Event::Refused(id, "every call reference is in use".into());
                return self.shared.events.extend([refused, Event::Released(id)]);
            };
            let call = Call::outgoing(id, reference, message, &mut self.shared);
            if call.awaits(Timer::FreeChannel) {
                self.waiting_for_channel.push_back(reference);
            }
            self.keep(reference, call);
        }
        self.serve_waiting();
    }

    pub fn abandon(&mut self, id: ConnectionId) {
        let Some(reference) = self.references.get(&id) else { return };
        self.with_call(*reference, |call, shared| {
            let told = shared.events.len();
            call.dismiss(Cause::NORMAL, shared);
            call.finish(shared);
            shared.events.truncate(told);
        });
        self.serve_waiting();
    }

    pub fn receive(&mut self, message: &Q931) {
        let reference = message.reference.reversed();
        if reference.value == 0 {
            self.receive_global(message);
        } else if self.calls.contains_key(&reference) {
            self.with_call(reference, |call, shared| call.receive(message, shared));
        } else if message.kind == MessageType::SETUP && reference.to_originator {
            self.incoming_so_far += 1;
            let call =
                Call::incoming(ConnectionId::Incoming(self.incoming_so_far), message, &mut self.shared);
            self.keep(reference, call);
        } else {
            self.receive_stray(message);
        }
        self.serve_waiting();
    }

    /// Q.931 5.8.3.2.
    fn receive_stray(&mut self, message: &Q931) {
        let reference = message.reference.reversed();
        let cause = match message.kind {
            MessageType::SETUP | MessageType::RELEASE_COMPLETE => return,
            MessageType::STATUS if matches!(message.first(CALL_STATE), Some([state]) if state & 0x3f == 0) => {
                return;
            }
            MessageType::STATUS => Cause::WRONG_STATE,
            MessageType::STATUS_ENQUIRY => {
                return self.shared.emit_status(reference, Cause::STATUS_ENQUIRY_ANSWERED, State::Null);
            }
            _ => Cause::INVALID_CALL_REFERENCE,
        };
        self.shared.emit(reference, MessageType::RELEASE_COMPLETE, vec![Cause::local(cause)]);
    }

    /// Restart (Q.931 5.5).
    fn receive_global(&mut self, message: &Q931) {
        let listed = message.all(CHANNEL_IDENTIFICATION).flat_map(Channel::listed);
        let holders = listed.filter_map(|channel| self.shared.channels.holder(channel.number));
        let concerned: Vec<_> = match message.first(RESTART_INDICATOR) {
            Some([class]) if class & 0x07 != 0 => self.calls.keys().copied().collect(),
            _ => holders.collect(),
        };
        match message.kind {
            MessageType::RESTART => {
                for reference in concerned {
                    self.with_call(reference, |call, shared| call.lose("the far end sent RESTART", shared));
                }
                let echoed = restarted(message);
                self.shared.emit(message.reference.reversed(), MessageType::RESTART_ACKNOWLEDGE, echoed);
            }
            MessageType::RESTART_ACKNOWLEDGE => {
                for reference in concerned {
                    self.with_call(reference, |call, shared| {
                        if call.awaits(Timer::T316) {
                            call.finish(shared);
                        }
                    });
                }
            }
            MessageType::STATUS_ENQUIRY => {
                self.shared.emit_status(
                    message.reference.reversed(),
                    Cause::STATUS_ENQUIRY_ANSWERED,
                    State::Null,
                );
            }
            _ => {}
        }
    }

    /// Ends every call. Messages may have been lost, so no verdict could be trusted if they went on.
    pub fn lose_all(&mut self, why: &str) {
        self.shared.outbox.clear();
        self.waiting_for_channel.clear();
        for reference in Vec::from_iter(self.calls.keys().copied()) {
            self.with_call(reference, |call, shared| {
                call.dismiss(Cause::TEMPORARY_FAILURE, shared);
                call.lose(why, shared);
            });
        }
    }

    pub fn knows(&self, id: ConnectionId) -> bool {
        self.references.contains_key(&id)
    }

    pub fn deadline(&self) -> Option<Duration> {
        self.deadlines.first().map(|(deadline, _)| *deadline)
    }

    pub fn tick(&mut self) {
        while let Some(&(deadline, reference)) = self.deadlines.first()
            && deadline <= self.shared.now
        {
            self.with_call(reference, Call::expire);
        }
        self.serve_waiting();
    }

    fn next_reference(&mut self) -> Option<CallReference> {
        // Counting on, rather than reusing the lowest, keeps a late message from meeting a new call.
        (0..HIGHEST_REFERENCE).find_map(|_| {
            self.last_reference = self.last_reference % HIGHEST_REFERENCE + 1;
            let reference = CallReference { value: self.last_reference, to_originator: false };
            (!self.calls.contains_key(&reference)).then_some(reference)
        })
    }

    fn serve_waiting(&mut self) {
        while !self.waiting_for_channel.is_empty() && self.shared.channels.first_free().is_some() {
            let Some(reference) = self.waiting_for_channel.pop_front() else { return };
            self.with_call(reference, |call, shared| {
                if call.awaits(Timer::FreeChannel) {
                    call.seize(shared);
                }
            });
        }
    }

    /// Every change to a call goes through here, which keeps the indexes true.
    fn with_call(&mut self, reference: CallReference, change: impl FnOnce(&mut Call, &mut Shared)) {
        let Some(mut call) = self.calls.remove(&reference) else { return };
        if let Some(deadline) = call.deadline() {
            self.deadlines.remove(&(deadline, reference));
        }
        change(&mut call, &mut self.shared);
        self.keep(reference, call);
    }

    fn keep(&mut self, reference: CallReference, mut call: Call) {
        if call.is_over() {
            self.references.remove(&call.id);
            return self.shared.channels.free(reference);
        }
        self.deadlines.extend(call.deadline().map(|deadline| (deadline, reference)));
        self.shared.deliveries.extend(call.take_delivery().map(|delivery| (call.id, delivery)));
        self.references.insert(call.id, reference);
        self.calls.insert(reference, call);
    }
}

/// What acknowledges a RESTART: its channels, as many as fit one frame, and its indicator (Q.931 3.4.2).
fn restarted(restart: &Q931) -> Vec<Element> {
    const ROOM_FOR_CHANNELS: usize = 250;
    let mut used = 0;
    let channels = restart.all(CHANNEL_IDENTIFICATION).take_while(|content| {
        used += 2 + content.len();
        used <= ROOM_FOR_CHANNELS
    });
    let class = restart.first(RESTART_INDICATOR).and_then(|content| content.get(..1));
    let indicator = class.map(|class| Element::new(RESTART_INDICATOR, class));
    channels.map(|content| Element::new(CHANNEL_IDENTIFICATION, content)).chain(indicator).collect()
}
