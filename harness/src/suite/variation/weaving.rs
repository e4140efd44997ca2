//! Makes one purpose of several calls, each written as if it were alone.

use std::sync::Arc;

use super::applying::{Editable, edit_terms, visit};
use super::sites::Peers;
use crate::suite::purpose::{Action, Extra, Fact, Model, Step, Term};
use crate::suite::{Items, Purpose};

/// One call: a purpose whose every step is a group of steps that no other call comes between.
pub(crate) struct Strand<'a> {
    pub purpose: Purpose,
    /// Each identity, and the one that takes its place.
    pub identities: &'a [(String, String)],
}

impl Step {
    /// The steps must not be empty.
    pub fn group(steps: Vec<Step>) -> Self {
        Self { place: steps[0].place.clone(), mark: None, uses: None, action: Action::Group(steps) }
    }
}

/// `order` says whose group comes next. There is at least one strand.
pub(crate) fn weave(strands: Vec<Strand>, order: impl IntoIterator<Item = usize>, items: &Items) -> Purpose {
    let (mut groups, mut woven) = (Vec::new(), None::<Purpose>);
    for (index, Strand { mut purpose, identities }) in strands.into_iter().enumerate() {
        let suffix = if index == 0 { String::new() } else { format!("_{}", index + 1) };
        visit(&mut purpose.steps, &mut Peers::default(), &mut |mut site, peer| {
            identities.iter().for_each(|(identity, stand_in)| site.substitute(identity, stand_in, peer));
            rename_in_site(site, &suffix, items);
        });
        if index > 0 {
            rename(&mut purpose.steps, &suffix);
        }
        groups.push(std::mem::take(&mut purpose.steps).into_iter());
        if let Some(earlier) = woven {
            purpose.basis = purpose.basis.max(earlier.basis);
            purpose.requires.extend(earlier.requires);
        }
        woven = Some(purpose);
    }
    let steps = order.into_iter().filter_map(|call| groups[call].next()).collect();
    Purpose { steps, fixes: vec!["all".into()], variation: None, ..woven.expect("there is a strand") }
}

fn rename_in_site(site: Editable, suffix: &str, items: &Items) {
    let mut in_term = |term: &mut Term| match term {
        Term::Variable(name) if !name.starts_with("self.") && !items.identities.contains_key(name) => {
            name.insert_str(name.find('.').unwrap_or(name.len()), suffix);
        }
        _ => {}
    };
    let pattern = match site {
        // The judge counts how often an extra has come by its address, so no two steps may share one.
        Editable::Extra(extra) => {
            *extra = Arc::new(Extra::clone(extra));
            &mut Arc::make_mut(extra).pattern
        }
        _ if suffix.is_empty() => return,
        Editable::Expect(pattern) => pattern,
        Editable::Act(act) => return act.arguments.iter_mut().for_each(|(_, term)| in_term(term)),
        Editable::Send(outline) => {
            outline.keep.iter_mut().chain(kept(&mut outline.model)).for_each(|name| name.push_str(suffix));
            return outline.values.iter_mut().filter_map(|(_, term)| term.as_mut()).for_each(in_term);
        }
    };
    kept(&mut pattern.model).into_iter().for_each(|name| name.push_str(suffix));
    pattern.checks.iter_mut().for_each(|check| edit_terms(&mut check.matcher, &mut in_term));
}

fn kept(model: &mut Option<Model>) -> Option<&mut String> {
    match model {
        Some(Model::Kept(name)) => Some(name),
        _ => None,
    }
}

/// The names of connections, marks and bound values.
fn rename(steps: &mut [Step], suffix: &str) {
    for step in steps {
        let mut names = Vec::from_iter(&mut step.mark);
        match &mut step.action {
            Action::Send(send) => names.push(&mut send.on),
            Action::Await(wait) => {
                for expect in wait.branches.iter_mut().map(|branch| &mut branch.expect) {
                    names.push(&mut expect.on);
                    names.extend(expect.keep.iter_mut().chain(&mut expect.mark));
                    names.extend(expect.bind.iter_mut().map(|(name, _)| name));
                    names.extend(expect.window.iter_mut().flat_map(|window| &mut window.since));
                }
            }
            Action::Silence(silence) => names.extend(&mut silence.on),
            Action::Allow { on, .. } => names.extend(on),
            Action::If { conditions, .. } => {
                for (fact, _) in conditions.iter_mut().flat_map(|condition| &mut condition.alternatives) {
                    if let Fact::Bound(name, _) = fact {
                        names.push(name);
                    }
                }
            }
            _ => {}
        }
        names.into_iter().for_each(|name| name.push_str(suffix));
        step.nested_mut().into_iter().for_each(|inner| rename(inner, suffix));
    }
}
