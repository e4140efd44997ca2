//! Sorts the APDUs of one connection into sequences, and holds each to its rules.

use super::invoke_ids::{Claims, InvokeIds};
use super::sequence::{Sequence, Step};
use super::{Rule, Rules, Subject};
use crate::capture::read::Stamp;
use crate::capture::{Call, Heard, digest};
use crate::judge::Mismatch;
use crate::suite::purpose::Level;
use crate::wire::{Basis, Decoded, Finding, MessageKind, Service, Severity};

/// Beyond it, the sequence that has been quiet for longest is forgotten.
const MOST_SEQUENCES: usize = 256;

/// Something wrong in a call.
#[derive(Clone, Debug)]
pub(crate) struct Breach {
    pub frame: u64,
    /// Which side is to blame.
    pub by_opener: bool,
    pub finding: Finding,
    /// The id and text of the rule; none for a fault in coding.
    pub rule: Option<(String, String)>,
    pub mismatch: Option<Mismatch>,
    /// Whether a message that the capture lacks could explain it.
    pub rests_on_absence: bool,
    /// Why it proves nothing.
    pub doubt: Option<String>,
}

impl Breach {
    pub fn new(frame: u64, by_opener: bool, finding: Finding) -> Self {
        Self { frame, by_opener, finding, rule: None, mismatch: None, rests_on_absence: false, doubt: None }
    }
}

impl Rule {
    pub(super) fn breach(&self, frame: u64, side: usize, basis: Basis, message: String) -> Breach {
        let severity = if self.level == Level::Shall { Severity::Error } else { Severity::Warning };
        let finding =
            Finding { severity, basis: basis.max(self.basis), ..Finding::error(&self.clause, message) };
        let rule = Some((self.id.clone(), self.text.clone()));
        Breach { rule, rests_on_absence: true, ..Breach::new(frame, side == 0, finding) }
    }
}

/// A call's hold on its invoke id, under a rule that wants it unique.
pub(super) struct Claim {
    pub key: u64,
    pub set: usize,
    pub rule: usize,
    pub side: usize,
}

/// What the sequences of a connection share.
#[derive(Default)]
pub(super) struct Shared {
    pub ids: InvokeIds,
    pub claim: Option<Claim>,
    /// When it was cleared, and by which side.
    pub cleared: Option<(Stamp, usize)>,
    pub breaches: Vec<Breach>,
}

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

    pub fn apdu(
        &mut self,
        rules: &Rules,
        claims: &mut Claims,
        call: &Call,
        service: Option<Service>,
        heard: &Heard,
        decoded: &Decoded,
    ) {
        self.check_claim(rules, claims, call);
        let (side, id) = (usize::from(!heard.from_opener), decoded.invoke_id.as_deref());
        let key = id.filter(|_| service != Some(Service::Call)).map(digest);
        let is_own = |own: Option<u64>| own == key || own.is_none() || id.is_none();
        match &decoded.pdu {
            Some(pdu) => {
                let step =
                    Step { call, service, heard, side, subject: Subject::of(pdu), decoded: Some(decoded) };
                for (index, set) in rules.sets.iter().enumerate() {
                    let is_new = |sequences: &[(_, Sequence)]| {
                        !sequences.iter().any(|(own, sequence)| sequence.set == index && *own == key)
                    };
                    if (set.anf.is_none() || set.anf == pdu.anf()) && is_new(&self.sequences) {
                        self.begin(
                            key,
                            Sequence::new(index, set, &step, call.opening.is_some() && !self.is_blind),
                        );
                    }
                }
                for (own, sequence) in &mut self.sequences {
                    let set = &rules.sets[sequence.set];
                    // A ReturnError or Reject names no ANF.
                    let belongs = pdu
                        .anf()
                        .map_or(is_own(*own), |anf| *own == key && set.anf.is_none_or(|own| own == anf));
                    if belongs {
                        sequence.step(set, &step, &mut self.shared, claims);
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
            self.shared.ids.note(side, id, heard.stamp.frame);
        }
    }

    /// Call it for each message, after its APDUs.
    pub fn message(
        &mut self,
        rules: &Rules,
        claims: &mut Claims,
        call: &Call,
        service: Option<Service>,
        heard: &Heard,
    ) {
        if heard.message.kind != MessageKind::Disconnect || self.shared.cleared.is_some() {
            return;
        }
        self.check_claim(rules, claims, call);
        let side = usize::from(!heard.from_opener);
        let step = Step { call, service, heard, side, subject: Subject::Clear, decoded: None };
        for (_, sequence) in &mut self.sequences {
            sequence.step(&rules.sets[sequence.set], &step, &mut self.shared, claims);
        }
        self.shared.cleared = Some((heard.stamp, side));
        self.release(claims, call);
    }

    /// `now` is the frame that the file has reached.
    pub fn end(&mut self, rules: &Rules, claims: &mut Claims, call: &Call, now: Stamp) {
        self.release(claims, call);
        for (_, sequence) in &self.sequences {
            sequence.end(&rules.sets[sequence.set], call, now, &mut self.shared);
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

    fn release(&mut self, claims: &mut Claims, call: &Call) {
        if let Some(claim) = self.shared.claim.take() {
            claims.release(call, claim.key);
        }
    }

    fn check_claim(&mut self, rules: &Rules, claims: &mut Claims, call: &Call) {
        if let Some(Claim { set, rule, side, .. }) = self.shared.claim
            && let Some((rival, frame)) = claims.take_rival(call)
            && !self
                .sequences
                .iter()
                .any(|(_, sequence)| sequence.set == set && sequence.has_lapsed(rule, side))
        {
            let id = self.shared.ids.first.as_ref().map(|(id, _)| hex::encode(id)).unwrap_or_default();
            let message = format!("invoke id {id} is given to call {rival} while this call is still open");
            self.shared.breaches.push(rules.sets[set].rules[rule].breach(
                frame,
                side,
                Basis::Standard,
                message,
            ));
        }
    }
}
