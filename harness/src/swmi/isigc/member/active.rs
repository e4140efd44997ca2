//! A participating SwMI in the connected call: talking, resources, polls and changes (6.5.3 and 6.5.4).

use std::time::Duration;

use super::{CHANGING, Member, PHASE_TIMER, Phase, SLOW_DECISION};
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, not_now, require};
use crate::swmi::isigc::codes::{call_time_out, cause, grant, resources};
use crate::swmi::isigc::party::Party;
use crate::swmi::isigc::request::{BasicService, SPEECH};
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::swmi::register::Itsi;
use crate::wire::Decoded;

/// It is for the controlling SwMI to end the call, so the timer here is longer (4.2.2.3.5).
const CALL_LENGTH_MARGIN: Duration = Duration::from_secs(10);
/// The poll response percentage counts in steps of 2 % (EN 300 392-2 14.8).
const WHOLE_PERCENTAGE: usize = 50;

impl Member {
    pub(super) fn time_call(&self, cx: &mut Context) {
        match call_time_out(self.time_out) {
            Some(length) => cx.start_timer(self.basics.key, PHASE_TIMER, length + CALL_LENGTH_MARGIN),
            None => cx.stop_timer(self.basics.key, PHASE_TIMER),
        }
    }

    pub(super) fn maintain(&mut self, cx: &mut Context, site: &Site, pdu: &Decoded) {
        match pdu.name() {
            "ISI-TX GRANTED" => self.take_grant(cx, site, pdu),
            "ISI-TX INTERRUPT" => self.take_interrupt(cx, site, pdu),
            "ISI-TX CEASED" => self.take_ceased(cx, pdu),
            "ISI-RESOURCE" => return self.take_resource_request(cx, site),
            "ISI-POLL USER" => return self.take_poll(cx, site, pdu),
            _ => return,
        }
        self.may_request = holds(pdu, "transmission_request_permission", "allowed");
    }

    /// ISI-TX DEMAND (table 6.11).
    pub(super) fn demand(&mut self, cx: &mut Context, party: Party, priority: u32) -> Acted {
        if self.talker.as_ref().is_some_and(|talker| talker.is(&party)) {
            return Ok(());
        }
        require(self.may_request, "requests to talk are not allowed in this call")?;
        let is_data = self.basics.service.circuit_mode != SPEECH;
        let is_encrypted = self.basics.service.is_encrypted
            && !cx.fault("gc-demand-drops-encryption")
            && !(is_data && cx.fault("gc-data-demand-drops-encryption"));
        let demand = Pdu::new("ISI-TX DEMAND")
            .with("tx_demand_priority", cx.slip("gc-demand-drops-priority", 0, priority))
            .with("encryption_control", is_encrypted);
        if cx.fault("gc-demand-granted-locally") {
            self.talker = Some(party);
            return Ok(());
        }
        let named = party.without_clir_if(cx.fault("gc-demand-ignores-clir"));
        cx.send(self.link, cx.with_proprietary(named.write(demand, "requesting_party")));
        self.waiting.retain(|other| other.itsi != party.itsi);
        self.waiting.push(party);
        Ok(())
    }

    /// The user stops talking, or withdraws a request.
    pub(super) fn cease(&mut self, cx: &mut Context, user: Itsi) -> Acted {
        let (party, is_told) = match self.talker.take_if(|talker| talker.itsi == user) {
            Some(talker) => (talker, !cx.fault("gc-cease-not-forwarded")),
            None => {
                let waiting =
                    self.stop_waiting(user).ok_or_else(|| not_now("the user neither talks nor waits to"))?;
                (waiting, !cx.fault("gc-withdrawal-not-forwarded"))
            }
        };
        if is_told {
            self.send_ceased(cx, &party);
        }
        Ok(())
    }

    fn send_ceased(&self, cx: &mut Context, party: &Party) {
        // The permission means something only from the controlling SwMI (table 6.14, note 2).
        let ceased = Pdu::new("ISI-TX CEASED")
            .with("transmission_ceased", "ceased")
            .with("transmission_request_permission", cx.habit("leaves-out-optional"));
        cx.send(self.link, party.write(ceased, "ceasing_party"));
    }

    fn stop_waiting(&mut self, user: Itsi) -> Option<Party> {
        let index = self.waiting.iter().position(|party| party.itsi == user)?;
        Some(self.waiting.remove(index))
    }

    /// A permission for a user who has left is given back.
    pub(super) fn give_floor(&mut self, cx: &mut Context, party: Party) {
        self.stop_waiting(party.itsi);
        self.talker = None;
        if self.basics.radios.present.contains(&party.itsi) {
            self.talker = Some(party);
        } else {
            self.send_ceased(cx, &party);
        }
    }

    /// Whoever has begun to talk, a delay that this SwMI asked for is over (4.2.2.3.9).
    fn follow_transmission(&mut self, site: &Site) {
        self.has_channel |= !site.is_congested;
        self.owes_resources = false;
    }

    fn take_grant(&mut self, cx: &mut Context, site: &Site, pdu: &Decoded) {
        let party = Party::read(pdu, "transmitting_party");
        match pdu.code("transmission_grant") {
            grant::GRANTED if cx.fault("gc-grant-not-passed-on") => {}
            grant::GRANTED => {
                self.follow_transmission(site);
                self.give_floor(cx, party);
            }
            grant::TO_ANOTHER => {
                self.follow_transmission(site);
                self.talker = None;
            }
            grant::QUEUED if cx.fault("gc-queued-taken-as-granted") => self.give_floor(cx, party),
            grant::NOT_GRANTED => drop(self.stop_waiting(party.itsi)),
            _ => {}
        }
    }

