//! One end of a link, with no socket and no clock: it hands commands, messages and the time to the dialogs.

mod arrivals;
mod routing;

use std::net::SocketAddr;
use std::time::Duration;

use tokio::sync::oneshot;

use super::context::Context;
use super::dialog::{self, Dialog};
use super::leg::Leg;
use super::network::{Addresses, Hop, Network};
use super::settings::{Settings, Transport};
use super::table::Table;
use crate::link::Reach;
use crate::wire::{ConnectionId, Event, Message, MessageKind, Opening};

/// RFC 5626 3.5.1.
pub(super) const PING: &[u8] = b"\r\n\r\n";
const NOBODY_TO_CALL: &str = "there is nobody to call: no sip.remote is set, and nobody has called this end";

pub(super) struct Agent {
    /// Its events and outputs wait there.
    pub cx: Context,
    pub dialogs: Table,
    /// Whoever last reached this end, and where they take a new connection.
    last_caller: Option<(Hop, SocketAddr)>,
}

impl Agent {
    pub fn new(settings: Settings, addresses: Addresses, seed: u64) -> Self {
        let network = Network::new(addresses, settings.transport != Transport::Udp);
        Self { cx: Context::new(settings, network), dialogs: Table::new(seed), last_caller: None }
    }

    pub fn send(&mut self, now: Duration, connection: ConnectionId, message: Message) {
        self.cx.now = now;
        match (self.dialogs.serial_of(connection), connection) {
            (Some(serial), _) => self.dialogs.update(serial, |dialog| dialog.send(&mut self.cx, message)),
            (None, ConnectionId::Outgoing(_)) if message.kind == MessageKind::Setup => {
                self.call(connection, message)
            }
            (None, _) => {}
        }
    }

    pub fn abandon(&mut self, now: Duration, connection: ConnectionId) {
        self.cx.now = now;
        if let Some(serial) = self.dialogs.serial_of(connection) {
            self.dialogs.update(serial, |dialog| dialog.abandon(&mut self.cx));
        }
        self.cx.events.retain(|event| match event {
            Event::Received(on, _)
            | Event::Delivered(on, _)
            | Event::Refused(on, _)
            | Event::Doubted(on, ..)
            | Event::Lost(on, _)
            | Event::Released(on) => *on != connection,
            Event::Noise(_) => true,
        });
    }

    /// Returns the way that an OPTIONS request has taken, if one has.
    pub fn probe(&mut self, now: Duration, reply: oneshot::Sender<Reach>) -> Option<Hop> {
        self.cx.now = now;
        let opening = Opening { called: self.cx.settings.probed_number.clone(), ..Opening::default() };
        let reach = if !self.cx.settings.probe {
            Reach::Answered
        } else if let Some((serial, leg)) = self.new_leg(&opening) {
            let hop = leg.hop;
            self.dialogs.insert(serial, Dialog::probe(&mut self.cx, serial, leg, reply), Vec::new());
            return Some(hop);
        } else {
            Reach::Unreachable(NOBODY_TO_CALL.into())
        };
        let _ = reply.send(reach);
        None
    }

    pub fn noise(&mut self, now: Duration, what: &str) {
        self.cx.now = now;
        self.cx.noise(what);
    }

    pub fn deadline(&self) -> Option<Duration> {
        self.dialogs.first_due().map(|(due, _)| due)
    }

    pub fn tick(&mut self, now: Duration) {
        self.cx.now = now;
        while let Some((_, serial)) = self.dialogs.first_due().filter(|(due, _)| *due <= now) {
            self.dialogs.update(serial, |dialog| dialog.expire(&mut self.cx));
        }
    }

    fn new_leg(&mut self, opening: &Opening) -> Option<(u64, Leg)> {
        let (settings, network) = (&self.cx.settings, &mut self.cx.network);
        let listener = network.listener_of(&opening.calling);
        let (hop, listens_at) = match (network.remote(&opening.called), self.last_caller) {
            (Some(far), _) => (network.reach(listener, far), far),
            (None, Some((hop, far))) if hop.listener == listener && network.is_open(hop) => (hop, far),
            (None, Some((_, far))) => (network.reach(listener, far), far),
            (None, None) => return None,
        };
        let named = settings.remote_peers.get(&opening.called).or(settings.remote.as_ref());
        let far = named.map_or_else(|| listens_at.to_string(), ToString::to_string);
        let (serial, tag) = self.dialogs.new_serial();
        let numbers = [opening.calling.as_str(), &opening.called];
        let mut leg = Leg::calling(settings, tag, numbers, hop, network.shown(hop), &far);
        leg.listens_at = listens_at;
        Some((serial, leg))
    }

    fn call(&mut self, connection: ConnectionId, mut message: Message) {
        let opening = message.opening.take().unwrap_or_default();
        let Some((serial, leg)) = self.new_leg(&opening) else {
            let lost = Event::Lost(connection, NOBODY_TO_CALL.into());
            return self.cx.events.extend([lost, Event::Released(connection)]);
        };
        if !self.cx.settings.shows_clearing(opening.service) {
            let names = dialog::page_names(&leg.call_id, &message.apdus);
            self.dialogs.insert(serial, Dialog::page(&mut self.cx, connection, leg, message), names);
        } else {
            let dialog = Dialog::call(&mut self.cx, connection, leg, opening.service, message.apdus);
            self.dialogs.insert(serial, dialog, Vec::new());
        }
    }
}
