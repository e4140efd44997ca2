//! What suites ask of a profile and an upper tester: PICS items, identities and acts.

use std::collections::BTreeMap;
use std::time::Duration;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::link::upper_tester::{Instructions, Wording};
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
    /// What an operator is told or asked, with `{name}` for an argument. By default `about`.
    pub prompt: Option<String>,
    /// What an operator must do after the purpose, if the act's effect lasts.
    pub put_back: Option<String>,
    /// The acts after which there is nothing to put back.
    #[serde(default)]
    pub undone_by: Vec<String>,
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
    /// With `mni`, an operator reads it as 262-1.
    #[serde(rename = "type")]
    pub kind: Option<IdentityKind>,
    pub default: Option<Node>,
    #[serde(default)]
    pub about: String,
}

impl IdentityKind {
    /// A canonical value as a profile spells it.
    pub fn spell(self, value: &str) -> String {
        match (self, value.parse()) {
            (Self::Mni, Ok(mni)) => wire::show_mni(mni),
            (Self::Time, Ok(time)) => humantime::format_duration(Duration::from_millis(time)).to_string(),
            _ => value.to_owned(),
        }
    }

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
    pub fn instructions(&self) -> Instructions {
        let argument = |one: &Argument| (one.about.clone(), one.kind == Some(IdentityKind::Mni));
        let wording = |act: &ActItem| Wording {
            prompt: act.prompt.clone().unwrap_or_else(|| act.about.clone()),
            put_back: act.put_back.clone(),
            undone_by: act.undone_by.iter().map(|name| name.to_lowercase()).collect(),
            arguments: act.arguments.iter().map(|(name, one)| (name.clone(), argument(one))).collect(),
        };
        Instructions::new(self.acts.iter().map(|(name, act)| (name.clone(), wording(act))).collect())
    }

    /// An identity's canonical value as a profile spells it.
    pub fn spell(&self, identity: &str, value: &str) -> String {
        self.identities.get(identity).map_or_else(|| value.to_owned(), |item| item.kind.spell(value))
    }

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
