//! Counts of verdicts, and percentiles of times.

use serde::{Deserialize, Serialize};

use crate::judge::Verdict;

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

impl Totals {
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
