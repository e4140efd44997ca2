//! The tester as a lawful peer: it replies to what no step takes, as the suites' `answers` say.

use std::mem;
use std::rc::Rc;

use super::connection::Arrival;
use super::sending::fitting_kind;
use super::stop::Stop;
use super::{Judge, Verdict};
use crate::suite::purpose::{Answer, Payload, REQUEST};
use crate::wire::{Basis, ConnectionId, Decoded, Finding, Message};

#[derive(Default)]
pub(super) struct Answering<'a> {
    /// What has been neither answered nor taken by a step.
    owed: Vec<Request<'a>>,
    /// All that no step sees.
    pub asides: Vec<Request<'a>>,
    /// The latest PDU whose answer may have made the IUT give up.
    upset_by: Option<&'a Answer>,
}

#[derive(Clone)]
pub(super) struct Request<'a> {
    pub connection: usize,
    pub arrival: Arrival,
    pub answer: &'a Answer,
    /// It was set aside, but may be the purpose's own with a wrong identity.
    pub is_suspect: bool,
}

impl<'a> Judge<'a> {
    pub(super) fn owe(&mut self, request: Request<'a>) {
        self.answering.asides.extend(request.answer.is_aside.then(|| request.clone()));
        self.answering.owed.push(request);
    }

    /// A step that takes a PDU answers it too, if it wants to. And those of its name were indeed somebody else's.
    pub(super) fn note_taken(&mut self, taken: &Arrival) {
        let Answering { owed, asides, .. } = &mut self.answering;
        owed.retain(|request| request.arrival.order != taken.order);
        for request in owed.iter_mut().chain(asides).filter(|request| request.answer.pattern.names(taken)) {
            request.is_suspect = false;
        }
    }

    pub(super) fn answer_what_is_owed(&mut self) {
        if self.answering.owed.is_empty() || !self.context.vantage.steers {
            return;
        }
        for request in mem::take(&mut self.answering.owed) {
            if self.is_left_to_a_step(&request) {
                self.answering.owed.push(request);
            } else {
                self.answer(&request);
            }
        }
    }

    /// Refusing a suspect could send the IUT down another lawful path, on which its wrong identity would pass.
    fn is_left_to_a_step(&self, Request { connection, arrival, answer, is_suspect }: &Request) -> bool {
        if answer.is_aside {
            return *is_suspect && !self.patterns_ahead(*connection, arrival).is_empty();
        }
        self.connections[*connection].queue.iter().any(|queued| queued.order == arrival.order)
            && self.fits_ahead(*connection, arrival, true)
    }

    fn answer(&mut self, &Request { connection: index, ref arrival, answer, is_suspect }: &Request<'a>) {
        if is_suspect {
            let doubt =
                format!("{} was taken as another subscriber's, and no other came", answer.pattern.target);
            self.warn(Finding { basis: Basis::Assumed, ..Finding::warning(&self.purpose.clauses[0], doubt) });
        }
        let (Some(reply), Some(request)) = (&answer.reply, &arrival.apdu) else { return };
        if self.connections[index].is_clearing() {
            return;
        }
        let kept = self.variables.kept.insert(REQUEST, request.clone());
        let invoke_id = mem::replace(&mut self.connections[index].invoke_id, request.invoke_id.clone());
        let apdus: Result<_, _> = reply.payloads.iter().map(|payload| self.encode(index, payload)).collect();
        self.connections[index].invoke_id = invoke_id;
        self.variables.kept.remove(REQUEST);
        self.variables.kept.extend(kept.map(|kept| (REQUEST, kept)));
        let apdus = match apdus {
            Ok(apdus) => apdus,
            Err(problem) => {
                return self
                    .note(Some(index), format!("{} got no answer: {}", request.name(), problem.message));
            }
        };
        let (kind, basis) = (fitting_kind(&self.connections[index], reply.kind), self.basis);
        let before = self.connections[index].posted;
        self.transmit(index, Message { kind, apdus, ..Message::default() });
        // It is no stimulus, so it starts no silence anew.
        let posted = &mut self.connections[index].posted;
        (posted.awaited, posted.latest) = (before.awaited, before.latest);
        self.note_answered(answer, basis);
    }

    /// `basis` is the purpose's before the reply went.
    fn note_answered(&mut self, answer: &'a Answer, basis: Basis) {
        if answer.may_upset {
            self.answering.upset_by = Some(answer);
        } else if answer.is_aside {
            self.basis = basis;
        }
    }

    /// Takes in a message of the tester's side if it is a reply that the judge would have sent itself.
    pub(super) fn witness_answer(&mut self, id: ConnectionId, message: &Message) -> bool {
        let is_answered = |request: &Request| {
            let Some(reply) = &request.answer.reply else { return false };
            let is_reply = |apdu: &Rc<Decoded>| matches!(reply.payloads.first(), Some(Payload::Pdu(outline)) if outline.pdu.name() == apdu.name());
            self.connections[request.connection].id == id
                && self.decode_all(request.connection, message).first().is_some_and(is_reply)
                && (request.answer.is_aside || !self.is_left_to_a_step(request))
        };
        let Some(position) = self.answering.owed.iter().position(is_answered) else { return false };
        let (Request { connection, answer, .. }, basis) = (self.answering.owed.remove(position), self.basis);
        self.note_sent(connection, message, &self.decode_all(connection, message));
        self.note_answered(answer, basis);
        true
    }

    /// No reply excuses a wrong value or bad coding.
    pub(super) fn doubt_upset(&self, stop: &mut Stop) {
        let is_excusable =
            stop.verdict == Verdict::Fail && stop.failure.mismatches.is_empty() && stop.basis.is_none();
        if let Some(answer) = self.answering.upset_by.filter(|_| is_excusable) {
            stop.doubt(&format!("the tester had to decline {}", answer.pattern.target));
            stop.failure.hint =
                Some("provision the test subscribers so that the IUT does without that".to_owned());
        }
    }
}
