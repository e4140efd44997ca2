//! Why a purpose ends before its last step has passed.

use super::{Failure, Outcome, SecondTry, Verdict};
use crate::source::{Place, Problem};
use crate::wire::Basis;

pub(super) struct Stop {
    /// `Pass` when the purpose ends at a broken "should".
    pub verdict: Verdict,
    pub reason: String,
    pub place: Option<Place>,
    pub failure: Box<Failure>,
    /// What it rests on, if that is not all that the purpose has used.
    pub basis: Option<Basis>,
    pub second_try: Option<SecondTry>,
}

impl Stop {
    pub fn new(verdict: Verdict, reason: impl Into<String>) -> Self {
        let reason = reason.into();
        let failure = Box::new(Failure { signature: reason.clone(), ..Failure::default() });
        Self { verdict, reason, place: None, failure, basis: None, second_try: None }
    }

    /// Adds to the reason something that varies between runs, and so is no part of the signature.
    pub fn with_detail(mut self, detail: impl AsRef<str>) -> Self {
        self.reason.push_str(detail.as_ref());
        self
    }

    pub fn at_entry(mut self, entry: Option<usize>) -> Self {
        self.failure.entry = entry;
        self
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.failure.hint = Some(hint.into());
        self
    }

    /// Makes it inconclusive, and says why.
    pub fn doubt(&mut self, why: &str) {
        self.verdict = Verdict::Inconclusive;
        self.reason = format!("{why}: {}", self.reason);
        self.failure.signature = format!("{why}: {}", self.failure.signature);
    }

    /// Whether it is about something that came, as against something that did not.
    pub fn is_about_a_pdu(&self) -> bool {
        self.failure.entry.is_some()
    }

    /// No timer explains a wrong value other than a cause.
    pub fn may_be_a_time_out(&self) -> bool {
        self.failure.mismatches.iter().all(|one| one.field.ends_with("cause"))
    }

    pub fn into_outcome(self, purpose: &Place, basis: Basis) -> Outcome {
        let place = self.place.as_ref().unwrap_or(purpose);
        let failure = Failure { place: place.to_string(), ..*self.failure };
        Outcome {
            failure: Some(failure),
            second_try: self.second_try,
            ..Outcome::not_run(self.verdict, self.reason, basis)
        }
    }
}

/// A step that cannot be carried out is the tester's error, never the IUT's failure.
impl From<Problem> for Stop {
    fn from(problem: Problem) -> Self {
        let mut stop = Self::new(Verdict::Error, problem.message);
        stop.failure.hint = problem.hint;
        stop
    }
}
