//! Call related SS PDUs: taken from a call's connection, passed on, or added to the call's own messages.

use super::container::Container;
use super::radios::group_members;
use super::retention::Retention;
use super::screening::Screening;
use super::ss_pdu::{SsPdu, service};
use super::{Isiss, send_error};
use crate::swmi::context::Context;
use crate::swmi::feature::{Incoming, Notice};
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::{Anf, ConnectionId, Decoded, MessageKind, PduLayout};

/// The PDUs that set a call up anew.
const SETUPS: [&str; 2] = ["ISI-SETUP", "ISI-ORIGINATING SETUP"];
const RESTORATION: &str = "ISI-CALL RESTORE PREPARE";
/// The disconnect cause "SS specific disconnection".
const SUPPLEMENTARY_SERVICE: u32 = 17;

/// What the services know of one connection of a call.
#[derive(Clone, Default)]
pub(super) struct Link {
    pub retention: Retention,
    /// The called group, if this SwMI controls the call.
    pub group: Option<Itsi>,
    /// Whether that group call's ISI-CONNECT has been sent.
    pub is_connected: bool,
    /// What SS-AS has yet to tell the calling user.
    pub notification: Option<u32>,
    /// Whether INVOKE EXT has defined the call's area.
    pub has_area: bool,
    /// What came with the set-up, and so goes with it if it is sent on. SS-CRT adds its own.
    with_setup: Vec<Container>,
    /// Whether it carries on a call that began on another.
    is_continued: bool,
    /// The SS-CRT PDUs that wait for ISI-CONNECT ACKNOWLEDGE, while a transit SwMI holds them back.
    held_back: Option<Vec<Pdu>>,
}

/// What cannot be done until the call's own PDU in the same message has been dealt with.
pub(super) enum Deferred {
    /// To be sent in the message that passes on the PDU named `host`, or else alone.
    Relay {
        onward: ConnectionId,
        host: Option<String>,
        pdu: Pdu,
    },
    Deliver {
        from: ConnectionId,
        container: Container,
    },
}

/// The call's own PDU in the message.
pub(super) fn host<'a>(incoming: &Incoming<'a>) -> Option<&'a Decoded> {
    incoming.message.iter().find(|apdu| apdu.anf.is_some_and(|anf| anf != Anf::Isiss))
}

pub(super) fn joined(cx: &Context, link: ConnectionId) -> Option<ConnectionId> {
    cx.connections.get(link)?.joined
}

impl Isiss {
    /// Nothing is kept for a connection that has ended.
    pub fn link(&mut self, cx: &Context, id: ConnectionId) -> Option<&mut Link> {
        cx.connections.get(id)?;
        Some(self.links.entry(id).or_default())
    }

    fn defer(&mut self, cx: &mut Context, deferred: Deferred) {
        self.deferred.push(deferred);
        cx.notify(Notice::Delivered);
    }

    pub fn take_related(&mut self, cx: &mut Context, incoming: &Incoming, container: Container) {
        let from = incoming.connection;
        if container.is_for_radios() && !cx.fault("ss-call-pdu-for-ms-screened") {
            self.keep_with_setup(cx, incoming, container.clone());
            return self.defer(cx, Deferred::Deliver { from, container });
        }
        let screening = Screening::of(cx, &container);
        if let Some(error) = screening.error(cx) {
            // Only SS-AL should end the call for which it is missing (11.1.2). Any other may.
            if screening.lacks(service::AL) && !cx.fault("ss-call-outlives-al")
                || cx.habit("clears-after-errors")
            {
                return clear_with_error(cx, incoming, error);
            }
            send_error(cx, incoming, error);
        }
        let mut others = Vec::new();
        for ss in screening.accepted {
            match ss.pdu.ss_type() {
                Some(service::CRT) => self.take_retention(cx, from, &ss),
                Some(service::AS) => self.take_invocation(cx, incoming, &ss),
                _ => {}
            }
            others.extend(Some(ss.pdu).filter(|pdu| pdu.ss_type() != Some(service::CRT)));
        }
        self.keep_with_setup(cx, incoming, Container::related(others));
    }

    fn keep_with_setup(&mut self, cx: &Context, incoming: &Incoming, container: Container) {
        if incoming.kind == MessageKind::Setup
            && !container.pdus.is_empty()
            && let Some(link) = self.link(cx, incoming.connection)
        {
            link.with_setup.push(container);
        }
    }

    /// A SwMI on the path passes on what is meant for the far end, and only notes the retention values.
    pub fn pass_on(&mut self, cx: &mut Context, incoming: &Incoming, onward: ConnectionId) {
        let container = Container::split(cx, incoming.pdu).filter(|container| !container.is_for_radios());
        let mut has_retention = false;
        for ss in container.map(|container| Screening::of(cx, &container).accepted).unwrap_or_default() {
            if ss.pdu.ss_type() == Some(service::CRT) {
                has_retention = true;
                self.take_retention(cx, incoming.connection, &ss);
            }
        }
        if has_retention && cx.fault("crt-not-passed-on") || !has_retention && cx.fault("ss-not-passed-on") {
            return;
        }
        // Any error that comes back is now for the other end.
        self.sent.remove(&onward);
        let host = host(incoming).map(|host| host.name().to_owned());
        let pdu = Pdu::relay(incoming).carried_in(MessageKind::Facility);
        match self.links.get_mut(&onward).and_then(|link| link.held_back.as_mut()) {
            Some(held_back) if has_retention => held_back.push(pdu),
            _ => self.defer(cx, Deferred::Relay { onward, host, pdu }),
        }
    }

