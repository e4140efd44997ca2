//! One end of a link, from frames up to [`Event`]s, with no socket and no clock.

use std::collections::VecDeque;
use std::time::Duration;

use super::config::Config;
use super::datalink::{Datalink, Signal};
use super::exchange::Exchange;
use super::timers::Timer;
use crate::link::memory::Machine;
use crate::wire::pss1::{Reassembler, lapd, tpkt};
use crate::wire::{ConnectionId, Delivery, Event, Message};

/// Frames that may wait for a far end that sends but does not acknowledge.
const LONGEST_BACKLOG: usize = 65_536;

enum Below {
    /// No far end. If something waits to be sent, it is given up at this time.
    Absent(Option<Duration>),
    Tpkt,
    Lapd(Datalink),
}

/// A delivery that holds once the data link has had so many messages acknowledged.
struct Awaited {
    messages: usize,
    since: Duration,
    id: ConnectionId,
    delivery: Delivery,
}

pub(super) struct Stack {
    exchange: Exchange,
    below: Below,
    /// How many messages the data link has been given.
    handed_down: usize,
    awaited: VecDeque<Awaited>,
    reassembler: Reassembler,
    segment_deadline: Option<Duration>,
    /// What was last wrong with a frame, until a good message comes. It often explains a dead link.
    last_noise: Option<String>,
}

impl Stack {
    pub fn new(config: Config) -> Self {
        Self {
            exchange: Exchange::new(config),
            below: Below::Absent(None),
            handed_down: 0,
            awaited: VecDeque::new(),
            reassembler: Reassembler::default(),
            segment_deadline: None,
            last_noise: None,
        }
    }

    /// There is a far end to send frames to.
    pub fn attach(&mut self, now: Duration) {
        let config = &self.exchange.shared.config;
        self.below = if config.lapd { Below::Lapd(Datalink::new(config.side, now)) } else { Below::Tpkt };
    }

    /// The far end has gone, and its calls with it.
    pub fn detach(&mut self, why: &str) {
        self.break_calls(why);
        self.exchange.shared.outbox.clear();
        self.below = Below::Absent(None);
    }

    /// The far end's socket is not there now, but may come back.
    pub fn bounce(&mut self, now: Duration, why: &str) {
        self.break_calls(why);
        self.exchange.shared.outbox.clear();
        if let Below::Lapd(datalink) = &mut self.below {
            datalink.pause(now);
        }
    }

    pub fn is_up(&self) -> bool {
        match &self.below {
            Below::Absent(_) => false,
            Below::Tpkt => true,
            Below::Lapd(datalink) => datalink.is_established(),
        }
    }

    /// `why`, with what was last wrong on the link.
    pub fn explain(&self, why: &str) -> String {
        self.last_noise.as_ref().map_or_else(|| why.into(), |noise| format!("{why}: {noise}"))
    }

    pub fn abandon(&mut self, now: Duration, id: ConnectionId) {
        self.exchange.shared.now = now;
        self.exchange.abandon(id);
    }

    fn obey(&mut self, signal: Option<Signal>) {
        match signal {
            Some(Signal::Message(octets)) => self.receive_message(octets),
            Some(Signal::Broken(why)) => self.break_calls(why),
            Some(Signal::Mismatch(why)) => self.noise(why.into()),
            None => {}
        }
    }

    fn receive_message(&mut self, octets: &[u8]) {
        if self.reassembler.interrupted_by(octets) {
            self.noise("a segmented message was left unfinished".into());
        }
        match self.reassembler.push(octets) {
            Ok(Some(message)) => {
                self.last_noise = None;
                self.exchange.receive(&message);
            }
            Ok(None) => {}
            Err(why) => self.noise(why.to_string()),
        }
        let deadline = self.exchange.shared.now + Timer::T314.duration();
        self.segment_deadline = self.reassembler.is_waiting().then_some(deadline);
    }

    /// Tells our user of something that is not PSS1, but not of the same thing again and again.
    pub fn noise(&mut self, what: String) {
        if self.last_noise.as_ref() != Some(&what) {
            self.exchange.shared.events.push_back(Event::Noise(what.clone()));
            self.last_noise = Some(what);
        }
    }

