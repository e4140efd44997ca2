//! One thing that the rules see happen on a connection.

use std::time::Duration;

use super::Subject;
use crate::wire::{Carrier, Decoded, Message, Opening, PduEdition, Service};

/// A message's place in the traffic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Stamp {
    /// From 1. In a capture, as Wireshark counts.
    pub frame: u64,
    /// In a capture, since 1970.
    pub time: Duration,
}

/// A signalling connection between two SwMIs.
#[derive(Clone, Copy)]
pub(crate) struct Leg<'a> {
    /// No other has the same.
    pub number: usize,
    pub carrier: Carrier,
    /// None if its start was not seen.
    pub opening: Option<&'a Opening>,
    /// Tells the hosts of the opener and the acceptor from other hosts.
    pub hosts: [u64; 2],
    pub first: Stamp,
    pub last: Stamp,
}

/// An APDU, or with none the message itself, which counts only if it clears the connection.
pub(crate) struct Step<'a> {
    pub leg: &'a Leg<'a>,
    pub service: Option<Service>,
    pub stamp: Stamp,
    pub message: &'a Message,
    /// Its sender: 0 for the end that opened the connection and 1 for the other.
    pub side: usize,
    pub decoded: Option<&'a Decoded>,
}

impl Step<'_> {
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
