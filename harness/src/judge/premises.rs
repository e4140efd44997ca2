//! A failure rests on the profile: that the IUT has the subscribers which it names, and a route to the tester.

use super::connection::Connection;
use super::stop::Stop;
use super::{EntryKind, Judge, Verdict};
use crate::suite::probes::{Answer, Premise};
use crate::suite::purpose::{Action, Fact, USUAL_PEER, identity_name};
use crate::wire::{Basis, Decoded, MessageKind, Service, show_mni};

/// The causes, in any ANF, by which a SwMI says that it has no such identity.
const DENIALS: [&str; 6] = [
    "unknown_tetra_identity",
    "unknown_group_identity",
    "unknown_external_identity",
    "unknown_subscriber",
    "unknown_group",
    "unknown_identity",
];
const USER: &str = "iut.user";

#[derive(Default)]
pub(super) struct Premises {
    /// Those that the purpose has not itself shown to hold, each with what a probe has found.
    open: Vec<(Premise, Option<Answer>)>,
    /// Whether the purpose stopped because the IUT denied an identity.
    is_denied: bool,
    /// The peer for which a call was meant that may still hold a user of the IUT.
    astray: Option<String>,
}

impl Premises {
    fn missing(&self) -> Option<(&Premise, &str)> {
        self.open.iter().find_map(|(premise, answer)| match answer {
            Some(Answer::Missing(words)) => Some((premise, words.as_str())),
            _ => None,
        })
    }

    /// An identity that the IUT has denied, with nothing to show that it has it all the same.
    fn denied(&self) -> Option<&Premise> {
        let unproven = self.open.iter().filter(|(_, answer)| !answer.as_ref().is_some_and(Answer::is_final));
        unproven
            .map(|(premise, _)| premise)
            .find(|premise| self.is_denied && matches!(premise, Premise::Identity(_)))
    }

    fn otherwise(&self) -> Option<(&Premise, &str)> {
        self.open.iter().find_map(|(premise, answer)| match answer {
            Some(Answer::No(words)) => Some((premise, words.as_str())),
            _ => None,
        })
    }
}

