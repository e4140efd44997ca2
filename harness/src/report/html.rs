//! `report.html`: one file that needs nothing beside it.
//!
//! Verdicts and failures are plain HTML, readable where scripts are blocked. Traces travel as
//! compact JSON and are drawn when a test is opened, which keeps a page of 500 tests light.

use std::collections::HashMap;
use std::io;

use minijinja::{Environment, Value, context};
use serde::Serialize;

use super::marks::Marked;
use super::results::{Conclusion, Results, TestResult, Totals};
use super::{clauses, words};
use crate::judge::{EntryKind, Failure, Outcome, TraceEntry, Verdict};
use crate::source::printable;
use crate::wire::Severity;

const PAGE: &str = include_str!("../../../reports/templates/report.html");
const STYLE: &str = include_str!("../../../reports/templates/report.css");
const SCRIPT: &str = include_str!("../../../reports/templates/report.js");
const TRACE_SCRIPT: &str = include_str!("../../../reports/templates/trace.js");
const ROWS_IN_A_TABLE: usize = 12;

pub(super) fn render(results: &Results) -> io::Result<String> {
    let mut tests: Vec<_> = results.tests.iter().collect();
    tests.sort_by_key(|test| (!test.needs_attention(), test.outcome.verdict != Verdict::Fail));
    let (headline, sentence) = words::headline(results);
    let tone = match results.conclusion() {
        Conclusion::Well => "pass",
        Conclusion::Failed => "fail",
        Conclusion::Inconclusive => "inconclusive",
        Conclusion::Unable => "error",
    };
    let page = context! {
        headline, sentence, tone,
        ends => Vec::from(results.ends.clone().unwrap_or(["Tester".into(), "IUT".into()])),
        iut => results.iut.name.as_str(),
        facts => list(words::facts(results), |(label, value)| context! { label, value }),
        caveats => words::caveats(results),
        editions => results.editions.clone(),
        totals => totals(&results.totals),
        pics => list(&results.pics, |(name, value)| context! { name => name.as_str(), value => *value }),
        identities => list(&results.identities, |(name, value)| context! { name => name.as_str(), value => value.as_str() }),
        standards => list(clauses::matrix(&results.tests), standard),
        skipped => list(words::skipped(results), |(reason, ids)| context! { reason, count => ids.len() }),
        tests => list(&tests, |one| test(one)),
        traces => Value::from_safe_string(traces(&tests)?),
        style => Value::from_safe_string(STYLE.into()),
        script => Value::from_safe_string([TRACE_SCRIPT, SCRIPT].concat()),
    };
    let mut environment = Environment::new();
    environment.set_formatter(|out, state, value| {
        match value.as_str().filter(|_| !value.is_safe()).map(printable) {
            Some(std::borrow::Cow::Owned(text)) => {
                minijinja::escape_formatter(out, state, &Value::from(text))
            }
            _ => minijinja::escape_formatter(out, state, value),
        }
    });
    environment.render_named_str("report.html", PAGE, page).map_err(io::Error::other)
}

fn list<T>(items: impl IntoIterator<Item = T>, view: impl FnMut(T) -> Value) -> Value {
    Value::from(items.into_iter().map(view).collect::<Vec<_>>())
}

fn totals(totals: &Totals) -> Value {
    list(totals.each(), |(verdict, count)| context! { verdict => verdict.name(), count })
}

fn standard(standard: clauses::Standard) -> Value {
    let row = |row: clauses::Row| context! { clause => row.clause, number => row.number, totals => totals(&row.totals) };
    let rows: Vec<_> = standard.rows.into_iter().map(row).collect();
    let tables = list(rows.chunks(ROWS_IN_A_TABLE), |rows| Value::from(rows.to_vec()));
    context! { name => standard.name, rows, tables }
}

fn test(test: &TestResult) -> Value {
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
        attention => test.needs_attention(),
        duration => words::time(outcome.duration_us),
        runs => test.runs.as_ref().map(words::totals),
        response_times => test.response_times.as_ref().map(words::percentiles),
        warnings => outcome.warnings.iter().map(words::finding).collect::<Vec<_>>(),
        failure => outcome.failure.as_ref().map(|one| failure(one, outcome)),
    }
}

fn failure(failure: &Failure, outcome: &Outcome) -> Value {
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

/// What `trace.js` draws. Texts are stored once, and named by their index.
#[derive(Default, Serialize)]
struct Traces<'a> {
    texts: Vec<String>,
    /// For each distinct PDU, its fields as name, offset, bits and value, in one flat list.
    fields: Vec<Vec<usize>>,
    tests: Vec<Trace>,
    #[serde(skip)]
    text_indexes: HashMap<&'a str, usize>,
    #[serde(skip)]
    field_indexes: HashMap<Vec<usize>, usize>,
}

#[derive(Serialize)]
struct Trace {
    rungs: Vec<Rung>,
    /// The index of the rung at fault, and a mask of the wrong bits in each of its octets.
    fault: Option<usize>,
    wrong: Vec<u8>,
}

/// Time, kind, then peer, call, title, message and hex, then PDU start, fields, findings, postamble.
#[derive(Serialize)]
struct Rung(u64, EntryKind, [usize; 5], Option<usize>, usize, Vec<(Severity, String)>, bool);

impl<'a> Traces<'a> {
    fn text(&mut self, text: &'a str) -> usize {
        *self.text_indexes.entry(text).or_insert_with(|| {
            self.texts.push(printable(text).into_owned());
            self.texts.len() - 1
        })
    }

    fn rung(&mut self, entry: &'a TraceEntry) -> Rung {
        let texts =
            [&entry.peer, &entry.call, &entry.title, &entry.message, &entry.hex].map(|text| self.text(text));
        let fields = entry.fields.iter();
        let fields = fields
            .flat_map(|field| [self.text(&field.name), field.offset, field.bits, self.text(&field.value)]);
        let fields: Vec<_> = fields.collect();
        let fields = *self.field_indexes.entry(fields).or_insert_with_key(|fields| {
            self.fields.push(fields.clone());
            self.fields.len() - 1
        });
        let findings =
            entry.findings.iter().map(|one| (one.severity, printable(&words::finding(one)).into_owned()));
        Rung(entry.time_us, entry.kind, texts, entry.pdu_start, fields, findings.collect(), entry.postamble)
    }
}

fn traces(tests: &[&TestResult]) -> io::Result<String> {
    let mut traces = Traces::default();
    for TestResult { outcome, .. } in tests {
        let rungs = outcome.trace.iter().map(|entry| traces.rung(entry)).collect();
        let fault = outcome.failure.as_ref().and_then(|failure| failure.entry);
        let wrong = Marked::of(outcome).map(|marked| marked.wrong).unwrap_or_default();
        traces.tests.push(Trace { rungs, fault, wrong });
    }
    // Nothing in a script element may look like a tag or a comment.
    Ok(serde_json::to_string(&traces)?.replace('<', "\\u003c"))
}
