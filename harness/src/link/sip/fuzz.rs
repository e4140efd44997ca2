//! What the carrier does with a far end's octets, for a fuzzer.

use std::net::SocketAddr;
use std::time::Duration;

use super::agent::Agent;
use super::heard::Heard;
use super::network::{Addresses, Hop, Output};
use super::settings::Settings;
use crate::wire::{Event, Message, MessageKind};

/// Gives `octets` to an end as a datagram and as a stream, and lets it answer and clear what they open.
pub(crate) fn fuzz(octets: &[u8]) {
    let [near, far] = [1, 2].map(|host| SocketAddr::from(([192, 0, 2, host], 5060)));
    let mut agent = Agent::new(Settings::default(), Addresses::between(near, far), 0);
    for hop in [Hop { listener: 0, far, stream: None }, agent.cx.network.open(0, far)] {
        agent.receive(Duration::ZERO, hop, octets);
    }
    for event in std::mem::take(&mut agent.cx.events) {
        if let Event::Received(connection, Message { apdus, .. }) = event {
            agent.send(
                Duration::ZERO,
                connection,
                Message { kind: MessageKind::Connect, apdus, ..Message::default() },
            );
        }
    }
    agent.tick(Duration::from_secs(60));
    for output in agent.cx.network.outputs {
        if let Output::Send(hop, sent) = output {
            assert_eq!(hop.far.ip(), far.ip(), "a message has steered the dialog to another host");
            if let Ok(heard) = Heard::in_datagram(&sent, hop) {
                heard.body(&agent.cx.settings).expect("a body of ours can be read");
            }
        }
    }
}
