//! The rules of one set, as they stand in one sequence of PDUs.
//!
//! A side is 0 for the end that opened the connection and 1 for the other. Each rule has a mark for
//! each side, as the would-be sender of its `when` PDU.

use std::time::Duration;

use super::invoke_ids::Claims;
use super::procedure::{Breach, Claim, Shared};
use super::{Demand, Hook, InvokeId, Part, Role, Rule, RuleSet, Subject};
use crate::capture::condition::Condition;
use crate::capture::read::Stamp;
use crate::capture::{Call, Heard};
use crate::judge::Mismatch;
use crate::wire::{Basis, Carrier, Decoded, MessageKind, Service, Severity, Value};

/// How long a message may take from the point of capture to its receiver, and a reaction back.
const CROSSING: Duration = Duration::from_secs(1);
/// For an answer that the standard sets no time for.
const PATIENCE: Duration = Duration::from_secs(10);

/// An APDU, or the clearing of the connection.
pub(super) struct Step<'a> {
    pub call: &'a Call,
    pub service: Option<Service>,
    pub heard: &'a Heard,
    pub side: usize,
    pub subject: Subject,
    pub decoded: Option<&'a Decoded>,
}

impl Step<'_> {
    fn name(&self) -> &str {
        self.decoded.map_or("clearing", Decoded::name)
    }

    fn is_faulty(&self) -> bool {
        self.decoded.is_some_and(Decoded::has_error)
    }

    /// Whether it is a ReturnError or a Reject.
    fn refuses(&self) -> bool {
        self.decoded.is_some_and(|decoded| matches!(decoded.name(), "ReturnError" | "Reject"))
    }
}

#[derive(Clone, Copy, Default)]
struct Mark {
    given: bool,
    lapsed: bool,
    /// `after`: PDUs not yet used up. `not_after`: 1 while barred. `answer`: 1 while one is owed.
    count: u32,
    /// `after`: when one was last used up. `not_after`: what raised the bar, or while there is none, an
    /// `until` that may have crossed it. `answer`: the request.
    frame: u64,
    micros: u64,
}

impl Mark {
    fn set(&mut self, count: u32, stamp: Stamp) {
        (self.count, self.frame, self.micros) = (count, stamp.frame, stamp.time.as_micros() as u64);
    }

    fn age(&self, now: Stamp) -> Duration {
        now.time.saturating_sub(Duration::from_micros(self.micros))
    }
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
    basis: Basis,
    marks: Vec<[Mark; 2]>,
    kept: Vec<Kept>,
}

