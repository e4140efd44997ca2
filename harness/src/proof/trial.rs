//! Runs of the unchanged SwMI, against which faults and mutations are measured.

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::sightings::Sighting;
use super::situations::Situations;
use super::traffic::Listener;
use crate::judge::{Outcome, Verdict};
use crate::runner::{Simulation, Variant};
use crate::suite::{Purpose, Setup};
use crate::swmi;
use crate::wire::{Carrier, Layouts};

/// One purpose against one personality.
pub(super) struct Trial<'a> {
    pub purpose: &'a Purpose,
    pub is_chosen: bool,
    pub variant: Variant,
    pub carrier: Carrier,
    /// Of that variant, to run the purpose again.
    pub simulation: Simulation<'a>,
    pub outcome: Outcome,
    /// The APDUs that the SwMI sent.
    pub sent: Vec<Sighting>,
}

pub(super) struct Bench<'a> {
    pub setup: &'a Setup,
    /// Those of the usual behaviour come first.
    pub trials: Vec<Trial<'a>>,
}

impl<'a> Bench<'a> {
    pub fn new(
        setup: &'a Setup,
        all: &'a [Arc<Purpose>],
        chosen: &[Arc<Purpose>],
        situations: &Situations,
    ) -> Self {
        let chosen: HashSet<_> = chosen.iter().map(|purpose| &purpose.id).collect();
        let mut bench = Self { setup, trials: Vec::new() };
        let trials = in_parallel(&bench.variants().collect::<Vec<_>>(), |variant| {
            let mut simulation = Simulation::untraced(setup, *variant);
            let mut listener = Listener::default();
            let purposes =
                all.iter().filter(|purpose| variant.personality.is_none() || chosen.contains(&purpose.id));
            let trial = |purpose: &'a Arc<Purpose>| {
                let carrier = purpose.profile(&setup.profile).carrier;
                let (outcome, traffic) =
                    listener.run(&mut simulation, purpose, carrier, &setup.layouts.over(carrier));
                Trial {
                    purpose,
                    is_chosen: chosen.contains(&purpose.id),
                    variant: *variant,
                    carrier,
                    simulation: simulation.afresh(),
                    outcome,
                    sent: situations.sightings(&traffic),
                }
            };
            purposes.map(trial).collect::<Vec<_>>()
        });
        bench.trials = trials.into_iter().flatten().collect();
        bench
    }

    pub fn variants(&self) -> impl Iterator<Item = Variant> + use<> {
        let personalities = [None].into_iter().chain(swmi::personalities().map(Some));
        personalities.map(|personality| Variant { faults: &[], personality })
    }

    /// Those of the carrier that the trial's purpose takes.
    pub fn layouts(&self, trial: &Trial) -> Layouts {
        self.setup.layouts.over(trial.carrier)
    }

    pub fn passes(&self, purpose: &Purpose) -> impl Iterator<Item = &Trial<'a>> {
        self.trials.iter().filter(move |trial| {
            std::ptr::eq(trial.purpose, purpose) && trial.outcome.verdict == Verdict::Pass
        })
    }
}

/// Maps on every core, keeping the order.
pub(super) fn in_parallel<'i, T: Sync, R: Send>(items: &'i [T], work: impl Fn(&'i T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let share = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        indices.map_while(|index| Some((index, work(items.get(index)?)))).collect::<Vec<_>>()
    };
    let mut results: Vec<_> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..std::thread::available_parallelism().map_or(1, usize::from))
            .map(|_| scope.spawn(share))
            .collect();
        threads
            .into_iter()
            .flat_map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
