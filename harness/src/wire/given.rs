//! The values of a draft, as the encoder looks them up.

use std::borrow::Cow;

use super::Value;
use super::field::{Format, is_within, lower_case};
use crate::source::Problem;

pub(super) const ENVELOPE_PREFIX: &str = "apdu.";

struct Entry<'a> {
    name: Cow<'a, str>,
    value: &'a Value,
    is_default: bool,
    used: bool,
}

pub(super) struct Given<'a> {
    /// A later one wins.
    entries: Vec<Entry<'a>>,
    absent: Vec<Cow<'a, str>>,
}

impl<'a> Given<'a> {
    pub fn new(defaults: &'a [(Cow<str>, Option<Value>)], values: &'a [(String, Option<Value>)]) -> Self {
        let entries = Vec::with_capacity(defaults.len() + values.len());
        let mut given = Self { entries, absent: Vec::new() };
        defaults.iter().for_each(|(name, value)| given.add(name, value.as_ref(), true));
        values.iter().for_each(|(name, value)| given.add(name, value.as_ref(), false));
        given
    }

    fn add(&mut self, name: &'a str, value: Option<&'a Value>, is_default: bool) {
        let name = lower_case(name);
        // An element given whole replaces its parts, but not the length of a type 3 element.
        let length = |other: &str| value.is_some() && other[name.len()..] == *".length";
        if self.mentions(&name) {
            self.entries.retain(|earlier| !is_within(&earlier.name, &name) || length(&earlier.name));
        }
        match value {
            Some(Value::Digits(digits)) if digits.is_empty() => {}
            Some(value) => self.entries.push(Entry { name, value, is_default, used: false }),
            None => self.absent.push(name),
        }
    }

    pub fn peek(&self, name: &str) -> Option<&'a Value> {
        self.entries.iter().find(|entry| entry.name == name).map(|entry| entry.value)
    }

    pub fn take(&mut self, name: &str, format: &Format) -> Result<Option<Value>, Problem> {
        let Some(entry) = self.entries.iter_mut().find(|entry| entry.name == name) else { return Ok(None) };
        entry.used = true;
        format.adopt(name, entry.value).map(Some)
    }

    /// Whether there is a value for this field, or for a part or item of it.
    pub fn mentions(&self, name: &str) -> bool {
        self.entries.iter().any(|entry| is_within(&entry.name, name))
    }

    /// The names under `apdu.` that have a value or are left out.
    pub fn envelope_names(&self) -> impl Iterator<Item = &str> {
        let names = self.entries.iter().map(|entry| &entry.name).chain(&self.absent);
        names.map(|name| &**name).filter(|name| name.starts_with(ENVELOPE_PREFIX))
    }

    pub fn is_absent(&self, name: &str) -> bool {
        self.absent.iter().any(|absent| absent == name) && !self.mentions(name)
    }

    /// One more than the highest index given for the list.
    pub fn items(&self, list: &str) -> usize {
        let index = |entry: &Entry| {
            entry.name.strip_prefix(list)?.strip_prefix('[')?.split_once(']')?.0.parse::<usize>().ok()
        };
        self.entries.iter().filter_map(index).max().map_or(0, |last| last.saturating_add(1))
    }

    /// A field of the PDU that has been given a value and no place. Defaults need none.
    pub fn unused(&self) -> Option<&str> {
        let unused =
            |entry: &&Entry| !entry.used && !entry.is_default && !entry.name.starts_with(ENVELOPE_PREFIX);
        self.entries.iter().find(unused).map(|entry| &*entry.name)
    }
}
