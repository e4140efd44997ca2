//! What is known while the rules of one set are read.

use std::sync::Arc;

use crate::monitor::rules::{Hook, Name, NameKind, Part, Role, RuleSet, Subject, Tables};
use crate::monitor::values::{Field, Form, Test};
use crate::source::{Node, Problem};
use crate::wire::{Layouts, PduLayout};

pub(super) const CLEAR: &str = "clear";

pub(super) struct Compiler<'a> {
    pub layouts: Layouts,
    pub set: &'a mut RuleSet,
    pub tables: &'a mut Tables,
    pub variables: Vec<Declaration>,
    /// Two for each link. An empty one cannot be used.
    pub link_names: Vec<String>,
    /// What the rule in hand has used so far.
    pub used: Used,
    /// What the `given` of the rule in hand names.
    pub given: Option<Vec<Thing>>,
    pub kept: Vec<Field>,
}

pub(super) struct Declaration {
    pub name: String,
    /// What it keeps whole.
    pub keeps: Vec<Thing>,
    pub form: Form,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Used {
    pub memory: bool,
    pub links: bool,
    pub acts: bool,
}

/// What a pattern can name.
#[derive(Clone)]
pub(super) enum Thing {
    Pdu(Arc<PduLayout>),
    Clear,
    Act(usize),
}

/// One thing that a pattern can match.
pub(super) struct Choice {
    pub thing: Thing,
    /// By the name that this leg has for the other.
    pub link: Option<usize>,
    pub from: Option<Role>,
    pub conditions: Vec<Test>,
}

/// The place of `name` in `list`, to which it is added if need be.
pub(super) fn place_in<T: PartialEq>(list: &mut Vec<T>, name: T) -> usize {
    list.iter().position(|known| *known == name).unwrap_or_else(|| {
        list.push(name);
        list.len() - 1
    })
}

impl Compiler<'_> {
    pub fn note_name(&mut self, kind: NameKind, text: &str, node: &Node) {
        self.tables.names.push(Name { kind, text: text.to_owned(), place: node.place.clone() });
    }

    /// A field that at least one of these has.
    pub fn field(&mut self, things: &[Thing], name: &str, node: &Node) -> Result<(Field, Form), Problem> {
        let (mut found, mut is_single) = (Err(Problem::new(format!("`{CLEAR}` has no fields"))), true);
        for thing in things {
            match thing {
                Thing::Pdu(pdu) => match pdu.field(name) {
                    Ok(layout) => {
                        is_single &= layout.is_single();
                        found = found.or(Ok(Form::Field(pdu.clone(), name.to_owned())));
                    }
                    Err(problem) => found = found.or(Err(problem)),
                },
                Thing::Act(act) => {
                    self.note_name(NameKind::Argument(self.tables.acts[*act].clone()), name, node);
                    found = found.or(Ok(Form::Plain));
                }
                Thing::Clear => {}
            }
        }
        Ok((Field::new(name, is_single), found.map_err(|problem| problem.at(&node.place))?))
    }

    pub fn hang(&mut self, (thing, link): (&Thing, Option<usize>), hook: Hook) {
        let subject = match thing {
            Thing::Pdu(pdu) => Subject::Pdu(pdu.identity()),
            Thing::Clear => Subject::Clear,
            Thing::Act(act) => Subject::Act(*act),
        };
        self.set.hooks.entry((subject, link)).or_default().add(hook);
    }

    /// Hangs up patterns that need nothing but their conditions.
    pub fn hang_all(&mut self, choices: Vec<Choice>, part: Part, owner: usize, excuses: bool) {
        for choice in choices {
            let (thing, link, hook) = choice.into_hook(part, owner);
            self.hang((&thing, link), Hook { excuses, ..hook });
        }
    }
}

impl Choice {
    pub fn into_hook(self, part: Part, owner: usize) -> (Thing, Option<usize>, Hook) {
        let Self { thing, link, from, conditions } = self;
        let (demands, values) = Default::default();
        (thing, link, Hook { part, owner, from, conditions, demands, values, excuses: false })
    }
}
