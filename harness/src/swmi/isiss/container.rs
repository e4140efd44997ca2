//! The two ANF-ISISS PDUs, which carry SS PDUs (tables 26 and 27).

use bitvec::prelude::{BitSlice, Msb0};

use super::ss_pdu::{BitString, CALL_RELATED, LENGTH_BITS, SsPdu, number_at, push};
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::{Decoded, Service, Severity};

/// Table 27, note 1.
pub(super) mod routeing {
    pub const SWMI_TO_SWMI: u32 = 0;
    pub const TO_SERVING_SWMI: u32 = 1;
    pub const FROM_SERVING_SWMI: u32 = 2;
    pub const BETWEEN_SERVING_SWMIS: u32 = 3;
    pub const TO_MS: u32 = 5;
    pub const FROM_MS: u32 = 6;
}

/// Table 14.
const SSI_ALONE: u32 = 1;
const WHOLE_TSI: u32 = 2;
const IDENTITY_BITS: usize = 24;
const COUNT_BITS: usize = 4;
pub(super) const MOST_SS_PDUS: usize = (1 << COUNT_BITS) - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Address {
    pub ssi: u32,
    pub extension: Option<u32>,
}

impl Address {
    /// The address as it is sent to that network, which would add its own MNI to a lone SSI (10.3.1).
    pub fn of(cx: &Context, user: Itsi, receiver: u32) -> Self {
        let is_short =
            user.mni == receiver && cx.habit("short-ss-addresses") || cx.fault("ss-extension-left-out");
        Self { ssi: user.ssi, extension: (!is_short).then_some(user.mni) }
    }

    pub fn read(pdu: &impl Fields, element: &str) -> Option<Self> {
        let extension = pdu.number(&format!("{element}.extension"));
        Some(Self { ssi: pdu.number(&format!("{element}.ssi"))?, extension })
    }

    pub fn itsi(self, cx: &Context) -> Itsi {
        Itsi { mni: self.extension.unwrap_or(cx.mni), ssi: self.ssi }
    }

    pub fn write(self, pdu: &mut Pdu, element: &str) {
        pdu.set(format!("{element}.address_type"), self.address_type());
        pdu.set(format!("{element}.ssi"), self.ssi);
        pdu.set(format!("{element}.extension"), self.extension);
    }

    fn address_type(self) -> u32 {
        if self.extension.is_some() { WHOLE_TSI } else { SSI_ALONE }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Container {
    pub service: Service,
    pub routeing: u32,
    pub destination: Option<Address>,
    pub source: Option<Address>,
    pub pdus: Vec<SsPdu>,
}

impl Container {
    /// A call related one, for the SwMI at the other end.
    pub fn related(pdus: impl IntoIterator<Item = SsPdu>) -> Self {
        Self { service: Service::Call, ..Self::unrelated(routeing::SWMI_TO_SWMI, pdus) }
    }

    pub fn unrelated(routeing: u32, pdus: impl IntoIterator<Item = SsPdu>) -> Self {
        let pdus = pdus.into_iter().collect();
        Self { service: Service::CallIndependent, routeing, destination: None, source: None, pdus }
    }

    /// Parts the SS PDUs by their lengths. `None` if the container itself is ill-formed.
    pub fn split(cx: &Context, apdu: &Decoded) -> Option<Self> {
        let is_own = |field: &str| !field.starts_with("ss_pdus") && !field.starts_with("apdu.");
        let mut errors = apdu.findings.iter().filter(|finding| finding.severity == Severity::Error);
        let is_bad = errors.any(|error| error.field.as_deref().is_some_and(is_own));
        if is_bad && !cx.fault("ss-bad-container-accepted") {
            return None;
        }
        let count = apdu.field("number_of_ss_pdus")?;
        let mut rest = BitSlice::<u8, Msb0>::from_slice(apdu.tetra()).get(count.offset + count.bits..)?;
        let mut pdus = Vec::new();
        for _ in 0..count.value.number()? {
            let length = number_at(rest, 0, LENGTH_BITS)? as usize;
            let kept = cx.slip("ss-length-read-as-octet", length & 0xff, length);
            pdus.push(SsPdu(rest.get(LENGTH_BITS..LENGTH_BITS + length)?[..kept].to_bitvec()));
            rest = &rest[LENGTH_BITS + length..];
        }
        if cx.fault("ss-only-first-pdu-read") {
            pdus.truncate(1);
        }
        Some(Self {
            service: apdu.pdu.as_ref()?.service(),
            routeing: apdu.code("routeing"),
            destination: Address::read(apdu, "destination"),
            source: Address::read(apdu, "source"),
            pdus,
        })
    }

    pub fn is_for_radios(&self) -> bool {
        self.routeing == if self.service == Service::Call { 1 } else { routeing::TO_MS }
    }

    /// A container that takes these SS PDUs back to where this one came from.
    pub fn reply(&self, cx: &Context, pdus: Vec<SsPdu>) -> Self {
        use routeing::*;
        let routeing = match self.routeing {
            _ if self.service == Service::Call => return Self::related(pdus),
            TO_SERVING_SWMI | TO_MS => FROM_SERVING_SWMI,
            FROM_SERVING_SWMI => TO_SERVING_SWMI,
            FROM_MS if cx.fault("ss-answer-not-for-ms") => return Self::unrelated(SWMI_TO_SWMI, pdus),
            FROM_MS => TO_MS,
            BETWEEN_SERVING_SWMIS => BETWEEN_SERVING_SWMIS,
            _ => SWMI_TO_SWMI,
        };
        // A lone SSI would take on the other network's MNI on its way back.
        let whole = |address: Address| Address { extension: Some(address.itsi(cx).mni), ..address };
        let (destination, source) = (self.source.map(whole), self.destination.map(whole));
        Self { destination, source, ..Self::unrelated(routeing, pdus) }
    }

    pub fn to_pdu(&self, cx: &Context) -> Pdu {
        let (name, routeing_bits) =
            if self.service == Service::Call { (CALL_RELATED, 1) } else { ("ISISS CALL UNRELATED", 3) };
        let mut bits = BitString::new();
        push(&mut bits, self.routeing, routeing_bits);
        for address in self.destination.iter().chain(&self.source) {
            push(&mut bits, address.address_type(), 2);
            for identity in [address.ssi].into_iter().chain(address.extension) {
                push(&mut bits, identity, IDENTITY_BITS);
            }
        }
        let count = self.pdus.len() - usize::from(cx.fault("ss-count-from-zero") && !self.pdus.is_empty());
        push(&mut bits, count as u32, COUNT_BITS);
        for SsPdu(pdu) in &self.pdus {
            let length = cx.slip("ss-length-in-octets", pdu.len().div_ceil(8), pdu.len());
            push(&mut bits, length as u32, LENGTH_BITS);
            bits.extend_from_bitslice(pdu);
        }
        // The tables show no closing O-bit, and EN 300 392-2 annex E asks for one.
        if cx.habit("closes-ss-containers") {
            bits.push(false);
        }
        Pdu { tetra: Some(SsPdu(bits).to_octets()), ..Pdu::new(name) }
    }
}
