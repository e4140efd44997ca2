//! `isitest run`

pub(super) mod choice;
mod interrupt;
mod progress;
mod traffic;

use std::path::PathBuf;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use choice::{Choice, Chosen};
use progress::Progress;
use traffic::Traffic;

use super::report::{BaselineArgs, announce};
use super::{Ending, Status, print};
use crate::report::baseline::Baseline;
use crate::report::{self, Folder, Journal, Results, Tally, TestResult, terminal};
use crate::runner::{self, Plan, Variant};
use crate::source::{Problem, Problems, complain};
use crate::suite::{IdentityKind, Iut, Selection, Setup, UpperTester};
use crate::wire::Carrier;

const USUAL_FOLDER: &str = "reports/latest";

#[derive(clap::Args)]
pub(super) struct Args {
    /// What to test: a profile, sip:HOST:PORT or pss1:HOST:PORT [default: the built-in SwMI]
    #[arg(long, value_name = "PROFILE|ADDRESS")]
    iut: Option<String>,
    /// The carrier. With it, the built-in SwMI is tested through the real stack on loopback
    #[arg(long, value_name = "sip|pss1")]
    carrier: Option<Carrier>,
    /// Where to write the reports [default: reports/latest, or reports/latest/rerun with --rerun]
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// How long to wait for a PDU that must come [default: the profile's, or 5s]
    #[arg(long, value_name = "TIME", value_parser = parse_time)]
    timeout: Option<Duration>,
    /// Stretch all waiting for a slow IUT, but never the standard's timers
    #[arg(long, value_name = "FACTOR")]
    slow_factor: Option<f64>,
    /// Fail on a broken "should" too
    #[arg(long)]
    strict: bool,
    /// Run the purposes that rest on an assumed layout or procedure
    #[arg(long)]
    allow_assumed: bool,
    /// Show keys and other secrets in the reports
    #[arg(long)]
    show_keys: bool,
    /// Run each purpose so many times, and report flaky ones and response times
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    repeat: u32,
    /// Run up to so many purposes at once, on the profile's pool of subscribers
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..))]
    jobs: u16,
    /// Seed this fault in the built-in SwMI; `isitest swmi --list` names them. May be repeated
    #[arg(long = "fault", value_name = "NAME")]
    faults: Vec<String>,
    /// Give the built-in SwMI this lawful but unusual behaviour
    #[arg(long, value_name = "NAME")]
    personality: Option<String>,
    #[command(flatten)]
    baselines: BaselineArgs,
    #[command(flatten)]
    choice: Choice,
}

fn parse_time(text: &str) -> Result<Duration, &'static str> {
    humantime::parse_duration(&text.to_lowercase()).map_err(|_| "write it like 500ms or 5s")
}

pub(super) fn run(args: Args) -> Ending {
    let mut problems = Problems::default();
    let (setup, baselines) =
        (problems.note(Setup::load(&args.selection())), problems.note(args.baselines.read()));
    let (Some(setup), Some(baselines)) = (setup, baselines) else { return Err(problems) };
    let chosen = args.choice.choose(&setup.suite)?;
    let mut planned = planned(&args, &setup, &chosen)?;
    planned.remarks.extend(baselines.applied.as_ref().and_then(|baseline| strays(baseline, &setup)));
    let plan = args.plan(chosen);

    let stop = plan.stop.clone();
    interrupt::watch(move || stop.store(true, Ordering::Relaxed))
        .map_err(|error| Problem::new(format!("cannot watch for Ctrl-C: {error}")))?;
    let path = args.folder();
    let folder = Folder::open(&path)?;
    let mut results = execute(&setup, plan, planned, &folder, &mut problems);
    baselines.apply(&mut results);

    // The reports come first: a terminal that has gone must not cost them.
    let published = problems.note(folder.publish(&results)).is_some();
    if problems.0.is_empty() || results.tests.iter().any(TestResult::was_reached) {
        problems.note(print(&terminal::summary(&results)));
        if published {
            problems.note(announce(&path));
        }
        problems.note(baselines.write(&results));
    }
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
    let mut progress = Progress::start(runs, setup.profile.upper_tester == Some(UpperTester::Prompt));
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
    match traffic.and_then(Traffic::finish) {
        Ok(remark) => results.remarks.extend(remark),
        Err(error) => {
            folder.drop_traffic();
            problems.push(Problem::new(format!("cannot record traffic.pcapng: {error}")));
        }
    }
    results
}

