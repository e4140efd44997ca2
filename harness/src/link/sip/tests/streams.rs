//! TCP against a raw socket.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use super::*;
use crate::link::{Path, Tap};
use MessageKind::{Connect, Disconnect, Facility, Progress, Setup};

pub(super) struct Peer(BufReader<TcpStream>);

impl Peer {
    fn new(socket: TcpStream) -> Self {
        socket.set_read_timeout(Some(PATIENCE)).unwrap();
        Self(BufReader::new(socket))
    }

    pub fn connect(address: SocketAddr) -> Self {
        Self::new(TcpStream::connect(address).unwrap())
    }

    fn accept(listener: &TcpListener) -> Self {
        socket2::SockRef::from(listener).set_read_timeout(Some(PATIENCE)).unwrap();
        Self::new(listener.accept().unwrap().0)
    }

    pub fn send(&mut self, octets: impl AsRef<[u8]>) {
        self.0.get_mut().write_all(octets.as_ref()).unwrap();
    }

    pub fn gets(&mut self, start: &str) -> Raw {
        let mut head = Vec::new();
        while !head.ends_with(b"\r\n\r\n") {
            assert_ne!(self.0.read_until(b'\n', &mut head).unwrap(), 0);
        }
        let mut raw = Raw::new(&head);
        raw.body.resize(raw.get("Content-Length").parse().unwrap(), 0);
        self.0.read_exact(&mut raw.body).unwrap();
        assert!(raw.head.starts_with(start), "expected {start}, got\n{}", raw.head);
        raw
    }
}

fn called() -> (TcpListener, Peer, Live, Raw) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let yaml = format!("{BRISK}transport: tcp\nremote: {}", listener.local_addr().unwrap());
    let user = Live::new(&yaml);
    user.call();
    let mut peer = Peer::accept(&listener);
    let invite = peer.gets("INVITE");
    (listener, peer, user, invite)
}

#[test]
fn messages_may_be_split_joined_and_mixed_with_keep_alives() {
    let heard = Arc::new(Mutex::new(Vec::new()));
    let link_octets = heard.clone();
    let tap: Tap = Arc::new(move |packet| link_octets.lock().unwrap().push(packet));
    let mut user = Live::start(&settings(&format!("{STILL}transport: tcp")), Some(tap)).unwrap();
    let socket = TcpStream::connect(user.address()).unwrap();
    socket.set_nodelay(true).unwrap();
    let inward = Path::Tcp { from: socket.local_addr().unwrap(), to: user.address() };
    let mut peer = Peer::new(socket);

    peer.send("\r\n\r\n");
    let mut pong = [0; 2];
    peer.0.read_exact(&mut pong).unwrap();
    assert_eq!(&pong, b"\r\n");
    let invite = Party::calling("call").request("INVITE", 1, "", b"\0\r\n\r\nl: 9\r\n");
    for octet in &invite {
        peer.send([*octet]);
        std::thread::sleep(Duration::from_micros(200));
    }
    let (id, _) = user.gets(Setup, &[b"\0\r\n\r\nl: 9\r\n"]);
    let party = Party::answered_by(&peer.gets("SIP/2.0 183"));
    let joined =
        [party.request("INFO", 2, "", b"a"), b"\r\n".into(), party.request("BYE", 7, "", b"b")].concat();
    peer.send(&joined);
    user.gets(Facility, &[b"a"]);
    user.gets(Disconnect, &[b"b"]);
    user.is_released(id);

    let heard = heard.lock().unwrap();
    let tapped: Vec<u8> =
        heard.iter().filter(|one| one.path == inward).flat_map(|one| one.payload.clone()).collect();
    assert_eq!(tapped, [b"\r\n\r\n".to_vec(), invite, joined].concat());
}

#[test]
fn no_request_is_repeated_on_a_connection_but_a_provisional_response_may_be() {
    let (_listener, mut peer, mut user, invite) = called();
    std::thread::sleep(Duration::from_millis(100));
    for _ in 0..2 {
        peer.send(invite.response("183 Session Progress", "", b"same"));
    }
    peer.send(invite.response("200 OK", "", b""));
    peer.gets("ACK");
    user.gets(Progress, &[b"same"]);
    user.gets(Connect, &[]);
}

#[test]
fn who_listens_on_udp_takes_a_call_over_tcp_too() {
    let mut user = Live::new(STILL);
    let mut peer = Peer::connect(user.address());
    peer.send(Party::calling("call").request("INVITE", 1, "", b"setup"));
    let (id, _) = user.gets(Setup, &[b"setup"]);
    user.send(id, Facility, &[b"apdu"]);
    peer.gets("SIP/2.0 183");
    assert!(peer.gets("INFO").get("Via").starts_with("SIP/2.0/TCP "));
}

