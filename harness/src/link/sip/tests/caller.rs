//! The link calls a raw UDP socket.

use super::*;
use MessageKind::{Alerting, Connect, Disconnect, Facility, Progress};

#[tokio::test]
async fn an_invite_is_repeated_until_it_is_answered_and_each_200_gets_its_ack() {
    let (mut far, mut user) = Far::with_link(&format!("{BRISK}headers: {{ X-Lab: seven }}")).await;
    user.call();
    let invite = far.gets(&format!("INVITE sip:1000@{} SIP/2.0", far.socket.local_addr().unwrap())).await;
    assert_eq!(
        ["Recv-Info", "Session-Expires", "X-Lab"].map(|name| invite.get(name)),
        ["ISI", "90", "seven"]
    );
    assert!(invite.text().contains("TETRA_ACELP/8000\r\na=ptime:60\r\n"));
    assert!(invite.text().ends_with(&format!("{ISI}\r\nsetup\r\n--isi-boundary--\r\n")));
    far.gets_again(&invite).await;

    for _ in 0..2 {
        far.send(invite.response("180 Ringing", "", b"alerting")).await;
    }
    let answer = invite.response("200 OK", "Contact: <sip:a%23;x@far.invalid>\r\n", b"connect");
    far.send(&answer).await;
    let ack = far.gets("ACK sip:a%23;x@far.invalid SIP/2.0").await;
    far.send(invite.response("180 Ringing", "", b"alerting")).await;
    far.send(&answer).await;
    far.gets_again(&ack).await;
    far.send(Party::called_by(&invite).request("BYE", 1, "", b"bye")).await;

    assert_eq!(user.gets(Alerting, &[b"alerting"]).await.1.label, "180 Ringing");
    user.gets(Connect, &[b"connect"]).await;
    user.gets(Disconnect, &[b"bye"]).await;
    user.is_released(OUT).await;
}

#[tokio::test]
async fn one_request_is_outstanding_at_a_time() {
    let (mut far, mut user, _) = Far::in_call(BRISK, "Recv-Info: foo, isi\r\n").await;
    user.send(OUT, Facility, &[b"one"]);
    user.send(OUT, Disconnect, &[b"two"]);
    user.send(OUT, Facility, &[b"too late"]);
    let info = far.gets("INFO").await;
    assert_eq!((info.get("Info-Package"), &info.body[..]), ("ISI", &b"one"[..]));
    far.gets_again(&info).await;
    far.send(info.response("200 OK", "", b"reply")).await;
    let bye = far.gets("BYE").await;
    assert_eq!((bye.get("CSeq"), &bye.body[..]), ("3 BYE", &b"two"[..]));
    far.send(bye.response("200 OK", "", b"last")).await;
    user.gets(Facility, &[b"reply"]).await;
    user.gets(Facility, &[b"last"]).await;
    user.is_released(OUT).await;
    far.is_idle().await;
}

#[tokio::test]
async fn requests_are_put_in_order_and_taken_once() {
    let (mut far, mut user, invite) = Far::in_call(STILL, "").await;
    let party = Party::called_by(&invite);
    for (sequence, apdu) in [(10, b"a"), (12, b"c"), (12, b"c"), (11, b"b"), (10, b"a"), (13, b"d")] {
        far.send(party.request("INFO", sequence, "", apdu)).await;
    }
    for (sequence, apdu) in [(10, b"a"), (11, b"b"), (12, b"c"), (13, b"d")] {
        assert_eq!(far.gets("200").await.get("CSeq"), format!("{sequence} INFO"));
        user.gets(Facility, &[apdu]).await;
    }
}

#[tokio::test]
async fn a_gap_that_stays_is_passed_and_a_straggler_is_not_delivered_out_of_order() {
    let (far, mut user, invite) = Far::in_call(BRISK, "").await;
    let party = Party::called_by(&invite);
    for (sequence, apdu) in [(10, b"a"), (20, b"c")] {
        far.send(party.request("INFO", sequence, "", apdu)).await;
        user.gets(Facility, &[apdu]).await;
    }
    far.send(party.request("INFO", 15, "", b"b")).await;
    user.is_refused("came after a later request").await;
}

#[tokio::test]
async fn an_info_waits_for_the_response_that_it_overtook() {
    let (mut far, mut user) = Far::with_link(STILL).await;
    user.call();
    let invite = far.gets("INVITE").await;
    far.send(Party::called_by(&invite).request("INFO", 1, "", b"second")).await;
    far.send(invite.response("200 OK", "", b"first")).await;
    user.gets(Connect, &[b"first"]).await;
    user.gets(Facility, &[b"second"]).await;
}

