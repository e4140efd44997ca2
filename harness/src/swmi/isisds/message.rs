//! A short data message, and its PDU (table 3).

use crate::swmi::air::AirMessage;
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::{Bits, Decoded, Value};

/// The lengths of user defined data of the types 1 to 3, and the most of type 4.
pub(super) const DATA_BITS: [usize; 4] = [16, 32, 64, 2047];

/// The selected area number for "not defined".
const NO_AREA: u32 = 0;

const NUMBER_DETAILS: [&str; 4] = [
    "msisdn_present",
    "calling_external_number_parameters.numbering_plan",
    "calling_external_number_parameters.type_of_number",
    "calling_external_number_parameters.screening_indicator",
];
/// No MSISDN, but an E.164 number of unknown type that the public network has provided (tables 4 and 6).
pub(super) const PUBLIC_NUMBER: [u32; 4] = [0, 1, 0, 3];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Data {
    /// With zero bits to fill the last one.
    octets: Vec<u8>,
    bits: usize,
}

impl Data {
    /// The first `bits` of the octets, if they have as many.
    pub fn new(octets: &[u8], bits: usize) -> Option<Self> {
        let mut octets = octets.get(..bits.div_ceil(8))?.to_vec();
        let spare = octets.len() * 8 - bits;
        octets.last_mut().into_iter().for_each(|last| *last &= 0xff << spare);
        Some(Self { octets, bits })
    }

    pub fn bits(&self) -> usize {
        self.bits
    }

    fn to_value(&self, cx: &Context) -> Value {
        if self.bits.is_multiple_of(8) || cx.fault("sds-length-rounded-to-octets") && self.octets.len() < 256
        {
            return Value::octets(&self.octets);
        }
        Value::Digits(format!("{}/{}", hex::encode(&self.octets), self.bits))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Status(u32),
    /// User defined data, after its type from 1 to 4.
    Data(u32, Data),
}

impl Content {
    fn read(pdu: &Decoded) -> Option<Self> {
        if let Some(status) = pdu.number("pre_coded_status") {
            return Some(Self::Status(status));
        }
        let index = pdu.number("short_data_type_identifier")?;
        let bits = match pdu.value(&format!("user_defined_data_{}", index + 1)) {
            Some(Value::Number(number)) => Bits::from_number(*number, *DATA_BITS.get(index as usize)?),
            Some(Value::Bits(bits)) => bits.clone(),
            _ => Bits::default(),
        };
        Some(Self::Data(index + 1, Data::new(&bits.to_octets(), bits.len())?))
    }

    fn write(&self, cx: &Context, pdu: Pdu) -> Pdu {
        match self {
            &Self::Status(status) => {
                let swapped = u32::from((status as u16).swap_bytes());
                let status = cx.slip("sds-status-octets-swapped", swapped, status);
                pdu.with("isisds_subtype", "status").with("pre_coded_status", status)
            }
            Self::Data(kind, data) => {
                let kind = cx.slip("sds-data-always-type-4", 4, *kind);
                pdu.with("isisds_subtype", "data")
                    .with("short_data_type_identifier", kind - 1)
                    .with(format!("user_defined_data_{kind}"), data.to_value(cx))
            }
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Message {
    pub security: u32,
    pub called: Itsi,
    pub called_number: Option<String>,
    pub calling: Itsi,
    /// The digits, and the values of [`NUMBER_DETAILS`].
    pub calling_number: Option<(String, [u32; 4])>,
    pub content: Content,
    /// How often it has crossed the ISI.
    pub hops: u32,
    pub area: Option<u32>,
}

impl Message {
    pub fn on_air(&self) -> AirMessage {
        let (data_type, octets, bits) = match &self.content {
            Content::Status(status) => (None, status.to_be_bytes()[2..].to_vec(), 16),
            Content::Data(kind, data) => (Some(*kind), data.octets.clone(), data.bits),
        };
        let calling_number = self.calling_number.as_ref().map(|(digits, _)| digits.clone());
        AirMessage { calling: self.calling, calling_number, called: self.called, data_type, octets, bits }
    }

    pub fn read(pdu: &Decoded) -> Option<Self> {
        let details = NUMBER_DETAILS.map(|field| pdu.code(field));
        Some(Self {
            security: pdu.code("security_level"),
            called: pdu.itsi("called_party"),
            called_number: pdu.digits("called_external_number").map(str::to_owned),
            calling: pdu.itsi("calling_party"),
            calling_number: pdu.digits("calling_external_number").map(|digits| (digits.to_owned(), details)),
            content: Content::read(pdu)?,
            hops: pdu.code("hop_count"),
            area: pdu.number("selected_area_number"),
        })
    }

    pub fn to_pdu(&self, cx: &Context) -> Pdu {
        let ordered = |digits: &String, is_reversed| -> String {
            if is_reversed { digits.chars().rev().collect() } else { digits.clone() }
        };
        let called_number =
            self.called_number.as_ref().map(|digits| ordered(digits, cx.fault("sds-called-number-reversed")));
        let most_digits = cx.slip("sds-called-number-cut", 16, usize::MAX);
        let called_number = called_number.map(|digits| digits.chars().take(most_digits).collect::<String>());
        let ssi = cx.slip("sds-called-ssi-cut", self.called.ssi & 0xffff, self.called.ssi);
        let mut pdu = Pdu::new("ISISDS-UNITDATA")
            .with("security_level", self.security)
            .with_itsi("called_party", Itsi { ssi, ..self.called })
            .with("called_external_number", called_number.as_deref())
            .with_itsi("calling_party", self.calling)
            .with("hop_count", self.hops)
            .with("selected_area_number", self.area.or(cx.habit("sds-codes-no-area").then_some(NO_AREA)));
        if let Some((digits, details)) = &self.calling_number {
            pdu.set(
                "calling_external_number",
                ordered(digits, cx.fault("sds-calling-number-reversed")).as_str(),
            );
            NUMBER_DETAILS.into_iter().zip(details).for_each(|(field, &value)| pdu.set(field, value));
        }
        self.content.write(cx, pdu)
    }
}
