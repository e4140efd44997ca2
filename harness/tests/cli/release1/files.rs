//! A lab's YAML files keep their meaning.

use super::{isitest, lab};

#[test]
fn a_profile_from_init_still_serves() {
    let lab = lab();
    isitest(&lab, "lint profile.yaml").exits(0);
    lab.write("profile.yaml", lab.read("profile.yaml") + "builtin: true\n");
    isitest(&lab, "run --iut profile.yaml ISIIC/TERM/SETUP/BV-02 ISIIC/CALLED/ROUTE/BV-01").exits(0);
    assert_eq!(lab.json("reports/latest/results.json")["totals"]["pass"], 2);
}

#[test]
fn every_preamble_keeps_its_name_and_parameters() {
    isitest(&lab(), "lint preambles.yaml").exits(0);
}

#[test]
fn every_pdu_field_and_value_keeps_its_name() {
    isitest(&lab(), "lint fields.yaml").exits(0);
}

#[test]
fn a_layout_replaces_the_built_in_one() {
    let lab = lab();
    lab.write(
        "pdu.yaml",
        "{ pdu: isiic/ISI-RESOURCE-RESPONSE, with: { resource_indicator: reserved, channel: last } }",
    );
    isitest(&lab, "encode pdu.yaml").exits(2);
    // 011111 00 1001 0: the PDU type, the two fields and the O-bit.
    assert!(isitest(&lab, "encode pdu.yaml --iut overriding.yaml").exits(0).stdout.ends_with("7c90\n"));
}

#[test]
fn a_baseline_matches_the_same_defects() {
    let lab = lab();
    let baseline = lab.read("baseline.yaml");
    let values = |key| baseline.lines().filter_map(move |line| line.trim().strip_prefix(key));
    let defects: Vec<_> = values("- id: ").zip(values("note: ")).collect();
    assert!(defects.len() > 10);
    for (id, fault) in defects {
        isitest(&lab, &format!("run {id} --fault {fault} --baseline baseline.yaml")).exits(0);
        assert_eq!(lab.json("reports/latest/results.json")["tests"][0]["baseline"], "known", "{id}");
    }
}

#[test]
fn a_suite_may_define_a_built_in_act_as_release_1_did() {
    let lab = lab();
    let arguments =
        "{ user: { default: $iut.user }, to: { default: $peer.user }, network: { default: $peer.mni } }";
    let purpose = "{ id: T, clause: C, purpose: P, steps: [act: dial, expect: ISI-SETUP] }";
    lab.write(
        "own.yaml",
        format!(
            "anf: isiic\nacts: {{ dial: {{ about: x, arguments: {arguments} }} }}\npurposes: [{purpose}]"
        ),
    );
    isitest(&lab, "run --suite own.yaml").exits(0);
}
