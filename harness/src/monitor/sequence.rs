//! The rules of one set, as they stand in one sequence of PDUs.

mod demands;
mod marks;

use super::invoke_ids::{Claim, Claims, InvokeIds};
use super::{Breach, Demand, Hook, InvokeId, Part, Role, Rule, RuleSet, Rules, Step};
use crate::monitor::Stamp;
use crate::monitor::condition::Condition;
use crate::wire::{Basis, MessageKind, Severity, Value};
use marks::Mark;

/// What the sequences of a connection share.
#[derive(Default)]
pub(super) struct Shared {
    pub ids: InvokeIds,
    pub claim: Option<Claim>,
    /// When it was cleared, and by which side.
    pub cleared: Option<(Stamp, usize)>,
    pub breaches: Vec<Breach>,
}

/// For a rule and a side, the fields that it keeps of its `given` PDU.
type Kept = ((usize, usize), Vec<Option<Value>>);

pub(super) struct Sequence {
    pub set: usize,
    pub last_frame: u64,
    opener: usize,
    /// Whether every PDU since its start was seen and read.
    is_whole: bool,
    /// Whether its first PDU opened the connection, so that none can be missing before it.
    is_rooted: bool,
    is_fresh: bool,
    shows_keys: bool,
    basis: Basis,
    marks: Vec<[Mark; 2]>,
    kept: Vec<Kept>,
}

impl Sequence {
    pub fn new(rules: &Rules, index: usize, first: &Step, is_whole: bool) -> Self {
        Self {
            set: index,
            last_frame: 0,
            opener: first.side,
            is_whole,
            is_rooted: first.message.kind == MessageKind::Setup,
            is_fresh: true,
            shows_keys: rules.shows_keys,
            basis: Basis::Standard,
            marks: vec![Default::default(); rules.sets[index].rules.len()],
            kept: Vec::new(),
        }
    }

    pub fn has_lapsed(&self, rule: usize, side: usize) -> bool {
        self.marks[rule][side].lapsed
    }

    /// After a PDU that could have been any.
    pub fn lose_track(&mut self) {
        self.is_whole = false;
        self.marks.fill(Default::default());
    }

    pub fn step(&mut self, set: &RuleSet, step: &Step, shared: &mut Shared, claims: &mut Claims) {
        self.last_frame = step.stamp.frame;
        // The rules for every ANF read the envelope alone.
        if set.anf.is_some() {
            self.basis = self.basis.max(step.decoded.map_or(Basis::Standard, |decoded| decoded.basis));
        }
        let hooks = step.subject().and_then(|subject| set.hooks.get(&subject)).map_or(&[][..], Vec::as_slice);
        let (whens, others) = hooks.split_at(hooks.partition_point(|hook| hook.part == Part::When));
        let (known, mut requests) = (shared.breaches.len(), Vec::new());
        for choices in whens.chunk_by(|a, b| a.rule == b.rule) {
            let (index, rule) = (choices[0].rule, &set.rules[choices[0].rule]);
            if !self.applies(index, rule, step) {
                continue;
            }
            let Some(hook) = choices.iter().find(|hook| self.matches(hook, step, step.side)) else {
                continue;
            };
            match rule.demand {
                Demand::Answer(_) => requests.push(index),
                Demand::InvokeId(InvokeId::Unique) => self.claim(index, step, shared, claims),
                _ => {
                    if let Some(breach) = self.judge(rule, hook, others, step, shared) {
                        shared.breaches.push(breach);
                    }
                }
            }
        }
        // No answer is owed to a PDU that is itself wrong.
        let is_wrong =
            shared.breaches[known..].iter().any(|breach| breach.finding.severity == Severity::Error);
        if !requests.is_empty() && !is_wrong && !step.is_faulty() && shared.cleared.is_none() {
            for index in requests {
                let mark = &mut self.marks[index][step.side];
                if mark.count == 0 {
                    mark.set(1, step.stamp);
                }
            }
        }
        for choices in others.chunk_by(|a, b| (a.part, a.rule) == (b.part, b.rule)) {
            for side in 0..2 {
                if choices.iter().any(|hook| self.matches(hook, step, side))
                    && let Some(breach) = self.note(&set.rules[choices[0].rule], &choices[0], step, side)
                {
                    shared.breaches.push(breach);
                }
            }
        }
        if step.refuses() {
            self.take_back(set, 1 - step.side);
        }
        self.is_fresh = false;
    }

    fn applies(&self, index: usize, rule: &Rule, step: &Step) -> bool {
        let mark = &self.marks[index][step.side];
        let needs_start = rule.has_unless
            || matches!(
                rule.demand,
                Demand::Opens | Demand::From(_) | Demand::After | Demand::InvokeId(InvokeId::Echoed)
            );
        (mark.given || !rule.has_given)
            && !mark.lapsed
            && (self.is_whole || !needs_start)
            && rule.service.is_none_or(|service| step.service == Some(service))
            && rule.pdu_edition.zip(step.pdu_edition()).is_none_or(|(own, seen)| own == seen)
    }

    /// `side` is the would-be sender of the rule's `when` PDU.
    fn matches(&self, hook: &Hook, step: &Step, side: usize) -> bool {
        let sender_fits = match hook.from {
            None => true,
            Some(Role::Sender) => step.side == side,
            Some(Role::Receiver) => step.side != side,
            Some(_) if !self.is_whole => hook.excuses,
            Some(role) => (step.side == self.opener) == (role == Role::Opener),
        };
        let holds = |condition: &Condition| match step.decoded {
            Some(_) if step.is_faulty() && !condition.field.starts_with("apdu.") => hook.excuses,
            decoded => {
                condition.holds(decoded.and_then(|decoded| decoded.get(&condition.field)).as_ref(), &[])
            }
        };
        sender_fits && hook.conditions.iter().all(holds)
    }

    fn claim(&self, rule: usize, step: &Step, shared: &mut Shared, claims: &mut Claims) {
        let id = step.decoded.and_then(|decoded| decoded.invoke_id.as_deref());
        if let Some(id) = id.filter(|_| shared.claim.is_none() && shared.cleared.is_none()) {
            let key = claims.claim(step.leg, step.side, id, step.stamp.frame);
            shared.claim = Some(Claim { key, set: self.set, rule, side: step.side });
        }
    }
}
