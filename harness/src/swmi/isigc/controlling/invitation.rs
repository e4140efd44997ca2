//! Bringing SwMIs into a call: the first invitations (6.5.2.3), further callers (6.5.2.8) and late entry.

use std::time::Duration;

use super::floor::Floor;
use super::{Controlling, Leg, Phase, RESPONSE, Standing};
use crate::swmi::context::Context;
use crate::swmi::isigc::admission::reject;
use crate::swmi::isigc::carrier::{self, Occasion, has_pss1_edition};
use crate::swmi::isigc::codes::{EMERGENCY, TETRA_CODEC, cause};
use crate::swmi::isigc::party::{Caller, Party};
use crate::swmi::isigc::radios::Radios;
use crate::swmi::isigc::request::{BROADCAST, POINT_TO_MULTIPOINT, Request};
use crate::swmi::isigc::role::Basics;
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::Pdu;
use crate::swmi::register::Itsi;
use crate::wire::{ConnectionId, Decoded, MessageKind, Service};

/// The call time-out code of five minutes.
const USUAL_TIME_OUT: u32 = 7;
/// What an answer may take on its way, beyond the response time-out.
const TRANSIT_ALLOWANCE: Duration = Duration::from_secs(2);

/// The set-up response time-out in seconds, which is also its code (table 6.52).
fn response_time_out(cx: &Context) -> u32 {
    if cx.habit("short-timers") {
        3
    } else if cx.habit("long-timers") {
        15
    } else {
        10
    }
}

/// To a caller who is not attached: an option (6.5.2.3), whose flag EN 300 392-3-3 6.5.1.3 always wants set.
fn sends_profiles(cx: &Context) -> bool {
    match has_pss1_edition(cx) {
        true => !cx.fault("pss1-gc-temporary-member-not-flagged"),
        false => cx.habit("sends-group-profiles"),
    }
}

impl Controlling {
    /// `link` is the session that has brought the request, unless a user of this SwMI made it.
    pub fn start(
        cx: &mut Context,
        site: &Site,
        key: u64,
        gtsi: Itsi,
        link: Option<ConnectionId>,
        request: &Request,
    ) -> Self {
        let (group, caller) = (site.group(gtsi), &request.caller);
        let (service, priority) = (request.service, caller.priority);
        // EN 300 392-3-3 6.6.1.
        let is_gateways = caller.party.number.is_some()
            && has_pss1_edition(cx)
            && cx.pics("isigc.call_ownership")
            && !cx.fault("pss1-gc-gateway-not-owner");
        let gathering = if cx.habit("sits-out-response-time") { response_time_out(cx) } else { 0 };
        let mut call = Self {
            basics: Basics { key, group: gtsi, service, priority, radios: Radios::default() },
            phase: Phase::Initiating,
            legs: Vec::new(),
            origin: request.origin,
            area: request.area,
            security: site.security(cx, gtsi),
            time_out: USUAL_TIME_OUT,
            caller: (link, caller.party.clone()),
            is_owned: group.gives_ownership || is_gateways,
            floor: Floor::default(),
            newcomers: Vec::new(),
            gathers_until: cx.now + Duration::from_secs(gathering.into()),
            has_invited_again: false,
        };
        match link {
            Some(link) => call.accept(cx, site, link, request, false),
            None => call.basics.radios.add_caller(caller.clone()),
        }
        let most = cx.slip("gc-third-swmi-not-invited", 2, usize::MAX);
        let is_kept_local = link.is_none() && cx.fault("gc-own-call-not-extended");
        for &network in group.attached_in.iter().take(most).filter(|_| !is_kept_local) {
            call.extend(cx, site, network, gtsi);
        }
        if !cx.fault("gc-linked-group-not-invited") {
            group.links.iter().for_each(|&linked| call.extend(cx, site, linked.mni, linked));
        }
        call.proceed(cx, site);
        call
    }

    fn add_leg(&mut self, link: ConnectionId, network: u32, group: Itsi, caller: Option<Caller>) {
        self.legs.push(Leg {
            link,
            network,
            group,
            standing: Standing::Delaying,
            caller,
            announced: Party::default(),
            has_temporary_resources: false,
            answers_polls: false,
        });
    }

