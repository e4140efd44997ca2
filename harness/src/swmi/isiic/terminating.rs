//! The terminating SwMI and the outgoing gateway, up to ISI-CONNECT ACKNOWLEDGE (6.5.1.3 to 6.5.1.5, and 6.6).

use std::time::Duration;

use super::call::{Call, Phase, timer};
use super::codes::{NUMBER_NOT_AVAILABLE, TETRA_CODEC, call_time_out, cause, resource, status};
use super::directory::{Answering, Forwarding, Subscriber};
use super::originating::with_external_number;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, require};
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::Decoded;

/// The longest call time-out short of infinite: 30 minutes.
const LONGEST_CALL_TIME: u32 = 14;

/// The highest security level that the air interface to this radio can match (table 81).
pub(super) fn best_security_level(cx: &Context, radio: &Subscriber) -> u32 {
    let has_encryption = !radio.has_basic_radio || cx.pics("isiic.always_encrypted");
    if cx.pics("isiic.air_encryption") && has_encryption { 2 } else { 0 }
}

impl Call {
    /// Offers the call to a user who is registered here.
    pub fn offer(&mut self, cx: &mut Context, site: &Site) {
        let radio = site.directory.get(self.user);
        if let Err(cause) = self.negotiate(cx, site, radio) {
            return self.refuse_call(cx, cause);
        }
        self.report_progress(cx, radio);
        let is_waiting = site.is_busy(self.user) && radio.has_call_waiting;
        self.is_hook = is_waiting
            || cx.pics("isiic.hook_signalling")
                && match radio.answering {
                    Answering::AsAsked => self.is_hook,
                    Answering::AlwaysRings => true,
                    Answering::AtOnce => false,
                };
        if self.is_hook {
            self.alert(cx, radio, is_waiting);
        }
        // The telephone behind the gateway answers by itself.
        if !self.is_hook || radio.is_gateway || cx.fault("connect-before-answer") {
            self.connect(cx, site);
        }
    }

    fn refuse_call(&mut self, cx: &mut Context, cause: u32) {
        // EN 300 392-3-9 7.4.5.
        let lacks_service = self.bearer.fallback(cx, &Subscriber::default()).is_err();
        if lacks_service && cx.habit("refuses-service-by-error") {
            cx.clear_with(self.link, Pdu::error("unspecified"));
        }
        let cause = match cause {
            _ if cx.habit("gives-general-causes") => cause::REJECTED_BY_SWMI,
            _ if cx.habit("gives-no-cause") => cause::UNKNOWN,
            cause::BUSY if cx.habit("refuses-concurrent-setup") => cause::NO_CONCURRENT_SETUP,
            _ => cause,
        };
        self.end(cx, cause);
    }

    /// Settles the bearer and the security level, or gives the cause for refusing the call (6.5.1.5).
    fn negotiate(&mut self, cx: &Context, site: &Site, radio: &Subscriber) -> Result<(), u32> {
        if self.setup.has("notification_indicator") && cx.fault("optional-element-refused") {
            return Err(cause::SERVICE_NOT_AVAILABLE);
        }
        if self.setup.code("basic_service_information.speech_service") != 0
            && cx.fault("speech-bits-not-ignored")
        {
            return Err(cause::SERVICE_NOT_AVAILABLE);
        }
        if site.is_busy(self.user) && !radio.has_call_waiting && !cx.fault("busy-user-connected") {
            return Err(cx.slip("busy-cause-wrong", cause::USER_REQUESTED, cause::BUSY));
        }
        let number = self.setup.digits("called_external_number");
        if radio.is_gateway
            && number != cx.config.digits("iut.external_number")
            && !cx.fault("gateway-connects-any-number")
        {
            return Err(cause::UNKNOWN_EXTERNAL_IDENTITY);
        }
        self.bearer = self.bearer.fallback(cx, radio)?;
        if self.security_level > best_security_level(cx, radio) && !cx.fault("security-level-not-checked") {
            // Table 32, note 2.
            if !cx.habit("lowers-security-level") {
                return Err(cause::SECURITY_MISMATCH);
            }
            self.security_level = best_security_level(cx, radio);
        }
        if cx.habit("long-timers") && call_time_out(self.time_out).is_some() {
            self.time_out = LONGEST_CALL_TIME;
        }
        Ok(())
    }

