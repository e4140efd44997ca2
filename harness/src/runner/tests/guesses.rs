//! An outside SwMI that reads one detail of a guessed layout otherwise than the tester.

use std::sync::Arc;

use crate::judge::{Outcome, Verdict};
use crate::report::baseline::Baseline;
use crate::report::{Iut as Tested, Results, TestResult};
use crate::runner::{Simulation, Variant};
use crate::source::{File, Node};
use crate::suite::{Iut, Listed, Purpose, Selection, Setup};
use crate::wire::{Basis, Layouts};

/// The subject that confirms it, the file, and the detail as the tester and as the SwMI has it.
type Difference = (&'static str, &'static str, &'static str, &'static str);

#[rustfmt::skip]
const DECISIVE: &[Difference] = &[
    ("isimm", "isimm/elements.yaml", "profile_set_references: { bits: 16 }", "profile_set_references: { bits: 4 }"),
    ("isimm", "isimm/migration.yaml", "      - age_stamp\n    type3", "    type2: [age_stamp]\n    type3"),
    ("isimm", "isimm/profiles.yaml", "code: 47", "code: 61"),
    ("isimm", "isimm/basic_profile.yaml", "- profile_status\n", "- spare: { bits: 3, default: 5 }\n      - profile_status\n"),
    ("crt", "isiss/call_retention.yaml", "code: 8,", "code: 12,"),
    ("as", "isiss/area_selection.yaml", "code: 7\n      clause: 5.2.1.3", "code: 20\n      clause: 5.2.1.3"),
    ("as", "isiss/area_selection.yaml", "- length: 9", "- length: 10"),
];

/// Those that need not change a verdict, even when the layout is confirmed.
#[rustfmt::skip]
const INCIDENTAL: &[Difference] = &[
    ("isimm", "isimm/security.yaml", "code: 0\n", "code: 62\n"),
    ("isimm", "isimm/groups.yaml", "code: 26", "code: 59"),
    ("isimm", "isimm/recovery.yaml", "code: 32", "code: 58"),
    ("isiss", "isiss/containers.yaml", "source: { is: ms_address, basis: assumed }", "source: { is: ms_address }\n          - spare: { bits: 1, default: 1 }"),
    ("isigc", "isigc/elements.yaml", "fields: [length: 11, contents", "fields: [length: 9, contents"),
    ("isigc", "isigc/pss1-edition.yaml", "- resource_allocation: { if:", "- spare: { bits: 1, default: 1 }\n      - resource_allocation: { if:"),
];

/// The tester's setup for an outside IUT, by a profile with these further keys.
fn outside(keys: &str) -> Setup {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("iut.yaml");
    let text = format!(
        "sip: {{ remote: '127.0.0.1:9' }}\nupper_tester: {{ command: [x] }}\nallow_assumed: true\n{keys}"
    );
    std::fs::write(&path, text).unwrap();
    let setup =
        Setup::load(&Selection { iut: path.to_str().map(str::to_owned), ..Selection::default() }).unwrap();
    assert_eq!(setup.profile.iut, Iut::External);
    setup
}

