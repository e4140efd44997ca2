//! `results.json`: everything that a run found. Every other report is made from it.

use std::collections::BTreeMap;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::catalogue::Requirement;
use super::command::Command;
use super::editions;
use super::requirements::{Exercised, Exercises};
use super::symptom::IN_PREAMBLE;
use crate::judge::{Outcome, Verdict};
use crate::source::Problem;
use crate::suite::{Kind, Particulars, Purpose, RULED_OUT};
use crate::wire::{Basis, Carrier, Edition, PduEdition};

const FORMAT: u32 = 1;
const NOT_REACHED: &str = "not run: the run ended first";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Results {
    pub format: u32,
    /// `isitest` and its version.
    pub tool: String,
    /// RFC 3339, in UTC.
    pub started: String,
    pub duration_us: u64,
    pub iut: Iut,
    pub particulars: Particulars,
    /// The options that bear on verdicts, as they are typed: `--strict`.
    pub options: Vec<String>,
    /// What chose the purposes, as it was typed. Empty for a whole suite.
    pub selection: Vec<String>,
    /// What runs a test again as it was run here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub command: Option<Command>,
    pub suites_sha256: String,
    pub pics: BTreeMap<String, bool>,
    pub pics_wording: BTreeMap<String, String>,
    /// Which SIP message was taken to carry what.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub sip_mapping: Vec<(String, String)>,
    pub identities: BTreeMap<String, String>,
    /// The editions of the standards that the tests cite.
    pub editions: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shard: Option<Shard>,
    /// The run ended before it had done all that was asked.
    pub interrupted: bool,
    /// What else a reader must know: why the run ended early, say.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<String>,
    /// What ladder diagrams call the sender and the receiver of a `sent` PDU, if not "Tester" and "IUT".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ends: Option<[String; 2]>,
    pub totals: Totals,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub response_times: Option<Percentiles>,
    /// Those that the monitor put to the test.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub requirements: Vec<Exercised>,
    pub tests: Vec<TestResult>,
    /// All the requirements of the suites, whatever was chosen.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub catalogue: Vec<Requirement>,
}

/// What was tested.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Iut {
    pub name: String,
    /// How it was reached, or the capture that was read.
    pub link: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub carrier: Option<Carrier>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edition: Option<Edition>,
    #[serde(default)]
    pub pdu_edition: Option<PduEdition>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shard {
    /// From 1.
    pub index: usize,
    pub count: usize,
    /// The ids in all the shards, so that a merge can tell that none is missing.
    pub whole: Vec<String>,
}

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Totals {
    pub pass: u64,
    pub fail: u64,
    pub inconclusive: u64,
    pub skipped: u64,
    pub error: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Percentiles {
    pub count: u64,
    pub p50_us: u64,
    pub p90_us: u64,
    pub p99_us: u64,
    pub max_us: u64,
}

/// What the results come to, which is the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conclusion {
    Well,
    Failed,
    Unable,
    Inconclusive,
}

impl Results {
    /// Results with no tests yet, started now.
    pub fn new(iut: Iut) -> Self {
        Self {
            format: FORMAT,
            tool: concat!("isitest ", env!("CARGO_PKG_VERSION")).into(),
            started: humantime::format_rfc3339_seconds(SystemTime::now()).to_string(),
            iut,
            ..Self::default()
        }
    }

    /// `name` is what messages call the file.
    pub(super) fn parse(name: &str, json: &str) -> Result<Self, Problem> {
        #[derive(Deserialize)]
        struct Head {
            format: u32,
        }
        let foreign = |error| Problem::new(format!("{name} does not hold isitest results: {error}"));
        let Head { format } = serde_json::from_str(json).map_err(foreign)?;
        if format != FORMAT {
            let message = format!("{name} has format {format}, and this isitest reads format {FORMAT}");
            return Err(Problem::new(message).hint("upgrade isitest"));
        }
        serde_json::from_str(json).map_err(foreign)
    }

    /// Sets the tests, and with them the totals and the editions.
    pub fn with_tests(self, tests: Vec<TestResult>) -> Self {
        let editions = editions::cited_by(tests.iter().flat_map(|test| &test.clauses));
        Self { editions, totals: Totals::of(&tests), requirements: Self::exercised_in(&tests), tests, ..self }
    }

    pub(super) fn exercised_in(tests: &[TestResult]) -> Vec<Exercised> {
        let mut exercises = Exercises::default();
        for TestResult { outcome, .. } in tests {
            exercises.add(outcome.held.iter().cloned(), &outcome.breaches);
        }
        exercises.listed()
    }

    pub fn conclusion(&self) -> Conclusion {
        let counts = |verdict| {
            let unexcused = |test: &&TestResult| !test.is_known();
            self.tests.iter().filter(unexcused).any(|test| test.outcome.verdict == verdict)
        };
        let all_skipped = self.tests.iter().all(|test| test.outcome.verdict == Verdict::Skipped);
        if counts(Verdict::Fail) || self.tests.iter().any(TestResult::outdates_baseline) {
            Conclusion::Failed
        } else if self.interrupted || all_skipped || self.tests.iter().any(TestResult::met_an_error) {
            Conclusion::Unable
        } else if counts(Verdict::Inconclusive) {
            Conclusion::Inconclusive
        } else {
            Conclusion::Well
        }
    }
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

    fn met_an_error(&self) -> bool {
        self.outcome.verdict == Verdict::Error || self.runs.is_some_and(|runs| runs.error > 0)
    }
}

impl Totals {
    pub(super) fn of<'a>(tests: impl IntoIterator<Item = &'a TestResult>) -> Self {
        let mut totals = Self::default();
        tests.into_iter().for_each(|test| totals.add(test.outcome.verdict));
        totals
    }

    pub fn add(&mut self, verdict: Verdict) {
        *match verdict {
            Verdict::Pass => &mut self.pass,
            Verdict::Fail => &mut self.fail,
            Verdict::Inconclusive => &mut self.inconclusive,
            Verdict::Skipped => &mut self.skipped,
            Verdict::Error => &mut self.error,
        } += 1;
    }

    /// In the order in which reports show them.
    pub fn each(&self) -> [(Verdict, u64); 5] {
        [
            (Verdict::Pass, self.pass),
            (Verdict::Fail, self.fail),
            (Verdict::Inconclusive, self.inconclusive),
            (Verdict::Skipped, self.skipped),
            (Verdict::Error, self.error),
        ]
    }

    pub fn present(&self) -> impl Iterator<Item = (Verdict, u64)> + use<> {
        self.each().into_iter().filter(|(_, count)| *count > 0)
    }

    pub fn sum(&self) -> u64 {
        self.present().fold(0, |sum, (_, count)| sum.saturating_add(count))
    }
}
