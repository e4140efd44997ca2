//! `isitest coverage` and `mutate`: that the built-in suites are proven, and that a weak one is not.

use crate::support::Lab;

#[test]
fn every_testable_requirement_has_a_purpose() {
    Lab::new().isitest(&["coverage"]).exits(0).says(", 0 with no purpose");
}

#[test]
#[ignore = "it takes both cores for half a minute; .ci/run runs it"]
fn the_built_in_suites_give_no_false_pass_and_no_false_fail() {
    Lab::new().isitest(&["mutate"]).exits(0).says("The proof holds.");
}

#[test]
fn runs_in_memory_do_not_vary() {
    let lab = Lab::new();
    lab.isitest(&["run", "--repeat", "3"]).exits(0);
    for test in lab.json("reports/latest/results.json")["tests"].as_array().unwrap() {
        assert_eq!(test["runs"][test["verdict"].as_str().unwrap()], 3, "{}", test["id"]);
    }
}

/// Checks that a direct call is connected, and nothing in the ISI-CONNECT.
const WEAK: &str = "anf: isiic
purposes:
  - id: WEAK
    clause: C 1
    purpose: P
    steps:
      - { send: ISI-SETUP }
      - { expect: ISI-CONNECT, with: { connected_party_ssi: any } }
requirements:
  - { id: R-1, clause: C 1, role: any, level: shall, text: T, purposes: [WEAK] }
  - { id: R-2, clause: C 2, role: any, level: shall, text: T }
freedoms:
  - { pdu: ISI-CONNECT, field: call_time_out, clause: C 3, why: It is the IUT's choice. }
  - { pdu: ISI-TX WAIT, may_be: dropped, clause: C 4, why: It is never sent here. }
";

#[test]
fn a_requirement_with_no_purpose_fails() {
    let lab = Lab::new();
    lab.write("weak.yaml", WEAK).isitest(&["coverage", "--suite", "weak.yaml"]).exits(1).says("NO PURPOSE");
    lab.isitest(&["coverage", "--suite", "weak.yaml", "r-1"]).exits(0);
}

#[test]
fn a_weak_suite_is_shown_up() {
    let lab = Lab::new();
    let ran = lab.write("weak.yaml", WEAK).isitest(&["mutate", "--suite", "weak.yaml", "--verbose"]).exits(1);
    ran.says("SURVIVED    isiic/ISI-CONNECT with another call_ownership")
        .says("caught      isiic/ISI-CONNECT dropped, by WEAK")
        .says("free        isiic/ISI-CONNECT with another call_time_out (C 3")
        .says("IDLE        the freedom at weak.yaml:14")
        .says("WRONG       WEAK against talkative");
}

/// Asks for direct calls only. It checks the connected party, who is always the same, and the mode, which it varies.
const NARROW: &str = "anf: isiic
purposes:
  - id: NARROW-${mode}
    clause: C 1
    purpose: P
    requires: [isiic.duplex]
    table: [{ mode: simplex }, { mode: duplex }]
    steps:
      - { send: ISI-SETUP, with: { simplex_duplex_selection: '${mode}' } }
      - { use: expect_connect, with: { mode: '${mode}', with: { simplex_duplex_selection: '${mode}' } } }
      - use: await_channel
situations:
  dimensions:
    call:
      simplex: {}
      duplex: { after: { pdu: ISI-SETUP, with: { simplex_duplex_selection: duplex } } }
      hook: { after: { pdu: ISI-SETUP, with: { hook_method_selection: hook } }, sends: ISI-CONNECT }
freedoms:
  - { pdu: ISI-CONNECT, constant: terminating_swmi_mni, clause: C 2, why: It is the IUT's own. }
  - { pdu: ISI-CONNECT, field: call_time_out, gap: Nothing shows it. }
";

#[test]
fn what_a_suite_never_varies_or_brings_about_is_a_miss() {
    let lab = Lab::new();
    let ran = lab.write("narrow.yaml", NARROW).isitest(&["mutate", "--full", "--suite", "narrow.yaml", "-v"]);
    ran.says("caught      isiic/ISI-CONNECT always with the commonest simplex_duplex_selection, by NARROW-")
        .says("caught      isiic/ISI-CONNECT with the previous call's simplex_duplex_selection, by NARROW-duplex")
        .says("caught      isiic/ISI-CONNECT dropped, only with call duplex, by NARROW-duplex")
        .says("caught      isiic/ISI-CONNECT with connected_party_extension cut to 16 bits")
        .says("free        isiic/ISI-CONNECT always with the commonest terminating_swmi_mni (C 2")
        .says("gap         isiic/ISI-CONNECT with another call_time_out (Nothing shows it.)")
        .says("gap         isiic/ISI-CONNECT always with the commonest connected_party_ssi\n")
        .says("gap         isiic/ISI-CONNECT with connected_party_ssi cut to 16 bits\n")
        .says("gap         isiic/ISI-CONNECT dropped, only with call hook\n")
        .says("gap         isiic/ISI-TX DEMAND always with the commonest tx_demand_priority\n");
}

/// `mutate` is content if one purpose catches a fault. Each of these must not pass it, though another would fail it.
#[test]
fn a_purpose_does_not_pass_the_fault_that_it_is_about() {
    let lab = Lab::new();
    for (purpose, fault, option, verdict) in [
        ("CRT/GATEWAY/BV-02", "crt-protects-every-call", None, "fail"),
        ("ISIGC/CTRL/CALLERS/BV-07", "gc-every-caller-elected", None, "fail"),
        ("ISIGC/CTRL/CALLERS/BV-07", "gc-every-caller-granted", Some("--strict"), "fail"),
        ("ISIGC/CTRL/TALK/BV-01", "gc-poll-percentage-in-plain-call", None, "fail"),
        ("ISIGC/PSS1/CTRL/BV-04", "pss1-gc-release-complete-after-connect", None, "fail"),
        // A SwMI may accept a call without a channel (EN 300 392-3-13 4.2.2.3.2), and then does not drop out.
        (
            "ISIGC/ORIG/REJECT/BV-04",
            "gc-acknowledges-without-channel",
            Some("--personality=minimal"),
            "inconclusive",
        ),
    ] {
        lab.isitest(&Vec::from_iter(["run", purpose, "--fault", fault].into_iter().chain(option)));
        assert_eq!(lab.verdicts("reports/latest")[purpose].0, verdict, "{purpose} with {fault}");
    }
}

#[test]
#[ignore = "it takes minutes; .ci/run runs it"]
fn the_full_proof_keeps_its_figures() {
    let ran = Lab::new().isitest(&["mutate", "--full"]).exits(0);
    for (measure, least) in
        [("Stuck and conditional together", 88.0), ("`check --iut` catches in a recording", 33.0)]
    {
        let line = ran.stdout.lines().find(|line| line.contains(measure)).unwrap();
        let share: f64 = line.split(['(', '%']).nth(1).unwrap().trim().parse().unwrap();
        assert!(share >= least, "{line}");
    }
}
