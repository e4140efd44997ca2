//! What the standards leave free, so that no purpose can catch a mutation of it.

use std::sync::Arc;

use serde::Deserialize;

use super::mutations::{Change, Mutation};
use crate::source::{Located, Node, Place, Problem, Problems, unknown};
use crate::suite::Purpose;
use crate::wire::{Anf, Layouts, PduLayout, is_within};

pub(crate) struct Freedom {
    pub place: Place,
    pub clause: String,
    pub why: String,
    pdus: Vec<Arc<PduLayout>>,
    changes: Vec<Change>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Keys {
    #[serde(default)]
    pdu: Vec<Located<String>>,
    #[serde(default)]
    field: Vec<Located<String>>,
    #[serde(default)]
    may_be: Vec<WholePdu>,
    clause: String,
    why: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum WholePdu {
    Dropped,
    Repeated,
}

pub(crate) enum Fate<'a> {
    Caught(&'a Purpose),
    Free(&'a Freedom),
    Survived,
}

impl<'a> Fate<'a> {
    pub(super) fn of(mutation: &Mutation, catcher: Option<&'a Purpose>, freedoms: &'a [Freedom]) -> Self {
        let free = || freedoms.iter().find(|freedom| freedom.covers(mutation)).map(Self::Free);
        catcher.map(Self::Caught).or_else(free).unwrap_or(Self::Survived)
    }
}

impl Freedom {
    fn covers(&self, mutation: &Mutation) -> bool {
        let covers = |change: &Change| match (change, &mutation.change) {
            (Change::Field(element), Change::Field(field)) => is_within(field, element),
            (own, other) => own == other,
        };
        self.pdus.iter().any(|pdu| pdu.anf() == mutation.anf && pdu.name() == mutation.pdu)
            && self.changes.iter().any(covers)
    }
}

/// The freedoms in these suite files. Files with none are passed over.
pub(crate) fn read(documents: &[Node], layouts: &Layouts) -> Result<Vec<Freedom>, Problems> {
    let mut problems = Problems::default();
    let mut freedoms = Vec::new();
    for node in documents.iter().filter(|node| node.get("freedoms").is_some()) {
        let anf = node.get("anf").and_then(|anf| problems.note(anf.read()));
        let entries = node.get("freedoms").map(Node::items).unwrap_or_default();
        freedoms.extend(entries.iter().filter_map(|entry| problems.note(freedom(entry, anf, layouts))));
    }
    problems.or(freedoms)
}

fn freedom(node: &Node, anf: Option<Anf>, layouts: &Layouts) -> Result<Freedom, Problem> {
    let keys: Keys = node.read()?;
    let named = keys
        .pdu
        .iter()
        .map(|name| layouts.find(anf, name).cloned().map_err(|problem| problem.at(&name.place)));
    let mut pdus: Vec<_> = named.collect::<Result<_, _>>()?;
    if pdus.is_empty() {
        pdus.extend(layouts.pdus().iter().filter(|pdu| pdu.anf() == anf).cloned());
    }
    let mut changes = Vec::new();
    for field in &keys.field {
        let lookups = pdus.iter().map(|pdu| pdu.field(&field.replace("[]", "[0]")).map(drop));
        let known = lookups.reduce(Result::or).unwrap_or_else(|| Err(unknown("field", field, [""; 0])));
        known.map_err(|problem| problem.at(&field.place))?;
        changes.push(Change::Field(field.to_lowercase()));
    }
    changes.extend(keys.may_be.iter().map(|change| match change {
        WholePdu::Dropped => Change::Drop,
        WholePdu::Repeated => Change::Repeat,
    }));
    if changes.is_empty() || keys.clause.is_empty() || keys.why.is_empty() {
        return Err(node.place.problem("a freedom needs `field` or `may_be`, a `clause` and a `why`"));
    }
    Ok(Freedom { place: node.place.clone(), clause: keys.clause, why: keys.why, pdus, changes })
}
