//! Writes out the preambles that a stimulus uses, so that a walk can be read alone.

use super::nodes::{self, is_named};
use crate::source::{Node, Problem};
use crate::suite::Suite;
use crate::suite::purpose::{USUAL_CONNECTION, USUAL_PEER};
use crate::wire::Anf;

pub(super) struct Inlining<'a> {
    pub suite: &'a Suite,
    pub anf: Anf,
    /// The preambles that a value of the call must find by their names.
    pub kept: Vec<&'a String>,
}

impl Inlining<'_> {
    /// The steps have been compiled, so their preambles do not nest for ever.
    pub fn steps(&self, steps: &Node) -> Result<Node, Problem> {
        let mut written = Vec::new();
        for step in steps.items() {
            let Some(name) = step.get("use") else {
                let entries: Result<Vec<_>, _> = step
                    .entries()?
                    .iter()
                    .filter(|entry| !goes_without_saying(step, entry))
                    .map(|entry| self.entry(entry))
                    .collect();
                written.push(nodes::map(&step.place, entries?));
                continue;
            };
            let (inner, anf) = self.suite.steps_of(step)?;
            let is_kept = self.kept.iter().any(|kept| is_named(name, kept));
            if is_kept || step.get("mark").is_some() || anf.is_some_and(|anf| anf != self.anf) {
                written.push(step.clone());
            } else {
                written.extend_from_slice(self.steps(&inner)?.items());
            }
        }
        Ok(nodes::list(&steps.place, written))
    }

    fn entry(&self, (key, value): &(Node, Node)) -> Result<(Node, Node), Problem> {
        let value = match key.text()?.to_lowercase().as_str() {
            "then" | "else" | "any_order" => self.steps(value)?,
            "one_of" => {
                let branches: Result<Vec<_>, _> =
                    value.items().iter().map(|branch| self.steps(branch)).collect();
                nodes::list(&value.place, branches?)
            }
            _ => value.clone(),
        };
        Ok((key.clone(), value))
    }
}

/// A preamble's parameters leave such entries behind.
fn goes_without_saying(step: &Node, (key, value): &(Node, Node)) -> bool {
    let is_on_a_connection = step.get("send").or(step.get("expect")).is_some();
    match key.text().unwrap_or_default() {
        "with" => value.entries().is_ok_and(<[_]>::is_empty),
        "on" => is_on_a_connection && is_named(value, USUAL_CONNECTION),
        "as" => is_named(value, USUAL_PEER),
        _ => false,
    }
}
