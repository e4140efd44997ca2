//! Verdicts as they come, a JSON line each, so that they outlive a kill or a full disk.
//!
//! The first line is the results with every test unreached; each later line replaces one test.

use std::collections::HashMap;
use std::fs;
use std::io::{self, Read, Write};
use std::path::Path;

use serde::Serialize;

use super::results::{Results, TestResult};
use crate::source::Problem;

pub(crate) struct Journal(fs::File);

impl Journal {
    pub fn create(path: &Path, planned: &Results) -> io::Result<Self> {
        let mut journal = Self(fs::File::create(path)?);
        journal.append(planned)?;
        Ok(journal)
    }

    /// After an error the last line may be cut, so nothing more may be recorded.
    pub fn record(&mut self, test: &TestResult) -> io::Result<()> {
        self.append(test)
    }

    fn append(&mut self, value: &impl Serialize) -> io::Result<()> {
        let mut line = serde_json::to_vec(value)?;
        line.push(b'\n');
        self.0.write_all(&line)
    }
}

pub(super) fn recover(path: &Path, largest: u64) -> Result<Results, Problem> {
    let name = path.display().to_string();
    let mut octets = Vec::new();
    let read = fs::File::open(path).and_then(|file| file.take(largest + 1).read_to_end(&mut octets));
    if read.map_err(|error| Problem::new(format!("cannot read {name}: {error}")))? as u64 > largest {
        return Err(Problem::new(format!("{name} is over the limit of {} MiB", largest >> 20)));
    }
    // The last line may have been cut anywhere, even inside a character.
    let whole = octets.iter().rposition(|octet| *octet == b'\n').unwrap_or(0);
    let text = String::from_utf8_lossy(&octets[..whole]);
    let mut lines = text.lines();
    let mut results = Results::parse(&name, lines.next().unwrap_or_default())?;
    let indexes: HashMap<_, _> = results.tests.iter().map(|test| test.id.clone()).zip(0..).collect();
    for (line, number) in lines.zip(2..) {
        let damaged = |cause: String| Problem::new(format!("{name}: line {number} is damaged: {cause}"));
        let test: TestResult = serde_json::from_str(line).map_err(|error| damaged(error.to_string()))?;
        let index: usize =
            *indexes.get(&test.id).ok_or_else(|| damaged(format!("{} was not planned", test.id)))?;
        results.tests[index] = test;
    }
    results.interrupted = true;
    results.duration_us =
        results.tests.iter().fold(0, |sum, test| sum.saturating_add(test.outcome.duration_us));
    Ok(results)
}
