//! Runs purposes against the built-in SwMI on virtual time.

use std::cell::Cell;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use super::{Variant, skipped};
use crate::capture::SipSketch;
use crate::judge::{Context, Judge, Outcome, Output, Verdict};
use crate::link::memory::{Direct, End, Medium};
use crate::link::{Tap, pss1};
use crate::suite::{Profile, Purpose, Setup};
use crate::swmi::{Config, Swmi};
use crate::wire::{Carrier, ConnectionId, Event, Message};

/// Far more turns than a purpose takes: two ends that answer each other for ever must not hang the run.
const MOST_TURNS: usize = 100_000;

pub(crate) struct Simulation<'a> {
    setup: &'a Setup,
    /// For SIP, then for the purposes that only PSS1 can carry.
    carriers: [(Profile, Arc<Config>); 2],
    counter: Cell<u64>,
    now: Duration,
    recording: Option<Recording>,
    /// Whether a pass keeps its trace.
    pub traces_passes: bool,
}

struct Recording {
    tap: Tap,
    start: SystemTime,
    sketch: SipSketch,
}

impl<'a> Simulation<'a> {
    pub fn new(setup: &'a Setup, variant: Variant, tap: Option<Tap>) -> Self {
        let carriers = [Carrier::Sip, Carrier::Pss1].map(|carrier| {
            let profile = Profile { carrier, ..variant.declared(&setup.profile) };
            let config = Arc::new(variant.config(&profile));
            (profile, config)
        });
        let recording =
            tap.map(|tap| Recording { tap, start: SystemTime::now(), sketch: SipSketch::default() });
        Self { setup, carriers, counter: Cell::new(0), now: Duration::ZERO, recording, traces_passes: true }
    }

    pub fn untraced(setup: &'a Setup, variant: Variant) -> Self {
        Self { traces_passes: false, ..Self::new(setup, variant, None) }
    }

    pub fn run(&mut self, purpose: &Purpose) -> Outcome {
        self.run_tampered(purpose, Some)
    }

    /// `tamper` may change or drop each message that the SwMI sends.
    pub fn run_tampered(
        &mut self,
        purpose: &Purpose,
        mut tamper: impl FnMut(Message) -> Option<Message>,
    ) -> Outcome {
        let Self { setup, carriers, counter, now, recording, traces_passes } = self;
        let obstacle = |profile| purpose.obstacle(profile, &setup.suite.items);
        let needs_pss1 = purpose.needs_another_carrier(&carriers[0].0);
        let (profile, config) = &carriers[usize::from(needs_pss1)];
        if let Some(reason) = obstacle(profile) {
            return skipped(purpose, reason);
        }
        let (mut medium, mut recording): (Box<dyn Medium>, _) = match needs_pss1 {
            true => (
                Box::new(pss1::InMemory::new(recording.as_ref().map(|recording| recording.tap.clone()))),
                None,
            ),
            false => (Box::new(Direct::default()), recording.as_mut()),
        };
        let mut record = |now, from, connection, message: &Message| {
            recording.iter_mut().for_each(|recording| recording.add(now, from, connection, message));
        };
        let mut swmi = Swmi::new(setup.layouts.clone(), config.clone());
        let context = Context {
            layouts: &setup.layouts,
            profile,
            counter,
            pool_slot: None,
            resets: false,
            traces_passes: *traces_passes,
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
                    if let Event::Received(connection, message) = &event {
                        record(*now, End::Iut, *connection, message);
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
                    Output::Send(connection, message) => {
                        record(*now, End::Tester, connection, &message);
                        medium.send(*now, End::Tester, connection, message);
                    }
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

impl Recording {
    fn add(&mut self, now: Duration, from: End, connection: ConnectionId, message: &Message) {
        self.sketch
            .packets(self.start + now, from, connection, message)
            .into_iter()
            .for_each(|packet| (self.tap)(packet));
    }
}
