//! rsipstack's transactions (RFC 3261 17), driven by hand so that they need no task or socket.
//!
//! Its endpoint keeps every finished transaction for 64*T1 and then searches all the others, so
//! each transaction gets an endpoint of its own, which goes when it does. That is costly, and most
//! messages are answered at once, so a transaction's machine starts only when there is work for it:
//! a retransmission, a time-out, or a response that changes its state.

use std::net::SocketAddr;
use std::pin::pin;
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};

use rsipstack::sip::{Method, Request, Response, SipMessage};
use rsipstack::transaction::endpoint::{EndpointInner, EndpointOption};
use rsipstack::transaction::key::{TransactionKey, TransactionRole};
use rsipstack::transaction::transaction::TransactionEvent;
use rsipstack::transaction::{Transaction as Machine, TransactionTimer};
use rsipstack::transport::udp::{UdpConnection, UdpInner};
use rsipstack::transport::{SipConnection, TransportLayer};
use tokio_util::sync::CancellationToken;

use super::header::Fields;
use super::leg::USER_AGENT;
use super::settings::Settings;
use super::sockets::{Hop, Sockets};
use super::values::Address;

/// Stands where rsipstack expects a socket, and keeps what it sends.
#[derive(Default)]
struct Outbox(Mutex<Vec<Vec<u8>>>);

#[async_trait::async_trait]
impl rsipstack::platform::net::UdpSocket for Outbox {
    async fn recv_from(&self, _: &mut [u8]) -> rsipstack::Result<(usize, SocketAddr)> {
        std::future::pending().await
    }

    async fn send_to(&self, octets: &[u8], _: SocketAddr) -> rsipstack::Result<usize> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(octets.to_vec());
        Ok(octets.len())
    }

    fn local_addr(&self) -> rsipstack::Result<SocketAddr> {
        Ok(Address::FREE_LOOPBACK)
    }
}

/// The sockets, with what transactions need in order to use them.
pub(super) struct Wire {
    pub sockets: Sockets,
    outbox: Arc<Outbox>,
    connection: Option<SipConnection>,
    never_cancelled: CancellationToken,
    t1: Duration,
    timeout: Duration,
}

impl Wire {
    pub fn new(settings: &Settings, sockets: Sockets) -> Self {
        let outbox = Arc::new(Outbox::default());
        let inner = UdpInner { conn: outbox.clone(), addr: Address::FREE_LOOPBACK.into() };
        let connection = at_once(UdpConnection::attach(inner, None, None)).map(SipConnection::Udp);
        let (t1, timeout) = (settings.t1.0, settings.timeout.0);
        Self { sockets, outbox, connection, never_cancelled: CancellationToken::new(), t1, timeout }
    }

    /// The machine as it would stand had it sent the transaction's message itself.
    fn machine(&self, opening: &Opening, hop: Hop) -> Box<Machine> {
        let Opening { key, role, request, response, sent, .. } = opening;
        let (key, request, sent) = (key.clone(), request.clone(), sent.unwrap_or_else(Instant::now));
        let (t1, timeout, token) = (self.t1, self.timeout, &self.never_cancelled);
        let option = EndpointOption {
            t1,
            t2: 8 * t1,
            t1x64: timeout.saturating_sub(sent.elapsed()),
            timerc: timeout,
            auto_ack_2xx: false,
            ..Default::default()
        };
        let layer = TransportLayer::new(token.clone());
        let endpoint = EndpointInner::new(
            USER_AGENT.into(),
            layer,
            token.clone(),
            None,
            Vec::new(),
            Some(option),
            None,
            None,
            None,
        );
        let mut machine = match role {
            TransactionRole::Client => Machine::new_client(key, request, endpoint, self.connection.clone()),
            TransactionRole::Server => Machine::new_server(key, request, endpoint, self.connection.clone()),
        };
        machine.destination = Some(Address::FREE_LOOPBACK.into());
        match (role, response) {
            (TransactionRole::Client, _) => drop(at_once(machine.send())),
            (TransactionRole::Server, Some(response)) => drop(at_once(machine.respond(response.clone()))),
            (TransactionRole::Server, None) => {}
        }
        // That message has gone already, and its first repeat counts from then.
        self.outbox.0.lock().unwrap_or_else(PoisonError::into_inner).clear();
        // RFC 3261 17.1.1.2, 13.3.1.4 and 17.2.1: on a connection only a 2xx is repeated.
        let repeats =
            hop.stream.is_none() || response.as_ref().is_some_and(|one| one.status_code.code() < 300);
        let timers = &machine.endpoint_inner.timers;
        for running in [&mut machine.timer_a, &mut machine.timer_g] {
            let timer = running.take().and_then(|id| timers.cancel(id)).filter(|_| repeats);
            *running = timer.map(|timer| timers.timeout_at(sent + t1, timer));
        }
        Box::new(machine)
    }

