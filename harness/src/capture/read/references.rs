//! Sorts Q.931 messages into connections by their call references.

use foldhash::HashMap;

use super::queue::What;
use super::{Heard, Loss, Route, Signalling, Stamp};
use crate::wire::pss1::elements::SENDING_COMPLETE;
use crate::wire::pss1::{MessageType, Q931, Reassembler};
use crate::wire::{Carrier, digest};

const MOST_SEGMENTED: usize = 1024;

#[derive(Default)]
pub(super) struct References {
    /// The directions in which a segmented message is under way.
    segmented: HashMap<Route, Reassembler>,
}

impl Signalling<'_> {
    pub(super) fn q931(&mut self, stamp: Stamp, route: Route, octets: &[u8]) {
        let mut reassembler = self.references.segmented.remove(&route).unwrap_or_default();
        if reassembler.interrupted_by(octets) {
            self.lost(stamp, route, Loss::Unreadable);
        }
        let Ok(message) = reassembler.push(octets) else { return self.lost(stamp, route, Loss::Unreadable) };
        self.census.q931_messages += 1;
        match message {
            Some(message) if message.kind == MessageType::RESTART => {
                self.calls.lost(stamp, route, Loss::Restart)
            }
            Some(message) if message.reference.value != 0 => {
                let octets = octets.len() * message.segments.max(1);
                self.enqueue(stamp, route, What::Q931(message), octets)
            }
            Some(_) => {}
            None if self.references.segmented.len() < MOST_SEGMENTED => {
                self.references.segmented.insert(route, reassembler);
            }
            None => self.lost(stamp, route, Loss::Unreadable),
        }
    }

    pub(super) fn follow_q931(&mut self, stamp: Stamp, route: Route, q931: &Q931) {
        let (value, from_opener) = (q931.reference.value, !q931.reference.to_originator);
        let opened = if from_opener { route } else { route.reversed() };
        let key = digest((opened, value));
        let (mut slot, mut message) = (self.calls.with_key(key).next(), q931.to_message());
        let setup = (q931.kind == MessageType::SETUP && from_opener)
            .then(|| digest((&message.apdus, &message.details)));
        if let Some(earlier) = slot.take_if(|_| setup.is_some()) {
            let connection = self.calls.get(earlier);
            if connection.pss1.setup == setup && connection.call.cleared.is_none() {
                self.census.repeats += 1;
                return;
            }
            self.calls.end(earlier, stamp);
        }
        let slot =
            slot.unwrap_or_else(|| self.calls.open(key, Carrier::Pss1, value.to_string(), opened, stamp));
        let connection = self.calls.at(slot);
        if q931.kind.clears() && connection.call.cleared.is_none() {
            let is_first = if from_opener || connection.spoke[1] { "no" } else { "yes" };
            message.details.insert("pss1.first_response".into(), is_first.into());
        }
        connection.touch(stamp, from_opener);
        connection.pss1.setup = setup.or(connection.pss1.setup).filter(|_| q931.kind != MessageType::CONNECT);
        if let Some(waiting) = &mut connection.pss1.overlapping {
            let continues = q931.kind == MessageType::INFORMATION && from_opener;
            if continues {
                q931.continue_number(&mut waiting.0.message);
            }
            if message.apdus.is_empty() && (continues || q931.kind == MessageType::SETUP_ACKNOWLEDGE) {
                return;
            }
            self.calls.complete_setup(slot);
        }
        let connection = self.calls.at(slot);
        if q931.kind.clears() && !message.apdus.is_empty() {
            let apdus = Some(digest(&message.apdus));
            if std::mem::replace(&mut connection.pss1.clearing[usize::from(!from_opener)], apdus) == apdus {
                self.census.repeats += 1;
                return;
            }
        }
        if !from_opener {
            message.opening = None;
        }
        // The link may carry other QSIG services, whose APDUs look alike.
        let is_isi = connection.call.number > 0 || q931.anf().is_some();
        let opening = message.opening.as_ref().or(connection.call.opening.as_ref());
        let element_findings =
            opening.map(|opening| q931.element_findings(opening.service)).unwrap_or_default();
        let heard = Heard { stamp, from_opener, message, element_findings, doubt: None };
        if setup.is_some() && q931.first(SENDING_COMPLETE).is_none() {
            connection.pss1.overlapping = Some(Box::new((heard, is_isi)));
        } else {
            self.calls.hear(slot, heard, is_isi);
        }
    }
}
