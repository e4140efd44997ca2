//! What a purpose asks of the lab, and so whether it can run.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::purpose::{Action, Assignment, Condition, Payload, Step, Term, Time};
use super::{Items, Iut, Profile, Purpose};
use crate::wire::{Basis, Carrier};

/// How the reason starts for a purpose that is skipped for its `requires`.
pub(crate) const RULED_OUT: &str = "the PICS rules it out";

#[derive(Default)]
pub(crate) struct Needs<'a> {
    /// Every variable, so bound ones too.
    pub variables: BTreeSet<&'a str>,
    /// The values that are spelt out where no layout reads them, as in an act's arguments.
    pub texts: BTreeSet<&'a str>,
    peers: BTreeSet<&'a str>,
    pub acts: BTreeSet<&'a str>,
    pub connections: BTreeSet<&'a str>,
}

impl Purpose {
    pub fn needs(&self, profile: &Profile) -> Needs<'_> {
        Needs::of([&self.preamble, &self.steps, &self.finally], profile)
    }

    /// The profile under which it runs: in memory, a purpose gets the carrier that it asks for.
    pub fn profile<'p>(&self, stated: &'p Profile) -> Cow<'p, Profile> {
        let rules_out_carrier = |condition: &Condition| {
            condition.is_about_carrier() && condition.holds(stated, |_, _| None) == Some(false)
        };
        match stated.iut == Iut::Memory && self.requires.iter().any(rules_out_carrier) {
            true => Cow::Owned(Profile { carrier: Carrier::Pss1, ..stated.clone() }),
            false => Cow::Borrowed(stated),
        }
    }

    /// Why it cannot run against this IUT, if it cannot.
    pub fn obstacle(&self, profile: &Profile, items: &Items) -> Option<String> {
        let profile = &*self.profile(profile);
        self.needs(profile).obstacle(&self.requires, self.basis, profile, items)
    }

    /// Whether it touches nothing in the IUT but the calls of `iut.user`, so that others can run beside it.
    pub fn is_concurrent(&self, profile: &Profile, items: &Items) -> bool {
        let needs = self.needs(profile);
        let shared =
            |name: &&str| name.starts_with("iut.") && !["iut.mni", "iut.number", "iut.user"].contains(name);
        self.finally.is_empty()
            && self.variation.as_ref().is_none_or(|variation| !variation.substitutes)
            && needs.variables.contains("iut.user")
            && !needs.variables.iter().any(shared)
            && needs.acts.iter().all(|act| items.acts.get(*act).is_some_and(|item| item.concurrent))
    }
}

impl<'a> Needs<'a> {
    pub(super) fn of(runs: impl IntoIterator<Item = &'a Vec<Step>>, profile: &Profile) -> Self {
        let mut needs = Self::default();
        runs.into_iter().for_each(|steps| needs.add_steps(steps, profile));
        needs
    }

    pub(super) fn obstacle<'c>(
        &self,
        requires: impl IntoIterator<Item = &'c Condition>,
        basis: Basis,
        profile: &Profile,
        items: &Items,
    ) -> Option<String> {
        if let Some(unmet) =
            requires.into_iter().find(|condition| condition.holds(profile, |_, _| None) == Some(false))
        {
            return Some(match unmet.is_about_carrier() {
                true => format!("it requires {unmet}, and the carrier is {}", profile.carrier),
                false => format!("{RULED_OUT}: it requires {unmet}"),
            });
        }
        let lacks =
            |name: &str| items.identities.contains_key(name) && !profile.identities.contains_key(name);
        if let Some(peer) = self.peers.iter().find(|peer| lacks(&format!("{peer}.mni"))) {
            return Some(format!("it needs the neighbour `{peer}`, which the profile lacks"));
        }
        if let Some(identity) = self.variables.iter().find(|name| lacks(name)) {
            return Some(format!("it needs the identity `{identity}`, which the profile lacks"));
        }
        if profile.iut == Iut::External && profile.upper_tester.is_none() && !self.acts.is_empty() {
            return Some("it needs an upper tester, which the profile lacks".to_owned());
        }
        if let Some(act) = self.acts.iter().find(|act| profile.lacks_act(act)) {
            return Some(format!("it needs the act `{act}`, which the upper tester lacks"));
        }
        (basis == Basis::Assumed && !profile.allow_assumed)
            .then(|| "it rests on an assumed layout or procedure, which the profile has neither replaced nor allowed".to_owned())
    }

    fn add_steps(&mut self, steps: &'a [Step], profile: &Profile) {
        for step in steps {
            self.add_action(&step.action);
            let taken = match &step.action {
                Action::If { conditions, then, otherwise } => {
                    known(conditions, profile).map(|holds| if holds { then } else { otherwise })
                }
                _ => None,
            };
            for steps in taken.map_or_else(|| step.nested(), |steps| vec![steps]) {
                self.add_steps(steps, profile);
            }
        }
    }

    fn add_action(&mut self, action: &'a Action) {
        match action {
            Action::Send(send) => {
                self.peers.insert(&send.peer);
                self.connections.insert(&send.on);
                self.add_assignments(&send.details);
                for payload in &send.payloads {
                    if let Payload::Pdu(outline) = payload {
                        self.add_assignments(outline.assignments());
                    }
                }
            }
            Action::Await(wait) => {
                wait.within
                    .iter()
                    .chain(wait.if_silent.iter().map(|(time, _)| time))
                    .for_each(|time| self.add_time(time));
                for expect in wait.branches.iter().map(|branch| &branch.expect) {
                    self.peers.insert(&expect.peer);
                    self.connections.insert(&expect.on);
                    expect
                        .window
                        .iter()
                        .flat_map(|window| [&window.earliest, &window.latest])
                        .for_each(|time| self.add_time(time));
                    expect
                        .patterns
                        .iter()
                        .flat_map(|pattern| &pattern.checks)
                        .for_each(|check| check.matcher.for_each_term(&mut |term| self.add_term(term)));
                }
            }
            Action::Act(act) => {
                self.acts.insert(&act.name);
                act.arguments.iter().for_each(|(_, term)| self.add_term(term));
            }
            Action::Silence(silence) => self.add_time(&silence.time),
            Action::Wait(time) => self.add_time(time),
            Action::If { .. } | Action::Group(_) | Action::Allow { .. } | Action::Inconclusive(_) => {}
        }
    }

    fn add_assignments(&mut self, assignments: impl IntoIterator<Item = &'a Assignment>) {
        assignments.into_iter().filter_map(|(_, term)| term.as_ref()).for_each(|term| self.add_term(term));
    }

    fn add_term(&mut self, term: &'a Term) {
        match term {
            Term::Variable(name) => self.variables.insert(name),
            Term::Text(text) => self.texts.insert(text),
            Term::Literal(_) => return,
        };
    }

    fn add_time(&mut self, time: &'a Time) {
        if let Time::Identity(name) = time {
            self.variables.insert(name);
        }
    }
}

/// Whether all the conditions hold, if the profile alone tells.
fn known(conditions: &[Condition], profile: &Profile) -> Option<bool> {
    let answers: Vec<_> = conditions.iter().map(|condition| condition.holds(profile, |_, _| None)).collect();
    if answers.contains(&Some(false)) { Some(false) } else { (!answers.contains(&None)).then_some(true) }
}
