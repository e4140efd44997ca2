//! The called SwMI, which finds the called user: at home, migrated (6.5.1.2) or forwarded (6.7.2).

use super::call::{Call, LONGEST_SETUP_TIME, Phase};
use super::codes::{barring, cause, choice, response, status};
use super::directory::{Barring, Forwarding};
use super::originating::connect;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Incoming, Notice};
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::{Itsi, Location};
use crate::wire::ConnectionId;

/// The largest SS-CF invocation counter that its 5 bits hold.
const MOST_FORWARDINGS: u32 = 31;
/// Table 67.
const MIGRATED_TO_ORIGINATOR: u32 = 0;
const FORWARDED_TO_ORIGINATOR: u32 = 7;

#[derive(Clone, Debug, Default)]
pub(super) struct Destination {
    pub network: u32,
    /// The PISN number that ANF-ISIMM gave, which comes before the routeing table's.
    pub number: Option<String>,
    pub is_migration: bool,
    /// Whether this SwMI has invoked SS-CF.
    pub is_forwarding: bool,
    /// Table 70.
    pub barring_status: u32,
}

impl Call {
    /// Decides what becomes of a new ISI-SETUP.
    pub fn admit(&mut self, cx: &mut Context, site: &Site) {
        if let Some(notification) = cx.connections.get(self.link).and_then(|connection| connection.veto) {
            let refusal = Self::disconnection(cause::SUPPLEMENTARY_SERVICE);
            cx.send(self.link, refusal.with("notification_indicator", notification));
            self.phase = Phase::Ended;
            return;
        }
        if !cx.register.allows_individual_call(self.user, self.priority) {
            return self.end(cx, cause::SERVICE_NOT_AVAILABLE);
        }
        self.other_is_hidden &= !cx.fault("other-party-clir-ignored");
        self.time_setup(cx, self.setup.number("call_time_out_setup_phase"));
        if let Some(member) = site.directory.fleet_member(self.user) {
            self.setup.set("call_identified_as_fleet_call", !cx.fault("fleet-numbers-not-passed-on"));
            self.setup.set(
                "calling_party_fleet_number_ssi",
                cx.config.number("iut.caller_fleet_number").unwrap_or(self.other.ssi),
            );
            self.setup.set("called_party_fleet_number_ssi", self.user.ssi);
            self.setup.set_itsi("called_party", cx.slip("fleet-number-not-translated", self.user, member));
            self.user = member;
        }
        if !self.intercept(cx, site) {
            self.screen(cx, site);
        }
    }

    /// SS-BIC (6.7.8). The originating SwMI is left to bar a call to its own visitor.
    fn screen(&mut self, cx: &mut Context, site: &Site) {
        self.destination.barring_status = match site.directory.get(self.user).barring {
            None => barring::NONE,
            Some(Barring::AllBut(friend)) if friend == self.other => barring::AUTHORIZED_BY_BIC,
            Some(_) => barring::BARRED,
        };
        let is_left_to_others = match cx.register.locate(self.user) {
            Location::Migrated { network, .. } => {
                network == self.other_end || cx.fault("migrated-user-not-barred")
            }
            _ => cx.fault("barring-not-applied"),
        };
        if self.destination.barring_status == barring::BARRED && !is_left_to_others {
            return self.end(cx, cause::SUPPLEMENTARY_SERVICE);
        }
        self.locate(cx, site);
    }

    pub fn locate(&mut self, cx: &mut Context, site: &Site) {
        let location = cx.register.locate(self.user);
        if let Some((condition, target)) = site.directory.get(self.user).forwarding {
            let applies = match condition {
                Forwarding::Unconditional => true,
                Forwarding::OnBusy => site.is_busy(self.user),
                Forwarding::OnNotReachable => location == Location::Detached,
                Forwarding::OnNoReply => false,
            };
            if applies {
                return self.forward(cx, site, target);
            }
        }
        match location {
            Location::Here => self.offer(cx, site),
            Location::Detached => {
                self.end(cx, cx.slip("detached-user-reported-busy", cause::BUSY, cause::NOT_REACHABLE))
            }
            Location::Unknown if cx.fault("unknown-user-unanswered") => self.phase = Phase::Suspended,
            Location::Unknown => self.end(cx, cause::UNKNOWN_IDENTITY),
            Location::Migrated { network, number } => {
                self.destination = Destination { network, number, is_migration: true, ..self.destination };
                self.route(cx, site);
            }
        }
    }

    pub fn forward_unanswered(&mut self, cx: &mut Context, site: &Site) {
        if let (Phase::Ringing, Some((_, target))) = (self.phase, site.directory.get(self.user).forwarding) {
            self.forward(cx, site, target);
        }
    }

