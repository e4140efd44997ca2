//! Which values small purposes leave free, and which variants a run gets.

use std::collections::BTreeSet;

use crate::source::File;
use crate::suite::{Depth, Family, LeftOut, Selection, Setup};

fn setup(text: &str) -> Setup {
    Setup::from_files(&Selection::default(), Some(&[File::new("t.yaml", text)])).unwrap()
}

fn purpose(keys: &str) -> String {
    format!("anf: isiic\npurposes: [{{ id: T/BV-01, clause: C, purpose: P, {keys} }}]")
}

fn families(setup: &Setup, part: &str, depth: Depth) -> (Vec<Family>, LeftOut) {
    setup.suite.families(|purpose| purpose.id().contains(part), &setup.profile, depth).unwrap()
}

/// The values of each variant.
fn rows(families: &[Family]) -> Vec<BTreeSet<&str>> {
    let variations =
        families.iter().flat_map(|family| &family.variants).flat_map(|variant| &variant.variation);
    variations.map(|variation| variation.values.iter().map(|(_, value)| value.as_str()).collect()).collect()
}

const CALL: &str = "steps: [{ send: ISI-SETUP }, { expect: ISI-CONNECT }]";

#[test]
fn a_purpose_fixes_what_its_steps_name() {
    let setup_with =
        |fields| format!("steps: [{{ send: ISI-SETUP, with: {{ {fields} }} }}, {{ expect: ISI-CONNECT }}]");
    let cases = [
        (setup_with("simplex_duplex_selection: simplex"), "duplex", Some("encrypted")),
        (setup_with("basic_service_information.encryption_flag: clear"), "encrypted", Some("duplex")),
        (setup_with("called_party_ssi: $iut.basic_user"), "duplex", Some("far_clir")),
        (setup_with("called_party_ssi: $iut.fleet_number"), "highest_ssi", Some("encrypted")),
        (setup_with("called_party_ssi: 1008"), "far_clir", None),
        ("steps: [{ send: ISI-SETUP, break: { cut: 20 } }, { expect: ReturnError }]".into(), "data", None),
        (
            "steps: [{ send: ISI-SETUP }, { silence: 1s }, { expect: ISI-CONNECT }]".into(),
            "hook",
            Some("duplex"),
        ),
        (
            "steps: [{ act: dial, with: { priority: 3 } }, { expect: ISI-SETUP }]".into(),
            "emergency",
            Some("duplex"),
        ),
        ("steps: [{ use: incoming_call }, { use: iut_user_is_granted }]".into(), "duplex", Some("hook")),
        (
            "preamble: [{ use: outgoing_call }], steps: [{ use: called_user_talks }]".into(),
            "paused",
            Some("resumed"),
        ),
        (format!("fixes: isiic.security, {CALL}"), "level_1", Some("duplex")),
        (format!("fixes: all, {CALL}"), "duplex", None),
    ];
    for (keys, fixed, free) in cases {
        let suite = setup(&purpose(&keys)).suite;
        let refusal = suite.named(&format!("T/BV-01+{fixed}")).err().expect(&keys);
        assert!(refusal.message.contains("cannot take"), "{keys}: {refusal}");
        if let Some(free) = free {
            assert!(suite.named(&format!("T/BV-01+{free}")).is_ok(), "{keys}");
        }
    }
}

#[test]
fn a_file_fixes_what_its_own_defaults_change() {
    let defaults =
        "\ndefaults: { send: { ISI-SETUP: { basic_service_information.circuit_mode_type: tch_7_2 } } }";
    let suite = setup(&(purpose(CALL) + defaults)).suite;
    assert!(suite.named("T/BV-01+multislot").is_err());
    assert!(suite.named("T/BV-01+encrypted").is_ok());
}

#[test]
fn an_id_has_one_spelling_and_no_two_rival_values() {
    let suite = setup(&purpose(CALL)).suite;
    assert_eq!(suite.named("t/bv-01+Encrypted+hook").unwrap().id, "T/BV-01+hook+encrypted");
    for rivals in ["level_1+level_2", "duplex+data"] {
        assert!(
            suite.named(&format!("T/BV-01+{rivals}")).err().unwrap().message.contains("do not go together")
        );
    }
}

