//! What `check` finds in a recording of a run, where no purpose says what to expect.

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, PoisonError};

use super::trial::{Bench, in_parallel};
use crate::capture::check::{Checker, Options};
use crate::capture::{self, Input};
use crate::judge::Verdict;
use crate::link::Tap;
use crate::runner::{Simulation, Variant};
use crate::suite::catalogue::Requirement;
use crate::suite::purpose::Level;
use crate::suite::{Profile, Purpose, Setup};
use crate::swmi::Fault;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notice {
    /// By a failure, or for a "should" by a warning.
    Caught,
    /// The call is inconclusive, as when the layout is not from a standard.
    Doubted,
    Missed,
}

pub(crate) struct Recordings {
    /// Without the profile, and with it.
    pub faults: Vec<(&'static Fault, [Notice; 2])>,
    /// Each failure that `check` lays on a lawful SwMI, with the personality and whether it had the profile.
    pub blamed: Vec<(Option<&'static str>, bool, String)>,
}

/// A fault is recorded in the purposes that its requirement names, and a personality in the whole run.
pub(super) fn try_all(bench: &Bench, faults: &[&'static Fault], requirements: &[Requirement]) -> Recordings {
    let purposes = || bench.trials.iter().filter(|trial| trial.variant.personality.is_none());
    let faults = in_parallel(faults, |fault| {
        let requirement = requirements.iter().find(|requirement| *requirement.id == fault.requirement)?;
        let is_named = |id: &str| requirement.purposes.iter().any(|named| named.eq_ignore_ascii_case(id));
        let named: Vec<_> =
            purposes().map(|trial| trial.purpose).filter(|purpose| is_named(purpose.family())).collect();
        let faulty = Variant::seeded(fault);
        let [sound, faulty] = [Variant { personality: faulty.personality, ..Variant::default() }, faulty]
            .map(|variant| findings(bench.setup, variant, &named));
        Some((*fault, [0, 1].map(|way| notice(&sound[way], &faulty[way], requirement.level))))
    });
    let chosen: Vec<_> = purposes().filter(|trial| trial.is_chosen).map(|trial| trial.purpose).collect();
    let blamed = in_parallel(&Vec::from_iter(bench.variants()), |variant| {
        let name = variant.personality.map(|personality| personality.name);
        let ways = [false, true].into_iter().zip(findings(bench.setup, *variant, &chosen));
        let all = ways.flat_map(|(has_profile, found)| found.into_iter().map(move |one| (has_profile, one)));
        let failures = all.filter(|(_, (verdict, _))| *verdict == Verdict::Fail);
        failures.map(|(has_profile, (_, text))| (name, has_profile, text)).collect::<Vec<_>>()
    });
    Recordings {
        faults: faults.into_iter().flatten().collect(),
        blamed: blamed.into_iter().flatten().collect(),
    }
}

/// Each with the verdict that it alone would give. That of a warning is a pass.
type Findings = Vec<(Verdict, String)>;

fn notice(sound: &Findings, faulty: &Findings, level: Level) -> Notice {
    let count = |findings: &Findings, verdict| findings.iter().filter(|(own, _)| *own == verdict).count();
    let has_more = |verdict| count(faulty, verdict) > count(sound, verdict);
    if has_more(Verdict::Fail) || level == Level::Should && has_more(Verdict::Pass) {
        Notice::Caught
    } else if has_more(Verdict::Inconclusive) {
        Notice::Doubted
    } else {
        Notice::Missed
    }
}

/// What `check` holds against the SwMI in a capture of these purposes: without its profile, and with it.
fn findings(setup: &Setup, variant: Variant, purposes: &[&Purpose]) -> [Findings; 2] {
    let packets = Arc::new(Mutex::new(Vec::new()));
    let heard = packets.clone();
    let tap: Tap = Arc::new(move |packet| heard.lock().unwrap_or_else(PoisonError::into_inner).push(packet));
    let mut simulation = Simulation::new(setup, variant, Some(tap));
    simulation.traces_passes = false;
    purposes.iter().for_each(|purpose| drop(simulation.run(purpose)));
    let file =
        capture::pcapng(&packets.lock().unwrap_or_else(PoisonError::into_inner)).expect("it is in memory");
    let profile = variant.declared(&setup.profile);
    [None, Some(&profile)].map(|profile| check(setup, file.clone(), profile))
}

fn check(setup: &Setup, file: Vec<u8>, profile: Option<&Profile>) -> Findings {
    let mut checker = Checker::new(&setup.layouts, &setup.rules, Options { profile, ..Options::default() });
    let mut findings = Findings::new();
    let mut take = |event: capture::Event| {
        if let Some(judged) = checker.event(event) {
            let called = judged.call.opening.as_ref().map(|opening| &opening.called);
            let iut = usize::from(called == setup.profile.identities.get("iut.number"));
            let own = judged.breaches.iter().filter(|(_, breach)| breach.side == iut);
            findings.extend(own.map(|(verdict, breach)| (*verdict, breach.labelled())));
        }
        ControlFlow::Continue(())
    };
    let mut input = Input::new("the recording", std::io::Cursor::new(file)).expect("it is in memory");
    capture::read(&mut input, None, &mut take).expect("it is our own pcapng");
    findings
}
