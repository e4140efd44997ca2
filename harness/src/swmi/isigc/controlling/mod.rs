//! The controlling SwMI (6.4.2): it has a leg to each other SwMI of the call, and decides for all.

mod floor;
mod information;
mod invitation;
mod release;
mod reservation;
mod setup;

use std::time::Duration;

use super::codes::cause;
use super::party::{Caller, Party};
use super::request::Request;
use super::role::{Basics, Role};
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Incoming, require};
use crate::swmi::register::Itsi;
use crate::wire::ConnectionId;
use floor::{Demand, Floor};

const T1: &str = "T1";
const T3: &str = "T3";
/// Until the next invitation is overdue.
const RESPONSE: &str = "response";
/// Until the answers to ISI-RESOURCE are overdue.
const RESERVATION: &str = "reservation";
/// Until a SwMI that sits out the response time-out may connect the call.
const GATHERING: &str = "gathering";
const CALL_LENGTH: &str = "call length";

/// The leg behind which a party is. `None` is this SwMI.
type Seat = Option<ConnectionId>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Initiating,
    /// T1 runs.
    Delayed,
    Active,
    Ended,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Standing {
    /// It has ISI-SETUP INITIATE, and until then to answer.
    Invited(Duration),
    /// It has sent ISI-DELAY.
    Delaying,
    /// It has sent ISI-SETUP ACKNOWLEDGE.
    Ready,
    /// It was ready, and has been told to wait.
    Delayed,
    Connected,
}

/// The session with one other SwMI.
struct Leg {
    link: ConnectionId,
    network: u32,
    /// The group by which that SwMI knows the call.
    group: Itsi,
    standing: Standing,
    /// Its calling party, until the call is connected.
    caller: Option<Caller>,
    /// The calling party in its last invitation.
    announced: Party,
    has_temporary_resources: bool,
    answers_polls: bool,
}

impl Leg {
    fn is_invited(&self) -> bool {
        matches!(self.standing, Standing::Invited(_))
    }
}

pub(super) struct Controlling {
    basics: Basics,
    phase: Phase,
    legs: Vec<Leg>,
    /// The MNI of the SwMI that first asked for the call.
    origin: u32,
    area: u32,
    security: u32,
    time_out: u32,
    /// The first calling party, and from the connection on the elected one.
    caller: (Seat, Party),
    /// Whether that party owns the call.
    is_owned: bool,
    floor: Floor,
    /// The networks to invite at the next request to talk.
    newcomers: Vec<u32>,
    /// Until when it gathers answers, though it could connect the call.
    gathers_until: Duration,
    /// A SwMI that has left is invited again once at most.
    has_invited_again: bool,
}

impl Controlling {
    fn leg(&mut self, link: ConnectionId) -> Option<&mut Leg> {
        self.legs.iter_mut().find(|leg| leg.link == link)
    }

    fn links_where(&self, fits: impl Fn(&Leg) -> bool) -> Vec<ConnectionId> {
        self.legs.iter().filter(|leg| fits(leg)).map(|leg| leg.link).collect()
    }

    fn links_that_are(&self, standing: Standing) -> Vec<ConnectionId> {
        self.links_where(|leg| leg.standing == standing)
    }

    fn own_demand(&self, party: Party, priority: u32) -> Demand {
        Demand { seat: None, party, priority, is_encrypted: self.basics.service.is_encrypted }
    }
}

impl Role for Controlling {
    fn basics(&self) -> &Basics {
        &self.basics
    }

    fn links(&self) -> Vec<ConnectionId> {
        self.links_where(|_| true)
    }

    fn served(&self) -> Option<Itsi> {
        Some(self.basics.group)
    }

    fn is_over(&self) -> bool {
        self.phase == Phase::Ended
    }

    fn own_talker(&self) -> Option<Itsi> {
        self.floor.talker.as_ref().filter(|talker| talker.seat.is_none()).map(|talker| talker.party.itsi)
    }

