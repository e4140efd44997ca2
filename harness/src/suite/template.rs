//! Fills `${name}` in from a table's row or a preamble's parameters.

use std::collections::BTreeMap;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::items::look_up;
use crate::source::{Content, Node, Problem};

/// Octets of text, with a fixed charge for each value, that tables and preambles may expand to.
const LARGEST_EXPANSION: usize = 64 << 20;
const CHARGE_FOR_A_VALUE: usize = 32;

pub(super) type Parameters = BTreeMap<String, Node>;

pub(super) fn parameters(node: Option<&Node>) -> Result<Parameters, Problem> {
    let entries = node.map(Node::entries).transpose()?.unwrap_or_default();
    entries.iter().map(|(name, value)| Ok((name.text()?.to_lowercase(), value.clone()))).collect()
}

/// Counts what all the files expand to, since preambles that use each other can multiply.
#[derive(Default)]
pub(super) struct Expander {
    spent: AtomicUsize,
}

impl Expander {
    pub fn is_spent(&self) -> bool {
        self.spent.load(Relaxed) > LARGEST_EXPANSION
    }

    pub fn fill(&self, node: &Node, parameters: &Parameters) -> Result<Node, Problem> {
        self.copy(node, Some(parameters))
    }

    fn copy(&self, node: &Node, parameters: Option<&Parameters>) -> Result<Node, Problem> {
        self.charge(node, CHARGE_FOR_A_VALUE)?;
        let content = match (&node.content, parameters) {
            (Content::Text(text), Some(parameters)) if text.contains("${") => {
                return self.substitute(node, text, parameters);
            }
            (Content::Text(text), _) => {
                self.charge(node, text.len())?;
                Content::Text(text.clone())
            }
            (Content::List(items), _) => {
                Content::List(items.iter().map(|item| self.copy(item, parameters)).collect::<Result<_, _>>()?)
            }
            (Content::Map(entries), _) => {
                let entry = |(key, value): &(Node, Node)| {
                    Ok((self.copy(key, parameters)?, self.copy(value, parameters)?))
                };
                Content::Map(entries.iter().map(entry).collect::<Result<_, Problem>>()?)
            }
        };
        Ok(Node { place: node.place.clone(), content })
    }

    fn substitute(&self, node: &Node, text: &str, parameters: &Parameters) -> Result<Node, Problem> {
        let mut filled = String::new();
        let mut rest = text;
        while let Some((before, reference)) = rest.split_once("${") {
            let (name, after) =
                reference.split_once('}').ok_or_else(|| node.place.problem("`${` is never closed"))?;
            let (_, value) =
                look_up(parameters, "parameter", name).map_err(|problem| problem.at(&node.place))?;
            if name.len() + "${}".len() == text.len() {
                return self.copy(value, None);
            }
            self.charge(node, value.text()?.len())?;
            filled.extend([before, value.text()?]);
            rest = after;
        }
        Ok(Node { place: node.place.clone(), content: Content::Text(filled + rest) })
    }

    fn charge(&self, node: &Node, octets: usize) -> Result<(), Problem> {
        self.spent.fetch_add(octets, Relaxed);
        if self.is_spent() {
            let limit = LARGEST_EXPANSION >> 20;
            return Err(node
                .place
                .problem(format!("tables and preambles expand past the limit of {limit} MiB")));
        }
        Ok(())
    }
}
