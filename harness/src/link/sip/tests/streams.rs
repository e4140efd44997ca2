//! TCP against a raw socket, and TLS.

use std::sync::{Arc, Mutex};

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpSocket, TcpStream};

use super::*;
use crate::link::{Path, Tap};
use MessageKind::{Connect, Disconnect, Facility, Progress, Setup};

struct Peer(BufReader<TcpStream>);

impl Peer {
    async fn accept(listener: &TcpListener) -> Self {
        Self(BufReader::new(soon(listener.accept()).await.unwrap().0))
    }

    async fn send(&mut self, octets: impl AsRef<[u8]>) {
        self.0.write_all(octets.as_ref()).await.unwrap();
    }

    async fn gets(&mut self, start: &str) -> Raw {
        let mut head = Vec::new();
        while !head.ends_with(b"\r\n\r\n") {
            assert_ne!(soon(self.0.read_until(b'\n', &mut head)).await.unwrap(), 0);
        }
        let mut raw = Raw::new(&head);
        raw.body.resize(raw.get("Content-Length").parse().unwrap(), 0);
        soon(self.0.read_exact(&mut raw.body)).await.unwrap();
        assert!(raw.head.starts_with(start), "expected {start}, got\n{}", raw.head);
        raw
    }
}

async fn called() -> (TcpListener, Peer, User, Raw) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let yaml = format!("{BRISK}transport: tcp\nremote: {}", listener.local_addr().unwrap());
    let user = User(open(&settings(&yaml), None).await.unwrap());
    user.call();
    let mut peer = Peer::accept(&listener).await;
    let invite = peer.gets("INVITE").await;
    (listener, peer, user, invite)
}

#[tokio::test]
async fn messages_may_be_split_joined_and_mixed_with_keep_alives() {
    let heard = Arc::new(Mutex::new(Vec::new()));
    let link_octets = heard.clone();
    let tap: Tap = Arc::new(move |packet| link_octets.lock().unwrap().push(packet));
    let mut user = User(open(&settings(&format!("{STILL}transport: tcp")), Some(tap)).await.unwrap());
    let socket = TcpStream::connect(user.address()).await.unwrap();
    socket.set_nodelay(true).unwrap();
    let inward = Path::Tcp { from: socket.local_addr().unwrap(), to: user.address() };
    let mut peer = Peer(BufReader::new(socket));

    peer.send("\r\n\r\n").await;
    assert_eq!(soon(peer.0.read_u16()).await.unwrap(), 0x0d0a);
    let invite = Party::calling("call").request("INVITE", 1, "", b"\0\r\n\r\nl: 9\r\n");
    for octet in &invite {
        peer.send([*octet]).await;
        tokio::task::yield_now().await;
    }
    let (id, _) = user.gets(Setup, &[b"\0\r\n\r\nl: 9\r\n"]).await;
    let party = Party::answered_by(&peer.gets("SIP/2.0 183").await);
    let joined =
        [party.request("INFO", 2, "", b"a"), b"\r\n".into(), party.request("BYE", 7, "", b"b")].concat();
    peer.send(&joined).await;
    user.gets(Facility, &[b"a"]).await;
    user.gets(Disconnect, &[b"b"]).await;
    user.is_released(id).await;

    let heard = heard.lock().unwrap();
    let tapped: Vec<u8> =
        heard.iter().filter(|one| one.path == inward).flat_map(|one| one.payload.clone()).collect();
    assert_eq!(tapped, [b"\r\n\r\n".to_vec(), invite, joined].concat());
}

#[tokio::test]
async fn nothing_is_repeated_on_a_connection_or_taken_for_a_repeat() {
    let (_listener, mut peer, mut user, invite) = called().await;
    tokio::time::sleep(Duration::from_millis(100)).await;
    for _ in 0..2 {
        peer.send(invite.response("183 Session Progress", "", b"same")).await;
        user.gets(Progress, &[b"same"]).await;
    }
    peer.send(invite.response("200 OK", "", b"")).await;
    peer.gets("ACK").await;
}

#[tokio::test]
async fn a_call_outlives_its_connection_but_not_the_far_end() {
    let (listener, mut peer, mut user, invite) = called().await;
    peer.send(invite.response("200 OK", "", b"")).await;
    peer.gets("ACK").await;
    user.gets(Connect, &[]).await;
    drop(peer);
    let mut peer = Peer::accept(&listener).await;
    user.send(OUT, Facility, &[b"apdu"]);
    let info = peer.gets("INFO").await;
    peer.send(info.response("200 OK", "", b"reply")).await;
    user.gets(Facility, &[b"reply"]).await;
    drop((listener, peer));
    user.is_lost(OUT, "check that the IUT is").await;
}

