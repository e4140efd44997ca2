//! Two Q.931 entities joined in memory, for runs on virtual time.

use std::net::{Ipv4Addr, SocketAddr};
use std::sync::atomic::{AtomicU16, Ordering};
use std::time::{Duration, SystemTime};

use super::settings::{ALL_CHANNELS, DEFAULT_PORT, Side};
use super::stack::{Config, Stack};
use crate::link::memory::{End, Medium};
use crate::link::{Packet, Path, Tap};
use crate::wire::{ConnectionId, Event, Message};

const ENDS: [End; 2] = [End::Tester, End::Iut];

/// The tap sees TPKT on a TCP connection of its own, between two addresses kept for documentation.
pub(crate) struct InMemory {
    /// Indexed by [`End`], like `addresses`.
    stacks: [Stack; 2],
    addresses: [SocketAddr; 2],
    tap: Option<Tap>,
    started: SystemTime,
}

impl InMemory {
    pub fn new(tap: Option<Tap>) -> Self {
        // Wireshark gives none of these ports to another protocol.
        const TESTER_PORTS: std::ops::Range<u16> = 61_000..64_000;
        static MADE: AtomicU16 = AtomicU16::new(0);
        let port = TESTER_PORTS.start + MADE.fetch_add(1, Ordering::Relaxed) % TESTER_PORTS.len() as u16;
        let stack = |side| {
            let mut stack = Stack::new(Config {
                lapd: false,
                side,
                channels: ALL_CHANNELS.collect(),
                split_long_apdus: true,
                virtual_time: true,
                reference_seed: 0,
            });
            stack.attach(Duration::ZERO);
            stack
        };
        let address = |host, port| SocketAddr::from((Ipv4Addr::new(192, 0, 2, host), port));
        Self {
            stacks: [Side::User, Side::Network].map(stack),
            addresses: [address(1, port), address(2, DEFAULT_PORT)],
            tap,
            started: SystemTime::now(),
        }
    }

    /// Carries one packet, if one waits.
    fn carry(&mut self, now: Duration, from: End) -> bool {
        let Some(payload) = self.stacks[from as usize].poll_frame(now) else { return false };
        let to = from.other() as usize;
        self.stacks[to].receive(now, &payload);
        if let Some(tap) = &self.tap {
            let path = Path::Tcp { from: self.addresses[from as usize], to: self.addresses[to] };
            tap(Packet { time: self.started + now, path, payload });
        }
        true
    }
}

impl Medium for InMemory {
    fn send(&mut self, now: Duration, from: End, connection: ConnectionId, message: Message) {
        self.stacks[from as usize].send(now, connection, message);
    }

    fn poll(&mut self, now: Duration) -> Option<(End, Event)> {
        // One packet at a time, so that a user reacts to each message before the next arrives.
        loop {
            let event = ENDS.into_iter().find_map(|end| Some((end, self.stacks[end as usize].poll_event()?)));
            if event.is_some() {
                return event;
            }
            if !ENDS.into_iter().any(|end| self.carry(now, end)) {
                self.deadline().filter(|deadline| *deadline <= now)?;
                self.stacks.iter_mut().for_each(|stack| stack.tick(now));
            }
        }
    }

    fn deadline(&self) -> Option<Duration> {
        self.stacks.iter().filter_map(Stack::deadline).min()
    }
}