    fn next_delivery(&mut self) -> Option<Event> {
        let shared = &mut self.exchange.shared;
        let (messages, now) = (self.handed_down + shared.outbox.len(), shared.now);
        self.awaited.extend(shared.deliveries.drain(..).map(|(id, delivery)| Awaited {
            messages,
            since: now,
            id,
            delivery,
        }));
        loop {
            let Awaited { messages, since, id, mut delivery } = *self.awaited.front()?;
            match &self.below {
                _ if !self.exchange.knows(id) => {}
                Below::Tpkt => {}
                Below::Lapd(datalink) if messages + datalink.backlog() <= self.handed_down => {
                    delivery.round_trip = delivery.round_trip.max(Some(now - since));
                    delivery.repeat = Timer::T200.duration();
                }
                _ => return None,
            }
            self.awaited.pop_front();
            if self.exchange.knows(id) {
                return Some(Event::Delivered(id, delivery));
            }
        }
    }

    fn break_calls(&mut self, why: &str) {
        self.exchange.lose_all(&self.explain(why));
        (self.reassembler, self.segment_deadline) = (Reassembler::default(), None);
    }
}

impl Machine for Stack {
    fn send(&mut self, now: Duration, id: ConnectionId, message: Message) {
        self.exchange.shared.now = now;
        self.exchange.send(id, message);
        if let Below::Absent(deadline) = &mut self.below {
            deadline.get_or_insert(now + Timer::FarEnd.duration());
        }
    }

    /// Takes a LAPD frame without its FCS, or a whole TPKT packet.
    fn receive(&mut self, now: Duration, frame: &[u8]) {
        self.exchange.shared.now = now;
        let signal = match &mut self.below {
            Below::Absent(_) => None,
            // An empty packet keeps the connection alive.
            Below::Tpkt => {
                frame.get(tpkt::HEADER..).filter(|payload| !payload.is_empty()).map(Signal::Message)
            }
            Below::Lapd(datalink) => match lapd::Frame::parse(frame) {
                Ok(frame) => datalink.receive(now, frame),
                Err(why) => return self.noise(why.to_string()),
            },
        };
        self.obey(signal);
    }

    fn deadline(&self) -> Option<Duration> {
        let below = match &self.below {
            Below::Absent(deadline) => *deadline,
            Below::Tpkt => None,
            Below::Lapd(datalink) => Some(datalink.deadline()),
        };
        [below, self.segment_deadline, self.exchange.deadline()].into_iter().flatten().min()
    }

    fn tick(&mut self, now: Duration) {
        self.exchange.shared.now = now;
        match &mut self.below {
            Below::Absent(Some(deadline)) if *deadline <= now => {
                self.detach("no far end has connected; check `listen` or `remote` under `pss1:`");
            }
            Below::Lapd(datalink) if datalink.backlog() > LONGEST_BACKLOG => {
                self.bounce(now, "the far end does not take the frames that wait for it");
            }
            Below::Lapd(datalink) => {
                let signal = datalink.tick(now);
                self.obey(signal);
            }
            _ => {}
        }
        if self.segment_deadline.take_if(|deadline| *deadline <= now).is_some() {
            self.reassembler = Reassembler::default();
            self.noise("the next segment of a message did not come (T314)".into());
        }
        self.exchange.tick();
    }

    fn poll_frame(&mut self, now: Duration) -> Option<Vec<u8>> {
        let outbox = &mut self.exchange.shared.outbox;
        match &mut self.below {
            Below::Absent(_) => None,
            Below::Tpkt => outbox.pop_front().map(|message| tpkt::wrap(&message)),
            Below::Lapd(datalink) => {
                self.handed_down += outbox.len();
                outbox.drain(..).for_each(|message| datalink.send(message));
                datalink.poll_frame(now)
            }
        }
    }

    fn poll_event(&mut self) -> Option<Event> {
        self.exchange.shared.events.pop_front().or_else(|| self.next_delivery())
    }
}