#[tokio::test]
async fn a_connection_that_closes_or_speaks_rubbish_loses_the_call_at_once() {
    let (_listener, peer, mut user, _) = called().await;
    drop(peer);
    user.is_lost(OUT, "closed the connection").await;

    let endless = format!("SIP/2.0 200 OK\r\nSubject: {}", "x".repeat(17_000));
    for (rubbish, why) in [
        ("HTTP/1.1 400 Bad Request\r\n", "not SIP: `HTTP/1.1 400"),
        ("\x15\x03\x03", "not SIP: `\\x15\\x03\\x03`"),
        ("SIP/2.0 200 OK\r\nContent-Length: -1\r\n\r\n", "Content-Length is `-1`"),
        ("SIP/2.0 200 OK\r\nl: 18446744073709551615\r\n\r\n", "more than 16384 octets"),
        (&endless, "more than 16384 octets"),
    ] {
        let (_listener, mut peer, mut user, _) = called().await;
        peer.send(rubbish).await;
        user.hears_noise(why).await;
        user.is_lost(OUT, why).await;
    }
}

#[tokio::test]
async fn a_closed_port_is_unreachable() {
    let bound = TcpSocket::new_v4().unwrap();
    bound.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let yaml = format!("{STILL}transport: tcp\nremote: {}", bound.local_addr().unwrap());
    let mut user = User(open(&settings(&yaml), None).await.unwrap());
    assert!(matches!(user.probe().await, Reach::Unreachable(why) if why.contains("cannot connect")));
    user.call();
    user.is_lost(OUT, "cannot connect").await;
}

#[tokio::test]
async fn dropping_the_link_sends_what_was_asked_and_closes_the_connection() {
    let (_listener, mut peer, mut user, invite) = called().await;
    peer.send(invite.response("200 OK", "", b"")).await;
    user.gets(Connect, &[]).await;
    user.send(OUT, Disconnect, &[]);
    drop(user);
    peer.gets("ACK").await;
    peer.gets("BYE").await;
    assert_eq!(soon(peer.0.read(&mut [0])).await.unwrap(), 0);
}

#[tokio::test]
async fn tls_verifies_the_server_by_default_and_the_client_on_request() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["lab", "other"] {
        let mut authority = CertificateParams::default();
        authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        let authority = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
        let key = KeyPair::generate().unwrap();
        let leaf =
            CertificateParams::new(["swmi.example".into()]).unwrap().signed_by(&key, &authority).unwrap();
        std::fs::write(folder.path().join(format!("{name}-ca.pem")), authority.pem()).unwrap();
        std::fs::write(folder.path().join(format!("{name}.pem")), leaf.pem() + &key.serialize_pem()).unwrap();
    }
    let link = async |more: String| {
        let name = folder.path().join("profile.yaml").display().to_string();
        let profile = File::new(name, &format!("{STILL}transport: tls\n{more}"));
        User(open(&Node::parse(&profile).unwrap().read().unwrap(), None).await.unwrap())
    };
    let (open_to_all, choosy) = ("", "require_client_certificate: true");
    let trusting = "ca: lab-ca.pem, server_name: swmi.example";
    for (server, client, failure) in [
        (open_to_all, trusting.into(), None),
        (open_to_all, "verify: false".into(), None),
        (open_to_all, "server_name: swmi.example".into(), Some("invalid peer certificate")),
        (open_to_all, "ca: other-ca.pem, server_name: swmi.example".into(), Some("invalid peer certificate")),
        (open_to_all, "ca: lab-ca.pem".into(), Some("not valid for name")),
        (choosy, format!("{trusting}, certificate: lab.pem"), None),
        (choosy, format!("{trusting}, certificate: other.pem"), Some("broke")),
        (choosy, trusting.into(), Some("broke")),
    ] {
        let mut iut = link(format!("tls: {{ ca: lab-ca.pem, certificate: lab.pem, {server} }}")).await;
        let mut tester = link(format!("remote: {}\ntls: {{ {client} }}", iut.address())).await;
        match (tester.probe().await, failure) {
            (Reach::Answered, None) => pairs::converse(&mut iut, &mut tester, 0, Service::Call).await,
            (Reach::Unreachable(why), Some(text)) if why.contains(text) => iut.hears_noise("handshake").await,
            (reach, _) => panic!("{client}: {reach:?}"),
        }
    }
}
