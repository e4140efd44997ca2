//! Follows calls and holds them to the rules (docs/rules.md). No sockets, no clock.

mod breach;
pub(crate) mod condition;
mod invoke_ids;
mod procedure;
mod sequence;
mod step;
mod syntax;

use std::sync::Arc;
use std::time::Duration;

use foldhash::HashMap;
use serde::Deserialize;

use crate::source::{File, Node, Problems};
use crate::suite::purpose::Level;
use crate::wire::{Anf, Basis, Layouts, MessageKind, PduEdition, PduLayout, Service};
pub(crate) use breach::{Breach, Mismatch};
use condition::Condition;
pub(crate) use invoke_ids::Claims;
pub(crate) use procedure::Procedure;
pub(crate) use step::{Leg, Stamp, Step};

/// The built-in rules and a user's, ready to be run.
pub(crate) struct Rules {
    sets: Vec<RuleSet>,
    /// Whether a breach may quote a secret field.
    shows_keys: bool,
}

/// The rules of one ANF, or those that see every APDU.
struct RuleSet {
    anf: Option<Anf>,
    rules: Vec<Rule>,
    /// What each PDU means to the rules, in the order of their parts and then of the rules.
    hooks: HashMap<Subject, Vec<Hook>>,
}

/// What a pattern names: a PDU, in whichever edition, or clearing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Subject {
    Pdu(usize),
    Clear,
}

impl Subject {
    fn of(pdu: &Arc<PduLayout>) -> Self {
        Self::Pdu(pdu.identity())
    }
}

struct Rule {
    id: String,
    clause: String,
    text: String,
    level: Level,
    basis: Basis,
    service: Option<Service>,
    pdu_edition: Option<PduEdition>,
    has_given: bool,
    has_unless: bool,
    /// The fields of the `given` PDU that the demand refers to.
    kept: Vec<String>,
    demand: Demand,
    /// The demand's pattern, in words.
    object: String,
}

#[derive(PartialEq)]
enum Demand {
    Opens,
    From(Role),
    /// The `when` hooks hold the fields, since each PDU has its own layout for them.
    With,
    In(Vec<MessageKind>),
    After,
    NotAfter,
    Answer(Option<Duration>),
    InvokeId(InvokeId),
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum InvokeId {
    Kept,
    Echoed,
    Unique,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Role {
    Opener,
    Acceptor,
    Sender,
    Receiver,
}

/// The patterns of a rule, in the order in which they see a PDU.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    When,
    Until,
    /// That of the demand.
    Object,
    Given,
    Unless,
}

/// One pattern of one rule, as it applies to one PDU.
struct Hook {
    part: Part,
    rule: usize,
    from: Option<Role>,
    conditions: Vec<Condition>,
    /// Under `when`: the demand `with`.
    demands: Vec<Condition>,
    /// Whether a match can only excuse. If so, what cannot be told counts as one.
    excuses: bool,
}

impl Rules {
    /// The built-in rules, with those of `own` suite files added or put in their place.
    pub fn load(layouts: &Layouts, own: &[Arc<File>]) -> Result<Self, Problems> {
        let mut problems = Problems::default();
        let builtin =
            crate::suite::builtin_files().into_iter().filter(|file| file.name.ends_with("/rules.yaml"));
        let mut written: Vec<syntax::Written> = Vec::new();
        for layer in [builtin.collect(), own.to_vec()] {
            let nodes: Vec<_> = layer.iter().filter_map(|file| problems.note(Node::parse(file))).collect();
            let rules = syntax::read_layer(&nodes, &mut problems);
            written.retain(|earlier| rules.iter().all(|rule| !rule.id.eq_ignore_ascii_case(&earlier.id)));
            written.extend(rules);
        }
        let mut sets: Vec<RuleSet> = Vec::new();
        for rule in written {
            let known = sets.iter().position(|set| set.anf == rule.anf);
            let index = known.unwrap_or_else(|| {
                sets.push(RuleSet { anf: rule.anf, rules: Vec::new(), hooks: HashMap::default() });
                sets.len() - 1
            });
            problems.note(rule.add_to(&mut sets[index], layouts));
        }
        for hooks in sets.iter_mut().flat_map(|set| set.hooks.values_mut()) {
            hooks.sort_by_key(|hook| (hook.part, hook.rule));
        }
        problems.or(Self { sets, shows_keys: false })
    }

    pub fn showing_keys(self, shows_keys: bool) -> Self {
        Self { shows_keys, ..self }
    }

    pub(crate) fn cover(&self, anf: Anf) -> bool {
        self.sets.iter().any(|set| set.anf == Some(anf))
    }
}
