//! The I frames that one end of one link sends: each once and in order, and where some are lacking.

use std::collections::VecDeque;
use std::time::Duration;

use crate::capture::read::counts::{Counts, MOST_SKEW};
use crate::capture::read::{Loss, Route, Signalling, Stamp};
use crate::wire::digest;
use crate::wire::pss1::lapd::{MODULUS, distance};

/// Frames that wait behind a missing one.
pub(super) const MOST_HELD: u8 = 16;
const LONGEST_HOLD: Duration = Duration::from_secs(15);
const LATEST_REPEAT: Duration = Duration::from_secs(64);
/// Three times T203: a link that is up is polled sooner.
const LONGEST_SILENCE: Duration = Duration::from_secs(30);
const MOST_REFERENCES: usize = 128;

/// An I frame's numbers and content.
#[derive(Clone, Copy)]
pub(super) struct Numbered<Information> {
    pub stamp: Stamp,
    pub sent: u8,
    pub received: u8,
    pub information: Information,
}

/// A call reference as one end knows it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Reference {
    pub value: u16,
    pub is_own: bool,
}

impl Reference {
    pub fn for_the_other_end(self) -> Self {
        Self { is_own: !self.is_own, ..self }
    }
}

pub(super) struct Open {
    pub reference: Reference,
    pub route: Route,
    /// The first message that this end sent with it.
    pub first: Vec<u8>,
}

/// Other numbers have appeared on the same tap. They are another span's if these go on.
#[derive(Clone, Copy)]
pub(super) struct Jump {
    pub stamp: Stamp,
    pub to: Route,
    /// Whether frames are taken for lost if the capture ends too soon to tell.
    pub is_likely_a_gap: bool,
}

pub(super) struct Sequence {
    pub tap: usize,
    /// Its frames' direction, if the file tells, and their C/R bit.
    pub source: (Option<bool>, bool),
    /// For the calls that this end opens.
    pub route: Route,
    /// The other end's sequence.
    pub partner: Option<usize>,
    /// The N(S) that is due.
    pub next: u8,
    /// The last N(R) that this end sent in an I frame.
    pub received: u8,
    pub last: Stamp,
    /// The newest last.
    pub open: VecDeque<Open>,
    pub jump: Option<Jump>,
    /// Whether its jump has been taken for a gap.
    pub is_dead: bool,
    held: Vec<(Numbered<Vec<u8>>, Route)>,
    /// By N(S), a digest of the frame that last had it, and when.
    seen: Vec<Option<(u64, Duration)>>,
    /// An N(R) of the other end that covers frames which have not come yet.
    acknowledged: Option<(u8, Stamp)>,
}

impl Sequence {
    pub fn new(tap: usize, source: (Option<bool>, bool), route: Route, next: u8) -> Self {
        Self {
            tap,
            source,
            route,
            partner: None,
            next,
            received: 0,
            last: Stamp::default(),
            open: VecDeque::new(),
            jump: None,
            is_dead: false,
            held: Vec::new(),
            seen: vec![None; MODULUS.into()],
            acknowledged: None,
        }
    }

    pub fn find(&self, reference: Reference) -> Option<&Open> {
        self.open.iter().rev().find(|open| open.reference == reference)
    }

    pub fn remember(&mut self, reference: Reference, route: Route, message: &[u8]) {
        if self.open.len() >= MOST_REFERENCES {
            self.open.pop_front();
        }
        self.open.push_back(Open { reference, route, first: message.to_vec() });
    }

    pub fn forget(&mut self, reference: Reference) {
        self.open.retain(|open| open.reference != reference);
    }

    /// Whether a frame of this number has come lately, and if so whether it was the same.
    pub fn repeats(&self, frame: &Numbered<&[u8]>) -> Option<bool> {
        let (content, time) = self.seen[usize::from(frame.sent)]?;
        (time.abs_diff(frame.stamp.time) <= LATEST_REPEAT).then(|| content == digest(frame.information))
    }

