//! Answering an invitation, and being connected (6.5.2.4 to 6.5.2.7, and 6.5.2.9).

use super::{Member, Phase};
use crate::swmi::context::Context;
use crate::swmi::isigc::carrier::{self, Occasion};
use crate::swmi::isigc::codes::{CLEAR, TETRA_CODEC, TETRA_CODEC_BIT, cause, grant};
use crate::swmi::isigc::party::Party;
use crate::swmi::isigc::request::{BasicService, POINT_TO_MULTIPOINT, SPEECH};
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::swmi::register::Itsi;
use crate::wire::{ConnectionId, Decoded};

/// How long a call may stay delayed, by either side. The controlling SwMI's T1 is much shorter.
const DELAY_SECONDS: u32 = 120;
/// The call resource time counts in these (table 6.28).
const T2_STEP_SECONDS: u32 = 5;

/// What ISI-SETUP INITIATE says (table 6.2).
#[derive(Clone)]
pub(in crate::swmi::isigc) struct Invitation {
    connected: Itsi,
    linking: Option<Itsi>,
    service: BasicService,
    security: u32,
    pub priority: u32,
    caller: Party,
    gives_ownership: bool,
    time_out: u32,
}

impl Invitation {
    pub fn read(pdu: &Decoded) -> Option<Self> {
        let linking =
            pdu.number("linking_group_ssi").map(|ssi| Itsi { mni: pdu.code("linking_group_mni"), ssi });
        Some(Self {
            connected: pdu.itsi("connected_party"),
            linking,
            service: BasicService::read(pdu)?,
            security: pdu.code("security_level"),
            priority: pdu.code("call_priority"),
            caller: Party::read(pdu, "calling_party"),
            gives_ownership: pdu.flag("call_ownership"),
            time_out: pdu.code("call_time_out"),
        })
    }

    /// Of linked groups, the one that this SwMI knows.
    pub fn group(&self, site: &Site) -> Itsi {
        self.linking.filter(|_| !site.knows(self.connected)).unwrap_or(self.connected)
    }
}

/// From 5 to 30 s (6.7), as its code.
fn call_resource_time(cx: &Context) -> u32 {
    if cx.habit("short-timers") {
        1
    } else if cx.habit("long-timers") {
        6
    } else {
        3
    }
}

impl Member {
    pub fn invited(key: u64, link: ConnectionId, group: Itsi, invitation: &Invitation) -> Self {
        Self::new(key, link, group, invitation.service, invitation.priority)
    }

    /// An invitation in a session that exists.
    pub(super) fn take_invitation(&mut self, cx: &mut Context, site: &Site, pdu: &Decoded) {
        let is_missed = self.phase == Phase::Delayed
            && if self.is_originating {
                cx.fault("gc-delayed-originating-swmi-deaf")
            } else {
                cx.fault("gc-delayed-participating-swmi-deaf")
            };
        if let Some(invitation) = Invitation::read(pdu).filter(|_| !is_missed) {
            self.answer(cx, site, invitation);
        }
    }

    /// Acknowledges, delays or rejects.
    pub fn answer(&mut self, cx: &mut Context, site: &Site, invitation: Invitation) {
        let radios = &self.basics.radios;
        let is_ours = radios.is_calling(invitation.caller.itsi);
        let is_owned = invitation.gives_ownership && is_ours && cx.pics("isigc.call_ownership");
        let is_wanted = !radios.callers.is_empty() || !site.members(cx, self.basics.group).is_empty();
        let caller = radios.callers.first().filter(|_| self.is_originating);
        let (may_delay, shortage) = match caller {
            // A call from an external user is not delayed (6.4.1.2).
            Some(caller) if caller.party.number.is_some() => {
                (cx.fault("gc-gateway-delays"), cause::CALLING_PARTY_GONE)
            }
            Some(_) => (cx.pics("isigc.originating_delay"), cause::CALLING_PARTY_GONE),
            None => (cx.pics("isigc.participating_delay"), cause::NO_RESOURCES),
        };
        self.owner = is_owned.then_some(invitation.caller.itsi);
        (self.basics.service, self.basics.priority) = (invitation.service, invitation.priority);
        self.time_out = invitation.time_out;
        self.invitation = Some(invitation);
        if let Some(cause) = self.basics.service.obstacle(cx) {
            self.reject(cx, cause);
        } else if !is_wanted {
            self.reject(
                cx,
                cx.slip("gc-empty-group-misreported", cause::USER_REQUESTED, cause::NO_PARTICIPANTS),
            );
        } else if !site.is_congested || cx.fault("gc-acknowledges-without-channel") {
            self.acknowledge(cx, site);
        } else if !may_delay {
            self.reject(cx, shortage);
        } else {
            if !cx.fault("gc-delays-in-silence") {
                cx.send(self.link, cx.with_proprietary(Pdu::new("ISI-DELAY")));
            }
            self.enter(cx, Phase::Delaying, DELAY_SECONDS);
        }
    }

