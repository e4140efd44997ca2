//! Holds a `when` PDU to its rule's demand, and puts a breach into words.

use super::{Sequence, Shared};
use crate::monitor::Mismatch;
use crate::monitor::{Breach, Demand, Hook, InvokeId, Part, Role, Rule, Step};
use crate::wire::{Carrier, Value, significant};

impl Sequence {
    pub(super) fn judge(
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
        let message = match &rule.demand {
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
                format!("{name} is the first PDU, where {object} should be")
            }
            Demand::From(role) if (step.side == self.opener) != (*role == Role::Opener) => {
                let sender = if step.side == self.opener { "sent" } else { "received" };
                format!(
                    "{name} goes in the wrong direction: it comes from the SwMI that {sender} the first PDU"
                )
            }
            Demand::With if !step.is_faulty() => {
                let Mismatch { field, expected, actual, .. } = mismatch.insert(self.mismatch(hook, step)?);
                format!("{name} has {field} {actual}, and should have {expected}")
            }
            Demand::In(kinds) if step.leg.carrier == Carrier::Pss1 && !kinds.contains(&step.message.kind) => {
                format!("{name} is in a {} message", step.message.label)
            }
            Demand::After if mark.count == 0 && step.decoded.is_none() => {
                format!("the connection is cleared with no {object}")
            }
            Demand::After if mark.count == 0 && mark.frame > 0 => {
                format!("{name} is out of order: no {object} has come since frame {}", mark.frame)
            }
            Demand::After if mark.count == 0 => {
                format!("{name} is out of order: no {object} has come before it")
            }
            Demand::NotAfter if mark.count > 0 => format!(
                "{name} is out of order: its sender has already sent {object}, in frame {}",
                mark.frame
            ),
            Demand::InvokeId(InvokeId::Kept) => {
                let (id, (first, frame)) = id
                    .zip(shared.ids.first.as_ref())
                    .filter(|(id, (first, _))| significant(id) != significant(first))?;
                let (id, first) = (hex::encode(id), hex::encode(first));
                format!("{name} has invoke id {id}, but the call has had {first} since frame {frame}")
            }
            Demand::InvokeId(InvokeId::Echoed) => {
                let id = hex::encode(id.filter(|id| !shared.ids.may_have_used(1 - step.side, id))?);
                format!("{name} has invoke id {id}, which the other SwMI has not used on this connection")
            }
            _ => return None,
        };
        let rests_on_absence = match rule.demand {
            _ if rule.has_unless => true,
            Demand::Opens | Demand::From(_) => !self.is_rooted,
            Demand::With => !rule.kept.is_empty(),
            Demand::In(_) | Demand::InvokeId(InvokeId::Kept) => false,
            _ => true,
        };
        let breach = rule.breach(step.stamp.frame, step.side, self.basis, message);
        Some(Breach { mismatch, rests_on_absence, ..breach })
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
        let show = |value: Option<&Value>| decoded.show_value(field, value, self.shows_keys);
        let span = decoded.span(field);
        Some(Mismatch {
            field: field.clone(),
            expected: broken.describe(|value| show(Some(value)), kept),
            actual: show(decoded.get(field).as_ref()),
            offset: span.as_ref().map(|span| span.start),
            bits: span.map_or(0, |span| span.len()),
        })
    }
}
