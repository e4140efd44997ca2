//! Failures, and the inconclusive verdicts that they bring, grouped by what the IUT did wrong.

mod blame;
mod clue;
mod grouping;
#[cfg(test)]
mod tests;
mod wording;

use std::cmp::Reverse;

use indexmap::{IndexMap, IndexSet};
use serde::{Serialize, Serializer};

use super::catalogue::Requirement;
use super::purposes::Purposes;
use super::results::{Results, TestResult, Totals};
use crate::judge::{TraceEntry, Verdict};
use clue::Clue;
pub(super) use clue::without_numbers;

const MOST_SUSPECTS: usize = 3;

pub(super) struct Cause<'a> {
    /// The simplest test that shows it.
    pub lead: &'a TestResult,
    /// With the lead.
    pub tests: Vec<&'a TestResult>,
    /// The requirement that it breaks, or several of which it may break any, the likeliest first.
    pub requirements: Vec<&'a Requirement>,
    /// Whether that is known, and not a guess.
    pub is_certain: bool,
    /// The values that bring it about in purposes that otherwise pass.
    pub values: Vec<String>,
    pub command: Option<String>,
}

/// The gravest and widest first, and those that a baseline knows last.
pub(super) fn find<'a>(results: &'a Results, purposes: &Purposes<'a>) -> Vec<Cause<'a>> {
    let groups = grouping::group(results, purposes);
    let mut causes: Vec<_> = groups.iter().filter_map(|clues| Cause::of(clues, results, purposes)).collect();
    causes.sort_by_key(|cause| (cause.is_known(), Reverse((cause.verdict().gravity(), cause.tests.len()))));
    causes
}

impl<'a> Cause<'a> {
    fn of(clues: &[Clue<'a>], results: &'a Results, purposes: &Purposes<'a>) -> Option<Self> {
        let rank = |clue: &Clue| {
            let test = clue.test;
            (test.is_known(), Reverse(test.outcome.verdict.gravity()), test.stopped_in_preamble())
        };
        let length = |clue: &Clue| {
            let steps = clue.test.outcome.trace.iter().filter(|entry| !entry.postamble).count();
            (clue.test.values.len(), steps, clue.test.clauses.len(), clue.test.purpose.len())
        };
        let best = clues.iter().map(rank).min()?;
        let mut plainest: Vec<_> = clues.iter().filter(|clue| rank(clue) == best).collect();
        plainest.sort_by_key(|clue| (clue.is_event(), length(clue)));
        // What is inconclusive accuses the IUT of nothing.
        let named = blame::named(&plainest, &results.catalogue);
        let mut requirements = match (plainest[0].test.outcome.verdict, named) {
            (Verdict::Fail, Some(requirement)) => vec![requirement],
            (Verdict::Fail, None) => blame::suspects(&plainest, &results.catalogue, purposes),
            _ => Vec::new(),
        };
        let is_certain = requirements.len() == 1;
        requirements.truncate(MOST_SUSPECTS);
        let checks_it = |clue: &Clue| {
            let mut named = requirements.iter().take(1).flat_map(|requirement| &requirement.purposes);
            named.any(|id| id.eq_ignore_ascii_case(clue.test.purpose_id()))
        };
        let proves_it = |clue: &Clue| {
            named.zip(clue.requirement()).is_some_and(|(named, id)| named.id.eq_ignore_ascii_case(id))
        };
        let lead =
            plainest.iter().min_by_key(|clue| (!proves_it(clue), clue.is_event(), !checks_it(clue)))?.test;
        let tests: Vec<_> = clues.iter().map(|clue| clue.test).collect();
        let command = lead.command.as_ref().or(results.command.as_ref());
        Some(Self {
            lead,
            values: purposes.values_behind(&tests),
            tests,
            requirements,
            is_certain,
            command: command.and_then(|command| command.repeating(&lead.id)),
        })
    }

    pub fn verdict(&self) -> Verdict {
        self.lead.outcome.verdict
    }

    /// Whether a baseline lists all its tests.
    pub fn is_known(&self) -> bool {
        self.lead.is_known()
    }

    pub fn needs_a_variant(&self) -> bool {
        self.tests.iter().all(|test| test.variant_of.is_some())
    }

    pub fn pdu(&self) -> Option<&'a TraceEntry> {
        let outcome = &self.lead.outcome;
        outcome.trace.get(outcome.failure.as_ref()?.entry?).filter(|entry| !entry.hex.is_empty())
    }

    /// The verdicts that it gives to purposes, each counted once whatever its variants.
    pub fn totals(&self) -> Totals {
        let mut tests = self.tests.clone();
        tests.sort_by_key(|test| test.outcome.verdict.gravity());
        let gravest: IndexMap<_, _> = tests.into_iter().map(|test| (test.purpose_id(), test)).collect();
        Totals::of(gravest.into_values())
    }

    /// Each way in which it shows, with the purposes. The lead's comes first, and then the commonest.
    pub fn symptoms(&self) -> Vec<(String, Vec<&'a str>)> {
        let mut symptoms = IndexMap::<_, IndexSet<_>>::new();
        for test in [&self.lead].into_iter().chain(&self.tests) {
            symptoms.entry(test.symptom()).or_default().insert(test.purpose_id());
        }
        let mut symptoms: Vec<_> =
            symptoms.into_iter().map(|(text, ids)| (text, Vec::from_iter(ids))).collect();
        symptoms[1..].sort_by_key(|(_, ids)| Reverse(ids.len()));
        symptoms
    }
}

impl Serialize for Cause<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let requirements: Vec<_> = self.requirements.iter().map(|requirement| &requirement.id).collect();
        let json = serde_json::json!({
            "verdict": self.verdict(),
            "reason": self.lead.outcome.reason,
            "known": self.is_known(),
            "requirements": requirements,
            "certain": self.is_certain,
            "test": self.lead.id,
            "pdu": self.pdu().map(|entry| &entry.title),
            "hex": self.pdu().map(|entry| &entry.hex),
            "values": self.values,
            "command": self.command,
            "tests": self.tests.iter().map(|test| &test.id).collect::<Vec<_>>(),
        });
        json.serialize(serializer)
    }
}
