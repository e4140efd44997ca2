//! `isitest check`

use super::traffic::*;
use super::wrapping::*;
use super::{call, on};
use crate::support::{Lab, Ran};

/// Table 41, asking for another call time-out.
fn info_demand() -> Vec<u8> {
    pdu(&[(10, 6), (1, 1), (1, 1), (9, 4), (0, 5), (0, 1)])
}

/// Table 42. It names another time-out than the demand, as it must if it names one.
fn info_reply() -> Vec<u8> {
    pdu(&[(11, 6), (1, 1), (1, 1), (8, 4), (0, 3), (0, 1)])
}

fn established() -> Dialog {
    let mut dialog = Dialog::answered(1, 1001);
    dialog.request(true, "INFO", &connect_acknowledge());
    dialog
}

fn with(mut dialog: Dialog, requests: &[(bool, &str, Vec<u8>)]) -> Vec<Said> {
    requests.iter().for_each(|(from_a, method, pdu)| dialog.request(*from_a, method, pdu));
    dialog.said
}

fn check(said: &[Said]) -> Ran {
    on(&over_udp(said), "check", &[])
}

/// A capture in which the frames from index `from` on come `seconds` later.
fn with_pause(said: &[Said], from: u64, seconds: u64) -> Vec<u8> {
    let time = |index| index * 1000 + if index >= from { seconds * 1_000_000 } else { 0 };
    let records =
        (0..).zip(frames(said)).flat_map(|(index, frame)| pcap_record(time(index), &frame, frame.len()));
    pcap_header(ETHERNET).into_iter().chain(records).collect()
}

fn check_by(rules: &str, capture: &[u8]) -> Ran {
    let lab = Lab::new();
    lab.write(
        "rules.yaml",
        format!("format: 1\nanf: isiic\nrules:\n  - {{ id: OWN, clause: Ours 1, text: So., {rules} }}\n"),
    );
    lab.isitest_with_input(&["check", "-", "--suite", "rules.yaml"], capture)
}

#[test]
fn a_good_call_passes_wherever_the_capture_starts_and_ends() {
    let call = call();
    check(&call).exits(0).says("1 call with 7 APDUs: 1 pass, 0 fail");
    for cut in 1..call.len() - 1 {
        check(&call[..cut]).exits(0);
        assert!(!check(&call[cut..]).exits(0).stdout.contains("WARNING"));
    }
}

#[test]
fn a_breach_is_reported_with_its_frame_side_and_clause() {
    let early = with(Dialog::answered(1, 1001), &[(true, "INFO", tx_granted())]);
    check(&early)
        .exits(0)
        .says("frame 5, 192.0.2.1:5060: warning: ISI-TX GRANTED is out of order")
        .says("EN 300 392-3-2 6.5.2.1");
    let breaches = [
        ((false, "INFO", tx_granted()), "IC-controlling-side"),
        ((true, "INFO", tx_demand()), "IC-controlled-side"),
        ((true, "INFO", connect_acknowledge()), "IC-acknowledge-after-connect"),
        ((false, "INFO", alerting()), "IC-connect-ends-setup"),
        ((true, "INFO", setup(5, 0)), "IC-one-opening"),
        ((true, "INFO", info_reply()), "IC-reply-to-demand"),
        ((false, "INFO", pdu(&[(26, 6), (1, 1), (0, 1)])), "IC-wait-permission"),
        ((true, "BYE", disconnect(63)), "disconnect_cause"),
        ((true, "INFO", pdu(&[(63, 6), (0, 2)])), "PDU type 63"),
    ];
    for (request, rule) in breaches {
        check(&with(established(), &[request])).exits(1).says("frame 7").says(rule);
    }
    check(&Dialog::invited(1, &alerting()).said).exits(1).says("IC-opening");
}

#[test]
fn messages_may_cross_the_clearing() {
    let crossing =
        [(true, "BYE", disconnect(1)), (false, "INFO", tx_demand()), (false, "BYE", disconnect(1))];
    check(&with(established(), &crossing)).exits(0);
    let afterwards = [(true, "BYE", disconnect(1)), (true, "INFO", tx_granted())];
    check(&with(established(), &afterwards)).exits(1).says("IC-disconnect-is-last");
}

