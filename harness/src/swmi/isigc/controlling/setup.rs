//! Weighing the answers to the invitations: to connect, delay or give up the call (6.5.2.5 and 6.5.2.6).

use std::time::Duration;

use super::floor::Demand;
use super::{Controlling, GATHERING, Leg, Phase, Seat, Standing, T1};
use crate::swmi::context::Context;
use crate::swmi::isigc::carrier::{self, Occasion, has_pss1_edition};
use crate::swmi::isigc::codes::{CLEAR, cause, grant};
use crate::swmi::isigc::party::Caller;
use crate::swmi::isigc::request::{ACKNOWLEDGED, BasicService};
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::wire::{ConnectionId, Decoded, MessageKind};

/// Clause 6.7.
const T1_SECONDS: u64 = 30;

impl Controlling {
    pub(super) fn take_acknowledge(
        &mut self,
        cx: &mut Context,
        site: &Site,
        link: ConnectionId,
        pdu: &Decoded,
    ) {
        // A SwMI with less security lowers that of the call, or is left out (6.5.2.9).
        if pdu.code("security_level") < self.security && !cx.fault("gc-lower-security-ignored") {
            let may_lower = cx.pics("isigc.air_encryption") && !cx.habit("keeps-security-level");
            if !may_lower || !self.links_that_are(Standing::Connected).is_empty() {
                return self.release(cx, site, &[link], cause::ENCRYPTION_REQUIRED);
            }
            self.security = CLEAR;
        }
        let is_late = self.phase == Phase::Active;
        let Some(leg) = self.leg(link) else { return };
        let was_delaying = std::mem::replace(&mut leg.standing, Standing::Ready) == Standing::Delaying;
        leg.has_temporary_resources = holds(pdu, "resource_allocation", "temporary");
        leg.answers_polls =
            BasicService::read(pdu).is_some_and(|service| service.communication == ACKNOWLEDGED);
        if holds(pdu, "group_call_swmi_type", "originating") {
            leg.caller = Some(Caller::read(pdu));
        }
        if !is_late {
            self.proceed(cx, site);
        } else if !was_delaying || !cx.fault("gc-late-acknowledge-ignored") {
            self.connect_ready(cx, site);
        }
    }

    pub(super) fn take_delay(&mut self, cx: &mut Context, site: &Site, link: ConnectionId) {
        let standing = cx.slip("gc-delay-taken-as-acknowledge", Standing::Ready, Standing::Delaying);
        self.leg(link).into_iter().for_each(|leg| leg.standing = standing);
        if self.phase == Phase::Active {
            self.connect_ready(cx, site);
            self.tell_connected(cx, link);
        } else {
            self.proceed(cx, site);
        }
    }

    /// Takes the set-up as far as the answers allow.
    pub(super) fn proceed(&mut self, cx: &mut Context, site: &Site) {
        if !matches!(self.phase, Phase::Initiating | Phase::Delayed) {
            return;
        } else if !self.has_caller(&[]) {
            return self.proceed_without_caller(cx, site);
        }
        let (may_be_partial, may_delay) = (cx.pics("isigc.partial_setup"), cx.pics("isigc.call_delay"));
        let waits_for_all = site.group(self.basics.group).waits_for_all || !may_be_partial;
        let is_held_up = waits_for_all && !self.links_that_are(Standing::Delaying).is_empty();
        let own_caller = self.basics.radios.callers.first().filter(|_| !site.is_congested).cloned();
        let is_willing = |leg: &Leg| leg.caller.is_some() && leg.standing != Standing::Delaying;
        if is_held_up && !may_delay && !may_be_partial {
            return self.release_all(cx, cause::NO_RESOURCES);
        } else if is_held_up && may_delay || own_caller.is_none() && !self.legs.iter().any(is_willing) {
            return self.delay(cx, may_delay);
        } else if self.phase == Phase::Delayed {
            self.end_delay(cx, site);
        }
        if (waits_for_all || cx.habit("collects-answers")) && self.legs.iter().any(Leg::is_invited) {
            return;
        } else if cx.now < self.gathers_until {
            return cx.start_timer(self.basics.key, GATHERING, self.gathers_until - cx.now);
        }
        let ready = self.legs.iter().filter(|leg| leg.standing == Standing::Ready);
        let callers = ready.filter_map(|leg| Some((Some(leg.link), leg.caller.clone()?)));
        let callers: Vec<_> = callers.chain(own_caller.map(|caller| (None, caller))).collect();
        if let Some((seat, caller)) =
            callers.iter().find(|(seat, _)| *seat == self.caller.0).or(callers.first())
        {
            self.connect(cx, site, *seat, caller.clone());
        }
    }

