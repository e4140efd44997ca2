//! The frames of a pcap or pcapng file.
//!
//! pcap-file finds the records, but their contents are read here: its own packet types refuse much
//! that Wireshark accepts (a packet longer than the snap length, picosecond times, a comment that is
//! not UTF-8), and it cannot go on after refusing.

use std::io::ErrorKind;
use std::ops::ControlFlow;
use std::time::Duration;

use byteorder::{BigEndian, ByteOrder, LittleEndian};
use pcap_file::pcap::{PcapParseError, PcapParser, PcapTsResolution};
use pcap_file::pcapng::{RawBlock, RawBlockParseError, blocks};

use super::input::{Input, unreadable};
pub(crate) use crate::monitor::Stamp;
use crate::source::Problem;

/// A record that claims more is taken for damage.
const LARGEST_RECORD: usize = 16 << 20;
const MOST_INTERFACES: usize = 65536;
const PCAP_MAGICS: [u32; 2] = [0xa1b2_c3d4, 0xa1b2_3c4d];
const PCAP_HEADER: usize = 24;
const PCAP_RECORD_HEADER: usize = 16;
const BIG_ENDIAN_SECTION: [u8; 4] = [0x1a, 0x2b, 0x3c, 0x4d];
const OPTION_TIME_RESOLUTION: u16 = 9;
const OPTION_TIME_OFFSET: u16 = 14;
/// A LINKTYPE value that is never assigned, for a frame whose interface the file does not describe.
pub(super) const NO_LINK: u16 = u16::MAX;

pub(super) struct Frame<'a> {
    pub stamp: Stamp,
    /// The LINKTYPE value, or none for a record that Wireshark numbers although it is no packet.
    pub link: Option<u16>,
    /// Which of the file's interfaces it was captured on.
    pub interface: u32,
    pub data: &'a [u8],
    /// Whether the snap length cut it.
    pub snapped: bool,
}

/// Why reading ended before the file did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Stop {
    /// The file ends inside a record.
    Cut,
    Damaged(String),
}

/// What the front of the window holds.
enum Record<'a> {
    /// So many octets, which may be a frame.
    Whole(usize, Option<Frame<'a>>),
    /// Nothing, until the window has so many octets.
    Needs(usize),
    Damaged(String),
}

impl Input {
    pub fn is_capture(&self) -> bool {
        self.is_pcapng()
            || self.magic().is_some_and(|magic| {
                PCAP_MAGICS.contains(&magic) || PCAP_MAGICS.contains(&magic.swap_bytes())
            })
    }

    fn is_pcapng(&self) -> bool {
        self.magic() == Some(blocks::SECTION_HEADER_BLOCK)
    }

    fn magic(&self) -> Option<u32> {
        self.window().first_chunk().copied().map(u32::from_be_bytes)
    }
}

/// Hands each frame to `take`, until that breaks or the file ends.
pub(super) fn read_frames(
    input: &mut Input,
    mut take: impl FnMut(&Frame) -> ControlFlow<()>,
) -> Result<Option<Stop>, Problem> {
    let mut format = Format::of(input)?;
    let mut last = Stamp::default();
    loop {
        match format.record(input.window(), Stamp { frame: last.frame + 1, ..last }) {
            Record::Whole(octets, frame) => {
                if let Some(frame) = frame {
                    last = frame.stamp;
                    if take(&frame).is_break() {
                        return Ok(None);
                    }
                }
                input.consume(octets);
            }
            Record::Needs(octets) if octets > LARGEST_RECORD => {
                let limit = LARGEST_RECORD >> 20;
                return Ok(Some(Stop::Damaged(format!("a record claims {octets} octets, over {limit} MiB"))));
            }
            Record::Needs(octets) => match input.fill_to(octets) {
                Ok(true) => {}
                Ok(false) => return Ok((!input.window().is_empty()).then_some(Stop::Cut)),
                // The next two come from gzip.
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => return Ok(Some(Stop::Cut)),
                Err(error) if error.kind() == ErrorKind::InvalidInput => {
                    return Ok(Some(Stop::Damaged(error.to_string())));
                }
                Err(error) => return Err(unreadable(&input.name, &error)),
            },
            Record::Damaged(cause) => return Ok(Some(Stop::Damaged(cause))),
        }
    }
}

