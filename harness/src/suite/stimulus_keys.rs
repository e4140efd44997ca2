//! The keys of the stimuli that `isitest explore` walks through, as docs/explore.md describes them.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::source::{Located, Node};

/// What an ANF's walks are made of, beside the stimuli.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct WalkKeys {
    /// The IUT's roles in a call.
    pub roles: BTreeMap<String, RoleKeys>,
    /// What a call remembers, each with its first value. Steps use it as `${name}`.
    pub memory: BTreeMap<String, String>,
    /// For each further call at once, the subscribers that stand in for the usual ones.
    pub stand_ins: Vec<Node>,
    /// How long a subscriber rests between two calls.
    pub rest: Option<Node>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RoleKeys {
    /// The PDU with which the tester clears such a call, if not the ANF's usual one.
    pub clearing: Option<Node>,
    /// States that a call must leave at once, each with what it means.
    #[serde(default)]
    pub passing: BTreeMap<String, Located<String>>,
    /// States in which it can wait while other calls go on.
    #[serde(default)]
    pub lasting: BTreeMap<String, Located<String>>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct StimulusKeys<Steps = Node> {
    pub id: Located<String>,
    /// One or a list, each with its standard.
    pub clause: Node,
    /// One sentence.
    pub about: String,
    /// The states in which it is lawful, as `role.state`. Without any, it opens a call.
    pub from: Option<Node>,
    /// The state that it leads to, or `ended`. Without it, the state stays.
    pub to: Option<Node>,
    pub requires: Option<Node>,
    /// The values that the call's memory must have.
    #[serde(default)]
    pub when: BTreeMap<String, Node>,
    /// The values that it has from here on.
    #[serde(default)]
    pub set: BTreeMap<String, Node>,
    /// Dimensions or values that its call cannot have, though its steps do not show it; or `all`.
    pub fixes: Option<Node>,
    /// How often it is drawn, against the usual 10.
    pub weight: Option<Located<u32>>,
    /// It is taken only while no other call is open.
    #[serde(default)]
    pub alone: bool,
    /// It changes the IUT until `reset`, so no call is opened after it.
    #[serde(default)]
    pub last: bool,
    pub steps: Steps,
    /// Rows of parameters, of which one is drawn.
    #[serde(rename = "table")]
    _table: Option<Node>,
}
