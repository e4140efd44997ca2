//! `isitest coverage` and `mutate`: that the built-in suites are proven, and that a weak one is not.

use crate::support::Lab;

#[test]
fn every_testable_requirement_has_a_purpose() {
    Lab::new().isitest(&["coverage"]).exits(0).says(", 0 with no purpose");
}

#[test]
fn the_built_in_suites_give_no_false_pass_and_no_false_fail() {
    Lab::new().isitest(&["mutate"]).exits(0).says("The proof holds.");
}

#[test]
fn runs_in_memory_do_not_vary() {
    let lab = Lab::new();
    lab.isitest(&["run", "--repeat", "5"]).exits(0);
    for test in lab.json("reports/latest/results.json")["tests"].as_array().unwrap() {
        assert_eq!(test["runs"][test["verdict"].as_str().unwrap()], 5, "{}", test["id"]);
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
    ran.says("SURVIVED    isiic/ISI-CONNECT with another connected_party_ssi")
        .says("caught      isiic/ISI-CONNECT dropped, by WEAK")
        .says("free        isiic/ISI-CONNECT with another call_time_out (C 3")
        .says("IDLE        the freedom at weak.yaml:14")
        .says("WRONG       WEAK against talkative");
}
