//! Runs a [`Stack`] on sockets and the real clock.

use std::io;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU16, Ordering};
use std::time::{Duration, SystemTime};

use tokio::sync::{mpsc, oneshot};
use tokio::time::Instant;

use super::config::Config;
use super::line::{self, Arrival, Line};
use super::settings::{Settings, Side};
use super::stack::Stack;
use super::timers::Timer;
use crate::link::memory::Machine;
use crate::link::{Command, Packet, Path, Port, Reach, Tap};
use crate::wire::pss1::lapd::{self, Control, Frame, Unnumbered};

/// A delay beyond this is no longer ordinary scheduling.
const STALL: Duration = Duration::from_millis(250);
const FCS_OCTETS: usize = 2;
const SHORTEST_FRAME: usize = 3;

/// Starts from the clock, since the far end may still know the references of an earlier run. Each link of a run has its
/// own range, since Wireshark joins segments by their call reference alone, whichever connection they came on.
fn next_reference_seed() -> u16 {
    const REFERENCES_PER_LINK: u16 = 1024;
    static NEXT: LazyLock<AtomicU16> =
        LazyLock::new(|| SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as u16).into());
    NEXT.fetch_add(REFERENCES_PER_LINK, Ordering::Relaxed)
}

/// Why the driver woke.
enum Cause {
    Command(Option<Command>),
    Arrival(Arrival),
    Alarm,
}

pub(super) struct Driver {
    stack: Stack,
    lapd: bool,
    fcs: bool,
    side: Side,
    /// Whether the far end must find us.
    listens: bool,
    tap: Option<Tap>,
    started: Instant,
    /// The time since `started` at the latest waking.
    now: Duration,
    line: Option<Line>,
    /// A connection that was opened while another was in use.
    standby: Option<Line>,
    /// Who waits to hear that the link is up, and until when.
    probes: Vec<(Duration, oneshot::Sender<Reach>)>,
}

impl Driver {
    pub fn new(settings: &Settings, tap: Option<Tap>) -> Self {
        Self {
            stack: Stack::new(Config { reference_seed: next_reference_seed(), ..Config::new(settings) }),
            lapd: settings.uses_lapd(),
            fcs: settings.uses_lapd() && settings.fcs,
            side: settings.side,
            listens: settings.remote.is_none(),
            tap,
            started: Instant::now(),
            now: Duration::ZERO,
            line: None,
            standby: None,
            probes: Vec::new(),
        }
    }

    /// Takes the time for which this thread was held up off the clock, so that no timer blames the
    /// far end for it. `due` is when the thread should have got here.
    fn excuse_stall(&mut self, due: Duration) {
        let late = self.started.elapsed().saturating_sub(due);
        if late > STALL {
            self.started += late;
        }
    }

    fn wake(&mut self, deadline: Option<Duration>) {
        // A little before the deadline, so that what came meanwhile is read first.
        if let Some(deadline) = deadline.filter(|deadline| self.started.elapsed() > *deadline + STALL) {
            self.excuse_stall(deadline.saturating_sub(STALL).max(self.now));
        }
        self.now = self.started.elapsed();
    }

    pub async fn run(mut self, mut port: Port, mut arrivals: mpsc::Receiver<Arrival>) {
        loop {
            self.transmit();
            self.answer_probes();
            while let Some(event) = self.stack.poll_event() {
                if port.events.send(event).await.is_err() {
                    return;
                }
            }
            self.excuse_stall(self.now);
            let deadline =
                self.stack.deadline().into_iter().chain(self.probes.iter().map(|probe| probe.0)).min();
            let alarm = tokio::time::sleep_until(self.started + deadline.unwrap_or_default());
            let cause = tokio::select! {
                command = port.commands.recv() => Cause::Command(command),
                Some(arrival) = arrivals.recv() => Cause::Arrival(arrival),
                () = alarm, if deadline.is_some() => Cause::Alarm,
            };
            self.wake(deadline);
            match cause {
                Cause::Command(Some(Command::Send(id, message))) => self.stack.send(self.now, id, message),
                Cause::Command(Some(Command::Abandon(id))) => self.stack.abandon(self.now, id),
                Cause::Command(Some(Command::Probe(reply))) => self.probe(reply),
                Cause::Command(None) => return,
                Cause::Arrival(arrival) => self.arrive(arrival),
                Cause::Alarm => self.stack.tick(self.now),
            }
        }
    }

