//! Dimensions and their values, checked.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::source::{Located, Problem, unknown};
use crate::suite::purpose::{Condition, Step, Term};
use crate::wire::{Anf, Basis, Matcher, PduLayout};

#[derive(Default)]
pub(crate) struct Dimensions {
    pub dimensions: Vec<Dimension>,
    /// Those of one dimension stand together.
    pub settings: Vec<Setting>,
    /// The built-in dimensions that do not fit a lab's own files, and why.
    pub misfits: Vec<(String, String)>,
}

impl Dimensions {
    /// Whether `fixes` or `not_with` can hold this name.
    pub fn check_name(&self, name: &str) -> Result<(), Problem> {
        let dimensions = self.dimensions.iter().map(|dimension| dimension.name.as_str());
        let values = self.settings.iter().map(|setting| setting.name.as_str());
        let known =
            dimensions.chain(values).chain(self.misfits.iter().map(|(name, _)| name.as_str())).chain(["all"]);
        match known.clone().any(|known| known.eq_ignore_ascii_case(name)) {
            true => Ok(()),
            false => Err(unknown("dimension or value", name, known)),
        }
    }
}

pub(crate) struct Dimension {
    pub name: String,
    /// The name of the value that purposes have as they are written.
    pub usual: String,
}

/// One of a dimension's other values.
pub(crate) struct Setting {
    /// Its index.
    pub dimension: usize,
    pub name: String,
    pub about: String,
    pub anf: Option<Anf>,
    pub clauses: Vec<String>,
    pub requires: Vec<Condition>,
    pub basis: Basis,
    pub not_with: Vec<Located<String>>,
    /// The IUT's subscribers and the acts, and the other ANFs, with which it is known to be lawful.
    pub only: BTreeSet<String>,
    pub fixed_by: Vec<Fixer>,
    /// Each identity, and the one that takes its place.
    pub identities: Vec<(String, String)>,
    pub skip: Vec<String>,
    pub changes: Vec<Change>,
    pub detours: Vec<Detour>,
    /// The stimuli that may follow a detour. `None` is any.
    pub allows: Option<Vec<String>>,
}

/// Something in a purpose that rules a value out.
#[derive(Clone)]
pub(crate) enum Fixer {
    Step(Selector),
    Field(String),
    Identity(String),
}

#[derive(Clone)]
pub(crate) enum Subject {
    Send(Arc<PduLayout>),
    Expect(Arc<PduLayout>),
    Act(String),
}

#[derive(Clone)]
pub(crate) struct Selector {
    pub subject: Subject,
    /// What the step must say of these fields.
    pub conditions: Vec<(String, Matcher<Term>)>,
}

pub(crate) struct Change {
    pub selector: Selector,
    /// A stimulus that the purpose must have.
    pub given: Option<String>,
    pub edits: Vec<Edit>,
    pub insertion: Option<Insertion>,
}

/// A field or argument, and its new value.
pub(crate) struct Edit {
    pub field: &'static str,
    pub value: Matcher<Term>,
    /// The shared default that it replaces. A file with another default has fixed the field.
    pub usual: Option<Matcher<Term>>,
}

/// Steps between a selected step and the next, which must be about the PDU `before`.
#[derive(Clone)]
pub(crate) struct Insertion {
    pub steps: Vec<Step>,
    pub before: Arc<PduLayout>,
}

/// Steps that take the call from where some shared preambles leave it to another state.
pub(crate) struct Detour {
    pub preambles: Vec<String>,
    /// Whether they replace those preambles.
    pub replaces: bool,
    pub requires: Vec<Condition>,
    pub steps: Vec<Step>,
}
