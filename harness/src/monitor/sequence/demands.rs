//! Holds a `when` PDU to its rule's demand, and puts a breach into words.

use super::state::{Sequence, Setting, Shared};
use crate::monitor::breach::{Breach, Mismatch};
use crate::monitor::rules::{Demand, Hook, InvokeId, Part, Role, Rule};
use crate::monitor::scope::Scope;
use crate::monitor::step::Event;
use crate::monitor::values::{Term, Test};
use crate::wire::{Carrier, Severity, significant};

enum Ruling {
    Held,
    /// Nothing shows whether it was.
    Open,
    Broken(String, Option<Mismatch>),
}

fn broken_if(is_broken: bool, message: impl FnOnce() -> String) -> Ruling {
    if is_broken { Ruling::Broken(message(), None) } else { Ruling::Held }
}

impl Sequence {
    /// Returns whether the rule is broken.
    pub(super) fn judge(
        &mut self,
        setting: Setting,
        hook: &Hook,
        others: &[Hook],
        event: &Event,
        shared: &mut Shared,
    ) -> bool {
        let (rules, step) = (setting.ground.rules, &event.step);
        let rule = &rules.sets[self.set].rules[hook.owner];
        if rule.demand == Demand::WellCoded && event.is_faulty {
            // The faults are listed already, and lack only the requirement.
            let own =
                shared.findings.breaches.iter_mut().rev().take_while(|one| one.frame == step.stamp.frame);
            for breach in own.filter(|one| one.rule.is_none() && one.finding.severity == Severity::Error) {
                breach.requirement =
                    breach.requirement.or(rule.requirement.map(|at| rules.tables.requirements[at]));
            }
            return false;
        }
        let (message, mismatch) = match self.rule_on(setting, rule, hook, others, event, shared) {
            Ruling::Broken(message, mismatch) => (message, mismatch),
            Ruling::Held => {
                shared.note_held(setting.leg, rule, step.side);
                return false;
            }
            Ruling::Open => return false,
        };
        let rests_on_absence = match rule.demand {
            _ if rule.has_unless || rule.recalls => true,
            Demand::Opens | Demand::From(_) => !self.is_rooted,
            Demand::With | Demand::Never => !rule.kept.is_empty(),
            Demand::In(_) | Demand::InvokeId(InvokeId::Kept) => false,
            _ => true,
        };
        let breach = self.blame(setting, rule, step.stamp.frame, step.side, message);
        shared.findings.add(Breach { mismatch, rests_on_absence, ..breach });
        // All that follows a wrong start would be wrong for the same reason.
        self.is_whole &= rule.demand != Demand::Opens;
        true
    }

    fn rule_on(
        &self,
        setting: Setting,
        rule: &Rule,
        hook: &Hook,
        others: &[Hook],
        event: &Event,
        shared: &Shared,
    ) -> Ruling {
        let (step, outlook, scope) =
            (&event.step, &setting.ground.outlook, self.scope_of(setting, rule, event));
        let (mark, name, object) = (self.marks.of(rule, step.side), event.name(), &rule.object);
        let (frame, earlier) = (outlook.frame_word, mark.since.frame);
        match &rule.demand {
            Demand::Opens if self.is_fresh => {
                let mut openers =
                    others.iter().filter(|other| (other.part, other.owner) == (Part::Object, hook.owner));
                broken_if(!openers.any(|other| scope.matches(other, step.side)), || {
                    format!("{name} is the first PDU, where {object} should be")
                })
            }
            Demand::From(role) => broken_if((step.side == self.opener) != (*role == Role::Opener), || {
                let sender = if step.side == self.opener { "sent" } else { "received" };
                format!(
                    "{name} goes in the wrong direction: it comes from the SwMI that {sender} the first PDU"
                )
            }),
            Demand::With if !event.is_faulty => rule_on_values(&scope, &hook.demands),
            Demand::Never => {
                Ruling::Broken(format!("{name} must not be sent{}", circumstances(&scope, hook)), None)
            }
            Demand::WellCoded => Ruling::Held,
            Demand::In(kinds) if setting.leg.carrier == Carrier::Pss1 => {
                broken_if(!kinds.contains(&step.kind), || format!("{name} is in a {} message", step.label))
            }
            Demand::After => broken_if(mark.count == 0, || match (step.decoded, earlier) {
                (None, _) => format!("the connection is cleared with no {object}"),
                (_, 0) => format!("{name} is out of order: no {object} has come before it"),
                _ => format!("{name} is out of order: no {object} has come since {frame} {earlier}"),
            }),
            Demand::NotAfter(None) => broken_if(mark.count > 0, || {
                format!("{name} is out of order: its sender has already sent {object}, in {frame} {earlier}")
            }),
            Demand::NotAfter(Some(time)) if mark.count > 0 => {
                let age = mark.since.age(step.stamp.time);
                broken_if(age + outlook.crossing < *time, || {
                    format!(
                        "{name} comes {age:.1?} after {object} in {frame} {earlier}, and must wait for {time:?}"
                    )
                })
            }
            Demand::InvokeId(InvokeId::Kept) => match event.invoke_id().zip(shared.ids.first.as_ref()) {
                // Another ANF may have an id of its own.
                Some((id, (first, anf, since))) if step.decoded.is_some_and(|apdu| apdu.anf == *anf) => {
                    broken_if(significant(id) != significant(first), || {
                        let (id, first) = (hex::encode(id), hex::encode(first));
                        format!(
                            "{name} has invoke id {id}, but the call has had {first} since {frame} {since}"
                        )
                    })
                }
                _ => Ruling::Open,
            },
            Demand::InvokeId(InvokeId::Echoed) => event.invoke_id().map_or(Ruling::Open, |id| {
                broken_if(!shared.ids.may_have_used(1 - step.side, id), || {
                    let id = hex::encode(id);
                    format!("{name} has invoke id {id}, which the other SwMI has not used on this connection")
                })
            }),
            _ => Ruling::Open,
        }
    }
}

fn rule_on_values(scope: &Scope, tests: &[Test]) -> Ruling {
    let mut ruling = Ruling::Open;
    for test in tests {
        match scope.holds(test) {
            Some(true) => ruling = Ruling::Held,
            None => {}
            Some(false) => {
                let ([actual, expected], name, field) =
                    (scope.describe(test), scope.event.name(), &test.name);
                let Term::This(_) = test.subject else {
                    return Ruling::Broken(
                        format!("{name} comes when {field} is {actual}, and needs {expected}"),
                        None,
                    );
                };
                let message = format!("{name} has {field} {actual}, and should have {expected}");
                let span = scope.event.step.decoded.and_then(|decoded| decoded.span(field));
                let (offset, bits) =
                    (span.as_ref().map(|span| span.start), span.map_or(0, |span| span.len()));
                return Ruling::Broken(
                    message,
                    Some(Mismatch { field: field.clone(), expected, actual, offset, bits }),
                );
            }
        }
    }
    ruling
}

/// " when $floor is caller and …"
fn circumstances(scope: &Scope, hook: &Hook) -> String {
    let tests = hook.conditions.iter().enumerate();
    let words = |(index, test): (usize, &Test)| {
        let [actual, _] = scope.describe(test);
        format!(" {} {} is {actual}", if index == 0 { "when" } else { "and" }, test.name)
    };
    tests.map(words).collect()
}
