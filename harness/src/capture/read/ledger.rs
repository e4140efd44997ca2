//! Counts and names the frames that are not read as signalling, and says which of them matter.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

use foldhash::HashMap;
use memchr::memmem::Finder;

use super::container::{NO_LINK, Stamp};
use super::route::{Flow, Hosts};
use crate::report::count;

/// Past so many lines, traffic is counted without its port, and then without its hosts.
const MOST_DETAILED: usize = 4096;
const MOST_LINES: usize = 65536;
/// Kinds that one sentence names.
const MOST_NAMED: usize = 12;
const WAIVES_ALL: &str = "all";

/// What unread traffic could be hiding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Weight {
    /// It is irrelevant even with an APDU inside, since it quotes other packets.
    Quoting,
    Irrelevant,
    /// Nothing shows that it is signalling.
    Unknown,
    /// It matters if it passes between the SwMIs.
    Signalling,
    /// It could hold anybody's traffic.
    Tunnel,
    /// The octets of an APDU were seen in it.
    Isi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Detail {
    None,
    Words(&'static str),
    /// Such as "port" and 9000.
    Number(&'static str, u32),
    EtherType(u16),
    Link(u16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Kind {
    pub weight: Weight,
    /// One word, by which the user waives it.
    pub name: &'static str,
    pub detail: Detail,
}

impl Kind {
    pub const fn new(weight: Weight, name: &'static str) -> Self {
        Self { weight, name, detail: Detail::None }
    }

    pub const fn with(self, detail: Detail) -> Self {
        Self { detail, ..self }
    }

    /// As weighty as its content shows it to be.
    pub fn holding(self, data: &[u8]) -> Self {
        if self.weight != Weight::Quoting && holds_an_apdu(data) {
            Self { weight: Weight::Isi, ..self }
        } else {
            self
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.detail {
            Detail::None => f.write_str(self.name),
            Detail::Words(words) => write!(f, "{} {words}", self.name),
            Detail::Number(word, number) => write!(f, "{} {word} {number}", self.name),
            Detail::EtherType(number) => write!(f, "{} {number:#06x}", self.name),
            Detail::Link(NO_LINK) => f.write_str("an interface that the file does not describe"),
            Detail::Link(link) => {
                write!(f, "unknown link type {link} ({:?})", pcap_file::DataLink::from(u32::from(link)))
            }
        }
    }
}

/// Whether the start of an Invoke's argument is somewhere in `data`: the two entities, and the tag of the
/// PDU (EN 300 392-3-9 table 7.1). That shows ISI signalling in any wrapping that leaves it in clear.
pub(super) fn holds_an_apdu(data: &[u8]) -> bool {
    let follows = |at| matches!(data[at..], [_, _, 1..=15, 0x81, 1, 1..=15, 0x82, ..]);
    static SOURCE_ENTITY: LazyLock<Finder> = LazyLock::new(|| Finder::new(&[0x80, 1]));
    SOURCE_ENTITY.find_iter(data).any(|at| follows(at) && data[at.saturating_sub(4)..at].contains(&0x30))
}

/// How often something happened, and where first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Tally {
    pub times: usize,
    pub first_frame: u64,
}

impl Tally {
    pub fn of(stamp: Stamp) -> Self {
        Self { times: 1, first_frame: stamp.frame }
    }

    pub fn add(&mut self, more: Self) {
        self.first_frame =
            if self.times == 0 { more.first_frame } else { self.first_frame.min(more.first_frame) };
        self.times += more.times;
    }
}

#[derive(Debug, Default)]
pub(super) struct Ledger {
    /// The hosts are kept only of what may be signalling.
    lines: HashMap<(Kind, Option<Hosts>), Tally>,
    /// Those whose link carries ISI calls. Known at the end.
    swmis: Vec<Hosts>,
    waived: Vec<String>,
}

impl Ledger {
    pub fn note(&mut self, mut kind: Kind, flow: Option<Flow>, tally: Tally) {
        let mut hosts = flow.filter(|_| kind.weight == Weight::Signalling).map(Flow::hosts);
        if self.lines.len() >= MOST_DETAILED && !self.lines.contains_key(&(kind, hosts)) {
            kind.detail = Detail::None;
            if self.lines.len() >= MOST_LINES && !self.lines.contains_key(&(kind, hosts)) {
                hosts = None;
            }
        }
        self.lines.entry((kind, hosts)).or_default().add(tally);
    }

    /// At the end. Where some frames of an unknown kind hold an APDU, the others may hold the rest of the call.
    pub fn settle(&mut self, are_swmis: impl Fn(Hosts) -> bool) {
        let with_apdus: Vec<_> =
            self.lines.keys().filter(|(kind, _)| kind.weight == Weight::Isi).copied().collect();
        for (kind, _) in with_apdus {
            if let Some(others) = self.lines.remove(&(Kind { weight: Weight::Unknown, ..kind }, None)) {
                self.lines.entry((kind, None)).or_default().add(others);
            }
        }
        self.swmis =
            self.lines.keys().filter_map(|(_, hosts)| *hosts).filter(|hosts| are_swmis(*hosts)).collect();
    }

    pub fn waive(&mut self, names: &[String]) {
        self.waived = names.to_vec();
    }

    /// Whether ISI signalling may be in what is neither read nor waived.
    pub fn hides_signalling(&self) -> bool {
        self.lines.keys().any(|(kind, hosts)| self.matters(*kind, *hosts) && !self.is_waived(*kind))
    }

    /// One for each kind that matters.
    pub fn grave_warnings(&self) -> Vec<String> {
        let mut lines: Vec<_> =
            self.lines.iter().filter(|((kind, hosts), _)| self.matters(*kind, *hosts)).collect();
        lines.sort_by_key(|(key, tally)| (self.is_waived(key.0), tally.first_frame, **key));
        let warning = |(&(kind, hosts), tally): (&(Kind, Option<Hosts>), &Tally)| {
            let why = match (kind.weight, hosts) {
                (Weight::Isi, _) => "there is an ISI APDU inside".to_owned(),
                (Weight::Tunnel, _) => "a tunnel may hold ISI signalling".to_owned(),
                (_, Some((one, other))) => {
                    format!("it may be signalling between the SwMIs {one} and {other}")
                }
                (_, None) => "it may be signalling, between more hosts than can be told apart".to_owned(),
            };
            let waiver = match self.is_waived(kind) {
                true => "This is waived".to_owned(),
                false => format!("To judge without it, pass `--waive {}`", kind.name.to_lowercase()),
            };
            let (frames, first) = (count(tally.times, "frame"), tally.first_frame);
            format!("{frames} of {kind} not read, first at frame {first}; {why}. {waiver}")
        };
        let more = lines.len().checked_sub(MOST_NAMED).filter(|more| *more > 0);
        let more = more.map(|more| format!("{} not read", count(more, "more such kind")));
        lines.into_iter().take(MOST_NAMED).map(warning).chain(more).collect()
    }

    /// For all that is not known to be irrelevant, and does not matter.
    pub fn mild_warning(&self) -> Option<String> {
        let is_mild = |kind: Kind, hosts| kind.weight > Weight::Irrelevant && !self.matters(kind, hosts);
        let named = |kind, tally: Tally| {
            format!("{} of {kind} (first at frame {})", count(tally.times, "frame"), tally.first_frame)
        };
        self.listed(is_mild, named).map(|(_, list)| format!("other traffic is not read: {list}"))
    }

    /// "12 irrelevant frames (10 RTP, 2 ARP)".
    pub fn irrelevant(&self) -> Option<String> {
        let listed = self.listed(
            |kind, _| kind.weight <= Weight::Irrelevant,
            |kind, tally| format!("{} {kind}", tally.times),
        );
        listed.map(|(frames, list)| format!("{} ({list})", count(frames, "irrelevant frame")))
    }

    /// How many frames are chosen, and their commonest kinds.
    fn listed(
        &self,
        is_chosen: impl Fn(Kind, Option<Hosts>) -> bool,
        named: impl Fn(Kind, Tally) -> String,
    ) -> Option<(usize, String)> {
        let mut kinds = BTreeMap::<Kind, Tally>::new();
        for ((kind, _), tally) in self.lines.iter().filter(|((kind, hosts), _)| is_chosen(*kind, *hosts)) {
            kinds.entry(*kind).or_default().add(*tally);
        }
        let mut kinds: Vec<_> = kinds.into_iter().collect();
        kinds.sort_by_key(|(_, tally)| Reverse(tally.times));
        let frames = |kinds: &[(Kind, Tally)]| kinds.iter().map(|(_, tally)| tally.times).sum::<usize>();
        let mut names: Vec<_> =
            kinds.iter().take(MOST_NAMED).map(|(kind, tally)| named(*kind, *tally)).collect();
        if let Some(rest @ [_, ..]) = kinds.get(MOST_NAMED..) {
            names.push(format!("{} of {}", count(frames(rest), "frame"), count(rest.len(), "more kind")));
        }
        (!names.is_empty()).then(|| (frames(&kinds), names.join(", ")))
    }

    fn matters(&self, kind: Kind, hosts: Option<Hosts>) -> bool {
        kind.weight >= Weight::Signalling && hosts.is_none_or(|hosts| self.swmis.contains(&hosts))
    }

    fn is_waived(&self, kind: Kind) -> bool {
        self.waived
            .iter()
            .any(|name| name.eq_ignore_ascii_case(kind.name) || name.eq_ignore_ascii_case(WAIVES_ALL))
    }
}
