//! Tells a purpose's own traffic from what else a SwMI has to say, and finds the answer that each PDU is owed.

use std::rc::Rc;

use super::answering::Request;
use super::connection::Arrival;
use super::stop::Stop;
use super::{Judge, Verdict};
use crate::suite::Needs;
use crate::suite::purpose::{Answer, Expect, Level, identity_name};
use crate::wire::{Decoded, MessageKind, Service, Value};

impl<'a> Judge<'a> {
    /// Goes through the arrivals of the message that has just come, of which `first` is the first.
    /// Returns whether all of it was set aside.
    pub(super) fn sort_message(&mut self, index: usize, first: usize) -> bool {
        let connection = &self.connections[index];
        let is_call = connection.service == Service::Call;
        let mut position = connection.queue.partition_point(|arrival| arrival.order < first);
        let (mut has_own, mut has_aside) = (false, connection.is_foreign);
        while let Some(arrival) =
            self.connections[index].queue.get(position).filter(|_| !(is_call && has_aside))
        {
            let answer = self.answer_to(index, arrival);
            let is_aside =
                answer.is_some_and(|answer| answer.is_aside) || self.follows_an_aside(index, arrival);
            has_own |= arrival.apdu.is_some() && !is_aside;
            has_aside |= is_aside;
            if let Some(answer) = answer {
                let arrival = arrival.clone();
                let is_suspect =
                    !answer.subscribers.is_empty() && !self.patterns_ahead(index, &arrival).is_empty();
                self.owe(Request { connection: index, arrival, answer, is_suspect });
            }
            if is_aside {
                self.set_aside(index, position, answer);
            } else {
                position += 1;
            }
        }
        let connection = &mut self.connections[index];
        if is_call && has_aside {
            connection.queue.clear();
        }
        // One call-independent connection may serve many subscribers.
        connection.is_foreign = has_aside
            && connection.name.is_none()
            && connection.queue.iter().all(|arrival| arrival.apdu.is_none());
        connection.is_foreign || has_aside && !has_own
    }

    fn set_aside(&mut self, index: usize, position: usize, answer: Option<&Answer>) {
        let arrival = self.connections[index].queue.remove(position);
        let name = arrival.apdu.as_ref().map_or("", |apdu| apdu.name());
        let why = match answer {
            Some(answer) if !answer.subscribers.is_empty() => "it concerns another subscriber",
            _ => "it is no part of this purpose",
        };
        self.note(Some(index), format!("{name} is not judged: {why}"));
    }

