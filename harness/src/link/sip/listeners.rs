//! Chooses and binds the local addresses.

use std::collections::BTreeMap;
use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use tokio::net::{TcpListener, UdpSocket};

use super::network::{Addresses, Local};
use super::settings::{Settings, Transport};
use crate::source::Problem;
use crate::wire::sip::uri::Address;

pub(super) const FREE_LOOPBACK: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 0);

pub(super) struct Listener {
    pub local: Local,
    pub udp: Option<UdpSocket>,
    pub tcp: Option<TcpListener>,
    pub media: std::net::UdpSocket,
}

/// The first is the common one.
pub(super) struct Listeners(pub Vec<Listener>);

impl Listeners {
    pub async fn bind(settings: &Settings) -> Result<Self, Problem> {
        let common = match (&settings.listen, &settings.remote) {
            (Some(listen), _) => resolve(listen, settings.transport, None).await?,
            (None, Some(remote)) => {
                let remote = resolve(remote, settings.transport, None).await?;
                let ip = facing(remote).map_err(|error| {
                    Problem::new(format!("there is no route to {remote}: {error}"))
                        .hint("check the IUT's address, and this machine's network")
                })?;
                SocketAddr::new(ip, 0)
            }
            (None, None) => FREE_LOOPBACK,
        };
        let mut listeners = vec![Listener::bind(None, common, settings.transport).await?];
        for (number, address) in &settings.peers {
            let address = resolve(address, settings.transport, Some(common.ip())).await?;
            listeners.push(Listener::bind(Some(number.clone()), address, settings.transport).await?);
        }
        Ok(Self(listeners))
    }

    pub async fn addresses(&self, settings: &Settings) -> Result<Addresses, Problem> {
        let (mut remote, mut remote_peers) = (None, BTreeMap::new());
        if let Some(address) = &settings.remote {
            remote = Some(self.far_end(address, settings.transport).await?);
        }
        for (number, address) in &settings.remote_peers {
            remote_peers.insert(number.clone(), self.far_end(address, settings.transport).await?);
        }
        let mut locals: Vec<_> = self.0.iter().map(|listener| listener.local.clone()).collect();
        if let Some(address) = &settings.advertise {
            let shown = resolve(address, settings.transport, Some(locals[0].address.ip())).await?;
            if shown.port() == 0 || shown.ip().is_unspecified() {
                let problem = Problem::new(format!("{address} cannot be advertised"));
                return Err(
                    problem.hint("set sip.advertise to the address at which the IUT reaches the tester")
                );
            }
            for local in &mut locals {
                let port = address.port.filter(|_| local.number.is_none()).unwrap_or(local.address.port());
                local.advertised = Some(SocketAddr::new(shown.ip(), port));
            }
        }
        Ok(Addresses { locals, remote, remote_peers, facing: |far| facing(far).ok() })
    }

    /// Resolves an address that every listener must be able to send to.
    async fn far_end(&self, address: &Address, transport: Transport) -> Result<SocketAddr, Problem> {
        let far = resolve(address, transport, Some(self.0[0].local.address.ip())).await?;
        if far.port() == 0 || far.ip().is_unspecified() {
            return Err(
                Problem::new(format!("{far} cannot be called")).hint("give the IUT's address and port")
            );
        }
        let cut_off = |near: &SocketAddr| {
            near.is_ipv4() != far.is_ipv4() || (near.ip().is_loopback() && !far.ip().is_loopback())
        };
        match self.0.iter().map(|listener| listener.local.address).find(cut_off) {
            Some(near) => Err(Problem::new(format!("{far} cannot be reached from {}", near.ip()))
                .hint("set sip.listen and sip.peers to addresses that face it, or leave them out")),
            None => Ok(far),
        }
    }
}

impl Listener {
    async fn bind(
        number: Option<String>,
        address: SocketAddr,
        transport: Transport,
    ) -> Result<Self, Problem> {
        let bound = async {
            if transport != Transport::Udp {
                let tcp = TcpListener::bind(address).await?;
                return Ok((tcp.local_addr()?, None, Some(tcp)));
            }
            let (udp, tcp) = bind_udp_and_tcp(address).await?;
            io::Result::Ok((udp.local_addr()?, Some(udp), tcp))
        };
        let (address, udp, tcp) = bound.await.map_err(|error| {
            Problem::new(format!("cannot listen on {address} over {}: {error}", transport.name()))
                .hint("check that the address is this machine's, and that no other program has the port")
        })?;
        let (media_port, media) = std::net::UdpSocket::bind((address.ip(), 0))
            .and_then(|media| Ok((media.local_addr()?.port(), media)))
            .map_err(|error| Problem::new(format!("cannot open a port for speech on {address}: {error}")))?;
        Ok(Self { local: Local { number, address, media_port, advertised: None }, udp, tcp, media })
    }
}

/// RFC 3261 18.2.1: a large request comes over TCP, to the same port. If another program has that, UDP must do.
async fn bind_udp_and_tcp(address: SocketAddr) -> io::Result<(UdpSocket, Option<TcpListener>)> {
    /// Room for the burst of many calls at once. The system may grant less.
    const RECEIVE_BUFFER: usize = 4 << 20;
    let mut other_ports = if address.port() == 0 { 8 } else { 0 };
    loop {
        let udp = UdpSocket::bind(address).await?;
        let tcp = TcpListener::bind(udp.local_addr()?).await.ok();
        if tcp.is_some() || other_ports == 0 {
            let _ = socket2::SockRef::from(&udp).set_recv_buffer_size(RECEIVE_BUFFER);
            // Until tokio has seen this, it refuses to send without waiting.
            udp.writable().await?;
            return Ok((udp, tcp));
        }
        other_ports -= 1;
    }
}

/// Of a name's addresses, takes one of the family of `like`, or else IPv4.
async fn resolve(
    address: &Address,
    transport: Transport,
    like: Option<IpAddr>,
) -> Result<SocketAddr, Problem> {
    let port = address.port.unwrap_or(transport.default_port());
    let wants_ipv4 = like.is_none_or(|ip| ip.is_ipv4());
    let found = tokio::net::lookup_host((address.host.as_str(), port)).await.ok();
    found.and_then(|found| found.min_by_key(|one| one.is_ipv4() != wants_ipv4)).ok_or_else(|| {
        Problem::new(format!("the host `{}` is not known", address.host))
            .hint("check the name, or give an address")
    })
}

/// The local address from which the system reaches `far`. Nothing is sent.
fn facing(far: SocketAddr) -> io::Result<IpAddr> {
    let any: IpAddr = if far.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() };
    let socket = std::net::UdpSocket::bind((any, 0))?;
    socket.connect(far)?;
    Ok(socket.local_addr()?.ip().to_canonical())
}
