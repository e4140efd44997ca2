//! What the judge concludes about one test purpose. These shapes are part of `results.json`.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::monitor::Breach;
pub(crate) use crate::monitor::Mismatch;
use crate::wire::{Basis, Decoded, Field, Finding, MASKED, spelt};

spelt! {
    Verdict {
        Pass = "pass",
        Skipped = "skipped",
        Inconclusive = "inconclusive",
        Fail = "fail",
        Error = "error",
    }
}

impl Verdict {
    /// A failure outranks an error, so that the tester's trouble never hides the IUT's.
    pub fn gravity(self) -> u8 {
        match self {
            Self::Skipped => 0,
            Self::Pass => 1,
            Self::Inconclusive => 2,
            Self::Error => 3,
            Self::Fail => 4,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub verdict: Verdict,
    /// One line; empty for a pass.
    pub reason: String,
    /// The weakest basis of the layouts that were used.
    pub basis: Basis,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<Failure>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<Finding>,
    /// What the monitor has found against the IUT, whatever the steps found.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub breaches: Vec<RuleBreach>,
    /// The requirements that the monitor saw met. A pass keeps them if it keeps its trace.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub held: Vec<Cow<'static, str>>,
    #[serde(default)]
    pub duration_us: u64,
    /// From each stimulus to the first PDU that was expected after it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub response_times_us: Vec<u64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub trace: Vec<TraceEntry>,
    #[serde(skip)]
    pub second_try: Option<SecondTry>,
}

/// Why a verdict stays open until the purpose has run again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SecondTry {
    /// A lost message could have brought it about.
    MustAgree,
    /// A stall spoilt this try.
    MayPass,
    /// This try does not count.
    Afresh,
}

impl Outcome {
    /// For a purpose that was never started.
    pub fn not_run(verdict: Verdict, reason: impl Into<String>, basis: Basis) -> Self {
        Self {
            verdict,
            reason: reason.into(),
            basis,
            failure: None,
            warnings: Vec::new(),
            breaches: Vec::new(),
            held: Vec::new(),
            duration_us: 0,
            response_times_us: Vec::new(),
            trace: Vec::new(),
            second_try: None,
        }
    }
}

/// Where a purpose stopped short of a pass, and why.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Failure {
    /// The step, as `file:line`.
    pub place: String,
    /// That step, written out with its values.
    pub step: String,
    /// The reason without what varies between runs (times, invoke ids), for a baseline to pin.
    pub signature: String,
    /// The index in the trace of the APDU at fault.
    pub entry: Option<usize>,
    pub mismatches: Vec<Mismatch>,
    /// The APDU that would have been right, in hex, where one can be named.
    pub expected_hex: Option<String>,
    /// What to check.
    pub hint: Option<String>,
    /// The requirement of the catalogue that the monitor finds broken there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub requirement: Option<String>,
}

/// A finding of the monitor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RuleBreach {
    /// None for a fault in coding.
    pub rule: Option<String>,
    pub requirement: Option<String>,
    #[serde(flatten)]
    pub finding: Finding,
    /// Its index in the trace.
    pub entry: Option<usize>,
    /// Why it proves nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub doubt: Option<String>,
    /// Whether it rests on an act, so that `check` cannot find it in a recording.
    #[serde(default)]
    pub needs_acts: bool,
}

impl RuleBreach {
    pub fn new(breach: &Breach, entry: Option<usize>) -> Self {
        let field = breach.mismatch.as_ref().map(|one| one.field.clone()).or(breach.finding.field.clone());
        Self {
            rule: breach.rule.as_ref().map(|(id, _)| id.clone()),
            requirement: breach.requirement.map(str::to_owned),
            finding: Finding { field, ..breach.finding.clone() },
            entry,
            doubt: breach.doubt.clone(),
            needs_acts: breach.needs_acts,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum EntryKind {
    Sent,
    Received,
    /// An act of the upper tester.
    Act,
    /// Something that the carrier or the judge remarked.
    #[default]
    Note,
}

/// One rung of the ladder: an APDU, a message without one, an act or a note.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct TraceEntry {
    pub time_us: u64,
    pub kind: EntryKind,
    /// The SwMI that the tester plays on this connection.
    pub peer: String,
    /// The purpose's name for the connection.
    pub call: String,
    /// The PDU's name, or the text of the act or note.
    pub title: String,
    /// The carrier's message.
    pub message: String,
    /// The whole APDU. Octets of a masked secret read `xx`.
    pub hex: String,
    /// Octets from the start of the APDU to the TETRA PDU.
    pub pdu_start: Option<usize>,
    pub fields: Vec<TraceField>,
    pub findings: Vec<Finding>,
    pub postamble: bool,
}

impl TraceEntry {
    /// This entry as that of an APDU, if there is one, and otherwise of a bare message.
    pub fn carrying(mut self, apdu: Option<&Decoded>, show_keys: bool) -> Self {
        let Some(apdu) = apdu else { return Self { title: "(no APDU)".to_owned(), ..self } };
        let field = |field: &Field| {
            let value = if field.secret && !show_keys { MASKED.to_owned() } else { apdu.show(field) };
            TraceField { name: field.name.to_string(), offset: field.offset, bits: field.bits, value }
        };
        self.findings.extend(apdu.findings.iter().cloned());
        self.fields = apdu.fields.iter().map(field).collect();
        Self { title: apdu.name().to_owned(), hex: apdu.hex(show_keys), pdu_start: apdu.pdu_start, ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct TraceField {
    pub name: String,
    pub offset: usize,
    pub bits: usize,
    /// By name and number: `hook (1)`.
    pub value: String,
}