    pub(super) fn has_temporary_resources(&self, cx: &Context, site: &Site) -> bool {
        cx.pics("isigc.temporary_resources")
            && (site.group(self.basics.group).has_temporary_resources
                || !cx.pics("isigc.permanent_resources"))
    }

    /// The recommended level if this SwMI can follow it, and otherwise its own (6.5.2.9).
    fn security(&self, cx: &Context, site: &Site, recommended: u32) -> u32 {
        let own = site.security(cx, self.basics.group);
        let can_follow =
            recommended < own && cx.pics("isigc.air_encryption") && !cx.fault("gc-own-security-level-kept");
        if can_follow || own == CLEAR && cx.fault("gc-security-level-echoed") { recommended } else { own }
    }

    /// ISI-SETUP ACKNOWLEDGE (table 6.6), which starts T2.
    pub(super) fn acknowledge(&mut self, cx: &mut Context, site: &Site) {
        let Some(recommended) = self.invitation.as_ref().map(|invitation| invitation.security) else {
            return;
        };
        let mut service = self.basics.service;
        if !service.has_supported_type(cx) && !cx.fault("gc-unsupported-type-echoed") {
            service.communication = POINT_TO_MULTIPOINT;
        }
        service.is_encrypted &= !cx.fault("gc-acknowledge-drops-encryption");
        let is_temporary =
            self.has_temporary_resources(cx, site) && !cx.fault("gc-allocation-always-permanent");
        let mut pdu = Pdu::new("ISI-SETUP ACKNOWLEDGE")
            .with("resource_allocation", if is_temporary { "temporary" } else { "permanent" })
            .with("call_resource_time", call_resource_time(cx))
            .with("security_level", self.security(cx, site, recommended))
            .with("group_call_swmi_type", "participating")
            .with(
                "speech_services_supported",
                cx.fault("gc-participating-lists-codecs").then_some(TETRA_CODEC_BIT),
            );
        let is_originating = self.is_originating && !cx.fault("gc-originating-answers-as-participating");
        let caller = self.basics.radios.callers.first().filter(|_| is_originating);
        if let Some(caller) = caller {
            let lists_codecs = service.circuit_mode == SPEECH && cx.habit("optional-elements");
            pdu = caller
                .write(pdu)
                .with("group_call_swmi_type", "originating")
                .with("speech_service_requested", TETRA_CODEC)
                .with("speech_services_supported", lists_codecs.then_some(TETRA_CODEC_BIT));
        }
        self.candidate = caller.map(|caller| caller.party.clone());
        if matches!(self.link, ConnectionId::Incoming(_)) && self.phase == Phase::Requesting {
            pdu = carrier::with_faults(cx, pdu, Occasion::InvitationAccepted);
        }
        cx.send(self.link, cx.with_proprietary(service.write(pdu)));
        (self.has_acknowledged, self.has_channel) = (true, true);
        let t2 = call_resource_time(cx) * T2_STEP_SECONDS;
        self.enter(cx, Phase::Ready, cx.slip("gc-t2-too-long", 45, cx.slip("gc-t2-too-short", 3, t2)));
    }

    /// The channel is given back, and so T2 has nothing left to guard (6.3.1.20).
    pub(super) fn take_delay(&mut self, cx: &mut Context) {
        self.has_channel = false;
        self.enter(cx, Phase::Delayed, DELAY_SECONDS);
    }

    pub(super) fn take_connect(&mut self, cx: &mut Context, site: &Site, connect: &Decoded) {
        let Some(invitation) = self.invitation.take() else { return };
        let is_named = connect.has("calling_party_ssi");
        let elected = if is_named { Party::read(connect, "calling_party") } else { invitation.caller };
        // If another party is elected, all here are called parties (6.5.2.5).
        let own = self
            .candidate
            .take()
            .filter(|own| own.itsi == elected.itsi || cx.fault("gc-own-caller-always-talks"));
        let is_owned = connect.flag("call_ownership") && cx.pics("isigc.call_ownership");
        self.owner = own.as_ref().filter(|_| is_owned).map(|party| party.itsi);
        self.basics.service = BasicService::read(connect).unwrap_or(self.basics.service);
        self.basics.priority = connect.code("call_priority");
        self.may_request = holds(connect, "transmission_request_permission", "allowed");
        let members = site.members(cx, self.basics.group);
        let is_caller_alone = self.is_originating && cx.fault("gc-only-caller-connected");
        self.basics.radios.connect(if is_caller_alone { Vec::new() } else { members });
        self.phase = Phase::Active;
        if !cx.fault("gc-t2-not-stopped") {
            self.time_call(cx);
        }
        let grant = connect.code("transmission_grant");
        self.has_channel = matches!(grant, grant::GRANTED | grant::TO_ANOTHER);
        if let Some(party) = own.filter(|_| grant == grant::GRANTED || cx.fault("gc-own-caller-always-talks"))
        {
            self.give_floor(cx, party);
        }
    }
}
