//! The files that make up a capture: one or more, a folder of them, or standard input.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use indicatif::{ProgressBar, ProgressStyle};

use super::container::{Container, unreadable};
use crate::report::count;
use crate::source::Problem;

/// Less is read before a bar could be seen, or a second thread could help.
const LARGE_FILE: u64 = 4 << 20;
const STANDARD_INPUT: &str = "-";

pub(crate) struct Input {
    /// What messages call it.
    pub name: String,
    /// Shown on a terminal, for a large file.
    pub progress: ProgressBar,
    pub(super) is_large_file: bool,
    /// Whether it is, or has, a pipe, which may be a capture in progress.
    pub is_live: bool,
    /// Ends the reading of a pipe.
    pub is_interrupted: Arc<AtomicBool>,
    pub(super) parts: Vec<Part>,
    /// What was found among them and holds no frames.
    pub(super) passed_over: Vec<String>,
}

pub(super) enum Part {
    Open(Box<Container>),
    /// One of several files, which need not all be open at once.
    Closed(PathBuf),
}

impl Part {
    pub fn open(self, progress: &ProgressBar) -> Result<Container, Problem> {
        match self {
            Self::Open(container) => Ok(*container),
            Self::Closed(path) => open(&path, progress),
        }
    }
}

impl Input {
    /// Each path is a file, a folder, or `-` for standard input.
    pub fn open(paths: &[PathBuf]) -> Result<Self, Problem> {
        let (mut files, mut passed_over, mut known) = (Vec::new(), Vec::new(), BTreeSet::new());
        for path in paths {
            if path.is_dir() {
                files.extend(captures_in(path, &mut passed_over)?);
            } else if paths.len() > 1 && size(path) == Some(0) {
                passed_over.push(path.display().to_string());
            } else {
                files.push(path.clone());
            }
        }
        files.retain(|path| known.insert(fs::canonicalize(path).unwrap_or_else(|_| path.clone())));
        let name = match paths {
            [only] => name(only),
            [first, more @ ..] => format!("{} with {} more", name(first), more.len()),
            [] => String::new(),
        };
        if files.is_empty() {
            let others = count(passed_over.len(), "other or empty file");
            return Err(Problem::new(format!("{name} holds no pcap or pcapng file, and {others}")));
        }
        let large_size =
            files.iter().map(|path| size(path)).sum::<Option<u64>>().filter(|size| *size >= LARGE_FILE);
        let progress = large_size.map_or_else(ProgressBar::hidden, ProgressBar::new);
        let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left");
        progress.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        let is_alone = files.len() == 1;
        let part = |path: PathBuf| match size(&path) {
            Some(_) if !is_alone => Ok(Part::Closed(path)),
            _ => open(&path, &progress).map(|container| Part::Open(container.into())),
        };
        let is_live = files.iter().any(|path| size(path).is_none());
        let parts = files.into_iter().map(part).collect::<Result<_, _>>()?;
        Ok(Self {
            is_large_file: large_size.is_some(),
            is_live,
            passed_over,
            ..Self::of(name, progress, parts)
        })
    }

    fn of(name: String, progress: ProgressBar, parts: Vec<Part>) -> Self {
        let (is_large_file, is_live, is_interrupted, passed_over) = Default::default();
        Self { name, progress, is_large_file, is_live, is_interrupted, parts, passed_over }
    }

    /// Moves what there is to read into another, for a thread of its own.
    pub(super) fn detach(&mut self) -> Self {
        let (parts, passed_over) = (std::mem::take(&mut self.parts), std::mem::take(&mut self.passed_over));
        Self { passed_over, ..Self::of(self.name.clone(), self.progress.clone(), parts) }
    }

    pub fn new(name: &str, reader: impl Read + Send + 'static) -> Result<Self, Problem> {
        let (parts, progress) =
            (vec![Part::Open(Container::new(name, reader)?.into())], ProgressBar::hidden());
        Ok(Self::of(name.to_owned(), progress, parts))
    }

    /// Takes out what a single file holds, if that is no capture.
    pub fn take_other(&mut self) -> Option<impl Read + use<>> {
        let is_alone = self.parts.len() == 1;
        match self.parts.pop_if(|part| is_alone && matches!(part, Part::Open(only) if !only.is_capture()))? {
            Part::Open(only) => Some(only.into_reader()),
            Part::Closed(_) => None,
        }
    }
}

fn name(path: &Path) -> String {
    if path == Path::new(STANDARD_INPUT) { "<stdin>".to_owned() } else { path.display().to_string() }
}

/// None for a pipe, which can be read only once.
fn size(path: &Path) -> Option<u64> {
    let about = fs::metadata(path).ok().filter(|_| path != Path::new(STANDARD_INPUT))?;
    about.is_file().then_some(about.len())
}

fn open(path: &Path, progress: &ProgressBar) -> Result<Container, Problem> {
    let name = name(path);
    if path == Path::new(STANDARD_INPUT) {
        return Container::new(&name, io::stdin());
    }
    let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
    Container::new(&name, progress.wrap_read(file))
}

/// By name. A file that is named like a capture is taken for one, so that it is refused aloud if it is not.
fn captures_in(folder: &Path, passed_over: &mut Vec<String>) -> Result<Vec<PathBuf>, Problem> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|error| unreadable(&name(folder), &error))?;
    // So that `x.pcap10` comes after `x.pcap9`, where their times do not tell.
    paths.sort_by_cached_key(|path| (path.as_os_str().len(), path.clone()));
    let mut captures = Vec::new();
    for path in paths {
        let file_name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let mut endings = file_name.rsplit('.').skip_while(|ending| matches!(*ending, "xz" | "bz2" | "zip"));
        let is_named_so = endings.next().is_some_and(|ending| ending.starts_with("pcap") || ending == "cap");
        let may_be_one = size(&path).is_some_and(|size| size > 0) && !file_name.starts_with('.');
        if may_be_one && (is_named_so || open(&path, &ProgressBar::hidden())?.is_capture()) {
            captures.push(path);
        } else {
            passed_over.push(name(&path));
        }
    }
    Ok(captures)
}