    /// Answers a request in its own session.
    fn accept(
        &mut self,
        cx: &mut Context,
        site: &Site,
        link: ConnectionId,
        request: &Request,
        is_merged: bool,
    ) {
        self.add_leg(link, request.origin, request.called, Some(request.caller.clone()));
        let is_informed = !cx.habit("skips-set-up-information") && !cx.fault("gc-set-up-time-not-told");
        if is_informed {
            let info = Pdu::new("ISI-INFO")
                .with("isi_info_type", "to_originating")
                .with("call_time_out_setup_phase", "60s")
                .with("call_status", "progressing")
                .carried_in(MessageKind::Connect);
            cx.send(link, carrier::with_faults(cx, info, Occasion::RequestAccepted));
        }
        // Only in a collision must the originating SwMI be told (4.2.2.3.7 and 4.2.2.3.8).
        self.invite(cx, site, link, is_merged && !cx.habit("leaves-out-optional"));
    }

    /// Opens a session to a participating SwMI, unless it has one.
    pub(super) fn extend(&mut self, cx: &mut Context, site: &Site, network: u32, group: Itsi) {
        let is_in =
            self.legs.iter().any(|leg| leg.network == network) && !cx.fault("gc-originating-invited-twice");
        if let Some(number) = cx.number_of(network).filter(|_| !is_in).map(str::to_owned) {
            let link = cx.open(&number, Service::Call);
            self.add_leg(link, network, group, None);
            self.invite(cx, site, link, false);
        }
    }

    pub(super) fn invite(&mut self, cx: &mut Context, site: &Site, link: ConnectionId, is_merged: bool) {
        let Some(group) = self.leg(link).map(|leg| leg.group) else { return };
        let (mut invitation, announced) = self.invitation(cx, site, link, group, is_merged);
        if !cx.is_heard(link) {
            invitation = carrier::with_faults(cx, invitation, Occasion::Invitation);
        }
        // The first answer on a session connects it (EN 300 392-3-3 6.5.6).
        cx.send(link, invitation.carried_in(MessageKind::Connect));
        let due = cx.now + Duration::from_secs(response_time_out(cx).into()) + TRANSIT_ALLOWANCE;
        if let Some(leg) = self.leg(link) {
            (leg.standing, leg.announced) = (Standing::Invited(due), announced);
        }
        self.await_answers(cx);
    }

    /// ISI-SETUP INITIATE (table 6.2), and the calling party that it names.
    fn invitation(
        &self,
        cx: &Context,
        site: &Site,
        link: ConnectionId,
        group: Itsi,
        is_merged: bool,
    ) -> (Pdu, Party) {
        let Basics { group: leading, mut service, priority, .. } = self.basics;
        let own_caller = self.legs.iter().find(|leg| leg.link == link).and_then(|leg| leg.caller.as_ref());
        // In an active call it is the talker (5.3.3, action 270), or else ISI-CONNECT says who is (6.3.1.3).
        let party = match own_caller.filter(|_| cx.habit("invites-in-callers-name")) {
            Some(caller) => &caller.party,
            None => cx.slip("gc-merging-names-first-caller", &self.caller.1, self.shown_party()),
        };
        // A connected call has no originating SwMI (4.2.2.3.2).
        let is_past_origin =
            self.phase == Phase::Active && own_caller.is_some() && cx.habit("forgets-origin");
        let hides_origin = is_past_origin || cx.fault("gc-invitation-hides-origin");
        let is_owner = self.is_owned && self.caller.0 == Some(link) && !cx.habit("leaves-out-optional");
        let linking = (group != leading).then_some(leading);
        service.is_encrypted &= !cx.fault("gc-invitation-drops-encryption");
        if service.communication == BROADCAST && cx.fault("gc-invitation-drops-broadcast") {
            service.communication = POINT_TO_MULTIPOINT;
        }
        let mut pdu = Pdu::new("ISI-SETUP INITIATE")
            .with("selected_area_number", cx.slip("gc-invitation-drops-area", 0, self.area))
            .with("controlling_swmi_mni", cx.mni)
            .with("linking_group_ssi", linking.map(|group| group.ssi))
            .with("linking_group_mni", linking.map(|group| group.mni))
            .with("originating_swmi_mni", if hides_origin { cx.mni } else { self.origin })
            .with("call_time_out", self.time_out)
            .with("speech_service_chosen", TETRA_CODEC)
            .with("security_level", cx.slip("gc-invitation-drops-security-level", 0, self.security))
            .with("call_priority", cx.slip("gc-invitation-drops-priority", 0, priority))
            .with("call_ownership", is_owner)
            .with("ss_colr_invoked", false)
            .with_itsi("connected_party", group)
            .with("dispatcher_acceptance", false)
            .with("call_amalgamation", is_merged)
            .with("setup_response_time_out", response_time_out(cx));
        if own_caller.is_some_and(|caller| !caller.is_attached) && sends_profiles(cx) {
            pdu.set("call_specific_group_profiles_present", true);
        }
        let listed = cx.slip("gc-critical-users-not-listed", 0, usize::MAX);
        for (index, user) in site.group(leading).critical_users.iter().take(listed).enumerate() {
            pdu.set(format!("critical_users[{index}].ssi"), user.ssi);
            pdu.set(format!("critical_users[{index}].extension"), user.mni);
        }
        let named = party
            .without_number_if(cx.fault("gc-invitation-drops-external-number"))
            .without_clir_if(cx.fault("gc-invitation-drops-clir"));
        (cx.with_proprietary(named.write(service.write(pdu), "calling_party")), party.clone())
    }

