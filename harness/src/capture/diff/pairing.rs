//! Finds, for each expected call, the actual one that is most like it.

use std::collections::{HashMap, VecDeque};

use super::condition::{Condition, Wanted};
use super::{Differ, Difference, Expected, Model, key};
use crate::capture::apdus::{is_subscriber, subscribers};
use crate::capture::{Apdu, Conversation};
use crate::wire::{Matcher, digest};

/// How many pairs of calls one round may compare, unless there are more calls than that.
const COMPARISONS: usize = 50_000;

/// What two calls must share to be paired in a round, as a digest.
#[derive(Clone, Copy, Default)]
struct Likeness {
    everything: Option<u64>,
    /// The first PDU and the subscribers in it.
    parties: Option<u64>,
    first_pdu: Option<u64>,
    anf: Option<u64>,
}

type Shared = fn(&Likeness) -> Option<u64>;

impl Differ<'_> {
    /// For each expected call, the index of its actual one.
    pub(super) fn pair(&self, expected: &[Expected], actual: &[Conversation]) -> Vec<Option<usize>> {
        let wanted: Vec<_> = expected.iter().map(|call| self.expected_likeness(call)).collect();
        let found: Vec<_> = actual.iter().map(|call| self.likeness(&call.apdus(self.layouts))).collect();
        let (mut partners, mut is_taken) = (vec![None; expected.len()], vec![false; actual.len()]);
        // A call with many wildcards must not take the only partner of one with few.
        let mut order: Vec<usize> = (0..expected.len()).collect();
        order.sort_by_cached_key(|index| std::cmp::Reverse(strictness(&expected[*index])));
        // Each with whether it pairs only calls that are the same.
        let rounds: [(Shared, bool); 6] = [
            (|likeness| likeness.everything, false),
            (|likeness| likeness.parties, true),
            (|likeness| likeness.first_pdu, true),
            (|likeness| likeness.parties, false),
            (|likeness| likeness.first_pdu, false),
            (|likeness| likeness.anf, false),
        ];
        for (round, (shared, only_same)) in rounds.into_iter().enumerate() {
            let mut free: HashMap<u64, VecDeque<usize>> = HashMap::new();
            for (index, likeness) in found.iter().enumerate().filter(|(index, _)| !is_taken[*index]) {
                free.entry(shared(likeness).unwrap_or_default()).or_default().push_back(index);
            }
            order.retain(|index| partners[*index].is_none());
            let window = (COMPARISONS / order.len().max(1)).max(1);
            // Recorded calls that are the same were paired in the first round.
            for &index in order.iter().filter(|index| !only_same || wanted[**index].everything.is_none()) {
                let Some(candidates) = shared(&wanted[index]).and_then(|digest| free.get_mut(&digest)) else {
                    continue;
                };
                let weight = |candidate: usize| match round {
                    0 => 0,
                    _ => self
                        .differences(&expected[index], &actual[candidate])
                        .iter()
                        .map(Difference::weight)
                        .sum(),
                };
                // Among many calls that look alike, the partner is likeliest at the same place in its file.
                let centre = if round == 0 { 0 } else { candidates.partition_point(|other| *other < index) };
                let positions = outwards(centre, candidates.len()).take(window);
                let best = lightest(positions.map(|position| (position, weight(candidates[position]))));
                if let Some((position, _)) = best.filter(|(_, weight)| *weight == 0 || !only_same) {
                    partners[index] =
                        candidates.remove(position).inspect(|partner| is_taken[*partner] = true);
                }
            }
        }
        partners
    }

    fn likeness(&self, apdus: &[Apdu]) -> Likeness {
        let Some(first) = apdus.first() else { return Likeness::default() };
        let (_, anf, name) = key(first, true);
        let mut parties: Vec<_> =
            subscribers(&first.decoded).filter(|(field, _)| !self.comparison.ignores(field)).collect();
        parties.sort_unstable();
        let all: Vec<_> =
            apdus.iter().map(|apdu| (key(apdu, true), self.comparison.values(&apdu.decoded))).collect();
        Likeness {
            everything: Some(digest(all)),
            parties: Some(digest((anf, name, parties))),
            first_pdu: Some(digest((anf, name))),
            anf: Some(digest(anf)),
        }
    }

    fn expected_likeness(&self, expected: &Expected) -> Likeness {
        let first = match expected {
            Expected::Recorded(call) => return self.likeness(&call.apdus(self.layouts)),
            Expected::Written(call) => call.pdus.first(),
        };
        let Some(first) = first else { return Likeness::default() };
        let model = Model::Written(first);
        let (_, anf, name) = model.key();
        let stated = first
            .conditions
            .iter()
            .filter(|Condition { field, .. }| is_subscriber(field) && !self.comparison.ignores(field));
        let parties = stated.filter_map(|Condition { field, matcher }| match matcher {
            Matcher::Is(Wanted(value)) => Some((field.as_str(), value.number()?)),
            _ => None,
        });
        let mut parties: Vec<_> = parties.collect();
        parties.sort_unstable();
        Likeness {
            everything: None,
            parties: Some(digest((anf, name, parties))),
            first_pdu: Some(digest((anf, name))),
            anf: Some(digest(anf)),
        }
    }
}

fn strictness(expected: &Expected) -> usize {
    let Expected::Written(call) = expected else { return 0 };
    let conditions = call.pdus.iter().flat_map(|pdu| &pdu.conditions);
    conditions.filter(|condition| matches!(condition.matcher, Matcher::Is(_) | Matcher::Absent)).count()
}

/// The positions below `length`, those nearest to `centre` first.
fn outwards(centre: usize, length: usize) -> impl Iterator<Item = usize> {
    let sides = (0..length).flat_map(move |step| [Some(centre + step), centre.checked_sub(step + 1)]);
    sides.flatten().filter(move |position| *position < length)
}

/// The position and value of the first least weight. None is less than 0, so that ends the search.
fn lightest(weights: impl Iterator<Item = (usize, usize)>) -> Option<(usize, usize)> {
    let mut best: Option<(usize, usize)> = None;
    for (position, weight) in weights {
        if best.is_none_or(|(_, least)| weight < least) {
            best = Some((position, weight));
        }
        if weight == 0 {
            break;
        }
    }
    best
}
