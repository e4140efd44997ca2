//! What the sockets beneath the stack share. Whatever their kind, they yield [`Arrival`]s.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;

use tokio::sync::mpsc;
use tokio::task::JoinSet;
use tokio::time::sleep;

use super::timers::Timer;
use crate::source::Problem;

/// Far longer than any LAPD frame may be.
pub(super) const DATAGRAM_BUFFER: usize = 4096;
/// Connections that a listener keeps open, of which one is in use.
pub(super) const MOST_CONNECTIONS: usize = 16;

type Sink = dyn Fn(Vec<u8>) -> io::Result<()> + Send + Sync;

/// The way to one far end.
#[derive(Clone)]
pub(super) struct Line {
    /// Tells it from other lines, and names it in messages.
    pub name: Arc<str>,
    /// Of a TCP connection: ours and theirs.
    pub ends: Option<(SocketAddr, SocketAddr)>,
    /// Never waits.
    pub send: Arc<Sink>,
}

impl Line {
    pub fn new(
        name: impl ToString,
        send: impl Fn(Vec<u8>) -> io::Result<()> + Send + Sync + 'static,
    ) -> Self {
        Self { name: name.to_string().into(), ends: None, send: Arc::new(send) }
    }
}

pub(super) enum Arrival {
    Opened(Line),
    /// A datagram, or a whole TPKT packet.
    Frame(Line, Vec<u8>),
    Closed(Line, String),
    /// Nothing listens where the far end should be.
    Absent(String),
}

pub(super) type Arrivals = mpsc::Sender<Arrival>;

pub(super) fn absent(remote: &str, error: &io::Error) -> String {
    format!(
        "cannot reach {remote}: {error}; check `remote` and `transport` under `pss1:`, and that the IUT runs"
    )
}

pub(super) fn cannot_listen(address: impl std::fmt::Display, error: io::Error) -> Problem {
    Problem::new(format!("cannot listen on {address}: {error}")).hint("check `listen` under `pss1:`")
}

/// Keeps a connection to `remote` for as long as the link lasts. `dial` returns the work of serving one.
pub(super) async fn keep_connected<Dialling: Future<Output = io::Result<impl Future<Output = ()>>>>(
    remote: String,
    arrivals: &Arrivals,
    dial: impl Fn() -> Dialling,
) {
    while !arrivals.is_closed() {
        match dial().await {
            Ok(serving) => serving.await,
            Err(error) => _ = arrivals.send(Arrival::Absent(absent(&remote, &error))).await,
        }
        sleep(Timer::Reconnect.duration()).await;
    }
}

/// Serves the connections of a listener. `accept` returns the work of serving the next, given its number.
pub(super) async fn keep_accepting<Accepting, Serving>(accept: impl Fn(u64) -> Accepting)
where
    Accepting: Future<Output = io::Result<Serving>>,
    Serving: Future<Output = ()> + Send + 'static,
{
    let mut connections = JoinSet::new();
    for number in 1.. {
        let accepted = accept(number).await;
        while connections.try_join_next().is_some() {}
        match accepted {
            Ok(serving) if connections.len() < MOST_CONNECTIONS => _ = connections.spawn(serving),
            Ok(_) => {}
            Err(_) => sleep(Timer::Reconnect.duration()).await,
        }
    }
}
