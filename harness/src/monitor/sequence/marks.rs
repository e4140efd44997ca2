//! What each rule remembers of a sequence, and the answers that are owed.

use std::time::Duration;

use super::{Sequence, Shared};
use crate::monitor::Leg;
use crate::monitor::Stamp;
use crate::monitor::{Breach, Demand, Hook, Part, Rule, RuleSet, Step};
use crate::wire::Severity;

/// How long a message may take from the point of capture to its receiver, and a reaction back.
const CROSSING: Duration = Duration::from_secs(1);
/// For an answer that the standard sets no time for.
const PATIENCE: Duration = Duration::from_secs(10);

/// Each rule has one for each side, as the would-be sender of its `when` PDU.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    pub given: bool,
    pub lapsed: bool,
    /// `after`: PDUs not yet used up. `not_after`: 1 while barred. `answer`: 1 while one is owed.
    pub count: u32,
    /// `after`: when one was last used up. `not_after`: what raised the bar, or while there is none, an
    /// `until` that may have crossed it. `answer`: the request.
    pub frame: u64,
    micros: u64,
}

impl Mark {
    pub fn set(&mut self, count: u32, stamp: Stamp) {
        (self.count, self.frame, self.micros) = (count, stamp.frame, stamp.time.as_micros() as u64);
    }

    fn age(&self, now: Stamp) -> Duration {
        now.time.saturating_sub(Duration::from_micros(self.micros))
    }
}

impl Sequence {
    /// Moves a mark for a PDU that matches another pattern than `when`. An answer may turn out late.
    pub(super) fn note(&mut self, rule: &Rule, hook: &Hook, step: &Step, side: usize) -> Option<Breach> {
        let (mark, stamp, is_own) = (&mut self.marks[hook.rule][side], step.stamp, step.side == side);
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
    pub(super) fn take_back(&mut self, set: &RuleSet, side: usize) {
        for (rule, marks) in set.rules.iter().zip(&mut self.marks) {
            let mark = &mut marks[side];
            let count =
                if rule.demand == Demand::After { mark.count.max((mark.frame > 0).into()) } else { 0 };
            mark.set(count, Stamp::default());
        }
    }

    /// Judges the answers that are still owed.
    pub fn end(&self, set: &RuleSet, leg: &Leg, now: Stamp, shared: &mut Shared) {
        for (rule, marks) in set.rules.iter().zip(&self.marks) {
            let Demand::Answer(within) = rule.demand else { continue };
            for (side, mark) in marks.iter().enumerate().filter(|(_, mark)| mark.count > 0 && !mark.lapsed) {
                let limit = within.map_or(PATIENCE, |within| within + CROSSING);
                let waited = mark.age(shared.cleared.map_or(leg.last, |(stamp, _)| stamp));
                let message =
                    format!("the answer to this frame is missing: no {} came in {waited:.1?}", rule.object);
                let mut breach = rule.breach(mark.frame, 1 - side, self.basis, message);
                match shared.cleared {
                    _ if waited > limit => {}
                    // What opened the connection has surely reached the end that clears it.
                    Some((_, by))
                        if (waited > CROSSING && within.is_none())
                            || (by != side && mark.frame == leg.first.frame) =>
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
