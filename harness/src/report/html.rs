//! `report.html`: one file that needs nothing beside it.
//!
//! Verdicts and failures are plain HTML, readable where scripts are blocked. Each purpose has one
//! entry and one trace, whatever its variants, which keeps the page light.

mod traces;
mod views;

use std::borrow::Cow;
use std::io;

use minijinja::{Environment, Value, context};

use super::overview::Overview;
use super::results::TestResult;
use super::{clauses, words};
use crate::judge::Verdict;
use crate::source::printable;
use traces::Traces;
use views::list;

const TEMPLATES: [(&str, &str); 5] = [
    ("report.html", include_str!("../../../reports/templates/report.html")),
    ("cause.html", include_str!("../../../reports/templates/cause.html")),
    ("purpose.html", include_str!("../../../reports/templates/purpose.html")),
    ("failure.html", include_str!("../../../reports/templates/failure.html")),
    ("record.html", include_str!("../../../reports/templates/record.html")),
];
const STYLE: &str = include_str!("../../../reports/templates/report.css");
const PRINT_STYLE: &str = include_str!("../../../reports/templates/print.css");
const SCRIPT: &str = include_str!("../../../reports/templates/report.js");
const TRACE_SCRIPT: &str = include_str!("../../../reports/templates/trace.js");

pub(super) fn render(overview: &Overview) -> io::Result<String> {
    let mut page = Page { environment: Environment::new(), traces: Traces::default() };
    page.environment.set_formatter(|out, state, value| {
        match value.as_str().filter(|_| !value.is_safe()).map(printable) {
            Some(Cow::Owned(text)) => minijinja::escape_formatter(out, state, &Value::from(text)),
            _ => minijinja::escape_formatter(out, state, value),
        }
    });
    for (name, source) in TEMPLATES {
        page.environment.add_template(name, source).map_err(io::Error::other)?;
    }
    page.whole(overview)
}

struct Page<'a> {
    environment: Environment<'static>,
    traces: Traces<'a>,
}

impl<'a> Page<'a> {
    fn whole(&mut self, overview: &Overview<'a>) -> io::Result<String> {
        let (results, headline) = (overview.results, overview.headline());
        let mut causes = Vec::new();
        for (cause, number) in overview.causes.iter().zip(1..) {
            let view = views::cause(cause, number);
            let card = self.part("cause.html", cause.lead, view.clone())?;
            causes.push(context! { view, card });
        }
        let mut folded: Vec<_> = overview.purposes.all.iter().collect();
        folded.sort_by_key(|one| (!one.gravest.needs_attention(), one.verdict() != Verdict::Fail));
        let mut purposes = Vec::new();
        for purpose in folded {
            purposes.push(self.part("purpose.html", purpose.gravest, views::purpose(purpose))?);
        }
        let states = overview.states();
        let page = context! {
            headline => headline.word,
            sentence => headline.sentence,
            tone => headline.tone.name(),
            extent => overview.extent(),
            variants => overview.variants(),
            ends => Vec::from(results.ends.clone().unwrap_or(["Tester".into(), "IUT".into()])),
            iut => results.iut.name.as_str(),
            version => results.particulars.iut_version.as_str(),
            caveats => words::caveats(results),
            totals => views::totals(&overview.purposes.totals()),
            causes, purposes,
            surprises => list(overview.surprises(), views::test),
            states => list(&states, |state| Value::from(state.label())),
            features => list(&overview.features, |feature| views::feature(feature, &states)),
            findings => views::groups(overview.further_findings()),
            warnings => views::groups(overview.warnings()),
            not_run => views::groups(overview.skipped(TestResult::lacked_something)),
            inapplicable => views::groups(overview.skipped(TestResult::is_inapplicable)),
            standards => list(clauses::matrix(&overview.purposes), views::standard),
            record => Value::from_safe_string(self.fill("record.html", views::record(results))?),
            traces => Value::from_safe_string(self.traces.json()?),
            style => Value::from_safe_string([STYLE, PRINT_STYLE].concat()),
            script => Value::from_safe_string([TRACE_SCRIPT, SCRIPT].concat()),
        };
        self.fill("report.html", page)
    }

    /// A part of the page that shows `test` with its failure and its trace.
    fn part(&mut self, template: &str, test: &'a TestResult, view: Value) -> io::Result<Value> {
        let outcome = &test.outcome;
        let failure =
            outcome.failure.as_ref().map(|one| self.fill("failure.html", views::failure(one, outcome)));
        let failure = failure.transpose()?.map(Value::from_safe_string);
        let part = context! { view, failure, test => views::test(test), trace => self.traces.add(outcome) };
        self.fill(template, part).map(Value::from_safe_string)
    }

    fn fill(&self, template: &str, values: Value) -> io::Result<String> {
        self.environment.get_template(template).and_then(|one| one.render(values)).map_err(io::Error::other)
    }
}
