//! `isitest explore`

mod progress;
mod proving;
mod summary;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use progress::Progress;

use super::report::announce;
use super::run::target::{Target, parse_time};
use super::run::traffic::Traffic;
use super::run::{USUAL_FOLDER, ending, interrupt};
use super::{Ending, print, warn};
use crate::explore::{Budget, Map, Search, Sighting, Stimuli};
use crate::judge::Verdict;
use crate::report::{self, Command, Folder, Results, TestResult};
use crate::runner::Session;
use crate::source::{File, Problem, Problems, printable, unknown};
use crate::suite::{self, Setup, UpperTester};

const USUAL_BUDGET: Budget = Budget { calls: 1000, time: Duration::from_secs(10 * 60) };

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    target: Target,
    /// Where to write the reports, and the purposes that repeat what was found
    #[arg(long, value_name = "DIR", default_value = USUAL_FOLDER)]
    report: PathBuf,
    /// The same seed and profile give the same walks
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Make so many calls [default: 1000, or as many as take 10m]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..), conflicts_with = "time")]
    calls: Option<u64>,
    /// Start no walk after this time
    #[arg(long = "for", value_name = "TIME", value_parser = parse_time)]
    time: Option<Duration>,
    /// Leave out the stimuli with this in their id, to get past a known defect. May be repeated
    #[arg(long, value_name = "FILTER")]
    without: Vec<String>,
    /// A file or folder of stimuli to use beside the built-in ones. May be repeated
    #[arg(long = "suite", value_name = "PATH")]
    suites: Vec<PathBuf>,
    /// Prove the stimuli in memory, with so many --calls for each seeded call fault and each personality
    #[arg(long, conflicts_with_all = ["iut", "carrier", "faults", "personality", "time", "without", "report"])]
    prove: bool,
}

pub(super) fn run(args: Args) -> Ending {
    let setup = Setup::load(&args.target.selection(&args.suites))?;
    warn(&setup.profile);
    let mut plan = args.target.plan();
    let setup = Setup { profile: plan.variant(&setup.profile)?.declared(&setup.profile), ..setup };
    let stimuli = args.stimuli(&setup)?;
    if args.prove {
        return proving::run(&setup, &stimuli, args.seed, args.budget().calls);
    }
    let left_out = |id: &str| args.without.iter().find(|filter| has_part(id, filter));
    let mut map = Map::new(&setup, &stimuli, |id| {
        left_out(id).map(|filter| format!("--without {filter} leaves it out"))
    })?;
    let mut results =
        Results { selection: args.words(), command: Command::as_typed(), ..args.target.results(&setup, [])? };

    interrupt::stops(&plan)?;
    let folder = Folder::open(&args.report)?;
    let traffic = Traffic::create(&folder.traffic());
    plan.tap = traffic.as_ref().ok().map(Traffic::tap);
    let mut search = match Session::open(&setup, &plan) {
        Ok(session) => Search::new(&mut map, session, args.seed, args.budget()),
        Err(problem) => {
            folder.discard();
            return Err(problem.into());
        }
    };
    let (started, mut problems) = (Instant::now(), Problems::default());
    let ended = args.explore(&setup, &mut search, &plan.stop, &mut results);
    results.duration_us = started.elapsed().as_micros() as u64;
    results.interrupted = ended.is_err() || plan.stop.load(Ordering::Relaxed);
    problems.note(ended);
    results
        .remarks
        .extend(problems.0.iter().map(|problem| format!("The run ended on an error: {}.", problem.message)));
    let states = summary::states(&search);
    let (walks, mut results) = (search.reach.walks, summary::add(&search, results));
    drop((search, plan));
    results.remarks.extend(Traffic::close(traffic, &folder, &mut problems));

    // The reports come first: a terminal that has gone must not cost them.
    let published = problems.note(folder.publish(&results)).is_some();
    if walks > 0 || problems.0.is_empty() {
        problems.note(print(&(states + &summary::verdicts(&results))));
        if published {
            problems.note(announce(&args.report));
        }
    }
    ending(&results, published, problems)
}

fn has_part(id: &str, filter: &str) -> bool {
    id.to_lowercase().contains(&filter.to_lowercase())
}

impl Args {
    fn stimuli(&self, setup: &Setup) -> Result<Stimuli, Problems> {
        let own = if self.suites.is_empty() { &[][..] } else { &setup.suite.documents };
        if !self.suites.is_empty() && own.iter().all(|document| document.get("stimuli").is_none()) {
            let problem = Problem::new("the files of --suite hold no stimuli");
            return Err(problem.hint("`isitest run --suite` runs purposes").into());
        }
        let stimuli = Stimuli::load(&setup.suite, own)?;
        let idle = self.without.iter().filter(|filter| !stimuli.ids().any(|id| has_part(id, filter)));
        Problems(idle.map(|filter| unknown("stimulus", filter, stimuli.ids())).collect()).or(())?;
        Ok(stimuli)
    }

