//! Gathers outcomes as they arrive, in memory that does not grow with the number of runs.

use std::collections::HashMap;

use hdrhistogram::Histogram;

use super::results::{Percentiles, Results, TestResult, Totals};
use crate::judge::Outcome;

pub(crate) struct Tally {
    results: Results,
    indexes: HashMap<String, usize>,
    runs: Vec<Runs>,
    repeat: u64,
    times: Times,
}

#[derive(Default)]
struct Runs {
    verdicts: Totals,
    times: Times,
}

/// What an outcome did to its test.
pub(crate) struct Added<'a> {
    pub test: &'a TestResult,
    /// The test's verdict is new, or worse than before.
    pub is_news: bool,
    /// Worth a line in the journal: news, or the count of runs has doubled.
    pub is_milestone: bool,
}

impl Tally {
    /// `planned` holds every test unreached; each is to run `repeat` times.
    pub fn new(planned: Results, repeat: u64) -> Self {
        let indexes = planned.tests.iter().map(|test| test.id.clone()).zip(0..).collect();
        let runs = planned.tests.iter().map(|_| Runs::default()).collect();
        Self { results: planned, indexes, runs, repeat, times: Times::default() }
    }

    pub fn add(&mut self, id: &str, outcome: Outcome) -> Added<'_> {
        let index = self.indexes[id];
        let (test, runs) = (&mut self.results.tests[index], &mut self.runs[index]);
        runs.verdicts.add(outcome.verdict);
        let count = runs.verdicts.sum();
        if self.repeat > 1 {
            runs.times.record(&outcome.response_times_us);
            self.times.record(&outcome.response_times_us);
        }
        let is_news = count == 1 || outcome.verdict.gravity() > test.outcome.verdict.gravity();
        let first_warning = outcome.verdict == test.outcome.verdict
            && test.outcome.warnings.is_empty()
            && !outcome.warnings.is_empty();
        if is_news || first_warning {
            test.outcome = outcome;
        }
        let is_milestone = is_news || first_warning || count.is_power_of_two();
        if is_milestone {
            runs.describe(test);
        }
        Added { test, is_news, is_milestone }
    }

    pub fn finish(mut self, duration_us: u64) -> Results {
        self.results.tests.iter_mut().zip(&self.runs).for_each(|(test, runs)| runs.describe(test));
        let cut_short = |runs: &Runs| runs.verdicts.skipped == 0 && runs.verdicts.sum() < self.repeat;
        Results {
            interrupted: self.runs.iter().any(cut_short),
            totals: Totals::of(&self.results.tests),
            requirements: Results::exercised_in(&self.results.tests),
            response_times: self.times.percentiles(),
            duration_us,
            ..self.results
        }
    }
}

impl Runs {
    fn describe(&self, test: &mut TestResult) {
        test.runs = Some(self.verdicts).filter(|verdicts| verdicts.sum() > 1);
        test.response_times = self.times.percentiles();
    }
}

/// Response times to two significant figures, and the longest exactly.
struct Times {
    histogram: Histogram<u64>,
    longest: u64,
}

impl Default for Times {
    fn default() -> Self {
        Self { histogram: Histogram::new(2).expect("two significant figures are allowed"), longest: 0 }
    }
}

impl Times {
    fn record(&mut self, times_us: &[u64]) {
        for &time in times_us {
            if self.histogram.record(time).is_err() {
                self.histogram.saturating_record(time);
            }
            self.longest = self.longest.max(time);
        }
    }

    fn percentiles(&self) -> Option<Percentiles> {
        let at = |quantile| self.histogram.value_at_quantile(quantile).min(self.longest);
        (!self.histogram.is_empty()).then(|| Percentiles {
            count: self.histogram.len(),
            p50_us: at(0.5),
            p90_us: at(0.9),
            p99_us: at(0.99),
            max_us: self.longest,
        })
    }
}
