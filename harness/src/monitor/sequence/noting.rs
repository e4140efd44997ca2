//! What an event changes: the rules' marks, and the memory.

use super::state::{Sequence, Setting, Shared};
use crate::monitor::memory::{Content, Moment, View};
use crate::monitor::rules::{Demand, Hook, Part};
use crate::monitor::scope::Scope;
use crate::monitor::step::Event;
use crate::monitor::values::{Datum, Field};

impl Sequence {
    /// Moves the marks for an event that matches other patterns than `when`.
    pub(super) fn note(&mut self, setting: Setting, hooks: &[Hook], event: &Event, shared: &mut Shared) {
        for choices in hooks.chunk_by(|a, b| (a.part, a.owner) == (b.part, b.owner)) {
            let scope = self.scope(setting, event);
            // An answer shows that its sender has had the request.
            let view = View { has_all: scope.view.has_all || choices[0].part == Part::Object, ..scope.view };
            let scope = Scope { view, ..scope };
            let fits = [0, 1].map(|side| choices.iter().any(|hook| scope.matches(hook, side)));
            for side in (0..2).filter(|side| fits[*side]) {
                self.move_mark(setting, &choices[0], event, side, shared);
            }
        }
    }

    fn move_mark(&mut self, setting: Setting, hook: &Hook, event: &Event, side: usize, shared: &mut Shared) {
        let (stamp, is_own) = (event.step.stamp, event.step.side == side);
        if hook.part == Part::Cause {
            let mark = &mut self.marks.pairs[hook.owner][side];
            if !is_own && mark.count == 0 {
                mark.set(1, stamp);
            }
            return;
        }
        let rule = &setting.ground.rules.sets[self.set].rules[hook.owner];
        let Some(place) = rule.mark else { return };
        if hook.part == Part::Given && !rule.kept.is_empty() {
            let fields = keep(&self.scope(setting, event), &rule.kept);
            self.marks.keep(place, side, fields);
        }
        let mark = &mut self.marks.pairs[place][side];
        match (hook.part, &rule.demand) {
            (Part::Given, _) => mark.given = true,
            (Part::Unless, _) => mark.lapsed = true,
            (Part::Object, Demand::After) => mark.count = mark.count.saturating_add(1),
            (Part::Until, Demand::After) if is_own && mark.count > 0 => mark.set(mark.count - 1, stamp),
            (Part::Object, Demand::NotAfter(_)) if is_own && mark.count == 0 => {
                let was_crossed =
                    mark.since.frame > 0 && mark.since.age(stamp.time) <= setting.ground.outlook.crossing;
                if was_crossed { mark.since.frame = 0 } else { mark.set(1, stamp) }
            }
            (Part::Until, Demand::NotAfter(_)) if mark.count > 0 || is_own => mark.set(0, Moment::default()),
            (Part::Until, Demand::NotAfter(_)) => mark.set(0, stamp),
            (Part::Until, Demand::Answer(_) | Demand::Then(_)) => mark.count = 0,
            (Part::Object, Demand::Answer(_) | Demand::Then(_))
                if mark.count > 0 && event.step.side == rule.debtor(side) =>
            {
                self.settle(setting, rule, side, event, shared)
            }
            _ => {}
        }
    }

    /// Every new value is worked out from the old ones.
    pub(super) fn remember(&mut self, setting: Setting, hooks: &[Hook], event: &Event) {
        let variables = &setting.ground.rules.sets[self.set].variables;
        let scope = self.scope(setting, event);
        let change = |entries: &[Hook]| {
            let variable = &variables[entries[0].owner];
            if variable.needs_acts && !setting.ground.outlook.shows_acts {
                return None;
            }
            let mut fits = entries.iter().map(|hook| (hook, scope.fits(hook, event.step.side)));
            let content = match fits.find(|(_, fits)| *fits != Some(false))? {
                (_, None) => Content::Unknown,
                (hook, _) => match hook.values.first() {
                    Some(term) => Content::One(scope.read(term).keep()),
                    None => Content::Fields(keep(&scope, &variable.fields)),
                },
            };
            Some((entries[0].owner, content))
        };
        let changes: Vec<_> = hooks.chunk_by(|a, b| a.owner == b.owner).filter_map(change).collect();
        let view = scope.view;
        for (variable, content) in changes {
            self.memory.write(variable, content, event.step.stamp, view);
        }
    }
}

fn keep(scope: &Scope, fields: &[Field]) -> Box<[Datum]> {
    fields.iter().map(|field| scope.field(field).keep()).collect()
}
