//! What the run says of each requirement.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::catalogue::Requirement;
use super::causes::Cause;
use super::purposes::{Folded, Purposes};
use super::requirements::Exercised;
use super::results::Results;
use super::words;
use crate::judge::Verdict;
use crate::wire::spelt;

spelt! {
    State {
        Broken = "broken",
        /// One of several that a cause may break.
        Suspect = "suspect",
        Held = "held",
        /// Some of its purposes passed, and others that apply came to no verdict on it.
        HeldInPart = "held_in_part",
        NotTested = "not_tested",
        /// By the PICS or the carrier.
        NotApplicable = "not_applicable",
        /// The ISI cannot show it.
        Untestable = "untestable",
    }
}

impl State {
    pub const ALL: [Self; 7] = [
        Self::Broken,
        Self::Suspect,
        Self::Held,
        Self::HeldInPart,
        Self::NotTested,
        Self::NotApplicable,
        Self::Untestable,
    ];

    pub fn label(self) -> String {
        self.name().replace('_', " ")
    }
}

const NO_PURPOSE: &str = "no purpose checks it, and no rule saw it met";
const NOT_CHOSEN: &str = "not chosen for this run";

#[derive(Serialize)]
pub(super) struct Standing<'a> {
    #[serde(skip)]
    pub requirement: &'a Requirement,
    pub state: State,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub why: String,
    /// Whether some of its purposes were not chosen.
    #[serde(skip)]
    pub was_left_out: bool,
}

pub(super) struct Feature<'a> {
    pub name: &'a str,
    pub standings: Vec<Standing<'a>>,
}

impl<'a> Feature<'a> {
    pub fn with(&self, state: State) -> impl Iterator<Item = &Standing<'a>> {
        self.standings.iter().filter(move |standing| standing.state == state)
    }
}

pub(super) fn by_feature<'a>(
    results: &'a Results,
    purposes: &Purposes,
    causes: &[Cause],
) -> Vec<Feature<'a>> {
    let mut requirements: Vec<_> = results.catalogue.iter().collect();
    requirements.sort_by_key(|requirement| requirement.feature());
    let exercises: HashMap<_, _> =
        results.requirements.iter().map(|one| (one.id.to_uppercase(), one)).collect();
    let stand = |requirement: &&'a Requirement| {
        let exercised = exercises.get(&requirement.id.to_uppercase()).copied();
        let (state, why) = accused(requirement, causes, exercised)
            .unwrap_or_else(|| with_rules(tried(requirement, purposes, causes), exercised));
        let was_left_out = requirement.purposes.iter().any(|id| purposes.get(id).is_none());
        Standing { requirement, state, why, was_left_out }
    };
    let features = requirements.chunk_by(|a, b| a.feature() == b.feature());
    features
        .map(|all| Feature { name: all[0].feature().1, standings: all.iter().map(stand).collect() })
        .collect()
}

fn accused(
    requirement: &Requirement,
    causes: &[Cause],
    exercised: Option<&Exercised>,
) -> Option<(State, String)> {
    let accusing = causes.iter().zip(1..).filter(|(cause, _)| cause.requirements.contains(&requirement));
    let by_causes = accusing.map(|(cause, number)| {
        (if cause.is_certain { State::Broken } else { State::Suspect }, format!("cause {number}"))
    });
    let counts =
        exercised.into_iter().flat_map(|one| [(State::Broken, one.broken), (State::Suspect, one.doubted)]);
    let by_rules = counts.filter(|(_, times)| *times > 0).map(|(state, times)| {
        (state, format!("a rule's finding in {}", words::count(times as usize, "test")))
    });
    by_causes.chain(by_rules).min_by_key(|(state, _)| *state)
}

/// Rules see a requirement met in any call, but do not make up for the purposes that are written to try it.
fn with_rules(tried: (State, String), exercised: Option<&Exercised>) -> (State, String) {
    let Some(times @ 1..) = exercised.map(|one| one.held as usize) else { return tried };
    let seen = format!("rules saw it met in {}", words::count(times, "test"));
    match tried {
        (State::NotTested, why) if why == NO_PURPOSE => (State::Held, seen),
        (State::NotTested, why) => (State::HeldInPart, format!("{seen}; {why}")),
        _ => tried,
    }
}

fn tried(requirement: &Requirement, purposes: &Purposes, causes: &[Cause]) -> (State, String) {
    if let Some(why) = &requirement.untestable {
        return (State::Untestable, why.trim().to_owned());
    }
    let chosen = purposes.checking(requirement);
    let (passed, others): (Vec<&Folded>, Vec<_>) =
        chosen.iter().partition(|purpose| purpose.verdict() == Verdict::Pass);
    let mut warnings = passed.iter().flat_map(|purpose| &purpose.gravest.outcome.warnings);
    if let Some(warning) = warnings.find(|warning| requirement.should && warning.clause == requirement.clause)
    {
        return (State::Suspect, words::finding(warning));
    }
    let gap = match others.iter().find(|purpose| purpose.applies()) {
        Some(purpose) => Some(hindrance(purpose, causes)),
        None => (chosen.len() < requirement.purposes.len()).then(|| NOT_CHOSEN.to_owned()),
    };
    match (gap, others.first()) {
        (Some(gap), _) if passed.is_empty() => (State::NotTested, gap),
        (Some(gap), _) => (State::HeldInPart, gap),
        (None, _) if !passed.is_empty() => {
            let basis = passed.iter().filter_map(|purpose| words::weak_basis(purpose.gravest)).max();
            (State::Held, basis.map(|basis| format!("basis {basis}")).unwrap_or_default())
        }
        (None, Some(ruled_out)) => (State::NotApplicable, ruled_out.gravest.outcome.reason.clone()),
        (None, None) => (State::NotTested, NO_PURPOSE.to_owned()),
    }
}

fn hindrance(purpose: &Folded, causes: &[Cause]) -> String {
    let is_behind = |cause: &Cause| cause.tests.iter().any(|test| std::ptr::eq(*test, purpose.gravest));
    match causes.iter().position(is_behind) {
        Some(index) => format!("stopped by cause {}", index + 1),
        None => purpose.gravest.outcome.reason.clone(),
    }
}
