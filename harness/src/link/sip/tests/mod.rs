//! The carrier against itself, and against far ends that lose, repeat and split messages. What needs
//! no socket runs on virtual time.

mod bench;
mod callee;
mod caller;
mod digest;
mod forks;
mod limits;
mod live;
mod offers;
mod pairs;
mod paths;
mod raw;
mod settings;
mod streams;
mod tls;

use std::net::{SocketAddr, UdpSocket};
use std::time::Duration;

use tokio::sync::oneshot;

use super::Settings;
use crate::link::{Command, Reach};
use crate::source::{File, Node, Problem};
use crate::wire::{ConnectionId, Doubt, Event, Message, MessageKind, Opening, Service};
use bench::{Far, Virtual};
use live::Live;
use raw::{ISI, Party, Raw};

/// For anything that a test waits for.
const PATIENCE: Duration = Duration::from_secs(30);
const OUT: ConnectionId = ConnectionId::Outgoing(7);
/// Retransmits soon, and never gives up.
const BRISK: &str = "t1: 20ms\ntimeout: 1m\n";
/// No timer runs out, so the test alone decides the order of things.
const STILL: &str = "t1: 1m\ntimeout: 1m\n";

fn read_settings(yaml: &str) -> Result<Settings, Problem> {
    Node::parse(&File::new("profile.yaml", yaml))?.read()
}

fn settings(yaml: &str) -> Settings {
    read_settings(yaml).unwrap()
}

/// One end of a link, on sockets or on virtual time.
trait End {
    fn command(&self, command: Command);

    fn any_event(&mut self) -> Event;

    fn doubts(&mut self, kind: Doubt, text: &str) {
        let mut events = std::iter::repeat_with(|| self.any_event());
        let event = events.find(|event| !matches!(event, Event::Delivered(..))).unwrap();
        assert!(
            matches!(&event, Event::Doubted(_, one, why) if *one == kind && why.contains(text)),
            "{event:?}"
        );
    }

    fn wait_for(&self, answer: oneshot::Receiver<Reach>) -> Reach;

    /// The next one that is not about delivery, and no doubt.
    fn event(&mut self) -> Event {
        std::iter::repeat_with(|| self.any_event())
            .find(|event| !matches!(event, Event::Delivered(..) | Event::Doubted(..)))
            .unwrap()
    }

    fn open(&self, on: ConnectionId, service: Service, [calling, called]: [&str; 2], apdu: &[u8]) {
        let opening = Some(Opening { service, calling: calling.into(), called: called.into() });
        let message =
            Message { kind: MessageKind::Setup, opening, apdus: vec![apdu.into()], ..Message::default() };
        self.command(Command::Send(on, message));
    }

    fn call(&self) {
        self.open(OUT, Service::Call, ["2000", "1000"], b"setup");
    }

    fn send(&self, on: ConnectionId, kind: MessageKind, apdus: &[&[u8]]) {
        let apdus = apdus.iter().map(|apdu| apdu.to_vec()).collect();
        self.command(Command::Send(on, Message { kind, apdus, ..Message::default() }));
    }

    fn start_probe(&self) -> oneshot::Receiver<Reach> {
        let (reply, answer) = oneshot::channel();
        self.command(Command::Probe(reply));
        answer
    }

    fn probe(&self) -> Reach {
        self.wait_for(self.start_probe())
    }

    fn gets(&mut self, kind: MessageKind, apdus: &[&[u8]]) -> (ConnectionId, Message) {
        match self.event() {
            Event::Received(on, message) if message.kind == kind && message.apdus == apdus => (on, message),
            other => panic!("expected {kind:?} with {apdus:?}, got {other:?}"),
        }
    }

    fn is_released(&mut self, on: ConnectionId) {
        assert_eq!(self.event(), Event::Released(on));
    }

    fn is_refused(&mut self, text: &str) {
        let event = self.event();
        assert!(matches!(&event, Event::Refused(_, why) if why.contains(text)), "{event:?}");
    }

    fn is_lost(&mut self, on: ConnectionId, text: &str) {
        let event = self.event();
        assert!(matches!(&event, Event::Lost(lost, why) if *lost == on && why.contains(text)), "{event:?}");
        self.is_released(on);
    }

    fn hears_noise(&mut self, text: &str) {
        let event = self.event();
        assert!(matches!(&event, Event::Noise(what) if what.contains(text)), "{event:?}");
    }
}
