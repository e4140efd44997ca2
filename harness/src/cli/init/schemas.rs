//! JSON Schemas of the files that users write.

use schemars::Schema;
use serde_json::{Value, json};

use crate::suite::vector::VectorFile;
use crate::suite::{ProfileFile, SuiteFile};
use crate::wire::LayoutFile;

pub(in crate::cli) fn layouts() -> String {
    text(schemars::schema_for!(LayoutFile))
}

pub(in crate::cli) fn vectors() -> String {
    text(schemars::schema_for!(VectorFile))
}

pub(in crate::cli) fn profile() -> String {
    let mut schema = schemars::schema_for!(ProfileFile);
    // Each may be written as `a.b: value` or as `a: { b: value }`.
    for (section, kinds) in
        [("pics", json!(["boolean", "object"])), ("identities", json!(["string", "object"]))]
    {
        if let Some(section) = schema.pointer_mut(&format!("/properties/{section}")) {
            section["additionalProperties"] = json!({ "type": kinds });
        }
    }
    text(schema)
}

pub(in crate::cli) fn suite() -> String {
    let mut schema = schemars::schema_for!(SuiteFile);
    admit_parameters(&mut schema);
    loosen(&mut schema);
    let mut schema = schema.to_value();
    schema["$defs"]["Parameter"] = json!({ "type": "string", "pattern": "\\$\\{" });
    format!("{schema:#}\n")
}

fn text(mut schema: Schema) -> String {
    loosen(&mut schema);
    format!("{:#}\n", schema.as_value())
}

/// The top-level keys that a schema allows.
pub(in crate::cli) fn keys(schema: &str) -> Vec<String> {
    let schema: Value = serde_json::from_str(schema).expect("our schemas are JSON");
    schema["properties"].as_object().into_iter().flat_map(|properties| properties.keys().cloned()).collect()
}

/// A table's or a preamble's `${name}` may stand for a flag, a choice or a step.
fn admit_parameters(schema: &mut Schema) {
    schemars::transform::transform_subschemas(&mut admit_parameters, schema);
    let is_choice = ["enum", "oneOf", "anyOf"].iter().any(|key| schema.get(*key).is_some());
    if is_choice || schema.get("type").is_some_and(|kind| kind == "boolean") {
        *schema = schemars::json_schema!({ "anyOf": [schema, { "$ref": "#/$defs/Parameter" }] });
    }
}

/// isitest reads every scalar as text, and a lone value as a list of one. An editor does neither.
fn loosen(schema: &mut Schema) {
    schemars::transform::transform_subschemas(&mut loosen, schema);
    let Some(kinds) = schema.get("type") else { return };
    let mut kinds = kinds.as_array().cloned().unwrap_or_else(|| vec![kinds.clone()]);
    if kinds.contains(&"string".into()) && schema.get("enum").or(schema.get("const")).is_none() {
        let scalars = ["number", "boolean"].map(Value::from).into_iter();
        kinds = kinds.iter().cloned().chain(scalars.filter(|kind| !kinds.contains(kind))).collect();
        schema.insert("type".into(), kinds.into());
    } else if let Some(items) = schema.remove("items") {
        schema.remove("type");
        schema.insert("anyOf".into(), json!([{ "type": kinds, "items": items }, items]));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_schemas_have_every_key_of_the_manuals() {
        let manuals = [
            (include_str!("../../../../docs/layouts.md"), layouts()),
            (include_str!("../../../../docs/vectors.md"), vectors()),
        ];
        for (manual, schema) in manuals {
            let rows = manual.lines().filter(|line| line.starts_with("| `"));
            let keys: Vec<_> =
                rows.flat_map(|row| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2)).collect();
            assert!(keys.len() > 5);
            for key in keys {
                assert!(schema.contains(&format!("\"{key}\":")), "{key}");
            }
        }
    }
}
