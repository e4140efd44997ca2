//! Reads what rules share: variables, links between legs, and reactions.

use super::compiler::{Compiler, Declaration, Thing, Used};
use super::keys::{EntryKeys, LinkKeys, ReactionKeys};
use super::terms::RESERVED;
use crate::monitor::rules::{Hook, Link, Part, Variable};
use crate::monitor::values::Form;
use crate::source::{Content, Node, Problem};

fn entries(definition: &Node) -> Result<Vec<EntryKeys>, Problem> {
    let entry = |item: &Node| match item.get("when") {
        Some(_) => item.read(),
        None => Ok(EntryKeys { when: item.clone(), conditions: None, is: None }),
    };
    definition.items().iter().map(entry).collect()
}

impl Compiler<'_> {
    fn new_name(&self, node: &Node) -> Result<String, Problem> {
        let name = node.text()?.to_lowercase();
        let variables = self.variables.iter().map(|variable| &variable.name);
        if name.is_empty() || !name.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'_') {
            Err(node.place.problem(format!("`{name}` is not a name of letters, digits and `_`")))
        } else if RESERVED.contains(&&*name) || variables.chain(&self.link_names).any(|known| *known == name)
        {
            Err(node.place.problem(format!("the name `{name}` is in use already")))
        } else {
            Ok(name)
        }
    }

    /// Makes a link's names known. Do so for all before anything is defined.
    pub fn declare_link(&mut self, name: &Node, definition: &Node) -> Result<(), Problem> {
        let (keys, name): (LinkKeys, _) = (definition.read()?, self.new_name(name)?);
        let back = match &keys.back {
            Some(back) if back.text()?.eq_ignore_ascii_case(&name) => name.clone(),
            Some(back) => self.new_name(back)?,
            None => String::new(),
        };
        self.set.links.push(Link { joins_all: keys.all, is_mutual: back == name });
        self.link_names.extend([name, back]);
        Ok(())
    }

    /// Makes a variable known, with the form of its values. One that is written in terms of another follows it.
    pub fn declare_variable(&mut self, name: &Node, definition: &Node) -> Result<(), Problem> {
        let name = self.new_name(name)?;
        let (mut keeps, mut words, mut form) = (Vec::new(), Vec::new(), None);
        self.used = Used::default();
        for EntryKeys { when, is, .. } in entries(definition)? {
            let things = self.things_in(&when)?;
            let Some(is) = is else {
                keeps.extend(things);
                continue;
            };
            let text = is.text()?.to_lowercase();
            for part in text.split(" or ").map(str::trim) {
                match (part.strip_prefix('$'), things.first()) {
                    (Some("unknown"), _) => {}
                    (Some(name), Some(this)) => {
                        let found = self.reference(name, &is, this).ok().map(|(_, form)| form);
                        form = form.filter(|form| !matches!(form, Form::Plain)).or(found);
                    }
                    _ => words.push(part.to_owned()),
                }
            }
        }
        let form = form.unwrap_or_else(|| Form::Words(words.into()));
        self.variables.push(Declaration { name, keeps, form });
        self.set.variables.push(Variable { fields: Vec::new(), needs_acts: self.used.acts });
        Ok(())
    }

    pub fn define_variable(&mut self, name: &Node, definition: &Node) -> Result<(), Problem> {
        let owner = self.variable_named(&name.text()?.to_lowercase(), name)?;
        let form = self.variables[owner].form.clone();
        self.used = Used::default();
        for EntryKeys { when, conditions, is } in entries(definition)? {
            for choice in self.trigger(Some(&when), conditions.as_ref())? {
                let (thing, link, hook) = choice.into_hook(Part::Remember, owner);
                let values = is.iter().map(|is| self.term(is, &form, &thing)).collect::<Result<_, _>>()?;
                self.hang((&thing, link), Hook { values, ..hook });
            }
        }
        self.set.variables[owner].needs_acts |= self.used.acts;
        Ok(())
    }

    pub fn define_link(&mut self, name: &Node, definition: &Node) -> Result<(), Problem> {
        let (keys, name): (LinkKeys, _) = (definition.read()?, name.text()?.to_lowercase());
        let Some(owner) = self.link_names.iter().position(|known| *known == name).map(|name| name / 2) else {
            return Ok(());
        };
        let pairs: Vec<_> = match &keys.same.content {
            Content::Map(entries) => entries.iter().map(|(new, earlier)| [new, earlier]).collect(),
            _ => keys.same.items().iter().map(|name| [name, name]).collect(),
        };
        let sides =
            [(Part::Tie, self.trigger(Some(&keys.when), None)?), (Part::Offer, self.pattern(&keys.earlier)?)];
        for (index, (part, choices)) in sides.into_iter().enumerate() {
            for choice in choices {
                let (thing, link, hook) = choice.into_hook(part, owner);
                if link.is_some() || part == Part::Tie && !matches!(thing, Thing::Pdu(_)) {
                    return Err(definition
                        .place
                        .problem("a link starts at a PDU, and none of its patterns has `on`"));
                }
                let value = |pair: &[&Node; 2]| self.subject(pair[index], &thing).map(|(term, _)| term);
                let values = pairs.iter().map(value).collect::<Result<_, _>>()?;
                let demands = self.tests(keys.conditions.as_ref().filter(|_| part == Part::Tie), &thing)?;
                self.hang((&thing, None), Hook { values, demands, ..hook });
            }
        }
        let until = keys.until.as_ref().map(|until| self.pattern(until)).transpose()?;
        self.hang_all(until.unwrap_or_default(), Part::Withdraw, owner, true);
        Ok(())
    }

    pub fn define_reaction(&mut self, definition: &Node) -> Result<(), Problem> {
        let keys: ReactionKeys = definition.read()?;
        let (when, to) = (self.trigger(Some(&keys.when), None)?, self.pattern(&keys.to)?);
        self.hang_all(when, Part::Reaction, self.set.marks, false);
        self.hang_all(to, Part::Cause, self.set.marks, true);
        self.set.marks += 1;
        Ok(())
    }
}
