//! The keys under `dimensions`, as docs/variations.md describes them.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::source::{Located, Node};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(in crate::suite) struct DimensionKeys {
    /// The name of the value that a purpose has as it is written.
    pub usual: String,
    /// The IUT's subscribers, the acts and the other ANFs that a purpose may use and still vary.
    pub only: Node,
    #[serde(default)]
    pub fixed_by: Vec<Located<SelectorKeys>>,
    #[schemars(with = "BTreeMap<String, ValueKeys>")]
    pub values: Node,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(in crate::suite) struct ValueKeys {
    /// A few words, for `isitest list`.
    pub about: String,
    /// What a variant cites beside its purpose's clauses.
    pub clause: Option<Node>,
    pub requires: Option<Node>,
    /// Values that it is never combined with.
    pub not_with: Option<Node>,
    #[serde(default)]
    pub fixed_by: Vec<Located<SelectorKeys>>,
    /// Each identity, and the one that takes its place.
    pub identities: Option<Node>,
    /// Shared preambles that are left out.
    pub skip: Option<Node>,
    #[serde(default)]
    pub changes: Vec<Located<SelectorKeys>>,
    #[serde(default)]
    pub detours: Vec<Located<DetourKeys>>,
    /// The PDUs and acts that a purpose's steps may use after a detour. By default any.
    pub allows: Option<Node>,
}

/// Picks steps out, and under `changes` says what becomes of them.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(in crate::suite) struct SelectorKeys {
    pub send: Option<Node>,
    pub expect: Option<Node>,
    /// Sent or expected.
    pub pdu: Option<Node>,
    pub act: Option<Node>,
    /// What the step must say already. `any` is met by a step that says nothing of the field.
    #[serde(rename = "where")]
    pub conditions: Option<Node>,
    /// Under `fixed_by`: a step that gives one of these fields a value.
    pub field: Option<Node>,
    /// Under `fixed_by`: a step that uses one of these identities.
    pub identity: Option<Node>,
    /// Only in a purpose that sends this PDU or does this act.
    pub given: Option<Node>,
    pub with: Option<Node>,
    /// Steps that are put after it, on its connection.
    pub then: Option<Node>,
    /// The PDU of the step that must come next, for `then` to be lawful.
    pub before: Option<Node>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(in crate::suite) struct DetourKeys {
    /// The shared preambles that make up a purpose's `preamble`, and that the steps follow.
    pub after: Option<Node>,
    /// Likewise, but the steps replace them.
    pub instead_of: Option<Node>,
    pub requires: Option<Node>,
    pub steps: Node,
}
