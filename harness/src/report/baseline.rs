//! Known failures, each pinned to its reason, so that CI fails on change and not on old news.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::folder;
use super::results::{Results, Standing, TestResult};
use super::symptom::{is_defect_in_variant, is_same_defect, is_wrong_field_in_variant};
use crate::judge::Verdict;
use crate::source::{File, Located, Node, Problem, quote};
use crate::suite::purpose::Variation;
use crate::wire::Basis;

#[derive(Default)]
pub(crate) struct Baseline(BTreeMap<String, Known>);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct BaselineFile {
    #[serde(default, rename = "format")]
    _format: u32,
    known: Vec<Located<Known>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Known {
    id: String,
    verdict: Verdict,
    reason: String,
    /// The lab's own remark, such as a ticket number.
    note: Option<String>,
}

/// An error is the tester's trouble and says nothing of the IUT, so it is never excused.
fn can_be_known(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::Fail | Verdict::Inconclusive)
}

impl Baseline {
    pub fn read(path: &Path) -> Result<Self, Problem> {
        Self::from_node(&Node::parse(&File::read(path)?)?)
    }

    pub fn from_node(node: &Node) -> Result<Self, Problem> {
        node.check_format(1)?;
        let mut baseline = Self::default();
        for Located { place, value: known } in node.read::<BaselineFile>()?.known {
            if !can_be_known(known.verdict) {
                return Err(place.problem("a known verdict is `fail` or `inconclusive`"));
            }
            if let Some(twin) = baseline.0.insert(known.id.to_uppercase(), known) {
                return Err(place.problem(format!("{} is given twice", twin.id)));
            }
        }
        Ok(baseline)
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.0.values().map(|known| known.id.as_str())
    }

    pub fn apply(&self, results: &mut Results) {
        for test in &mut results.tests {
            test.baseline = self.standing(test);
        }
    }

    fn standing(&self, test: &TestResult) -> Option<Standing> {
        let verdict = test.outcome.verdict;
        let Some(known) = self.0.get(&test.id.to_uppercase()) else {
            let standing = if self.covers_variant(test) { Standing::Known } else { Standing::New };
            return can_be_known(verdict).then_some(standing);
        };
        // Release 1 failed an IUT on a guess. Any other doubt changes the signature.
        let is_doubted_guess = verdict == Verdict::Inconclusive && test.outcome.basis != Basis::Standard;
        let is_alike = verdict == known.verdict || is_doubted_guess;
        match verdict {
            Verdict::Error => None,
            Verdict::Pass => Some(Standing::UnexpectedPass),
            _ if is_alike && is_same_defect(&known.reason, test.signature()) && !test.is_flaky() => {
                Some(Standing::Known)
            }
            _ => Some(Standing::Changed),
        }
    }

    /// Whether a variant shows only a defect that is pinned for its purpose. Its added steps may also meet the wrong
    /// field that is pinned for another.
    fn covers_variant(&self, test: &TestResult) -> bool {
        let Some(purpose) = test.variant_of.as_ref().filter(|_| !test.is_flaky()) else { return false };
        let is_cover = |known: &Known| match known.id.eq_ignore_ascii_case(purpose) {
            true => is_defect_in_variant(&known.reason, test.signature()),
            false => is_wrong_field_in_variant(&known.reason, test.signature()),
        };
        self.0.values().filter(|known| !known.id.contains(Variation::SEPARATOR)).any(is_cover)
    }

    /// Pins what `results` found. Entries for tests that they do not judge stay, and so do notes.
    pub fn update(&mut self, results: &Results) {
        for test in results.tests.iter().filter(|test| test.outcome.verdict != Verdict::Error) {
            let (key, verdict) = (test.id.to_uppercase(), test.outcome.verdict);
            let note = self.0.remove(&key).and_then(|earlier| earlier.note);
            if can_be_known(verdict) && (note.is_some() || !self.covers_variant(test)) {
                self.0.insert(
                    key,
                    Known { id: test.id.clone(), verdict, reason: test.signature().into(), note },
                );
            }
        }
    }

    pub fn write(&self, path: &Path) -> Result<(), Problem> {
        let mut text =
            String::from("# Known failures, for --baseline. An entry may have a `note`, which is kept.\n");
        text += if self.0.is_empty() { "format: 1\nknown: []\n" } else { "format: 1\nknown:\n" };
        for known in self.0.values() {
            let (id, verdict, reason) = (quote(&known.id), known.verdict.name(), quote(&known.reason));
            text += &format!("  - id: {id}\n    verdict: {verdict}\n    reason: {reason}\n");
            text.extend(known.note.iter().map(|note| format!("    note: {}\n", quote(note))));
        }
        folder::replace(path, &text)
    }
}