#[tokio::test]
async fn an_info_before_any_18x_opens_the_early_dialog() {
    let (mut far, mut user) = Far::with_link(BRISK).await;
    user.call();
    user.send(OUT, Facility, &[b"ours"]);
    let invite = far.gets("INVITE").await;
    far.send(invite.response("100 Trying", "", b"")).await;
    far.send(Party::called_by(&invite).request("INFO", 1, "", b"theirs")).await;
    user.gets(Facility, &[b"theirs"]).await;
    far.gets("200").await;
    let info = far.gets("INFO").await;
    assert!(info.get("To").ends_with(";tag=far") && info.all("Info-Package").is_empty());
}

#[tokio::test]
async fn an_apdu_that_finds_no_early_dialog_is_reported() {
    let (mut far, mut user) = Far::with_link("t1: 1m\ntimeout: 2s").await;
    user.call();
    user.send(OUT, Facility, &[b"stuck"]);
    user.send(OUT, Disconnect, &[b"clear"]);
    let invite = far.gets("INVITE").await;
    far.send(invite.response("100 Trying", "", b"")).await;
    user.is_refused("no early dialog").await;
    assert_eq!(far.gets("CANCEL").await.body, b"clear");
}

#[tokio::test]
async fn each_reliable_provisional_response_gets_a_prack_and_counts_once() {
    let (mut far, mut user) = Far::with_link(STILL).await;
    user.call();
    let invite = far.gets("INVITE").await;
    for number in [5, 6] {
        let progress = invite.response("183 x", &format!("Require: 100rel\r\nRSeq: {number}\r\n"), b"same");
        far.send(&progress).await;
        far.send(&progress).await;
        let prack = far.gets("PRACK").await;
        assert_eq!(prack.get("RAck"), format!("{number} 1 INVITE"));
        far.send(prack.response("200 OK", "", b"")).await;
        user.gets(Progress, &[b"same"]).await;
    }
    far.send(invite.response("200 OK", "", b"")).await;
    user.gets(Connect, &[]).await;
}

#[tokio::test]
async fn a_final_error_clears_the_call_or_refuses_the_message() {
    let cases: [(&str, &str, &[u8], Option<&str>); 9] = [
        ("486 Busy Here", "", b"", None),
        ("404 Not Found", "", b"", None),
        ("415 Unsupported Media Type", "", b"apdu", None),
        ("503 Service Unavailable", "Reason: Q.850;cause=34\r\n", b"", None),
        ("415 Unsupported Media Type", "", b"", Some("check sip.media_type")),
        ("401 Unauthorized", "", b"", Some("no SIP password")),
        ("302 Moved Temporarily", "", b"", Some("not followed")),
        ("488 Not Acceptable Here", "", b"", Some("TETRA_ACELP")),
        ("500 <b>\u{202e}", "", b"", Some("(<b>\\u{202e})")),
    ];
    for (status, extra, body, refusal) in cases {
        let (mut far, mut user) = Far::with_link(STILL).await;
        user.call();
        let invite = far.gets("INVITE").await;
        far.send(invite.response(status, extra, body)).await;
        match refusal {
            Some(text) => user.is_refused(text).await,
            None => drop(user.gets(Disconnect, &[body][..body.len().min(1)]).await),
        }
        user.is_released(OUT).await;
        assert_eq!(far.gets("ACK").await.get("Via"), invite.get("Via"));
        // As if that ACK were lost.
        far.send(invite.response(status, extra, body)).await;
        let again = far.any().await;
        assert_eq!([again.get("CSeq"), again.get("Via")], ["1 ACK", invite.get("Via")]);
    }
}

#[tokio::test]
async fn a_refused_info_leaves_the_call_up_and_a_481_ends_it() {
    let (mut far, mut user, _) = Far::in_call(BRISK, "").await;
    for (status, text) in [("469 Bad Info Package", "sip.info_package"), ("481 Gone", "INFO with 481")] {
        user.send(OUT, Facility, &[b"apdu"]);
        let info = far.gets("INFO").await;
        far.send(info.response(status, "", b"")).await;
        user.is_refused(text).await;
    }
    let bye = far.gets("BYE").await;
    far.send(bye.response("481 Gone", "", b"")).await;
    user.is_released(OUT).await;
}

