//! The signalling connections that are open, on either carrier, and the events that they give.

use std::collections::{BTreeMap, VecDeque};
use std::ops::ControlFlow;
use std::time::Duration;

use foldhash::{HashMap, HashSet};

use super::census::MOST_OPEN;
use super::connection::Connection;
use super::hops::Hops;
use super::{Address, Call, Census, Event, Heard, Loss, Route, Stamp};
use crate::wire::{Carrier, MessageKind};

/// A cleared call is kept for messages that crossed the clearing: as long as a SIP transaction lasts
/// (RFC 3261 17.1.2.2), or until so many later ones are cleared.
const LINGER: Duration = Duration::from_secs(32);
const MOST_LINGERING: usize = 1024;
/// Messages that are kept of a connection until it shows an APDU.
const MOST_UNANNOUNCED: usize = 8;
/// After that a connection's clearing is taken to be missing from the capture. They are looked for at each sweep.
const LONGEST_SILENCE: Duration = Duration::from_secs(24 * 3600);
const SWEEP: Duration = Duration::from_secs(3600);
const MOST_WITH_ONE_KEY: usize = 32;
const MOST_LINKS: usize = 4096;
const MOST_LOSSES: usize = 256;

type Link = (Address, Address);

fn link(one: Address, other: Address) -> Link {
    (one.host().min(other.host()), one.host().max(other.host()))
}

pub(super) struct Calls<'a> {
    pub start: Duration,
    /// Where each key's newest connection is in `slots`.
    keys: HashMap<u64, usize>,
    slots: Vec<Option<Connection>>,
    free: Vec<usize>,
    /// The slot and serial number of each, and since when it lingers.
    lingering: VecDeque<(usize, u32, Duration)>,
    serial: u32,
    next_sweep: Duration,
    /// By frame, those that no one call can be blamed for.
    losses: HashMap<Link, BTreeMap<u64, Loss>>,
    isi_links: HashSet<Link>,
    counted: Census,
    take: &'a mut dyn FnMut(Event) -> ControlFlow<()>,
    stopped: bool,
}

impl<'a> Calls<'a> {
    pub fn new(take: &'a mut dyn FnMut(Event) -> ControlFlow<()>) -> Self {
        Self {
            start: Duration::ZERO,
            keys: HashMap::default(),
            slots: Vec::new(),
            free: Vec::new(),
            lingering: VecDeque::new(),
            serial: 0,
            next_sweep: Duration::ZERO,
            losses: HashMap::default(),
            isi_links: HashSet::default(),
            counted: Census::default(),
            take,
            stopped: false,
        }
    }

    /// The slots of the connections that have this key, the newest first.
    pub fn with_key(&self, key: u64) -> impl Iterator<Item = usize> {
        std::iter::successors(self.keys.get(&key).copied(), |slot| self.get(*slot).older)
    }

    pub fn get(&self, slot: usize) -> &Connection {
        self.slots[slot].as_ref().expect("a slot is used only while its key is there")
    }

    pub fn at(&mut self, slot: usize) -> &mut Connection {
        self.slots[slot].as_mut().expect("a slot is used only while its key is there")
    }

    pub fn is_stopped(&self) -> bool {
        self.stopped
    }

    /// Starts a connection from `route.from`.
    pub fn open(&mut self, key: u64, carrier: Carrier, id: String, route: Route, stamp: Stamp) -> usize {
        let oldest = self.with_key(key).nth(MOST_WITH_ONE_KEY - 1);
        if let Some(oldest) = oldest {
            self.end(oldest, stamp);
        }
        if self.slots.len() - self.free.len() >= MOST_OPEN {
            self.forget_the_idlest(stamp);
        }
        let call = Call {
            number: 0,
            carrier,
            id,
            opener: route.from,
            acceptor: route.to,
            fork: 0,
            opening: None,
            first: stamp,
            last: stamp,
            cleared: None,
            loss: None,
            file_start: self.start,
        };
        let slot = self.free.pop().unwrap_or_else(|| {
            self.slots.push(None);
            self.slots.len() - 1
        });
        self.serial = self.serial.checked_add(1).unwrap_or(1);
        self.slots[slot] = Some(Connection {
            call,
            serial: self.serial,
            key,
            older: self.keys.insert(key, slot),
            hops: Hops::new(route),
            sip: Default::default(),
            pss1: Default::default(),
            unannounced: Vec::new(),
            spoke: [false; 2],
            lingers: false,
            news: [false; 2],
        });
        slot
    }

