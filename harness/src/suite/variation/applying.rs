//! Makes a variant: a copy of a purpose whose steps have some values in place of the usual ones.

use std::sync::Arc;

use super::dimension::{Change, Dimensions, Edit, Setting};
use super::freedom::{Effect, Survey};
use super::sites::{Kind, Peers, Site, Sites, overlap};
use crate::suite::Purpose;
use crate::suite::purpose::{
    ActStep, Action, Check, Extra, Level, Outline, Pattern, Payload, Step, Term, USUAL_CONNECTION,
    USUAL_PEER, Variation, identity_name,
};
use crate::wire::Matcher;

pub(super) enum Editable<'a> {
    Send(&'a mut Outline),
    Expect(&'a mut Pattern),
    /// Shared with other purposes until it is changed.
    Extra(&'a mut Arc<Extra>),
    Act(&'a mut ActStep),
}

/// The `values` are free in the purpose, and go together.
pub(super) fn variant(
    purpose: &Purpose,
    survey: &Survey,
    values: &[(&Setting, &Effect)],
    dimensions: &Dimensions,
) -> Purpose {
    let mut variant = purpose.clone();
    for (setting, effect) in values {
        variant.id.extend([Variation::SEPARATOR, &setting.name]);
        variant.requires.extend(setting.requires.iter().cloned());
        variant.basis = variant.basis.max(setting.basis);
        variant.clauses.extend(setting.clauses.iter().filter(|own| !purpose.clauses.contains(own)).cloned());
        if let Some(detour) = effect.detour {
            variant.requires.extend(detour.requires.iter().cloned());
            match detour.replaces {
                true => variant.preamble.clone_from(&detour.steps),
                // Among the steps, since what goes wrong in it is a failure.
                false => drop(variant.steps.splice(0..0, detour.steps.iter().cloned())),
            }
        }
    }
    // Each pass also reaches the steps that the one before has added.
    let changes = || values.iter().flat_map(|(setting, _)| survey.changes(setting));
    let skipped: Vec<_> = values.iter().flat_map(|(setting, _)| &setting.skip).collect();
    let inserting: Vec<_> = changes().filter(|change| change.insertion.is_some()).collect();
    for steps in [&mut variant.preamble, &mut variant.steps, &mut variant.finally] {
        restructure(steps, &skipped, &inserting);
    }
    let changes: Vec<_> = changes().collect();
    let mut edit = |mut site: Editable, peer: &str| {
        changes.iter().for_each(|change| site.change(change, peer));
        for (identity, substitute) in values.iter().flat_map(|(setting, _)| &setting.identities) {
            site.substitute(identity, substitute, peer);
        }
    };
    let mut peers = Peers::default();
    for steps in [&mut variant.preamble, &mut variant.steps, &mut variant.finally] {
        visit(steps, &mut peers, &mut edit);
    }
    variant.allow.iter_mut().for_each(|extra| edit(Editable::Extra(extra), USUAL_PEER));
    let named =
        |setting: &Setting| (dimensions.dimensions[setting.dimension].name.clone(), setting.name.clone());
    variant.variation = Some(Variation {
        of: purpose.id.clone(),
        values: values.iter().map(|(setting, _)| named(setting)).collect(),
        substitutes: values.iter().any(|(setting, _)| !setting.identities.is_empty()),
    });
    variant
}

fn restructure(steps: &mut Vec<Step>, skipped: &[&String], inserting: &[&Change]) {
    if skipped.is_empty() && inserting.is_empty() {
        return;
    }
    for mut step in std::mem::take(steps) {
        if step.uses.as_ref().is_some_and(|used| skipped.contains(&&used.preamble)) {
            continue;
        }
        let added = inserted_after(&step, inserting);
        step.nested_mut().into_iter().for_each(|inner| restructure(inner, skipped, inserting));
        steps.push(step);
        steps.extend(added);
    }
}

fn inserted_after(step: &Step, inserting: &[&Change]) -> Vec<Step> {
    let connection = match &step.action {
        Action::Send(send) => &send.on,
        Action::Await(wait) => &wait.branches[0].expect.on,
        _ => return Vec::new(),
    };
    let mut sites = Sites::default();
    sites.add(std::slice::from_ref(step));
    let site = sites.all.first().filter(|site| !site.is_copy());
    let selecting =
        inserting.iter().filter(|change| site.is_some_and(|site| site.is_selected_by(&change.selector)));
    let mut steps: Vec<_> = selecting
        .flat_map(|change| &change.insertion)
        .flat_map(|insertion| insertion.steps.clone())
        .collect();
    move_to(&mut steps, connection);
    steps
}

fn move_to(steps: &mut [Step], connection: &str) {
    for step in steps {
        let names = match &mut step.action {
            Action::Send(send) => vec![&mut send.on],
            Action::Await(wait) => wait.branches.iter_mut().map(|branch| &mut branch.expect.on).collect(),
            _ => Vec::new(),
        };
        names
            .into_iter()
            .filter(|name| *name == USUAL_CONNECTION)
            .for_each(|name| connection.clone_into(name));
        step.nested_mut().into_iter().for_each(|inner| move_to(inner, connection));
    }
}

pub(super) fn visit(steps: &mut [Step], peers: &mut Peers<String>, edit: &mut impl FnMut(Editable, &str)) {
    for step in steps {
        let extras = match &mut step.action {
            Action::Send(send) => {
                let peer = peers.on(&send.on, &send.peer);
                for payload in &mut send.payloads {
                    if let Payload::Pdu(outline) = payload {
                        edit(Editable::Send(outline), &peer);
                    }
                }
                None
            }
            Action::Await(wait) => {
                for expect in wait.branches.iter_mut().map(|branch| &mut branch.expect) {
                    let peer = peers.on(&expect.on, &expect.peer);
                    expect.patterns.iter_mut().for_each(|pattern| edit(Editable::Expect(pattern), &peer));
                }
                Some(&mut wait.allow)
            }
            Action::Act(act) => {
                edit(Editable::Act(act), USUAL_PEER);
                None
            }
            Action::Silence(silence) => Some(&mut silence.allow),
            Action::Allow { extras, .. } => Some(extras),
            _ => None,
        };
        extras.into_iter().flatten().for_each(|extra| edit(Editable::Extra(extra), USUAL_PEER));
        step.nested_mut().into_iter().for_each(|inner| visit(inner, peers, edit));
    }
}

impl Editable<'_> {
    fn site<'s>(&'s self, peer: &'s str) -> Site<'s> {
        let kind = match self {
            Self::Send(outline) => Kind::Send(outline),
            Self::Expect(pattern) => Kind::Expect(pattern, false),
            Self::Extra(extra) => Kind::Extra(&extra.pattern),
            Self::Act(act) => Kind::Act(act),
        };
        Site { kind, peer }
    }

    fn change(&mut self, change: &Change, peer: &str) {
        if self.site(peer).is_selected_by(&change.selector) && !self.site(peer).is_copy() {
            for edit in &change.edits {
                self.set(edit, change.selector.conditions.iter().any(|(field, _)| field == edit.field));
            }
        }
    }

    /// What the step itself says of the field stands, unless the change `overrules` it.
    fn set(&mut self, edit: &Edit, overrules: bool) {
        let term = match &edit.value {
            Matcher::Is(term) => Some(term.clone()),
            _ => None,
        };
        match self {
            Self::Send(outline) => {
                outline.values.retain(|(field, _)| !overrules || *field != edit.field);
                let defaults = Arc::make_mut(&mut outline.defaults);
                defaults.retain(|(field, _)| *field != edit.field);
                defaults.push((edit.field, term));
            }
            Self::Expect(pattern) => {
                pattern.checks.retain(|check| check.field != edit.field || !(overrules || check.is_default));
                if pattern.checks.iter().all(|check| check.is_default || !overlap(&check.field, edit.field)) {
                    // A default says nothing of a missing field, so one that is usually absent needs more.
                    let is_default = edit.usual != Some(Matcher::Absent);
                    let (field, matcher) = (edit.field.to_owned(), edit.value.clone());
                    pattern.checks.push(Check { field, matcher, level: Level::Shall, is_default });
                }
            }
            Self::Extra(extra) => {
                if let Some(index) = extra.pattern.checks.iter().position(|check| check.field == edit.field) {
                    Arc::make_mut(extra).pattern.checks[index].matcher = edit.value.clone();
                }
            }
            Self::Act(act) => {
                act.arguments.retain(|(argument, _)| argument != edit.field);
                act.arguments.extend(term.map(|term| (edit.field.to_owned(), term)));
            }
        }
    }

    pub(super) fn substitute(&mut self, identity: &str, substitute: &str, peer: &str) {
        let mut is_named = false;
        self.site(peer).variables(|name| is_named |= name == identity);
        if !is_named {
            return;
        }
        let mut replace = |term: &mut Term| {
            if matches!(term, Term::Variable(name) if identity_name(name, peer) == identity) {
                *term = Term::Variable(substitute.to_owned());
            }
        };
        let checks = match self {
            Self::Send(outline) => {
                let all = outline.values.iter_mut().chain(Arc::make_mut(&mut outline.defaults));
                return all.filter_map(|(_, term)| term.as_mut()).for_each(replace);
            }
            Self::Act(act) => return act.arguments.iter_mut().map(|(_, term)| term).for_each(replace),
            Self::Expect(pattern) => &mut pattern.checks,
            Self::Extra(extra) => &mut Arc::make_mut(extra).pattern.checks,
        };
        checks.iter_mut().for_each(|check| edit_terms(&mut check.matcher, &mut replace));
    }
}

pub(super) fn edit_terms(matcher: &mut Matcher<Term>, edit: &mut impl FnMut(&mut Term)) {
    match matcher {
        Matcher::Is(term) => edit(term),
        Matcher::OneOf(matchers) => matchers.iter_mut().for_each(|matcher| edit_terms(matcher, edit)),
        Matcher::Not(matcher) => edit_terms(matcher, edit),
        Matcher::Any | Matcher::Present | Matcher::Absent | Matcher::Range(..) => {}
    }
}
