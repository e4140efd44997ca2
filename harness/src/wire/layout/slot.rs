//! The places for values in a compiled layout, and how one refers to another.

use std::ops::RangeInclusive;

use crate::wire::field::Format;
use crate::wire::{Basis, Severity};

/// The rules for O-bits, P-bits, M-bits and padding.
pub(in crate::wire) const ENCODING_RULES: &str = "EN 300 392-2 annex E";

/// An index into a PDU's slots.
pub(in crate::wire) type SlotId = usize;

/// One place for a value.
#[derive(Clone, Debug)]
pub(in crate::wire) struct Slot {
    /// With `[]` for each index.
    pub name: &'static str,
    pub format: Format,
    pub size: Size,
    pub clause: &'static str,
    pub basis: Basis,
    pub secret: bool,
    pub default: Option<u64>,
    /// The numbers that get no finding, unless all are lawful.
    pub lawful: Option<Vec<RangeInclusive<u64>>>,
    pub severity: Severity,
    pub most_digits: Option<usize>,
    /// It tells which PDU this is.
    pub selects: bool,
    /// What it is the count or length of.
    pub measures: Vec<Measured>,
    /// Values that stand for another count, as 15 does for the two bounds of a range.
    pub counts: Vec<(u64, u64)>,
}

impl Slot {
    pub fn new(name: &'static str, format: Format, size: Size) -> Self {
        Self {
            name,
            format,
            size,
            clause: ENCODING_RULES,
            basis: Basis::Standard,
            secret: false,
            default: None,
            lawful: None,
            severity: Severity::Error,
            most_digits: None,
            selects: false,
            measures: Vec::new(),
            counts: Vec::new(),
        }
    }
}

/// In bits, digits or items.
#[derive(Clone, Debug)]
pub(in crate::wire) enum Size {
    Fixed(usize),
    Given(Reference),
    /// As many as there are numbers from one field's to another's, both included.
    Between(Reference, Reference),
    /// As many as are left of the PDU, or of the element with a length.
    Rest,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::wire) enum Measured {
    /// The bits, digits or items of this field.
    Field(&'static str),
    /// The bits of the steps that it sizes.
    Span,
}

/// An earlier field, or the parts of an earlier element.
#[derive(Clone, Debug)]
pub(in crate::wire) struct Reference {
    pub name: &'static str,
    pub slots: Vec<SlotId>,
    /// How many lists it lies in. It is sought only in their current items.
    pub depth: usize,
}
