//! Tests of the codec as a whole. The built-in layouts are tested by the vectors.

mod drafts;
mod language;
mod matchers;
mod properties;

use std::sync::{Arc, LazyLock};

use super::{Bits, Decoded, Draft, Layouts};
use crate::source::File;

/// The built-in layouts, and PDUs that use every feature of the language.
static LAYOUTS: LazyLock<Arc<Layouts>> =
    LazyLock::new(|| load(include_str!("../../../tests/data/layouts.yaml")).unwrap());

fn load(yaml: &str) -> Result<Arc<Layouts>, String> {
    Layouts::with_overrides(&[File::new("lab.yaml", yaml)]).map_err(|problems| problems.to_string())
}

/// A draft from `name=value` words.
fn draft(pdu: &str, values: &str) -> Draft {
    let mut draft = Draft::new(LAYOUTS.find(Some(super::Anf::Isiic), pdu).unwrap().clone());
    for (name, text) in values.split_whitespace().map(|pair| pair.split_once('=').unwrap()) {
        let value = (text != "absent").then(|| draft.pdu.field(name).unwrap().parse(text).unwrap());
        draft.values.push((name.into(), value));
    }
    draft
}

/// Octets from 0s and 1s, with spaces between the fields.
fn octets(bits: &str) -> Vec<u8> {
    Bits(bits.chars().filter(|bit| *bit != ' ').map(|bit| bit == '1').collect()).to_octets()
}

fn through(draft: &Draft) -> Decoded {
    LAYOUTS.decode(&LAYOUTS.encode(draft).unwrap(), draft.pdu.service())
}

fn decode_bits(pdu: &str, bits: &str) -> Decoded {
    through(&Draft { tetra: Some(octets(bits)), ..draft(pdu, "") })
}

fn messages(decoded: &Decoded) -> Vec<&str> {
    decoded.findings.iter().map(|finding| &*finding.message).collect()
}
