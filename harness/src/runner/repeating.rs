//! On a link that loses messages, a failure stands only if it comes twice.
//!
//! A late message can set off a timer of the IUT or cross another, in more ways than a purpose can foresee.

use crate::judge::{Outcome, Verdict};
use crate::wire::Lag;

pub(super) fn needs_repeating(outcome: &Outcome, lag: Lag) -> bool {
    outcome.verdict == Verdict::Fail && lag.has_lost()
}

pub(super) fn of_both(first: Outcome, second: Outcome) -> Outcome {
    let signature = |outcome: &Outcome| outcome.failure.as_ref().map(|failure| failure.signature.clone());
    if second.verdict == Verdict::Fail && signature(&first) == signature(&second) {
        return second;
    }
    let reason = format!("the link loses messages, and a second try did not fail so: {}", first.reason);
    Outcome { verdict: Verdict::Inconclusive, reason, ..first }
}