    /// The talker, or else the calling party.
    pub(super) fn shown_party(&self) -> &Party {
        self.floor.talker.as_ref().map_or(&self.caller.1, |talker| &talker.party)
    }

    fn await_answers(&self, cx: &mut Context) {
        let due = |leg: &Leg| if let Standing::Invited(due) = leg.standing { Some(due) } else { None };
        if let Some(first) = self.legs.iter().filter_map(due).min() {
            cx.start_timer(self.basics.key, RESPONSE, first.saturating_sub(cx.now));
        }
    }

    pub(super) fn give_up_invitations(&mut self, cx: &mut Context, site: &Site) {
        let silent = self.links_where(|leg| matches!(leg.standing, Standing::Invited(due) if due <= cx.now));
        if !silent.is_empty() {
            self.release(cx, site, &silent, cause::ISI_TIMER_EXPIRED);
        }
        self.await_answers(cx);
    }

    /// A further request for the group, in a session of its own (6.5.2.8.2, 6.5.2.8.8 and 6.5.2.8.9).
    pub fn merge(&mut self, cx: &mut Context, site: &Site, link: ConnectionId, request: &Request) {
        // Nobody is kept out of an emergency call (4.2.2.3.8).
        let is_emergency = self.basics.priority == EMERGENCY;
        let objection = if is_emergency {
            cx.fault("gc-emergency-call-closed").then_some(cause::CALLED_PARTY_BUSY)
        } else if !cx.pics("isigc.multiple_callers") || cx.fault("gc-further-caller-rejected") {
            Some(cause::CALLED_PARTY_BUSY)
        } else {
            (request.service != self.basics.service).then_some(cause::INCOMPATIBLE_TRAFFIC_CASE)
        };
        if let Some(cause) = objection {
            return reject(cx, link, cause, None, Occasion::RequestRefused);
        }
        if let Some(older) = self.legs.iter_mut().find(|leg| leg.network == request.origin) {
            older.caller.get_or_insert_with(|| request.caller.clone());
            let is_marked = !cx.fault("gc-amalgamation-not-marked");
            let (invitation, _) = self.invitation(cx, site, link, request.called, is_marked);
            let kind = cx.slip("gc-second-session-kept", MessageKind::Connect, MessageKind::Disconnect);
            cx.send(link, invitation.carried_in(kind));
        } else {
            self.accept(cx, site, link, request, true);
        }
        self.proceed(cx, site);
    }

    /// A request in a session that exists makes its SwMI an originating one, and gets no answer (6.5.2.8.9).
    pub(super) fn take_further_caller(
        &mut self,
        cx: &mut Context,
        site: &Site,
        link: ConnectionId,
        setup: &Decoded,
    ) {
        if let Some(leg) = self.leg(link) {
            leg.caller.get_or_insert_with(|| Caller::read(setup));
        }
        if cx.fault("gc-request-in-session-answered") {
            self.invite(cx, site, link, true);
        }
        self.proceed(cx, site);
    }

    /// The group is newly attached in that network (6.4.2.4).
    pub fn take_attachment(&mut self, cx: &mut Context, site: &Site, network: u32) {
        if !cx.pics("isigc.late_entry")
            || cx.fault("gc-late-entry-missed")
            || self.newcomers.contains(&network)
        {
            return;
        }
        self.newcomers.push(network);
        if !cx.habit("late-entry-on-demand") {
            self.invite_newcomers(cx, site);
        }
    }

    pub(super) fn invite_newcomers(&mut self, cx: &mut Context, site: &Site) {
        for network in std::mem::take(&mut self.newcomers) {
            self.extend(cx, site, network, self.basics.group);
        }
    }
}
