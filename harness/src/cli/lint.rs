//! `isitest lint`: checks files without sending anything.

use std::path::PathBuf;
use std::sync::Arc;

use super::init::schemas;
use super::{Ending, Status, print, warn};
use crate::capture::diff::trace;
use crate::explore;
use crate::monitor;
use crate::proof::Terms;
use crate::report::baseline::Baseline;
use crate::report::count;
use crate::source::{Content, File, Node, Problem, Problems, unknown};
use crate::suite::{self, Selection, Setup, catalogue, vector};
use crate::wire::Layouts;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files or folders of suites, vectors, layouts, profiles, rules, catalogues, baselines and expected traces
    /// [default: the built-in data]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Suite,
    Vectors,
    Layouts,
    Profile,
    Baseline,
    Trace,
}

struct Document {
    file: Arc<File>,
    node: Node,
    kind: Kind,
}

pub(super) fn run(args: Args) -> Ending {
    let mut problems = Problems::default();
    let files = if args.paths.is_empty() {
        [suite::builtin_files(), vector::builtin_files()].concat()
    } else {
        read_files(&args.paths, &mut problems)
    };
    let keys = Keys::new();
    let documents = files.into_iter().filter_map(|file| {
        let node = problems.note(Node::parse(&file))?;
        Some(Document { kind: problems.note(keys.kind_of(&node))?, file, node })
    });
    let documents: Vec<_> = documents.collect();
    let purposes = check(&documents, &mut problems);
    problems.or(())?;
    print(&format!("No errors in {} ({})\n", count(documents.len(), "file"), count(purposes, "purpose")))?;
    Ok(Status::Well)
}

