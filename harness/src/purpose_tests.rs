//! Offers each test purpose to `cargo test` and cargo-nextest as a test of its own.

use std::process::ExitCode;

use libtest_mimic::{Arguments, Failed, Trial};

use crate::judge::Verdict;
use crate::report::{TestResult, terminal};
use crate::runner::{self, Plan};
use crate::suite::{Iut, Selection, Setup};

/// The `main` of a test target: runs the built-in purposes against the built-in SwMI, or against
/// the profile or address in `ISITEST_IUT`.
pub fn test_purposes() -> ExitCode {
    let mut arguments = Arguments::from_args();
    let iut = std::env::var("ISITEST_IUT").ok().filter(|iut| !iut.is_empty());
    let setup = match Setup::load(&Selection { iut, ..Selection::default() }) {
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
    let trials = setup.suite.ids().map(|id| {
        let (own_setup, own_id) = (setup.clone(), id.to_owned());
        let trial = Trial::test(id, move || test(&own_setup, &own_id)).with_ignored_flag(true);
        // cargo-nextest starts a process for each test, so one that is filtered out by name is left uncompiled.
        let is_ignored = arguments.is_filtered_out(&trial) || is_skipped(&setup, id);
        trial.with_ignored_flag(is_ignored)
    });
    libtest_mimic::run(&arguments, trials.collect()).exit_code()
}

fn is_skipped(setup: &Setup, id: &str) -> bool {
    let purposes = setup.suite.purposes(|purpose| purpose.id() == id).unwrap_or_default();
    purposes.iter().any(|purpose| purpose.obstacle(&setup.profile, &setup.suite.items).is_some())
}

fn test(setup: &Setup, id: &str) -> Result<(), Failed> {
    let mut result = None;
    let plan = Plan { purposes: setup.suite.purposes(|purpose| purpose.id() == id)?, ..Plan::default() };
    runner::run(setup, &plan, |purpose, outcome| result = Some(TestResult::of(purpose, outcome)))?;
    match result.ok_or("the purpose did not run")? {
        test if test.outcome.verdict == Verdict::Pass => Ok(()),
        test => Err(terminal::plain_details(&test).into()),
    }
}
