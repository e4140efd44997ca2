//! What a purpose, a rule or an expected trace asks of a field (docs/purposes.md, "Values").

use super::Value;
use crate::source::{Content, Node, Problem};

/// No value may have one of these names.
pub(crate) const WILDCARDS: [&str; 3] = ["any", "present", "absent"];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Matcher<T> {
    Any,
    Present,
    Absent,
    /// A term: whatever stands for one value in this kind of file.
    Is(T),
    Range(u64, u64),
    OneOf(Vec<Self>),
    Not(Box<Self>),
}

/// Where the kinds of file differ beyond their terms. Format 1 and stored baselines rely on it.
pub(crate) trait Dialect {
    /// What a message says for `any`, between the ends of a range, and for `not`.
    const WORDS: [&str; 3];
}

impl<T: Dialect> Matcher<T> {
    pub fn read(
        node: &Node,
        field: &str,
        term: &mut impl FnMut(&Node) -> Result<T, Problem>,
    ) -> Result<Self, Problem> {
        let text = match &node.content {
            Content::Text(text) => text.to_lowercase(),
            Content::List(items) if !items.is_empty() => {
                let matchers = items.iter().map(|item| Self::read(item, field, term));
                return matchers.collect::<Result<_, _>>().map(Self::OneOf);
            }
            Content::Map(entries) if entries.len() == 1 && node.get("not").is_some() => {
                return Ok(Self::Not(Box::new(Self::read(&entries[0].1, field, term)?)));
            }
            _ => {
                let problem = node.place.problem("expected a value, a list of values or `{ not: … }`");
                return Err(problem.hint(format!("a part of an element is named `{field}.PART`")));
            }
        };
        let matcher = match (text.as_str(), text.split_once("..")) {
            ("any", _) => Ok(Self::Any),
            ("present", _) => Ok(Self::Present),
            ("absent", _) => Ok(Self::Absent),
            (_, Some((low, high))) => match (low.trim().parse(), high.trim().parse()) {
                (Ok(low), Ok(high)) if low <= high => Ok(Self::Range(low, high)),
                _ => Err(Problem::new(format!("`{text}` is not a range")).hint("write it like 1..14")),
            },
            _ => term(node).map(Self::Is),
        };
        matcher.map_err(|problem| problem.at(&node.place))
    }

    /// `is` tells whether `value` is what a term stands for, or `None` if that is not known. So is
    /// the answer then, unless it does not depend on that term.
    pub fn matches<E>(
        &self,
        value: Option<&Value>,
        is: &impl Fn(&T) -> Result<Option<bool>, E>,
    ) -> Result<Option<bool>, E> {
        Ok(match self {
            Self::Any => Some(true),
            Self::Present => Some(value.is_some()),
            Self::Absent => Some(value.is_none()),
            Self::Is(term) => is(term)?,
            Self::Range(low, high) => {
                let from_text = || value?.to_string().parse().ok();
                let number = value.and_then(Value::number).or_else(from_text);
                Some(number.is_some_and(|number| (*low..=*high).contains(&number)))
            }
            // Every item is tried, so that a term in error does not hide behind an item that fits.
            Self::OneOf(matchers) => matchers.iter().try_fold(Some(false), |so_far, matcher| {
                Ok(match (so_far, matcher.matches(value, is)?) {
                    (Some(true), _) | (_, Some(true)) => Some(true),
                    (so_far, answer) => so_far.and(answer),
                })
            })?,
            Self::Not(matcher) => matcher.matches(value, is)?.map(|matches| !matches),
        })
    }

    pub fn describe<E>(&self, show: &impl Fn(&T) -> Result<String, E>) -> Result<String, E> {
        let [any, to, not] = T::WORDS;
        Ok(match self {
            Self::Any => any.to_owned(),
            Self::Present => "present".to_owned(),
            Self::Absent => "absent".to_owned(),
            Self::Is(term) => show(term)?,
            Self::Range(low, high) => format!("{low}{to}{high}"),
            Self::OneOf(matchers) => {
                matchers.iter().map(|one| one.describe(show)).collect::<Result<Vec<_>, _>>()?.join(" or ")
            }
            Self::Not(matcher) => format!("{not} {}", matcher.describe(show)?),
        })
    }

    pub fn for_each_term<'a>(&'a self, visit: &mut impl FnMut(&'a T)) {
        match self {
            Self::Is(term) => visit(term),
            Self::OneOf(matchers) => matchers.iter().for_each(|matcher| matcher.for_each_term(visit)),
            Self::Not(matcher) => matcher.for_each_term(visit),
            Self::Any | Self::Present | Self::Absent | Self::Range(..) => {}
        }
    }
}
