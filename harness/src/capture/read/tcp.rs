//! Puts TCP segments in order, and tells where the capture lacks some.

use std::collections::{BTreeMap, VecDeque};
use std::net::SocketAddr;
use std::time::Duration;

use etherparse::TcpSlice;
use foldhash::HashMap;

use super::counts::{Counts, MOST_SKEW};
use super::framing::Framer;
use super::layers::is_keep_alive;
use super::ledger::{Detail, Kind, Weight, holds_an_apdu};
use super::resent::Passed;
use super::{Flow, Loss, Signalling, Stamp};

const MOST_CONNECTIONS: usize = 8192;
/// Octets that wait behind a hole: in one direction, and in all.
const MOST_HELD: usize = 1 << 20;
const MOST_HELD_IN_ALL: usize = 16 << 20;
/// What holding a segment costs beyond its octets.
const HOLDING_COST: usize = 128;
const LONGEST_HOLE: Duration = Duration::from_secs(15);
/// A segment further than this from the next one due belongs to a new connection on the same ports.
const WIDEST_WINDOW: i64 = 16 << 20;
/// So does one that goes back after this much silence.
const LATEST_RETRANSMISSION: Duration = Duration::from_secs(240);
const MOST_SETTLING_SEGMENTS: usize = 16;
const TOO_LATE: Kind = Kind::new(Weight::Isi, "TCP").with(Detail::Words("from before its stream's start"));

type Key = (SocketAddr, SocketAddr);

#[derive(Default)]
pub(super) struct Streams {
    connections: HashMap<Key, Box<[Direction; 2]>>,
    /// When each hole appeared, the oldest first. It may have been filled since.
    holes: VecDeque<(Duration, Flow)>,
    held: usize,
    /// A direction that was first seen with no SYN. Its first segments may be out of order too, so
    /// they are held until something else is said.
    settling: Option<Flow>,
}

#[derive(Default)]
struct Direction {
    /// The sequence number that is due, counted on where the true one wraps.
    next: Option<i64>,
    initial: Option<u32>,
    held: BTreeMap<i64, Piece>,
    held_cost: usize,
    hole_since: Duration,
    /// The last frame whose data went to the framer.
    latest: Stamp,
    /// What the other end has acknowledged, once it has shown that its numbers are real.
    acknowledged: Option<i64>,
    finished: bool,
    passed: Passed,
    /// Added to the numbers that are passed on, to tell them from an earlier connection's.
    shift: u32,
    framer: Framer,
}

struct Piece<Data = Vec<u8>> {
    stamp: Stamp,
    data: Data,
    missing: usize,
    acknowledged: Option<u32>,
}

fn key(flow: Flow) -> (Key, usize) {
    if flow.from <= flow.to { ((flow.from, flow.to), 0) } else { ((flow.to, flow.from), 1) }
}

