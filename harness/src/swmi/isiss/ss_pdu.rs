//! One SS PDU (clause 8). It is kept as bits, since most are only carried.

use bitvec::field::BitField;
use bitvec::prelude::{BitSlice, BitVec, Msb0};

use crate::source::Problem;
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::wire::{Anf, Decoded, Draft, INVOKE_ID, Service, Value};

pub(super) type BitString = BitVec<u8, Msb0>;

/// Table 5.
pub(super) mod service {
    pub const AS: u8 = 8;
    pub const AL: u8 = 21;
    pub const CRT: u8 = 24;
    pub const FIRST_PROPRIETARY: u8 = 48;
}

/// The SS PDU types that every service has (table 6).
pub(super) mod reason {
    pub const SERVICE_NOT_SUPPORTED: u8 = 0;
    pub const ACTION_NOT_SUPPORTED: u8 = 1;
    pub const ISI_PROBLEM: u8 = 2;
}

pub(super) const CALL_RELATED: &str = "ISISS CALL RELATED";
pub(super) const LENGTH_BITS: usize = 11;
pub(super) const SS_TYPE_BITS: usize = 6;
pub(super) const PDU_TYPE_BITS: usize = 5;
const MANUFACTURER_BITS: usize = 8;
/// What the fields of a container's only SS PDU are called.
const ITEM: &str = "ss_pdus[0].";

pub(super) fn push(bits: &mut BitString, number: u32, width: usize) {
    bits.extend((0..width).rev().map(|bit| number >> bit & 1 == 1));
}

pub(super) fn number_at(bits: &BitSlice<u8, Msb0>, offset: usize, width: usize) -> Option<u32> {
    Some(bits.get(offset..offset + width)?.load_be())
}

#[derive(Clone, Debug)]
pub(super) struct SsPdu(pub BitString);

impl SsPdu {
    /// Unless they are too few or too many for one.
    pub fn from_octets(octets: &[u8]) -> Option<Self> {
        (2..1 << (LENGTH_BITS - 3)).contains(&octets.len()).then(|| Self(BitString::from_slice(octets)))
    }

    pub fn to_octets(&self) -> Vec<u8> {
        let mut bits: BitString = self.0.iter().by_vals().collect();
        bits.set_uninitialized(false);
        bits.into_vec()
    }

    /// One of this SwMI's maker, which no other need understand (8.4.6).
    pub fn proprietary() -> Self {
        const MANUFACTURER: u32 = 1;
        let mut bits = BitString::new();
        push(&mut bits, service::FIRST_PROPRIETARY.into(), SS_TYPE_BITS);
        push(&mut bits, MANUFACTURER, MANUFACTURER_BITS);
        bits.extend_from_raw_slice(b"ref");
        Self(bits)
    }

    /// Encodes fields that are named as within an SS PDU.
    pub fn build(cx: &mut Context, fields: Pdu) -> Option<Self> {
        let built = in_container(cx, |draft| {
            draft.defaults.push(("routeing".into(), Some(Value::Number(0))));
            let named =
                fields.fields.into_iter().map(|(name, value)| (format!("{ITEM}{name}").into(), value));
            draft.defaults.extend(named);
        });
        let container = built.map_err(|problem| cx.report(problem)).ok()?;
        let length = container.field(&format!("{ITEM}length"))?;
        let (start, bits) = (length.offset + length.bits, length.value.number()? as usize);
        Some(Self(BitSlice::from_slice(container.tetra()).get(start..start + bits)?.to_bitvec()))
    }

    /// Decodes it alone, so that no bad neighbour hides it.
    pub fn read(&self, cx: &Context) -> Reading {
        // Routeing 0 and one SS PDU (table 26).
        let mut bits = BitString::new();
        push(&mut bits, 1, 5);
        push(&mut bits, self.0.len() as u32, LENGTH_BITS);
        bits.extend_from_bitslice(&self.0);
        let decoded = in_container(cx, |draft| draft.tetra = Some(Self(bits).to_octets()));
        Reading { pdu: self.clone(), decoded: decoded.unwrap_or_default() }
    }

    pub fn ss_type(&self) -> Option<u8> {
        number_at(&self.0, 0, SS_TYPE_BITS).map(|code| code as u8)
    }

    /// A proprietary service has none that another maker could read.
    pub fn pdu_type(&self) -> Option<u8> {
        self.ss_type().filter(|&code| code < service::FIRST_PROPRIETARY)?;
        number_at(&self.0, SS_TYPE_BITS, PDU_TYPE_BITS).map(|code| code as u8)
    }

    /// Whether it only says that another SS PDU has failed. Such a one is never answered.
    pub fn is_refusal(&self) -> bool {
        self.pdu_type().is_some_and(|code| code <= reason::ISI_PROBLEM)
    }
}

/// The layouts know SS PDUs only as parts of a container.
fn in_container(cx: &Context, fill: impl FnOnce(&mut Draft)) -> Result<Decoded, Problem> {
    let layout = cx.layouts.find(Some(Anf::Isiss), CALL_RELATED)?;
    let mut draft = Draft::new(layout.clone()).with(INVOKE_ID, Value::octets(&[1]));
    fill(&mut draft);
    Ok(cx.layouts.decode(&cx.layouts.encode(&draft)?, Service::Call))
}

/// An SS PDU and its fields.
pub(super) struct Reading {
    pub pdu: SsPdu,
    pub decoded: Decoded,
}

impl Reading {
    /// Whether a field has the value of one of these names.
    pub fn holds(&self, field: &str, names: &[&str]) -> bool {
        let field = format!("{ITEM}{field}");
        names.iter().any(|name| holds(&self.decoded, &field, name))
    }

    /// The fields of an element, by their names within it.
    pub fn parts(&self, element: &str) -> Vec<(String, Value)> {
        let prefix = format!("{ITEM}{element}.");
        let fields = self.decoded.fields.iter();
        fields
            .filter_map(|field| Some((field.name.strip_prefix(&prefix)?.to_owned(), field.value.clone())))
            .collect()
    }
}

impl Fields for Reading {
    fn value(&self, field: &str) -> Option<&Value> {
        self.decoded.value(&format!("{ITEM}{field}"))
    }
}
