//! Ctrl-C, the SIGTERM with which CI servers cancel a job, and the SIGHUP of a terminal that closes.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::cli::Status;
use crate::runner::Plan;
use crate::source::Problem;

pub(in crate::cli) fn stops(plan: &Plan) -> Result<(), Problem> {
    raises(plan.stop.clone(), "clearing open calls")
}

/// `winding_up` is what the command then does before it writes its reports.
pub(in crate::cli) fn raises(stop: Arc<AtomicBool>, winding_up: &'static str) -> Result<(), Problem> {
    watch(move || stop.store(true, Ordering::Relaxed), winding_up)
        .map_err(|error| Problem::new(format!("cannot watch for Ctrl-C: {error}")))
}

/// Calls `stop` at the first signal. A second ends the process at once; the journal has the verdicts.
fn watch(stop: impl FnOnce() + Send + 'static, winding_up: &'static str) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_io().build()?;
    let mut signals = runtime.block_on(async { Signals::listen() })?;
    std::thread::Builder::new().spawn(move || {
        runtime.block_on(signals.next());
        stop();
        writeln!(
            io::stderr(),
            "\nStopping: {winding_up}, then writing what was found. Ctrl-C again quits at once."
        )
        .ok();
        runtime.block_on(signals.next());
        std::process::exit(Status::Unable as i32);
    })?;
    Ok(())
}

#[cfg(unix)]
struct Signals {
    interrupt: tokio::signal::unix::Signal,
    terminate: tokio::signal::unix::Signal,
    hangup: Option<tokio::signal::unix::Signal>,
}

#[cfg(unix)]
impl Signals {
    fn listen() -> io::Result<Self> {
        use tokio::signal::unix::{SignalKind, signal};
        Ok(Self {
            hangup: (!is_to_outlive_the_terminal()).then(|| signal(SignalKind::hangup())).transpose()?,
            interrupt: signal(SignalKind::interrupt())?,
            terminate: signal(SignalKind::terminate())?,
        })
    }

    async fn next(&mut self) {
        // A terminal that closes may bring two hang-ups, and the second must not cost the reports.
        let mut hangup = self.hangup.take();
        tokio::select! {
            _ = self.interrupt.recv() => {}
            _ = self.terminate.recv() => {}
            Some(()) = async { hangup.as_mut()?.recv().await } => {}
        }
    }
}

/// Whether SIGHUP is ignored, as under `nohup`. Only Linux says so; elsewhere `nohup` shows by taking the terminal away.
#[cfg(unix)]
fn is_to_outlive_the_terminal() -> bool {
    use std::io::IsTerminal;
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored =
        status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.map_or(!io::stderr().is_terminal(), |signals| signals & 1 == 1)
}

#[cfg(windows)]
struct Signals(tokio::signal::windows::CtrlC);

#[cfg(windows)]
impl Signals {
    fn listen() -> io::Result<Self> {
        tokio::signal::windows::ctrl_c().map(Self)
    }

    async fn next(&mut self) {
        self.0.recv().await;
    }
}
