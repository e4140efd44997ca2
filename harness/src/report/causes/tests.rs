use std::collections::{BTreeMap, HashMap};

use crate::judge::{RuleBreach, Verdict};
use crate::report::overview::Overview;
use crate::report::standings::State;
use crate::report::tests::{failed, results, test};
use crate::report::{Requirement, Results, TestResult};
use crate::runner::{self, Plan};
use crate::suite::{Selection, Setup};
use crate::swmi;
use crate::wire::Finding;

struct Bench {
    setup: Setup,
    catalogue: Vec<Requirement>,
}

impl Bench {
    fn new() -> Self {
        let setup = Setup::load(&Selection::default()).unwrap();
        Self { catalogue: Requirement::all_in(&setup.suite.documents).unwrap(), setup }
    }

    /// Runs the purposes whose ids start with `start` against the SwMI with these faults.
    fn run(&self, start: &str, faults: &[&str]) -> Results {
        let purposes = self.setup.suite.purposes(|purpose| purpose.id().starts_with(start)).unwrap();
        let plan = Plan {
            purposes,
            faults: faults.iter().map(|name| name.to_string()).collect(),
            ..Plan::default()
        };
        let mut tests = Vec::new();
        runner::run(&self.setup, &plan, |purpose, outcome| tests.push(TestResult::of(purpose, outcome)))
            .unwrap();
        Results { catalogue: self.catalogue.clone(), ..results(tests) }
    }

    /// The start of the ids of the feature in which a fault shows.
    fn feature(&self, fault: &swmi::Fault) -> Option<&str> {
        let requirement = self.catalogue.iter().find(|one| one.id == fault.requirement)?;
        requirement.purposes.first()?.split('/').next()
    }
}

/// The symptom of each test that went wrong, by its id.
type Symptoms = HashMap<String, String>;

fn wrong(results: &Results) -> Symptoms {
    results
        .tests
        .iter()
        .filter(|test| test.went_wrong())
        .map(|test| (test.id.clone(), test.symptom()))
        .collect()
}

/// Whether some cause holds a test that goes wrong as only one fault makes it, and a test that does so for the other.
fn merges(both: &Results, one: &Symptoms, other: &Symptoms) -> bool {
    Overview::of(both).causes.iter().any(|cause| {
        let shows = |this: &Symptoms, that: &Symptoms| {
            cause
                .tests
                .iter()
                .any(|test| this.get(&test.id) == Some(&test.symptom()) && !that.contains_key(&test.id))
        };
        shows(one, other) && shows(other, one)
    })
}

#[test]
fn a_defect_is_one_cause_with_the_inconclusive_verdicts_that_it_brings() {
    let results = Bench::new().run("ISIIC/TERM", &["terminating-mni-of-originator"]);
    let overview = Overview::of(&results);
    let [cause] = &overview.causes[..] else { panic!("{} causes", overview.causes.len()) };
    assert!(cause.totals().fail > 1 && cause.totals().inconclusive > 20);
    assert_eq!(cause.requirements[0].id, "IC-6.3.1.6-a");
    assert_eq!((cause.verdict(), cause.pdu().unwrap().title.as_str()), (Verdict::Fail, "ISI-CONNECT"));
}

#[test]
fn two_defects_are_two_causes() {
    let results =
        Bench::new().run("ISIIC/TERM", &["terminating-mni-of-originator", "alerting-reserved-bit-set"]);
    let overview = Overview::of(&results);
    let mut pdus: Vec<_> = overview.causes.iter().map(|cause| &cause.pdu().unwrap().title).collect();
    pdus.sort();
    assert_eq!(pdus, ["ISI-ALERTING", "ISI-CONNECT"]);
}

