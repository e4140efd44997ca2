//! Turns the YAML of a purpose into checked steps.

mod answers;
mod conventions;
mod dimensions;
mod evidence;
mod expect;
mod names;
mod send;
mod steps;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

pub(super) use conventions::Conventions;

use super::library::Library;
use super::purpose::{Kind, Purpose};
use super::syntax::{CallKeys, PurposeKeys};
use super::template;
use crate::source::{Content, Located, Node, Place, Problem, Problems};
use crate::wire::{Anf, Basis, PduLayout};

/// Compiles one purpose, and knows the names that its steps have introduced so far.
struct Compiler<'a> {
    library: &'a Library,
    conventions: &'a Conventions,
    anf: Option<Anf>,
    /// How many preambles deep the present step is.
    depth: usize,
    basis: Basis,
    connections: BTreeSet<String>,
    /// Each with its field, and the PDU that has that field.
    bound: BTreeMap<String, (Option<Arc<PduLayout>>, String)>,
    kept: BTreeMap<String, Vec<Arc<PduLayout>>>,
    marks: BTreeSet<String>,
}

/// A purpose whose keys are read, but whose steps are compiled only when first wanted.
pub(crate) struct Listed {
    keys: PurposeKeys,
    pub clauses: Vec<String>,
    anf: Option<Anf>,
    conventions: Arc<Conventions>,
    compiled: OnceLock<Result<Arc<Purpose>, Problem>>,
}

impl Listed {
    pub(super) fn read(
        node: &Node,
        anf: Option<Anf>,
        conventions: &Arc<Conventions>,
    ) -> Result<Self, Problem> {
        const LONGEST_ID: usize = 200;
        let keys: PurposeKeys = node.read()?;
        if !(1..=LONGEST_ID).contains(&keys.id.len()) {
            return Err(keys.id.place.problem(format!("an id has 1 to {LONGEST_ID} characters")));
        }
        let clauses: Vec<String> = keys.clause.read()?;
        if clauses.is_empty() {
            return Err(keys.clause.place.problem("a purpose needs a clause"));
        }
        if let Some(node) =
            keys.preamble.as_ref().or(keys.finally.as_ref()).filter(|_| !keys.calls.is_empty())
        {
            return Err(node.place.problem("a purpose with `calls` has only `steps`"));
        }
        Ok(Self { keys, clauses, anf, conventions: conventions.clone(), compiled: OnceLock::new() })
    }

    pub fn id(&self) -> &str {
        &self.keys.id
    }

    /// The purposes whose ids differ only in their last part test one procedure.
    pub fn procedure(&self) -> &str {
        self.id().rsplit_once('/').map_or("", |(procedure, _)| procedure)
    }

    pub(super) fn fixes(&self) -> &[Located<String>] {
        &self.keys.fixes
    }

    /// The name by which a profile confirms the basis that it states.
    pub fn subject(&self) -> String {
        self.keys.subject.as_deref().or(self.id().split('/').next()).unwrap_or_default().to_lowercase()
    }

    pub fn place(&self) -> &Place {
        &self.keys.id.place
    }

    pub(super) fn calls(&self) -> &[Located<CallKeys>] {
        &self.keys.calls
    }

    pub(super) fn steps(&self) -> &[Node] {
        self.keys.steps.items()
    }

    pub(super) fn anf(&self) -> Option<Anf> {
        self.anf
    }

    /// As if these were its only steps.
    pub(super) fn compile_steps(
        &self,
        library: &Library,
        anf: Option<Anf>,
        steps: Arc<[Node]>,
    ) -> Result<Purpose, Problem> {
        let steps = Node { place: self.keys.steps.place.clone(), content: Content::List(steps) };
        let mut keys = self.keys.clone();
        keys.steps = steps;
        let (clauses, conventions) = (self.clauses.clone(), self.conventions.clone());
        let alone = Self { keys, clauses, anf, conventions, compiled: OnceLock::new() };
        Compiler::new(library, &self.conventions, anf.or(self.anf)).purpose(&alone)
    }

