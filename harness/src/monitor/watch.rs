//! The monitor itself: steps and acts in, and each leg's findings out.

use std::time::Duration;

use super::breach::{Breach, Findings};
use super::connection::{Connection, Connections, Sorting};
use super::invoke_ids::Claims;
use super::links::Links;
use super::rules::Rules;
use super::scope::{Ground, Outlook, Tie};
use super::sequence::{Sequence, Setting, Shared};
use super::step::{Event, Leg, Stamp, Step};
use crate::wire::{Act, Finding, MessageKind, Service};

/// Stands for a leg from [`Monitor::open`] to [`Monitor::end`].
#[derive(Clone, Copy)]
pub(crate) struct Slot(usize);

pub(crate) struct Monitor<'a> {
    ground: Ground<'a>,
    connections: Connections,
    claims: Claims,
    links: Links,
    sequences_begun: u64,
}

impl<'a> Monitor<'a> {
    pub fn new(rules: &'a Rules, outlook: Outlook<'a>) -> Self {
        let (connections, claims, links, sequences_begun) = Default::default();
        Self { ground: Ground::new(rules, outlook), connections, claims, links, sequences_begun }
    }

    pub fn open(&mut self, leg: Leg) -> Slot {
        let Connections { slots, free } = &mut self.connections;
        let slot = free.pop().unwrap_or_else(|| {
            slots.push(None);
            slots.len() - 1
        });
        let connection =
            Connection { leg, sequences: Vec::new(), is_blind: false, shared: Shared::default() };
        slots[slot] = Some(connection.into());
        Slot(slot)
    }

    /// A fault in the carrier's wrapping.
    pub fn note_fault(&mut self, Slot(slot): Slot, step: &Step, finding: Finding) {
        if let Some(connection) = &mut self.connections.slots[slot] {
            connection.shared.findings.add(Breach::new(step.stamp.frame, step.side, finding));
        }
    }

    /// Call it for each APDU of a message, and then for the message.
    pub fn hear(&mut self, Slot(slot): Slot, step: Step) {
        let is_news = |connection: &mut Box<Connection>| {
            step.decoded.is_some()
                || step.kind == MessageKind::Disconnect && connection.shared.cleared.is_none()
        };
        let Some(mut connection) = self.connections.slots[slot].take_if(is_news) else { return };
        if let Some(decoded) = step.decoded {
            for finding in &decoded.findings {
                let message = format!("{}: {}", decoded.name(), finding.message);
                let breach = Breach::new(step.stamp.frame, step.side, Finding { message, ..finding.clone() });
                connection.shared.findings.add(breach);
            }
        }
        connection.check_claim(&self.ground, &mut self.claims);
        let sorting = Sorting::new(&step);
        for mut forgotten in connection.begin(&self.ground, &sorting, &step, &mut self.sequences_begun) {
            self.links.withdraw(&mut forgotten, None);
        }
        let echoes = self.go_through(slot, &mut connection, &sorting, &Event::new(step, None));
        match step.decoded {
            Some(decoded) if decoded.pdu.as_ref().is_none_or(|pdu| pdu.anf().is_some()) => {
                connection.shared.ids.note(step.side, decoded, step.stamp.frame);
                connection.is_blind |= decoded.pdu.is_none();
            }
            Some(_) => {}
            None => {
                connection.shared.cleared = Some((step.stamp, step.side));
                connection.release_claim(&mut self.claims);
            }
        }
        self.connections.slots[slot] = Some(connection);
        echoes.into_iter().for_each(|echo| self.echo(echo));
    }

    /// Something that a user of the IUT has done. Every call that is open sees it, and its rules tell whose it is.
    pub fn act(&mut self, stamp: Stamp, act: &Act) {
        let service = Some(Service::Call);
        let step = Step { stamp, side: 0, service, kind: MessageKind::Facility, label: "", decoded: None };
        for slot in 0..self.connections.slots.len() {
            let Some(mut connection) = self.connections.slots[slot].take() else { continue };
            let Connection { leg, sequences, shared, .. } = &mut *connection;
            if let Some(side) = leg.iut.filter(|_| shared.cleared.is_none()) {
                let event = Event::new(Step { side, ..step }, Some(act));
                sequences
                    .iter_mut()
                    .for_each(|sequence| self.show(leg, sequence, shared, &sequence.place(&event)));
            }
            self.connections.slots[slot] = Some(connection);
        }
        self.links.note_act(step, act);
    }

    /// What has been found on a leg that goes on. Once it is cleared, what is still owed counts too.
    pub fn so_far(&self, Slot(slot): Slot, last: Duration, now: Duration) -> Findings {
        let Some(Connection { leg, sequences, shared, .. }) = self.connections.slots[slot].as_deref() else {
            return Findings::default();
        };
        let mut copy =
            Shared { cleared: shared.cleared, findings: shared.findings.clone(), ..Shared::default() };
        for sequence in sequences.iter().filter(|_| shared.cleared.is_some()) {
            sequence.end(
                Setting { ground: &self.ground, others: &self.connections, leg },
                last,
                now,
                &mut copy,
            );
        }
        copy.findings
    }

