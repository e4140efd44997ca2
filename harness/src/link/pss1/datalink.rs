//! A point-to-point LAPD data link (Q.921 clause 5), SAPI 0 and TEI 0, which keeps itself established.
//!
//! Q.921 counts on a line that never repeats or reorders frames, and resets when one seems to. A
//! frame socket may do both, so an old acknowledgement or an echo of SABME is ignored here.

use std::collections::VecDeque;
use std::time::Duration;

use super::settings::Side;
use super::timers::{MOST_ENQUIRIES, N200, Timer, WINDOW};
use crate::wire::pss1::lapd::{Control, Frame, MODULUS, Status, Unnumbered, distance};

/// What the data link tells the layer above.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Signal<'a> {
    Message(&'a [u8]),
    /// Frames may have been lost, and those that waited have been dropped.
    Broken(&'static str),
    /// A frame that shows the two ends to be set up differently.
    Mismatch(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Establishing,
    Established,
    /// We have asked the far end what it has received.
    Recovering,
}

pub(super) struct Datalink {
    side: Side,
    state: State,
    /// T200, or T203 on an idle link.
    deadline: Duration,
    retries: u8,
    established_at: Duration,
    /// Whether any I frame has been received or acknowledged since then.
    in_use: bool,
    /// The messages from V(A) on, whether sent or not.
    queue: VecDeque<Vec<u8>>,
    /// V(A).
    acknowledged: u8,
    /// V(S) less V(A): where in the queue sending goes on.
    next: usize,
    /// How much of the queue has ever been sent.
    outstanding: usize,
    /// V(R).
    expected: u8,
    acknowledgement_due: bool,
    reject_sent: bool,
    far_end_busy: bool,
    /// Frames other than I frames, which go first.
    control: VecDeque<Vec<u8>>,
}

impl Datalink {
    /// Starts to establish the link.
    pub fn new(side: Side, now: Duration) -> Self {
        let mut link = Self::idle(side, now);
        link.command(Control::Unnumbered(Unnumbered::Sabme));
        link
    }

    fn idle(side: Side, now: Duration) -> Self {
        Self {
            side,
            state: State::Establishing,
            deadline: now + Timer::T200.duration(),
            retries: 0,
            established_at: now,
            in_use: false,
            queue: VecDeque::new(),
            acknowledged: 0,
            next: 0,
            outstanding: 0,
            expected: 0,
            acknowledgement_due: false,
            reject_sent: false,
            far_end_busy: false,
            control: VecDeque::new(),
        }
    }

    /// Forgets everything, and sends SABME after T200.
    pub fn pause(&mut self, now: Duration) {
        *self = Self::idle(self.side, now);
    }

    pub fn is_established(&self) -> bool {
        self.state != State::Establishing
    }

    pub fn backlog(&self) -> usize {
        self.queue.len()
    }

    pub fn deadline(&self) -> Duration {
        self.deadline
    }

    pub fn send(&mut self, message: Vec<u8>) {
        self.queue.push_back(message);
    }

    pub fn poll_frame(&mut self, now: Duration) -> Option<Vec<u8>> {
        let may_send = self.state == State::Established && !self.far_end_busy && self.next < WINDOW;
        if let Some(frame) = self.control.pop_front() {
            return Some(frame);
        }
        let acknowledgement_due = std::mem::take(&mut self.acknowledgement_due);
        let Some(information) = self.queue.get(self.next).filter(|_| may_send) else {
            return acknowledgement_due.then(|| self.frame(self.status(Status::Ready), false, false, &[]));
        };
        let sent = (self.acknowledged + self.next as u8) % MODULUS;
        let frame =
            self.frame(Control::Information { sent, received: self.expected }, true, false, information);
        if self.next == 0 {
            self.deadline = now + Timer::T200.duration();
        }
        self.next += 1;
        self.outstanding = self.outstanding.max(self.next);
        Some(frame)
    }

    pub fn tick(&mut self, now: Duration) -> Option<Signal<'static>> {
        if now < self.deadline {
            return None;
        }
        let established = self.is_established();
        let (most, timer) = if established { (MOST_ENQUIRIES, Timer::Enquiry) } else { (N200, Timer::T200) };
        if self.retries == most {
            *self = Self::new(self.side, now);
            return Some(Signal::Broken(match established {
                true => "the far end stopped answering LAPD frames",
                false => "the far end does not answer LAPD's SABME",
            }));
        }
        self.retries += 1;
        self.deadline = now + timer.duration();
        if established {
            self.state = State::Recovering;
            self.command(self.status(Status::Ready));
        } else {
            self.command(Control::Unnumbered(Unnumbered::Sabme));
        }
        None
    }

    pub fn receive<'a>(&mut self, now: Duration, frame: Frame<'a>) -> Option<Signal<'a>> {
        let is_command = frame.command_response == (self.side == Side::User);
        match frame.control {
            _ if (frame.sapi, frame.tei) != (0, 0) => None,
            Control::Unnumbered(Unnumbered::Sabme) | Control::Information { .. } if !is_command => {
                Some(Signal::Mismatch("both ends are the same LAPD side; change `side` under `pss1:`"))
            }
            Control::Unnumbered(Unnumbered::Sabme | Unnumbered::Ua) if frame.information.len() == 2 => {
                Some(Signal::Mismatch("frames end in two more octets; set `fcs: true` under `pss1:`"))
            }
            Control::Unnumbered(kind) => self.receive_unnumbered(now, kind, frame.poll_final),
            _ if !self.is_established() => None,
            Control::Information { sent, received } => {
                self.take_acknowledgement(now, received);
                self.receive_information(sent, frame.poll_final).then_some(Signal::Message(frame.information))
            }
            Control::Supervisory { status, received } => {
                if is_command && frame.poll_final {
                    self.respond(self.status(Status::Ready), true);
                }
                self.receive_supervisory(now, status, received, !is_command && frame.poll_final);
                None
            }
        }
    }

    fn receive_unnumbered(
        &mut self,
        now: Duration,
        kind: Unnumbered,
        poll_final: bool,
    ) -> Option<Signal<'static>> {
        let acknowledge = |link: &mut Self| link.respond(Control::Unnumbered(Unnumbered::Ua), poll_final);
        match (kind, self.is_established()) {
            // So soon, it is probably an echo. A far end that means it will ask again.
            (Unnumbered::Sabme, true)
                if self.in_use && now < self.established_at + Timer::T200.duration() =>
            {
                None
            }
            (Unnumbered::Sabme, _) => {
                // On an unused link it only means that our UA was lost, and all can be sent again.
                let broken = self.in_use;
                self.establish(now, !broken);
                acknowledge(self);
                broken.then_some(Signal::Broken("the far end reset the LAPD link; it may have restarted"))
            }
            (Unnumbered::Ua, false) if poll_final => {
                self.establish(now, true);
                None
            }
            (Unnumbered::Disc, true) => {
                self.pause(now);
                acknowledge(self);
                Some(Signal::Broken("the far end released the LAPD link"))
            }
            (Unnumbered::Disc, false) => {
                self.respond(Control::Unnumbered(Unnumbered::Dm), poll_final);
                None
            }
            // Q.921 5.8.7: with no enquiry outstanding, it answers nothing of ours.
            (Unnumbered::Dm, true) if poll_final && self.state == State::Established => None,
            (Unnumbered::Dm | Unnumbered::Frmr, true) => {
                *self = Self::new(self.side, now);
                Some(Signal::Broken("the far end has lost the LAPD link; it may have restarted"))
            }
            _ => None,
        }
    }

    fn establish(&mut self, now: Duration, keep_queue: bool) {
        let queue = if keep_queue { std::mem::take(&mut self.queue) } else { VecDeque::new() };
        *self = Self { state: State::Established, queue, ..Self::idle(self.side, now) };
        self.restart_timer(now);
    }

    /// Whether the frame is the next in sequence (Q.921 5.6.2 and 5.8.1).
    fn receive_information(&mut self, sent: u8, poll: bool) -> bool {
        let ahead = distance(self.expected, sent);
        if ahead == 0 {
            self.expected = (sent + 1) % MODULUS;
            (self.in_use, self.reject_sent) = (true, false);
        }
        if (1..MODULUS / 2).contains(&ahead) && !std::mem::replace(&mut self.reject_sent, true) {
            self.respond(self.status(Status::Reject), poll);
        } else if poll {
            self.respond(self.status(Status::Ready), true);
        } else {
            self.acknowledgement_due = true;
        }
        ahead == 0
    }

    fn receive_supervisory(&mut self, now: Duration, status: Status, received: u8, is_final: bool) {
        if !self.take_acknowledgement(now, received) {
            return;
        }
        self.far_end_busy = status == Status::NotReady;
        let recovered = self.state == State::Recovering && is_final;
        if recovered {
            (self.state, self.retries) = (State::Established, 0);
        }
        if recovered || status == Status::Reject {
            self.next = 0;
        }
        if self.state == State::Established && (self.next == 0 || self.far_end_busy) {
            self.restart_timer(now);
        }
    }

    /// False if `received` is not the number of a frame in flight.
    fn take_acknowledgement(&mut self, now: Duration, received: u8) -> bool {
        let count = usize::from(distance(self.acknowledged, received));
        if count > self.outstanding {
            return false;
        }
        if count > 0 {
            self.queue.drain(..count);
            self.outstanding -= count;
            self.next = self.next.saturating_sub(count);
            (self.acknowledged, self.in_use, self.retries) = (received, true, 0);
            if self.state == State::Established {
                self.restart_timer(now);
            }
        }
        true
    }

    fn restart_timer(&mut self, now: Duration) {
        let timer = if self.outstanding > 0 || self.far_end_busy { Timer::T200 } else { Timer::T203 };
        self.deadline = now + timer.duration();
    }

    fn status(&self, status: Status) -> Control {
        Control::Supervisory { status, received: self.expected }
    }

    fn command(&mut self, control: Control) {
        self.control.push_back(self.frame(control, true, true, &[]));
    }

    fn respond(&mut self, control: Control, is_final: bool) {
        self.control.push_back(self.frame(control, false, is_final, &[]));
    }

    fn frame(&self, control: Control, is_command: bool, poll_final: bool, information: &[u8]) -> Vec<u8> {
        let command_response = is_command == (self.side == Side::Network);
        Frame { sapi: 0, tei: 0, command_response, poll_final, control, information }.emit()
    }
}
