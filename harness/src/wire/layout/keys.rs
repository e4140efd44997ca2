//! The keys of a layout file. The reader and the JSON Schema both take them from here.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;

use super::Closing;
use crate::source::Node;
use crate::wire::{Anf, Basis, MessageKind, PduEdition, Service, Severity};

/// Defines a map whose schema adds these keys to that of `base`. A definition takes what it leaves unsaid from
/// others, so it is read key by key, and not into a struct.
macro_rules! keys {
    ($name:ident: $base:path { $($(#[doc = $about:literal])? $key:ident: $type:ty,)* }) => {
        pub(crate) struct $name;

        impl $name {
            pub(super) const NAMES: &[&str] = &[$(stringify!($key)),*];
        }

        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                let mut schema = $base(generator);
                let properties = schema.ensure_object().entry("properties").or_insert(serde_json::Value::Null);
                $(
                    properties[stringify!($key)] = generator.subschema_for::<$type>().ensure_object().clone().into();
                    $(properties[stringify!($key)]["description"] = $about.trim().into();)?
                )*
                schema
            }
        }
    };
}

fn map(_: &mut SchemaGenerator) -> Schema {
    json_schema!({ "type": "object", "additionalProperties": false })
}

/// A map, a width, the name of an element, or nothing.
fn definition(_: &mut SchemaGenerator) -> Schema {
    json_schema!({ "type": ["object", "string", "null"], "additionalProperties": false })
}

keys!(LayoutFile: map {
    format: u32,
    anf: Anf,
    /// Put before each clause that names none.
    standard: String,
    basis: Basis,
    /// The only edition in which these definitions hold, in place of those of the same name.
    pdu_edition: PduEdition,
    /// The name by which a profile confirms this file's guesses. By default its `anf`.
    subject: String,
    /// The width and clause of the ANF's PDU type.
    pdu_type: Node,
    service: Service,
    m_bit: Closing,
    elements: BTreeMap<String, FieldKeys>,
    families: BTreeMap<String, BTreeMap<String, MemberKeys>>,
    pdus: BTreeMap<String, PduKeys>,
});

keys!(BodyKeys: definition {
    /// What findings cite.
    clause: String,
    basis: Basis,
    fields: Vec<Entry>,
    type2: Vec<Entry>,
    type3: Vec<Entry>,
    o_bit: Closing,
    m_bit: Closing,
    rules: Vec<RuleKeys>,
});

keys!(MemberKeys: BodyKeys::json_schema {
    /// The element that gives the other keys.
    is: String,
    /// A number or a range.
    code: Node,
});

keys!(PduKeys: BodyKeys::json_schema {
    /// The element that gives the other keys.
    is: String,
    /// Its PDU type.
    code: String,
    aliases: Vec<String>,
    carried_in: MessageKind,
    service: Service,
});

keys!(FieldKeys: BodyKeys::json_schema {
    /// The element that gives the other keys.
    is: String,
    /// A width, an earlier field that gives it, or `rest`.
    bits: String,
    /// Likewise, for 4-bit digits.
    digits: String,
    announces: Vec<Entry>,
    /// Names by number.
    values: Node,
    unnamed: Unnamed,
    /// The only numbers that get a finding.
    reserved: Vec<String>,
    /// Values of a counting field that mean another count.
    counts: Node,
    /// What is sent when no value is given.
    default: String,
    show: Show,
    secret: bool,
    /// The digits' symbols, from code 0.
    alphabet: String,
    /// More digits than this get a warning.
    most: usize,
    /// The families from which its value chooses what follows.
    family: Vec<String>,
    otherwise: Vec<Entry>,
    /// Present only under this condition.
    if: String,
    /// A list: of so many items, as many as an earlier field says, or `rest`.
    count: String,
    /// An earlier field that gives this element's length in bits.
    length: String,
    pdu: bool,
    followed_by: Vec<Entry>,
    /// The id of a type 3 or 4 element.
    id: String,
    /// 4 for a list under `type3`.
    type: String,
});

keys!(ChoiceKeys: map {
    if: String,
    then: Vec<Entry>,
    else: Vec<Entry>,
});

keys!(RuleKeys: map {
    /// A condition, checked after the last field.
    require: String,
    /// The finding's text.
    message: String,
    severity: Severity,
    clause: String,
});

/// An item of a list of fields.
struct Entry;

impl JsonSchema for Entry {
    fn schema_name() -> Cow<'static, str> {
        "Entry".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let field = generator.subschema_for::<BTreeMap<String, FieldKeys>>();
        json_schema!({ "anyOf": [{ "type": "string" }, field, generator.subschema_for::<ChoiceKeys>()] })
    }
}

/// What a number with no name gets.
#[derive(Clone, Copy, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum Unnamed {
    Error,
    Warning,
    Allowed,
}

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum Show {
    Mni,
    Hex,
}
