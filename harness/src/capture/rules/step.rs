//! One thing that the rules see happen on a connection.

use super::Subject;
use crate::capture::{Call, Heard};
use crate::wire::{Decoded, PduEdition, Service};

/// An APDU, or with none the message itself, which counts only if it clears the connection.
pub(crate) struct Step<'a> {
    pub call: &'a Call,
    pub service: Option<Service>,
    pub heard: &'a Heard,
    /// Its sender: 0 for the end that opened the connection and 1 for the other.
    pub side: usize,
    pub decoded: Option<&'a Decoded>,
}

impl<'a> Step<'a> {
    pub fn new(
        call: &'a Call,
        service: Option<Service>,
        heard: &'a Heard,
        decoded: Option<&'a Decoded>,
    ) -> Self {
        Self { call, service, heard, side: usize::from(!heard.from_opener), decoded }
    }

    /// `None` for an APDU whose PDU is not known.
    pub(super) fn subject(&self) -> Option<Subject> {
        self.decoded.map_or(Some(Subject::Clear), |decoded| decoded.pdu.as_ref().map(Subject::of))
    }

    pub(super) fn pdu_edition(&self) -> Option<PduEdition> {
        self.decoded?.pdu.as_ref()?.edition()
    }

    pub fn name(&self) -> &str {
        self.decoded.map_or("clearing", Decoded::name)
    }

    pub fn is_faulty(&self) -> bool {
        self.decoded.is_some_and(Decoded::has_error)
    }

    /// Whether it is a ReturnError or a Reject.
    pub fn refuses(&self) -> bool {
        self.decoded.is_some_and(|decoded| matches!(decoded.name(), "ReturnError" | "Reject"))
    }
}
