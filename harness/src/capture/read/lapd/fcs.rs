//! Finds out whether a link's frames were recorded with their frame check sequence (Q.921 2.7).

use crate::wire::pss1::lapd::fcs;

const LENGTH: usize = 2;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Fcs {
    #[default]
    Unknown,
    Absent,
    /// There is room for it, which a driver may fill with anything.
    Unchecked,
    /// The last frame had a right one.
    Seen,
    /// So had the one before, so a wrong one means a damaged frame.
    Checked,
}

impl Fcs {
    /// The frame without it, or none if it is wrong. `declared` is its length by the file, or 0.
    pub fn strip<'a>(&mut self, frame: &'a [u8], declared: usize) -> Option<&'a [u8]> {
        let is_right = || frame.split_last_chunk().is_some_and(|(rest, last)| fcs(rest) == *last);
        // A supervisory frame has no information field, so its length tells.
        let spare = matches!(frame, [_, _, 0x01 | 0x05 | 0x09, _, ..]).then(|| frame.len() - 4);
        *self = match *self {
            _ if declared == 0 && spare == Some(0) => Self::Absent,
            Self::Unknown if is_right() => Self::Seen,
            Self::Seen | Self::Checked if is_right() => Self::Checked,
            Self::Checked => return None,
            Self::Absent | Self::Unknown if spare == Some(LENGTH) => Self::Unchecked,
            // One in 65,536 frames ends in what could be its FCS, but so does none of six octets.
            Self::Seen if declared > 0 || spare == Some(LENGTH) => return None,
            Self::Seen | Self::Unknown => Self::Absent,
            settled => settled,
        };
        let found = if *self == Self::Absent { 0 } else { LENGTH };
        frame.get(..frame.len().checked_sub(if declared > 0 { declared } else { found })?)
    }
}
