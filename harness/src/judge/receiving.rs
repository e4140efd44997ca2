//! Takes in what the carrier reports, and checks each APDU as far as no step is needed for it.

use std::rc::Rc;
use std::time::Duration;

use super::connection::{Arrival, Connection};
use super::stop::Stop;
use super::trace::{MOST_ENTRIES, MOST_OCTETS};
use super::{EntryKind, Judge, Phase, Verdict};
use crate::suite::purpose::USUAL_PEER;
use crate::wire::{
    Anf, ConnectionId, Decoded, Edition, Event, Finding, INVOKE_ID, Message, MessageKind, Opening, Service,
    Severity, significant,
};

const INVOKE_ID_CLAUSE: &str = "EN 300 392-3-9 7.4.1";

impl Judge<'_> {
    /// Call [`Self::advance`] afterwards. An event on a connection that it does not know, and that does not open one, is ignored.
    pub fn event(&mut self, now: Duration, event: Event) {
        self.now = now;
        let index = |id| self.connections.iter().position(|connection: &Connection| connection.id == id);
        match event {
            Event::Received(id, message) => {
                let index = index(id).or_else(|| self.add_incoming(id, message.opening.as_ref()?));
                if let Some(index) = index {
                    self.receive(index, message);
                }
            }
            Event::Delivered(id, delivery) => {
                if let Some(index) = index(id) {
                    self.note_delivery(index, delivery);
                }
            }
            Event::Refused(id, why) => {
                let stop = Stop::new(Verdict::Inconclusive, "the IUT refused the carrier's message");
                self.carrier_trouble(
                    index(id),
                    stop.hint("check the carrier's settings in the profile"),
                    why,
                );
            }
            Event::Doubted(id, doubt, why) => self.note_doubt(index(id), doubt, why),
            Event::Lost(id, why) => {
                let verdict = if self.has_heard() { Verdict::Inconclusive } else { Verdict::Error };
                self.carrier_trouble(index(id), Stop::new(verdict, "the carrier failed"), why);
            }
            Event::Released(id) => {
                if let Some(index) = index(id) {
                    self.note_release(index);
                }
            }
            Event::Noise(what) => {
                self.noise = Some(what.clone());
                self.note(None, what);
            }
        }
    }

    fn carrier_trouble(&mut self, index: Option<usize>, stop: Stop, why: String) {
        let Some(index) = index else { return };
        // A message that crosses the IUT's clearing is bound to go astray.
        if !self.connections[index].has_ended() && !self.connections[index].is_foreign {
            self.log.is_troubled = true;
            self.mishap.get_or_insert(stop.with_detail(format!(": {why}")));
        }
        self.note(Some(index), why);
    }

    fn add_incoming(&mut self, id: ConnectionId, opening: &Opening) -> Option<usize> {
        if self.connections.len() >= MOST_ENTRIES {
            self.outputs.push_back(super::Output::Abandon(id));
            return None;
        }
        // The IUT may put a prefix before the number; the longest number that fits names the peer.
        let numbers = self
            .context
            .profile
            .identities
            .keys()
            .filter_map(|name| Some((name.strip_suffix(".number")?, self.identity(name)?)));
        let called =
            numbers.filter(|(swmi, number)| swmi.starts_with(USUAL_PEER) && opening.called.ends_with(number));
        let peer = called.max_by_key(|(_, number)| number.len()).map_or(USUAL_PEER, |(swmi, _)| swmi);
        self.connections.push(Connection::new(id, peer.to_owned(), opening.service));
        Some(self.connections.len() - 1)
    }

    fn receive(&mut self, index: usize, mut message: Message) {
        let (kind, service, first) = (message.kind, self.connections[index].service, self.arrivals);
        let earlier_warnings = self.warnings.len();
        let is_bare = message.apdus.is_empty();
        let details = Rc::new(std::mem::take(&mut message.details));
        let mut findings = std::mem::take(&mut message.findings);
        if !self.connections[index].came.contains(&kind) {
            self.connections[index].came.push(kind);
        }
        let mut entry = None;
        let apdus =
            message.apdus.iter().map(Some).chain((is_bare || kind != MessageKind::Facility).then_some(None));
        for octets in apdus {
            if self.trace.is_full() {
                let limit = format!(
                    "the IUT sent more than a purpose keeps: {MOST_ENTRIES} messages or {} KiB",
                    MOST_OCTETS >> 10
                );
                self.mishap.get_or_insert(Stop::new(Verdict::Inconclusive, limit));
                return;
            }
            let apdu = octets.map(|octets| Rc::new(self.context.layouts.decode(octets, service)));
            findings.extend(apdu.as_ref().and_then(|apdu| self.check_invoke_id(index, apdu)));
            let mut error = None;
            for finding in apdu.iter().flat_map(|apdu| &apdu.findings).chain(&findings) {
                match finding.severity {
                    Severity::Warning => self.warn(finding.clone()),
                    // One that can fail the IUT goes before one that cannot.
                    Severity::Error => {
                        error = error.into_iter().chain([finding]).min_by_key(|error| error.basis)
                    }
                }
            }
            let error = error.cloned();
            if apdu.is_some() || is_bare {
                entry = self.record_message(
                    EntryKind::Received,
                    index,
                    &message,
                    apdu.clone(),
                    std::mem::take(&mut findings),
                );
            }
            // Which carrier message brings what is the carrier's business; only clearing with no word is news.
            let spare = apdu.is_none() && !(is_bare && kind == MessageKind::Disconnect);
            let (order, time, details) = (self.arrivals, self.now, details.clone());
            self.connections[index].queue.push(Arrival {
                order,
                message: first,
                time,
                kind,
                details,
                apdu,
                error,
                entry,
                spare,
            });
            self.arrivals += 1;
        }
        if self.sort_message(index, first) {
            self.warnings.truncate(earlier_warnings);
        } else if !is_bare {
            self.note_sign_of_isi();
        }
        // The IUT will send its first APDU once the connection stands.
        if is_bare
            && kind == MessageKind::Setup
            && service == Service::CallIndependent
            && self.phase < Phase::Clearing
        {
            self.transmit(index, Message { kind: MessageKind::Connect, ..Message::default() });
        }
    }

    /// One invoke id serves a whole call, and a reply bears that of the Invoke that it answers.
    fn check_invoke_id(&mut self, index: usize, apdu: &Decoded) -> Option<Finding> {
        // The id may be that of a message which no step has taken as its own yet.
        let may_be_unaccounted = self.has_moved_on();
        let connection = &mut self.connections[index];
        let id = apdu.invoke_id.as_ref()?;
        let is_invoke = is_invoke(apdu);
        // It only rides on the call, even if it comes first in the message that opens it.
        if is_invoke && apdu.anf == Some(Anf::Isiss) && connection.service == Service::Call {
            return None;
        }
        connection.anf = connection.anf.or(apdu.anf);
        if is_invoke && connection.invoke_id.is_none() {
            connection.invoke_id = Some(id.clone());
            connection.known_ids.push(Some(id.clone()));
        }
        // The older edition leaves ids to ROSE; another ANF, or a further sequence, may have its own.
        let is_free = self.context.profile.edition == Edition::Rose
            || connection.service == Service::CallIndependent
            || apdu.anf != connection.anf;
        let fits = |known: &Option<Vec<u8>>| {
            known.as_ref().is_none_or(|known| significant(known) == significant(id))
        };
        let may_bear_any =
            is_invoke && is_free || connection.sent_unreadable_header && apdu.name() == "Reject";
        if may_bear_any || may_be_unaccounted || connection.known_ids.iter().any(fits) {
            return None;
        }
        let message = if is_invoke {
            "the invoke id is not that of the call"
        } else {
            "the invoke id is not that of any Invoke that was sent"
        };
        Some(Finding { field: Some(INVOKE_ID.to_owned()), ..Finding::error(INVOKE_ID_CLAUSE, message) })
    }
}

pub(super) fn is_invoke(apdu: &Decoded) -> bool {
    // Its tag is the first octet: context class, constructed, 1 (EN 300 392-3-9 table 7.1).
    apdu.octets.first() == Some(&0xa1)
}
