//! Runs purposes against the built-in SwMI on virtual time.

use std::borrow::Cow;
use std::cell::Cell;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use super::builtin::Variant;
use super::repeating;
use crate::capture::SipSketch;
use crate::judge::{Context, Judge, Outcome, Output, Vantage, Verdict};
use crate::link::memory::{Direct, End, Medium};
use crate::link::{Impairment, Tap, pss1};
use crate::suite::{Profile, Purpose, Setup};
use crate::swmi::{Config, Swmi};
use crate::wire::{Carrier, ConnectionId, Event, Lag, Layouts, Message};

/// Far more turns than a purpose takes: two ends that answer each other for ever must not hang the run.
const MOST_TURNS: usize = 100_000;

pub(crate) struct Simulation<'a> {
    setup: &'a Setup,
    /// With the PICS that the personality declares.
    profile: Arc<Profile>,
    config: Arc<Config>,
    /// The SwMI's own, which are the tester's unless they are set otherwise.
    pub layouts: Arc<Layouts>,
    counter: u64,
    now: Duration,
    recording: Option<Recording>,
    /// As the links have shown it so far.
    pub lag: Lag,
    /// Whether a pass keeps its trace.
    pub traces_passes: bool,
}

impl<'a> Simulation<'a> {
    pub fn new(setup: &'a Setup, variant: Variant, tap: Option<Tap>) -> Self {
        Self {
            setup,
            profile: Arc::new(variant.declared(&setup.profile)),
            config: Arc::new(variant.config(&setup.profile)),
            layouts: setup.layouts.clone(),
            counter: 0,
            now: Duration::ZERO,
            lag: Lag::default(),
            recording: tap.map(|tap| Recording {
                tap,
                start: SystemTime::now(),
                sketch: SipSketch::default(),
            }),
            traces_passes: true,
        }
    }

    pub fn untraced(setup: &'a Setup, variant: Variant) -> Self {
        Self { traces_passes: false, ..Self::new(setup, variant, None) }
    }

    /// An untraced one as this was at its start. It costs far less than a new one.
    pub fn afresh(&self) -> Self {
        Self {
            setup: self.setup,
            profile: self.profile.clone(),
            config: self.config.clone(),
            layouts: self.layouts.clone(),
            counter: 0,
            now: Duration::ZERO,
            lag: Lag::default(),
            recording: None,
            traces_passes: false,
        }
    }

    pub fn run(&mut self, purpose: &Purpose) -> Outcome {
        self.run_tampered(purpose, Some)
    }

    /// `tamper` may change or drop each message that the SwMI sends.
    pub fn run_tampered(
        &mut self,
        purpose: &Purpose,
        tamper: impl FnMut(Message) -> Option<Message>,
    ) -> Outcome {
        let mut recording = self.recording.take();
        let tap = recording.as_ref().map(|recording| recording.tap.clone());
        let mut medium: Box<dyn Medium> = match (purpose.profile(&self.profile).carrier, &mut recording) {
            (Carrier::Pss1, _) => {
                Box::new(pss1::in_memory(&pss1::Settings::default(), Impairment::default(), tap))
            }
            (Carrier::Sip, Some(recording)) => Box::new(Sketched(Direct::default(), recording)),
            (Carrier::Sip, None) => Box::new(Direct::default()),
        };
        let outcome = self.run_over(purpose, medium.as_mut(), tamper);
        drop(medium);
        self.recording = recording;
        outcome
    }

    /// As a live run would. `connect` makes a new link of the profile's carrier.
    pub fn run_across(&mut self, purpose: &Purpose, mut connect: impl FnMut() -> Box<dyn Medium>) -> Outcome {
        let first = self.run_over(purpose, connect().as_mut(), Some);
        if first.second_try.is_none() {
            return first;
        }
        repeating::of_both(first, self.run_over(purpose, connect().as_mut(), Some))
    }

