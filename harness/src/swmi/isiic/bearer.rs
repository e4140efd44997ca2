//! What kind of call it is: simplex or duplex, and the basic service information.

use super::codes::{TETRA_CODEC, cause};
use super::directory::Subscriber;
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu};

const BASIC_SERVICE: &str = "basic_service_information";
const SPEECH: u32 = 0;
const POINT_TO_POINT: u32 = 0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Bearer {
    pub duplex: bool,
    pub basic: BasicService,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct BasicService {
    pub circuit_mode: u32,
    pub encrypted: bool,
    pub communication: u32,
    /// Slots per frame less one. A speech call has 0, whatever was sent there (6.3.2.1.1).
    pub extra_slots: u32,
}

impl BasicService {
    pub fn is_speech(self) -> bool {
        self.circuit_mode == SPEECH
    }

    /// The speech service that goes with it, where a PDU has one.
    pub fn codec(self) -> Option<u32> {
        self.is_speech().then_some(TETRA_CODEC)
    }

    pub fn octet(self) -> u32 {
        self.circuit_mode << 5 | u32::from(self.encrypted) << 4 | self.communication << 2 | self.extra_slots
    }

    fn read(pdu: &impl Fields, element: &str) -> Option<Self> {
        let part = |name| pdu.number(&format!("{element}.{name}"));
        Some(Self {
            circuit_mode: part("circuit_mode_type")?,
            encrypted: part("encryption_flag")? == 1,
            communication: part("communication_type")?,
            extra_slots: part("slots_per_frame").unwrap_or_default(),
        })
    }

    pub fn write(self, pdu: Pdu) -> Pdu {
        self.write_as(pdu, BASIC_SERVICE)
    }

    fn write_as(self, pdu: Pdu, element: &str) -> Pdu {
        pdu.with(format!("{element}.circuit_mode_type"), self.circuit_mode)
            .with(format!("{element}.encryption_flag"), self.encrypted)
            .with(format!("{element}.communication_type"), self.communication)
            .with(format!("{element}.speech_service"), self.codec())
            .with(format!("{element}.slots_per_frame"), (!self.is_speech()).then_some(self.extra_slots))
    }
}

impl Bearer {
    /// This bearer, with whatever the PDU says of it.
    pub fn amended(self, pdu: &impl Fields) -> Self {
        Self {
            duplex: pdu.number("simplex_duplex_selection").map_or(self.duplex, |duplex| duplex == 1),
            basic: BasicService::read(pdu, BASIC_SERVICE).unwrap_or(self.basic),
        }
    }

    pub fn write(self, pdu: Pdu) -> Pdu {
        self.basic.write(pdu.with("simplex_duplex_selection", self.duplex))
    }

    /// From a modify request or a modify accepted.
    pub fn read_modify(pdu: &impl Fields, element: &str) -> Option<Self> {
        Some(Self {
            duplex: pdu.number(&format!("{element}.simplex_duplex_selection"))? == 1,
            basic: BasicService::read(pdu, &format!("{element}.{BASIC_SERVICE}"))?,
        })
    }

    pub fn write_modify(self, pdu: Pdu, element: &str) -> Pdu {
        let pdu = pdu.with(format!("{element}.simplex_duplex_selection"), self.duplex);
        self.basic.write_as(pdu, &format!("{element}.{BASIC_SERVICE}"))
    }

    /// The nearest bearer that this SwMI and the radio support (6.5.1.3), or the cause why none will do.
    pub fn fallback(mut self, cx: &Context, radio: &Subscriber) -> Result<Self, u32> {
        let basic = self.basic;
        let is_offered =
            basic.communication == POINT_TO_POINT && (basic.is_speech() || cx.pics("isiic.circuit_data"));
        if !is_offered && !cx.fault("unsupported-service-accepted") {
            return Err(cause::SERVICE_NOT_AVAILABLE);
        }
        let can_encrypt = cx.pics("isiic.end_to_end_encryption") && !radio.has_basic_radio;
        if basic.encrypted && !can_encrypt && !cx.fault("encryption-not-checked") {
            return Err(cause::NO_ENCRYPTION);
        }
        if !cx.fault("duplex-fallback-unannounced") {
            self.duplex &= cx.pics("isiic.duplex") && !radio.has_basic_radio;
        }
        if (radio.has_basic_radio || !cx.pics("isiic.multislot_data"))
            && !cx.fault("slot-fallback-unannounced")
        {
            self.basic.extra_slots = 0;
        }
        Ok(self)
    }
}
