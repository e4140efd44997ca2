//! The running timers of all ANFs, in one table.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

/// An ANF's timer: which of its calls or procedures it belongs to, and which one of those it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Timer {
    pub key: u64,
    pub name: &'static str,
}

/// A timer, after the index of the ANF that owns it.
type Owned = (usize, Timer);

#[derive(Default)]
pub(super) struct Timers {
    by_name: BTreeMap<Owned, Duration>,
    by_time: BTreeSet<(Duration, Owned)>,
}

impl Timers {
    pub fn start(&mut self, timer: Owned, due: Duration) {
        self.stop(timer);
        self.by_name.insert(timer, due);
        self.by_time.insert((due, timer));
    }

    pub fn stop(&mut self, timer: Owned) {
        if let Some(due) = self.by_name.remove(&timer) {
            self.by_time.remove(&(due, timer));
        }
    }

    pub fn stop_all(&mut self, owner: usize, key: u64) {
        let first = (owner, Timer { key, name: "" });
        while let Some((&timer, _)) = self.by_name.range(first..).next()
            && (timer.0, timer.1.key) == (owner, key)
        {
            self.stop(timer);
        }
    }

    pub fn next(&self) -> Option<Duration> {
        self.by_time.first().map(|&(due, _)| due)
    }

    /// Removes and returns the earliest timer, if it is due.
    pub fn expire(&mut self, now: Duration) -> Option<Owned> {
        let &(_, timer) = self.by_time.first().filter(|(due, _)| *due <= now)?;
        self.stop(timer);
        Some(timer)
    }
}
