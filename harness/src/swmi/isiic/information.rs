//! ISI-INFO DEMAND and its reply: modification, the call time-out (6.5.2.2) and DTMF (6.5.3).

use super::bearer::Bearer;
use super::call::{Call, Phase};
use super::codes::{TETRA_CODEC, cause, status};
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, require};
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::Decoded;

/// DTMF types (EN 300 392-2 14.8.19).
const TONE_START: u32 = 0;
const TONE_END: u32 = 1;
const DTMF_NOT_SUPPORTED: u32 = 2;
/// How many received digits a radio remembers, and how many groups of them wait for a path.
const MOST_DIGITS_KEPT: usize = 1024;
const MOST_DIGIT_GROUPS_STORED: usize = 16;

#[derive(Clone, Debug, Default)]
pub(super) struct Information {
    /// The bearer and time-out that this SwMI has asked for.
    proposal: Option<(Bearer, u32)>,
    stored_digits: Vec<String>,
    pub received_digits: String,
}

impl Call {
    pub fn modify(&mut self, cx: &mut Context, bearer: Option<Bearer>, time_out: Option<u32>) -> Acted {
        require(self.phase == Phase::Active, "the call is not established")?;
        let is_waiting = self.information.proposal.is_some() && cx.habit("asks-own-time-out");
        require(!is_waiting, "the last demand has had no reply")?;
        if bearer.is_some() {
            cx.offers("isiic.asks_modification")?;
        }
        if time_out.is_some() {
            cx.offers("isiic.asks_time_out")?;
        }
        self.propose(cx, bearer, time_out);
        Ok(())
    }

    pub fn propose(&mut self, cx: &mut Context, bearer: Option<Bearer>, time_out: Option<u32>) {
        let mut demand = Pdu::new("ISI-INFO DEMAND")
            .with("call_time_out", time_out.filter(|_| !cx.fault("time-out-not-demanded")));
        if let Some(bearer) = bearer {
            let becomes_speech = bearer.basic.is_speech() && !self.bearer.basic.is_speech();
            let names_codec =
                becomes_speech && !cx.fault("codec-not-demanded") || cx.fault("codec-always-demanded");
            let bearer = cx.slip("demand-gives-old-service", self.bearer, bearer);
            demand = bearer.write_modify(demand, "modify_request");
            demand.set("speech_service_requested", names_codec.then_some(TETRA_CODEC));
        }
        self.information.proposal = Some((bearer.unwrap_or(self.bearer), time_out.unwrap_or(self.time_out)));
        cx.send(self.link, demand);
    }

    /// Once the call is up (6.5.2.2). `offered` is the time-out of this SwMI's ISI-CONNECT.
    pub fn ask_for_own_time_out(&mut self, cx: &mut Context, offered: u32) {
        const SIX_MINUTES: u32 = 8;
        let asks = cx.habit("asks-own-time-out").then_some(SIX_MINUTES);
        let wanted = asks.or(cx.habit("insists-on-time-out").then_some(offered));
        if wanted.is_some_and(|wanted| wanted != self.time_out) {
            self.propose(cx, None, wanted);
        }
    }

    pub fn take_reply(&mut self, cx: &mut Context, reply: &Decoded) {
        // A refusal of DTMF digits is no answer to a proposal.
        let proposal = self.information.proposal.take_if(|_| !reply.has("dtmf.type"));
        if let (Phase::Active, Some((bearer, time_out))) = (self.phase, proposal) {
            self.bearer = Bearer::read_modify(reply, "modify_accepted").unwrap_or(bearer);
            self.time_out = reply.number("call_time_out").unwrap_or(time_out);
            self.activate(cx);
        }
    }

