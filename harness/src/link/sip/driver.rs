//! The carrier's one task: it joins the [`Agent`] to its user, its sockets and the clock.

use std::future::poll_fn;
use std::net::SocketAddr;
use std::pin::pin;
use std::task::Poll;
use std::time::Duration;

use foldhash::HashMap;
use tokio::io::Interest;
use tokio::net::UdpSocket;
use tokio::sync::mpsc::error::TrySendError;
use tokio::sync::{mpsc, oneshot};
use tokio::task::JoinSet;
use tokio::time::Instant;

use super::agent::{Agent, PING};
use super::credentials::Account;
use super::listeners::Listeners;
use super::network::{Hop, Output};
use super::settings::{Settings, Transport};
use super::stream::{self, Input, Stream, canonical, record};
use super::tls::Security;
use crate::link::{Command, Path, Port, Reach, Tap};
use crate::source::Problem;
use crate::wire::Event;

const WAITING_INPUTS: usize = 256;
const MOST_CONNECTIONS: usize = 256;
/// Messages that wait for a connection whose far end does not read.
const WAITING_WRITES: usize = 16 * 1024;
/// So many are taken before anything else gets a turn.
const COMMANDS_AT_ONCE: usize = 64;
const DATAGRAMS_AT_ONCE: usize = 16;

pub(super) struct Driver {
    agent: Agent,
    start: Instant,
    /// By listener, over UDP.
    datagrams: Vec<UdpSocket>,
    buffer: Vec<u8>,
    streams: HashMap<Option<u64>, mpsc::Sender<Vec<u8>>>,
    inputs: (mpsc::Sender<Input>, mpsc::Receiver<Input>),
    security: Option<Security>,
    tap: Option<Tap>,
    /// Dropping this stops them, which frees the ports.
    _acceptors: JoinSet<()>,
    /// Named in SDP and never read, so that speech from the IUT meets no closed port.
    _media: Vec<std::net::UdpSocket>,
}

