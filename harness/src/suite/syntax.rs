//! The keys of a suite file, as docs/purposes.md describes them.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::Deserialize;

use super::items::{ActItem, Identity, PicsItem};
use super::purpose::{Kind, Level};
use super::stimulus_keys::{StimulusKeys, WalkKeys};
use super::variation::syntax::DimensionKeys;
use crate::source::{Located, Node};
use crate::wire::{Anf, Basis, MessageKind, Service};

pub(super) const FORMAT: u32 = 1;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct SuiteFile {
    /// The version of this file format.
    #[serde(rename = "format")]
    _format: Option<u32>,
    /// Whose PDU names this file uses.
    pub(super) anf: Option<Anf>,
    pub(super) pics: BTreeMap<String, Located<PicsItem>>,
    pub(super) identities: BTreeMap<String, Located<Identity>>,
    pub(super) acts: BTreeMap<String, Located<ActItem>>,
    pub(super) defaults: Defaults,
    /// Extras that the standard allows in every purpose.
    pub(super) tolerate: Vec<Node>,
    /// What the tester replies when no step does.
    #[schemars(with = "Vec<AnswerKeys>")]
    pub(super) answers: Vec<Node>,
    /// The PDU with which the tester clears this ANF's calls.
    pub(super) clearing: Option<Node>,
    #[schemars(with = "BTreeMap<String, Preamble>")]
    pub(super) preambles: BTreeMap<String, Node>,
    /// The ways in which purposes vary.
    #[schemars(with = "BTreeMap<String, DimensionKeys>")]
    pub(super) dimensions: Option<Node>,
    #[schemars(with = "Vec<PurposeKeys>")]
    pub(super) purposes: Vec<Node>,
    /// The states of a call, read by `isitest explore`.
    #[serde(rename = "walks")]
    #[schemars(with = "Option<WalkKeys>")]
    _walks: Option<Node>,
    /// What takes a call from state to state, read by `isitest explore`.
    #[serde(rename = "stimuli")]
    #[schemars(with = "Option<Vec<StimulusKeys<Vec<AnyStep>>>>")]
    _stimuli: Option<Node>,
    /// The requirement catalogue, read by `isitest coverage`.
    #[serde(rename = "requirements")]
    _requirements: Option<Node>,
    /// What the monitor remembers of a call.
    #[serde(rename = "memory")]
    _memory: Option<Node>,
    /// How the monitor tells the legs of one call.
    #[serde(rename = "links")]
    _links: Option<Node>,
    /// PDUs that show the monitor that their sender has had another.
    #[serde(rename = "reactions")]
    _reactions: Option<Node>,
    /// What the monitor asks of every call.
    #[serde(rename = "rules")]
    _rules: Option<Node>,
    /// What the standard leaves free, read by `isitest mutate`.
    #[serde(rename = "freedoms")]
    _freedoms: Option<Node>,
    /// The states and values to which `isitest mutate --full` ties its faults.
    #[serde(rename = "situations")]
    _situations: Option<Node>,
}

/// Field values by PDU name.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Defaults {
    pub send: Option<Node>,
    /// `any` lifts all the shared ones.
    pub expect: Option<Node>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Preamble {
    /// Each with its default, used as `${name}`.
    pub parameters: Option<Node>,
    #[schemars(with = "Vec<AnyStep>")]
    pub steps: Node,
}

#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct PurposeKeys {
    pub id: Located<String>,
    /// One or a list, each with its standard.
    pub clause: Node,
    /// One sentence.
    pub purpose: String,
    pub kind: Option<Kind>,
    pub requires: Option<Node>,
    #[serde(default)]
    pub basis: Basis,
    /// The name by which a profile confirms that basis. By default the first part of the id.
    pub subject: Option<String>,
    /// Steps that reach the state under test.
    #[schemars(with = "Option<Vec<AnyStep>>")]
    pub preamble: Option<Node>,
    #[schemars(with = "Vec<AnyStep>")]
    pub steps: Node,
    /// Steps that undo what the test changed in the IUT.
    #[schemars(with = "Option<Vec<AnyStep>>")]
    pub finally: Option<Node>,
    /// Extras that may come at any time.
    pub allow: Option<Node>,
    /// Dimensions or values that it cannot vary in, though its steps do not show it; or `all`.
    #[serde(default)]
    #[schemars(with = "Option<Node>")]
    pub fixes: Vec<Located<String>>,
    /// Several calls, or one with other values. A `call` step says whose steps follow.
    #[serde(default)]
    pub calls: Vec<Located<CallKeys>>,
    /// Rows of parameters; each row makes a purpose.
    #[serde(rename = "table")]
    _table: Option<Node>,
}

#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CallKeys {
    /// Whose PDU names its steps use, if not the file's.
    pub anf: Option<Anf>,
    /// The values that it has in place of the usual ones.
    #[serde(default)]
    pub values: Vec<Located<String>>,
    /// Each identity, and the one that takes its place.
    pub identities: Option<Node>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CallStepKeys {
    /// The number of the call whose steps follow, from 1.
    pub call: usize,
}

/// The keys that tell what kind of step a map is, in the order that they are looked for.
pub(super) const VERBS: [&str; 13] = [
    "send",
    "raw",
    "expect",
    "act",
    "observe",
    "silence",
    "wait",
    "one_of",
    "any_order",
    "if",
    "use",
    "inconclusive",
    "allow",
];

