//! What went wrong in one test, in terms by which it can be likened to others.

use crate::judge::{EntryKind, Mismatch, RuleBreach, TraceEntry, Verdict};
use crate::report::results::TestResult;
use crate::wire::Finding;

pub(super) struct Clue<'a> {
    pub test: &'a TestResult,
    pub kind: Kind<'a>,
    /// What a rule says of the same fault.
    pub breach: Option<&'a RuleBreach>,
}

pub(super) enum Kind<'a> {
    /// A PDU is badly coded.
    Coding(&'a Finding),
    /// The first wrong field of a PDU.
    Value(&'a str, &'a Mismatch),
    /// A PDU came out of turn, or something did not happen. Another defect may well be behind it.
    Event { awaited: Vec<&'a str>, came: Option<String>, stimulus: &'a str },
    /// Only its words are known.
    Other,
}

impl<'a> Clue<'a> {
    pub fn of(test: &'a TestResult) -> Self {
        Self { test, kind: kind(test).unwrap_or(Kind::Other), breach: test.own_breach() }
    }

    /// Tests that share one of these have one cause.
    pub fn keys(&self) -> Vec<String> {
        let mut keys = match &self.kind {
            Kind::Coding(finding) => {
                let sources = [&finding.clause].into_iter().chain(&finding.field);
                sources.map(|source| format!("{source}: {}", without_numbers(&finding.message))).collect()
            }
            Kind::Value(pdu, Mismatch { field, expected, actual, .. }) => {
                vec![format!("{pdu} {field} is {actual}"), format!("{pdu} {field} is not {expected}")]
            }
            // An act that fails tells the least, so it joins only purposes of one group.
            Kind::Event { awaited, came: None, stimulus } if awaited.is_empty() => {
                let group = self.test.purpose_id().rsplit_once('/').unwrap_or_default().0;
                vec![format!("{} after {stimulus} in {group}", self.test.symptom())]
            }
            Kind::Event { stimulus, .. } => {
                self.gists().iter().map(|gist| format!("{gist} after {stimulus}")).collect()
            }
            Kind::Other => self.gists(),
        };
        if let Some(failure) = self.test.outcome.failure.as_ref().filter(|one| !one.place.is_empty()) {
            keys.extend(self.gists().iter().map(|gist| format!("{gist} at {}", failure.place)));
        }
        if let Some(RuleBreach { rule: Some(rule), finding, .. }) = self.breach {
            keys.push(format!("{rule} {}", finding.field.as_deref().unwrap_or_default()));
        }
        keys
    }

    /// What went wrong, whatever the values and the stimulus. It joins tests only where more speaks for that.
    pub fn gists(&self) -> Vec<String> {
        match &self.kind {
            Kind::Coding(_) => Vec::new(),
            Kind::Value(pdu, mismatch) => vec![format!("{pdu} {}", mismatch.field)],
            Kind::Other if self.test.outcome.failure.is_none() => vec![without_numbers(&self.test.symptom())],
            Kind::Other => vec![self.test.symptom()],
            Kind::Event { awaited, came: None, .. } if awaited.is_empty() => vec![self.test.symptom()],
            Kind::Event { awaited, came, .. } => {
                let missing = awaited.iter().take(1).map(|pdu| format!("no {pdu}"));
                missing.chain(came.iter().map(|pdu| format!("{pdu} came"))).collect()
            }
        }
    }

    /// Whether the IUT did the same in another test, be it unremarked.
    pub fn is_seen_in(&self, other: &TestResult) -> bool {
        let trace = &other.outcome.trace;
        let entries = trace.iter().enumerate();
        let mut received = entries.filter(|(_, entry)| entry.kind == EntryKind::Received && !entry.postamble);
        received.any(|(index, entry)| match &self.kind {
            Kind::Coding(finding) => entry.findings.iter().any(|one| {
                one.clause == finding.clause
                    && without_numbers(&one.message) == without_numbers(&finding.message)
            }),
            Kind::Value(pdu, wrong) => {
                entry.title == *pdu
                    && entry
                        .fields
                        .iter()
                        .any(|field| field.name == wrong.field && field.value == wrong.actual)
            }
            Kind::Event { came: Some(came), stimulus, .. } => {
                came.starts_with(&entry.title)
                    && *came == with_cause(entry)
                    && last_stimulus(&trace[..index]) == *stimulus
            }
            Kind::Event { .. } | Kind::Other => false,
        })
    }

    pub fn requirement(&self) -> Option<&'a str> {
        self.breach?.requirement.as_deref()
    }

    pub fn is_event(&self) -> bool {
        matches!(self.kind, Kind::Event { .. })
    }
}

fn kind(test: &TestResult) -> Option<Kind<'_>> {
    let outcome = &test.outcome;
    let failure = outcome.failure.as_ref().filter(|_| outcome.verdict != Verdict::Error)?;
    let entry = failure.entry.and_then(|index| outcome.trace.get(index));
    let mut findings = entry.iter().flat_map(|entry| &entry.findings);
    if let Some(finding) = findings.find(|finding| outcome.reason.contains(&finding.message)) {
        return Some(Kind::Coding(finding));
    }
    // With no step, the signature is the id of a rule.
    if failure.place.is_empty() {
        return None;
    }
    if let Some((entry, mismatch)) = entry.zip(failure.mismatches.first()) {
        return Some(Kind::Value(&entry.title, mismatch));
    }
    let awaited = failure.signature.split_once("expected ").and_then(|(_, rest)| rest.split_once(", but "));
    let awaited = awaited.into_iter().flat_map(|(pdus, _)| pdus.split(" or "));
    let awaited: Vec<_> = awaited.filter(|pdu| *pdu != "nothing").collect();
    // A rule that alone stops a purpose tells more than the PDU at which it was broken.
    if test.own_breach().is_some_and(|breach| outcome.reason.contains(&breach.finding.message)) {
        return None;
    }
    let is_about_an_act = failure.signature.contains("the upper tester");
    let before = match failure.entry.filter(|_| entry.is_some()) {
        Some(index) => index,
        None if is_about_an_act => {
            outcome.trace.iter().rposition(|entry| entry.kind == EntryKind::Act && !entry.postamble)?
        }
        None if awaited.is_empty() => return None,
        None => outcome.trace.len(),
    };
    Some(Kind::Event {
        awaited,
        came: entry.map(with_cause),
        stimulus: last_stimulus(&outcome.trace[..before]),
    })
}

/// The name of the last PDU that was sent, or of the last act.
fn last_stimulus(trace: &[TraceEntry]) -> &str {
    let stimulus = trace.iter().rev().filter(|entry| !entry.postamble).find_map(|entry| match entry.kind {
        EntryKind::Sent if !entry.hex.is_empty() => Some(entry.title.as_str()),
        EntryKind::Act => entry.title.split(' ').next(),
        _ => None,
    });
    stimulus.unwrap_or_default()
}

fn with_cause(entry: &TraceEntry) -> String {
    let is_cause = |name: &str| name.ends_with("cause") || name == "error" || name == "problem";
    let cause = entry.fields.iter().find(|field| is_cause(&field.name));
    format!("{} {}", entry.title, cause.map_or("", |field| &field.value))
}

/// Offsets, lengths and frame numbers differ between two sightings of one defect.
pub(in crate::report) fn without_numbers(text: &str) -> String {
    text.replace(|character: char| character.is_ascii_digit(), "")
}
