//! Joins the judge to an IUT: in memory on virtual time, or live over a carrier.

mod builtin;
mod host;
mod lane;
mod live;
mod memory;
mod vigil;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

pub(crate) use builtin::Variant;
pub(crate) use host::host;
pub(crate) use live::runtime;
pub(crate) use memory::Simulation;

use crate::judge::{Outcome, Verdict};
use crate::link::Tap;
use crate::source::{Problem, Problems};
use crate::suite::{Iut, Purpose, Setup};

pub(crate) struct Plan {
    pub purposes: Vec<Arc<Purpose>>,
    /// How many times to go through them.
    pub repeat: u64,
    /// How many may run at once, each with a subscriber from the pool.
    pub jobs: usize,
    /// Of the built-in SwMI.
    pub fault: Option<String>,
    pub personality: Option<String>,
    pub tap: Option<Tap>,
    /// Once set, open calls are cleared and no more purposes start. Those cut short get no outcome.
    pub stop: Arc<AtomicBool>,
}

impl Default for Plan {
    fn default() -> Self {
        Self {
            purposes: Vec::new(),
            repeat: 1,
            jobs: 1,
            fault: None,
            personality: None,
            tap: None,
            stop: Arc::default(),
        }
    }
}

/// Hands out a plan's purposes, to any number of threads.
struct Queue<'a> {
    plan: &'a Plan,
    taken: AtomicU64,
}

impl<'a> Queue<'a> {
    /// The next purpose, and whether this is its first round.
    fn take(&self) -> Option<(&'a Purpose, bool)> {
        let taken = self.taken.fetch_add(1, Ordering::Relaxed);
        let round = taken
            .checked_div(self.plan.purposes.len() as u64)
            .filter(|round| *round < self.plan.repeat && !self.is_stopped())?;
        Some((&self.plan.purposes[(taken % self.plan.purposes.len() as u64) as usize], round == 0))
    }

    fn is_stopped(&self) -> bool {
        self.plan.stop.load(Ordering::Relaxed)
    }
}

/// Blocks until the plan is through. After an error, the purposes that were not reached have no outcome.
pub(crate) fn run(
    setup: &Setup,
    plan: &Plan,
    mut on_outcome: impl FnMut(&Purpose, Outcome),
) -> Result<(), Problems> {
    let variant = Variant::named(plan.fault.as_deref(), plan.personality.as_deref())?;
    let queue = Queue { plan, taken: AtomicU64::new(0) };
    match setup.profile.iut {
        Iut::Memory => {
            let mut simulation = Simulation::new(setup, variant, plan.tap.clone());
            while let Some((purpose, is_first_round)) = queue.take() {
                simulation.traces_passes = is_first_round;
                on_outcome(purpose, simulation.run(purpose));
            }
        }
        Iut::Loopback => live::run_on_loopback(setup, variant, &queue, &mut on_outcome)?,
        Iut::External if plan.fault.is_some() || plan.personality.is_some() => {
            let problem = Problem::new("--fault and --personality change only the built-in SwMI");
            return Err(problem.hint("give them to `isitest swmi`, if that is the IUT").into());
        }
        Iut::External => live::run_against_iut(setup, &queue, &mut on_outcome)?,
    }
    Ok(())
}

fn skipped(purpose: &Purpose, reason: String) -> Outcome {
    Outcome::not_run(Verdict::Skipped, reason, purpose.basis)
}
