//! A request for a group call, and the basic service that it asks for.

use super::codes::{TETRA_CODEC, TETRA_CODEC_BIT, cause};
use super::party::Caller;
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::Decoded;

pub(super) const SPEECH: u32 = 0;
const PROPRIETARY_SPEECH: u32 = 3;
pub(super) const POINT_TO_MULTIPOINT: u32 = 1;
pub(super) const ACKNOWLEDGED: u32 = 2;
pub(super) const BROADCAST: u32 = 3;

/// The basic service information (EN 300 392-2 14.8).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct BasicService {
    pub circuit_mode: u32,
    pub is_encrypted: bool,
    pub communication: u32,
    /// For speech its speech service, and for data the number of slots less one.
    pub detail: u32,
}

impl BasicService {
    pub fn read(pdu: &Decoded) -> Option<Self> {
        let part = |name: &str| pdu.number(&format!("basic_service_information.{name}"));
        Some(Self {
            circuit_mode: part("circuit_mode_type")?,
            is_encrypted: part("encryption_flag")? == 1,
            communication: part("communication_type")?,
            detail: part("slots_per_frame").or(part("speech_service")).unwrap_or_default(),
        })
    }

    pub fn write(self, pdu: Pdu) -> Pdu {
        pdu.with("basic_service_information.circuit_mode_type", self.circuit_mode)
            .with("basic_service_information.encryption_flag", self.is_encrypted)
            .with("basic_service_information.communication_type", self.communication)
            .with("basic_service_information.speech_service", self.detail)
            .with("basic_service_information.slots_per_frame", self.detail)
    }

    pub fn has_supported_type(self, cx: &Context) -> bool {
        match self.communication {
            ACKNOWLEDGED => cx.pics("isigc.acknowledged_calls"),
            BROADCAST => cx.pics("isigc.broadcast_calls"),
            other => other == POINT_TO_MULTIPOINT,
        }
    }

    /// Why this SwMI cannot carry it, whatever its communication type.
    pub fn obstacle(self, cx: &Context) -> Option<u32> {
        let lacks_data =
            !cx.pics("isigc.circuit_data") || self.detail > 0 && !cx.pics("isigc.multislot_data");
        if self.circuit_mode != SPEECH && lacks_data {
            Some(cause::SERVICE_NOT_AVAILABLE)
        } else if self.is_encrypted && !cx.pics("isigc.end_to_end_encryption") {
            Some(cause::ENCRYPTION_NOT_SUPPORTED)
        } else {
            None
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Request {
    pub called: Itsi,
    /// The group that the user has dialled, if it is named beside the called one.
    pub dialled: Option<Itsi>,
    /// The MNI of the originating SwMI.
    pub origin: u32,
    pub service: BasicService,
    pub security: u32,
    pub area: u32,
    pub caller: Caller,
}

impl Request {
    pub fn read(setup: &Decoded) -> Option<Self> {
        Some(Self {
            called: setup.itsi("called_party"),
            dialled: None,
            origin: setup.code("originating_swmi_mni"),
            service: BasicService::read(setup)?,
            security: setup.code("security_level"),
            area: setup.code("selected_area_number"),
            caller: Caller::read(setup),
        })
    }

    /// ISI-ORIGINATING SETUP (table 6.1).
    pub fn to_pdu(&self, cx: &Context) -> Pdu {
        let (mut caller, mut service) = (self.caller.clone(), self.service);
        caller.party = caller.party.without_number_if(cx.fault("gc-request-drops-external-number"));
        caller.party.has_clir &= !cx.fault("gc-request-ignores-clir");
        caller.is_attached |= cx.fault("gc-always-attached");
        caller.priority = cx.slip("gc-request-drops-priority", 0, caller.priority);
        service.is_encrypted &= !cx.fault("gc-request-drops-encryption");
        service.detail = cx.slip("gc-request-drops-slots", 0, service.detail);
        if service.circuit_mode == SPEECH && cx.fault("gc-request-for-proprietary-speech") {
            service.detail = PROPRIETARY_SPEECH;
        }
        let lists_codecs = service.circuit_mode == SPEECH && cx.habit("optional-elements");
        let setup = Pdu::new("ISI-ORIGINATING SETUP")
            .with("selected_area_number", cx.slip("gc-request-drops-area", 0, self.area))
            .with("originating_swmi_mni", cx.slip("gc-request-names-home-swmi", self.called.mni, self.origin))
            .with("calling_group_mni", self.dialled.map(|group| group.mni))
            .with("calling_group_ssi", self.dialled.map(|group| group.ssi))
            .with("speech_service_requested", TETRA_CODEC)
            .with("security_level", cx.slip("gc-request-drops-security-level", 0, self.security))
            .with_itsi("called_party", self.called)
            .with("speech_services_supported", lists_codecs.then_some(TETRA_CODEC_BIT));
        cx.with_proprietary(caller.write(service.write(setup)))
    }
}
