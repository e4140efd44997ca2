//! Tests folded under the purposes of which they are variants.

use std::collections::{BTreeSet, HashMap};

use indexmap::IndexMap;

use super::catalogue::Requirement;
use super::results::{TestResult, Totals};
use crate::judge::Verdict;

pub(super) struct Purposes<'a> {
    pub all: Vec<Folded<'a>>,
    /// By id in upper case, since a catalogue may spell one otherwise.
    indexes: HashMap<String, usize>,
}

pub(super) struct Folded<'a> {
    pub id: &'a str,
    pub tests: Vec<&'a TestResult>,
    /// The first of its gravest tests, which speaks for it.
    pub gravest: &'a TestResult,
}

impl<'a> Purposes<'a> {
    pub fn of(tests: &'a [TestResult]) -> Self {
        let weight = |test: &TestResult| {
            let (verdict, is_warned) = (test.outcome.verdict, !test.outcome.warnings.is_empty());
            (test.outdates_baseline(), verdict.gravity(), !test.is_known(), is_warned)
        };
        let (mut all, mut indexes) = (Vec::new(), HashMap::new());
        for test in tests {
            let index = *indexes.entry(test.purpose_id().to_uppercase()).or_insert(all.len());
            if index == all.len() {
                all.push(Folded { id: test.purpose_id(), tests: Vec::new(), gravest: test });
            }
            let purpose = &mut all[index];
            purpose.tests.push(test);
            if weight(test) > weight(purpose.gravest) {
                purpose.gravest = test;
            }
        }
        Self { all, indexes }
    }

    pub fn get(&self, id: &str) -> Option<&Folded<'a>> {
        self.indexes.get(&id.to_uppercase()).map(|index| &self.all[*index])
    }

    /// Those of a requirement's purposes that were chosen.
    pub fn checking(&self, requirement: &Requirement) -> Vec<&Folded<'a>> {
        requirement.purposes.iter().filter_map(|id| self.get(id)).collect()
    }

    pub fn totals(&self) -> Totals {
        Totals::of(self.all.iter().map(|purpose| purpose.gravest))
    }

    /// The values, as `name=value`, with which those of `tests` go wrong whose plain purpose is not among them.
    /// Each entry is enough by itself, and may be a combination.
    pub fn values_behind(&self, tests: &[&'a TestResult]) -> Vec<String> {
        let plain: BTreeSet<_> =
            tests.iter().filter(|test| test.values.is_empty()).map(|test| test.purpose_id()).collect();
        let tests: Vec<_> = tests.iter().filter(|test| !plain.contains(test.purpose_id())).collect();
        let ids: BTreeSet<_> = tests.iter().map(|test| test.purpose_id()).collect();
        let siblings = ids.into_iter().filter_map(|id| self.get(id)).flat_map(|purpose| &purpose.tests);
        let passed = siblings.filter(|test| test.outcome.verdict == Verdict::Pass);
        let harmless: BTreeSet<_> = passed.flat_map(|test| test.spelt_values()).collect();
        let mut unexplained: Vec<_> = tests.iter().map(|test| test.spelt_values()).collect();
        let mut found = Vec::new();
        for test in tests.iter().filter(|test| !test.breaking_values.is_empty()) {
            let shown =
                Vec::from_iter(test.breaking_values.iter().map(|(name, value)| format!("{name}={value}")));
            unexplained.retain(|values| !shown.iter().all(|value| values.contains(value)));
            found.extend(Some(shown.join(" with ")).filter(|shown| !found.contains(shown)));
        }
        while let Some(first) = unexplained.first() {
            let mut counts = IndexMap::<&String, usize>::new();
            for value in unexplained.iter().flatten().filter(|value| !harmless.contains(*value)) {
                *counts.entry(value).or_default() += 1;
            }
            // Values that always come together cannot be told apart, so all of them are named.
            let commonest = counts.iter().rev().max_by_key(|(_, count)| **count).map(|(value, _)| *value);
            let like =
                || unexplained.iter().filter(|values| commonest.is_none_or(|one| values.contains(one)));
            let mut shared = like().next().unwrap_or(first).clone();
            shared.retain(|value| like().all(|values| values.contains(value)));
            shared.retain(|value| commonest.is_none() || !harmless.contains(value));
            if shared.is_empty() {
                shared.clone_from(first);
            }
            unexplained.retain(|values| !shared.iter().all(|value| values.contains(value)));
            found.push(shared.join(" with "));
        }
        found
    }
}

impl Folded<'_> {
    pub fn verdict(&self) -> Verdict {
        self.gravest.outcome.verdict
    }

    pub fn applies(&self) -> bool {
        !self.tests.iter().all(|test| test.is_inapplicable())
    }
}
