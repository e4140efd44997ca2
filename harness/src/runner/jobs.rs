//! The purposes that are under way on one live link.

use std::collections::BTreeSet;
use std::time::Duration;

use foldhash::HashMap;

use crate::judge::{Context, Judge, Outcome};
use crate::suite::Purpose;
use crate::wire::{ConnectionId, Lag};

pub(super) struct Job<'p, 'j> {
    pub purpose: &'p Purpose,
    pub context: Context<'j>,
    pub judge: Judge<'j>,
    /// The failure that this try is to confirm.
    pub earlier: Option<Box<Outcome>>,
    pub deadline: Duration,
}

pub(super) struct Jobs<'p, 'j> {
    pub slots: Vec<Option<Job<'p, 'j>>>,
    pub free: Vec<usize>,
    /// Whether the one job has the IUT to itself.
    pub is_alone: bool,
    pub connections: HashMap<ConnectionId, usize>,
    pub acts: HashMap<u64, usize>,
    pub deadlines: BTreeSet<(Duration, usize)>,
    pub lag: Lag,
}

impl<'p: 'j, 'j> Jobs<'p, 'j> {
    pub fn new(size: usize) -> Self {
        let (is_alone, connections, acts, deadlines, lag) = Default::default();
        let (slots, free) = ((0..size).map(|_| None).collect(), (0..size).rev().collect());
        Self { slots, free, is_alone, connections, acts, deadlines, lag }
    }

    /// In the slot that was last freed.
    pub fn start(
        &mut self,
        purpose: &'p Purpose,
        context: Context<'j>,
        earlier: Option<Box<Outcome>>,
        now: Duration,
    ) {
        let judge = Judge::new(Context { lag: self.lag, ..context }, purpose, now);
        self.add(Job { purpose, context, judge, earlier, deadline: Duration::ZERO });
    }

    pub fn add(&mut self, job: Job<'p, 'j>) {
        let slot = self.free.pop().expect("one is free");
        self.slots[slot] = Some(job);
        self.wake(slot);
    }

    pub fn is_idle(&self) -> bool {
        self.free.len() == self.slots.len()
    }

    /// Makes a job's turn come at once.
    pub fn wake(&mut self, slot: usize) {
        if let Some(job) = &mut self.slots[slot] {
            self.deadlines.remove(&(job.deadline, slot));
            job.deadline = Duration::ZERO;
            self.deadlines.insert((job.deadline, slot));
        }
    }
}
