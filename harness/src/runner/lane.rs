//! Drives the judges of one live link: one at a time, or many, each with a subscriber from the pool.

use std::cell::{Cell, OnceCell};
use std::time::Duration;

use foldhash::HashMap;
use tokio::sync::mpsc;
use tokio::time::{Instant, sleep_until};

use super::controls::Controls;
use super::jobs::{Job, Jobs};
use super::plan::Queue;
use super::repeating;
use super::vigil::Vigil;
use crate::judge::{Context, Outcome, Output, SecondTry, Vantage, Verdict};
use crate::link::upper_tester::{Reply, Request, UpperTester};
use crate::link::{Command, Link};
use crate::source::Problem;
use crate::suite::{Purpose, Setup};
use crate::wire::{Event, Lag, Message, MessageKind, Value};

/// How often the plan's `stop` is looked at.
const STOP_CHECK: Duration = Duration::from_millis(100);
const EVENTS_AT_ONCE: usize = 256;

pub(super) struct Lane<'s> {
    setup: &'s Setup,
    pub link: Link,
    upper_tester: Option<UpperTester>,
    /// These three pass from one queue to the next.
    first_number: u64,
    vigil: Option<Vigil>,
    lag: Lag,
}

impl<'s> Lane<'s> {
    pub fn new(setup: &'s Setup, link: Link, upper_tester: Option<UpperTester>, first_number: u64) -> Self {
        Self { setup, link, upper_tester, first_number, vigil: None, lag: Lag::default() }
    }

