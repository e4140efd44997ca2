//! A purpose with the values that it leaves free, from which its variants are made.

use std::collections::{BTreeMap, BTreeSet};

use super::applying;
use super::covering::{Choice, Covered, Room};
use super::dimension::{Dimensions, Setting};
use super::freedom::{Effect, Survey};
use crate::source::{Problem, unknown};
use crate::suite::{Items, Purpose};

pub(super) struct Candidate<'a> {
    pub purpose: &'a Purpose,
    pub survey: Survey<'a>,
    /// By the setting's index.
    pub effects: BTreeMap<usize, Effect<'a>>,
    pub room: Room,
    /// The settings of each variant so far.
    pub rows: Vec<Vec<usize>>,
    dimensions: &'a Dimensions,
    items: &'a Items,
}

impl<'a> Candidate<'a> {
    pub fn new(purpose: &'a Purpose, dimensions: &'a Dimensions, items: &'a Items) -> Self {
        Self::among(purpose, dimensions, items, |_| true)
    }

    /// With only the settings whose index is wanted.
    pub fn among(
        purpose: &'a Purpose,
        dimensions: &'a Dimensions,
        items: &'a Items,
        is_wanted: impl Fn(usize) -> bool,
    ) -> Self {
        let survey = Survey::of(purpose, items);
        let is_open = |setting: &Setting| {
            let dimension = &dimensions.dimensions[setting.dimension].name;
            !purpose.fixes.iter().any(|name| name == "all" || name == dimension || *name == setting.name)
        };
        let settings = dimensions
            .settings
            .iter()
            .enumerate()
            .filter(|(index, setting)| is_wanted(*index) && is_open(setting));
        let free = settings.filter_map(|(index, setting)| Some((index, survey.effect(purpose, setting)?)));
        // Two ANFs may each have a value of one name, and an id can only mean one.
        let mut names = BTreeSet::new();
        let effects = free.filter(|(index, _)| names.insert(&dimensions.settings[*index].name)).collect();
        Self { purpose, survey, effects, room: Room::default(), rows: Vec::new(), dimensions, items }
    }

    /// Sorts the free values into their dimensions, and finds those that do not go together.
    pub fn survey_room(&mut self) {
        let settings = &self.dimensions.settings;
        let mut room = Room { salt: self.purpose.id.clone(), ..Room::default() };
        for (&index, effect) in &self.effects {
            let setting = &settings[index];
            if room.choices.last().is_none_or(|choices| choices[0].0 != setting.dimension) {
                room.choices.push(vec![(setting.dimension, None)]);
            }
            room.choices.last_mut().expect("it has one").push((setting.dimension, Some(index)));
            let detour = effect.detour.map(|detour| Survey::of_steps(&detour.steps, self.items));
            let conflicts = |other: &Setting| {
                setting.not_with.iter().any(|name| name.eq_ignore_ascii_case(&other.name))
                    || setting
                        .identities
                        .iter()
                        .any(|(own, _)| other.identities.iter().any(|(its, _)| own == its))
                    || detour.as_ref().is_some_and(|detour| detour.fixes(other))
            };
            let rivals = self.effects.keys().filter(|other| conflicts(&settings[**other]));
            room.conflicts.extend(rivals.map(|other| (index.min(*other), index.max(*other))));
        }
        self.room = room;
    }

    /// A detour takes time, so a row has one only as its seed.
    pub fn add_row(&mut self, covered: &mut Covered, seed: Option<Choice>) {
        let is_quick = |setting| self.effects[&setting].detour.is_none();
        let row = covered.add_row(&self.room, &BTreeSet::from_iter(seed), is_quick);
        if !row.is_empty() && !self.rows.contains(&row) {
            self.rows.push(row);
        }
    }

    /// Adds rows until each of its values is covered.
    pub fn add_rest(&mut self, covered: &mut Covered) {
        for choice in Vec::from_iter(self.room.others()) {
            if !covered.has(choice, choice) {
                self.add_row(covered, Some(choice));
            }
        }
    }

    pub fn build(&self, row: &[usize]) -> Purpose {
        let values: Vec<_> =
            row.iter().map(|index| (&self.dimensions.settings[*index], &self.effects[index])).collect();
        applying::variant(self.purpose, &self.survey, &values, self.dimensions)
    }
}

impl Dimensions {
    /// The variant with these values, whether or not a run would hold it.
    pub fn variant(&self, purpose: &Purpose, names: &[&str], items: &Items) -> Result<Purpose, Problem> {
        let mut candidate = Candidate::new(purpose, self, items);
        let settings = &self.settings;
        let mut row = BTreeSet::new();
        for name in names {
            let is_named = |setting: &Setting| setting.name.eq_ignore_ascii_case(name);
            let free = || candidate.effects.keys().map(|index| settings[*index].name.as_str());
            let index = candidate.effects.keys().find(|index| is_named(&settings[**index]));
            row.insert(*index.ok_or_else(|| match settings.iter().any(is_named) {
                true => Problem::new(format!("{} cannot take the value `{name}`", purpose.id)).hint(format!(
                    "it can take {}",
                    free().chain(["no other"]).collect::<Vec<_>>().join(", ")
                )),
                false => unknown("value", name, free()),
            })?);
        }
        candidate.survey_room();
        let choice = |index: usize| (settings[index].dimension, Some(index));
        let mut pairs = row.iter().flat_map(|one| row.range(one + 1..).map(move |other| (*one, *other)));
        if let Some((one, other)) =
            pairs.find(|(one, other)| !candidate.room.go_together(choice(*one), choice(*other)))
        {
            let (one, other) = (&settings[one].name, &settings[other].name);
            return Err(Problem::new(format!("`{one}` and `{other}` do not go together in {}", purpose.id)));
        }
        Ok(candidate.build(&Vec::from_iter(row)))
    }
}
