//! The connections that are open, and the sequences into which the APDUs of each are sorted.

use super::invoke_ids::{Claim, Claims};
use super::memory::Memory;
use super::scope::{Address, Ground, Others};
use super::sequence::{Sequence, Shared};
use super::step::{Leg, Step};
use crate::wire::{Basis, Decoded, Service, digest, significant};

/// Beyond it, the sequence that has been quiet for longest is forgotten.
const MOST_SEQUENCES: usize = 256;

pub(super) struct Connection {
    pub leg: Leg,
    pub sequences: Vec<Sequence>,
    /// Whether a sequence that seems new may have begun unseen.
    pub is_blind: bool,
    pub shared: Shared,
}

/// A connection is taken out of its slot while an event goes through it.
#[derive(Default)]
pub(super) struct Connections {
    pub slots: Vec<Option<Box<Connection>>>,
    pub free: Vec<usize>,
}

impl Connections {
    pub fn at(&mut self, address: Address) -> Option<(&Leg, &Shared, &mut Sequence)> {
        let Connection { leg, shared, sequences, .. } = self.slots[address.slot].as_deref_mut()?;
        Some((leg, shared, sequences.iter_mut().find(|sequence| sequence.serial == address.serial)?))
    }
}

impl Others for Connections {
    fn memory(&self, address: Address) -> Option<&Memory> {
        let sequences = &self.slots[address.slot].as_ref()?.sequences;
        sequences.iter().find(|sequence| sequence.serial == address.serial).map(|sequence| &sequence.memory)
    }
}

/// Tells the sequences that a step belongs to.
pub(super) struct Sorting<'a> {
    decoded: Option<&'a Decoded>,
    key: Option<u64>,
}

impl<'a> Sorting<'a> {
    pub fn new(step: &Step<'a>) -> Self {
        let id = step.decoded.and_then(|decoded| decoded.invoke_id.as_deref());
        let key = id.filter(|_| step.service != Some(Service::Call)).map(significant).map(digest);
        Self { decoded: step.decoded, key }
    }

    pub fn takes(&self, ground: &Ground, sequence: &Sequence) -> bool {
        let Some(decoded) = self.decoded else { return true };
        match decoded.pdu.as_ref().and_then(|pdu| pdu.anf()) {
            Some(anf) => {
                sequence.key == self.key && ground.rules.sets[sequence.set].anf.is_none_or(|own| own == anf)
            }
            // A ReturnError or Reject names no ANF, and what cannot be read may be of any.
            None => sequence.key == self.key || sequence.key.is_none() || decoded.invoke_id.is_none(),
        }
    }
}

impl Connection {
    /// Begins the sequences that this is the first PDU of. Returns those that had to make room.
    pub fn begin(
        &mut self,
        ground: &Ground,
        sorting: &Sorting,
        step: &Step,
        serial: &mut u64,
    ) -> Vec<Sequence> {
        let mut forgotten = Vec::new();
        let Some(pdu) = step.decoded.and_then(|decoded| decoded.pdu.as_ref()) else { return forgotten };
        for (index, set) in ground.rules.sets.iter().enumerate() {
            if set.anf.is_some() && set.anf != pdu.anf()
                || self.sequences.iter().any(|sequence| sequence.set == index && sequence.key == sorting.key)
            {
                continue;
            }
            *serial += 1;
            let mut sequence =
                Sequence::new(ground, index, *serial, step, self.leg.is_whole && !self.is_blind);
            sequence.key = sorting.key;
            if self.sequences.len() >= MOST_SEQUENCES {
                let quietest =
                    (0..self.sequences.len()).min_by_key(|index| self.sequences[*index].last_frame);
                forgotten.push(self.sequences.remove(quietest.unwrap_or_default()));
                self.is_blind = true;
            }
            // Most connections have two, and a capture may have very many connections.
            self.sequences.reserve_exact(if self.sequences.is_empty() { 2 } else { 1 });
            self.sequences.push(sequence);
        }
        forgotten
    }

    pub fn release_claim(&mut self, claims: &mut Claims) {
        if let Some(claim) = self.shared.claim.take() {
            claims.release(&self.leg, claim.key);
        }
    }

    pub fn check_claim(&mut self, ground: &Ground, claims: &mut Claims) {
        let Some(Claim { set, rule, side, .. }) = self.shared.claim else { return };
        let Some((rival, frame)) = claims.take_rival(&self.leg) else { return };
        let rule = &ground.rules.sets[set].rules[rule];
        if !self.sequences.iter().any(|sequence| sequence.set == set && sequence.marks.of(rule, side).lapsed)
        {
            let id = self.shared.ids.first.as_ref().map(|(id, ..)| hex::encode(id)).unwrap_or_default();
            let message = format!("invoke id {id} is given to call {rival} while this call is still open");
            self.shared.findings.add(ground.rules.breach(rule, frame, side, Basis::Standard, message));
        }
    }
}
