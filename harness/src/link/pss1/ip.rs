//! TPKT packets on TCP, and LAPD frames on UDP.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::sync::Arc;

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream, UdpSocket};
use tokio::sync::mpsc;
use tokio::task::JoinSet;

use super::line::{self, Arrival, Arrivals, DATAGRAM_BUFFER, Line, absent, cannot_listen};
use super::settings::{Address, Settings, Transport};
use super::timers::Timer;
use crate::source::Problem;
use crate::wire::pss1::tpkt;

/// Packets that may wait for a far end that does not read.
const WAITING_PACKETS: usize = 65_536;

/// Binds what has to be bound, and leaves `tasks` to connect, accept and read. Returns where it listens.
pub(super) async fn start(
    settings: &Settings,
    arrivals: Arrivals,
    tasks: &mut JoinSet<()>,
) -> Result<Option<SocketAddr>, Problem> {
    let (remote, listen) = (resolve(&settings.remote).await?, resolve(&settings.listen).await?);
    let Some(first) = listen.first().or(remote.first()).copied() else { return Ok(None) };
    if settings.transport() == Transport::Udp {
        // A name may have addresses of both families; a datagram cannot try each.
        let wants_ipv4 = listen.is_empty() || first.is_ipv4();
        let remote = remote.into_iter().min_by_key(|address| address.is_ipv4() != wants_ipv4);
        let any: IpAddr = match remote {
            Some(SocketAddr::V6(_)) => Ipv6Addr::UNSPECIFIED.into(),
            _ => Ipv4Addr::UNSPECIFIED.into(),
        };
        let own = listen.first().copied().unwrap_or((any, 0).into());
        return start_udp(own, remote, arrivals, tasks).map(Some);
    }
    if listen.is_empty() {
        tasks.spawn(connect_tcp(remote, arrivals));
        return Ok(None);
    }
    let listener = TcpListener::bind(first).await.map_err(|error| cannot_listen(first, error))?;
    let local = listener.local_addr().ok();
    tasks.spawn(accept_tcp(listener, arrivals));
    Ok(local)
}

async fn resolve(address: &Option<Address>) -> Result<Vec<SocketAddr>, Problem> {
    match address {
        None => Ok(Vec::new()),
        Some(Address::Network(name)) => match tokio::net::lookup_host(name).await {
            Ok(addresses) => Ok(addresses.collect()),
            Err(error) => Err(Problem::new(format!("cannot find {name}: {error}"))),
        },
        Some(path) => Err(Problem::new(format!("`{path}` is a path, which tcp and udp cannot use"))
            .hint("give HOST:PORT, or the transport unix or unix_datagram")),
    }
}

fn start_udp(
    own: SocketAddr,
    remote: Option<SocketAddr>,
    arrivals: Arrivals,
    tasks: &mut JoinSet<()>,
) -> Result<SocketAddr, Problem> {
    let writer = Arc::new(std::net::UdpSocket::bind(own).map_err(|error| cannot_listen(own, error))?);
    if let Some(remote) = remote {
        writer.connect(remote).map_err(|error| Problem::new(absent(&remote.to_string(), &error)))?;
    }
    let reader = writer.set_nonblocking(true).and_then(|()| UdpSocket::from_std(writer.try_clone()?));
    let reader = reader.map_err(|error| cannot_listen(own, error))?;
    let local = reader.local_addr().unwrap_or(own);
    let line_to = move |far: SocketAddr| {
        let writer = writer.clone();
        Line::new(far, move |frame| match remote {
            Some(_) => writer.send(&frame).map(drop),
            None => writer.send_to(&frame, far).map(drop),
        })
    };
    tasks.spawn(async move {
        let mut buffer = [0; DATAGRAM_BUFFER];
        let mut next = remote.map(|remote| Arrival::Opened(line_to(remote)));
        loop {
            if let Some(arrival) = next
                && arrivals.send(arrival).await.is_err()
            {
                return;
            }
            next = match reader.recv_from(&mut buffer).await {
                Ok((length, far)) => {
                    Some(Arrival::Frame(line_to(remote.unwrap_or(far)), buffer[..length].to_vec()))
                }
                Err(error) => remote.map(|remote| Arrival::Absent(absent(&remote.to_string(), &error))),
            };
        }
    });
    Ok(local)
}

async fn connect_tcp(remote: Vec<SocketAddr>, arrivals: Arrivals) {
    let dial = || async {
        let stream = tokio::time::timeout(Timer::T303.duration(), TcpStream::connect(&remote[..])).await??;
        Ok(serve_tcp(stream, arrivals.clone()))
    };
    line::keep_connected(remote[0].to_string(), &arrivals, dial).await;
}

async fn accept_tcp(listener: TcpListener, arrivals: Arrivals) {
    line::keep_accepting(|_| async { Ok(serve_tcp(listener.accept().await?.0, arrivals.clone())) }).await;
}

async fn serve_tcp(mut stream: TcpStream, arrivals: Arrivals) {
    let (Ok(near), Ok(far), Ok(())) = (stream.local_addr(), stream.peer_addr(), stream.set_nodelay(true))
    else {
        return;
    };
    let (packets, mut waiting) = mpsc::channel::<Vec<u8>>(WAITING_PACKETS);
    let send = move |packet| match packets.try_send(packet) {
        Err(mpsc::error::TrySendError::Full(_)) => Err(io::Error::other("it does not read what is sent")),
        // A closed connection is reported by its reader.
        _ => Ok(()),
    };
    let line = Line { ends: Some((near, far)), ..Line::new(far, send) };
    let (mut reader, mut writer) = stream.split();
    let write = async {
        while let Some(packet) = waiting.recv().await
            && writer.write_all(&packet).await.is_ok()
        {}
        // What the far end sent before it closed is still to be read.
        std::future::pending().await
    };
    let read = async {
        let mut octets = Vec::with_capacity(DATAGRAM_BUFFER);
        _ = arrivals.send(Arrival::Opened(line.clone())).await;
        loop {
            match tpkt::packet_length(&octets) {
                Ok(Some(length)) => {
                    _ = arrivals.send(Arrival::Frame(line.clone(), octets.drain(..length).collect())).await;
                }
                Ok(None) => match reader.read_buf(&mut octets).await {
                    Ok(0) => return format!("{far} closed the TCP connection; it may have restarted"),
                    Ok(_) => {}
                    Err(error) => return format!("the TCP connection to {far} broke: {error}"),
                },
                Err(why) => return format!("{far} does not speak TPKT: {why}"),
            }
        }
    };
    let why = tokio::select! { why = read => why, never = write => never };
    _ = arrivals.send(Arrival::Closed(line, why)).await;
}