    fn budget(&self) -> Budget {
        match (self.calls, self.time) {
            (None, None) => USUAL_BUDGET,
            (calls, time) => Budget { calls: calls.unwrap_or(u64::MAX), time: time.unwrap_or(Duration::MAX) },
        }
    }

    /// What chose the walks, as it can be typed.
    fn words(&self) -> Vec<String> {
        let calls = self.calls.map(|calls| format!("--calls {calls}"));
        let time = self.time.map(|time| format!("--for {}", humantime::format_duration(time)));
        let without = self.without.iter().map(|filter| format!("--without {filter}"));
        let suites = self.suites.iter().map(|path| format!("--suite {}", path.display()));
        [format!("explore --seed {}", self.seed)]
            .into_iter()
            .chain(calls)
            .chain(time)
            .chain(without)
            .chain(suites)
            .collect()
    }

    /// Walks until the budget is spent or the IUT fails, and adds what was found to `results`.
    fn explore(
        &self,
        setup: &Setup,
        search: &mut Search,
        stop: &AtomicBool,
        results: &mut Results,
    ) -> Result<(), Problems> {
        let mut progress = Progress::start(
            self.budget(),
            setup.profile.upper_tester.as_ref().is_some_and(UpperTester::asks_a_person),
        );
        while !stop.load(Ordering::Relaxed) {
            if let Some(sighting) = search.walk()? {
                self.take_up(setup, search, sighting, &mut progress, results)?;
            }
            progress.show(search);
            let is_final = |test: &TestResult| matches!(test.outcome.verdict, Verdict::Fail | Verdict::Error);
            if search.is_spent() || results.tests.last().is_some_and(is_final) {
                break;
            }
        }
        Ok(())
    }

    /// Shrinks the walk, writes it as a purpose, and runs that file as `run --suite` would.
    fn take_up(
        &self,
        setup: &Setup,
        search: &mut Search,
        mut sighting: Sighting,
        progress: &mut Progress,
        results: &mut Results,
    ) -> Result<(), Problems> {
        let id = format!("EXPLORE/SEED-{}/WALK-{}", self.seed, sighting.number);
        let path = self.report.join(format!("seed-{}-walk-{}.yaml", self.seed, sighting.number));
        let length = report::count(sighting.stimuli(), "move");
        progress.say(&format!(
            "Walk {} ({length}): {}. Shrinking it.\n",
            sighting.number,
            printable(&summary::gist(&sighting.outcome))
        ));
        // Written before too, since a second Ctrl-C may end the shrinking.
        let mut problems = Problems::default();
        self.write(search, &sighting, &id, &path, &mut Problems::default())?;
        problems.note(search.shrink(&mut sighting, || progress.show_try()));
        let file = self.write(search, &sighting, &id, &path, &mut problems)?;
        let own = [suite::files(&self.suites)?, vec![file.clone()]].concat();
        let purpose = setup.other_suite(&own)?.purposes(|purpose| purpose.id() == id)?.remove(0);
        let again =
            problems.0.is_empty().then(|| problems.note(search.run(&purpose, true))).flatten().flatten();
        let file = &file.name;
        let (outcome, remark) = match again {
            Some(again) if sighting.is_shown_by(&again) => {
                (again, format!("`isitest run --suite {file}` repeats {id}."))
            }
            Some(_) => (
                sighting.outcome,
                format!("{file} holds {id}, but did not show the same when it was run once more."),
            ),
            None => (sighting.outcome, format!("{file} holds {id}, as far as it had been shrunk.")),
        };
        results.tests.push(TestResult::of(&purpose, outcome));
        results.remarks.push(remark);
        problems.or(())
    }

    fn write(
        &self,
        search: &Search,
        sighting: &Sighting,
        id: &str,
        path: &Path,
        problems: &mut Problems,
    ) -> Result<Arc<File>, Problems> {
        let comment = format!(
            "Found by `isitest {}`: {}.\nTo repeat it, give this file to `isitest run --suite`, with the same IUT and options.",
            self.words().join(" "),
            summary::gist(&sighting.outcome).replace('\n', " "),
        );
        let yaml = search.yaml(sighting, id, &comment)?;
        problems.note(report::replace(path, &yaml));
        Ok(File::new(path.display().to_string(), &yaml))
    }
}
