//! A fault that nobody chose, made in the PDUs that the SwMI sends.

use std::fmt;

use crate::wire::Anf;

/// The situation of a SwMI that only passes a PDU on.
pub(super) const RELAYED: &str = "when it is relayed";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mutation {
    pub anf: Option<Anf>,
    pub pdu: String,
    pub change: Change,
    /// The situation outside which the PDU is left alone.
    pub only: Option<String>,
}

/// A field's name has `[]` for each index.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Change {
    Drop,
    Repeat,
    Wrong(String),
    /// The field always has its commonest value.
    Stuck(String),
    /// It has the value that was right in the previous call.
    Stale(String),
    /// An optional element is never there.
    Missing(String),
    /// An identity keeps only so many of its low bits.
    Narrowed(String, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// Made in one APDU of a run.
    Plain,
    Stuck,
    Conditional,
    Narrowed,
}

impl Mutation {
    pub fn class(&self) -> Class {
        match self.change {
            _ if self.only.is_some() => Class::Conditional,
            Change::Drop | Change::Repeat | Change::Wrong(_) => Class::Plain,
            Change::Stuck(_) | Change::Stale(_) | Change::Missing(_) => Class::Stuck,
            Change::Narrowed(..) => Class::Narrowed,
        }
    }

    /// The plain mutation of the same field, or of the whole PDU.
    pub(super) fn plain(&self) -> Self {
        let change = self.change.field().map_or(self.change.clone(), |field| Change::Wrong(field.into()));
        Self { anf: self.anf, pdu: self.pdu.clone(), change, only: None }
    }

    /// Its words, but for the situation.
    pub fn unconditional(&self) -> String {
        let anf = self.anf.map(|anf| format!("{anf}/")).unwrap_or_default();
        format!("{anf}{} {}", self.pdu, self.change)
    }
}

impl Change {
    pub fn field(&self) -> Option<&str> {
        match self {
            Self::Drop | Self::Repeat => None,
            Self::Wrong(field) | Self::Stuck(field) | Self::Stale(field) | Self::Missing(field) => {
                Some(field)
            }
            Self::Narrowed(field, _) => Some(field),
        }
    }
}

/// Whether a field counts towards the scores. Another PDU type is another PDU, which no purpose can miss, and
/// proprietary contents are their owner's affair.
pub(super) fn is_scored(field: &str) -> bool {
    field != "pdu_type" && field.split('.').all(|part| part != "proprietary")
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Drop => f.write_str("dropped"),
            Self::Repeat => f.write_str("repeated"),
            Self::Wrong(field) => write!(f, "with another {field}"),
            Self::Stuck(field) => write!(f, "always with the commonest {field}"),
            Self::Stale(field) => write!(f, "with the previous call's {field}"),
            Self::Missing(field) => write!(f, "never with {field}"),
            Self::Narrowed(field, bits) => write!(f, "with {field} cut to {bits} bits"),
        }
    }
}

impl fmt::Display for Mutation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.unconditional())?;
        self.only.iter().try_for_each(|situation| write!(f, ", only {situation}"))
    }
}
