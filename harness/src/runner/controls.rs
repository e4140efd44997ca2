//! Before a failure stands, probes test what it takes for granted. Each premise is probed once in a run.

use std::cell::OnceCell;
use std::time::Duration;

use foldhash::HashMap;

use super::jobs::{Job, Jobs};
use super::probing::answer_of;
use crate::judge::{Context, Judge};
use crate::source::Problems;
use crate::suite::Setup;
use crate::suite::probes::{self, Answer, Premise, Probe};

/// The longest set-up time-out that a PDU can state: so long may a call that went astray hold its user.
const LONGEST_SETUP: Duration = Duration::from_secs(60);

/// A probe's index, with the place in the pool for which it is made.
type Attempt = (usize, Option<u64>);

pub(super) struct Controls<'p, 'j> {
    setup: &'j Setup,
    /// Loaded at the first failure.
    probes: &'j OnceCell<Vec<Probe>>,
    answers: HashMap<Attempt, Answer>,
    /// By slot: the job whose verdict waits for the probe that runs there.
    waiting: HashMap<usize, (Job<'p, 'j>, Attempt)>,
    /// The peer to which a call of the IUT last went astray, and when.
    astray: Option<(String, Duration)>,
}

impl<'p: 'j, 'j> Controls<'p, 'j> {
    pub fn new(setup: &'j Setup, probes: &'j OnceCell<Vec<Probe>>, slots: usize) -> Self {
        let controls =
            Self { setup, probes, answers: HashMap::default(), waiting: HashMap::default(), astray: None };
        // Later, it would hold up the calls of other jobs.
        if slots > 1 && !setup.profile.shares_guesses() {
            controls.probes();
        }
        controls
    }

    fn probes(&self) -> &'j [Probe] {
        self.probes.get_or_init(|| probes::load(&self.setup.layouts, &mut Problems::default()))
    }

    /// Takes what has just ended in `slot`. Returns the job there once it needs no more probes, and otherwise starts one.
    pub fn settle(
        &mut self,
        ended: Job<'p, 'j>,
        slot: usize,
        jobs: &mut Jobs<'p, 'j>,
        now: Duration,
        may_call: bool,
    ) -> Option<Job<'p, 'j>> {
        let mut job = match self.waiting.remove(&slot) {
            Some((job, attempt)) => {
                self.answers.insert(attempt, answer_of(&ended.judge.finish()));
                job
            }
            None => ended,
        };
        // A premise that is refuted leaves the others moot, so the list is read anew each time.
        while let Some(premise) = job.judge.open_premise().cloned() {
            let (answer, untried) = self.standing(&premise, job.context.pool_slot);
            if let Some((index, probe)) = untried.filter(|_| may_call) {
                let Job { purpose, context, .. } = job;
                let judge = Judge::new(Context { lag: jobs.lag, ..context }, &probe.purpose, now);
                jobs.add(Job { purpose, context, judge, earlier: None, deadline: Duration::ZERO });
                self.waiting.insert(slot, (job, (index, context.pool_slot)));
                return None;
            }
            let answer = answer.cloned().unwrap_or(Answer::Unasked(String::new()));
            if let (Premise::Route(peer), Answer::Missing(_)) = (&premise, &answer) {
                self.astray = Some((peer.clone(), now));
            }
            job.judge.note_answer(&premise, answer);
        }
        if let Some((peer, _)) = self.astray.as_ref().filter(|(_, time)| now < *time + LONGEST_SETUP) {
            job.judge.note_call_astray(peer);
        }
        Some(job)
    }

    /// The weightiest answer so far, and a probe that could still change it.
    fn standing(
        &self,
        premise: &Premise,
        pool_slot: Option<u64>,
    ) -> (Option<&Answer>, Option<(usize, &'j Probe)>) {
        let (Setup { suite, profile, .. }, probes) = (self.setup, self.probes());
        let own = || probes.iter().enumerate().filter(|(_, probe)| probe.premise == *premise);
        let answers = own().filter_map(|(index, _)| self.answers.get(&(index, pool_slot)));
        let answer = answers.rev().max_by_key(|answer| answer.weight());
        let can_run = |(index, probe): &(usize, &Probe)| {
            !self.answers.contains_key(&(*index, pool_slot))
                && probe.purpose.obstacle(profile, &suite.items).is_none()
                && (pool_slot.is_none() || probe.purpose.is_concurrent(profile, &suite.items))
        };
        (answer, own().find(can_run).filter(|_| !answer.is_some_and(Answer::is_final)))
    }
}
