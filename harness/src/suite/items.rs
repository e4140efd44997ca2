//! What suites ask of a profile and an upper tester: PICS items, identities and acts.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::source::{Node, Problem, unknown};
use crate::wire;

#[derive(Clone, Default)]
pub(crate) struct Items {
    pub pics: BTreeMap<String, PicsItem>,
    pub identities: BTreeMap<String, Identity>,
    pub acts: BTreeMap<String, ActItem>,
}

#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct PicsItem {
    pub default: bool,
    pub about: String,
}

#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Identity {
    #[serde(rename = "type")]
    pub kind: IdentityKind,
    pub default: Node,
    pub about: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum IdentityKind {
    Mni,
    Ssi,
    Number,
    Digits,
    Time,
}

#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct ActItem {
    pub about: String,
    #[serde(default)]
    pub arguments: BTreeMap<String, Argument>,
    /// It touches only the call of its `user`, so other purposes may run meanwhile.
    #[serde(default)]
    pub concurrent: bool,
    /// It is also observed in an IUT that has received nothing, so it does not show that a PDU was read.
    #[serde(default)]
    pub holds_at_rest: bool,
}

#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Argument {
    pub default: Option<Node>,
    #[serde(default)]
    pub about: String,
}

impl IdentityKind {
    /// The value as steps and the reference SwMI take it: in decimal, a time in milliseconds.
    pub fn canonical(self, node: &Node) -> Result<String, Problem> {
        const LARGEST_SSI: u64 = (1 << 24) - 1;
        const MOST_DIGITS: usize = 24;
        let text = node.text()?;
        let number = |largest: u64| {
            let number = text.parse::<u64>().ok().filter(|number| *number <= largest);
            let problem =
                || node.place.problem(format!("`{text}` is not a whole number from 0 to {largest}"));
            number.map(|number| number.to_string()).ok_or_else(problem)
        };
        match self {
            Self::Mni => Ok(wire::parse_mni(text).map_err(|problem| problem.at(&node.place))?.to_string()),
            Self::Ssi => number(LARGEST_SSI),
            Self::Number => number(u32::MAX.into()),
            Self::Time => Ok(node.duration()?.as_millis().to_string()),
            Self::Digits => {
                let dialled = text.chars().all(|c| c.is_ascii_digit() || "*#+".contains(c));
                if dialled && (1..=MOST_DIGITS).contains(&text.len()) {
                    return Ok(text.to_owned());
                }
                Err(node
                    .place
                    .problem(format!("`{text}` is not 1 to {MOST_DIGITS} of the digits 0 to 9, *, # and +")))
            }
        }
    }
}

impl Items {
    /// The SwMIs that the tester can play.
    pub fn peers(&self) -> impl Iterator<Item = &str> {
        let swmis = self.identities.keys().filter_map(|name| name.strip_suffix(".mni"));
        swmis.filter(|swmi| swmi.starts_with(super::purpose::USUAL_PEER))
    }
}

/// The entry that `name` spells, in any letter case. Keys are in lower case.
pub(super) fn look_up<'a, T>(
    entries: &'a BTreeMap<String, T>,
    what: &str,
    name: &str,
) -> Result<(&'a String, &'a T), Problem> {
    entries.get_key_value(&name.to_lowercase()).ok_or_else(|| unknown(what, name, entries.keys()))
}
