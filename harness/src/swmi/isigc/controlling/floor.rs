//! Who may talk: requests, their queue, interruption and the end of a transmission (6.5.4.2).

use super::reservation::Reservation;
use super::{Controlling, Seat, Standing};
use crate::swmi::context::Context;
use crate::swmi::isigc::codes::{PRE_EMPTIVE_DEMAND, grant};
use crate::swmi::isigc::party::Party;
use crate::swmi::isigc::request::BROADCAST;
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::{ConnectionId, Decoded};

/// Clause 6.5.4.2 recommends a limit.
const MOST_QUEUED: usize = 8;

/// A request to talk.
#[derive(Clone)]
pub(super) struct Demand {
    pub seat: Seat,
    pub party: Party,
    pub priority: u32,
    pub is_encrypted: bool,
}

impl Demand {
    pub fn read(link: ConnectionId, pdu: &Decoded) -> Self {
        Self {
            seat: Some(link),
            party: Party::read(pdu, "requesting_party"),
            priority: pdu.code("tx_demand_priority"),
            is_encrypted: pdu.flag("encryption_control"),
        }
    }

    /// How a grant of it is put to that SwMI (5.3.3, action 236).
    pub fn grant_at(&self, link: ConnectionId) -> u32 {
        if self.seat == Some(link) { grant::GRANTED } else { grant::TO_ANOTHER }
    }

    /// An external party may be named by its gateway or by zeros (table 6.14, note 3).
    fn is_of(&self, seat: Seat, party: &Party) -> bool {
        let is_external = self.party.number.is_some() && party.itsi.ssi == 0;
        self.seat == seat && (self.party.itsi == party.itsi || is_external)
    }
}

#[derive(Default)]
pub(super) struct Floor {
    pub talker: Option<Demand>,
    /// The request that is granted once the resources are there. Nobody talks meanwhile.
    pub reservation: Option<Reservation>,
    /// In the order of their coming.
    pub queue: Vec<Demand>,
    /// How many talkers have stopped.
    ended: u32,
}

impl Floor {
    /// A user of this SwMI who talks or waits to.
    pub fn own_party(&self, user: Itsi) -> Option<Party> {
        let reserving = self.reservation.as_ref().map(|reservation| &reservation.demand);
        let mut demands = self.talker.iter().chain(reserving).chain(&self.queue);
        demands
            .find(|demand| demand.seat.is_none() && demand.party.itsi == user)
            .map(|demand| demand.party.clone())
    }
}

