//! A compiled layout: the steps that the decoder, the encoder and the dissector all follow.

use std::collections::HashSet;
use std::ops::RangeInclusive;
use std::sync::{LazyLock, Mutex, PoisonError};

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Condition, Reference, Size, Slot, SlotId};
use crate::source::{Problem, unknown};
use crate::wire::field::{FieldLayout, without_indices};
use crate::wire::{Anf, Basis, MessageKind, PduEdition, Service, Severity, apdu};

pub(in crate::wire) const PDU_TYPE: &str = "pdu_type";
/// The list that holds type 3 elements which the layout lacks.
pub(in crate::wire) const UNKNOWN_ELEMENTS: &str = "unknown_elements";
pub(in crate::wire) const ELEMENT_ID_BITS: usize = 4;

#[derive(Debug)]
pub(in crate::wire) enum Step {
    Field(SlotId),
    If {
        condition: Condition,
        then: Vec<Step>,
        otherwise: Vec<Step>,
    },
    /// A named bit, then the part if it is 1.
    Announced(SlotId, Part),
    /// A type 2 element: a P-bit, then the part if it is 1.
    Optional(Part),
    Group(Group),
    Sized {
        length: Reference,
        steps: Vec<Step>,
    },
    List {
        name: &'static str,
        count: Size,
        item: Vec<Step>,
    },
    Family {
        selector: SlotId,
        members: Vec<Member>,
        otherwise: Vec<Step>,
    },
    Tail(Box<Tail>),
    Rule(Rule),
}

/// Steps that may be left out. A value for any of `names` brings them in.
#[derive(Debug)]
pub(in crate::wire) struct Part {
    pub names: Vec<&'static str>,
    pub steps: Vec<Step>,
}

#[derive(Debug)]
pub(in crate::wire) struct Group {
    pub name: &'static str,
    pub width: Option<usize>,
    /// It is a PDU in its own right, whose elements a ReturnError counts afresh.
    pub is_pdu: bool,
    pub steps: Vec<Step>,
}

#[derive(Debug)]
pub(in crate::wire) struct Member {
    pub codes: Vec<RangeInclusive<u64>>,
    pub basis: Basis,
    pub steps: Vec<Step>,
}

/// The O-bit and what it announces.
#[derive(Debug)]
pub(in crate::wire) struct Tail {
    pub o_bit: Closing,
    pub type2: Vec<Step>,
    pub m_bit: Closing,
    /// In order of id.
    pub type3: Vec<Tagged>,
    /// One item of [`UNKNOWN_ELEMENTS`], from its id on, with that list's name.
    pub unknown: (&'static str, Vec<Step>),
}

/// A type 3 or type 4 element, from its length on.
#[derive(Debug)]
pub(in crate::wire) struct Tagged {
    pub id: u64,
    pub condition: Option<Condition>,
    pub part: Part,
}

/// How firmly a layout asks for an O-bit or M-bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(in crate::wire) enum Closing {
    Required,
    /// Its absence at the very end is a warning.
    Expected,
    /// Its absence at the very end is no fault.
    Optional,
    None,
}

#[derive(Debug)]
pub(in crate::wire) struct Rule {
    pub require: Condition,
    pub message: String,
    pub severity: Severity,
    pub clause: &'static str,
}

#[derive(Debug)]
pub(crate) struct PduLayout {
    pub(in crate::wire) name: String,
    /// The address of its interned name, which is the same in every edition.
    pub(in crate::wire) identity: usize,
    /// `None` unless its ANF has two.
    pub(in crate::wire) edition: Option<PduEdition>,
    pub(in crate::wire) aliases: Vec<String>,
    pub(in crate::wire) anf: Option<Anf>,
    pub(in crate::wire) code: Option<u64>,
    pub(in crate::wire) basis: Basis,
    pub(in crate::wire) clause: &'static str,
    pub(in crate::wire) carried_in: MessageKind,
    pub(in crate::wire) service: Service,
    pub(in crate::wire) slots: Vec<Slot>,
    pub(in crate::wire) steps: Vec<Step>,
    pub(in crate::wire) fields: Vec<FieldLayout>,
}

impl PduLayout {
    /// A layout with no steps, for what the envelope holds in place of a TETRA PDU.
    pub(in crate::wire) fn plain(name: &str, clause: &'static str, slots: Vec<Slot>) -> Self {
        Self {
            name: name.into(),
            identity: intern(name).as_ptr().addr(),
            edition: None,
            aliases: Vec::new(),
            anf: None,
            code: None,
            basis: Basis::Standard,
            clause,
            carried_in: MessageKind::Facility,
            service: Service::Call,
            fields: slots.iter().map(|slot| FieldLayout::new(slot.name, slot.format.clone())).collect(),
            slots,
            steps: Vec::new(),
        }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// A number that only this PDU has, in whichever edition.
    pub fn identity(&self) -> usize {
        self.identity
    }

    pub fn edition(&self) -> Option<PduEdition> {
        self.edition
    }

    pub fn anf(&self) -> Option<Anf> {
        self.anf
    }

    /// The weakest basis of the parts that are always present.
    pub fn basis(&self) -> Basis {
        self.basis
    }

    pub fn clause(&self) -> &str {
        self.clause
    }

    pub fn carried_in(&self) -> MessageKind {
        self.carried_in
    }

    pub fn service(&self) -> Service {
        self.service
    }

    /// The names of its [single](FieldLayout::is_single) fields, without the PDU type.
    pub fn single_fields(&self) -> impl Iterator<Item = &'static str> {
        self.fields.iter().filter(|field| field.is_single() && field.name != PDU_TYPE).map(|field| field.name)
    }

    /// A field, an element with parts, a list, or a field of the envelope.
    pub fn field(&self, name: &str) -> Result<&FieldLayout, Problem> {
        let all = || self.fields.iter().chain(apdu::envelope_fields());
        if let Some(field) =
            all().find(|field| field.name == name && !name.bytes().any(|octet| octet == b'['))
        {
            return Ok(field);
        }
        let template = without_indices(name);
        all().find(|field| template.as_ref().is_some_and(|name| field.name == *name)).ok_or_else(|| {
            unknown(
                &format!("field of {}:", self.name),
                name,
                all().map(|field| field.name.replace("[]", "[0]")),
            )
        })
    }
}

/// Keeps one copy of a name for as long as the process runs, so that decoding allocates none.
pub(crate) fn intern(text: &str) -> &'static str {
    static TEXTS: LazyLock<Mutex<HashSet<&'static str>>> = LazyLock::new(Mutex::default);
    let mut texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    texts.get(text).copied().unwrap_or_else(|| {
        let kept = &*text.to_owned().leak();
        texts.insert(kept);
        kept
    })
}