    /// What may come before ISI-ALERTING and ISI-CONNECT (6.5.1.3 and 6.6).
    fn report_progress(&mut self, cx: &mut Context, radio: &Subscriber) {
        if radio.is_gateway && cx.habit("reports-progress") {
            let progress =
                self.progress_report(cx, "ISI-PROGRESS").with("hook_method_selection", self.is_hook);
            let progress = self.mark_interworking(cx, radio, progress);
            cx.send(self.link, progress);
        } else if cx.habit("reports-progress") {
            let proceeding = self.progress_report(cx, "ISI-CALL PROCEEDING");
            // Each one names whatever differs from the request (table 33).
            if cx.habit("repeats-proceeding") {
                cx.send(self.link, proceeding.clone().with("call_status", status::PROCEEDING));
            }
            cx.send(self.link, proceeding.with("call_status", status::PAGED));
        } else if cx.habit("falls-back-by-demand") && self.bearer != self.announced && !radio.is_gateway {
            cx.send(self.link, self.bearer.write_modify(Pdu::new("ISI-INFO DEMAND"), "modify_request"));
            self.announced = self.bearer;
        } else if cx.habit("long-timers") && cx.pics("isiic.setup_prolongation") {
            self.announce_prolongation(cx);
        }
    }

    /// One of a gateway's responses has the progress indicators (6.2.6), usually the first.
    fn mark_interworking(&mut self, cx: &Context, radio: &Subscriber, pdu: Pdu) -> Pdu {
        if self.phase != Phase::Connecting && cx.habit("marks-interworking-last") {
            return pdu;
        }
        let is_first = !std::mem::replace(&mut self.has_responded, true);
        if radio.is_gateway && is_first { pdu.interworking(cx) } else { pdu }
    }

    /// A PDU with the set-up time-out and the bearer.
    pub fn progress_report(&mut self, cx: &Context, name: &'static str) -> Pdu {
        let time_out = Self::own_setup_time(cx).max(self.setup.code("call_time_out_setup_phase"));
        self.with_bearer(cx, Pdu::new(name))
            .with("call_time_out_setup_phase", cx.slip("alerting-time-predefined", 0, time_out))
    }

    /// Names the basic service only if it is a change that has not been sent yet (6.5.1.4).
    fn with_bearer(&mut self, cx: &Context, pdu: Pdu) -> Pdu {
        let pdu = pdu.with("simplex_duplex_selection", self.bearer.duplex);
        let is_news = self.bearer.basic != self.announced.basic;
        if !cx.fault("fallback-repeated") {
            self.announced = self.bearer;
        }
        if is_news || cx.fault("basic-service-always-sent") { self.bearer.basic.write(pdu) } else { pdu }
    }

    fn alert(&mut self, cx: &mut Context, radio: &Subscriber, is_waiting: bool) {
        self.phase = Phase::Ringing;
        if std::mem::replace(&mut self.has_alerted, true) {
            return self.alert_again(cx);
        }
        let call_status =
            cx.slip("alerting-status-paged", Some(status::PAGED), is_waiting.then_some(status::WAITING));
        let alerting = self
            .progress_report(cx, "ISI-ALERTING")
            .with("reserved", cx.fault("alerting-reserved-bit-set"))
            .with("call_status", call_status);
        let alerting = self.mark_interworking(cx, radio, alerting);
        if !cx.fault("alerting-not-sent") {
            cx.send(self.link, cx.with_proprietary(alerting));
        }
        if let Some((Forwarding::OnNoReply, _)) = radio.forwarding {
            let within = cx.config.time("iut.no_reply_time").unwrap_or(Duration::ZERO);
            cx.start_timer(self.key, timer::NO_REPLY, within / 2);
        }
    }

    /// A radio rings on a connection that has had its ISI-ALERTING (6.7.2.2 and 6.7.5).
    pub fn alert_again(&self, cx: &mut Context) {
        if cx.habit("reports-progress") {
            cx.send(self.link, Pdu::new("ISI-INFO DEMAND").with("call_status", status::PAGED));
        }
    }

    /// The user of a waiting call has become idle.
    pub fn ring(&mut self, cx: &mut Context) -> Acted {
        require(self.phase == Phase::Ringing, "no call is waiting")?;
        if cx.fault("alerting-twice-after-waiting") {
            let alerting = self.progress_report(cx, "ISI-ALERTING").with("reserved", 0);
            cx.send(self.link, alerting);
        }
        self.alert_again(cx);
        Ok(())
    }