/// The results before anything has run.
fn planned(args: &Args, setup: &Setup, chosen: &Chosen) -> Result<Results, Problem> {
    let variant = Variant::named(args.faults.iter().map(String::as_str), args.personality.as_deref())?;
    let profile = &variant.declared(&setup.profile);
    let link = match profile.iut {
        Iut::Memory => "in memory, on virtual time".into(),
        Iut::Loopback => "on loopback".into(),
        Iut::External => profile.target.clone().unwrap_or_default(),
    };
    let iut = report::Iut {
        name: profile.name.clone(),
        link,
        carrier: Some(profile.carrier),
        edition: Some(profile.edition),
        pdu_edition: Some(profile.edition_of_pdus()),
    };
    let identities = profile.identities.iter().map(|(name, value)| {
        (name.clone(), show_identity(setup.suite.items.identities.get(name).map(|item| item.kind), value))
    });
    let tests =
        chosen.purposes.iter().map(|purpose| TestResult::of(purpose, TestResult::unreached(purpose.basis)));
    let is_virtual_soak = args.repeat > 1 && profile.iut == Iut::Memory;
    let confirmed = Vec::from_iter(setup.layouts.subjects.confirmed.iter().map(String::as_str)).join(", ");
    let remarks = [
        is_virtual_soak.then(|| "Response times are virtual; --carrier gives real ones.".into()),
        (!confirmed.is_empty())
            .then(|| format!("Counted as standard, because the profile confirms them: {confirmed}.")),
    ];
    let results = Results {
        particulars: profile.particulars.clone(),
        options: args.options(),
        selection: args.choice.words(),
        pics: profile.pics.clone(),
        identities: identities.collect(),
        shard: chosen.shard.clone(),
        remarks: remarks.into_iter().flatten().collect(),
        ..Results::new(iut)
    };
    Ok(results.with_tests(tests.collect()))
}

/// As a profile spells it.
fn show_identity(kind: Option<IdentityKind>, value: &str) -> String {
    const MNC_BITS: u32 = 14;
    match (kind, value.parse::<u64>()) {
        (Some(IdentityKind::Mni), Ok(mni)) => format!("{}-{}", mni >> MNC_BITS, mni % (1 << MNC_BITS)),
        (Some(IdentityKind::Time), Ok(time)) => {
            humantime::format_duration(Duration::from_millis(time)).to_string()
        }
        _ => value.to_owned(),
    }
}

/// A remark on baseline entries that can never apply.
fn strays(baseline: &Baseline, setup: &Setup) -> Option<String> {
    let is_stray = |id: &&str| setup.suite.ids().all(|known| !known.eq_ignore_ascii_case(id));
    let strays: Vec<_> = baseline.ids().filter(is_stray).collect();
    (!strays.is_empty())
        .then(|| format!("The baseline lists what the suites do not hold: {}.", report::some_of(&strays)))
}

impl Args {
    fn selection(&self) -> Selection {
        Selection {
            iut: self.iut.clone(),
            carrier: self.carrier,
            suites: self.choice.suites.clone(),
            timeout: self.timeout,
            slow_factor: self.slow_factor,
            strict: self.strict,
            allow_assumed: self.allow_assumed,
            show_keys: self.show_keys,
        }
    }

    fn plan(&self, chosen: Chosen) -> Plan {
        Plan {
            purposes: chosen.purposes,
            repeat: self.repeat.into(),
            jobs: self.jobs.into(),
            faults: self.faults.clone(),
            personality: self.personality.clone(),
            ..Plan::default()
        }
    }

    /// A re-run holds only some tests, so by default it leaves the whole run's reports be.
    fn folder(&self) -> PathBuf {
        let usual = PathBuf::from(USUAL_FOLDER);
        self.report.clone().unwrap_or(if self.choice.rerun.is_some() { usual.join("rerun") } else { usual })
    }

    fn options(&self) -> Vec<String> {
        let options = [
            self.strict.then(|| "--strict".into()),
            self.allow_assumed.then(|| "--allow-assumed".into()),
            self.timeout.map(|time| format!("--timeout {}", humantime::format_duration(time))),
            self.slow_factor.map(|factor| format!("--slow-factor {factor}")),
            (self.repeat > 1).then(|| format!("--repeat {}", self.repeat)),
            (self.jobs > 1).then(|| format!("--jobs {}", self.jobs)),
        ];
        let faults = self.faults.iter().map(|name| format!("--fault {name}"));
        let personality = self.personality.iter().map(|name| format!("--personality {name}"));
        options.into_iter().flatten().chain(faults).chain(personality).collect()
    }
}
