//! The link calls a far end over UDP.

use super::*;
use MessageKind::{Alerting, Connect, Disconnect, Facility, Progress};

#[test]
fn an_invite_is_repeated_until_it_is_answered_and_each_200_gets_its_ack() {
    let (mut far, mut user) = Far::with_link(&format!("{BRISK}headers: {{ X-Lab: seven }}"));
    user.call();
    let invite = far.gets(&format!("INVITE sip:1000@{} SIP/2.0", far.address));
    assert_eq!(
        ["Recv-Info", "Session-Expires", "X-Lab"].map(|name| invite.get(name)),
        ["ISI", "90", "seven"]
    );
    assert!(invite.text().contains("TETRA_ACELP/8000\r\na=ptime:60\r\n"));
    assert!(invite.text().ends_with(&format!("{ISI}\r\nsetup\r\n--isi-boundary--\r\n")));
    far.gets_again(&invite);

    for _ in 0..2 {
        far.send(invite.response("180 Ringing", "", b"alerting"));
    }
    let answer = invite.response("200 OK", "Contact: <sip:a%23;x@far.invalid>\r\n", b"connect");
    far.send(&answer);
    let ack = far.gets("ACK sip:a%23;x@far.invalid SIP/2.0");
    far.send(invite.response("180 Ringing", "", b"alerting"));
    far.send(&answer);
    far.gets_again(&ack);
    far.send(Party::called_by(&invite).request("BYE", 1, "", b"bye"));

    assert_eq!(user.gets(Alerting, &[b"alerting"]).1.label, "180 Ringing");
    user.gets(Connect, &[b"connect"]);
    user.gets(Disconnect, &[b"bye"]);
    user.is_released(OUT);
}

#[test]
fn repeats_slow_down_and_stop_when_the_time_is_up() {
    let yaml = "t1: 500ms\ntimeout: 17s";
    let repeats_at = |far: &mut Far, method, milliseconds: &[u128]| {
        let first = far.gets(method);
        for due in milliseconds {
            far.gets_again(&first);
            assert_eq!(far.now().as_millis(), *due, "{method}");
        }
    };
    let (mut far, mut user) = Far::with_link(yaml);
    user.call();
    repeats_at(&mut far, "INVITE", &[500, 1500, 3500, 7500, 15_500]);
    user.is_lost(OUT, "no answer to INVITE");
    assert_eq!(far.now().as_millis(), 17_000);

    let (mut far, mut user, _) = Far::in_call(yaml, "");
    user.send(OUT, Facility, &[b"apdu"]);
    repeats_at(&mut far, "INFO", &[500, 1500, 3500, 7500, 11_500, 15_500]);
    user.is_lost(OUT, "no answer to INFO");
}

#[test]
fn messages_are_delivered_when_the_callee_has_acknowledged_them_all() {
    let (mut far, mut user) = Far::with_link("t1: 500ms");
    let delivered = |messages, milliseconds| {
        let [round_trip, repeat] = [milliseconds, 500].map(Duration::from_millis);
        Event::Delivered(OUT, crate::wire::Delivery { messages, round_trip: Some(round_trip), repeat })
    };
    user.call();
    let invite = far.gets("INVITE");
    far.send(invite.response("100 Trying", "", b""));
    far.send(invite.response("180 Ringing", "", b""));
    user.gets(Alerting, &[]);
    assert_eq!(user.any_event(), delivered(1, 0));
    user.send(OUT, Facility, &[b"one"]);
    user.send(OUT, Facility, &[b"two"]);
    for _ in 0..2 {
        let info = far.gets("INFO");
        far.gets_again(&info);
        far.send(info.response("200 OK", "", b""));
    }
    assert_eq!(user.any_event(), delivered(3, 500));
}

#[test]
fn a_call_may_ring_for_longer_than_the_time_out() {
    let (mut far, mut user) = Far::with_link("timeout: 1s");
    user.call();
    let invite = far.gets("INVITE");
    far.send(invite.response("180 Ringing", "", b""));
    user.gets(Alerting, &[]);
    assert!(matches!(user.probe(), Reach::Silent(_)));
    assert!(user.has_no_event());
}

