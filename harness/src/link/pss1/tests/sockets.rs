//! Every way down, on loopback.

use MessageKind::*;
use tokio::sync::oneshot;

use super::*;
use crate::link::pss1::{Settings, open, pair};
use crate::link::{Command, Link, Reach};

async fn next(link: &mut Link) -> String {
    loop {
        let event = tokio::time::timeout(Duration::from_secs(30), link.events.recv()).await.unwrap().unwrap();
        if is_news(&event) {
            return brief(&event);
        }
    }
}

fn send(link: &Link, id: ConnectionId, message: Message) {
    assert!(link.commands.send(Command::Send(id, message)).is_ok());
}

async fn probe(link: &Link) -> Reach {
    let (reply, answer) = oneshot::channel();
    assert!(link.commands.send(Command::Probe(reply)).is_ok());
    answer.await.unwrap()
}

async fn listening(target: &str) -> Link {
    open(&Settings::listening(target).unwrap(), None).await.unwrap()
}

async fn connecting(target: &str) -> Link {
    open(&Settings::from_target(target).unwrap(), None).await.unwrap()
}

#[tokio::test]
async fn a_call_crosses_each_transport_and_is_lost_when_the_far_end_goes() {
    for way in ["tcp", "udp", "udp;fcs=true;side=network", "unix;fcs=true", "unix_datagram"] {
        let settings = Settings::from_target(&format!("pss1:localhost;transport={way}")).unwrap();
        let (mut tester, mut iut) = pair(&settings, None).await.unwrap();
        send(&iut, OUT, message(Setup, 1));
        assert_eq!(next(&mut tester).await, "Setup 1", "{way}");
        assert_eq!(probe(&tester).await, Reach::Answered);
        send(&tester, IN, message(Connect, 2));
        assert_eq!(next(&mut iut).await, "Connect 2");
        drop(iut);
        tokio::task::yield_now().await;
        send(&tester, IN, message(Facility, 3));
        assert_starts(vec![next(&mut tester).await, next(&mut tester).await], &["Lost: ", "Released"]);
    }
}

#[tokio::test]
async fn a_stall_of_our_own_expires_no_timer() {
    use crate::link::{Packet, Tap};
    use crate::wire::pss1::{MessageType, tpkt};
    // The recording holds the tester up for longer than T313, just before its CONNECT leaves.
    let tap: Tap = std::sync::Arc::new(|packet: Packet| {
        if packet.payload[tpkt::HEADER + 4] == MessageType::CONNECT.0 {
            std::thread::sleep(Duration::from_millis(4200));
        }
    });
    let (mut tester, mut iut) = pair(&Settings::default(), Some(tap)).await.unwrap();
    send(&iut, OUT, message(Setup, 1));
    assert_eq!(next(&mut tester).await, "Setup 1");
    send(&tester, IN, message(Connect, 2));
    assert_eq!(next(&mut iut).await, "Connect 2");
    send(&iut, OUT, message(Facility, 3));
    assert_eq!(next(&mut tester).await, "Facility 3");
}

#[tokio::test]
async fn a_listener_serves_whoever_last_reached_it() {
    for transport in ["tcp", "udp"] {
        let mut iut = listening(&format!("pss1:127.0.0.1:0;transport={transport}")).await;
        let target = format!("pss1:{};transport={transport}", iut.local.unwrap());
        let first = connecting(&target).await;
        send(&first, OUT, message(Setup, 1));
        assert_eq!(next(&mut iut).await, "Setup 1");
        let mut second = connecting(&target).await;
        send(&second, OUT, message(Setup, 2));
        let events = vec![next(&mut iut).await, next(&mut iut).await, next(&mut iut).await];
        assert_starts(events, &["Lost: 127.0.0.1", "Released", "Setup 2"]);
        send(&iut, OUT, message(Setup, 3));
        assert_eq!(next(&mut second).await, "Setup 3");
    }
}

#[tokio::test]
async fn a_missing_socket_is_unreachable() {
    let folder = tempfile::tempdir().unwrap();
    for transport in ["unix", "unix_datagram"] {
        let tester =
            connecting(&format!("pss1:{}/none;transport={transport}", folder.path().display())).await;
        assert!(matches!(probe(&tester).await, Reach::Unreachable(why) if why.starts_with("cannot reach")));
    }
}

#[tokio::test]
async fn a_forgotten_fcs_setting_is_named() {
    let iut = listening("pss1:127.0.0.1:0;transport=udp").await;
    let mut ends = [connecting(&format!("pss1:{};transport=udp;fcs=true", iut.local.unwrap())).await, iut];
    for end in &mut ends {
        assert!(next(end).await.contains("`fcs"));
    }
}

#[tokio::test]
async fn only_a_dead_socket_is_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let target = |name| Settings::listening(&format!("pss1:{}/{name}", folder.path().display())).unwrap();
    std::fs::write(folder.path().join("notes"), "mine").unwrap();
    assert!(open(&target("notes"), None).await.is_err());
    assert_eq!(std::fs::read_to_string(folder.path().join("notes")).unwrap(), "mine");
    drop(std::os::unix::net::UnixDatagram::bind(folder.path().join("dead")).unwrap());
    let _alive = open(&target("dead"), None).await.unwrap();
    assert!(open(&target("dead"), None).await.is_err() && folder.path().join("dead").exists());
}

#[test]
fn a_wrong_target_is_explained() {
    let error = |target| Settings::from_target(target).unwrap_err().to_string();
    assert!(error("pss1:host:99999").contains("neither an address"));
    assert!(error("pss1:host;transprot=udp").contains("did you mean `transport`?"));
    assert!(error("pss1:host;side=master").contains("user, network"));
    assert!(Settings::from_target("PSS1:[::1]:4029;Transport=UDP").is_ok());
}