#[test]
fn an_answer_is_missing_only_when_it_had_time_to_come() {
    let unanswered = with(established(), &[(true, "INFO", info_demand()), (true, "BYE", disconnect(1))]);
    assert!(!on(&with_pause(&unanswered, 8, 0), "check", &[]).exits(0).stdout.contains("WARNING"));
    on(&with_pause(&unanswered, 8, 3), "check", &[]).exits(0).says("WARNING call 1");
    on(&with_pause(&unanswered, 8, 3), "check", &["--strict"]).exits(1);
    on(&with_pause(&unanswered, 8, 11), "check", &[])
        .exits(1)
        .says("frame 7, 192.0.2.2:5060")
        .says("no ISI-INFO REPLY");
    let others_go_on = [&unanswered[..8], &Dialog::whole(2, 5).said].concat();
    on(&with_pause(&others_go_on, 8, 11), "check", &[]).exits(3).says("shows no more of this call");
    let late = with(established(), &[(true, "INFO", info_demand()), (false, "INFO", info_reply())]);
    on(&with_pause(&late, 8, 11), "check", &[]).exits(0);
    check_by("when: ISI-INFO DEMAND, answer: ISI-INFO REPLY, within: 5s", &with_pause(&late, 8, 11))
        .exits(1)
        .says("due within 5s");
}

#[test]
fn a_call_keeps_an_invoke_id_of_its_own() {
    let mut changed = established();
    changed.invoke_id[4] = 9;
    check(&with(changed, &[(true, "BYE", disconnect(1))]))
        .exits(1)
        .says("4180010009, but the call has had 4180010001");
    let mut padded = established();
    padded.invoke_id.insert(0, 0);
    check(&with(padded, &[(true, "BYE", disconnect(1))])).exits(0);
    let (first, same_id) = (call(), Dialog::whole(0x10001, 5).said);
    check(&[&first[..6], &same_id, &first[6..]].concat()).exits(1).says("IC-invoke-id-unique");
    check(&[&first[..], &same_id].concat()).exits(0);
    // The first call's clearing may just be missing.
    check(&[&first[..10], &same_id].concat()).exits(0);
}

#[test]
fn a_message_that_the_capture_dropped_is_not_blamed_on_the_iut() {
    let without = |frames: &[Vec<u8>], lost: std::ops::Range<usize>| {
        [&frames[..lost.start], &frames[lost.end..]].concat()
    };
    let datagrams = frames(&call());
    on(&pcap(ETHERNET, &without(&datagrams, 2..3)), "check", &[]).exits(3).says("SIP numbering shows");
    // Without its ISI-CONNECT ACKNOWLEDGE, the call would break only a "should".
    for lost in [4..5, 4..6] {
        let checked = on(&pcap(ETHERNET, &without(&datagrams, lost)), "check", &[]).exits(0);
        assert!(!checked.stdout.contains("WARNING"));
    }
    let segments = tcp(&call(), 1, 150);
    for lost in 0..segments.len() {
        assert_ne!(
            on(&pcap(ETHERNET, &without(&segments, lost..lost + 1)), "check", &[]).status,
            1,
            "segment {lost}"
        );
    }
    let gap = on(&pcap(ETHERNET, &without(&tcp(&call(), 1, 9000), 4..5)), "check", &[]);
    gap.exits(3).says("gap in the signalling stream").says("6 APDUs");
    on(&pcap(LINUX_LAPD, &without(&lapd(&pss1_call(1), true), 5..6)), "check", &[])
        .exits(3)
        .says("gap")
        .says("6 APDUs");
    let pieces: Vec<_> = (0..).zip(call()).flat_map(|(id, said)| fragments(&said, id, 248, false)).collect();
    on(&pcap(101, &without(&pieces, 6..7)), "check", &[]).exits(3).says("lacks a fragment");
    let one_way: Vec<_> = call().into_iter().filter(|(from_a, _)| *from_a).collect();
    check(&one_way).exits(3);
}