impl Driver {
    pub async fn new(settings: &Settings, listeners: Listeners, tap: Option<Tap>) -> Result<Self, Problem> {
        let security = (settings.transport == Transport::Tls).then(|| Security::new(settings)).transpose()?;
        let seed = std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), ());
        let mut agent = Agent::new(settings.clone(), listeners.addresses(settings).await?, seed);
        agent.cx.credentials = settings.digest.as_ref().map(Account::credentials).transpose()?;
        let inputs = mpsc::channel(WAITING_INPUTS);
        let (mut datagrams, mut _acceptors, mut _media) = (Vec::new(), JoinSet::new(), Vec::new());
        for (index, listener) in listeners.0.into_iter().enumerate() {
            _media.push(listener.media);
            datagrams.extend(listener.udp);
            if let Some(socket) = listener.tcp {
                _acceptors.spawn(stream::accept(socket, index, inputs.0.clone()));
            }
        }
        let (start, buffer, streams) = (Instant::now(), vec![0; usize::from(u16::MAX)], HashMap::default());
        Ok(Self { agent, start, datagrams, buffer, streams, inputs, security, tap, _acceptors, _media })
    }

    /// Runs until the link is dropped.
    pub async fn run(mut self, mut port: Port) {
        let mut alarm = pin!(tokio::time::sleep(Duration::ZERO));
        let (mut alarm_at, mut commands, mut has_read) = (None, Vec::new(), false);
        loop {
            self.transmit();
            let is_blocked = !self.hand_over(&port.events);
            if std::mem::take(&mut has_read) {
                // The user answers these before more are read, so that the far end is never left idle.
                tokio::task::yield_now().await;
            }
            // Most deadlines are met, so an alarm that is too early is cheaper than setting it anew.
            if let Some(due) = self.agent.deadline().filter(|due| alarm_at.is_none_or(|at| *due < at)) {
                alarm.as_mut().reset(self.start + due);
                alarm_at = Some(due);
            }
            let readable = poll_fn(|cx| {
                let is_ready = self.datagrams.iter().any(|socket| socket.poll_recv_ready(cx).is_ready());
                if is_ready { Poll::Ready(()) } else { Poll::Pending }
            });
            tokio::select! {
                            count = port.commands.recv_many(&mut commands, COMMANDS_AT_ONCE) => match count {
                                0 => return,
                                _ => commands.drain(..).for_each(|command| self.obey(command)),
                            },
                            () = readable, if !is_blocked => {
             self.read_datagrams(DATAGRAMS_AT_ONCE);
             has_read = true;
            }
                            Some(input) = self.inputs.1.recv(), if !is_blocked => self.take(input),
                            _ = port.events.reserve(), if is_blocked => {}
                            () = &mut alarm, if alarm_at.is_some() && !is_blocked => {
                                alarm_at = None;
                                // An answer that waits here has come in time.
                                self.read_datagrams(WAITING_INPUTS);
                                for _ in 0..self.inputs.1.len() {
                                    self.inputs.1.try_recv().into_iter().for_each(|input| self.take(input));
                                }
                                self.agent.tick(self.start.elapsed());
                            }
                        }
        }
    }

    /// Whether the user has room for every event. Noise never takes the room that others need.
    fn hand_over(&mut self, user: &mpsc::Sender<Event>) -> bool {
        while let Some(event) = self.agent.cx.events.pop_front() {
            if matches!(event, Event::Noise(_)) && user.capacity() < user.max_capacity() / 2 {
                continue;
            }
            if let Err(TrySendError::Full(event)) = user.try_send(event) {
                self.agent.cx.events.push_front(event);
                return false;
            }
        }
        true
    }

    fn obey(&mut self, command: Command) {
        let now = self.start.elapsed();
        match command {
            Command::Send(connection, message) => self.agent.send(now, connection, message),
            Command::Abandon(connection) => self.agent.abandon(now, connection),
            Command::Probe(reply) => self.probe(now, reply),
        }
    }

    fn probe(&mut self, now: Duration, reply: oneshot::Sender<Reach>) {
        let (sender, answer) = oneshot::channel();
        let hop = self.agent.probe(now, sender).filter(|hop| hop.stream.is_none());
        let path = hop.map(|hop| (self.agent.cx.network.near(hop), hop.far));
        let (pause, tap) = (self.agent.cx.settings.t1.0 / 2, self.tap.clone());
        let refusal = async move {
            tokio::time::sleep(pause).await;
            knock(path?, &tap).await
        };
        tokio::spawn(async move {
            let reach = tokio::select! {
                biased;
                answer = answer => answer.ok()?,
                Some(refusal) = refusal => refusal,
            };
            reply.send(reach).ok()
        });
    }

    fn read_datagrams(&mut self, most: usize) {
        for (listener, socket) in self.datagrams.iter().enumerate() {
            for _ in 0..most {
                let Ok((length, far)) = socket.try_recv_from(&mut self.buffer) else { break };
                let (hop, octets) = (Hop { listener, far, stream: None }, &self.buffer[..length]);
                record(
                    &self.tap,
                    Path::Udp { from: canonical(far), to: self.agent.cx.network.near(hop) },
                    octets,
                );
                self.agent.receive(self.start.elapsed(), hop, octets);
            }
        }
    }

    fn take(&mut self, input: Input) {
        let now = self.start.elapsed();
        match input {
            Input::Octets(hop, octets) => self.agent.receive(now, hop, &octets),
            Input::Ended(hop, ending) => self.agent.connection_ended(now, hop, ending),
            Input::Noise(what) => self.agent.noise(now, &what),
            Input::Accepted(_, far, _) if self.streams.len() >= MOST_CONNECTIONS => {
                self.agent
                    .noise(now, &format!("{far} opened a connection when {MOST_CONNECTIONS} were open"));
            }
            Input::Accepted(listener, far, socket) => {
                let hop = self.agent.cx.network.open(listener, far);
                tokio::spawn(self.new_stream(hop).answer(socket));
            }
        }
    }

    fn transmit(&mut self) {
        while let Some(output) = self.agent.cx.network.outputs.pop_front() {
            match output {
                Output::Send(hop @ Hop { stream: None, .. }, octets) => {
                    let from = self.agent.cx.network.near(hop);
                    record(&self.tap, Path::Udp { from, to: canonical(hop.far) }, &octets);
                    let _ = self.datagrams[hop.listener].try_send_to(&octets, hop.far);
                }
                Output::Send(hop, octets) => {
                    if self.streams.get(&hop.stream).is_some_and(|stream| stream.try_send(octets).is_err()) {
                        self.streams.remove(&hop.stream);
                    }
                }
                Output::Dial(hop) => {
                    let from = self.agent.cx.network.near(hop).ip();
                    tokio::spawn(self.new_stream(hop).dial(from));
                }
                Output::Close(hop) => drop(self.streams.remove(&hop.stream)),
            }
        }
    }

    fn new_stream(&mut self, hop: Hop) -> Stream {
        let (sender, outgoing) = mpsc::channel(WAITING_WRITES);
        self.streams.insert(hop.stream, sender);
        let (inputs, security, tap) = (self.inputs.0.clone(), self.security.clone(), self.tap.clone());
        Stream { hop, outgoing, inputs, security, tap, patience: self.agent.cx.settings.timeout.0 }
    }
}

/// Whether the far host says that nothing listens on a UDP port. Only a connected socket hears of
/// that, so one sends a keep-alive. Never ends if the host says nothing.
async fn knock((near, far): (SocketAddr, SocketAddr), tap: &Option<Tap>) -> Option<Reach> {
    let socket = UdpSocket::bind((near.ip(), 0)).await.ok()?;
    socket.connect(far).await.ok()?;
    record(tap, Path::Udp { from: socket.local_addr().ok()?, to: far }, PING);
    socket.send(PING).await.ok()?;
    socket.ready(Interest::ERROR).await.ok()?;
    socket.take_error().ok()??;
    Some(Reach::Unreachable(format!(
        "nothing listens at {far} over UDP: check that the IUT is running, and its address, port and transport"
    )))
}
