//! Runs walk after walk, and shrinks one that shows something new.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::drawing::draw;
use super::map::Map;
use super::patience::allow_for_time;
use super::reach::Reach;
use super::script;
use super::shrinking::shrink;
use super::symptom::Symptom;
use super::walk::Walk;
use crate::judge::{Outcome, Verdict};
use crate::runner::Session;
use crate::source::{Problem, Problems};
use crate::suite::{Iut, Purpose};

/// How many shorter walks are tried, in memory and live.
const MOST_TRIES: [usize; 2] = [1000, 40];
/// Of warnings and inconclusive walks. A failure is always taken up.
const MOST_SIGHTINGS: usize = 10;

/// The search ends when either is spent.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    pub calls: u64,
    pub time: Duration,
}

pub(crate) struct Search<'a, 'm> {
    pub map: &'m mut Map<'a>,
    session: Session<'a>,
    pub reach: Reach,
    /// How many walks were inconclusive.
    pub undecided: u64,
    seed: u64,
    budget: Budget,
    started: Instant,
    sightings: usize,
    seen: Vec<Symptom>,
}

/// A walk that failed, met an error, or was inconclusive or gave a warning for a new reason.
pub(crate) struct Sighting {
    /// From 1.
    pub number: u64,
    pub outcome: Outcome,
    walk: Walk,
    symptom: Symptom,
}

impl Sighting {
    pub fn is_shown_by(&self, outcome: &Outcome) -> bool {
        Symptom::all_of(outcome).iter().any(|shown| self.symptom.is_shown_by(shown))
    }

    pub fn stimuli(&self) -> usize {
        self.walk.moves.len()
    }
}

impl<'a, 'm> Search<'a, 'm> {
    pub fn new(map: &'m mut Map<'a>, session: Session<'a>, seed: u64, budget: Budget) -> Self {
        let (reach, seen) = Default::default();
        Self { map, session, reach, undecided: 0, seed, budget, started: Instant::now(), sightings: 0, seen }
    }

    pub fn is_spent(&self) -> bool {
        self.reach.calls >= self.budget.calls || self.started.elapsed() >= self.budget.time
    }

    /// `None` once the run has been stopped.
    pub fn run(&mut self, purpose: &Arc<Purpose>, is_shown: bool) -> Result<Option<Outcome>, Problem> {
        Ok(self.session.run(purpose, is_shown)?.map(allow_for_time))
    }

    /// Runs the next walk, unless the run has been stopped.
    pub fn walk(&mut self) -> Result<Option<Sighting>, Problems> {
        let number = self.reach.walks + 1;
        let walk = draw(self.map, self.seed, number, self.budget.calls - self.reach.calls);
        if walk.moves.is_empty() {
            return Err(self.map.why_no_call().into());
        }
        let Some(outcome) = self.run(&self.map.purpose(&walk)?.0.into(), false)? else {
            return Ok(None);
        };
        self.reach.add(self.map, &walk, &outcome);
        if outcome.verdict == Verdict::Skipped && self.map.do_without_act(&outcome.reason) {
            return Ok(None);
        }
        self.undecided += u64::from(outcome.verdict == Verdict::Inconclusive);
        let is_news = |symptom: &Symptom| {
            let has_room = self.sightings < MOST_SIGHTINGS
                || symptom.verdict != Verdict::Pass
                    && self.seen.iter().all(|seen| seen.verdict == Verdict::Pass);
            matches!(symptom.verdict, Verdict::Fail | Verdict::Error)
                || has_room && !self.seen.iter().any(|seen| seen.is_shown_by(symptom))
        };
        let Some(symptom) = Symptom::all_of(&outcome).into_iter().find(is_news) else { return Ok(None) };
        self.sightings += 1;
        self.seen.push(symptom.clone());
        Ok(Some(Sighting { number, outcome, walk, symptom }))
    }

    /// Leaves the shortest walk that was seen to show the same, even if the link or the IUT then goes.
    pub fn shrink(&mut self, sighting: &mut Sighting, mut on_try: impl FnMut()) -> Result<(), Problem> {
        let is_live = self.map.setup.profile.iut != Iut::Memory;
        let (mut tries, mut trouble) = (0..MOST_TRIES[usize::from(is_live)], None);
        let Sighting { outcome: best, walk, symptom, .. } = sighting;
        *walk = shrink(self.map, walk.clone(), |walk| {
            let is_worth_it = match best.verdict {
                Verdict::Fail => true,
                Verdict::Error => !is_live,
                _ => self.started.elapsed() < self.budget.time,
            };
            tries.next().filter(|_| is_worth_it)?;
            on_try();
            let purpose = self.map.purpose(walk).ok()?.0.into();
            let outcome =
                self.session.run(&purpose, false).map_err(|problem| trouble = Some(problem)).ok()??;
            let outcome = allow_for_time(outcome);
            let shown = Symptom::all_of(&outcome).into_iter().find(|shown| symptom.is_shown_by(shown));
            Some(shown.map(|shown| (*best, *symptom) = (outcome, shown)).is_some())
        });
        // The other warnings of the short walk need no file of their own.
        self.seen.extend(Symptom::all_of(&sighting.outcome));
        trouble.map_or(Ok(()), Err)
    }

    /// The suite file that repeats it, under a comment.
    pub fn yaml(&self, sighting: &Sighting, id: &str, comment: &str) -> Result<String, Problems> {
        let (_, walk) = self.map.purpose(&sighting.walk)?;
        Ok(script::yaml(&self.map.setup.suite, self.map.stimuli, &walk, id, comment)?)
    }
}
