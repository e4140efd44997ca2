//! Puts IP fragments together, in whatever order they come.

use std::collections::{BTreeMap, VecDeque};
use std::net::IpAddr;
use std::time::Duration;

use etherparse::IpNumber;

use super::Stamp;
use super::ip::{Fragment, Packet};

const MOST_DATAGRAMS: usize = 128;
const LARGEST_DATAGRAM: usize = 65535;
const MOST_PIECES: usize = 1024;
const LONGEST_WAIT: Duration = Duration::from_secs(15);

#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    from: IpAddr,
    to: IpAddr,
    protocol: IpNumber,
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
    /// A mirror port may show each fragment twice, and the last copy comes after the datagram is whole.
    repeats_a_whole_one: bool,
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

    pub fn packet<'a>(&self, payload: &'a [u8]) -> Packet<'a> {
        let Key { from, to, protocol, .. } = self.key;
        Packet { from, to, protocol, payload, missing: 0, fragment: None }
    }
}

#[derive(Default)]
pub(super) struct Fragments {
    /// The oldest first. There are few, so a search is quick.
    waiting: VecDeque<Datagram>,
    lately_whole: VecDeque<Key>,
}

impl Fragments {
    /// The whole datagram and its payload, if this fragment completes it.
    pub fn add(&mut self, stamp: Stamp, packet: &Packet, fragment: Fragment) -> Option<(Datagram, Vec<u8>)> {
        let key = Key { from: packet.from, to: packet.to, protocol: packet.protocol, id: fragment.id };
        let index = self.waiting.iter().rposition(|datagram| datagram.key == key).unwrap_or_else(|| {
            let (pieces, repeats_a_whole_one) = (BTreeMap::new(), self.lately_whole.contains(&key));
            self.waiting.push_back(Datagram {
                key,
                stamp,
                pieces,
                octets: 0,
                length: None,
                repeats_a_whole_one,
            });
            self.waiting.len() - 1
        });
        let datagram = &mut self.waiting[index];
        let end = fragment.offset + packet.payload.len() + packet.missing;
        let known = datagram.pieces.get(&fragment.offset).map_or(0, Vec::len);
        let fits = datagram.pieces.len() < MOST_PIECES && datagram.octets <= LARGEST_DATAGRAM;
        if fits && end <= LARGEST_DATAGRAM && packet.payload.len() > known {
            datagram.octets += packet.payload.len() - known;
            datagram.pieces.insert(fragment.offset, packet.payload.to_vec());
        }
        if fragment.last {
            datagram.length = Some(end);
        }
        let length = datagram.length.filter(|length| datagram.octets >= *length)?;
        let mut payload = Some(datagram.start()).filter(|start| start.len() >= length)?;
        payload.truncate(length);
        self.lately_whole.truncate(MOST_DATAGRAMS);
        self.lately_whole.push_front(key);
        Some((self.waiting.remove(index)?, payload))
    }

    /// The next datagram that is given up on. With no time, the file has ended.
    pub fn abandon(&mut self, now: Option<Duration>) -> Option<Datagram> {
        loop {
            let since = self.waiting.front()?.stamp.time;
            let overdue = now.is_none_or(|now| now.abs_diff(since) > LONGEST_WAIT);
            if !overdue && self.waiting.len() <= MOST_DATAGRAMS {
                return None;
            }
            if let Some(datagram) = self.waiting.pop_front().filter(|datagram| !datagram.repeats_a_whole_one)
            {
                return Some(datagram);
            }
        }
    }
}
