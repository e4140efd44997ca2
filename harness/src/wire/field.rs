//! The text form of a field's values.

use std::borrow::Cow;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::value::{MNI_BITS, WIDEST_NUMBER, parse_number, shortened, show_mni};
use super::{Basis, Bits, Value, parse_hex, parse_mni};
use crate::source::{Problem, unknown};

pub(super) const MOST_ITEMS: usize = 1024;

/// Named numbers. Where a number has several names, the first is the one shown.
pub(super) type Names = Arc<[(u64, String)]>;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Format {
    Number {
        bits: usize,
        names: Names,
    },
    Mni,
    /// Of this width, or of any.
    Bits(Option<usize>),
    Octets,
    /// The symbol for each 4-bit code, from 0. Codes past its end are reserved.
    Digits(&'static str),
    /// An element with parts, or a list. One of a fixed width can be given as a number.
    Group(Option<usize>),
    /// A ROSE operation code: a number, or the arcs of an object identifier.
    Operation,
}

pub(super) const GLOBAL_OPERATION: &str = "0.4.0.392.0";
pub(super) const LOCAL_OPERATION: &str = "1";

/// Names match whatever their letter case and punctuation.
pub(super) fn same_name(a: &str, b: &str) -> bool {
    // From the end, since many names begin alike.
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().rev().filter(|c| !matches!(c, b' ' | b'_' | b'-' | b'"')).map(|c| c.to_ascii_lowercase())
    }
    letters(a).eq(letters(b))
}

/// A field's name as layouts spell it. Most are given so already.
pub(super) fn lower_case(name: &str) -> Cow<'_, str> {
    // Without an early exit, the loop takes many octets at a time.
    let has_capital = name.bytes().fold(false, |found, octet| found | octet.is_ascii_uppercase());
    if has_capital { name.to_ascii_lowercase().into() } else { name.into() }
}

/// A reserved code reads as its hex digit.
pub(super) fn digit_symbol(alphabet: &str, code: u64) -> char {
    let symbol = alphabet.as_bytes().get(code as usize).unwrap_or(&b"0123456789abcdef"[code as usize]);
    char::from(*symbol)
}

pub(super) fn digit_code(alphabet: &str, symbol: char) -> Option<u64> {
    (0..16).find(|code| digit_symbol(alphabet, *code).eq_ignore_ascii_case(&symbol))
}

impl Format {
    pub fn named(bits: usize, names: &[(u64, &str)]) -> Self {
        Self::Number { bits, names: names.iter().map(|(number, name)| (*number, (*name).into())).collect() }
    }

    pub fn names(&self) -> &[(u64, String)] {
        match self {
            Self::Number { names, .. } => names,
            _ => &[],
        }
    }

    pub fn name_of(&self, number: u64) -> Option<&str> {
        self.names().iter().find(|(named, _)| *named == number).map(|(_, name)| name.as_str())
    }

    pub fn parse(&self, field: &str, text: &str) -> Result<Value, Problem> {
        let text = text.trim();
        let refuse =
            |what: &str| Problem::new(format!("`{}` does not fit `{field}`, {what}", shortened(text)));
        match self {
            Self::Number { bits, names } => match parse_number(text) {
                Some(number) if number >> bits == 0 => Ok(Value::Number(number)),
                None if !names.is_empty() && !text.bytes().all(|c| c.is_ascii_digit()) => {
                    let named = names.iter().find(|(_, name)| same_name(name, text));
                    named.map(|(number, _)| Value::Number(*number)).ok_or_else(|| {
                        unknown(&format!("value of `{field}`:"), text, names.iter().map(|(_, name)| name))
                    })
                }
                _ => Err(refuse(&format!("which takes a number from 0 to {}", (1u64 << bits) - 1))),
            },
            Self::Mni => parse_mni(text).map(|mni| Value::Number(mni.into())),
            Self::Group(Some(bits @ ..=WIDEST_NUMBER)) => Self::named(*bits, &[]).parse(field, text),
            Self::Bits(width) | Self::Group(width) => match (Bits::parse(text), width) {
                (Err(_), _) if matches!(self, Self::Group(_)) => {
                    Err(refuse("which has parts").hint(format!("name a part: `{field}.…` or `{field}[0]`")))
                }
                (Ok(bits), Some(width)) if bits.len() != *width => {
                    Err(refuse(&format!("which has {width} bits, not {}", bits.len())))
                }
                (bits, _) => bits.map(Value::Bits),
            },
            Self::Octets => parse_hex(text).map(|octets| Value::octets(&octets)),
            Self::Digits(alphabet) => {
                let symbols = text.chars().map(|c| Some(digit_symbol(alphabet, digit_code(alphabet, c)?)));
                let digits = symbols.collect::<Option<_>>().map(Value::Digits);
                digits.ok_or_else(|| refuse(&format!("whose digits are {alphabet}")))
            }
            Self::Operation if same_name(text, "global") => Ok(Value::Digits(GLOBAL_OPERATION.into())),
            Self::Operation if same_name(text, "local") => Ok(Value::Digits(LOCAL_OPERATION.into())),
            Self::Operation => match super::apdu::operation_code(text) {
                Some(_) => Ok(Value::Digits(text.into())),
                None => Err(refuse("which takes global, local, a number or an object identifier")),
            },
        }
    }

