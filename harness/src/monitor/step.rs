//! What the monitor is told: connections, and each thing that happens on them.

use std::time::Duration;

use crate::wire::{Act, Carrier, Decoded, MessageKind, PduEdition, Service};

/// A message's place in the traffic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Stamp {
    /// From 1. In a capture, as Wireshark counts.
    pub frame: u64,
    /// In a capture, since 1970.
    pub time: Duration,
}

/// A signalling connection between two SwMIs. Side 0 is the one that opened it.
#[derive(Clone, Copy)]
pub(crate) struct Leg {
    /// No other has the same.
    pub number: usize,
    pub carrier: Carrier,
    /// Whether its start was seen.
    pub is_whole: bool,
    /// For each side, a number that stands for that SwMI on every leg.
    pub ends: [u64; 2],
    /// The same for all the connections from one network to another.
    pub route: u64,
    /// The side of the IUT, if that is known.
    pub iut: Option<usize>,
    pub first_frame: u64,
}

/// An APDU, or with none the message itself, which counts only if it clears the connection.
#[derive(Clone, Copy)]
pub(crate) struct Step<'a> {
    pub stamp: Stamp,
    /// Its sender.
    pub side: usize,
    pub service: Option<Service>,
    pub kind: MessageKind,
    /// The carrier's name for the message.
    pub label: &'a str,
    pub decoded: Option<&'a Decoded>,
}

/// A step or an act as one sequence sees it.
#[derive(Clone, Copy)]
pub(super) struct Event<'a> {
    /// On a linked leg, the SwMI that the two share has the side that it has here, and the far one the other.
    pub step: Step<'a>,
    pub act: Option<&'a Act>,
    pub is_faulty: bool,
    /// The link across which it came.
    pub link: Option<usize>,
    /// Whether its sender sent the first PDU of the sequence in which it happened, if that is known.
    pub is_by_opener: Option<bool>,
}

impl<'a> Event<'a> {
    pub fn new(step: Step<'a>, act: Option<&'a Act>) -> Self {
        let is_faulty = step.decoded.is_some_and(Decoded::has_error);
        Self { step, act, is_faulty, link: None, is_by_opener: None }
    }

    /// Whether it is a message of the sequence's own leg.
    pub fn is_here(&self) -> bool {
        self.link.is_none() && self.act.is_none()
    }

    pub fn pdu_edition(&self) -> Option<PduEdition> {
        self.step.decoded?.pdu.as_ref()?.edition()
    }

    pub fn invoke_id(&self) -> Option<&'a [u8]> {
        self.step.decoded?.invoke_id.as_deref()
    }

    pub fn name(&self) -> &str {
        self.act.map_or(self.step.decoded.map_or("clearing", Decoded::name), |act| &act.name)
    }

    /// Whether it is a ReturnError or a Reject.
    pub fn refuses(&self) -> bool {
        let reply = self.step.decoded.and_then(|decoded| decoded.pdu.as_ref());
        reply.is_some_and(|pdu| pdu.anf().is_none() && matches!(pdu.name(), "ReturnError" | "Reject"))
    }
}
