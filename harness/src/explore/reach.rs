//! Counts what the walks have been through, in memory that does not grow with them.

use super::course::Course;
use super::map::Map;
use super::stimuli::{Leads, Stimulus};
use super::walk::Walk;
use crate::judge::{Outcome, Verdict};
use crate::report::TestResult;
use crate::wire::Basis;

const NEVER_TAKEN: &str = "no walk that passed has taken it";

#[derive(Default)]
pub(crate) struct Reach {
    pub walks: u64,
    pub calls: u64,
    /// These count only the walks that passed, since another may have stopped anywhere.
    pub stimuli: u64,
    pub longest_call: usize,
    pub most_at_once: usize,
    /// How often each stimulus was taken, and the weakest basis of the walks.
    taken: Vec<u64>,
    basis: Basis,
}

impl Reach {
    pub(super) fn add(&mut self, map: &Map, walk: &Walk, outcome: &Outcome) {
        self.walks += 1;
        self.calls += walk.calls.len() as u64;
        if outcome.verdict != Verdict::Pass {
            return;
        }
        self.basis = self.basis.max(outcome.basis);
        self.taken.resize(map.stimuli.all.len(), 0);
        let mut course = Course::new(map);
        for one in &walk.moves {
            course.follow(*one, &walk.calls[one.call]);
            self.most_at_once = self.most_at_once.max(course.open.len()).max(1);
            self.longest_call =
                self.longest_call.max(walk.moves.iter().filter(|other| other.call == one.call).count());
            self.taken[one.stimulus] += 1;
            self.stimuli += 1;
        }
    }

    /// Each state that the profile allows, as its ANF, its name and how often a call has come to it.
    pub fn states<'m>(&self, map: &Map<'m>) -> Vec<(String, &'m str, u64)> {
        let states = map.stimuli.states.iter().enumerate().filter_map(|(index, state)| {
            let ways =
                self.counted(map).filter(|(one, uses, _)| one.leads == Leads::To(index) && uses.is_none());
            let count = ways.map(|(.., taken)| taken).reduce(u64::saturating_add)?;
            Some((state.anf.to_string(), state.name.as_str(), count))
        });
        states.collect()
    }

    /// A result for each stimulus, so that a report names those that were left out.
    pub fn tests(&self, map: &Map) -> Vec<TestResult> {
        let all: Vec<_> = self.counted(map).collect();
        let test = |rows: &[(&Stimulus, Option<&str>, u64)]| {
            let (stimulus, obstacle, _) = rows[0];
            let outcome = match rows.iter().map(|(.., taken)| taken).sum() {
                0 => {
                    let obstacle =
                        obstacle.filter(|_| rows.iter().all(|(_, obstacle, _)| obstacle.is_some()));
                    Outcome::not_run(Verdict::Skipped, obstacle.unwrap_or(NEVER_TAKEN), Basis::Standard)
                }
                1u64.. => Outcome::not_run(Verdict::Pass, "", self.basis),
            };
            let clauses = stimulus.clauses.iter().filter_map(|clause| clause.text().ok()).map(str::to_owned);
            TestResult::new(stimulus.id.value.clone(), stimulus.about.clone(), clauses.collect(), outcome)
        };
        all.chunk_by(|(a, ..), (b, ..)| a.id.value == b.id.value).map(test).collect()
    }

    fn counted<'m>(&self, map: &'m Map) -> impl Iterator<Item = (&'m Stimulus, Option<&'m str>, u64)> {
        map.stimuli.all.iter().zip(&map.uses).enumerate().map(|(index, (stimulus, uses))| {
            (stimulus, uses.as_ref().err().map(String::as_str), self.taken.get(index).copied().unwrap_or(0))
        })
    }
}
