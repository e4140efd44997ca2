//! Writes a Wireshark plug-in: the compiled layouts as a Lua table, and the Lua code that follows them.

use std::fmt::Write;

use serde_json::{Value as Json, json};

use super::field::{Format, digit_symbol};
use super::layout::{Closing, Condition, Reference, Size, Slot, Step};
use super::{Layouts, PduLayout, apdu};

/// In this order, each using what the earlier ones define.
const CODE: [&str; 3] = [include_str!("tetra.lua"), include_str!("apdu.lua"), include_str!("wireshark.lua")];

impl Layouts {
    /// The source of a Lua plug-in that shows the same fields as [`Layouts::decode_alone`].
    pub fn dissector(&self) -> String {
        let version = env!("CARGO_PKG_VERSION");
        let mut lua = format!(
            "-- TETRA Inter-System Interface for Wireshark, written by `isitest dissector` {version}.\n\
             -- Copy it to the folder under Help > About > Folders > Personal Lua Plugins.\n\n\
             ---@type Pdu[]\nlocal PDUS = {{\n"
        );
        for pdu in self.pdus().iter().filter(|pdu| pdu.edition.is_none_or(|own| own == self.edition())) {
            write_lua(&self.pdu_table(pdu), &mut lua);
            lua += ",\n";
        }
        lua + "}\n\n" + &CODE.join("\n")
    }

    fn pdu_table(&self, pdu: &PduLayout) -> Json {
        let layouts = pdu.anf.and_then(|anf| self.of(anf));
        json!({
            "name": pdu.name,
            "anf": pdu.anf,
            "entity": pdu.anf.and_then(apdu::entity_of),
            "code": pdu.code,
            "type_bits": layouts.map(|layouts| layouts.type_bits),
            "service": pdu.service,
            "slots": pdu.slots.iter().map(slot).collect::<Json>(),
            "steps": steps(&pdu.steps),
        })
    }
}

fn slot(slot: &Slot) -> Json {
    let (kind, symbols) = match slot.format {
        Format::Number { .. } => ("number", None),
        Format::Mni => ("mni", None),
        Format::Digits(alphabet) => {
            ("digits", Some((0..16).map(|code| digit_symbol(alphabet, code)).collect::<String>()))
        }
        _ => ("bits", None),
    };
    let names = slot.format.names();
    json!({
        "name": slot.name,
        "kind": kind,
        "size": size(&slot.size),
        "symbols": symbols,
        "names": (!names.is_empty()).then_some(names),
        "counts": (!slot.counts.is_empty()).then_some(&slot.counts),
        "lawful": slot.lawful.as_deref().map(ranges),
    })
}

fn ranges(ranges: &[std::ops::RangeInclusive<u64>]) -> Json {
    let bound = |number: &u64| (*number).min(u32::MAX.into());
    ranges.iter().map(|range| json!([bound(range.start()), bound(range.end())])).collect()
}

fn size(size: &Size) -> Json {
    match size {
        Size::Fixed(size) => json!(size),
        Size::Given(field) => reference(field),
        Size::Between(first, last) => json!({ "first": reference(first), "last": reference(last) }),
        Size::Rest => json!("rest"),
    }
}

/// Lua counts from 1.
fn reference(field: &Reference) -> Json {
    json!({ "slots": field.slots.iter().map(|id| id + 1).collect::<Json>(), "depth": field.depth })
}

fn condition(test: &Condition) -> Json {
    match test {
        Condition::Test { field, numbers, or_absent } => {
            json!({ "field": reference(field), "numbers": ranges(numbers), "or_absent": or_absent })
        }
        Condition::Not(inner) => json!({ "negated": condition(inner) }),
        Condition::All(parts) => json!({ "all": parts.iter().map(condition).collect::<Json>() }),
        Condition::Any(parts) => json!({ "any": parts.iter().map(condition).collect::<Json>() }),
    }
}

fn steps(all: &[Step]) -> Json {
    all.iter().filter_map(step).collect()
}

fn step(step: &Step) -> Option<Json> {
    Some(match step {
        Step::Field(id) => json!(id + 1),
        Step::If { condition: test, then, otherwise } => {
            json!({ "kind": "choice", "test": condition(test), "steps": steps(then), "otherwise": steps(otherwise) })
        }
        Step::Announced(flag, part) => {
            json!({ "kind": "announced", "slot": flag + 1, "steps": steps(&part.steps) })
        }
        Step::Optional(part) => json!({ "kind": "optional", "steps": steps(&part.steps) }),
        Step::Group(group) => json!({ "kind": "group", "steps": steps(&group.steps) }),
        Step::Sized { length, steps: inner } => {
            json!({ "kind": "sized", "size": reference(length), "steps": steps(inner) })
        }
        Step::List { count, item, .. } => {
            json!({ "kind": "list", "size": size(count), "steps": steps(item) })
        }
        Step::Family { selector, members, otherwise } => {
            let members = members
                .iter()
                .map(|member| json!({ "codes": ranges(&member.codes), "steps": steps(&member.steps) }));
            json!({ "kind": "family", "slot": selector + 1, "members": members.collect::<Json>(), "otherwise": steps(otherwise) })
        }
        Step::Tail(tail) => {
            let needed = |bit| (bit != Closing::None).then_some(bit == Closing::Required);
            let type3 = tail.type3.iter().map(|tagged| {
                json!({ "id": tagged.id, "test": tagged.condition.as_ref().map(condition), "steps": steps(&tagged.part.steps) })
            });
            json!({
                "kind": "tail",
                "o_bit": needed(tail.o_bit),
                "steps": steps(&tail.type2),
                "m_bit": needed(tail.m_bit),
                "members": type3.collect::<Json>(),
                "otherwise": steps(&tail.unknown.1),
            })
        }
        // Judging is left to `isitest check`.
        Step::Rule(_) => return None,
    })
}

/// Writes `value` as a Lua constructor. Names come from a lab's files, so all but plain characters are escaped.
fn write_lua(value: &Json, lua: &mut String) {
    match value {
        Json::String(text) => {
            lua.push('"');
            for octet in text.bytes() {
                match octet {
                    b' '..=b'~' if !b"\"\\".contains(&octet) => lua.push(octet.into()),
                    _ => drop(write!(lua, "\\{octet:03}")),
                }
            }
            lua.push('"');
        }
        Json::Array(items) => write_table(items.iter().map(|item| (None, item)), lua),
        Json::Object(entries) => {
            write_table(
                entries
                    .iter()
                    .filter(|(_, value)| !value.is_null())
                    .map(|(key, value)| (Some(&**key), value)),
                lua,
            );
        }
        scalar => *lua += &scalar.to_string(),
    }
}

fn write_table<'a>(entries: impl Iterator<Item = (Option<&'a str>, &'a Json)>, lua: &mut String) {
    lua.push('{');
    for (index, (key, value)) in entries.enumerate() {
        *lua += if index == 0 { "" } else { "," };
        lua.extend(key.into_iter().flat_map(|key| [key, "="]));
        write_lua(value, lua);
    }
    lua.push('}');
}
