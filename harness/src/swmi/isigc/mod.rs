//! ANF-ISIGC, the group call. Clauses and tables are those of EN 300 392-3-13.
//!
//! A call is a [`Controlling`] one, with a session to each other SwMI, or a [`Member`]'s, with its one
//! session to the controlling SwMI. This file finds the call that a PDU, a timer or a notice is for.

mod acts;
mod admission;
mod air;
mod carrier;
mod codes;
mod controlling;
mod faults;
mod member;
mod party;
mod personalities;
mod radios;
mod request;
mod role;
mod site;
#[cfg(test)]
mod tests;

use super::air::Air;
use super::context::Context;
use super::feature::{Acted, Arguments, Definition, Feature, Incoming, Notice};
use super::pdu::{Fields, Pdu};
use super::register::Itsi;
use super::timers::Timer;
use crate::wire::{Anf, ConnectionId, MessageKind};
use codes::{EMERGENCY, RESERVED_SECURITY};
use controlling::Controlling;
use member::Member;
use role::Role;
use site::Site;

pub(super) const DEFINITION: Definition = Definition {
    anf: Anf::Isigc,
    new: |_| Box::new(Isigc::default()),
    faults: faults::FAULTS,
    personalities: personalities::SHARES,
};

/// A SwMI has few groups, so its calls are searched and not indexed.
#[derive(Default)]
struct Isigc {
    site: Site,
    controlled: Vec<Controlling>,
    joined: Vec<Member>,
    last_key: u64,
}

impl Isigc {
    fn next_key(&mut self) -> u64 {
        self.last_key += 1;
        self.last_key
    }

    fn calls(&mut self) -> (impl Iterator<Item = &mut dyn Role>, &Site) {
        let controlled = self.controlled.iter_mut().map(|call| call as &mut dyn Role);
        (controlled.chain(self.joined.iter_mut().map(|call| call as &mut dyn Role)), &self.site)
    }

    /// The latest call that fits.
    fn find(&mut self, fits: impl Fn(&dyn Role, &Site) -> bool) -> Option<(&mut dyn Role, &Site)> {
        let (calls, site) = self.calls();
        let call = calls
            .filter(|call| !call.is_over() && fits(&**call, site))
            .max_by_key(|call| call.basics().key)?;
        Some((call, site))
    }

    fn on_link(&mut self, link: ConnectionId) -> Option<(&mut dyn Role, &Site)> {
        self.find(|call, _| call.links().contains(&link))
    }

    /// Drops the calls that are over, and says of each connection whose call it carries.
    fn tidy(&mut self, cx: &mut Context) {
        for call in self.calls().0 {
            if call.is_over() {
                cx.stop_timers(call.basics().key);
                continue;
            }
            for link in call.links() {
                if let Some(connection) = cx.connections.get_mut(link) {
                    connection.user = call.served().or(connection.user);
                }
            }
        }
        self.controlled.retain(|call| !call.is_over());
        self.joined.retain(|call| !call.is_over());
    }

    /// A user is no longer registered here.
    fn drop_user(&mut self, cx: &mut Context, user: Itsi, spares_emergency: bool) {
        let (calls, site) = self.calls();
        for call in calls {
            if call.basics().radios.has(user) && !(spares_emergency && call.basics().priority == EMERGENCY) {
                call.hang_up(cx, site, user);
            }
        }
    }

    /// What follows an error in either direction is left to the implementation (EN 300 392-3-3 6.3.3).
    fn after_error(&mut self, cx: &mut Context, link: ConnectionId) {
        if cx.habit("clears-after-errors")
            && let Some((call, site)) = self.on_link(link)
        {
            call.abandon(cx, site, link);
            self.tidy(cx);
        }
    }
}

impl Feature for Isigc {
    /// Every test shares the groups, so their calls do not outlast it.
    fn reset(&mut self, cx: &mut Context) {
        self.calls().0.for_each(|call| call.clear(cx));
        self.tidy(cx);
        self.site = Site::provision(cx);
    }

    fn receive(&mut self, cx: &mut Context, incoming: &Incoming) {
        if incoming.pdu.name() == "ISI-CALL RESTORATION" {
            admission::refuse_restoration(cx, incoming);
        } else if incoming.kind == MessageKind::Disconnect && incoming.pdu.name() == "ISI-SETUP INITIATE" {
            self.take_amalgamation(cx, incoming.connection);
        } else if let Some((call, site)) = self.on_link(incoming.connection) {
            call.receive(cx, site, incoming);
        } else if incoming.kind == MessageKind::Setup {
            self.begin(cx, incoming);
        }
        self.tidy(cx);
    }

    fn unreadable(&mut self, cx: &mut Context, incoming: &Incoming, error: Pdu) {
        if cx.fault("gc-unreadable-pdu-dropped") {
            return;
        }
        // A level that it does not know is one that it cannot follow (6.5.2.9).
        let has_unknown_level = incoming.pdu.name() == "ISI-SETUP INITIATE"
            && incoming.pdu.code("security_level") == RESERVED_SECURITY;
        if has_unknown_level && cx.habit("answers-any-security-level") {
            return self.receive(cx, incoming);
        }
        cx.refuse(incoming, error);
        self.after_error(cx, incoming.connection);
    }

    fn refused(&mut self, cx: &mut Context, incoming: &Incoming) {
        self.after_error(cx, incoming.connection);
    }

    fn act(&mut self, cx: &mut Context, name: &str, arguments: Arguments) -> Option<Acted> {
        let acted = acts::perform(self, cx, name, arguments)?;
        self.tidy(cx);
        Some(acted)
    }

    fn tell(&self, user: Itsi, air: &mut Air) {
        air.calls.extend(air::call_of(self, user));
    }

    fn timeout(&mut self, cx: &mut Context, timer: Timer) {
        if let Some((call, site)) = self.find(|call, _| call.basics().key == timer.key) {
            call.timeout(cx, site, timer.name);
            self.tidy(cx);
        }
    }

    fn notice(&mut self, cx: &mut Context, notice: &Notice) {
        match *notice {
            Notice::Ended(link) => {
                if let Some((call, site)) = self.on_link(link) {
                    call.lose(cx, site, link);
                }
            }
            // It restores no group call.
            Notice::Left { user, .. } => self.drop_user(cx, user, false),
            Notice::Removed { user, spares_emergency } => self.drop_user(cx, user, spares_emergency),
            _ => return,
        }
        self.tidy(cx);
    }

    #[cfg(test)]
    fn is_idle(&self) -> bool {
        self.controlled.is_empty() && self.joined.is_empty()
    }
}
