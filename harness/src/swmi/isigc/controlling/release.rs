//! Releasing one SwMI or the whole call (6.5.2.7 and 6.5.5).

use super::{Controlling, Phase, Standing};
use crate::swmi::context::Context;
use crate::swmi::isigc::carrier::has_pss1_edition;
use crate::swmi::isigc::codes::cause;
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{ConnectionId, Decoded, MessageKind};

fn release(cx: &Context, disconnect_type: &str, cause: u32) -> Pdu {
    let release = Pdu::new("ISI-RELEASE").with("disconnect_type", disconnect_type);
    cx.with_proprietary(release.with("disconnect_cause", cause))
}

impl Controlling {
    pub fn release_all(&mut self, cx: &mut Context, cause: u32) {
        for (index, leg) in std::mem::take(&mut self.legs).into_iter().enumerate() {
            if index > 0 && cx.fault("gc-only-first-swmi-gets-release") {
                cx.clear(leg.link);
            } else {
                cx.send(
                    leg.link,
                    release(cx, cx.slip("gc-full-release-marked-partial", "partial", "full"), cause),
                );
            }
        }
        self.phase = Phase::Ended;
    }

    /// Takes SwMIs out of the call, or ends it if it cannot do without them.
    pub(super) fn release(&mut self, cx: &mut Context, site: &Site, links: &[ConnectionId], cause: u32) {
        let goes_on = cx.pics("isigc.partial_setup")
            && self.legs.len() > links.len()
            && (self.phase == Phase::Active || self.has_caller(links) || cx.habit("connects-without-caller"));
        if !goes_on {
            return self.release_all(cx, cause);
        }
        self.legs.retain(|leg| !links.contains(&leg.link));
        for &link in links {
            let kind =
                cx.slip("gc-partial-release-keeps-session", MessageKind::Facility, MessageKind::Disconnect);
            let disconnect_type = cx.slip("gc-partial-release-marked-full", "full", "partial");
            cx.send(link, release(cx, disconnect_type, cause).carried_in(kind));
            self.vacate(cx, link);
        }
        for link in self.links_that_are(Standing::Connected) {
            self.report_critical_users(cx, site, link);
        }
        self.proceed(cx, site);
    }

    pub(super) fn take_reject(&mut self, cx: &mut Context, site: &Site, link: ConnectionId) {
        // Its sender ends the session, and no ISI-RELEASE answers it.
        cx.clear(link);
        if cx.fault("gc-rejection-clears-without-pdu") {
            self.legs.iter().for_each(|leg| cx.clear(leg.link));
        }
        self.let_go(cx, site, link, cause::NO_PARTICIPANTS);
    }

    /// Releases a SwMI that leaves of its own accord. It may be joined to the call again (6.5.2.7).
    fn let_go(&mut self, cx: &mut Context, site: &Site, link: ConnectionId, cause: u32) {
        let Some((network, group)) = self.leg(link).map(|leg| (leg.network, leg.group)) else { return };
        self.release(cx, site, &[link], cause);
        if self.phase != Phase::Ended && !self.has_invited_again && cx.habit("invites-leavers-again") {
            self.has_invited_again = true;
            self.extend(cx, site, network, group);
        }
    }

    pub(super) fn take_disconnect(
        &mut self,
        cx: &mut Context,
        site: &Site,
        link: ConnectionId,
        pdu: &Decoded,
    ) {
        let cause = pdu.code("disconnect_cause");
        let is_setting_up = self.phase != Phase::Active;
        let is_from_owner = pdu.flag("call_owner_request") && self.is_owned && self.caller.0 == Some(link);
        let is_from_caller = self.leg(link).is_some_and(|leg| leg.caller.take().is_some());
        if is_from_owner && !cx.fault("gc-owner-request-ignored") {
            self.release_all(cx, cause);
        } else if is_setting_up && is_from_caller && cause < cause::FIRST_OF_ISI {
            // Only the calling party has gone, and its SwMI stays as a participating one (6.5.2.5).
            self.proceed(cx, site);
        } else if is_setting_up && cx.fault("gc-early-disconnect-unanswered") {
            self.legs.retain(|leg| leg.link != link);
        } else if !(has_pss1_edition(cx) && cx.habit("waits-for-clearing")) {
            // EN 300 392-3-3 6.3.1.1.4.2 needs no action while the connection stands.
            self.let_go(cx, site, link, cause);
        }
    }

    /// The group's last member in that network has detached (4.2.2.3.10).
    pub fn take_detachment(&mut self, cx: &mut Context, site: &Site, network: u32) {
        self.newcomers.retain(|&other| other != network);
        let links = self.links_where(|leg| leg.network == network);
        if !links.is_empty() && !cx.fault("gc-detachment-ignored") {
            self.release(cx, site, &links, cause::NO_PARTICIPANTS);
        }
    }
}
