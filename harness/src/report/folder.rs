//! The folder of reports. A run works in a folder of its own inside it, and moves its reports into
//! place only when all are whole, so a kill or a full disk never leaves an earlier one half overwritten.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::overview::Overview;
use super::results::{Results, Totals};
use super::{html, journal, junit, markdown};
use crate::source::{File, Problem};

const RESULTS: &str = "results.json";
const JOURNAL: &str = "journal.jsonl";
const TRAFFIC: &str = "traffic.pcapng";
const UNFINISHED: &str = "unfinished-";
const LARGEST_RESULTS: u64 = 256 << 20;

/// Writes `results.json`, `junit.xml`, `summary.md` and `report.html`.
pub(crate) fn write(results: &Results, folder: &Path) -> Result<(), Problem> {
    Folder::open(folder)?.publish(results)
}

pub(crate) struct Folder {
    path: PathBuf,
    work: PathBuf,
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self, Problem> {
        let work = fs::create_dir_all(path)
            .and_then(|()| tempfile::Builder::new().prefix(UNFINISHED).tempdir_in(path));
        let work =
            work.map_err(|error| unwritable(path, &error).hint("choose another folder with --report"))?;
        Ok(Self { path: path.to_owned(), work: work.keep() })
    }

    pub fn journal(&self) -> PathBuf {
        self.work.join(JOURNAL)
    }

    /// Where to record traffic that is to be published with the reports.
    pub fn traffic(&self) -> PathBuf {
        self.work.join(TRAFFIC)
    }

    /// Gives up the recorded traffic, and an earlier run's, which would be taken for this one's.
    pub fn drop_traffic(&self) {
        for path in [self.traffic(), self.path.join(TRAFFIC)] {
            fs::remove_file(path).ok();
        }
    }

    pub fn publish(self, results: &Results) -> Result<(), Problem> {
        let Err(problem) = self.replace_reports(results) else {
            self.discard();
            return Ok(());
        };
        if !self.journal().exists() {
            self.discard();
            return Err(problem);
        }
        let recovery = format!("isitest report {} --report DIR", self.work.display());
        Err(problem.hint(format!("the verdicts in the journal can be recovered with `{recovery}`")))
    }

    /// Leaves the earlier reports as they are.
    pub fn discard(self) {
        // What cannot be removed is only litter.
        fs::remove_dir_all(&self.work).ok();
    }

    fn replace_reports(&self, results: &Results) -> Result<(), Problem> {
        type Render = fn(&Overview) -> io::Result<String>;
        let reports: [(&str, Render); 4] = [
            ("report.html", html::render),
            ("summary.md", |overview| Ok(markdown::render(overview))),
            ("junit.xml", junit::render),
            (RESULTS, |overview| Ok(overview.json()?)),
        ];
        let staged = |name: &str| self.work.join(format!("{name}.part"));
        let overview = Overview::of(results);
        for (name, render) in reports {
            if let Err(error) = render(&overview).and_then(|text| write_durably(&staged(name), &text)) {
                reports.iter().for_each(|(name, _)| drop(fs::remove_file(staged(name))));
                return Err(unwritable(&self.path.join(name), &error));
            }
        }
        let traffic = Some((self.traffic(), TRAFFIC)).filter(|(path, _)| path.exists());
        traffic.into_iter().chain(reports.map(|(name, _)| (staged(name), name))).try_for_each(
            |(from, name)| {
                let to = self.path.join(name);
                fs::rename(from, &to).map_err(|error| unwritable(&to, &error))
            },
        )
    }
}

fn write_durably(path: &Path, text: &str) -> io::Result<()> {
    let mut file = fs::File::create(path)?;
    file.write_all(text.as_bytes())?;
    file.sync_all()
}

/// Replaces one file whole, or not at all.
pub(crate) fn replace(path: &Path, text: &str) -> Result<(), Problem> {
    let staged = path.with_added_extension(format!("{}.part", std::process::id()));
    write_durably(&staged, text).and_then(|()| fs::rename(&staged, path)).map_err(|error| {
        fs::remove_file(&staged).ok();
        unwritable(path, &error)
    })
}

fn unwritable(path: &Path, error: &io::Error) -> Problem {
    Problem::new(format!("cannot write {}: {error}", path.display()))
}

/// Reads a `results.json`, a journal, or the latest of those in a folder of reports.
pub(crate) fn read(path: &Path) -> Result<Results, Problem> {
    let path = if path.is_dir() { latest_in(path)? } else { path.to_owned() };
    let results = if path.extension().is_some_and(|ending| ending == "jsonl") {
        journal::recover(&path, LARGEST_RESULTS)?
    } else {
        let file = File::read_up_to(&path, LARGEST_RESULTS)?;
        Results::parse(&file.name, &file.text)?
    };
    let mut ids = std::collections::HashSet::new();
    if let Some(test) = results.tests.iter().find(|test| !ids.insert(&test.id)) {
        return Err(Problem::new(format!("{} holds {} twice", path.display(), test.id)));
    }
    Ok(Results { totals: Totals::of(&results.tests), ..results })
}

/// A journal that is newer than `results.json` is of a run that was killed, and must not be passed over.
fn latest_in(folder: &Path) -> Result<PathBuf, Problem> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let unfinished = entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(UNFINISHED));
    let candidates = [folder.join(RESULTS), folder.join(JOURNAL)].into_iter();
    let candidates = candidates.chain(unfinished.map(|entry| entry.path().join(JOURNAL)));
    let dated = candidates.filter_map(|path| Some((path.metadata().ok()?.modified().ok()?, path)));
    let latest = dated.max().map(|(_, path)| path);
    latest.ok_or_else(|| Problem::new(format!("{} holds no {RESULTS} and no journal", folder.display())))
}
