//! Reads rules from YAML, and turns their patterns into hooks on PDUs.

use std::collections::HashMap;
use std::sync::Arc;

use serde::Deserialize;

use super::{Demand, Hook, InvokeId, Part, Role, Rule, RuleSet, Subject};
use crate::monitor::condition::{Condition, Keep};
use crate::source::{Content, Located, Node, Place, Problem, Problems};
use crate::suite::purpose::Level;
use crate::wire::{Anf, Basis, Layouts, MessageKind, PduEdition, PduLayout, Service};

const FORMAT: u32 = 1;
const CLEAR: &str = "clear";
const DEMANDS: &str = "opens, from, with, in, after, not_after, answer, invoke_id";
/// Each call keeps a few octets for each rule.
const MOST_RULES: usize = 1000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Keys {
    id: String,
    clause: String,
    text: String,
    #[serde(default)]
    level: Level,
    #[serde(default)]
    basis: Basis,
    service: Option<Service>,
    pdu_edition: Option<PduEdition>,
    when: Option<Node>,
    given: Option<Node>,
    unless: Option<Node>,
    opens: Option<Node>,
    from: Option<Located<Role>>,
    with: Option<Node>,
    #[serde(rename = "in")]
    messages: Option<Vec<MessageKind>>,
    after: Option<Node>,
    not_after: Option<Node>,
    until: Option<Node>,
    answer: Option<Node>,
    within: Option<Node>,
    invoke_id: Option<InvokeId>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct PatternKeys {
    pdu: Option<Node>,
    except: Option<Node>,
    from: Option<Located<Role>>,
    with: Option<Node>,
}

/// A rule whose names are not yet looked up.
pub(super) struct Written {
    pub id: String,
    pub anf: Option<Anf>,
    place: Place,
    keys: Keys,
}

/// The rules of some suite files, among which no id may come twice.
pub(super) fn read_layer(files: &[Node], problems: &mut Problems) -> Vec<Written> {
    let (mut written, mut places) = (Vec::new(), HashMap::new());
    for file in files {
        let Some(rules) = file.get("rules") else { continue };
        let anf = file.check_format(FORMAT).and_then(|()| file.get("anf").map(Node::read).transpose());
        let Some(anf) = problems.note(anf) else { continue };
        for node in rules.items() {
            let Some(keys) = problems.note(node.read::<Keys>()) else { continue };
            if let Some(first) = places.insert(keys.id.to_lowercase(), node.place.clone()) {
                problems.push(
                    node.place.problem(format!("the rule `{}` is already defined at {first}", keys.id)),
                );
            } else if written.len() == MOST_RULES {
                problems
                    .push(node.place.problem(format!("there are more rules than the limit of {MOST_RULES}")));
                return written;
            } else {
                written.push(Written { id: keys.id.clone(), anf, place: node.place.clone(), keys });
            }
        }
    }
    written
}

/// One PDU that a pattern can match; with no layout, clearing.
struct Choice<'a> {
    pdu: Option<&'a Arc<PduLayout>>,
    from: Option<Role>,
    conditions: Vec<Condition>,
}

impl Written {
    pub fn add_to(self, set: &mut RuleSet, layouts: &Layouts) -> Result<(), Problem> {
        let (demand, object) = self.demand()?;
        let (keys, layouts) = (&self.keys, &layouts.in_edition(self.keys.pdu_edition));
        let choices = |node: &Option<Node>, part| {
            node.as_ref().map(|node| self.pattern(node, part, layouts)).transpose()
        };
        let when = match choices(&keys.when, Part::When)? {
            Some(when) => when,
            None => self.choices(&PatternKeys::default(), Part::When, layouts)?,
        };
        let (given, object) = (choices(&keys.given, Part::Given)?, choices(&object, Part::Object)?);
        let mut kept = Vec::new();
        let mut keep = |name: &str| {
            let given = given.as_ref().ok_or_else(|| Problem::new("`$given` needs the key `given`"))?;
            given.iter().try_for_each(|choice| layout(choice.pdu)?.field(name).map(drop))?;
            kept.push(name.to_owned());
            Ok(kept.len() - 1)
        };
        let demands = when.iter().map(|choice| conditions(keys.with.as_ref(), choice.pdu, Some(&mut keep)));
        let mut demands = demands.collect::<Result<Vec<_>, _>>()?.into_iter();
        let words = describe(object.as_deref().unwrap_or_default());
        let parts = [
            (Part::When, Some(when)),
            (Part::Until, choices(&keys.until, Part::Until)?),
            (Part::Object, object),
            (Part::Given, given),
            (Part::Unless, choices(&keys.unless, Part::Unless)?),
        ];
        for (part, choices) in parts {
            let excuses = match part {
                Part::When | Part::Given => false,
                Part::Until => demand == Demand::NotAfter,
                Part::Object => demand != Demand::NotAfter,
                Part::Unless => true,
            };
            for Choice { pdu, from, conditions } in choices.into_iter().flatten() {
                let demands = demands.next().unwrap_or_default();
                let hook = Hook { part, rule: set.rules.len(), from, conditions, demands, excuses };
                set.hooks.entry(pdu.map_or(Subject::Clear, Subject::of)).or_default().push(hook);
            }
        }
        let Keys { id, clause, text, level, basis, service, pdu_edition, given, unless, .. } = self.keys;
        let basis = set.anf.map_or(basis, |anf| layouts.basis_of(anf.name(), basis));
        let (has_given, has_unless) = (given.is_some(), unless.is_some());
        let rule = Rule {
            id,
            clause,
            text,
            level,
            basis,
            service,
            pdu_edition,
            has_given,
            has_unless,
            kept,
            demand,
            object: words,
        };
        set.rules.push(rule);
        Ok(())
    }

