//! What a walk has shown, in a form that a shorter walk can show too.

use crate::judge::{Outcome, Verdict};

#[derive(Clone, Debug)]
pub(super) struct Symptom {
    /// `Pass` for a warning.
    pub verdict: Verdict,
    words: String,
    /// The step and the wrong fields, which stay when a call's values change.
    fields: Option<(String, Vec<String>)>,
}

impl Symptom {
    /// Why it did not pass, or else each of its warnings.
    pub fn all_of(outcome: &Outcome) -> Vec<Self> {
        let of =
            |words: &str, fields| Self { verdict: outcome.verdict, words: without_numbers(words), fields };
        match &outcome.failure {
            _ if outcome.verdict == Verdict::Pass => {
                outcome.warnings.iter().map(|warning| of(&warning.message, None)).collect()
            }
            None => vec![of(&outcome.reason, None)],
            Some(failure) => {
                let fields: Vec<_> =
                    failure.mismatches.iter().map(|mismatch| mismatch.field.clone()).collect();
                vec![of(&failure.signature, (!fields.is_empty()).then(|| (failure.place.clone(), fields)))]
            }
        }
    }

    /// What a guess has kept from being a failure becomes one in a walk that does without the guess.
    pub fn is_shown_by(&self, other: &Self) -> bool {
        let is_as_grave = self.verdict == other.verdict
            || (self.verdict, other.verdict) == (Verdict::Inconclusive, Verdict::Fail);
        is_as_grave && (self.words == other.words || self.fields.is_some() && self.fields == other.fields)
    }
}

/// Subscribers and the names of connections differ in their numbers from call to call.
fn without_numbers(words: &str) -> String {
    words.chars().filter(|c| !c.is_ascii_digit() && *c != '_').collect()
}
