//! What the carrier has to know of a tetraIsiMessage invoke (EN 300 392-3-9 table 7.1): its ANF,
//! and how to cut one that no Facility element can hold.
//!
//! The cutting is **assumed**: EN 300 392-3-10 defines it and was not to be had. The TETRA PDU is
//! shared among invokes that are otherwise alike, and each but the last fills its element.

use super::tlv;
use crate::wire::Anf;
use crate::wire::apdu::ENTITIES;

pub(super) const INVOKE: u8 = 0xa1;
const SEQUENCE: u8 = 0x30;
const DESTINATION_ENTITY: u8 = 0x81;
const TETRA_MESSAGE: u8 = 0x82;

/// The ANF that an APDU is for, if it is a tetraIsiMessage invoke of either edition.
pub(super) fn anf(apdu: &[u8]) -> Option<Anf> {
    const OPERATIONS: [(u8, &[u8]); 2] = [(0x06, &[0x04, 0x00, 0x83, 0x08, 0x00]), (0x02, &[1])];
    let invoke = tlv::split(apdu).filter(|apdu| apdu.tag == INVOKE)?;
    let explicit = tlv::split(invoke.content).filter(|inner| inner.tag == SEQUENCE);
    let mut after_id = tlv::each(explicit.unwrap_or(invoke).content).skip(1);
    after_id.find(|part| OPERATIONS.contains(&(part.tag, part.content)))?;
    let argument = after_id.next().filter(|argument| argument.tag == SEQUENCE)?;
    let entity = tlv::each(argument.content).find(|part| part.tag == DESTINATION_ENTITY)?;
    (1u8..).zip(ENTITIES).find(|(number, _)| entity.content == [*number])?.1
}

/// An invoke less its TETRA PDU.
#[derive(PartialEq)]
struct Envelope<'a> {
    before_argument: &'a [u8],
    entities: &'a [u8],
}

impl<'a> Envelope<'a> {
    /// Takes an invoke apart, if [`Self::around`] would put it together again exactly.
    fn open(apdu: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let (before_argument, argument) = before_last(tlv::split(apdu)?.content)?;
        let (entities, pdu) = before_last(argument)?;
        let envelope = Self { before_argument, entities };
        (envelope.around(pdu) == apdu).then_some((envelope, pdu))
    }

    fn around(&self, pdu: &[u8]) -> Vec<u8> {
        let argument = [self.entities, &tlv::wrap(TETRA_MESSAGE, pdu)].concat();
        tlv::wrap(INVOKE, &[self.before_argument, &tlv::wrap(SEQUENCE, &argument)].concat())
    }
}

/// The values of a sequence before its last, and the content of that one.
fn before_last(sequence: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut rest = sequence;
    loop {
        let value = tlv::split(rest)?;
        if value.rest.is_empty() {
            return Some((&sequence[..sequence.len() - rest.len()], value.content));
        }
        rest = value.rest;
    }
}

/// Invokes of exactly `room` octets, and a shorter last one.
pub(super) fn cut(apdu: &[u8], room: usize) -> Option<Vec<Vec<u8>>> {
    let (envelope, pdu) = Envelope::open(apdu)?;
    let share =
        (1..=room.min(pdu.len())).rev().find(|share| envelope.around(&pdu[..*share]).len() == room)?;
    let full = pdu.chunks_exact(share);
    let last = full.remainder();
    Some(full.chain([last]).map(|part| envelope.around(part)).collect())
}

/// The invoke of which these two are parts.
pub(super) fn join(first: &[u8], next: &[u8]) -> Option<Vec<u8>> {
    let ((envelope, start), (next_envelope, end)) = (Envelope::open(first)?, Envelope::open(next)?);
    (envelope == next_envelope).then(|| envelope.around(&[start, end].concat()))
}
