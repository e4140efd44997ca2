//! Runs purposes one by one as they are made, over one link that stays open.

use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tokio::runtime::Runtime;

use super::builtin::Variant;
use super::lane::Lane;
use super::live::{lane_on_loopback, lane_to_iut, runtime};
use super::memory::Simulation;
use super::plan::{Plan, Queue};
use crate::judge::Outcome;
use crate::link::Tap;
use crate::source::Problem;
use crate::suite::{Iut, Purpose, Setup};

pub(crate) struct Session<'a> {
    way: Way<'a>,
    stop: Arc<AtomicBool>,
}

enum Way<'a> {
    Memory { quick: Box<Simulation<'a>>, shown: Box<Simulation<'a>> },
    Live { lane: Box<Lane<'a>>, far_end: Pin<Box<dyn Future<Output = Problem>>>, runtime: Runtime },
}

impl<'a> Way<'a> {
    fn memory(setup: &'a Setup, variant: Variant, tap: Option<Tap>) -> Self {
        let shown = Simulation::new(setup, variant, tap);
        Self::Memory { quick: shown.afresh().into(), shown: shown.into() }
    }
}

impl<'a> Session<'a> {
    pub fn in_memory(setup: &'a Setup, variant: Variant) -> Self {
        Self { way: Way::memory(setup, variant, None), stop: Arc::default() }
    }

    /// `setup` has the PICS that the plan's personality declares. The plan's purposes are not run.
    pub fn open(setup: &'a Setup, plan: &Plan) -> Result<Self, Problem> {
        let (variant, tap) = (plan.variant(&setup.profile)?, plan.tap.clone());
        let way = match setup.profile.iut {
            Iut::Memory => Way::memory(setup, variant, tap),
            Iut::Loopback => {
                let runtime = runtime()?;
                let (lane, far_end) = runtime.block_on(lane_on_loopback(setup, variant, 0, tap))?;
                Way::Live { lane: lane.into(), far_end: Box::pin(far_end), runtime }
            }
            Iut::External => {
                let runtime = runtime()?;
                let lane = runtime.block_on(lane_to_iut(setup, tap))?;
                Way::Live { lane: lane.into(), far_end: Box::pin(std::future::pending()), runtime }
            }
        };
        Ok(Self { way, stop: plan.stop.clone() })
    }

    /// `None` once the run has been stopped. In memory, only what `is_shown` is recorded and keeps the trace of a pass.
    pub fn run(&mut self, purpose: &Arc<Purpose>, is_shown: bool) -> Result<Option<Outcome>, Problem> {
        match &mut self.way {
            _ if self.stop.load(Ordering::Relaxed) => Ok(None),
            Way::Memory { shown, .. } if is_shown => Ok(Some(shown.run(purpose))),
            Way::Memory { quick, .. } => Ok(Some(quick.run(purpose))),
            Way::Live { lane, far_end, runtime } => {
                let plan =
                    Plan { purposes: vec![purpose.clone()], stop: self.stop.clone(), ..Plan::default() };
                let (queue, mut last) = (Queue::new(&plan), None);
                runtime.block_on(async {
                    let mut emit = |_, outcome| last = Some(outcome);
                    tokio::select! {
                        result = lane.run(&queue, &mut emit) => result,
                        problem = far_end => Err(problem),
                    }
                })?;
                Ok(last)
            }
        }
    }
}
