//! Holds the latest messages in the order of their times, which need not be that of the file.

use std::collections::VecDeque;
use std::time::Duration;

use super::counts::{MOST_SKEW, Position};
use super::summary::Sip;
use super::{Loss, Route, Stamp};
use crate::wire::pss1::Q931;

/// So many wait however old they are. More do while they are younger than [`MOST_SKEW`].
const USUALLY_WAITING: usize = 1024;
const MOST_WAITING: usize = 4096;
const MOST_OCTETS: usize = 8 << 20;
/// No tap holds a frame back for longer, so one sender's time goes back further only if the clock does.
const LONGEST_DELAY: Duration = Duration::from_secs(2);

pub(super) enum What {
    Sip(Sip),
    /// The start of one, and why the rest is lacking.
    CutSip(Sip, Loss),
    Q931(Q931),
}

pub(super) struct Said {
    pub stamp: Stamp,
    pub route: Route,
    pub position: Option<Position>,
    pub what: What,
    pub octets: usize,
    /// The file and the times disagree on its place among its sender's messages, and nothing settles that.
    pub is_displaced: bool,
    /// Its time on a clock that never steps back.
    pub due: Duration,
}

impl Said {
    pub fn sip(&self) -> Option<&Sip> {
        if let What::Sip(sip) = &self.what { Some(sip) } else { None }
    }

    pub fn shares_a_sender(&self, other: &Self) -> bool {
        self.route.from.host() == other.route.from.host()
    }

    pub fn shares_a_call(&self, other: &Self) -> bool {
        self.sip().zip(other.sip()).is_some_and(|(own, its)| own.call_id == its.call_id)
    }

    fn shares_a_lane(&self, other: &Self) -> bool {
        self.position.zip(other.position).is_some_and(|(own, its)| own.shares_a_lane(its))
    }

    /// Whether a protocol's numbers show that it was sent before `later`.
    fn precedes(&self, later: &Self) -> bool {
        self.position.zip(later.position).is_some_and(|(own, its)| its.acknowledges(own))
            || self.sip().zip(later.sip()).is_some_and(|(own, its)| own.precedes(its))
    }
}

#[derive(Default)]
pub(super) struct Queue {
    waiting: VecDeque<Said>,
    octets: usize,
    /// How far the clock has stepped back in all.
    steps: Duration,
}

impl Queue {
    pub fn add(&mut self, mut said: Said) {
        self.octets += said.octets;
        said.due = said.stamp.time.saturating_add(self.steps);
        match self.waiting.back() {
            Some(last) if last.due > said.due => self.insert(said),
            _ => self.waiting.push_back(said),
        }
    }

    /// The times decide, unless the protocols' numbers show that the file is right.
    fn insert(&mut self, mut said: Said) {
        let first = self.waiting.partition_point(|other| other.due <= said.due);
        let (mut place, mut is_proven, mut is_far, mut is_contested) = (first, false, false, false);
        for (index, other) in (first..).zip(self.waiting.range(first..)) {
            if other.shares_a_lane(&said) || other.precedes(&said) {
                place = index + 1;
            } else if said.precedes(other) {
                is_proven = true;
            } else if other.shares_a_sender(&said) {
                is_far |= other.due - said.due > LONGEST_DELAY;
                is_contested |= other.shares_a_call(&said);
            }
        }
        if !is_proven && (place > first || is_far) {
            place = self.waiting.len();
            self.steps = self.steps.saturating_add(self.waiting[place - 1].due - said.due);
        } else {
            said.is_displaced = is_contested && !is_proven;
        }
        if place > first {
            said.due = self.waiting[place - 1].due;
        }
        self.waiting.insert(place, said);
    }

    pub fn first(&self) -> Option<&Said> {
        self.waiting.front()
    }

    pub fn is_crowded(&self) -> bool {
        let count = self.waiting.len();
        let is_old = || self.waiting[count - 1].due - self.waiting[0].due > MOST_SKEW;
        count > USUALLY_WAITING && (count > MOST_WAITING || is_old()) || self.octets > MOST_OCTETS
    }

    /// Those that only the skew between taps may have put after `said`.
    pub fn close_behind(&self, said: &Said) -> impl Iterator<Item = &Said> {
        let latest = said.due.saturating_add(MOST_SKEW);
        self.waiting.iter().take_while(move |other| other.due <= latest)
    }

    pub fn take(&mut self, index: usize) -> Option<Said> {
        let said = if index == 0 { self.waiting.pop_front() } else { self.waiting.remove(index) }?;
        self.octets -= said.octets;
        Some(said)
    }
}
