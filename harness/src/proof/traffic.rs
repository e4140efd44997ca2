//! The APDUs of one run in memory, in the order in which they were sent.

use std::sync::Arc;
use std::time::Duration;

use foldhash::HashMap;

use crate::judge::Outcome;
use crate::link::memory::{Direct, End, Medium};
use crate::link::{Impairment, pss1};
use crate::runner::Simulation;
use crate::suite::Purpose;
use crate::wire::{Carrier, ConnectionId, Decoded, Event, Layouts, Message};

pub(super) struct Passage {
    pub from: End,
    /// As the IUT names it.
    pub connection: ConnectionId,
    /// Shared by all that hold the same TETRA PDU, so its invoke id may be another's.
    pub apdu: Arc<Decoded>,
}

#[derive(Default)]
pub(super) struct Listener {
    known: HashMap<(usize, Vec<u8>), Arc<Decoded>>,
}

impl Listener {
    /// `layouts` are those of the `carrier` that the purpose takes.
    pub fn run(
        &mut self,
        simulation: &mut Simulation,
        purpose: &Purpose,
        carrier: Carrier,
        layouts: &Layouts,
    ) -> (Outcome, Vec<Passage>) {
        let medium: Box<dyn Medium> = match carrier {
            Carrier::Sip => Box::new(Direct::default()),
            Carrier::Pss1 => {
                Box::new(pss1::in_memory(&pss1::Settings::default(), Impairment::default(), None))
            }
        };
        let mut passages = Vec::new();
        let hear = |from, connection, octets: &[u8]| {
            passages.push(Passage { from, connection, apdu: self.shared(layouts.decode_alone(octets)) });
        };
        let outcome = simulation.run_over(purpose, &mut Overheard { medium, hear }, Some);
        (outcome, passages)
    }

    fn shared(&mut self, apdu: Decoded) -> Arc<Decoded> {
        match apdu.pdu.as_ref().filter(|_| !apdu.tetra().is_empty()) {
            Some(pdu) => {
                let key = (Arc::as_ptr(pdu).addr(), apdu.tetra().to_vec());
                self.known.entry(key).or_insert_with(|| apdu.into()).clone()
            }
            None => apdu.into(),
        }
    }
}

/// Listens at the IUT's end.
struct Overheard<F> {
    medium: Box<dyn Medium>,
    hear: F,
}

impl<F: FnMut(End, ConnectionId, &[u8])> Medium for Overheard<F> {
    fn send(&mut self, now: Duration, from: End, connection: ConnectionId, message: Message) {
        if from == End::Iut {
            message.apdus.iter().for_each(|octets| (self.hear)(from, connection, octets));
        }
        self.medium.send(now, from, connection, message);
    }

    fn poll(&mut self, now: Duration) -> Option<(End, Event)> {
        let next = self.medium.poll(now);
        if let Some((End::Iut, Event::Received(connection, message))) = &next {
            message.apdus.iter().for_each(|octets| (self.hear)(End::Tester, *connection, octets));
        }
        next
    }

    fn deadline(&self) -> Option<Duration> {
        self.medium.deadline()
    }

    fn delivers_at_once(&self) -> bool {
        self.medium.delivers_at_once()
    }
}