#[test]
fn all_pairs_holds_every_two_values_that_go_together() {
    let setup = setup(&purpose(CALL));
    let (families, _) = families(&setup, "", Depth::AllPairs);
    let rows = rows(&families);
    let values: BTreeSet<_> = rows.iter().flatten().collect();
    assert!(values.len() >= 15 && rows.len() <= 30, "{} values in {} rows", values.len(), rows.len());
    for (one, other) in values.iter().flat_map(|one| values.iter().map(move |other| (**one, **other))) {
        let go_together = setup.suite.named(&format!("T/BV-01+{one}+{other}")).is_ok();
        assert_eq!(
            rows.iter().any(|row| row.contains(one) && row.contains(other)),
            go_together,
            "{one}, {other}"
        );
        assert!(
            one == other || rows.iter().any(|row| row.contains(one) && !row.contains(other)),
            "{one}, {other}"
        );
    }
}

#[test]
fn a_procedure_meets_every_value_that_one_of_its_purposes_can_take() {
    let setup = Setup::load(&Selection::default()).unwrap();
    for procedure in ["ISIIC/TERM/CLEAR/", "ISIIC/ORIG/TX/", "ISIGC/CTRL/RELEASE/"] {
        let [usual, all] =
            [Depth::EachValue, Depth::AllPairs].map(|depth| families(&setup, procedure, depth).0);
        let [usual, all] =
            [&usual, &all].map(|families| BTreeSet::from_iter(rows(families).into_iter().flatten()));
        assert_eq!(usual, all, "{procedure}");
    }
}

#[test]
fn a_purpose_gets_the_same_variants_whatever_else_is_chosen() {
    let setup = Setup::load(&Selection::default()).unwrap();
    let id = "ISIIC/ORIG/CLEAR/BV-12";
    let (alone, _) = families(&setup, id, Depth::EachValue);
    let (mut among_others, _) = families(&setup, "ISIIC/ORIG/", Depth::EachValue);
    among_others.retain(|family| family.purpose.id == id);
    assert!(!rows(&alone).is_empty());
    assert_eq!(rows(&alone), rows(&among_others));
}

#[test]
fn what_the_profile_cannot_supply_is_left_out_and_named() {
    let mut setup = setup(&purpose(CALL));
    setup.profile.pics.insert("isiic.duplex".into(), false);
    setup.profile.identities.shift_remove("iut.clir_user");
    setup.profile.unsupported_acts.insert("answer".into());
    let (families, left_out) = families(&setup, "", Depth::AllPairs);
    let left_out: Vec<_> = left_out.keys().map(|(_, value)| value.as_str()).collect();
    assert_eq!(left_out, ["duplex", "near_clir", "hook"]);
    assert!(rows(&families).iter().flatten().all(|value| !left_out.contains(value)));
}

#[test]
fn every_built_in_dimension_compiles() {
    let setup = Setup::load(&Selection::default()).unwrap();
    assert_eq!(setup.suite.dimensions().misfits, []);
}

#[test]
fn a_mistake_in_a_dimension_gets_its_place_and_cause() {
    let cases = [
        ("{ about: A, changes: [{ send: ISI-SETUP, with: { call_priorty: 1 } }] }", "`call_priority`"),
        ("{ about: A, changes: [{ send: ISI-SETUP, with: { call_priority: 1..3 } }] }", "a single value"),
        ("{ about: A, changes: [{ with: { call_priority: 1 } }] }", "a change is about"),
        ("{ about: A, changes: [{ send: ISI-SETUP, then: [{ act: answer }] }] }", "need each other"),
        ("{ about: A, identities: { iut.user: iut.usr2 } }", "`iut.user2`"),
        ("{ about: A, detours: [{ after: incoming_cal, steps: [] }] }", "`incoming_call`"),
        ("{ about: A, not_with: duplx }", "`duplex`"),
    ];
    for (value, cause) in cases {
        let text =
            format!("anf: isiic\ndimensions:\n  own: {{ usual: U, only: [], values: {{ v: {value} }} }}");
        let loaded = Setup::from_files(&Selection::default(), Some(&[File::new("t.yaml", &text)]));
        let shown = loaded.err().expect(value).to_string();
        assert!(shown.contains("t.yaml:3:") && shown.contains(cause), "{value}:\n{shown}");
    }
}
