//! The numbers by which TCP and LAPD show what a sender had received when it sent a message.

use std::time::Duration;

use foldhash::HashMap;

use super::Route;
use crate::wire::digest;
use crate::wire::pss1::lapd::MODULUS;

/// By so much the tap of one direction may run ahead of the other's. So what is acknowledged
/// may still come for that long.
pub(super) const MOST_SKEW: Duration = Duration::from_secs(1);
/// An acknowledgement further ahead is made up, or that of another connection on the same ports.
const WIDEST_WINDOW: u32 = 64 << 10;
const MOST_LANES: usize = 16_384;

/// Those of the segment or frame that completes a message.
#[derive(Clone, Copy, Debug)]
pub(super) enum Counts {
    /// The sequence number that follows it, and its acknowledgement number. SCTP's TSNs compare alike.
    Tcp { end: u32, acknowledged: Option<u32> },
    /// N(S) and N(R).
    Lapd { sent: u8, received: u8 },
}

/// Where a message lies in its lane, which is one direction of a TCP connection or LAPD link.
#[derive(Clone, Copy)]
pub(super) struct Position {
    /// The other direction's differs in the last bit.
    lane: u64,
    end: u32,
    acknowledged: Option<u32>,
}

fn covers(acknowledged: Option<u32>, end: u32) -> bool {
    acknowledged.is_some_and(|acknowledged| acknowledged.wrapping_sub(end) < WIDEST_WINDOW)
}

impl Position {
    pub fn shares_a_lane(self, other: Self) -> bool {
        self.lane == other.lane
    }

    /// Whether its sender had received `other`.
    pub fn acknowledges(self, other: Self) -> bool {
        self.lane == other.lane ^ 1
            && covers(self.acknowledged, other.end)
            && !covers(other.acknowledged, self.end)
    }
}

#[derive(Default)]
pub(super) struct Lanes(HashMap<u64, Lane>);

#[derive(Default)]
struct Lane {
    /// LAPD's count, carried on where it wraps, and whether a frame of the lane itself has shown it.
    frames: Option<(u32, bool)>,
    /// The last message that was passed on.
    passed: Option<Position>,
}

impl Lanes {
    pub fn position(&mut self, route: Route, counts: Counts) -> Position {
        if self.0.len() >= MOST_LANES {
            self.0.clear();
        }
        let is_forth = route.from <= route.to;
        let lane = digest(if is_forth { route } else { route.reversed() }) & !1 | u64::from(is_forth);
        match counts {
            Counts::Tcp { end, acknowledged } => Position { lane, end, acknowledged },
            Counts::Lapd { sent, received } => {
                let modulus = u32::from(MODULUS);
                let from = |least: u32, number: u8| {
                    least.wrapping_add(u32::from(number).wrapping_sub(least) % modulus)
                };
                let near = |count: u32, number: u8| from(count.wrapping_sub(modulus / 2), number);
                let own = &mut self.0.entry(lane).or_default().frames;
                let end = match *own {
                    Some((count, true)) => from(count, sent),
                    _ => near(own.map_or(0, |(count, _)| count), sent),
                }
                .wrapping_add(1);
                *own = Some((end, true));
                let back = self.0.entry(lane ^ 1).or_default().frames.get_or_insert((received.into(), false));
                Position { lane, end, acknowledged: Some(near(back.0, received)) }
            }
        }
    }

    /// Whether it acknowledges more than has been passed on.
    pub fn is_ahead(&self, position: Position) -> bool {
        self.last_against(position).is_none_or(|last| covers(position.acknowledged, last.end.wrapping_add(1)))
    }

    /// Returns whether it comes too late: after a message that acknowledges it.
    pub fn pass(&mut self, position: Position) -> bool {
        self.0.entry(position.lane).or_default().passed = Some(position);
        self.last_against(position).is_some_and(|last| last.acknowledges(position))
    }

    fn last_against(&self, position: Position) -> Option<Position> {
        self.0.get(&(position.lane ^ 1))?.passed
    }
}
