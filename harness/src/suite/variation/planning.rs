//! Chooses the variants of a run.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use super::candidate::Candidate;
use super::covering::Covered;
use super::dimension::{Dimensions, Setting};
use super::freedom::Effect;
use crate::suite::needs::Needs;
use crate::suite::purpose::{Action, Step, Term, Time};
use crate::suite::{Items, Profile, Purpose, Timers};

/// A default run does not vary a purpose that waits longer.
const LONGEST_VARIED: Duration = Duration::from_millis(2500);
/// One that waits no longer is varied even if its procedure has met every value.
const LONGEST_QUICK: Duration = Duration::from_millis(500);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    /// Each stimulus of each procedure with each value, and in each state.
    EachValue,
    /// Each purpose with each pair of values.
    AllPairs,
}

/// For each value that a purpose could have taken, by its dimension and name: why the profile cannot supply it.
pub(crate) type LeftOut = BTreeMap<(String, String), String>;

pub(crate) struct Planner<'a> {
    dimensions: &'a Dimensions,
    items: &'a Items,
    profile: &'a Profile,
    pub left_out: LeftOut,
}

impl<'a> Planner<'a> {
    pub fn new(dimensions: &'a Dimensions, items: &'a Items, profile: &'a Profile) -> Self {
        let misfits =
            dimensions.misfits.iter().map(|(name, why)| ((name.clone(), "any value".into()), why.clone()));
        Self { dimensions, items, profile, left_out: misfits.collect() }
    }

    /// The variants of each of the purposes of one procedure.
    pub fn variants(&mut self, procedure: &[Arc<Purpose>], depth: Depth) -> Vec<Vec<Purpose>> {
        let mut candidates = Vec::new();
        for purpose in procedure {
            let mut candidate = Candidate::new(purpose, self.dimensions, self.items);
            if depth == Depth::EachValue && waiting(purpose) > LONGEST_VARIED
                || !candidate.effects.is_empty() && purpose.obstacle(self.profile, self.items).is_some()
            {
                candidate.effects.clear();
            }
            candidate.effects.retain(|index, effect| {
                let setting = &self.dimensions.settings[*index];
                let Some(lack) = self.lack(purpose, setting, effect) else { return true };
                let dimension = self.dimensions.dimensions[setting.dimension].name.clone();
                self.left_out.entry((dimension, setting.name.clone())).or_insert(lack);
                false
            });
            candidate.survey_room();
            candidates.push(candidate);
        }
        match depth {
            Depth::EachValue => cover_each_value(&mut candidates),
            Depth::AllPairs => candidates.iter_mut().for_each(|one| one.rows = one.room.all_pairs()),
        }
        candidates.iter().map(|one| one.rows.iter().map(|row| one.build(row)).collect()).collect()
    }

    /// Why the profile cannot supply the value for this purpose, if it cannot.
    pub(super) fn lack(&self, purpose: &Purpose, setting: &Setting, effect: &Effect) -> Option<String> {
        let edits = effect.changes.iter().flat_map(|change| &change.edits);
        let mut identities: Vec<_> =
            setting.identities.iter().map(|(_, substitute)| substitute.as_str()).collect();
        edits.for_each(|edit| {
            edit.value.for_each_term(&mut |term| {
                if let Term::Variable(name) = term {
                    identities.push(name);
                }
            });
        });
        let inserted = effect.changes.iter().flat_map(|change| &change.insertion).map(|added| &added.steps);
        let profile = purpose.profile(self.profile);
        let mut needs = Needs::of(inserted.chain(effect.detour.map(|detour| &detour.steps)), &profile);
        needs.variables.extend(identities);
        let requires =
            setting.requires.iter().chain(effect.detour.iter().flat_map(|detour| &detour.requires));
        needs.lacks(requires, setting.basis, &profile, self.items).first().map(ToString::to_string)
    }
}

/// The quickest purposes that can take a value get it.
fn cover_each_value(candidates: &mut [Candidate]) {
    let mut sorted: Vec<_> = candidates.iter_mut().collect();
    sorted.sort_by_cached_key(|candidate| (candidate.survey.stimuli().next(), waiting(candidate.purpose)));
    let mut covered = Covered::default();
    for alike in
        sorted.chunk_by_mut(|one, other| one.survey.stimuli().next() == other.survey.stimuli().next())
    {
        covered.join(cover_stimulus(alike));
    }
    sorted.sort_by_cached_key(|candidate| waiting(candidate.purpose));
    sorted.into_iter().for_each(|candidate| candidate.add_rest(&mut covered));
}

/// These purposes start their steps with the same stimulus.
fn cover_stimulus(alike: &mut [&mut Candidate]) -> Covered {
    let mut covered = Covered::default();
    alike.iter().for_each(|candidate| covered.add_usual(&candidate.room));
    let mut tried = BTreeSet::new();
    for candidate in alike.iter_mut() {
        for choice in Vec::from_iter(candidate.room.others()) {
            let detour = choice.1.and_then(|setting| candidate.effects[&setting].detour);
            if detour.is_some_and(|detour| tried.insert((choice, &detour.preambles))) {
                candidate.add_row(&mut covered, Some(choice));
            }
        }
    }
    let mut quick =
        Vec::from_iter(alike.iter_mut().filter(|candidate| waiting(candidate.purpose) <= LONGEST_QUICK));
    for candidate in
        quick.iter_mut().filter(|candidate| candidate.rows.is_empty() && waiting(candidate.purpose).is_zero())
    {
        candidate.add_row(&mut covered, None);
    }
    quick.into_iter().for_each(|candidate| candidate.add_rest(&mut covered));
    covered
}

/// About how long it waits in a live run. The usual timers count, so that a slow IUT gets the same variants.
fn waiting(purpose: &Purpose) -> Duration {
    waiting_in(&purpose.preamble) + waiting_in(&purpose.steps) + waiting_in(&purpose.finally)
}

fn waiting_in(steps: &[Step]) -> Duration {
    let timers = Timers::default();
    let length = |time: &Time| match time {
        Time::Fixed(time) => *time,
        Time::Quiet => timers.quiet,
        Time::Response | Time::Identity(_) => timers.response,
    };
    let of_step = |step: &Step| {
        let own = match &step.action {
            Action::Silence(silence) => length(&silence.time),
            Action::Wait(time) => length(time),
            Action::Await(wait) => {
                let expects = wait.branches.iter().map(|branch| &branch.expect);
                let times = expects.filter_map(|expect| match &expect.window {
                    Some(window) => Some(length(&window.earliest)),
                    None => expect.optional.then(|| wait.within.as_ref().map_or(timers.quiet, length)),
                });
                // A limit that the profile states is one of the IUT's own timers.
                let timer = wait.within.iter().filter(|time| matches!(time, Time::Identity(_)));
                times
                    .chain(wait.if_silent.iter().map(|(time, _)| time).chain(timer).map(length))
                    .max()
                    .unwrap_or_default()
            }
            _ => Duration::ZERO,
        };
        own + step.nested().into_iter().map(waiting_in).max().unwrap_or_default()
    };
    steps.iter().map(of_step).sum()
}
