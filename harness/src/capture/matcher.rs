//! What a rule or an expected trace asks of a field.

use crate::source::{Content, Node, Problem};
use crate::wire::{FieldLayout, Value};

const GIVEN: &str = "$given.";

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Matcher {
    Any,
    Present,
    Absent,
    Is(Value),
    Range(u64, u64),
    OneOf(Vec<Matcher>),
    Not(Box<Matcher>),
    /// A value of an earlier PDU, by its place among those that the rule keeps.
    Given(usize),
}

/// Finds the place of a field that `$given.` names.
pub(super) type Keep<'a> = &'a mut dyn FnMut(&str) -> Result<usize, Problem>;

impl Matcher {
    pub fn read(node: &Node, field: &FieldLayout, keep: Keep) -> Result<Self, Problem> {
        let text = match &node.content {
            Content::Text(text) => text.to_lowercase(),
            Content::List(items) if !items.is_empty() => {
                return items
                    .iter()
                    .map(|item| Self::read(item, field, keep))
                    .collect::<Result<_, _>>()
                    .map(Self::OneOf);
            }
            Content::Map(entries) if entries.len() == 1 && node.get("not").is_some() => {
                return Ok(Self::Not(Box::new(Self::read(&entries[0].1, field, keep)?)));
            }
            _ => return Err(node.place.problem("expected a value, a list of values or `{ not: … }`")),
        };
        let matcher = match (text.as_str(), text.strip_prefix(GIVEN), text.split_once("..")) {
            ("any", ..) => Ok(Self::Any),
            ("present", ..) => Ok(Self::Present),
            ("absent", ..) => Ok(Self::Absent),
            (_, Some(name), _) => keep(name).map(Self::Given),
            (_, _, Some((low, high))) => match (low.trim().parse(), high.trim().parse()) {
                (Ok(low), Ok(high)) if low <= high => Ok(Self::Range(low, high)),
                _ => Err(Problem::new(format!("`{text}` is not a range")).hint("write it like 1..14")),
            },
            _ => field.parse(&text).map(Self::Is),
        };
        matcher.map_err(|problem| problem.at(&node.place))
    }

    /// Reads one that cannot refer to an earlier PDU.
    pub fn read_plain(node: &Node, field: &FieldLayout) -> Result<Self, Problem> {
        Self::read(node, field, &mut |_| {
            Err(Problem::new("`$given` has a meaning only in a rule's demand `with`"))
        })
    }

    pub fn matches(&self, value: Option<&Value>, given: &[Option<Value>]) -> bool {
        match self {
            Self::Any => true,
            Self::Present => value.is_some(),
            Self::Absent => value.is_none(),
            Self::Is(wanted) => value == Some(wanted),
            Self::Range(low, high) => {
                value.and_then(Value::number).is_some_and(|number| (*low..=*high).contains(&number))
            }
            Self::OneOf(matchers) => matchers.iter().any(|matcher| matcher.matches(value, given)),
            Self::Not(matcher) => !matcher.matches(value, given),
            Self::Given(index) => given.get(*index).is_none_or(|wanted| wanted.as_ref() == value),
        }
    }

    pub fn describe(&self, show: &dyn Fn(&Value) -> String, given: &[Option<Value>]) -> String {
        match self {
            Self::Any => "any".to_owned(),
            Self::Present => "present".to_owned(),
            Self::Absent => "absent".to_owned(),
            Self::Is(value) => show(value),
            Self::Range(low, high) => format!("{low}..{high}"),
            Self::OneOf(matchers) => {
                matchers.iter().map(|matcher| matcher.describe(show, given)).collect::<Vec<_>>().join(" or ")
            }
            Self::Not(matcher) => format!("not {}", matcher.describe(show, given)),
            Self::Given(index) => {
                given.get(*index).and_then(Option::as_ref).map_or_else(|| "absent".to_owned(), show)
            }
        }
    }
}
