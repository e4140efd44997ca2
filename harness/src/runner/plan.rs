//! What a run is to do, and how far it has got.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use super::builtin::Variant;
use crate::link::Tap;
use crate::source::Problem;
use crate::suite::{Iut, Profile, Purpose};

pub(crate) struct Plan {
    pub purposes: Vec<Arc<Purpose>>,
    /// How many times to go through them.
    pub repeat: u64,
    /// How many may run at once, each with a subscriber from the pool.
    pub jobs: usize,
    /// Of the built-in SwMI.
    pub faults: Vec<String>,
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
            faults: Vec::new(),
            personality: None,
            tap: None,
            stop: Arc::default(),
        }
    }
}

impl Plan {
    pub fn variant(&self, profile: &Profile) -> Result<Variant, Problem> {
        let variant = Variant::named(self.faults.iter().map(String::as_str), self.personality.as_deref())?;
        if profile.iut == Iut::External && (!self.faults.is_empty() || self.personality.is_some()) {
            let problem = Problem::new("--fault and --personality change only the built-in SwMI");
            return Err(problem.hint("give them to `isitest swmi`, if that is the IUT"));
        }
        Ok(variant)
    }
}

/// Hands out a plan's purposes, to any number of threads.
pub(super) struct Queue<'a> {
    pub plan: &'a Plan,
    taken: AtomicU64,
}

impl<'a> Queue<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        Self { plan, taken: AtomicU64::new(0) }
    }

    /// The next purpose, and whether this is its first round.
    pub fn take(&self) -> Option<(&'a Purpose, bool)> {
        let taken = self.taken.fetch_add(1, Ordering::Relaxed);
        let round = taken
            .checked_div(self.plan.purposes.len() as u64)
            .filter(|round| *round < self.plan.repeat && !self.is_stopped())?;
        Some((&self.plan.purposes[(taken % self.plan.purposes.len() as u64) as usize], round == 0))
    }

    pub fn is_stopped(&self) -> bool {
        self.plan.stop.load(Ordering::Relaxed)
    }
}