#[tokio::test]
async fn a_cancel_waits_for_a_provisional_response_and_carries_the_apdu() {
    let (mut far, mut user) = Far::with_link(BRISK).await;
    user.call();
    user.send(OUT, Disconnect, &[b"clear"]);
    let invite = far.gets("INVITE").await;
    far.gets_again(&invite).await;
    far.send(invite.response("100 Trying", "", b"")).await;
    let cancel = far.gets("CANCEL").await;
    assert_eq!(
        [cancel.get("Via"), cancel.get("To"), &cancel.text()],
        [invite.get("Via"), invite.get("To"), "clear"]
    );
    far.gets_again(&cancel).await;
    far.send(cancel.response("200 OK", "", b"")).await;
    far.send(invite.response("487 Request Terminated", "", b"")).await;
    far.gets("ACK").await;
    user.is_released(OUT).await;
}

#[tokio::test]
async fn a_cancel_that_crosses_the_200_is_made_good_by_a_bye() {
    let (mut far, mut user) = Far::with_link(STILL).await;
    user.call();
    user.send(OUT, Disconnect, &[b"clear"]);
    let invite = far.gets("INVITE").await;
    far.send(invite.response("100 Trying", "", b"")).await;
    far.gets("CANCEL").await;
    far.send(invite.response("200 OK", "", b"connect")).await;
    far.gets("ACK").await;
    let bye = far.gets("BYE").await;
    assert_eq!(bye.body, b"clear");
    far.send(bye.response("200 OK", "", b"")).await;
    user.gets(Connect, &[b"connect"]).await;
    user.is_released(OUT).await;
}

#[tokio::test]
async fn byes_may_cross() {
    let (mut far, mut user, invite) = Far::in_call(STILL, "").await;
    user.send(OUT, Disconnect, &[b"ours"]);
    let bye = far.gets("BYE").await;
    let theirs = Party::called_by(&invite).request("BYE", 1, "", b"theirs");
    far.send(&theirs).await;
    let answer = far.gets("200").await;
    far.send(bye.response("481 Gone", "", b"")).await;
    far.send(&theirs).await;
    far.gets_again(&answer).await;
    user.gets(Disconnect, &[b"theirs"]).await;
    user.is_released(OUT).await;
    assert!(user.0.events.is_empty());
}

#[tokio::test]
async fn requests_follow_the_recorded_route() {
    let routes = "Contact: <sip:c@end.invalid>\r\nRecord-Route: <sip:p3.invalid;lr>, <sip:p2.invalid;lr>\r\n";
    for (nearest, line, expected) in [
        ("sip:p1.invalid;lr", "BYE sip:c@end.invalid ", ["p1.invalid;lr", "p2.invalid;lr", "p3.invalid;lr"]),
        ("sip:p1.invalid", "BYE sip:p1.invalid ", ["p2.invalid;lr", "p3.invalid;lr", "c@end.invalid"]),
    ] {
        let (mut far, user, _) = Far::in_call(STILL, &format!("{routes}Record-Route: <{nearest}>\r\n")).await;
        user.send(OUT, Disconnect, &[]);
        assert_eq!(far.gets(line).await.all("Route"), expected.map(|route| format!("<sip:{route}>")));
    }
}

#[tokio::test]
async fn a_contact_on_another_port_gets_the_later_requests() {
    let (mut far, user) = Far::with_link(STILL).await;
    let socket = UdpSocket::bind("127.0.0.1:0").await.unwrap();
    let contact = format!("Contact: <sip:{}>\r\n", socket.local_addr().unwrap());
    user.call();
    let invite = far.gets("INVITE").await;
    far.send(invite.response("200 OK", &contact, b"")).await;
    Far { socket, ..far }.gets("ACK").await;
}

#[tokio::test]
async fn a_session_interval_that_is_too_small_is_raised() {
    let (mut far, mut user) = Far::with_link(STILL).await;
    user.call();
    let first = far.gets("INVITE").await;
    far.send(first.response("422 Too Small", "Min-SE: 1800\r\n", b"")).await;
    far.gets("ACK").await;
    let second = far.gets("INVITE").await;
    assert_eq!(
        ["CSeq", "Session-Expires", "Min-SE"].map(|name| second.get(name)),
        ["2 INVITE", "1800", "1800"]
    );
    assert_eq!(second.body, first.body);
    far.send(second.response("422 Too Small", "Min-SE: 3600\r\n", b"")).await;
    user.is_refused("sip.session_expires").await;
}