impl Streams {
    /// `missing` counts octets at the end of the segment that the capture lacks.
    pub fn segment(
        &mut self,
        stamp: Stamp,
        flow: Flow,
        tcp: &TcpSlice,
        missing: usize,
        out: &mut Signalling,
    ) {
        let has_data = !tcp.payload().is_empty() || missing > 0;
        if has_data && self.settling.is_some_and(|settling| settling != flow) {
            self.settle(out);
        }
        let (key, side) = key(flow);
        if self.connections.len() >= MOST_CONNECTIONS && !self.connections.contains_key(&key) {
            self.evict(out);
        }
        let [first, second] = &mut **self.connections.entry(key).or_default();
        let (own, reverse) = if side == 0 { (first, second) } else { (second, first) };
        self.held -= own.held_cost + reverse.held_cost;
        own.framer.learn_from(&reverse.framer);
        reverse.framer.learn_from(&own.framer);
        let number = tcp.sequence_number().wrapping_add(tcp.syn().into());
        if (tcp.syn() && own.finished && !tcp.ack()) || own.is_contradicted(number, tcp.payload()) {
            for (direction, flow) in [(&mut *own, flow), (&mut *reverse, flow.reversed())] {
                direction.close(flow, out);
                let shift = direction.shift.wrapping_add(2 * WIDEST_WINDOW as u32);
                *direction = Direction { shift, ..Direction::default() };
            }
        }
        if tcp.ack() && self.settling != Some(flow.reversed()) {
            reverse.acknowledge(tcp.acknowledgment_number(), stamp.time, flow.reversed(), out);
        }
        if (tcp.syn() && own.initial != Some(number)) || (has_data && own.is_foreign(number, stamp.time)) {
            own.close(flow, out);
            let (next, initial) = (tcp.syn().then_some(number.into()), tcp.syn().then_some(number));
            *own = Direction { next, initial, latest: stamp, shift: own.shift, ..Direction::default() };
        }
        own.finished |= tcp.fin() || tcp.rst();
        if has_data && !tcp.rst() {
            if own.next.is_none() {
                (own.next, own.latest, self.settling) = (Some(number.into()), stamp, Some(flow));
            }
            let (at, had_hole) = (own.position(number), !own.held.is_empty());
            let acknowledged = tcp.ack().then(|| tcp.acknowledgment_number());
            if self.settling == Some(flow) || Some(at) > own.next {
                own.hold(at, Piece { stamp, data: tcp.payload().to_vec(), missing, acknowledged });
            } else {
                own.deliver(at, &Piece { stamp, data: tcp.payload(), missing, acknowledged }, flow, out);
            }
            if self.settling != Some(flow) {
                own.drain(flow, out, |own, hole| {
                    had_hole && own.is_overdue(hole, stamp.time) || own.held_cost > MOST_HELD
                });
                if !had_hole && !own.held.is_empty() {
                    own.hole_since = stamp.time;
                    self.holes.push_back((stamp.time, flow));
                }
            }
        }
        self.held += own.held_cost + reverse.held_cost;
        if own.held.len() >= MOST_SETTLING_SEGMENTS && self.settling == Some(flow) {
            self.settle(out);
        }
    }

    pub fn is_signalling(&self, flow: Flow) -> bool {
        self.connections
            .get(&key(flow).0)
            .is_some_and(|both| both.iter().any(|one| one.framer.is_signalling()))
    }

    /// Lets a direction with no SYN start at the lowest sequence number that it has shown.
    pub fn settle(&mut self, out: &mut Signalling) {
        let Some(flow) = self.settling.take() else { return };
        let hole = self.with(flow, |direction| {
            direction.next = direction.held.keys().next().copied().or(direction.next);
            direction.drain(flow, out, |_, _| false);
            direction.hole_since = direction.latest.time;
            (!direction.held.is_empty()).then_some((direction.hole_since, flow))
        });
        self.holes.extend(hole.flatten());
    }

    /// Gives up on the holes that are too old, or hold too much.
    pub fn expire(&mut self, now: Duration, out: &mut Signalling) {
        while let Some(&(since, flow)) = self.holes.front() {
            let crowded = self.held > MOST_HELD_IN_ALL || self.holes.len() > 2 * MOST_CONNECTIONS;
            if !crowded && now.abs_diff(since) <= LONGEST_HOLE {
                return;
            }
            self.holes.pop_front();
            self.with(flow, |direction| {
                direction.drain(flow, out, |direction, _| direction.hole_since == since)
            });
        }
    }

    pub fn finish(&mut self, out: &mut Signalling) {
        self.close_least_useful(self.connections.len(), out);
    }

    fn evict(&mut self, out: &mut Signalling) {
        self.close_least_useful(MOST_CONNECTIONS / 2, out);
    }

    fn close_least_useful(&mut self, count: usize, out: &mut Signalling) {
        self.settle(out);
        let worth = |[a, b]: &[Direction; 2]| {
            let in_use = (a.framer.is_signalling() || b.framer.is_signalling()) && !a.finished && !b.finished;
            (in_use, a.latest.frame.max(b.latest.frame))
        };
        let mut keys: Vec<_> = self.connections.iter().map(|(key, both)| (worth(both), *key)).collect();
        keys.sort_unstable();
        for (_, (from, to)) in keys.into_iter().take(count) {
            for flow in [Flow { from, to }, Flow { from: to, to: from }] {
                self.with(flow, |direction| direction.close(flow, out));
            }
            self.connections.remove(&(from, to));
        }
    }

    fn with<T>(&mut self, flow: Flow, act: impl FnOnce(&mut Direction) -> T) -> Option<T> {
        let (key, side) = key(flow);
        let direction = &mut self.connections.get_mut(&key)?[side];
        self.held -= direction.held_cost;
        let result = act(direction);
        self.held += direction.held_cost;
        Some(result)
    }
}

