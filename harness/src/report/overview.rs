//! What results come to, worked out afresh for each report so that it follows merges and baselines.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::causes::{self, Cause, without_numbers};
use super::purposes::Purposes;
use super::results::{Conclusion, Results, TestResult};
use super::standings::{self, Feature, Standing, State};
use super::words::{self, count};
use crate::judge::{RuleBreach, Verdict};
use crate::wire::Finding;

pub(super) struct Overview<'a> {
    pub results: &'a Results,
    pub purposes: Purposes<'a>,
    pub causes: Vec<Cause<'a>>,
    pub features: Vec<Feature<'a>>,
}

pub(super) struct Headline {
    pub word: &'static str,
    pub sentence: &'static str,
    /// The verdict whose colour it takes.
    pub tone: Verdict,
}

impl<'a> Overview<'a> {
    pub fn of(results: &'a Results) -> Self {
        let purposes = Purposes::of(&results.tests);
        let causes = causes::find(results, &purposes);
        let features = standings::by_feature(results, &purposes, &causes);
        Self { results, purposes, causes, features }
    }

    /// `results.json`.
    pub fn json(&self) -> serde_json::Result<String> {
        #[derive(Serialize)]
        struct Whole<'a> {
            #[serde(flatten)]
            results: &'a Results,
            causes: &'a [Cause<'a>],
            standings: BTreeMap<&'a str, &'a Standing<'a>>,
        }
        let standings = self.standings().map(|one| (one.requirement.id.as_str(), one)).collect();
        Ok(serde_json::to_string(&Whole { results: self.results, causes: &self.causes, standings })? + "\n")
    }

    pub fn headline(&self) -> Headline {
        let (results, totals) = (self.results, self.results.totals);
        let fails = |cause: &Cause| cause.verdict() == Verdict::Fail && !cause.is_known();
        let (tone, word, sentence) = match results.conclusion() {
            Conclusion::Failed if self.causes.iter().any(fails) => {
                (Verdict::Fail, "Failed", "The IUT broke a requirement.")
            }
            Conclusion::Failed => (Verdict::Fail, "Failed", "The results differ from the baseline."),
            Conclusion::Unable if results.interrupted => {
                (Verdict::Error, "Incomplete", "The run did not finish.")
            }
            Conclusion::Unable if totals.skipped == totals.sum() => {
                (Verdict::Error, "Nothing tested", "No test could be run.")
            }
            Conclusion::Unable => (Verdict::Error, "Incomplete", "The tester could not do all of its job."),
            Conclusion::Inconclusive => (
                Verdict::Inconclusive,
                "Inconclusive",
                "No new failure was seen, but not every test reached a verdict.",
            ),
            Conclusion::Well if !self.causes.is_empty() => {
                (Verdict::Skipped, "As the baseline", "Only known failures were seen.")
            }
            Conclusion::Well if self.purposes_not_run() > 0 => (
                Verdict::Skipped,
                "Passed in part",
                "What ran passed, but not all that applies could be run.",
            ),
            Conclusion::Well if self.standings().any(|standing| standing.was_left_out) => (
                Verdict::Skipped,
                "Selection passed",
                "What was chosen passed. It is only part of the suites.",
            ),
            Conclusion::Well => (Verdict::Pass, "Passed", "Every purpose that applies passed."),
        };
        Headline { word, sentence, tone }
    }

    /// How much was not tested, in a sentence. Empty if there is nothing to tell.
    pub fn extent(&self) -> String {
        let number = |state| self.standings().filter(|standing| standing.state == state).count();
        let applicable = self.standings().count() - number(State::NotApplicable) - number(State::Untestable);
        let purposes = self.purposes.all.iter().filter(|purpose| purpose.applies()).count();
        let ran = self.purposes.all.iter().filter(|purpose| purpose.verdict() != Verdict::Skipped);
        let variants = ran.flat_map(|purpose| &purpose.tests).filter(|test| test.lacked_something()).count();
        let parts = [
            (self.purposes_not_run(), format!("of {}", count(purposes, "applicable purpose"))),
            (variants, format!("variant{} of purposes that ran", if variants == 1 { "" } else { "s" })),
            (number(State::NotTested), format!("of {}", count(applicable, "applicable requirement"))),
        ];
        let parts: Vec<_> =
            parts.iter().filter(|part| part.0 > 0).map(|(n, what)| format!("{n} {what}")).collect();
        if parts.is_empty() { String::new() } else { format!("Not tested: {}.", parts.join("; ")) }
    }

    /// "827 purposes in 3100 variants", where the two differ.
    pub fn variants(&self) -> Option<String> {
        let (purposes, tests) = (self.purposes.all.len(), self.results.tests.len());
        (tests > purposes).then(|| format!("{} in {tests} variants", count(purposes, "purpose")))
    }

    /// The states that some requirement has.
    pub fn states(&self) -> Vec<State> {
        State::ALL.into_iter().filter(|state| self.standings().any(|one| one.state == *state)).collect()
    }

    /// Each distinct warning with its purposes, the commonest first.
    pub fn warnings(&self) -> Vec<(String, Vec<&'a str>)> {
        let mut alike = IndexMap::<_, (&Finding, IndexSet<_>)>::new();
        for test in &self.results.tests {
            for warning in &test.outcome.warnings {
                let key = (&warning.clause, without_numbers(&warning.message));
                alike.entry(key).or_insert((warning, IndexSet::new())).1.insert(test.purpose_id());
            }
        }
        commonest_first(alike.into_values().map(|(warning, ids)| (words::finding(warning), ids)))
    }

    /// What rules found beside the tests' own failures and no cause stands for, each with its purposes.
    pub fn further_findings(&self) -> Vec<(String, Vec<&'a str>)> {
        let own = self.results.tests.iter().filter_map(TestResult::own_breach);
        let told: HashSet<_> = own.map(|breach| (&breach.rule, &breach.finding.field)).collect();
        let mut alike = IndexMap::<_, (&RuleBreach, IndexSet<_>)>::new();
        for test in &self.results.tests {
            for breach in test.further_breaches() {
                let key = (&breach.rule, &breach.finding.field);
                if !told.contains(&key) {
                    alike.entry(key).or_insert((breach, IndexSet::new())).1.insert(test.purpose_id());
                }
            }
        }
        commonest_first(alike.into_values().map(|(breach, ids)| (words::breach(breach), ids)))
    }

    /// The purposes with such a test, by the reason for which it was skipped, the commonest first.
    pub fn skipped(&self, is_wanted: fn(&TestResult) -> bool) -> Vec<(String, Vec<&'a str>)> {
        let mut by_reason = IndexMap::<_, IndexSet<_>>::new();
        for test in self.results.tests.iter().filter(|test| is_wanted(test)) {
            by_reason.entry(&test.outcome.reason).or_default().insert(test.purpose_id());
        }
        commonest_first(by_reason.into_iter().map(|(reason, ids)| (reason.clone(), ids)))
    }

    /// Tests that differ from the baseline and belong to no cause.
    pub fn surprises(&self) -> impl Iterator<Item = &'a TestResult> + use<'a> {
        self.results.tests.iter().filter(|test| test.outdates_baseline() && !test.went_wrong())
    }

    fn standings(&self) -> impl Iterator<Item = &Standing<'a>> {
        self.features.iter().flat_map(|feature| &feature.standings)
    }

    fn purposes_not_run(&self) -> usize {
        let applicable = self.purposes.all.iter().filter(|purpose| purpose.applies());
        applicable.filter(|one| one.verdict() == Verdict::Skipped || !one.gravest.was_reached()).count()
    }
}

fn commonest_first<'a>(
    groups: impl Iterator<Item = (String, IndexSet<&'a str>)>,
) -> Vec<(String, Vec<&'a str>)> {
    let mut groups: Vec<_> = groups.map(|(text, ids)| (text, Vec::from_iter(ids))).collect();
    groups.sort_by_key(|(_, ids)| Reverse(ids.len()));
    groups
}
