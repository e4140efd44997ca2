//! Two stacks joined in memory, for runs on virtual time.

use std::net::{Ipv4Addr, SocketAddr};
use std::sync::atomic::{AtomicU16, Ordering};
use std::time::Duration;

use super::config::Config;
use super::settings::{DEFAULT_PORT, Settings, Side};
use super::stack::Stack;
use crate::link::memory::{Joined, Medium};
use crate::link::{Impairment, Path, Tap};

/// The link that the tester's `settings` describe, whatever their addresses.
pub(crate) fn in_memory(
    settings: &Settings,
    impairment: Impairment,
    tap: Option<Tap>,
) -> impl Medium + use<> {
    let tester = settings.towards_builtin(None);
    let ends = [&tester, &tester.mirrored()];
    let stacks = ends.map(|end| {
        let mut stack = Stack::new(Config { virtual_time: true, ..Config::new(end) });
        stack.attach(Duration::ZERO);
        stack
    });
    let paths = match tester.uses_lapd() {
        true => ends.map(|end| Path::Lapd { from_network_side: end.side == Side::Network }),
        false => new_connection(),
    };
    Joined::new(stacks, paths, impairment, tap)
}

/// Both ways of a TCP connection of its own, between two addresses kept for documentation.
fn new_connection() -> [Path; 2] {
    // Wireshark gives none of these ports to another protocol.
    const TESTER_PORTS: std::ops::Range<u16> = 61_000..64_000;
    static MADE: AtomicU16 = AtomicU16::new(0);
    let port = TESTER_PORTS.start + MADE.fetch_add(1, Ordering::Relaxed) % TESTER_PORTS.len() as u16;
    let address = |host, port| SocketAddr::from((Ipv4Addr::new(192, 0, 2, host), port));
    let (tester, iut) = (address(1, port), address(2, DEFAULT_PORT));
    [Path::Tcp { from: tester, to: iut }, Path::Tcp { from: iut, to: tester }]
}
