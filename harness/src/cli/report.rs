//! `isitest report`: merges, compares or recovers stored results.

use std::path::{Path, PathBuf};

use super::{Ending, Status, print};
use crate::report::baseline::Baseline;
use crate::report::merge::{Part, merge};
use crate::report::{self, Conclusion, Results, compare, terminal};
use crate::source::{Problem, Problems, printable};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Report folders, results.json files, or journals of runs that were killed. Several are merged
    #[arg(value_name = "RESULTS", default_value = "reports/latest")]
    inputs: Vec<PathBuf>,
    /// Write the reports to this folder
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Where results conflict, let the later one stand: for a run and its re-run
    #[arg(long)]
    last_wins: bool,
    /// List the verdicts that differ from these earlier results
    #[arg(long, value_name = "RESULTS", conflicts_with_all = ["report", "baseline", "write_baseline"])]
    compare: Option<PathBuf>,
    #[command(flatten)]
    baselines: BaselineArgs,
}

#[derive(clap::Args)]
pub(super) struct BaselineArgs {
    /// Excuse the known failures in this file; a new one, a changed reason or an unexpected pass fails
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Record what failed or was inconclusive in this file
    #[arg(long, value_name = "FILE")]
    write_baseline: Option<PathBuf>,
}

/// The baseline files, read before any traffic so that a bad one costs no run.
pub(super) struct Baselines {
    pub applied: Option<Baseline>,
    written: Option<(PathBuf, Baseline)>,
}

impl BaselineArgs {
    pub fn read(&self) -> Result<Baselines, Problem> {
        let existing =
            |path: &Path| if path.exists() { Baseline::read(path) } else { Ok(Baseline::default()) };
        let written = self.write_baseline.as_ref().map(|path| existing(path).map(|old| (path.clone(), old)));
        let applied = self.baseline.as_deref().map(Baseline::read);
        Ok(Baselines { applied: applied.transpose()?, written: written.transpose()? })
    }
}

impl Baselines {
    pub fn apply(&self, results: &mut Results) {
        if let Some(baseline) = &self.applied {
            baseline.apply(results);
        }
    }

    pub fn write(self, results: &Results) -> Result<(), Problem> {
        let Some((path, mut baseline)) = self.written else { return Ok(()) };
        if results.interrupted {
            return Err(Problem::new(format!("{} was not written: the run did not finish", path.display())));
        }
        baseline.update(results);
        baseline.write(&path)?;
        let entries = report::count(baseline.ids().count(), "known failure");
        print(&format!("Baseline: {} ({entries})\n", printable(&path.display().to_string())))
    }
}

impl From<Conclusion> for Status {
    fn from(conclusion: Conclusion) -> Self {
        match conclusion {
            Conclusion::Well => Self::Well,
            Conclusion::Failed => Self::Failed,
            Conclusion::Unable => Self::Unable,
            Conclusion::Inconclusive => Self::Inconclusive,
        }
    }
}

pub(super) fn run(args: Args) -> Ending {
    let baselines = args.baselines.read()?;
    let mut problems = Problems::default();
    let parts = args.inputs.iter().filter_map(|path| {
        Some(Part { name: path.display().to_string(), results: problems.note(report::read(path))? })
    });
    let parts: Vec<_> = parts.collect();
    let mut parts = problems.or(parts)?;
    if let Some(earlier) = &args.compare {
        // One shard may be compared with the same shard of another run.
        let later = if parts.len() == 1 { parts.remove(0).results } else { merge(parts, args.last_wins)? };
        return show_differences(&report::read(earlier)?, &later);
    }
    let mut results = match &parts[..] {
        // A killed shard must be recoverable alone. It still says that it is a shard, and never exits 0.
        [part] if part.results.interrupted => parts.remove(0).results,
        _ => merge(parts, args.last_wins)?,
    };
    baselines.apply(&mut results);
    print(&terminal::summary(&results))?;
    if let Some(folder) = &args.report {
        report::write(&results, folder)?;
        announce(folder)?;
    }
    baselines.write(&results)?;
    Ok(results.conclusion().into())
}

pub(super) fn announce(folder: &Path) -> Result<(), Problem> {
    print(&format!("Report: {}\n", printable(&folder.join("report.html").display().to_string())))
}

fn show_differences(earlier: &Results, later: &Results) -> Ending {
    let differences = compare::differences(earlier, later);
    print(&format!("{}{}\n", differences.concat(), report::count(differences.len(), "difference")))?;
    if !differences.is_empty() {
        return Ok(Status::Failed);
    }
    if later.interrupted || later.tests.is_empty() {
        return Err(Problem::new("the results are incomplete, so their likeness shows nothing").into());
    }
    Ok(Status::Well)
}
