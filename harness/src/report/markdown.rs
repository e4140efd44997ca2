//! `summary.md`: short enough for a CI job summary or a merge request.

use super::causes::Cause;
use super::overview::Overview;
use super::results::TestResult;
use super::{clauses, words};
use crate::source::printable;

/// GitHub refuses a job summary over 1 MiB.
const MOST_ROWS: usize = 200;
/// Further causes get a row each.
const MOST_IN_FULL: usize = 10;

pub(super) fn render(overview: &Overview) -> String {
    let (results, headline, totals) = (overview.results, overview.headline(), overview.purposes.totals());
    let sentences = format!("{} {}", headline.sentence, overview.extent());
    let mut page = format!("# ISI conformance: {}\n\n{}\n\n", headline.word, sentences.trim_end());
    let verdicts = totals.each().map(|(verdict, _)| verdict.name());
    page += &table(&verdicts, [totals.each().map(|(_, count)| count.to_string()).to_vec()]);
    page.extend(overview.variants().map(|variants| format!("- {variants}.\n")));
    page.extend(words::caveats(results).iter().map(|caveat| format!("- **{}**\n", escape(caveat))));

    let (first, rest) = overview.causes.split_at(overview.causes.len().min(MOST_IN_FULL));
    page.extend(first.iter().zip(1..).map(|(one, number)| cause(one, number)));
    let row = |test: &TestResult| vec![test.id.clone(), verdict(test), test.outcome.reason.clone()];
    let heads = ["Test", "Verdict", "Reason"];
    page += &section("Further causes", table(&heads, rest.iter().map(|cause| row(cause.lead))));
    page += &section("Not as the baseline says", table(&heads, overview.surprises().map(row)));
    page += &section("Requirements", by_feature(overview));

    let listed = |head, groups: Vec<(String, Vec<&str>)>| {
        table(&[head, "Purposes"], groups.into_iter().map(|(text, ids)| vec![text, words::some_of(&ids)]))
    };
    page += &section("Further findings", listed("Finding", overview.further_findings()));
    page += &section("Warnings", listed("Warning", overview.warnings()));
    page += &section("Not run", listed("Reason", overview.skipped(TestResult::lacked_something)));
    page += &section("Not applicable", listed("Reason", overview.skipped(TestResult::is_inapplicable)));
    let facts = words::facts(results).into_iter().map(|(label, value)| item(label, &value));
    page += &section("Test run", facts.collect());
    page + &section("By clause", by_clause(overview))
}

fn verdict(test: &TestResult) -> String {
    [vec![test.outcome.verdict.name().to_owned()], words::tags(test)].concat().join("; ")
}

fn item(label: &str, value: &str) -> String {
    format!("- {label}: {}\n", escape(value))
}

fn cause(cause: &Cause, number: usize) -> String {
    let lead = cause.lead;
    let mut text = format!("**{}**\n\n", escape(lead.outcome.reason.trim()));
    text += &item("shown by", &format!("{} ({}): {}", lead.id, verdict(lead), lead.purpose));
    text += &item("clause", &lead.clauses.join(", "));
    text.extend(cause.pdu().map(|pdu| item("PDU", &format!("{}, {}", pdu.title, pdu.hex))));
    text.extend(cause.facts().iter().map(|(label, value)| item(label, value)));
    // One line that starts with the program's name cannot close the fence.
    text.extend(cause.command.iter().map(|command| format!("\n```sh\n{}\n```\n", printable(command))));
    section(&format!("Cause {number}: {}", words::totals(&cause.totals())), text)
}

fn by_feature(overview: &Overview) -> String {
    let states = overview.states();
    let labels: Vec<_> = states.iter().map(|state| state.label()).collect();
    let heads: Vec<_> = ["Feature"].into_iter().chain(labels.iter().map(String::as_str)).collect();
    let rows = overview.features.iter().map(|feature| {
        let counts = states.iter().map(|state| feature.with(*state).count().to_string());
        [feature.name.to_owned()].into_iter().chain(counts).collect()
    });
    table(&heads, rows)
}

fn by_clause(overview: &Overview) -> String {
    let standards = clauses::matrix(&overview.purposes).into_iter().map(|standard| {
        let rows = standard.rows.iter().map(|row| vec![row.number.to_owned(), words::totals(&row.totals)]);
        let table = table(&["Clause", "Verdicts"], rows);
        // Inside the HTML of a summary a backslash escapes nothing.
        let name = minijinja::HtmlEscape(&printable(standard.name)).to_string();
        format!("<details><summary>{name}</summary>\n\n{table}</details>\n")
    });
    standards.collect()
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
