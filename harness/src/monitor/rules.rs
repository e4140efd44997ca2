//! The rules, ready to be run: every name is looked up, and every pattern hangs on the PDUs that it can match.

use std::time::Duration;

use foldhash::HashMap;
use serde::Deserialize;

use super::step::Event;
use super::values::{Field, Term, Test};
use crate::source::Place;
use crate::wire::{Anf, Basis, MessageKind, PduEdition, Service, Severity};

/// The built-in rules and a user's.
#[derive(Default)]
pub(crate) struct Rules {
    pub(super) sets: Vec<RuleSet>,
    pub(super) tables: Tables,
    /// The built-in rules that do not fit a lab's layouts, and so are not run.
    pub misfits: Vec<String>,
}

/// What terms and rules refer to by number.
#[derive(Default)]
pub(super) struct Tables {
    pub requirements: Vec<&'static str>,
    pub facts: Vec<String>,
    pub acts: Vec<String>,
    pub words: Vec<String>,
    pub names: Vec<Name>,
}

/// A name that other files define.
pub(crate) struct Name {
    pub kind: NameKind,
    pub text: String,
    pub place: Place,
}

#[derive(PartialEq)]
pub(crate) enum NameKind {
    Requirement,
    /// An identity or a PICS item.
    Fact,
    Act,
    /// Of this act.
    Argument(String),
}

/// The rules of one ANF, or those that see every APDU.
#[derive(Default)]
pub(super) struct RuleSet {
    pub anf: Option<Anf>,
    pub rules: Vec<Rule>,
    pub variables: Vec<Variable>,
    pub links: Vec<Link>,
    /// How many pairs of marks a sequence keeps.
    pub marks: usize,
    /// Whether part of the memory could not be read, so that none of it can be trusted.
    pub is_forgetful: bool,
    /// By subject, and by the link across which it comes.
    pub hooks: HashMap<(Subject, Option<usize>), Hooks>,
}

/// What a pattern names: a PDU in whichever edition, clearing, or an act.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Subject {
    Pdu(usize),
    Clear,
    Act(usize),
}

pub(super) struct Rule {
    pub id: String,
    pub requirement: Option<usize>,
    pub clause: String,
    pub text: String,
    pub severity: Severity,
    pub basis: Basis,
    pub service: Option<Service>,
    pub pdu_edition: Option<PduEdition>,
    pub has_given: bool,
    pub has_unless: bool,
    /// Whether it refers to the memory or to another leg.
    pub recalls: bool,
    pub crosses_legs: bool,
    pub needs_acts: bool,
    /// Its place among the marks, if it remembers anything itself.
    pub mark: Option<usize>,
    /// The fields of the `given` PDU that the rule refers to.
    pub kept: Vec<Field>,
    pub demand: Demand,
    /// The demand's pattern, in words.
    pub object: String,
}

