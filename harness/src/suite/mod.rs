//! Test purposes, vectors and the IUT profile, read and checked before any traffic.

pub(crate) mod catalogue;
mod compile;
mod composing;
mod condition;
mod contents;
mod items;
mod library;
pub(crate) mod monitored;
mod needs;
mod outline;
pub(crate) mod probes;
mod profile;
mod profile_file;
pub(crate) mod profile_items;
pub(crate) mod purpose;
mod stimulus_keys;
mod syntax;
mod template;
#[cfg(test)]
mod tests;
mod upper_tester_keys;
mod variation;
pub(crate) mod vector;
mod wording;

use std::path::PathBuf;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

pub(crate) use compile::Listed;
pub(crate) use composing::fill;
pub(crate) use contents::{Family, Suite};
pub(crate) use items::{IdentityKind, Items};
pub(crate) use library::builtin_files;
pub(crate) use needs::{Lack, Needs, RULED_OUT};
pub(crate) use profile::{Iut, Particulars, Profile, Timers, UpperTester};
pub(crate) use profile_file::{ProfileFile, subscriber};
pub(crate) use purpose::{Kind, Purpose};
pub(crate) use stimulus_keys::{StimulusKeys, WalkKeys};
pub(crate) use syntax::SuiteFile;
pub(crate) use variation::{Depth, LeftOut, Strand, weave};
pub(crate) use wording::{Detail, Wording};

use crate::monitor::{self, Rules};
use crate::source::{File, Node, Problems};
use crate::wire::{Carrier, Layouts};

/// What the command line says about a run.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    /// A profile's path, or an address such as `sip:HOST:PORT`.
    pub iut: Option<String>,
    pub carrier: Option<Carrier>,
    /// Files and folders whose purposes replace the built-in ones.
    pub suites: Vec<PathBuf>,
    /// In place of the profile's section of that name.
    pub identities: Option<Node>,
    pub timeout: Option<Duration>,
    /// Stretches waiting, never the standard's timers.
    pub slow_factor: Option<f64>,
    pub strict: bool,
    pub allow_assumed: bool,
    pub show_keys: bool,
}

/// The built-in rules alone are compiled only for a command that uses them.
type LazyRules = LazyLock<Rules, Box<dyn FnOnce() -> Rules + Send>>;

/// All that a run needs, checked. Cheap to clone.
#[derive(Clone)]
pub(crate) struct Setup {
    pub layouts: Arc<Layouts>,
    pub suite: Arc<Suite>,
    pub rules: Arc<LazyRules>,
    pub profile: Profile,
}

/// The suite files under `paths`.
pub(crate) fn files(paths: &[PathBuf]) -> Result<Vec<Arc<File>>, Problems> {
    let mut problems = Problems::default();
    let mut files = Vec::new();
    for path in paths {
        for path in problems.note(File::yaml_under(path)).unwrap_or_default() {
            files.extend(problems.note(File::read(&path)));
        }
    }
    problems.or(files)
}

impl Setup {
    pub fn load(selection: &Selection) -> Result<Self, Problems> {
        let own = (!selection.suites.is_empty()).then(|| files(&selection.suites)).transpose()?;
        Self::from_files(selection, own.as_deref())
    }

    /// The suite that `own` files would make, for the same layouts.
    pub fn other_suite(&self, own: &[Arc<File>]) -> Result<Suite, Problems> {
        let mut problems = Problems::default();
        let suite = Suite::load(&self.layouts, Some(own), &mut problems);
        problems.or(suite)
    }

    /// With `own` suite files in place of those that `selection` names.
    pub fn from_files(selection: &Selection, own: Option<&[Arc<File>]>) -> Result<Self, Problems> {
        let mut problems = Problems::default();
        let stated = problems.note(profile_file::Stated::read(selection.iut.as_deref())).unwrap_or_default();
        let layouts = problems.note(stated.layouts(selection)).unwrap_or_else(Layouts::builtin);
        let suite = Suite::load(&layouts, own, &mut problems);
        let subjects =
            || suite.listed.iter().map(Listed::subject).chain(layouts.subjects.known.clone()).collect();
        stated.check_confirmed(subjects, &mut problems);
        let profile = stated.resolve(selection, &suite.items, &mut problems);
        // A file that cannot be read has been reported, and would be again.
        let own = own.filter(|own| suite.documents.len() == own.len());
        let own_rules = own.and_then(|own| problems.note(monitor::load(&layouts, own)));
        if let Some(rules) = &own_rules {
            problems.note(monitored::check_items(rules, &suite.items));
        }
        let rules = LazyRules::new({
            let layouts = layouts.clone();
            let builtin =
                move || monitor::load(&layouts, &[]).expect("a built-in rule that does not fit is left out");
            Box::new(move || own_rules.unwrap_or_else(builtin))
        });
        problems.or(Self { layouts, suite: Arc::new(suite), rules: Arc::new(rules), profile })
    }
}
