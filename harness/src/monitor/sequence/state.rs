//! The rules of one set, as they stand in one sequence of PDUs.

use crate::monitor::breach::{Breach, Findings};
use crate::monitor::invoke_ids::{Claim, InvokeIds};
use crate::monitor::marks::Marks;
use crate::monitor::memory::{Memory, Moment, View};
use crate::monitor::rules::{Rule, RuleSet};
use crate::monitor::scope::{Ground, Others, Scope, Tie};
use crate::monitor::step::{Event, Leg, Stamp, Step};
use crate::wire::{Basis, Decoded, MessageKind};

/// What the sequences of a connection share.
#[derive(Default)]
pub(in crate::monitor) struct Shared {
    pub ids: InvokeIds,
    pub claim: Option<Claim>,
    /// When it was cleared, and by which side.
    pub cleared: Option<(Stamp, usize)>,
    pub findings: Findings,
}

/// What a sequence needs around it.
#[derive(Clone, Copy)]
pub(in crate::monitor) struct Setting<'a> {
    pub ground: &'a Ground<'a>,
    pub others: &'a dyn Others,
    pub leg: &'a Leg,
}

/// A PDU of a linked leg that is still to be passed on.
pub(super) struct Parcel {
    pub rule: usize,
    pub debtor: usize,
    pub came: Moment,
    pub pdu: Decoded,
}

pub(in crate::monitor) struct Sequence {
    pub set: usize,
    pub serial: u64,
    /// Its invoke id's digest, on a call-independent connection.
    pub key: Option<u64>,
    pub last_frame: u64,
    pub memory: Memory,
    pub marks: Marks,
    pub ties: Vec<Tie>,
    /// The keys under which later legs can find it, each with its link.
    pub offers: Vec<(usize, u64)>,
    pub(super) parcels: Vec<Parcel>,
    pub(super) opener: usize,
    /// Whether every PDU since its start was seen and read.
    pub(super) is_whole: bool,
    /// Whether its first PDU opened the connection, so that none can be missing before it.
    pub(super) is_rooted: bool,
    pub(super) is_fresh: bool,
    /// Whether the IUT has had something that it need not have understood as we do.
    pub(super) is_upset: bool,
    pub(super) basis: Basis,
}

impl Sequence {
    pub fn new(ground: &Ground, set: usize, serial: u64, first: &Step, is_whole: bool) -> Self {
        let RuleSet { variables, marks, is_forgetful, .. } = &ground.rules.sets[set];
        let mut memory = Memory::new(if is_whole && !is_forgetful { variables.len() } else { 0 });
        let is_rooted = first.kind == MessageKind::Setup;
        if is_rooted {
            memory.note_seen(1 - first.side, first.stamp.frame);
        }
        Self {
            set,
            serial,
            key: None,
            last_frame: 0,
            memory,
            marks: Marks::new(*marks),
            ties: Vec::new(),
            offers: Vec::new(),
            parcels: Vec::new(),
            opener: first.side,
            is_whole,
            is_rooted,
            is_fresh: true,
            is_upset: false,
            basis: Basis::Standard,
        }
    }

    /// The event with its sender's role in this sequence.
    pub fn place<'e>(&self, event: &Event<'e>) -> Event<'e> {
        Event { is_by_opener: self.is_whole.then_some(event.step.side == self.opener), ..*event }
    }

    /// What the event's sender knows.
    pub fn scope<'s>(&'s self, setting: Setting<'s>, event: &'s Event<'s>) -> Scope<'s> {
        let (Setting { ground, others, leg }, Step { side, stamp, .. }) = (setting, event.step);
        // A tester asks for an act only when the IUT has had its messages.
        let has_all = event.act.is_some();
        let view = View { side, now: stamp.time, crossing: ground.outlook.crossing, has_all };
        let (memory, ties, knows_facts) = (&self.memory, &*self.ties, leg.iut.is_some());
        Scope { ground, others, leg, event, memory, ties, given: &[], view, knows_facts }
    }

    /// After a PDU that could have been any.
    pub fn lose_track(&mut self) {
        self.is_whole = false;
        self.marks.pairs.fill(Default::default());
    }

    /// After a wrong or refused PDU, the two SwMIs may hold the call to be in different states.
    pub fn lose_memory(&mut self, upsets_iut: bool) {
        self.memory.lose();
        self.parcels.clear();
        self.is_upset |= upsets_iut;
    }

    pub(super) fn blame(
        &self,
        setting: Setting,
        rule: &Rule,
        frame: u64,
        side: usize,
        message: String,
    ) -> Breach {
        setting.ground.rules.breach(rule, frame, side, self.basis, message)
    }

    pub(super) fn excuses(&self, leg: &Leg, side: usize) -> bool {
        self.is_upset && leg.iut == Some(side)
    }
}

impl Shared {
    pub(super) fn note_held(&mut self, leg: &Leg, rule: &Rule, side: usize) {
        if let Some(requirement) = rule.requirement.filter(|_| leg.iut.is_none_or(|iut| iut == side)) {
            self.findings.note_held(requirement);
        }
    }
}
