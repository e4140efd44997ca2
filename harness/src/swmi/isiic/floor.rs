//! Transmission control: who may talk, and pauses (6.5.2.1).

use super::call::{Call, Phase};
use super::codes::{cause, grant, permission};
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, require};
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::Decoded;

/// The lowest TX demand priority that interrupts a talker.
const PRE_EMPTIVE: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Party {
    Own,
    Other,
}

#[derive(Clone, Copy, Debug)]
struct Demand {
    party: Party,
    priority: u32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Floor {
    talker: Option<Demand>,
    /// In the SwMI that does not control, the own user's demand until it is answered.
    queued: Option<Demand>,
    is_paused_here: bool,
    is_paused_there: bool,
    /// How many transmissions this SwMI has reported the end of.
    ended: u32,
}

impl Floor {
    fn is_held_by(&self, party: Party) -> bool {
        self.talker.is_some_and(|talker| talker.party == party)
    }

    pub fn is_own_queued(&self) -> bool {
        self.queued.is_some_and(|demand| demand.party == Party::Own)
    }

    pub fn is_paused(&self) -> bool {
        self.is_paused_here || self.is_paused_there
    }

    /// Whether `fault` loses the report of this end of a transmission.
    fn count_end(&mut self, cx: &Context, fault: &str) -> bool {
        self.ended = self.ended.saturating_add(1);
        self.ended == 3 && cx.fault(fault)
    }

    fn grant_of(&self, party: Party) -> u32 {
        match self.talker {
            None => grant::NOT_GRANTED,
            Some(talker) if talker.party == party => grant::GRANTED,
            Some(_) => grant::TO_ANOTHER,
        }
    }

    pub fn grant_of_own(&self) -> u32 {
        self.grant_of(Party::Own)
    }

    pub fn grant_of_other(&self) -> u32 {
        self.grant_of(Party::Other)
    }

    /// The grant for ISI-CONNECT ACKNOWLEDGE. Either user, or neither, may start.
    pub fn give_first_turn(&mut self, cx: &Context) -> u32 {
        if cx.habit("calling-user-talks-first") {
            self.follow(grant::GRANTED);
        } else if cx.habit("called-user-talks-first") {
            self.follow(grant::TO_ANOTHER);
        }
        self.grant_of_other()
    }

    /// Takes over a transmission grant that is meant for the own user.
    pub fn follow(&mut self, grant: u32) {
        let talker = |party| Some(Demand { party, priority: 0 });
        match grant {
            grant::GRANTED => (self.talker, self.queued) = (talker(Party::Own), None),
            grant::TO_ANOTHER => self.talker = talker(Party::Other),
            _ => {
                self.talker.take_if(|talker| talker.party == Party::Own);
                self.queued.take_if(|_| grant != grant::QUEUED);
            }
        }
    }

    /// The same floor, as the other party sees it.
    pub fn mirrored(&self) -> Self {
        let mut mirrored = Self::default();
        mirrored.follow(self.grant_of_other());
        mirrored
    }
}

impl Call {
    pub fn may_talk(&self) -> bool {
        let is_own = self.bearer.duplex || self.floor.is_held_by(Party::Own);
        self.phase == Phase::Active && is_own && !self.floor.is_paused()
    }

    pub fn press_to_talk(&mut self, cx: &mut Context, priority: u32) -> Acted {
        require(self.phase == Phase::Active, "the call is not established")?;
        let demand = Demand { party: Party::Own, priority };
        if self.is_controlling {
            self.arbitrate(cx, demand);
        } else if cx.fault("terminating-grants-itself") {
            self.floor.talker = Some(demand);
        } else {
            self.floor.queued = Some(demand);
            let demand = Pdu::new("ISI-TX DEMAND")
                .with("tx_demand_priority", cx.slip("demand-priority-lost", 0, priority))
                .with("encryption_control", self.encrypts(cx));
            cx.send(self.link, demand);
            if cx.fault("terminating-prolongs-established-call") {
                self.announce_prolongation(cx);
            }
        }
        Ok(())
    }

