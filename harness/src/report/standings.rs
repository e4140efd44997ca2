//! What the run says of each requirement.

use serde::{Deserialize, Serialize};

use super::catalogue::Requirement;
use super::causes::Cause;
use super::purposes::{Folded, Purposes};
use super::results::Results;
use super::words;
use crate::judge::{RuleBreach, Verdict};
use crate::wire::{Severity, spelt};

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

const NOT_CHOSEN: &str = "not chosen for this run";

#[derive(Serialize)]
pub(super) struct Standing<'a> {
    #[serde(skip)]
    pub requirement: &'a Requirement,
    pub state: State,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub why: String,
}

pub(super) struct Feature<'a> {
    pub name: &'a str,
    pub standings: Vec<Standing<'a>>,
}

impl Standing<'_> {
    pub fn was_left_out(&self) -> bool {
        self.why == NOT_CHOSEN
    }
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
    let stand = |requirement: &&'a Requirement| {
        let (state, why) =
            accused(requirement, causes).unwrap_or_else(|| tried(requirement, purposes, causes));
        let (state, why) = monitored(requirement, state, results).unwrap_or((state, why));
        Standing { requirement, state, why }
    };
    let features = requirements.chunk_by(|a, b| a.feature() == b.feature());
    features
        .map(|all| Feature { name: all[0].feature().1, standings: all.iter().map(stand).collect() })
        .collect()
}

fn accused(requirement: &Requirement, causes: &[Cause]) -> Option<(State, String)> {
    let accusing = causes.iter().zip(1..).filter(|(cause, _)| cause.requirements.contains(&requirement));
    let (cause, number) = accusing.min_by_key(|(cause, _)| !cause.is_certain)?;
    Some((if cause.is_certain { State::Broken } else { State::Suspect }, format!("cause {number}")))
}

/// What the monitor adds to the `state` that the purposes give.
fn monitored(requirement: &Requirement, state: State, results: &Results) -> Option<(State, String)> {
    let exercised = results.requirements.iter().find(|exercised| exercised.id == requirement.id)?;
    let is_proof = |breach: &RuleBreach| {
        breach.requirement.as_ref() == Some(&requirement.id)
            && breach.finding.severity == Severity::Error
            && breach.doubt.is_none()
    };
    let mut tests = results.tests.iter().filter(|_| exercised.broken > 0);
    match (tests.find(|test| test.outcome.breaches.iter().any(is_proof)), state) {
        (_, State::Broken) => None,
        (Some(test), _) => Some((State::Broken, format!("the monitor saw it broken in {}", test.id))),
        (None, State::NotTested) if requirement.purposes.is_empty() && exercised.held > 0 => {
            Some((State::Held, "by the monitor alone".to_owned()))
        }
        (None, _) => None,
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
        (None, None) => (State::NotTested, "no purpose checks it".to_owned()),
    }
}

fn hindrance(purpose: &Folded, causes: &[Cause]) -> String {
    let is_behind = |cause: &Cause| cause.tests.iter().any(|test| std::ptr::eq(*test, purpose.gravest));
    match causes.iter().position(is_behind) {
        Some(index) => format!("stopped by cause {}", index + 1),
        None => purpose.gravest.outcome.reason.clone(),
    }
}
