//! Results as text. It holds colour codes, which `anstream` drops where they are not wanted.

mod ending;

use anstyle::{AnsiColor, Style};

use super::marks::Marked;
use super::results::TestResult;
use super::words;
use crate::judge::{EntryKind, Failure, Verdict};
use crate::source::printable;
use crate::wire::Severity;
pub(crate) use ending::summary;

const BOLD: Style = Style::new().bold();
const WRONG: Style = AnsiColor::Red.on_default().bold();
const CAUTION: Style = AnsiColor::Yellow.on_default();

fn style(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => AnsiColor::Green.on_default(),
        Verdict::Fail => WRONG,
        Verdict::Inconclusive => CAUTION.bold(),
        Verdict::Skipped => AnsiColor::Cyan.on_default(),
        Verdict::Error => AnsiColor::Magenta.on_default().bold(),
    }
}

fn paint(style: Style, text: &str) -> String {
    format!("{style}{}{style:#}", printable(text))
}

fn row(label: &str, value: &str) -> String {
    format!("  {label:<9} {value}\n")
}

fn tags(test: &TestResult) -> String {
    words::tags(test).iter().map(|tag| format!(" {}", paint(CAUTION, &format!("[{tag}]")))).collect()
}

/// One line for a test that has just ended.
pub(crate) fn line(test: &TestResult) -> String {
    let verdict = test.outcome.verdict;
    let reason =
        if test.outcome.reason.is_empty() { String::new() } else { format!(": {}", test.outcome.reason) };
    let label = paint(style(verdict), &format!("{verdict:<12}"));
    format!("{label} {}{}{}\n", printable(&test.id), printable(&reason), tags(test))
}

/// All that is known of why a test did not pass, and its warnings.
pub(crate) fn details(test: &TestResult) -> String {
    let outcome = &test.outcome;
    let verdict = paint(style(outcome.verdict), &outcome.verdict.name().to_uppercase());
    let mut text = format!("{verdict} {}{}\n", paint(BOLD, &test.id), tags(test));
    let mut say = |label: &str, value: &str| {
        if !value.is_empty() {
            text += &row(label, value);
        }
    };
    say("purpose", &printable(&test.purpose));
    say("clause", &printable(&test.clauses.join(", ")));
    if !outcome.reason.is_empty() {
        say("reason", &paint(BOLD, &outcome.reason));
    }
    if let Some(failure) = &outcome.failure {
        say("step", &printable(format!("{}  {}", failure.place, failure.step.trim()).trim()));
        mismatches(failure).iter().for_each(|(label, value)| say(label, value));
        if let Some(marked) = Marked::of(outcome) {
            let errors = marked.entry.findings.iter().filter(|finding| finding.severity == Severity::Error);
            let unsaid = errors.filter(|finding| !outcome.reason.contains(&finding.message));
            unsaid.for_each(|finding| say("coding", &printable(&words::finding(finding))));
            octets(&marked).iter().for_each(|(label, value)| say(label, value));
        }
        say("hint", &printable(failure.hint.as_deref().unwrap_or_default()));
    }
    test.further_breaches().for_each(|breach| say("rule", &printable(&words::breach(breach))));
    outcome.warnings.iter().for_each(|warning| say("note", &paint(CAUTION, &words::finding(warning))));
    text
}

fn mismatches(failure: &Failure) -> Vec<(&'static str, String)> {
    let lines = failure.mismatches.iter().map(|mismatch| {
        let position =
            mismatch.offset.map(|_| format!(", at {}", words::position(mismatch))).unwrap_or_default();
        let (field, expected) = (printable(&mismatch.field), paint(style(Verdict::Pass), &mismatch.expected));
        ("field", format!("{field}: expected {expected}, got {}{position}", paint(WRONG, &mismatch.actual)))
    });
    lines.collect()
}

/// The APDU in rows, under the right one if there is one, with its wrong octets marked.
fn octets(marked: &Marked) -> Vec<(&'static str, String)> {
    const ROW: usize = 28;
    const MOST_ROWS: usize = 4;
    let length = marked.actual.len().max(marked.expected.len());
    let first_wrong = marked.wrong.iter().position(|mask| *mask != 0).unwrap_or(0);
    let first = if length > ROW * MOST_ROWS { first_wrong / ROW * ROW } else { 0 };
    let last = length.min(first + ROW * MOST_ROWS);
    let label = if marked.entry.kind == EntryKind::Sent { "sent" } else { "received" };
    let mut lines = Vec::new();
    for start in (first..last).step_by(ROW) {
        let row = |octets: &[&str], show: &dyn Fn(&str, bool) -> String| {
            let cells = octets.iter().enumerate().skip(start).take(ROW);
            let is_wrong = |index| marked.wrong.get(index).is_some_and(|mask| *mask != 0);
            let cells: Vec<_> = cells.map(|(index, octet)| show(octet, is_wrong(index))).collect();
            cells.join(" ").trim_end().to_owned()
        };
        let plain = |octet: &str| printable(octet).into_owned();
        lines.extend([
            ("expected", row(&marked.expected, &|octet, _| plain(octet))),
            (
                label,
                row(&marked.actual, &|octet, wrong| if wrong { paint(WRONG, octet) } else { plain(octet) }),
            ),
            ("", row(&marked.actual, &|_, wrong| if wrong { paint(WRONG, "^^") } else { "  ".into() })),
        ]);
    }
    if last - first < length {
        lines.push(("", format!("(octets {first}-{} of {length}; the reports hold them all)", last - 1)));
    }
    lines
}

/// [`details`] with no colour codes.
pub(crate) fn plain_details(test: &TestResult) -> String {
    anstream::adapter::strip_str(&details(test)).to_string()
}
