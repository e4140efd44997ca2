//! Sorts the APDUs of one connection into sequences, and holds each to its rules.

use super::invoke_ids::{Claim, Claims};
use super::sequence::{Sequence, Shared};
use super::{Breach, Rules, Step};
use crate::monitor::Leg;
use crate::monitor::Stamp;
use crate::wire::{Basis, Decoded, MessageKind, Service, digest, significant};

/// Beyond it, the sequence that has been quiet for longest is forgotten.
const MOST_SEQUENCES: usize = 256;

#[derive(Default)]
pub(crate) struct Procedure {
    /// Each with its invoke id's digest, on a call-independent connection.
    sequences: Vec<(Option<u64>, Sequence)>,
    /// Whether a sequence that seems new may have begun unseen.
    is_blind: bool,
    shared: Shared,
}

impl Procedure {
    /// What has been found since the last time.
    pub fn take_breaches(&mut self) -> Vec<Breach> {
        std::mem::take(&mut self.shared.breaches)
    }

    /// Call it for each APDU of a message, and then for the message.
    pub fn hear(&mut self, rules: &Rules, claims: &mut Claims, step: &Step) {
        match step.decoded {
            Some(decoded) => self.apdu(rules, claims, step, decoded),
            None if step.message.kind == MessageKind::Disconnect && self.shared.cleared.is_none() => {
                self.clearing(rules, claims, step)
            }
            None => {}
        }
    }

    fn apdu(&mut self, rules: &Rules, claims: &mut Claims, step: &Step, decoded: &Decoded) {
        self.check_claim(rules, claims, step.leg);
        let id = decoded.invoke_id.as_deref();
        let key = id.filter(|_| step.service != Some(Service::Call)).map(significant).map(digest);
        let is_own = |own: Option<u64>| own == key || own.is_none() || id.is_none();
        match &decoded.pdu {
            Some(pdu) => {
                for (index, set) in rules.sets.iter().enumerate() {
                    let is_new = |sequences: &[(_, Sequence)]| {
                        !sequences.iter().any(|(own, sequence)| sequence.set == index && *own == key)
                    };
                    if (set.anf.is_none() || set.anf == pdu.anf()) && is_new(&self.sequences) {
                        let is_whole = step.leg.opening.is_some() && !self.is_blind;
                        self.begin(key, Sequence::new(rules, index, step, is_whole));
                    }
                }
                for (own, sequence) in &mut self.sequences {
                    let set = &rules.sets[sequence.set];
                    // A ReturnError or Reject names no ANF.
                    let belongs = pdu
                        .anf()
                        .map_or(is_own(*own), |anf| *own == key && set.anf.is_none_or(|own| own == anf));
                    if belongs {
                        sequence.step(set, step, &mut self.shared, claims);
                    }
                }
            }
            None => {
                self.is_blind = true;
                self.sequences
                    .iter_mut()
                    .filter(|(own, _)| is_own(*own))
                    .for_each(|(_, sequence)| sequence.lose_track());
            }
        }
        if decoded.pdu.as_ref().is_none_or(|pdu| pdu.anf().is_some()) {
            self.shared.ids.note(step.side, id, step.stamp.frame);
        }
    }

    fn clearing(&mut self, rules: &Rules, claims: &mut Claims, step: &Step) {
        self.check_claim(rules, claims, step.leg);
        for (_, sequence) in &mut self.sequences {
            sequence.step(&rules.sets[sequence.set], step, &mut self.shared, claims);
        }
        self.shared.cleared = Some((step.stamp, step.side));
        self.release(claims, step.leg);
    }

    /// `now` is the frame that the file has reached.
    pub fn end(&mut self, rules: &Rules, claims: &mut Claims, leg: &Leg, now: Stamp) {
        self.release(claims, leg);
        for (_, sequence) in &self.sequences {
            sequence.end(&rules.sets[sequence.set], leg, now, &mut self.shared);
        }
    }

    fn begin(&mut self, key: Option<u64>, sequence: Sequence) {
        if self.sequences.len() >= MOST_SEQUENCES {
            let quietest = (0..self.sequences.len()).min_by_key(|index| self.sequences[*index].1.last_frame);
            self.sequences.remove(quietest.unwrap_or_default());
            self.is_blind = true;
        }
        self.sequences.push((key, sequence));
    }

    fn release(&mut self, claims: &mut Claims, leg: &Leg) {
        if let Some(claim) = self.shared.claim.take() {
            claims.release(leg, claim.key);
        }
    }

    fn check_claim(&mut self, rules: &Rules, claims: &mut Claims, leg: &Leg) {
        if let Some(Claim { set, rule, side, .. }) = self.shared.claim
            && let Some((rival, frame)) = claims.take_rival(leg)
            && !self
                .sequences
                .iter()
                .any(|(_, sequence)| sequence.set == set && sequence.has_lapsed(rule, side))
        {
            let id = self.shared.ids.first.as_ref().map(|(id, _)| hex::encode(id)).unwrap_or_default();
            let message = format!("invoke id {id} is given to call {rival} while this call is still open");
            let rule = &rules.sets[set].rules[rule];
            self.shared.breaches.push(rule.breach(frame, side, Basis::Standard, message));
        }
    }
}
