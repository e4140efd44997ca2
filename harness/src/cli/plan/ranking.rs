//! Puts what a lab lacks in the order in which adding it unlocks most.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use crate::suite::{Lack, Purpose, Setup};

#[derive(Default)]
pub(super) struct Tested {
    pub ready: usize,
    /// For each purpose that does not apply to this IUT, why not.
    pub excluded: Vec<Lack>,
    /// For each other, what the lab must add.
    pub waiting: Vec<BTreeSet<Lack>>,
}

impl Tested {
    pub fn sort(setup: &Setup, purposes: &[Arc<Purpose>]) -> Self {
        let mut tested = Self::default();
        for purpose in purposes {
            let mut lacks = purpose.lacks(&setup.profile, &setup.suite.items);
            match lacks.first() {
                None => tested.ready += 1,
                Some(Lack::Feature(_) | Lack::Carrier(..) | Lack::Option(_)) => {
                    tested.excluded.push(lacks.swap_remove(0))
                }
                Some(_) => tested.waiting.push(lacks.into_iter().collect()),
            }
        }
        tested
    }
}

/// Things to add together, and how many purposes they unlock once the earlier stages are done.
#[derive(Debug, PartialEq)]
pub(super) struct Stage {
    pub lacks: BTreeSet<Lack>,
    pub unlocked: usize,
}

/// Each stage is what some purpose still lacks, chosen for the most purposes for each thing added.
pub(super) fn stages(waiting: &[BTreeSet<Lack>]) -> Vec<Stage> {
    let mut open = tally(waiting.iter().map(|lacks| (lacks.clone(), 1)));
    let mut stages = Vec::new();
    loop {
        let candidates = open.keys().rev().map(|lacks| {
            let unlocked =
                open.iter().filter(|(other, _)| other.is_subset(lacks)).map(|(_, count)| count).sum();
            Stage { lacks: lacks.clone(), unlocked }
        });
        let best = candidates.max_by(|a, b| (a.unlocked * b.lacks.len()).cmp(&(b.unlocked * a.lacks.len())));
        let Some(best) = best else { return stages };
        open = tally(open.into_iter().map(|(lacks, count)| (&lacks - &best.lacks, count)));
        stages.push(best);
    }
}

fn tally(sets: impl Iterator<Item = (BTreeSet<Lack>, usize)>) -> BTreeMap<BTreeSet<Lack>, usize> {
    let mut counts = BTreeMap::new();
    sets.filter(|(lacks, _)| !lacks.is_empty())
        .for_each(|(lacks, count)| *counts.entry(lacks).or_default() += count);
    counts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn things_that_help_only_together_come_together_and_nothing_counts_twice() {
        let lacks = |names: &str| names.chars().map(|name| Lack::Identity(name.into())).collect();
        let waiting = ["a", "a", "bc", "bc", "bc", "bc", "bc", "ab", "d"].map(lacks);
        let expected =
            [("bc", 5), ("a", 3), ("d", 1)].map(|(names, unlocked)| Stage { lacks: lacks(names), unlocked });
        assert_eq!(stages(&waiting), expected);
    }
}
