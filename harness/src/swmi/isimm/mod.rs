//! ANF-ISIMM, mobility management. Clauses are those of EN 300 392-3-5, of which we hold stage 1 only.
//!
//! A service that waits for the far SwMI is a [`Procedure`], and each role has a file. This one finds
//! the procedure that a PDU or a timer is for, and clears the connections that nobody uses.

mod acts;
mod companions;
mod deregistration;
mod faults;
mod home;
mod personalities;
mod previous;
mod profiles;
mod removal;
mod request;
mod sequence;
mod site;
mod unserved;
mod visited;

#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap};
use std::time::Duration;

use super::context::Context;
use super::feature::{Acted, Arguments, Definition, Feature, Incoming, Notice};
use super::pdu::{Fields, Pdu};
use super::timers::Timer;
use crate::wire::{Anf, ConnectionId, MessageKind};
use request::cause;
use sequence::{Next, Procedure, Sequence};
use site::Site;

pub(super) const DEFINITION: Definition = Definition {
    anf: Anf::Isimm,
    new: |_| Box::new(Isimm::default()),
    faults: faults::FAULTS,
    personalities: personalities::SHARES,
};

/// A procedure's timers: for the far SwMI's next PDU, and before an invocation.
const ANSWER: &str = "answer";
const PAUSE: &str = "pause";
/// A connection's timer, in case the far SwMI does not clear it.
const IDLE: &str = "idle";
const IDLE_TIME: Duration = Duration::from_secs(30);

#[derive(Default)]
struct Isimm {
    site: Site,
    procedures: BTreeMap<u64, Box<dyn Procedure>>,
    /// The connections that this ANF owns, with the keys of their timers.
    links: HashMap<ConnectionId, u64>,
}

impl Isimm {
    /// Takes a procedure out of the table, lets it act, and files it again unless it has ended.
    fn run(
        &mut self,
        cx: &mut Context,
        key: u64,
        step: impl FnOnce(&mut dyn Procedure, &mut Context, &mut Site) -> Next,
    ) {
        if let Some(mut procedure) = self.procedures.remove(&key) {
            let next = step(procedure.as_mut(), cx, &mut self.site);
            self.file(cx, key, procedure, next);
        }
    }

    fn file(&mut self, cx: &mut Context, key: u64, procedure: Box<dyn Procedure>, next: Next) {
        if next != Next::Unchanged {
            cx.stop_timers(key);
        }
        match next {
            Next::Ends => return,
            Next::Unchanged => {}
            Next::Awaits => cx.start_timer(key, ANSWER, sequence::answer_time(cx)),
            Next::Pauses(time) => cx.start_timer(key, PAUSE, time),
        }
        self.procedures.insert(key, procedure);
    }

    fn file_started(&mut self, cx: &mut Context) {
        for (procedure, next) in std::mem::take(&mut self.site.started) {
            let key = self.site.serial();
            self.file(cx, key, procedure, next);
        }
    }

    /// The latest procedure that this PDU continues. One on the same connection comes first.
    fn continued_by(&self, cx: &Context, incoming: &Incoming) -> Option<u64> {
        let fitting = self.procedures.iter().filter(|(_, one)| one.is_continued_by(cx, incoming));
        fitting.max_by_key(|(_, one)| one.sequence().uses(incoming.connection)).map(|(&key, _)| key)
    }

    /// Gives a faulty request its service's rejection, if this SwMI does so and can read whom it is about.
    fn reject_unreadable(&mut self, cx: &mut Context, incoming: &Incoming) -> bool {
        let rejects_any = cx.habit("mm-rejects-faulty-requests");
        match incoming.pdu.name() {
            _ if !incoming.pdu.has("subscriber_mni") || cx.habit("mm-prefers-return-error") => return false,
            "REMOVE SUBS" => previous::reject(cx, incoming, cause::UNKNOWN_ERROR),
            "MIGRATION" if rejects_any => home::reject_unreadable(cx, &mut self.site, incoming),
            "DE-REGISTRATION" if rejects_any => {
                let rejection = Pdu::new("DE-REG REJ").with("cause", cause::UNKNOWN_ERROR);
                Sequence::started_by(cx, incoming).answer(cx, rejection);
            }
            _ => return false,
        }
        true
    }

