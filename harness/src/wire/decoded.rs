//! An APDU as it was received: its fields, and what is wrong with it.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::apdu::{self, Envelope, Message};
use super::field::{Format, is_within, lower_case};
use super::given::ENVELOPE_PREFIX;
use super::layout::{PDU_TYPE, SlotId};
use super::tetra::{self, Reading};
use super::value::{WIDEST_NUMBER, number_at};
use super::{Anf, Basis, Bits, Finding, Layouts, PduLayout, Service, Severity, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    pub name: Cow<'static, str>,
    /// Bits from the start of the TETRA PDU; in a ReturnError or Reject, from the start of the APDU.
    pub offset: usize,
    pub bits: usize,
    pub value: Value,
    pub secret: bool,
    /// The encoder works it out from the others: the PDU type, a count, a length or a presence flag.
    pub derived: bool,
    pub(super) slot: SlotId,
}

/// Why a receiver cannot accept an APDU (EN 300 392-3-9 7.4.3 and 7.4.4).
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Defect {
    /// With the name of the `problem`.
    Reject(&'static str),
    /// With its PDU type.
    UnknownPdu(u8),
    /// Positions count from 1, and the PDU type is the first type 1 element.
    InvalidElement { pdu_indicator: Vec<u8>, element_type: u8, element_position: u32 },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Decoded {
    pub octets: Vec<u8>,
    /// `None` if the APDU is unreadable, or its PDU of an unknown type.
    pub pdu: Option<Arc<PduLayout>>,
    /// The destination entity.
    pub anf: Option<Anf>,
    pub invoke_id: Option<Vec<u8>>,
    /// The octet of the APDU from which the fields' offsets count.
    pub pdu_start: Option<usize>,
    pub fields: Vec<Field>,
    pub findings: Vec<Finding>,
    /// The weakest basis of the parts that are present.
    pub basis: Basis,
    pub defect: Option<Defect>,
    pub(super) envelope: Envelope,
    pub(super) message: Option<Message>,
    /// What the fields follow when `pdu` is `None`.
    stand_in: Option<Arc<PduLayout>>,
}

impl Layouts {
    /// Decodes an APDU as far as it goes. `service` tells apart the PDUs that have no PDU type.
    pub fn decode(&self, octets: &[u8], service: Service) -> Decoded {
        let mut decoded = Decoded { octets: octets.to_vec(), ..Decoded::default() };
        apdu::read(octets, &mut decoded);
        if decoded.message.is_some() {
            self.decode_pdu(&mut decoded, service);
        }
        decoded
    }

    /// Decodes an APDU whose connection is not known, under whichever service it fits.
    pub fn decode_alone(&self, octets: &[u8]) -> Decoded {
        Self::under_either_service(|service| self.decode(octets, service))
    }

    /// Likewise, a TETRA PDU that has no APDU around it.
    pub fn decode_bare(&self, anf: Anf, octets: &[u8]) -> Decoded {
        Self::under_either_service(|service| {
            let (octets, message) = (octets.to_vec(), Some(Message::Within(0..octets.len())));
            let mut decoded =
                Decoded { octets, anf: Some(anf), pdu_start: Some(0), message, ..Decoded::default() };
            self.decode_pdu(&mut decoded, service);
            decoded
        })
    }

    fn under_either_service(decode: impl Fn(Service) -> Decoded) -> Decoded {
        let related = decode(Service::Call);
        if related.pdu.as_ref().is_none_or(|pdu| pdu.anf.is_none() || pdu.code.is_some()) {
            return related;
        }
        let unrelated = decode(Service::CallIndependent);
        let misfit = |decoded: &Decoded| {
            let undecoded = decoded.envelope.undecoded.as_ref().map(Bits::len);
            (undecoded, decoded.has_error(), decoded.findings.len())
        };
        if misfit(&unrelated) < misfit(&related) { unrelated } else { related }
    }

    fn decode_pdu(&self, decoded: &mut Decoded, service: Service) {
        let octets = decoded.tetra();
        let Some(layouts) = decoded.anf.and_then(|anf| self.of(anf)).filter(|_| !octets.is_empty()) else {
            return decoded.leave_opaque(self.stand_in(None));
        };
        let pdu_type = number_at(octets, 0, layouts.type_bits);
        let untyped =
            || layouts.untyped.iter().find(|pdu| pdu.service == service).or(layouts.untyped.first());
        let pdu = layouts.typed[pdu_type as usize].as_ref().or_else(untyped);
        let mut reading = tetra::read(pdu.unwrap_or(&layouts.unknown), octets);
        if pdu.is_none() {
            let PduLayout { clause, basis, .. } = *layouts.unknown;
            let finding = Finding::error(clause, format!("PDU type {pdu_type} is reserved or unknown"));
            reading.findings =
                vec![Finding { field: Some(PDU_TYPE.into()), offset: Some(0), basis, ..finding }];
            reading.defect = Some(Defect::UnknownPdu(pdu_type as u8));
            reading.undecoded =
                Some(Bits::cut_from(octets, layouts.type_bits, octets.len() * 8 - layouts.type_bits));
            decoded.stand_in = Some(layouts.unknown.clone());
        }
        decoded.pdu = pdu.cloned();
        decoded.adopt(reading);
    }
}

impl Decoded {
    fn adopt(&mut self, reading: Reading) {
        self.fields = reading.fields;
        self.findings.extend(reading.findings);
        self.defect = self.defect.take().or(reading.defect);
        self.basis = reading.basis;
        self.envelope.spare_m_bit = reading.spare_m_bit;
        self.envelope.closing_bit_omitted = reading.closing_bit_omitted && reading.undecoded.is_none();
        self.envelope.undecoded = reading.undecoded;
    }

    fn leave_opaque(&mut self, stand_in: &Arc<PduLayout>) {
        self.stand_in = Some(stand_in.clone());
        self.envelope.undecoded = Some(Bits::from_octets(self.tetra()));
        if self.defect.is_some() {
            return;
        }
        if self.tetra().is_empty() {
            self.findings.push(Finding {
                offset: Some(0),
                ..Finding::error(stand_in.clause(), "the TETRA PDU is empty")
            });
            self.defect = Some(Defect::InvalidElement {
                pdu_indicator: Vec::new(),
                element_type: 1,
                element_position: 1,
            });
        } else {
            // The entity is lawful, so nothing shows that the sender is at fault.
            let finding =
                Finding::error(stand_in.clause(), "there are no layouts for the destination entity");
            self.basis = Basis::Assumed;
            self.findings.push(Finding { basis: self.basis, ..finding });
            self.defect = Some(Defect::Reject("unrecognizedOperation"));
        }
    }

    pub(super) fn layout(&self) -> Option<&Arc<PduLayout>> {
        self.pdu.as_ref().or(self.stand_in.as_ref())
    }

    pub fn name(&self) -> &str {
        self.layout().map_or("unreadable APDU", |layout| layout.name())
    }

    /// Whether it has a general problem (EN 300 392-3-9 table 7.1), so that a receiver may not find its invoke id.
    pub fn has_unreadable_header(&self) -> bool {
        matches!(self.defect, Some(Defect::Reject("unrecognizedPDU" | "mistypedPDU" | "badlyStructuredPDU")))
    }

    pub fn has_error(&self) -> bool {
        self.findings.iter().any(|finding| finding.severity == Severity::Error)
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name.eq_ignore_ascii_case(name))
    }

    /// The value of a field, of a field of the envelope, or of a whole element or list.
    pub fn get(&self, name: &str) -> Option<Value> {
        if let Some(field) = self.field(name) {
            return Some(field.value.clone());
        }
        let name = lower_case(name);
        if name.starts_with(ENVELOPE_PREFIX) {
            return self.envelope_value(&name);
        }
        let span = self.span(&name)?;
        let bits = Bits::cut_from(self.field_octets(), span.start, span.len());
        match self.layout()?.field(&name).ok()?.formats[0] {
            Format::Group(Some(..=WIDEST_NUMBER)) => bits.to_number().map(Value::Number),
            _ => Some(Value::Bits(bits)),
        }
    }

    /// The value of a field of the envelope, named in lower case.
    pub fn envelope_value(&self, name: &str) -> Option<Value> {
        self.envelope.get(name, self.invoke_id.as_deref())
    }

    pub fn operation(&self) -> Option<&str> {
        self.envelope.operation.as_deref()
    }

    /// The bits that a field, an element or a list takes up.
    pub fn span(&self, name: &str) -> Option<Range<usize>> {
        let mut parts = self.fields.iter().filter(|field| is_within(&field.name, name));
        let first = parts.next()?;
        let last = parts.next_back().unwrap_or(first);
        Some(first.offset..last.offset + last.bits)
    }

    /// The TETRA PDU. Empty for a ReturnError or Reject.
    pub fn tetra(&self) -> &[u8] {
        match &self.message {
            Some(Message::Within(range)) => &self.octets[range.clone()],
            Some(Message::Gathered(octets)) => octets,
            None => &[],
        }
    }

    fn field_octets(&self) -> &[u8] {
        if self.message.is_some() { self.tetra() } else { &self.octets }
    }

    pub(super) fn format(&self, field: &Field) -> Option<&Format> {
        Some(&self.layout()?.slots.get(field.slot)?.format)
    }

    /// By name and number: `hook (1)`. A secret is shown too.
    pub fn show(&self, field: &Field) -> String {
        self.format(field).map_or_else(|| field.value.to_string(), |format| format.show(&field.value))
    }

    /// What encodes this PDU again, without its envelope and the derived fields. Those that it lacks are `None`.
    pub fn values(&self) -> Vec<(String, Option<Value>)> {
        let layouts = self.layout().into_iter().flat_map(|layout| &layout.fields).map(|field| field.name);
        let absent = layouts
            .filter(|name| !name.contains('[') && !name.ends_with(".length") && self.span(name).is_none());
        let present = self.fields.iter().filter(|field| !field.derived);
        let present = present.map(|field| (field.name.to_string(), Some(field.value.clone())));
        absent.map(|name| (name.to_owned(), None)).chain(present).collect()
    }

    /// The APDU in hex. Unless `show_secrets`, each octet that holds or may hold part of a secret reads `xx`.
    pub fn hex(&self, show_secrets: bool) -> String {
        let mut text = hex::encode(&self.octets);
        if show_secrets {
            return text;
        }
        let secrets = self
            .fields
            .iter()
            .filter(|field| field.secret)
            .map(|field| field.offset..field.offset + field.bits);
        let end = self.tetra().len() * 8;
        let undecoded = self.envelope.undecoded.as_ref().filter(|_| self.may_hold_secrets());
        for bits in secrets.chain(undecoded.map(|bits| end - bits.len()..end)) {
            // The segments of a constructed string could lie anywhere.
            let octets = self
                .pdu_start
                .map_or(0..self.octets.len(), |at| at + bits.start / 8..at + bits.end.div_ceil(8));
            text.replace_range(octets.start * 2..octets.end * 2, &"xx".repeat(octets.len()));
        }
        text
    }

    pub(super) fn may_hold_secrets(&self) -> bool {
        self.layout().is_some_and(|layout| layout.slots.iter().any(|slot| slot.secret))
    }

    /// The APDU with the last bits of `field` (64 at most) set to `number`, and nothing else changed.
    /// `None` if the TETRA PDU is not in one piece.
    pub fn with_bits(&self, field: &Field, number: u64) -> Option<Vec<u8>> {
        let (end, width) = (self.pdu_start? * 8 + field.offset + field.bits, field.bits.min(64));
        let mut apdu = Bits::from_octets(&self.octets);
        apdu.0.get_mut(end - width..end)?.copy_from_bitslice(&Bits::from_number(number, width).0);
        Some(apdu.to_octets())
    }
}
