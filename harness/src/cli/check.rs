//! `isitest check`

pub(super) mod reading;

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::Arc;

use self::reading::Options;
use super::{Ending, print};
use crate::capture::Input;
use crate::capture::check::{self, Checker, Gathered, Teller};
use crate::judge::Verdict;
use crate::monitor;
use crate::report::{self, Command, Iut, Requirement, Results, TestResult, count, requirements, terminal};
use crate::runner::{Replay, Replayed};
use crate::source::{Problem, Problems, complain, printable};
use crate::suite::{self, Kind, Purpose, Selection, Setup};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files or folders of pcap or pcapng, plain, gzip, zstd or lz4, read as one capture; `-` is standard input
    #[arg(required = true)]
    capture: Vec<PathBuf>,
    /// Judge the traffic by this test purpose instead of by the procedure rules
    #[arg(long, value_name = "TEST-ID")]
    expect: Vec<String>,
    /// A file or folder with your own rules, or with the purposes for --expect
    #[arg(long, value_name = "PATH")]
    suite: Vec<PathBuf>,
    /// Write results.json, junit.xml, summary.md and report.html here
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// List each requirement that the calls exercised, with how many held and broke it
    #[arg(long, conflicts_with = "expect")]
    requirements: bool,
    /// Print a line of JSON for each finding, and all else to standard error
    #[arg(long)]
    json: bool,
    /// Make a warning a failure
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    options: Options,
}

impl Args {
    /// Prints lines that are no finding.
    fn say(&self, text: &str) -> Result<(), Problem> {
        if !self.json {
            return print(text);
        }
        complain(text.trim_end());
        Ok(())
    }
}

pub(super) fn run(args: Args) -> Ending {
    let input = Input::open(&args.capture)?;
    if input.is_live {
        super::run::interrupt::raises(input.is_interrupted.clone(), "judging the open calls")?;
    }
    let mut results =
        Results::new(Iut { name: input.name.clone(), link: "capture".to_owned(), ..Iut::default() });
    results.command = Command::as_typed();
    results.options.extend(args.strict.then(|| "--strict".to_owned()));
    results.options.extend(args.options.waive.iter().map(|kind| format!("--waive {kind}")));
    let results = if args.expect.is_empty() {
        by_rules(&args, input, results)?
    } else {
        by_purposes(&args, input, results)?
    };
    if let Some(folder) = &args.report {
        report::write(&results, folder)?;
        if !args.json {
            super::report::announce(folder)?;
        }
    }
    Ok(results.conclusion().into())
}

fn by_rules(args: &Args, input: Input, mut results: Results) -> Result<Results, Problems> {
    let setup = args.options.iut.as_ref().map(|_| Setup::load(&args.options.selection())).transpose()?;
    let reader =
        setup.as_ref().map_or_else(|| args.options.reader(), |setup| Ok(args.options.reader_for(setup)))?;
    let rules = monitor::load(&reader.layouts, &suite::files(&args.suite)?)?;
    let (profile, shows_keys) = (setup.as_ref().map(|setup| &setup.profile), args.options.show_keys);
    let options = check::Options { strict: args.strict, traces: args.report.is_some(), shows_keys, profile };
    let mut checker = Checker::new(&reader.layouts, &rules, options);
    let mut gathered = Gathered::new(&reader.layouts, &rules, shows_keys);
    let (progress, mut teller) = (input.progress.clone(), Teller::new(args.json));
    let census = reader.read(input, |event| {
        if let Some(judged) = checker.event(event) {
            if judged.is_final {
                gathered.add(&judged);
            }
            if let Some(news) = teller.news(judged) {
                progress.suspend(|| print(&news))?;
            }
        }
        Ok(ControlFlow::Continue(()))
    })?;
    let mut remarks = vec![format!("The capture holds {}.", census.contents())];
    remarks.extend(checker.remarks());
    if census.is_incomplete() {
        remarks.push("Some of its signalling cannot be read, so no more than the rest can pass.".to_owned());
    }
    let exercised = gathered.requirements();
    if args.requirements {
        args.say(&requirements::table(&exercised))?;
    }
    remarks.push(requirements::summary(&exercised));
    remarks.push(format!(
        "{} with {}: {}.",
        count(census.calls, "call"),
        count(census.apdus, "APDU"),
        gathered.totals()
    ));
    args.say(&(remarks.join("\n") + "\n"))?;
    results.remarks = remarks.into_iter().chain(census.warnings()).collect();
    results.ends = Some(["Opener".to_owned(), "Acceptor".to_owned()]);
    if args.report.is_some() {
        results.catalogue = Requirement::exercised(&exercised, &suite::files(&args.suite)?);
    }
    Ok(Results { requirements: exercised, ..results.with_tests(gathered.into_tests(&census)) })
}

fn by_purposes(args: &Args, input: Input, mut results: Results) -> Result<Results, Problems> {
    let setup = Setup::load(&Selection {
        suites: args.suite.clone(),
        strict: args.strict,
        ..args.options.selection()
    })?;
    let mut purposes: Vec<Arc<Purpose>> = Vec::new();
    for id in &args.expect {
        let purpose = setup.suite.named(id)?;
        if purposes.iter().all(|other| other.id != purpose.id) {
            purposes.push(purpose);
        }
    }
    let (calls, census) = args.options.reader_for(&setup).read_whole(input)?;
    let replay = Replay::new(&setup, calls, &census);
    let mut tests = Vec::new();
    for purpose in &purposes {
        let Replayed { outcome, remarks } = replay.run(purpose);
        let mut test =
            TestResult::new(purpose.id.clone(), purpose.text.clone(), purpose.clauses.clone(), outcome);
        if purpose.kind == Kind::Exceptional {
            test.kind = "exceptional".to_owned();
        }
        let is_plain = test.outcome.verdict == Verdict::Pass && test.outcome.warnings.is_empty();
        print(&match (args.json, is_plain) {
            (true, _) => format!("{}\n", serde_json::json!(test)),
            (false, true) => terminal::line(&test),
            (false, false) => terminal::details(&test),
        })?;
        args.say(&remarks.iter().map(|remark| format!("  {}\n", printable(remark))).collect::<String>())?;
        tests.push(test);
    }
    results.remarks =
        [format!("The capture holds {}.", census.contents())].into_iter().chain(census.warnings()).collect();
    args.say(&format!("{}\n", printable(&results.remarks[0])))?;
    results.selection.clone_from(&args.expect);
    Ok(results.with_tests(tests))
}