#[derive(PartialEq)]
pub(super) enum Demand {
    Opens,
    From(Role),
    /// The `when` hooks hold the tests, since each PDU has its own layout for them.
    With,
    Never,
    WellCoded,
    In(Vec<MessageKind>),
    After,
    /// With the time after which the bar lifts by itself.
    NotAfter(Option<Duration>),
    Answer(Limit),
    Then(Limit),
    Relayed(Relaying),
    InvokeId(InvokeId),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Limit {
    None,
    /// As long as a tester waits for a PDU that must come.
    AtOnce,
    Stated(Duration),
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Relaying {
    Unchanged,
    /// The SwMI may also send such PDUs of its own.
    AmongOwn,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum InvokeId {
    Kept,
    Echoed,
    Unique,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Role {
    Opener,
    Acceptor,
    Sender,
    Receiver,
    Iut,
    Peer,
    /// The SwMI that a linked leg shares with this one, and that at its other end.
    Joint,
    Far,
}

pub(super) struct Variable {
    /// If it keeps a PDU or an act, the fields that anything refers to.
    pub fields: Vec<Field>,
    pub needs_acts: bool,
}

/// A way in which a leg belongs to an earlier one. Link `n` has the names `2n` and `2n + 1`: what the new leg
/// calls the earlier one, and the reverse.
pub(super) struct Link {
    /// Whether a leg is linked to all that fit, and not just to one.
    pub joins_all: bool,
    /// Whether both use the first name.
    pub is_mutual: bool,
}

/// The patterns of a rule, in the order in which they see a PDU.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part {
    /// A PDU that shows that its sender has had another.
    Reaction,
    Tie,
    When,
    Until,
    /// That of the demand.
    Object,
    Given,
    Unless,
    /// What a `Reaction` reacts to.
    Cause,
    Remember,
    Withdraw,
    Offer,
}

/// One pattern, as it applies to one subject.
pub(super) struct Hook {
    pub part: Part,
    /// The rule, variable or link that it belongs to, or a reaction's mark.
    pub owner: usize,
    pub from: Option<Role>,
    pub conditions: Vec<Test>,
    /// Under `when`, the demand `with`. For a link, its `if`.
    pub demands: Vec<Test>,
    /// For a variable, its new value, or none to keep the PDU. For a link, what must be the same.
    pub values: Vec<Term>,
    /// Whether a match can only excuse. If so, what cannot be told counts as one.
    pub excuses: bool,
}

/// What one subject means to a set, by stage. Each is in the order of parts, then of owners.
#[derive(Default)]
pub(super) struct Hooks {
    pub reactions: Vec<Hook>,
    pub ties: Vec<Hook>,
    pub whens: Vec<Hook>,
    pub marks: Vec<Hook>,
    pub memory: Vec<Hook>,
    pub offers: Vec<Hook>,
}

impl Hooks {
    pub fn add(&mut self, hook: Hook) {
        let stage = match hook.part {
            Part::Reaction => &mut self.reactions,
            Part::Tie => &mut self.ties,
            Part::When => &mut self.whens,
            Part::Until | Part::Object | Part::Given | Part::Unless | Part::Cause => &mut self.marks,
            Part::Remember => &mut self.memory,
            Part::Withdraw | Part::Offer => &mut self.offers,
        };
        let place = stage.partition_point(|other| (other.part, other.owner) <= (hook.part, hook.owner));
        stage.insert(place, hook);
    }
}

impl Rules {
    pub fn cover(&self, anf: Anf) -> bool {
        self.sets.iter().any(|set| set.anf == Some(anf))
    }

    /// Says which built-in rules are not run, if any.
    pub fn remark(&self) -> Option<String> {
        let (first, more) = (self.misfits.first()?, self.misfits.len());
        Some(format!(
            "The layouts or variables in use do not fit {more} of the built-in rules, which are not applied ({first})."
        ))
    }

    pub fn mention_act(&self, name: &str) -> bool {
        self.tables.acts.iter().any(|act| act == name)
    }

    /// What the rules take from catalogues and items.
    pub fn names(&self) -> &[Name] {
        &self.tables.names
    }

    /// The ids of the rules that name this requirement.
    pub fn naming(&self, requirement: &str) -> Vec<&str> {
        let is_it = |index: usize| self.tables.requirements[index].eq_ignore_ascii_case(requirement);
        let rules = self.sets.iter().flat_map(|set| &set.rules);
        let mut ids: Vec<_> =
            rules.filter(|rule| rule.requirement.is_some_and(is_it)).map(|rule| &*rule.id).collect();
        ids.dedup();
        ids
    }

    pub(super) fn hooks<'r>(&self, set: &'r RuleSet, event: &Event) -> Option<&'r Hooks> {
        let subject = match (event.act, event.step.decoded) {
            (Some(act), _) => Subject::Act(self.tables.acts.iter().position(|name| *name == act.name)?),
            (None, Some(decoded)) => Subject::Pdu(decoded.pdu.as_ref()?.identity()),
            (None, None) => Subject::Clear,
        };
        set.hooks.get(&(subject, event.link))
    }
}
