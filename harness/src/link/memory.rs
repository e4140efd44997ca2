//! Carriers with no sockets and no clock, for runs on virtual time.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::time::{Duration, SystemTime};

use super::{Impairment, Packet, Path, Tap};
use crate::wire::{ConnectionId, Event, Message, MessageKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum End {
    Tester,
    Iut,
}

impl End {
    const BOTH: [Self; 2] = [Self::Tester, Self::Iut];

    pub fn other(self) -> Self {
        match self {
            Self::Tester => Self::Iut,
            Self::Iut => Self::Tester,
        }
    }
}

/// Both ends of a carrier, joined in memory.
pub(crate) trait Medium {
    fn send(&mut self, now: Duration, from: End, connection: ConnectionId, message: Message);

    /// Runs the timers that are due, and returns the next event with the end that gets it.
    fn poll(&mut self, now: Duration) -> Option<(End, Event)>;

    /// When a timer next falls due.
    fn deadline(&self) -> Option<Duration> {
        None
    }

    /// If not, [`Event::Delivered`] says when a message has arrived.
    fn delivers_at_once(&self) -> bool {
        true
    }
}

/// Hands each message over as it is.
#[derive(Default)]
pub(crate) struct Direct {
    /// The connections on which an end may still send, as that end names them.
    open: BTreeSet<(End, ConnectionId)>,
    events: VecDeque<(End, Event)>,
}

impl Medium for Direct {
    fn send(&mut self, _now: Duration, from: End, near: ConnectionId, mut message: Message) {
        let far = match near {
            ConnectionId::Outgoing(number) => ConnectionId::Incoming(number),
            ConnectionId::Incoming(number) => ConnectionId::Outgoing(number),
        };
        let ends = [(from.other(), far), (from, near)];
        let kind = message.kind;
        if kind == MessageKind::Setup {
            self.open.extend(ends);
        }
        if !self.open.contains(&(from, near)) {
            return;
        }
        message.details.clear();
        self.events.push_back((from.other(), Event::Received(far, message)));
        if kind == MessageKind::Disconnect {
            self.open.remove(&(from, near));
            self.events.extend(ends.map(|(end, connection)| (end, Event::Released(connection))));
        }
    }

    fn poll(&mut self, _now: Duration) -> Option<(End, Event)> {
        // Clearing messages may cross, as on a real link; nothing follows `Released`.
        let (end, event) = self.events.pop_front()?;
        if let Event::Released(released) = event {
            self.open.remove(&(end, released));
            self.events.retain(|(to, later)| {
                *to != end
                    || !matches!(later, Event::Received(on, _) | Event::Released(on) if *on == released)
            });
        }
        Some((end, event))
    }
}

/// One end of a carrier: octets and the time in; octets, events and a deadline out.
pub(crate) trait Machine {
    fn send(&mut self, now: Duration, connection: ConnectionId, message: Message);

    /// Takes what the far end's [`Self::poll_frame`] gave.
    fn receive(&mut self, now: Duration, frame: &[u8]);

    /// Runs the timers that are due.
    fn tick(&mut self, now: Duration);

    fn deadline(&self) -> Option<Duration>;

    fn poll_frame(&mut self, now: Duration) -> Option<Vec<u8>>;

    fn poll_event(&mut self) -> Option<Event>;
}

/// Two machines on a simulated network.
pub(crate) struct Joined<M> {
    /// Indexed by [`End`].
    machines: [M; 2],
    /// Where the tap sees each end's frames go.
    paths: [Path; 2],
    impairment: Impairment,
    /// By when each arrives and when it was sent, with its sender.
    under_way: BTreeMap<(Duration, usize), (End, Vec<u8>)>,
    copies: usize,
    tap: Option<Tap>,
    started: SystemTime,
}

impl<M: Machine> Joined<M> {
    /// The tester's machine and path come first.
    pub fn new(machines: [M; 2], paths: [Path; 2], impairment: Impairment, tap: Option<Tap>) -> Self {
        Self {
            machines,
            paths,
            impairment,
            under_way: BTreeMap::new(),
            copies: 0,
            tap,
            started: SystemTime::now(),
        }
    }

    /// Puts one frame on its way, if one waits. Nothing else passes between the ends.
    fn dispatch(&mut self, now: Duration, from: End) -> bool {
        let Some(payload) = self.machines[from as usize].poll_frame(now) else { return false };
        for delay in self.impairment.delays() {
            self.copies += 1;
            self.under_way.insert((now + delay, self.copies), (from, payload.clone()));
        }
        true
    }

    fn deliver(&mut self, now: Duration) -> bool {
        let Some(first) = self.under_way.first_entry().filter(|first| first.key().0 <= now) else {
            return false;
        };
        let (from, payload) = first.remove();
        self.machines[from.other() as usize].receive(now, &payload);
        if let Some(tap) = &self.tap {
            tap(Packet { time: self.started + now, path: self.paths[from as usize], payload });
        }
        true
    }
}

impl<M: Machine> Medium for Joined<M> {
    fn send(&mut self, now: Duration, from: End, connection: ConnectionId, message: Message) {
        self.machines[from as usize].send(now, connection, message);
    }

    fn poll(&mut self, now: Duration) -> Option<(End, Event)> {
        // One frame at a time, so that a user reacts to each message before the next arrives.
        loop {
            let event =
                End::BOTH.into_iter().find_map(|end| Some((end, self.machines[end as usize].poll_event()?)));
            if event.is_some() {
                return event;
            }
            if !self.deliver(now) && !End::BOTH.into_iter().any(|end| self.dispatch(now, end)) {
                self.deadline().filter(|deadline| *deadline <= now)?;
                self.machines.iter_mut().for_each(|machine| machine.tick(now));
            }
        }
    }

    fn deadline(&self) -> Option<Duration> {
        self.machines
            .iter()
            .filter_map(M::deadline)
            .chain(self.under_way.keys().next().map(|(due, _)| *due))
            .min()
    }

    fn delivers_at_once(&self) -> bool {
        false
    }
}