enum Format {
    Pcap(PcapParser),
    Pcapng(Section),
}

impl Format {
    fn of(input: &mut Input) -> Result<Self, Problem> {
        if input.is_pcapng() {
            return Ok(Self::Pcapng(Section::default()));
        }
        if input.window().is_empty() {
            return Err(Problem::new(format!("{} is empty", input.name)));
        }
        if !input.is_capture() {
            return Err(Problem::new(format!("{} is not a pcap or pcapng file", input.name))
                .hint("if Wireshark opens it, convert it with `editcap -F pcapng IN OUT`"));
        }
        input.fill_to(PCAP_HEADER).map_err(|error| unreadable(&input.name, &error))?;
        let (_, parser) = PcapParser::new(input.window())
            .map_err(|_| Problem::new(format!("{} ends inside its file header", input.name)))?;
        input.consume(PCAP_HEADER);
        Ok(Self::Pcap(parser))
    }

    /// `stamp` has the time of the frame before, for a record that has none.
    fn record<'a>(&mut self, window: &'a [u8], stamp: Stamp) -> Record<'a> {
        match self {
            Self::Pcap(parser) => pcap_record(parser, window, stamp),
            Self::Pcapng(section) if section.big_endian => section.record::<BigEndian>(window, stamp),
            Self::Pcapng(section) => section.record::<LittleEndian>(window, stamp),
        }
    }
}

fn pcap_record<'a>(parser: &PcapParser, window: &'a [u8], stamp: Stamp) -> Record<'a> {
    let (rest, packet) = match parser.next_raw_packet(window) {
        Ok(parsed) => parsed,
        Err(_) if window.len() < PCAP_RECORD_HEADER => return Record::Needs(PCAP_RECORD_HEADER),
        Err(PcapParseError::IncompleteBuffer(data, _)) => {
            return Record::Needs(data.saturating_add(PCAP_RECORD_HEADER));
        }
        Err(error) => return Record::Damaged(error.to_string()),
    };
    let (header, octets) = (parser.header(), window.len() - rest.len());
    let fraction = match header.ts_resolution {
        PcapTsResolution::MicroSecond => Duration::from_micros(packet.ts_frac.into()),
        PcapTsResolution::NanoSecond => Duration::from_nanos(packet.ts_frac.into()),
    };
    let frame = Frame {
        stamp: Stamp { time: Duration::from_secs(packet.ts_sec.into()) + fraction, ..stamp },
        // The upper half may tell the length of a frame check sequence.
        link: Some(u32::from(header.datalink) as u16),
        interface: 0,
        data: &window[PCAP_RECORD_HEADER..octets],
        snapped: packet.orig_len > packet.incl_len,
    };
    Record::Whole(octets, Some(frame))
}

#[derive(Default)]
struct Section {
    big_endian: bool,
    interfaces: Vec<Interface>,
}

struct Interface {
    link: u16,
    snap_length: u32,
    ticks_per_second: u64,
    offset_seconds: i64,
}

