//! A far end over UDP calls the link.

use super::*;
use MessageKind::{Alerting, Connect, Disconnect, Facility, Progress, Setup};

const SDP: &[u8] = b"v=0\r\nm=audio 4000 RTP/AVP 99\r\na=rtpmap:99 TETRA_ACELP/8000\r\n";

fn ringing(yaml: &str, extra: &str) -> (Far, Virtual, ConnectionId) {
    let (far, mut user) = Far::with_link(yaml);
    far.send(Party::calling("call").request("INVITE", 1, extra, b"setup"));
    let (id, _) = user.gets(Setup, &[b"setup"]);
    (far, user, id)
}

#[test]
fn a_repeated_invite_opens_one_call_even_after_its_end() {
    let (mut far, mut user, id) = ringing(BRISK, "");
    let invite = Party::calling("call").request("INVITE", 1, "", b"setup");
    let progress = far.gets("183");
    far.send(&invite);
    far.gets_again(&progress);
    user.send(id, Disconnect, &[b"busy"]);
    let refusal = far.gets("603");
    assert_eq!(refusal.body, b"busy");
    far.gets_again(&refusal);
    far.send(Party::answered_by(&refusal).request("ACK", 1, "", b""));
    user.is_released(id);
    far.send(&invite);
    far.is_idle();
    assert!(user.has_no_event());
}

#[test]
fn a_call_with_sdp_gets_an_answer_its_route_and_its_session_timer() {
    let (mut far, mut user) = Far::with_link(BRISK);
    let body = [
        b"--b\r\nContent-Type: application/sdp\r\n\r\n",
        SDP,
        b"\r\n--b\r\ncontent-type: APPLICATION/isi\r\n\r\nsetup\r\n--b--",
    ];
    let extra = "Content-Type: multipart/mixed; boundary=\"b\"\r\nRecord-Route: <sip:p1.invalid;lr>,<sip:p2.invalid;lr>\r\n\
                 k: timer\r\nx: 90\r\n";
    far.send(Party::calling("call").request("INVITE", 1, extra, &body.concat()));
    let (id, setup) = user.gets(Setup, &[b"setup"]);
    assert_eq!(
        setup.opening,
        Some(Opening { service: Service::Call, calling: "1000".into(), called: "2000".into() })
    );
    user.send(id, Connect, &[b"connect"]);
    user.send(id, Disconnect, &[]);
    let answer = far.gets("200");
    assert!(answer.text().contains(" RTP/AVP 99\r\n") && answer.text().contains("\r\n\r\nconnect\r\n"));
    assert_eq!([answer.get("Session-Expires"), answer.get("Require")], ["90;refresher=uac", "timer"]);
    assert_eq!(answer.get("Record-Route"), "<sip:p1.invalid;lr>,<sip:p2.invalid;lr>");
    let port = far.address.port();
    assert!(answer.get("Via").ends_with(&format!(";received=192.0.2.2;rport={port}")));
    // The BYE waits for the ACK.
    far.gets_again(&answer);
    far.send(Party::answered_by(&answer).request("ACK", 1, "", b"acknowledge"));
    user.gets(Facility, &[b"acknowledge"]);
    assert_eq!(far.gets("BYE").all("Route"), ["<sip:p1.invalid;lr>", "<sip:p2.invalid;lr>"]);
}

#[test]
fn a_provisional_response_is_repeated_and_nothing_passes_it_until_its_prack() {
    let (mut far, user, id) = ringing(BRISK, "Supported: timer, 100rel\r\n");
    user.send(id, Alerting, &[b"alerting"]);
    user.send(id, Connect, &[b"connect"]);
    let alerting = far.gets("180");
    far.gets_again(&alerting);
    far.gets_again(&alerting);
    let rack = format!("RAck: {} 1 INVITE\r\n", alerting.get("RSeq"));
    far.send(Party::answered_by(&alerting).request("PRACK", 2, &rack, b""));
    assert_eq!(far.gets("200").get("CSeq"), "2 PRACK");
    assert_eq!(far.gets("200").body, b"connect");
}

#[test]
fn a_missing_prack_or_ack_is_a_loss() {
    for (kind, awaited, sent, then) in
        [(Alerting, "no PRACK", "180", "500"), (Connect, "no ACK", "200", "BYE")]
    {
        let (mut far, mut user, id) = ringing("t1: 20ms\ntimeout: 100ms", "Supported: 100rel\r\n");
        user.send(id, kind, &[b"apdu"]);
        user.is_lost(id, awaited);
        far.gets(sent);
        assert_eq!(far.gets(then).get("Reason"), "SIP;cause=408");
    }
}

