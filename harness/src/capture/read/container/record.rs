//! What either file format finds at the front of the window.

use std::ops::Range;
use std::time::Duration;

/// A LINKTYPE value that is never assigned, for a frame whose interface the file does not describe.
pub(in crate::capture::read) const NO_LINK: u16 = u16::MAX;

/// What the file says about a frame.
#[derive(Clone, Copy, Default)]
pub(in crate::capture::read) struct About {
    /// The LINKTYPE value, or none for a record that Wireshark numbers although it is no packet.
    pub link: Option<u16>,
    /// Which of the file's interfaces it was captured on.
    pub interface: u32,
    pub is_outgoing: Option<bool>,
    /// Octets of frame check sequence that it is declared to end in.
    pub fcs: u8,
    /// Octets that the snap length cut off.
    pub missing: usize,
}

#[derive(Default)]
pub(super) struct Entry {
    /// Since 1970, if the record has a time.
    pub time: Option<Duration>,
    pub about: About,
    /// Where the frame lies in the window.
    pub data: Range<usize>,
}

pub(super) enum Record {
    /// So many octets, which may be a frame.
    Whole(usize, Option<Entry>),
    /// Nothing, until the window has so many octets.
    Needs(usize),
    Damaged(String),
}