impl Judge<'_> {
    /// What a probe should test before the verdict is given.
    pub fn open_premise(&self) -> Option<&Premise> {
        let open = self.premises.open.iter().find(|(_, answer)| answer.is_none());
        open.filter(|_| self.premises.missing().is_none()).map(|(premise, _)| premise)
    }

    /// A call of the IUT has lately failed to reach the tester, which therefore could not clear it.
    pub fn note_call_astray(&mut self, peer: &str) {
        self.premises.astray = Some(peer.to_owned());
    }

    pub fn note_answer(&mut self, premise: &Premise, answer: Answer) {
        for (_, known) in self.premises.open.iter_mut().filter(|(open, _)| open == premise) {
            *known = Some(answer.clone());
        }
    }

    /// A rule may find a value wrong that only differs from the profile's. A soak run asks this in its first round alone.
    pub(super) fn note_premises_of_breach(&mut self) {
        if self.stop.is_none() && self.context.traces_passes && !self.context.profile.shares_guesses() {
            let breach = self.monitor().stop().filter(|stop| !stop.failure.mismatches.is_empty());
            self.premises =
                breach.map(|stop| self.premises_of(&Stop { basis: None, ..stop })).unwrap_or_default();
        }
    }

    pub(super) fn premises_of(&self, stop: &Stop) -> Premises {
        let step = self.step_in_hand().map(|step| &step.action);
        let expects = match step {
            Some(Action::Await(wait)) => wait.branches.iter().map(|branch| &branch.expect).collect(),
            _ => Vec::new(),
        };
        let unopened = expects.iter().filter(|expect| self.named(&expect.on).is_none());
        let has_called = |peer: &str| {
            self.connections.iter().any(|one| one.peer == peer && one.came.contains(&MessageKind::Setup))
        };
        let routes = unopened.filter(|expect| !has_called(&expect.peer));
        let routes: Vec<_> = routes.map(|expect| Premise::Route(expect.peer.clone())).collect();
        let is_refused_act = stop.verdict == Verdict::Inconclusive && matches!(step, Some(Action::Act(_)));
        // No profile excuses bad coding, or no answer at all. The built-in SwMI is provisioned from the profile.
        let is_inexcusable = stop.basis == Some(Basis::Standard)
            || !self.has_heard() && !expects.is_empty() && routes.is_empty();
        if self.context.profile.shares_guesses()
            || is_inexcusable
            || stop.verdict != Verdict::Fail && !is_refused_act
        {
            return Premises::default();
        }
        let facts = self.purpose.requires.iter().flat_map(|condition| &condition.alternatives);
        let options = facts.filter_map(|fact| match fact {
            (Fact::Pics(item), true) if self.context.profile.pics[item] => {
                Some(Premise::Option(item.clone()))
            }
            _ => None,
        });
        let identities = self.unshown_identities(stop).into_iter().map(Premise::Identity);
        let open = identities.chain(routes).chain(options).map(|premise| (premise, None)).collect();
        Premises { open, is_denied: self.is_denial(stop), astray: None }
    }

    /// The provisioned identities that the purpose has used, and that the IUT has not itself named.
    fn unshown_identities(&self, stop: &Stop) -> Vec<String> {
        let apdus = |kind| self.trace.of_kind(kind).filter_map(|(_, apdu)| apdu);
        let mni = self.identity("iut.mni").unwrap_or_default();
        let is_used = |value: &str| {
            let mut arguments =
                self.trace.of_kind(EntryKind::Act).flat_map(|(text, _)| text.split([' ', '=']));
            arguments.any(|argument| argument == value)
                || apdus(EntryKind::Sent).any(|apdu| holds(apdu, &["ssi", "external_number"], value))
        };
        let is_shown = |value: &str| {
            let is_own =
                |apdu: &Decoded| holds(apdu, &["mni", "extension"], &mni) && holds(apdu, &["ssi"], value);
            apdus(EntryKind::Received).any(|apdu| is_own(apdu) && !has_cause(apdu))
        };
        let needs = self.purpose.needs(self.context.profile);
        let names = needs.variables.iter().map(|name| identity_name(name, USUAL_PEER).into_owned());
        let is_provisioned = |name: &String| {
            (name.starts_with("iut.") || name.ends_with("group"))
                && name != "iut.mni"
                && !name.contains(".unknown_")
        };
        let is_open =
            |name: &String| self.identity(name).is_some_and(|value| is_used(&value) && !is_shown(&value));
        let mut open: Vec<_> = names.filter(is_provisioned).filter(is_open).collect();
        // Only a call to a subscriber can test the IUT's MNI.
        let spelt = mni.parse().map(show_mni).unwrap_or_default();
        if open.is_empty() && stop.failure.mismatches.iter().any(|one| one.expected.starts_with(&spelt)) {
            open.push(USER.to_owned());
        }
        open
    }

    fn is_denial(&self, stop: &Stop) -> bool {
        let mismatches = &stop.failure.mismatches;
        // A call that has rung has found its subscriber.
        let has_rung = |connection: &&Connection| {
            connection.came.iter().any(|kind| matches!(kind, MessageKind::Alerting | MessageKind::Connect))
                && connection.service == Service::Call
        };
        let mut untaken = self.connections.iter().filter(|one| !has_rung(one)).flat_map(|one| &one.queue);
        (mismatches.is_empty() || mismatches.iter().any(|one| is_denial(&one.actual)))
            && untaken.any(|arrival| !arrival.spare && arrival.apdu.as_deref().is_some_and(denies))
            && !self.trace.sent(|_| true).any(denies)
    }

    /// A premise that a probe refutes takes the failure away, as does a denial that no probe gainsays.
    pub(super) fn doubt_premises(&self, stop: &mut Stop) {
        let (premises, profile) = (&self.premises, self.context.profile);
        let probed =
            |(premise, words): (&Premise, &str)| format!("in a probe, {words}; {}", premise.advice(profile));
        let may_be_held = stop.verdict == Verdict::Fail && stop.basis != Some(Basis::Standard);
        let (why, hint) = match (premises.missing(), premises.denied(), &premises.astray) {
            (Some(missing), ..) => (self.want_of(missing.0), probed(missing)),
            (_, Some(denied), _) => (self.want_of(denied), denied.advice(profile)),
            (.., Some(peer)) if may_be_held => (
                format!(
                    "an earlier call of the IUT never reached the tester as `{peer}`, and may be in the way"
                ),
                Premise::Route(peer.clone()).advice(profile),
            ),
            _ => {
                stop.failure.hint = premises.otherwise().map(probed).or(stop.failure.hint.take());
                return;
            }
        };
        // The signature stays, since a profile's lines move.
        (stop.verdict, stop.reason) = (Verdict::Inconclusive, format!("{why}: {}", stop.reason));
        stop.failure.hint = Some(hint);
    }

    fn want_of(&self, premise: &Premise) -> String {
        let profile = self.context.profile;
        match premise {
            Premise::Identity(name) if name == USER && self.context.pool_slot.is_some() => {
                let user = self.identity(name).unwrap_or_default();
                format!("the IUT does not have {user} of the pool from {}", profile.cite("iut.pool_first"))
            }
            Premise::Identity(name) => {
                let home = name.split('.').next().unwrap_or_default();
                format!(
                    "the IUT does not have {} with {}",
                    profile.cite(name),
                    profile.cite(&format!("{home}.mni"))
                )
            }
            Premise::Route(peer) => format!("no call of the IUT reaches the tester as `{peer}`"),
            Premise::Option(item) => format!("the IUT lacks {}", profile.cite(item)),
        }
    }
}

fn holds(apdu: &Decoded, endings: &[&str], value: &str) -> bool {
    let mut fields =
        apdu.fields.iter().filter(|field| endings.iter().any(|ending| field.name.ends_with(ending)));
    fields.any(|field| field.value.to_string() == value)
}

/// A refusal repeats the identity of whoever was refused.
fn has_cause(apdu: &Decoded) -> bool {
    denies(apdu) || apdu.fields.iter().any(|field| field.name.ends_with("cause"))
}

fn denies(apdu: &Decoded) -> bool {
    apdu.fields.iter().any(|field| is_denial(&apdu.show(field)))
}

fn is_denial(shown: &str) -> bool {
    shown.split_once(' ').is_some_and(|(name, _)| DENIALS.contains(&name))
}
