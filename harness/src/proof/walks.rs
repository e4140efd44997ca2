//! Whether walks alone catch the seeded faults of calls, and leave every lawful SwMI in peace.

use std::time::Duration;

use super::trial::in_parallel;
use crate::explore::{Budget, Map, Search, Sighting, Stimuli};
use crate::judge::Verdict;
use crate::runner::{Session, Variant};
use crate::source::Problems;
use crate::suite::Setup;
use crate::swmi;

/// How the ids of the requirements of individual and group calls begin.
const OF_CALLS: [&str; 3] = ["IC-", "GC-", "GCP-"];
/// So many faults share the work of finding what their personality allows.
const FAULTS_AT_ONCE: usize = 64;

/// One version of the SwMI, and the first walk that counts against it.
pub(crate) struct Tried {
    pub variant: Variant,
    pub calls: u64,
    pub sighting: Option<Sighting>,
}

/// The usual SwMI and each personality, for which any verdict but a pass counts; then each fault, for which a failure does.
pub(crate) fn try_all(
    setup: &Setup,
    stimuli: &Stimuli,
    seed: u64,
    calls: u64,
) -> Result<Vec<Tried>, Problems> {
    let personalities = [None].into_iter().chain(swmi::personalities().map(Some));
    let sound: Vec<_> = personalities.map(|personality| Variant { faults: &[], personality }).collect();
    let faults =
        swmi::faults().filter(|fault| OF_CALLS.iter().any(|start| fault.requirement.starts_with(start)));
    let mut faulty: Vec<_> = faults.map(Variant::seeded).collect();
    let name = |variant: &Variant| variant.personality.map(|personality| personality.name);
    faulty.sort_by_key(name);
    let alike = faulty.chunk_by(|a, b| name(a) == name(b)).flat_map(|alike| alike.chunks(FAULTS_AT_ONCE));
    let batches: Vec<_> = sound.chunks(1).chain(alike).collect();
    let budget = Budget { calls, time: Duration::MAX };
    let tried = in_parallel(&batches, |batch| {
        let setup = Setup { profile: batch[0].declared(&setup.profile), ..setup.clone() };
        let mut map = Map::new(&setup, stimuli, |_| None)?;
        let try_one = |variant: &Variant| {
            let mut search = Search::new(&mut map, Session::in_memory(&setup, *variant), seed, budget);
            let counts =
                |verdict| verdict == Verdict::Fail || verdict != Verdict::Pass && variant.faults.is_empty();
            let mut sighting = None;
            while sighting.is_none() && !search.is_spent() {
                sighting = search.walk()?.filter(|sighting| counts(sighting.outcome.verdict));
            }
            Ok(Tried { variant: *variant, calls: search.reach.calls, sighting })
        };
        batch.iter().map(try_one).collect::<Result<Vec<_>, Problems>>()
    });
    Ok(tried.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
}
