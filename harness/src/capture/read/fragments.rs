//! Puts IP fragments together, in whatever order they come.

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use super::layers::{Fragment, Packet};
use super::ledger::holds_an_apdu;
use super::{Flow, Stamp};
use crate::wire::digest;

const MOST_DATAGRAMS: usize = 128;
const LARGEST_DATAGRAM: usize = 65535;
const MOST_PIECES: usize = 1024;
const LONGEST_WAIT: Duration = Duration::from_secs(15);

#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    flow: Flow,
    protocol: u8,
    id: u32,
}

/// A datagram, or as much of its start as came.
pub(super) struct Datagram {
    key: Key,
    /// Of its first fragment to arrive.
    pub stamp: Stamp,
    pieces: BTreeMap<usize, Vec<u8>>,
    octets: usize,
    length: Option<usize>,
    /// Whether any fragment is more than a copy of one whose datagram is whole.
    is_new: bool,
}

impl Datagram {
    /// The octets from the start up to the first hole.
    pub fn start(&self) -> Vec<u8> {
        let mut start = Vec::new();
        for (offset, piece) in &self.pieces {
            let Some(known) = start.len().checked_sub(*offset) else { break };
            start.extend(piece.get(known..).unwrap_or_default());
        }
        start
    }

    pub fn flow(&self) -> Flow {
        self.key.flow
    }

    pub fn protocol(&self) -> u8 {
        self.key.protocol
    }

    pub fn holds_an_apdu(&self) -> bool {
        self.pieces.values().any(|piece| holds_an_apdu(piece))
    }
}

#[derive(Default)]
pub(super) struct Fragments {
    /// The oldest first. There are few, so a search is quick.
    waiting: VecDeque<Datagram>,
    /// A mirror port may show each fragment twice, and the last copy comes after the datagram is whole.
    /// So these keep a digest of each of their fragments.
    lately_whole: VecDeque<(Key, Vec<u64>)>,
}

impl Fragments {
    /// The whole payload, if this fragment completes it.
    pub fn add(&mut self, stamp: Stamp, packet: &Packet, fragment: Fragment) -> Option<Vec<u8>> {
        let key = Key { flow: packet.flow(), protocol: fragment.protocol, id: fragment.id };
        let index = self.waiting.iter().rposition(|datagram| datagram.key == key).unwrap_or_else(|| {
            self.waiting.push_back(Datagram {
                key,
                stamp,
                pieces: BTreeMap::new(),
                octets: 0,
                length: None,
                is_new: false,
            });
            self.waiting.len() - 1
        });
        let datagram = &mut self.waiting[index];
        let is_copy =
            |(whole, pieces): &(Key, Vec<u64>)| *whole == key && pieces.contains(&digest(packet.data));
        datagram.is_new |= !self.lately_whole.iter().any(is_copy);
        let end = fragment.offset + packet.data.len() + packet.missing;
        let known = datagram.pieces.get(&fragment.offset).map_or(0, Vec::len);
        let fits = datagram.pieces.len() < MOST_PIECES && datagram.octets <= LARGEST_DATAGRAM;
        if fits && end <= LARGEST_DATAGRAM && packet.data.len() > known {
            datagram.octets += packet.data.len() - known;
            datagram.pieces.insert(fragment.offset, packet.data.to_vec());
        }
        if fragment.last {
            datagram.length = Some(end);
        }
        let length = datagram.length.filter(|length| datagram.octets >= *length)?;
        let mut payload = Some(datagram.start()).filter(|start| start.len() >= length)?;
        payload.truncate(length);
        self.lately_whole.truncate(MOST_DATAGRAMS);
        self.lately_whole.push_front((key, datagram.pieces.values().map(digest).collect()));
        self.waiting.remove(index).map(|_| payload)
    }

    /// The next datagram that is given up on. With no time, the file has ended.
    pub fn abandon(&mut self, now: Option<Duration>) -> Option<Datagram> {
        loop {
            let since = self.waiting.front()?.stamp.time;
            let overdue = now.is_none_or(|now| now.abs_diff(since) > LONGEST_WAIT);
            if !overdue && self.waiting.len() <= MOST_DATAGRAMS {
                return None;
            }
            if let Some(datagram) = self.waiting.pop_front().filter(|datagram| datagram.is_new) {
                return Some(datagram);
            }
        }
    }
}
