//! The situations to which a conditional fault can be tied: a value of a dimension, a state of the call,
//! the nth time, and relaying.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

use super::mutation::RELAYED;
use super::sign::{Sign, is_among, pdus_named, pdus_of};
use crate::source::{Located, Node, Problem, Problems, unknown};
use crate::suite::{Profile, Setup};
use crate::wire::{Anf, Layouts, PduLayout};

const TIMES: [&str; 3] = ["first", "second", "third"];

#[derive(Default)]
pub(super) struct Situations {
    pub all: Vec<Situation>,
    /// The names of the dimensions.
    pub dimensions: Vec<String>,
}

pub(super) struct Situation {
    /// Follows "only".
    pub name: String,
    /// Those that a lawful SwMI may send in it.
    pub pdus: Vec<Arc<PduLayout>>,
    pub test: Test,
}

pub(super) enum Test {
    /// From one of these PDUs on, until the next that could show a value of the dimension. With none, it is the usual
    /// value. `was` is the index of the value that must have held before.
    Value {
        dimension: usize,
        signs: Vec<Sign>,
        was: Option<usize>,
    },
    /// From one of these PDUs on, until the next state.
    State(Vec<Sign>),
    /// So many of its name have been sent on the connection before.
    After(usize),
    Relayed,
    /// A declared value of which nothing says how it shows, so that it is never met.
    Unknown,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Keys {
    dimensions: BTreeMap<String, BTreeMap<String, ValueKeys>>,
    states: BTreeMap<String, StateKeys>,
    repeats: Vec<Located<String>>,
    relays: Vec<Located<String>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ValueKeys {
    after: Vec<Node>,
    was: Option<Located<String>>,
    sends: Vec<Located<String>>,
    rules_out: Vec<Located<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StateKeys {
    after: Vec<Node>,
    #[serde(default)]
    sends: Vec<Located<String>>,
}

fn value_name(dimension: &str, value: &str) -> String {
    format!("with {} {value}", dimension.rsplit('.').next().unwrap_or(dimension))
}

impl Situations {
    /// Those in these suite files. Files with none are passed over.
    pub fn read(documents: &[Node], layouts: &Layouts, profile: &Profile) -> Result<Self, Problems> {
        let (mut situations, mut problems) = (Self::default(), Problems::default());
        for document in documents {
            if let Some(node) = document.get("situations") {
                let anf = document.get("anf").and_then(|anf| problems.note(anf.read()));
                problems.note(node.read().and_then(|keys| situations.add(&keys, anf, layouts, profile)));
            }
        }
        problems.or(situations)
    }

    fn add(
        &mut self,
        keys: &Keys,
        anf: Option<Anf>,
        layouts: &Layouts,
        profile: &Profile,
    ) -> Result<(), Problem> {
        let named = |names: &[Located<String>]| pdus_named(names, anf, layouts);
        let signs = |after: &[Node]| -> Result<_, _> {
            after.iter().map(|node| Sign::read(node, anf, layouts, profile)).collect()
        };
        for (name, values) in &keys.dimensions {
            let (dimension, first) = (self.dimensions.len(), self.all.len());
            self.dimensions.push(name.clone());
            let index_of = |value: &Located<String>| {
                let position = values.keys().position(|own| *own == **value);
                position
                    .map(|position| first + position)
                    .ok_or_else(|| unknown("value", value, values.keys()).at(&value.place))
            };
            for (value, keys) in values {
                let (sent, ruled_out) = (named(&keys.sends)?, named(&keys.rules_out)?);
                let mut pdus = if sent.is_empty() { pdus_of(anf, layouts) } else { sent };
                pdus.retain(|pdu| !is_among(pdu, &ruled_out));
                let was = keys.was.as_ref().map(index_of).transpose()?;
                let test = Test::Value { dimension, signs: signs(&keys.after)?, was };
                self.all.push(Situation { name: value_name(name, value), pdus, test });
            }
        }
        let sent: Vec<_> = keys.states.values().map(|state| named(&state.sends)).collect::<Result<_, _>>()?;
        for ((name, state), mut pdus) in keys.states.iter().zip(sent.clone()) {
            // In a PDU's one state, the fault would be the plain mutation over again.
            pdus.retain(|pdu| sent.iter().filter(|others| is_among(pdu, others)).count() > 1);
            self.all.push(Situation {
                name: format!("when {name}"),
                pdus,
                test: Test::State(signs(&state.after)?),
            });
        }
        for (earlier, time) in TIMES.iter().enumerate() {
            let name = format!("the {time} time in a call");
            self.all.push(Situation { name, pdus: named(&keys.repeats)?, test: Test::After(earlier) });
        }
        self.all.push(Situation { name: RELAYED.into(), pdus: named(&keys.relays)?, test: Test::Relayed });
        Ok(())
    }

    /// Adds the values that the suites vary in and no situation stands for. States have their own.
    pub fn add_unknown(&mut self, setup: &Setup) {
        let declared = setup.suite.dimensions();
        for setting in
            declared.settings.iter().filter(|setting| setup.suite.varies && setting.detours.is_empty())
        {
            let name = value_name(&declared.dimensions[setting.dimension].name, &setting.name);
            let is_own = |known: &Situation| {
                known.name == name && known.pdus.iter().all(|pdu| pdu.anf() == setting.anf)
            };
            if !self.all.iter().any(is_own) {
                self.all.push(Situation {
                    name,
                    pdus: pdus_of(setting.anf, &setup.layouts),
                    test: Test::Unknown,
                });
            }
        }
    }

    /// Those in which `pdu` may be sent, each with its index.
    pub fn of<'s>(&'s self, pdu: &PduLayout) -> impl Iterator<Item = (usize, &'s Situation)> {
        self.all.iter().enumerate().filter(|(_, situation)| is_among(pdu, &situation.pdus))
    }
}
