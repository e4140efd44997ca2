//! Joins the judge to an IUT: in memory on virtual time, live over a carrier, or in a recording.

mod builtin;
mod controls;
mod host;
mod jobs;
mod lane;
mod live;
mod memory;
mod plan;
mod probing;
mod radios;
mod repeating;
mod replay;
mod session;
#[cfg(test)]
mod tests;
mod vigil;

pub(crate) use builtin::Variant;
pub(crate) use host::host;
pub(crate) use live::runtime;
pub(crate) use memory::Simulation;
pub(crate) use plan::Plan;
pub(crate) use probing::{answer_of, silence_of};
pub(crate) use radios::Radios;
pub(crate) use replay::{Replay, Replayed};
pub(crate) use session::Session;

use crate::judge::Outcome;
use crate::source::Problems;
use crate::suite::{Iut, Purpose, Setup};
use plan::Queue;

/// Blocks until the plan is through. After an error, the purposes that were not reached have no outcome.
pub(crate) fn run(
    setup: &Setup,
    plan: &Plan,
    mut on_outcome: impl FnMut(&Purpose, Outcome),
) -> Result<(), Problems> {
    let variant = plan.variant(&setup.profile)?;
    let queue = Queue::new(plan);
    match setup.profile.iut {
        Iut::Memory => {
            let mut simulation = Simulation::new(setup, variant, plan.tap.clone());
            while let Some((purpose, is_first_round)) = queue.take() {
                simulation.traces_passes = is_first_round;
                on_outcome(purpose, simulation.run(purpose));
            }
        }
        Iut::Loopback => live::run_on_loopback(setup, variant, &queue, &mut on_outcome)?,
        Iut::External => live::run_against_iut(setup, &queue, &mut on_outcome)?,
    }
    Ok(())
}
