//! Turns the way in which a purpose ended into its outcome.

use super::stop::Stop;
use super::{Judge, Outcome, SecondTry, Verdict, microseconds};
use crate::wire::Basis;

const NO_EVIDENCE: &str = "nothing that the test asks for was seen";

/// How far the events followed a purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    Steps(usize),
    /// Only what the vantage cannot show keeps it from passing.
    AllThatIsShown,
}

impl Judge<'_> {
    pub fn finish(self) -> Outcome {
        self.finish_with_reach().0
    }

    pub fn finish_with_reach(mut self) -> (Outcome, Reach) {
        let mut reach = Reach::Steps(self.fitted);
        let monitored = self.monitor();
        for warning in monitored.warnings() {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
        let stop = self.stop.take().filter(|stop| stop.verdict != Verdict::Pass || !self.has_heard());
        // A step's failure stays the one that is reported, so that a baseline goes on matching it.
        let mut stop = stop.or_else(|| {
            let stop = monitored.stop()?;
            let is_open = stop.verdict == Verdict::Fail && self.path.may_lose_early();
            Some(Stop { second_try: is_open.then_some(SecondTry::MustAgree), ..stop })
        });
        if let Some(Stop { failure, .. }) = stop.as_mut().filter(|stop| stop.failure.requirement.is_none()) {
            failure.requirement = monitored.requirement_at(failure.entry);
        }
        let stop = stop.or_else(|| self.unproven().filter(|_| self.unshown.is_none()));
        let broken_should = self.warnings.iter().find(|warning| warning.basis == Basis::Standard);
        let stop = match (stop, broken_should) {
            (Some(stop), _) if stop.verdict == Verdict::Pass => {
                Some(Stop { verdict: Verdict::Inconclusive, ..stop })
            }
            (None, Some(warning)) if self.context.profile.strict => {
                let reason = format!(
                    "{} ({}): a warning, which --strict makes a failure",
                    warning.message, warning.clause
                );
                Some(Stop::new(Verdict::Fail, reason))
            }
            (None, _) if self.unshown.is_some() => {
                reach = Reach::AllThatIsShown;
                self.unshown.take()
            }
            (None, _) if !self.has_evidence => Some(Stop::new(Verdict::Inconclusive, NO_EVIDENCE)),
            (stop, _) => stop,
        };
        let mut outcome = match stop {
            Some(mut stop) => {
                self.doubt_premises(&mut stop);
                let basis = self.doubt_guess(&mut stop);
                stop.into_outcome(&self.purpose.place, basis)
            }
            None => Outcome::not_run(Verdict::Pass, "", self.basis),
        };
        if outcome.verdict != Verdict::Pass || self.context.traces_passes {
            outcome.trace = self.render_trace();
        }
        if self.may_owe_to_loss(outcome.verdict) {
            outcome.second_try = Some(SecondTry::MustAgree);
        }
        outcome.breaches = monitored.listed(self.context.profile.shares_guesses());
        outcome.held = monitored.held;
        outcome.duration_us = microseconds(self.now - self.started);
        (Outcome { warnings: self.warnings, response_times_us: self.response_times, ..outcome }, reach)
    }
}
