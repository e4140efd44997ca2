//! Stuck fields, conditional faults and narrowed identities. They are listed from the layouts and the situations,
//! so one that the run never brings about survives.

use std::collections::BTreeSet;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::mutation::{Change, Mutation, is_scored};
use super::sightings::Sighting;
use super::situations::{Situation, Situations};
use super::tampering::{Attempt, Edit};
use super::trial::{Bench, Trial, in_parallel};
use crate::judge::Verdict;
use crate::suite::Purpose;
use crate::wire::{Decoded, Field, PduLayout, Value, is_within, without_indices};

/// As in a 16-bit variable, and without the top bit.
const NARROW_WIDTHS: [u32; 2] = [16, 23];

/// Each mutation, with the first purpose that catches it. Those that `is_settled` are not run.
/// Part of a suite answers only for the PDUs that it brings about.
pub(super) fn try_all<'a>(
    bench: &Bench<'a>,
    situations: &Situations,
    is_whole_suite: bool,
    is_settled: impl Fn(&Mutation) -> bool + Sync,
) -> Vec<(Mutation, Option<&'a Purpose>)> {
    let passes = || bench.trials.iter().filter(|trial| trial.outcome.verdict == Verdict::Pass);
    let sightings = || passes().flat_map(|trial| &trial.sent);
    let anfs: BTreeSet<_> = sightings().filter_map(|sighting| sighting.apdu.anf).collect();
    let sent: HashSet<_> =
        sightings().filter_map(|sighting| Some(sighting.apdu.pdu.as_ref()?.identity())).collect();
    let pdus = bench.setup.layouts.pdus().iter().filter(|pdu| {
        pdu.anf().is_some_and(|anf| anfs.contains(&anf))
            && pdu.edition().is_none_or(|edition| edition == bench.setup.layouts.edition())
            && (is_whole_suite || sent.contains(&pdu.identity()))
    });
    let subjects: Vec<_> = pdus.map(|pdu| Subject::new(pdu, passes())).collect();
    let targets: Vec<_> = subjects.iter().flat_map(|subject| subject.targets()).collect();
    in_parallel(&targets, |target| target.try_all(bench, situations, &is_settled))
        .into_iter()
        .flatten()
        .collect()
}

/// A PDU, and every time that the SwMI sent it.
struct Subject<'t, 'a> {
    pdu: &'a Arc<PduLayout>,
    /// In the order of the runs, each APDU with its index among those that were sent in the trial.
    trials: Vec<(&'t Trial<'a>, Vec<(usize, &'t Sighting)>)>,
}

/// One change to one PDU.
struct Target<'s, 't, 'a> {
    subject: &'s Subject<'t, 'a>,
    change: Change,
    /// Of an element that is left out.
    parts: Vec<&'static str>,
}

impl<'t, 'a> Subject<'t, 'a> {
    fn new(pdu: &'a Arc<PduLayout>, trials: impl Iterator<Item = &'t Trial<'a>>) -> Self {
        let is_own = |(_, sighting): &(usize, &Sighting)| {
            sighting.apdu.pdu.as_ref().is_some_and(|own| own.identity() == pdu.identity())
        };
        let mut trials: Vec<(_, Vec<_>)> =
            trials.map(|trial| (trial, trial.sent.iter().enumerate().filter(is_own).collect())).collect();
        trials.retain(|(_, sightings)| !sightings.is_empty());
        Self { pdu, trials }
    }

    /// Each different PDU that the SwMI made itself, and how often, in the order of first sending.
    fn forms(&self) -> Vec<(&'t Decoded, usize)> {
        let (mut forms, mut positions) = (Vec::new(), HashMap::default());
        for (_, sighting) in self.trials.iter().flat_map(|(_, all)| all).filter(|(_, one)| !one.is_relayed) {
            let position = *positions.entry(sighting.apdu.tetra()).or_insert(forms.len());
            forms.extend((position == forms.len()).then_some((&*sighting.apdu, 0)));
            forms[position].1 += 1;
        }
        forms
    }

    fn targets(&self) -> Vec<Target<'_, 't, 'a>> {
        let (survey, forms) = (self.pdu.survey(), self.forms());
        let mut changes = vec![(Change::Drop, Vec::new())];
        for name in survey.fields {
            let with_it = forms.iter().filter(|(form, _)| named(form, name).next().is_some());
            let times = |(_, count): &(_, usize)| *count;
            // To be there at all is a condition already, for a field that the PDU seldom has.
            let is_usual = 2 * with_it.map(times).sum::<usize>() >= forms.iter().map(times).sum();
            let wrong = is_usual.then(|| Change::Wrong(name.into()));
            let widths = NARROW_WIDTHS.iter().filter(|_| survey.identities.contains(&name));
            let narrowed = widths.map(|bits| Change::Narrowed(name.into(), *bits));
            let all = [Change::Stuck(name.into()), Change::Stale(name.into())]
                .into_iter()
                .chain(wrong)
                .chain(narrowed);
            changes.extend(all.map(|change| (change, Vec::new())));
        }
        changes.extend(survey.optional.into_iter().map(|parts| (Change::Missing(parts[0].into()), parts)));
        changes.retain(|(change, _)| change.field().is_none_or(is_scored));
        changes.into_iter().map(|(change, parts)| Target { subject: self, change, parts }).collect()
    }
}

