//! Cuts a walk down to what it takes to show the same thing again.

use std::collections::HashSet;

use super::course::Course;
use super::map::Map;
use super::walk::{Call, Walk};

struct Shrinking<'a, F> {
    map: &'a Map<'a>,
    best: Walk,
    tried: HashSet<Walk>,
    shows_it: F,
}

/// `shows_it` runs a walk, and gives `None` if there is to be no further try. Only lawful walks are tried.
pub(super) fn shrink(map: &Map, walk: Walk, shows_it: impl FnMut(&Walk) -> Option<bool>) -> Walk {
    let mut shrinking = Shrinking { map, tried: HashSet::from([walk.clone()]), best: walk, shows_it };
    while shrinking.round() == Some(true) {}
    shrinking.best
}

impl<F: FnMut(&Walk) -> Option<bool>> Shrinking<'_, F> {
    /// The boldest cuts come first, since a try on a live link is slow. Returns whether any held.
    fn round(&mut self) -> Option<bool> {
        let before = self.best.clone();
        self.cut_end()?;
        let calls = self.best.opened();
        self.take_first(
            calls.iter().rev().map(|call| self.best.keeping(|_, one| one.call == *call)).collect(),
        )?;
        for call in calls {
            self.take(self.best.keeping(|_, one| one.call != call))?;
        }
        for call in self.best.opened() {
            while self.take_first(self.shortcuts(call))? {}
            self.simplify(call)?;
        }
        Some(self.best != before)
    }

    fn cut_end(&mut self) -> Option<()> {
        let mut too_short = 0;
        while too_short + 1 < self.best.moves.len() {
            let length = too_short.midpoint(self.best.moves.len());
            if !self.take(self.best.keeping(|position, _| position < length))? {
                too_short = length;
            }
        }
        Some(())
    }

    /// The walk without each run of that call's moves, the longest runs first.
    fn shortcuts(&self, call: usize) -> Vec<Walk> {
        let moves = self.best.moves.iter().enumerate();
        let own: Vec<_> = moves.filter(|(_, one)| one.call == call).map(|(position, _)| position).collect();
        let runs = (1..own.len()).rev().flat_map(|length| own[1..].windows(length));
        let walks = runs.map(|run| self.best.keeping(|position, _| !run.contains(&position)));
        walks.filter(|walk| Course::is_lawful(self.map, walk)).collect()
    }

    /// Gives the call the usual subscribers and values, as far as it can.
    fn simplify(&mut self, call: usize) -> Option<()> {
        self.change(call, |call| *call = Call::default())?;
        for value in self.best.calls[call].values.clone() {
            self.change(call, |call| call.values.retain(|other| *other != value))?;
        }
        self.change(call, |call| call.seat = 0).map(drop)
    }

    fn change(&mut self, call: usize, change: impl FnOnce(&mut Call)) -> Option<bool> {
        let mut walk = self.best.clone();
        change(&mut walk.calls[call]);
        self.take(walk)
    }

    fn take_first(&mut self, walks: Vec<Walk>) -> Option<bool> {
        for walk in walks {
            if self.take(walk)? {
                return Some(true);
            }
        }
        Some(false)
    }

    fn take(&mut self, walk: Walk) -> Option<bool> {
        let holds =
            Course::is_lawful(self.map, &walk) && self.tried.insert(walk.clone()) && (self.shows_it)(&walk)?;
        if holds {
            self.best = walk;
        }
        Some(holds)
    }
}
