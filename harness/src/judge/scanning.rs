//! Looks along a connection's queue for the first arrival that matters to the step in hand.

use std::sync::Arc;

use super::Judge;
use super::connection::{Arrival, may_end_call};
use super::stop::Stop;
use crate::suite::purpose::{Expect, Extra, Level, Pattern, Target};
use crate::wire::{Basis, Finding, MessageKind, Severity};

/// An expectation that is still open, with the index of its branch.
pub(super) type Candidate<'a> = (usize, &'a Expect);

pub(super) enum Scan<'a> {
    /// At this position; or with none, by a state that the connection reached earlier.
    Met {
        candidate: Candidate<'a>,
        pattern: &'a Pattern,
        position: Option<usize>,
    },
    /// The arrival at this position is neither expected nor allowed.
    Blocked(usize),
    /// Nothing has come, and nothing can.
    Ended,
    Empty,
}

impl<'a> Judge<'a> {
    /// Extras are only marked as spare, so that a later step can still take one.
    pub(super) fn scan(
        &mut self,
        index: usize,
        candidates: &[Candidate<'a>],
        allow: &[Arc<Extra>],
    ) -> Result<Scan<'a>, Stop> {
        let patterns = || {
            candidates
                .iter()
                .flat_map(|candidate| candidate.1.patterns.iter().map(move |pattern| (*candidate, pattern)))
        };
        for position in 0..self.connections[index].queue.len() {
            let connection = &self.connections[index];
            let arrival = &connection.queue[position];
            let is_named = patterns().any(|(_, pattern)| pattern.names(arrival));
            if let Some(error) = &arrival.error {
                // A mere extra that misfits a doubtful layout says nothing about the step in hand.
                let is_aside = error.basis != Basis::Standard
                    && !is_named
                    && (arrival.spare || self.extra_for(index, arrival, allow)?.is_some());
                if !is_aside {
                    return Err(self.explain_finding(index, arrival, error));
                }
            }
            let timely = || patterns().filter(|((_, expect), _)| !self.is_early(index, arrival, expect));
            for (candidate, pattern) in timely() {
                if self.fits(pattern, arrival, &connection.peer)? {
                    return Ok(Scan::Met { candidate, pattern, position: Some(position) });
                }
            }
            if arrival.spare {
                continue;
            }
            let in_expected_message = arrival.apdu.is_some()
                && !is_named
                && timely().any(|(_, pattern)| self.is_part_of(arrival, pattern));
            let is_implied_clearing = arrival.apdu.is_none() && connection.may_clear;
            let extra = self.extra_for(index, arrival, allow)?;
            if extra.is_none() && !in_expected_message && !is_implied_clearing {
                self.rest_on_refusal(index, position, allow);
                return Ok(Scan::Blocked(position));
            }
            let (apdu, misfit) = (arrival.apdu.clone(), arrival.error.clone());
            let is_allowed_itself = extra.as_ref().is_some_and(|extra| extra.pattern.names(arrival));
            let heralds_clearing = !is_allowed_itself && apdu.as_deref().is_some_and(may_end_call);
            let herald = heralds_clearing.then(|| arrival.clone());
            if let Some(misfit) = misfit {
                self.warn(Finding { severity: Severity::Warning, ..misfit });
            }
            if let Some(extra) = extra.as_ref().filter(|extra| extra.level == Level::Should) {
                let unwanted = format!("{} came, though it should not", extra.pattern.target);
                self.warn(Finding::warning(&self.purpose.clauses[0], unwanted));
            }
            let connection = &mut self.connections[index];
            connection.extras.extend(extra.as_ref().map(Arc::as_ptr));
            connection.queue[position].spare = true;
            connection.herald = connection.herald.take().or(herald);
            apdu.inspect(|apdu| connection.note_pdu(apdu));
        }
        let connection = &self.connections[index];
        let is_reached = |pattern: &Pattern| match pattern.target {
            Target::Message(MessageKind::Disconnect) => connection.has_ended(),
            Target::Message(kind) => connection.came.contains(&kind),
            Target::Pdu(_) => false,
        };
        Ok(match patterns().find(|(_, pattern)| pattern.checks.is_empty() && is_reached(pattern)) {
            Some((candidate, pattern)) => Scan::Met { candidate, pattern, position: None },
            None if connection.has_ended() => Scan::Ended,
            None => Scan::Empty,
        })
    }

    /// Whether it came before the stimulus that should have caused it.
    pub(super) fn is_early(&self, index: usize, arrival: &Arrival, expect: &Expect) -> bool {
        let before = self.connections[index].arrivals_before_send.max(self.arrivals_before_act);
        arrival.order < before && !expect.early && !expect.optional && self.context.vantage.shows_order
    }

    /// In the order in which they are tried.
    pub(super) fn extras_in_force<'e>(
        &'e self,
        index: usize,
        allow: &'e [Arc<Extra>],
    ) -> impl Iterator<Item = &'e Arc<Extra>> {
        let name = self.connections[index].name.as_deref();
        let of_steps = self.allowed.iter().filter(move |(on, _)| on.is_none() || *on == name);
        allow.iter().chain(of_steps.flat_map(|(_, extras)| *extras)).chain(&self.purpose.allow)
    }

    fn extra_for(
        &self,
        index: usize,
        arrival: &Arrival,
        allow: &[Arc<Extra>],
    ) -> Result<Option<Arc<Extra>>, Stop> {
        let connection = &self.connections[index];
        for extra in self.extras_in_force(index, allow) {
            let key = Arc::as_ptr(extra);
            let covers = self.is_part_of(arrival, &extra.pattern)
                || self.fits(&extra.pattern, arrival, &connection.peer)?;
            if covers && extra.most == 0 {
                return Ok(None);
            }
            let is_used_up = || connection.extras.iter().filter(|used| **used == key).count() >= extra.most;
            if covers && (matches!(extra.pattern.target, Target::Message(_)) || !is_used_up()) {
                return Ok(Some(extra.clone()));
            }
        }
        Ok(None)
    }

    /// Whether the pattern is about a carrier message, and the arrival belongs to that message. Over
    /// SIP, the PDU that goes with clearing may come ahead of it.
    fn is_part_of(&self, arrival: &Arrival, pattern: &Pattern) -> bool {
        let Target::Message(kind) = pattern.target else { return false };
        let goes_with_clearing =
            || arrival.apdu.as_deref().is_some_and(may_end_call) && !self.is_over_pss1(arrival);
        kind == arrival.kind || kind == MessageKind::Disconnect && goes_with_clearing()
    }
}
