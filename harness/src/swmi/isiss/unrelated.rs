//! Call unrelated SS PDUs: their routeing (clause 9), and the connections that carry them.

use std::time::Duration;

use super::container::{Address, Container, MOST_SS_PDUS, routeing};
use super::radios::attachments;
use super::screening::Screening;
use super::ss_pdu::{SsPdu, service};
use super::{Isiss, send_error};
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Incoming, not_now};
use crate::swmi::register::{Itsi, Location};
use crate::swmi::timers::Timer;
use crate::wire::{ConnectionId, MessageKind, Service};

/// The timer that clears a connection on which nothing more has come.
const IDLE: &str = "idle";

fn timer_key(connection: ConnectionId) -> u64 {
    match connection {
        ConnectionId::Outgoing(number) => number << 1,
        ConnectionId::Incoming(number) => number << 1 | 1,
    }
}

/// Restarts the timer of a connection, unless another ANF looks after it.
pub(super) fn keep_open(cx: &mut Context, connection: ConnectionId) {
    if cx.claim(connection) {
        let seconds = if cx.habit("long-timers") { 60 } else { 20 };
        cx.start_timer(timer_key(connection), IDLE, Duration::from_secs(seconds));
    }
}

pub(super) fn stop_timing(cx: &mut Context, connection: ConnectionId) {
    cx.stop_timer(timer_key(connection), IDLE);
}

pub(super) fn clear_idle(cx: &mut Context, timer: Timer) {
    let end = if timer.key & 1 == 0 { ConnectionId::Outgoing } else { ConnectionId::Incoming };
    cx.clear(end(timer.key >> 1));
}

/// Prepares a connection to the SwMI with that PISN number, which may be this one.
pub(super) fn open(cx: &mut Context, number: &str) -> ConnectionId {
    if number == cx.number {
        cx.open_loop(Service::CallIndependent).0
    } else {
        cx.open(number, Service::CallIndependent)
    }
}

impl Isiss {
    pub fn take_unrelated(&mut self, cx: &mut Context, incoming: &Incoming, container: Container) {
        let addressee = container.destination.map(|address| match address.extension {
            None if cx.fault("ss-lone-ssi-not-completed") => Itsi { mni: 0, ssi: address.ssi },
            Some(_) if cx.fault("ss-extension-ignored") => Itsi { mni: cx.mni, ssi: address.ssi },
            _ => address.itsi(cx),
        });
        // For a radio that is absent, each service has its own rejection (11.1.0). None of those is known.
        if let Some(user) =
            addressee.filter(|_| container.is_for_radios() && !cx.fault("ss-pdu-for-ms-screened"))
        {
            self.radios.deliver(cx, user, &container.pdus);
            return;
        }
        let screening = Screening::of(cx, &container);
        if let Some(error) = screening.error(cx) {
            send_error(cx, incoming, error);
        }
        let requester = container.source.map(|address| address.itsi(cx));
        let requests = screening.accepted.iter().filter(|ss| ss.pdu.ss_type() == Some(service::AS));
        let answers: Vec<_> = requests.flat_map(|ss| self.definitions.serve(cx, requester, ss)).collect();
        let most = if cx.habit("one-ss-pdu-at-a-time") { 1 } else { MOST_SS_PDUS };
        for pdus in answers.chunks(most) {
            let reply = container.reply(cx, pdus.to_vec()).to_pdu(cx).answering(incoming.pdu);
            cx.send(incoming.connection, reply.carried_in(MessageKind::Connect));
        }
    }

    /// Sends on an SS PDU that a radio has addressed to a SwMI (9.1).
    pub fn send_from_radio(&mut self, cx: &mut Context, user: Itsi, network: u32, pdu: SsPdu) -> Acted {
        let source = Some(Address::of(cx, user, network));
        let routeing = cx.slip("ss-radio-passed-off-as-swmi", routeing::FROM_SERVING_SWMI, routeing::FROM_MS);
        let container = Container { source, ..Container::unrelated(routeing, [pdu]) };
        self.send_to(cx, network, None, container, Some(user))
    }

    /// Sends an SS PDU of this SwMI's to a subscriber (9.2.1) or a group (9.2.2).
    pub fn send_to_radios(&mut self, cx: &mut Context, to: Itsi, pdu: SsPdu) -> Acted {
        let is_here = self.radios.deliver(cx, to, std::slice::from_ref(&pdu));
        let places = match (attachments(cx, to), cx.register.locate(to)) {
            (Some(_), _) if to.mni != cx.mni => return Err(not_now("only a group's home SwMI may do that")),
            (Some(networks), _) => {
                let most = cx.slip("ss-group-sent-to-one-swmi", 1, usize::MAX);
                networks.into_iter().take(most).map(|network| (network, None)).collect()
            }
            (None, _) if is_here => Vec::new(),
            (None, Location::Migrated { .. }) if cx.fault("ss-migrated-user-not-followed") => Vec::new(),
            (None, Location::Migrated { network, number }) => vec![(network, number)],
            (None, _) if cx.fault("ss-foreign-user-not-sought") => Vec::new(),
            (None, _) if to.mni != cx.mni => vec![(to.mni, None)],
            (None, _) => return Err(not_now(format!("{to} is registered nowhere"))),
        };
        for (network, number) in places {
            let destination = Some(Address::of(cx, to, network));
            let routeing = cx.slip("ss-sent-to-swmi-of-ms", routeing::TO_SERVING_SWMI, routeing::TO_MS);
            let container = Container { destination, ..Container::unrelated(routeing, [pdu.clone()]) };
            self.send_to(cx, network, number, container, None)?;
        }
        Ok(())
    }

    /// The PISN number that ANF-ISIMM gave comes before the routeing table's.
    fn send_to(
        &mut self,
        cx: &mut Context,
        network: u32,
        number: Option<String>,
        container: Container,
        radio: Option<Itsi>,
    ) -> Acted {
        let number = number.filter(|number| !number.is_empty());
        let number = number.or_else(|| cx.number_of(network).map(str::to_owned));
        let connection = open(cx, &number.ok_or_else(|| not_now("there is no route"))?);
        self.send(cx, connection, container, radio);
        Ok(())
    }
}