/// Defines the keys of one kind of step, with the `mark` that any step takes.
macro_rules! step {
    ($name:ident { $($(#[$attribute:meta])* $key:ident: $type:ty),* $(,)? }) => {
        #[derive(Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields)]
        pub(super) struct $name {
            $($(#[$attribute])* pub $key: $type,)*
            /// Notes the time at the end of this step, for a later `since`.
            #[serde(rename = "mark")]
            _mark: Option<String>,
        }
    };
}

step!(SendKeys {
    send: Option<Node>,
    /// Hex octets in place of the whole APDU.
    raw: Option<Node>,
    with: Option<Node>,
    vector: Option<Node>,
    copy: Option<Node>,
    keep: Option<String>,
    on: Option<Node>,
    #[serde(rename = "as")]
    peer: Option<Node>,
    service: Option<Service>,
    #[serde(rename = "in")]
    kind: Option<MessageKind>,
    #[serde(rename = "break")]
    damage: Option<BreakKeys>,
    /// Hex octets in place of the TETRA PDU.
    tetra: Option<Node>,
    /// More sends, whose APDUs share this message.
    #[serde(default)]
    and: Vec<Located<SendKeys>>,
});

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct BreakKeys {
    #[serde(default)]
    #[schemars(with = "Option<Node>")]
    pub overwrite: Vec<OverwriteKeys>,
    pub cut: Option<Node>,
    pub append: Option<Node>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct OverwriteKeys {
    pub at: Node,
    pub bits: Located<String>,
}

step!(ExpectKeys {
    expect: Node,
    with: Option<Node>,
    should: Option<Node>,
    vector: Option<Node>,
    copy: Option<Node>,
    bind: Option<Node>,
    keep: Option<String>,
    on: Option<Node>,
    #[serde(rename = "as")]
    peer: Option<Node>,
    allow: Option<Node>,
    within: Option<Node>,
    between: Option<Node>,
    since: Option<Located<String>>,
    #[serde(default)]
    optional: bool,
    #[serde(default)]
    level: Level,
    #[serde(default)]
    early: bool,
    #[serde(default)]
    together: bool,
});

step!(ActKeys {
    act: Node,
    with: Option<Node>,
});

step!(ObserveKeys {
    observe: Node,
    with: Option<Node>,
    #[serde(default)]
    level: Level,
});

step!(SilenceKeys {
    silence: Node,
    on: Option<Node>,
    allow: Option<Node>,
    #[serde(default)]
    level: Level,
});

step!(WaitKeys { wait: Node });

step!(OneOfKeys {
    #[schemars(with = "Vec<Vec<AnyStep>>")]
    one_of: Node,
    allow: Option<Node>,
    within: Option<Node>,
});

step!(AnyOrderKeys {
    #[schemars(with = "Vec<ExpectKeys>")]
    any_order: Node,
    allow: Option<Node>,
    within: Option<Node>,
});

step!(IfKeys {
    #[serde(rename = "if")]
    conditions: Node,
    #[schemars(with = "Option<Vec<AnyStep>>")]
    then: Option<Node>,
    #[serde(rename = "else")]
    #[schemars(with = "Option<Vec<AnyStep>>")]
    otherwise: Option<Node>,
});

step!(UseKeys {
    #[serde(rename = "use")]
    preamble: Node,
    with: Option<Node>,
});

step!(InconclusiveKeys { inconclusive: String });

step!(AllowKeys {
    allow: Node,
    on: Option<Node>,
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ExtraKeys {
    pub pdu: Node,
    pub with: Option<Node>,
    pub most: Option<Node>,
    #[serde(default)]
    pub level: Level,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct AnswerKeys {
    /// One PDU or a list.
    pub to: Node,
    pub with: Option<Node>,
    /// The fields that tell whom it concerns. It is set aside if that is none of the purpose's subscribers.
    #[serde(default)]
    pub subscribers: Vec<Node>,
    /// It is set aside whomever it concerns.
    #[serde(default)]
    pub aside: bool,
    /// A `send` step, in which `$request.FIELD` is a value of the PDU that came.
    #[schemars(with = "Option<SendKeys>")]
    pub reply: Option<Node>,
    /// After this reply, the IUT may lawfully give up what the purpose asked of it.
    #[serde(default)]
    pub may_upset: bool,
}

/// Stands for a step of any kind in the JSON Schema.
struct AnyStep;

impl JsonSchema for AnyStep {
    fn schema_name() -> Cow<'static, str> {
        "Step".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let kinds = [
            generator.subschema_for::<SendKeys>(),
            generator.subschema_for::<ExpectKeys>(),
            generator.subschema_for::<ActKeys>(),
            generator.subschema_for::<ObserveKeys>(),
            generator.subschema_for::<SilenceKeys>(),
            generator.subschema_for::<WaitKeys>(),
            generator.subschema_for::<OneOfKeys>(),
            generator.subschema_for::<AnyOrderKeys>(),
            generator.subschema_for::<IfKeys>(),
            generator.subschema_for::<UseKeys>(),
            generator.subschema_for::<InconclusiveKeys>(),
            generator.subschema_for::<AllowKeys>(),
            generator.subschema_for::<CallStepKeys>(),
        ];
        schemars::json_schema!({ "anyOf": kinds })
    }
}
