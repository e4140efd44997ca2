//! The blocks of a pcapng file.
//!
//! pcap-file finds the blocks, but their contents are read here: its own packet types refuse much
//! that Wireshark accepts (a packet longer than the snap length, picosecond times, a comment that is
//! not UTF-8), and it cannot go on after refusing.

use std::time::Duration;

use byteorder::{BigEndian, ByteOrder, LittleEndian};
use pcap_file::pcapng::{RawBlock, RawBlockParseError, blocks};

use super::record::{About, Entry, NO_LINK, Record};

pub(super) const MAGIC: [u8; 4] = blocks::SECTION_HEADER_BLOCK.to_be_bytes();
const BIG_ENDIAN_SECTION: [u8; 4] = [0x1a, 0x2b, 0x3c, 0x4d];
const MOST_INTERFACES: usize = 65536;
/// A block's type and length.
const BLOCK_HEADER: usize = 8;
const PACKET_HEADER: usize = 20;
const IF_TSRESOL: u16 = 9;
const IF_FCSLEN: u16 = 13;
const IF_TSOFFSET: u16 = 14;
const EPB_FLAGS: u16 = 2;
const ISB_IFDROP: u16 = 5;
const ISB_OSDROP: u16 = 7;

#[derive(Default)]
pub(super) struct Pcapng {
    big_endian: bool,
    interfaces: Vec<Interface>,
    /// Packets that the capturing host says it had no room for.
    pub dropped: u64,
}

struct Interface {
    link: u16,
    snap_length: u32,
    ticks_per_second: u64,
    offset_seconds: i64,
    fcs: u8,
    dropped: u64,
}

impl Pcapng {
    pub fn starts(window: &[u8]) -> bool {
        window.starts_with(&MAGIC)
            && matches!(window.get(8..12), Some([0x1a, 0x2b, 0x3c, 0x4d] | [0x4d, 0x3c, 0x2b, 0x1a]))
    }

    pub fn record(&mut self, window: &[u8]) -> Record {
        if self.big_endian { self.block::<BigEndian>(window) } else { self.block::<LittleEndian>(window) }
    }

    fn block<B: ByteOrder>(&mut self, window: &[u8]) -> Record {
        let (rest, block) = match RawBlock::from_slice::<B>(window) {
            Ok(parsed) => parsed,
            // pcap-file leaves the type and the length out of its count.
            Err(RawBlockParseError::IncompleteBuffer(needed, _)) => {
                return Record::Needs(needed.saturating_add(BLOCK_HEADER).max(window.len() + 1));
            }
            Err(RawBlockParseError::InvalidFormat(cause)) => {
                return Record::Damaged(cause.to_string().to_lowercase());
            }
        };
        let octets = window.len() - rest.len();
        let body = &window[BLOCK_HEADER..octets - 4];
        let entry = match block.type_ {
            blocks::ENHANCED_PACKET_BLOCK => self.packet::<B>(body, B::read_u32),
            blocks::PACKET_BLOCK => self.packet::<B>(body, |id| B::read_u16(id).into()),
            blocks::SIMPLE_PACKET_BLOCK => self.simple_packet::<B>(body),
            blocks::SYSTEMD_JOURNAL_EXPORT_BLOCK
            | blocks::CUSTOM_BLOCK_COPIABLE
            | blocks::CUSTOM_BLOCK_NON_COPIABLE => Some(Entry::default()),
            kind => {
                self.describe::<B>(kind, body);
                return Record::Whole(octets, None);
            }
        };
        match entry {
            Some(entry) => Record::Whole(octets, Some(entry)),
            None => Record::Damaged("a packet is longer than its block".to_owned()),
        }
    }

    /// Takes in a block that is no frame.
    fn describe<B: ByteOrder>(&mut self, kind: u32, body: &[u8]) {
        match kind {
            blocks::SECTION_HEADER_BLOCK => {
                (self.big_endian, self.interfaces) = (body.starts_with(&BIG_ENDIAN_SECTION), Vec::new());
            }
            blocks::INTERFACE_DESCRIPTION_BLOCK if self.interfaces.len() < MOST_INTERFACES => {
                self.interfaces.push(Interface::read::<B>(body));
            }
            blocks::INTERFACE_STATISTIC_BLOCK => {
                let Some((header, rest)) = body.split_first_chunk::<12>() else { return };
                let Some(interface) = self.interfaces.get_mut(B::read_u32(header) as usize) else { return };
                let so_far = options::<B>(rest)
                    .filter(|(code, value)| matches!((*code, value.len()), (ISB_IFDROP | ISB_OSDROP, 8)))
                    .fold(0u64, |sum, (_, value)| sum.saturating_add(B::read_u64(value)));
                self.dropped = self.dropped.saturating_add(so_far.saturating_sub(interface.dropped));
                interface.dropped = interface.dropped.max(so_far);
            }
            _ => {}
        }
    }

