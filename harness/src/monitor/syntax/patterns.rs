//! Reads patterns, and puts them into words.

use std::convert::Infallible;
use std::sync::Arc;

use super::compiler::{CLEAR, Choice, Compiler, Thing, place_in};
use super::keys::PatternKeys;
use crate::monitor::rules::{NameKind, Role};
use crate::monitor::values::{Term, Test};
use crate::source::{Content, Located, Node, Problem, unknown};
use crate::wire::PduLayout;

impl Compiler<'_> {
    pub fn pattern(&mut self, node: &Node) -> Result<Vec<Choice>, Problem> {
        self.read_pattern(node, false, None)
    }

    /// The pattern of a `when`, by default every PDU, with the tests of an `if` added to each choice.
    pub fn trigger(
        &mut self,
        node: Option<&Node>,
        conditions: Option<&Node>,
    ) -> Result<Vec<Choice>, Problem> {
        match node {
            Some(node) => self.read_pattern(node, true, conditions),
            None => self.choices(&PatternKeys::default(), true, conditions),
        }
    }

    /// What a pattern names, whatever it asks of them.
    pub fn things_in(&mut self, node: &Node) -> Result<Vec<Thing>, Problem> {
        let mut things = Vec::new();
        for item in node.items() {
            things.extend(self.things(&keys_of(item)?)?);
        }
        Ok(things)
    }

    fn read_pattern(
        &mut self,
        node: &Node,
        is_when: bool,
        more: Option<&Node>,
    ) -> Result<Vec<Choice>, Problem> {
        let mut choices = Vec::new();
        for item in node.items() {
            choices.extend(self.choices(&keys_of(item)?, is_when, more)?);
        }
        if choices.is_empty() {
            return Err(node.place.problem("this pattern names no PDU"));
        }
        Ok(choices)
    }

    fn choices(
        &mut self,
        keys: &PatternKeys,
        is_when: bool,
        more: Option<&Node>,
    ) -> Result<Vec<Choice>, Problem> {
        match &keys.from {
            Some(Located { value: Role::Sender | Role::Receiver, place }) if is_when => {
                return Err(place
                    .problem("only `opener` or `acceptor` has a meaning here")
                    .hint("or `iut` or `peer`"));
            }
            Some(Located { value: Role::Joint | Role::Far, place }) if keys.on.is_none() => {
                return Err(place.problem("`joint` and `far` go with `on`"));
            }
            _ => {}
        }
        let link = |node: &Node| {
            let name = node.text()?.to_lowercase();
            let links = (0..self.link_names.len()).find(|link| self.link_names[*link] == name);
            let known = self.link_names.iter().filter(|name| !name.is_empty());
            links.map(Some).ok_or_else(|| unknown("link", &name, known).at(&node.place))
        };
        let links = match &keys.on {
            Some(names) => names.items().iter().map(link).collect::<Result<_, _>>()?,
            None => vec![None],
        };
        self.used.links |= keys.on.is_some();
        let (mut choices, from) = (Vec::new(), keys.from.as_ref().map(|role| role.value));
        for thing in self.things(keys)? {
            for link in links.iter().copied() {
                let mut conditions = self.tests(keys.with.as_ref(), &thing)?;
                conditions.extend(self.tests(more, &thing)?);
                choices.push(Choice { thing: thing.clone(), link, from, conditions });
            }
        }
        Ok(choices)
    }

    fn things(&mut self, keys: &PatternKeys) -> Result<Vec<Thing>, Problem> {
        if let Some(acts) = &keys.act {
            if let Some(other) = [&keys.pdu, &keys.except, &keys.on].into_iter().flatten().next() {
                return Err(other.place.problem("`act` goes without `pdu`, `except` and `on`"));
            }
            self.used.acts = true;
            let act = |node: &Node| {
                let name = node.text()?.to_lowercase();
                self.note_name(NameKind::Act, &name, node);
                Ok(Thing::Act(place_in(&mut self.tables.acts, name)))
            };
            return acts.items().iter().map(act).collect();
        }
        let anf = self.set.anf;
        let is_seen = |pdu: &PduLayout| anf.is_none() || pdu.anf().is_none() || pdu.anf() == anf;
        let find = |name: &Node| match name.text()? {
            text if text.eq_ignore_ascii_case(CLEAR) => Ok(Thing::Clear),
            text => match self.layouts.find(anf, text).map_err(|problem| problem.at(&name.place))? {
                pdu if is_seen(pdu) => Ok(Thing::Pdu(pdu.clone())),
                _ => Err(name.place.problem(format!("`{text}` is a PDU of another ANF than this file's"))),
            },
        };
        let named = |names: &Node| names.items().iter().map(find).collect::<Result<Vec<_>, Problem>>();
        match (&keys.pdu, &keys.except) {
            (Some(_), Some(except)) => Err(except.place.problem("`except` goes without `pdu`")),
            (Some(names), None) => named(names),
            (None, except) => {
                let except = except.as_ref().map(named).transpose()?.unwrap_or_default();
                let is_excepted = |pdu| {
                    except.iter().any(|other| matches!(other, Thing::Pdu(other) if Arc::ptr_eq(other, pdu)))
                };
                let pdus = self.layouts.pdus().iter().filter(|pdu| is_seen(pdu) && !is_excepted(pdu));
                Ok(pdus.cloned().map(Thing::Pdu).collect())
            }
        }
    }

    pub fn describe(&self, choices: &[Choice]) -> String {
        const MOST_NAMED: usize = 5;
        if choices.len() > MOST_NAMED {
            return "PDU of the kind that the rule names".to_owned();
        }
        let condition = |test: &Test| {
            let Ok(wanted) = test.matcher.describe::<Infallible>(&|term| {
                Ok(match term {
                    Term::Fixed(datum) => test.form.show(datum.read(), &self.tables.words, true),
                    _ => "as the call has it".to_owned(),
                })
            });
            format!(" with {} {wanted}", test.name)
        };
        let words = |choice: &Choice| {
            let name = match &choice.thing {
                Thing::Pdu(pdu) => pdu.name(),
                Thing::Clear => "clearing",
                Thing::Act(act) => &self.tables.acts[*act],
            };
            let leg =
                choice.link.map(|link| format!(" on the {} leg", self.link_names[link])).unwrap_or_default();
            format!("{name}{}{leg}", choice.conditions.iter().map(condition).collect::<String>())
        };
        choices.iter().map(words).collect::<Vec<_>>().join(" or ")
    }
}

fn keys_of(item: &Node) -> Result<PatternKeys, Problem> {
    match &item.content {
        Content::Map(_) => item.read(),
        _ => Ok(PatternKeys { pdu: Some(item.clone()), ..PatternKeys::default() }),
    }
}