    pub async fn run<'p>(
        &mut self,
        queue: &Queue<'p>,
        emit: &mut dyn FnMut(&'p Purpose, Outcome),
    ) -> Result<(), Problem> {
        let Setup { layouts, suite, rules, profile } = self.setup;
        let size = self.pool_size(queue.plan.jobs)?;
        let mut vigil = match self.vigil.take() {
            Some(vigil) => vigil,
            None => Vigil::begin(&mut self.link).await?,
        };
        let counter = Cell::new(self.first_number);
        let (reply_sender, mut replies) = mpsc::unbounded_channel();
        let probes = OnceCell::new();
        let mut controls = Controls::new(self.setup, &probes, size);
        let mut jobs = Jobs { lag: self.lag, ..Jobs::new(size) };
        // What stops each purpose from running, and whether others may run beside it.
        let traits = |purpose: &Purpose| {
            (
                purpose.obstacle(profile, &suite.items),
                size > 1 && purpose.is_concurrent(profile, &suite.items),
            )
        };
        let mut known_traits = HashMap::default();
        let resets = self.upper_tester.is_some();
        let start = Instant::now();
        let mut next = queue.take();
        let mut ending = None;
        let mut events = Vec::new();
        loop {
            if queue.is_stopped() || ending.is_some() {
                next = None;
                for slot in 0..size {
                    jobs.slots[slot].iter_mut().for_each(|job| job.judge.interrupt("the run was ended"));
                    jobs.wake(slot);
                }
            }
            while let Some((purpose, is_first_round)) = next {
                let (obstacle, is_concurrent) =
                    known_traits.entry(&purpose.id).or_insert_with(|| traits(purpose)).clone();
                if let Some(reason) = obstacle {
                    emit(purpose, Outcome::not_run(Verdict::Skipped, reason, purpose.basis));
                } else if jobs.is_idle() || is_concurrent && !jobs.is_alone && !jobs.free.is_empty() {
                    let pool_slot = jobs.free.last().filter(|_| is_concurrent).map(|slot| *slot as u64);
                    let context = Context {
                        vantage: Vantage { delivers_at_once: false, ..Vantage::PEER },
                        pool_slot,
                        resets: resets && !is_concurrent,
                        traces_passes: is_first_round,
                        ..Context::new(layouts, rules, profile, &counter)
                    };
                    jobs.start(purpose, context, None, start.elapsed());
                    jobs.is_alone = !is_concurrent;
                } else {
                    break;
                }
                next = queue.take();
            }
            let now = start.elapsed();
            let mut has_freed = false;
            while let Some((_, slot)) =
                jobs.deadlines.first().copied().filter(|(deadline, _)| *deadline <= now)
            {
                jobs.deadlines.pop_first();
                let Some(done) = self.turn(&mut jobs, slot, now, &reply_sender) else { continue };
                let may_call = !queue.is_stopped() && ending.is_none();
                let Some(Job { purpose, context, judge, earlier, .. }) =
                    controls.settle(done, slot, &mut jobs, now, may_call)
                else {
                    // Loading the probes has taken time, so the clock is read again.
                    break;
                };
                has_freed = true;
                let has_heard = judge.has_heard();
                let mut outcome = judge.finish();
                if outcome.verdict == Verdict::Error && (queue.is_stopped() || ending.is_some()) {
                    continue;
                } else if outcome.second_try == Some(SecondTry::Afresh) && !queue.is_stopped() {
                    jobs.start(purpose, context, earlier, now);
                    continue;
                } else if let Some(earlier) = earlier {
                    outcome = repeating::of_both(*earlier, outcome);
                } else if outcome.second_try.is_some() {
                    jobs.start(purpose, context, Some(outcome.into()), now);
                    continue;
                }
                if has_heard {
                    vigil.note_answer();
                } else if self.was_unanswered(&outcome) {
                    ending = ending.or(vigil
                        .note_silence(&mut outcome, jobs.is_idle().then_some(&mut self.link))
                        .await
                        .err());
                }
                emit(purpose, outcome);
            }
            if next.is_none() && jobs.is_idle() {
                (self.first_number, self.vigil, self.lag) = (counter.get(), Some(vigil), jobs.lag);
                return ending.map_or(Ok(()), Err);
            } else if has_freed && next.is_some() {
                continue;
            }
            let wake =
                jobs.deadlines.first().map_or(Duration::MAX, |(deadline, _)| *deadline).min(now + STOP_CHECK);
            tokio::select! {
                // What has come is read before any time runs out.
                biased;
                count = self.link.events.recv_many(&mut events, EVENTS_AT_ONCE) => {
                    if count == 0 {
                        return Err(Problem::new("the carrier stopped"));
                    }
                    events.drain(..).for_each(|event| self.route(&mut jobs, &mut vigil, start.elapsed(), event));
                }
                Some((number, reply)) = replies.recv() => {
                    if let Some(slot) = jobs.acts.remove(&number) {
                        jobs.slots[slot].iter_mut().for_each(|job| job.judge.act_reply(number, reply.clone()));
                        jobs.wake(slot);
                    }
                }
                () = pause_until(start + wake) => {}
            }
        }
    }

    fn pool_size(&self, jobs: usize) -> Result<usize, Problem> {
        let profile = &self.setup.profile;
        let pool = profile.number("iut.pool_first").and(profile.number("iut.pool_size")).unwrap_or(1);
        if jobs > 1 && jobs as u64 > pool {
            let problem = Problem::new(format!(
                "--jobs {jobs} needs a pool of {jobs} subscribers, and the profile has {pool}"
            ));
            return Err(problem.hint("state the identities `iut.pool_first` and `iut.pool_size`"));
        }
        Ok(jobs.max(1))
    }

