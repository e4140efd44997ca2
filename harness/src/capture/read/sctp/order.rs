//! The DATA chunks that one end of an association sends: each once and in order, joined into messages.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::capture::read::counts::{Counts, MOST_SKEW};
use crate::capture::read::{Loss, Stamp};
use crate::wire::digest;

/// Octets that wait behind a hole, and those of unfinished messages.
const MOST_HELD: usize = 1 << 20;
/// What holding a chunk costs beyond its octets.
const HOLDING_COST: usize = 128;
const LONGEST_HOLE: Duration = Duration::from_secs(15);
/// A number further than this from the next one due is of another association.
const WIDEST_WINDOW: i64 = 1 << 16;
/// Chunks whose repeats are known.
const REMEMBERED: usize = 256;

/// A DATA or I-DATA chunk (RFC 9260 3.3.1, RFC 8260 2.1), or a whole message.
pub(in crate::capture::read) struct Chunk {
    pub stamp: Stamp,
    /// Its TSN, and the last that its sender had acknowledged.
    pub counts: Counts,
    pub protocol: u32,
    pub data: Vec<u8>,
    pub missing: usize,
    pub(super) stream: u16,
    pub(super) is_unordered: bool,
    pub(super) is_first: bool,
    pub(super) is_last: bool,
}

pub(in crate::capture::read) enum Outcome {
    Message(Chunk),
    Lost(Stamp, Loss),
    /// Of a message that begins before the capture, or ends after it.
    Part(Stamp),
}

#[derive(Default)]
pub(super) struct Order {
    /// The TSN that is due, counted on where the true one wraps. None until a message is seen to start.
    next: Option<i64>,
    /// None for one that has been passed on out of turn.
    held: BTreeMap<i64, (Stamp, Option<Chunk>)>,
    /// By stream, and whether they are unordered.
    unfinished: BTreeMap<(u16, bool), Chunk>,
    pub cost: usize,
    seen: Vec<Option<(u32, u64)>>,
    /// A cumulative acknowledgement of chunks that have not come yet.
    acknowledged: Option<(i64, Stamp)>,
}

impl Order {
    /// After an INIT.
    pub fn start_at(&mut self, number: u32, out: &mut impl FnMut(Outcome)) {
        self.finish(out);
        self.next = Some(number.into());
    }

    /// Whether this TSN is one of the latest or the next few. None if none is known.
    pub fn is_near(&self, number: u32) -> Option<bool> {
        self.next.map(|next| (self.position(number) - next).abs() <= REMEMBERED as i64)
    }

    pub fn take(&mut self, number: u32, chunk: Chunk, out: &mut impl FnMut(Outcome)) {
        let (content, slot) = (digest(&chunk.data), number as usize % REMEMBERED);
        let earlier = self.seen.get(slot).copied().flatten().filter(|(known, _)| *known == number);
        if earlier == Some((number, content)) {
            return;
        }
        if earlier.is_some()
            || self.next.is_some_and(|next| (self.position(number) - next).abs() > WIDEST_WINDOW)
        {
            self.finish(out);
        }
        self.seen.resize(REMEMBERED, None);
        self.seen[slot] = Some((number, content));
        let (at, stamp, is_whole) = (self.position(number), chunk.stamp, chunk.is_first && chunk.is_last);
        if self.next.is_none() && chunk.is_first {
            self.next = Some(at);
        }
        if self.next.is_some_and(|next| at < next) {
            return out(if is_whole { Outcome::Message(chunk) } else { Outcome::Lost(stamp, Loss::Gap) });
        }
        // The receiver does not wait for what comes before an unordered message.
        let waiting = if is_whole && chunk.is_unordered {
            out(Outcome::Message(chunk));
            None
        } else {
            Some(chunk)
        };
        self.cost += cost(waiting.as_ref());
        self.cost -= self.held.insert(at, (stamp, waiting)).map_or(0, |(_, chunk)| cost(chunk.as_ref()));
        self.drain(out, |order, _| order.cost > MOST_HELD);
    }

