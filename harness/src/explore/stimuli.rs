//! Reads the stimuli and the states between them.

use std::collections::{BTreeMap, HashMap};

use super::nodes;
use crate::source::{Located, Node, Problem, Problems, unknown};
use crate::suite::{self, StimulusKeys, Suite, WalkKeys};
use crate::wire::Anf;

const ENDED: &str = "ended";
const USUAL_WEIGHT: u32 = 10;
const HEAVIEST: u32 = 1000;

/// The values of a call's memory, by name.
pub(super) type Facts = BTreeMap<String, String>;

pub(crate) struct Stimuli {
    /// One for each row of a table.
    pub(super) all: Vec<Stimulus>,
    pub(super) states: Vec<State>,
    pub(super) anfs: BTreeMap<Anf, Customs>,
}

pub(super) struct State {
    pub anf: Anf,
    /// `role.state`
    pub name: String,
    pub is_lasting: bool,
    pub clearing: Option<Node>,
}

/// What all calls of one ANF share.
#[derive(Default)]
pub(super) struct Customs {
    pub memory: Facts,
    /// For each further call at once: each identity, and the one that takes its place.
    pub stand_ins: Vec<Vec<(String, String)>>,
    pub rest: Option<Node>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Leads {
    Nowhere,
    To(usize),
    Out,
}

pub(super) struct Stimulus {
    pub id: Located<String>,
    pub anf: Anf,
    pub about: String,
    pub clauses: Vec<Node>,
    /// Empty if it opens a call.
    pub from: Vec<usize>,
    pub leads: Leads,
    pub requires: Vec<Node>,
    pub fixes: Vec<Node>,
    pub when: Vec<(String, Vec<String>)>,
    pub set: Vec<(String, String)>,
    /// Shared between the rows of a table.
    pub weight: f64,
    pub is_alone: bool,
    pub is_last: bool,
    /// With `${name}` left for the call's memory.
    pub steps: Node,
    /// The names of the memory that the steps use.
    pub recalls: Vec<String>,
}

impl Stimuli {
    /// The built-in ones and those of `own` files, which replace any with the same id.
    pub fn load(suite: &Suite, own: &[Node]) -> Result<Self, Problems> {
        let builtin: Result<Vec<_>, _> = suite::builtin_files().iter().map(Node::parse).collect();
        let (builtin, mut problems) = (builtin?, Problems::default());
        let mut stimuli = Self { all: Vec::new(), states: Vec::new(), anfs: BTreeMap::new() };
        for document in builtin.iter().chain(own).filter(|node| is_about_walks(node)) {
            problems.note(stimuli.add_customs(suite, document));
        }
        let mut problems = problems.or(Problems::default())?;
        let id = |node: &Node| node.get("id").and_then(|id| id.text().ok()).map(str::to_lowercase);
        let replaced: Vec<_> = entries(own).map(|(_, node)| id(node)).collect();
        let mut defined = HashMap::new();
        for (anf, node) in
            entries(&builtin).filter(|(_, node)| !replaced.contains(&id(node))).chain(entries(own))
        {
            let rows = problems.note(stimuli.rows(anf, node)).unwrap_or_default();
            if let Some(Stimulus { id, .. }) = rows.first()
                && let Some(first) = defined.insert(id.to_lowercase(), id.place.clone())
            {
                problems.push(
                    id.place.problem(format!("the stimulus `{}` is already defined at {first}", id.value)),
                );
            }
            stimuli.all.extend(rows);
        }
        problems.or(stimuli)
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.all.iter().map(|stimulus| stimulus.id.as_str())
    }

    /// What a suite file says before a purpose that has the IUT in this stimulus's role.
    pub(super) fn head_of_file(&self, stimulus: &Stimulus) -> Vec<(&'static str, Node)> {
        let text = |text: &str| nodes::text(&stimulus.id.place, text);
        let clearing = match stimulus.leads {
            Leads::To(state) => self.states[state].clearing.clone(),
            _ => None,
        };
        let head = [("format", text("1")), ("anf", text(stimulus.anf.name()))];
        head.into_iter().chain(clearing.map(|pdu| ("clearing", pdu))).collect()
    }

    fn add_customs(&mut self, suite: &Suite, document: &Node) -> Result<(), Problem> {
        let anf =
            document.get("anf").ok_or_else(|| document.place.problem("a file of stimuli needs an `anf`"))?;
        let anf: Anf = anf.read()?;
        let keys: WalkKeys = document.get("walks").map(Node::read).transpose()?.unwrap_or_default();
        let customs = self.anfs.entry(anf).or_default();
        customs.memory.extend(keys.memory.iter().map(|(name, value)| (name.to_lowercase(), value.clone())));
        keys.rest.as_ref().map(Node::duration).transpose()?;
        customs.rest = keys.rest.or(customs.rest.take());
        if !keys.stand_ins.is_empty() {
            customs.stand_ins =
                keys.stand_ins.iter().map(|node| suite.stand_ins(node)).collect::<Result<_, _>>()?;
        }
        for (role, keys) in keys.roles {
            for (is_lasting, states) in [(false, keys.passing), (true, keys.lasting)] {
                for name in states.keys().map(|state| format!("{role}.{state}").to_lowercase()) {
                    self.states.retain(|state| (state.anf, &state.name) != (anf, &name));
                    self.states.push(State { anf, name, is_lasting, clearing: keys.clearing.clone() });
                }
            }
        }
        Ok(())
    }

