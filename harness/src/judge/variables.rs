//! The values behind `$names`, and times.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;
use std::time::Duration;

use super::{Judge, Phase};
use crate::source::Problem;
use crate::suite::purpose::{Model, Term, Time, identity_name};
use crate::wire::{Decoded, Value};

#[derive(Default)]
pub(super) struct Variables<'a> {
    pub bound: HashMap<&'a str, Option<Value>>,
    pub kept: HashMap<&'a str, Rc<Decoded>>,
    pub marks: HashMap<&'a str, Moment>,
    /// Identities as the traffic has shown them, where the profile's are not known to be in use.
    learnt: BTreeMap<String, String>,
    /// Those whose defaults the IUT's values were held to instead, and whether one has been equal.
    presumed: RefCell<BTreeMap<String, bool>>,
    /// When the step before this one ended.
    pub previous_step: Moment,
}

/// When a step ended, as far as the IUT's timers go.
#[derive(Clone, Copy, Default)]
pub(super) struct Moment {
    pub seen: Duration,
    /// How much earlier the IUT may have started a timer: it did so on sending a PDU, not on its arrival.
    pub doubt: Duration,
    /// By when the IUT knew of it. Not yet known of a message that is under way.
    pub delivered: Option<Duration>,
    /// Whether it is that of a message from the IUT, which the link may have held up.
    pub is_arrival: bool,
}

impl From<Duration> for Moment {
    fn from(seen: Duration) -> Self {
        Self { seen, doubt: Duration::ZERO, delivered: Some(seen), is_arrival: false }
    }
}

impl Variables<'_> {
    pub fn new(now: Duration) -> Self {
        Self { previous_step: now.into(), ..Self::default() }
    }

    pub fn presume(&self, name: String, is_borne_out: bool) {
        *self.presumed.borrow_mut().entry(name).or_default() |= is_borne_out;
    }
}

/// What a purpose took for the identities that no profile stated.
#[derive(Default)]
pub(crate) struct Identities {
    /// From the traffic, with their values.
    pub learnt: BTreeMap<String, String>,
    /// Those that only the IUT's own PDUs could have told, and whether those bear the default out.
    pub presumed: BTreeMap<String, bool>,
}

impl Judge<'_> {
    pub fn identities(&self) -> Identities {
        let (mut learnt, presumed) =
            (self.variables.learnt.clone(), self.variables.presumed.borrow().clone());
        learnt.retain(|name, _| presumed.get(name) != Some(&true));
        Identities { learnt, presumed }
    }

    /// A value that is under test cannot also be the standard that it is held to.
    pub(super) fn may_learn_from_iut(&self) -> bool {
        self.context.vantage.is_lenient || self.phase == Phase::Preamble
    }

    /// `None` if it was bound to a field that was absent.
    pub(super) fn variable(&self, name: &str, peer: &str) -> Result<Option<Value>, Problem> {
        if let Some(value) = self.variables.bound.get(name) {
            return Ok(value.clone());
        }
        let (owner, part) = name.split_once('.').unwrap_or((name, ""));
        if let Some(pdu) = self.variables.kept.get(owner) {
            return Ok(pdu.get(part).or_else(|| pdu.get(&format!("apdu.{part}"))));
        }
        let value = match self.named(owner).filter(|_| part == "invoke_id") {
            Some(index) => self.connections[index].invoke_id.as_ref().map(hex::encode),
            None => self.identity(&identity_name(name, peer)),
        };
        value
            .map(|text| Some(Value::Digits(text)))
            .ok_or_else(|| Problem::new(format!("${name} has no value at this step")))
    }

    pub(super) fn identity(&self, name: &str) -> Option<String> {
        let profile = self.context.profile;
        if let Some(learnt) = self.variables.learnt.get(name) {
            return Some(learnt.clone());
        }
        let pooled = match self.context.pool_slot {
            Some(slot) if name == "iut.user" => profile.number("iut.pool_first").map(|first| first + slot),
            Some(slot) if name.ends_with(".user") => profile.number(name).map(|first| first + slot),
            _ => return profile.identities.get(name).cloned(),
        };
        pooled.map(|ssi| ssi.to_string())
    }

    /// The identity that `term` stands for, if its value is still to be learnt.
    pub(super) fn unlearnt(&self, term: &Term, peer: &str) -> Option<String> {
        let name = match term {
            Term::Variable(name) if !self.context.vantage.knows_identities => {
                identity_name(name, peer).into_owned()
            }
            _ => return None,
        };
        (self.context.profile.identities.contains_key(&name) && !self.variables.learnt.contains_key(&name))
            .then_some(name)
    }

    /// Takes `value` as that of an identity that is still to be learnt.
    pub(super) fn learn(&mut self, index: usize, term: &Term, value: impl FnOnce() -> Option<Value>) {
        if let Some(name) = self.unlearnt(term, &self.connections[index].peer) {
            self.variables.learnt.extend(value().map(|value| (name, value.to_string())));
        }
    }

    pub(super) fn model<'m>(&'m self, model: &'m Model) -> Result<&'m Decoded, Problem> {
        match model {
            Model::Vector(decoded) => Ok(decoded),
            Model::Kept(name) => {
                let kept = self.variables.kept.get(name.as_str());
                kept.map(Rc::as_ref)
                    .ok_or_else(|| Problem::new(format!("no PDU has been kept as `{name}` by this step")))
            }
        }
    }

    /// A time exactly as stated.
    pub(super) fn time(&self, time: &Time) -> Duration {
        match time {
            Time::Fixed(time) => *time,
            Time::Quiet => self.context.profile.timers.quiet,
            Time::Response => self.context.profile.timers.response,
            Time::Identity(name) => {
                Duration::from_millis(self.context.profile.number(name).unwrap_or_default())
            }
        }
    }

    /// A time to wait, which is longer for a slow IUT.
    pub(super) fn patience(&self, time: &Time) -> Duration {
        match time {
            Time::Quiet | Time::Response => self.time(time),
            _ => self.time(time).mul_f64(self.context.profile.timers.slow_factor),
        }
    }
}
