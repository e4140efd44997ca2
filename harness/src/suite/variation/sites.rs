//! The places in a purpose that a value can change: what is sent, expected, allowed and done.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::dimension::{Selector, Subject};
use crate::suite::purpose::{
    ActStep, Action, Extra, Outline, Pattern, Payload, Step, Target, Term, USUAL_PEER, identity_name,
};
use crate::wire::{Matcher, MessageKind, PduLayout, is_within};

#[derive(Clone, Copy)]
pub(super) enum Kind<'a> {
    Send(&'a Outline),
    /// With whether it is all that its step waits for, and must come.
    Expect(&'a Pattern, bool),
    Extra(&'a Pattern),
    Act(&'a ActStep),
    /// A carrier message with no PDU is sent.
    Bare(MessageKind),
    /// Time passes, or the steps part ways.
    Break,
}

#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub kind: Kind<'a>,
    /// The SwMI that the tester plays there.
    pub peer: &'a str,
}

/// What a site says of a field.
pub(super) struct Statement<'a> {
    pub field: &'a str,
    pub value: Cow<'a, Matcher<Term>>,
    /// Whether the step says it, and not a default.
    pub is_own: bool,
}

pub(super) fn is_same_pdu(one: &PduLayout, other: &PduLayout) -> bool {
    one.name() == other.name() && one.anf() == other.anf()
}

pub(super) fn overlap(field: &str, other: &str) -> bool {
    is_within(field, other) || is_within(other, field)
}

impl<'a> Site<'a> {
    pub fn pdu(&self) -> Option<&'a PduLayout> {
        match self.kind {
            Kind::Send(outline) => Some(&outline.pdu),
            Kind::Expect(Pattern { target: Target::Pdu(pdu), .. }, _)
            | Kind::Extra(Pattern { target: Target::Pdu(pdu), .. }) => Some(pdu),
            _ => None,
        }
    }

    /// The name of what the tester sends or does, as a step spells it.
    pub fn stimulus(&self) -> Option<&'a str> {
        match self.kind {
            Kind::Send(outline) => Some(outline.pdu.name()),
            Kind::Act(act) if !act.observes => Some(&act.name),
            Kind::Bare(MessageKind::Disconnect) => Some("clear"),
            Kind::Bare(_) => Some("open"),
            _ => None,
        }
    }

    /// Whether it takes its values from another PDU, and so follows whatever that holds.
    pub fn is_copy(&self) -> bool {
        match self.kind {
            Kind::Send(outline) => outline.model.is_some(),
            Kind::Expect(pattern, _) => pattern.model.is_some(),
            _ => false,
        }
    }

    /// What it says of the fields that are `wanted`.
    pub fn statements(&self, wanted: impl Fn(&str) -> bool) -> Vec<Statement<'a>> {
        let of_term = |field, term: Option<&Term>, is_own| Statement {
            field,
            value: Cow::Owned(term.cloned().map_or(Matcher::Absent, Matcher::Is)),
            is_own,
        };
        match self.kind {
            Kind::Send(outline) => (outline.assignments().enumerate())
                .filter(|(_, (field, _))| wanted(field))
                .map(|(index, (field, term))| of_term(*field, term.as_ref(), index < outline.values.len()))
                .collect(),
            Kind::Expect(pattern, _) | Kind::Extra(pattern) => (pattern.checks.iter())
                .filter(|check| wanted(&check.field))
                .map(|check| Statement {
                    field: &check.field,
                    value: Cow::Borrowed(&check.matcher),
                    is_own: !check.is_default,
                })
                .collect(),
            // An argument's default is written out when the step is compiled.
            Kind::Act(act) => (act.arguments.iter())
                .filter(|(argument, _)| wanted(argument))
                .map(|(argument, term)| of_term(argument, Some(term), false))
                .collect(),
            Kind::Bare(_) | Kind::Break => Vec::new(),
        }
    }

    /// What it demands of a field, or else what it prefers.
    fn statement(&self, field: &str) -> Option<Statement<'a>> {
        self.statements(|own| own == field).into_iter().next()
    }

    /// Each variable that it names, with `self` resolved.
    pub fn variables(&self, mut visit: impl FnMut(Cow<'a, str>)) {
        let mut visit = |term: &'a Term| {
            if let Term::Variable(name) = term {
                visit(identity_name(name, self.peer));
            }
        };
        match self.kind {
            Kind::Send(outline) => {
                outline.assignments().filter_map(|(_, term)| term.as_ref()).for_each(visit)
            }
            Kind::Expect(pattern, _) | Kind::Extra(pattern) => {
                pattern.checks.iter().for_each(|check| check.matcher.for_each_term(&mut visit));
            }
            Kind::Act(act) => act.arguments.iter().map(|(_, term)| term).for_each(visit),
            Kind::Bare(_) | Kind::Break => {}
        }
    }

    /// Whether one of the values that `stated` admits is `wanted`.
    fn admits(&self, stated: &Matcher<Term>, wanted: &Matcher<Term>) -> bool {
        match (stated, wanted) {
            (_, Matcher::OneOf(several)) => several.iter().any(|wanted| self.admits(stated, wanted)),
            (Matcher::OneOf(several), _) => several.iter().any(|stated| self.admits(stated, wanted)),
            (Matcher::Is(Term::Variable(name)), Matcher::Is(Term::Variable(other))) => {
                identity_name(name, self.peer) == identity_name(other, self.peer)
            }
            _ => stated == wanted,
        }
    }

    /// Whether it admits other values too, to which the selector does not apply.
    pub fn is_partly_selected_by(&self, selector: &Selector) -> bool {
        selector.conditions.iter().any(|(field, wanted)| {
            let stated = self.statement(field);
            let is_other = |one: &Matcher<Term>| *one != Matcher::Absent && !self.admits(one, wanted);
            stated.is_some_and(
                |stated| matches!(&*stated.value, Matcher::OneOf(several) if several.iter().any(is_other)),
            )
        })
    }

    pub fn is_selected_by(&self, selector: &Selector) -> bool {
        let is_subject = match (&selector.subject, self.kind) {
            (Subject::Send(pdu), Kind::Send(_))
            | (Subject::Expect(pdu), Kind::Expect(..) | Kind::Extra(_)) => {
                self.pdu().is_some_and(|own| is_same_pdu(own, pdu))
            }
            (Subject::Act(name), Kind::Act(act)) => *name == act.name,
            _ => false,
        };
        is_subject
            && selector.conditions.iter().all(|(field, wanted)| {
                let stated = self.statement(field);
                self.admits(stated.as_ref().map_or(&Matcher::Any, |stated| &stated.value), wanted)
            })
    }
}