    /// The radio has accepted. ISI-CONNECT goes at once, with or without a channel (6.5.1.4).
    pub fn connect(&mut self, cx: &mut Context, site: &Site) {
        cx.stop_timer(self.key, timer::NO_REPLY);
        self.phase = Phase::Connecting;
        let indicator = self.reserve_for_connect(cx, site);
        if indicator == resource::DELAYED && !cx.pics("isiic.queuing") {
            // With early assignment, `retry_channel` connects the call.
            if !cx.habit("assigns-channel-early") {
                self.end(cx, cause::CONGESTION);
            }
            return;
        }
        if indicator != resource::RESERVED && cx.fault("connect-waits-for-channel") {
            return;
        }
        let radio = site.directory.get(self.user);
        let connected = cx.slip("connected-party-is-caller", self.other, self.user);
        let fleet_number = self
            .setup
            .number("called_party_fleet_number_ssi")
            .filter(|_| self.setup.flag("call_identified_as_fleet_call"));
        let is_temporary = cx.pics("isiic.temporary_resources") != cx.fault("allocation-policy-inverted");
        let connect = self
            .with_bearer(cx, Pdu::new("ISI-CONNECT"))
            .with("terminating_swmi_mni", cx.slip("terminating-mni-of-originator", self.other_end, cx.mni))
            .with("call_diverted_to_dispatcher", cx.fault("always-marked-diverted"))
            .with("call_time_out", self.time_out)
            .with(
                "hook_method_selection",
                cx.slip("connect-echoes-hook-method", self.setup.flag("hook_method_selection"), self.is_hook),
            )
            .with("call_ownership", false)
            .with("security_level", self.security_level)
            .with("resource_indicator", indicator)
            .with("setup_resource_allocation", is_temporary)
            .with(
                "connected_party_presentation_indicator",
                radio.has_clir
                    && !cx.fault("connected-clir-ignored")
                    && !(self.is_hook && cx.fault("answered-call-loses-clir")),
            )
            .with_itsi("connected_party", connected)
            .with(
                "call_identified_as_fleet_call",
                fleet_number.is_some() && !cx.fault("fleet-number-not-returned"),
            )
            .with("connected_party_fleet_number_ssi", fleet_number)
            .with("call_priority", cx.fault("priority-always-returned").then_some(self.priority))
            .with("speech_service_chosen", cx.fault("codec-always-returned").then_some(TETRA_CODEC));
        let connect = match (self.setup.digits("called_external_number"), &radio.msisdn) {
            (Some(_), _) if radio.is_gateway && cx.fault("gateway-drops-connected-number") => connect,
            (Some(_), _) if radio.is_gateway && !cx.pics("isiic.gateway_connected_number") => {
                connect.with("connected_party_presentation_indicator", NUMBER_NOT_AVAILABLE)
            }
            (Some(number), _) if radio.is_gateway => {
                with_external_number(cx, connect, "connected", number, false)
            }
            (_, Some(msisdn)) => with_external_number(cx, connect, "connected", msisdn, true),
            _ => connect,
        };
        let connect = self.mark_interworking(cx, radio, connect);
        cx.send(self.link, cx.with_proprietary(connect));
        if indicator == resource::UNAVAILABLE {
            self.end(cx, cause::CONGESTION);
        } else if cx.habit("finds-channel-after-connect") {
            self.report_found_channel(cx, site);
        }
    }

    pub fn receive_as_terminating(&mut self, cx: &mut Context, site: &Site, pdu: &Decoded) {
        match (self.phase, pdu.name()) {
            (_, "ISI-SETUP PROLONGATION") if cx.fault("prolongation-not-understood") => {
                self.end(cx, cause::UNKNOWN)
            }
            (Phase::Ringing | Phase::Connecting, "ISI-SETUP PROLONGATION") => {
                self.time_setup(cx, pdu.number("call_time_out_setup_phase"));
            }
            (Phase::Connecting, "ISI-QUEUING") => self.take_queuing(cx, site, pdu),
            (Phase::Connecting, "ISI-RESOURCE") => self.take_resource_request(cx, site),
            (Phase::Connecting, "ISI-CONNECT ACKNOWLEDGE") if !self.acquire_channel(site) => {
                self.end(cx, cause::CONGESTION);
            }
            (Phase::Connecting, "ISI-CONNECT ACKNOWLEDGE") => {
                let wanted = std::mem::replace(&mut self.time_out, pdu.code("call_time_out"));
                self.floor.follow(pdu.code("transmission_grant"));
                self.activate(cx);
                self.ask_for_own_time_out(cx, wanted);
            }
            _ => {}
        }
    }
}
