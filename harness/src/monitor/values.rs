//! The values that rules speak of: where each comes from, how it is kept, and how it is shown.

use std::borrow::Cow;
use std::sync::Arc;

use crate::wire::{Bits, Decoded, Dialect, MASKED, Matcher, PduLayout, Value};

/// A word that only rules know is kept as a number from here on, above that of any field.
pub(super) const FIRST_WORD: u64 = 1 << 48;

/// A value as it is found.
#[derive(Clone, Debug)]
pub(super) enum Reading<'a> {
    /// Nothing can be concluded from it.
    Unknown,
    Absent,
    Number(u64),
    Digits(Cow<'a, str>),
    Bits(Cow<'a, Bits>),
}

/// A value as it is kept, in few octets since each open call has many.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Datum {
    #[default]
    Unknown,
    Absent,
    Number(u64),
    Other(Box<Value>),
}

impl<'a> Reading<'a> {
    pub fn of(value: &'a Value) -> Self {
        match value {
            Value::Number(number) => Self::Number(*number),
            Value::Digits(digits) => Self::Digits(digits.into()),
            Value::Bits(bits) => Self::Bits(Cow::Borrowed(bits)),
        }
    }

    pub fn owning(value: Option<Value>) -> Self {
        match value {
            None => Self::Absent,
            Some(Value::Number(number)) => Self::Number(number),
            Some(Value::Digits(digits)) => Self::Digits(digits.into()),
            Some(Value::Bits(bits)) => Self::Bits(Cow::Owned(bits)),
        }
    }

    /// An act's argument or a profile's identity, which have no layout.
    pub fn of_text(text: &'a str) -> Self {
        let is_plain = text == "0" || !text.starts_with(['0', '+']);
        match (text, text.parse()) {
            ("true" | "yes", _) => Self::Number(1),
            ("false" | "no", _) => Self::Number(0),
            (_, Ok(number)) if is_plain && number < FIRST_WORD => Self::Number(number),
            _ => Self::Digits(text.into()),
        }
    }

    /// `None` if either is unknown.
    pub fn equals(&self, other: &Reading) -> Option<bool> {
        Some(match (self, other) {
            (Self::Unknown, _) | (_, Reading::Unknown) => return None,
            (Self::Absent, Reading::Absent) => true,
            (Self::Number(one), Reading::Number(other)) => one == other,
            (Self::Digits(one), Reading::Digits(other)) => one.eq_ignore_ascii_case(other),
            (Self::Bits(one), Reading::Bits(other)) => one == other,
            (Self::Number(number), Reading::Digits(digits)) => number.to_string() == *digits,
            (Self::Digits(digits), Reading::Number(number)) => number.to_string() == *digits,
            _ => false,
        })
    }

    pub fn into_value(self) -> Option<Value> {
        match self {
            Self::Unknown | Self::Absent => None,
            Self::Number(number) => Some(Value::Number(number)),
            Self::Digits(digits) => Some(Value::Digits(digits.into_owned())),
            Self::Bits(bits) => Some(Value::Bits(bits.into_owned())),
        }
    }

    pub fn keep(self) -> Datum {
        match self {
            Self::Unknown => Datum::Unknown,
            Self::Number(number) => Datum::Number(number),
            other => other.into_value().map_or(Datum::Absent, |value| Datum::Other(value.into())),
        }
    }
}

impl Datum {
    pub fn read(&self) -> Reading<'_> {
        match self {
            Self::Unknown => Reading::Unknown,
            Self::Absent => Reading::Absent,
            Self::Number(number) => Reading::Number(*number),
            Self::Other(value) => Reading::of(value),
        }
    }
}

/// A field of a PDU or an argument of an act, with the quickest way to it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Field {
    pub name: String,
    way: Way,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Single,
    Operation,
    Envelope,
    /// An element with parts, a list, or an item of one.
    Whole,
}

impl Field {
    pub fn new(name: &str, is_single: bool) -> Self {
        let way = match name {
            "apdu.operation" => Way::Operation,
            _ if name.starts_with("apdu.") => Way::Envelope,
            _ if is_single => Way::Single,
            _ => Way::Whole,
        };
        Self { name: name.to_owned(), way }
    }

    /// Of a faulty PDU only the envelope is known.
    pub fn read<'a>(&self, decoded: &'a Decoded, is_faulty: bool) -> Reading<'a> {
        match self.way {
            Way::Operation => {
                decoded.operation().map_or(Reading::Absent, |code| Reading::Digits(code.into()))
            }
            Way::Envelope => Reading::owning(decoded.envelope_value(&self.name)),
            _ if is_faulty => Reading::Unknown,
            Way::Single => {
                let field = decoded.fields.iter().find(|field| field.name == self.name);
                field.map_or(Reading::Absent, |field| Reading::of(&field.value))
            }
            Way::Whole => Reading::owning(decoded.get(&self.name)),
        }
    }
}

/// What stands for one value. Every name in it was looked up when the rules were read.
#[derive(Debug)]
pub(super) enum Term {
    Fixed(Datum),
    /// Of the PDU or act in hand.
    This(Field),
    /// By its place among the fields that the rule keeps of its `given` PDU.
    Given(usize),
    /// With the place of a field, if the variable keeps a PDU.
    Memory {
        link: Option<usize>,
        variable: usize,
        field: Option<usize>,
    },
    /// Present if the leg has that link.
    Link(usize),
    /// An identity or a PICS item.
    Fact(usize),
    /// The first that is not absent.
    First(Vec<Term>),
}

impl Dialect for Term {
    const WORDS: [&str; 3] = ["any", "..", "not"];
}

/// How a value is written.
#[derive(Clone, Debug, Default)]
pub(super) enum Form {
    Field(Arc<PduLayout>, String),
    /// The words that a variable can hold.
    Words(Arc<[String]>),
    #[default]
    Plain,
}

impl Form {
    pub fn show(&self, reading: Reading, words: &[String], shows_keys: bool) -> String {
        if let Reading::Unknown = reading {
            return "unknown".to_owned();
        }
        let Some(value) = reading.into_value() else { return "absent".to_owned() };
        let word = value.number().and_then(|number| words.get(number.checked_sub(FIRST_WORD)? as usize));
        let layout = if let Self::Field(pdu, name) = self { pdu.field(name).ok() } else { None };
        match (word, layout) {
            (Some(word), _) => word.clone(),
            (_, Some(layout)) if layout.is_secret() && !shows_keys => MASKED.to_owned(),
            (_, Some(layout)) => layout.show(&value),
            _ => value.to_string(),
        }
    }
}

/// What a rule asks of one value.
#[derive(Debug)]
pub(super) struct Test {
    /// As it is written.
    pub name: String,
    pub subject: Term,
    pub matcher: Matcher<Term>,
    pub form: Form,
}
