//! Tells in which situations the IUT sent each APDU of a run.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::mutation::is_scored;
use super::situations::{Situations, Test};
use super::traffic::Passage;
use crate::link::memory::End;
use crate::wire::{ConnectionId, Decoded, Value};

/// An APDU that the IUT sent.
pub(super) struct Sighting {
    pub apdu: Arc<Decoded>,
    pub connection: ConnectionId,
    /// Then it is in no other situation, since other code sends it.
    pub is_relayed: bool,
    /// Indices into [`Situations`].
    pub situations: Vec<usize>,
}

/// The situations of one connection, by their indices.
#[derive(Clone)]
struct Leg {
    state: Option<usize>,
    /// By dimension. `None` is the usual value.
    values: Vec<Option<usize>>,
}

impl Situations {
    pub fn sightings(&self, traffic: &[Passage]) -> Vec<Sighting> {
        let mut legs: BTreeMap<ConnectionId, Leg> = BTreeMap::new();
        // A further leg of a call has the call's values, even those that its PDUs do not show.
        let mut latest = vec![None; self.dimensions.len()];
        let mut sightings = Vec::new();
        for (position, passage) in traffic.iter().enumerate() {
            let leg =
                legs.entry(passage.connection).or_insert_with(|| Leg { state: None, values: latest.clone() });
            // A PDU has the values that it shows, and the state that it ends.
            for (dimension, value) in self.values_shown(passage, leg) {
                (leg.values[dimension], latest[dimension]) = (value, value);
            }
            if passage.from == End::Iut {
                sightings.push(self.sighting(passage, &traffic[..position], leg));
            }
            let begins = |test: &Test| matches!(test, Test::State(signs) if signs.iter().any(|sign| sign.is_in(passage)));
            leg.state = self.all.iter().position(|situation| begins(&situation.test)).or(leg.state);
        }
        sightings
    }

    fn values_shown(&self, passage: &Passage, leg: &Leg) -> BTreeMap<usize, Option<usize>> {
        let mut shown = BTreeMap::new();
        for (index, situation) in self.all.iter().enumerate() {
            if let Test::Value { dimension, signs, was } = &situation.test
                && signs.iter().any(|sign| sign.is_about(passage))
            {
                let value: &mut Option<usize> = shown.entry(*dimension).or_default();
                if (was.is_none() || leg.values[*dimension] == *was)
                    && signs.iter().any(|sign| sign.is_in(passage))
                {
                    *value = Some(index);
                }
            }
        }
        shown
    }

    fn sighting(&self, sent: &Passage, before: &[Passage], leg: &Leg) -> Sighting {
        let possible: Vec<_> = sent.apdu.pdu.iter().flat_map(|pdu| self.of(pdu)).collect();
        let is_relayed = possible.iter().any(|(_, situation)| matches!(situation.test, Test::Relayed))
            && repeats_a_peer(sent, before);
        let is_namesake = |other: &&Passage| {
            (other.from, other.connection, other.apdu.name()) == (End::Iut, sent.connection, sent.apdu.name())
        };
        let situations = possible.iter().filter(|(index, situation)| match &situation.test {
            Test::Relayed => is_relayed,
            _ if is_relayed => false,
            Test::Value { dimension, signs, .. } => {
                leg.values[*dimension] == (!signs.is_empty()).then_some(*index)
            }
            Test::Unknown => false,
            Test::State(_) => leg.state == Some(*index),
            Test::After(earlier) => before.iter().filter(is_namesake).count() == *earlier,
        });
        let situations = situations.map(|(index, _)| *index).collect();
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
