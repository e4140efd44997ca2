//! One test in `results.json`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::command::Command;
use super::symptom::IN_PREAMBLE;
use super::totals::{Percentiles, Totals};
use crate::judge::{Outcome, RuleBreach, Verdict};
use crate::suite::{Kind, Purpose, RULED_OUT};
use crate::wire::{Basis, Severity};

const NOT_REACHED: &str = "not run: the run ended first";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TestResult {
    pub id: String,
    #[serde(default)]
    pub purpose: String,
    pub clauses: Vec<String>,
    /// `normal` or `exceptional`.
    pub kind: String,
    /// Of a variant: the id of its purpose.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub variant_of: Option<String>,
    /// Of a variant: its value in each dimension in which it differs from its purpose.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub values: BTreeMap<String, String>,
    /// Those of its values with which alone it goes wrong too, if that was tried.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub breaking_values: BTreeMap<String, String>,
    /// Of a repeated purpose, the first of its worst runs.
    #[serde(flatten)]
    pub outcome: Outcome,
    /// How often each verdict came, if the purpose ran more than once.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub runs: Option<Totals>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub response_times: Option<Percentiles>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub baseline: Option<Standing>,
    /// A different verdict from an earlier run, which a merge replaced.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub replaces: Option<Verdict>,
    /// After a merge, that of its own run where it is not the whole's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub command: Option<Command>,
}

/// How a result stands against a baseline of known failures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Standing {
    Known,
    New,
    Changed,
    UnexpectedPass,
}

impl TestResult {
    /// A test of the kind `normal`.
    pub fn new(id: String, purpose: String, clauses: Vec<String>, outcome: Outcome) -> Self {
        let kind = "normal".into();
        Self {
            id,
            purpose,
            clauses,
            kind,
            variant_of: None,
            values: BTreeMap::new(),
            breaking_values: BTreeMap::new(),
            outcome,
            runs: None,
            response_times: None,
            baseline: None,
            replaces: None,
            command: None,
        }
    }

    pub fn of(purpose: &Purpose, outcome: Outcome) -> Self {
        let kind = match purpose.kind {
            Kind::Normal => "normal",
            Kind::Exceptional => "exceptional",
        };
        Self {
            kind: kind.into(),
            variant_of: purpose.variation.as_ref().map(|variation| variation.of.clone()),
            values: purpose.variation.iter().flat_map(|variation| variation.values.clone()).collect(),
            ..Self::new(purpose.id.clone(), purpose.text.clone(), purpose.clauses.clone(), outcome)
        }
    }

    /// What a test holds until it has run. It is an error, so that a cut run never looks complete.
    pub fn unreached(basis: Basis) -> Outcome {
        Outcome::not_run(Verdict::Error, NOT_REACHED, basis)
    }

    pub fn was_reached(&self) -> bool {
        self.outcome.verdict != Verdict::Error || self.outcome.reason != NOT_REACHED
    }

    /// Whether it failed, was inconclusive or met an error.
    pub fn went_wrong(&self) -> bool {
        !matches!(self.outcome.verdict, Verdict::Pass | Verdict::Skipped)
    }

    pub fn is_flaky(&self) -> bool {
        self.runs.is_some_and(|runs| runs.present().count() > 1)
    }

    /// Its reason, less what varies between runs.
    pub fn signature(&self) -> &str {
        let signature = self.outcome.failure.as_ref().map(|failure| failure.signature.as_str());
        signature.filter(|signature| !signature.is_empty()).unwrap_or(&self.outcome.reason)
    }

    /// Its signature, whether it was met in the preamble or in the test.
    pub fn symptom(&self) -> String {
        self.signature().replace(IN_PREAMBLE, "")
    }

    pub(super) fn stopped_in_preamble(&self) -> bool {
        self.signature().contains(IN_PREAMBLE)
    }

    /// The monitor's finding on the very fault that stopped it.
    pub(super) fn own_breach(&self) -> Option<&RuleBreach> {
        let Outcome { failure, breaches, reason, .. } = &self.outcome;
        let failure = failure.as_ref()?;
        let field = failure.mismatches.first().map(|mismatch| &mismatch.field);
        let is_same_fault = |breach: &&RuleBreach| {
            failure.entry.is_some() && breach.entry == failure.entry && breach.finding.field.as_ref() == field
        };
        let quoted = breaches.iter().find(|breach| reason.contains(&breach.finding.message));
        let proven =
            |breach: &&RuleBreach| breach.finding.severity == Severity::Error && breach.doubt.is_none();
        quoted.or_else(|| breaches.iter().filter(proven).find(is_same_fault))
    }

    /// The broken "shall"s that rules found, and its reason does not quote.
    pub(super) fn further_breaches(&self) -> impl Iterator<Item = &RuleBreach> {
        self.outcome.breaches.iter().filter(|RuleBreach { rule, finding, .. }| {
            rule.is_some()
                && finding.severity == Severity::Error
                && !self.outcome.reason.contains(&finding.message)
        })
    }

    pub(super) fn purpose_id(&self) -> &str {
        self.variant_of.as_ref().unwrap_or(&self.id)
    }

    pub(super) fn spelt_values(&self) -> Vec<String> {
        self.values.iter().map(|(name, value)| format!("{name}={value}")).collect()
    }

    /// Whether it was skipped for the PICS or the carrier, so that nothing is missing.
    pub(super) fn is_inapplicable(&self) -> bool {
        let reason = &self.outcome.reason;
        self.outcome.verdict == Verdict::Skipped
            && (reason.starts_with(RULED_OUT) || reason.contains(", and the carrier is "))
    }

    /// Whether it was skipped though it applies.
    pub(super) fn lacked_something(&self) -> bool {
        self.outcome.verdict == Verdict::Skipped && !self.is_inapplicable()
    }

    pub(super) fn is_known(&self) -> bool {
        self.baseline == Some(Standing::Known)
    }

    pub(super) fn outdates_baseline(&self) -> bool {
        matches!(self.baseline, Some(Standing::Changed | Standing::UnexpectedPass))
    }

    /// Whether a reader must look at it.
    pub(super) fn needs_attention(&self) -> bool {
        self.was_reached() && (self.went_wrong() || self.outdates_baseline())
    }

    pub(super) fn met_an_error(&self) -> bool {
        self.outcome.verdict == Verdict::Error || self.runs.is_some_and(|runs| runs.error > 0)
    }
}

impl Totals {
    pub(super) fn of<'a>(tests: impl IntoIterator<Item = &'a TestResult>) -> Self {
        let mut totals = Self::default();
        tests.into_iter().for_each(|test| totals.add(test.outcome.verdict));
        totals
    }
}