    pub fn take_demand(&mut self, cx: &mut Context, site: &Site, demand: &Decoded) {
        if demand.has("call_status") && cx.fault("hold-status-clears") {
            return self.end(cx, cause::UNKNOWN);
        }
        if self.lacks_what_is_demanded(cx, demand) && cx.habit("refuses-demand-by-error") {
            return cx.send(self.link, Pdu::error("unspecified").answering(demand));
        }
        match demand.number("call_status").filter(|_| cx.habit("pauses-held-call")) {
            Some(status::ON_HOLD) if self.phase == Phase::Active => self.announce_pause(cx),
            Some(status::RETRIEVED) => self.resume_if_paused(cx),
            _ => {}
        }
        let mut reply = Pdu::new("ISI-INFO REPLY");
        let mut needs_reply = cx.habit("replies-to-every-demand");
        // During set-up it is the terminating SwMI's fallback (6.5.1.3), which is not ours to refuse.
        let agrees = cx.pics("isiic.call_modification") && cx.pics("isiic.agrees_modification")
            || self.phase != Phase::Active;
        if let Some(asked) = Bearer::read_modify(demand, "modify_request") {
            let granted = asked.fallback(cx, site.directory.get(self.user));
            self.bearer = granted.ok().filter(|_| agrees).unwrap_or(self.bearer);
            if self.bearer != asked && !cx.fault("refusal-not-reported")
                || cx.fault("reply-echoes-modification")
            {
                reply = self.bearer.write_modify(reply, "modify_accepted");
            }
            needs_reply |= !cx.fault("modification-unanswered");
        }
        if let Some(asked) = demand.number("call_time_out") {
            self.time_out = if agrees { asked } else { self.time_out };
            let differs = self.time_out != asked || cx.fault("reply-echoes-time-out");
            reply.set("call_time_out", differs.then_some(self.time_out));
            needs_reply |= !cx.fault("time-out-unanswered");
            if self.phase == Phase::Active {
                self.activate(cx);
            }
        }
        if demand.has("dtmf.type") && !cx.pics("isiic.dtmf") {
            reply.set("dtmf.type", DTMF_NOT_SUPPORTED);
            needs_reply = true;
        } else if let Some(digits) = demand.digits("dtmf.digits").filter(|_| !cx.fault("dtmf-not-delivered"))
        {
            if self.information.received_digits.len() < MOST_DIGITS_KEPT {
                self.information.received_digits += digits;
            }
            if cx.fault("dtmf-digits-returned") {
                reply = reply.with("dtmf.type", TONE_START).with("dtmf.digits", digits);
                needs_reply = true;
            }
        }
        if needs_reply {
            cx.send(self.link, reply);
        }
        self.send_stored_digits(cx);
    }

    /// Then the answer may be a ReturnError (EN 300 392-3-9 7.4.5).
    fn lacks_what_is_demanded(&self, cx: &Context, demand: &Decoded) -> bool {
        let modifies = self.phase == Phase::Active && Bearer::read_modify(demand, "modify_request").is_some();
        modifies && !cx.pics("isiic.call_modification") || demand.has("dtmf.type") && !cx.pics("isiic.dtmf")
    }

    pub fn send_digits(&mut self, cx: &mut Context, digits: String) -> Acted {
        require(
            self.information.stored_digits.len() < MOST_DIGIT_GROUPS_STORED,
            "too many digits wait already",
        )?;
        if cx.is_heard(self.link) || !cx.fault("early-dtmf-lost") {
            self.information.stored_digits.push(digits);
        }
        self.send_stored_digits(cx);
        Ok(())
    }

    /// Digits wait until there is a signalling path (6.5.3, note).
    pub fn send_stored_digits(&mut self, cx: &mut Context) {
        if !cx.is_heard(self.link) {
            return;
        }
        for mut digits in std::mem::take(&mut self.information.stored_digits) {
            if cx.fault("dtmf-digits-reversed") {
                digits = digits.chars().rev().collect();
            }
            if cx.habit("sends-digits-singly") {
                digits.chars().for_each(|digit| self.send_tones(cx, &digit.to_string()));
            } else {
                self.send_tones(cx, &digits);
            }
        }
    }

    fn send_tones(&self, cx: &mut Context, digits: &str) {
        let demand = || Pdu::new("ISI-INFO DEMAND");
        cx.send(self.link, demand().with("dtmf.type", TONE_START).with("dtmf.digits", digits));
        if cx.habit("reports-progress") || cx.habit("sends-digits-singly") {
            cx.send(self.link, demand().with("dtmf.type", TONE_END));
        }
    }
}
