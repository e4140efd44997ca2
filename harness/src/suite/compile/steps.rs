//! Tells the kinds of step apart, and compiles those that are neither `send` nor `expect`.

use super::Compiler;
use super::names::entries;
use crate::source::{Node, Problem, unknown};
use crate::suite::items::look_up;
use crate::suite::purpose::{ActStep, Action, Await, Level, Silence, Step, Use};
use crate::suite::syntax::{
    ActKeys, AllowKeys, AnyOrderKeys, IfKeys, InconclusiveKeys, ObserveKeys, OneOfKeys, SilenceKeys, UseKeys,
    VERBS, WaitKeys,
};
use crate::suite::template;

const DEEPEST_PREAMBLE: usize = 8;

impl Compiler<'_> {
    pub(super) fn steps(&mut self, list: Option<&Node>) -> Result<Vec<Step>, Problem> {
        list.map(Node::items).unwrap_or_default().iter().map(|node| self.step(node)).collect()
    }

    fn step(&mut self, node: &Node) -> Result<Step, Problem> {
        let mark = node.get("mark").map(Node::text).transpose()?.map(str::to_lowercase);
        let mut uses = None;
        let action = match verb(node)? {
            "send" | "raw" => Action::Send(self.send(&node.read()?)?),
            "expect" => Action::Await(self.expect(&node.read()?, mark.clone())?),
            "act" => {
                let keys: ActKeys = node.read()?;
                Action::Act(self.act(&keys.act, keys.with.as_ref(), false)?)
            }
            "observe" => {
                let keys: ObserveKeys = node.read()?;
                Action::Act(ActStep {
                    level: keys.level,
                    ..self.act(&keys.observe, keys.with.as_ref(), true)?
                })
            }
            "silence" => Action::Silence(self.silence(&node.read()?)?),
            "wait" => Action::Wait(self.time(&node.read::<WaitKeys>()?.wait)?),
            "one_of" => {
                let keys: OneOfKeys = node.read()?;
                Action::Await(self.choice(&keys.one_of, false, keys.allow.as_ref(), keys.within.as_ref())?)
            }
            "any_order" => {
                let keys: AnyOrderKeys = node.read()?;
                Action::Await(self.choice(
                    &keys.any_order,
                    true,
                    keys.allow.as_ref(),
                    keys.within.as_ref(),
                )?)
            }
            "if" => {
                let keys: IfKeys = node.read()?;
                let conditions = self.conditions(Some(&keys.conditions))?;
                Action::If {
                    conditions,
                    then: self.steps(keys.then.as_ref())?,
                    otherwise: self.steps(keys.otherwise.as_ref())?,
                }
            }
            "use" => {
                let keys: UseKeys = node.read()?;
                uses = Some(Use {
                    preamble: keys.preamble.text()?.to_lowercase(),
                    is_plain: keys.with.is_none(),
                });
                Action::Group(self.preamble(&keys.preamble, keys.with.as_ref())?)
            }
            "inconclusive" => Action::Inconclusive(node.read::<InconclusiveKeys>()?.inconclusive),
            _ => {
                let keys: AllowKeys = node.read()?;
                let on = keys.on.map(|on| self.connection(Some(&on))).transpose()?;
                Action::Allow { on, extras: self.extras(Some(&keys.allow))? }
            }
        };
        self.marks.extend(mark.clone());
        Ok(Step { place: node.place.clone(), mark, action, uses })
    }

    pub(super) fn act(&self, name: &Node, with: Option<&Node>, observes: bool) -> Result<ActStep, Problem> {
        let (act, item) = look_up(&self.library.items.acts, "act", name.text()?)
            .map_err(|problem| problem.at(&name.place))?;
        for (argument, _) in entries(with)? {
            look_up(&item.arguments, "argument", argument.text()?)
                .map_err(|problem| problem.at(&argument.place))?;
        }
        let mut arguments = Vec::new();
        for (argument, declared) in &item.arguments {
            let value = with.and_then(|with| with.get(argument)).or(declared.default.as_ref());
            if let Some(value) = value.filter(|value| !value.text().is_ok_and(|text| text == "absent")) {
                arguments.push((argument.clone(), self.text_or_variable(value)?));
            }
        }
        let shows_receipt = observes && !item.holds_at_rest;
        Ok(ActStep { name: act.clone(), arguments, observes, shows_receipt, level: Level::Shall })
    }

    fn silence(&mut self, keys: &SilenceKeys) -> Result<Silence, Problem> {
        // On a misspelt name, nothing could ever break the silence.
        if let Some(on) = &keys.on
            && !self.connections.contains(&on.text()?.to_lowercase())
        {
            return Err(unknown("connection", on.text()?, &self.connections).at(&on.place));
        }
        Ok(Silence {
            time: self.time(&keys.silence)?,
            on: keys.on.as_ref().map(|on| self.connection(Some(on))).transpose()?,
            allow: self.extras(keys.allow.as_ref())?,
            level: keys.level,
        })
    }

    /// Merges the first step of each branch into one wait: for `all` of them, or for one.
    fn choice(
        &mut self,
        branches: &Node,
        all: bool,
        allow: Option<&Node>,
        within: Option<&Node>,
    ) -> Result<Await, Problem> {
        let within = within.map(|time| self.time(time)).transpose()?;
        let mut merged =
            Await { branches: Vec::new(), all, if_silent: None, allow: self.extras(allow)?, within };
        for node in branches.items() {
            let mut steps = self.steps(Some(node))?;
            let first = take_first(&mut steps);
            match first {
                Some(Action::Await(mut wait))
                    if wait.branches.len() == 1 && wait.if_silent.is_none() && (steps.is_empty() || !all) =>
                {
                    let mut branch = wait.branches.remove(0);
                    if branch.expect.optional && !all {
                        return Err(node
                            .place
                            .problem("a branch cannot start with an optional step")
                            .hint("add a branch that starts with `silence`"));
                    }
                    branch.then.extend(steps);
                    merged.branches.push(branch);
                    merged.allow.extend(wait.allow);
                    merged.within = merged.within.or(wait.within);
                }
                Some(Action::Silence(silence)) if !all && merged.if_silent.is_none() => {
                    merged.if_silent = Some((silence.time, steps));
                    merged.allow.extend(silence.allow);
                }
                _ if all => return Err(node.place.problem("`any_order` takes only `expect` steps")),
                _ => {
                    return Err(node
                        .place
                        .problem("a branch starts with `expect`; only one may start with `silence`"));
                }
            }
        }
        if merged.branches.is_empty() {
            return Err(branches.place.problem("expected at least one `expect` step here"));
        }
        Ok(merged)
    }

    pub(super) fn preamble(&mut self, name: &Node, with: Option<&Node>) -> Result<Vec<Step>, Problem> {
        let (_, (anf, preamble)) = look_up(&self.library.preambles, "preamble", name.text()?)
            .map_err(|problem| problem.at(&name.place))?;
        if self.depth == DEEPEST_PREAMBLE {
            return Err(name
                .place
                .problem(format!("preambles nest deeper than the limit of {DEEPEST_PREAMBLE}"))
                .hint("does one use itself?"));
        }
        let mut parameters = template::parameters(preamble.parameters.as_ref())?;
        for (parameter, value) in entries(with)? {
            let (known, _) = look_up(&parameters, "parameter", parameter.text()?)
                .map_err(|problem| problem.at(&parameter.place))?;
            parameters.insert(known.clone(), value.clone());
        }
        let filled = self.library.expander.fill(&preamble.steps, &parameters)?;
        let outer = self.anf;
        (self.anf, self.depth) = (anf.or(outer), self.depth + 1);
        let steps = self.steps(Some(&filled));
        (self.anf, self.depth) = (outer, self.depth - 1);
        steps
    }
}

fn verb(step: &Node) -> Result<&'static str, Problem> {
    let keys = step.entries()?;
    let verb = VERBS.into_iter().find(|verb| step.get(verb).is_some());
    // `allow` is also a key of other steps, one of whose verbs may be misspelt.
    let first = keys.first().map(|(key, _)| key.text()).transpose()?.unwrap_or_default();
    let starts_well = ["allow", "on", "mark"].iter().any(|key| key.eq_ignore_ascii_case(first));
    verb.filter(|verb| *verb != "allow" || starts_well)
        .ok_or_else(|| unknown("step", first, VERBS).at(&step.place))
}

/// Takes the first action out of `steps`, looking inside a preamble that stands first.
fn take_first(steps: &mut Vec<Step>) -> Option<Action> {
    match &mut steps.first_mut()?.action {
        Action::Group(inner) => {
            let first = take_first(inner);
            if inner.is_empty() {
                steps.remove(0);
            }
            first
        }
        _ => Some(steps.remove(0).action),
    }
}
