//! What a purpose asks of the lab, and so whether it can run.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use super::purpose::{Action, Assignment, Condition, Payload, Step, Term, Time};
use super::{Items, Iut, Profile, Purpose};
use crate::wire::{Basis, Carrier};

/// How the reason starts for a purpose that is skipped for its `requires`.
pub(crate) const RULED_OUT: &str = "the PICS rules it out";

/// Something without which a purpose is skipped.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Lack {
    Feature(String),
    /// The condition, and the carrier in use.
    Carrier(String, Carrier),
    /// A condition on the PICS or the edition.
    Option(String),
    Peer(String),
    Identity(String),
    Act {
        name: String,
        has_upper_tester: bool,
    },
    Assumed,
}

impl fmt::Display for Lack {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Feature(name) => write!(f, "the profile's `features` leave out {name}"),
            Self::Carrier(wanted, carrier) => write!(f, "it requires {wanted}, and the carrier is {carrier}"),
            Self::Option(wanted) => write!(f, "{RULED_OUT}: it requires {wanted}"),
            Self::Peer(name) => write!(f, "it needs the neighbour `{name}`, which the profile lacks"),
            Self::Identity(name) => write!(f, "it needs the identity `{name}`, which the profile lacks"),
            Self::Act { has_upper_tester: false, .. } => {
                f.write_str("it needs an upper tester, which the profile lacks")
            }
            Self::Act { name, .. } => write!(f, "it needs the act `{name}`, which the upper tester lacks"),
            Self::Assumed => f.write_str(
                "it rests on an assumed layout or procedure, which the profile has neither replaced nor allowed",
            ),
        }
    }
}

#[derive(Default)]
pub(crate) struct Needs<'a> {
    /// Every variable, so bound ones too.
    pub variables: BTreeSet<&'a str>,
    /// The values that are spelt out where no layout reads them, as in an act's arguments.
    pub texts: BTreeSet<&'a str>,
    pub peers: BTreeSet<&'a str>,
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

    /// The first part of its id, in lower case.
    pub fn feature(&self) -> String {
        self.id.split('/').next().unwrap_or_default().to_lowercase()
    }

    /// Why it cannot run against this IUT, if it cannot.
    pub fn obstacle(&self, profile: &Profile, items: &Items) -> Option<String> {
        self.lacks(profile, items).first().map(Lack::to_string)
    }

    /// All that keeps it from running against this IUT, the most basic first.
    pub fn lacks(&self, profile: &Profile, items: &Items) -> Vec<Lack> {
        let profile = &*self.profile(profile);
        let is_left_out = !profile.left_out.is_empty() && profile.left_out.contains(&self.feature());
        let mut lacks = Vec::from_iter(is_left_out.then(|| Lack::Feature(self.feature())));
        lacks.extend(self.needs(profile).lacks(&self.requires, self.basis, profile, items));
        lacks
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

    pub(super) fn lacks<'c>(
        &self,
        requires: impl IntoIterator<Item = &'c Condition>,
        basis: Basis,
        profile: &Profile,
        items: &Items,
    ) -> Vec<Lack> {
        let unmet = requires.into_iter().filter(|one| one.holds(profile, |_, _| None) == Some(false));
        let mut lacks = Vec::from_iter(unmet.map(|condition| match condition.is_about_carrier() {
            true => Lack::Carrier(condition.to_string(), profile.carrier),
            false => Lack::Option(condition.to_string()),
        }));
        let is_missing =
            |name: &str| items.identities.contains_key(name) && !profile.identities.contains_key(name);
        let mut peers = self.peers.clone();
        let mut identities = Vec::new();
        for name in self.variables.iter().filter(|name| is_missing(name)) {
            match name.split_once('.') {
                // These come with the peer.
                Some((peer, "mni" | "number" | "user")) if is_missing(&format!("{peer}.mni")) => {
                    peers.insert(peer);
                }
                _ => identities.push(Lack::Identity((*name).to_owned())),
            }
        }
        peers.retain(|peer| is_missing(&format!("{peer}.mni")));
        lacks.extend(peers.into_iter().map(|peer| Lack::Peer(peer.to_owned())).chain(identities));
        let is_unserved = profile.iut == Iut::External && profile.upper_tester.is_none();
        let acts = self.acts.iter().filter(|act| is_unserved || profile.lacks_act(act));
        lacks.extend(acts.map(|act| Lack::Act { name: (*act).to_owned(), has_upper_tester: !is_unserved }));
        lacks.extend((basis == Basis::Assumed && !profile.allow_assumed).then_some(Lack::Assumed));
        lacks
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
