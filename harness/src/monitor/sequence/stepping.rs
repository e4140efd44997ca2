//! Takes a sequence through one event: judges it by what was known before, then notes what it changes.

use super::state::{Sequence, Setting, Shared};
use crate::monitor::invoke_ids::{Claim, Claims};
use crate::monitor::memory::View;
use crate::monitor::rules::{Demand, Hook, Hooks, InvokeId, Rule};
use crate::monitor::scope::Scope;
use crate::monitor::step::Event;
use crate::wire::{Basis, Severity};

impl Sequence {
    /// Call it before [`Self::step`], and before any link is made.
    pub fn note_reactions(&mut self, setting: Setting, hooks: &Hooks, event: &Event) {
        let side = event.step.side;
        for hook in &hooks.reactions {
            let cause = self.marks.pairs[hook.owner][side];
            if cause.count > 0 && self.scope(setting, event).matches(hook, side) {
                self.marks.pairs[hook.owner][side].count = 0;
                self.memory.note_seen(side, cause.since.frame);
            }
        }
    }

    /// Returns whether the event breaks a "shall".
    pub fn step(
        &mut self,
        setting: Setting,
        hooks: Option<&Hooks>,
        event: &Event,
        shared: &mut Shared,
        claims: &mut Claims,
    ) -> bool {
        let (set, step) = (&setting.ground.rules.sets[self.set], &event.step);
        self.last_frame = step.stamp.frame;
        // The rules for every ANF read the envelope alone.
        if set.anf.is_some() {
            self.basis = self.basis.max(step.decoded.map_or(Basis::Standard, |decoded| decoded.basis));
        }
        if event.is_here() {
            self.deliver_parcel(setting, event, shared);
        } else if event.link.is_some() && step.decoded.is_none() {
            // A SwMI passes on nothing from a leg that it has cleared.
            self.parcels.retain(|parcel| parcel.debtor != step.side);
        }
        let mut is_wrong = event.is_faulty;
        if let Some(hooks) = hooks {
            let mut requests = Vec::new();
            for choices in hooks.whens.chunk_by(|a, b| a.owner == b.owner) {
                let (index, rule) = (choices[0].owner, &set.rules[choices[0].owner]);
                let Some(hook) = self.concerned(setting, rule, choices, event) else { continue };
                match rule.demand {
                    Demand::Answer(_) | Demand::Then(_) | Demand::Relayed(_) => requests.push(index),
                    Demand::InvokeId(InvokeId::Unique) => self.claim(setting, index, event, shared, claims),
                    _ => {
                        let is_broken = self.judge(setting, hook, &hooks.marks, event, shared);
                        // So that the rest is the same with the acts as without.
                        is_wrong |= is_broken && rule.severity == Severity::Error && !rule.needs_acts;
                    }
                }
            }
            // Nothing is owed for a PDU that is itself wrong.
            let requests = if is_wrong || shared.cleared.is_some() { &[][..] } else { &requests };
            self.note(setting, &hooks.marks, event, shared);
            requests.iter().for_each(|index| self.owe(setting, *index, event));
            self.remember(setting, &hooks.memory, event);
        }
        if event.is_here() {
            if event.refuses() {
                self.marks.take_back(&set.rules, 1 - step.side);
            }
            self.is_fresh = false;
        }
        is_wrong
    }

    /// The choice of the rule's `when` that the event matches, if the rule applies.
    fn concerned<'h>(
        &self,
        setting: Setting,
        rule: &Rule,
        choices: &'h [Hook],
        event: &Event,
    ) -> Option<&'h Hook> {
        let step = &event.step;
        let mark = self.marks.of(rule, step.side);
        let needs_start = || {
            use Demand::{After, From, Opens};
            rule.has_unless
                || matches!(rule.demand, Opens | From(_) | After | Demand::InvokeId(InvokeId::Echoed))
        };
        let applies = (mark.given || !rule.has_given)
            && !mark.lapsed
            && (self.is_whole || !needs_start())
            && (setting.ground.outlook.shows_acts || !rule.needs_acts)
            && rule.service.is_none_or(|service| step.service == Some(service))
            && rule.pdu_edition.zip(event.pdu_edition()).is_none_or(|(own, seen)| own == seen)
            && !(self.excuses(setting.leg, rule.debtor(step.side)) && rule.looks_back());
        if !applies {
            return None;
        }
        let scope = self.scope_of(setting, rule, event);
        choices.iter().find(|hook| scope.matches(hook, step.side))
    }

    /// What the SwMI knows that the rule would blame.
    pub(super) fn scope_of<'s>(
        &'s self,
        setting: Setting<'s>,
        rule: &Rule,
        event: &'s Event<'s>,
    ) -> Scope<'s> {
        let (scope, sender) = (self.scope(setting, event), event.step.side);
        let side = rule.debtor(sender);
        Scope {
            view: View {
                side,
                has_all: scope.view.has_all || side != sender && event.is_here(),
                ..scope.view
            },
            given: if rule.kept.is_empty() { &[] } else { self.marks.given(rule, sender) },
            knows_facts: setting.leg.iut == Some(side),
            ..scope
        }
    }

    fn claim(&self, setting: Setting, rule: usize, event: &Event, shared: &mut Shared, claims: &mut Claims) {
        if let Some(id) = event.invoke_id().filter(|_| shared.claim.is_none() && shared.cleared.is_none()) {
            let side = event.step.side;
            let key = claims.claim(setting.leg, side, id, event.step.stamp.frame);
            shared.claim = Some(Claim { key, set: self.set, rule, side });
        }
    }
}

impl Rule {
    /// The side that has to keep it, when `sender` has sent its `when` PDU.
    pub(super) fn debtor(&self, sender: usize) -> usize {
        if matches!(self.demand, Demand::Answer(_) | Demand::Relayed(_)) { 1 - sender } else { sender }
    }

    /// Whether what it asks depends on the course of the call.
    fn looks_back(&self) -> bool {
        use Demand::{From, In, Never, WellCoded, With};
        let is_plain = matches!(
            self.demand,
            With | Never | In(_) | From(_) | WellCoded | Demand::InvokeId(InvokeId::Echoed)
        );
        !is_plain || self.recalls || !self.kept.is_empty()
    }
}