fn read_files(paths: &[PathBuf], problems: &mut Problems) -> Vec<Arc<File>> {
    let mut seen = std::collections::HashSet::new();
    let mut files = Vec::new();
    for path in paths {
        let Some(found) = problems.note(File::yaml_under(path)) else { continue };
        if found.is_empty() {
            problems.push(Problem::new(format!("{} holds no .yaml or .yml file", path.display())));
        }
        // A file that is named twice must not clash with itself.
        let new = found
            .into_iter()
            .filter(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
        files.extend(new.filter_map(|path| problems.note(File::read(&path))));
    }
    files
}

/// Returns the number of purposes in the documents.
fn check(documents: &[Document], problems: &mut Problems) -> usize {
    let of = |kind| documents.iter().filter(move |document| document.kind == kind);
    let files = |kind| of(kind).map(|document| document.file.clone()).collect::<Vec<_>>();
    for baseline in of(Kind::Baseline) {
        problems.note(Baseline::from_node(&baseline.node));
    }
    let layouts = files(Kind::Layouts);
    let overridden =
        (!layouts.is_empty()).then(|| problems.note(Layouts::with_overrides(&layouts))).flatten();

    let own = [files(Kind::Suite), files(Kind::Vectors)].concat();
    let mut profiles: Vec<_> = of(Kind::Profile).map(|profile| Some(profile.file.name.clone())).collect();
    if profiles.is_empty() {
        profiles.push(None);
    }
    let suites: Vec<_> = of(Kind::Suite).map(|document| document.node.clone()).collect();
    let requirements = problems.note(catalogue::read(&suites)).unwrap_or_default();
    let mut purposes = 0;
    for iut in profiles {
        let has_profile = iut.is_some();
        let setup = problems.note(Setup::from_files(&Selection { iut, ..Selection::default() }, Some(&own)));
        purposes = purposes.max(setup.as_ref().map_or(0, |setup| setup.suite.listed.len()));
        let stated = setup.as_ref().filter(|_| has_profile).map(|setup| setup.layouts.clone());
        let layouts = stated.or(overridden.clone()).unwrap_or_else(Layouts::builtin);
        if setup.is_some() {
            problems.note(check_rules(&layouts, &files(Kind::Suite), &requirements));
        }
        if let Some(setup) = &setup {
            warn(&setup.profile);
            problems.note(Terms::read(&suites, &layouts, setup));
            problems.note(check_catalogue(&requirements, &setup.suite));
            problems.note(explore::check(setup));
        }
        for document in of(Kind::Trace) {
            problems.note(trace::read(&document.file, &layouts));
        }
        for document in of(Kind::Vectors) {
            for vector in problems.note(vector::read(&document.node, &layouts)).unwrap_or_default() {
                problems.note(vector.check_decoding(&layouts).and_then(|()| vector.check_encoding(&layouts)));
            }
        }
    }
    purposes
}

/// A rule may name the requirements beside it, and the built-in ones.
fn check_rules(
    layouts: &Layouts,
    own: &[Arc<File>],
    beside: &[catalogue::Requirement],
) -> Result<(), Problems> {
    let rules = monitor::load(layouts, own)?;
    let documents: Result<Vec<_>, _> = suite::builtin_files().iter().map(Node::parse).collect();
    let builtin = catalogue::read(&documents?)?;
    suite::monitored::check_requirements(&rules, &beside.iter().chain(&builtin).collect::<Vec<_>>())
}

/// A catalogue may name the purposes beside it, and the built-in ones.
fn check_catalogue(requirements: &[catalogue::Requirement], own: &suite::Suite) -> Result<(), Problems> {
    catalogue::check_purposes(requirements, own.ids()).or_else(|_| {
        let builtin = Setup::load(&Selection::default())?;
        catalogue::check_purposes(requirements, own.ids().chain(builtin.suite.ids()))
    })
}

/// The top-level keys of each kind of file.
struct Keys([(Kind, Vec<String>); 6]);

impl Keys {
    fn new() -> Self {
        Self([
            (Kind::Suite, schemas::keys(&schemas::suite())),
            (Kind::Profile, schemas::keys(&schemas::profile())),
            (Kind::Vectors, schemas::keys(&schemas::vectors())),
            (Kind::Layouts, schemas::keys(&schemas::layouts())),
            (Kind::Baseline, vec!["format".into(), "known".into()]),
            (Kind::Trace, vec!["format".into(), "calls".into()]),
        ])
    }

    /// The kind that knows most of the file's keys, so that one misspelt key is reported as that.
    fn kind_of(&self, node: &Node) -> Result<Kind, Problem> {
        let entries = match &node.content {
            Content::List(_) => return Ok(Kind::Suite),
            Content::Map(entries) => entries,
            Content::Text(_) => {
                return Err(node
                    .place
                    .problem("this is not a suite, a profile, or a file of vectors or layouts"));
            }
        };
        let names: Vec<_> =
            entries.iter().filter_map(|(key, _)| key.text().ok()).map(str::to_lowercase).collect();
        let known = |keys: &[String]| names.iter().filter(|name| keys.contains(name)).count();
        let most = self.0.iter().map(|(_, keys)| known(keys)).max().unwrap_or(0);
        let likely: Vec<_> = self.0.iter().filter(|(_, keys)| known(keys) == most).collect();
        let is_strange = |name: &str| likely.iter().all(|(_, keys)| !keys.contains(&name.to_lowercase()));
        let strange = entries.iter().find(|(key, _)| key.text().is_ok_and(is_strange));
        match (&likely[..], strange) {
            ([(kind, _)], _) => Ok(*kind),
            (_, Some((key, _))) => {
                Err(unknown("key", key.text()?, likely.iter().flat_map(|(_, keys)| keys)).at(&key.place))
            }
            _ if likely.len() == 2 && likely[1].0 == Kind::Profile && !declares_items(node) => {
                Ok(Kind::Profile)
            }
            _ => Ok(likely[0].0),
        }
    }
}

/// Both a suite and a profile have `pics` and `identities`, but only a suite's have defaults.
fn declares_items(node: &Node) -> bool {
    let sections = ["pics", "identities"].into_iter().filter_map(|key| node.get(key)?.entries().ok());
    sections.flatten().any(|(_, item)| item.get("default").is_some())
}
