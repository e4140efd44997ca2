//! `send` where the judge does not steer: the step waits for the message of the tester's side.

use std::rc::Rc;
use std::time::Duration;

use super::stop::Stop;
use super::{DONE, Judge, Phase, Progress, Verdict};
use crate::suite::purpose::{Payload, Send};
use crate::wire::{ConnectionId, Decoded, INVOKE_ID, Message, MessageKind, Severity};

/// What the tester's side has done unasked. It stays empty where the judge steers.
#[derive(Default)]
pub(super) struct Witnessed {
    unaccounted: Vec<Unaccounted>,
    /// How it first strayed from the purpose in a way that the purpose does not rule out.
    deviation: Option<String>,
}

/// A message that no step has taken as its own yet.
struct Unaccounted {
    id: ConnectionId,
    message: Message,
    /// How many arrivals came before it.
    arrivals: usize,
}

impl Unaccounted {
    fn is_stimulus(&self) -> bool {
        !self.message.apdus.is_empty() || self.message.kind == MessageKind::Disconnect
    }
}

impl<'a> Judge<'a> {
    /// Takes in a message that the tester's side sent unasked. Call [`Self::advance`] afterwards.
    pub fn witness(&mut self, id: ConnectionId, message: Message) {
        if !self.witness_answer(id, &message) {
            self.witnessed.unaccounted.push(Unaccounted { id, message, arrivals: self.arrivals });
        }
    }

    /// Whether waiting can show no more: the events have ended, or the tester's side is at a later step.
    pub(super) fn has_moved_on(&self) -> bool {
        self.has_run_out || self.witnessed.unaccounted.iter().any(Unaccounted::is_stimulus)
    }

    pub(super) fn find_witnessed(&mut self, send: &'a Send) -> Result<Progress<'a>, Stop> {
        loop {
            let known = self.named(&send.on).filter(|_| self.cleared_sequence(send).is_none());
            let known_id = known.map(|index| self.connections[index].id);
            let is_next =
                |sent: &Unaccounted| known_id.map_or(sent.message.opening.is_some(), |id| id == sent.id);
            let Some(position) = self.witnessed.unaccounted.iter().position(is_next) else {
                // No tester sends on a connection that has been cleared.
                let is_moot = known.is_some_and(|index| self.connections[index].is_clearing());
                return Ok(if is_moot { DONE } else { Progress::Until(Duration::MAX) });
            };
            let Unaccounted { id, message, arrivals } = self.witnessed.unaccounted.remove(position);
            let index =
                known.or_else(|| self.reopen(send, Some(id))).unwrap_or_else(|| self.add_outgoing(id, send));
            let apdus = self.decode_all(index, &message);
            self.note_sent(index, &message, &apdus);
            self.connections[index].released |=
                message.kind == MessageKind::Disconnect && send.kind == message.kind;
            if self.is_the_step(index, send, &message, &apdus)? {
                self.keep_sent(send, &apdus);
                // The message may have gone long before its step came up.
                self.stimulus.arrivals = self.stimulate().min(arrivals);
                self.connections[index].arrivals_before_send = self.stimulus.arrivals;
                self.awaits_a_user = false;
                self.fitted += 1;
                return Ok(DONE);
            } else if known.is_none() || message.kind == MessageKind::Disconnect {
                return Err(Stop::new(
                    Verdict::Inconclusive,
                    "the traffic does not hold what this step sends",
                ));
            } else if let Some(apdu) = apdus.first() {
                self.witnessed
                    .deviation
                    .get_or_insert_with(|| format!("the other side also sent {}", apdu.name()));
            }
        }
    }

    /// Whether a message holds the step's PDUs, with the values and the faults that the step states.
    fn is_the_step(
        &mut self,
        index: usize,
        send: &Send,
        message: &Message,
        apdus: &[Rc<Decoded>],
    ) -> Result<bool, Stop> {
        if send.payloads.is_empty() || apdus.len() < send.payloads.len() {
            return Ok(send.payloads.is_empty() && message.kind == send.kind);
        }
        let errors = |apdu: &Decoded| {
            let errors = apdu.findings.iter().filter(|finding| finding.severity == Severity::Error);
            errors.map(|error| (error.clause.clone(), error.field.clone())).collect::<Vec<_>>()
        };
        for (payload, seen) in send.payloads.iter().zip(apdus) {
            let outline = match payload {
                Payload::Pdu(outline) => Some(outline),
                Payload::Raw(_) => None,
            };
            for (field, term) in outline.iter().flat_map(|outline| outline.assignments()) {
                term.iter().for_each(|term| self.learn(index, term, || seen.get(field)));
            }
            let octets = self.encode(index, payload)?;
            let own = self.context.layouts.decode(&octets, self.connections[index].service);
            let mut stated =
                outline.iter().flat_map(|outline| &outline.values).filter(|(field, _)| *field != INVOKE_ID);
            if own.name() != seen.name()
                || errors(&own) != errors(seen)
                || stated.any(|(field, _)| own.get(field) != seen.get(field))
            {
                return Ok(false);
            }
            let mut fields = own.fields.iter().chain(&seen.fields);
            if let Some(field) = fields.find(|field| own.get(&field.name) != seen.get(&field.name)) {
                let deviation = format!(
                    "the other side's {} has another {} than the purpose sends",
                    own.name(),
                    field.name
                );
                self.witnessed.deviation.get_or_insert(deviation);
            }
        }
        Ok(true)
    }

    /// What the tester's side did against the purpose that may have caused this failure.
    pub(super) fn deviation(&self, stop: &Stop) -> Option<&str> {
        // What it sent after a PDU with wrong values cannot have caused them.
        let mut queued = self.connections.iter().flat_map(|connection| &connection.queue);
        let wrong = queued.find(|arrival| {
            !stop.failure.mismatches.is_empty() && !arrival.spare && arrival.entry == stop.failure.entry
        });
        let has_strayed = self.witnessed.unaccounted.iter().any(|sent| {
            wrong.is_none_or(|wrong| sent.arrivals <= wrong.order)
                && self.connections.iter().any(|connection| connection.id == sent.id)
                && sent.is_stimulus()
        });
        let has_gone_on = has_strayed && self.phase < Phase::Leftovers;
        self.witnessed.deviation.as_deref().or(has_gone_on.then_some("the other side had gone on"))
    }
}