    pub fn release_talk(&mut self, cx: &mut Context) -> Acted {
        let has_asked = self.floor.is_own_queued();
        require(has_asked || self.floor.is_held_by(Party::Own), "the user neither talks nor waits to")?;
        if self.is_controlling {
            self.cease(cx, Party::Own);
        } else {
            self.floor.follow(grant::NOT_GRANTED);
            let is_lost = self.floor.count_end(cx, "third-end-of-turn-not-relayed");
            if cx.fault("ceased-with-originating-pdu") {
                self.announce_silence(cx);
            } else if !is_lost && !cx.fault("ceased-not-relayed") {
                cx.send(self.link, Pdu::new("ISI-TX CEASED IN TERMINATING SwMI"));
            }
        }
        Ok(())
    }

    pub fn pause(&mut self, cx: &mut Context) -> Acted {
        require(self.phase == Phase::Active && !self.floor.is_paused_here, "there is no call to pause")?;
        self.announce_pause(cx);
        Ok(())
    }

    pub fn announce_pause(&mut self, cx: &mut Context) {
        self.floor.is_paused_here = true;
        let forbids = self.is_controlling || cx.fault("terminating-wait-forbids-requests");
        let permission = if forbids { permission::NOT_ALLOWED } else { permission::ALLOWED };
        if !cx.fault("pause-unannounced") {
            cx.send(self.link, Pdu::new("ISI-TX WAIT").with("transmission_request_permission", permission));
        }
    }

    pub fn end_pause(&mut self, cx: &mut Context) -> Acted {
        require(self.floor.is_paused_here, "the call is not paused")?;
        self.resume_if_paused(cx);
        Ok(())
    }

    pub fn resume_if_paused(&mut self, cx: &mut Context) {
        if !std::mem::take(&mut self.floor.is_paused_here) {
            return;
        }
        if self.is_controlling {
            self.continue_if_unpaused(cx);
        } else if !cx.fault("continue-not-requested") {
            // The call goes on only when the controlling SwMI says so.
            self.floor.is_paused_there = true;
            cx.send(self.link, Pdu::new("ISI-TX CONTINUE IN TERMINATING SwMI"));
        }
    }

    pub fn take_tx(&mut self, cx: &mut Context, pdu: &Decoded) {
        match (self.is_controlling, pdu.name()) {
            (true, "ISI-TX WAIT")
                if pdu.flag("transmission_request_permission") && cx.fault("wait-permission-checked") =>
            {
                self.end(cx, cause::UNKNOWN);
            }
            (_, "ISI-TX WAIT") => self.floor.is_paused_there = true,
            (true, "ISI-TX DEMAND")
                if cx.fault("fallback-leaves-floor-uncontrolled")
                    && self.setup.flag("simplex_duplex_selection") => {}
            (true, "ISI-TX DEMAND") if !cx.fault("demand-unanswered") => {
                self.arbitrate(cx, Demand { party: Party::Other, priority: pdu.code("tx_demand_priority") });
            }
            (true, "ISI-TX CEASED IN TERMINATING SwMI") => self.cease(cx, Party::Other),
            (true, "ISI-TX CONTINUE IN TERMINATING SwMI")
                if self.floor.is_paused_there && !cx.fault("continue-request-unanswered") =>
            {
                self.floor.is_paused_there = false;
                self.continue_if_unpaused(cx);
            }
            (false, "ISI-TX GRANTED") => {
                let grant = pdu.code("transmission_grant");
                self.floor.follow(cx.slip("any-grant-taken-as-granted", grant::GRANTED, grant));
            }
            (false, "ISI-TX INTERRUPT") if !cx.fault("interrupt-ignored") => {
                self.floor.follow(pdu.code("transmission_grant"));
            }
            (false, "ISI-TX CEASED IN ORIGINATING SwMI") => self.floor.talker = None,
            (false, "ISI-TX CONTINUE IN ORIGINATING SwMI") => {
                self.floor.is_paused_there = false;
                self.floor.talker.take_if(|_| !pdu.flag("continue"));
            }
            _ => {}
        }
    }

    // The controlling SwMI.

