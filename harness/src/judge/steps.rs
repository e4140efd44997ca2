//! Walks through a purpose's steps.

use std::time::Duration;

use super::stop::Stop;
use super::variables::Moment;
use super::{Current, DONE, Judge, Progress, Stimulus, Verdict};
use crate::suite::purpose::{Action, Condition, Step};

impl<'a> Judge<'a> {
    pub(super) fn run_steps(&mut self) -> Result<Progress<'a>, Stop> {
        while let Some(steps) = self.program.last().copied() {
            let Some((step, rest)) = steps.split_first() else {
                self.program.pop();
                continue;
            };
            let next = match self.run_step(step)? {
                Progress::Done(next) => next,
                waiting @ Progress::Until(_) => return Ok(waiting),
            };
            match &step.action {
                Action::If { .. } | Action::Group(_) | Action::Allow { .. } => {}
                Action::Send(_) => self.variables.previous_step = self.moment_of_sending(),
                Action::Act(act) if !act.observes => self.variables.previous_step = self.moment_of_act(),
                // It has noted when its PDU came.
                Action::Await(_) => self.stimulus.open = false,
                _ => (self.stimulus.open, self.variables.previous_step) = (false, self.now.into()),
            }
            self.held_up += self.held_up_in_step();
            self.program.pop();
            self.program.extend([rest, next]);
            self.variables
                .marks
                .extend(step.mark.as_deref().map(|mark| (mark, self.variables.previous_step)));
            self.current = Current { since: self.now, ..Current::default() };
            self.answer_what_is_owed();
        }
        Ok(DONE)
    }

    fn run_step(&mut self, step: &'a Step) -> Result<Progress<'a>, Stop> {
        match &step.action {
            Action::Send(send) if !self.context.vantage.steers => self.find_witnessed(send),
            Action::Send(send) => self.send(send),
            Action::Await(wait) => self.wait_for(wait),
            Action::Act(act) => self.act(act),
            Action::Silence(silence) => self.keep_silence(silence),
            Action::Wait(time) => Ok(self.pause_until(self.since() + self.time(time))),
            Action::If { conditions, then, otherwise } => {
                Ok(Progress::Done(if self.all_hold(conditions) { then } else { otherwise }))
            }
            Action::Group(steps) => Ok(Progress::Done(steps)),
            Action::Allow { on, extras } => {
                self.allowed.retain(|(earlier, _)| *earlier != on.as_deref());
                self.allowed.push((on.as_deref(), extras));
                Ok(DONE)
            }
            Action::Inconclusive(reason) => Err(Stop::new(Verdict::Inconclusive, reason)),
        }
    }

    pub(super) fn step_in_hand(&self) -> Option<&'a Step> {
        self.program.last().and_then(|steps| steps.first())
    }

    fn all_hold(&self, conditions: &[Condition]) -> bool {
        // A value that an optional step never bound is absent.
        let is_bound_to = |name: &str, value: Option<&_>| {
            Some(self.variables.bound.get(name).and_then(Option::as_ref) == value)
        };
        conditions.iter().all(|condition| condition.holds(self.context.profile, is_bound_to) == Some(true))
    }

    /// Whether a wait that needs nothing from the IUT is over.
    pub(super) fn has_passed(&self, deadline: Duration) -> bool {
        self.is_due(deadline) || self.has_moved_on()
    }

    pub(super) fn pause_until(&self, deadline: Duration) -> Progress<'a> {
        if self.has_passed(deadline) { DONE } else { Progress::Until(deadline) }
    }

    /// The moment of something that the latest stimulus may have caused.
    pub(super) fn moment(&self, seen: Duration) -> Moment {
        const MOST_DOUBT: Duration = Duration::from_secs(1);
        let delay = seen.saturating_sub(self.stimulus.time);
        Moment { doubt: delay.min(MOST_DOUBT), ..seen.into() }
    }

    /// Notes a `send` or `act`, and returns how many arrivals it cannot have caused.
    pub(super) fn stimulate(&mut self) -> usize {
        let arrivals = if self.stimulus.open { self.stimulus.arrivals } else { self.arrivals };
        self.stimulus = Stimulus { arrivals, time: self.now, open: true, answered: false };
        arrivals
    }
}
