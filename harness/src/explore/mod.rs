//! Seeded walks through lawful stimuli. A walk is made beforehand as one long purpose, which the judge runs like any other.

mod course;
mod drawing;
mod inlining;
mod map;
mod nodes;
mod parts;
mod patience;
mod reach;
mod script;
mod search;
mod shrinking;
mod stimuli;
mod symptom;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use map::Map;
pub(crate) use search::{Budget, Search, Sighting};
pub(crate) use stimuli::Stimuli;

use crate::source::Problems;
use crate::suite::Setup;

/// That the stimuli among a suite's files can all be read, reached and compiled.
pub(crate) fn check(setup: &Setup) -> Result<(), Problems> {
    let documents = &setup.suite.documents;
    if !documents.iter().any(stimuli::is_about_walks) {
        return Ok(());
    }
    Map::check(setup, &Stimuli::load(&setup.suite, documents)?)
}