impl Section {
    fn record<'a, B: ByteOrder>(&mut self, window: &'a [u8], stamp: Stamp) -> Record<'a> {
        let (rest, block) = match RawBlock::from_slice::<B>(window) {
            Ok(parsed) => parsed,
            Err(_) if window.len() < 12 => return Record::Needs(12),
            // pcap-file leaves the type and the length out of its count.
            Err(RawBlockParseError::IncompleteBuffer(needed, _)) => {
                return Record::Needs(needed.saturating_add(8));
            }
            Err(RawBlockParseError::InvalidFormat(cause)) => {
                return Record::Damaged(cause.to_string().to_lowercase());
            }
        };
        let octets = window.len() - rest.len();
        let body = &window[8..octets - 4];
        let no_packet = Frame { stamp, link: None, interface: 0, data: &[], snapped: false };
        let frame = match block.type_ {
            blocks::SECTION_HEADER_BLOCK => {
                *self = Self { big_endian: body.starts_with(&BIG_ENDIAN_SECTION), interfaces: Vec::new() };
                return Record::Whole(octets, None);
            }
            blocks::INTERFACE_DESCRIPTION_BLOCK if self.interfaces.len() < MOST_INTERFACES => {
                self.interfaces.push(Interface::read::<B>(body));
                return Record::Whole(octets, None);
            }
            blocks::ENHANCED_PACKET_BLOCK => self.packet::<B>(body, stamp, B::read_u32),
            blocks::PACKET_BLOCK => self.packet::<B>(body, stamp, |id| B::read_u16(id).into()),
            blocks::SIMPLE_PACKET_BLOCK => self.simple_packet::<B>(body, stamp),
            blocks::SYSTEMD_JOURNAL_EXPORT_BLOCK
            | blocks::CUSTOM_BLOCK_COPIABLE
            | blocks::CUSTOM_BLOCK_NON_COPIABLE => Some(no_packet),
            _ => return Record::Whole(octets, None),
        };
        match frame {
            Some(frame) => Record::Whole(octets, Some(frame)),
            None => Record::Damaged("a packet is longer than its block".to_owned()),
        }
    }

    fn packet<'a, B: ByteOrder>(
        &self,
        body: &'a [u8],
        stamp: Stamp,
        id: fn(&[u8]) -> u32,
    ) -> Option<Frame<'a>> {
        let (header, data) = body.split_first_chunk::<20>()?;
        let word = |index: usize| B::read_u32(&header[index * 4..]);
        let interface = self.interfaces.get(id(header) as usize);
        let ticks = u64::from(word(1)) << 32 | u64::from(word(2));
        Some(Frame {
            stamp: Stamp { time: interface.map_or(stamp.time, |interface| interface.time(ticks)), ..stamp },
            link: Some(interface.map_or(NO_LINK, |interface| interface.link)),
            interface: id(header),
            data: data.get(..word(3) as usize)?,
            snapped: word(4) > word(3),
        })
    }

    fn simple_packet<'a, B: ByteOrder>(&self, body: &'a [u8], stamp: Stamp) -> Option<Frame<'a>> {
        let (header, data) = body.split_first_chunk::<4>()?;
        let (original, interface) = (B::read_u32(header) as usize, self.interfaces.first());
        let limit = interface.map(|interface| interface.snap_length as usize).filter(|limit| *limit > 0);
        let data = &data[..data.len().min(original).min(limit.unwrap_or(original))];
        let link = Some(interface.map_or(NO_LINK, |interface| interface.link));
        Some(Frame { stamp, link, interface: 0, data, snapped: data.len() < original })
    }
}

impl Interface {
    fn read<B: ByteOrder>(body: &[u8]) -> Self {
        let mut interface =
            Self { link: NO_LINK, snap_length: 0, ticks_per_second: 1_000_000, offset_seconds: 0 };
        let Some((header, mut options)) = body.split_first_chunk::<8>() else { return interface };
        (interface.link, interface.snap_length) = (B::read_u16(header), B::read_u32(&header[4..]));
        while let Some((option, rest)) = options.split_first_chunk::<4>() {
            let length = usize::from(B::read_u16(&option[2..]));
            match (B::read_u16(option), rest.get(..length)) {
                (OPTION_TIME_RESOLUTION, Some(&[resolution])) => {
                    let base: u64 = if resolution & 0x80 == 0 { 10 } else { 2 };
                    interface.ticks_per_second = base.saturating_pow(u32::from(resolution & 0x7f));
                }
                (OPTION_TIME_OFFSET, Some(value)) if length == 8 => {
                    interface.offset_seconds = B::read_i64(value)
                }
                _ => {}
            }
            options = rest.get(length.next_multiple_of(4)..).unwrap_or_default();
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