impl Controlling {
    pub(super) fn talk_permission(&self) -> &'static str {
        if self.basics.service.communication == BROADCAST { "not_allowed" } else { "allowed" }
    }

    /// ISI-TX GRANTED or ISI-TX INTERRUPT (tables 6.15 and 6.16).
    pub(super) fn about(&self, cx: &Context, name: &'static str, demand: &Demand, grant: u32) -> Pdu {
        let is_interrupt = name == "ISI-TX INTERRUPT";
        let drops_encryption = match is_interrupt {
            true => cx.fault("gc-interrupt-drops-encryption"),
            false => cx.fault("gc-grant-drops-encryption"),
        };
        let pdu = Pdu::new(name)
            .with("transmission_grant", grant)
            .with("transmission_request_permission", self.talk_permission())
            .with("encryption_control", demand.is_encrypted && !drops_encryption);
        let mut party = demand
            .party
            .without_number_if(cx.fault("gc-grant-drops-external-number"))
            .without_number_if(is_interrupt && cx.fault("gc-interrupt-drops-external-number"))
            .without_clir_if(
                cx.fault("gc-grant-drops-clir") || is_interrupt && cx.fault("gc-interrupt-drops-clir"),
            )
            .without_clir_if(demand.is_encrypted && cx.fault("gc-encrypted-grant-drops-clir"));
        party.itsi.ssi = cx.slip("gc-talker-ssi-cut", party.itsi.ssi & 0xffff, party.itsi.ssi);
        if party.number.is_some() && cx.habit("zeros-for-external-party") {
            party.itsi = Itsi::default();
        }
        cx.with_proprietary(party.write(pdu, "transmitting_party"))
    }

    /// ISI-TX CEASED (table 6.14).
    pub(super) fn ceased(&self, party: &Party, how: &str) -> Pdu {
        let pdu = Pdu::new("ISI-TX CEASED")
            .with("transmission_ceased", how)
            .with("transmission_request_permission", self.talk_permission());
        party.write(pdu, "ceasing_party")
    }

    /// Answers the requesting SwMI alone.
    pub(super) fn answer(&self, cx: &mut Context, demand: &Demand, grant: u32) {
        if let Some(link) = demand.seat {
            cx.send(link, self.about(cx, "ISI-TX GRANTED", demand, grant));
        }
    }

    pub(super) fn take_demand(&mut self, cx: &mut Context, site: &Site, demand: Demand) {
        let is_same = |other: &Demand| other.is_of(demand.seat, &demand.party);
        self.floor.queue.retain(|queued| !is_same(queued));
        let outranks =
            |talker: &Demand| demand.priority >= PRE_EMPTIVE_DEMAND && demand.priority > talker.priority;
        let is_barred = self.basics.service.communication == BROADCAST && !demand.party.is(&self.caller.1);
        match (&self.floor.talker, &self.floor.reservation) {
            _ if is_barred => self.answer(cx, &demand, grant::NOT_GRANTED),
            (Some(talker), _) if is_same(talker) => self.answer(cx, &demand, grant::GRANTED),
            (_, Some(reservation)) if is_same(&reservation.demand) => {}
            (Some(talker), _) if outranks(talker) && cx.pics("isigc.talk_preemption") => {
                self.interrupt(cx, demand)
            }
            (None, None) => {
                if cx.habit("queues-for-own-channel") {
                    self.answer(cx, &demand, grant::QUEUED);
                }
                self.reserve(cx, demand, true)
            }
            _ => self.enqueue(cx, demand),
        }
        self.invite_newcomers(cx, site);
    }

    fn enqueue(&mut self, cx: &mut Context, demand: Demand) {
        let has_room = cx.pics("isigc.talk_queuing") && self.floor.queue.len() < MOST_QUEUED;
        if !cx.fault("gc-waiting-demand-unanswered") {
            self.answer(cx, &demand, if has_room { grant::QUEUED } else { grant::NOT_GRANTED });
        }
        self.floor.queue.extend(has_room.then_some(demand));
    }

    fn interrupt(&mut self, cx: &mut Context, demand: Demand) {
        for link in self.links_that_are(Standing::Connected) {
            // Action 241 of 5.3.3 gives "granted to another user" to every SwMI, and 6.3.1.15 leaves it open.
            let grant =
                if cx.habit("interrupts-all-alike") { grant::TO_ANOTHER } else { demand.grant_at(link) };
            let name = cx.slip("gc-interruption-sent-as-grant", "ISI-TX GRANTED", "ISI-TX INTERRUPT");
            if demand.seat != Some(link) || !cx.fault("gc-interrupter-not-told") {
                cx.send(link, self.about(cx, name, &demand, grant));
            }
        }
        if cx.habit("grants-after-interrupting") {
            return self.grant(cx, demand);
        }
        self.floor.talker = Some(demand);
    }

    pub(super) fn grant(&mut self, cx: &mut Context, demand: Demand) {
        for link in self.links_that_are(Standing::Connected) {
            let grant = cx.slip("gc-granted-to-every-swmi", grant::GRANTED, demand.grant_at(link));
            if demand.seat == Some(link) || !cx.fault("gc-grant-told-to-requester-only") {
                cx.send(link, self.about(cx, "ISI-TX GRANTED", &demand, grant));
            }
        }
        self.floor.talker = Some(demand);
    }

    /// A party stops talking, or withdraws its request.
    pub(super) fn take_cease(&mut self, cx: &mut Context, seat: Seat, party: &Party) {
        let is_its = |demand: &Demand| demand.is_of(seat, party);
        if self.floor.queue.iter().any(is_its) {
            if let Some(link) = seat.filter(|_| cx.fault("gc-withdrawal-answered")) {
                cx.send(link, self.ceased(party, "ceased"));
            }
            self.floor.queue.retain(|demand| !is_its(demand) || cx.fault("gc-withdrawal-ignored"));
        } else if self.floor.talker.as_ref().is_some_and(is_its) || cx.fault("gc-anybody-ends-transmission") {
            self.floor.ended = self.floor.ended.saturating_add(1);
            if self.floor.ended != 3 || !cx.fault("gc-third-end-of-talk-lost") {
                self.end_transmission(cx);
            }
        } else if self.floor.reservation.as_ref().is_some_and(|reservation| is_its(&reservation.demand)) {
            self.end_reservation(cx);
            self.serve_queue(cx);
        } else if let (Some(link), Some(talker)) = (seat, &self.floor.talker)
            && talker.seat != seat
            && cx.habit("reminds-of-talker")
        {
            cx.send(link, self.about(cx, "ISI-TX GRANTED", talker, grant::TO_ANOTHER));
        }
    }

    /// A SwMI has left the call, and its parties with it.
    pub(super) fn vacate(&mut self, cx: &mut Context, link: ConnectionId) {
        self.floor.queue.retain(|demand| demand.seat != Some(link));
        if self.floor.talker.as_ref().is_some_and(|talker| talker.seat == Some(link)) {
            if !cx.fault("gc-talker-outlasts-its-swmi") {
                self.end_transmission(cx);
            }
        } else {
            self.reserve_without(cx, link);
        }
    }

    fn end_transmission(&mut self, cx: &mut Context) {
        let Some(talker) = self.floor.talker.take() else { return };
        if cx.fault("gc-queue-forgotten") {
            self.floor.queue.clear();
        }
        // Without ISI-TX CEASED, no SwMI gives up its resources.
        if cx.habit("hands-over-directly")
            && let Some(next) = self.take_next(cx)
        {
            return self.grant(cx, next);
        }
        // A grant that follows at once says as much. One that waits for resources may never come.
        let is_followed = !self.floor.queue.is_empty() && self.temporary_links(cx).is_empty();
        let named = talker.party.without_number_if(cx.fault("gc-cease-drops-external-number"));
        if !is_followed || cx.habit("reports-progress") {
            for link in self.links_that_are(Standing::Connected) {
                if talker.seat != Some(link) || !cx.fault("gc-talker-not-told-of-cease") {
                    cx.send(link, self.ceased(&named, "ceased"));
                }
            }
        }
        self.serve_queue(cx);
    }

    /// The first request of the highest priority is next (5.3.3, action 245).
    fn take_next(&mut self, cx: &Context) -> Option<Demand> {
        let rank = |demand: &Demand| cx.slip("gc-queue-ignores-priority", 0, demand.priority);
        let (index, _) = self.floor.queue.iter().enumerate().rev().max_by_key(|(_, demand)| rank(demand))?;
        Some(self.floor.queue.remove(index))
    }

    pub(super) fn serve_queue(&mut self, cx: &mut Context) {
        match self.take_next(cx) {
            Some(demand) if cx.fault("gc-queue-served-unreserved") => self.grant(cx, demand),
            Some(demand) => self.reserve(cx, demand, true),
            None => {}
        }
    }
}