#[test]
fn one_request_is_outstanding_at_a_time() {
    let (mut far, mut user, _) = Far::in_call(BRISK, "Recv-Info: foo, isi\r\n");
    user.send(OUT, Facility, &[b"one"]);
    user.send(OUT, Disconnect, &[b"two"]);
    user.send(OUT, Facility, &[b"too late"]);
    let info = far.gets("INFO");
    assert_eq!((info.get("Info-Package"), &info.body[..]), ("ISI", &b"one"[..]));
    far.gets_again(&info);
    far.send(info.response("200 OK", "", b"reply"));
    let bye = far.gets("BYE");
    assert_eq!((bye.get("CSeq"), &bye.body[..]), ("3 BYE", &b"two"[..]));
    far.send(bye.response("200 OK", "", b"last"));
    user.gets(Facility, &[b"reply"]);
    user.gets(Facility, &[b"last"]);
    user.is_released(OUT);
    far.is_idle();
}

#[test]
fn requests_are_put_in_order_and_taken_once() {
    let (mut far, mut user, invite) = Far::in_call(STILL, "");
    let party = Party::called_by(&invite);
    for (sequence, apdu) in [(10, b"a"), (12, b"c"), (12, b"c"), (11, b"b"), (10, b"a"), (13, b"d")] {
        far.send(party.request("INFO", sequence, "", apdu));
    }
    for (sequence, apdu) in [(10, b"a"), (11, b"b"), (12, b"c"), (13, b"d")] {
        assert_eq!(far.gets("200").get("CSeq"), format!("{sequence} INFO"));
        user.gets(Facility, &[apdu]);
    }
}

#[test]
fn a_gap_that_stays_is_passed_and_a_straggler_is_not_delivered_out_of_order() {
    let (far, mut user, invite) = Far::in_call(BRISK, "");
    let party = Party::called_by(&invite);
    for (sequence, apdu) in [(10, b"a"), (20, b"c")] {
        far.send(party.request("INFO", sequence, "", apdu));
        user.gets(Facility, &[apdu]);
    }
    far.send(party.request("INFO", 15, "", b"b"));
    user.is_refused("came after a later request");
}

#[test]
fn an_info_waits_for_the_response_that_it_overtook() {
    let (mut far, mut user) = Far::with_link(STILL);
    user.call();
    let invite = far.gets("INVITE");
    far.send(Party::called_by(&invite).request("INFO", 1, "", b"second"));
    far.send(invite.response("200 OK", "", b"first"));
    user.gets(Connect, &[b"first"]);
    user.gets(Facility, &[b"second"]);
}

#[test]
fn an_info_before_any_18x_opens_the_early_dialog() {
    let (mut far, mut user) = Far::with_link(BRISK);
    user.call();
    user.send(OUT, Facility, &[b"ours"]);
    let invite = far.gets("INVITE");
    far.send(invite.response("100 Trying", "", b""));
    far.send(Party::called_by(&invite).request("INFO", 1, "", b"theirs"));
    user.gets(Facility, &[b"theirs"]);
    far.gets("200");
    let info = far.gets("INFO");
    assert!(info.get("To").ends_with(";tag=far") && info.all("Info-Package").is_empty());
}

#[test]
fn an_apdu_that_finds_no_early_dialog_is_reported() {
    let (mut far, mut user) = Far::with_link("t1: 1m\ntimeout: 2s");
    user.call();
    user.send(OUT, Facility, &[b"stuck"]);
    user.send(OUT, Disconnect, &[b"clear"]);
    let invite = far.gets("INVITE");
    far.send(invite.response("100 Trying", "", b""));
    user.is_refused("no early dialog");
    assert_eq!(far.gets("CANCEL").body, b"clear");
}