    /// The call may be connected as soon as any SwMI is ready (4.2.2.3.4, mode 1).
    fn proceed_without_caller(&mut self, cx: &mut Context, site: &Site) {
        let goes_on = self.phase == Phase::Initiating && cx.habit("connects-without-caller");
        if goes_on && !self.links_that_are(Standing::Ready).is_empty() {
            let (seat, party) = self.caller.clone();
            self.connect(cx, site, seat, Caller { party, ..Caller::default() });
        } else if !goes_on || !self.legs.iter().any(Leg::is_invited) {
            self.release_all(cx, cause::USER_REQUESTED);
        }
    }

    /// Whether anybody still asks for the call, but for those behind these legs.
    pub(super) fn has_caller(&self, without: &[ConnectionId]) -> bool {
        !self.basics.radios.callers.is_empty()
            || self.legs.iter().any(|leg| leg.caller.is_some() && !without.contains(&leg.link))
    }

    /// Once all have answered, those that are ready are told to wait, if this SwMI has that signalling.
    fn delay(&mut self, cx: &mut Context, is_signalled: bool) {
        let is_new = self.phase == Phase::Initiating;
        if is_new && self.legs.iter().any(Leg::is_invited)
            || !is_new && cx.fault("gc-continued-delay-not-told")
        {
            return;
        }
        let mut told = self.links_that_are(Standing::Ready);
        if cx.fault("gc-delaying-swmi-delayed") {
            told = self.links_where(|leg| leg.standing != Standing::Delayed);
        }
        for link in told.into_iter().filter(|_| is_signalled) {
            let kind = cx.slip("gc-delay-ends-session", MessageKind::Disconnect, MessageKind::Facility);
            cx.send(link, Pdu::new("ISI-RELEASE").with("disconnect_type", "delay").carried_in(kind));
            let was_ready = self.leg(link).filter(|leg| leg.standing == Standing::Ready);
            was_ready.into_iter().for_each(|leg| leg.standing = Standing::Delayed);
        }
        if is_new {
            self.phase = Phase::Delayed;
            let seconds = cx.slip("gc-t1-too-short", 10, cx.slip("gc-t1-too-long", 60, T1_SECONDS));
            cx.start_timer(self.basics.key, T1, Duration::from_secs(seconds));
        }
    }

    /// Only the delayed SwMIs are invited again (6.3.1.3).
    fn end_delay(&mut self, cx: &mut Context, site: &Site) {
        cx.stop_timer(self.basics.key, T1);
        self.phase = Phase::Initiating;
        for link in self.links_that_are(Standing::Delayed) {
            if cx.fault("gc-delayed-swmi-not-invited") {
                self.leg(link).into_iter().for_each(|leg| leg.standing = Standing::Ready);
            } else {
                self.invite(cx, site, link, false);
            }
        }
    }

    /// T1 has run out.
    pub(super) fn give_up_delay(&mut self, cx: &mut Context, site: &Site) {
        let delaying = self.links_that_are(Standing::Delaying);
        if cx.fault("gc-t1-keeps-delaying-swmi") {
            self.legs.retain(|leg| leg.standing != Standing::Delaying);
            self.proceed(cx, site);
        } else if cx.fault("gc-t1-forgets-delayed-swmis") {
            self.legs.retain(|leg| leg.standing == Standing::Delaying);
            self.release_all(cx, cause::ISI_TIMER_EXPIRED);
        } else if cx.habit("releases-at-time-out") || site.is_congested || delaying.is_empty() {
            self.release_all(cx, cause::ISI_TIMER_EXPIRED);
        } else {
            self.release(cx, site, &delaying, cause::ISI_TIMER_EXPIRED);
        }
    }