    fn arbitrate(&mut self, cx: &mut Context, demand: Demand) {
        let rival = self.floor.talker.filter(|talker| talker.party != demand.party);
        let outranks = |talker: Demand| {
            let pre_empts = demand.priority >= PRE_EMPTIVE && demand.priority > talker.priority;
            pre_empts && cx.pics("isiic.talk_preemption") || cx.pics("isiic.any_request_interrupts")
        };
        let must_wait = self.floor.is_paused() || rival.is_some_and(|talker| !outranks(talker));
        if must_wait && !cx.fault("both-parties-granted") {
            let queues = !cx.habit("refuses-to-queue-talkers") || demand.party == Party::Own;
            if queues {
                self.floor.queued = Some(demand);
            }
            if demand.party == Party::Other && !cx.habit("leaves-demand-unanswered") {
                self.send_grant(
                    cx,
                    "ISI-TX GRANTED",
                    if queues { grant::QUEUED } else { grant::NOT_GRANTED },
                );
            }
        } else if rival.is_some() && demand.party == Party::Own && !cx.fault("interrupt-not-sent") {
            self.interrupt(cx, demand);
        } else {
            if demand.party == Party::Other && cx.habit("grants-in-two-steps") {
                self.send_grant(cx, "ISI-TX GRANTED", grant::QUEUED);
            }
            self.grant(cx, demand);
        }
    }

    /// The own user takes the turn from the other.
    fn interrupt(&mut self, cx: &mut Context, demand: Demand) {
        if cx.habit("grants-in-two-steps") {
            self.send_grant(cx, "ISI-TX INTERRUPT", grant::NOT_GRANTED);
            self.grant(cx, demand);
        } else {
            self.floor.talker = Some(demand);
            self.send_grant(cx, "ISI-TX INTERRUPT", grant::TO_ANOTHER);
        }
    }

    fn grant(&mut self, cx: &mut Context, demand: Demand) {
        self.floor.talker = Some(demand);
        self.floor.queued.take_if(|queued| queued.party == demand.party);
        if demand.party == Party::Other || !cx.fault("own-grant-unannounced") {
            let grant =
                cx.slip("grant-not-turned-round", self.floor.grant_of_own(), self.floor.grant_of_other());
            self.send_grant(cx, "ISI-TX GRANTED", grant);
        }
    }

    fn cease(&mut self, cx: &mut Context, party: Party) {
        if !cx.fault("withdrawn-demand-granted") {
            self.floor.queued.take_if(|demand| demand.party == party);
        }
        if self.floor.talker.take_if(|talker| talker.party == party).is_none() {
            return;
        }
        let next =
            self.floor.queued.filter(|_| !self.floor.is_paused() && !cx.fault("queued-demand-forgotten"));
        let is_lost = self.floor.count_end(cx, "third-end-of-turn-unannounced");
        if !is_lost && (next.is_none() || cx.habit("reports-progress")) && !cx.fault("silence-unannounced") {
            self.announce_silence(cx);
        }
        if let Some(demand) = next {
            self.grant(cx, demand);
        }
    }

    fn announce_silence(&self, cx: &mut Context) {
        let ceased = Pdu::new("ISI-TX CEASED IN ORIGINATING SwMI");
        cx.send(self.link, ceased.with("transmission_request_permission", permission::ALLOWED));
    }

    fn continue_if_unpaused(&mut self, cx: &mut Context) {
        if self.floor.is_paused() || cx.fault("continue-not-sent") {
            return;
        }
        let pdu = Pdu::new("ISI-TX CONTINUE IN ORIGINATING SwMI")
            .with("continue", self.floor.talker.is_some())
            .with("transmission_request_permission", permission::ALLOWED);
        cx.send(self.link, pdu);
        if let (None, Some(demand)) = (self.floor.talker, self.floor.queued) {
            self.grant(cx, demand);
        }
    }

    fn send_grant(&self, cx: &mut Context, name: &'static str, grant: u32) {
        let forgets_encryption = name == "ISI-TX INTERRUPT" && cx.fault("interrupt-marked-clear");
        let pdu = Pdu::new(name)
            .with("transmission_grant", grant)
            .with("transmission_request_permission", permission::ALLOWED)
            .with("encryption_control", self.encrypts(cx) && !forgets_encryption);
        cx.send(self.link, cx.with_proprietary(pdu));
    }

    fn encrypts(&self, cx: &Context) -> bool {
        self.bearer.basic.encrypted && !cx.fault("encryption-control-never-set")
    }
}