#[test]
fn a_snapped_packet_is_counted_and_not_blamed_on_the_iut() {
    for frames in [frames(&call()), tcp(&call(), 1, 9000)] {
        let kept = |index: u64, frame: &[u8]| frame.len() - if index == 4 { 2 } else { 0 };
        let records = (0..)
            .zip(&frames)
            .flat_map(|(index, frame)| pcap_record(index, &frame[..kept(index, frame)], frame.len()));
        let file: Vec<_> = pcap_header(ETHERNET).into_iter().chain(records).collect();
        on(&file, "check", &[])
            .exits(3)
            .says("1 packet cut by the snap length, first at frame 5")
            .says("6 APDUs");
    }
    let speech = udp(&(true, vec![0x80; 200]));
    let file = [over_udp(&call()), pcap_record(0, &speech[..96], speech.len())].concat();
    on(&file, "check", &[]).exits(0).says("1 packet cut by the snap length");
}

#[test]
fn a_wrong_pdu_fails_even_where_another_is_missing() {
    let mut said = with(established(), &[(false, "INFO", connect_acknowledge())]);
    said.remove(4);
    check(&said).exits(1).says("IC-setup-originating-side");
}

#[test]
fn a_challenged_invite_may_be_sent_again() {
    let mut challenged = Dialog::invited(1, &setup(1001, 0));
    challenged.respond("407 Proxy Authentication Required", &[]);
    let renumber = |(from_a, message): Said| (from_a, super::replace(&message, "CSeq: 1 ", "CSeq: 2 "));
    let again = Dialog::answered(1, 1001).said.into_iter().map(renumber).collect();
    check(&[challenged.said, again].concat()).exits(0).says("2 pass");
}

#[test]
fn over_pss1_the_message_matters() {
    let mut call = pss1_call(1001);
    on(&pcap(LINUX_LAPD, &lapd(&call, true)), "check", &[]).exits(0);
    call[2] = q931(false, FACILITY, &[alerting()]);
    on(&pcap(LINUX_LAPD, &lapd(&call, true)), "check", &[])
        .exits(1)
        .says("ISI-ALERTING is in a FACILITY message");
}

#[test]
fn a_lab_adds_rules_of_its_own() {
    let file = over_udp(&call());
    let compare = |field| {
        format!("when: ISI-CONNECT, given: ISI-SETUP, with: {{ connected_party_ssi: $given.{field} }}")
    };
    check_by(&compare("called_party_ssi"), &file).exits(0);
    check_by(&compare("calling_party_ssi"), &file)
        .exits(1)
        .says("connected_party_ssi 1001, and should have 2001");
    check_by(&format!("basis: unconfirmed, {}", compare("calling_party_ssi")), &file)
        .exits(3)
        .says("unconfirmed");
    check_by("when: ISI-CONECT, from: opener", &file)
        .exits(2)
        .says("rules.yaml:4")
        .says("did you mean `ISI-CONNECT`");
    check_by("when: ISI-CONNECT", &file).exits(2).says("exactly one demand");
}

#[test]
fn a_range_in_a_rule_takes_digits() {
    // Table 41 with a DTMF element: a tone start, and the digits 1 and 2.
    let digits = pdu(&[(10, 6), (1, 1), (0, 6), (1, 1), (1, 4), (11, 11), (0, 3), (1, 4), (2, 4), (0, 1)]);
    let file = over_udp(&with(established(), &[(true, "INFO", digits)]));
    check_by("when: ISI-INFO DEMAND, with: { dtmf.digits: 10..19 }", &file).exits(0);
    check_by("when: ISI-INFO DEMAND, with: { dtmf.digits: 20..29 }", &file).exits(1).says("dtmf.digits 12");
}

