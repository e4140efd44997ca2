//! Compiles `dimensions`.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::names::entries;
use super::{Compiler, Conventions};
use crate::source::{Content, Located, Node, Problem, unknown};
use crate::suite::items::look_up;
use crate::suite::library::Library;
use crate::suite::purpose::{Level, Target, Term, Variation};
use crate::suite::variation::dimension::{
    Change, Detour, Dimension, Dimensions, Edit, Fixer, Insertion, Selector, Setting, Subject,
};
use crate::suite::variation::syntax::{DetourKeys, DimensionKeys, SelectorKeys, ValueKeys};
use crate::wire::{self, Anf, Matcher, PduLayout};

type Values = Vec<(String, Matcher<Term>)>;

impl Dimensions {
    pub(in crate::suite) fn add(
        &mut self,
        library: &Library,
        conventions: &Conventions,
        (name, anf, node): (&str, Option<Anf>, &Node),
    ) -> Result<(), Problem> {
        let keys: DimensionKeys = node.read()?;
        let mut settings = Vec::new();
        for (value, node) in keys.values.entries()? {
            let name = value.text()?.to_lowercase();
            let is_twin = |other: &Setting| other.name == name && other.anf == anf;
            if name.is_empty() || name.contains(Variation::SEPARATOR) {
                return Err(value.place.problem("a value needs a name with no `+` in it"));
            } else if self.settings.iter().chain(&settings).any(is_twin) {
                return Err(value.place.problem(format!("this ANF already has a value `{name}`")));
            }
            let mut compiler = Compiler::new(library, conventions, anf);
            settings.push(compiler.setting(self.dimensions.len(), name, &keys, &node.read()?)?);
        }
        self.settings.extend(settings);
        self.dimensions.push(Dimension { name: name.to_owned(), usual: keys.usual });
        Ok(())
    }
}

/// The items of a list, and of the lists in it.
fn flat(list: Option<&Node>) -> Vec<&Node> {
    let items = list.map(Node::items).unwrap_or_default().iter();
    items
        .flat_map(|item| if matches!(item.content, Content::List(_)) { flat(Some(item)) } else { vec![item] })
        .collect()
}

fn each<T>(list: Option<&Node>, read: impl FnMut(&Node) -> Result<T, Problem>) -> Result<Vec<T>, Problem> {
    flat(list).into_iter().map(read).collect()
}

fn lower_case(node: &Node) -> Result<String, Problem> {
    node.text().map(str::to_lowercase)
}

