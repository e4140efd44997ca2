//! The originating and the participating SwMI (6.4.1 and 6.4.3).
//!
//! They are one state machine, because each turns into the other: a participating SwMI that gets a calling
//! party during set-up is an originating one, and ISI-CONNECT makes every SwMI a participating one.

mod active;
mod leaving;
mod originating;
mod participating;

use std::time::Duration;

use super::codes::cause;
use super::party::Party;
use super::radios::Radios;
use super::request::{BasicService, Request};
use super::role::{Basics, Role};
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Incoming};
use crate::swmi::pdu::holds;
use crate::swmi::register::Itsi;
use crate::wire::ConnectionId;
pub(super) use participating::Invitation;

/// Each phase has one timer at most: T2 in [`Phase::Ready`], and otherwise a guard of this SwMI's own.
const PHASE_TIMER: &str = "phase";
/// Until a SwMI that has sent ISI-DELAY knows its answer.
const LOOKING: &str = "looking";
/// Until it finds that it cannot follow a change of the service.
const CHANGING: &str = "changing";
/// Until it hears that a calling user has given up.
const CANCELLING: &str = "cancelling";
/// How long a slow SwMI takes over the last two. No clause sets a time.
const SLOW_DECISION: Duration = Duration::from_millis(2600);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// ISI-ORIGINATING SETUP is sent.
    Requesting,
    /// The request is no longer wanted here, and it is for the controlling SwMI to answer.
    Superseded,
    /// ISI-DELAY is sent.
    Delaying,
    /// ISI-SETUP ACKNOWLEDGE is sent.
    Ready,
    /// The controlling SwMI has delayed the call.
    Delayed,
    Active,
    /// ISI-DISCONNECT is sent.
    Leaving,
    Ended,
}

pub(super) struct Member {
    basics: Basics,
    link: ConnectionId,
    phase: Phase,
    /// What this SwMI has asked for, and how often that has been re-routed.
    request: Option<(Request, u32)>,
    /// The last one.
    invitation: Option<Invitation>,
    /// Whether the controlling SwMI has had a request from here (table 6.40).
    is_originating: bool,
    has_acknowledged: bool,
    /// The calling party that the last acknowledgement named.
    candidate: Option<Party>,
    owner: Option<Itsi>,
    time_out: u32,
    /// The user of this SwMI who talks.
    talker: Option<Party>,
    /// The users whose requests to talk are with the controlling SwMI.
    waiting: Vec<Party>,
    may_request: bool,
    has_channel: bool,
    /// Whether it has asked for a delay, and is to say when a channel is free.
    owes_resources: bool,
    /// The calling users who have given up, while that is on its way from their radios.
    cancelling: Vec<Itsi>,
}

impl Member {
    fn new(key: u64, link: ConnectionId, group: Itsi, service: BasicService, priority: u32) -> Self {
        Self {
            basics: Basics { key, group, service, priority, radios: Radios::default() },
            link,
            phase: Phase::Requesting,
            request: None,
            invitation: None,
            is_originating: false,
            has_acknowledged: false,
            candidate: None,
            owner: None,
            time_out: 0,
            talker: None,
            waiting: Vec::new(),
            may_request: true,
            has_channel: false,
            owes_resources: false,
            cancelling: Vec::new(),
        }
    }

    fn enter(&mut self, cx: &mut Context, phase: Phase, seconds: u32) {
        self.phase = phase;
        cx.start_timer(self.basics.key, PHASE_TIMER, Duration::from_secs(seconds.into()));
    }

    fn part_with(&mut self, cx: &mut Context, user: Itsi) {
        match self.phase {
            Phase::Active => self.take_leave(cx, user),
            Phase::Leaving | Phase::Ended => {}
            _ => self.cancel(cx, user),
        }
    }

    /// Whether it is that group's call, and can take further users.
    pub fn is_live(&self, group: Itsi) -> bool {
        self.basics.group == group && !matches!(self.phase, Phase::Superseded | Phase::Leaving | Phase::Ended)
    }
}

impl Role for Member {
    fn basics(&self) -> &Basics {
        &self.basics
    }

    fn links(&self) -> Vec<ConnectionId> {
        vec![self.link]
    }

    fn served(&self) -> Option<Itsi> {
        self.basics.radios.callers.first().map(|caller| caller.party.itsi)
    }

    fn is_over(&self) -> bool {
        self.phase == Phase::Ended
    }