#[test]
fn nothing_is_compared_with_a_faulty_pdu() {
    let rule = "when: ISI-INFO REPLY, given: ISI-INFO DEMAND, with: { call_time_out: $given.call_time_out }";
    let exchange =
        |demand| over_udp(&with(established(), &[(true, "INFO", demand), (false, "INFO", info_reply())]));
    check_by(rule, &exchange(info_demand())).exits(1).says("[OWN]");
    let reserved_time_out = pdu(&[(10, 6), (1, 1), (1, 1), (15, 4), (0, 5), (0, 1)]);
    let ran = check_by(rule, &exchange(reserved_time_out)).exits(1).says("reserved value 15");
    assert!(!ran.stdout.contains("[OWN]"), "{}", ran.stdout);
}

#[test]
fn a_bar_is_lifted_by_a_pdu_that_crossed_it() {
    let rule = "when: ISI-TX DEMAND, not_after: ISI-TX DEMAND, until: ISI-TX GRANTED";
    let (demand, grant) = ((false, "INFO", tx_demand()), (true, "INFO", tx_granted()));
    let crossed = with(established(), &[grant.clone(), demand.clone(), demand.clone()]);
    check_by(rule, &over_udp(&crossed)).exits(0);
    check_by(rule, &with_pause(&crossed, 8, 5)).exits(1);
    check_by(rule, &over_udp(&with(established(), &[demand.clone(), grant, demand.clone(), demand])))
        .exits(1)
        .says("frame 13");
}

#[test]
fn the_report_lists_every_faulty_call_and_sums_up_many_good_ones() {
    let lab = Lab::new();
    let good = (2..1200).flat_map(|number| Dialog::whole(number, number).said);
    let said: Vec<_> = good.chain(with(established(), &[(false, "INFO", tx_granted())])).collect();
    lab.write("day.pcap", over_udp(&said));
    lab.isitest(&["check", "day.pcap", "--report", "out"]).exits(1).says("1198 pass, 1 fail");
    let results = lab.json("out/results.json");
    let tests = results["tests"].as_array().unwrap();
    assert_eq!(tests.len(), 102);
    assert_eq!((&tests[100]["id"], &tests[100]["verdict"]), (&"CALL/1199".into(), &"fail".into()));
    assert_eq!(tests[100]["clauses"][0], "EN 300 392-3-2 6.5.2.1");
    assert_eq!(tests[101]["purpose"], "1098 more calls: passed.");
    assert!(
        lab.read("out/junit.xml").contains("<failure")
            && lab.read("out/report.html").contains("ISI-TX GRANTED")
    );
}

#[test]
fn a_purpose_judges_recorded_traffic() {
    let lab = Lab::new();
    let purpose = |id: &str, time_out: u32| {
        format!(
            "- id: {id}\n  clause: Ours 1\n  purpose: So.\n  steps:\n    \
             - {{ send: isiic/ISI-SETUP, with: {{ hook_method_selection: hook }} }}\n    \
             - {{ expect: isiic/ISI-ALERTING, with: {{ call_time_out_setup_phase: {time_out} }} }}\n    \
             - {{ act: answer }}\n    \
             - {{ expect: isiic/ISI-CONNECT, with: {{ hook_method_selection: hook }} }}\n"
        )
    };
    lab.write("own.yaml", purpose("OWN/BV-01", 6) + &purpose("OWN/BV-02", 5))
        .write("call.pcap", over_udp(&call()));
    let expect = |id| lab.isitest(&["check", "call.pcap", "--suite", "own.yaml", "--expect", id]);
    expect("own/bv-01").exits(0).says("OWN/BV-01");
    assert_ne!(expect("OWN/BV-02").says("call_time_out_setup_phase").status, 0);
    expect("OWN/BV-03").exits(2).says("unknown test purpose");
}

