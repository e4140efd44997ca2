//! The situations to which a conditional fault can be tied: a value of a dimension, a state of the call,
//! the nth time, and relaying.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

use super::mutation::{RELAYED, is_scored};
use super::sign::{Sign, is_among, pdus_named};
use super::traffic::Passage;
use crate::link::memory::End;
use crate::source::{Located, Node, Problem, Problems};
use crate::wire::{Anf, ConnectionId, Decoded, Layouts, PduLayout, Value};

const TIMES: [&str; 3] = ["first", "second", "third"];

#[derive(Default)]
pub(crate) struct Situations(Vec<Situation>);

pub(super) struct Situation {
    /// Follows "only".
    pub name: String,
    /// Those that a lawful SwMI may send in it.
    pdus: Vec<Arc<PduLayout>>,
    test: Test,
}

enum Test {
    /// From one of these PDUs on, until another situation of the same group begins.
    Since {
        group: Group,
        signs: Vec<Sign>,
    },
    /// So many of its name have been sent on the connection before.
    After(usize),
    Relayed,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    States,
    Dimension(String),
}

/// An APDU that the IUT sent.
pub(super) struct Sighting {
    pub apdu: Arc<Decoded>,
    pub connection: ConnectionId,
    /// Then it is in no other situation, since other code sends it.
    pub is_relayed: bool,
    /// Indices into [`Situations`].
    pub situations: Vec<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Keys {
    dimensions: BTreeMap<String, BTreeMap<String, ValueKeys>>,
    states: BTreeMap<String, StateKeys>,
    repeats: Vec<Located<String>>,
    relays: Vec<Located<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ValueKeys {
    after: Node,
    #[serde(default)]
    rules_out: Vec<Located<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StateKeys {
    after: Node,
    #[serde(default)]
    sends: Vec<Located<String>>,
}

impl Situations {
    /// Those in these suite files. Files with none are passed over.
    pub fn read(documents: &[Node], layouts: &Layouts) -> Result<Self, Problems> {
        let (mut situations, mut problems) = (Self::default(), Problems::default());
        for document in documents {
            if let Some(node) = document.get("situations") {
                let anf = document.get("anf").and_then(|anf| problems.note(anf.read()));
                problems.note(node.read().and_then(|keys| situations.add(keys, anf, layouts)));
            }
        }
        problems.or(situations)
    }

    fn add(&mut self, keys: Keys, anf: Option<Anf>, layouts: &Layouts) -> Result<(), Problem> {
        let named = |names: &[Located<String>]| pdus_named(names, anf, layouts);
        let since = |group, after: &Node| {
            let signs = after.items().iter().map(|node| Sign::read(node, anf, layouts));
            signs.collect::<Result<_, _>>().map(|signs| Test::Since { group, signs })
        };
        for (dimension, values) in &keys.dimensions {
            for (value, keys) in values {
                let ruled_out = named(&keys.rules_out)?;
                let pdus = layouts.pdus().iter().filter(|pdu| pdu.anf() == anf && !is_among(pdu, &ruled_out));
                let test = since(Group::Dimension(dimension.clone()), &keys.after)?;
                let name = format!("with {dimension} {value}");
                self.0.push(Situation { name, pdus: pdus.cloned().collect(), test });
            }
        }
        let sent: Vec<_> = keys.states.values().map(|state| named(&state.sends)).collect::<Result<_, _>>()?;
        for ((name, state), mut pdus) in keys.states.iter().zip(sent.clone()) {
            // In a PDU's one state, the fault would be the plain mutation over again.
            pdus.retain(|pdu| sent.iter().filter(|others| is_among(pdu, others)).count() > 1);
            self.0.push(Situation {
                name: format!("when {name}"),
                pdus,
                test: since(Group::States, &state.after)?,
            });
        }
        for (earlier, time) in TIMES.iter().enumerate() {
            let name = format!("the {time} time in a call");
            self.0.push(Situation { name, pdus: named(&keys.repeats)?, test: Test::After(earlier) });
        }
        self.0.push(Situation { name: RELAYED.into(), pdus: named(&keys.relays)?, test: Test::Relayed });
        Ok(())
    }

    /// Those in which `pdu` may be sent, each with its index.
    pub(super) fn of<'s>(&'s self, pdu: &PduLayout) -> impl Iterator<Item = (usize, &'s Situation)> {
        self.0.iter().enumerate().filter(|(_, situation)| is_among(pdu, &situation.pdus))
    }

    /// The APDUs that the IUT sent in one run.
    pub(super) fn sightings(&self, traffic: &[Passage]) -> Vec<Sighting> {
        let mut connections: BTreeMap<ConnectionId, BTreeMap<&Group, usize>> = BTreeMap::new();
        // A further leg of a call has the call's values, even those that its PDUs do not show.
        let mut values = BTreeMap::new();
        let mut sightings = Vec::new();
        for (position, passage) in traffic.iter().enumerate() {
            let current = connections.entry(passage.connection).or_insert_with(|| values.clone());
            let state_before = current.get(&Group::States).copied();
            for (index, situation) in self.0.iter().enumerate() {
                if let Test::Since { group, signs } = &situation.test
                    && signs.iter().any(|sign| sign.is_in(passage))
                {
                    current.insert(group, index);
                    values.extend((*group != Group::States).then_some((group, index)));
                }
            }
            if passage.from == End::Iut {
                let holds = |group: &Group, index| match group {
                    Group::States => state_before == Some(index),
                    Group::Dimension(_) => current.get(group) == Some(&index),
                };
                sightings.push(self.sighting(passage, &traffic[..position], holds));
            }
        }
        sightings
    }

    fn sighting(
        &self,
        sent: &Passage,
        before: &[Passage],
        holds: impl Fn(&Group, usize) -> bool,
    ) -> Sighting {
        let possible = || sent.apdu.pdu.iter().flat_map(|pdu| self.of(pdu));
        let is_relayed = possible().any(|(_, situation)| matches!(situation.test, Test::Relayed))
            && repeats_a_peer(sent, before);
        let is_namesake = |other: &&Passage| {
            (other.from, other.connection, other.apdu.name()) == (End::Iut, sent.connection, sent.apdu.name())
        };
        let situations = possible().filter(|(index, situation)| match &situation.test {
            Test::Relayed => is_relayed,
            Test::Since { group, .. } => !is_relayed && holds(group, *index),
            Test::After(earlier) => !is_relayed && before.iter().filter(is_namesake).count() == *earlier,
        });
        let situations = situations.map(|(index, _)| index).collect();
        Sighting { apdu: sent.apdu.clone(), connection: sent.connection, is_relayed, situations }
    }
}

/// Whether the latest PDU of its name came on another connection, and said the same.
fn repeats_a_peer(sent: &Passage, before: &[Passage]) -> bool {
    fn contents(apdu: &Decoded) -> impl Iterator<Item = (&str, &Value)> {
        apdu.fields.iter().filter(|field| is_scored(&field.name)).map(|field| (&*field.name, &field.value))
    }
    before.iter().rfind(|other| other.apdu.name() == sent.apdu.name()).is_some_and(|other| {
        other.from == End::Tester
            && other.connection != sent.connection
            && contents(&other.apdu).eq(contents(&sent.apdu))
    })
}
