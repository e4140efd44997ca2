//! Packs values into few rows, so that each value, or each pair of values, is met.

use std::collections::BTreeSet;

/// A dimension's index, and a setting's, or `None` for its usual value.
pub(super) type Choice = (usize, Option<usize>);

/// What one purpose may take.
#[derive(Default)]
pub(super) struct Room {
    /// For each dimension in which it can vary, the usual value and then the others.
    pub choices: Vec<Vec<Choice>>,
    /// The pairs of settings that do not go together, the lower first.
    pub conflicts: Vec<(usize, usize)>,
    /// Makes ties fall differently in different purposes.
    pub salt: String,
}

/// The pairs that earlier rows hold, the lower first. A value is paired with itself too.
#[derive(Default)]
pub(super) struct Covered(foldhash::HashSet<(Choice, Choice)>);

impl Room {
    pub fn others(&self) -> impl Iterator<Item = Choice> {
        self.choices.iter().flat_map(|choices| &choices[1..]).copied()
    }

    pub fn go_together(&self, one: Choice, other: Choice) -> bool {
        one.0 != other.0
            && one.1.zip(other.1).is_none_or(|(a, b)| !self.conflicts.contains(&(a.min(b), a.max(b))))
    }

    /// Rows that, with the purpose as it is written, hold every pair of values that go together.
    pub fn all_pairs(&self) -> Vec<Vec<usize>> {
        let mut covered = Covered::default();
        covered.add_usual(self);
        let mut rows = Vec::new();
        for one in self.others() {
            for other in self.choices.iter().flatten().copied().chain([one]) {
                if !covered.has(one, other) && (one == other || self.go_together(one, other)) {
                    rows.push(covered.add_row(self, &BTreeSet::from([one, other]), |_| true));
                }
            }
        }
        rows
    }
}

impl Covered {
    pub fn has(&self, one: Choice, other: Choice) -> bool {
        self.0.contains(&(one.min(other), one.max(other)))
    }

    pub fn join(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    pub fn add_usual(&mut self, room: &Room) {
        self.add(&room.choices.iter().map(|choices| choices[0]).collect::<Vec<_>>());
    }

    fn add(&mut self, row: &[Choice]) {
        self.0.extend(
            row.iter().flat_map(|one| {
                row.iter().filter(move |other| one <= *other).map(move |other| (*one, *other))
            }),
        );
    }

    /// The settings of a row that starts with `seeds`, and takes in each other dimension the value that adds most.
    pub fn add_row(
        &mut self,
        room: &Room,
        seeds: &BTreeSet<Choice>,
        is_wanted: impl Fn(usize) -> bool,
    ) -> Vec<usize> {
        let mut row = Vec::from_iter(seeds.iter().copied());
        for choices in room.choices.iter().filter(|choices| seeds.iter().all(|seed| seed.0 != choices[0].0)) {
            let fits = |choice: &&Choice| {
                choice.1.is_none_or(&is_wanted) && row.iter().all(|taken| room.go_together(*taken, **choice))
            };
            let gain = |choice: &&Choice| {
                let pairs = row.iter().filter(|taken| !self.has(**taken, **choice)).count();
                (!self.has(**choice, **choice), pairs, choice.1.is_some(), scatter(&room.salt, **choice))
            };
            let best = choices.iter().filter(fits).max_by_key(gain);
            row.extend(best);
        }
        self.add(&row);
        row.sort_unstable();
        row.into_iter().filter_map(|(_, setting)| setting).collect()
    }
}

/// The same on every machine and in every build, since it decides which variants a run holds.
fn scatter(salt: &str, choice: Choice) -> u64 {
    let octets = salt.bytes().map(u64::from).chain([choice.1.unwrap_or_default() as u64]);
    octets.fold(0, |hash: u64, octet| (hash.rotate_left(23) ^ octet).wrapping_mul(0x9e37_79b9_7f4a_7c15))
}