    /// `value` as this format holds it. A value taken from another field may be of another kind.
    pub fn adopt(&self, field: &str, value: &Value) -> Result<Value, Problem> {
        match (self, value) {
            (Self::Number { bits, .. }, Value::Number(number)) if number >> bits == 0 => Ok(value.clone()),
            (Self::Mni, Value::Number(mni)) if mni >> MNI_BITS == 0 => Ok(value.clone()),
            (Self::Bits(None), Value::Bits(_)) => Ok(value.clone()),
            (Self::Octets, Value::Bits(bits)) if bits.len().is_multiple_of(8) => Ok(value.clone()),
            (Self::Bits(Some(width)), Value::Number(number)) if *width >= 64 || number >> width == 0 => {
                Ok(Value::Bits(Bits::from_number(*number, *width)))
            }
            (Self::Bits(None) | Self::Octets, Value::Number(number)) => {
                let octets = (number.max(&1).ilog2() / 8 + 1) as usize;
                Ok(Value::Bits(Bits::from_number(*number, octets * 8)))
            }
            (Self::Number { .. } | Self::Mni, Value::Bits(bits)) => {
                self.parse(field, &bits.to_number().map_or_else(|| format!("0x{bits}"), |n| n.to_string()))
            }
            _ => self.parse(field, &value.to_string()),
        }
    }

    /// What the value means, where its number or digits do not say.
    pub fn meaning(&self, value: &Value) -> Option<String> {
        match (self, value) {
            (Self::Mni, Value::Number(mni)) => Some(show_mni(*mni)),
            (Self::Operation, Value::Digits(code)) if code == GLOBAL_OPERATION => Some("global".into()),
            (Self::Operation, Value::Digits(code)) if code == LOCAL_OPERATION => Some("local".into()),
            (_, Value::Number(number)) => self.name_of(*number).map(str::to_owned),
            _ => None,
        }
    }

    pub fn show(&self, value: &Value) -> String {
        self.meaning(value).map_or_else(|| value.to_string(), |meaning| format!("{meaning} ({value})"))
    }
}

/// A field's name in one PDU, with every form that the branches of the layout give it.
#[derive(Clone, Debug)]
pub(crate) struct FieldLayout {
    /// With `[]` for each index.
    pub(super) name: &'static str,
    pub(super) formats: Vec<Format>,
    pub(super) basis: Basis,
    /// The codes that are less well founded than the field which holds them.
    pub(super) guessed_codes: Vec<(RangeInclusive<u64>, Basis)>,
    pub(super) secret: bool,
}

impl FieldLayout {
    pub(super) fn new(name: &'static str, format: Format) -> Self {
        Self { name, formats: vec![format], basis: Basis::Standard, guessed_codes: Vec::new(), secret: false }
    }

    pub fn parse(&self, text: &str) -> Result<Value, Problem> {
        let mut values = self.formats.iter().filter_map(|format| format.parse(self.name, text).ok());
        match values.next() {
            Some(Value::Number(first)) if values.any(|other| other.number().is_some_and(|n| n != first)) => {
                Err(Problem::new(format!("`{text}` stands for more than one value of `{}`", self.name))
                    .hint("write the number"))
            }
            Some(value) => Ok(value),
            None => self.widest().parse(self.name, text),
        }
    }

    /// One format with the names of all, so that an error can suggest any of them.
    fn widest(&self) -> Format {
        let widths = self.formats.iter().filter_map(|format| match format {
            Format::Number { bits, .. } => Some(*bits),
            _ => None,
        });
        let names = self.formats.iter().flat_map(Format::names).cloned();
        widths
            .max()
            .map_or_else(|| self.formats[0].clone(), |bits| Format::Number { bits, names: names.collect() })
    }

    /// By name and number: `hook (1)`. A number that means different things in different branches has no name.
    pub fn show(&self, value: &Value) -> String {
        let mut meanings = self.formats.iter().filter_map(|format| format.meaning(value));
        match meanings.next() {
            Some(meaning) if meanings.all(|other| other == meaning) => format!("{meaning} ({value})"),
            _ => value.to_string(),
        }
    }

    pub fn basis(&self) -> Basis {
        self.basis
    }

    /// The basis on which the field is said to hold `value`.
    pub fn basis_of(&self, value: &Value) -> Basis {
        let holds = |codes: &RangeInclusive<u64>| value.number().is_some_and(|code| codes.contains(&code));
        self.guessed_codes
            .iter()
            .filter(|(codes, _)| holds(codes))
            .map(|(_, basis)| *basis)
            .fold(self.basis, Ord::max)
    }

    /// Whether it is one field of every PDU that has it: no element with parts, no list and no item.
    pub fn is_single(&self) -> bool {
        !self.name.contains('[') && self.formats.iter().all(|format| !matches!(format, Format::Group(_)))
    }

    pub fn is_secret(&self) -> bool {
        self.secret
    }
}

/// Whether `name` is `whole`, or one of its parts or items.
pub(crate) fn is_within(name: &str, whole: &str) -> bool {
    name.len() >= whole.len()
        && matches!(name.as_bytes().get(whole.len()), None | Some(b'.' | b'['))
        && name.starts_with(whole)
}

/// `Areas[2].id` as `areas[].id`, unless an index is amiss.
pub(crate) fn without_indices(name: &str) -> Option<Cow<'_, str>> {
    if !name.contains('[') {
        return Some(lower_case(name));
    }
    let mut pieces = name.split('[');
    let mut template = pieces.next()?.to_owned();
    for piece in pieces {
        let (index, rest) = piece.split_once(']')?;
        index.parse().ok().filter(|number: &usize| *number < MOST_ITEMS && number.to_string() == index)?;
        template = template + "[]" + rest;
    }
    Some(template.to_ascii_lowercase().into())
}

#[cfg(test)]
mod tests {
    #[test]
    fn items_of_a_list_share_a_name() {
        assert_eq!(super::without_indices("a[10].b[2].c").unwrap(), "a[].b[].c");
    }
}