    /// Passes a message on, if it says anything. A connection becomes a call once a message `is_isi`.
    pub fn hear(&mut self, slot: usize, heard: Heard, is_isi: bool) {
        let Some(Connection { call, unannounced, serial, lingers, hops, .. }) = &mut self.slots[slot] else {
            return;
        };
        let kind = heard.message.kind;
        let clears = kind == MessageKind::Disconnect && call.cleared.is_none();
        if clears {
            (call.cleared, *lingers) = (Some(heard.stamp), true);
            self.lingering.push_back((slot, *serial, heard.stamp.time));
        } else if heard.message.apdus.is_empty()
            && matches!(kind, MessageKind::Facility | MessageKind::Disconnect)
        {
            return;
        }
        if kind == MessageKind::Setup {
            call.opening.clone_from(&heard.message.opening);
        }
        if call.number == 0 && !is_isi {
            unannounced.extend((unannounced.len() < MOST_UNANNOUNCED).then_some(heard));
            return;
        }
        if call.number == 0 {
            self.counted.calls += 1;
            call.number = self.counted.calls;
            if self.isi_links.len() < MOST_LINKS {
                let [near, far] = hops.get(0);
                self.isi_links.insert(link(near, far));
            }
        }
        for heard in std::mem::take(unannounced).into_iter().chain([heard]) {
            self.counted.apdus += heard.message.apdus.len();
            self.stopped = self.stopped || (self.take)(Event::Message(call, heard)).is_break();
        }
    }

    /// Passes on a SETUP that has waited for further digits.
    pub fn complete_setup(&mut self, slot: usize) {
        let waiting = self.slots[slot].as_mut().and_then(|connection| connection.pss1.overlapping.take());
        if let Some((heard, is_isi)) = waiting.map(|setup| *setup) {
            self.hear(slot, heard, is_isi);
        }
    }

    /// Ends a connection once nothing more is likely to come on it.
    pub fn linger(&mut self, slot: usize, since: Stamp) {
        let connection = self.at(slot);
        connection.lingers = true;
        let serial = connection.serial;
        self.lingering.push_back((slot, serial, since.time));
    }

    pub fn lost(&mut self, stamp: Stamp, route: Route, loss: Loss) {
        let link = link(route.from, route.to);
        if self.losses.len() < MOST_LINKS || self.isi_links.contains(&link) {
            let losses = self.losses.entry(link).or_default();
            losses.insert(stamp.frame, loss);
            if losses.len() > MOST_LOSSES {
                losses.pop_first();
            }
        }
    }

    /// Ends the connections that have lingered, or been silent, for long enough.
    pub fn expire(&mut self, now: Stamp) {
        while let Some(&(slot, serial, since)) = self.lingering.front() {
            if self.lingering.len() <= MOST_LINGERING && now.time.saturating_sub(since) <= LINGER {
                break;
            }
            self.lingering.pop_front();
            if self.slots[slot].as_ref().is_some_and(|known| known.serial == serial && known.lingers) {
                self.end(slot, now);
            }
        }
        if now.time > self.next_sweep {
            self.next_sweep = now.time + SWEEP;
            for slot in self.slots_by(|call| call.number as u64) {
                if now.time.saturating_sub(self.get(slot).call.last.time) > LONGEST_SILENCE {
                    self.end(slot, now);
                }
            }
        }
    }