impl<'t, 'a> Target<'_, 't, 'a> {
    fn try_all(
        &self,
        bench: &Bench,
        situations: &Situations,
        is_settled: impl Fn(&Mutation) -> bool,
    ) -> Vec<(Mutation, Option<&'a Purpose>)> {
        let pdu = self.subject.pdu;
        let cases: Vec<_> = match self.change {
            Change::Drop | Change::Wrong(_) => situations.of(pdu).map(Some).collect(),
            _ => vec![None],
        };
        // Most runs are in many situations at once.
        let mut known: HashMap<_, bool> = HashMap::default();
        let try_case = |case: Option<(usize, &Situation)>| {
            let only = case.map(|(_, situation)| situation.name.clone());
            let mutation =
                Mutation { anf: pdu.anf(), pdu: pdu.name().into(), change: self.change.clone(), only };
            if is_settled(&mutation) {
                return (mutation, None);
            }
            let caught = self.attempts(case.map(|(index, _)| index)).find(|attempt| {
                let apdus: Vec<_> = attempt.edits.iter().map(|(index, _)| *index).collect();
                *known
                    .entry((std::ptr::from_ref(attempt.trial), apdus))
                    .or_insert_with(|| attempt.is_caught(bench))
            });
            (mutation, caught.map(|attempt| attempt.trial.purpose))
        };
        cases.into_iter().map(try_case).collect()
    }

    /// The runs in which the fault changes something: for each purpose, that of the first personality in which it does.
    fn attempts(&self, situation: Option<usize>) -> impl Iterator<Item = Attempt<'t, 'a>> {
        let applies = move |sighting: &Sighting| {
            situation.map_or(!sighting.is_relayed, |index| sighting.situations.contains(&index))
        };
        let mut model = if let Change::Stuck(name) = &self.change { self.commonest(name) } else { None };
        let mut latest: Option<(&Trial, &Sighting)> = None;
        let mut tried = HashSet::default();
        self.subject.trials.iter().filter_map(move |(trial, sightings)| {
            let mut edits = Vec::new();
            for (index, sighting) in sightings.iter().filter(|(_, sighting)| applies(sighting)) {
                if let Change::Stale(name) = &self.change
                    && named(&sighting.apdu, name).next().is_some()
                {
                    match latest.replace((trial, sighting)) {
                        Some((run, _)) if run.variant.personality != trial.variant.personality => {
                            model = None
                        }
                        Some((run, last))
                            if !std::ptr::eq(run, *trial) || last.connection != sighting.connection =>
                        {
                            model = Some(&last.apdu);
                        }
                        _ => {}
                    }
                }
                edits.extend(self.edit(&sighting.apdu, model).map(|edit| (*index, edit)));
            }
            (!edits.is_empty() && tried.insert(std::ptr::from_ref(trial.purpose)))
                .then_some(Attempt { trial, edits })
        })
    }

    /// A PDU in which the field has its commonest value.
    fn commonest(&self, name: &str) -> Option<&'t Decoded> {
        let forms = self.subject.forms();
        let value = |form: &'t Decoded| named(form, name).next().map(|(_, field)| &field.value);
        let mut counts: HashMap<&Value, usize> = HashMap::default();
        for (form, count) in &forms {
            value(form).into_iter().for_each(|value| *counts.entry(value).or_default() += count);
        }
        let counted = forms.iter().rev().filter_map(|(form, _)| Some((*form, counts[value(form)?])));
        counted.max_by_key(|(_, count)| *count).map(|(form, _)| form)
    }

    /// `None` if the fault leaves this APDU as it is. A stuck or stale field has its value in `model`.
    fn edit(&self, apdu: &'t Decoded, model: Option<&'t Decoded>) -> Option<Edit<'t>> {
        let set = |name, new: &dyn Fn(&Value) -> Option<Value>| -> Vec<_> {
            let changed = |field: &Field| {
                Some((field.name.to_string(), Some(new(&field.value).filter(|new| *new != field.value)?)))
            };
            named(apdu, name).filter_map(|(_, field)| changed(field)).collect()
        };
        let values = match &self.change {
            Change::Drop => return Some(Edit::Drop),
            Change::Repeat => return Some(Edit::Repeat),
            Change::Wrong(name) => return named(apdu, name).next().map(|(index, _)| Edit::Alter(index)),
            Change::Stuck(name) | Change::Stale(name) => {
                let (_, field) = named(model?, name).next()?;
                set(name, &|_| Some(field.value.clone()))
            }
            Change::Narrowed(name, bits) => set(name, &|value| Some((value.number()? % (1 << bits)).into())),
            Change::Missing(_) => {
                let is_part = |name: &str| self.parts.iter().any(|part| is_within(name, part));
                let parts = apdu
                    .fields
                    .iter()
                    .filter(|field| without_indices(&field.name).is_some_and(|name| is_part(&name)));
                parts.map(|field| (field.name.to_string(), None)).collect()
            }
        };
        (!values.is_empty()).then(|| Edit::Set(values, model.unwrap_or(apdu)))
    }
}

/// The fields of this name, each with its index.
fn named<'d>(apdu: &'d Decoded, name: &str) -> impl Iterator<Item = (usize, &'d Field)> {
    let is_in_list = name.contains('[');
    apdu.fields.iter().enumerate().filter(move |(_, field)| {
        if is_in_list {
            without_indices(&field.name).is_some_and(|own| own == name)
        } else {
            field.name == name
        }
    })
}