#[test]
fn after_a_reset_the_answer_may_come_on_a_new_connection() {
    let (_listener, mut peer, mut user, invite) = called();
    peer.send(invite.response("183 Session Progress", "", b"early"));
    user.gets(Progress, &[b"early"]);
    socket2::SockRef::from(peer.0.get_ref()).set_linger(Some(Duration::ZERO)).unwrap();
    drop(peer);
    user.doubts(Doubt::Course, "broke");
    let mut peer = Peer::connect(user.address());
    peer.send(invite.response("200 OK", "", b"connect"));
    user.gets(Connect, &[b"connect"]);
}

#[test]
fn messages_name_the_advertised_address() {
    for (advertised, port) in [("192.0.2.7:5070", Some(5070)), ("192.0.2.7", None)] {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let remote = listener.local_addr().unwrap();
        let user = Live::new(&format!("{STILL}transport: tcp\nremote: {remote}\nadvertise: {advertised}"));
        user.call();
        let invite = Peer::accept(&listener).gets("INVITE");
        let shown = format!("192.0.2.7:{}", port.unwrap_or(user.address().port()));
        assert!(
            ["Via", "From", "Contact"].iter().all(|name| invite.get(name).contains(&shown)),
            "{}",
            invite.head
        );
        assert!(invite.text().contains("c=IN IP4 192.0.2.7\r\n"));
    }
}

#[test]
fn a_call_outlives_its_connection_but_not_the_far_end() {
    let (listener, mut peer, mut user, invite) = called();
    peer.send(invite.response("200 OK", "", b""));
    peer.gets("ACK");
    user.gets(Connect, &[]);
    drop(peer);
    let mut peer = Peer::accept(&listener);
    user.send(OUT, Facility, &[b"apdu"]);
    let info = peer.gets("INFO");
    peer.send(info.response("200 OK", "", b"reply"));
    user.gets(Facility, &[b"reply"]);
    drop((listener, peer));
    user.is_lost(OUT, "check that the IUT is");
}

#[test]
fn a_connection_that_closes_or_speaks_rubbish_loses_the_call_at_once() {
    let (_listener, peer, mut user, _) = called();
    drop(peer);
    user.is_lost(OUT, "closed the connection");

    let endless = format!("SIP/2.0 200 OK\r\nSubject: {}", "x".repeat(17_000));
    for (rubbish, why) in [
        ("HTTP/1.1 400 Bad Request\r\n", "not SIP: `HTTP/1.1 400"),
        ("\x15\x03\x03", "not SIP: `\\x15\\x03\\x03`"),
        ("SIP/2.0 200 OK\r\nContent-Length: -1\r\n\r\n", "Content-Length is `-1`"),
        ("SIP/2.0 200 OK\r\nl: 18446744073709551615\r\n\r\n", "more than 16384 octets"),
        (&endless, "more than 16384 octets"),
    ] {
        let (_listener, mut peer, mut user, _) = called();
        peer.send(rubbish);
        user.hears_noise(why);
        user.is_lost(OUT, why);
    }
}

#[test]
fn a_closed_port_is_unreachable() {
    let bound = tokio::net::TcpSocket::new_v4().unwrap();
    bound.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let yaml = format!("{STILL}transport: tcp\nremote: {}", bound.local_addr().unwrap());
    let mut user = Live::new(&yaml);
    assert!(matches!(user.probe(), Reach::Unreachable(why) if why.contains("cannot connect")));
    user.call();
    user.is_lost(OUT, "cannot connect");

    // Connected to itself, the socket keeps its port and is closed to all others.
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.connect(socket.local_addr().unwrap()).unwrap();
    let user = Live::new(&format!("{BRISK}remote: {}", socket.local_addr().unwrap()));
    assert!(matches!(user.probe(), Reach::Unreachable(why) if why.contains("nothing listens")));
}

#[test]
fn dropping_the_link_sends_what_was_asked_and_closes_the_connection() {
    let (_listener, mut peer, mut user, invite) = called();
    peer.send(invite.response("200 OK", "", b""));
    user.gets(Connect, &[]);
    user.send(OUT, Disconnect, &[]);
    drop(user);
    peer.gets("ACK");
    peer.gets("BYE");
    assert_eq!(peer.0.read(&mut [0]).unwrap(), 0);
}
