//! ISI over SIP, on UDP, TCP or TLS.
//!
//! The mapping of APDUs to SIP messages is assumed, so it is a matter of [`Settings`] on sending,
//! and on receipt an APDU is taken from whichever message brings it.

mod agent;
mod body;
mod dialog;
mod frame;
#[cfg(any(test, fuzzing))]
mod fuzz;
mod header;
mod leg;
mod listeners;
mod sdp;
mod settings;
mod sockets;
mod stranger;
mod stream;
mod table;
#[cfg(test)]
mod tests;
mod tls;
mod transaction;
mod values;

use std::time::Duration;

#[cfg(any(test, fuzzing))]
pub(crate) use fuzz::fuzz;
pub(crate) use settings::Settings;

use super::{Link, Tap};
use crate::source::Problem;
use agent::Agent;
use listeners::Listeners;
use sockets::Sockets;
use values::{Address, Time};

/// Starts the carrier. Nothing is sent before the first command.
pub(crate) async fn open(settings: &Settings, tap: Option<Tap>) -> Result<Link, Problem> {
    start(settings, Listeners::bind(settings).await?, tap).await
}

/// The tester's link and the IUT's, joined on free loopback ports.
pub(crate) async fn pair(settings: &Settings, tester_tap: Option<Tap>) -> Result<(Link, Link), Problem> {
    // Neither end can be absent, so a silence only means a busy machine. This is RFC 3261's 64*T1.
    let timeout = Time(settings.timeout.0.max(Duration::from_secs(32)));
    let mut tester = Settings { remote: None, listen: None, timeout, ..settings.clone() };
    tester.peers.values_mut().for_each(|address| *address = Address::FREE_LOOPBACK.into());
    let listeners = Listeners::bind(&tester).await?;
    for (number, address) in listeners.addresses() {
        match number {
            Some(number) => drop(tester.peers.insert(number.to_owned(), address.into())),
            None => tester.listen = Some(address.into()),
        }
    }
    let iut = open(&tester.mirrored(), None).await?;
    tester.remote = iut.local.map(Address::from);
    Ok((start(&tester, listeners, tester_tap).await?, iut))
}

async fn start(settings: &Settings, listeners: Listeners, tap: Option<Tap>) -> Result<Link, Problem> {
    let (link, port) = Link::new(listeners.addresses().next().map(|(_, address)| address));
    let (sockets, inputs) = Sockets::start(settings, listeners, tap).await?;
    tokio::spawn(Agent::new(settings.clone(), sockets).run(port, inputs));
    Ok(link)
}