#[test]
fn a_purpose_learns_no_identity_from_the_pdu_that_it_judges() {
    let lab = Lab::new();
    let purpose = |id: &str, connected: &str| {
        format!(
            "  - {{ id: {id}, clause: C, purpose: P, allow: [ISI-ALERTING], steps: [\
             {{ send: ISI-SETUP, with: {{ called_party_ssi: $iut.user }} }}, \
             {{ expect: ISI-CONNECT, with: {{ connected_party_ssi: {connected}, hook_method_selection: any }} }}] }}\n"
        )
    };
    lab.write(
        "own.yaml",
        format!("anf: isiic\npurposes:\n{}{}", purpose("SAME", "$iut.user"), purpose("OTHER", "$iut.user2")),
    );
    lab.write("lab.yaml", "builtin: true\nidentities: { iut: { mni: 260-279, number: 1000, user: 77, user2: 77 }, peer: { mni: 262-1, number: 2000, user: 2001 } }\n");
    let expect = |id, connected, options: &[&str]| {
        let mut dialog = Dialog::invited(1, &setup(77, 0));
        dialog.respond("200 OK", &connect(connected));
        lab.write("call.pcap", over_udp(&dialog.said));
        lab.isitest(&[&["check", "call.pcap", "--suite", "own.yaml", "--expect", id], options].concat())
    };
    expect("SAME", 77, &[]).exits(0).says("identities learnt from the traffic: ").says("iut.user = 77");
    expect("OTHER", 78, &[]).exits(3).says("state them in a profile");
    expect("OTHER", 1003, &[]).exits(0).says("identities taken at their defaults: iut.user2 = 1003");
    expect("OTHER", 77, &["--iut", "lab.yaml"]).exits(0);
}

#[test]
fn a_called_number_may_come_in_overlap() {
    let mut call = pss1_call(1001);
    // Without Sending complete, and with the last two digits in an INFORMATION message.
    let setup = &mut call[0].1;
    setup.remove(5);
    setup.truncate(setup.len() - 7);
    setup.extend([0x70, 3, 0x89, b'1', b'0']);
    let information = (true, vec![8, 2, 0, 7, 0x7b, 0xa1, 0x70, 3, 0x89, b'0', b'0']);
    call.splice(1..1, [q931(false, 0x0d, &[]), information]);
    let lab = Lab::new();
    let steps =
        "[{ expect: isiic/ISI-SETUP, with: { pss1.called_number: 1000, hook_method_selection: hook } }]";
    lab.write("own.yaml", format!("- {{ id: OWN/BV-01, clause: Ours 1, purpose: So., steps: {steps} }}"));
    let identities =
        "{ iut: { mni: 262-1, user: 2001, number: 2000 }, peer: { mni: 260-279, user: 1001, number: 1000 } }";
    lab.write("caller.yaml", format!("builtin: true\nidentities: {identities}"));
    for length in [3, 4] {
        lab.write("call.pcap", pcap(LINUX_LAPD, &lapd(&call[..length], true)));
        lab.isitest(&[
            "check",
            "call.pcap",
            "--suite",
            "own.yaml",
            "--expect",
            "OWN/BV-01",
            "--iut",
            "caller.yaml",
        ])
        .exits(0);
    }
    on(&pcap(LINUX_LAPD, &lapd(&call, true)), "check", &[]).exits(0).says("7 APDUs");
}

#[test]
fn a_call_whose_invite_has_no_offer_is_held_to_the_rules_of_calls() {
    let mut dialog = established();
    dialog.invoke_id[4] ^= 1;
    dialog.request(true, "BYE", &disconnect(1));
    dialog.said[0].1 = super::replace(&dialog.said[0].1, "application/sdp", "application/xyz");
    check(&dialog.said).exits(1).says("GFP-invoke-id-kept");
}

#[test]
fn a_status_with_no_apdu_passes_a_purpose_only_if_an_isi_has_marked_it() {
    for (status, exit, reason) in [
        ("404 Not Found", 3, "the 404 Not Found in frame 2 has no APDU"),
        ("603 Decline\r\nISI-Step: disconnect", 0, "pass"),
    ] {
        let mut dialog = Dialog::invited(1, &setup(1001, 0));
        dialog.respond(status, &[]);
        let lab = Lab::new();
        let steps = "[{ send: ISI-SETUP }, { expect: clear }]";
        lab.write(
            "own.yaml",
            format!("anf: isiic\npurposes: [{{ id: T, clause: C, purpose: P, steps: {steps} }}]"),
        );
        lab.write("call.pcap", over_udp(&dialog.said));
        lab.isitest(&["check", "call.pcap", "--suite", "own.yaml", "--expect", "T"]).exits(exit).says(reason);
    }
}
