//! The carrier against itself, and against raw sockets that lose, repeat and split messages.

mod callee;
mod caller;
mod limits;
mod pairs;
mod settings;
mod streams;

use std::net::SocketAddr;
use std::time::Duration;

use tokio::net::UdpSocket;

use super::{Settings, open};
use crate::link::{Command, Link, Reach};
use crate::source::{File, Node, Problem};
use crate::wire::{ConnectionId, Event, Message, MessageKind, Opening, Service};

const OUT: ConnectionId = ConnectionId::Outgoing(7);
const ISI: &str = "Content-Type: application/TETRA_ISI\r\n";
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

async fn soon<T>(work: impl Future<Output = T>) -> T {
    tokio::time::timeout(Duration::from_secs(30), work).await.expect("nothing came")
}

/// The link's user.
struct User(Link);

impl User {
    fn address(&self) -> SocketAddr {
        self.0.local.unwrap()
    }

    fn command(&self, command: Command) {
        assert!(self.0.commands.send(command).is_ok());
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

    async fn probe(&self) -> Reach {
        let (reply, answer) = tokio::sync::oneshot::channel();
        self.command(Command::Probe(reply));
        soon(answer).await.unwrap()
    }

    async fn event(&mut self) -> Event {
        soon(self.0.events.recv()).await.unwrap()
    }

    async fn gets(&mut self, kind: MessageKind, apdus: &[&[u8]]) -> (ConnectionId, Message) {
        match self.event().await {
            Event::Received(on, message) if message.kind == kind && message.apdus == apdus => (on, message),
            other => panic!("expected {kind:?} with {apdus:?}, got {other:?}"),
        }
    }

    async fn is_released(&mut self, on: ConnectionId) {
        assert_eq!(self.event().await, Event::Released(on));
    }

    async fn is_refused(&mut self, text: &str) {
        let event = self.event().await;
        assert!(matches!(&event, Event::Refused(_, why) if why.contains(text)), "{event:?}");
    }

    async fn is_lost(&mut self, on: ConnectionId, text: &str) {
        let event = self.event().await;
        assert!(matches!(&event, Event::Lost(lost, why) if *lost == on && why.contains(text)), "{event:?}");
        self.is_released(on).await;
    }

    async fn hears_noise(&mut self, text: &str) {
        let event = self.event().await;
        assert!(matches!(&event, Event::Noise(what) if what.contains(text)), "{event:?}");
    }
}

/// A message as it was on the wire, read without the code under test.
#[derive(Clone, PartialEq)]
struct Raw {
    head: String,
    body: Vec<u8>,
}

impl Raw {
    fn new(octets: &[u8]) -> Self {
        let end = memchr::memmem::find(octets, b"\r\n\r\n").unwrap();
        Self { head: String::from_utf8(octets[..end].to_vec()).unwrap(), body: octets[end + 4..].to_vec() }
    }

    fn all(&self, name: &str) -> Vec<&str> {
        self.head.lines().filter_map(|line| line.strip_prefix(name)?.strip_prefix(": ")).collect()
    }

    fn get(&self, name: &str) -> &str {
        self.all(name).first().unwrap_or_else(|| panic!("no {name} in\n{}", self.head))
    }

    fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    /// A response to this request, from the far end whose tag is `far`.
    fn response(&self, status: &str, extra: &str, body: &[u8]) -> Vec<u8> {
        let [via, from, to, id, cseq] = ["Via", "From", "To", "Call-ID", "CSeq"].map(|name| self.get(name));
        let tag = if to.contains("tag=") || status.starts_with("100") { "" } else { ";tag=far" };
        let head =
            format!("SIP/2.0 {status}\r\nVia: {via}\r\nFrom: {from}\r\nTo: {to}{tag}\r\nCall-ID: {id}\r\n");
        with_body(&format!("{head}CSeq: {cseq}\r\n{extra}"), body)
    }
}

fn with_body(head: &str, body: &[u8]) -> Vec<u8> {
    let content_type = if body.is_empty() || head.contains("Content-Type") { "" } else { ISI };
    [format!("{head}{content_type}Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat()
}

/// The far end's view of a dialog.
#[derive(Clone)]
struct Party {
    to: String,
    call_id: String,
}

impl Party {
    fn calling(call_id: &str) -> Self {
        Self { to: "<sip:2000@tester>".into(), call_id: call_id.into() }
    }

    fn called_by(invite: &Raw) -> Self {
        Self { to: invite.get("From").into(), call_id: invite.get("Call-ID").into() }
    }

    fn answered_by(response: &Raw) -> Self {
        Self { to: response.get("To").into(), call_id: response.get("Call-ID").into() }
    }

    fn request(&self, method: &str, sequence: u32, extra: &str, body: &[u8]) -> Vec<u8> {
        let Self { to, call_id } = self;
        let head = format!(
            "{method} sip:2000@tester SIP/2.0\r\nVia: SIP/2.0/UDP far.invalid;rport;branch=z9hG4bK{sequence}\r\n\
             From: <sip:1000@far.invalid>;tag=far\r\nTo: {to}\r\nCall-ID: {call_id}\r\n\
             CSeq: {sequence} {method}\r\n{extra}"
        );
        with_body(&head, body)
    }
}

/// A far end that is a bare UDP socket.
struct Far {
    socket: UdpSocket,
    link: SocketAddr,
    seen: Vec<Raw>,
}

impl Far {
    async fn with_link(yaml: &str) -> (Self, User) {
        let socket = UdpSocket::bind("127.0.0.1:0").await.unwrap();
        let settings = settings(&format!("remote: {}\n{yaml}", socket.local_addr().unwrap()));
        let user = User(open(&settings, None).await.unwrap());
        (Self { socket, link: user.address(), seen: Vec::new() }, user)
    }

    /// A call from the link that has been answered.
    async fn in_call(yaml: &str, extra: &str) -> (Self, User, Raw) {
        let (mut far, mut user) = Self::with_link(yaml).await;
        user.call();
        let invite = far.gets("INVITE").await;
        far.send(invite.response("200 OK", extra, b"")).await;
        far.gets("ACK").await;
        user.gets(MessageKind::Connect, &[]).await;
        (far, user, invite)
    }

    async fn send(&self, octets: impl AsRef<[u8]>) {
        self.socket.send_to(octets.as_ref(), self.link).await.unwrap();
    }

    async fn any(&self) -> Raw {
        let mut buffer = vec![0; 65536];
        let length = soon(self.socket.recv(&mut buffer)).await.unwrap();
        Raw::new(&buffer[..length])
    }

    /// The next message that is no repeat, which shall start so. An empty 183 may come at any time.
    async fn gets(&mut self, start: &str) -> Raw {
        loop {
            let raw = self.any().await;
            let line = raw.head.strip_prefix("SIP/2.0 ").unwrap_or(&raw.head);
            if self.seen.contains(&raw) || (line.starts_with("183") && raw.body.is_empty() && start != "183")
            {
                continue;
            }
            assert!(line.starts_with(start), "expected {start}, got\n{}", raw.head);
            self.seen.push(raw.clone());
            return raw;
        }
    }

    /// Waits for a repeat, with nothing new before it.
    async fn gets_again(&self, earlier: &Raw) {
        loop {
            let raw = self.any().await;
            assert!(self.seen.contains(&raw), "expected a repeat, got\n{}", raw.head);
            if raw == *earlier {
                return;
            }
        }
    }

    /// Shows that the link has taken all that was sent, and has sent nothing new.
    async fn is_idle(&mut self) {
        self.send(Party::calling(&format!("idle{}", self.seen.len())).request("OPTIONS", 1, "", b"")).await;
        assert_eq!(self.gets("200").await.get("CSeq"), "1 OPTIONS");
    }
}
