//! Why the reading of an APDU cannot go on.

use super::ber::Broken;
use super::{BER, MODULE};
use crate::wire::{Decoded, Defect, Finding};

pub(super) struct Fault {
    pub problem: &'static str,
    pub clause: &'static str,
    pub message: String,
}

impl Fault {
    pub fn mistyped(message: impl Into<String>) -> Self {
        Self { problem: "mistypedPDU", clause: MODULE, message: message.into() }
    }

    pub fn argument(message: impl Into<String>) -> Self {
        Self { problem: "mistypedArgument", ..Self::mistyped(message) }
    }

    pub fn record(self, decoded: &mut Decoded) {
        decoded.findings.push(Finding::error(self.clause, self.message));
        decoded.defect.get_or_insert(Defect::Reject(self.problem));
    }
}

impl From<Broken> for Fault {
    fn from(Broken(at): Broken) -> Self {
        let message = format!("the BER value at octet {at} is cut short or malformed");
        Self { problem: "badlyStructuredPDU", clause: BER, message }
    }
}
