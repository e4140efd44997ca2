//! What each rule remembers of a sequence.

use super::memory::Moment;
use super::rules::{Demand, Rule};
use super::values::Datum;

/// A rule has one for each side, as the would-be sender of its `when` PDU.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    pub given: bool,
    pub lapsed: bool,
    /// `after`: PDUs not yet used up. `not_after`: 1 while barred. `answer` and `then`: 1 while something is owed.
    pub count: u32,
    /// `after`: when one was last used up. `not_after`: what raised the bar, or while there is none, an
    /// `until` that may have crossed it. `answer` and `then`: the request.
    pub since: Moment,
}

impl Mark {
    pub fn set(&mut self, count: u32, since: impl Into<Moment>) {
        (self.count, self.since) = (count, since.into());
    }
}

/// For a mark and a side, the fields that its rule keeps of the `given` PDU.
type Kept = ((usize, usize), Box<[Datum]>);

#[derive(Default)]
pub(super) struct Marks {
    pub pairs: Vec<[Mark; 2]>,
    kept: Vec<Kept>,
}

impl Marks {
    pub fn new(count: usize) -> Self {
        Self { pairs: vec![Default::default(); count], kept: Vec::new() }
    }

    pub fn of(&self, rule: &Rule, side: usize) -> Mark {
        rule.mark.map(|mark| self.pairs[mark][side]).unwrap_or_default()
    }

    pub fn given(&self, rule: &Rule, side: usize) -> &[Datum] {
        let kept = self.kept.iter().find(|((mark, by), _)| Some(*mark) == rule.mark && *by == side);
        kept.map_or(&[], |(_, fields)| fields)
    }

    pub fn keep(&mut self, mark: usize, side: usize, fields: Box<[Datum]>) {
        self.kept.retain(|(key, _)| *key != (mark, side));
        self.kept.push(((mark, side), fields));
    }

    /// What `side` has sent was refused, so it is owed nothing more and may try again.
    pub fn take_back(&mut self, rules: &[Rule], side: usize) {
        for rule in rules {
            let Some(mark) = rule.mark.map(|mark| &mut self.pairs[mark][side]) else { continue };
            let was_used = u32::from(mark.since.frame > 0);
            mark.set(
                if rule.demand == Demand::After { mark.count.max(was_used) } else { 0 },
                Moment::default(),
            );
        }
    }
}
