//! Floods and rubbish.

use super::*;
use MessageKind::{Facility, Setup};

#[tokio::test]
async fn rubbish_is_noise_and_the_call_goes_on() {
    let (far, mut user, invite) = Far::in_call(STILL, "").await;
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
        far.send("\r\n\r\n").await;
        far.send(rubbish).await;
        user.hears_noise(why).await;
    }
    far.send(info).await;
    user.gets(Facility, &[b"apdu"]).await;
}

#[tokio::test]
async fn noise_that_nobody_reads_does_not_stop_the_link() {
    let (mut far, user) = Far::with_link(STILL).await;
    for _ in 0..30 {
        for _ in 0..50 {
            far.send("rubbish").await;
        }
        far.is_idle().await;
    }
    assert!((1..=513).contains(&user.0.events.len()));
}

#[tokio::test]
async fn dialogs_past_the_limit_are_turned_away() {
    let (far, mut user) = Far::with_link(STILL).await;
    for number in 0..4096 {
        far.send(Party::calling(&number.to_string()).request("MESSAGE", 1, "", b"apdu")).await;
        user.gets(Setup, &[b"apdu"]).await;
    }
    far.send(Party::calling("one more").request("INVITE", 1, "", b"apdu")).await;
    user.hears_noise("got 503, because 4096 dialogs are open").await;
}

#[tokio::test]
async fn damaged_messages_never_stop_the_link() {
    let (far, mut user, invite) = Far::in_call(STILL, "").await;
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
            // The Via stays whole, or answers could go to a port that is not this test's.
            let start = memchr::memmem::find(&octets, b"\r\nFrom").unwrap_or(0) + 6;
            let at = if roll(8) == 0 { roll(20) } else { start + roll(octets.len() - start) };
            octets.splice(at..=at, pieces[roll(pieces.len())].iter().copied());
        }
        super::super::fuzz(&octets);
        far.send(octets).await;
        far.send(Party::calling(&format!("mark{round}")).request("MESSAGE", 1, "", b"mark")).await;
        while !matches!(user.event().await, Event::Received(_, message) if message.apdus == [b"mark"]) {}
    }
}
