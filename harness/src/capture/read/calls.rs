//! The signalling connections that are open, on either carrier, and the events that they give.

use std::collections::{BTreeMap, VecDeque};
use std::ops::ControlFlow;
use std::rc::Rc;
use std::time::Duration;

use foldhash::{HashMap, HashSet};

use super::census::MOST_OPEN;
use super::progress::{Pss1Progress, SipProgress};
use super::{Address, Call, Census, Event, Heard, Loss, Route, Stamp};
use crate::wire::{Carrier, MessageKind};

/// A cleared call is kept for messages that crossed the clearing: as long as a SIP transaction lasts
/// (RFC 3261 17.1.2.2), or until so many later ones are cleared.
const LINGER: Duration = Duration::from_secs(32);
const MOST_LINGERING: usize = 1024;
/// Messages that are kept of a connection until it shows an APDU.
const MOST_UNANNOUNCED: usize = 8;
const MOST_LINKS: usize = 4096;
const MOST_LOSSES: usize = 256;

pub(super) struct Connection {
    pub call: Call,
    pub sip: SipProgress,
    pub pss1: Pss1Progress,
    key: Rc<[u8]>,
    unannounced: Vec<Heard>,
    /// Whether the opener and the acceptor have sent anything.
    spoke: [bool; 2],
}

impl Connection {
    /// Notes any message, even one that is not passed on.
    pub fn touch(&mut self, stamp: Stamp, from_opener: bool) {
        self.spoke[usize::from(!from_opener)] = true;
        if stamp.frame > self.call.last.frame {
            self.call.last = stamp;
        }
    }

    /// Keeps the gravest loss, and of equal ones the first.
    pub fn doubt(&mut self, loss: Loss, stamp: Stamp) {
        let noted = self.call.loss.into_iter().chain([(loss, stamp.frame)]);
        self.call.loss = noted.min();
    }
}

type Link = (Address, Address);

fn link(one: Address, other: Address) -> Link {
    (one.host().min(other.host()), one.host().max(other.host()))
}

pub(super) struct Calls<'a> {
    pub start: Duration,
    /// Where each key's connection is in `slots`.
    keys: HashMap<Rc<[u8]>, usize>,
    slots: Vec<Option<Connection>>,
    free: Vec<usize>,
    /// The slot and first frame of each, and since when it lingers.
    lingering: VecDeque<(usize, u64, Duration)>,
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
            losses: HashMap::default(),
            isi_links: HashSet::default(),
            counted: Census::default(),
            take,
            stopped: false,
        }
    }

    pub fn find(&self, key: &[u8]) -> Option<usize> {
        self.keys.get(key).copied()
    }

    pub fn at(&mut self, slot: usize) -> &mut Connection {
        self.slots[slot].as_mut().expect("a slot is used only while its key is there")
    }

    /// Starts a connection from `route.from`, ending any that has the same key.
    pub fn open(&mut self, key: &[u8], carrier: Carrier, id: String, route: Route, stamp: Stamp) -> usize {
        if let Some(earlier) = self.find(key) {
            self.end(earlier, stamp);
        }
        if self.keys.len() >= MOST_OPEN {
            self.forget_the_idlest(stamp);
        }
        let call = Call {
            number: 0,
            carrier,
            id,
            opener: route.from,
            acceptor: route.to,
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
        let (key, sip, pss1) = (Rc::<[u8]>::from(key), Default::default(), Default::default());
        self.keys.insert(key.clone(), slot);
        self.slots[slot] =
            Some(Connection { call, sip, pss1, key, unannounced: Vec::new(), spoke: [false; 2] });
        slot
    }

    /// Passes a message on, if it says anything. A connection becomes a call once a message `is_isi`.
    pub fn hear(&mut self, slot: usize, heard: Heard, is_isi: bool) {
        let Some(Connection { call, unannounced, .. }) = &mut self.slots[slot] else { return };
        let kind = heard.message.kind;
        let clears = kind == MessageKind::Disconnect && call.cleared.is_none();
        if clears {
            call.cleared = Some(heard.stamp);
            self.lingering.push_back((slot, call.first.frame, heard.stamp.time));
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
                self.isi_links.insert(link(call.opener, call.acceptor));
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

    /// For a connection that nothing will clear.
    pub fn linger(&mut self, slot: usize) {
        let Call { first, .. } = self.at(slot).call;
        self.lingering.push_back((slot, first.frame, first.time));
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

    /// Ends the calls that have lingered enough. Breaks if the events' taker has.
    pub fn expire(&mut self, now: Stamp) -> ControlFlow<()> {
        while let Some(&(slot, first_frame, since)) = self.lingering.front() {
            if self.lingering.len() <= MOST_LINGERING && now.time.saturating_sub(since) <= LINGER {
                break;
            }
            self.lingering.pop_front();
            if self.slots[slot].as_ref().is_some_and(|connection| connection.call.first.frame == first_frame)
            {
                self.end(slot, now);
            }
        }
        if self.stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    pub fn finish(&mut self, now: Stamp, census: &mut Census) {
        for slot in self.slots_by(|call| call.number as u64) {
            self.end(slot, now);
        }
        let unread =
            |link| self.losses.get(link).is_some_and(|losses| losses.values().any(|loss| loss.is_certain()));
        census.lacks_signalling = self.counted.lacks_signalling || self.isi_links.iter().any(unread);
        Census { calls: census.calls, apdus: census.apdus, forgotten: census.forgotten, .. } = self.counted;
    }

    fn forget_the_idlest(&mut self, now: Stamp) {
        for slot in self.slots_by(|call| call.last.frame).into_iter().take(MOST_OPEN / 4) {
            let Call { number, cleared, .. } = self.at(slot).call;
            self.counted.forgotten += usize::from(number > 0 && cleared.is_none());
            self.end(slot, now);
        }
    }

    fn slots_by(&self, order: impl Fn(&Call) -> u64) -> Vec<usize> {
        let mut slots: Vec<usize> = self.keys.values().copied().collect();
        slots.sort_by_cached_key(|slot| self.slots[*slot].as_ref().map(|connection| order(&connection.call)));
        slots
    }

    fn end(&mut self, slot: usize, now: Stamp) {
        self.complete_setup(slot);
        let Some(mut connection) = self.slots[slot].take() else { return };
        self.keys.remove(&connection.key);
        self.free.push(slot);
        let Call { number: 1.., opener, acceptor, first, last, cleared, .. } = connection.call else {
            return;
        };
        if connection.spoke != [true; 2] {
            connection.doubt(Loss::OneSided, first);
        }
        let span = first.frame..=if cleared.is_some() { last.frame } else { u64::MAX };
        for (&frame, &loss) in
            self.losses.get(&link(opener, acceptor)).into_iter().flat_map(|losses| losses.range(span.clone()))
        {
            connection.doubt(loss, Stamp { frame, ..now });
        }
        self.counted.lacks_signalling |= connection.call.loss.is_some_and(|(loss, _)| loss.is_certain());
        self.stopped = self.stopped || (self.take)(Event::Ended(&connection.call, now)).is_break();
    }
}
