//! The transport layer: sends without waiting, and gathers what arrives in one bounded queue.

use std::collections::BTreeMap;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use foldhash::HashMap;
use tokio::net::{TcpListener, TcpStream, UdpSocket};
use tokio::sync::mpsc;
use tokio::task::JoinSet;

use super::frame::{self, Parsed};
use super::listeners::{Listeners, Socket, facing};
use super::settings::{Settings, Transport};
use super::stream::{Ending, Stream};
use super::tls::Security;
use crate::link::{Packet, Path, Tap};
use crate::source::Problem;

const WAITING_INPUTS: usize = 256;
const MOST_CONNECTIONS: usize = 256;
/// Messages that wait for a connection whose far end does not read.
const WAITING_WRITES: usize = 16 * 1024;
/// After an error that may last, such as running out of file descriptors.
const BREATHER: Duration = Duration::from_millis(10);

/// The way to a far end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Hop {
    pub listener: usize,
    pub far: SocketAddr,
    /// The connection; `None` over UDP.
    pub stream: Option<u64>,
}

pub(super) enum Input {
    Message(Parsed),
    Ping(Hop),
    Noise(String),
    Accepted(Hop, TcpStream),
    Ended(Hop, Ending),
}

impl Input {
    pub fn parse(octets: &[u8], hop: Hop) -> Self {
        frame::parse(octets, hop)
            .map_or_else(|what| Self::Noise(format!("{} sent {what}", hop.far)), Self::Message)
    }
}

struct Local {
    number: Option<String>,
    address: SocketAddr,
    udp: Option<Arc<UdpSocket>>,
    /// Named in SDP and never read, so that speech from the IUT meets no closed port.
    media: (std::net::UdpSocket, u16),
}

pub(super) struct Sockets {
    locals: Vec<Local>,
    remote: Option<SocketAddr>,
    remote_peers: BTreeMap<String, SocketAddr>,
    streams: HashMap<u64, mpsc::Sender<Vec<u8>>>,
    dialled: HashMap<(usize, SocketAddr), u64>,
    last_stream: u64,
    facing: Facing,
    inputs: mpsc::Sender<Input>,
    security: Option<Security>,
    tap: Option<Tap>,
    patience: Duration,
    /// Dropping this stops the readers, which frees the ports.
    _readers: JoinSet<()>,
}

impl Sockets {
    pub async fn start(
        settings: &Settings,
        listeners: Listeners,
        tap: Option<Tap>,
    ) -> Result<(Self, mpsc::Receiver<Input>), Problem> {
        let security = (settings.transport == Transport::Tls).then(|| Security::new(settings)).transpose()?;
        let (mut remote, mut remote_peers) = (None, BTreeMap::new());
        if let Some(address) = &settings.remote {
            remote = Some(listeners.far_end(address, settings.transport).await?);
        }
        for (number, address) in &settings.remote_peers {
            remote_peers.insert(number.clone(), listeners.far_end(address, settings.transport).await?);
        }
        let (inputs, receiver) = mpsc::channel(WAITING_INPUTS);
        let (mut locals, mut readers) = (Vec::new(), JoinSet::new());
        for (index, listener) in listeners.0.into_iter().enumerate() {
            let address = listener.address;
            let media = std::net::UdpSocket::bind((address.ip(), 0))
                .and_then(|socket| socket.local_addr().map(|bound| (socket, bound.port())))
                .map_err(|error| {
                    Problem::new(format!("cannot open a port for speech on {address}: {error}"))
                })?;
            let udp = match listener.socket {
                Socket::Udp(socket) => {
                    let socket = Arc::new(socket);
                    readers.spawn(receive(socket.clone(), index, address, inputs.clone(), tap.clone()));
                    Some(socket)
                }
                Socket::Tcp(socket) => {
                    readers.spawn(accept(socket, index, inputs.clone()));
                    None
                }
            };
            locals.push(Local { number: listener.number, address, udp, media });
        }
        let sockets = Self {
            locals,
            remote,
            remote_peers,
            streams: HashMap::default(),
            dialled: HashMap::default(),
            last_stream: 0,
            facing: Facing::default(),
            inputs,
            security,
            tap,
            patience: settings.timeout.0,
            _readers: readers,
        };
        Ok((sockets, receiver))
    }

    /// Where the settings say that a number is called.
    pub fn remote(&self, number: &str) -> Option<SocketAddr> {
        self.remote_peers.get(number).copied().or(self.remote)
    }

    pub fn listener_of(&self, number: &str) -> usize {
        self.locals.iter().position(|local| local.number.as_deref() == Some(number)).unwrap_or(0)
    }

    pub fn number_at(&self, hop: Hop) -> Option<&str> {
        self.locals[hop.listener].number.as_deref()
    }

    /// The address at which the far end reaches this one.
    pub fn near(&mut self, hop: Hop) -> SocketAddr {
        self.facing.near(self.locals[hop.listener].address, hop.far)
    }

    pub fn media(&mut self, hop: Hop) -> SocketAddr {
        SocketAddr::new(self.near(hop).ip(), self.locals[hop.listener].media.1)
    }

    pub fn is_open(&self, hop: Hop) -> bool {
        hop.stream.is_none_or(|stream| self.streams.contains_key(&stream))
    }