fn changed(name: &str, ours: &str, theirs: &str) -> Arc<Layouts> {
    let text =
        std::fs::read_to_string(format!("{}/harness/layouts/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    assert!(text.contains(ours), "{name} has no `{ours}`");
    Layouts::with_overrides(&[File::new(name, &text.replacen(ours, theirs, 1))]).unwrap()
}

/// Among the purposes of the subject's ANF.
fn first_failure(setup: &Setup, &(subject, name, ours, theirs): &Difference) -> Option<String> {
    let mut simulation = Simulation::untraced(setup, Variant::default());
    simulation.layouts = changed(name, ours, theirs);
    let is_concerned = |purpose: &Listed| {
        let id = purpose.id().to_lowercase();
        id.starts_with(subject) || name.split('/').next() == id.split('/').next()
    };
    setup.suite.purposes(is_concerned).unwrap().iter().find_map(|purpose| {
        let outcome = simulation.run(purpose);
        (outcome.verdict == Verdict::Fail).then(|| format!("{}: {}", purpose.id, outcome.reason))
    })
}

#[test]
fn another_reading_fails_nothing_until_the_profile_confirms_ours() {
    let (unconfirmed, confirmed) = (outside(""), outside("confirmed: [isimm, crt, as]"));
    for difference in DECISIVE.iter().chain(INCIDENTAL) {
        assert_eq!(first_failure(&unconfirmed, difference), None, "{difference:?}");
    }
    for difference in DECISIVE {
        assert!(first_failure(&confirmed, difference).is_some(), "{difference:?}");
    }
}

#[test]
fn every_file_with_a_guess_has_a_difference() {
    for file in File::embedded("harness/layouts") {
        let text = std::fs::read_to_string(format!("{}/{}", env!("CARGO_MANIFEST_DIR"), file.name)).unwrap();
        let has_guess = text.contains("basis: unconfirmed") || text.contains("basis: assumed");
        let is_tried = DECISIVE.iter().chain(INCIDENTAL).any(|(_, name, ..)| file.name.ends_with(name));
        assert!(is_tried || !has_guess, "{}", file.name);
    }
}

fn faulty(setup: &Setup, id: &str, fault: &str) -> (Arc<Purpose>, Outcome) {
    let purpose = setup.suite.purposes(|purpose| purpose.id() == id).unwrap().remove(0);
    let outcome = Simulation::untraced(setup, Variant::named(Some(fault), None).unwrap()).run(&purpose);
    (purpose, outcome)
}

#[test]
fn a_doubted_failure_shows_its_difference_and_matches_a_baseline_of_release_1() {
    let run = |keys| faulty(&outside(keys), "ISIMM/HOME/REMOVE/BV-04", "mm-restriction-lifted");
    let ((purpose, doubted), (_, failed)) = (run("confirmed: [crt, as]"), run("confirmed: [ISIMM]"));
    assert_eq!((doubted.verdict, doubted.basis), (Verdict::Inconclusive, Basis::Unconfirmed));
    assert_eq!((failed.verdict, failed.basis), (Verdict::Fail, Basis::Standard));
    assert!(doubted.reason.ends_with(&failed.reason), "{}", doubted.reason);
    let [shown, proven] = [&doubted, &failed].map(|outcome| outcome.failure.clone().unwrap());
    assert_eq!((shown.mismatches, shown.expected_hex), (proven.mismatches, proven.expected_hex));

    let text = include_str!("../../../tests/release1/baseline.yaml");
    let baseline = Baseline::from_node(&Node::parse(&File::new("baseline.yaml", text)).unwrap()).unwrap();
    let mut results = Results::new(Tested::default()).with_tests(vec![TestResult::of(&purpose, doubted)]);
    baseline.apply(&mut results);
    assert_eq!(serde_json::to_value(&results.tests[0]).unwrap()["baseline"], "known");
}

#[test]
fn what_a_purpose_forbids_has_a_basis_too() {
    let basis = |most| {
        let extra = format!(
            "{{ pdu: ISISS CALL RELATED, with: {{ 'ss_pdus[*].crt_pdu_type': isi_crt_f }}, most: {most} }}"
        );
        let text = format!(
            "[{{ id: T, clause: C, purpose: P, allow: [{extra}], steps: [{{ use: outgoing_call }}] }}]"
        );
        let setup = Setup::from_files(&Selection::default(), Some(&[File::new("t.yaml", &text)])).unwrap();
        setup.suite.purposes(|_| true).unwrap()[0].basis
    };
    assert_eq!([basis(0), basis(1)], [Basis::Unconfirmed, Basis::Standard]);
}

#[test]
fn bad_coding_fails_even_among_guesses() {
    let (_, outcome) = faulty(&outside(""), "ISIMM/HOME/MIGRATE/BV-01", "wrong-operation");
    assert_eq!((outcome.verdict, outcome.basis), (Verdict::Fail, Basis::Standard), "{}", outcome.reason);
}