    fn forward(&mut self, cx: &mut Context, site: &Site, target: Itsi) {
        let counter = self.setup.code("ss_cf_invocation_counter");
        if counter >= MOST_FORWARDINGS {
            return self.end(cx, cause::NO_ROUTE);
        }
        self.setup.set("ss_cf_invocation_counter", counter + 1);
        self.setup.set_itsi("called_party", cx.slip("forwarding-keeps-called-user", self.user, target));
        self.destination.is_forwarding = true;
        if let Some(number) = &site.directory.get(self.user).forwarded_to_number {
            self.setup.set("called_external_number", number.as_str());
        }
        if target.mni == cx.mni {
            self.user = target;
            self.screen(cx, site);
        } else {
            self.destination.network = target.mni;
            self.destination.is_migration = cx.fault("forwarding-reported-as-migration");
            self.route(cx, site);
        }
    }

    /// Chooses between forward switching and ISI-REDIRECT (6.5.1.2.1 a to c, and 6.5.1.2.2).
    pub fn route(&mut self, cx: &mut Context, site: &Site) {
        let network = self.destination.network;
        let overlooks =
            cx.fault("trombone-undetected") || self.switched_by.is_some() && cx.fault("loop-undetected");
        let is_originator = network == self.other_end && !overlooks;
        let is_preceding = Some(network) == self.switched_by && !cx.fault("preceding-trombone-undetected");
        if is_originator || is_preceding {
            return self.report_trombone(cx, is_originator);
        }
        let can_switch = cx.pics("isiic.forward_switching");
        let has_route = site.route(cx, network, self.destination.number.as_deref()).is_some();
        let response = match self.setup.code("routeing_method_choice") {
            _ if !can_switch => {
                cx.slip("switching-offered-though-unsupported", response::CAN_SWITCH, response::NO_SWITCHING)
            }
            choice::CALLER_CHOOSES if !cx.fault("switches-without-asking") => response::CAN_SWITCH,
            choice::NO_REROUTEING if cx.fault("re-routeing-forced") => response::SELECT_REROUTEING,
            choice::NO_REROUTEING if !has_route => {
                cx.slip("congestion-misreported", response::SELECT_REROUTEING, response::CONGESTION)
            }
            choice::PREFERS_SWITCHING | choice::CALLED_CHOOSES if cx.fault("choice-handed-back") => {
                response::CAN_SWITCH
            }
            choice::PREFERS_SWITCHING | choice::CALLED_CHOOSES
                if !has_route || cx.habit("prefers-re-routeing") =>
            {
                response::SELECT_REROUTEING
            }
            _ => return self.forward_switch(cx, site, Phase::Transit),
        };
        let number = self.destination.number.as_deref().or_else(|| cx.number_of(network));
        let redirect = self
            .redirect(cx, false)
            .with("routeing_method_response", response)
            .with("called_user_having_migrated", self.destination.is_migration)
            .with("visited_swmi_mni", cx.slip("redirect-gives-home-mni", cx.mni, network))
            .with(
                "visited_swmi_pisn_number",
                cx.slip("redirect-gives-own-number", Some(cx.number.as_str()), number),
            );
        self.send_redirect(cx, redirect, false);
        let is_stuck = !can_switch && self.setup.code("routeing_method_choice") == choice::NO_REROUTEING;
        if is_stuck && cx.habit("clears-unrouteable-call") {
            self.end(cx, cause::NO_ROUTE);
        } else if !can_switch && cx.habit("clears-after-redirect") {
            self.end(cx, cause::REROUTED);
        }
    }

    pub fn report_trombone(&mut self, cx: &mut Context, is_with_originator: bool) {
        let reason =
            if self.destination.is_forwarding { FORWARDED_TO_ORIGINATOR } else { MIGRATED_TO_ORIGINATOR };
        let status = cx.slip("barring-status-not-sent", barring::NONE, self.destination.barring_status);
        let redirect = self
            .redirect(cx, true)
            .with(
                "pdu_addressed_to_originating_swmi",
                is_with_originator && !cx.fault("trombone-not-addressed"),
            )
            .with("cause_for_pdu_addressed_to_originating_swmi", reason)
            .with("incoming_call_barring_status", status);
        self.send_redirect(cx, redirect, is_with_originator);
        if is_with_originator && cx.habit("clears-after-sending-back") {
            self.end(cx, cause::REROUTED);
        }
    }