    /// A way to `far`, with a new connection if one is needed.
    pub fn reach(&mut self, listener: usize, far: SocketAddr) -> Hop {
        let known = Hop { listener, far, stream: self.dialled.get(&(listener, far)).copied() };
        if self.locals[listener].udp.is_some() || (known.stream.is_some() && self.is_open(known)) {
            return known;
        }
        let stream = self.new_stream(known);
        let hop = stream.hop;
        self.dialled.insert((listener, far), self.last_stream);
        tokio::spawn(stream.dial(self.locals[listener].address.ip()));
        hop
    }

    pub fn admit(&mut self, hop: Hop, socket: TcpStream) -> Result<(), String> {
        if self.streams.len() >= MOST_CONNECTIONS {
            return Err(format!("{} opened a connection when {MOST_CONNECTIONS} were open", hop.far));
        }
        tokio::spawn(self.new_stream(hop).answer(socket));
        Ok(())
    }

    fn new_stream(&mut self, hop: Hop) -> Stream {
        let (sender, outgoing) = mpsc::channel(WAITING_WRITES);
        self.last_stream += 1;
        self.streams.insert(self.last_stream, sender);
        Stream {
            hop: Hop { stream: Some(self.last_stream), ..hop },
            outgoing,
            inputs: self.inputs.clone(),
            security: self.security.clone(),
            tap: self.tap.clone(),
            patience: self.patience,
        }
    }

    pub fn forget(&mut self, hop: Hop) {
        self.streams.retain(|stream, _| Some(*stream) != hop.stream);
        self.dialled.retain(|_, stream| Some(*stream) != hop.stream);
    }

    /// What cannot be sent is lost, which a retransmission or the connection's end will show.
    pub fn send(&mut self, hop: Hop, octets: Vec<u8>) {
        if let Some(stream) = hop.stream {
            if self.streams.get(&stream).is_some_and(|sender| sender.try_send(octets).is_err()) {
                self.forget(hop);
            }
            return;
        }
        let from = self.near(hop);
        record(&self.tap, Path::Udp { from, to: canonical(hop.far) }, &octets);
        if let Some(socket) = &self.locals[hop.listener].udp {
            let _ = socket.try_send_to(&octets, hop.far);
        }
    }

    /// Whether the far host says that nothing listens on a UDP port. Only a connected socket
    /// hears of that, so one sends a keep-alive. Never ends if the host says nothing.
    pub fn refusal(&mut self, hop: Hop) -> impl Future<Output = ()> + use<> {
        let (near, tap) = (self.near(hop), self.tap.clone());
        async move {
            let knock = async {
                let socket = UdpSocket::bind((near.ip(), 0)).await?;
                socket.connect(hop.far).await?;
                record(&tap, Path::Udp { from: socket.local_addr()?, to: hop.far }, frame::PING);
                socket.send(frame::PING).await?;
                socket.ready(tokio::io::Interest::ERROR).await?;
                socket.take_error()
            };
            if hop.stream.is_some() || !matches!(knock.await, Ok(Some(_))) {
                std::future::pending().await
            }
        }
    }
}

/// Stands in for a wildcard address, and remembers the last answer.
#[derive(Default)]
struct Facing(Option<(IpAddr, IpAddr)>);

impl Facing {
    fn near(&mut self, bound: SocketAddr, far: SocketAddr) -> SocketAddr {
        if !bound.ip().is_unspecified() {
            return bound;
        }
        let known = self.0.filter(|(to, _)| *to == far.ip()).map(|(_, from)| from);
        let from = known.or_else(|| facing(far).ok()).unwrap_or(bound.ip());
        self.0 = Some((far.ip(), from));
        SocketAddr::new(from, bound.port())
    }
}

/// An IPv4 address as such, though it came through an IPv6 socket.
fn canonical(address: SocketAddr) -> SocketAddr {
    SocketAddr::new(address.ip().to_canonical(), address.port())
}

pub(super) fn record(tap: &Option<Tap>, path: Path, octets: &[u8]) {
    if let Some(tap) = tap {
        tap(Packet { time: SystemTime::now(), path, payload: octets.to_vec() });
    }
}

async fn receive(
    socket: Arc<UdpSocket>,
    listener: usize,
    bound: SocketAddr,
    inputs: mpsc::Sender<Input>,
    tap: Option<Tap>,
) {
    let (mut buffer, mut facing) = (vec![0; usize::from(u16::MAX)], Facing::default());
    loop {
        let Ok((length, far)) = socket.recv_from(&mut buffer).await else {
            tokio::time::sleep(BREATHER).await;
            continue;
        };
        let octets = &buffer[..length];
        record(&tap, Path::Udp { from: canonical(far), to: facing.near(bound, far) }, octets);
        let is_keep_alive = octets.iter().all(|octet| b"\r\n \0".contains(octet));
        if !is_keep_alive
            && inputs.send(Input::parse(octets, Hop { listener, far, stream: None })).await.is_err()
        {
            return;
        }
    }
}

async fn accept(socket: TcpListener, listener: usize, inputs: mpsc::Sender<Input>) {
    loop {
        let Ok((stream, far)) = socket.accept().await else {
            tokio::time::sleep(BREATHER).await;
            continue;
        };
        let hop = Hop { listener, far: canonical(far), stream: None };
        if inputs.send(Input::Accepted(hop, stream)).await.is_err() {
            return;
        }
    }
}
