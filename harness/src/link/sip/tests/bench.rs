//! Ends on UDP with no sockets, and a clock that jumps to whatever is due next.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::net::{IpAddr, Ipv4Addr};
use std::rc::Rc;

use super::super::agent::Agent;
use super::super::credentials::Credentials;
use super::super::network::{Addresses, Hop, Output};
use super::*;

const NEAR: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::new(192, 0, 2, 1)), 5060);
const FAR: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::new(192, 0, 2, 2)), 5062);

type Datagram = (SocketAddr, Vec<u8>);

fn hop_to(far: SocketAddr) -> Hop {
    Hop { listener: 0, far, stream: None }
}

struct Bench {
    now: Duration,
    /// At `NEAR`, and at `FAR` unless the test plays that end.
    agents: Vec<Agent>,
    /// Between two ends, what arrives when a datagram is sent.
    network: Box<dyn FnMut(Datagram) -> Option<Datagram>>,
    /// For the test's own far end.
    sent: VecDeque<Datagram>,
}

impl Bench {
    fn new(
        yaml: &str,
        ends: usize,
        network: impl FnMut(Datagram) -> Option<Datagram> + 'static,
    ) -> Rc<RefCell<Self>> {
        let addresses = [Addresses::between(NEAR, FAR), Addresses::between(FAR, NEAR)].into_iter().take(ends);
        let agents =
            addresses.zip(1..).map(|(addresses, end)| Agent::new(settings(yaml), addresses, end << 32));
        let (now, sent) = Default::default();
        Rc::new(RefCell::new(Self { now, agents: agents.collect(), network: Box::new(network), sent }))
    }

    fn until<T>(&mut self, mut found: impl FnMut(&mut Self) -> Option<T>) -> T {
        let limit = self.now + PATIENCE;
        loop {
            if let Some(found) = found(self) {
                return found;
            }
            match self.agents.iter_mut().find_map(|agent| agent.cx.network.outputs.pop_front()) {
                Some(Output::Send(hop, octets)) if self.agents.len() == 1 => {
                    self.sent.push_back((hop.far, octets))
                }
                Some(Output::Send(hop, octets)) => {
                    if let Some((to, octets)) = (self.network)((hop.far, octets)) {
                        let (end, from) = if to == NEAR { (0, FAR) } else { (1, NEAR) };
                        self.agents[end].receive(self.now, hop_to(from), &octets);
                    }
                }
                Some(_) => panic!("UDP has no connections"),
                None => {
                    let due = self.agents.iter().filter_map(Agent::deadline).min();
                    self.now = due.filter(|due| *due <= limit).expect("nothing came").max(self.now);
                    self.agents.iter_mut().for_each(|agent| agent.tick(self.now));
                }
            }
        }
    }
}

pub struct Virtual(Rc<RefCell<Bench>>, usize);

impl Virtual {
    pub fn pair(yaml: &str, network: impl FnMut(Datagram) -> Option<Datagram> + 'static) -> (Self, Self) {
        let bench = Bench::new(yaml, 2, network);
        (Self(bench.clone(), 0), Self(bench, 1))
    }

    pub fn has_no_event(&self) -> bool {
        self.0.borrow().agents[self.1].cx.events.iter().all(|event| matches!(event, Event::Delivered(..)))
    }

    pub fn logs_in(&self, user: &str, password: &str) {
        self.0.borrow_mut().agents[self.1].cx.credentials = Some(Credentials::new(user, password.into()));
    }

    pub fn remembers_no_dialog(&self) -> bool {
        self.0.borrow().agents[self.1].dialogs.is_empty()
    }
}

impl End for Virtual {
    fn command(&self, command: Command) {
        let Bench { now, agents, .. } = &mut *self.0.borrow_mut();
        match command {
            Command::Send(connection, message) => agents[self.1].send(*now, connection, message),
            Command::Abandon(connection) => agents[self.1].abandon(*now, connection),
            Command::Probe(reply) => drop(agents[self.1].probe(*now, reply)),
        }
    }

    fn any_event(&mut self) -> Event {
        self.0.borrow_mut().until(|bench| bench.agents[self.1].cx.events.pop_front())
    }

    fn wait_for(&self, mut answer: oneshot::Receiver<Reach>) -> Reach {
        self.0.borrow_mut().until(|_| answer.try_recv().ok())
    }
}

/// A far end that the test plays, datagram by datagram.
pub struct Far {
    /// Where it expects them.
    pub address: SocketAddr,
    bench: Rc<RefCell<Bench>>,
    seen: Vec<Raw>,
}

impl Far {
    pub fn with_link(yaml: &str) -> (Self, Virtual) {
        let bench = Bench::new(yaml, 1, Some);
        (Self { address: FAR, bench: bench.clone(), seen: Vec::new() }, Virtual(bench, 0))
    }

    /// A call from the link that has been answered.
    pub fn in_call(yaml: &str, extra: &str) -> (Self, Virtual, Raw) {
        let (mut far, mut user) = Self::with_link(yaml);
        user.call();
        let invite = far.gets("INVITE");
        far.send(invite.response("200 OK", extra, b""));
        far.gets("ACK");
        user.gets(MessageKind::Connect, &[]);
        (far, user, invite)
    }

    pub fn send(&self, octets: impl AsRef<[u8]>) {
        let Bench { now, agents, .. } = &mut *self.bench.borrow_mut();
        agents[0].receive(*now, hop_to(FAR), octets.as_ref());
    }

    pub fn datagram(&self) -> Vec<u8> {
        let (to, octets) = self.bench.borrow_mut().until(|bench| bench.sent.pop_front());
        assert_eq!(to, self.address);
        octets
    }

    pub fn any(&self) -> Raw {
        Raw::new(&self.datagram())
    }

    pub fn now(&self) -> Duration {
        self.bench.borrow().now
    }

    /// The next message that is no repeat, which shall start so. An empty 183 may come at any time.
    pub fn gets(&mut self, start: &str) -> Raw {
        loop {
            let raw = self.any();
            let line = raw.head.strip_prefix("SIP/2.0 ").unwrap_or(&raw.head);
            if self.seen.contains(&raw) || (line.starts_with("183") && raw.body.is_empty() && start != "183")
            {
                continue;
            }
            assert!(line.starts_with(start), "expected {start}, got\n{}", raw.head);
            self.seen.push(raw.clone());
            return raw;
        }
    }

    /// Waits for a repeat, with nothing new before it.
    pub fn gets_again(&self, earlier: &Raw) {
        loop {
            let raw = self.any();
            assert!(self.seen.contains(&raw), "expected a repeat, got\n{}", raw.head);
            if raw == *earlier {
                return;
            }
        }
    }

    /// Shows that the link has taken all that was sent, and has sent nothing new.
    pub fn is_idle(&mut self) {
        self.send(Party::calling(&format!("idle{}", self.seen.len())).request("OPTIONS", 1, "", b""));
        assert_eq!(self.gets("200").get("CSeq"), "1 OPTIONS");
    }
}