#[test]
fn an_early_info_is_sent_after_a_183_and_without_prack_so_is_a_repeated_apdu() {
    let (mut far, user, id) = ringing(STILL, "");
    user.send(id, Facility, &[b"early"]);
    user.send(id, Progress, &[b"same"]);
    user.send(id, Progress, &[b"same"]);
    let progress = far.gets("183");
    let info = far.gets("INFO");
    assert_eq!([info.get("From"), &info.text()], [progress.get("To"), "early"]);
    far.send(info.response("200 OK", "", b""));
    assert!(far.gets("183").all("RSeq").is_empty());
    assert_eq!(far.gets("INFO").body, b"same");
}

#[test]
fn a_cancel_brings_its_apdu_once() {
    let (mut far, mut user, id) = ringing(BRISK, "");
    let cancel = Party::calling("call").request("CANCEL", 1, "", b"clear");
    far.send(&cancel);
    let answer = far.gets("200");
    let terminated = far.gets("487");
    far.send(&cancel);
    far.gets_again(&answer);
    far.gets_again(&terminated);
    assert_eq!(user.gets(Disconnect, &[b"clear"]).1.label, "CANCEL");
    user.is_released(id);
    assert!(user.has_no_event());
}

#[test]
fn the_apdu_of_a_cancel_that_crossed_the_200_comes_once_with_the_bye() {
    for repeated in [&b"clear"[..], b""] {
        let (mut far, mut user, id) = ringing(STILL, "");
        user.send(id, Connect, &[]);
        let party = Party::answered_by(&far.gets("200"));
        far.send(Party::calling("call").request("CANCEL", 1, "", b"clear"));
        far.send(party.request("ACK", 1, "", b""));
        far.send(party.request("BYE", 2, "", repeated));
        user.gets(Disconnect, &[b"clear"]);
        user.is_released(id);
    }
}

#[test]
fn an_apdu_is_taken_from_any_request() {
    let (mut far, mut user, id) = ringing(STILL, "");
    user.send(id, Connect, &[]);
    let party = Party::answered_by(&far.gets("200"));
    for (method, sequence) in
        ["INFO", "UPDATE", "MESSAGE", "OPTIONS", "NOTIFY", "INVITE"].into_iter().zip(2..)
    {
        for _ in 0..2 {
            far.send(party.request(method, sequence, "", method.as_bytes()));
        }
        assert_eq!(far.gets("200").get("CSeq"), format!("{sequence} {method}"));
        assert_eq!(user.gets(Facility, &[method.as_bytes()]).1.label, method);
    }
    far.send(party.request("UPDATE", 8, "Content-Type: application/sdp\r\n", SDP));
    assert!(far.gets("200").text().contains(" RTP/AVP 99\r\n"));
    assert!(user.has_no_event());
}

#[test]
fn a_request_that_cannot_be_taken_is_told_so_and_the_user_too() {
    let (mut far, mut user, _) = ringing(STILL, "");
    let party = Party::answered_by(&far.gets("183"));
    far.send(party.request("INFO", 2, "Content-Type: text/plain\r\n", b"hello"));
    far.gets("415");
    far.send(party.request("INVITE", 3, "", b""));
    far.gets("500");
    far.send(party.request("INFO", 4, "Content-Type: multipart/mixed;boundary=b\r\n", b"--b\r\n"));
    far.gets("400");
    user.is_refused("no closing boundary");
    far.send(Party::calling("other").request("INVITE", 1, "Require: precondition\r\n", b"setup"));
    assert_eq!(far.gets("420").get("Unsupported"), "precondition");
    user.hears_noise("requires precondition");
    for (method, status) in [("REGISTER", "405"), ("CANCEL", "481"), ("BYE", "481")] {
        far.send(Party::calling("other").request(method, 2, "", b""));
        far.gets(status);
    }
}

#[test]
fn without_rport_a_response_goes_to_the_port_in_the_via() {
    let (mut far, _) = Far::with_link(STILL);
    let request = String::from_utf8(Party::calling("call").request("OPTIONS", 1, "", b"")).unwrap();
    far.address.set_port(5070);
    far.send(request.replace("far.invalid;rport", &far.address.to_string()));
    assert!(far.gets("200").get("Accept").contains("application/TETRA_ISI"));
}

#[test]
fn a_datagram_needs_no_content_length_and_a_header_need_not_be_utf8() {
    let (far, mut user) = Far::with_link(STILL);
    let invite =
        String::from_utf8(Party::calling("call").request("INVITE", 1, "Subject: ?\r\n", b"a\r\n\0")).unwrap();
    let invite = invite.replace("Content-Length: 4\r\n", "");
    far.send(invite.bytes().map(|octet| if octet == b'?' { 0xe9 } else { octet }).collect::<Vec<_>>());
    user.gets(Setup, &[b"a\r\n\0"]);
}
