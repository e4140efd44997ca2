//! The frames of one file: pcap or pcapng, packed or not, or several of those one after another.

mod pcap;
mod pcapng;
mod record;
mod unpack;
mod window;

use std::io::{self, BufRead, ErrorKind, Read};
use std::time::Duration;

pub(crate) use crate::monitor::Stamp;
use crate::source::Problem;
use pcap::Pcap;
use pcapng::Pcapng;
pub(super) use record::{About, NO_LINK};
use record::{Entry, Record};
use window::Window;

/// A record that claims more is taken for damage.
const LARGEST_RECORD: usize = 16 << 20;
/// At the end of a file, so is one that claims more than twice what libpcap ever keeps of a packet.
const LARGEST_CUT_RECORD: usize = 512 << 10;
/// Enough to tell a file's header from a record.
const SHORTEST_RECORD: usize = 12;

pub(super) struct Frame<'a> {
    pub stamp: Stamp,
    pub about: About,
    pub data: &'a [u8],
}

/// Why reading ended before the file did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Stop {
    /// The file ends inside a record.
    Cut,
    Damaged(String),
}

pub(super) struct Container {
    pub name: String,
    /// Of the frame in hand, or of the last that had one.
    pub time: Duration,
    pub stop: Option<Stop>,
    window: Window,
    /// None while the blocks are pcapng's.
    pcap: Option<Pcap>,
    pcapng: Pcapng,
    /// The frame in hand, and the length of its record.
    entry: (Entry, usize),
}

impl Container {
    pub fn new(name: &str, file: impl Read + Send + 'static) -> Result<Self, Problem> {
        Ok(Self {
            name: name.to_owned(),
            time: Duration::ZERO,
            stop: None,
            window: unpack::unpacked(Window::new(file)).map_err(|error| unreadable(name, &error))?,
            pcap: None,
            pcapng: Pcapng::default(),
            entry: Default::default(),
        })
    }

    pub fn is_empty(&self) -> bool {
        self.window.octets().is_empty()
    }

    pub fn is_capture(&self) -> bool {
        self.window.octets().starts_with(&pcapng::MAGIC) || Pcap::of(self.window.octets()).is_some()
    }

    /// What a file that is no capture holds, unpacked.
    pub fn into_reader(self) -> impl Read + Send {
        self.window
    }

    /// Packets that the capturing host says it dropped.
    pub fn dropped(&self) -> u64 {
        self.pcapng.dropped
    }

    /// Takes the first frame in hand, if there is one.
    pub fn begin(&mut self) -> Result<bool, Problem> {
        if self.is_empty() {
            return Err(Problem::new(format!("{} is empty", self.name)));
        }
        if !self.is_capture() {
            return Err(Problem::new(format!("{} is not a pcap or pcapng file", self.name)).hint(
                "if Wireshark opens it, convert it with `editcap -F pcapng IN OUT`; only gzip, zstd and lz4 are unpacked",
            ));
        }
        if Pcap::of(self.window.octets()).is_some() {
            if !self.window.fill_to(pcap::HEADER).map_err(|error| unreadable(&self.name, &error))? {
                return Err(Problem::new(format!("{} ends inside its file header", self.name)));
            }
            self.pcap = Pcap::of(self.window.octets());
            self.window.consume(pcap::HEADER);
        }
        self.advance()
    }

    /// The frame in hand, under this number.
    pub fn frame(&self, number: u64) -> Frame<'_> {
        let Entry { about, data, .. } = &self.entry.0;
        let stamp = Stamp { frame: number, time: self.time };
        Frame { stamp, about: *about, data: &self.window.octets()[data.clone()] }
    }

    /// Takes the next frame in hand, if there is one.
    pub fn advance(&mut self) -> Result<bool, Problem> {
        self.window.consume(std::mem::take(&mut self.entry.1));
        self.stop = loop {
            match self.record() {
                Record::Whole(octets, Some(entry)) => {
                    self.time = entry.time.unwrap_or(self.time);
                    self.entry = (entry, octets);
                    return Ok(true);
                }
                Record::Whole(octets, None) => self.window.consume(octets),
                Record::Needs(octets) if octets > LARGEST_RECORD => {
                    let limit = LARGEST_RECORD >> 20;
                    break Some(Stop::Damaged(format!("a record claims {octets} octets, over {limit} MiB")));
                }
                Record::Needs(octets) => match self.window.fill_to(octets) {
                    Ok(true) => {}
                    Ok(false) => break self.ending(octets),
                    // The next two come from unpacking.
                    Err(error) if error.kind() == ErrorKind::UnexpectedEof => break Some(Stop::Cut),
                    Err(error)
                        if matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::InvalidData) =>
                    {
                        break Some(Stop::Damaged(error.to_string()));
                    }
                    Err(error) => return Err(unreadable(&self.name, &error)),
                },
                Record::Damaged(cause) => break Some(Stop::Damaged(cause)),
            }
        };
        Ok(false)
    }

    fn record(&mut self) -> Record {
        let window = self.window.octets();
        if window.len() < SHORTEST_RECORD {
            return Record::Needs(SHORTEST_RECORD);
        }
        if Pcap::starts(window) {
            self.pcap = Pcap::of(window);
            let is_whole = window.len() >= pcap::HEADER;
            return if is_whole { Record::Whole(pcap::HEADER, None) } else { Record::Needs(pcap::HEADER) };
        }
        if Pcapng::starts(window) {
            self.pcap = None;
        }
        match &self.pcap {
            Some(pcap) => pcap.record(window),
            None => self.pcapng.record(window),
        }
    }

    /// The file has ended, and its last record needs so many octets. A wrong length may hide many frames.
    fn ending(&self, needed: usize) -> Option<Stop> {
        let rest = self.window.octets();
        let hides_a_file = (1..rest.len()).any(|at| Pcap::starts(&rest[at..]) || Pcapng::starts(&rest[at..]));
        let overreaches =
            !Pcap::starts(rest) && self.pcap.as_ref().is_some_and(|pcap| pcap.overreaches(rest));
        if hides_a_file || overreaches || needed > LARGEST_CUT_RECORD {
            return Some(Stop::Damaged(format!(
                "a record claims {needed} octets, and {} are left",
                rest.len()
            )));
        }
        (!rest.is_empty()).then_some(Stop::Cut)
    }
}

pub(super) fn unreadable(name: &str, error: &io::Error) -> Problem {
    Problem::new(format!("cannot read {name}: {error}"))
}
