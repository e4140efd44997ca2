//! An expected trace: calls as editable YAML, which `decode --yaml` writes and `diff` reads.

use std::fmt::Write;
use std::sync::Arc;

use serde::Deserialize;

use super::condition::Condition;
use super::fields::{MEANINGFUL_ENVELOPE, holds_a_secret};
use crate::capture::{Apdu, Call};
use crate::source::{File, Located, Node, Place, Problem, Problems, printable, quote};
use crate::wire::{Anf, Decoded, Layouts, Matcher, PduEdition, PduLayout, Value, WILDCARDS};

const FORMAT: u32 = 1;
/// Stands for an APDU that cannot be read, or whose PDU type is unknown.
pub(super) const UNREADABLE: &str = "unreadable";
pub(crate) const HEADING: &str = "\
# An expected trace for `isitest diff`. A field that is not listed may hold anything.
# A value may be `any`, `present`, `absent`, a list, a range such as 1..14, or { not: ... }.
format: 1
calls:
";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TraceKeys {
    #[serde(rename = "format")]
    _format: Option<u32>,
    calls: Vec<Located<CallKeys>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CallKeys {
    /// Whose PDU names the call uses.
    anf: Option<Anf>,
    pdu_edition: Option<PduEdition>,
    pdus: Vec<PduKeys>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PduKeys {
    pdu: Located<String>,
    from: Sender,
    #[serde(default)]
    optional: bool,
    with: Option<Node>,
    #[serde(default)]
    absent: Vec<Located<String>>,
}

#[derive(PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Sender {
    Opener,
    Acceptor,
}

pub(crate) struct WrittenCall {
    pub(super) place: Place,
    pub(super) pdus: Vec<WrittenPdu>,
}

pub(super) struct WrittenPdu {
    pub place: Place,
    pub pdu: Option<Arc<PduLayout>>,
    pub from_opener: bool,
    pub optional: bool,
    pub conditions: Vec<Condition>,
}

pub(crate) fn read(file: &Arc<File>, layouts: &Layouts) -> Result<Vec<WrittenCall>, Problems> {
    let root = Node::parse(file)?;
    root.check_format(FORMAT)?;
    if root.get("calls").is_none_or(|calls| calls.items().is_empty()) {
        let problem = Problem::new(format!("{} is neither a capture nor a trace with `calls`", file.name));
        return Err(problem.hint("`isitest decode CAPTURE --yaml` writes a trace").into());
    }
    let (mut calls, mut problems) = (Vec::new(), Problems::default());
    for Located { place, value } in root.read::<TraceKeys>()?.calls {
        if value.pdus.is_empty() {
            problems.push(place.problem("this call has no PDUs"));
        }
        let layouts = layouts.in_edition(value.pdu_edition);
        let pdus = value
            .pdus
            .into_iter()
            .filter_map(|keys| problems.note(read_pdu(keys, value.anf, &layouts)))
            .collect();
        calls.push(WrittenCall { place, pdus });
    }
    problems.or(calls)
}

fn read_pdu(keys: PduKeys, anf: Option<Anf>, layouts: &Layouts) -> Result<WrittenPdu, Problem> {
    let Located { place, value: name } = keys.pdu;
    let pdu = (!name.eq_ignore_ascii_case(UNREADABLE)).then(|| layouts.find(anf, &name));
    let pdu = pdu.transpose().map_err(|problem| problem.at(&place))?;
    let layout_of =
        |name: &str| pdu.ok_or_else(|| Problem::new("an unreadable APDU has no fields"))?.field(name);
    let mut conditions = Condition::read_all(keys.with.as_ref(), layout_of)?;
    for name in &keys.absent {
        layout_of(name).map_err(|problem| problem.at(&name.place))?;
        conditions.push(Condition { field: name.to_lowercase(), matcher: Matcher::Absent });
    }
    let from_opener = keys.from == Sender::Opener;
    Ok(WrittenPdu { place, pdu: pdu.cloned(), from_opener, optional: keys.optional, conditions })
}

