//! Offers each test purpose to `cargo test` and cargo-nextest as a test of its own.

use std::process::ExitCode;
use std::sync::Arc;

use libtest_mimic::{Arguments, Failed, Trial};

use crate::judge::Verdict;
use crate::report::{TestResult, terminal};
use crate::runner::{self, Plan};
use crate::suite::{self, Iut, Purpose, Selection, Setup};

/// The `main` of a test target: runs the built-in purposes against the built-in SwMI, or against
/// the profile or address in `ISITEST_IUT`.
pub fn test_purposes() -> ExitCode {
    let mut arguments = Arguments::from_args();
    let iut = std::env::var("ISITEST_IUT").ok().filter(|iut| !iut.is_empty());
    let selection = Selection { iut, ..Selection::default() };
    let only =
        arguments.filter.as_deref().filter(|_| arguments.exact).and_then(|id| load_near(id, &selection));
    let setup = match only.map_or_else(|| Setup::load(&selection), Ok) {
        Ok(setup) => setup,
        Err(problems) => {
            eprintln!("{problems}");
            return ExitCode::FAILURE;
        }
    };
    if setup.profile.iut == Iut::External {
        // The purposes would contend for the tester's port and the IUT's subscribers.
        arguments.test_threads = Some(1);
    }
    let trials = setup.suite.purposes.iter().map(|purpose| {
        let is_skipped = purpose.obstacle(&setup.profile, &setup.suite.items).is_some();
        let (setup, purpose) = (setup.clone(), purpose.clone());
        Trial::test(purpose.id.clone(), move || test(&setup, purpose)).with_ignored_flag(is_skipped)
    });
    libtest_mimic::run(&arguments, trials.collect()).exit_code()
}

/// cargo-nextest starts a process for each test, so load only the files that seem to hold it.
fn load_near(id: &str, selection: &Selection) -> Option<Setup> {
    let (group, _) = id.rsplit_once('/')?;
    let mut files = suite::builtin_files();
    files.retain(|file| file.text.contains(&format!("id: {group}/")));
    let setup = Setup::from_files(selection, Some(&files)).ok()?;
    setup.suite.purposes.iter().any(|purpose| purpose.id == id).then_some(setup)
}

fn test(setup: &Setup, purpose: Arc<Purpose>) -> Result<(), Failed> {
    let mut result = None;
    let plan = Plan { purposes: vec![purpose], ..Plan::default() };
    runner::run(setup, &plan, |purpose, outcome| result = Some(TestResult::of(purpose, outcome)))?;
    match result.ok_or("the purpose did not run")? {
        test if test.outcome.verdict == Verdict::Pass => Ok(()),
        test => Err(terminal::plain_details(&test).into()),
    }
}
