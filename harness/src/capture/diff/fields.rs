//! Compares one PDU with another, field by field.

use std::collections::{BTreeSet, HashSet};

use super::condition::Condition;
use crate::source::{Problem, unknown};
use crate::wire::{Decoded, INVOKE_ID, Layouts, MASKED, Value, is_within, without_indices};

/// The fields of the envelope that say something, where the others only choose how it is coded.
pub(super) const MEANINGFUL_ENVELOPE: [&str; 6] = [
    "apdu.type",
    "apdu.source_entity",
    "apdu.destination_entity",
    "apdu.extension",
    "apdu.trailing",
    UNDECODED,
];
const UNDECODED: &str = "apdu.undecoded";
const CODING_CHOICES: [&str; 9] = [
    INVOKE_ID,
    "apdu.operation",
    "apdu.length_form",
    "apdu.tagging",
    "apdu.edition",
    "apdu.string_form",
    "apdu.list_of_one",
    "apdu.spare_m_bit",
    "apdu.closing_bit_omitted",
];

pub(crate) struct Comparison {
    ignored: Vec<String>,
    exact: bool,
    show_keys: bool,
}

impl Comparison {
    pub fn new(layouts: &Layouts, ignored: &[String], exact: bool, show_keys: bool) -> Result<Self, Problem> {
        let ignored: Vec<_> = ignored.iter().map(|name| name.trim().to_lowercase()).collect();
        let ignored: Vec<_> = ignored
            .into_iter()
            .map(|name| if name == "invoke_id" { INVOKE_ID.into() } else { name })
            .collect();
        if let Some(name) = ignored
            .iter()
            .find(|name| layouts.pdus().iter().all(|pdu| pdu.field(&name.replace("[]", "[0]")).is_err()))
        {
            let hints = layouts.pdus().iter().filter_map(|pdu| pdu.field(name).err()?.hint);
            let guesses: BTreeSet<_> = hints
                .filter_map(|hint| Some(hint.strip_prefix("did you mean `")?.strip_suffix("`?")?.to_owned()))
                .collect();
            return Err(unknown("field", name, guesses));
        }
        Ok(Self { ignored, exact, show_keys })
    }

    pub(super) fn ignores(&self, field: &str) -> bool {
        self.ignored.iter().any(|ignored| {
            is_within(field, ignored)
                || (ignored.contains("[]")
                    && without_indices(field).is_some_and(|field| is_within(&field, ignored)))
        })
    }

    /// What is compared, in the order of the APDU. Counts and lengths follow from the rest.
    pub(super) fn values<'a>(&self, decoded: &'a Decoded) -> Vec<(&'a str, Value)> {
        let envelope = MEANINGFUL_ENVELOPE.iter().chain(CODING_CHOICES.iter().filter(|_| self.exact));
        let envelope = envelope.filter_map(|name| Some((*name, decoded.get(name)?)));
        let fields = decoded.fields.iter().filter(|field| !field.derived || decoded.pdu.is_none());
        let all = envelope.chain(fields.map(|field| (&*field.name, field.value.clone())));
        all.filter(|(name, _)| !self.ignores(name)).collect()
    }

    pub(super) fn of_recorded(&self, expected: &Decoded, actual: &Decoded) -> Vec<String> {
        if expected.octets == actual.octets {
            return Vec::new();
        }
        let (old, new) = (self.values(expected), self.values(actual));
        let mut lines = Vec::new();
        if old != new {
            let mut seen = HashSet::new();
            for (name, _) in old.iter().chain(&new).filter(|(name, _)| seen.insert(*name)) {
                let (wanted, found) = (expected.get(name), actual.get(name));
                if wanted != found {
                    lines.push(line(
                        name,
                        &self.show(expected, name, wanted.as_ref()),
                        &self.show(actual, name, found.as_ref()),
                        actual,
                    ));
                }
            }
        }
        // Padding, a presence bit or a damaged envelope may differ where no field does.
        let explained =
            || self.ignored.iter().any(|name| name != INVOKE_ID && expected.get(name) != actual.get(name));
        let (is_readable, has_own_ids) =
            (expected.invoke_id.is_some(), !self.exact || self.ignores(INVOKE_ID));
        let differs = if is_readable && has_own_ids { expected.tetra() != actual.tetra() } else { true };
        let is_faulty = expected.has_error() != actual.has_error();
        if lines.is_empty() && (is_faulty || (differs && (self.exact || !is_readable) && !explained())) {
            lines.push(format!("octets: expected {}", expected.hex(self.show_keys)));
            lines.push(format!("             got {}", actual.hex(self.show_keys)));
        }
        lines
    }

    pub(super) fn of_written(&self, conditions: &[Condition], actual: &Decoded) -> Vec<String> {
        let lines =
            conditions.iter().filter(|condition| !self.ignores(&condition.field)).filter_map(|condition| {
                let (name, found) = (&condition.field, actual.get(&condition.field));
                (!condition.holds(found.as_ref())).then(|| {
                    let wanted = condition.describe(|value| self.show(actual, name, Some(value)));
                    line(name, &wanted, &self.show(actual, name, found.as_ref()), actual)
                })
            });
        lines.collect()
    }

    fn show(&self, decoded: &Decoded, name: &str, value: Option<&Value>) -> String {
        let is_masked = value.is_some() && !self.show_keys && holds_a_secret(decoded, name);
        if is_masked { MASKED.to_owned() } else { decoded.show_value(name, value, self.show_keys) }
    }
}

/// Whether a field is a secret, or a part of the APDU in which one may lie.
pub(super) fn holds_a_secret(decoded: &Decoded, name: &str) -> bool {
    let is_opaque = [UNDECODED, "apdu.extension", "apdu.trailing"].contains(&name);
    decoded.is_secret(name)
        || decoded.fields.iter().any(|field| field.secret && field.name.starts_with(name))
        || (is_opaque && decoded.hex(false).contains('x'))
}

fn line(name: &str, expected: &str, found: &str, actual: &Decoded) -> String {
    let position = actual.span(name).map(|span| format!(", at bit {}", span.start)).unwrap_or_default();
    format!("{name}: expected {expected}, got {found}{position}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_of_every_item_can_be_ignored() {
        let ignoring = |name: &str| Comparison::new(&Layouts::builtin(), &[name.to_owned()], false, false);
        let comparison = ignoring("ss_pdus[].ss_type").unwrap();
        assert!(comparison.ignores("ss_pdus[0].ss_type") && comparison.ignores("ss_pdus[12].ss_type"));
        assert!(!comparison.ignores("ss_pdus[0].ss_pdu_type"));
        assert!(ignoring("ss_pdus[].ss_typo").is_err());
    }
}
