//! Whether each seeded fault is caught by a purpose of the requirement that it breaks, or by a variant of the default run.

use std::collections::HashMap;

use super::trial::Bench;
use crate::judge::Verdict;
use crate::runner::{Simulation, Variant};
use crate::suite::catalogue::Requirement;
use crate::suite::purpose::Level;
use crate::suite::{Depth, Purpose};
use crate::swmi::{self, Fault};

pub(crate) struct FaultResult<'a> {
    pub fault: &'static Fault,
    pub catch: Catch<'a>,
}

pub(crate) enum Catch<'a> {
    Fails(&'a Purpose),
    /// As is right for a "should".
    Warns(&'a Purpose),
    /// Only by a purpose that the requirement does not name.
    Elsewhere(&'a Purpose),
    Missed,
    NoSuchRequirement,
}

/// `None` if the fault's requirement is none of the chosen purposes' business.
pub(super) fn try_fault<'a>(
    bench: &Bench<'a>,
    fault: &'static Fault,
    requirements: &[Requirement],
) -> Option<FaultResult<'a>> {
    let usual = || bench.trials.iter().filter(|trial| trial.variant.personality.is_none());
    let is_whole_suite = usual().all(|trial| trial.is_chosen);
    let Some(requirement) = requirements.iter().find(|requirement| *requirement.id == fault.requirement)
    else {
        return (is_whole_suite && !requirements.is_empty())
            .then_some(FaultResult { fault, catch: Catch::NoSuchRequirement });
    };
    let is_named =
        |purpose: &Purpose| requirement.purposes.iter().any(|id| id.eq_ignore_ascii_case(&purpose.id));
    let (named, others): (Vec<_>, Vec<_>) = usual().partition(|trial| is_named(trial.purpose));
    if !is_whole_suite && !named.iter().any(|trial| trial.is_chosen) {
        return None;
    }
    let faulty = Variant::seeded(fault);
    let mut simulation = Simulation::untraced(bench.setup, faulty);
    // `test` is the purpose, or one of its variants.
    let mut try_purpose = |purpose: &'a Purpose, test: &Purpose| {
        let outcome = simulation.run(test);
        let warns = requirement.level == Level::Should && !outcome.warnings.is_empty();
        if outcome.verdict != Verdict::Fail && !warns {
            return None;
        }
        // It counts only if the same SwMI without the fault does better.
        let sound = Simulation::untraced(bench.setup, Variant { faults: &[], ..faulty }).run(test);
        match outcome.verdict {
            Verdict::Fail => (sound.verdict != Verdict::Fail).then_some(Catch::Fails(purpose)),
            _ => outcome
                .warnings
                .iter()
                .any(|warning| !sound.warnings.contains(warning))
                .then_some(Catch::Warns(purpose)),
        }
    };
    let catch = named.iter().find_map(|trial| try_purpose(trial.purpose, trial.purpose)).or_else(|| {
        let profile = faulty.declared(&bench.setup.profile);
        // Values are dealt out over a procedure's purposes, so a combination may fall to any of them.
        [&named, &others].into_iter().filter(|_| bench.setup.suite.varies).find_map(|trials| {
            let purposes: HashMap<_, _> =
                trials.iter().map(|trial| (trial.purpose.id.as_str(), trial.purpose)).collect();
            let (families, _) = bench
                .setup
                .suite
                .families(|one| purposes.contains_key(one.id()), &profile, Depth::EachValue)
                .ok()?;
            families.iter().find_map(|family| {
                let purpose = purposes[family.purpose.id.as_str()];
                family.variants.iter().find_map(|variant| try_purpose(purpose, variant))
            })
        })
    });
    let elsewhere = || {
        others
            .iter()
            .find(|trial| try_purpose(trial.purpose, trial.purpose).is_some())
            .map(|trial| Catch::Elsewhere(trial.purpose))
    };
    Some(FaultResult { fault, catch: catch.or_else(elsewhere).unwrap_or(Catch::Missed) })
}

pub(super) fn can_fail(bench: &Bench, purpose: &Purpose) -> bool {
    let mut outcomes =
        swmi::faults().map(|fault| Simulation::untraced(bench.setup, Variant::seeded(fault)).run(purpose));
    outcomes.any(|outcome| {
        outcome.verdict == Verdict::Fail
            || outcome.verdict == Verdict::Pass
                && bench.passes(purpose).all(|trial| trial.outcome.warnings.len() < outcome.warnings.len())
    })
}
