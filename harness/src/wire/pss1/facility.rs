//! The content of a Facility element, in the order of EN 300 392-3-4 table 9.

use super::elements::{LAST, group};
use super::invoke::INVOKE;
use super::tlv;

pub(super) const NETWORKING_EXTENSIONS: u8 = 0x1f;
pub(super) const END_PINX: u8 = 0;
pub(super) const ANY_TYPE_OF_PINX: u8 = 1;
pub(super) const DISCARD: u8 = 0;
pub(super) const CLEAR_CALL: u8 = 1;

const NFE: u8 = 0xaa;
const NETWORK_PROTOCOL_PROFILE: u8 = 0x92;
const INTERPRETATION: u8 = 0x8b;
const REJECT: u8 = 0xa4;

const SOURCE_ENTITY: u8 = 0x80;
const DESTINATION_ENTITY: u8 = 0x82;
const DESTINATION_ADDRESS: u8 = 0xa3;
const UNKNOWN_PARTY_NUMBER: u8 = 0x80;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Facility<'a> {
    pub profile: Option<u8>,
    pub nfe: Option<Nfe<'a>>,
    pub interpretation: Option<u8>,
    /// Never empty on receipt: an element without an APDU has one of no octets.
    pub apdus: Vec<&'a [u8]>,
}

/// The Network Facility Extension: between which exchanges the APDUs go.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Nfe<'a> {
    pub source: Option<u8>,
    pub destination: Option<u8>,
    pub destination_address: Option<&'a [u8]>,
}

impl<'a> Facility<'a> {
    pub fn parse(content: &'a [u8]) -> Self {
        let (profile, mut rest) = match group(content) {
            Some((profile @ 0..0x20, _, rest)) => (Some(profile), rest),
            _ => (None, content),
        };
        let mut take = |tag: u8| {
            let value = tlv::split(rest).filter(|value| value.tag == tag)?;
            rest = value.rest;
            Some(value.content)
        };
        let nfe = take(NFE).map(Nfe::parse);
        take(NETWORK_PROTOCOL_PROFILE);
        let interpretation = take(INTERPRETATION).and_then(|value| value.last().copied());
        // Octets that start no APDU stay with the one before them, for its decoder to report.
        let mut apdus = Vec::new();
        while let Some(apdu) = tlv::split(rest).filter(|apdu| matches!(apdu.rest, [INVOKE..=REJECT, ..])) {
            apdus.push(&rest[..rest.len() - apdu.rest.len()]);
            rest = apdu.rest;
        }
        apdus.push(rest);
        Self { profile, nfe, interpretation, apdus }
    }

    pub fn emit(&self) -> Vec<u8> {
        let mut content = Vec::from_iter(self.profile.map(|profile| LAST | profile));
        content.extend(self.nfe.iter().flat_map(Nfe::emit));
        content.extend(self.interpretation.iter().flat_map(|value| [INTERPRETATION, 1, *value]));
        content.extend(self.apdus.concat());
        content
    }
}

impl<'a> Nfe<'a> {
    fn parse(content: &'a [u8]) -> Self {
        const CONSTRUCTED: u8 = 0x20;
        let part = |tag: u8| tlv::each(content).find(|part| part.tag == tag).map(|part| part.content);
        // A public or private party number is a type of number and then the digits.
        let digits = |number: tlv::Tlv<'a>| match number.tag & CONSTRUCTED {
            0 => Some(number.content),
            _ => tlv::each(number.content).last().map(|digits| digits.content),
        };
        Self {
            source: part(SOURCE_ENTITY).and_then(|value| value.last().copied()),
            destination: part(DESTINATION_ENTITY).and_then(|value| value.last().copied()),
            destination_address: part(DESTINATION_ADDRESS).and_then(tlv::split).and_then(digits),
        }
    }

    fn emit(&self) -> Vec<u8> {
        let mut content = Vec::new();
        content.extend(self.source.iter().flat_map(|entity| [SOURCE_ENTITY, 1, *entity]));
        content.extend(self.destination.iter().flat_map(|entity| [DESTINATION_ENTITY, 1, *entity]));
        if let Some(digits) = self.destination_address {
            content.extend(tlv::wrap(DESTINATION_ADDRESS, &tlv::wrap(UNKNOWN_PARTY_NUMBER, digits)));
        }
        tlv::wrap(NFE, &content)
    }
}