    /// The party that it names may talk, whichever grant it gives (6.3.1.15).
    fn take_interrupt(&mut self, cx: &mut Context, site: &Site, pdu: &Decoded) {
        let party = Party::read(pdu, "transmitting_party");
        self.follow_transmission(site);
        let stopped = self.talker.take_if(|_| !cx.fault("gc-interrupted-user-talks-on"));
        if let Some(stopped) = stopped.filter(|_| cx.habit("confirms-interruption")) {
            self.send_ceased(cx, &stopped);
        }
        if self.basics.radios.present.contains(&party.itsi) && !cx.fault("gc-interrupter-not-granted") {
            self.give_floor(cx, party);
        }
    }

    fn take_ceased(&mut self, cx: &mut Context, pdu: &Decoded) {
        let is_delay = holds(pdu, "transmission_ceased", "delayed");
        self.has_channel &= is_delay && cx.fault("gc-channel-kept-in-delay");
        if !is_delay {
            self.talker = None;
        }
        if cx.fault("gc-leaves-after-silence") {
            cx.start_timer(self.basics.key, PHASE_TIMER, CALL_LENGTH_MARGIN);
        }
    }

    fn take_resource_request(&mut self, cx: &mut Context, site: &Site) {
        self.has_channel |= !site.is_congested || !self.has_temporary_resources(cx, site);
        self.owes_resources = !self.has_channel && cx.pics("isigc.resource_delay");
        let indicator = if self.has_channel || cx.fault("gc-resources-always-reserved") {
            resources::RESERVED
        } else if self.owes_resources {
            resources::DELAY_REQUESTED
        } else {
            resources::NOT_RESERVED
        };
        self.send_resources(cx, indicator);
    }

    pub(super) fn report_resources(&mut self, cx: &mut Context) {
        if std::mem::take(&mut self.owes_resources) && !cx.fault("gc-free-channel-not-reported") {
            self.has_channel = true;
            self.send_resources(cx, resources::RESERVED);
        }
    }

    fn send_resources(&self, cx: &mut Context, indicator: u32) {
        let response = Pdu::new("ISI-RESOURCE RESPONSE").with("resource_indicator", indicator);
        cx.send(self.link, cx.with_proprietary(response));
    }

    fn take_poll(&self, cx: &mut Context, site: &Site, poll: &Decoded) {
        let members = &site.group(self.basics.group).members;
        let present = members.iter().filter(|user| self.basics.radios.present.contains(user)).count();
        let answering = if cx.pics("isigc.acknowledged_calls") { present } else { 0 };
        let percentage = (answering * WHOLE_PERCENTAGE).checked_div(members.len()).unwrap_or(0);
        let response = Pdu::new("ISI-POLL RESPONSE")
            .with("poll_request_type", cx.slip("gc-poll-always-counted", 0, poll.code("poll_request_type")))
            .with("poll_response_number", cx.slip("gc-poll-number-wrong", 63, answering as u32))
            .with("poll_response_percentage", cx.slip("gc-poll-percentage-wrong", 25, percentage as u32));
        if !cx.fault("gc-poll-unanswered") {
            cx.send(self.link, cx.with_proprietary(response));
        }
    }

    /// A change is followed, or the call is left (6.5.4.3).
    pub(super) fn take_information(&mut self, cx: &mut Context, info: &Decoded) {
        if let Some(service) = BasicService::read(info).filter(|_| !cx.fault("gc-modification-ignored")) {
            if let Some(obstacle) =
                service.obstacle(cx).filter(|_| !cx.fault("gc-unsupported-change-accepted"))
            {
                if cx.habit("refuses-what-it-lacks") {
                    cx.send(self.link, Pdu::error("unspecified"));
                }
                return self.leave(cx, obstacle, cause::SERVICE_NOT_AVAILABLE);
            } else if service != self.basics.service && cx.habit("refuses-changes-late") {
                return cx.start_timer(self.basics.key, CHANGING, SLOW_DECISION);
            }
            self.basics.service = service;
        }
        if holds(info, "call_ownership", "not_owner") {
            self.owner = None;
        }
        self.time_out = info.number("call_time_out").unwrap_or(self.time_out);
        if self.phase == Phase::Active
            && (info.has("call_time_out") || info.flag("reset_call_time_out_timer"))
        {
            self.time_call(cx);
        }
    }

    /// Table 6.5.
    pub(super) fn pass_digits(&self, cx: &mut Context, digits: &str) {
        let info = Pdu::new("ISI-INFO")
            .with(
                "isi_info_type",
                cx.slip("gc-dtmf-in-controlling-form", "group_update", "from_participating"),
            )
            .with("reset_call_time_out_timer", false);
        let step = if cx.habit("one-digit-at-a-time") { 1 } else { digits.len() };
        for start in (0..digits.len()).step_by(step) {
            let tones = &digits[start..start + step];
            cx.send(self.link, info.clone().with("dtmf.type", "start").with("dtmf.digits", tones));
            if cx.habit("reports-progress") || step < digits.len() {
                cx.send(self.link, info.clone().with("dtmf.type", "end"));
            }
        }
    }
}
