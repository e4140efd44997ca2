//! A step in words, with its parameters and identities filled in.

use std::convert::Infallible;

use super::Profile;
use super::purpose::{
    ActStep, Action, Assignment, Check, Expect, Extra, Level, Model, Outline, Pattern, Payload, Send, Step,
    Target, Term, Time, USUAL_PEER, identity_name,
};
use crate::source::Place;
use crate::wire::{Damage, Layouts, MASKED, MessageKind, PduLayout, Position, Value, show_mni};

pub(crate) struct Wording<'a> {
    pub layouts: &'a Layouts,
    pub profile: &'a Profile,
    /// What a variable holds on a connection to a peer, if that is known.
    pub value: &'a dyn Fn(&str, &str) -> Option<Value>,
}

/// One thing that a step says about a PDU or an act.
pub(crate) struct Detail {
    pub name: String,
    pub value: String,
    pub is_default: bool,
}

fn detail(name: &str, value: String) -> Detail {
    Detail { name: name.to_owned(), value, is_default: false }
}

impl Wording<'_> {
    /// One line, without the defaults. Of several branches it gives that `at` a place, if one is there.
    pub fn line(&self, step: &Step, at: Option<&Place>) -> String {
        const LONGEST: usize = 500;
        let line = match &step.action {
            Action::Send(send) => {
                let parts =
                    self.sent(send, &send.peer).into_iter().map(|(name, details)| with(name, &details));
                format!("send {}, on `{}`", Vec::from_iter(parts).join(" and "), send.on)
            }
            Action::Await(wait) => {
                let all = || wait.branches.iter().map(|branch| &branch.expect);
                let is_meant = |expect: &&Expect| at.is_some_and(|at| at.offset == expect.place.offset);
                let expects = if wait.all && all().any(|one| is_meant(&one)) {
                    Vec::from_iter(all().filter(is_meant))
                } else {
                    all().collect()
                };
                let words = |expect: &Expect| {
                    let patterns = expect.patterns.iter().map(|pattern| self.pattern(pattern, &expect.peer));
                    format!("{}, on `{}`", Vec::from_iter(patterns).join(" or "), expect.on)
                };
                let joint = if wait.all { "; and " } else { "; or " };
                format!("expect {}", Vec::from_iter(expects.into_iter().map(words)).join(joint))
            }
            Action::Act(act) => with(
                format!("{} {}", if act.observes { "observe" } else { "act" }, act.name),
                &self.arguments(act),
            ),
            Action::Silence(silence) => {
                let on = silence.on.as_ref().map(|on| format!(" on `{on}`")).unwrap_or_default();
                format!("nothing may come{on} for {}", self.time(&silence.time))
            }
            Action::Wait(time) => format!("wait {}", self.time(time)),
            Action::Inconclusive(reason) => format!("inconclusive: {reason}"),
            Action::If { .. } | Action::Group(_) | Action::Allow { .. } => String::new(),
        };
        line.chars().take(LONGEST).collect()
    }

    /// Each thing that a step sends, by name.
    pub fn sent(&self, send: &Send, peer: &str) -> Vec<(String, Vec<Detail>)> {
        let payload = |payload: &Payload| match payload {
            Payload::Pdu(outline) => (outline.pdu.name().to_owned(), self.outline(outline, peer)),
            Payload::Raw(parts) => {
                let octets = Vec::from_iter(parts.iter().map(hex::encode)).join("{invoke_id}");
                ("a raw APDU".to_owned(), vec![detail("octets", octets)])
            }
        };
        let mut sent: Vec<_> = send.payloads.iter().map(payload).collect();
        if sent.is_empty() {
            let name = match send.kind {
                MessageKind::Facility => "an empty message".to_owned(),
                kind => Target::Message(kind).to_string(),
            };
            sent.push((name, Vec::new()));
        }
        sent[0].1.extend(send.details.iter().map(|value| self.assignment(value, None, peer)));
        sent
    }

    fn outline(&self, outline: &Outline, peer: &str) -> Vec<Detail> {
        let word = |assignment| self.assignment(assignment, Some(&outline.pdu), peer);
        let mut details = Vec::from_iter(outline.model.as_ref().map(model));
        details.extend(outline.values.iter().map(word));
        details.extend(outline.tetra.as_ref().map(|octets| detail("octets", hex::encode(octets))));
        details.extend(outline.damage.iter().map(|one| detail("damage", damage(one))));
        if outline.model.is_none() && outline.tetra.is_none() {
            // A default counts only where the layout has a place for it.
            let draft = outline.draft(None, &[1], |name| Ok((self.value)(name, peer)));
            let octets = draft.and_then(|mut draft| {
                draft.damage.clear();
                self.layouts.encode(&draft)
            });
            let encoded = octets.ok().map(|octets| self.layouts.decode(&octets, outline.pdu.service()));
            let has_place =
                |(field, _): &&Assignment| encoded.as_ref().is_none_or(|pdu| pdu.get(field).is_some());
            let defaults = outline.assignments().skip(outline.values.len()).filter(has_place);
            details.extend(defaults.map(|assignment| Detail { is_default: true, ..word(assignment) }));
        }
        details
    }

    fn assignment(&self, (field, term): &Assignment, pdu: Option<&PduLayout>, peer: &str) -> Detail {
        detail(field, term.as_ref().map_or("absent".to_owned(), |term| self.term(term, pdu, field, peer)))
    }

    pub fn checks(&self, pattern: &Pattern, peer: &str) -> Vec<Detail> {
        let pdu = match &pattern.target {
            Target::Pdu(pdu) => Some(&**pdu),
            Target::Message(_) => None,
        };
        let check = |check: &Check| {
            let Ok(value) =
                check.matcher.describe(&|term| Ok::<_, Infallible>(self.term(term, pdu, &check.field, peer)));
            let value = if check.level == Level::Should { format!("should be {value}") } else { value };
            Detail { is_default: check.is_default, ..detail(&check.field, value) }
        };
        let mut details: Vec<_> =
            pattern.model.iter().map(model).chain(pattern.checks.iter().map(check)).collect();
        details.sort_by_key(|detail| detail.is_default);
        details
    }

    fn pattern(&self, pattern: &Pattern, peer: &str) -> String {
        with(pattern.target.to_string(), &self.checks(pattern, peer))
    }

    pub fn extra(&self, extra: &Extra, peer: &str) -> String {
        let how = match (extra.most, extra.level) {
            (0, _) => "must not come".to_owned(),
            (_, Level::Should) => "should not come".to_owned(),
            (1, _) => "may come once".to_owned(),
            (usize::MAX, _) => "may come".to_owned(),
            (most, _) => format!("may come {most} times"),
        };
        format!("{how}: {}", self.pattern(&extra.pattern, peer))
    }

    pub fn arguments(&self, act: &ActStep) -> Vec<Detail> {
        act.arguments
            .iter()
            .map(|(name, term)| detail(name, self.term(term, None, name, USUAL_PEER)))
            .collect()
    }

    pub fn time(&self, time: &Time) -> String {
        let spell = |time| humantime::format_duration(time).to_string();
        match time {
            Time::Fixed(time) => spell(*time),
            Time::Quiet => format!("{} (timers.quiet)", spell(self.profile.timers.quiet)),
            Time::Response => format!("{} (timers.response)", spell(self.profile.timers.response)),
            Time::Identity(name) => match self.profile.number(name) {
                Some(time) => format!("{} ({name})", spell(std::time::Duration::from_millis(time))),
                None => format!("${name}"),
            },
        }
    }

    fn term(&self, term: &Term, pdu: Option<&PduLayout>, field: &str, peer: &str) -> String {
        let layout = pdu.and_then(|pdu| pdu.field(&field.replace("[*]", "[0]")).ok());
        let show = |value: &Value| layout.map_or_else(|| value.to_string(), |layout| layout.show(value));
        match term {
            _ if layout.is_some_and(|layout| layout.is_secret()) && !self.profile.show_keys => {
                MASKED.to_owned()
            }
            Term::Literal(value) => show(value),
            Term::Text(text) => text.clone(),
            Term::Variable(variable) => {
                let name = identity_name(variable, peer);
                match (self.value)(variable, peer).map(Value::into_text) {
                    Some(mni) if name.ends_with(".mni") => {
                        format!("{} ({name})", mni.parse().map_or(mni, show_mni))
                    }
                    Some(text) => format!("{text} ({name})"),
                    None => format!("${name}"),
                }
            }
        }
    }
}

fn with(name: String, details: &[Detail]) -> String {
    let stated = details.iter().filter(|detail| !detail.is_default);
    let stated: Vec<_> = stated.map(|detail| format!("{}: {}", detail.name, detail.value)).collect();
    if stated.is_empty() { name } else { format!("{name} with {}", stated.join(", ")) }
}

fn model(model: &Model) -> Detail {
    match model {
        Model::Kept(name) => detail("other fields", format!("as in the PDU kept as `{name}`")),
        Model::Vector(vector) => detail("other fields", format!("as in the vector {}", vector.hex(false))),
    }
}

fn damage(damage: &Damage) -> String {
    let position = |at: &Position| match at {
        Position::Bit(bit) => format!("bit {bit}"),
        Position::Field(field) => field.clone(),
    };
    match damage {
        Damage::Overwrite { at, bits } => format!("the bits {bits} written at {}", position(at)),
        Damage::Cut(at) => format!("cut off at {}", position(at)),
        Damage::Append(octets) => format!("{} appended", hex::encode(octets)),
    }
}