    /// What every ISI-REDIRECT holds (table 29).
    fn redirect(&self, cx: &Context, is_trombone: bool) -> Pdu {
        let counter = self.setup.code("ss_cf_invocation_counter");
        let is_fleet = self.setup.flag("call_identified_as_fleet_call")
            && !(is_trombone && cx.fault("trombone-drops-fleet-numbers"));
        let number = self
            .setup
            .digits("called_external_number")
            .filter(|_| !cx.fault("redirect-drops-external-number"));
        Pdu::new("ISI-REDIRECT")
            .with("trombone_or_loop_detected", is_trombone)
            .with("ss_cf_invocation_counter", cx.slip("redirect-resets-counter", 0, counter))
            .with("ss_cf_invoked", self.destination.is_forwarding && !cx.fault("forwarding-not-reported"))
            .with_itsi("forwarded_to_user", self.setup.itsi("called_party"))
            .with("forwarded_to_external_number", number)
            .with("call_identified_as_fleet_call", is_fleet)
            .with("calling_party_fleet_number_ssi", self.setup.number("calling_party_fleet_number_ssi"))
            .with("called_party_fleet_number_ssi", self.setup.number("called_party_fleet_number_ssi"))
            .with("pdu_addressed_to_originating_swmi", false)
    }

    fn send_redirect(&mut self, cx: &mut Context, mut redirect: Pdu, is_for_originator: bool) {
        if let Some(preceding) = self.switched_by.filter(|_| !is_for_originator) {
            redirect = redirect.addressed_on_path(cx, preceding);
        }
        cx.send(self.link, redirect);
        self.phase = Phase::Redirected;
        self.time_setup(cx, Some(LONGEST_SETUP_TIME));
    }

    pub fn receive_as_called(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        if (self.phase, incoming.pdu.name()) != (Phase::Redirected, "ISI-FORWARD SWITCH") {
            return;
        }
        if !cx.pics("isiic.forward_switching") {
            cx.clear_with(self.link, Pdu::error("requestNotSupported"));
            self.phase = Phase::Ended;
        } else if !cx.fault("forward-switch-ignored") {
            self.forward_switch(cx, site, Phase::Transit);
        }
    }

    /// Sends the ISI-SETUP on to the destination (6.5.1.2.1 a), and enters `phase`.
    pub fn forward_switch(&mut self, cx: &mut Context, site: &Site, phase: Phase) {
        let Some(onward) = connect(cx, site, self.destination.network, self.destination.number.as_deref())
        else {
            return self.end(cx, cause::CONGESTION);
        };
        if self.bearer.duplex
            && site.directory.get(self.user).has_basic_radio
            && !cx.habit("leaves-fallback-to-visited")
        {
            self.bearer.duplex = false;
            self.setup.set("simplex_duplex_selection", false);
            if phase == Phase::Transit && !cx.fault("home-fallback-unannounced") {
                let proceeding = self.progress_report(cx, "ISI-CALL PROCEEDING");
                cx.send(self.link, proceeding.with("call_status", status::PROCEEDING));
            }
        }
        let setup = &mut self.setup;
        setup.set("call_has_been_forward_switched", !cx.fault("switching-not-marked"));
        setup.set(
            "last_forwarding_swmi_mni",
            cx.slip("last-forwarding-mni-of-originator", self.other_end, cx.mni),
        );
        if cx.fault("switching-replaces-originating-mni") {
            setup.set("originating_swmi_mni", cx.mni);
        }
        if cx.fault("switching-drops-notification") {
            setup.set("notification_indicator", None::<u32>);
        }
        if cx.fault("as-area-lost-by-switching") {
            setup.set("selected_area_number", 0);
        }
        if cx.fault("switching-loses-clir") {
            setup.set("calling_party_presentation_indicator", 0);
        }
        if cx.fault("switching-loses-encryption") {
            setup.set("basic_service_information.encryption_flag", false);
        }
        if cx.fault("switching-loses-security-level") {
            setup.set("security_level", 0);
        }
        self.keep_calling_number(cx, onward);
        cx.send(onward, self.setup.clone());
        self.join(cx, onward, phase);
    }

    pub fn join(&mut self, cx: &mut Context, onward: ConnectionId, phase: Phase) {
        cx.notify(Notice::Continues { from: self.link, to: onward });
        cx.stop_timers(self.key);
        self.second = Some(onward);
        self.phase = phase;
    }

    /// An onward SETUP has the calling number of the originating SwMI's (6.2.4).
    pub fn keep_calling_number(&self, cx: &mut Context, onward: ConnectionId) {
        let calling = cx.connections.get(self.link).map(|connection| connection.peer.clone());
        let calling =
            calling.filter(|number| !number.is_empty() && !cx.fault("pss1-switching-gives-own-number"));
        if let Some(connection) = cx.connections.get_mut(onward) {
            connection.calling = calling;
        }
    }
}
