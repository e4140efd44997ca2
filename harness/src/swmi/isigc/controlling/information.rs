//! What the controlling SwMI asks and tells in an active call: polls (6.5.3), changes (6.5.4.3) and DTMF.

use super::{CALL_LENGTH, Controlling, Seat, Standing};
use crate::swmi::context::Context;
use crate::swmi::isigc::codes::call_time_out;
use crate::swmi::isigc::request::ACKNOWLEDGED;
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{ConnectionId, Decoded};

/// ISI-INFO with updated group information (table 6.4).
fn update() -> Pdu {
    Pdu::new("ISI-INFO").with("isi_info_type", "group_update").with("reset_call_time_out_timer", false)
}

impl Controlling {
    fn tell_all(&self, cx: &mut Context, but: Seat, pdu: &Pdu) {
        for link in self.links_that_are(Standing::Connected).into_iter().filter(|&link| Some(link) != but) {
            cx.send(link, pdu.clone());
        }
    }

    pub(super) fn time_call(&self, cx: &mut Context) {
        match call_time_out(self.time_out) {
            Some(length) => cx.start_timer(self.basics.key, CALL_LENGTH, length),
            None => cx.stop_timer(self.basics.key, CALL_LENGTH),
        }
    }

    /// A delaying SwMI may be told that the call has begun, and nothing else with it (6.3.1.4).
    pub(super) fn tell_connected(&self, cx: &mut Context, link: ConnectionId) {
        if self.links_that_are(Standing::Delaying).contains(&link) && !cx.habit("leaves-out-optional") {
            let time_out = cx.fault("gc-connected-status-has-time-out").then_some(self.time_out);
            cx.send(link, update().with("call_status", "connected").with("call_time_out", time_out));
        }
    }

    /// Names each critical user whose SwMI is out of the call.
    pub(super) fn report_critical_users(&self, cx: &mut Context, site: &Site, link: ConnectionId) {
        for &user in &site.group(self.basics.group).critical_users {
            if cx.habit("reports-progress") && self.legs.iter().all(|leg| leg.network != user.mni) {
                let info = update().with("group_information", "critical_user_not_reached");
                cx.send(link, info.with_itsi("critical_connected_party", user));
            }
        }
    }

    /// A SwMI that has just been connected is polled, if it supports acknowledged calls (4.2.2.3.6).
    pub(super) fn poll(&self, cx: &mut Context, link: ConnectionId, answers_polls: bool) {
        if self.basics.service.communication == ACKNOWLEDGED && answers_polls && !cx.fault("gc-never-polls") {
            let wanted = if cx.habit("polls-for-percentage") { "percentage" } else { "number" };
            cx.send(link, cx.with_proprietary(Pdu::new("ISI-POLL USER").with("poll_request_type", wanted)));
        } else if cx.fault("gc-poll-percentage-in-plain-call") {
            let result = update().with("poll_result_identifier", "percentage");
            cx.send(link, result.with("poll_response_percentage", 0));
        }
    }

    pub(super) fn take_poll_response(&self, cx: &mut Context, response: &Decoded) {
        if cx.habit("reports-progress") {
            let result = update()
                .with("poll_result_identifier", response.code("poll_request_type"))
                .with("poll_response_number", response.number("poll_response_number"))
                .with("poll_response_percentage", response.number("poll_response_percentage"));
            self.tell_all(cx, None, &result);
        }
    }

    pub(super) fn take_information(&self, cx: &mut Context, link: ConnectionId, info: &Decoded) {
        if let Some(digits) = info.digits("dtmf.digits").filter(|_| cx.pics("isigc.dtmf")) {
            self.spread_digits(cx, Some(link), digits);
        }
    }

    pub(super) fn spread_digits(&self, cx: &mut Context, from: Seat, digits: &str) {
        self.tell_all(cx, from, &update().with("dtmf.type", "start").with("dtmf.digits", digits));
    }

    pub fn modify(&mut self, cx: &mut Context, is_encrypted: Option<bool>, time_out: Option<u32>) {
        let mut info = update();
        if let Some(is_encrypted) = is_encrypted {
            let old = self.basics.service;
            self.basics.service.is_encrypted = is_encrypted;
            info = cx.slip("gc-modification-gives-old-service", old, self.basics.service).write(info);
        }
        if let Some(time_out) = time_out {
            self.time_out = time_out;
            self.time_call(cx);
            info = info.with("reset_call_time_out_timer", true).with("call_time_out", time_out);
            if cx.fault("gc-time-out-in-set-up-form") {
                info = info.with("isi_info_type", "to_originating").with("call_time_out_setup_phase", "60s");
            }
        }
        self.tell_all(cx, None, &cx.with_proprietary(info));
    }
}
