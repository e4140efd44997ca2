//! The keys of a rule file.

use serde::Deserialize;

use crate::monitor::rules::{InvokeId, Relaying, Role};
use crate::source::{Located, Node};
use crate::wire::{Basis, MessageKind, PduEdition, Service};

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Level {
    #[default]
    Shall,
    Should,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RuleKeys {
    pub id: String,
    pub requirement: Option<Node>,
    pub clause: String,
    pub text: String,
    #[serde(default)]
    pub level: Level,
    #[serde(default)]
    pub basis: Basis,
    pub service: Option<Service>,
    pub pdu_edition: Option<PduEdition>,
    pub when: Option<Node>,
    #[serde(rename = "if")]
    pub conditions: Option<Node>,
    pub given: Option<Node>,
    pub unless: Option<Node>,
    pub opens: Option<Node>,
    pub from: Option<Located<Role>>,
    pub with: Option<Node>,
    pub like: Option<Node>,
    pub except: Option<Node>,
    #[serde(default)]
    pub never: bool,
    #[serde(default)]
    pub well_coded: bool,
    #[serde(rename = "in")]
    pub messages: Option<Vec<MessageKind>>,
    pub after: Option<Node>,
    pub not_after: Option<Node>,
    pub until: Option<Node>,
    pub answer: Option<Node>,
    pub then: Option<Node>,
    pub within: Option<Node>,
    pub relayed: Option<Relaying>,
    pub invoke_id: Option<InvokeId>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PatternKeys {
    pub pdu: Option<Node>,
    pub except: Option<Node>,
    pub act: Option<Node>,
    pub on: Option<Node>,
    pub from: Option<Located<Role>>,
    pub with: Option<Node>,
}

/// One way in which a variable changes.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct EntryKeys {
    pub when: Node,
    #[serde(rename = "if")]
    pub conditions: Option<Node>,
    /// With none, the PDU itself is kept.
    pub is: Option<Node>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LinkKeys {
    pub back: Option<Node>,
    pub when: Node,
    pub earlier: Node,
    pub same: Node,
    #[serde(rename = "if")]
    pub conditions: Option<Node>,
    pub until: Option<Node>,
    #[serde(default)]
    pub all: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ReactionKeys {
    pub when: Node,
    pub to: Node,
}