    /// The leg was last heard at `last`, and the traffic has reached `now`.
    pub fn end(&mut self, Slot(slot): Slot, last: Duration, now: Duration) -> Findings {
        let Some(mut connection) = self.connections.slots[slot].take() else { return Findings::default() };
        self.connections.free.push(slot);
        connection.release_claim(&mut self.claims);
        let Connection { leg, sequences, shared, .. } = &mut *connection;
        for sequence in sequences {
            self.links.withdraw(sequence, None);
            sequence.end(Setting { ground: &self.ground, others: &self.connections, leg }, last, now, shared);
        }
        connection.shared.findings
    }

    /// Takes a message through the sequences that it belongs to. Returns what linked legs must learn of it.
    fn go_through<'e>(
        &mut self,
        slot: usize,
        connection: &mut Connection,
        sorting: &Sorting,
        event: &Event<'e>,
    ) -> Vec<Echo<'e>> {
        let Connection { leg, sequences, shared, .. } = connection;
        let is_unread = event.step.decoded.is_some_and(|decoded| decoded.pdu.is_none());
        let (mut is_wrong, mut echoes) = (is_unread, Vec::new());
        for sequence in sequences.iter_mut() {
            if !sorting.takes(&self.ground, sequence) {
                continue;
            } else if is_unread {
                sequence.lose_track();
            } else {
                is_wrong |= self.judge(slot, leg, sequence, shared, &sequence.place(event));
            }
        }
        let is_confusing = is_wrong || event.refuses();
        let upsets_iut = is_confusing && leg.iut == Some(1 - event.step.side);
        shared.findings.was_upset |= upsets_iut;
        for sequence in sequences.iter_mut().filter(|sequence| sorting.takes(&self.ground, sequence)) {
            if is_confusing {
                sequence.lose_memory(upsets_iut);
            }
            let echo = |tie: &Tie| Echo { tie: *tie, event: sequence.place(event), is_confusing, upsets_iut };
            echoes.extend(sequence.ties.iter().map(echo));
        }
        echoes
    }

    /// Returns whether the message breaks a "shall".
    fn judge(
        &mut self,
        slot: usize,
        leg: &Leg,
        sequence: &mut Sequence,
        shared: &mut Shared,
        event: &Event,
    ) -> bool {
        let rules = self.ground.rules;
        let hooks = rules.hooks(&rules.sets[sequence.set], event);
        if let Some(hooks) = hooks {
            sequence.note_reactions(
                Setting { ground: &self.ground, others: &self.connections, leg },
                hooks,
                event,
            );
            for hook in &hooks.ties {
                let setting = Setting { ground: &self.ground, others: &self.connections, leg };
                if let Some((step, act)) = self.links.take_act(setting, sequence, hook, event) {
                    self.show(leg, sequence, shared, &sequence.place(&Event::new(step, Some(&act))));
                }
                self.links.tie((&self.ground, leg, slot), &mut self.connections, sequence, hook, event);
            }
        }
        let setting = Setting { ground: &self.ground, others: &self.connections, leg };
        let is_wrong = sequence.step(setting, hooks, event, shared, &mut self.claims);
        if let Some(hooks) = hooks {
            self.links.offer(setting, slot, sequence, &hooks.offers, event);
        }
        is_wrong
    }

    /// Lets a sequence see an act, or a message of a linked leg.
    fn show(&mut self, leg: &Leg, sequence: &mut Sequence, shared: &mut Shared, event: &Event) {
        let rules = self.ground.rules;
        if let Some(hooks) = rules.hooks(&rules.sets[sequence.set], event) {
            let setting = Setting { ground: &self.ground, others: &self.connections, leg };
            sequence.step(setting, Some(hooks), event, shared, &mut self.claims);
        }
    }

    fn echo(&mut self, Echo { tie, event, is_confusing, upsets_iut }: Echo) {
        let Some(mut connection) = self.connections.slots[tie.to.slot].take() else { return };
        let Connection { leg, sequences, shared, .. } = &mut *connection;
        if let Some(sequence) = sequences.iter_mut().find(|sequence| sequence.serial == tie.to.serial) {
            if is_confusing {
                sequence.lose_memory(upsets_iut);
            } else {
                let side = if event.step.side == tie.sides[0] { tie.sides[1] } else { 1 - tie.sides[1] };
                let event = Event { step: Step { side, ..event.step }, link: Some(tie.back), ..event };
                self.show(leg, sequence, shared, &event);
            }
        }
        self.connections.slots[tie.to.slot] = Some(connection);
    }
}

/// A message on its way to a linked leg.
struct Echo<'e> {
    tie: Tie,
    event: Event<'e>,
    is_confusing: bool,
    upsets_iut: bool,
}
