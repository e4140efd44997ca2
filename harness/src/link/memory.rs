//! A carrier with no sockets and no clock, for runs on virtual time.

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use crate::wire::{ConnectionId, Event, Message, MessageKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum End {
    Tester,
    Iut,
}

impl End {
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
