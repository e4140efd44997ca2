//! Compiles each stimulus once, so that a walk only has to join copies.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;
use std::sync::Arc;

use super::nodes::{keyed, list, text};
use super::stimuli::{Facts, Stimuli};
use super::walk::{Move, Walk};
use crate::source::{Problem, Problems};
use crate::suite::purpose::{Action, Level, Step};
use crate::suite::{Purpose, Strand, Suite, weave};
use crate::wire::Anf;

/// The stimulus, whether its subscribers rest first, and the values that it recalls.
type Key = (usize, bool, Vec<String>);

pub(super) struct Parts<'a> {
    suite: &'a Suite,
    stimuli: &'a Stimuli,
    /// For each stimulus, those that lead to its state, since it may use what they have bound.
    pub ways: Vec<Vec<usize>>,
    compiled: RefCell<HashMap<Key, Rc<Purpose>>>,
}

impl<'a> Parts<'a> {
    pub fn new(suite: &'a Suite, stimuli: &'a Stimuli) -> Self {
        Self { suite, stimuli, ways: vec![Vec::new(); stimuli.all.len()], compiled: RefCell::default() }
    }

    /// A purpose with only that stimulus's steps.
    pub fn part(&self, index: usize, facts: &Facts, rests: bool) -> Result<Rc<Purpose>, Problems> {
        let stimulus = &self.stimuli.all[index];
        let recalled = stimulus.recalls.iter().map(|name| facts[name].clone()).collect();
        let key = (index, rests && stimulus.from.is_empty(), recalled);
        if let Some(part) = self.compiled.borrow().get(&key) {
            return Ok(part.clone());
        }
        let part = Rc::new(self.compile(index, facts, rests)?);
        self.compiled.borrow_mut().insert(key, part.clone());
        Ok(part)
    }

    /// The walk as a purpose, and with only the values that its calls could take.
    pub fn join(&self, walk: &Walk) -> Result<(Purpose, Walk), Problems> {
        let opened = walk.opened();
        let (mut settled, mut strands) = (walk.clone(), Vec::new());
        // As in a file, a call's moves stand in one group until another call comes between.
        let runs = || walk.moves.chunk_by(|a, b| a.call == b.call);
        for (number, &call) in opened.iter().enumerate() {
            let own = runs().filter(|run| run[0].call == call);
            let (purpose, anf) = self.strand(own, number > 0)?;
            let wishes = &walk.calls[call].values;
            let (purpose, granted) = self.suite.dimensions().granting(purpose, wishes, &self.suite.items);
            settled.calls[call].values = granted;
            strands.push(Strand {
                purpose,
                identities: self.stimuli.anfs[&anf].stand_ins_of(walk.calls[call].seat),
            });
        }
        let numbers: BTreeMap<_, _> = opened.iter().zip(0..).collect();
        Ok((weave(strands, runs().map(|run| numbers[&run[0].call]), &self.suite.items), settled))
    }

    fn strand<'m>(
        &self,
        runs: impl Iterator<Item = &'m [Move]> + Clone,
        rests: bool,
    ) -> Result<(Purpose, Anf), Problems> {
        let opener = runs.clone().flatten().next().expect("the call has a move").stimulus;
        let anf = self.stimuli.all[opener].anf;
        let mut facts = self.stimuli.anfs[&anf].memory.clone();
        let mut purpose = Purpose::clone(&*self.part(opener, &facts, rests)?);
        purpose.steps.clear();
        for run in runs {
            let mut steps = Vec::new();
            for one in run {
                let part = self.part(one.stimulus, &facts, rests)?;
                facts.extend(self.stimuli.all[one.stimulus].set.iter().cloned());
                purpose.basis = purpose.basis.max(part.basis);
                steps.extend_from_slice(&part.steps);
            }
            purpose.steps.push(Step::group(steps));
        }
        Ok((purpose, anf))
    }

    fn compile(&self, index: usize, facts: &Facts, rests: bool) -> Result<Purpose, Problems> {
        let stimulus = &self.stimuli.all[index];
        let (customs, place) = (&self.stimuli.anfs[&stimulus.anf], &stimulus.id.place);
        for name in &stimulus.fixes {
            self.suite.dimensions().check_name(name.text()?).map_err(|problem| problem.at(&name.place))?;
        }
        let mut steps = Vec::new();
        for earlier in &self.ways[index] {
            steps.extend_from_slice(customs.steps(&self.stimuli.all[*earlier], facts, false)?.items());
        }
        let before = steps.len();
        steps.extend_from_slice(customs.steps(stimulus, facts, rests)?.items());
        let keys = [
            ("id", text(place, &stimulus.id.value)),
            ("clause", list(place, stimulus.clauses.clone())),
            ("purpose", text(place, &stimulus.about)),
            ("requires", list(place, stimulus.requires.clone())),
            ("fixes", list(place, stimulus.fixes.clone())),
            ("steps", list(place, steps)),
        ];
        let file = self.stimuli.head_of_file(stimulus).into_iter().chain([("purposes", keyed(place, keys))]);
        let mut purpose = Arc::unwrap_or_clone(self.suite.compose(&keyed(place, file))?);
        purpose.steps.drain(..before);
        refuse_early_end(&purpose.steps)?;
        Ok(purpose)
    }
}

/// Such a step may end a purpose without a failure, and the rest of the walk would count as done.
fn refuse_early_end(steps: &[Step]) -> Result<(), Problem> {
    for step in steps {
        let may_end = match &step.action {
            Action::Await(wait) => wait.branches.iter().any(|branch| branch.expect.level == Level::Should),
            Action::Silence(silence) => silence.level == Level::Should,
            action => matches!(action, Action::Inconclusive(_)),
        };
        if may_end {
            let problem = step.place.problem("a stimulus cannot use a step that may end the walk early");
            return Err(
                problem.hint("give each lawful course a branch of `one_of` that leads to the same state")
            );
        }
        step.nested().into_iter().try_for_each(refuse_early_end)?;
    }
    Ok(())
}
