//! Ctrl-C, and the SIGTERM with which CI servers cancel a job.

use std::io::{self, Write};
use std::sync::atomic::Ordering;

use crate::cli::Status;
use crate::runner::Plan;
use crate::source::Problem;

pub(in crate::cli) fn stops(plan: &Plan) -> Result<(), Problem> {
    let stop = plan.stop.clone();
    watch(move || stop.store(true, Ordering::Relaxed))
        .map_err(|error| Problem::new(format!("cannot watch for Ctrl-C: {error}")))
}

/// Calls `stop` at the first signal. A second ends the process at once; the journal has the verdicts.
fn watch(stop: impl FnOnce() + Send + 'static) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_io().build()?;
    let mut signals = runtime.block_on(async { Signals::listen() })?;
    std::thread::Builder::new().spawn(move || {
        runtime.block_on(signals.next());
        stop();
        writeln!(
            io::stderr(),
            "\nStopping: clearing open calls, then writing the reports. Ctrl-C again quits at once."
        )
        .ok();
        runtime.block_on(signals.next());
        std::process::exit(Status::Unable as i32);
    })?;
    Ok(())
}

#[cfg(unix)]
struct Signals([tokio::signal::unix::Signal; 2]);

#[cfg(unix)]
impl Signals {
    fn listen() -> io::Result<Self> {
        use tokio::signal::unix::{SignalKind, signal};
        Ok(Self([signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?]))
    }

    async fn next(&mut self) {
        let [interrupt, terminate] = &mut self.0;
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    }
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
