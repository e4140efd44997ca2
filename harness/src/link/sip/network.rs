//! The transport layer as the dialogs see it: addresses, connections, and what waits to be sent.

use std::collections::{BTreeMap, VecDeque};
use std::net::{IpAddr, SocketAddr};

use foldhash::HashMap;

/// The way to a far end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Hop {
    pub listener: usize,
    pub far: SocketAddr,
    /// The connection; `None` over UDP.
    pub stream: Option<u64>,
}

/// Why a connection is over. The text says what to check.
pub(super) enum Ending {
    Broken(String),
    /// By the far end or a box on the way, which may have dropped what was under way.
    Reset(String),
    /// In good order, as SIP allows at any time.
    Closed,
}

/// Work for whoever has the sockets.
pub(super) enum Output {
    /// What cannot be sent is lost, which a retransmission or the connection's end will show.
    Send(Hop, Vec<u8>),
    Dial(Hop),
    Close(Hop),
}

#[derive(Clone)]
pub(super) struct Local {
    /// The SwMI that has this address to itself.
    pub number: Option<String>,
    pub address: SocketAddr,
    /// For SDP.
    pub media_port: u16,
    /// What messages name in its place.
    pub advertised: Option<SocketAddr>,
}

pub(super) struct Addresses {
    /// The first is the common one.
    pub locals: Vec<Local>,
    pub remote: Option<SocketAddr>,
    pub remote_peers: BTreeMap<String, SocketAddr>,
    /// The local address that reaches a far end, to stand in for a wildcard.
    pub facing: fn(SocketAddr) -> Option<IpAddr>,
}

impl Addresses {
    /// For an end that has no sockets.
    pub fn between(near: SocketAddr, far: SocketAddr) -> Self {
        let locals = vec![Local { number: None, address: near, media_port: 40_000, advertised: None }];
        Self { locals, remote: Some(far), remote_peers: BTreeMap::new(), facing: |_| None }
    }
}

pub(super) struct Network {
    addresses: Addresses,
    pub uses_connections: bool,
    /// The open connections, each with the start of its next message.
    streams: HashMap<u64, Vec<u8>>,
    dialled: HashMap<(usize, SocketAddr), u64>,
    last_stream: u64,
    /// The far address last asked about, and the local one that faces it.
    faced: Option<(IpAddr, IpAddr)>,
    pub outputs: VecDeque<Output>,
}

impl Network {
    pub fn new(addresses: Addresses, uses_connections: bool) -> Self {
        let (streams, dialled, outputs) = Default::default();
        Self { addresses, uses_connections, streams, dialled, last_stream: 0, faced: None, outputs }
    }

    /// Where the settings say that a number is called.
    pub fn remote(&self, number: &str) -> Option<SocketAddr> {
        self.addresses.remote_peers.get(number).copied().or(self.addresses.remote)
    }

    pub fn listener_of(&self, number: &str) -> usize {
        self.addresses.locals.iter().position(|local| local.number.as_deref() == Some(number)).unwrap_or(0)
    }

    pub fn number_at(&self, hop: Hop) -> Option<&str> {
        self.addresses.locals[hop.listener].number.as_deref()
    }

    /// The address at which the far end reaches this one.
    pub fn shown(&mut self, hop: Hop) -> SocketAddr {
        self.addresses.locals[hop.listener].advertised.unwrap_or_else(|| self.near(hop))
    }

    /// This machine's own address on that way.
    pub fn near(&mut self, hop: Hop) -> SocketAddr {
        let bound = self.addresses.locals[hop.listener].address;
        if !bound.ip().is_unspecified() {
            return bound;
        }
        let known = self.faced.filter(|(far, _)| *far == hop.far.ip()).map(|(_, near)| near);
        let near = known.or_else(|| (self.addresses.facing)(hop.far)).unwrap_or(bound.ip());
        self.faced = Some((hop.far.ip(), near));
        SocketAddr::new(near, bound.port())
    }

    pub fn media(&mut self, hop: Hop) -> SocketAddr {
        SocketAddr::new(self.shown(hop).ip(), self.addresses.locals[hop.listener].media_port)
    }

    pub fn is_open(&self, hop: Hop) -> bool {
        hop.stream.is_none_or(|stream| self.streams.contains_key(&stream))
    }

    /// A way to `far`, with a new connection if one is needed.
    pub fn reach(&mut self, listener: usize, far: SocketAddr) -> Hop {
        if self.uses_connections { self.connect(listener, far) } else { Hop { listener, far, stream: None } }
    }

    pub fn connect(&mut self, listener: usize, far: SocketAddr) -> Hop {
        if let Some(stream) = self.dialled.get(&(listener, far)) {
            return Hop { listener, far, stream: Some(*stream) };
        }
        let hop = self.open(listener, far);
        self.dialled.insert((listener, far), self.last_stream);
        self.outputs.push_back(Output::Dial(hop));
        hop
    }

    /// Gives a connection its number.
    pub fn open(&mut self, listener: usize, far: SocketAddr) -> Hop {
        self.last_stream += 1;
        self.streams.insert(self.last_stream, Vec::new());
        Hop { listener, far, stream: Some(self.last_stream) }
    }

    /// What has come on an open connection, and is not yet a whole message.
    pub fn unread(&mut self, hop: Hop) -> Option<&mut Vec<u8>> {
        self.streams.get_mut(&hop.stream?)
    }

    pub fn close(&mut self, hop: Hop) {
        self.streams.retain(|stream, _| Some(*stream) != hop.stream);
        self.dialled.retain(|_, stream| Some(*stream) != hop.stream);
        self.outputs.push_back(Output::Close(hop));
    }

    pub fn send(&mut self, hop: Hop, octets: Vec<u8>) {
        self.outputs.push_back(Output::Send(hop, octets));
    }
}
