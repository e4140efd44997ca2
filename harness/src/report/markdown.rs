//! `summary.md`: short enough for a CI job summary or a merge request.

use super::results::{Results, TestResult};
use super::{clauses, words};
use crate::source::printable;

/// GitHub refuses a job summary over 1 MiB.
const MOST_ROWS: usize = 200;

pub(super) fn render(results: &Results) -> String {
    let (word, sentence) = words::headline(results);
    let mut page = format!("# ISI conformance: {word}\n\n{sentence}\n\n");
    let verdicts = results.totals.each().map(|(verdict, _)| verdict.name());
    page += &table(&verdicts, [results.totals.each().map(|(_, count)| count.to_string()).to_vec()]);
    for caveat in words::caveats(results) {
        page += &format!("- **{}**\n", escape(&caveat));
    }
    for (label, value) in words::facts(results) {
        page += &format!("- {label}: {}\n", escape(&value));
    }

    let noteworthy = |test: &&TestResult| test.needs_attention() || !test.outcome.warnings.is_empty();
    let rows = results.tests.iter().filter(noteworthy).map(|test| {
        let verdict = [test.outcome.verdict.name().to_owned()].into_iter().chain(words::tags(test));
        let warning = test.outcome.warnings.first().filter(|_| test.outcome.reason.is_empty());
        let reason = warning.map_or_else(|| test.outcome.reason.clone(), words::finding);
        vec![test.id.clone(), verdict.collect::<Vec<_>>().join("; "), test.clauses.join(", "), reason]
    });
    page += &section("To look at", table(&["Test", "Verdict", "Clause", "Reason"], rows));

    let skipped =
        words::skipped(results).into_iter().map(|(reason, ids)| vec![reason.into(), words::some_of(&ids)]);
    page += &section("Skipped", table(&["Reason", "Tests"], skipped));

    let standards = clauses::matrix(&results.tests).into_iter().map(|standard| {
        let rows = standard.rows.iter().map(|row| vec![row.number.to_owned(), words::totals(&row.totals)]);
        let table = table(&["Clause", "Verdicts"], rows);
        // Inside the HTML of a summary a backslash escapes nothing.
        let name = minijinja::HtmlEscape(&printable(standard.name)).to_string();
        format!("<details><summary>{name}</summary>\n\n{table}</details>\n")
    });
    page + &section("By clause", standards.collect())
}

fn section(title: &str, body: String) -> String {
    if body.is_empty() { body } else { format!("\n## {title}\n\n{body}") }
}

fn table(heads: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let rows: Vec<_> = rows.into_iter().collect();
    if rows.is_empty() {
        return String::new();
    }
    let mut table = format!("| {} |\n|{}\n", heads.join(" | "), "---|".repeat(heads.len()));
    for row in rows.iter().take(MOST_ROWS) {
        table += &format!("| {} |\n", row.iter().map(|cell| escape(cell)).collect::<Vec<_>>().join(" | "));
    }
    if rows.len() > MOST_ROWS {
        table += &format!("\n{} more are in report.html.\n", rows.len() - MOST_ROWS);
    }
    table + "\n"
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in printable(text).chars() {
        match character {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '$' | '@' | '!' => {
                escaped.extend(['\\', character])
            }
            _ => escaped.push(character),
        }
    }
    escaped
}