    /// From now on, SS-CRT PDUs for this connection wait until the call is established.
    fn hold_back(&mut self, cx: &Context, link: ConnectionId, pdus: Vec<Pdu>) {
        if let Some(link) = self.link(cx, link) {
            link.held_back = Some(pdus);
        }
    }

    fn release_held_back(&mut self, cx: &mut Context, link: ConnectionId) {
        for link in [link].into_iter().chain(joined(cx, link)) {
            let held_back = self.links.get_mut(&link).and_then(|link| link.held_back.take());
            for pdu in held_back.unwrap_or_default() {
                cx.send(link, pdu);
            }
        }
    }

    pub fn run_deferred(&mut self, cx: &mut Context) {
        for deferred in std::mem::take(&mut self.deferred) {
            match deferred {
                Deferred::Relay { onward, host, pdu } => {
                    if !host.is_some_and(|host| cx.attach(onward, &host, pdu.clone())) {
                        cx.send(onward, pdu);
                    }
                }
                Deferred::Deliver { from, container } => self.deliver_in_call(cx, from, &container),
            }
        }
    }

    /// Clause 9.2.3. The radios of a call that is redirected or switched on are elsewhere.
    fn deliver_in_call(&mut self, cx: &Context, from: ConnectionId, container: &Container) {
        let Some(connection) = cx.connections.get(from).filter(|_| !cx.fault("ss-call-pdu-not-delivered"))
        else {
            return;
        };
        let users = match (connection.individual, connection.user) {
            (Some(_), Some(user)) => Vec::from_iter(connection.joined.is_none().then_some(user)),
            _ => group_members(cx),
        };
        for user in users {
            self.radios.deliver(cx, user, &container.pdus);
        }
    }

    /// A PDU of the call is about to be sent.
    pub fn accompany(&mut self, cx: &mut Context, link: ConnectionId, host: &PduLayout) {
        let Some(anf @ (Anf::Isiic | Anf::Isigc)) = host.anf() else { return };
        if let Some(sent) = self.sent.get_mut(&link) {
            sent.is_latest = false;
        }
        let (name, is_group) = (host.name(), anf == Anf::Isigc);
        if name == "ISI-CONNECT ACKNOWLEDGE" {
            self.release_held_back(cx, link);
        }
        let is_continued = self.links.get(&link).is_some_and(|link| link.is_continued);
        if joined(cx, link).is_some() || is_continued && SETUPS.contains(&name) {
            return;
        }
        self.amend_area(cx, link, name);
        self.notify_of_area(cx, link, name);
        let invocation = self.invoke_with(cx, link, name, is_group);
        let is_chatty = (SETUPS.contains(&name) || name == "ISI-CONNECT")
            && cx.habit("adds-proprietary-ss-pdus")
            && cx.pics("isiss.supported");
        let pdus = is_chatty.then(SsPdu::proprietary).into_iter().chain(invocation);
        self.attach(cx, link, name, Container::related(pdus));
    }

    /// The call goes on over a new connection, and its services with it.
    pub fn carry_on(&mut self, cx: &mut Context, from: ConnectionId, to: ConnectionId) {
        // A group call that takes in another keeps what it has.
        let Some(old) = self.links.get(&from).cloned().filter(|_| !self.links.contains_key(&to)) else {
            return;
        };
        let Some(new) = self.link(cx, to) else { return };
        *new = Link { is_continued: true, notification: None, held_back: None, ..old.clone() };
        if cx.staged(to, RESTORATION).is_some() {
            let container = Container::related(old.retention.for_restoration(cx));
            self.attach(cx, to, RESTORATION, container);
        }
        for setup in SETUPS {
            let Some(staged) = cx.staged(to, setup) else { continue };
            // Only after call forwarding must the value be in the set-up message (prETS 300 392-12-24 5.6.3).
            let may_wait = staged.code("ss_cf_invocation_counter") == 0;
            let is_switched = joined(cx, to).is_some();
            let mut retention = old.retention.for_new_setup(cx, is_switched);
            if is_switched && may_wait && cx.habit("relays-crt-once-established") {
                let forward = retention.take().map(|pdu| Container::related([pdu]).to_pdu(cx));
                self.hold_back(cx, to, Vec::from_iter(forward));
                self.hold_back(cx, from, Vec::new());
            }
            let retention = Container::related(retention);
            let kept = old.with_setup.iter();
            let containers = [&retention].into_iter().chain(kept).filter(|one| !one.pdus.is_empty());
            for pdu in containers.map(|container| container.to_pdu(cx)).collect::<Vec<_>>() {
                cx.attach(to, setup, pdu);
            }
        }
    }
}

fn clear_with_error(cx: &mut Context, incoming: &Incoming, error: Pdu) {
    let is_individual = host(incoming).is_some_and(|host| host.anf == Some(Anf::Isiic))
        || cx.connections.get(incoming.connection).is_some_and(|link| link.individual.is_some());
    let disconnect = Pdu::new("isiic/ISI-DISCONNECT").with("disconnect_cause", SUPPLEMENTARY_SERVICE);
    let error = error.answering(incoming.pdu).carried_in(MessageKind::Disconnect);
    cx.send_together(incoming.connection, [error].into_iter().chain(is_individual.then_some(disconnect)));
}
