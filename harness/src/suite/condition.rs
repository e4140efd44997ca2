//! What `requires` and `if` ask about.

use std::fmt;

use super::Profile;
use crate::wire::{Carrier, Edition, PduEdition, Value};

/// Holds if any of its facts is as wanted.
#[derive(Clone)]
pub(crate) struct Condition {
    pub text: String,
    pub alternatives: Vec<(Fact, bool)>,
}

#[derive(Clone)]
pub(crate) enum Fact {
    Pics(String),
    Carrier(Carrier),
    Edition(Edition),
    PduEdition(PduEdition),
    /// A bound variable has this value, or is absent.
    Bound(String, Option<Value>),
}

impl Condition {
    /// `None` if that depends on a value for which `is_bound_to` has no answer yet.
    pub fn holds(
        &self,
        profile: &Profile,
        is_bound_to: impl Fn(&str, Option<&Value>) -> Option<bool>,
    ) -> Option<bool> {
        let mut answer = Some(false);
        for (fact, wanted) in &self.alternatives {
            let truth = match fact {
                Fact::Pics(item) => Some(profile.pics.get(item) == Some(&true)),
                Fact::Carrier(carrier) => Some(profile.carrier == *carrier),
                Fact::Edition(edition) => Some(profile.edition == *edition),
                Fact::PduEdition(edition) => Some(profile.edition_of_pdus() == *edition),
                Fact::Bound(name, value) => is_bound_to(name, value.as_ref()),
            };
            match truth {
                Some(truth) if truth == *wanted => return Some(true),
                Some(_) => {}
                None => answer = None,
            }
        }
        answer
    }

    pub fn is_about_carrier(&self) -> bool {
        self.alternatives.iter().all(|(fact, _)| matches!(fact, Fact::Carrier(_)))
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let in_words = |part: &str| match part.trim().strip_prefix("not ") {
            Some(name) => format!("{} = false", name.trim()),
            None => part.trim().to_owned(),
        };
        f.write_str(&self.text.split(" or ").map(in_words).collect::<Vec<_>>().join(" or "))
    }
}