#[test]
fn a_rule_names_the_requirement_only_of_the_fault_that_it_finds() {
    let breach = |id: &str, field: &str| RuleBreach {
        rule: Some(id.to_lowercase()),
        requirement: Some(id.into()),
        finding: Finding { field: Some(field.into()), ..Finding::error("1", "it is not as agreed") },
        entry: Some(0),
        doubt: None,
        needs_acts: false,
    };
    let mut failed = failed();
    failed.outcome.breaches = vec![breach("R-other", "priority"), breach("R-own", "call_status")];
    let mut results = results(vec![failed]);
    results.catalogue = Requirement::exercised(&results.requirements, &[]);
    let overview = Overview::of(&results);
    let cause = &overview.causes[0];
    assert_eq!((cause.requirements[0].id.as_str(), cause.is_certain), ("R-own", true));
    assert_eq!(overview.further_findings()[0].0, "R-other: it is not as agreed");
    assert_eq!(overview.features[0].with(State::Broken).count(), 2);
}

#[test]
fn variants_fold_under_their_purpose_and_the_value_that_breaks_it_is_named() {
    let variant = |passes: bool, values: &[(&str, &str)]| TestResult {
        id: format!("P{values:?}"),
        variant_of: Some("P".into()),
        values: values.iter().map(|&(name, value)| (name.into(), value.into())).collect(),
        ..if passes { test("", Verdict::Pass, "") } else { failed() }
    };
    let values = |mut tests: Vec<TestResult>| {
        tests.push(test("P", Verdict::Pass, ""));
        let results = results(tests);
        let overview = Overview::of(&results);
        assert_eq!((overview.purposes.totals().sum(), overview.causes[0].totals().fail), (1, 1));
        overview.causes[0].values.clone()
    };
    let (duplex, high, low, clir) =
        (("mode", "duplex"), ("priority", "15"), ("priority", "1"), ("clir", "on"));
    let one = vec![variant(false, &[duplex, high]), variant(false, &[duplex, low]), variant(true, &[high])];
    assert_eq!(values(one), ["mode=duplex"]);
    assert_eq!(values(vec![variant(false, &[high]), variant(false, &[low])]), ["priority=15", "priority=1"]);
    let pair = vec![variant(false, &[duplex, clir]), variant(true, &[duplex]), variant(true, &[clir])];
    assert_eq!(values(pair), ["clir=on with mode=duplex"]);
}

/// Each fault of the sample alone, and with the one before it if that is of the same feature: the hardest to tell apart.
#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn a_sample_of_all_faults_gives_few_causes_and_seldom_merges_two() {
    let bench = Bench::new();
    let mut counts = BTreeMap::<usize, usize>::new();
    let (mut pairs, mut merged) = (0, Vec::new());
    let (mut certain, mut misnamed, mut guessed, mut guessed_well) = (0, Vec::new(), 0, 0);
    let mut last: Option<(&swmi::Fault, Symptoms)> = None;
    for fault in swmi::faults().skip(2).step_by(5) {
        let Some(feature) = bench.feature(fault) else { continue };
        let results = bench.run(feature, &[fault.name]);
        let overview = Overview::of(&results);
        let Some(first) = overview.causes.first() else { continue };
        *counts.entry(overview.causes.len()).or_default() += 1;
        let is_named = first.requirements.iter().any(|one| one.id == fault.requirement);
        if first.is_certain {
            certain += 1;
            misnamed.extend((!is_named).then_some(fault.name));
        } else {
            (guessed, guessed_well) = (guessed + 1, guessed_well + usize::from(is_named));
        }
        let goes_with = |other: &swmi::Fault| {
            (bench.feature(other), other.personality) == (Some(feature), fault.personality)
                && other.requirement != fault.requirement
        };
        if let Some((other, stopped)) = last.filter(|(other, _)| goes_with(other)) {
            pairs += 1;
            if merges(&bench.run(feature, &[fault.name, other.name]), &wrong(&results), &stopped) {
                merged.push((fault.name, other.name));
            }
        }
        last = Some((fault, wrong(&results)));
    }
    let (faults, few): (usize, usize) = (counts.values().sum(), counts.range(..=2).map(|(_, n)| n).sum());
    println!("faults by their number of causes: {counts:?}\nmerged, of {pairs} pairs: {merged:?}");
    println!("misnamed, of {certain} certain: {misnamed:?}\namong the suspects: {guessed_well} of {guessed}");
    assert!(faults > 100 && few * 10 >= faults * 9);
    assert!(pairs > 60 && merged.len() * 20 <= pairs);
    assert!(misnamed.len() * 10 <= certain && guessed_well * 10 >= guessed * 7);
}