/// The SwMI that the tester plays on each connection: the one that its first step names.
#[derive(Default)]
pub(super) struct Peers<T>(Vec<(T, T)>);

impl<T: PartialEq + Clone> Peers<T> {
    pub fn on(&mut self, connection: &T, named: &T) -> T {
        let known = self.0.iter().position(|(known, _)| known == connection).unwrap_or_else(|| {
            self.0.push((connection.clone(), named.clone()));
            self.0.len() - 1
        });
        self.0[known].1.clone()
    }
}

/// The sites of some steps, in the order in which they are written.
#[derive(Default)]
pub(super) struct Sites<'a> {
    pub all: Vec<Site<'a>>,
    /// Each use of a shared preamble, and its sites.
    pub uses: Vec<(&'a str, Range<usize>)>,
    /// The carrier's elements that are set.
    pub details: Vec<&'a str>,
    /// Whether octets are sent as they are given.
    pub has_raw: bool,
    peers: Peers<&'a str>,
}

impl<'a> Sites<'a> {
    pub fn add(&mut self, steps: &'a [Step]) {
        for step in steps {
            let start = self.all.len();
            self.add_action(&step.action);
            for steps in step.nested().into_iter().filter(|steps| !steps.is_empty()) {
                if !matches!(step.action, Action::Group(_)) {
                    self.push(Kind::Break, USUAL_PEER);
                }
                self.add(steps);
            }
            self.uses.extend(step.uses.as_ref().map(|used| (used.preamble.as_str(), start..self.all.len())));
        }
    }

    pub fn add_extras(&mut self, extras: &'a [Arc<Extra>]) {
        extras.iter().for_each(|extra| self.push(Kind::Extra(&extra.pattern), USUAL_PEER));
    }

    fn add_action(&mut self, action: &'a Action) {
        match action {
            Action::Send(send) => {
                let peer = self.peers.on(&send.on.as_str(), &send.peer.as_str());
                self.details.extend(send.details.iter().map(|(field, _)| *field));
                if send.payloads.is_empty() {
                    self.push(Kind::Bare(send.kind), peer);
                }
                for payload in &send.payloads {
                    match payload {
                        Payload::Pdu(outline) => self.push(Kind::Send(outline), peer),
                        Payload::Raw(_) => self.has_raw = true,
                    }
                }
            }
            Action::Await(wait) => {
                for expect in wait.branches.iter().map(|branch| &branch.expect) {
                    let peer = self.peers.on(&expect.on.as_str(), &expect.peer.as_str());
                    let is_alone = wait.branches.len() == 1 && wait.if_silent.is_none();
                    let is_plain =
                        is_alone && expect.patterns.len() == 1 && !expect.optional && expect.window.is_none();
                    expect
                        .patterns
                        .iter()
                        .for_each(|pattern| self.push(Kind::Expect(pattern, is_plain), peer));
                }
                self.add_extras(&wait.allow);
            }
            Action::Act(act) => self.push(Kind::Act(act), USUAL_PEER),
            Action::Silence(silence) => {
                self.push(Kind::Break, USUAL_PEER);
                self.add_extras(&silence.allow);
            }
            Action::Wait(_) => self.push(Kind::Break, USUAL_PEER),
            Action::Allow { extras, .. } => self.add_extras(extras),
            Action::If { .. } | Action::Group(_) | Action::Inconclusive(_) => {}
        }
    }

    fn push(&mut self, kind: Kind<'a>, peer: &'a str) {
        self.all.push(Site { kind, peer });
    }
}