    /// Tells how the calls stand that had messages before the last pause, by when those that may excuse them have come too.
    pub fn pause(&mut self, now: Stamp) {
        for slot in 0..self.slots.len() {
            let Some(connection) = &mut self.slots[slot] else { continue };
            let is_due = connection.news[1] && connection.call.number > 0;
            connection.news = [false, connection.news[0]];
            if is_due {
                let connection = self.get(slot);
                let call = Call { loss: self.gravest_loss(connection), ..connection.call.clone() };
                self.stopped = self.stopped || (self.take)(Event::Paused(&call, now)).is_break();
            }
        }
    }

    pub fn finish(&mut self, now: Stamp, census: &mut Census) {
        for slot in self.slots_by(|call| call.number as u64) {
            self.end(slot, now);
        }
        let unread = |&(from, to)| self.has_lost(Route { from, to, channel: 0 });
        census.lacks_signalling = self.counted.lacks_signalling || self.isi_links.iter().any(unread);
        Census { calls: census.calls, apdus: census.apdus, forgotten: census.forgotten, .. } = self.counted;
    }

    pub fn is_isi_link(&self, route: Route) -> bool {
        self.isi_links.contains(&link(route.from, route.to))
    }

    /// Whether signalling on this link surely went unread.
    pub fn has_lost(&self, route: Route) -> bool {
        let losses = self.losses.get(&link(route.from, route.to));
        losses.is_some_and(|losses| losses.values().any(|loss| loss.is_certain()))
    }

    fn forget_the_idlest(&mut self, now: Stamp) {
        for slot in self.slots_by(|call| call.last.frame).into_iter().take(MOST_OPEN / 4) {
            let Call { number, cleared, .. } = self.at(slot).call;
            self.counted.forgotten += usize::from(number > 0 && cleared.is_none());
            self.end(slot, now);
        }
    }

    fn slots_by(&self, order: impl Fn(&Call) -> u64) -> Vec<usize> {
        let mut slots: Vec<usize> =
            (0..self.slots.len()).filter(|slot| self.slots[*slot].is_some()).collect();
        slots.sort_by_cached_key(|slot| order(&self.get(*slot).call));
        slots
    }

    pub fn end(&mut self, slot: usize, now: Stamp) {
        self.complete_setup(slot);
        let Some(&Connection { key, older, .. }) = self.slots[slot].as_ref() else { return };
        let newer = self.with_key(key).find(|other| self.get(*other).older == Some(slot));
        match (newer, older) {
            (Some(newer), _) => self.at(newer).older = older,
            (None, Some(older)) => drop(self.keys.insert(key, older)),
            (None, None) => drop(self.keys.remove(&key)),
        }
        let loss = self.gravest_loss(self.get(slot));
        if let Some(Connection { call, hops, .. }) = &mut self.slots[slot]
            && call.number > 0
        {
            call.loss = loss;
            for [near, far] in hops.all().skip(1).take(MOST_LINKS.saturating_sub(self.isi_links.len())) {
                self.isi_links.insert(link(near, far));
            }
            self.counted.lacks_signalling |= loss.is_some_and(|(loss, _)| loss.is_certain());
            self.stopped = self.stopped || (self.take)(Event::Ended(call, now)).is_break();
        }
        self.slots[slot] = None;
        self.free.push(slot);
    }

    /// Of the connection's own, and those of its links in its time.
    fn gravest_loss(&self, connection: &Connection) -> Option<(Loss, u64)> {
        let Call { first, last, cleared, loss, .. } = connection.call;
        let span = first.frame..=if cleared.is_some() { last.frame } else { u64::MAX };
        let of_links = connection.hops.all().filter_map(|[near, far]| self.losses.get(&link(near, far)));
        let of_links =
            of_links.flat_map(|losses| losses.range(span.clone())).map(|(frame, loss)| (*loss, *frame));
        let one_sided = (connection.spoke != [true; 2]).then_some((Loss::OneSided, first.frame));
        of_links.chain(loss).chain(one_sided).min()
    }
}