#[test]
fn each_reliable_provisional_response_gets_a_prack_and_counts_once() {
    let (mut far, mut user) = Far::with_link(STILL);
    user.call();
    let invite = far.gets("INVITE");
    for number in [5, 6] {
        let progress = invite.response("183 x", &format!("Require: 100rel\r\nRSeq: {number}\r\n"), b"same");
        far.send(&progress);
        far.send(&progress);
        let prack = far.gets("PRACK");
        assert_eq!(prack.get("RAck"), format!("{number} 1 INVITE"));
        far.send(prack.response("200 OK", "", b""));
        user.gets(Progress, &[b"same"]);
    }
    far.send(invite.response("200 OK", "", b""));
    user.gets(Connect, &[]);
}

#[test]
fn a_final_error_clears_the_call_or_refuses_the_message() {
    let cases: [(&str, &str, &[u8], Option<&str>); 11] = [
        ("603 Decline", "ISI-Step: disconnect\r\n", b"", None),
        ("486 Busy Here", "", b"", None),
        ("404 Not Found", "", b"", Some("with 404 Not Found: check the numbers")),
        ("603 Decline", "", b"", Some("sip.mapping.bare_clearing")),
        ("415 Unsupported Media Type", "", b"apdu", None),
        ("503 Service Unavailable", "Reason: Q.850;cause=34\r\n", b"", Some("any proxy reaches it")),
        ("415 Unsupported Media Type", "", b"", Some("check sip.media_type")),
        ("401 Unauthorized", "", b"", Some("sip.digest")),
        ("302 Moved Temporarily", "", b"", Some("not followed")),
        ("488 Not Acceptable Here", "", b"", Some("TETRA_ACELP")),
        ("500 <b>\u{202e}", "", b"", Some("(<b>\\u{202e})")),
    ];
    for (status, extra, body, refusal) in cases {
        let yaml = format!("{STILL}mapping: {{ bare_clearing: [486] }}\nheaders: {{ X-Lab: seven }}");
        let (mut far, mut user) = Far::with_link(&yaml);
        user.call();
        let invite = far.gets("INVITE");
        far.send(invite.response(status, extra, body));
        match refusal {
            Some(text) => user.is_refused(text),
            None => drop(user.gets(Disconnect, &[body][..body.len().min(1)])),
        }
        user.is_released(OUT);
        let ack = far.gets("ACK");
        assert_eq!([ack.get("Via"), ack.get("X-Lab")], [invite.get("Via"), "seven"]);
        // As if that ACK were lost.
        far.send(invite.response(status, extra, body));
        let again = far.any();
        assert_eq!([again.get("CSeq"), again.get("Via")], ["1 ACK", invite.get("Via")]);
    }
}

#[test]
fn a_refused_info_leaves_the_call_up_and_a_481_ends_it() {
    let (mut far, mut user, _) = Far::in_call(BRISK, "");
    for (status, text) in [("469 Bad Info Package", "sip.info_package"), ("481 Gone", "INFO with 481")] {
        user.send(OUT, Facility, &[b"apdu"]);
        let info = far.gets("INFO");
        far.send(info.response(status, "", b""));
        user.is_refused(text);
    }
    let bye = far.gets("BYE");
    far.send(bye.response("481 Gone", "", b""));
    user.is_released(OUT);
}

#[test]
fn a_cancel_waits_for_a_provisional_response_and_carries_the_apdu() {
    let (mut far, mut user) = Far::with_link(BRISK);
    user.call();
    user.send(OUT, Disconnect, &[b"clear"]);
    let invite = far.gets("INVITE");
    far.gets_again(&invite);
    far.send(invite.response("100 Trying", "", b""));
    let cancel = far.gets("CANCEL");
    assert_eq!(
        [cancel.get("Via"), cancel.get("To"), &cancel.text()],
        [invite.get("Via"), invite.get("To"), "clear"]
    );
    far.gets_again(&cancel);
    far.send(cancel.response("200 OK", "", b""));
    far.send(invite.response("487 Request Terminated", "", b""));
    far.gets("ACK");
    user.is_released(OUT);
}

