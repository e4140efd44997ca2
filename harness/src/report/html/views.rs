//! The values that the templates show.

use indexmap::{IndexMap, IndexSet};
use minijinja::{Value, context};

use crate::judge::{Failure, Outcome, Verdict};
use crate::report::causes::Cause;
use crate::report::marks::Marked;
use crate::report::purposes::Folded;
use crate::report::results::{Results, TestResult, Totals};
use crate::report::standings::{Feature, State};
use crate::report::{clauses, words};

const ROWS_IN_A_TABLE: usize = 12;
/// Of one purpose's variants that have the same reason.
const MOST_VARIANTS: usize = 8;

pub(super) fn list<T>(items: impl IntoIterator<Item = T>, view: impl FnMut(T) -> Value) -> Value {
    Value::from(items.into_iter().map(view).collect::<Vec<_>>())
}

pub(super) fn totals(totals: &Totals) -> Value {
    list(totals.each(), |(verdict, count)| context! { verdict => verdict.name(), count })
}

pub(super) fn groups(groups: Vec<(String, Vec<&str>)>) -> Value {
    list(groups, |(text, ids)| context! { text, count => ids.len(), some => words::some_of(&ids) })
}

pub(super) fn cause(cause: &Cause, number: usize) -> Value {
    let requirements = list(cause.requirements.iter().enumerate(), |(index, one)| {
        let label = cause.blame_label(index);
        context! { label, id => one.id.as_str(), clause => one.clause.as_str(), text => one.text.as_str() }
    });
    context! {
        number, requirements,
        verdict => cause.verdict().name(),
        known => cause.is_known(),
        reason => cause.lead.outcome.reason.as_str(),
        lead => cause.lead.purpose_id(),
        totals => words::totals(&cause.totals()),
        others => cause.totals().sum() - 1,
        values => cause.with_values().map(|(label, text)| context! { label, text }),
        command => cause.command.clone(),
        symptoms => list(cause.symptoms(), |(text, ids)| context! { text, ids => list(ids, Value::from) }),
    }
}

pub(super) fn feature(feature: &Feature, states: &[State]) -> Value {
    let state = |state: &State| {
        let standings = list(feature.with(*state), |one| {
            let (id, text) = (one.requirement.id.as_str(), one.requirement.text.as_str());
            context! { id, text, why => one.why.as_str() }
        });
        context! { name => state.name(), label => state.label(), count => standings.len(), standings }
    };
    context! { name => feature.name, states => list(states, state) }
}

pub(super) fn standard(standard: clauses::Standard) -> Value {
    let row = |row: clauses::Row| context! { clause => row.clause, number => row.number, totals => totals(&row.totals) };
    let rows: Vec<_> = standard.rows.into_iter().map(row).collect();
    let tables = list(rows.chunks(ROWS_IN_A_TABLE), |rows| Value::from(rows.to_vec()));
    context! { name => standard.name, rows, tables }
}

/// What ISO/IEC 9646-5 asks a test report to put on record.
pub(super) fn record(results: &Results) -> Value {
    let pics = list(&results.pics, |(name, value)| {
        context! { name => name.as_str(), value => *value, wording => results.pics_wording.get(name).cloned() }
    });
    context! {
        pics,
        facts => list(words::facts(results), |(label, value)| context! { label, value }),
        editions => results.editions.clone(),
        laboratory => results.particulars.laboratory.as_str(),
        operator => results.particulars.operator.as_str(),
        mapping => list(&results.sip_mapping, |(what, how)| context! { what => what.as_str(), how => how.as_str() }),
        identities => list(&results.identities, |(name, value)| context! { name => name.as_str(), value => value.as_str() }),
    }
}

/// Its variants: the values that passed by dimension, and the other variants by their reason.
pub(super) fn purpose(purpose: &Folded) -> Value {
    let mut passed = IndexMap::<&str, IndexSet<&str>>::new();
    let mut others = IndexMap::<(Verdict, &str), Vec<String>>::new();
    for test in purpose.tests.iter().filter(|test| test.variant_of.is_some()) {
        if test.outcome.verdict == Verdict::Pass {
            for (name, value) in &test.values {
                passed.entry(name).or_default().insert(value);
            }
        } else {
            let alike = others.entry((test.outcome.verdict, test.signature())).or_default();
            alike.push(test.spelt_values().join(" "));
        }
    }
    let passed =
        passed.into_iter().map(|(name, values)| format!("{name} {}", Vec::from_iter(values).join(", ")));
    context! {
        id => purpose.id,
        variants => (purpose.tests.len() > 1).then(|| words::totals(&Totals::of(purpose.tests.iter().copied()))),
        passed => passed.collect::<Vec<_>>().join("; "),
        others => list(others, |((verdict, reason), values)| {
            context! { verdict => verdict.name(), reason, values => words::first_of(&values, MOST_VARIANTS) }
        }),
    }
}

pub(super) fn test(test: &TestResult) -> Value {
    let outcome = &test.outcome;
    context! {
        id => test.id.as_str(),
        purpose => test.purpose.as_str(),
        clauses => test.clauses.clone(),
        kind => test.kind.as_str(),
        verdict => outcome.verdict.name(),
        reason => outcome.reason.as_str(),
        basis => outcome.basis.name(),
        weak => words::weak_basis(test).is_some(),
        tags => words::tags(test),
        values => test.spelt_values().join(" "),
        duration => words::time(outcome.duration_us),
        runs => test.runs.as_ref().map(words::totals),
        response_times => test.response_times.as_ref().map(words::percentiles),
        breaches => test.further_breaches().map(words::breach).collect::<Vec<_>>(),
        warnings => outcome.warnings.iter().map(words::finding).collect::<Vec<_>>(),
    }
}

pub(super) fn failure(failure: &Failure, outcome: &Outcome) -> Value {
    let octets = Marked::of(outcome).map(|marked| {
        let row = |octets: &[&str]| {
            let is_wrong = |index| marked.wrong.get(index).is_some_and(|mask| *mask != 0);
            list(octets.iter().enumerate(), |(index, hex)| context! { hex => *hex, wrong => is_wrong(index) })
        };
        context! { expected => row(&marked.expected), actual => row(&marked.actual) }
    });
    context! {
        place => failure.place.as_str(),
        step => failure.step.trim(),
        hint => failure.hint.clone(),
        octets,
        mismatches => list(&failure.mismatches, |mismatch| context! {
            field => mismatch.field.as_str(),
            expected => mismatch.expected.as_str(),
            actual => mismatch.actual.as_str(),
            position => words::position(mismatch),
        }),
    }
}
