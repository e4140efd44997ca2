//! `act` and `observe`: asking the upper tester.

use std::time::Duration;

use super::delivery::SHORTEST_TIMER;
use super::stop::Stop;
use super::variables::Moment;
use super::{DONE, EntryKind, Judge, Output, Phase, Progress, SecondTry, Verdict};
use crate::suite::purpose::{ActStep, Level, USUAL_PEER};
use crate::wire::{Act, ActReply, Finding};

/// How soon a refused act is tried again: the IUT may still be digesting the last message.
const RETRY: Duration = Duration::from_millis(100);

/// So that an upper tester which itself keeps to the `act` time can say that it has run out.
const GRACE: Duration = Duration::from_secs(1);

pub(super) struct Asking {
    number: u64,
    asked: Duration,
    /// `Err` if the upper tester itself failed.
    pub reply: Option<Result<ActReply, String>>,
}

impl<'a> Judge<'a> {
    pub fn act_reply(&mut self, number: u64, reply: Result<ActReply, String>) {
        if let Some(asking) = self.current.act.as_mut().filter(|asking| asking.number == number) {
            asking.reply = Some(reply);
        }
    }

    pub(super) fn ask(&mut self, act: Act) -> Progress<'a> {
        let number = self.next_number();
        self.log_act(&act);
        self.outputs.push_back(Output::Act(number, act));
        self.current.act = Some(Asking { number, asked: self.now, reply: None });
        Progress::Until(self.now + self.patience_for_acts())
    }

    pub(super) fn patience_for_acts(&self) -> Duration {
        self.context.profile.timers.act + GRACE
    }

    pub(super) fn act(&mut self, step: &ActStep) -> Result<Progress<'a>, Stop> {
        if !self.context.vantage.shows_acts {
            return Ok(self.pass_over_act(step));
        }
        let timers = self.context.profile.timers;
        let Some(asking) = &self.current.act else { return self.start_act(step) };
        let name = &step.name;
        let (retry, deadline) = (asking.asked + RETRY, asking.asked + self.patience_for_acts());
        let is_slow = asking.reply.is_some() && self.now >= asking.asked + SHORTEST_TIMER;
        self.has_waited_for_an_act |= is_slow;
        let why = match asking.reply.clone() {
            None if self.now < deadline => return Ok(Progress::Until(deadline)),
            None => {
                let stop = Stop::new(Verdict::Error, format!("the upper tester did not answer `{name}`"));
                return Err(stop.hint(
                    "it must write a JSON line for each that it reads, and flush it; or raise `timers.act`",
                ));
            }
            Some(Err(failure)) => return Err(Stop::new(Verdict::Error, failure)),
            Some(Ok(ActReply::Done)) => {
                self.log_act_as_done(name);
                self.has_evidence |= step.observes && self.phase == Phase::Test;
                if step.shows_receipt {
                    self.note_sign_of_isi();
                }
                return Ok(DONE);
            }
            Some(Ok(ActReply::Unsupported(why))) => {
                let stop = Stop::new(Verdict::Skipped, format!("the upper tester cannot do `{name}`"));
                return Err(stop.with_detail(after_colon(&why)));
            }
            Some(Ok(ActReply::Unable(why))) => {
                let stop = Stop::new(Verdict::Inconclusive, format!("the laboratory could not do `{name}`"));
                return Err(stop.with_detail(format!(": {why}")));
            }
            Some(Ok(ActReply::Again)) => {
                let stop = Stop::new(Verdict::Inconclusive, "the operator asked for another try");
                return Err(Stop { second_try: Some(SecondTry::Afresh), ..stop });
            }
            Some(Ok(ActReply::Refused(_))) if retry <= self.current.since + timers.response => {
                return Ok(if self.now < retry {
                    Progress::Until(retry)
                } else {
                    self.ask(self.fill_in(step)?)
                });
            }
            Some(Ok(ActReply::Refused(why) | ActReply::Denied(why))) => why,
        };
        if step.level == Level::Should {
            self.warn(Finding::warning(
                &self.purpose.clauses[0],
                format!("the upper tester did not observe `{name}`"),
            ));
            return Ok(DONE);
        }
        let stop = match step.observes {
            true => Stop::new(Verdict::Fail, format!("the upper tester did not observe `{name}`")),
            false => Stop::new(Verdict::Inconclusive, format!("the upper tester refused `{name}`")),
        };
        Err(stop.with_detail(after_colon(&why) + &self.meanwhile()))
    }

    /// A person does an act at some time between being asked and answering.
    pub(super) fn moment_of_act(&self) -> Moment {
        match self.current.act.as_ref().filter(|asking| self.now >= asking.asked + SHORTEST_TIMER) {
            Some(asking) => Moment { delivered: Some(self.now), ..asking.asked.into() },
            None => self.moment(self.now),
        }
    }

    /// While the tester waits for a person, the IUT's timers run. That explains no silence, and no wrong value.
    pub(super) fn doubt_slow_act(&self, stop: &mut Stop) {
        let has_moved = |one: &super::Connection| one.has_ended() || !one.queue.is_empty();
        if self.has_waited_for_an_act
            && stop.may_be_a_time_out()
            && (stop.is_about_a_pdu() || self.connections.iter().any(has_moved))
        {
            stop.doubt("an act took long enough for a timer of the IUT to run out");
            stop.failure.hint = Some("run it again, and answer as soon as each act is done".to_owned());
        }
    }

    fn start_act(&mut self, step: &ActStep) -> Result<Progress<'a>, Stop> {
        if let Some(time) = self.settles_at(None) {
            return Ok(Progress::Until(time));
        }
        if !step.observes {
            self.arrivals_before_act = self.stimulate();
        }
        let act = self.fill_in(step)?;
        let arguments = act.arguments.iter().map(|(name, value)| format!(" {name}={value}"));
        self.record(
            EntryKind::Act,
            None,
            format!("{}{}", act.name, arguments.collect::<String>()),
            None,
            Vec::new(),
        );
        self.current.since = self.now;
        Ok(self.ask(act))
    }

    fn fill_in(&self, step: &ActStep) -> Result<Act, Stop> {
        let mut act = Act { name: step.name.clone(), ..Act::default() };
        for (name, term) in &step.arguments {
            let value = term.value(None, name, |variable| self.variable(variable, USUAL_PEER))?;
            act.arguments.extend(value.map(|value| (name.clone(), value.to_string())));
        }
        Ok(act)
    }
}

/// An upper tester need not give a reason.
fn after_colon(why: &str) -> String {
    if why.trim().is_empty() { String::new() } else { format!(": {why}") }
}