    fn flush(&mut self, hop: Hop) {
        for octets in self.outbox.0.lock().unwrap_or_else(PoisonError::into_inner).drain(..) {
            self.sockets.send(hop, octets);
        }
    }
}

/// Runs work as far as it goes without waiting; with the outbox for a socket, that is to its end.
fn at_once<T>(work: impl Future<Output = T>) -> Option<T> {
    match pin!(tokio::task::unconstrained(work)).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    }
}

/// A transaction as it stands until its machine starts.
struct Opening {
    key: TransactionKey,
    role: TransactionRole,
    request: Request,
    /// The latest of ours.
    response: Option<Response>,
    /// When our request or final response went.
    sent: Option<Instant>,
    /// How long after that the first timer is due.
    patience: Duration,
}

/// A request of ours that has no final response yet, or an INVITE of theirs that has no ACK yet.
pub(super) struct Transaction {
    opening: Box<Opening>,
    machine: Option<Box<Machine>>,
    pub hop: Hop,
    pub sequence: u32,
}

impl Transaction {
    /// `None` if the request lacks what identifies a transaction.
    pub fn client(wire: &mut Wire, hop: Hop, sequence: u32, request: Request) -> Option<Self> {
        let mut client = Self::new(wire, hop, sequence, request, TransactionRole::Client)?;
        wire.sockets.send(hop, client.request().to_bytes());
        client.opening.sent = Some(Instant::now());
        Some(client)
    }

    pub fn server(wire: &Wire, hop: Hop, sequence: u32, invite: Request) -> Option<Self> {
        Self::new(wire, hop, sequence, invite, TransactionRole::Server)
    }

    fn new(wire: &Wire, hop: Hop, sequence: u32, request: Request, role: TransactionRole) -> Option<Self> {
        let key = TransactionKey::from_request(&request, role).ok()?;
        let patience = wire.t1.min(wire.timeout);
        let opening = Box::new(Opening { key, role, request, response: None, sent: None, patience });
        Some(Self { opening, machine: None, hop, sequence })
    }

    fn machine(&mut self, wire: &Wire) -> &mut Machine {
        self.machine.get_or_insert_with(|| wire.machine(&self.opening, self.hop))
    }

    pub fn request(&self) -> &Request {
        &self.opening.request
    }

    pub fn is(&self, sequence: u32, method: Method) -> bool {
        self.sequence == sequence && self.request().method == method
    }

    fn last_response(&self) -> Option<&Response> {
        self.machine.as_ref().map_or(&self.opening.response, |machine| &machine.last_response).as_ref()
    }

    /// The status last sent or received.
    pub fn status(&self) -> Option<u16> {
        self.last_response().map(|response| response.status_code.code())
    }

    pub fn respond(&mut self, wire: &mut Wire, response: Response) {
        if self.opening.sent.is_some() {
            // The machine knows what may follow a final response.
            at_once(self.machine(wire).respond(response));
            return wire.flush(self.hop);
        }
        wire.sockets.send(self.hop, response.to_bytes());
        self.opening.sent = (response.status_code.code() >= 200).then(Instant::now);
        self.opening.response = Some(response);
    }

    pub fn repeat_response(&self, wire: &mut Wire) {
        if let Some(response) = self.last_response() {
            wire.sockets.send(self.hop, response.to_bytes());
        }
    }

    /// A provisional response slows or stops the retransmissions; an INVITE's failure gets its ACK.
    pub fn hear(&mut self, wire: &mut Wire, response: &Response) {
        let event =
            TransactionEvent::Received(SipMessage::Response(response.clone()), wire.connection.clone());
        self.feed(wire, event);
    }

    pub fn deadline(&self) -> Option<Instant> {
        match &self.machine {
            Some(machine) => machine.endpoint_inner.timers.next_deadline(),
            None => self.opening.sent.map(|sent| sent + self.opening.patience),
        }
    }

    /// Retransmits what is due, and says whether the far end has had its time.
    pub fn times_out(&mut self, wire: &mut Wire, now: Instant) -> bool {
        if self.deadline().is_none_or(|due| now < due) {
            return false;
        }
        for timer in self.machine(wire).endpoint_inner.timers.poll(now) {
            match timer {
                TransactionTimer::TimerA(..) | TransactionTimer::TimerG(..) => {
                    self.feed(wire, TransactionEvent::Timer(timer));
                }
                // How long a call may ring is for the ISI's timers to say.
                TransactionTimer::TimerC(_) if self.request().headers.tag("To").is_none() => {}
                _ => return true,
            }
        }
        false
    }

    fn feed(&mut self, wire: &mut Wire, event: TransactionEvent) {
        let machine = self.machine(wire);
        let _ = machine.tu_sender.send(event);
        at_once(machine.receive());
        wire.flush(self.hop);
    }
}
