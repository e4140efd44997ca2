//! LAPD frames on Unix sockets: SOCK_SEQPACKET, as libpri and D-channel relays use, or SOCK_DGRAM.

use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::fs::FileTypeExt;
use std::os::unix::net;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use socket2::{Domain, SockAddr, Socket, Type};
use tokio::net::{UnixDatagram, UnixListener};
use tokio::task::JoinSet;

use super::line::{self, Arrival, Arrivals, DATAGRAM_BUFFER, Line, MOST_CONNECTIONS, cannot_listen};
use super::settings::{Address, Settings, Transport};
use crate::source::Problem;

pub(super) fn start(settings: &Settings, arrivals: Arrivals, tasks: &mut JoinSet<()>) -> Result<(), Problem> {
    let (remote, listen) = (path(&settings.remote)?, path(&settings.listen)?);
    let is_datagram = settings.transport() == Transport::UnixDatagram;
    if let Some(remote) = remote.clone().filter(|_| !is_datagram) {
        tasks.spawn(connect(remote, arrivals));
        return Ok(());
    }
    let own = match listen {
        Some(path) => SocketFile { path, _folder: None },
        // The far end needs a name to answer to.
        None => {
            let folder = tempfile::tempdir().map_err(|error| cannot_listen("a temporary path", error))?;
            SocketFile { path: folder.path().join("pss1"), _folder: Some(folder) }
        }
    };
    let name = own.path.display().to_string();
    let kind = if is_datagram { Type::DGRAM } else { Type::SEQPACKET };
    let socket = match bind(&own.path, kind) {
        Ok(socket) => socket,
        Err(error) => return Err(cannot_listen(name, own.disown(error))),
    };
    let started = if is_datagram {
        halves(socket.into()).map(|halves| tasks.spawn(serve_datagrams(halves, remote, arrivals, own)))
    } else {
        let listening = socket.listen(MOST_CONNECTIONS as i32);
        let listener = listening.and_then(|()| UnixListener::from_std(OwnedFd::from(socket).into()));
        listener.map(|listener| tasks.spawn(accept(listener, arrivals, own)))
    };
    started.map(drop).map_err(|error| cannot_listen(name, error))
}

fn path(address: &Option<Address>) -> Result<Option<PathBuf>, Problem> {
    match address {
        None => Ok(None),
        Some(Address::Path(path)) => Ok(Some(path.clone())),
        Some(other) => Err(Problem::new(format!("`{other}` is not the path of a Unix socket"))
            .hint("write a path with a slash in it, like ./d-channel")),
    }
}

/// A socket's name in the file system, which goes when the socket does.
struct SocketFile {
    path: PathBuf,
    _folder: Option<tempfile::TempDir>,
}

impl SocketFile {
    /// After a failed bind, what is at the path is somebody else's.
    fn disown(mut self, error: io::Error) -> io::Error {
        self.path.clear();
        error
    }
}

impl Drop for SocketFile {
    fn drop(&mut self) {
        _ = std::fs::remove_file(&self.path);
    }
}

fn new_socket(kind: Type) -> io::Result<Socket> {
    let socket = Socket::new(Domain::UNIX, kind, None)?;
    socket.set_nonblocking(true)?;
    Ok(socket)
}

fn dial(path: &Path, kind: Type) -> io::Result<Socket> {
    let socket = new_socket(kind)?;
    socket.connect(&SockAddr::unix(path)?)?;
    Ok(socket)
}

/// Replaces a socket that a dead process left behind, and nothing else.
fn bind(path: &Path, kind: Type) -> io::Result<Socket> {
    let is_socket = path.symlink_metadata().is_ok_and(|metadata| metadata.file_type().is_socket());
    if is_socket && dial(path, kind).is_err_and(|error| error.kind() == io::ErrorKind::ConnectionRefused) {
        std::fs::remove_file(path)?;
    }
    let socket = new_socket(kind)?;
    socket.bind(&SockAddr::unix(path)?)?;
    Ok(socket)
}

type Halves = (UnixDatagram, Arc<net::UnixDatagram>);

/// A reader and a writer. A SEQPACKET socket keeps frames apart as a datagram socket does.
fn halves(socket: OwnedFd) -> io::Result<Halves> {
    let writer = net::UnixDatagram::from(socket);
    Ok((UnixDatagram::from_std(writer.try_clone()?)?, Arc::new(writer)))
}

async fn connect(remote: PathBuf, arrivals: Arrivals) {
    let name = remote.display().to_string();
    let dial = || async {
        Ok(serve_connection(halves(dial(&remote, Type::SEQPACKET)?.into())?, name.clone(), arrivals.clone()))
    };
    line::keep_connected(name.clone(), &arrivals, dial).await;
}

async fn accept(listener: UnixListener, arrivals: Arrivals, own: SocketFile) {
    let (listener, arrivals, own) = (&listener, &arrivals, &own);
    let accept = |number| async move {
        let halves = halves(listener.accept().await?.0.into_std()?.into())?;
        Ok(serve_connection(halves, format!("client {number} of {}", own.path.display()), arrivals.clone()))
    };
    line::keep_accepting(accept).await;
}

async fn serve_connection((reader, writer): Halves, name: String, arrivals: Arrivals) {
    // A closed connection is reported by its reader, after the frames that came before.
    let line = Line::new(&name, move |frame| writer.send(&frame).map(drop).or(Ok(())));
    _ = arrivals.send(Arrival::Opened(line.clone())).await;
    let mut buffer = [0; DATAGRAM_BUFFER];
    while let Ok(length @ 1..) = reader.recv(&mut buffer).await {
        _ = arrivals.send(Arrival::Frame(line.clone(), buffer[..length].to_vec())).await;
    }
    _ = arrivals
        .send(Arrival::Closed(line, format!("{name} closed its socket; it may have restarted")))
        .await;
}

async fn serve_datagrams(
    (reader, writer): Halves,
    remote: Option<PathBuf>,
    arrivals: Arrivals,
    _own: SocketFile,
) {
    let line_to = |far: &Path| {
        let (writer, path) = (writer.clone(), far.to_owned());
        Line::new(far.display(), move |frame| writer.send_to(&frame, &path).map(drop))
    };
    if let Some(remote) = &remote {
        _ = arrivals.send(Arrival::Opened(line_to(remote))).await;
    }
    let mut buffer = [0; DATAGRAM_BUFFER];
    while let Ok((length, sender)) = reader.recv_from(&mut buffer).await {
        if let Some(far) = remote.as_deref().or(sender.as_pathname()) {
            _ = arrivals.send(Arrival::Frame(line_to(far), buffer[..length].to_vec())).await;
        }
    }
}
