//! A frame on its way through the layers.

use std::time::Duration;

use crate::capture::read::ledger::{Kind, Weight};
use crate::capture::read::route::Flow;

/// What is left of a frame, and what its headers have said.
#[derive(Clone, Copy)]
pub(in crate::capture::read) struct Packet<'a> {
    pub data: &'a [u8],
    /// Octets after `data` that the capture lacks.
    pub missing: usize,
    /// The innermost addresses.
    pub flow: Option<Flow>,
    /// The outermost, if they are others.
    pub outer: Option<Flow>,
    /// When it was seen, if the probe that passed it on tells.
    pub time: Option<Duration>,
    /// The tunnel that it is in, until the addresses inside are known.
    pub tunnel: Option<&'static str>,
    pub tunnels: u8,
    pub headers: u8,
}

/// What a header says is behind it, as a key to one of the tables.
#[derive(Clone, Copy)]
pub(in crate::capture::read) enum Next {
    /// One of tcpdump.org's LINKTYPE values.
    Link(u16),
    EtherType(u16),
    /// An IP protocol number.
    Protocol(u8),
    /// What UDP carries, which only its shape and ports tell.
    Datagram,
    /// A whole message from SCTP or a probe, and what to call it if its shape is unknown.
    Message(Kind),
    Is(Content),
}

/// What is left when no header can be taken off without remembering other frames.
#[derive(Clone, Copy)]
pub(in crate::capture::read) enum Content {
    Fragment(Fragment),
    Tcp,
    Sctp,
    /// The next octets of a TCP stream, as a probe passes them on.
    Stream,
    /// A message that a probe has compressed.
    Packed,
    Sip,
    Q931 {
        channel: u64,
    },
    /// `is_shared` if the format puts the frames of several spans together, unmarked.
    Lapd {
        is_outgoing: Option<bool>,
        is_shared: bool,
    },
    Other(Kind),
}

#[derive(Clone, Copy)]
pub(in crate::capture::read) struct Fragment {
    pub protocol: u8,
    pub id: u32,
    pub offset: usize,
    pub last: bool,
}

pub(super) const ETHERNET: Next = Next::Link(1);
pub(super) const PPP: Next = Next::Link(9);
pub(super) const IP: Next = Next::Link(101);
pub(super) const LAPD: Content = Content::Lapd { is_outgoing: None, is_shared: false };

pub(super) const fn irrelevant(name: &'static str) -> Next {
    Next::Is(Content::Other(Kind::new(Weight::Irrelevant, name)))
}

impl<'a> Packet<'a> {
    pub fn new(data: &'a [u8], missing: usize) -> Self {
        Self { data, missing, flow: None, outer: None, time: None, tunnel: None, tunnels: 0, headers: 0 }
    }

    /// With the same history, and other octets.
    pub fn with<'b>(&self, data: &'b [u8]) -> Packet<'b> {
        Packet { data, missing: 0, ..*self }
    }

    pub fn flow(&self) -> Flow {
        self.flow.unwrap_or(Flow::UNKNOWN)
    }

    /// With what the capture lacks.
    pub(super) fn length(&self) -> usize {
        self.data.len().saturating_add(self.missing)
    }

    pub(super) fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (header, rest) = self.data.split_first_chunk()?;
        self.data = rest;
        Some(*header)
    }

    pub(super) fn skip(&mut self, octets: usize) -> Option<()> {
        self.data = self.data.get(octets..)?;
        Some(())
    }

    /// A header has told the length of what follows. Anything after that is padding.
    pub(super) fn limit(&mut self, length: usize) {
        self.missing = length.saturating_sub(self.data.len());
        self.data = &self.data[..length - self.missing];
    }

    pub(super) fn address(&mut self, flow: Flow) {
        (self.outer, self.flow, self.tunnel) = (self.outer.or(self.flow), Some(flow), None);
    }
}

pub(in crate::capture::read) fn number(data: &[u8], at: usize) -> Option<u16> {
    data.get(at..)?.first_chunk().copied().map(u16::from_be_bytes)
}

pub(in crate::capture::read) fn word(data: &[u8], at: usize) -> Option<u32> {
    data.get(at..)?.first_chunk().copied().map(u32::from_be_bytes)
}

/// The type and value of each item in a list whose lengths count the item's own four octets, and not its
/// padding: SCTP's chunks and parameters, and IUA's. With each value, how much of it is lacking.
pub(in crate::capture::read) fn items(mut list: &[u8]) -> impl Iterator<Item = (u16, &[u8], usize)> {
    std::iter::from_fn(move || {
        let (kind, length) = (number(list, 0)?, usize::from(number(list, 2)?));
        let (value, lacking) = (list.get(4..length.min(list.len()))?, length.saturating_sub(list.len()));
        list = list.get(length.next_multiple_of(4)..).unwrap_or_default();
        Some((kind, value, lacking))
    })
}
