//! The monitor in a run, and `check` on that run's recording.

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::sync::Arc;

use super::BUILT_IN;
use crate::capture::check::{Checker, Gathered, Options};
use crate::capture::{self, Input, Recorder};
use crate::judge::{Outcome, RuleBreach, Verdict};
use crate::runner::{Simulation, Variant};
use crate::source::File;
use crate::suite::{Profile, Purpose, Selection, Setup, catalogue, monitored};
use crate::swmi::{self, Fault};
use crate::wire::Severity;

/// The outcomes of a run, and what `check --iut` finds in its recording.
fn run_and_check(variant: Variant, purposes: &[Arc<Purpose>]) -> (Vec<Outcome>, Vec<RuleBreach>) {
    let (setup, file) = (&*BUILT_IN, tempfile::NamedTempFile::new().unwrap());
    let recorder = Recorder::create(file.path()).unwrap();
    let mut simulation = Simulation::new(setup, variant, Some(recorder.tap()));
    let outcomes = purposes.iter().map(|purpose| simulation.run(purpose)).collect();
    recorder.finish().unwrap();

    let profile = Profile { states_identities: true, ..variant.declared(&setup.profile) };
    let options = Options { profile: Some(&profile), ..Options::default() };
    let mut checker = Checker::new(&setup.layouts, &setup.rules, options);
    let mut gathered = Gathered::new(&setup.layouts, &setup.rules, false);
    let census = capture::read(&mut Input::open(&[file.path().to_owned()]).unwrap(), None, &mut |event| {
        checker.event(event).inspect(|judged| gathered.add(judged));
        ControlFlow::Continue(())
    });
    let tests = gathered.into_tests(&census.unwrap());
    (outcomes, tests.into_iter().flat_map(|test| test.outcome.breaches).collect())
}

/// The breaches of rules that need no acts.
fn of_the_wire<'a>(breaches: impl Iterator<Item = &'a RuleBreach>) -> Vec<String> {
    let words = |one: &RuleBreach| {
        let finding = &one.finding;
        Some(format!(
            "{} {:?} {:?} {:?}",
            one.rule.as_ref()?,
            one.requirement,
            finding.severity,
            finding.field
        ))
    };
    let mut all: Vec<_> = breaches.filter(|one| !one.needs_acts).filter_map(words).collect();
    all.sort();
    all
}

