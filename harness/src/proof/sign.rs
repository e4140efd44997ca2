//! A PDU by which the traffic shows that a call is in some situation.

use std::convert::Infallible;
use std::sync::Arc;

use serde::Deserialize;

use super::traffic::Passage;
use crate::link::memory::End;
use crate::source::{Located, Node, Problem, unknown};
use crate::suite::Profile;
use crate::suite::purpose::Term;
use crate::wire::{Anf, Layouts, Matcher, PduLayout};

pub(super) struct Sign {
    pdus: Vec<Arc<PduLayout>>,
    by: Option<End>,
    with: Vec<(String, Matcher<Term>)>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Keys {
    pdu: Vec<Located<String>>,
    by: Option<Sender>,
    with: Option<Node>,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Sender {
    Iut,
    Peer,
}

pub(super) fn pdus_named(
    names: &[Located<String>],
    anf: Option<Anf>,
    layouts: &Layouts,
) -> Result<Vec<Arc<PduLayout>>, Problem> {
    names
        .iter()
        .map(|name| layouts.find(anf, name).cloned().map_err(|problem| problem.at(&name.place)))
        .collect()
}

pub(super) fn pdus_of(anf: Option<Anf>, layouts: &Layouts) -> Vec<Arc<PduLayout>> {
    layouts.pdus().iter().filter(|pdu| pdu.anf() == anf).cloned().collect()
}

impl Sign {
    pub fn read(
        node: &Node,
        anf: Option<Anf>,
        layouts: &Layouts,
        profile: &Profile,
    ) -> Result<Self, Problem> {
        let keys: Keys = node.read()?;
        let pdus = pdus_named(&keys.pdu, anf, layouts)?;
        let mut with = Vec::new();
        for (key, value) in keys.with.as_ref().map_or(Ok(&[][..]), Node::entries)? {
            let name = key.text()?;
            let field = pdus.iter().map(|pdu| pdu.field(name)).reduce(Result::or);
            let field = field.unwrap_or_else(|| Err(unknown("field", name, [""; 0])));
            let field = field.map_err(|problem| problem.at(&key.place))?;
            let mut term = |node: &Node| field.parse(resolved(node.text()?, profile)?).map(Term::Literal);
            with.push((name.to_owned(), Matcher::read(value, name, &mut term)?));
        }
        let by = keys.by.map(|sender| match sender {
            Sender::Iut => End::Iut,
            Sender::Peer => End::Tester,
        });
        Ok(Self { pdus, by, with })
    }

    /// Whether it is such a PDU, whatever its fields hold.
    pub fn is_about(&self, Passage { from, apdu, .. }: &Passage) -> bool {
        self.by.is_none_or(|sender| sender == *from)
            && apdu.pdu.as_ref().is_some_and(|pdu| is_among(pdu, &self.pdus))
    }

    pub fn is_in(&self, passage: &Passage) -> bool {
        let holds = |(name, matcher): &(String, Matcher<Term>)| {
            let value = passage.apdu.get(name);
            let is = |term: &Term| {
                Ok::<_, Infallible>(Some(matches!(term, Term::Literal(own) if Some(own) == value.as_ref())))
            };
            matcher.matches(value.as_ref(), &is) == Ok(Some(true))
        };
        self.is_about(passage) && self.with.iter().all(holds)
    }
}

fn resolved<'t>(text: &'t str, profile: &'t Profile) -> Result<&'t str, Problem> {
    let Some(name) = text.strip_prefix('$') else { return Ok(text) };
    profile
        .identities
        .get(name)
        .map(String::as_str)
        .ok_or_else(|| unknown("identity", name, profile.identities.keys()))
}

pub(super) fn is_among(pdu: &PduLayout, pdus: &[Arc<PduLayout>]) -> bool {
    pdus.iter().any(|other| other.identity() == pdu.identity())
}
