//! What results come to, worked out afresh for each report so that it follows merges and baselines.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::causes::{self, Cause, without_numbers};
use super::purposes::Purposes;
use super::results::{Conclusion, Results, TestResult};
use super::standings::{self, Feature, Standing, State};
use super::words::{self, count};
use crate::judge::Verdict;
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
            Conclusion::Well if self.standings().any(Standing::was_left_out) => (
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

/// What the terminal and `summary.md` say of a cause beside its lead's details, as labels and values.
pub(super) fn cause_facts(cause: &Cause) -> Vec<(&'static str, String)> {
    const MOST_SYMPTOMS: usize = 4;
    let mut facts = Vec::new();
    for (index, requirement) in cause.requirements.iter().enumerate() {
        facts.push((blame_label(cause, index), format!("{}: {}", requirement.id, requirement.text)));
    }
    facts.extend((!cause.values.is_empty()).then(|| ("only with", only_with(cause))));
    let symptoms = cause.symptoms();
    for (index, (symptom, ids)) in symptoms.iter().enumerate().take(MOST_SYMPTOMS) {
        match index {
            0 if ids.len() > 1 => facts.push(("also in", words::some_of(&ids[1..]))),
            0 => {}
            _ => facts.push(("also as", format!("{symptom} ({})", words::first_of(ids, 1)))),
        }
    }
    if let Some(more @ 1..) = symptoms.len().checked_sub(MOST_SYMPTOMS) {
        facts.push(("also as", format!("{} in report.html", count(more, "more symptom"))));
    }
    facts
}

/// What stands before the requirement at `index` of a cause.
pub(super) fn blame_label(cause: &Cause, index: usize) -> &'static str {
    match index {
        _ if cause.is_certain => "breaks",
        0 => "suspect",
        _ => "or",
    }
}

pub(super) fn only_with(cause: &Cause) -> String {
    words::first_of(&cause.values, 6).replace(", ", ", or ")
}
