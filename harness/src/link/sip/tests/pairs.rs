//! Link against link.

use std::sync::{Arc, Mutex};

use super::*;
use crate::link::{Packet, Path, Tap};
use MessageKind::{Alerting, Connect, Disconnect, Facility, Progress, Setup};

const BINARY: &[u8] = b"\xa1\0\r\n\r\n--isi-boundary\r\n";

/// A whole call, in which neither user waits for the carrier.
pub(super) fn converse<E: End>(caller: &mut E, callee: &mut E, number: u64, service: Service) {
    let out = ConnectionId::Outgoing(number);
    caller.open(out, service, ["2#0", "1000"], BINARY);
    caller.send(out, Facility, &[b"early", b""]);
    let (id, setup) = callee.gets(Setup, &[BINARY]);
    assert_eq!(setup.opening, Some(Opening { service, calling: "2#0".into(), called: "1000".into() }));
    let replies = [Facility, Progress, Progress, Alerting, Facility, Connect, Facility];
    replies.iter().for_each(|kind| callee.send(id, *kind, &[BINARY]));
    callee.gets(Facility, &[b"early", b""]);
    for kind in replies {
        caller.gets(kind, &[BINARY]);
    }
    let (first, first_id, second, second_id) =
        if number.is_multiple_of(2) { (caller, out, callee, id) } else { (callee, id, caller, out) };
    first.send(first_id, Facility, &[b"last"]);
    first.send(first_id, Disconnect, &[BINARY]);
    second.gets(Facility, &[b"last"]);
    second.gets(Disconnect, &[BINARY]);
    second.is_released(second_id);
    first.is_released(first_id);
}

/// One that is cleared without ever being connected.
fn clear_early<E: End>(caller: &mut E, callee: &mut E, number: u64, apdus: &[&[u8]]) {
    let out = ConnectionId::Outgoing(number);
    caller.open(out, Service::CallIndependent, ["", ""], b"setup");
    let (id, _) = callee.gets(Setup, &[b"setup"]);
    let (first, first_id, second, second_id) =
        if number.is_multiple_of(2) { (caller, out, callee, id) } else { (callee, id, caller, out) };
    first.send(first_id, Disconnect, apdus);
    second.gets(Disconnect, apdus);
    second.is_released(second_id);
    first.is_released(first_id);
}

#[test]
fn every_transport_and_mapping_carries_the_same_conversation() {
    for transport in ["udp", "tcp"] {
        for mapping in [
            "",
            "facility: update, withdraw: bye, reject: 500, progress: 182",
            "facility: message, call_independent: message",
        ] {
            let yaml = format!("{STILL}transport: {transport}\nmapping: {{ {mapping} }}");
            let (mut tester, mut iut) = Live::pair(&yaml, None);
            converse(&mut tester, &mut iut, 0, Service::Call);
            converse(&mut iut, &mut tester, 1, Service::Call);
            converse(&mut tester, &mut iut, 3, Service::CallIndependent);
            for (number, apdus) in [(4, &[BINARY][..]), (5, &[BINARY]), (6, &[]), (7, &[])] {
                clear_early(&mut tester, &mut iut, number, apdus);
            }
        }
    }
}

#[test]
fn a_listener_calls_back_whoever_probed_it() {
    let has_ipv6 = UdpSocket::bind("[::1]:0").is_ok();
    for host in ["127.0.0.1", "localhost"].into_iter().chain(has_ipv6.then_some("[::1]")) {
        for transport in ["udp", "tcp"] {
            let listening =
                Settings::default().listening_at(&format!("sip:{host}:0;transport={transport}")).unwrap();
            let mut iut = Live::start(&listening, None).unwrap();
            for number in 0..2 {
                let target = format!("sip:{host}:{};transport={transport}", iut.address().port());
                let mut tester = Live::start(&Settings::from_target(&target).unwrap(), None).unwrap();
                assert_eq!(tester.probe(), Reach::Answered);
                converse(&mut iut, &mut tester, number, Service::Call);
            }
        }
    }
}

#[test]
fn a_swmi_with_its_own_address_uses_it_both_ways_and_the_tap_sees_it() {
    let packets = Arc::new(Mutex::new(Vec::<Packet>::new()));
    let tap: Tap = {
        let packets = packets.clone();
        Arc::new(move |packet| packets.lock().unwrap().push(packet))
    };
    let yaml = format!(
        "{STILL}peers: {{ 3000: 127.0.0.1:1 }}\nremote_uri: 'sip:+49{{number}}@iut.example;user=phone'"
    );
    let (mut tester, mut iut) = Live::pair(&yaml, Some(tap));
    tester.open(OUT, Service::Call, ["3000", "1000"], BINARY);
    assert_eq!(iut.gets(Setup, &[BINARY]).1.opening.unwrap().called, "1000");
    iut.open(OUT, Service::Call, ["1000", "3000"], BINARY);
    let opening = tester.gets(Setup, &[BINARY]).1.opening.unwrap();
    assert_eq!([opening.calling, opening.called], ["1000", "3000"]);

    let packets = packets.lock().unwrap();
    let invites: Vec<_> = packets.iter().filter(|packet| packet.payload.starts_with(b"INVITE")).collect();
    let Path::Udp { from: own, to } = invites[0].path else { panic!("not UDP") };
    assert!(own != tester.address() && to == iut.address());
    assert_eq!(invites[1].path, Path::Udp { from: to, to: own });
    assert!(invites[0].payload.starts_with(b"INVITE sip:+491000@iut.example;user=phone SIP/2.0\r\n"));
    assert!(memchr::memmem::find(&invites[1].payload, BINARY).is_some());
}

#[test]
fn apdus_come_once_and_in_order_through_loss_repeats_and_overtaking() {
    for mut dice in 1..50_u32 {
        let mut delayed = None;
        let (mut tester, mut iut) = Virtual::pair("t1: 3ms\ntimeout: 1m", move |datagram| {
            dice = dice.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            match dice >> 29 {
                0 | 1 => None,
                2 => delayed.replace(datagram),
                3 => Some(delayed.insert(datagram).clone()),
                _ => Some(datagram),
            }
        });
        for number in 0..8 {
            converse(&mut tester, &mut iut, number, Service::Call);
            clear_early(&mut tester, &mut iut, 100 + number, &[BINARY]);
        }
    }
}
