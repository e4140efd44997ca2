//! `results.json`: everything that a run found. Every other report is made from it.

use std::collections::BTreeMap;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::catalogue::Requirement;
use super::command::Command;
use super::editions;
use super::requirements::{Exercised, Exercises};
pub(crate) use super::test_result::{Standing, TestResult};
pub(crate) use super::totals::{Percentiles, Totals};
use crate::judge::Verdict;
use crate::source::Problem;
use crate::suite::Particulars;
use crate::wire::{Carrier, Edition, PduEdition};

const FORMAT: u32 = 1;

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