    fn uses(&self, line: &Line) -> bool {
        self.line.as_ref().is_some_and(|current| current.name == line.name)
    }

    fn arrive(&mut self, arrival: Arrival) {
        match arrival {
            Arrival::Opened(line) if self.line.is_none() => self.adopt(line),
            Arrival::Opened(line) => self.standby = Some(line),
            Arrival::Frame(line, frame) => self.receive(line, frame),
            Arrival::Closed(line, why) if self.uses(&line) => {
                self.line = None;
                self.stack.detach(&why);
                self.deny_probes(&why);
                if let Some(line) = self.standby.take() {
                    self.adopt(line);
                }
            }
            Arrival::Closed(line, _) => _ = self.standby.take_if(|standby| standby.name == line.name),
            Arrival::Absent(why) => self.bounce(&why),
        }
    }

    fn adopt(&mut self, line: Line) {
        if self.line.is_some() {
            self.stack
                .detach(&format!("{} has taken over the link; the far end may have restarted", line.name));
        }
        self.standby.take_if(|standby| standby.name == line.name);
        self.line = Some(line);
        self.stack.attach(self.now);
    }

    fn receive(&mut self, line: Line, mut frame: Vec<u8>) {
        if self.fcs {
            if frame.len() < SHORTEST_FRAME + FCS_OCTETS {
                return self
                    .stack
                    .noise("a frame is too short to end in an FCS; check `fcs` under `pss1:`".into());
            }
            // A driver has checked it already, or has left any two octets in its place.
            frame.truncate(frame.len() - FCS_OCTETS);
        }
        if !self.uses(&line) {
            // A stray datagram, or a connection that says nothing, must not end the calls of another.
            let sabme = Control::Unnumbered(Unnumbered::Sabme);
            let starts =
                Frame::parse(&frame).is_ok_and(|frame| frame.control == sabme || self.line.is_none());
            if self.lapd && !starts {
                return;
            }
            self.adopt(line);
        }
        self.record(&frame, false);
        self.stack.receive(self.now, &frame);
    }

    fn transmit(&mut self) {
        while let Some(mut frame) = self.stack.poll_frame(self.now) {
            self.record(&frame, true);
            if self.fcs {
                frame.extend(lapd::fcs(&frame));
            }
            let Some(line) = &self.line else { return };
            // A full socket loses the frame, and LAPD sends it again.
            if let Err(error) = (line.send)(frame)
                && error.kind() != io::ErrorKind::WouldBlock
            {
                self.bounce(&line::absent(&line.name, &error));
            }
        }
    }

    fn record(&self, frame: &[u8], sent: bool) {
        let Some(tap) = &self.tap else { return };
        let path = match self.line.as_ref().and_then(|line| line.ends) {
            Some((near, far)) if sent => Path::Tcp { from: near, to: far },
            Some((near, far)) => Path::Tcp { from: far, to: near },
            None => Path::Lapd { from_network_side: sent == (self.side == Side::Network) },
        };
        tap(Packet { time: SystemTime::now(), path, payload: frame.to_vec() });
    }

    fn bounce(&mut self, why: &str) {
        self.stack.bounce(self.now, why);
        self.deny_probes(why);
    }

    fn probe(&mut self, reply: oneshot::Sender<Reach>) {
        let first_contact =
            if self.listens && self.line.is_none() { Timer::FirstContact.duration() } else { Duration::ZERO };
        self.probes.push((first_contact.max(self.now + Timer::FarEnd.duration()), reply));
    }

    fn deny_probes(&mut self, why: &str) {
        for (_, reply) in self.probes.drain(..) {
            _ = reply.send(Reach::Unreachable(why.into()));
        }
    }

    /// PSS1 has no request for this, so a TCP connection or an established data link is the answer.
    fn answer_probes(&mut self) {
        let (now, up) = (self.now, self.stack.is_up());
        for (_, reply) in self.probes.extract_if(.., |(deadline, _)| up || *deadline <= now) {
            _ = reply.send(match &self.line {
                _ if up => Reach::Answered,
                Some(line) => {
                    Reach::Unreachable(self.stack.explain(&format!("no LAPD link to {} comes up", line.name)))
                }
                None => Reach::Silent(self.stack.explain("no far end has connected to the PSS1 link")),
            });
        }
    }
}