    fn watch(&mut self, cx: &mut Context, link: ConnectionId) {
        if cx.connections.get(link).is_some_and(|connection| connection.owner == Some(cx.feature)) {
            let key = *self.links.entry(link).or_insert_with(|| self.site.serial());
            cx.start_timer(key, IDLE, IDLE_TIME);
        }
    }

    fn clear_if_unused(&mut self, cx: &mut Context, key: u64) {
        let Some((&link, _)) = self.links.iter().find(|(_, timer)| **timer == key) else { return };
        if self.procedures.values().any(|procedure| procedure.sequence().uses(link)) {
            self.watch(cx, link);
        } else {
            cx.clear(link);
        }
    }
}

impl Feature for Isimm {
    fn reset(&mut self, cx: &mut Context) {
        for key in std::mem::take(&mut self.procedures).into_keys() {
            cx.stop_timers(key);
        }
        self.site.reset(cx);
    }

    fn receive(&mut self, cx: &mut Context, incoming: &Incoming) {
        let is_unserved =
            unserved::is_unserved(cx, incoming.pdu) && self.continued_by(cx, incoming).is_none();
        let site = &mut self.site;
        match incoming.pdu.name() {
            _ if is_unserved => unserved::refuse(cx, incoming),
            _ if incoming.pdu.has("proprietary.owner") && cx.habit("mm-refuses-proprietary") => {
                unserved::refuse(cx, incoming)
            }
            "MIGRATION" => home::begin(cx, site, incoming),
            "REMOVE SUBS" => previous::remove(cx, site, incoming),
            "DE-REGISTRATION" => deregistration::serve(cx, site, incoming),
            "AUTHENTICATION DEMAND" => unserved::decline_authentication(cx, site, incoming),
            _ => {
                if let Some(key) = self.continued_by(cx, incoming) {
                    self.run(cx, key, |procedure, cx, site| procedure.receive(cx, site, incoming));
                }
            }
        }
        self.file_started(cx);
        let link = incoming.connection;
        if incoming.kind == MessageKind::Setup && cx.connections.get(link).is_some_and(|one| !one.is_answered)
        {
            cx.signal(link, MessageKind::Connect);
        }
        self.watch(cx, link);
    }

    fn unreadable(&mut self, cx: &mut Context, incoming: &Incoming, error: Pdu) {
        if cx.fault("mm-unreadable-pdu-dropped") {
            return;
        }
        // Of several errors, the one of highest rank is sent (EN 300 392-3-9 7.4.3).
        if unserved::is_unserved(cx, incoming.pdu) {
            unserved::refuse(cx, incoming);
        } else if let Some(key) = self.continued_by(cx, incoming) {
            self.run(cx, key, |procedure, cx, site| procedure.unreadable(cx, site, incoming, error));
        } else if !self.reject_unreadable(cx, incoming) {
            cx.refuse(incoming, error);
        }
        self.file_started(cx);
    }

    fn refused(&mut self, cx: &mut Context, incoming: &Incoming) {
        let refused = self.procedures.iter().find(|(_, one)| one.sequence().is_refused_by(incoming));
        if let Some((&key, _)) = refused {
            self.run(cx, key, |procedure, cx, site| procedure.fail(cx, site));
            self.file_started(cx);
        }
    }

    fn act(&mut self, cx: &mut Context, name: &str, arguments: Arguments) -> Option<Acted> {
        let acted = acts::perform(cx, &mut self.site, name, arguments);
        self.file_started(cx);
        acted
    }

    fn timeout(&mut self, cx: &mut Context, timer: Timer) {
        match timer.name {
            ANSWER => self.run(cx, timer.key, |procedure, cx, site| procedure.fail(cx, site)),
            PAUSE => self.run(cx, timer.key, |procedure, cx, site| procedure.invoke(cx, site)),
            _ => self.clear_if_unused(cx, timer.key),
        }
        self.file_started(cx);
    }

    fn notice(&mut self, cx: &mut Context, notice: &Notice) {
        match notice {
            Notice::Sending(link, _) => self.watch(cx, *link),
            // Its procedure goes on: the next PDU may come on another connection.
            Notice::Ended(link) => {
                if let Some(key) = self.links.remove(link) {
                    cx.stop_timers(key);
                }
            }
            _ => {}
        }
    }

    #[cfg(test)]
    fn is_idle(&self) -> bool {
        self.procedures.is_empty() && self.links.is_empty() && self.site.started.is_empty()
    }
}
