//! Knows a SIP message that was seen before: sent again, mirrored, or passed on by a proxy.
//! Its APDUs must be the same; its addresses, Via and SDP need not be.

use foldhash::HashMap;

use super::Stamp;
use super::hops::Hops;
use super::summary::Sip;
use crate::wire::digest;

/// At least so many messages are remembered. It fills a hash table exactly.
const REMEMBERED: usize = 28_672;
/// The life of a transaction (RFC 3261 17.1.2.2).
const TRANSACTION_SECONDS: u32 = 32;
/// A ringing end repeats its response each minute (13.3.1.1).
const LATEST_REPEAT_SECONDS: u32 = 2 * TRANSACTION_SECONDS;
const MOST_RECENT: usize = 8;

fn second(stamp: Stamp) -> u32 {
    stamp.time.as_secs() as u32
}

/// By digest, when each message was last seen and on which connection: the recent ones, and those before.
#[derive(Default)]
pub(super) struct Seen([HashMap<u64, (u32, u32)>; 2]);

impl Seen {
    fn key(sip: &Sip) -> u64 {
        digest((sip.call_id, sip.from_tag, sip.to_tag, sip.sequence, sip.reliable_sequence, sip.content))
    }

    /// Notes it for the connection of this serial number, and tells whether that has had it.
    pub fn repeats_on(&mut self, serial: u32, stamp: Stamp, sip: &Sip) -> bool {
        if self.0[0].len() >= REMEMBERED {
            self.0.swap(0, 1);
            self.0[0].clear();
        }
        let (key, now) = (Self::key(sip), second(stamp));
        let before = self.0[0].insert(key, (now, serial)).or_else(|| self.0[1].get(&key).copied());
        before.is_some_and(|(then, on)| on == serial && then.abs_diff(now) <= LATEST_REPEAT_SECONDS)
    }

    /// The serial number of the connection that has lately had it, which may have ended since.
    pub fn holder(&self, stamp: Stamp, sip: &Sip) -> Option<u32> {
        let key = Self::key(sip);
        let (then, serial) = self.0.iter().find_map(|seen| seen.get(&key))?;
        (then.abs_diff(second(stamp)) <= TRANSACTION_SECONDS).then_some(*serial)
    }
}

/// A connection's last messages, to know their copies where a proxy gives those another CSeq.
#[derive(Default)]
pub(super) struct Recent {
    /// The oldest first.
    entries: [Entry; MOST_RECENT],
}

#[derive(Clone, Copy, Default)]
struct Entry {
    content: u64,
    sequence: u32,
    second: u32,
    /// The status, or 0 for a request; none if it has no APDU, or if its transaction may have another like it.
    role: Option<u16>,
    from_opener: bool,
    /// A bit for each hop on which it was seen.
    hops: u8,
}

#[derive(PartialEq)]
pub(super) enum Likeness {
    New,
    Copy,
    Renumbered,
    /// It stands for a message of another hop, but has other APDUs.
    Altered,
}

impl Recent {
    /// `is_repeat` says that it has been seen with this very CSeq.
    pub fn note(
        &mut self,
        stamp: Stamp,
        sip: &Sip,
        hops: &Hops,
        (hop, from_opener): (usize, bool),
        is_repeat: bool,
    ) -> Likeness {
        let role = Some(sip.status.unwrap_or(0)).filter(|status| !matches!(status, 100..200));
        let new = Entry {
            content: sip.content,
            sequence: sip.sequence,
            second: second(stamp),
            role: role.filter(|_| !sip.apdus.is_empty()),
            from_opener,
            hops: 1 << hop,
        };
        // A message that its sender says again on another link is no copy.
        let is_elsewhere = |entry: &Entry| {
            let [near, far] = hops.get(hop);
            let mut known = hops.all().enumerate().filter(|(index, _)| entry.hops & 1 << index != 0);
            entry.hops != 0
                && entry.from_opener == from_opener
                && entry.second.abs_diff(new.second) <= TRANSACTION_SECONDS
                && known.all(|(_, other)| other[0] != near && other[1] != far)
        };
        let mut likeness = Likeness::New;
        for entry in self.entries.iter_mut().filter(|entry| hops.count() > 1 && is_elsewhere(entry)) {
            let shares_number = entry.sequence == new.sequence;
            if entry.content == new.content && (shares_number || !is_repeat) {
                entry.hops |= new.hops;
                return if shares_number { Likeness::Copy } else { Likeness::Renumbered };
            } else if shares_number && entry.role.is_some() && entry.role == new.role {
                likeness = Likeness::Altered;
            }
        }
        if is_repeat {
            return Likeness::Copy;
        }
        self.entries.copy_within(1.., 0);
        self.entries[MOST_RECENT - 1] = new;
        likeness
    }
}