/// One item of `calls`.
pub(crate) fn write(call: &Call, apdus: &[&Apdu], show_keys: bool) -> String {
    let usual = apdus.iter().find_map(|apdu| apdu.decoded.pdu.as_ref()?.anf());
    let comment = printable(&call.describe()).replace(|c: char| !c.is_ascii(), "?");
    let anf = usual.map(|anf| format!("anf: {anf}\n    ")).unwrap_or_default();
    let edition = apdus.iter().find_map(|apdu| apdu.decoded.pdu.as_ref()?.edition());
    let edition = edition.map(|edition| format!("pdu_edition: {edition}\n    ")).unwrap_or_default();
    let mut text = format!("  # {comment}\n  - {anf}{edition}pdus:\n");
    for Apdu { heard, decoded } in apdus {
        let name = decoded.pdu.as_ref().map_or(UNREADABLE.to_owned(), |pdu| match pdu.anf() {
            Some(anf) if Some(anf) != usual => format!("{anf}/{}", pdu.name()),
            _ => pdu.name().to_owned(),
        });
        let from = if heard.from_opener { "opener" } else { "acceptor" };
        let _ = writeln!(text, "      - pdu: {}\n        from: {from}", quote(&name));
        if let Some(pdu) = &decoded.pdu {
            text += &write_fields(pdu, decoded, show_keys);
        }
    }
    text
}

fn write_fields(pdu: &PduLayout, decoded: &Decoded, show_keys: bool) -> String {
    let (mut with, mut absent) = (String::new(), Vec::new());
    let is_opaque = |value: &Value| matches!(value, Value::Bits(bits) if !bits.is_empty());
    let opaque = MEANINGFUL_ENVELOPE
        .iter()
        .filter_map(|name| Some(((*name).to_owned(), Some(decoded.get(name).filter(is_opaque)?))));
    for (name, value) in decoded.values().into_iter().chain(opaque) {
        let Some(value) = value else {
            absent.push(name);
            continue;
        };
        let spelt = if !show_keys && holds_a_secret(decoded, &name) {
            "present".to_owned()
        } else {
            spell(pdu, &name, &value)
        };
        let _ = writeln!(with, "          {}: {}", quote(&name), quote(&spelt));
    }
    let wholes = absent.clone();
    absent.retain(|name| {
        !wholes.iter().any(|whole| name.strip_prefix(whole).is_some_and(|part| part.starts_with('.')))
    });
    absent.extend(list_ends(decoded));
    let mut text = if with.is_empty() { with } else { format!("        with:\n{with}") };
    if !absent.is_empty() {
        let _ = writeln!(
            text,
            "        absent: [{}]",
            absent.iter().map(|name| quote(name)).collect::<Vec<_>>().join(", ")
        );
    }
    text
}

/// The value's name, if that reads back as the value.
fn spell(pdu: &PduLayout, field: &str, value: &Value) -> String {
    let named = pdu.field(field).ok().and_then(|layout| {
        let shown = layout.show(value);
        let name = shown.split_once(" (")?.0;
        (!WILDCARDS.contains(&name) && layout.parse(name).is_ok_and(|read| read == *value))
            .then(|| name.to_owned())
    });
    named.unwrap_or_else(|| value.to_string())
}

/// The item after the last of each list, so that a longer list is a difference.
fn list_ends(decoded: &Decoded) -> Vec<String> {
    let mut ends = Vec::new();
    for name in decoded.fields.iter().map(|field| &*field.name) {
        for (open, _) in name.match_indices('[') {
            let index = name[open + 1..].split_once(']').and_then(|(index, _)| index.parse::<usize>().ok());
            let next = format!("{}[{}]", &name[..open], index.unwrap_or_default() + 1);
            let is_field = decoded.pdu.as_ref().is_some_and(|pdu| pdu.field(&next).is_ok());
            if is_field && !ends.contains(&next) && decoded.span(&next).is_none() {
                ends.push(next);
            }
        }
    }
    ends
}
