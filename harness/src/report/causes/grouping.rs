//! Parts the tests that went wrong into groups that one defect explains.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::clue::{Clue, Kind};
use crate::judge::Verdict;
use crate::report::purposes::{Folded, Purposes};
use crate::report::results::Results;

pub(super) fn group<'a>(results: &'a Results, purposes: &Purposes) -> Vec<Vec<Clue<'a>>> {
    let wrong = results.tests.iter().filter(|test| test.was_reached() && test.went_wrong());
    let clues: Vec<_> = wrong.map(Clue::of).collect();
    let mut sets = Sets { parents: (0..clues.len()).collect(), holders: HashMap::new() };
    for (index, clue) in clues.iter().enumerate() {
        clue.keys().into_iter().for_each(|key| sets.share(index, key));
    }
    join_within_requirements(results, purposes, &clues, &mut sets);
    join_consequences(results, &clues, &mut sets);
    let mut groups = IndexMap::<_, Vec<_>>::new();
    for (index, clue) in clues.into_iter().enumerate() {
        groups.entry(sets.root(index)).or_default().push(clue);
    }
    groups.into_values().collect()
}

/// The purposes of one requirement try one thing in several ways, so less likeness is enough among them.
fn join_within_requirements(results: &Results, purposes: &Purposes, clues: &[Clue], sets: &mut Sets) {
    let own = clues.iter().enumerate().filter(|(_, clue)| !clue.test.stopped_in_preamble());
    let indexes: HashMap<_, _> = own.map(|(index, clue)| (&clue.test.id, index)).collect();
    for requirement in results.catalogue.iter().filter(|_| !indexes.is_empty()) {
        let checking = purposes.checking(requirement);
        let is_clear = |purpose: &&Folded| {
            purpose.verdict() != Verdict::Skipped && !indexes.contains_key(&purpose.gravest.id)
        };
        let all_went_wrong = !checking.iter().any(is_clear);
        let tests = checking.iter().flat_map(|purpose| &purpose.tests);
        for &index in tests.filter_map(|test| indexes.get(&test.id)) {
            let mut gists = clues[index].gists();
            match &clues[index].kind {
                Kind::Value(pdu, _) if all_went_wrong => gists.push((*pdu).to_owned()),
                Kind::Event { awaited, .. } => gists.extend(awaited.iter().map(|pdu| format!("no {pdu}"))),
                _ => {}
            }
            gists.iter().for_each(|gist| sets.share(index, format!("{gist} for {}", requirement.id)));
        }
    }
}

/// An event is put down to a defect that its trace shows, provided that no passing test shows the same.
fn join_consequences(results: &Results, clues: &[Clue], sets: &mut Sets) {
    if !clues.iter().any(Clue::is_event) {
        return;
    }
    let passed = || results.tests.iter().filter(|test| test.outcome.verdict == Verdict::Pass);
    let mut symptoms = HashSet::new();
    let distinct = clues.iter().enumerate().filter(|(_, clue)| symptoms.insert(clue.test.symptom()));
    let defects: Vec<_> = distinct
        .filter(|(_, clue)| clue.is_seen_in(clue.test) && !passed().any(|test| clue.is_seen_in(test)))
        .collect();
    for (index, event) in clues.iter().enumerate().filter(|(_, clue)| clue.is_event()) {
        let is_behind =
            |defect: &Clue| defect.is_seen_in(event.test) && defect.test.symptom() != event.test.symptom();
        if let Some((defect, _)) = defects.iter().find(|(_, defect)| is_behind(defect)) {
            sets.join(index, *defect);
        }
    }
}

/// Disjoint sets of indexes.
struct Sets {
    parents: Vec<usize>,
    /// The first index that had each key.
    holders: HashMap<String, usize>,
}

impl Sets {
    fn root(&mut self, mut index: usize) -> usize {
        while self.parents[index] != index {
            self.parents[index] = self.parents[self.parents[index]];
            index = self.parents[index];
        }
        index
    }

    fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.root(one), self.root(other));
        self.parents[one] = other;
    }

    fn share(&mut self, index: usize, key: String) {
        let holder = *self.holders.entry(key).or_insert(index);
        self.join(index, holder);
    }
}
