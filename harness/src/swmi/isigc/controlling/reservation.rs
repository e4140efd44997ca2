//! Having the SwMIs with temporary allocation reserve their resources before a grant (6.5.4.2).

use std::time::Duration;

use super::floor::Demand;
use super::{Controlling, RESERVATION, Standing, T3};
use crate::swmi::context::Context;
use crate::swmi::isigc::codes::{cause, grant, resources};
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{ConnectionId, Decoded};

/// A SwMI that has not answered ISI-RESOURCE by then counts as having none.
const PATIENCE: Duration = Duration::from_secs(10);

pub(super) struct Reservation {
    pub demand: Demand,
    /// Each SwMI that was asked, and its resource indicator.
    answers: Vec<(ConnectionId, Option<u32>)>,
    /// A request is delayed for one run of T3 at most.
    may_delay: bool,
    is_delayed: bool,
}

impl Reservation {
    fn has(&self, answer: Option<u32>) -> bool {
        self.answers.iter().any(|(_, given)| *given == answer)
    }
}

/// From 5 to 15 s (6.7).
fn t3(cx: &Context) -> Duration {
    let seconds = if cx.habit("short-timers") {
        5
    } else if cx.habit("long-timers") {
        15
    } else {
        cx.slip("gc-t3-too-short", 2, cx.slip("gc-t3-too-long", 25, 10))
    };
    Duration::from_secs(seconds)
}

impl Controlling {
    pub(super) fn temporary_links(&self, cx: &Context) -> Vec<ConnectionId> {
        let asks_all =
            cx.fault("gc-permanent-swmi-asked") && self.legs.iter().any(|leg| leg.has_temporary_resources);
        self.links_where(|leg| {
            leg.standing == Standing::Connected && (leg.has_temporary_resources || asks_all)
        })
    }

    pub(super) fn reserve(&mut self, cx: &mut Context, demand: Demand, may_delay: bool) {
        let links = self.temporary_links(cx);
        let forgets = cx.fault("gc-resources-not-asked-for")
            || demand.seat.is_none() && cx.fault("gc-own-talker-unreserved");
        if links.is_empty() || forgets {
            return self.grant(cx, demand);
        }
        for &link in &links {
            cx.send(link, cx.with_proprietary(Pdu::new("ISI-RESOURCE")));
        }
        let answers = links.into_iter().map(|link| (link, None)).collect();
        self.floor.reservation = Some(Reservation { demand, answers, may_delay, is_delayed: false });
        cx.start_timer(self.basics.key, RESERVATION, PATIENCE);
    }

    pub(super) fn end_reservation(&mut self, cx: &mut Context) -> Option<Demand> {
        cx.stop_timer(self.basics.key, RESERVATION);
        cx.stop_timer(self.basics.key, T3);
        self.floor.reservation.take().map(|reservation| reservation.demand)
    }

    pub(super) fn take_resources(&mut self, cx: &mut Context, link: ConnectionId, response: &Decoded) {
        let Some(reservation) = &mut self.floor.reservation else { return };
        let awaited = reservation.is_delayed.then_some(resources::DELAY_REQUESTED);
        let Some((_, answer)) = reservation.answers.iter_mut().find(|answer| **answer == (link, awaited))
        else {
            return;
        };
        let indicator = *answer.insert(response.code("resource_indicator"));
        if reservation.is_delayed && indicator == resources::NOT_RESERVED {
            // The delaying SwMI has given up (note 4).
            self.refuse_reserved(cx);
        } else {
            self.review_reservation(cx);
        }
    }

    /// A SwMI has left the call.
    pub(super) fn reserve_without(&mut self, cx: &mut Context, link: ConnectionId) {
        let Some(reservation) = &mut self.floor.reservation else { return };
        reservation.answers.retain(|&(asked, _)| asked != link);
        if reservation.demand.seat == Some(link) {
            self.refuse_reserved(cx);
        } else {
            self.review_reservation(cx);
        }
    }

    fn review_reservation(&mut self, cx: &mut Context) {
        let Some(reservation) = &self.floor.reservation else { return };
        if !reservation.is_delayed {
            if !reservation.has(None) || cx.fault("gc-grant-at-first-response") {
                self.conclude_reservation(cx);
            }
        } else if !reservation.has(Some(resources::DELAY_REQUESTED))
            && let Some(demand) = self.end_reservation(cx)
        {
            // The others have freed their resources meanwhile.
            if cx.fault("gc-resources-not-asked-again") {
                self.grant(cx, demand)
            } else {
                self.reserve(cx, demand, true)
            }
        }
    }

    /// Delays, refuses or grants the request. A grant needs only the requesting SwMI's resources.
    pub(super) fn conclude_reservation(&mut self, cx: &mut Context) {
        let Some(reservation) = &mut self.floor.reservation else { return };
        let may_delay = reservation.may_delay && cx.pics("isigc.transmission_delay");
        let seat = reservation.demand.seat;
        let is_needed = |link| Some(link) == seat || cx.habit("needs-all-resources");
        let would_wait = reservation.has(Some(resources::DELAY_REQUESTED))
            || reservation.has(Some(resources::NOT_RESERVED)) && cx.habit("delays-unasked");
        if may_delay && would_wait {
            reservation.is_delayed = true;
            let party = reservation.demand.party.clone();
            for link in self.temporary_links(cx) {
                cx.send(link, self.ceased(&party, cx.slip("gc-delay-marked-as-cease", "ceased", "delayed")));
            }
            cx.stop_timer(self.basics.key, RESERVATION);
            cx.start_timer(self.basics.key, T3, t3(cx));
        } else if reservation
            .answers
            .iter()
            .any(|&(link, answer)| is_needed(link) && answer != Some(resources::RESERVED))
        {
            self.refuse_reserved(cx);
        } else if let Some(demand) = self.end_reservation(cx) {
            self.grant(cx, demand);
        }
    }

    fn refuse_reserved(&mut self, cx: &mut Context) {
        if let Some(demand) =
            self.end_reservation(cx).filter(|_| !cx.fault("gc-demand-without-resources-unanswered"))
        {
            self.answer(cx, &demand, grant::NOT_GRANTED);
        }
        self.serve_queue(cx);
    }

    /// T3 has run out.
    pub(super) fn give_up_transmission_delay(&mut self, cx: &mut Context) {
        let Some(demand) = self.end_reservation(cx) else { return };
        if cx.habit("releases-at-time-out") {
            self.release_all(cx, cause::ISI_TIMER_EXPIRED);
        } else if cx.habit("refuses-at-time-out") {
            self.answer(cx, &demand, grant::NOT_GRANTED);
            self.serve_queue(cx);
        } else if cx.fault("gc-t3-grants-unreserved") {
            self.grant(cx, demand);
        } else {
            self.reserve(cx, demand, false);
        }
    }
}