    /// The one demand, with its pattern if it has one.
    fn demand(&self) -> Result<(Demand, Option<Node>), Problem> {
        let keys = &self.keys;
        let within = keys.within.as_ref().map(Node::duration).transpose()?;
        let of_pattern = |demand, node: &Option<Node>| node.is_some().then(|| (demand, node.clone()));
        let stated = [
            of_pattern(Demand::Opens, &keys.opens),
            of_pattern(Demand::After, &keys.after),
            of_pattern(Demand::NotAfter, &keys.not_after),
            of_pattern(Demand::Answer(within), &keys.answer),
            keys.from.as_ref().map(fixed_role).transpose()?.map(|role| (Demand::From(role), None)),
            keys.with.as_ref().map(|_| (Demand::With, None)),
            keys.messages.clone().map(|kinds| (Demand::In(kinds), None)),
            keys.invoke_id.map(|check| (Demand::InvokeId(check), None)),
        ];
        let mut stated = stated.into_iter().flatten();
        let (Some((demand, object)), None) = (stated.next(), stated.next()) else {
            return Err(self
                .place
                .problem("a rule makes exactly one demand")
                .hint(format!("give one of: {DEMANDS}")));
        };
        match (&keys.until, &keys.within, &demand) {
            (Some(until), _, demand) if !matches!(demand, Demand::After | Demand::NotAfter) => {
                Err(until.place.problem("`until` goes with `after` or `not_after`"))
            }
            (_, Some(within), demand) if !matches!(demand, Demand::Answer(_)) => {
                Err(within.place.problem("`within` goes with `answer`"))
            }
            _ => Ok((demand, object)),
        }
    }

    fn pattern<'a>(&self, node: &Node, part: Part, layouts: &'a Layouts) -> Result<Vec<Choice<'a>>, Problem> {
        let mut choices = Vec::new();
        for item in node.items() {
            let keys = match &item.content {
                Content::Map(_) => item.read()?,
                _ => PatternKeys { pdu: Some(item.clone()), ..PatternKeys::default() },
            };
            choices.extend(self.choices(&keys, part, layouts)?);
        }
        if choices.is_empty() {
            return Err(node.place.problem("this pattern names no PDU"));
        }
        Ok(choices)
    }

    fn choices<'a>(
        &self,
        keys: &PatternKeys,
        part: Part,
        layouts: &'a Layouts,
    ) -> Result<Vec<Choice<'a>>, Problem> {
        let is_seen = |pdu: &PduLayout| self.anf.is_none() || pdu.anf().is_none() || pdu.anf() == self.anf;
        let named = |names: &Node| {
            let find = |name: &Node| match name.text()? {
                text if text.eq_ignore_ascii_case(CLEAR) => Ok(None),
                text => match layouts.find(self.anf, text).map_err(|problem| problem.at(&name.place))? {
                    pdu if is_seen(pdu) => Ok(Some(pdu)),
                    _ => {
                        Err(name.place.problem(format!("`{text}` is a PDU of another ANF than this file's")))
                    }
                },
            };
            names.items().iter().map(find).collect::<Result<Vec<_>, Problem>>()
        };
        let pdus = match (&keys.pdu, &keys.except) {
            (Some(_), Some(except)) => return Err(except.place.problem("`except` goes without `pdu`")),
            (Some(names), None) => named(names)?,
            (None, except) => {
                let except = except.as_ref().map(named).transpose()?.unwrap_or_default();
                let is_excepted = |pdu| except.iter().flatten().any(|other| Arc::ptr_eq(other, pdu));
                layouts.pdus().iter().filter(|pdu| is_seen(pdu) && !is_excepted(pdu)).map(Some).collect()
            }
        };
        let from = match &keys.from {
            Some(role) if part == Part::When => Some(fixed_role(role)?),
            role => role.as_ref().map(|role| role.value),
        };
        let choice = |pdu| Ok(Choice { pdu, from, conditions: conditions(keys.with.as_ref(), pdu, None)? });
        pdus.into_iter().map(choice).collect()
    }
}

fn fixed_role(role: &Located<Role>) -> Result<Role, Problem> {
    match role.value {
        Role::Opener | Role::Acceptor => Ok(role.value),
        Role::Sender | Role::Receiver => {
            Err(role.place.problem("only `opener` or `acceptor` has a meaning here"))
        }
    }
}

fn layout(pdu: Option<&Arc<PduLayout>>) -> Result<&Arc<PduLayout>, Problem> {
    pdu.ok_or_else(|| Problem::new(format!("`{CLEAR}` has no fields")))
}

fn conditions(
    with: Option<&Node>,
    pdu: Option<&Arc<PduLayout>>,
    keep: Option<Keep>,
) -> Result<Vec<Condition>, Problem> {
    Condition::read_all(with, |name| layout(pdu)?.field(name), keep)
}

fn describe(choices: &[Choice]) -> String {
    const MOST_NAMED: usize = 5;
    if choices.len() > MOST_NAMED {
        return "PDU of the kind that the rule names".to_owned();
    }
    let words = |choice: &Choice| {
        let Some(pdu) = choice.pdu else { return "clearing".to_owned() };
        let condition = |condition: &Condition| {
            let name = &condition.field;
            let show = |value: &_| pdu.field(name).map(|field| field.show(value)).unwrap_or_default();
            format!(" with {name} {}", condition.describe(show, &[]))
        };
        format!("{}{}", pdu.name(), choice.conditions.iter().map(condition).collect::<String>())
    };
    choices.iter().map(words).collect::<Vec<_>>().join(" or ")
}
