//! The records of a pcap file.

use std::time::Duration;

use super::record::{About, Entry, Record};

pub(super) const HEADER: usize = 24;
/// Each magic number, with the nanoseconds in a tick and the length of a record's header.
const VARIANTS: [(u32, u64, usize); 3] =
    [(0xa1b2_c3d4, 1000, 16), (0xa1b2_3c4d, 1, 16), (0xa1b2_cd34, 1000, 24)];
/// In the word of the link type, whose top four bits then count the FCS in pairs of octets.
const DECLARES_FCS: u32 = 1 << 26;

pub(super) struct Pcap {
    big_endian: bool,
    nanoseconds_per_tick: u64,
    record_header: usize,
    about: About,
}

impl Pcap {
    /// If `start` has one of the magic numbers. It knows its link type only if the whole header is there.
    pub fn of(start: &[u8]) -> Option<Self> {
        let magic = u32::from_be_bytes(*start.first_chunk()?);
        let (known, nanoseconds_per_tick, record_header) =
            VARIANTS.into_iter().find(|(known, ..)| *known == magic || *known == magic.swap_bytes())?;
        let mut pcap =
            Self { big_endian: known == magic, nanoseconds_per_tick, record_header, about: About::default() };
        if let Some(header) = start.get(..HEADER) {
            let link = pcap.word(header, 5);
            pcap.about.link = Some(link as u16);
            pcap.about.fcs = if link & DECLARES_FCS == 0 { 0 } else { (link >> 28) as u8 * 2 };
        }
        Some(pcap)
    }

    /// Whether a file header stands here. The version tells it from a record of the year 2055.
    pub fn starts(window: &[u8]) -> bool {
        matches!(window, [0xa1, _, _, _, 0, 2, 0, ..=4, ..] | [_, _, _, 0xa1, 2, 0, ..=4, 0, ..])
            && Self::of(window).is_some()
    }

    pub fn record(&self, window: &[u8]) -> Record {
        let Some(header) = window.get(..self.record_header) else { return Record::Needs(self.record_header) };
        let [seconds, ticks, kept, original] = [0, 1, 2, 3].map(|index| self.word(header, index));
        let octets = self.record_header.saturating_add(kept as usize);
        if window.len() < octets {
            return Record::Needs(octets);
        }
        let fraction = Duration::from_nanos(u64::from(ticks) * self.nanoseconds_per_tick);
        let entry = Entry {
            time: Some(Duration::from_secs(seconds.into()) + fraction),
            about: About { missing: original.saturating_sub(kept) as usize, ..self.about },
            data: self.record_header..octets,
        };
        Record::Whole(octets, Some(entry))
    }

    /// Whether the record at the end of a file claims more than its packet had.
    pub fn overreaches(&self, rest: &[u8]) -> bool {
        rest.get(..self.record_header).is_some_and(|header| self.word(header, 2) > self.word(header, 3))
    }

    fn word(&self, header: &[u8], index: usize) -> u32 {
        let word = header.as_chunks().0[index];
        if self.big_endian { u32::from_be_bytes(word) } else { u32::from_le_bytes(word) }
    }
}
