//! The invoke ids of a connection, and those in use between two SwMIs (EN 300 392-3-9 7.4.1).

use foldhash::HashMap;

use super::step::Leg;
use crate::wire::{Anf, Decoded, digest, significant};

/// A connection that uses more is not checked for echoes.
const MOST_REMEMBERED: usize = 256;

#[derive(Default)]
pub(super) struct InvokeIds {
    /// That of the call's first APDU, with its ANF and its frame.
    pub first: Option<(Vec<u8>, Option<Anf>, u64)>,
    /// Each with the side that used it.
    used: Vec<(usize, u64)>,
    is_unsure: bool,
}

impl InvokeIds {
    pub fn note(&mut self, side: usize, apdu: &Decoded, frame: u64) {
        let Some(id) = &apdu.invoke_id else {
            self.is_unsure = true;
            return;
        };
        // ANF-ISISS only rides on a call, even if it comes first in the message that opens it.
        if apdu.anf != Some(Anf::Isiss) {
            self.first.get_or_insert_with(|| (id.clone(), apdu.anf, frame));
        }
        let entry = (side, digest(significant(id)));
        if !self.is_unsure && !self.used.contains(&entry) {
            self.used.push(entry);
            self.is_unsure = self.used.len() >= MOST_REMEMBERED;
        }
    }

    pub fn may_have_used(&self, side: usize, id: &[u8]) -> bool {
        self.is_unsure || self.used.contains(&(side, digest(significant(id))))
    }
}

/// A call's hold on its invoke id, under a rule that wants it unique.
pub(super) struct Claim {
    pub key: u64,
    pub set: usize,
    pub rule: usize,
    pub side: usize,
}

/// Which open call holds each invoke id.
#[derive(Default)]
pub(super) struct Claims {
    holders: HashMap<u64, usize>,
    /// For a call whose id was taken, the other call and its frame. It counts only if the first call
    /// is heard again, since its clearing may just be missing from the capture.
    rivals: HashMap<usize, (usize, u64)>,
}

impl Claims {
    /// Returns what releases the claim.
    pub fn claim(&mut self, leg: &Leg, side: usize, id: &[u8], frame: u64) -> u64 {
        let key = digest((leg.route, side, significant(id)));
        if let Some(holder) = self.holders.insert(key, leg.number).filter(|holder| *holder != leg.number) {
            self.rivals.insert(holder, (leg.number, frame));
        }
        key
    }

    pub fn take_rival(&mut self, leg: &Leg) -> Option<(usize, u64)> {
        if self.rivals.is_empty() { None } else { self.rivals.remove(&leg.number) }
    }

    pub fn release(&mut self, leg: &Leg, key: u64) {
        self.take_rival(leg);
        if self.holders.get(&key) == Some(&leg.number) {
            self.holders.remove(&key);
        }
    }
}
