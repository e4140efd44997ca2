//! ISI over SIP, on UDP, TCP or TLS.
//!
//! The mapping of APDUs to SIP messages is assumed, so it is a matter of [`Settings`] on sending,
//! and on receipt an APDU is taken from whichever message brings it.
//!
//! [`agent::Agent`] is the protocol, with no socket and no clock. `driver` runs it live.

mod agent;
mod compose;
mod context;
mod credentials;
mod description;
mod dialog;
mod driver;
#[cfg(any(test, fuzzing))]
mod fuzz;
mod heard;
mod leg;
mod listeners;
mod memory;
mod network;
mod settings;
mod stream;
mod table;
#[cfg(test)]
mod tests;
mod tls;
mod transaction;
mod trust;
mod values;

use std::time::Duration;

#[cfg(any(test, fuzzing))]
pub(crate) use fuzz::fuzz;
pub(crate) use memory::in_memory;
pub(crate) use settings::Settings;

use super::{Link, Tap};
use crate::source::Problem;
use driver::Driver;
use listeners::{FREE_LOOPBACK, Listeners};
use network::Local;
use values::Time;

/// Starts the carrier. Nothing is sent before the first command.
pub(crate) async fn open(settings: &Settings, tap: Option<Tap>) -> Result<Link, Problem> {
    start(settings, Listeners::bind(settings).await?, tap).await
}

/// The tester's link and the IUT's, joined on free loopback ports.
pub(crate) async fn pair(settings: &Settings, tester_tap: Option<Tap>) -> Result<(Link, Link), Problem> {
    // Neither end can be absent, so a silence only means a busy machine. This is RFC 3261's 64*T1.
    let timeout = Time(settings.timeout.0.max(Duration::from_secs(32)));
    let mut tester = Settings { remote: None, listen: None, advertise: None, timeout, ..settings.clone() };
    tester.peers.values_mut().for_each(|address| *address = FREE_LOOPBACK.into());
    let listeners = Listeners::bind(&tester).await?;
    for Local { number, address, .. } in listeners.0.iter().map(|listener| listener.local.clone()) {
        match number {
            Some(number) => drop(tester.peers.insert(number, address.into())),
            None => tester.listen = Some(address.into()),
        }
    }
    let iut = open(&tester.mirrored(), None).await?;
    tester.remote = iut.local.map(Into::into);
    Ok((start(&tester, listeners, tester_tap).await?, iut))
}

async fn start(settings: &Settings, listeners: Listeners, tap: Option<Tap>) -> Result<Link, Problem> {
    let (link, port) = Link::new(Some(listeners.0[0].local.address));
    tokio::spawn(Driver::new(settings, listeners, tap).await?.run(port));
    Ok(link)
}