#[test]
fn a_cancel_that_crosses_the_200_is_made_good_by_a_bye() {
    let (mut far, mut user) = Far::with_link(STILL);
    user.call();
    user.send(OUT, Disconnect, &[b"clear"]);
    let invite = far.gets("INVITE");
    far.send(invite.response("100 Trying", "", b""));
    far.gets("CANCEL");
    far.send(invite.response("200 OK", "", b"connect"));
    far.gets("ACK");
    let bye = far.gets("BYE");
    assert_eq!(bye.body, b"clear");
    far.send(bye.response("200 OK", "", b""));
    user.gets(Connect, &[b"connect"]);
    user.is_released(OUT);
}

#[test]
fn byes_may_cross() {
    let (mut far, mut user, invite) = Far::in_call(STILL, "");
    user.send(OUT, Disconnect, &[b"ours"]);
    let bye = far.gets("BYE");
    let theirs = Party::called_by(&invite).request("BYE", 1, "", b"theirs");
    far.send(&theirs);
    let answer = far.gets("200");
    far.send(bye.response("481 Gone", "", b""));
    far.send(&theirs);
    far.gets_again(&answer);
    user.gets(Disconnect, &[b"theirs"]);
    user.is_released(OUT);
    assert!(user.has_no_event());
}

#[test]
fn requests_follow_the_recorded_route() {
    let routes = "Contact: <sip:c@end.invalid>\r\nRecord-Route: <sip:p3.invalid;lr>, <sip:p2.invalid;lr>\r\n";
    for (nearest, line, expected) in [
        ("sip:p1.invalid;lr", "BYE sip:c@end.invalid ", ["p1.invalid;lr", "p2.invalid;lr", "p3.invalid;lr"]),
        ("sip:p1.invalid", "BYE sip:p1.invalid ", ["p2.invalid;lr", "p3.invalid;lr", "c@end.invalid"]),
    ] {
        let (mut far, user, _) = Far::in_call(STILL, &format!("{routes}Record-Route: <{nearest}>\r\n"));
        user.send(OUT, Disconnect, &[]);
        assert_eq!(far.gets(line).all("Route"), expected.map(|route| format!("<sip:{route}>")));
    }
}

#[test]
fn a_contact_on_another_port_gets_the_later_requests() {
    let (mut far, user) = Far::with_link(STILL);
    user.call();
    let invite = far.gets("INVITE");
    far.address.set_port(5070);
    far.send(invite.response("200 OK", &format!("Contact: <sip:{}>\r\n", far.address), b""));
    far.gets("ACK");
}

#[test]
fn a_session_interval_that_is_too_small_is_raised() {
    let (mut far, mut user) = Far::with_link(STILL);
    user.call();
    let first = far.gets("INVITE");
    far.send(first.response("422 Too Small", "Min-SE: 1800\r\n", b""));
    far.gets("ACK");
    let second = far.gets("INVITE");
    assert_eq!(
        ["CSeq", "Session-Expires", "Min-SE"].map(|name| second.get(name)),
        ["2 INVITE", "1800", "1800"]
    );
    assert_eq!(second.body, first.body);
    far.send(second.response("422 Too Small", "Min-SE: 3600\r\n", b""));
    user.is_refused("sip.session_expires");
}

#[test]
fn the_session_is_refreshed_by_update_or_reinvite_and_glare_is_resolved() {
    let timer = "Session-Expires: 1;refresher=uac\r\n";
    let (mut far, user, invite) = Far::in_call(BRISK, &format!("{timer}Allow: INVITE, UPDATE\r\n"));
    let update = far.gets("UPDATE");
    assert_eq!(update.get("Session-Expires"), "1;refresher=uac");
    far.send(update.response("405 Method Not Allowed", "", b""));
    let ours = far.gets("INVITE");
    far.send(Party::called_by(&invite).request("INVITE", 1, "", b""));
    far.gets("491");
    far.send(ours.response("491 Request Pending", "", b""));
    far.gets("ACK");
    let again = far.gets("INVITE");
    assert!(invite.text().contains(&again.text()) && again.text().starts_with("v=0"));
    far.send(again.response("200 OK", "", b""));
    assert_eq!(far.gets("ACK").get("CSeq"), "4 ACK");
    assert!(user.has_no_event());
}

