//! How the verdicts of two runs differ.

use std::collections::{BTreeSet, HashMap};

use super::results::{Results, TestResult};
use crate::judge::Verdict;
use crate::source::printable;

/// A line for each test whose verdict or reason differs, the regressions first.
pub(crate) fn differences(before: &Results, after: &Results) -> Vec<String> {
    let (earlier, later) = (by_id(before), by_id(after));
    let ids: BTreeSet<_> = earlier.keys().chain(later.keys()).collect();
    let mut changes: Vec<_> = ids
        .into_iter()
        .filter_map(|id| Change::of(id, earlier.get(id).copied(), later.get(id).copied()))
        .collect();
    changes.sort_by_key(|change| change.kind);
    changes.iter().map(|change| format!("{:<10} {}\n", change.kind.name(), printable(&change.text))).collect()
}

fn by_id(results: &Results) -> HashMap<&str, &TestResult> {
    results.tests.iter().map(|test| (test.id.as_str(), test)).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Regressed,
    Changed,
    Missing,
    Added,
    Fixed,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::Regressed => "regressed",
            Self::Changed => "changed",
            Self::Missing => "missing",
            Self::Added => "added",
            Self::Fixed => "fixed",
        }
    }
}

struct Change {
    kind: Kind,
    text: String,
}

impl Change {
    fn of(id: &str, before: Option<&TestResult>, after: Option<&TestResult>) -> Option<Self> {
        let kind = match (before, after) {
            (None, _) => Kind::Added,
            (_, None) => Kind::Missing,
            (Some(before), Some(after)) => match (before.outcome.verdict, after.outcome.verdict) {
                (a, b) if a == b && before.signature() == after.signature() => return None,
                (Verdict::Pass, _) if after.went_wrong() => Kind::Regressed,
                (_, Verdict::Pass) if before.went_wrong() => Kind::Fixed,
                _ => Kind::Changed,
            },
        };
        Some(Self { kind, text: format!("{id}: {} -> {}", describe(before), describe(after)) })
    }
}

fn describe(test: Option<&TestResult>) -> String {
    match test {
        None => "absent".into(),
        Some(test) if test.signature().is_empty() => test.outcome.verdict.name().into(),
        Some(test) => format!("{} ({})", test.outcome.verdict, test.signature()),
    }
}
