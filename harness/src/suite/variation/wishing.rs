//! Gives a purpose those of some values that it leaves free.

use super::candidate::Candidate;
use super::dimension::{Dimensions, Setting};
use super::freedom::{Effect, Survey};
use super::planning::Planner;
use crate::suite::purpose::Term;
use crate::suite::{Items, Profile, Purpose};

impl Dimensions {
    /// For each setting, whether nothing in these steps rules it out. Other steps around them still may.
    pub fn admitted_by(&self, part: &Purpose, items: &Items) -> Vec<bool> {
        let survey = Survey::of(part, items);
        let is_named = |setting: &Setting| {
            let names = ["all", &setting.name, &self.dimensions[setting.dimension].name];
            part.fixes.iter().any(|fixed| names.contains(&fixed.as_str()))
        };
        let admits = |setting| !is_named(setting) && survey.is_open_to(setting) && !survey.fixes(setting);
        self.settings.iter().map(admits).collect()
    }

    /// For each setting, whether the profile has all that it could need in such a purpose.
    pub fn supplied(&self, purpose: &Purpose, profile: &Profile, items: &Items) -> Vec<bool> {
        let planner = Planner::new(self, items, profile);
        let is_supplied = |setting: &Setting| {
            let effect = Effect { changes: setting.changes.iter().collect(), detour: None };
            planner.lack(purpose, setting, &effect).is_none()
        };
        self.settings.iter().map(is_supplied).collect()
    }

    /// The variant with as many of these settings as go together, the earlier first; and those settings.
    pub fn granting(&self, purpose: Purpose, wishes: &[usize], items: &Items) -> (Purpose, Vec<usize>) {
        if wishes.is_empty() {
            return (purpose, Vec::new());
        }
        let mut candidate = Candidate::among(&purpose, self, items, |index| wishes.contains(&index));
        candidate.survey_room();
        let choice = |index: usize| (self.settings[index].dimension, Some(index));
        let mut granted = Vec::new();
        for &wish in wishes.iter().filter(|wish| candidate.effects.contains_key(wish)) {
            if granted.iter().all(|other| candidate.room.go_together(choice(wish), choice(*other))) {
                granted.push(wish);
            }
        }
        granted.sort_unstable();
        (candidate.build(&granted), granted)
    }
}

impl Setting {
    /// Whether it names an identity, and so may rest on how the usual subscribers are provisioned.
    pub fn is_personal(&self) -> bool {
        let mut names_one = !self.identities.is_empty();
        for edit in self.changes.iter().flat_map(|change| &change.edits) {
            edit.value.for_each_term(&mut |term| names_one |= matches!(term, Term::Variable(_)));
        }
        names_one
    }
}