#[tokio::test]
async fn the_session_is_refreshed_by_update_or_reinvite_and_glare_is_resolved() {
    let timer = "Session-Expires: 1;refresher=uac\r\n";
    let (mut far, user, invite) = Far::in_call(BRISK, &format!("{timer}Allow: INVITE, UPDATE\r\n")).await;
    let update = far.gets("UPDATE").await;
    assert_eq!(update.get("Session-Expires"), "1;refresher=uac");
    far.send(update.response("405 Method Not Allowed", "", b"")).await;
    let ours = far.gets("INVITE").await;
    far.send(Party::called_by(&invite).request("INVITE", 1, "", b"")).await;
    far.gets("491").await;
    far.send(ours.response("491 Request Pending", "", b"")).await;
    far.gets("ACK").await;
    let again = far.gets("INVITE").await;
    assert!(invite.text().contains(&again.text()) && again.text().starts_with("v=0"));
    far.send(again.response("200 OK", "", b"")).await;
    assert_eq!(far.gets("ACK").await.get("CSeq"), "4 ACK");
    assert!(user.0.events.is_empty());
}

#[tokio::test]
async fn a_session_that_is_not_refreshed_is_lost() {
    let (mut far, mut user, _) = Far::in_call(STILL, "Session-Expires: 1;refresher=uas\r\n").await;
    user.is_lost(OUT, "did not refresh").await;
    far.gets("BYE").await;
}

#[tokio::test]
async fn silence_is_a_loss_and_a_late_answer_is_hung_up() {
    let (mut far, mut user) = Far::with_link("t1: 1m\ntimeout: 100ms").await;
    user.call();
    let invite = far.gets("INVITE").await;
    user.is_lost(OUT, "no answer to INVITE").await;
    far.send(invite.response("200 OK", "", b"connect")).await;
    far.gets("ACK").await;
    far.gets("BYE").await;
    assert!(matches!(user.probe().await, Reach::Silent(why) if why.contains("firewall")));
}

#[tokio::test]
async fn a_far_end_whose_sip_has_timed_out_has_not_cleared_the_call() {
    let reason = "Reason: SIP ;cause=408 ;text=\"Session timer expired\"\r\n";
    let (far, mut user, invite) = Far::in_call(STILL, "").await;
    far.send(Party::called_by(&invite).request("BYE", 1, reason, b"")).await;
    user.is_lost(OUT, "sent BYE because SIP had timed out").await;

    let (mut far, mut user) = Far::with_link(STILL).await;
    user.call();
    let invite = far.gets("INVITE").await;
    far.send(invite.response("180 Ringing", "", b"alerting")).await;
    far.send(invite.response("500 Server Internal Error", reason, b"")).await;
    user.gets(Alerting, &[b"alerting"]).await;
    user.is_lost(OUT, "timed out").await;
}

#[tokio::test]
async fn an_abandoned_call_gives_no_more_events() {
    let (mut far, user, invite) = Far::in_call(STILL, "").await;
    user.command(Command::Abandon(OUT));
    far.gets("BYE").await;
    far.send(Party::called_by(&invite).request("INFO", 1, "", b"apdu")).await;
    far.gets("481").await;
    assert!(user.0.events.is_empty());
}

#[tokio::test]
async fn any_response_answers_a_probe_and_a_closed_port_is_unreachable() {
    let (mut far, user) = Far::with_link(STILL).await;
    let refuse = async {
        let options = far.gets("OPTIONS").await;
        far.send(options.response("403 Forbidden", "", b"")).await;
    };
    assert_eq!(tokio::join!(user.probe(), refuse).0, Reach::Answered);

    // Connected to itself, the socket keeps its port and is closed to all others.
    let (far, user) = Far::with_link(BRISK).await;
    far.socket.connect(far.socket.local_addr().unwrap()).await.unwrap();
    assert!(matches!(user.probe().await, Reach::Unreachable(why) if why.contains("nothing listens")));

    let (mut far, user) = Far::with_link("probe: false").await;
    assert_eq!(user.probe().await, Reach::Answered);
    far.is_idle().await;
}

#[tokio::test]
async fn a_message_is_answered_under_another_call_id_by_its_invoke_id() {
    let (mut far, mut user) =
        Far::with_link(&format!("{STILL}mapping: {{ call_independent: message }}")).await;
    user.open(OUT, Service::CallIndependent, ["2000", "1000"], b"\xa1\x04\x02\x02\x00\x07");
    let message = far.gets("MESSAGE").await;
    far.send(message.response("202 Accepted", "", b"")).await;
    let (same, other) = (b"\xa2\x81\x04\x02\x02\x00\x07", b"\xa1\x04\x02\x02\x00\x08");
    for (call_id, apdu) in [("a", &same[..]), ("a", same), ("b", other)] {
        far.send(Party::calling(call_id).request("MESSAGE", 1, "", apdu)).await;
    }
    assert_eq!(user.gets(Facility, &[same]).await.0, OUT);
    assert_ne!(user.gets(MessageKind::Setup, &[other]).await.0, OUT);
    user.send(OUT, Disconnect, &[]);
    user.is_released(OUT).await;
}
