//! Finds the wrong bits in the APDU at which a test failed.

use std::ops::Range;

use crate::judge::{Outcome, TraceEntry};
use crate::wire::Severity;

/// The APDU at fault. An octet is two hex digits, or `xx` in a masked secret.
pub(super) struct Marked<'a> {
    pub entry: &'a TraceEntry,
    pub actual: Vec<&'a str>,
    /// Empty if no right APDU can be named.
    pub expected: Vec<&'a str>,
    /// For each actual octet, a mask of its wrong bits.
    pub wrong: Vec<u8>,
}

impl<'a> Marked<'a> {
    pub fn of(outcome: &'a Outcome) -> Option<Self> {
        let failure = outcome.failure.as_ref()?;
        let entry = outcome.trace.get(failure.entry?).filter(|entry| !entry.hex.is_empty())?;
        let actual = octets(&entry.hex);
        let expected = octets(failure.expected_hex.as_deref().unwrap_or_default());
        let difference = difference(&actual, &expected);

        let mismatched =
            failure.mismatches.iter().filter_map(|mismatch| Some((mismatch.offset?, mismatch.bits)));
        let errors = entry.findings.iter().filter(|finding| finding.severity == Severity::Error);
        let miscoded = errors.filter_map(|finding| finding.offset).map(|offset| {
            (offset, entry.fields.iter().find(|field| field.offset == offset).map_or(1, |field| field.bits))
        });
        let mut wrong = vec![0; actual.len()];
        for (offset, bits) in mismatched.chain(miscoded) {
            let Some(pdu_start) = entry.pdu_start else { break };
            let start = pdu_start.saturating_mul(8).saturating_add(offset);
            let field = start..start.saturating_add(bits).min(actual.len() * 8);
            // Where the PDUs differ in length their bits do not line up, so the whole field is marked.
            let aligned = expected.len() == actual.len() && field.clone().any(|bit| is_set(&difference, bit));
            mark(&mut wrong, field, |bit| !aligned || is_set(&difference, bit));
        }
        if !expected.is_empty() && wrong.iter().all(|mask| *mask == 0) {
            wrong = difference;
        }
        Some(Self { entry, actual, expected, wrong })
    }
}

fn octets(hex: &str) -> Vec<&str> {
    (0..hex.len() / 2).map(|index| hex.get(index * 2..index * 2 + 2).unwrap_or("??")).collect()
}

fn difference(actual: &[&str], expected: &[&str]) -> Vec<u8> {
    let number = |octet: &str| u8::from_str_radix(octet, 16).ok();
    let differing = |(index, octet): (usize, &&str)| match expected.get(index) {
        Some(other) => number(octet).zip(number(other)).map_or(0, |(a, b)| a ^ b),
        None => 0xff,
    };
    actual.iter().enumerate().map(differing).collect()
}

fn is_set(masks: &[u8], bit: usize) -> bool {
    masks[bit / 8] & (0x80 >> (bit % 8)) != 0
}

fn mark(masks: &mut [u8], bits: Range<usize>, is_wrong: impl Fn(usize) -> bool) {
    bits.filter(|bit| is_wrong(*bit)).for_each(|bit| masks[bit / 8] |= 0x80 >> (bit % 8));
}
