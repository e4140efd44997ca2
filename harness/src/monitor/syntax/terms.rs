//! Reads values, and the tests on them.

use std::slice;

use super::compiler::{Compiler, Thing, place_in};
use crate::monitor::rules::NameKind;
use crate::monitor::values::{Datum, FIRST_WORD, Form, Reading, Term, Test};
use crate::source::{Node, Problem, unknown};
use crate::wire::Matcher;

/// Names that no variable or link may have.
pub(super) const RESERVED: [&str; 3] = ["this", "given", "unknown"];

impl Compiler<'_> {
    /// Reads a map of fields, or names with `$`, and their values.
    pub fn tests(&mut self, map: Option<&Node>, this: &Thing) -> Result<Vec<Test>, Problem> {
        let entries = map.map(Node::entries).transpose()?.unwrap_or_default();
        let test = |(key, value): &(Node, Node)| {
            let name = key.text()?.to_lowercase();
            let (subject, form) = self.subject(key, this)?;
            let matcher = Matcher::read(value, &name, &mut |node| self.term(node, &form, this))?;
            Ok(Test { name, subject, matcher, form })
        };
        entries.iter().map(test).collect()
    }

    /// A field of `this`, or a name with `$`.
    pub fn subject(&mut self, node: &Node, this: &Thing) -> Result<(Term, Form), Problem> {
        let text = node.text()?.to_lowercase();
        match text.strip_prefix('$') {
            Some(name) => self.reference(name, node, this),
            None => self.this(&text, node, this),
        }
    }

    fn this(&mut self, name: &str, node: &Node, this: &Thing) -> Result<(Term, Form), Problem> {
        self.field(slice::from_ref(this), name, node).map(|(field, form)| (Term::This(field), form))
    }

    /// `form` is that of what it is compared with, or put into.
    pub fn term(&mut self, node: &Node, form: &Form, this: &Thing) -> Result<Term, Problem> {
        let text = node.text()?.to_lowercase();
        if !text.starts_with('$') {
            return self.literal(&text, form).map_err(|problem| problem.at(&node.place));
        }
        let read = |part: &str| match part.trim().strip_prefix('$') {
            Some(name) => self.reference(name, node, this).map(|(term, _)| term),
            None => self.literal(part.trim(), form).map_err(|problem| problem.at(&node.place)),
        };
        let mut terms = text.split(" or ").map(read).collect::<Result<Vec<_>, _>>()?;
        Ok(if terms.len() == 1 { terms.remove(0) } else { Term::First(terms) })
    }

    fn literal(&mut self, text: &str, form: &Form) -> Result<Term, Problem> {
        Ok(Term::Fixed(match form {
            _ if text == "absent" => Datum::Absent,
            Form::Field(pdu, name) => Reading::of(&pdu.field(name)?.parse(text)?).keep(),
            Form::Words(words) if !words.iter().any(|word| word == text) => {
                return Err(unknown("value", text, words.iter()));
            }
            Form::Words(_) => {
                Datum::Number(FIRST_WORD + place_in(&mut self.tables.words, text.to_owned()) as u64)
            }
            Form::Plain => Reading::of_text(text).keep(),
        }))
    }

    /// What follows a `$`.
    pub fn reference(&mut self, name: &str, node: &Node, this: &Thing) -> Result<(Term, Form), Problem> {
        let (head, rest) = split(name);
        let link = self.link_names.iter().position(|link| link == head);
        self.used.links |= link.is_some();
        match (head, rest, link) {
            ("unknown", None, _) => Ok((Term::Fixed(Datum::Unknown), Form::Plain)),
            ("this", Some(field), _) => self.this(field, node, this),
            ("given", Some(field), _) => {
                let problem = || {
                    node.place
                        .problem("`$given` needs the key `given`, and serves only `if` and the demand `with`")
                };
                let things = self.given.clone().ok_or_else(problem)?;
                let (field, form) = self.field(&things, field, node)?;
                Ok((Term::Given(place_in(&mut self.kept, field)), form))
            }
            (_, None, Some(link)) => Ok((Term::Link(link), Form::Plain)),
            (_, Some(rest), Some(_)) => self.variable(link, rest, node),
            (_, Some(_), None) if self.variables.iter().all(|variable| variable.name != head) => {
                self.note_name(NameKind::Fact, name, node);
                Ok((Term::Fact(place_in(&mut self.tables.facts, name.to_owned())), Form::Plain))
            }
            _ => self.variable(None, name, node),
        }
    }

    fn variable(&mut self, link: Option<usize>, name: &str, node: &Node) -> Result<(Term, Form), Problem> {
        let (head, rest) = split(name);
        let variable = self.variable_named(head, node)?;
        self.used.memory = true;
        self.used.acts |= self.set.variables[variable].needs_acts;
        let Some(name) = rest else {
            return Ok((Term::Memory { link, variable, field: None }, self.variables[variable].form.clone()));
        };
        let things = self.variables[variable].keeps.clone();
        if things.is_empty() {
            return Err(node.place.problem(format!("`${head}` keeps no PDU, so it has no `{name}`")));
        }
        let (field, form) = self.field(&things, name, node)?;
        let field = Some(place_in(&mut self.set.variables[variable].fields, field));
        Ok((Term::Memory { link, variable, field }, form))
    }

    pub fn variable_named(&self, name: &str, node: &Node) -> Result<usize, Problem> {
        let names = || self.variables.iter().map(|variable| &variable.name);
        names()
            .position(|known| known == name)
            .ok_or_else(|| unknown("variable", name, names()).at(&node.place))
    }
}

fn split(name: &str) -> (&str, Option<&str>) {
    name.split_once('.').map_or((name, None), |(head, rest)| (head, Some(rest)))
}
