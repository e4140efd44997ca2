//! `check --expect` on the recording of a live run: it passes what passed, and nothing that failed.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

use super::BUILT_IN;
use crate::capture::{self, Conversation, Input, Recorder};
use crate::judge::{Outcome, Verdict};
use crate::runner::{Replay, Simulation, Variant};
use crate::suite::Purpose;
use crate::swmi::{self, Fault};

/// What no recording can show.
const UNSHOWN: [&str; 4] = [
    "only an upper tester can observe",
    "nothing that the test asks for was seen",
    "a silence before the first message",
    "no call starts in this traffic",
];

fn replayed(purpose: &Purpose, variant: Variant) -> Outcome {
    let file = tempfile::NamedTempFile::new().unwrap();
    let recorder = Recorder::create(file.path()).unwrap();
    Simulation::new(&BUILT_IN, variant, Some(recorder.tap())).run(purpose);
    recorder.finish().unwrap();
    let mut calls = BTreeMap::new();
    let census = capture::read(&mut Input::new("run", file.reopen().unwrap()).unwrap(), None, &mut |event| {
        Conversation::gather(&mut calls, event);
        ControlFlow::Continue(())
    });
    let mut setup = BUILT_IN.clone();
    // The purpose's branches follow the PICS. The identities stay unstated.
    setup.profile = variant.declared(&setup.profile);
    Replay::new(&setup, calls.into_values().collect(), &census.unwrap()).run(purpose).outcome
}

#[derive(Default)]
struct Tally {
    sound: usize,
    passed: usize,
    faulty: usize,
    failed: usize,
    wrong: usize,
}

impl Tally {
    fn add_sound(&mut self, purpose: &Purpose, Outcome { verdict, reason, .. }: &Outcome) {
        self.sound += 1;
        self.passed += usize::from(*verdict == Verdict::Pass);
        let is_unshown =
            *verdict == Verdict::Inconclusive && UNSHOWN.iter().any(|text| reason.contains(text));
        if *verdict != Verdict::Pass && !is_unshown {
            self.add_wrong(format!("{} is sound, but {verdict}: {reason}", purpose.id));
        }
    }

    fn add_faulty(&mut self, purpose: &Purpose, fault: &Fault, verdict: Verdict) {
        self.faulty += 1;
        self.failed += usize::from(verdict == Verdict::Fail);
        if verdict == Verdict::Pass {
            self.add_wrong(format!("{} passes `{}`", purpose.id, fault.name));
        }
    }

    /// Told at once, since the whole takes minutes.
    fn add_wrong(&mut self, what: String) {
        println!("after {} recordings: {what}", self.sound + self.faulty);
        self.wrong += 1;
    }
}

/// Against the sound SwMI, and with each fault that fails one of its steps live.
fn try_purpose(purpose: &Purpose, usual: &Simulation, tally: &Mutex<Tally>) {
    let live = |variant| Simulation::untraced(&BUILT_IN, variant).run(purpose);
    if usual.afresh().run(purpose).verdict == Verdict::Pass {
        let outcome = replayed(purpose, Variant::default());
        tally.lock().unwrap().add_sound(purpose, &outcome);
    }
    let needed =
        swmi::personalities().filter(|one| swmi::faults().any(|fault| fault.personality == Some(one.name)));
    for personality in [None].into_iter().chain(needed.map(Some)) {
        let reached = Fault::reached_by(|faults| _ = live(Variant { faults, personality }));
        for fault in reached.filter(|fault| fault.personality == personality.map(|one| one.name)) {
            let Outcome { verdict, failure, .. } = live(Variant::seeded(fault));
            // A rule may need acts or a profile, which these recordings lack.
            if verdict == Verdict::Fail && !failure.unwrap().signature.starts_with("the rule ") {
                let verdict = replayed(purpose, Variant::seeded(fault)).verdict;
                tally.lock().unwrap().add_faulty(purpose, fault, verdict);
            }
        }
    }
}

fn agrees_with_live_runs(purposes: &[Arc<Purpose>]) {
    let (tally, left) = (Mutex::new(Tally::default()), Mutex::new(purposes.iter()));
    let work = || {
        let usual = Simulation::untraced(&BUILT_IN, Variant::default());
        std::iter::from_fn(|| left.lock().unwrap().next())
            .for_each(|purpose| try_purpose(purpose, &usual, &tally));
    };
    std::thread::scope(|scope| {
        scope.spawn(work);
        work();
    });
    let Tally { sound, passed, faulty, failed, wrong } = tally.into_inner().unwrap();
    println!("{passed} of {sound} sound recordings pass; {failed} of {faulty} faulty ones fail");
    assert_eq!(wrong, 0);
    assert!(passed > 0 && failed > 0);
}

#[test]
fn the_rules_judge_a_recorded_purpose_too() {
    let purpose = BUILT_IN.suite.purposes(|one| one.id() == "ISIIC/ORIG/CW/BV-01").unwrap().remove(0);
    let fault = swmi::faults().find(|fault| fault.name == "originating-prolongs-established-call").unwrap();
    let outcome = replayed(&purpose, Variant::seeded(fault));
    assert!(outcome.verdict == Verdict::Fail && !outcome.breaches.is_empty(), "{}", outcome.reason);
}

#[test]
fn a_sample_of_recordings_agrees_with_the_live_runs() {
    let hard = [
        "ISIIC/ORIG/ROUTE/BV-05",
        "ISIGC/PSS1/CTRL/BV-04",
        "ISIGC/PART/MODIFY/BV-01",
        "ISISDS/ORIG/SEND/BV-01",
        "ISIIC/CALLED/CF/BV-01",
        "ISIIC/CALLED/CAD/BV-04",
    ];
    let all = BUILT_IN.suite.purposes(|_| true).unwrap();
    let mut sample = fastrand::Rng::with_seed(15).choose_multiple(all.iter().cloned(), 12);
    sample.extend(all.into_iter().filter(|purpose| hard.contains(&&*purpose.id)));
    agrees_with_live_runs(&sample);
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn every_recording_agrees_with_its_live_run() {
    agrees_with_live_runs(&BUILT_IN.suite.purposes(|_| true).unwrap());
}
