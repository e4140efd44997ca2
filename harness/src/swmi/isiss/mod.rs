//! ANF-ISISS, which carries supplementary services, with SS-CRT and SS-AS.
//!
//! Clauses and tables are those of EN 300 392-9, unless a file names another standard.

mod acts;
mod area;
mod container;
mod definitions;
mod faults;
mod personalities;
mod radios;
mod ranges;
mod related;
mod retention;
mod screening;
mod source;
mod ss_pdu;
mod unrelated;

#[cfg(test)]
mod tests;

use std::collections::HashMap;

use super::context::Context;
use super::feature::{Acted, Arguments, Definition, Feature, Incoming, Notice};
use super::pdu::{Fields, Pdu};
use super::register::Location;
use super::timers::Timer;
use crate::wire::{Anf, ConnectionId, MessageKind, Service};
use container::Container;
use definitions::Definitions;
use radios::Radios;
use related::{Deferred, Link};
use source::Sent;

pub(super) const DEFINITION: Definition = Definition {
    anf: Anf::Isiss,
    new: |_| Box::new(Isiss::default()),
    faults: faults::FAULTS,
    personalities: personalities::SHARES,
};

#[derive(Default)]
struct Isiss {
    links: HashMap<ConnectionId, Link>,
    sent: HashMap<ConnectionId, Sent>,
    deferred: Vec<Deferred>,
    radios: Radios,
    definitions: Definitions,
}

/// Answers an APDU with a ReturnError or Reject, and leaves its connection be.
fn send_error(cx: &mut Context, incoming: &Incoming, error: Pdu) {
    let is_call = cx.connections.get(incoming.connection).is_some_and(|link| link.service == Service::Call);
    let kind = if is_call { MessageKind::Facility } else { MessageKind::Connect };
    cx.send(incoming.connection, error.answering(incoming.pdu).carried_in(kind));
}

impl Isiss {
    /// `error` is the answer to a container that cannot be taken apart.
    fn take(&mut self, cx: &mut Context, incoming: &Incoming, error: Pdu) {
        let from = incoming.connection;
        let Some(connection) = cx.connections.get(from) else { return };
        let (service, onward) = (connection.service, connection.joined);
        if !cx.pics("isiss.supported") {
            // Clause 11.1.3.1.
            let reject = Pdu::reject("unrecognizedOperation");
            let refusal = cx.slip("ss-absent-entity-sends-error", Pdu::error("requestNotSupported"), reject);
            if !cx.fault("ss-absent-entity-silent") {
                send_error(cx, incoming, refusal);
            }
        } else if let Some(onward) = onward {
            self.pass_on(cx, incoming, onward);
        } else {
            let is_empty = incoming.pdu.number("number_of_ss_pdus") == Some(0);
            match Container::split(cx, incoming.pdu) {
                None if is_empty && cx.habit("ignores-empty-containers") => {}
                None => send_error(cx, incoming, screening::refusal_of_invalid(cx, error)),
                Some(container) if service == Service::Call => self.take_related(cx, incoming, container),
                Some(container) => self.take_unrelated(cx, incoming, container),
            }
        }
        if service == Service::CallIndependent && cx.claim(from) {
            let is_unanswered = cx.connections.get(from).is_some_and(|connection| !connection.is_answered);
            let is_last = incoming.message.last().is_some_and(|last| std::ptr::eq(last, incoming.pdu));
            if is_last && cx.habit("clears-ss-connections") && !self.sent.contains_key(&from) {
                return cx.clear(from);
            } else if is_last && is_unanswered && incoming.kind == MessageKind::Setup {
                cx.signal(from, MessageKind::Connect);
            }
            unrelated::keep_open(cx, from);
        }
    }
}

impl Feature for Isiss {
    fn reset(&mut self, cx: &mut Context) {
        (self.radios, self.definitions) = Default::default();
        let retaining = retention::SUBSCRIBERS.map(|(identity, ..)| identity);
        for identity in retaining.into_iter().chain(definitions::SUBSCRIBERS) {
            if let Some(user) = cx.subscriber(identity) {
                cx.register.set(user, Location::Here);
            }
        }
    }

    fn receive(&mut self, cx: &mut Context, incoming: &Incoming) {
        self.take(cx, incoming, Pdu::error("unspecified"));
    }

    fn unreadable(&mut self, cx: &mut Context, incoming: &Incoming, error: Pdu) {
        self.take(cx, incoming, error);
    }

    fn overhear(&mut self, cx: &mut Context, incoming: &Incoming) {
        let pdu = incoming.pdu;
        if pdu.anf == Some(Anf::Isiic)
            && pdu.name() == "ISI-SETUP"
            && !self.select_area(cx, incoming.connection, pdu, pdu.code("selected_area_number"))
            && cx.habit("reports-area-in-ss-pdu")
        {
            self.report_unknown_area(cx, incoming.connection);
        }
    }

    fn claims_refusal(&self, cx: &Context, incoming: &Incoming) -> bool {
        self.is_about_ss_pdu(cx, incoming)
    }

    fn refused(&mut self, cx: &mut Context, incoming: &Incoming) {
        self.take_refusal(cx, incoming);
    }

    fn act(&mut self, cx: &mut Context, name: &str, arguments: Arguments) -> Option<Acted> {
        acts::perform(self, cx, name, arguments)
    }

    fn timeout(&mut self, cx: &mut Context, timer: Timer) {
        unrelated::clear_idle(cx, timer);
    }

    fn notice(&mut self, cx: &mut Context, notice: &Notice) {
        match notice {
            &Notice::Ended(connection) => {
                unrelated::stop_timing(cx, connection);
                self.sent.remove(&connection);
                if let Some(Link { group: Some(group), retention, .. }) = self.links.remove(&connection) {
                    self.hand_over_retention(group, retention);
                }
            }
            Notice::Sending(link, host) => self.accompany(cx, *link, host),
            &Notice::Continues { from, to } => self.carry_on(cx, from, to),
            Notice::Delivered => self.run_deferred(cx),
            _ => {}
        }
    }

    #[cfg(test)]
    fn is_idle(&self) -> bool {
        self.links.is_empty() && self.sent.is_empty() && self.deferred.is_empty()
    }
}
