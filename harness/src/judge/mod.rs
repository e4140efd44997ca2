//! Runs a test purpose: events and the time in, actions and a verdict out. No sockets, no clock.

mod acting;
mod answering;
mod concluding;
mod connection;
mod delivery;
mod doubting;
mod explaining;
mod foresight;
mod guessing;
mod matching;
mod monitoring;
mod outcome;
mod path;
mod postamble;
mod premises;
mod receiving;
mod scanning;
mod sending;
mod sorting;
mod steps;
mod stop;
#[cfg(test)]
mod tests;
mod trace;
mod vantage;
mod variables;
mod waiting;
mod windows;
mod witnessing;

use std::cell::Cell;
use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

pub(crate) use concluding::Reach;
#[cfg(test)]
pub(crate) use outcome::TraceField;
pub(crate) use outcome::{EntryKind, Failure, Mismatch, Outcome, RuleBreach, SecondTry, TraceEntry, Verdict};
pub(crate) use vantage::Vantage;
pub(crate) use variables::Identities;

use crate::monitor::Rules;
use crate::suite::purpose::{Extra, Step};
use crate::suite::{Profile, Purpose};
use crate::wire::{Act, Basis, ConnectionId, Finding, Lag, Layouts, Message};
use connection::Connection;
use stop::Stop;

/// What the judge needs from the run around it.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub layouts: &'a Layouts,
    pub rules: &'a Rules,
    pub profile: &'a Profile,
    pub vantage: Vantage,
    /// As the link has shown it before this purpose.
    pub lag: Lag,
    /// Numbers connections, invoke ids and acts, for all the judges on one link.
    pub counter: &'a Cell<u64>,
    /// This purpose's place in the pool of subscribers, if others run beside it.
    pub pool_slot: Option<u64>,
    /// Whether to end with the act `reset`.
    pub resets: bool,
    /// Whether a pass keeps its trace. Any other verdict does.
    pub traces_passes: bool,
}

impl<'a> Context<'a> {
    /// For a peer of the IUT that runs one purpose at a time.
    pub fn new(layouts: &'a Layouts, rules: &'a Rules, profile: &'a Profile, counter: &'a Cell<u64>) -> Self {
        Self {
            layouts,
            rules,
            profile,
            vantage: Vantage::PEER,
            lag: Lag::default(),
            counter,
            pool_slot: None,
            resets: false,
            traces_passes: true,
        }
    }
}

pub(crate) enum Output {
    Send(ConnectionId, Message),
    /// With the number that its reply must bear.
    Act(u64, Act),
    /// The IUT does not finish clearing this connection.
    Abandon(ConnectionId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    Preamble,
    Test,
    /// Waits for whatever the IUT sends after the last step.
    Leftovers,
    Finally,
    Clearing,
    Resetting,
    Done,
}

/// How far a step got.
enum Progress<'a> {
    /// With the steps to run next, before those that follow it.
    Done(&'a [Step]),
    Until(Duration),
}

const DONE: Progress = Progress::Done(&[]);

/// The state of the step or phase in hand.
#[derive(Default)]
struct Current {
    since: Duration,
    /// The branches of an `any_order` that have come.
    met: Vec<usize>,
    act: Option<acting::Asking>,
}

/// The latest run of `send` and `act` steps with nothing between them.
#[derive(Clone, Copy)]
struct Stimulus {
    /// How many arrivals came before it.
    arrivals: usize,
    time: Duration,
    /// Whether the next `send` or `act` still belongs to it.
    open: bool,
    answered: bool,
}

pub(crate) struct Judge<'a> {
    context: Context<'a>,
    purpose: &'a Purpose,
    phase: Phase,
    /// The steps still to run, innermost last.
    program: Vec<&'a [Step]>,
    current: Current,
    started: Duration,
    now: Duration,
    deadline: Duration,
    connections: Vec<Connection>,
    arrivals: usize,
    stimulus: Stimulus,
    /// How many arrivals came before the latest stimulus that held an act.
    arrivals_before_act: usize,
    /// The connection and time of a message that the IUT may not have digested yet.
    unsettled: Option<(usize, Duration)>,
    /// By when the IUT had the messages that are known to have arrived.
    delivered_at: Duration,
    lag: Lag,
    /// How much the link has slowed the tester's side so far.
    held_up: Duration,
    /// Whether the test itself has taken it that the IUT sent nothing.
    rests_on_silence: bool,
    has_waited_for_an_act: bool,
    /// What `allow` steps have put in force, on one connection or on all.
    allowed: Vec<(Option<&'a str>, &'a [Arc<Extra>])>,
    answering: answering::Answering<'a>,
    variables: variables::Variables<'a>,
    outputs: VecDeque<Output>,
    trace: trace::Trace,
    log: monitoring::Log,
    warnings: Vec<Finding>,
    response_times: Vec<u64>,
    basis: Basis,
    /// Whether the test itself, not only its preamble, saw something that it asked for.
    has_evidence: bool,
    /// Something that happened between steps and ends the purpose.
    mishap: Option<Stop>,
    /// The latest thing that the carrier could not read.
    noise: Option<String>,
    path: path::Path,
    stop: Option<Stop>,
    premises: premises::Premises,
    /// How many `expect` steps have been met, and `send` steps witnessed.
    fitted: usize,
    /// The first requirement that the vantage can show neither kept nor broken.
    unshown: Option<Stop>,
    /// After an act that is not shown, the IUT may take as long as its user does.
    awaits_a_user: bool,
    /// Whether no more events will come.
    has_run_out: bool,
    witnessed: witnessing::Witnessed,
}