    pub(super) fn settle(&self, compiled: Result<Purpose, Problem>) {
        self.compiled.get_or_init(|| compiled.map(Arc::new));
    }

    pub(super) fn refuse(&self, problem: &Problem) {
        self.compiled.get_or_init(|| Err(problem.clone()));
    }

    pub(super) fn compile(&self, library: &Library) -> Result<Arc<Purpose>, Problem> {
        let compile = || Compiler::new(library, &self.conventions, self.anf).purpose(self).map(Arc::new);
        self.compiled.get_or_init(compile).clone()
    }
}

/// The purposes that `node` defines: one, or one for each row of its table.
pub(super) fn list(
    library: &Library,
    conventions: &Arc<Conventions>,
    anf: Option<Anf>,
    node: &Node,
    problems: &mut Problems,
) -> Vec<Listed> {
    let read = |node: &Node, row| {
        Listed::read(&library.expander.fill(node, &template::parameters(row)?)?, anf, conventions)
    };
    let Some(table) = node.get("table") else {
        return problems.note(read(node, None)).into_iter().collect();
    };
    if table.items().is_empty() {
        problems.push(table.place.problem("a table needs at least one row"));
    }
    let entries = node.entries().unwrap_or_default().iter().filter(|(_, value)| !std::ptr::eq(value, table));
    let pattern = Node { place: node.place.clone(), content: Content::Map(entries.cloned().collect()) };
    let rows = table.items().iter().take_while(|_| !library.expander.is_spent());
    rows.filter_map(|row| problems.note(read(&pattern, Some(row)))).collect()
}

impl<'a> Compiler<'a> {
    fn new(library: &'a Library, conventions: &'a Conventions, anf: Option<Anf>) -> Self {
        Self {
            library,
            conventions,
            anf,
            depth: 0,
            basis: Basis::Standard,
            connections: BTreeSet::new(),
            bound: BTreeMap::new(),
            kept: BTreeMap::new(),
            marks: BTreeSet::new(),
        }
    }

    fn purpose(mut self, listed: &Listed) -> Result<Purpose, Problem> {
        let Listed { keys, clauses, .. } = listed;
        let requires = self.conditions(keys.requires.as_ref())?;
        let preamble = self.steps(keys.preamble.as_ref())?;
        let steps = self.steps(Some(&keys.steps))?;
        evidence::check(&steps, &keys.id.place)?;
        let basis = self.basis.max(self.library.layouts.basis_of(&listed.subject(), keys.basis));
        let finally = self.steps(keys.finally.as_ref())?;
        let mut allow = self.extras(keys.allow.as_ref())?;
        allow.extend(self.conventions.tolerated.iter().cloned());
        let basis =
            allow.iter().filter(|extra| extra.forbids()).map(|extra| extra.basis).fold(basis, Ord::max);
        Ok(Purpose {
            kind: keys.kind.unwrap_or_else(|| kind_of(&keys.id)),
            id: keys.id.value.clone(),
            clauses: clauses.clone(),
            text: keys.purpose.trim().to_owned(),
            basis,
            place: keys.id.place.clone(),
            requires,
            preamble,
            steps,
            finally,
            allow,
            answers: self.conventions.answers.clone(),
            clearing: self.conventions.clearing.clone(),
            fixes: keys.fixes.iter().map(|name| name.to_lowercase()).collect(),
            has_own_defaults: self.conventions.has_own_defaults,
            variation: None,
        })
    }
}

fn kind_of(id: &str) -> Kind {
    let last_part = id.rsplit('/').next().unwrap_or_default().to_uppercase();
    let mut words = last_part.split(|c: char| !c.is_ascii_alphabetic());
    if words.any(|word| ["BI", "BO", "TI"].contains(&word)) { Kind::Exceptional } else { Kind::Normal }
}
