//! Two agents joined in memory, for runs on virtual time.

use std::net::SocketAddr;
use std::time::Duration;

use super::agent::Agent;
use super::network::{Addresses, Hop, Output};
use super::settings::{Settings, Transport};
use crate::link::memory::{Joined, Machine, Medium};
use crate::link::{Impairment, Path};
use crate::wire::{ConnectionId, Event, Message};

/// The link that the tester's `settings` describe, between two addresses kept for documentation.
pub(crate) fn in_memory(settings: &Settings, impairment: Impairment) -> impl Medium + use<> {
    join(Linked::pair(settings.clone(), settings.mirrored()), settings.transport, impairment)
}

pub(super) fn join<M: Machine>(ends: [M; 2], transport: Transport, impairment: Impairment) -> Joined<M> {
    let [tester, iut] = addresses();
    let path = |from, to| match transport {
        Transport::Udp => Path::Udp { from, to },
        Transport::Tcp | Transport::Tls => Path::Tcp { from, to },
    };
    Joined::new(ends, [path(tester, iut), path(iut, tester)], impairment, None)
}

fn addresses() -> [SocketAddr; 2] {
    [1, 2].map(|host| SocketAddr::from(([192, 0, 2, host], 5060)))
}

/// An agent, and its way to the other.
pub(super) struct Linked {
    agent: Agent,
    hop: Hop,
}

impl Linked {
    /// The tester's end, and the IUT's.
    pub fn pair(tester: Settings, iut: Settings) -> [Self; 2] {
        let end = |settings, near, far, seed| {
            let mut agent = Agent::new(settings, Addresses::between(near, far), seed);
            // Over TCP, the one connection stands from the start.
            let hop = agent.cx.network.reach(0, far);
            Self { agent, hop }
        };
        let [near, far] = addresses();
        [end(tester, near, far, 1 << 32), end(iut, far, near, 2 << 32)]
    }
}

impl Machine for Linked {
    fn send(&mut self, now: Duration, connection: ConnectionId, message: Message) {
        self.agent.send(now, connection, message);
    }

    fn receive(&mut self, now: Duration, frame: &[u8]) {
        self.agent.receive(now, self.hop, frame);
    }

    fn tick(&mut self, now: Duration) {
        self.agent.tick(now);
    }

    fn deadline(&self) -> Option<Duration> {
        self.agent.deadline()
    }

    fn poll_frame(&mut self, _: Duration) -> Option<Vec<u8>> {
        std::iter::from_fn(|| self.agent.cx.network.outputs.pop_front()).find_map(|output| match output {
            Output::Send(_, octets) => Some(octets),
            Output::Dial(_) | Output::Close(_) => None,
        })
    }

    fn poll_event(&mut self) -> Option<Event> {
        self.agent.cx.events.pop_front()
    }
}
