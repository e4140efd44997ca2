//! Fills `${name}` in from a table's row or a preamble's parameters.

use std::collections::BTreeMap;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::items::look_up;
use crate::source::{Content, Node, Problem};

/// Octets of text, with a fixed charge for each value, that tables and preambles may expand to.
const LARGEST_EXPANSION: usize = 64 << 20;
const CHARGE_FOR_A_VALUE: usize = 32;

pub(crate) type Parameters = BTreeMap<String, Node>;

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
        let fill = |inner| self.fill(inner, parameters);
        let content = match &node.content {
            _ if !has_parameter(node) => return self.share(node),
            Content::Text(text) => return self.substitute(node, text, parameters),
            Content::List(items) => Content::List(items.iter().map(fill).collect::<Result<_, _>>()?),
            Content::Map(entries) => {
                let filled = entries.iter().map(|(key, value)| Ok((fill(key)?, fill(value)?)));
                Content::Map(filled.collect::<Result<_, Problem>>()?)
            }
        };
        self.charge(node, CHARGE_FOR_A_VALUE)?;
        Ok(Node { place: node.place.clone(), content })
    }

    /// Costs as much as a copy, since it will be compiled like one.
    fn share(&self, node: &Node) -> Result<Node, Problem> {
        self.charge(node, weight(node))?;
        Ok(node.clone())
    }

    fn substitute(&self, node: &Node, text: &str, parameters: &Parameters) -> Result<Node, Problem> {
        self.charge(node, CHARGE_FOR_A_VALUE)?;
        let mut filled = String::new();
        let mut rest = text;
        while let Some((before, reference)) = rest.split_once("${") {
            let (name, after) =
                reference.split_once('}').ok_or_else(|| node.place.problem("`${` is never closed"))?;
            let (_, value) =
                look_up(parameters, "parameter", name).map_err(|problem| problem.at(&node.place))?;
            if name.len() + "${}".len() == text.len() {
                return self.share(value);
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

fn has_parameter(node: &Node) -> bool {
    match &node.content {
        Content::Text(text) => text.contains("${"),
        Content::List(items) => items.iter().any(has_parameter),
        Content::Map(entries) => {
            entries.iter().any(|(key, value)| has_parameter(key) || has_parameter(value))
        }
    }
}

fn weight(node: &Node) -> usize {
    let inner = match &node.content {
        Content::Text(text) => text.len(),
        Content::List(items) => items.iter().map(weight).sum(),
        Content::Map(entries) => entries.iter().map(|(key, value)| weight(key) + weight(value)).sum(),
    };
    CHARGE_FOR_A_VALUE + inner
}
