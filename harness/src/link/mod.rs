//! Carriers: they move [`Message`]s between two SwMIs. Tester and reference SwMI use the same ones.

mod impairment;
pub(crate) mod memory;
pub(crate) mod pss1;
pub(crate) mod sip;
pub(crate) mod upper_tester;

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::SystemTime;

use tokio::sync::{mpsc, oneshot};

pub(crate) use impairment::Impairment;

use crate::wire::{ConnectionId, Event, Message, MessageKind};

/// Events that may wait for the link's user. Beyond it the link stops reading, so a flood costs no memory.
const WAITING_EVENTS: usize = 1024;

/// The user's end of a live carrier. Dropping it stops the carrier and frees its sockets.
pub(crate) struct Link {
    pub commands: mpsc::UnboundedSender<Command>,
    pub events: mpsc::Receiver<Event>,
    /// Where the carrier listens, for a far end that must be told.
    pub local: Option<SocketAddr>,
}

/// The carrier's end of a [`Link`].
pub(crate) struct Port {
    pub commands: mpsc::UnboundedReceiver<Command>,
    pub events: mpsc::Sender<Event>,
}

impl Link {
    pub fn new(local: Option<SocketAddr>) -> (Self, Port) {
        let (command_sender, commands) = mpsc::unbounded_channel();
        let (events, event_receiver) = mpsc::channel(WAITING_EVENTS);
        (Self { commands: command_sender, events: event_receiver, local }, Port { commands, events })
    }

    /// Clears the connection that `event` opens, if it opens one.
    pub fn turn_away(&self, event: &Event) {
        if let Event::Received(connection, Message { opening: Some(_), .. }) = event {
            let clearing = Message { kind: MessageKind::Disconnect, ..Message::default() };
            self.commands.send(Command::Send(*connection, clearing)).ok();
        }
    }
}

pub(crate) enum Command {
    /// The far end gets a connection's messages in the order given. One for a connection that has
    /// ended is dropped.
    Send(ConnectionId, Message),
    /// Forgets a connection whose far end does not finish clearing it. No event follows.
    Abandon(ConnectionId),
    /// Asks whether the far end is there, without making a call.
    Probe(oneshot::Sender<Reach>),
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    Answered,
    /// Nothing says that it is absent, but it did not answer. The text says what to check.
    Silent(String),
    /// Likewise, when it is surely absent.
    Unreachable(String),
}

/// Receives what a carrier puts on the wire and takes from it, for `traffic.pcapng`.
pub(crate) type Tap = Arc<dyn Fn(Packet) + Send + Sync>;

#[derive(Clone, Debug)]
pub(crate) struct Packet {
    pub time: SystemTime,
    pub path: Path,
    pub payload: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Path {
    Udp {
        from: SocketAddr,
        to: SocketAddr,
    },
    /// The next octets of a stream; with TLS, before encryption.
    Tcp {
        from: SocketAddr,
        to: SocketAddr,
    },
    /// A frame from its address field on, without FCS.
    Lapd {
        from_network_side: bool,
    },
}