impl<'a> Judge<'a> {
    pub fn new(context: Context<'a>, purpose: &'a Purpose, now: Duration) -> Self {
        Self {
            context,
            purpose,
            phase: Phase::Preamble,
            program: vec![&purpose.preamble],
            current: Current { since: now, ..Current::default() },
            started: now,
            now,
            deadline: now,
            connections: Vec::new(),
            arrivals: 0,
            stimulus: Stimulus { arrivals: 0, time: now, open: false, answered: true },
            arrivals_before_act: 0,
            unsettled: None,
            delivered_at: now,
            lag: context.lag,
            held_up: Duration::ZERO,
            rests_on_silence: false,
            has_waited_for_an_act: false,
            allowed: Vec::new(),
            answering: answering::Answering::default(),
            variables: variables::Variables::new(now),
            outputs: VecDeque::new(),
            trace: trace::Trace::default(),
            log: monitoring::Log::default(),
            warnings: Vec::new(),
            response_times: Vec::new(),
            basis: purpose.basis,
            has_evidence: false,
            mishap: None,
            noise: None,
            path: path::Path::default(),
            stop: None,
            premises: premises::Premises::default(),
            fitted: 0,
            unshown: None,
            awaits_a_user: false,
            has_run_out: false,
            witnessed: witnessing::Witnessed::default(),
        }
    }

    /// Goes as far as it can. Call it after each event or reply, and at the [`Self::deadline`].
    pub fn advance(&mut self, now: Duration) {
        self.now = now;
        while self.phase != Phase::Done {
            self.answer_what_is_owed();
            let progress = match self.phase {
                Phase::Leftovers => self.judge_leftovers(),
                Phase::Clearing => Ok(self.clear_connections()),
                Phase::Resetting => Ok(self.reset()),
                _ => self.run_steps(),
            };
            // What the IUT did wrong before a mishap still counts.
            match (progress, self.mishap.take().filter(|_| self.phase <= Phase::Finally)) {
                (Err(stop), None) | (Ok(_), Some(stop)) => self.stop_short(stop),
                (Err(stop), Some(mishap)) => {
                    self.stop_short(if stop.is_about_a_pdu() { stop } else { mishap })
                }
                (Ok(Progress::Done(_)), None) => self.enter(self.next_phase()),
                (Ok(Progress::Until(deadline)), None) => {
                    self.deadline =
                        self.awaits_delivery(None).filter(|_| deadline <= now).unwrap_or(deadline);
                    return;
                }
            }
        }
    }

    /// The latest time that it was given.
    pub fn now(&self) -> Duration {
        self.now
    }

    pub fn deadline(&self) -> Duration {
        self.deadline
    }

    pub fn poll(&mut self) -> Option<Output> {
        self.outputs.pop_front()
    }

    pub fn is_done(&self) -> bool {
        self.phase == Phase::Done
    }

    /// Whether the IUT has sent any APDU or opened, answered or cleared any connection.
    pub fn has_heard(&self) -> bool {
        self.arrivals > 0
    }

    /// Ends the purpose with the verdict `error`, unless it has one. The postamble still runs.
    pub fn interrupt(&mut self, reason: &str) {
        if self.phase < Phase::Finally {
            self.mishap = Some(Stop::new(Verdict::Error, reason));
        }
    }

    /// Settles the verdict, because no more events will come.
    pub fn run_out(&mut self) {
        self.has_run_out = true;
        self.advance(self.now);
        if self.phase < Phase::Finally {
            let reason = "the traffic ends, or takes another course, before this step";
            self.stop_short(Stop::new(Verdict::Inconclusive, reason));
        }
    }

    fn next_phase(&self) -> Phase {
        match self.phase {
            Phase::Preamble => Phase::Test,
            Phase::Test => Phase::Leftovers,
            Phase::Leftovers => Phase::Finally,
            Phase::Finally => Phase::Clearing,
            Phase::Clearing => Phase::Resetting,
            Phase::Resetting | Phase::Done => Phase::Done,
        }
    }

    fn enter(&mut self, phase: Phase) {
        self.phase =
            if phase >= Phase::Finally && !self.context.vantage.steers { Phase::Done } else { phase };
        self.current = Current { since: self.now, ..Current::default() };
        self.program = match self.phase {
            Phase::Test => vec![&self.purpose.steps],
            Phase::Finally => {
                self.forget_arrivals();
                vec![&self.purpose.finally]
            }
            Phase::Done => {
                self.note_premises_of_breach();
                Vec::new()
            }
            _ => Vec::new(),
        };
    }

    fn stop_short(&mut self, mut stop: Stop) {
        if self.phase == Phase::Finally {
            self.note(None, format!("`finally` did not finish: {}", stop.reason));
            return self.enter(Phase::Clearing);
        }
        let step = self.step_in_hand();
        stop.place.get_or_insert_with(|| step.map_or(&self.purpose.place, |step| &step.place).clone());
        stop.failure.step = self.write_out(&stop);
        self.require_proof(&mut stop);
        self.stop = Some(stop);
        self.enter(Phase::Finally);
    }

    fn next_number(&self) -> u64 {
        self.context.counter.update(|number| number + 1);
        self.context.counter.get()
    }

    fn warn(&mut self, warning: Finding) {
        const MOST_WARNINGS: usize = 50;
        if self.phase < Phase::Finally
            && self.warnings.len() < MOST_WARNINGS
            && !self.warnings.contains(&warning)
        {
            self.warnings.push(warning);
        }
    }
}

fn microseconds(time: Duration) -> u64 {
    time.as_micros().try_into().unwrap_or(u64::MAX)
}
