//! Answering an invitation, and being connected (6.5.2.4 to 6.5.2.7, and 6.5.2.9).

use std::time::Duration;

use super::{LOOKING, Member, Phase};
use crate::swmi::context::Context;
use crate::swmi::isigc::carrier::{self, Occasion};
use crate::swmi::isigc::codes::{CLEAR, TETRA_CODEC, TETRA_CODEC_BIT, cause, grant};
use crate::swmi::isigc::party::{Caller, Party};
use crate::swmi::isigc::request::{BasicService, POINT_TO_MULTIPOINT, SPEECH};
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::swmi::register::Itsi;
use crate::wire::{ConnectionId, Decoded, MessageKind};

/// How long a call may stay delayed, by either side. The controlling SwMI's T1 is much shorter.
const DELAY_SECONDS: u32 = 120;
/// How long a SwMI that first sends ISI-DELAY takes to find its members and a channel.
const LOOKING_TIME: Duration = Duration::from_secs(1);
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
    has_external_members: bool,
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
            has_external_members: pdu.code("number_of_external_group_members") > 0,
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

    pub fn answer(&mut self, cx: &mut Context, site: &Site, invitation: Invitation) {
        let is_ours = self.basics.radios.is_calling(invitation.caller.itsi);
        let is_owned = invitation.gives_ownership && is_ours && cx.pics("isigc.call_ownership");
        let is_lacking = invitation.has_external_members || !invitation.service.has_supported_type(cx);
        self.owner = is_owned.then_some(invitation.caller.itsi);
        (self.basics.service, self.basics.priority) = (invitation.service, invitation.priority);
        self.time_out = invitation.time_out;
        self.invitation = Some(invitation);
        if is_lacking && cx.habit("refuses-what-it-lacks") {
            self.reject_with_error(cx);
        } else if cx.habit("delays-to-look") && !self.serves_telephone() {
            self.delay(cx);
            cx.start_timer(self.basics.key, LOOKING, LOOKING_TIME);
        } else {
            self.decide(cx, site);
        }
    }

    /// The calling party for which this is an originating SwMI.
    fn caller(&self) -> Option<&Caller> {
        self.basics.radios.callers.first().filter(|_| self.is_originating)
    }

    fn serves_telephone(&self) -> bool {
        self.caller().is_some_and(|caller| caller.party.number.is_some())
    }

    /// Acknowledges, delays or rejects.
    pub(super) fn decide(&mut self, cx: &mut Context, site: &Site) {
        let is_wanted =
            !self.basics.radios.callers.is_empty() || !site.members(cx, self.basics.group).is_empty();
        let (may_delay, shortage) = match self.caller() {
            // A call from an external user is not delayed (6.4.1.2).
            Some(_) if self.serves_telephone() => (cx.fault("gc-gateway-delays"), cause::CALLING_PARTY_GONE),
            Some(_) => (cx.pics("isigc.originating_delay"), cause::CALLING_PARTY_GONE),
            None => (cx.pics("isigc.participating_delay"), cause::NO_RESOURCES),
        };
        // Mode 6 of 4.2.2.3.2.
        let accepts_anyway = !may_delay && cx.habit("accepts-without-channel");
        if let Some(cause) = self.basics.service.obstacle(cx) {
            self.reject(cx, cause);
        } else if !is_wanted {
            let cause =
                if self.phase == Phase::Delaying { cause::EXPIRY_OF_TIMER } else { cause::NO_PARTICIPANTS };
            self.reject(cx, cx.slip("gc-empty-group-misreported", cause::USER_REQUESTED, cause));
        } else if !site.is_congested || accepts_anyway || cx.fault("gc-acknowledges-without-channel") {
            self.acknowledge(cx, site);
        } else if may_delay {
            self.delay(cx);
        } else if cx.fault("gc-drops-out-with-disconnect") {
            self.disconnect(cx, cause::NO_RESOURCES, false);
        } else {
            self.reject(cx, shortage);
        }
    }

    fn delay(&mut self, cx: &mut Context) {
        if self.phase != Phase::Delaying && !cx.fault("gc-delays-in-silence") {
            cx.send(self.link, cx.with_proprietary(Pdu::new("ISI-DELAY")));
        }
        self.enter(cx, Phase::Delaying, DELAY_SECONDS);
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
        let caller = self.caller().filter(|_| !cx.fault("gc-originating-answers-as-participating"));
        if let Some(mut caller) = caller.cloned() {
            caller.priority = cx.slip("gc-acknowledge-drops-priority", 0, caller.priority);
            caller.party = caller.party.with_unknown_plan_if(cx.fault("gc-acknowledge-drops-numbering-plan"));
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
            if cx.fault("pss1-gc-connect-before-answer") {
                cx.signal(self.link, MessageKind::Connect);
            }
        }
        cx.send(self.link, cx.with_proprietary(service.write(pdu)));
        (self.has_acknowledged, self.has_channel) = (true, true);
        if self.basics.radios.callers.is_empty() && cx.habit("connects-members-early") {
            self.basics.radios.connect(site.members(cx, self.basics.group));
        }
        let t2 = call_resource_time(cx) * T2_STEP_SECONDS;
        self.enter(cx, Phase::Ready, cx.slip("gc-t2-too-long", 45, cx.slip("gc-t2-too-short", 3, t2)));
    }

    /// The channel is given back, and so T2 has nothing left to guard; or nothing is done (6.3.1.20).
    pub(super) fn take_delay(&mut self, cx: &mut Context) {
        if cx.habit("keeps-channel-in-delay") {
            self.phase = Phase::Delayed;
        } else {
            self.has_channel = false;
            self.enter(cx, Phase::Delayed, DELAY_SECONDS);
        }
    }

    pub(super) fn take_connect(&mut self, cx: &mut Context, site: &Site, connect: &Decoded) {
        let Some(invitation) = self.invitation.take() else { return };
        let is_named = connect.has("calling_party_ssi");
        let elected = if is_named { Party::read(connect, "calling_party") } else { invitation.caller };
        // If another party is elected, all here are called parties (6.5.2.5).
        let own =
            self.candidate.take_if(|own| own.itsi == elected.itsi || cx.fault("gc-own-caller-always-talks"));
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
        } else if let Some(party) = self.candidate.take().filter(|_| cx.habit("demands-when-not-elected")) {
            // A call that allows no requests leaves the user listening.
            let _ = self.demand(cx, party, 0);
        }
    }
}
