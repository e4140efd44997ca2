//! What the reader tells of a capture: its calls, and their messages.

use std::fmt;
use std::net::SocketAddr;
use std::time::Duration;

use super::census::Loss;
use super::container::Stamp;
use crate::wire::{Carrier, Doubt, Finding, Message, Opening};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Address {
    Socket(SocketAddr),
    Lapd { interface: u32, network_side: bool },
}

impl Address {
    /// Without the port, which may differ from one connection to the next.
    pub fn host(self) -> Self {
        match self {
            Self::Socket(socket) => Self::Socket(SocketAddr::new(socket.ip(), 0)),
            Self::Lapd { .. } => self,
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Socket(socket) => socket.fmt(f),
            Self::Lapd { network_side, .. } => {
                f.pad(if *network_side { "network side" } else { "user side" })
            }
        }
    }
}

/// A signalling connection that has carried an APDU: a call, or a call-independent exchange.
#[derive(Clone, Debug)]
pub(crate) struct Call {
    /// From 1, in the order of their first APDUs.
    pub number: usize,
    pub carrier: Carrier,
    /// The Call-ID or the call reference.
    pub id: String,
    /// Without an `opening`, it may be just the first end that was heard.
    pub opener: Address,
    pub acceptor: Address,
    /// Tells apart the further branches of a forked INVITE, which may share their addresses. Else 0.
    pub fork: u32,
    /// None if the call began before the file did.
    pub opening: Option<Opening>,
    pub first: Stamp,
    pub last: Stamp,
    pub cleared: Option<Stamp>,
    /// Why some of its messages may be missing, and the frame that shows it. Final only at its end.
    pub loss: Option<(Loss, u64)>,
    /// The time of the file's first frame.
    pub file_start: Duration,
}

impl Call {
    /// Whether a message that was sent in it is known not to be in the capture.
    pub fn lacks_a_message(&self) -> bool {
        self.loss.is_some_and(|(loss, _)| loss.is_certain() || loss == Loss::Unseen)
    }

    /// Keeps the gravest loss, and of equal ones the first.
    pub(super) fn note(&mut self, loss: Loss, frame: u64) {
        self.loss = self.loss.into_iter().chain([(loss, frame)]).min();
    }
}

/// A message that holds APDUs, or opens, answers or clears a call.
#[derive(Clone, Debug)]
pub(crate) struct Heard {
    pub stamp: Stamp,
    pub from_opener: bool,
    pub message: Message,
    /// Where a PSS1 message has the wrong elements for its ANF. A test purpose checks these itself.
    pub element_findings: Vec<Finding>,
    /// For a clearing with no APDU: what a box between the two SwMIs may have had to do with it.
    pub doubt: Option<Doubt>,
}

pub(crate) enum Event<'a> {
    Message(&'a Call, Heard),
    /// In a live capture, a moment after messages: the call as it would be if the capture ended here.
    Paused(&'a Call, Stamp),
    /// The last event of each call, with the frame that the file has reached.
    Ended(&'a Call, Stamp),
}