impl Compiler<'_> {
    fn setting(
        &mut self,
        dimension: usize,
        name: String,
        shared: &DimensionKeys,
        keys: &ValueKeys,
    ) -> Result<Setting, Problem> {
        let mut fixed_by = Vec::new();
        for keys in shared.fixed_by.iter().chain(&keys.fixed_by) {
            fixed_by.extend(self.fixers(keys)?);
        }
        // What merely rules a value out is no part of its basis.
        self.basis = Default::default();
        let mut changes = Vec::new();
        for keys in &keys.changes {
            changes.extend(self.changes(keys)?);
        }
        let substitution = |(old, new): &(Node, Node)| Ok((self.identity(old)?, self.identity(new)?));
        Ok(Setting {
            dimension,
            name,
            about: keys.about.clone(),
            anf: self.anf,
            clauses: each(keys.clause.as_ref(), |clause| clause.read())?,
            requires: self.conditions(keys.requires.as_ref())?,
            not_with: each(keys.not_with.as_ref(), |name| name.read())?,
            only: BTreeSet::from_iter(each(Some(&shared.only), |name| self.known_name(name))?),
            fixed_by,
            identities: entries(keys.identities.as_ref())?
                .iter()
                .map(substitution)
                .collect::<Result<_, Problem>>()?,
            skip: each(keys.skip.as_ref(), |name| self.preamble_name(name))?,
            changes,
            allows: keys
                .allows
                .as_ref()
                .map(|list| each(Some(list), |name| self.stimulus(name)))
                .transpose()?,
            detours: keys.detours.iter().map(|keys| self.detour(keys)).collect::<Result<_, _>>()?,
            basis: self.basis,
        })
    }

    fn identity(&self, name: &Node) -> Result<String, Problem> {
        let found = look_up(&self.library.items.identities, "identity", name.text()?.trim_start_matches('$'));
        found.map(|(name, _)| name.clone()).map_err(|problem| problem.at(&name.place))
    }

    fn preamble_name(&self, name: &Node) -> Result<String, Problem> {
        let found = look_up(&self.library.preambles, "preamble", name.text()?);
        found.map(|(name, _)| name.clone()).map_err(|problem| problem.at(&name.place))
    }

    fn known_name(&self, node: &Node) -> Result<String, Problem> {
        let (name, items) = (lower_case(node)?, &self.library.items);
        match name.parse::<Anf>() {
            Ok(anf) => Ok(anf.name().to_owned()),
            _ if items.identities.contains_key(&name) || items.acts.contains_key(&name) => Ok(name),
            _ => Err(unknown("identity or act", &name, items.identities.keys().chain(items.acts.keys()))
                .at(&node.place)),
        }
    }

    /// An act, a PDU or `clear`.
    fn stimulus(&self, node: &Node) -> Result<String, Problem> {
        match lower_case(node)? {
            name if name == "clear" || self.library.items.acts.contains_key(&name) => Ok(name),
            _ => self.pdu(node).map(|pdu| pdu.name().to_owned()),
        }
    }

    fn fixers(&mut self, keys: &Located<SelectorKeys>) -> Result<Vec<Fixer>, Problem> {
        if keys.with.is_some() || keys.then.is_some() || keys.before.is_some() || keys.given.is_some() {
            return Err(keys.place.problem("`with`, `then`, `before` and `given` belong under `changes`"));
        }
        let mut fixers = each(keys.field.as_ref(), |field| lower_case(field).map(Fixer::Field))?;
        fixers.extend(each(keys.identity.as_ref(), |name| self.identity(name).map(Fixer::Identity))?);
        fixers.extend(self.selectors(keys)?.into_iter().map(Fixer::Step));
        Ok(fixers)
    }

    fn selectors(&mut self, keys: &SelectorKeys) -> Result<Vec<Selector>, Problem> {
        let pdus = |list: &Option<Node>| each(list.as_ref(), |name| self.pdu(name));
        let both = pdus(&keys.pdu)?;
        let sent = pdus(&keys.send)?.into_iter().chain(both.clone()).map(Subject::Send);
        let expected = pdus(&keys.expect)?.into_iter().chain(both).map(Subject::Expect);
        let acts = each(keys.act.as_ref(), |name| Ok(Subject::Act(self.act(name, None, false)?.name)))?;
        let subjects: Vec<_> = sent.chain(expected).chain(acts).collect();
        let selector =
            |subject| Ok(Selector { conditions: self.values(&subject, keys.conditions.as_ref())?, subject });
        subjects.into_iter().map(selector).collect()
    }

    fn values(&mut self, subject: &Subject, fields: Option<&Node>) -> Result<Values, Problem> {
        match subject {
            Subject::Send(pdu) | Subject::Expect(pdu) => {
                let checks = self.checks(&[Target::Pdu(pdu.clone())], fields, Level::Shall)?.remove(0);
                Ok(checks.into_iter().map(|check| (check.field, check.matcher)).collect())
            }
            Subject::Act(act) => {
                let value = |(name, value): &(Node, Node)| {
                    let (argument, _) =
                        look_up(&self.library.items.acts[act].arguments, "argument", name.text()?)
                            .map_err(|problem| problem.at(&name.place))?;
                    Ok((
                        argument.clone(),
                        Matcher::read(value, argument, &mut |term| self.text_or_variable(term))?,
                    ))
                };
                entries(fields)?.iter().map(value).collect()
            }
        }
    }

    fn changes(&mut self, keys: &Located<SelectorKeys>) -> Result<Vec<Change>, Problem> {
        let selectors = self.selectors(keys)?;
        if selectors.is_empty() || keys.field.is_some() || keys.identity.is_some() {
            return Err(keys.place.problem("a change is about a `send`, an `expect`, a `pdu` or an `act`"));
        }
        let insertion = match (&keys.then, &keys.before) {
            (Some(steps), Some(next)) => {
                Some(Insertion { steps: self.steps(Some(steps))?, before: self.pdu(next)? })
            }
            (None, None) => None,
            _ => return Err(keys.place.problem("`then` and `before` need each other")),
        };
        let given = keys.given.as_ref().map(|name| self.stimulus(name)).transpose()?;
        let mut changes = Vec::new();
        for selector in selectors {
            let mut edits = Vec::new();
            for (field, value) in self.values(&selector.subject, keys.with.as_ref())? {
                if !matches!(
                    (&selector.subject, &value),
                    (Subject::Expect(_), _) | (_, Matcher::Is(_) | Matcher::Absent)
                ) {
                    return Err(keys.place.problem(format!("`{field}` is sent, so it needs a single value")));
                }
                edits.push(Edit {
                    usual: self.usual(&selector.subject, &field)?,
                    field: wire::intern(&field),
                    value,
                });
            }
            changes.push(Change { selector, given: given.clone(), edits, insertion: insertion.clone() });
        }
        Ok(changes)
    }

    fn usual(&self, subject: &Subject, field: &str) -> Result<Option<Matcher<Term>>, Problem> {
        let sent = |pdu: &Arc<PduLayout>| {
            let defaults = self.conventions.sent(pdu);
            let (_, term) = defaults.iter().find(|(own, _)| *own == field)?;
            Some(term.clone().map_or(Matcher::Absent, Matcher::Is))
        };
        Ok(match subject {
            Subject::Send(pdu) => sent(pdu),
            Subject::Expect(pdu) => {
                let default = self.conventions.expected(pdu).iter().find(|check| check.field == field);
                default.map(|check| check.matcher.clone())
            }
            Subject::Act(act) => {
                let default = self.library.items.acts[act].arguments[field].default.as_ref();
                default.map(|node| self.text_or_variable(node)).transpose()?.map(Matcher::Is)
            }
        })
    }

    fn detour(&mut self, keys: &Located<DetourKeys>) -> Result<Detour, Problem> {
        let ((Some(name), None) | (None, Some(name))) = (&keys.after, &keys.instead_of) else {
            return Err(keys.place.problem("a detour takes either `after` or `instead_of`"));
        };
        // For the connections and the values that they introduce. Their basis is the purpose's already.
        let basis = self.basis;
        each(Some(name), |name| self.preamble(name, None))?;
        self.basis = basis;
        Ok(Detour {
            preambles: each(Some(name), |name| self.preamble_name(name))?,
            replaces: keys.instead_of.is_some(),
            requires: self.conditions(keys.requires.as_ref())?,
            steps: self.steps(Some(&keys.steps))?,
        })
    }
}