#[test]
fn a_session_that_is_not_refreshed_is_lost() {
    let (mut far, mut user, _) = Far::in_call(STILL, "Session-Expires: 1;refresher=uas\r\n");
    user.is_lost(OUT, "did not refresh");
    far.gets("BYE");
}

#[test]
fn silence_is_a_loss_and_a_late_answer_is_hung_up() {
    let (mut far, mut user) = Far::with_link("t1: 1m\ntimeout: 100ms");
    user.call();
    let invite = far.gets("INVITE");
    user.is_lost(OUT, "no answer to INVITE");
    far.send(invite.response("200 OK", "", b"connect"));
    far.gets("ACK");
    far.gets("BYE");
    assert!(matches!(user.probe(), Reach::Silent(why) if why.contains("firewall")));
}

#[test]
fn a_far_end_whose_sip_has_timed_out_has_not_cleared_the_call() {
    let reason = "Reason: SIP ;cause=408 ;text=\"Session timer expired\"\r\n";
    let (far, mut user, invite) = Far::in_call(STILL, "");
    far.send(Party::called_by(&invite).request("BYE", 1, reason, b""));
    user.is_lost(OUT, "sent BYE because SIP had timed out");

    let (mut far, mut user) = Far::with_link(STILL);
    user.call();
    let invite = far.gets("INVITE");
    far.send(invite.response("180 Ringing", "", b"alerting"));
    far.send(invite.response("500 Server Internal Error", reason, b""));
    user.gets(Alerting, &[b"alerting"]);
    user.is_lost(OUT, "timed out");
}

#[test]
fn an_abandoned_call_gives_no_more_events() {
    let (mut far, user, invite) = Far::in_call(STILL, "");
    user.command(Command::Abandon(OUT));
    far.gets("BYE");
    far.send(Party::called_by(&invite).request("INFO", 1, "", b"apdu"));
    far.gets("481");
    assert!(user.has_no_event());
}

#[test]
fn any_response_but_a_breakdown_answers_a_probe() {
    let (mut far, user) = Far::with_link(STILL);
    let answer = user.start_probe();
    let options = far.gets("OPTIONS");
    far.send(options.response("403 Forbidden", "", b""));
    assert_eq!(user.wait_for(answer), Reach::Answered);

    let answer = user.start_probe();
    let options = far.gets("OPTIONS");
    far.send(options.response("100 Trying", "", b""));
    far.send(options.response("408 Request Timeout", "", b""));
    assert!(matches!(user.wait_for(answer), Reach::Silent(why) if why.contains("OPTIONS with 408")));

    let (mut far, user) = Far::with_link("probe: false");
    assert_eq!(user.probe(), Reach::Answered);
    far.is_idle();
}

#[test]
fn a_message_is_answered_under_another_call_id_by_its_invoke_id() {
    let (mut far, mut user) = Far::with_link(&format!("{STILL}mapping: {{ call_independent: message }}"));
    user.open(OUT, Service::CallIndependent, ["2000", "1000"], b"\xa1\x04\x02\x02\x00\x07");
    let message = far.gets("MESSAGE");
    far.send(message.response("202 Accepted", "", b""));
    let (same, other) = (b"\xa2\x81\x04\x02\x02\x00\x07", b"\xa1\x04\x02\x02\x00\x08");
    for (call_id, apdu) in [("a", &same[..]), ("a", same), ("b", other)] {
        far.send(Party::calling(call_id).request("MESSAGE", 1, "", apdu));
    }
    assert_eq!(user.gets(Facility, &[same]).0, OUT);
    assert_ne!(user.gets(MessageKind::Setup, &[other]).0, OUT);
    user.send(OUT, Disconnect, &[]);
    user.is_released(OUT);
}
