//! rsipstack's transactions (RFC 3261 17), driven by hand so that they need no task or socket.
//!
//! Its endpoint keeps every finished transaction for 64*T1 and then searches all the others, so
//! each transaction gets an endpoint of its own, which goes when it does.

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

    fn machine(&self, request: Request, role: TransactionRole) -> Option<Box<Machine>> {
        let key = TransactionKey::from_request(&request, role).ok()?;
        let (t1, timeout, token) = (self.t1, self.timeout, &self.never_cancelled);
        let option = EndpointOption {
            t1,
            t2: 8 * t1,
            t1x64: timeout,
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
        Some(Box::new(machine))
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

/// A request of ours that has no final response yet, or an INVITE of theirs that has no ACK yet.
pub(super) struct Transaction {
    machine: Box<Machine>,
    pub hop: Hop,
    pub sequence: u32,
}

impl Transaction {
    /// `None` if the request lacks what identifies a transaction.
    pub fn client(wire: &mut Wire, hop: Hop, sequence: u32, request: Request) -> Option<Self> {
        let mut machine = wire.machine(request, TransactionRole::Client)?;
        at_once(machine.send());
        wire.flush(hop);
        // RFC 3261 17.1.1.2: a connection needs no retransmissions.
        if let Some(timer) = machine.timer_a.take_if(|_| hop.stream.is_some()) {
            machine.endpoint_inner.timers.cancel(timer);
        }
        Some(Self { machine, hop, sequence })
    }

    pub fn server(wire: &Wire, hop: Hop, sequence: u32, invite: Request) -> Option<Self> {
        Some(Self { machine: wire.machine(invite, TransactionRole::Server)?, hop, sequence })
    }

    pub fn request(&self) -> &Request {
        &self.machine.original
    }

    pub fn is(&self, sequence: u32, method: Method) -> bool {
        self.sequence == sequence && self.request().method == method
    }

    /// The status last sent or received.
    pub fn status(&self) -> Option<u16> {
        self.machine.last_response.as_ref().map(|response| response.status_code.code())
    }

    pub fn respond(&mut self, wire: &mut Wire, response: Response) {
        // RFC 3261 13.3.1.4 and 17.2.1: on a connection only a 2xx is repeated.
        let once = self.hop.stream.is_some() && response.status_code.code() >= 300;
        at_once(self.machine.respond(response));
        wire.flush(self.hop);
        if let Some(timer) = self.machine.timer_g.take_if(|_| once) {
            self.machine.endpoint_inner.timers.cancel(timer);
        }
    }

    pub fn repeat_response(&self, wire: &mut Wire) {
        if let Some(response) = &self.machine.last_response {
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
        self.machine.endpoint_inner.timers.next_deadline()
    }

    /// Retransmits what is due, and says whether the far end has had its time.
    pub fn times_out(&mut self, wire: &mut Wire, now: Instant) -> bool {
        for timer in self.machine.endpoint_inner.timers.poll(now) {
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
        let _ = self.machine.tu_sender.send(event);
        at_once(self.machine.receive());
        wire.flush(self.hop);
    }
}
