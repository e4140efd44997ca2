//! Why a mutation may survive: a clause leaves it free, it is a known gap, or we hold no text about it.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::Deserialize;

use super::mutation::{Change, Class, Mutation, RELAYED, is_scored};
use super::sign::{pdus_named, pdus_of};
use crate::source::{Located, Node, Place, Problem, Problems, unknown};
use crate::suite::Purpose;
use crate::wire::{Anf, Layouts, PduLayout, is_within};

pub(crate) struct Freedom {
    pub place: Place,
    pub ground: Ground,
    pub why: String,
    pdus: Vec<Arc<PduLayout>>,
    /// With none, it is about all of the PDU.
    scopes: Vec<Scope>,
    /// If there are any, it holds in these situations alone.
    only: Vec<String>,
}

pub(crate) enum Ground {
    Clause(String),
    /// A fault that the suites do not see. It counts as a miss.
    Gap,
    /// Nothing that we hold says when the PDU or field is sent.
    NoText,
}

enum Scope {
    Whole(Change),
    Field(String),
    /// A wrong value is a fault, but a SwMI need never send another than its usual one.
    Constant(String),
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Keys {
    pdu: Vec<Located<String>>,
    field: Vec<Located<String>>,
    constant: Vec<Located<String>>,
    may_be: Vec<WholePdu>,
    only: Vec<String>,
    clause: String,
    why: String,
    gap: String,
    no_text: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum WholePdu {
    Dropped,
    Repeated,
}

pub(crate) enum Fate<'a> {
    Caught(&'a Purpose),
    Explained(&'a Freedom),
    Survived,
}

/// Decides what explains a survivor.
pub(super) struct Explainer<'a> {
    freedoms: &'a [Freedom],
    /// The plain mutations that are caught, so that something checks their fields.
    bound: BTreeSet<Mutation>,
}

impl<'a> Explainer<'a> {
    pub fn new(freedoms: &'a [Freedom], plain: &[(Mutation, Option<&Purpose>)]) -> Self {
        let caught = plain.iter().filter(|(_, catcher)| catcher.is_some());
        Self { freedoms, bound: caught.map(|(mutation, _)| mutation.clone()).collect() }
    }

    pub fn fate(&self, (mutation, catcher): (Mutation, Option<&'a Purpose>)) -> (Mutation, Fate<'a>) {
        let explained = || self.explanation(&mutation, true).map(Fate::Explained);
        let fate = catcher.map(Fate::Caught).or_else(explained).unwrap_or(Fate::Survived);
        (mutation, fate)
    }

    /// Whether there is no need to run it.
    pub fn is_settled(&self, mutation: &Mutation) -> bool {
        self.explanation(mutation, false).is_some() && (mutation.only.is_some() || !self.is_bound(mutation))
    }

    fn is_bound(&self, mutation: &Mutation) -> bool {
        self.bound.contains(&mutation.plain())
    }

    fn explanation(&self, mutation: &Mutation, with_constants: bool) -> Option<&'a Freedom> {
        let is_bound = self.is_bound(mutation);
        let is_part = |element| mutation.change.field().is_some_and(|field| is_within(field, element));
        self.freedoms.iter().find(|freedom| {
            let holds = match &mutation.only {
                Some(situation) if freedom.only.contains(situation) => true,
                Some(situation) if situation == RELAYED => false,
                _ => freedom.only.is_empty() && (matches!(freedom.ground, Ground::Clause(_)) || !is_bound),
            };
            let covers = |scope: &'a Scope| match scope {
                Scope::Whole(change) => holds && *change == mutation.change,
                Scope::Field(element) => holds && is_part(element),
                Scope::Constant(element) => {
                    with_constants && mutation.class() == Class::Stuck && is_part(element)
                }
            };
            freedom.pdus.iter().any(|pdu| pdu.anf() == mutation.anf && pdu.name() == mutation.pdu)
                && (freedom.scopes.is_empty() && holds || freedom.scopes.iter().any(covers))
        })
    }
}

impl Freedom {
    /// Whether it must explain a survivor among the plain mutations.
    pub fn is_about_plain_mutations(&self) -> bool {
        !matches!(self.ground, Ground::NoText)
            && self.only.is_empty()
            && self.scopes.iter().any(|scope| !matches!(scope, Scope::Constant(_)))
    }
}

/// The freedoms in these suite files. Files with none are passed over.
pub(crate) fn read(documents: &[Node], layouts: &Layouts) -> Result<Vec<Freedom>, Problems> {
    let mut problems = Problems::default();
    let mut freedoms = Vec::new();
    for node in documents.iter().filter(|node| node.get("freedoms").is_some()) {
        let anf = node.get("anf").and_then(|anf| problems.note(anf.read()));
        let entries = node.get("freedoms").map(Node::items).unwrap_or_default();
        freedoms
            .extend(entries.iter().filter_map(|entry| problems.note(freedom(entry, anf, layouts)).flatten()));
    }
    problems.or(freedoms)
}

/// `None` for one that is only about what the scores leave out.
fn freedom(node: &Node, anf: Option<Anf>, layouts: &Layouts) -> Result<Option<Freedom>, Problem> {
    let keys: Keys = node.read()?;
    let mut pdus = pdus_named(&keys.pdu, anf, layouts)?;
    if pdus.is_empty() {
        pdus = pdus_of(anf, layouts);
    }
    let mut scopes = Vec::new();
    for (fields, scope) in [(&keys.field, Scope::Field as fn(_) -> _), (&keys.constant, Scope::Constant)] {
        for field in fields {
            let lookups = pdus.iter().map(|pdu| pdu.field(&field.replace("[]", "[0]")).map(drop));
            let known = lookups.reduce(Result::or).unwrap_or_else(|| Err(unknown("field", field, [""; 0])));
            known.map_err(|problem| problem.at(&field.place))?;
            scopes.push(scope(field.to_lowercase()));
        }
    }
    scopes.extend(keys.may_be.iter().map(|change| match change {
        WholePdu::Dropped => Scope::Whole(Change::Drop),
        WholePdu::Repeated => Scope::Whole(Change::Repeat),
    }));
    let given = [&keys.clause, &keys.why, &keys.gap, &keys.no_text].map(|text| !text.is_empty());
    let (ground, why) = match given {
        [true, true, false, false] if !scopes.is_empty() => (Ground::Clause(keys.clause), keys.why),
        [false, false, true, false] if !scopes.is_empty() => (Ground::Gap, keys.gap),
        [false, false, false, true] if !scopes.is_empty() || !keys.pdu.is_empty() => {
            (Ground::NoText, keys.no_text)
        }
        _ => {
            let problem =
                node.place.problem("a freedom needs `field`, `constant` or `may_be`, a `clause` and a `why`");
            return Err(
                problem.hint("where no clause frees it, write `gap` or `no_text` in place of those two")
            );
        }
    };
    let is_unscored = |scope: &Scope| matches!(scope, Scope::Field(field) if !is_scored(field));
    let is_moot = !scopes.is_empty() && scopes.iter().all(is_unscored);
    Ok((!is_moot).then(|| Freedom { place: node.place.clone(), ground, why, pdus, scopes, only: keys.only }))
}
