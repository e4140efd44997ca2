//! Conditions on earlier fields: `a = 1|3..5 and not (b = absent or c != speech)`.

use std::iter::Peekable;
use std::ops::RangeInclusive;
use std::str::SplitWhitespace;

use super::{Reference, Slot};
use crate::source::Problem;
use crate::wire::Value;

const DEEPEST_NESTING: usize = 16;

#[derive(Debug)]
pub(in crate::wire) enum Condition {
    Test { field: Reference, numbers: Vec<RangeInclusive<u64>>, or_absent: bool },
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

impl Condition {
    /// `value` gives a field's number, and any number for a field that holds something else.
    pub fn holds(&self, value: &impl Fn(&Reference) -> Option<u64>) -> bool {
        match self {
            Self::Test { field, numbers, or_absent } => {
                value(field).map_or(*or_absent, |number| numbers.iter().any(|range| range.contains(&number)))
            }
            Self::Not(inner) => !inner.holds(value),
            Self::All(parts) => parts.iter().all(|part| part.holds(value)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(value)),
        }
    }

    /// The field that it names first.
    pub fn subject(&self) -> &Reference {
        match self {
            Self::Test { field, .. } => field,
            Self::Not(inner) => inner.subject(),
            Self::All(parts) | Self::Any(parts) => parts[0].subject(),
        }
    }

    pub(super) fn parse(
        text: &str,
        slots: &[Slot],
        resolve: &dyn Fn(&str) -> Result<Reference, Problem>,
    ) -> Result<Self, Problem> {
        let signs = ["(", ")", "|", "="].iter();
        let spaced = signs.fold(text.to_lowercase(), |text, sign| text.replace(sign, &format!(" {sign} ")));
        let spaced = spaced.replace("! =", " != ");
        let mut parser = Parser { words: spaced.split_whitespace().peekable(), slots, resolve };
        let condition = parser.alternatives(0)?;
        parser.words.next().map_or(Ok(condition), |word| Err(expected("`and` or `or`", Some(word))))
    }
}

struct Parser<'a> {
    words: Peekable<SplitWhitespace<'a>>,
    slots: &'a [Slot],
    resolve: &'a dyn Fn(&str) -> Result<Reference, Problem>,
}

fn expected(what: &str, found: Option<&str>) -> Problem {
    let found = found.map_or("its end".into(), |word| format!("`{word}`"));
    Problem::new(format!("expected {what} in this condition, not {found}"))
        .hint("write it like `routeing = 1|3..5 and count != 0`")
}

impl Parser<'_> {
    fn take(&mut self, word: &str) -> bool {
        self.words.next_if_eq(&word).is_some()
    }

    fn alternatives(&mut self, depth: usize) -> Result<Condition, Problem> {
        let mut alternatives = Vec::new();
        while alternatives.is_empty() || self.take("or") {
            let mut terms = vec![self.term(depth)?];
            while self.take("and") {
                terms.push(self.term(depth)?);
            }
            alternatives.push(if terms.len() == 1 { terms.remove(0) } else { Condition::All(terms) });
        }
        Ok(if alternatives.len() == 1 { alternatives.remove(0) } else { Condition::Any(alternatives) })
    }

    fn term(&mut self, depth: usize) -> Result<Condition, Problem> {
        if depth > DEEPEST_NESTING {
            return Err(Problem::new(format!("a condition is nested deeper than {DEEPEST_NESTING} levels")));
        }
        if self.take("not") {
            return Ok(Condition::Not(Box::new(self.term(depth + 1)?)));
        }
        if self.take("(") {
            let inner = self.alternatives(depth + 1)?;
            return if self.take(")") { Ok(inner) } else { Err(expected("`)`", self.words.next())) };
        }
        let field = (self.resolve)(self.words.next().ok_or_else(|| expected("a field", None))?)?;
        match self.words.next() {
            Some("=") => self.test(field),
            Some("!=") => {
                let absent = Condition::Test { field: field.clone(), numbers: Vec::new(), or_absent: true };
                Ok(Condition::Not(Box::new(Condition::Any(vec![absent, self.test(field)?]))))
            }
            other => Err(expected("`=` or `!=`", other)),
        }
    }

    fn test(&mut self, field: Reference) -> Result<Condition, Problem> {
        let (mut numbers, mut or_absent) = (Vec::new(), false);
        loop {
            match self.words.next().ok_or_else(|| expected("a value", None))? {
                "absent" => or_absent = true,
                "present" => numbers.push(0..=u64::MAX),
                word => {
                    let (first, last) = word.split_once("..").unwrap_or((word, word));
                    numbers.push(self.number(&field, first)?..=self.number(&field, last)?);
                }
            }
            if !self.take("|") {
                return Ok(Condition::Test { field, numbers, or_absent });
            }
        }
    }

    fn number(&self, field: &Reference, text: &str) -> Result<u64, Problem> {
        let only_presence =
            || Problem::new(format!("`{}` can only be `present` or `absent` here", field.name));
        let own = field.slots.iter().map(|id| &self.slots[*id]).filter(|slot| slot.name == field.name);
        let value = own.map(|slot| slot.format.parse(slot.name, text)).reduce(Result::or);
        value.transpose()?.as_ref().and_then(Value::number).ok_or_else(only_presence)
    }
}