/// Runs the purposes of each fault's requirement. Returns the faults that `check --iut` alone fails.
fn compare_live_with_recorded(faults: &[&'static Fault]) -> BTreeSet<&'static str> {
    let requirements = catalogue::read(&BUILT_IN.suite.documents).unwrap();
    let (mut caught, mut differences) = (BTreeSet::new(), Vec::new());
    for fault in faults {
        let requirement = requirements.iter().find(|one| *one.id == fault.requirement).unwrap();
        let is_named = |id: &str| requirement.purposes.iter().any(|named| named.as_str() == id);
        let purposes = BUILT_IN.suite.purposes(|purpose| is_named(purpose.id())).unwrap();
        let (outcomes, recorded) = run_and_check(Variant::seeded(fault), &purposes);
        let live = of_the_wire(outcomes.iter().flat_map(|outcome| &outcome.breaches));
        // In a capture, a second 180 with the same contents is a retransmission.
        if live != of_the_wire(recorded.iter()) && fault.name != "alerting-twice-after-no-reply" {
            differences.push(format!(
                "{}: live {live:?}, recorded {:?}",
                fault.name,
                of_the_wire(recorded.iter())
            ));
        }
        let is_proven = |one: &RuleBreach| one.finding.severity == Severity::Error && one.doubt.is_none();
        caught.extend(recorded.iter().any(is_proven).then_some(fault.name));
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    caught
}

#[test]
fn check_finds_in_a_recording_what_the_monitor_found_live() {
    let after_a_like_call = |fault: &&Fault| fault.name == "trombone-undetected";
    let faults: Vec<_> = swmi::faults().step_by(17).chain(swmi::faults().filter(after_a_like_call)).collect();
    assert!(!compare_live_with_recorded(&faults).is_empty());
}

#[test]
#[ignore = "takes half a minute"]
fn check_agrees_with_the_live_monitor_on_every_fault_and_catches_most_in_individual_calls() {
    let faults: Vec<_> = swmi::faults().collect();
    let caught = compare_live_with_recorded(&faults);
    let individual = faults.iter().filter(|fault| fault.requirement.starts_with("IC-"));
    let (found, missed): (Vec<_>, Vec<_>) =
        individual.map(|fault| fault.name).partition(|name| caught.contains(name));
    println!(
        "{} of {} in all; in individual calls {}, and not {}: {missed:?}",
        caught.len(),
        faults.len(),
        found.len(),
        missed.len()
    );
    assert!(found.len() * 5 > (found.len() + missed.len()) * 2);
}

#[test]
#[ignore = "takes half a minute"]
fn no_rule_blames_a_personality() {
    let purposes = BUILT_IN.suite.purposes(|_| true).unwrap();
    let mut blamed = Vec::new();
    for personality in swmi::personalities().map(Some).chain([None]) {
        let (outcomes, recorded) = run_and_check(Variant { faults: &[], personality }, &purposes);
        let named = purposes.iter().zip(&outcomes);
        let live =
            named.flat_map(|(purpose, outcome)| outcome.breaches.iter().map(|one| (&*purpose.id, one)));
        for (place, one) in live.chain(recorded.iter().map(|one| ("recorded", one))) {
            let name = personality.map_or("usual", |personality| personality.name);
            blamed.extend(
                one.rule.as_ref().map(|rule| format!("{name}, {place}: {rule}: {}", one.finding.message)),
            );
        }
    }
    assert!(blamed.is_empty(), "{}", blamed.join("\n"));
}

#[test]
fn the_built_in_rules_fit_the_layouts_the_items_and_the_catalogue() {
    let Setup { rules, suite, .. } = &*BUILT_IN;
    assert_eq!(rules.misfits, [""; 0]);
    monitored::check_items(rules, &suite.items).unwrap();
    let requirements = catalogue::read(&suite.documents).unwrap();
    monitored::check_requirements(rules, &requirements.iter().collect::<Vec<_>>()).unwrap();
}

/// Runs some steps in an established call that the tester has made.
fn with_own(rules: &str, steps: &str) -> Outcome {
    let text = format!(
        "format: 1\nanf: isiic\n{rules}\npurposes:\n  - id: OWN/1\n    clause: Ours 1\n    purpose: So.\n    steps: \
         [{{ send: ISI-SETUP }}, {{ expect: ISI-CONNECT }}, {{ send: ISI-CONNECT ACKNOWLEDGE }}, {steps}]"
    );
    let setup = Setup::from_files(&Selection::default(), Some(&[File::new("own.yaml", &text)])).unwrap();
    Simulation::new(&setup, Variant::default(), None).run(&setup.suite.purposes(|_| true).unwrap()[0])
}

const ASKS: &str = "{ act: press_to_talk }, { expect: ISI-TX DEMAND }";
const NO_ASKING: &str = "rules: [{ id: R, requirement: IC-6.5.2.1-g, clause: Ours 2, text: No., when: ISI-TX DEMAND, never: true }]";

#[test]
fn a_breach_fails_a_purpose_whose_steps_are_met() {
    let outcome = with_own(NO_ASKING, ASKS);
    let failure = outcome.failure.unwrap();
    assert_eq!((outcome.verdict, &*failure.signature), (Verdict::Fail, "the rule R is broken"));
    assert_eq!(failure.requirement.unwrap(), "IC-6.5.2.1-g");
    assert_eq!(outcome.trace[failure.entry.unwrap()].title, "ISI-TX DEMAND");
    assert!(outcome.held.contains(&"IC-6.3.1.6-a".into()));

    let warned = with_own(&NO_ASKING.replace("never", "level: should, never"), ASKS);
    assert_eq!((warned.verdict, warned.warnings.len()), (Verdict::Pass, 1));
}

#[test]
fn a_steps_failure_stays_the_one_reported() {
    let steps = "{ act: press_to_talk }, { expect: ISI-TX DEMAND, with: { tx_demand_priority: high } }";
    let (plain, ruled) = (with_own("", steps), with_own(NO_ASKING, steps));
    assert_eq!(plain.failure.unwrap().signature, ruled.failure.unwrap().signature);
    assert_eq!((plain.breaches.len(), ruled.breaches.len()), (0, 1));
}

#[test]
fn only_the_iut_is_blamed_and_not_for_what_it_was_provoked_to() {
    let rule =
        |id, pattern| format!("{{ id: {id}, clause: Ours 2, text: No., when: {pattern}, never: true }}");
    let testers = rule("T", "ISI-CONNECT ACKNOWLEDGE");
    let iuts = rule("I", "{ pdu: ISI-TX DEMAND, with: { $setup: present } }");
    assert_eq!(with_own(&format!("rules: [{iuts}]"), ASKS).verdict, Verdict::Fail);
    assert_eq!(with_own(&format!("rules: [{testers}, {iuts}]"), ASKS).verdict, Verdict::Pass);
}

#[test]
fn what_may_have_crossed_is_not_known_to_the_other_side() {
    let rules = "memory: { told: [{ when: ISI-SETUP, is: no }, { when: ISI-TX CEASED IN ORIGINATING SwMI, is: yes }] }\n\
                 rules: [{ id: R, clause: Ours 2, text: No., when: ISI-TX DEMAND, with: { $told: no } }]";
    let steps = |pause| format!("{{ send: ISI-TX CEASED IN ORIGINATING SwMI }}, {{ wait: {pause} }}, {ASKS}");
    assert_eq!(with_own(rules, &steps("500ms")).verdict, Verdict::Pass);
    assert_eq!(with_own(rules, &steps("2s")).verdict, Verdict::Fail);
    let reaction = "reactions: { own: { when: ISI-TX DEMAND, to: ISI-TX CEASED IN ORIGINATING SwMI } }";
    assert_eq!(with_own(&format!("{rules}\n{reaction}"), &steps("500ms")).verdict, Verdict::Fail);
}

#[test]
fn an_act_must_have_its_effect_in_time() {
    let rules = "rules: [{ id: R, clause: Ours 2, text: So., when: { act: press_to_talk }, then: ISI-TX WAIT, within: at_once }]";
    assert_eq!(with_own(rules, &format!("{ASKS}, {{ wait: 4s }}")).verdict, Verdict::Pass);
    let outcome = with_own(rules, &format!("{ASKS}, {{ wait: 5s }}"));
    assert!(outcome.verdict == Verdict::Fail && outcome.breaches[0].needs_acts, "{outcome:?}");
}
