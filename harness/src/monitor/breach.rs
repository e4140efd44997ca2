//! What is held against one side of a call, and what it has kept to.

use serde::{Deserialize, Serialize};

use super::rules::{Rule, Rules};
use crate::wire::{Basis, Finding};

/// Of each side, severity and degree of certainty, on one leg. More would not change its verdict.
const MOST_ALIKE: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Mismatch {
    pub field: String,
    /// By name and number: `hook (1)`.
    pub expected: String,
    pub actual: String,
    /// Bits from the start of the TETRA PDU, if the field is there.
    pub offset: Option<usize>,
    pub bits: usize,
}

/// Something wrong in a call.
#[derive(Clone, Debug)]
pub(crate) struct Breach {
    pub frame: u64,
    /// Which side is to blame.
    pub side: usize,
    pub finding: Finding,
    /// The id and text of the rule; none for a fault in coding.
    pub rule: Option<(String, String)>,
    pub requirement: Option<&'static str>,
    pub mismatch: Option<Mismatch>,
    /// Whether a message that was lost or held up could explain it.
    pub rests_on_absence: bool,
    /// Whether that message could be one of another leg.
    pub crosses_legs: bool,
    /// Whether only one who knows the acts can find it.
    pub needs_acts: bool,
    /// Why it proves nothing.
    pub doubt: Option<String>,
}

impl Breach {
    /// A fault in coding.
    pub fn new(frame: u64, side: usize, finding: Finding) -> Self {
        Self {
            frame,
            side,
            finding,
            rule: None,
            requirement: None,
            mismatch: None,
            rests_on_absence: false,
            crosses_legs: false,
            needs_acts: false,
            doubt: None,
        }
    }

    /// Its message, with the requirement and the rule.
    pub fn labelled(&self) -> String {
        format!("{}{}", self.finding.message, self.label())
    }

    /// " [IC-6.5.4-b, IC-clearing-has-disconnect]", as far as it has them.
    pub fn label(&self) -> String {
        let names: Vec<_> =
            self.requirement.into_iter().chain(self.rule.iter().map(|(id, _)| &**id)).collect();
        if names.is_empty() { String::new() } else { format!(" [{}]", names.join(", ")) }
    }
}

impl Rules {
    pub(super) fn breach(
        &self,
        rule: &Rule,
        frame: u64,
        side: usize,
        basis: Basis,
        message: String,
    ) -> Breach {
        let (severity, basis) = (rule.severity, basis.max(rule.basis));
        Breach {
            rule: Some((rule.id.clone(), rule.text.clone())),
            requirement: rule.requirement.map(|index| self.tables.requirements[index]),
            rests_on_absence: true,
            crosses_legs: rule.crosses_legs,
            needs_acts: rule.needs_acts,
            ..Breach::new(frame, side, Finding { severity, basis, ..Finding::error(&rule.clause, message) })
        }
    }
}

/// What the monitor has found on one leg.
#[derive(Clone, Default)]
pub(crate) struct Findings {
    pub breaches: Vec<Breach>,
    /// Breaches beyond those that are listed.
    pub left_out: usize,
    /// Whether the IUT was excused from some rules, because the other side had broken one.
    pub was_upset: bool,
    /// A bit for each requirement that was put to the test and met. If the IUT is known, only by it.
    held: Vec<u64>,
}

impl Findings {
    pub fn add(&mut self, breach: Breach) {
        let class = |one: &Breach| {
            (one.side, one.finding.severity, one.finding.basis, one.rests_on_absence, one.doubt.is_some())
        };
        if self.breaches.iter().filter(|known| class(known) == class(&breach)).count() < MOST_ALIKE {
            self.breaches.push(breach);
        } else {
            self.left_out += 1;
        }
    }

    pub(super) fn note_held(&mut self, requirement: usize) {
        if self.held.len() <= requirement / 64 {
            self.held.resize(requirement / 64 + 1, 0);
        }
        self.held[requirement / 64] |= 1 << (requirement % 64);
    }

    /// The requirements that were met at least once.
    pub fn held<'a>(&'a self, rules: &'a Rules) -> impl Iterator<Item = &'static str> + 'a {
        self.held.iter().enumerate().flat_map(move |(word, bits)| {
            let rests = std::iter::successors(Some(*bits), |rest| Some(rest & rest.wrapping_sub(1)));
            let places = rests.take_while(|rest| *rest != 0).map(|rest| rest.trailing_zeros() as usize);
            places.map(move |place| rules.tables.requirements[word * 64 + place])
        })
    }
}