    fn packet<B: ByteOrder>(&self, body: &[u8], id: fn(&[u8]) -> u32) -> Option<Entry> {
        let (header, rest) = body.split_first_chunk::<PACKET_HEADER>()?;
        let word = |index: usize| B::read_u32(&header[index * 4..]);
        let (interface, kept) =
            (self.interfaces.get(id(header) as usize), rest.get(..word(3) as usize)?.len());
        let flags = options::<B>(rest.get(kept.next_multiple_of(4)..).unwrap_or_default())
            .find(|(code, value)| *code == EPB_FLAGS && value.len() == 4)
            .map_or(0, |(_, value)| B::read_u32(value));
        let mut about = about(interface, (word(4) as usize).saturating_sub(kept));
        about.interface = id(header);
        about.is_outgoing = matches!(flags & 3, 1 | 2).then_some(flags & 3 == 2);
        if let fcs @ 1.. = flags >> 5 & 0xf {
            about.fcs = fcs as u8;
        }
        let (ticks, start) = (u64::from(word(1)) << 32 | u64::from(word(2)), BLOCK_HEADER + PACKET_HEADER);
        Some(Entry {
            time: interface.map(|interface| interface.time(ticks)),
            about,
            data: start..start + kept,
        })
    }

    fn simple_packet<B: ByteOrder>(&self, body: &[u8]) -> Option<Entry> {
        let (header, data) = body.split_first_chunk::<4>()?;
        let (original, interface) = (B::read_u32(header) as usize, self.interfaces.first());
        let limit = interface.map(|interface| interface.snap_length as usize).filter(|limit| *limit > 0);
        let (start, kept) =
            (BLOCK_HEADER + header.len(), data.len().min(original).min(limit.unwrap_or(original)));
        Some(Entry { time: None, about: about(interface, original - kept), data: start..start + kept })
    }
}

fn about(interface: Option<&Interface>, missing: usize) -> About {
    let (link, fcs) = interface.map_or((NO_LINK, 0), |interface| (interface.link, interface.fcs));
    About { link: Some(link), fcs, missing, ..About::default() }
}

/// Each option's code and value.
fn options<B: ByteOrder>(mut octets: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (header, rest) = octets.split_first_chunk::<4>()?;
        let length = usize::from(B::read_u16(&header[2..]));
        octets = rest.get(length.next_multiple_of(4)..).unwrap_or_default();
        Some((B::read_u16(header), rest.get(..length)?))
    })
}

impl Interface {
    fn read<B: ByteOrder>(body: &[u8]) -> Self {
        let mut interface = Self {
            link: NO_LINK,
            snap_length: 0,
            ticks_per_second: 1_000_000,
            offset_seconds: 0,
            fcs: 0,
            dropped: 0,
        };
        let Some((header, rest)) = body.split_first_chunk::<8>() else { return interface };
        (interface.link, interface.snap_length) = (B::read_u16(header), B::read_u32(&header[4..]));
        for option in options::<B>(rest) {
            match option {
                (IF_TSRESOL, &[resolution]) => {
                    let base: u64 = if resolution & 0x80 == 0 { 10 } else { 2 };
                    interface.ticks_per_second = base.saturating_pow(u32::from(resolution & 0x7f));
                }
                // Some writers count bits and some octets.
                (IF_FCSLEN, &[length]) => interface.fcs = if length < 8 { length } else { length / 8 },
                (IF_TSOFFSET, value) if value.len() == 8 => interface.offset_seconds = B::read_i64(value),
                _ => {}
            }
        }
        interface
    }

    fn time(&self, ticks: u64) -> Duration {
        let (seconds, fraction) = (ticks / self.ticks_per_second, ticks % self.ticks_per_second);
        let nanoseconds = u128::from(fraction) * 1_000_000_000 / u128::from(self.ticks_per_second);
        // No later than pcap can tell, so that sums of times cannot overflow.
        let seconds = seconds.saturating_add_signed(self.offset_seconds).min(u32::MAX.into());
        Duration::new(seconds, nanoseconds as u32)
    }
}