impl Direction {
    fn position(&self, number: u32) -> i64 {
        let next = self.next.unwrap_or(number.into());
        next + i64::from(number.wrapping_sub(next as u32) as i32)
    }

    fn is_foreign(&self, number: u32, now: Duration) -> bool {
        let Some(next) = self.next else { return false };
        let ahead = self.position(number) - next;
        // A keep-alive goes back by one octet.
        ahead.abs() > WIDEST_WINDOW || (ahead < -1 && now.abs_diff(self.latest.time) > LATEST_RETRANSMISSION)
    }

    /// Whether other octets have had these numbers, so that the connection is a new one.
    fn is_contradicted(&self, number: u32, data: &[u8]) -> bool {
        let at = self.position(number);
        Some(at) < self.next && !is_keep_alive(data) && self.passed.differs(at, data)
    }

    /// What the other end has received and the capture lacks will never be sent again.
    fn is_overdue(&self, hole: i64, now: Duration) -> bool {
        self.acknowledged > Some(hole) && now.abs_diff(self.hole_since) > MOST_SKEW
    }

    fn acknowledge(&mut self, number: u32, now: Duration, flow: Flow, out: &mut Signalling) {
        let Some(next) = self.next else { return };
        let at = self.position(number);
        if (self.acknowledged.is_none() && at != next) || at - next > WIDEST_WINDOW {
            return;
        }
        self.acknowledged = self.acknowledged.max(Some(at));
        self.drain(flow, out, |own, hole| own.is_overdue(hole, now));
    }

    fn hold(&mut self, at: i64, piece: Piece) {
        if self.held.get(&at).is_none_or(|held| held.data.len() < piece.data.len()) {
            self.held_cost += piece.data.len() + HOLDING_COST;
            self.held_cost -= self.held.insert(at, piece).map_or(0, |held| held.data.len() + HOLDING_COST);
        }
    }

    /// Passes on what is new in a segment that starts no later than the next octet due.
    fn deliver(&mut self, at: i64, piece: &Piece<impl AsRef<[u8]>>, flow: Flow, out: &mut Signalling) {
        let (&Piece { stamp, missing, acknowledged, .. }, data) = (piece, piece.data.as_ref());
        let (next, end) = (self.next.unwrap_or(at), at + (data.len() + missing) as i64);
        if end <= next {
            if self.passed.starts_after(end) && holds_an_apdu(data) {
                out.unread(stamp, TOO_LATE, None);
            }
            return;
        }
        if stamp.frame > self.latest.frame {
            self.latest = stamp;
        }
        let shifted = |number: u32| number.wrapping_add(self.shift);
        out.counts = Some(Counts::Tcp { end: shifted(end as u32), acknowledged: acknowledged.map(shifted) });
        self.framer.push(self.latest, flow, data.get((next - at) as usize..).unwrap_or_default(), out);
        out.counts = None;
        if self.framer.is_signalling() || self.passed.is_empty() {
            self.passed.add(at, data);
        }
        if missing > 0 {
            self.framer.skip(self.latest, flow, Loss::Snapped, out);
        }
        self.next = Some(end);
    }

    /// Passes on the held segments, as far as a hole that `is_lost` does not give up on.
    fn drain(&mut self, flow: Flow, out: &mut Signalling, is_lost: impl Fn(&Self, i64) -> bool) {
        while let Some((&at, piece)) = self.held.first_key_value() {
            if let Some(hole) = self.next.filter(|next| at > *next) {
                if !is_lost(self, hole) {
                    return;
                }
                self.framer.skip(piece.stamp, flow, Loss::Gap, out);
                self.next = Some(at);
            }
            let Some((_, piece)) = self.held.pop_first() else { return };
            self.held_cost -= piece.data.len() + HOLDING_COST;
            self.deliver(at, &piece, flow, out);
        }
    }

    fn close(&mut self, flow: Flow, out: &mut Signalling) {
        self.drain(flow, out, |_, _| true);
        // A FIN takes up one sequence number.
        if self.acknowledged > self.next.map(|next| next + 1) {
            self.framer.skip(out.now, flow, Loss::Gap, out);
        }
        self.framer.close(flow, out);
    }
}