    fn answer_to(&self, index: usize, arrival: &Arrival) -> Option<&'a Answer> {
        let connection = &self.connections[index];
        let may_be_aside =
            arrival.kind == MessageKind::Setup || connection.service == Service::CallIndependent;
        let applies = |answer: &&Answer| {
            (may_be_aside || !answer.is_aside)
                && self.fits(&answer.pattern, arrival, &connection.peer).unwrap_or(false)
                && (!answer.is_aside || !self.is_own(index, arrival, answer))
        };
        self.purpose.answers.iter().map(|answer| &**answer).find(applies)
    }

    fn is_own(&self, index: usize, arrival: &Arrival, answer: &Answer) -> bool {
        let (vantage, is_garbled) = (self.context.vantage, arrival.error.is_some());
        if !answer.subscribers.is_empty() {
            // In a recording, each call is tried as the purpose's own in turn.
            let can_tell =
                vantage.steers || vantage.knows_identities && self.connections[index].name.is_some();
            let mut named = answer.subscribers.iter().filter_map(|field| arrival.get(field)).peekable();
            if !can_tell
                || named.peek().is_none() && !is_garbled
                || named.any(|ssi| self.is_subscriber(index, arrival, &ssi))
            {
                return true;
            }
        }
        match is_garbled {
            true => !self.patterns_ahead(index, arrival).is_empty(),
            false => self.fits_ahead(index, arrival, false),
        }
    }

    /// Whether it is the usual user of a SwMI, or one that the purpose's steps name or have sent.
    fn is_subscriber(&self, index: usize, arrival: &Arrival, ssi: &Value) -> bool {
        let (text, profile) = (ssi.to_string(), self.context.profile);
        let is_named = |name: &str| self.identity(name).is_some_and(|identity| identity == text);
        let is_in_steps = |name: &&str| is_named(&identity_name(name, &self.connections[index].peer));
        // A refusal repeats the identity of whoever was refused.
        let is_purposes =
            |connection| self.answering.asides.iter().all(|aside| aside.connection != connection);
        let mut sent = self.trace.sent(is_purposes).flat_map(|apdu| &apdu.fields);
        let is_needed =
            |needs: Needs| needs.variables.iter().any(is_in_steps) || needs.texts.contains(text.as_str());
        // A step that waits for any new connection does not say whose.
        let is_awaited = || !self.patterns_ahead(index, &arrival.as_bare_message()).is_empty();
        is_named("iut.user")
            || profile.identities.keys().any(|name| name.ends_with(".user") && is_named(name))
            || sent.any(|field| field.name.ends_with("ssi") && field.value == *ssi)
            || is_needed(self.purpose.needs(profile))
            || profile.identities.values().any(|identity| *identity == text) && is_awaited()
    }

    /// Whether it is the IUT's ReturnError, Reject or empty Result for the tester's reply to what was set aside.
    fn follows_an_aside(&self, index: usize, arrival: &Arrival) -> bool {
        let is_reply = |apdu: &&Rc<Decoded>| apdu.pdu.as_ref().is_some_and(|pdu| pdu.anf().is_none());
        let Some(reply) = arrival.apdu.as_ref().filter(is_reply) else { return false };
        let connection = &self.connections[index];
        let has_its_id = |aside: &Request| {
            aside.connection == index
                && aside.arrival.apdu.iter().any(|apdu| apdu.invoke_id == reply.invoke_id)
        };
        (connection.name.is_none() || connection.invoke_id != reply.invoke_id)
            && self.answering.asides.iter().any(has_its_id)
    }

    /// Where nothing came but the like for another subscriber, the IUT fails either way. A wrong identity is the likelier cause.
    pub(super) fn blame_identity(&self, needed: &[&Expect], mut absence: Stop) -> Result<Stop, Stop> {
        if absence.verdict != Verdict::Fail || absence.is_about_a_pdu() || self.require_delivery().is_err() {
            return Ok(absence);
        }
        for Request { connection, arrival, .. } in
            self.answering.asides.iter().rev().filter(|aside| aside.is_suspect)
        {
            for expect in needed.iter().filter(|expect| expect.level == Level::Shall) {
                let Some(pattern) = expect.patterns.iter().find(|pattern| pattern.names(arrival)) else {
                    continue;
                };
                let mut differences =
                    self.differences(pattern, arrival, &self.connections[*connection].peer)?;
                differences.retain(|difference| difference.level == Level::Shall);
                if !differences.is_empty() && !self.is_early(*connection, arrival, expect) {
                    let stop =
                        self.explain_differences(pattern, arrival, differences).at_entry(arrival.entry);
                    return Ok(stop.hint("if that was another subscriber's, the purpose's own never came"));
                }
            }
        }
        let is_awaited = |Request { connection, arrival, .. }: &Request| {
            let opening = arrival.as_bare_message();
            let mut timely = needed.iter().filter(|expect| !self.is_early(*connection, arrival, expect));
            opening.kind == MessageKind::Setup
                && timely.any(|expect| expect.patterns.iter().any(|pattern| pattern.names(&opening)))
        };
        if self.answering.asides.iter().any(is_awaited) {
            absence.doubt("a connection came for a subscriber whom the profile does not list");
        }
        Ok(absence)
    }
}
