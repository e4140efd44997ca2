//! Which stimuli, values and subscribers a profile allows.

use std::collections::BTreeMap;

use super::parts::Parts;
use super::stimuli::{Leads, Stimuli, Stimulus};
use super::walk::Walk;
use crate::source::{Problem, Problems};
use crate::suite::purpose::{USUAL_PEER, identity_name};
use crate::suite::{IdentityKind, Purpose, Setup};
use crate::wire::{Anf, Basis};

const OUT_OF_REACH: &str = "no stimulus that can be used leads to its state";

pub(crate) struct Map<'a> {
    pub(super) setup: &'a Setup,
    pub(super) stimuli: &'a Stimuli,
    /// For each stimulus; or else why it cannot be used.
    pub(super) uses: Vec<Result<Uses, String>>,
    parts: Parts<'a>,
}

#[derive(Clone)]
pub(super) struct Uses {
    /// The subscribers and groups that it involves.
    pub subscribers: Vec<String>,
    pub basis: Basis,
    acts: Vec<String>,
    /// For each value of each dimension, whether the steps and the profile leave it free.
    admits: Vec<bool>,
}

impl<'a> Map<'a> {
    /// Leaves out the stimuli for whose id `refusal` gives a reason.
    pub fn new(
        setup: &'a Setup,
        stimuli: &'a Stimuli,
        refusal: impl Fn(&str) -> Option<String>,
    ) -> Result<Self, Problems> {
        Self::spread(setup, stimuli, |stimulus, part| {
            refusal(&stimulus.id).or_else(|| part.obstacle(&setup.profile, &setup.suite.items))
        })
    }

    /// That every stimulus can be reached and compiled, whatever a profile allows.
    pub(super) fn check(setup: &'a Setup, stimuli: &'a Stimuli) -> Result<(), Problems> {
        let map = Self::spread(setup, stimuli, |_, _| None)?;
        let stray = stimuli.all.iter().zip(&map.uses).filter(|(_, uses)| uses.is_err());
        let mut problems: Vec<_> =
            stray.map(|(one, _)| one.id.place.problem("no stimulus leads to its `from`")).collect();
        problems.dedup_by_key(|problem| problem.to_string());
        Problems(problems).or(())
    }

    /// The walk as a purpose, and with only the values that its calls could take.
    pub(super) fn purpose(&self, walk: &Walk) -> Result<(Purpose, Walk), Problems> {
        self.parts.join(walk)
    }

    pub(super) fn admits(&self, stimulus: usize, value: usize) -> bool {
        self.uses[stimulus].as_ref().is_ok_and(|uses| uses.admits[value])
    }

    /// Each call of the ANF that is open at once has one of these.
    pub(super) fn seats(&self, anf: Anf) -> impl Iterator<Item = usize> {
        let customs = &self.stimuli.anfs[&anf];
        let is_known =
            |(_, stand_in): &(String, String)| self.setup.profile.identities.contains_key(stand_in);
        (0..=customs.stand_ins.len()).filter(move |seat| customs.stand_ins_of(*seat).iter().all(is_known))
    }

    /// Leaves out the stimuli that need the act which `reason` names. Returns whether there were any.
    pub(super) fn do_without_act(&mut self, reason: &str) -> bool {
        let mut were_any = false;
        for uses in &mut self.uses {
            if let Some(act) =
                uses.iter().flat_map(|uses| &uses.acts).find(|act| reason.contains(&format!("`{act}`")))
            {
                (*uses, were_any) =
                    (Err(format!("it needs the act `{act}`, which the upper tester lacks")), true);
            }
        }
        were_any
    }

    pub(super) fn why_no_call(&self) -> Problem {
        let mut openers = self.stimuli.all.iter().zip(&self.uses).filter(|(one, _)| one.from.is_empty());
        let problem = Problem::new("no stimulus that opens a call can be used");
        match openers.find_map(|(one, uses)| Some((one, uses.as_ref().err()?))) {
            Some((one, why)) => problem.hint(format!("{}, for one: {why}", one.id.value)),
            None => problem,
        }
    }

    /// Goes out from the stimuli that open a call, and tries each other one once its state has been reached.
    fn spread(
        setup: &'a Setup,
        stimuli: &'a Stimuli,
        obstacle: impl Fn(&Stimulus, &Purpose) -> Option<String>,
    ) -> Result<Self, Problems> {
        let uses = vec![Err(OUT_OF_REACH.to_owned()); stimuli.all.len()];
        let mut map = Self { setup, stimuli, uses, parts: Parts::new(&setup.suite, stimuli) };
        let (mut ways, mut problems) = (BTreeMap::<usize, Vec<usize>>::new(), Problems::default());
        let (mut untried, mut supplied) = (Vec::from_iter(stimuli.all.iter().enumerate()), None);
        loop {
            let is_reached =
                |one: &Stimulus| one.from.is_empty() || one.from.iter().any(|state| ways.contains_key(state));
            let ready: Vec<_> = untried.extract_if(.., |(_, one)| is_reached(one)).collect();
            if ready.is_empty() {
                problems.0.dedup_by_key(|problem| problem.to_string());
                return problems.or(map);
            }
            for (index, stimulus) in ready {
                let way = stimulus.from.iter().find_map(|state| ways.get(state)).cloned().unwrap_or_default();
                map.parts.ways[index].clone_from(&way);
                let facts = &stimuli.anfs[&stimulus.anf].memory;
                let Some(part) = problems.note(map.parts.part(index, facts, false)) else { continue };
                let (suite, profile) = (&setup.suite, &setup.profile);
                let supplied =
                    supplied.get_or_insert_with(|| suite.dimensions().supplied(&part, profile, &suite.items));
                map.uses[index] = obstacle(stimulus, &part)
                    .map_or_else(|| Ok(Uses::of(setup, stimulus, &part, supplied)), Err);
                if let (Ok(_), Leads::To(state)) = (&map.uses[index], stimulus.leads) {
                    ways.entry(state).or_insert([way, vec![index]].concat());
                }
            }
        }
    }
}

impl Uses {
    fn of(setup: &Setup, stimulus: &Stimulus, part: &Purpose, supplied: &[bool]) -> Self {
        let (suite, needs) = (&setup.suite, part.needs(&setup.profile));
        let names = needs.variables.iter().map(|name| identity_name(name, USUAL_PEER).into_owned());
        let is_subscriber = |name: &String| {
            suite.items.identities.get(name).is_some_and(|item| item.kind == IdentityKind::Ssi)
        };
        let values = suite
            .dimensions()
            .settings
            .iter()
            .zip(suite.dimensions().admitted_by(part, &suite.items))
            .zip(supplied);
        Self {
            subscribers: names.filter(is_subscriber).collect(),
            basis: part.basis,
            acts: needs.acts.iter().map(|act| (*act).to_owned()).collect(),
            admits: values
                .map(|((value, is_free), is_supplied)| {
                    value.anf == Some(stimulus.anf) && is_free && *is_supplied
                })
                .collect(),
        }
    }
}
