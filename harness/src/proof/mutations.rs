//! The plain mutations: each field of each PDU that the SwMI sends is changed, and each PDU is dropped and
//! repeated, in one APDU of a run.

use std::collections::BTreeMap;

use super::mutation::{Change, Mutation, is_scored};
use super::tampering::{Attempt, Edit};
use super::trial::{Bench, Trial, in_parallel};
use crate::judge::Verdict;
use crate::suite::Purpose;
use crate::wire::without_indices;

/// Each mutation, with the first purpose whose pass it spoils.
pub(super) fn try_all<'a>(bench: &Bench<'a>) -> Vec<(Mutation, Option<&'a Purpose>)> {
    let mut attempts: BTreeMap<Mutation, Vec<Attempt>> = BTreeMap::new();
    for trial in bench.trials.iter().filter(|trial| trial.outcome.verdict == Verdict::Pass) {
        // A SwMI that only relays a PDU has other code for it, and none of the sender's freedoms.
        for (mutation, attempt) in
            attempts_in(trial).filter(|(_, attempt)| !trial.sent[attempt.edits[0].0].is_relayed)
        {
            let known = attempts.entry(mutation).or_default();
            // A personality adds only what the purpose has not shown yet.
            let is_new = |other: &Attempt| {
                !std::ptr::eq(other.trial.purpose, trial.purpose) || std::ptr::eq(other.trial, trial)
            };
            if known.iter().all(is_new) {
                known.push(attempt);
            }
        }
    }
    attempts.retain(|_, attempts| attempts.iter().any(|attempt| attempt.trial.is_chosen));
    in_parallel(&Vec::from_iter(attempts), |(mutation, attempts)| {
        let caught = attempts.iter().find(|attempt| attempt.is_caught(bench));
        (mutation.clone(), caught.map(|attempt| attempt.trial.purpose))
    })
}

pub(super) fn can_fail(bench: &Bench, purpose: &Purpose) -> bool {
    let mut attempts = bench.passes(purpose).flat_map(|trial| attempts_in(trial).rev());
    attempts.any(|(_, attempt)| attempt.run(bench).0 == Verdict::Fail)
}

fn attempts_in<'t, 'a>(trial: &'t Trial<'a>) -> impl DoubleEndedIterator<Item = (Mutation, Attempt<'t, 'a>)> {
    trial.sent.iter().enumerate().flat_map(move |(index, sighting)| {
        let apdu = &*sighting.apdu;
        let fields =
            apdu.fields.iter().enumerate().filter(|(_, field)| field.bits > 0 && is_scored(&field.name));
        let fields = fields.map(|(index, field)| {
            let name = without_indices(&field.name).as_deref().unwrap_or(&field.name).to_owned();
            (Change::Wrong(name), Edit::Alter(index))
        });
        fields.chain([(Change::Repeat, Edit::Repeat), (Change::Drop, Edit::Drop)]).map(
            move |(change, edit)| {
                let mutation = Mutation { anf: apdu.anf, pdu: apdu.name().to_owned(), change, only: None };
                (mutation, Attempt { trial, edits: vec![(index, edit)] })
            },
        )
    })
}