    pub fn acknowledge(&mut self, cumulative: u32, stamp: Stamp) {
        let at = self.position(cumulative);
        if self.next.is_some_and(|next| (next..next + WIDEST_WINDOW).contains(&at)) {
            self.acknowledged = Some((at, self.acknowledged.map_or(stamp, |(_, since)| since)));
        }
    }

    /// What the other end has received and the capture lacks will never be sent again.
    pub fn expire(&mut self, now: Duration, out: &mut impl FnMut(Outcome)) {
        let overdue = self.acknowledged.filter(|(_, since)| now.abs_diff(since.time) > MOST_SKEW);
        self.drain(out, |order, behind| {
            overdue.is_some_and(|(last, _)| Some(last) >= order.next)
                || now.abs_diff(behind.time) > LONGEST_HOLE
        });
        if let Some((last, stamp)) = self.acknowledged.take_if(|_| overdue.is_some()) {
            self.skip_to(last + 1, stamp, out);
        }
    }

    pub fn finish(&mut self, out: &mut impl FnMut(Outcome)) {
        self.drain(out, |_, _| true);
        if let Some((last, stamp)) = self.acknowledged {
            self.skip_to(last + 1, stamp, out);
        }
        std::mem::take(self).unfinished.into_values().for_each(|start| out(Outcome::Part(start.stamp)));
    }

    fn position(&self, number: u32) -> i64 {
        let near = self.next.or(self.held.keys().next().copied()).unwrap_or(number.into());
        near + i64::from(number.wrapping_sub(near as u32) as i32)
    }

    /// Passes on the held chunks, as far as a hole that `is_lost` does not give up on.
    fn drain(&mut self, out: &mut impl FnMut(Outcome), is_lost: impl Fn(&Self, Stamp) -> bool) {
        while let Some((&at, &(stamp, _))) = self.held.first_key_value() {
            if self.next.is_none_or(|next| at > next) {
                if !is_lost(self, stamp) {
                    break;
                }
                self.skip_to(at, stamp, out);
            }
            let Some((_, (_, chunk))) = self.held.pop_first() else { break };
            self.cost -= cost(chunk.as_ref());
            self.next = self.next.max(Some(at + 1));
            chunk.into_iter().for_each(|chunk| self.join(chunk, out));
        }
        self.acknowledged = self.acknowledged.filter(|(last, _)| Some(*last) >= self.next);
    }

    fn skip_to(&mut self, at: i64, stamp: Stamp, out: &mut impl FnMut(Outcome)) {
        if self.next.is_some_and(|next| next < at) {
            out(Outcome::Lost(stamp, Loss::Gap));
            self.cost -= std::mem::take(&mut self.unfinished).values().map(Some).map(cost).sum::<usize>();
            self.next = Some(at);
        }
    }

    fn join(&mut self, chunk: Chunk, out: &mut impl FnMut(Outcome)) {
        let (key, stamp) = ((chunk.stream, chunk.is_unordered), chunk.stamp);
        let start = self.unfinished.remove(&key);
        self.cost -= start.as_ref().map_or(0, |start| cost(Some(start)));
        let message = match start {
            Some(mut start) if !chunk.is_first => {
                start.missing += chunk.missing + if start.missing > 0 { chunk.data.len() } else { 0 };
                start.data.extend(if start.missing > chunk.missing { &[][..] } else { &chunk.data });
                let stamp = if stamp.frame > start.stamp.frame { stamp } else { start.stamp };
                Chunk { stamp, counts: chunk.counts, is_last: chunk.is_last, ..start }
            }
            None if !chunk.is_first => return out(Outcome::Part(stamp)),
            Some(_) => {
                out(Outcome::Lost(stamp, Loss::Unreadable));
                chunk
            }
            None => chunk,
        };
        if message.is_last {
            out(Outcome::Message(message));
        } else if self.cost + message.data.len() > MOST_HELD {
            out(Outcome::Lost(stamp, Loss::Oversize));
        } else {
            self.cost += cost(Some(&message));
            self.unfinished.insert(key, message);
        }
    }
}

fn cost(chunk: Option<&Chunk>) -> usize {
    HOLDING_COST + chunk.map_or(0, |chunk| chunk.data.len())
}
