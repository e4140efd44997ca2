//! Finds which of a variant's many values break it, by running it again without each.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::judge::Verdict;
use crate::report::{Standing, TestResult};
use crate::runner::{self, Plan};
use crate::suite::purpose::Variation;
use crate::suite::{Iut, Setup, UpperTester};

/// How many different failures are looked into. Live, each try may wait for a PDU that never comes.
const MOST_IN_MEMORY: usize = 20;
const MOST_LIVE: usize = 3;

type Values = BTreeMap<String, String>;

/// These tries change no verdict, so one that cannot be made merely leaves the values unnamed.
pub(super) fn find_breaking_values(setup: &Setup, mut plan: Plan, tests: &mut [TestResult]) {
    if setup.profile.upper_tester.as_ref().is_some_and(UpperTester::asks_a_person) {
        return;
    }
    let most = if setup.profile.iut == Iut::Memory { MOST_IN_MEMORY } else { MOST_LIVE };
    let suspects = suspects(tests, most);
    let ids = suspects
        .iter()
        .flat_map(|index| tests[*index].values.keys().map(|one| id_without(&tests[*index], one)));
    let verdicts = verdicts_of(setup, &mut plan, ids);
    let needed = |test: &TestResult| {
        let mends = |dimension: &String| verdicts.get(&id_without(test, dimension)) == Some(&Verdict::Pass);
        test.values.clone().into_iter().filter(|(dimension, _)| mends(dimension)).collect()
    };
    let mut found: Vec<(usize, Values)> =
        suspects.iter().map(|index| (*index, needed(&tests[*index]))).collect();
    found.retain(|(_, values)| !values.is_empty());
    let verdicts = verdicts_of(
        setup,
        &mut plan,
        found.iter().map(|(index, values)| id_with(&tests[*index], values.values())),
    );
    for (index, values) in found {
        let test = &mut tests[index];
        if verdicts.get(&id_with(test, values.values())) == Some(&test.outcome.verdict) {
            test.breaking_values = values;
        }
    }
}

/// For each way in which only variants go wrong, the one with the fewest values. Failures come first.
fn suspects(tests: &[TestResult], most: usize) -> Vec<usize> {
    let is_wrong = |test: &TestResult| matches!(test.outcome.verdict, Verdict::Fail | Verdict::Inconclusive);
    let plain = || tests.iter().filter(|test| test.variant_of.is_none() && is_wrong(test));
    let wrong_anyway: HashSet<_> = plain().map(|test| test.id.as_str()).collect();
    let mut signatures: HashSet<_> = plain().map(TestResult::signature).collect();
    let mut suspects = Vec::from_iter((0..tests.len()).filter(|index| {
        let test = &tests[*index];
        is_wrong(test)
            && test.baseline != Some(Standing::Known)
            && test.variant_of.as_deref().is_some_and(|purpose| !wrong_anyway.contains(purpose))
    }));
    suspects
        .sort_by_key(|index| (tests[*index].outcome.verdict != Verdict::Fail, tests[*index].values.len()));
    suspects.retain(|index| signatures.insert(tests[*index].signature()));
    suspects.truncate(most);
    suspects
}

fn id_with<'v>(test: &'v TestResult, values: impl Iterator<Item = &'v String>) -> String {
    Vec::from_iter(test.variant_of.iter().chain(values).map(String::as_str)).join(Variation::SEPARATOR)
}

fn id_without(test: &TestResult, dimension: &str) -> String {
    id_with(test, test.values.iter().filter(|(own, _)| *own != dimension).map(|(_, value)| value))
}

/// By the ids as they are given, whose values may stand in any order.
fn verdicts_of(
    setup: &Setup,
    plan: &mut Plan,
    ids: impl Iterator<Item = String>,
) -> HashMap<String, Verdict> {
    let named: Vec<_> = ids.filter_map(|id| Some((setup.suite.named(&id).ok()?, id))).collect();
    plan.purposes = named.iter().map(|(purpose, _)| purpose.clone()).collect();
    let mut verdicts = HashMap::new();
    if !named.is_empty() {
        let _unreached = runner::run(setup, plan, |purpose, outcome| {
            let ids = named.iter().filter(|(own, _)| own.id == purpose.id);
            verdicts.extend(ids.map(|(_, id)| (id.clone(), outcome.verdict)));
        });
    }
    verdicts
}