    fn own_talker(&self) -> Option<Itsi> {
        self.talker.as_ref().map(|party| party.itsi)
    }

    fn receive(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        use Phase::*;
        let pdu = incoming.pdu;
        match (pdu.name(), self.phase) {
            ("ISI-RELEASE", Ready) if holds(pdu, "disconnect_type", "delay") => self.take_delay(cx),
            ("ISI-RELEASE", _) if holds(pdu, "disconnect_type", "delay") => {}
            ("ISI-RELEASE" | "ISI-REJECT", _) => self.take_release(cx, pdu.name()),
            ("ISI-REROUTE", Requesting) => self.take_reroute(cx, site, pdu),
            ("ISI-SETUP INITIATE", Requesting | Delayed) => self.take_invitation(cx, site, pdu),
            ("ISI-SETUP INITIATE", Superseded) => self.reject(cx, cause::CALLING_PARTY_GONE),
            ("ISI-CONNECT", Ready | Delayed) => self.take_connect(cx, site, pdu),
            // It may hasten into a call that has begun (6.3.1.4).
            ("ISI-INFO", Delaying)
                if holds(pdu, "call_status", "connected") && cx.habit("hastens-to-join") =>
            {
                self.acknowledge(cx, site)
            }
            ("ISI-INFO", Ready | Delaying | Delayed | Active) => self.take_information(cx, pdu),
            (_, Active) => self.maintain(cx, site, pdu),
            _ => {}
        }
    }

    fn timeout(&mut self, cx: &mut Context, site: &Site, timer: &str) {
        match (timer, self.phase) {
            (LOOKING, Phase::Delaying) => self.decide(cx, site),
            (LOOKING, _) => {}
            (CHANGING, _) => self.leave(cx, cause::SERVICE_NOT_AVAILABLE, cause::SERVICE_NOT_AVAILABLE),
            (CANCELLING, _) => {
                std::mem::take(&mut self.cancelling).into_iter().for_each(|user| self.part_with(cx, user))
            }
            (_, Phase::Leaving) => self.end(cx),
            (_, Phase::Ready) if cx.fault("gc-t2-rejects") => self.reject(cx, cause::EXPIRY_OF_TIMER),
            (_, Phase::Active) => self.disconnect(cx, cause::EXPIRY_OF_TIMER, false),
            _ => self.leave(cx, cause::EXPIRY_OF_TIMER, cause::ISI_TIMER_EXPIRED),
        }
    }

    fn lose(&mut self, _: &mut Context, _: &Site, _: ConnectionId) {
        self.phase = Phase::Ended;
    }

    fn abandon(&mut self, cx: &mut Context, _: &Site, _: ConnectionId) {
        self.force_clear(cx);
    }

    fn clear(&mut self, cx: &mut Context) {
        self.force_clear(cx);
        self.end(cx);
    }

    fn resume(&mut self, cx: &mut Context, site: &Site) {
        match self.phase {
            Phase::Delaying if !cx.fault("gc-delay-never-ends") => self.acknowledge(cx, site),
            Phase::Active => self.report_resources(cx),
            _ => {}
        }
    }

    fn join(&mut self, cx: &mut Context, _: &Site, request: &Request) -> Acted {
        self.take_caller(cx, request)
    }

    fn hang_up(&mut self, cx: &mut Context, _: &Site, user: Itsi) {
        if self.phase != Phase::Active && cx.habit("hears-cancellation-late") {
            self.cancelling.push(user);
            cx.start_timer(self.basics.key, CANCELLING, SLOW_DECISION);
        } else {
            self.part_with(cx, user);
        }
    }

    fn force_clear(&mut self, cx: &mut Context) {
        // During set-up, an air interface cause would say that only the calling party has gone (6.5.2.7).
        let cause = if self.phase == Phase::Active { cause::SWMI_REQUESTED } else { cause::NO_RESOURCES };
        self.leave(cx, cause::REJECTED_BY_SWMI, cause);
    }

    fn talk(&mut self, cx: &mut Context, site: &Site, user: Itsi, priority: u32) -> Acted {
        self.demand(cx, site.party(user), priority)
    }

    fn stop_talking(&mut self, cx: &mut Context, _: &Site, user: Itsi) -> Acted {
        self.cease(cx, user)
    }

    fn send_digits(&mut self, cx: &mut Context, digits: &str) {
        self.pass_digits(cx, digits);
    }
}
