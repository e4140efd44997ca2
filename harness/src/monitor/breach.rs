//! What is held against one side of a call.

use serde::{Deserialize, Serialize};

use super::Rule;
use crate::suite::purpose::Level;
use crate::wire::{Basis, Finding, Severity};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Mismatch {
    pub field: String,
    /// By name and number: `hook (1)`.
    pub expected: String,
    pub actual: String,
    /// Bits from the start of the TETRA PDU, if the field is there.
    pub offset: Option<usize>,
    pub bits: usize,
}

/// Something wrong in a call.
#[derive(Clone, Debug)]
pub(crate) struct Breach {
    pub frame: u64,
    /// Which side is to blame.
    pub by_opener: bool,
    pub finding: Finding,
    /// The id and text of the rule; none for a fault in coding.
    pub rule: Option<(String, String)>,
    pub mismatch: Option<Mismatch>,
    /// Whether a message that the capture lacks could explain it.
    pub rests_on_absence: bool,
    /// Why it proves nothing.
    pub doubt: Option<String>,
}

impl Breach {
    pub fn new(frame: u64, by_opener: bool, finding: Finding) -> Self {
        Self { frame, by_opener, finding, rule: None, mismatch: None, rests_on_absence: false, doubt: None }
    }
}

impl Rule {
    pub(super) fn breach(&self, frame: u64, side: usize, basis: Basis, message: String) -> Breach {
        let severity = if self.level == Level::Shall { Severity::Error } else { Severity::Warning };
        let finding =
            Finding { severity, basis: basis.max(self.basis), ..Finding::error(&self.clause, message) };
        let rule = Some((self.id.clone(), self.text.clone()));
        Breach { rule, rests_on_absence: true, ..Breach::new(frame, side == 0, finding) }
    }
}
