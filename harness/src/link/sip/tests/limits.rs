//! Floods and rubbish.

use super::*;
use MessageKind::{Facility, Setup};

#[test]
fn rubbish_is_noise_and_the_call_goes_on() {
    let (far, mut user, invite) = Far::in_call(STILL, "");
    let party = Party::called_by(&invite);
    let info = String::from_utf8(party.request("INFO", 1, "", b"apdu")).unwrap();
    for (rubbish, why) in [
        ("\x1b[2J".to_owned(), "not SIP: `\\x1b[2J`"),
        (info.replace("Length: 4", "Length: 5"), "Content-Length is 5, with 4 octets"),
        (info.replace("Call-ID", "Colour"), "without Call-ID"),
        (info.replace("1 INFO", "1 BYE"), "wrong CSeq"),
        (info.replace("tag=far", "tag=far\rVia: x"), "not SIP"),
        (info.clone() + &"x".repeat(16_384), "more than 16384 octets"),
    ] {
        far.send("\r\n\r\n");
        far.send(rubbish);
        user.hears_noise(why);
    }
    far.send(info);
    user.gets(Facility, &[b"apdu"]);
}

#[test]
fn keep_alives_are_answered_and_are_no_noise() {
    let (mut far, user) = Far::with_link(STILL);
    let stun = |start: &str| hex::decode(format!("{start}000102030405060708090a0b")).unwrap();
    // An indication, a request in the form of RFC 3489, and one of today.
    for start in ["001100002112a442", "00010000deadbeef", "000100002112a442"] {
        far.send(stun(start));
    }
    // 192.0.2.2:5062, masked with the cookie.
    let address = hex::decode("00200008000132d4e112a640").unwrap();
    assert_eq!(far.datagram(), [stun("0101000c2112a442"), address].concat());
    far.send([0; 4]);
    far.send(Party::calling("alive").request("PING", 1, "", b""));
    far.gets("405");
    assert!(user.has_no_event());
}

#[test]
fn noise_that_nobody_reads_does_not_stop_the_link() {
    let (user, far) = (Live::new(STILL), UdpSocket::bind("127.0.0.1:0").unwrap());
    far.connect(user.address()).unwrap();
    far.set_read_timeout(Some(PATIENCE)).unwrap();
    for _ in 0..30 {
        (0..50).for_each(|_| drop(far.send(b"rubbish")));
        far.send(&Party::calling("call").request("OPTIONS", 1, "", b"")).unwrap();
        far.recv(&mut [0; 2048]).unwrap();
    }
    assert!((1..=513).contains(&user.0.events.len()));
}

#[test]
fn dialogs_past_the_limit_are_turned_away() {
    let (far, mut user) = Far::with_link(STILL);
    for number in 0..4096 {
        far.send(Party::calling(&number.to_string()).request("MESSAGE", 1, "", b"apdu"));
        user.gets(Setup, &[b"apdu"]);
    }
    far.send(Party::calling("one more").request("INVITE", 1, "", b"apdu"));
    user.hears_noise("got 503, because 4096 dialogs are open");
}

#[test]
fn damaged_messages_never_stop_the_link() {
    let (far, mut user, invite) = Far::in_call(STILL, "");
    let party = Party::called_by(&invite);
    let extra = format!(
        "Contact: \"a\" <sip:1%20@[::1]:5;lr>\r\nRecord-Route: <sip:p;lr>\r\nx: 90\r\nContent-Type: {}\r\n",
        invite.get("Content-Type")
    );
    let pieces: [&[u8]; 12] =
        [b"", b"<", b">", b"\"", b";", b":", b"@", b"%", b"[", b"\r\n", b"\xff", "é".as_bytes()];
    let mut dice = 1_u32;
    let mut roll = |sides: usize| {
        dice = dice.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (dice >> 8) as usize % sides
    };
    for round in 1..1000 {
        let mut octets = match round % 3 {
            0 => Party::calling(&round.to_string()).request("INVITE", 1, &extra, &invite.body),
            1 => party.request("UPDATE", round / 3 + 1, &extra, &invite.body),
            _ => invite.response("200 OK", &extra, &invite.body),
        };
        for _ in 0..3 {
            let at = roll(octets.len());
            octets.splice(at..=at, pieces[roll(pieces.len())].iter().copied());
        }
        super::super::fuzz(&octets);
        far.send(octets);
        far.send(Party::calling(&format!("mark{round}")).request("MESSAGE", 1, "", b"mark"));
        while !matches!(user.event(), Event::Received(_, message) if message.apdus == [b"mark"]) {}
    }
}

#[test]
fn finished_dialogs_leave_nothing_behind() {
    let (mut tester, mut iut) = Virtual::pair("mapping: { call_independent: message }", Some);
    pairs::converse(&mut tester, &mut iut, 0, Service::Call);
    pairs::converse(&mut tester, &mut iut, 1, Service::CallIndependent);
    pairs::converse(&mut iut, &mut tester, 2, Service::Call);
    assert_eq!(iut.probe(), Reach::Answered);
    assert!(iut.remembers_no_dialog() && tester.remembers_no_dialog());
}
