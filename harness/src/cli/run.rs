//! `isitest run`

pub(super) mod choice;
mod filter;
pub(super) mod interrupt;
mod narrowing;
pub(super) mod progress;
pub(super) mod target;
pub(super) mod traffic;

use std::path::PathBuf;
use std::time::Instant;

use choice::{Choice, Chosen};
use progress::Progress;
use target::Target;
use traffic::Traffic;

use super::report::{BaselineArgs, announce};
use super::{Ending, Status, print, warn};
use crate::report::baseline::Baseline;
use crate::report::{self, Folder, Journal, Requirement, Results, Tally, TestResult, terminal};
use crate::runner::{self, Plan, Variant};
use crate::source::{Problem, Problems, complain};
use crate::suite::{Iut, Setup, UpperTester};

pub(super) const USUAL_FOLDER: &str = "reports/latest";

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    target: Target,
    /// Where to write the reports [default: reports/latest, or reports/latest/rerun with --rerun]
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Run each purpose so many times, and report flaky ones and response times
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    repeat: u32,
    /// Run up to so many purposes at once, on the profile's pool of subscribers
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..))]
    jobs: u16,
    #[command(flatten)]
    baselines: BaselineArgs,
    #[command(flatten)]
    choice: Choice,
}

pub(super) fn run(args: Args) -> Ending {
    let mut problems = Problems::default();
    let (setup, baselines) = (
        problems.note(Setup::load(&args.target.selection(&args.choice.suites))),
        problems.note(args.baselines.read()),
    );
    let (Some(setup), Some(baselines)) = (setup, baselines) else { return Err(problems) };
    warn(&setup.profile);
    let Plan { faults, personality, .. } = args.target.plan();
    let declared =
        Variant::named(faults.iter().map(String::as_str), personality.as_deref())?.declared(&setup.profile);
    let chosen = args.choice.choose(&setup.suite, Some(&declared))?;
    let mut planned = planned(&args, &setup, &chosen)?;
    planned.remarks.extend(baselines.applied.as_ref().and_then(|baseline| strays(baseline, &setup)));
    let plan = args.plan(chosen);

    interrupt::stops(&plan)?;
    let path = args.folder();
    let folder = Folder::open(&path)?;
    let further = Plan { stop: plan.stop.clone(), ..args.target.plan() };
    let mut results = execute(&setup, plan, planned, &folder, &mut problems);
    baselines.apply(&mut results);
    if args.repeat == 1 && !results.interrupted {
        narrowing::find_breaking_values(&setup, further, &mut results.tests);
    }

    // The reports come first: a terminal that has gone must not cost them.
    let published = problems.note(folder.publish(&results)).is_some();
    if problems.0.is_empty() || results.tests.iter().any(TestResult::was_reached) {
        problems.note(print(&terminal::summary(&results)));
        if published {
            problems.note(announce(&path));
        }
        problems.note(baselines.write(&results));
    }
    ending(&results, published, problems)
}

/// A failure that is in the reports outranks what else went wrong.
pub(super) fn ending(results: &Results, published: bool, problems: Problems) -> Ending {
    match Status::from(results.conclusion()) {
        Status::Failed if published && !problems.0.is_empty() => {
            complain(problems);
            Ok(Status::Failed)
        }
        status => problems.or(status),
    }
}

/// Runs the plan, keeping a journal and the traffic in `folder`. Whatever goes wrong, results come of it.
fn execute(
    setup: &Setup,
    mut plan: Plan,
    planned: Results,
    folder: &Folder,
    problems: &mut Problems,
) -> Results {
    let runs = plan.purposes.len() as u64 * plan.repeat;
    let mut progress =
        Progress::start(runs, setup.profile.upper_tester.as_ref().is_some_and(UpperTester::asks_a_person));
    let lose_journal = |progress: &mut Progress, error| {
        progress.say(&format!(
            "warning: cannot write the journal, so a kill would lose the verdicts from here on: {error}\n"
        ));
    };
    let mut journal =
        Journal::create(&folder.journal(), &planned).map_err(|error| lose_journal(&mut progress, error)).ok();
    let traffic = Traffic::create(&folder.traffic());
    plan.tap = traffic.as_ref().ok().map(Traffic::tap);

    let mut tally = Tally::new(planned, plan.repeat);
    let started = Instant::now();
    let ran = runner::run(setup, &plan, |purpose, outcome| {
        let added = tally.add(&purpose.id, outcome);
        if let Some(Err(error)) =
            journal.as_mut().filter(|_| added.is_milestone).map(|one| one.record(added.test))
        {
            lose_journal(&mut progress, error);
            journal = None;
        }
        progress.show(added.test, added.is_news);
    });
    let mut results = tally.finish(started.elapsed().as_micros() as u64);
    if let Err(cause) = &ran {
        results.interrupted = true;
        results
            .remarks
            .extend(cause.0.iter().map(|problem| format!("The run ended on an error: {}.", problem.message)));
    }
    problems.note(ran);
    results.remarks.extend(Traffic::close(traffic, folder, problems));
    results
}

/// The results before anything has run.
fn planned(args: &Args, setup: &Setup, chosen: &Chosen) -> Result<Results, Problem> {
    let tests =
        chosen.purposes.iter().map(|purpose| TestResult::of(purpose, TestResult::unreached(purpose.basis)));
    let is_virtual_soak = args.repeat > 1 && setup.profile.iut == Iut::Memory;
    let options = [
        (args.repeat > 1).then(|| format!("--repeat {}", args.repeat)),
        (args.jobs > 1).then(|| format!("--jobs {}", args.jobs)),
    ];
    let mut results = Results {
        selection: args.choice.words(),
        shard: chosen.shard.clone(),
        ..args.target.results(setup, options.into_iter().flatten())?
    };
    results
        .remarks
        .extend(is_virtual_soak.then(|| "Response times are virtual; --carrier gives real ones.".into()));
    results.command = Some(args.target.command(&args.choice.suites, &results.options));
    match Requirement::all_in(&setup.suite.documents) {
        Ok(catalogue) => results.catalogue = catalogue,
        Err(_) => results.remarks.push("The catalogue cannot be read; `isitest lint` says why.".into()),
    }
    results.remarks.extend(chosen.remark());
    Ok(results.with_tests(tests.collect()))
}

/// A remark on baseline entries that can never apply.
fn strays(baseline: &Baseline, setup: &Setup) -> Option<String> {
    let is_stray = |id: &&str| setup.suite.split_id(id).is_none();
    let strays: Vec<_> = baseline.ids().filter(is_stray).collect();
    (!strays.is_empty())
        .then(|| format!("The baseline lists what the suites do not hold: {}.", report::some_of(&strays)))
}

impl Args {
    fn plan(&self, chosen: Chosen) -> Plan {
        Plan {
            purposes: chosen.purposes,
            repeat: self.repeat.into(),
            jobs: self.jobs.into(),
            ..self.target.plan()
        }
    }

    /// A re-run holds only some tests, so by default it leaves the whole run's reports be.
    fn folder(&self) -> PathBuf {
        let usual = PathBuf::from(USUAL_FOLDER);
        self.report.clone().unwrap_or(if self.choice.rerun.is_some() { usual.join("rerun") } else { usual })
    }
}
