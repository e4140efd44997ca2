//! Counts what the walks have been through, in memory that does not grow with them.

use super::course::Course;
use super::map::{Map, Uses};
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
    /// How often each stimulus was taken.
    taken: Vec<u64>,
}

impl Reach {
    pub(super) fn add(&mut self, map: &Map, walk: &Walk, outcome: &Outcome) {
        self.walks += 1;
        self.calls += walk.calls.len() as u64;
        if outcome.verdict != Verdict::Pass {
            return;
        }
        self.taken.resize(map.stimuli.all.len(), 0);
        let (mut course, mut lengths) = (Course::new(map), vec![0; walk.calls.len()]);
        for one in &walk.moves {
            course.follow(*one, &walk.calls[one.call]);
            self.most_at_once = self.most_at_once.max(course.open.len()).max(1);
            lengths[one.call] += 1;
            self.longest_call = self.longest_call.max(lengths[one.call]);
            self.taken[one.stimulus] += 1;
            self.stimuli += 1;
        }
    }

    /// Each state that the profile allows, as its ANF, its name and how often a call has come to it.
    pub fn states<'m>(&self, map: &Map<'m>) -> Vec<(String, &'m str, u64)> {
        let states = map.stimuli.states.iter().enumerate().filter_map(|(index, state)| {
            let ways =
                self.counted(map).filter(|(one, uses, _)| one.leads == Leads::To(index) && uses.is_ok());
            let count = ways.map(|(.., taken)| taken).reduce(u64::saturating_add)?;
            Some((state.anf.to_string(), state.name.as_str(), count))
        });
        states.collect()
    }

    /// A result for each stimulus, so that a report names those that were left out.
    pub fn tests(&self, map: &Map) -> Vec<TestResult> {
        let all: Vec<_> = self.counted(map).collect();
        let test = |rows: &[(&Stimulus, &Result<Uses, String>, u64)]| {
            let (stimulus, first, _) = rows[0];
            let weakest = rows.iter().filter_map(|(_, uses, _)| Some(uses.as_ref().ok()?.basis)).max();
            let outcome = match (first, weakest) {
                _ if rows.iter().any(|(.., taken)| *taken > 0) => {
                    Outcome::not_run(Verdict::Pass, "", weakest.unwrap_or_default())
                }
                (Err(obstacle), None) => Outcome::not_run(Verdict::Skipped, obstacle, Basis::Standard),
                _ => Outcome::not_run(Verdict::Skipped, NEVER_TAKEN, Basis::Standard),
            };
            let clauses = stimulus.clauses.iter().filter_map(|clause| clause.text().ok()).map(str::to_owned);
            TestResult::new(stimulus.id.value.clone(), stimulus.about.clone(), clauses.collect(), outcome)
        };
        all.chunk_by(|(a, ..), (b, ..)| a.id.value == b.id.value).map(test).collect()
    }

    fn counted<'m>(
        &self,
        map: &'m Map,
    ) -> impl Iterator<Item = (&'m Stimulus, &'m Result<Uses, String>, u64)> {
        map.stimuli
            .all
            .iter()
            .zip(&map.uses)
            .enumerate()
            .map(|(index, (stimulus, uses))| (stimulus, uses, self.taken.get(index).copied().unwrap_or(0)))
    }
}