    fn rows(&self, anf: &Node, node: &Node) -> Result<Vec<Stimulus>, Problem> {
        let anf: Anf = anf.read()?;
        let no_table = [nodes::map(&node.place, [])];
        let rows = node.get("table").map_or(&no_table[..], Node::items);
        if rows.is_empty() {
            return Err(node.place.problem("a table needs at least one row"));
        }
        let pattern = node.entries()?.iter().filter(|(key, _)| !nodes::is_named(key, "table"));
        let pattern = nodes::map(&node.place, pattern.cloned());
        let row = |row: &Node| {
            let memory = self.anfs[&anf].memory.keys();
            let mut parameters: BTreeMap<_, _> =
                memory.map(|name| (name.clone(), nodes::text(&node.place, format!("${{{name}}}")))).collect();
            for (name, value) in row.entries()? {
                parameters.insert(name.text()?.to_lowercase(), value.clone());
            }
            let stimulus = self.stimulus(anf, suite::fill(&pattern, &parameters)?.read()?)?;
            Ok(Stimulus { weight: stimulus.weight / rows.len() as f64, ..stimulus })
        };
        rows.iter().map(row).collect()
    }

    fn stimulus(&self, anf: Anf, keys: StimulusKeys) -> Result<Stimulus, Problem> {
        let items = |node: &Option<Node>| node.as_ref().map(Node::items).unwrap_or_default().to_vec();
        let from: Vec<_> =
            items(&keys.from).iter().map(|name| self.state(anf, name)).collect::<Result<_, _>>()?;
        let leads = match &keys.to {
            Some(name) if nodes::is_named(name, ENDED) => Leads::Out,
            Some(name) => Leads::To(self.state(anf, name)?),
            None if from.is_empty() => return Err(keys.id.place.problem("a stimulus needs `from` or `to`")),
            None => Leads::Nowhere,
        };
        if keys.clause.items().is_empty() {
            return Err(keys.clause.place.problem("a stimulus needs a clause"));
        }
        if keys.steps.items().is_empty() {
            return Err(keys.steps.place.problem("a stimulus needs a step"));
        }
        if let Some(weight) = keys.weight.as_ref().filter(|weight| !(1..=HEAVIEST).contains(&weight.value)) {
            return Err(weight.place.problem(format!("a weight is from 1 to {HEAVIEST}")));
        }
        let memory = &self.anfs[&anf].memory;
        let known = |name: &String, value: &Node| match memory.contains_key(&name.to_lowercase()) {
            true => Ok(name.to_lowercase()),
            false => Err(unknown("memory", name, memory.keys()).at(&value.place)),
        };
        let when =
            keys.when.iter().map(|(name, values)| Ok::<_, Problem>((known(name, values)?, values.read()?)));
        let set = keys.set.iter().map(|(name, value)| Ok::<_, Problem>((known(name, value)?, value.read()?)));
        let is_recalled = |name: &&String| {
            nodes::holds_text(&keys.steps, &|text| text.to_lowercase().contains(&format!("${{{name}}}")))
        };
        Ok(Stimulus {
            anf,
            about: keys.about.trim().to_owned(),
            clauses: keys.clause.items().to_vec(),
            from,
            leads,
            requires: items(&keys.requires),
            fixes: items(&keys.fixes),
            when: when.collect::<Result<_, _>>()?,
            set: set.collect::<Result<_, _>>()?,
            weight: keys.weight.map_or(USUAL_WEIGHT, |weight| weight.value).into(),
            is_alone: keys.alone,
            is_last: keys.last,
            recalls: memory.keys().filter(is_recalled).cloned().collect(),
            steps: keys.steps,
            id: keys.id,
        })
    }

    fn state(&self, anf: Anf, name: &Node) -> Result<usize, Problem> {
        let own = || self.states.iter().enumerate().filter(|(_, state)| state.anf == anf);
        let text = name.text()?;
        let found = own().find(|(_, state)| state.name.eq_ignore_ascii_case(text)).map(|(index, _)| index);
        found.ok_or_else(|| unknown("state", text, own().map(|(_, state)| &state.name)).at(&name.place))
    }
}

impl Stimulus {
    pub fn suits(&self, facts: &Facts) -> bool {
        self.when.iter().all(|(name, values)| facts.get(name).is_some_and(|value| values.contains(value)))
    }
}

impl Customs {
    /// The stimulus's steps in a call with these facts, from before it has set any. A call after another `rests` first.
    pub fn steps(&self, stimulus: &Stimulus, facts: &Facts, rests: bool) -> Result<Node, Problem> {
        let place = &stimulus.steps.place;
        let value = |name: &String| (name.clone(), nodes::text(place, &facts[name]));
        let steps = suite::fill(&stimulus.steps, &stimulus.recalls.iter().map(value).collect())?;
        let rest = self.rest.iter().filter(|_| rests && stimulus.from.is_empty());
        let rest = rest.map(|time| nodes::keyed(&time.place, [("wait", time.clone())]));
        Ok(nodes::list(place, rest.chain(steps.items().iter().cloned())))
    }

    /// Seat 0 has the usual subscribers.
    pub fn stand_ins_of(&self, seat: usize) -> &[(String, String)] {
        seat.checked_sub(1).map_or(&[], |index| &self.stand_ins[index])
    }
}

pub(super) fn is_about_walks(document: &Node) -> bool {
    document.get("walks").or(document.get("stimuli")).is_some()
}

/// Each stimulus in the documents, after the ANF of its file.
fn entries(documents: &[Node]) -> impl Iterator<Item = (&Node, &Node)> {
    let files = documents.iter().filter_map(|node| node.get("anf").zip(node.get("stimuli")));
    files.flat_map(|(anf, stimuli)| stimuli.items().iter().map(move |node| (anf, node)))
}