    /// Takes a frame that is no repeat.
    pub fn take(&mut self, frame: Numbered<&[u8]>, route: Route, out: &mut Signalling) {
        let Numbered { stamp, sent, received, information } = frame;
        self.seen[usize::from(sent)] = Some((digest(information), stamp.time));
        (self.received, self.last, self.jump, self.is_dead) = (received, stamp, None, false);
        let ahead = distance(self.next, sent);
        if ahead == 0 || ahead >= MODULUS / 2 {
            pass(&frame, route, out);
            self.next = (self.next + u8::from(ahead == 0)) % MODULUS;
        } else {
            self.held.push((Numbered { stamp, sent, received, information: information.to_vec() }, route));
        }
        self.advance(if self.held.len() > MOST_HELD.into() { ahead } else { 0 }, stamp, out);
    }

    pub fn acknowledge(&mut self, received: u8, stamp: Stamp) {
        if self.lacks(received).is_some() {
            self.acknowledged = Some((received, self.acknowledged.map_or(stamp, |(_, since)| since)));
        }
    }

    /// How many of the frames before this N(R) are still due.
    fn lacks(&self, received: u8) -> Option<u8> {
        Some(distance(self.next, received)).filter(|ahead| (1..MODULUS / 2).contains(ahead))
    }

    /// What the other end has received and the capture lacks will never be sent again, but the tap
    /// of this direction may be late. With no `now`, nothing more comes.
    pub fn give_up(&mut self, now: Option<Duration>, out: &mut Signalling) {
        let is_over = |since: Stamp, limit| now.is_none_or(|now| now.abs_diff(since.time) > limit);
        if let Some((received, stamp)) = self.acknowledged.take_if(|(_, since)| is_over(*since, MOST_SKEW)) {
            self.advance(self.lacks(received).unwrap_or(0), stamp, out);
        }
        let overdue =
            self.held.iter().map(|(frame, _)| frame).filter(|frame| is_over(frame.stamp, LONGEST_HOLD));
        let furthest = overdue
            .map(|frame| (distance(self.next, frame.sent), frame.stamp))
            .max_by_key(|(ahead, _)| *ahead);
        if let Some((ahead, stamp)) = furthest {
            self.advance(ahead, stamp, out);
        }
        let is_gap = |jump: &mut Jump| match now {
            Some(_) => is_over(jump.stamp, LONGEST_SILENCE),
            None => jump.is_likely_a_gap,
        };
        if let Some(Jump { stamp, to, .. }) = self.jump.take_if(is_gap) {
            self.is_dead = true;
            self.lose(stamp, Loss::Gap, out);
            // Before the first call there, which is whole.
            out.calls.lost(Stamp { frame: stamp.frame - 1, ..stamp }, to, Loss::Gap);
        }
    }

    /// Goes on from another number.
    pub fn renumber(&mut self, next: u8, out: &mut Signalling) {
        self.jump = None;
        self.give_up(None, out);
        self.next = next;
        self.seen.fill(None);
    }

    /// Tells every link that its calls are on.
    pub fn lose(&self, stamp: Stamp, loss: Loss, out: &mut Signalling) {
        out.lost(stamp, self.route, loss);
        for open in self.open.iter().filter(|open| open.route != self.route) {
            out.calls.lost(stamp, open.route, loss);
        }
    }

    /// Moves on by `least` frames whether they are there or not, and further while they are.
    fn advance(&mut self, least: u8, now: Stamp, out: &mut Signalling) {
        let mut in_gap = false;
        for step in 0..MODULUS {
            match self.held.iter().position(|(frame, _)| frame.sent == self.next) {
                Some(index) => {
                    let (frame, route) = self.held.swap_remove(index);
                    pass(&frame, route, out);
                    in_gap = false;
                }
                None if step >= least => break,
                None => {
                    self.seen[usize::from(self.next)] = None;
                    if !std::mem::replace(&mut in_gap, true) {
                        self.lose(now, Loss::Gap, out);
                    }
                }
            }
            self.next = (self.next + 1) % MODULUS;
        }
        self.acknowledged = self.acknowledged.filter(|(received, _)| self.lacks(*received).is_some());
    }
}

fn pass(frame: &Numbered<impl AsRef<[u8]>>, route: Route, out: &mut Signalling) {
    if !frame.information.as_ref().is_empty() {
        out.counts = Some(Counts::Lapd { sent: frame.sent, received: frame.received });
        out.q931(frame.stamp, route, frame.information.as_ref());
        out.counts = None;
    }
}
