//! `isitest diff`

use crate::captures::traffic::*;
use crate::captures::wrapping::*;
use crate::support::{Lab, Ran};

fn diff(expected: impl AsRef<[u8]>, actual: &[u8], options: &[&str]) -> Ran {
    let lab = Lab::new();
    lab.write("expected", expected).write("actual", actual);
    lab.isitest(&[&["diff", "expected", "actual"], options].concat())
}

fn calls(called: &[u32]) -> Vec<u8> {
    over_udp(
        &(1..)
            .zip(called)
            .flat_map(|(number, called)| Dialog::whole(number, *called).said)
            .collect::<Vec<_>>(),
    )
}

fn refused(setup: &[u8]) -> Vec<u8> {
    let mut dialog = Dialog::invited(1, setup);
    dialog.respond("486 Busy Here", &disconnect(2));
    over_udp(&dialog.said)
}

fn trace(capture: &[u8]) -> String {
    Lab::new().isitest_with_input(&["decode", "-", "--yaml"], capture).exits(0).stdout
}

#[test]
fn what_varies_between_runs_is_no_difference() {
    let other_ids = pcapng(true, 9, 5, &tcp(&Dialog::whole(9, 1001).said, 77, 200));
    diff(calls(&[1001]), &other_ids, &[]).exits(0).says("No difference in 1 call");
    diff(calls(&[1001]), &pcap(LINUX_LAPD, &lapd(&pss1_call(1001), true)), &[]).exits(0);
    diff(calls(&[1, 2, 3]), &calls(&[3, 1, 2]), &[]).exits(0);
}

#[test]
fn missing_extra_and_changed_pdus_are_shown() {
    let mut actual = Dialog::answered(1, 1001);
    actual.request(true, "INFO", &connect_acknowledge());
    actual.request(true, "INFO", &tx_granted());
    actual.request(true, "INFO", &pdu(&[(21, 6), (0, 1), (0, 1)]));
    actual.request(true, "BYE", &disconnect(14));
    diff(calls(&[1001]), &over_udp(&actual.said), &[])
        .exits(1)
        .says("- missing ISI-TX DEMAND from the acceptor (frame 7)")
        .says("+ extra   ISI-TX CEASED IN ORIGINATING SwMI from the opener (frame 9)")
        .says("disconnect_cause: expected user_requested (1), got swmi_requested (14), at bit 6");
}

#[test]
fn a_missing_call_does_not_shift_the_others() {
    diff(calls(&[1, 2, 3]), &calls(&[1, 3]), &[])
        .exits(1)
        .says("- missing call 2")
        .says("2 the same, 0 changed, 1 missing");
    diff(calls(&[2]), &calls(&[1, 2]), &[]).exits(1).says("+ extra call 1").says("1 the same");
}

#[test]
fn fields_can_be_ignored() {
    let (low, high) = (refused(&setup(5, 1)), refused(&setup(6, 9)));
    diff(&low, &high, &["--ignore", "call_priority"]).exits(1).says("called_party_ssi: expected 5, got 6");
    diff(&low, &high, &["--ignore", "Call_Priority", "--ignore", "called_party_ssi"]).exits(0);
    diff(&low, &high, &["--ignore", "call_priorty"]).exits(2).says("did you mean `call_priority`");
}

#[test]
fn exact_compares_octets() {
    let other_id = over_udp(&Dialog::whole(9, 1001).said);
    diff(calls(&[1001]), &calls(&[1001]), &["--exact"]).exits(0);
    diff(calls(&[1001]), &other_id, &["--exact"]).exits(1).says("apdu.invoke_id");
    diff(calls(&[1001]), &other_id, &["--exact", "--ignore", "apdu.invoke_id"]).exits(0);
    // ISI-TX WAIT fills one octet, and a spare M-bit costs another.
    let (plain, spare) = (refused(&[0x68]), refused(&[0x68, 0]));
    diff(&plain, &spare, &[]).exits(0);
    diff(&plain, &spare, &["--exact"]).exits(1);
}

#[test]
fn a_written_trace_matches_its_capture_and_can_be_loosened() {
    let written = trace(&refused(&setup(5, 1)));
    diff(&written, &refused(&setup(5, 1)), &[]).exits(0);
    diff(&written, &refused(&setup(6, 1)), &[]).exits(1).says("expected expected:").says("expected 5, got 6");
    for wildcard in ["any", "4..7", "[5, 6]", "{ not: 9 }"] {
        let loose = written.replace("called_party_ssi: 5", &format!("called_party_ssi: {wildcard}"));
        diff(loose.replace('\n', "\r\n"), &refused(&setup(6, 1)), &[]).exits(0);
    }
    let mut notified = Dialog::invited(1, &setup(5, 1));
    notified.respond("486 Busy Here", &pdu(&[(7, 6), (2, 6), (1, 1), (1, 1), (1, 6), (0, 1)]));
    diff(&written, &over_udp(&notified.said), &[]).exits(1).says("notification_indicator: expected absent");
}

#[test]
fn a_loose_call_leaves_a_strict_one_its_partner() {
    let call = |with: &str| {
        format!(
            "- anf: isiic\n  pdus: [{{ pdu: ISI-SETUP, from: opener, with: {{ {with} }} }}, {{ pdu: ISI-ALERTING, from: acceptor, optional: true }}]\n"
        )
    };
    let said = [Dialog::invited(1, &setup(5, 3)).said, Dialog::invited(2, &setup(5, 4)).said].concat();
    diff(format!("calls:\n{}{}", call(""), call("call_priority: 3")), &over_udp(&said), &[]).exits(0);
}

#[test]
fn a_faulty_trace_or_an_empty_capture_is_no_match() {
    diff("calls: []", &calls(&[1]), &[]).exits(2).says("neither a capture nor a trace");
    diff(trace(&calls(&[1])).replace("call_priority", "call_priorty"), &calls(&[1]), &[])
        .exits(2)
        .says("did you mean");
    diff(trace(&calls(&[1])), &calls(&[1]), &["--exact"]).exits(2).says("compares two captures");
    diff(calls(&[]), &calls(&[]), &[]).exits(2).says("no ISI traffic");
}