impl Sequence {
    pub fn new(index: usize, set: &RuleSet, first: &Step, is_whole: bool) -> Self {
        Self {
            set: index,
            last_frame: 0,
            opener: first.side,
            is_whole,
            is_rooted: first.heard.message.kind == MessageKind::Setup,
            is_fresh: true,
            basis: Basis::Standard,
            marks: vec![Default::default(); set.rules.len()],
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
        self.last_frame = step.heard.stamp.frame;
        // The rules for every ANF read the envelope alone.
        if set.anf.is_some() {
            self.basis = self.basis.max(step.decoded.map_or(Basis::Standard, |decoded| decoded.basis));
        }
        let hooks = set.hooks.get(&step.subject).map_or(&[][..], Vec::as_slice);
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
                    mark.set(1, step.heard.stamp);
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

    fn judge(
        &mut self,
        rule: &Rule,
        hook: &Hook,
        others: &[Hook],
        step: &Step,
        shared: &Shared,
    ) -> Option<Breach> {
        let (mark, name, object) = (self.marks[hook.rule][step.side], step.name(), &rule.object);
        let id = step.decoded.and_then(|decoded| decoded.invoke_id.as_deref());
        let mut mismatch = None;
        let (message, rests_on_absence) = match &rule.demand {
            Demand::Opens if self.is_fresh => {
                let opens = |other: &Hook| {
                    (other.part, other.rule) == (Part::Object, hook.rule)
                        && self.matches(other, step, step.side)
                };
                if others.iter().any(opens) {
                    return None;
                }
                // All that follows would be wrong for the same reason.
                self.is_whole = false;
                (format!("{name} is the first PDU, where {object} should be"), !self.is_rooted)
            }
            Demand::From(role) if (step.side == self.opener) != (*role == Role::Opener) => {
                let sender = if step.side == self.opener { "sent" } else { "received" };
                (
                    format!(
                        "{name} goes in the wrong direction: it comes from the SwMI that {sender} the first PDU"
                    ),
                    !self.is_rooted,
                )
            }
            Demand::With if !step.is_faulty() => {
                let Mismatch { field, expected, actual, .. } = mismatch.insert(self.mismatch(hook, step)?);
                (format!("{name} has {field} {actual}, and should have {expected}"), !rule.kept.is_empty())
            }
            Demand::In(kinds)
                if step.call.carrier == Carrier::Pss1 && !kinds.contains(&step.heard.message.kind) =>
            {
                (format!("{name} is in a {} message", step.heard.message.label), false)
            }
            Demand::After if mark.count == 0 && step.subject == Subject::Clear => {
                (format!("the connection is cleared with no {object}"), true)
            }
            Demand::After if mark.count == 0 && mark.frame > 0 => {
                (format!("{name} is out of order: no {object} has come since frame {}", mark.frame), true)
            }
            Demand::After if mark.count == 0 => {
                (format!("{name} is out of order: no {object} has come before it"), true)
            }
            Demand::NotAfter if mark.count > 0 => (
                format!(
                    "{name} is out of order: its sender has already sent {object}, in frame {}",
                    mark.frame
                ),
                true,
            ),
            Demand::InvokeId(InvokeId::Kept) => {
                let (id, (first, frame)) =
                    id.zip(shared.ids.first.as_ref()).filter(|(id, (first, _))| id != first)?;
                let (id, first) = (hex::encode(id), hex::encode(first));
                (
                    format!("{name} has invoke id {id}, but the call has had {first} since frame {frame}"),
                    false,
                )
            }
            Demand::InvokeId(InvokeId::Echoed) => {
                let id = hex::encode(id.filter(|id| !shared.ids.may_have_used(1 - step.side, id))?);
                (
                    format!(
                        "{name} has invoke id {id}, which the other SwMI has not used on this connection"
                    ),
                    true,
                )
            }
            _ => return None,
        };
        let rests_on_absence = rests_on_absence || rule.has_unless;
        Some(Breach {
            mismatch,
            rests_on_absence,
            ..rule.breach(step.heard.stamp.frame, step.side, self.basis, message)
        })
    }

    fn mismatch(&self, hook: &Hook, step: &Step) -> Option<Mismatch> {
        let decoded = step.decoded?;
        let kept = self
            .kept
            .iter()
            .find(|(key, _)| *key == (hook.rule, step.side))
            .map_or(&[][..], |(_, kept)| kept);
        let broken =
            hook.demands.iter().find(|demand| !demand.holds(decoded.get(&demand.field).as_ref(), kept))?;
        let field = &broken.field;
        let show = |value: Option<&Value>| decoded.show_value(field, value, hook.shows_keys);
        let span = decoded.span(field);
        Some(Mismatch {
            field: field.clone(),
            expected: broken.describe(|value| show(Some(value)), kept),
            actual: show(decoded.get(field).as_ref()),
            offset: span.as_ref().map(|span| span.start),
            bits: span.map_or(0, |span| span.len()),
        })
    }

    fn claim(&self, rule: usize, step: &Step, shared: &mut Shared, claims: &mut Claims) {
        let id = step.decoded.and_then(|decoded| decoded.invoke_id.as_deref());
        if let Some(id) = id.filter(|_| shared.claim.is_none() && shared.cleared.is_none()) {
            let key = claims.claim(step.call, step.side, id, step.heard.stamp.frame);
            shared.claim = Some(Claim { key, set: self.set, rule, side: step.side });
        }
    }

    /// Moves a mark for a PDU that matches another pattern than `when`. An answer may turn out late.
    fn note(&mut self, rule: &Rule, hook: &Hook, step: &Step, side: usize) -> Option<Breach> {
        let (mark, stamp, is_own) = (&mut self.marks[hook.rule][side], step.heard.stamp, step.side == side);
        match (hook.part, &rule.demand) {
            (Part::Given, _) => {
                mark.given = true;
                if let Some(decoded) = step.decoded.filter(|_| !rule.kept.is_empty()) {
                    self.kept.retain(|(key, _)| *key != (hook.rule, side));
                    let fields = rule.kept.iter().filter(|_| !step.is_faulty());
                    self.kept.push(((hook.rule, side), fields.map(|field| decoded.get(field)).collect()));
                }
            }
            (Part::Unless, _) => mark.lapsed = true,
            (Part::Object, Demand::After) => mark.count = mark.count.saturating_add(1),
            (Part::Until, Demand::After) if is_own && mark.count > 0 => mark.set(mark.count - 1, stamp),
            (Part::Object, Demand::NotAfter) if is_own && mark.count == 0 => {
                let was_crossed = mark.frame > 0 && mark.age(stamp) <= CROSSING;
                if was_crossed { mark.frame = 0 } else { mark.set(1, stamp) }
            }
            (Part::Until, Demand::NotAfter) if mark.count > 0 || is_own => mark.set(0, Stamp::default()),
            (Part::Until, Demand::NotAfter) => mark.set(0, stamp),
            (Part::Object, Demand::Answer(within)) if !is_own && mark.count > 0 => {
                mark.count = 0;
                let (waited, request) = (mark.age(stamp), mark.frame);
                let within = within.filter(|within| waited > *within + CROSSING && !mark.lapsed)?;
                let message = format!(
                    "{} comes {waited:.1?} after frame {request}, and is due within {within:?}",
                    step.name()
                );
                return Some(rule.breach(stamp.frame, step.side, self.basis, message));
            }
            _ => {}
        }
        None
    }

    /// What `side` has sent was refused, so it is owed nothing more and may try again.
    fn take_back(&mut self, set: &RuleSet, side: usize) {
        for (rule, marks) in set.rules.iter().zip(&mut self.marks) {
            let mark = &mut marks[side];
            let count =
                if rule.demand == Demand::After { mark.count.max((mark.frame > 0).into()) } else { 0 };
            mark.set(count, Stamp::default());
        }
    }

    /// Judges the answers that are still owed.
    pub fn end(&self, set: &RuleSet, call: &Call, now: Stamp, shared: &mut Shared) {
        for (rule, marks) in set.rules.iter().zip(&self.marks) {
            let Demand::Answer(within) = rule.demand else { continue };
            for (side, mark) in marks.iter().enumerate().filter(|(_, mark)| mark.count > 0 && !mark.lapsed) {
                let limit = within.map_or(PATIENCE, |within| within + CROSSING);
                let waited = mark.age(shared.cleared.map_or(call.last, |(stamp, _)| stamp));
                let message =
                    format!("the answer to this frame is missing: no {} came in {waited:.1?}", rule.object);
                let mut breach = rule.breach(mark.frame, 1 - side, self.basis, message);
                match shared.cleared {
                    _ if waited > limit => {}
                    // What opened the connection has surely reached the end that clears it.
                    Some((_, by))
                        if (waited > CROSSING && within.is_none())
                            || (by != side && mark.frame == call.first.frame) =>
                    {
                        breach.finding.severity = Severity::Warning;
                        breach.finding.message += ", and then the connection was cleared";
                    }
                    None if mark.age(now) > limit => {
                        breach.doubt = Some("the file goes on, but shows no more of this call".to_owned());
                    }
                    _ => continue,
                }
                shared.breaches.push(breach);
            }
        }
    }
}