    fn connect(&mut self, cx: &mut Context, site: &Site, seat: Seat, caller: Caller) {
        self.phase = Phase::Active;
        self.caller = (seat, caller.party.clone());
        self.basics.radios.connect(site.members(cx, self.basics.group));
        let talks = caller.wants_to_talk || cx.fault("gc-grant-without-request");
        self.floor.talker = talks.then(|| Demand { seat, ..self.own_demand(caller.party, 0) });
        self.time_call(cx);
        self.connect_ready(cx, site);
        for link in self.links_that_are(Standing::Delaying) {
            self.tell_connected(cx, link);
        }
    }

    /// EN 300 392-3-3 6.5.2.
    fn queues_first_grant(&self, cx: &Context) -> bool {
        self.basics.service.communication == ACKNOWLEDGED
            && has_pss1_edition(cx)
            && !cx.fault("pss1-gc-waiting-caller-not-queued")
    }

    fn connect_ready(&mut self, cx: &mut Context, site: &Site) {
        let is_late = !self.links_that_are(Standing::Connected).is_empty();
        let is_in = |leg: &Leg| matches!(leg.standing, Standing::Ready | Standing::Connected);
        let is_complete = self.legs.iter().all(is_in) || cx.fault("gc-set-up-always-complete");
        for link in self.links_that_are(Standing::Ready) {
            let Some(leg) = self.leg(link) else { continue };
            leg.standing = Standing::Connected;
            let (announced, own_caller, answers_polls) =
                (leg.announced.clone(), leg.caller.take(), leg.answers_polls);
            // No clause has a grant repeated for a SwMI that is connected after it.
            let is_told = !is_late || !cx.habit("tells-latecomers-no-grant");
            let told_grant =
                self.floor.talker.as_ref().filter(|_| is_told).map(|talker| talker.grant_at(link));
            let is_grant_apart = cx.habit("grants-after-connecting");
            let grant = match told_grant {
                Some(grant) if !is_grant_apart => grant,
                Some(grant::GRANTED) if self.queues_first_grant(cx) => grant::QUEUED,
                _ => grant::NOT_GRANTED,
            };
            let is_granted_too = own_caller.is_some() && cx.fault("gc-every-caller-granted");
            let mut connect = Pdu::new("ISI-CONNECT")
                .with("setup_type", if is_complete { "complete" } else { "partial" })
                .with("transmission_grant", if is_granted_too { grant::GRANTED } else { grant })
                .with("transmission_request_permission", self.talk_permission())
                .with("call_diverted_to_dispatcher", false)
                .with("security_level", self.security)
                .with("call_priority", cx.slip("gc-connect-drops-priority", 0, self.basics.priority))
                .with("call_ownership", self.is_owned && self.caller.0 == Some(link));
            // The party is named only if the invitation named another (6.5.2.8.4).
            let is_new = !self.shown_party().is(&announced) && !cx.fault("gc-elected-caller-not-named");
            if let Some(caller) = own_caller.as_ref().filter(|_| cx.fault("gc-every-caller-elected")) {
                connect =
                    caller.party.write(connect, "calling_party").with("transmission_grant", grant::GRANTED);
            } else if is_new || cx.fault("gc-caller-always-named") {
                let named =
                    self.shown_party().without_number_if(cx.fault("gc-connect-drops-external-number"));
                connect =
                    named.without_clir_if(cx.fault("gc-connect-drops-clir")).write(connect, "calling_party");
                if cx.fault("gc-elected-caller-misnamed") {
                    connect.set("calling_party_extension", cx.mni);
                }
            }
            let connect = cx.with_proprietary(self.basics.service.write(connect));
            cx.send(link, carrier::with_faults(cx, connect, Occasion::Connection));
            if let (Some(talker), Some(grant), true) = (&self.floor.talker, told_grant, is_grant_apart) {
                cx.send(link, self.about(cx, "ISI-TX GRANTED", talker, grant));
            }
            if let Some(caller) =
                own_caller.filter(|_| self.caller.0 != Some(link) && cx.fault("gc-unelected-caller-queued"))
            {
                self.floor.queue.push(Demand { seat: Some(link), ..self.own_demand(caller.party, 0) });
            }
            self.poll(cx, link, answers_polls);
            self.report_critical_users(cx, site, link);
        }
    }
}
