//! Measures the suites against the reference SwMI: seeded faults, mutations and personalities.

mod faults;
pub(crate) mod freedoms;
mod mutations;
mod networks;
mod trial;

use std::sync::Arc;

pub(crate) use faults::{Catch, FaultResult};
pub(crate) use freedoms::Fate;
pub(crate) use mutations::Mutation;
pub(crate) use networks::NetworkResult;

use crate::judge::{Outcome, Verdict};
use crate::runner::Variant;
use crate::suite::catalogue::Requirement;
use crate::suite::purpose::{Action, Step};
use crate::suite::{Purpose, Setup};
use crate::swmi;
use freedoms::Freedom;
use trial::{Bench, Trial, in_parallel};

pub(crate) struct Proof<'a> {
    pub personalities: Vec<PersonalityResult<'a>>,
    pub faults: Vec<FaultResult<'a>>,
    pub mutations: Vec<(Mutation, Fate<'a>)>,
    /// Those that no fault and no mutation makes fail.
    pub never_failing: Vec<&'a Purpose>,
    pub networks: Vec<NetworkResult<'a>>,
}

pub(crate) struct PersonalityResult<'a> {
    /// `None` for the usual behaviour.
    pub name: Option<&'static str>,
    pub passed: usize,
    /// Ruled out by its PICS, or ended by an `inconclusive` step on a lawful path.
    pub inapplicable: usize,
    pub wronged: Vec<(&'a Purpose, Outcome)>,
}

/// Proves the `chosen` purposes. The rest of `all` only help to catch what these let through.
pub(crate) fn prove<'a>(
    setup: &'a Setup,
    all: &'a [Arc<Purpose>],
    chosen: &'a [Arc<Purpose>],
    requirements: &'a [Requirement],
    freedoms: &'a [Freedom],
    seed: u64,
) -> Proof<'a> {
    let bench = Bench::new(setup, all, chosen);
    let personalities = bench.variants().map(|variant| judge_personality(&bench, variant)).collect();
    let faults: Vec<_> = swmi::faults().collect();
    let faults: Vec<_> = in_parallel(&faults, |fault| faults::try_fault(&bench, fault, requirements))
        .into_iter()
        .flatten()
        .collect();
    let with_fate = |(mutation, catcher)| {
        let fate = Fate::of(&mutation, catcher, freedoms);
        (mutation, fate)
    };
    let mutations = mutations::try_all(&bench).into_iter().map(with_fate).collect();
    let can_fail = in_parallel(chosen, |purpose| {
        let has_failed =
            |result: &FaultResult| matches!(result.catch, Catch::Fails(one) if one.id == purpose.id);
        faults.iter().any(has_failed)
            || mutations::can_fail(&bench, purpose)
            || faults::can_fail(&bench, purpose)
    });
    let never_failing = chosen
        .iter()
        .zip(can_fail)
        .filter(|(_, can_fail)| !can_fail)
        .map(|(purpose, _)| &**purpose)
        .collect();
    let networks = networks::try_all(&bench, &faults, seed);
    Proof { personalities, faults, mutations, never_failing, networks }
}

fn judge_personality<'a>(bench: &Bench<'a>, variant: Variant) -> PersonalityResult<'a> {
    let name = variant.personality.map(|personality| personality.name);
    let mut result = PersonalityResult { name, passed: 0, inapplicable: 0, wronged: Vec::new() };
    for trial in bench
        .trials
        .iter()
        .filter(|trial| trial.is_chosen && trial.variant.personality == variant.personality)
    {
        let Trial { purpose, outcome, .. } = trial;
        let has_given_up =
            || [&purpose.preamble, &purpose.steps].iter().any(|steps| gives_up(steps, &outcome.reason));
        match outcome.verdict {
            Verdict::Pass => result.passed += 1,
            Verdict::Skipped if name.is_some() => result.inapplicable += 1,
            Verdict::Inconclusive if name.is_some() && has_given_up() => result.inapplicable += 1,
            // What the usual SwMI cannot show, some personality must.
            Verdict::Skipped if bench.passes(purpose).next().is_some() => result.inapplicable += 1,
            _ => result.wronged.push((purpose, outcome.clone())),
        }
    }
    result
}

fn gives_up(steps: &[Step], reason: &str) -> bool {
    steps.iter().any(|step| {
        matches!(&step.action, Action::Inconclusive(own) if own == reason)
            || step.nested().iter().any(|steps| gives_up(steps, reason))
    })
}
