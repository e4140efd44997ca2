//! One TCP or TLS connection, as a task of its own.

use std::io;
use std::net::{IpAddr, SocketAddr};
use std::time::{Duration, SystemTime};

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::sync::mpsc;
use tokio::time::timeout;

use super::network::{Ending, Hop};
use super::tls::Security;
use crate::link::{Packet, Path, Tap};

const READ_AT_ONCE: usize = 16 * 1024;
/// After an error that may last, such as running out of file descriptors.
const BREATHER: Duration = Duration::from_millis(10);

/// What these tasks tell the driver.
pub(super) enum Input {
    /// With its listener and far end.
    Accepted(usize, SocketAddr, TcpStream),
    Octets(Hop, Vec<u8>),
    Noise(String),
    Ended(Hop, Ending),
}

pub(super) struct Stream {
    pub hop: Hop,
    pub outgoing: mpsc::Receiver<Vec<u8>>,
    pub inputs: mpsc::Sender<Input>,
    pub security: Option<Security>,
    pub tap: Option<Tap>,
    pub patience: Duration,
}

impl Stream {
    pub async fn dial(mut self, from: IpAddr) {
        let ending = self.connect(from).await.unwrap_or_else(Ending::Broken);
        let _ = self.inputs.send(Input::Ended(self.hop, ending)).await;
    }

    pub async fn answer(mut self, socket: TcpStream) {
        let ending = match self.accept(socket).await {
            Ok(ending) => ending,
            Err(why) => {
                let _ = self.inputs.send(Input::Noise(why.clone())).await;
                Ending::Broken(why)
            }
        };
        let _ = self.inputs.send(Input::Ended(self.hop, ending)).await;
    }

    async fn connect(&mut self, from: IpAddr) -> Result<Ending, String> {
        let far = self.hop.far;
        let socket = within(self.patience, async {
            let socket = if far.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
            // An IUT may tell its neighbours apart by their addresses.
            if from.is_ipv4() == far.is_ipv4() {
                socket.bind(SocketAddr::new(from, 0))?;
            }
            socket.connect(far).await
        });
        let (socket, near) = socket.await.and_then(prepare).map_err(|error| {
            format!(
                "cannot connect to {far} over TCP ({error}): check that the IUT is running, \
                 and its address, port and transport"
            )
        })?;
        let Some(security) = self.security.clone() else { return Ok(self.carry(socket, near).await) };
        let handshake = security.connector.connect(security.name_of(far.ip()), socket);
        let socket = within(self.patience, handshake).await.map_err(|error| {
            format!(
                "the TLS handshake with {far} failed ({error}): check that this port speaks TLS, \
                 and sip.tls.ca and sip.tls.server_name; if the certificate is self-signed, name it as sip.tls.ca"
            )
        })?;
        Ok(self.carry(socket, near).await)
    }

    async fn accept(&mut self, socket: TcpStream) -> Result<Ending, String> {
        let far = self.hop.far;
        let (socket, near) =
            prepare(socket).map_err(|error| format!("a connection from {far} broke ({error})"))?;
        let Some(security) = self.security.clone() else { return Ok(self.carry(socket, near).await) };
        let acceptor = security.acceptor.ok_or_else(|| {
            format!("{far} opened a connection, and to accept it needs sip.tls.certificate")
        })?;
        let socket = within(self.patience, acceptor.accept(socket))
            .await
            .map_err(|error| format!("the TLS handshake that {far} began failed ({error}): check sip.tls"))?;
        Ok(self.carry(socket, near).await)
    }

    async fn carry(&mut self, socket: impl AsyncRead + AsyncWrite, near: SocketAddr) -> Ending {
        let Self { hop, outgoing, inputs, tap, patience, security } = self;
        let far = hop.far;
        let (reader, mut writer) = tokio::io::split(socket);
        let writing = async {
            const BATCH: usize = 64;
            let mut batch = Vec::new();
            while outgoing.recv_many(&mut batch, BATCH).await > 0 {
                batch.iter().for_each(|message| record(tap, Path::Tcp { from: near, to: far }, message));
                within(*patience, async {
                    writer.write_all(&batch.concat()).await?;
                    writer.flush().await
                })
                .await?;
                batch.clear();
            }
            within(*patience, writer.shutdown()).await.map(|()| Ending::Closed)
        };
        let ended = tokio::select! {
            ended = writing => ended,
            ended = read(reader, *hop, near, inputs, tap) => ended,
        };
        ended.unwrap_or_else(|error| {
            let check = match error.kind() {
                io::ErrorKind::InvalidData if security.is_some() => {
                    "check that it trusts sip.tls.certificate"
                }
                _ => "check that the IUT is still running, and its transport",
            };
            let why = format!("the connection with {far} broke ({error}): {check}");
            match error.kind() {
                io::ErrorKind::ConnectionReset | io::ErrorKind::BrokenPipe => Ending::Reset(why),
                _ => Ending::Broken(why),
            }
        })
    }
}

async fn read(
    mut reader: impl AsyncRead + Unpin,
    hop: Hop,
    near: SocketAddr,
    inputs: &mpsc::Sender<Input>,
    tap: &Option<Tap>,
) -> io::Result<Ending> {
    let mut buffer = vec![0; READ_AT_ONCE];
    loop {
        let octets = match reader.read(&mut buffer).await {
            Ok(length @ 1..) => &buffer[..length],
            // Many TLS peers close without saying so.
            Err(error) if error.kind() != io::ErrorKind::UnexpectedEof => return Err(error),
            _ => return Ok(Ending::Closed),
        };
        record(tap, Path::Tcp { from: hop.far, to: near }, octets);
        // If the link is gone, the writer ends this task once it has sent the rest.
        let _ = inputs.send(Input::Octets(hop, octets.to_vec())).await;
    }
}

pub(super) async fn accept(socket: TcpListener, listener: usize, inputs: mpsc::Sender<Input>) {
    loop {
        match socket.accept().await {
            Ok((stream, far)) => drop(inputs.send(Input::Accepted(listener, canonical(far), stream)).await),
            Err(_) => tokio::time::sleep(BREATHER).await,
        }
    }
}

/// An IPv4 address as such, though it came through an IPv6 socket.
pub(super) fn canonical(address: SocketAddr) -> SocketAddr {
    SocketAddr::new(address.ip().to_canonical(), address.port())
}

pub(super) fn record(tap: &Option<Tap>, path: Path, octets: &[u8]) {
    if let Some(tap) = tap {
        tap(Packet { time: SystemTime::now(), path, payload: octets.to_vec() });
    }
}

fn prepare(socket: TcpStream) -> io::Result<(TcpStream, SocketAddr)> {
    socket.set_nodelay(true)?;
    let near = socket.local_addr()?;
    Ok((socket, near))
}

async fn within<T>(patience: Duration, work: impl Future<Output = io::Result<T>>) -> io::Result<T> {
    timeout(patience, work).await.unwrap_or_else(|_| Err(io::ErrorKind::TimedOut.into()))
}