    /// Lets a judge move, and returns its job once it is done.
    fn turn<'p: 'j, 'j>(
        &self,
        jobs: &mut Jobs<'p, 'j>,
        slot: usize,
        now: Duration,
        replies: &mpsc::UnboundedSender<Reply>,
    ) -> Option<Job<'p, 'j>> {
        let job = jobs.slots[slot].as_mut()?;
        job.judge.advance(now);
        while let Some(output) = job.judge.poll() {
            match output {
                Output::Send(connection, message) => {
                    if message.kind == MessageKind::Setup {
                        jobs.connections.insert(connection, slot);
                    }
                    self.link.commands.send(Command::Send(connection, message)).ok();
                }
                Output::Abandon(connection) => {
                    jobs.connections.remove(&connection);
                    self.link.commands.send(Command::Abandon(connection)).ok();
                }
                Output::Act(number, act) => {
                    jobs.acts.insert(number, slot);
                    self.upper_tester.iter().for_each(|tester| {
                        drop(tester.send(Request {
                            number,
                            act: act.clone(),
                            purpose: job.purpose.id.clone(),
                            replies: replies.clone(),
                        }))
                    });
                }
            }
        }
        if job.judge.is_done() {
            jobs.free.push(slot);
            return jobs.slots[slot].take();
        }
        job.deadline = job.judge.deadline();
        jobs.deadlines.insert((job.deadline, slot));
        None
    }

    fn route<'p: 'j, 'j>(&self, jobs: &mut Jobs<'p, 'j>, vigil: &mut Vigil, now: Duration, event: Event) {
        let sole_job = || jobs.deadlines.first().map(|(_, slot)| *slot).filter(|_| jobs.is_alone);
        let slot = match &event {
            Event::Received(connection, message) if message.opening.is_some() => {
                let slot = sole_job()
                    .or_else(|| self.pool_slot(message, jobs.slots.len()))
                    .filter(|slot| jobs.slots[*slot].is_some());
                jobs.connections.extend(slot.map(|slot| (*connection, slot)));
                slot
            }
            Event::Received(connection, _)
            | Event::Refused(connection, _)
            | Event::Doubted(connection, ..)
            | Event::Lost(connection, _) => jobs.connections.get(connection).copied(),
            Event::Delivered(connection, delivery) => {
                jobs.lag.note(*delivery);
                jobs.connections.get(connection).copied()
            }
            Event::Released(connection) => jobs.connections.remove(connection),
            Event::Noise(what) => {
                vigil.note_noise(what);
                sole_job()
            }
        };
        match slot.and_then(|slot| Some((slot, jobs.slots[slot].as_mut()?))) {
            Some((slot, job)) => {
                job.judge.event(now, event);
                jobs.wake(slot);
            }
            None => match (jobs.deadlines.first().copied(), &event) {
                (Some((_, slot)), Event::Received(_, Message { opening: Some(_), .. })) => {
                    if let Some(job) = &mut jobs.slots[slot] {
                        job.judge.turn_away(now, event);
                    }
                    jobs.wake(slot);
                }
                _ => self.link.turn_away(&event),
            },
        }
    }

    /// The job whose subscriber an opening message names.
    fn pool_slot(&self, message: &Message, size: usize) -> Option<usize> {
        let first = self.setup.profile.number("iut.pool_first")?;
        let service = message.opening.as_ref()?.service;
        let mut fields =
            message.apdus.iter().flat_map(|octets| self.setup.layouts.decode(octets, service).fields);
        fields.find_map(|field| match field.value {
            Value::Number(ssi) if field.name.ends_with("ssi") => {
                usize::try_from(ssi.checked_sub(first)?).ok().filter(|slot| *slot < size)
            }
            _ => None,
        })
    }

    /// Whether a purpose in which the IUT said nothing ended for that reason.
    fn was_unanswered(&self, outcome: &Outcome) -> bool {
        let has_waited = u128::from(outcome.duration_us) >= self.setup.profile.timers.response.as_micros();
        outcome.verdict == Verdict::Error
            || has_waited && matches!(outcome.verdict, Verdict::Fail | Verdict::Inconclusive)
    }
}

/// Sleeps, then lets the carrier's tasks run: after a stall, a message may lie unread in a socket
/// although its time seems to be up.
async fn pause_until(time: Instant) {
    const TURNS_THROUGH_A_CARRIER: usize = 8;
    sleep_until(time).await;
    for _ in 0..TURNS_THROUGH_A_CARRIER {
        tokio::task::yield_now().await;
    }
}
