//! Measures the suites against the reference SwMI: seeded faults, mutations and personalities.

mod faults;
mod freedoms;
mod mutation;
mod mutations;
mod networks;
mod recordings;
mod sightings;
mod sign;
mod situations;
mod systematic;
mod tampering;
mod traffic;
mod trial;
pub(crate) mod walks;

use std::sync::Arc;

pub(crate) use faults::{Catch, FaultResult};
pub(crate) use freedoms::{Fate, Freedom, Ground};
pub(crate) use mutation::{Class, Mutation};
pub(crate) use networks::NetworkResult;
pub(crate) use recordings::{Notice, Recordings};

use crate::judge::{Outcome, Verdict};
use crate::runner::Variant;
use crate::source::{Node, Problems};
use crate::suite::catalogue::Requirement;
use crate::suite::purpose::{Action, Step};
use crate::suite::{Purpose, Setup};
use crate::swmi;
use crate::wire::Layouts;
use freedoms::Explainer;
use situations::Situations;
use trial::{Bench, Trial, in_parallel};

/// What suite files hold for the proof.
pub(crate) struct Terms {
    pub freedoms: Vec<Freedom>,
    situations: Situations,
}

impl Terms {
    pub fn read(documents: &[Node], layouts: &Layouts, setup: &Setup) -> Result<Self, Problems> {
        let mut problems = Problems::default();
        let mut terms = Self {
            freedoms: problems.note(freedoms::read(documents, layouts)).unwrap_or_default(),
            situations: problems
                .note(Situations::read(documents, layouts, &setup.profile))
                .unwrap_or_default(),
        };
        terms.situations.add_unknown(setup);
        problems.or(terms)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Options<'a> {
    pub seed: u64,
    /// For the full proof: the chosen purposes with their variants.
    pub run: Option<&'a [Arc<Purpose>]>,
}

pub(crate) struct Proof<'a> {
    pub personalities: Vec<PersonalityResult<'a>>,
    pub faults: Vec<FaultResult<'a>>,
    pub mutations: Vec<(Mutation, Fate<'a>)>,
    /// Those that no fault and no mutation makes fail.
    pub never_failing: Vec<&'a Purpose>,
    pub recordings: Option<Recordings>,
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
    Terms { freedoms, situations }: &'a Terms,
    Options { seed, run }: Options<'a>,
) -> Proof<'a> {
    let bench = Bench::new(setup, all, chosen, situations);
    let varied = run.map(|run| Bench::new(setup, run, run, situations));
    let widest = varied.as_ref().unwrap_or(&bench);
    let personalities = bench.variants().map(|variant| judge_personality(widest, variant)).collect();
    let faults: Vec<_> = swmi::faults().collect();
    let faults: Vec<_> = in_parallel(&faults, |fault| faults::try_fault(&bench, fault, requirements))
        .into_iter()
        .flatten()
        .collect();
    let mut mutations = mutations::try_all(&bench);
    let explainer = Explainer::new(freedoms, &mutations);
    if let Some(varied) = &varied {
        let is_settled = |mutation: &Mutation| explainer.is_settled(mutation);
        mutations.extend(systematic::try_all(varied, situations, chosen.len() == all.len(), is_settled));
    }
    let mutations = mutations.into_iter().map(|tried| explainer.fate(tried)).collect();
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
    let seeded: Vec<_> = faults.iter().map(|result| result.fault).collect();
    let recordings = varied.map(|varied| recordings::try_all(&varied, &seeded, requirements));
    let networks = networks::try_all(&bench, &faults, seed);
    Proof { personalities, faults, mutations, never_failing, recordings, networks }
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
