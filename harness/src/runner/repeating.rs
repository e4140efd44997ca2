//! What comes of two tries, where the judge holds that the link leaves the first open.

use crate::judge::{Outcome, SecondTry, Verdict};

pub(super) fn of_both(first: Outcome, second: Outcome) -> Outcome {
    let signature = |outcome: &Outcome| outcome.failure.as_ref().map(|failure| failure.signature.clone());
    let (doubted, reason) = match (first.verdict, second.verdict) {
        (_, Verdict::Pass) if first.second_try == Some(SecondTry::MayPass) => return second,
        (Verdict::Pass, Verdict::Pass) => {
            return std::cmp::max_by_key(first, second, |one| one.warnings.len());
        }
        (Verdict::Fail, Verdict::Fail) if signature(&first) == signature(&second) => return second,
        (Verdict::Fail, _) => (first, "a second try did not fail so"),
        (Verdict::Pass, Verdict::Fail) => (second, "a first try passed"),
        (Verdict::Pass, _) => return second,
        _ => return first,
    };
    let reason = format!("the link may lose messages, and {reason}: {}", doubted.reason);
    Outcome { verdict: Verdict::Inconclusive, reason, ..doubted }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::Failure;
    use crate::wire::Basis;

    fn ended((verdict, why): (Verdict, &str)) -> Outcome {
        let failure = Some(Failure { signature: why.into(), ..Failure::default() });
        let second_try = Some(if why == "stall" { SecondTry::MayPass } else { SecondTry::MustAgree });
        Outcome { failure, second_try, ..Outcome::not_run(verdict, why, Basis::Standard) }
    }

    #[test]
    fn only_the_same_failure_twice_stands_and_no_failure_turns_into_a_pass() {
        use Verdict::{Fail, Inconclusive, Pass};
        for (first, second, verdict) in [
            ((Fail, "a"), (Fail, "a"), Fail),
            ((Fail, "a"), (Fail, "b"), Inconclusive),
            ((Fail, "a"), (Pass, ""), Inconclusive),
            ((Pass, ""), (Fail, "a"), Inconclusive),
            ((Pass, ""), (Pass, ""), Pass),
            ((Pass, ""), (Inconclusive, "a"), Inconclusive),
            ((Inconclusive, "stall"), (Pass, ""), Pass),
            ((Inconclusive, "stall"), (Fail, "a"), Inconclusive),
        ] {
            assert_eq!(of_both(ended(first), ended(second)).verdict, verdict);
        }
    }
}
