//! What a proxy between the link and its far end brings about.

use super::*;
use MessageKind::{Alerting, Connect, Disconnect, Facility, Progress, Setup};

const RELIABLE: &str = "Require: 100rel\r\nRSeq: 1\r\n";
const ROUTED: &str = "Record-Route: <sip:proxy.invalid;lr>\r\n";

fn calling(yaml: &str) -> (Far, Virtual, Raw) {
    let (mut far, user) = Far::with_link(yaml);
    user.call();
    let invite = far.gets("INVITE");
    (far, user, invite)
}

#[test]
fn every_early_dialog_gets_its_prack() {
    let (mut far, _user, invite) = calling(STILL);
    for tag in ["a", "b", "c", "b"] {
        far.send(invite.response_from(tag, "183 Session Progress", RELIABLE, b""));
    }
    for (tag, sequence) in [("a", 2), ("b", 3), ("c", 4)] {
        let prack = far.gets("PRACK");
        assert!(prack.get("To").ends_with(&format!(";tag={tag}")), "{}", prack.head);
        assert_eq!([prack.get("RAck"), prack.get("CSeq")], ["1 1 INVITE", &format!("{sequence} PRACK")]);
        far.send(prack.response("200 OK", "", b""));
    }
    far.is_idle();
}

#[test]
fn the_callee_that_brought_an_apdu_is_followed_and_a_second_is_doubted() {
    let (mut far, mut user, invite) = calling(STILL);
    for (tag, status, apdu) in
        [("proxy", "181 x", &b""[..]), ("a", "180 x", b"ring"), ("b", "180 x", b"ring"), ("c", "183 x", b"")]
    {
        far.send(invite.response_from(tag, status, "", apdu));
    }
    user.gets(Alerting, &[b"ring"]);
    user.send(OUT, Facility, &[b"early"]);
    assert!(far.gets("INFO").get("To").ends_with(";tag=a"));
    assert!(user.has_no_event());
    far.send(invite.response_from("b", "200 OK", "", b"connect"));
    user.doubts(Doubt::Course, "200 OK is from a second callee");
    user.gets(Connect, &[b"connect"]);
    assert!(far.gets("ACK").get("To").ends_with(";tag=b"));
}

#[test]
fn a_bare_failure_clears_only_in_the_dialog_where_the_isi_has_spoken() {
    for (tag, status, clears) in [("far", "486 x", true), ("proxy", "486 x", false), ("far", "408 x", false)]
    {
        let (far, mut user, invite) = calling(STILL);
        far.send(invite.response("183 x", "", b"reject"));
        user.gets(Progress, &[b"reject"]);
        far.send(invite.response_from(tag, status, "", b""));
        if clears {
            user.doubts(Doubt::BareClearing, "486");
            user.gets(Disconnect, &[]);
        } else {
            user.is_refused(&status[..3]);
        }
    }
}

#[test]
fn through_a_proxy_an_apdu_withdraws_the_call_in_a_bye() {
    let (mut far, mut user, invite) = calling(STILL);
    far.send(invite.response("183 x", ROUTED, b""));
    user.send(OUT, Disconnect, &[b"clear"]);
    let bye = far.gets("BYE");
    assert_eq!(bye.body, b"clear");
    far.send(bye.response("481 x", "", b""));
    far.gets("CANCEL");
    user.is_released(OUT);
}

#[test]
fn a_cancel_that_a_proxy_answers_may_have_lost_its_apdu() {
    for route in [ROUTED, ""] {
        let (mut far, mut user, invite) = calling(&format!("{STILL}mapping: {{ withdraw: cancel }}"));
        far.send(invite.response("180 x", route, b"ring"));
        user.gets(Alerting, &[b"ring"]);
        user.send(OUT, Disconnect, &[b"clear"]);
        let cancel = far.gets("CANCEL");
        far.send(cancel.response_from("proxy", "200 canceling", "", b""));
        match route {
            "" => user.doubts(Doubt::Course, "sip.mapping.withdraw"),
            _ => user.is_refused("sip.mapping.withdraw"),
        }
    }
}

#[test]
fn beyond_a_proxy_a_connection_spares_no_prack() {
    let mut user = Live::new(&format!("{STILL}transport: tcp"));
    let mut peer = streams::Peer::connect(user.address());
    peer.send(Party::calling("call").request(
        "INVITE",
        1,
        &format!("{ROUTED}Supported: 100rel\r\n"),
        b"setup",
    ));
    let (id, _) = user.gets(Setup, &[b"setup"]);
    peer.gets("SIP/2.0 183");
    user.send(id, Alerting, &[b"ring"]);
    assert_eq!(peer.gets("SIP/2.0 180").get("Require"), "100rel");
}
