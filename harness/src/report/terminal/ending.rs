//! What ends a run on the terminal. The end stays in view, so the causes and the headline come last.

use super::{BOLD, CAUTION, details, line, paint, row, style};
use crate::report::causes::Cause;
use crate::report::overview::Overview;
use crate::report::results::{Results, TestResult, Totals};
use crate::report::{clauses, words};
use crate::source::printable;

/// Further causes get a line each.
const MOST_IN_FULL: usize = 8;
const MOST_LINES: usize = 40;
const MOST_REASONS: usize = 6;

pub(crate) fn summary(results: &Results) -> String {
    let overview = Overview::of(results);
    let mut parts = vec![
        if overview.features.is_empty() { by_clause(&overview) } else { by_feature(&overview) },
        section("Skipped", skipped(&overview)),
        section("Runs and response times", response_times(results)),
        section("Further findings", listed(overview.further_findings())),
        section("Warnings", listed(overview.warnings())),
        section("Not as the baseline says", capped(overview.surprises().map(line).collect(), MOST_LINES)),
    ];
    let in_full = overview.causes.iter().take(MOST_IN_FULL).take_while(|cause| !cause.is_known()).count();
    let (first, rest) = overview.causes.split_at(in_full);
    parts.extend(first.iter().zip(1..).map(|(one, number)| cause(one, number, overview.causes.len())));
    let lines = rest.iter().map(|cause| line(cause.lead)).collect();
    parts
        .push(section(if first.is_empty() { "Causes" } else { "Further causes" }, capped(lines, MOST_LINES)));
    parts.push(headline(&overview));
    parts.iter().filter(|part| !part.is_empty()).map(|part| format!("\n{part}")).collect()
}

fn cause(cause: &Cause, number: usize, of: usize) -> String {
    let title = paint(BOLD, &format!("Cause {number} of {of}"));
    let mut text = format!("{title}: {}\n{}", totals(&cause.totals()), details(cause.lead));
    let facts = cause.facts().into_iter().chain(cause.command.clone().map(|command| ("repeat", command)));
    text.extend(facts.map(|(label, value)| row(label, &printable(&value))));
    text
}

fn totals(totals: &Totals) -> String {
    let painted = |(verdict, count)| paint(style(verdict), &format!("{count} {verdict}"));
    totals.present().map(painted).collect::<Vec<_>>().join(", ")
}

fn by_feature(overview: &Overview) -> String {
    let (states, mut lines) = (overview.states(), String::new());
    for feature in &overview.features {
        let counts = states.iter().map(|state| (feature.with(*state).count(), state.label()));
        let counts: Vec<_> =
            counts.filter(|one| one.0 > 0).map(|(n, label)| format!("{n} {label}")).collect();
        lines += &format!("  {:<24} {}\n", printable(feature.name), counts.join(", "));
    }
    section("Requirements", lines)
}

fn by_clause(overview: &Overview) -> String {
    let mut text = String::new();
    for standard in clauses::matrix(&overview.purposes) {
        text += &format!("{}\n", paint(BOLD, standard.name));
        for row in &standard.rows {
            text += &format!("  {:<16} {}\n", printable(row.number), totals(&row.totals));
        }
    }
    text
}

fn skipped(overview: &Overview) -> String {
    // No PICS suits every purpose, so these skips ask for nothing, and would bury those that do.
    let mut inapplicable = overview.skipped(TestResult::is_inapplicable);
    if inapplicable.len() > 1 {
        let ids: indexmap::IndexSet<_> = inapplicable.into_iter().flat_map(|(_, ids)| ids).collect();
        let reason = "the PICS or the carrier rules them out; the reports say why";
        inapplicable = vec![(reason.to_owned(), Vec::from_iter(ids))];
    }
    listed(overview.skipped(TestResult::lacked_something)) + &listed(inapplicable)
}

fn listed(groups: Vec<(String, Vec<&str>)>) -> String {
    let entry = |(text, ids): (String, Vec<_>)| {
        format!("  {}\n      {}\n", printable(&text), printable(&words::some_of(&ids)))
    };
    capped(groups.into_iter().map(entry).collect(), MOST_REASONS)
}

fn capped(entries: Vec<String>, most: usize) -> String {
    match entries.len().checked_sub(most) {
        Some(more @ 1..) => format!("{}  and {more} more in the reports\n", entries[..most].concat()),
        _ => entries.concat(),
    }
}

fn response_times(results: &Results) -> String {
    let repeated = results.tests.iter().filter_map(|test| Some((test, test.runs?, test.response_times?)));
    let lines = repeated.map(|(test, runs, times)| {
        format!("  {}  {}; {}\n", printable(&test.id), totals(&runs), words::percentiles(&times))
    });
    capped(lines.collect(), MOST_LINES)
}

fn section(title: &str, body: String) -> String {
    if body.is_empty() { body } else { format!("{}\n{body}", paint(BOLD, title)) }
}

fn headline(overview: &Overview) -> String {
    let (results, headline) = (overview.results, overview.headline());
    let caveats = words::caveats(results).into_iter().chain([overview.extent()]);
    let mut text: String =
        caveats.filter(|one| !one.is_empty()).map(|one| paint(CAUTION, &one) + "\n").collect();
    if let Some(times) = &results.response_times {
        text += &format!("Response times: {}\n", words::percentiles(times));
    }
    let word = paint(style(headline.tone).bold(), headline.word);
    let totals =
        if results.tests.is_empty() { "no tests".into() } else { totals(&overview.purposes.totals()) };
    let causes = Some(overview.causes.len()).filter(|number| *number > 0);
    let notes = causes.map(|number| words::count(number, "cause")).into_iter().chain(overview.variants());
    let notes: String = notes.map(|note| format!("; {note}")).collect();
    let (time, iut) = (words::time(results.duration_us), printable(&results.iut.name));
    text + &format!("{word}: {totals} in {time} ({iut}){notes}\n")
}
