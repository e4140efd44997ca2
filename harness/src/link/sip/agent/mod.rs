//! The carrier's one task: it hands commands, messages and deadlines to the dialogs.

mod routing;

use std::net::SocketAddr;
use std::pin::pin;
use std::time::{Duration, Instant};

use tokio::sync::mpsc::error::TrySendError;
use tokio::sync::{mpsc, oneshot};

use super::dialog::{self, Context, Dialog};
use super::frame::{self, Parsed};
use super::leg::Leg;
use super::settings::Settings;
use super::sockets::{Hop, Input, Sockets};
use super::table::Table;
use crate::link::{Command, Port, Reach};
use crate::wire::{ConnectionId, Event, Message, MessageKind, Opening};

const NOBODY_TO_CALL: &str = "there is nobody to call: no sip.remote is set, and nobody has called this end";

pub(super) struct Agent {
    cx: Context,
    dialogs: Table,
    /// Whoever last reached this end, and where they take a new connection.
    last_caller: Option<(Hop, SocketAddr)>,
}

impl Agent {
    pub fn new(settings: Settings, sockets: Sockets) -> Self {
        Self { cx: Context::new(settings, sockets), dialogs: Table::new(), last_caller: None }
    }

    /// Runs until the link is dropped, and returns the dialogs that were then open.
    pub async fn run(mut self, mut port: Port, mut inputs: mpsc::Receiver<Input>) -> Table {
        let mut alarm = pin!(tokio::time::sleep(Duration::ZERO));
        let mut alarm_at: Option<Instant> = None;
        loop {
            let is_blocked = !self.hand_over(&port.events);
            // Most deadlines are met, so an alarm that is too early is cheaper than setting it anew.
            if let Some((due, _)) =
                self.dialogs.first_due().filter(|(due, _)| alarm_at.is_none_or(|at| *due < at))
            {
                alarm.as_mut().reset(due.into());
                alarm_at = Some(due);
            }
            tokio::select! {
                command = port.commands.recv() => match command {
                    Some(command) => self.obey(command),
                    None => return self.dialogs,
                },
                Some(input) = inputs.recv(), if !is_blocked => self.take(input),
                _ = port.events.reserve(), if is_blocked => {}
                () = &mut alarm, if alarm_at.is_some() && !is_blocked => {
                    alarm_at = None;
                    // An answer that waits here has come in time.
                    for _ in 0..inputs.len() {
                        inputs.try_recv().into_iter().for_each(|input| self.take(input));
                    }
                    let now = Instant::now();
                    while let Some((_, serial)) = self.dialogs.first_due().filter(|(due, _)| *due <= now) {
                        self.dialogs.update(serial, |dialog| dialog.expire(&mut self.cx, now));
                    }
                }
            }
        }
    }

    /// Whether the user has room for every event. Noise never takes the room that others need.
    fn hand_over(&mut self, user: &mpsc::Sender<Event>) -> bool {
        while let Some(event) = self.cx.events.pop_front() {
            if matches!(event, Event::Noise(_)) && user.capacity() < user.max_capacity() / 2 {
                continue;
            }
            if let Err(TrySendError::Full(event)) = user.try_send(event) {
                self.cx.events.push_front(event);
                return false;
            }
        }
        true
    }

    fn obey(&mut self, command: Command) {
        match command {
            Command::Send(connection, message) => match (self.dialogs.serial_of(connection), connection) {
                (Some(serial), _) => self.dialogs.update(serial, |dialog| dialog.send(&mut self.cx, message)),
                (None, ConnectionId::Outgoing(_)) if message.kind == MessageKind::Setup => {
                    self.call(connection, message);
                }
                (None, _) => {}
            },
            Command::Abandon(connection) => {
                if let Some(serial) = self.dialogs.serial_of(connection) {
                    self.dialogs.update(serial, |dialog| dialog.abandon(&mut self.cx));
                }
                self.cx.events.retain(|event| match event {
                    Event::Received(on, _)
                    | Event::Refused(on, _)
                    | Event::Lost(on, _)
                    | Event::Released(on) => *on != connection,
                    Event::Noise(_) => true,
                });
            }
            Command::Probe(reply) if self.cx.settings.probe => self.probe(reply),
            Command::Probe(reply) => drop(reply.send(Reach::Answered)),
        }
    }

    fn new_leg(&mut self, opening: &Opening) -> Option<(u64, Leg)> {
        let (settings, sockets) = (&self.cx.settings, &mut self.cx.wire.sockets);
        let listener = sockets.listener_of(&opening.calling);
        let (hop, listens_at) = match (sockets.remote(&opening.called), self.last_caller) {
            (Some(far), _) => (sockets.reach(listener, far), far),
            (None, Some((hop, far))) if hop.listener == listener && sockets.is_open(hop) => (hop, far),
            (None, Some((_, far))) => (sockets.reach(listener, far), far),
            (None, None) => return None,
        };
        let named = settings.remote_peers.get(&opening.called).or(settings.remote.as_ref());
        let far = named.map_or_else(|| listens_at.to_string(), ToString::to_string);
        let (serial, tag) = self.dialogs.new_serial();
        let numbers = [opening.calling.as_str(), &opening.called];
        let leg = Leg::calling(settings, tag, numbers, hop, sockets.near(hop), &far);
        Some((serial, Leg { listens_at, ..leg }))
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

    fn probe(&mut self, reply: oneshot::Sender<Reach>) {
        let Some((serial, leg)) = self.new_leg(&Opening::default()) else {
            return drop(reply.send(Reach::Unreachable(NOBODY_TO_CALL.into())));
        };
        let (far, pause) = (leg.hop.far, self.cx.settings.t1.0 / 2);
        let refusal = self.cx.wire.sockets.refusal(leg.hop);
        let (sender, answer) = oneshot::channel();
        self.dialogs.insert(serial, Dialog::probe(&mut self.cx, serial, leg, sender), Vec::new());
        tokio::spawn(async move {
            let reach = tokio::select! {
                biased;
                answer = answer => answer.ok()?,
                () = async { tokio::time::sleep(pause).await; refusal.await } => Reach::Unreachable(format!(
                    "nothing listens at {far} over UDP: check that the IUT is running, \
                     and its address, port and transport"
                )),
            };
            reply.send(reach).ok()
        });
    }

    fn take(&mut self, input: Input) {
        match input {
            Input::Message(Parsed::Request(request)) => self.take_request(request),
            Input::Message(Parsed::Response(response)) => self.take_response(&response),
            Input::Ping(hop) => self.cx.wire.sockets.send(hop, frame::PONG.to_vec()),
            Input::Noise(what) => self.cx.noise(what),
            Input::Accepted(hop, socket) => {
                if let Err(what) = self.cx.wire.sockets.admit(hop, socket) {
                    self.cx.noise(what);
                }
            }
            Input::Ended(hop, ending) => {
                self.cx.wire.sockets.forget(hop);
                for serial in self.dialogs.serials(|dialog| dialog.leg.hop.stream == hop.stream) {
                    self.dialogs.update(serial, |dialog| dialog.connection_ended(&mut self.cx, &ending));
                }
            }
        }
    }
}
