//! The wording that every report shares.

use super::results::{Percentiles, Results, Standing, TestResult, Totals};
use crate::judge::{Mismatch, RuleBreach, Verdict};
use crate::wire::{Basis, Finding};

/// "1 purpose", "2 purposes".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub(super) fn totals(totals: &Totals) -> String {
    let parts: Vec<_> = totals.present().map(|(verdict, count)| format!("{count} {verdict}")).collect();
    parts.join(", ")
}

pub(super) fn time(microseconds: u64) -> String {
    match microseconds {
        0..1_000 => format!("{microseconds} µs"),
        1_000..1_000_000 => format!("{:.1} ms", microseconds as f64 / 1e3),
        _ => format!("{:.2} s", microseconds as f64 / 1e6),
    }
}

pub(super) fn percentiles(times: &Percentiles) -> String {
    let [p50, p90, p99, max] = [times.p50_us, times.p90_us, times.p99_us, times.max_us].map(time);
    format!("p50 {p50}, p90 {p90}, p99 {p99}, max {max} ({} measured)", times.count)
}

/// Where a field is, in bits from the start of the TETRA PDU.
pub(super) fn position(mismatch: &Mismatch) -> String {
    match (mismatch.offset, mismatch.bits) {
        (None, _) => String::new(),
        (Some(offset), 0 | 1) => format!("bit {offset}"),
        (Some(offset), bits) => format!("bits {offset}-{}", offset.saturating_add(bits - 1)),
    }
}

pub(super) fn finding(finding: &Finding) -> String {
    let offset = finding.offset.map(|offset| format!("bit {offset}"));
    let clause = Some(finding.clause.clone()).filter(|clause| !clause.is_empty());
    let sources: Vec<_> = offset.into_iter().chain(clause).collect();
    let sources = if sources.is_empty() { String::new() } else { format!(" ({})", sources.join("; ")) };
    format!("{}: {}{sources}", finding.severity, finding.message)
}

pub(super) fn breach(breach: &RuleBreach) -> String {
    let name = breach.requirement.as_ref().or(breach.rule.as_ref()).map_or("", String::as_str);
    let doubt = breach.doubt.as_ref().map(|doubt| format!("; not certain: {doubt}")).unwrap_or_default();
    format!("{name}: {}{doubt}", breach.finding.message)
}

/// What was tested, and how, as labels and values.
pub(super) fn facts(results: &Results) -> Vec<(&'static str, String)> {
    let (iut, particulars) = (&results.iut, &results.particulars);
    let facts = [
        ("Reference", particulars.reference.clone()),
        ("Laboratory", particulars.laboratory.clone()),
        ("Operator", particulars.operator.clone()),
        ("Client", particulars.client.clone()),
        ("IUT", iut.name.clone()),
        ("IUT version", particulars.iut_version.clone()),
        ("IUT address", particulars.iut_address.clone()),
        ("Link", iut.link.clone()),
        ("Carrier", iut.carrier.map(|carrier| carrier.name().to_uppercase()).unwrap_or_default()),
        ("APDU edition", iut.edition.map(|edition| edition.to_string()).unwrap_or_default()),
        ("PDU edition", iut.pdu_edition.map(|edition| edition.to_string()).unwrap_or_default()),
        ("Selection", results.selection.join(" ")),
        ("Options", results.options.join(" ")),
        ("Started", results.started.clone()),
        ("Duration", time(results.duration_us)),
        ("Response times", results.response_times.as_ref().map(percentiles).unwrap_or_default()),
        ("Tool", results.tool.clone()),
        ("Suites' SHA-256", results.suites_sha256.clone()),
    ];
    facts.into_iter().filter(|(_, value)| !value.is_empty()).collect()
}

/// What a reader must know before trusting the totals.
pub(super) fn caveats(results: &Results) -> Vec<String> {
    let number =
        |wanted: &dyn Fn(&TestResult) -> bool| results.tests.iter().filter(|test| wanted(test)).count();
    let mut caveats = Vec::new();
    if results.interrupted {
        caveats.push(match number(&|test| !test.was_reached()) {
            0 => "The run was interrupted before it had done all that was asked.".into(),
            some => format!(
                "The run was interrupted, with {} not run (counted under error).",
                count(some, "test")
            ),
        });
    }
    caveats.extend(results.remarks.iter().cloned());
    if let Some(shard) = &results.shard {
        caveats.push(format!("This is only shard {} of {}.", shard.index, shard.count));
    }
    let rests_on = |basis| number(&|test| weak_basis(test) == Some(basis));
    let stands = |standing| number(&|test| test.baseline == Some(standing));
    let counted = [
        (
            "Basis unconfirmed (from one independent encoder, not from a standard)",
            rests_on(Basis::Unconfirmed),
        ),
        ("Basis assumed (the tester's own choice, for want of a source)", rests_on(Basis::Assumed)),
        ("With warnings", number(&|test| !test.outcome.warnings.is_empty())),
        ("Flaky", number(&TestResult::is_flaky)),
        ("Replaced by a later run", number(&|test| test.replaces.is_some())),
        ("Known in the baseline", stands(Standing::Known)),
        ("Not in the baseline", stands(Standing::New)),
        ("Changed since the baseline", stands(Standing::Changed)),
        ("Passing, though the baseline lists a failure", stands(Standing::UnexpectedPass)),
    ];
    let present = counted.into_iter().filter(|(_, number)| *number > 0);
    caveats.extend(present.map(|(label, number)| format!("{label}: {}.", count(number, "test"))));
    caveats
}

/// The basis of a verdict that was reached on less than a standard.
pub(super) fn weak_basis(test: &TestResult) -> Option<Basis> {
    let judged = test.was_reached() && test.outcome.verdict != Verdict::Skipped;
    Some(test.outcome.basis).filter(|basis| judged && *basis != Basis::Standard)
}

/// Short remarks that go wherever a test's verdict does.
pub(super) fn tags(test: &TestResult) -> Vec<String> {
    let standing = test.baseline.map(|standing| match standing {
        Standing::Known => "known",
        Standing::New => "not in the baseline",
        Standing::Changed => "changed since the baseline",
        Standing::UnexpectedPass => "unexpected pass",
    });
    let warnings = test.outcome.warnings.len();
    let tags = [
        standing.map(str::to_owned),
        test.runs.filter(|_| test.is_flaky()).map(|runs| format!("flaky: {}", totals(&runs))),
        test.replaces.map(|earlier| format!("earlier run: {earlier}")),
        weak_basis(test).map(|basis| format!("basis {basis}")),
        (warnings > 0).then(|| count(warnings, "warning")),
    ];
    tags.into_iter().flatten().collect()
}

/// The first few names, and how many more there are.
pub(crate) fn some_of<S: AsRef<str>>(names: &[S]) -> String {
    first_of(names, 3)
}

pub(crate) fn first_of<S: AsRef<str>>(names: &[S], most: usize) -> String {
    let shown: Vec<_> = names.iter().take(most).map(AsRef::as_ref).collect();
    let more = if names.len() > most { format!(" and {} more", names.len() - most) } else { String::new() };
    shown.join(", ") + &more
}
