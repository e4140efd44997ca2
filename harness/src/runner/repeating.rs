//! On a link that loses messages, a failure stands only if it comes twice, and a stalled purpose gets a second try.
//!
//! A late message can set off a timer of the IUT or cross another, in more ways than a purpose can foresee.

use crate::judge::{Outcome, STALLED, Verdict};
use crate::wire::Lag;

pub(super) fn needs_repeating(outcome: &Outcome, lag: Lag) -> bool {
    outcome.verdict == Verdict::Fail && lag.has_lost() || outcome.reason == STALLED
}

pub(super) fn of_both(first: Outcome, second: Outcome) -> Outcome {
    if first.reason == STALLED {
        return if second.verdict == Verdict::Pass { second } else { first };
    }
    let signature = |outcome: &Outcome| outcome.failure.as_ref().map(|failure| failure.signature.clone());
    if second.verdict == Verdict::Fail && signature(&first) == signature(&second) {
        return second;
    }
    let reason = format!("the link loses messages, and a second try did not fail so: {}", first.reason);
    Outcome { verdict: Verdict::Inconclusive, reason, ..first }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::Failure;
    use crate::wire::Basis;

    fn ended(verdict: Verdict, why: &str) -> Outcome {
        let failure = Some(Failure { signature: why.into(), ..Failure::default() });
        Outcome { failure, ..Outcome::not_run(verdict, why, Basis::Standard) }
    }

    #[test]
    fn only_the_same_failure_twice_stands_and_none_turns_into_a_pass() {
        use Verdict::{Fail, Inconclusive, Pass};
        for (first, second, verdict) in [
            ((Fail, "a"), (Fail, "a"), Fail),
            ((Fail, "a"), (Fail, "b"), Inconclusive),
            ((Fail, "a"), (Pass, ""), Inconclusive),
            ((Inconclusive, STALLED), (Pass, ""), Pass),
            ((Inconclusive, STALLED), (Fail, "a"), Inconclusive),
        ] {
            assert_eq!(of_both(ended(first.0, first.1), ended(second.0, second.1)).verdict, verdict);
        }
    }
}