    /// `medium` is a new link of the profile's carrier.
    pub fn run_over(
        &mut self,
        purpose: &Purpose,
        medium: &mut dyn Medium,
        mut tamper: impl FnMut(Message) -> Option<Message>,
    ) -> Outcome {
        let Self { setup, now, .. } = self;
        let profile = purpose.profile(&self.profile);
        if let Some(reason) = purpose.obstacle(&profile, &setup.suite.items) {
            return Outcome::not_run(Verdict::Skipped, reason, purpose.basis);
        }
        let config = match &profile {
            Cow::Borrowed(_) => self.config.clone(),
            Cow::Owned(own) => Arc::new(Config { carrier: own.carrier, ..Config::clone(&self.config) }),
        };
        let layouts = setup.layouts.over(profile.carrier);
        let mut swmi = Swmi::new(self.layouts.over(profile.carrier).into(), config);
        let counter = Cell::new(self.counter);
        let vantage = Vantage { delivers_at_once: medium.delivers_at_once(), ..Vantage::PEER };
        let context = Context {
            vantage,
            lag: self.lag,
            traces_passes: self.traces_passes,
            ..Context::new(&layouts, &setup.rules, &profile, &counter)
        };
        let mut judge = Judge::new(context, purpose, *now);

        for _ in 0..MOST_TURNS {
            // The judge moves only when all that is under way has arrived, so a run is the same every time.
            let mut is_busy = false;
            while let Some((connection, message)) = swmi.poll() {
                tamper(message)
                    .into_iter()
                    .for_each(|message| medium.send(*now, End::Iut, connection, message));
            }
            match medium.poll(*now) {
                Some((End::Iut, event)) => {
                    swmi.event(*now, event);
                    continue;
                }
                Some((End::Tester, event)) => {
                    if let Event::Delivered(_, delivery) = event {
                        self.lag.note(delivery);
                    }
                    judge.event(*now, event);
                    continue;
                }
                None if judge.is_done() => break,
                None => judge.advance(*now),
            }
            while let Some(output) = judge.poll() {
                is_busy = true;
                match output {
                    Output::Send(connection, message) => medium.send(*now, End::Tester, connection, message),
                    Output::Act(number, act) => judge.act_reply(number, Ok(swmi.act(*now, &act))),
                    Output::Abandon(_) => {}
                }
            }
            if !is_busy && !judge.is_done() {
                *now = [swmi.deadline(), medium.deadline()]
                    .into_iter()
                    .flatten()
                    .fold(judge.deadline(), Ord::min)
                    .max(*now);
                swmi.tick(*now);
            }
        }
        let is_done = judge.is_done();
        let outcome = judge.finish();
        self.counter = counter.get();
        match swmi.take_problem().or((!is_done).then(|| "it never fell quiet".to_owned())) {
            Some(problem) => Outcome {
                verdict: Verdict::Error,
                reason: format!("the built-in SwMI went wrong: {problem}"),
                ..outcome
            },
            None => outcome,
        }
    }
}

struct Recording {
    tap: Tap,
    start: SystemTime,
    sketch: SipSketch,
}

impl Recording {
    fn add(&mut self, now: Duration, from: End, connection: ConnectionId, message: &Message) {
        self.sketch
            .packets(self.start + now, from, connection, message)
            .into_iter()
            .for_each(|packet| (self.tap)(packet));
    }
}

/// Records what the tester sends and gets as SIP would have carried it.
struct Sketched<'r>(Direct, &'r mut Recording);

impl Medium for Sketched<'_> {
    fn send(&mut self, now: Duration, from: End, connection: ConnectionId, message: Message) {
        if from == End::Tester {
            self.1.add(now, from, connection, &message);
        }
        self.0.send(now, from, connection, message);
    }

    fn poll(&mut self, now: Duration) -> Option<(End, Event)> {
        let next = self.0.poll(now);
        if let Some((End::Tester, Event::Received(connection, message))) = &next {
            self.1.add(now, End::Iut, *connection, message);
        }
        next
    }
}