    fn receive(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        let (link, pdu) = (incoming.connection, incoming.pdu);
        let Some(standing) = self.leg(link).map(|leg| leg.standing) else { return };
        match (pdu.name(), standing) {
            ("ISI-SETUP ACKNOWLEDGE", Standing::Invited(_) | Standing::Delaying) => {
                self.take_acknowledge(cx, site, link, pdu)
            }
            ("ISI-DELAY", Standing::Invited(_)) => self.take_delay(cx, site, link),
            ("ISI-ORIGINATING SETUP", _) => self.take_further_caller(cx, site, link, pdu),
            ("ISI-REJECT", _) => self.take_reject(cx, site, link),
            ("ISI-DISCONNECT", _) => self.take_disconnect(cx, site, link, pdu),
            ("ISI-TX DEMAND", Standing::Connected) => self.take_demand(cx, site, Demand::read(link, pdu)),
            ("ISI-TX CEASED", Standing::Connected) => {
                self.take_cease(cx, Some(link), &Party::read(pdu, "ceasing_party"));
            }
            ("ISI-RESOURCE RESPONSE", Standing::Connected) => self.take_resources(cx, link, pdu),
            ("ISI-POLL RESPONSE", Standing::Connected) => self.take_poll_response(cx, pdu),
            ("ISI-INFO", Standing::Connected) => self.take_information(cx, link, pdu),
            _ => {}
        }
    }

    fn timeout(&mut self, cx: &mut Context, site: &Site, timer: &str) {
        match timer {
            T1 => self.give_up_delay(cx, site),
            RESPONSE => self.give_up_invitations(cx, site),
            GATHERING => self.proceed(cx, site),
            T3 => self.give_up_transmission_delay(cx),
            RESERVATION => self.conclude_reservation(cx),
            _ => self.release_all(cx, cause::EXPIRY_OF_TIMER),
        }
    }

    fn lose(&mut self, cx: &mut Context, site: &Site, link: ConnectionId) {
        self.release(cx, site, &[link], cause::NO_PARTICIPANTS);
    }

    fn abandon(&mut self, cx: &mut Context, site: &Site, link: ConnectionId) {
        self.release(cx, site, &[link], cause::SWMI_REQUESTED);
    }

    fn clear(&mut self, cx: &mut Context) {
        self.release_all(cx, cause::SWMI_REQUESTED);
    }

    fn resume(&mut self, cx: &mut Context, site: &Site) {
        self.proceed(cx, site);
    }

    fn join(&mut self, cx: &mut Context, site: &Site, request: &Request) -> Acted {
        // A party that is not compatible is turned away, and the ISI shows nothing (6.5.2.8.7).
        if request.service != self.basics.service {
            return Ok(());
        }
        if self.phase == Phase::Active {
            self.basics.radios.join(request.caller.party.itsi);
            self.take_demand(cx, site, self.own_demand(request.caller.party.clone(), 0));
        } else {
            self.basics.radios.add_caller(request.caller.clone());
            self.proceed(cx, site);
        }
        Ok(())
    }

    fn hang_up(&mut self, cx: &mut Context, site: &Site, user: Itsi) {
        self.basics.radios.remove(user);
        let is_owner = self.is_owned && self.caller.0.is_none() && self.caller.1.itsi == user;
        let is_deserted = self.legs.is_empty() && self.basics.radios.present.is_empty();
        if self.phase != Phase::Active {
            self.proceed(cx, site);
        } else if is_owner && !cx.fault("gc-own-owner-only-leaves") || is_deserted {
            self.release_all(cx, cause::USER_REQUESTED);
        } else if let Some(party) = self.floor.own_party(user) {
            self.take_cease(cx, None, &party);
        }
    }

    fn force_clear(&mut self, cx: &mut Context) {
        self.clear(cx);
    }

    fn talk(&mut self, cx: &mut Context, site: &Site, user: Itsi, priority: u32) -> Acted {
        self.take_demand(cx, site, self.own_demand(site.party(user), priority));
        Ok(())
    }

    fn stop_talking(&mut self, cx: &mut Context, _: &Site, user: Itsi) -> Acted {
        let party = self.floor.own_party(user);
        party.iter().for_each(|party| self.take_cease(cx, None, party));
        require(party.is_some(), "the user neither talks nor waits to")
    }

    fn send_digits(&mut self, cx: &mut Context, digits: &str) {
        self.spread_digits(cx, None, digits);
    }
}
