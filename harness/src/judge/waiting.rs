//! The steps that wait for the IUT: `expect`, `one_of`, `any_order` and `silence`.

use std::sync::Arc;
use std::time::Duration;

use super::connection::{Arrival, Connection};
use super::receiving::is_invoke;
use super::scanning::{Candidate, Scan};
use super::stop::Stop;
use super::variables::Moment;
use super::{DONE, Judge, Phase, Progress, Verdict, microseconds};
use crate::suite::purpose::{Await, Expect, Extra, Level, Pattern, Silence, Target};
use crate::wire::{Finding, Matcher, MessageKind, Service};

/// What stands in the way on a connection: the arrival at a position, or with none, the connection's end.
#[derive(Clone, Copy)]
pub(super) struct Obstacle {
    pub connection: usize,
    pub position: Option<usize>,
}

enum Survey {
    Met(usize),
    Unmet { obstacles: Vec<Obstacle>, may_yet_come: bool },
}

impl<'a> Judge<'a> {
    pub(super) fn wait_for(&mut self, wait: &'a Await) -> Result<Progress<'a>, Stop> {
        loop {
            let expects = wait.branches.iter().map(|branch| &branch.expect).enumerate();
            let open: Vec<Candidate> =
                expects.filter(|(branch, _)| !self.current.met.contains(branch)).collect();
            if open.is_empty() {
                return Ok(DONE);
            }
            let (obstacles, may_yet_come) = match self.survey(&open, &wait.allow)? {
                Survey::Met(branch) if !wait.all => return Ok(Progress::Done(&wait.branches[branch].then)),
                Survey::Met(branch) => {
                    self.current.met.push(branch);
                    self.current.since = self.now;
                    continue;
                }
                Survey::Unmet { obstacles, may_yet_come } => (obstacles, may_yet_come),
            };
            let needed: Vec<_> =
                open.iter().map(|(_, expect)| *expect).filter(|expect| !expect.optional).collect();
            if needed.is_empty() {
                let within = wait.within.as_ref().filter(|_| self.current.met.is_empty());
                let time = within.map_or(self.context.profile.timers.quiet, |time| self.patience(time));
                return Ok(if may_yet_come {
                    self.pause_until(self.since_with(self.lag.worst()) + time)
                } else {
                    DONE
                });
            }
            if let Some((time, steps)) = &wait.if_silent {
                let is_silent = obstacles.iter().all(|obstacle| obstacle.position.is_none());
                let deadline = self.end_of_silence(self.time(time), steps);
                if may_yet_come && !self.has_passed(deadline) {
                    return Ok(Progress::Until(deadline));
                } else if is_silent || self.context.vantage.is_lenient && self.ends_unseen(steps) {
                    if may_yet_come {
                        self.require_waiting(self.time(time), deadline);
                    }
                    return Ok(Progress::Done(steps));
                }
            } else if let deadline = self.deadline_of(wait, &needed)
                && may_yet_come
                && !self.is_due(deadline)
                && !self.runs_out_with_a_miss(&needed, &obstacles)?
            {
                return Ok(Progress::Until(deadline));
            }
            let stop = self.explain_unmet(&needed, &obstacles)?;
            // With nothing in the way, a near miss has passed as an extra, and so is lawful itself.
            let is_only_missing = stop.failure.mismatches.is_empty()
                || obstacles.iter().all(|obstacle| obstacle.position.is_none());
            return Err(if is_only_missing && needed.iter().all(|expect| expect.level == Level::Should) {
                self.excuse(stop)
            } else {
                stop
            });
        }
    }

    /// Whether the right PDU came with wrong values, and no event is left to bring a better one.
    fn runs_out_with_a_miss(&self, needed: &[&Expect], obstacles: &[Obstacle]) -> Result<bool, Stop> {
        if !self.has_run_out {
            return Ok(false);
        }
        let mismatches = self.explain_unmet(needed, obstacles)?.failure.mismatches;
        // With another subscriber, it may be somebody else's call.
        Ok(!mismatches.is_empty() && !mismatches.iter().any(|mismatch| mismatch.field.ends_with("ssi")))
    }

    /// Scans each connection that a candidate is about, and takes the first arrival that meets one.
    fn survey(&mut self, open: &[Candidate<'a>], allow: &[Arc<Extra>]) -> Result<Survey, Stop> {
        let mut obstacles = Vec::new();
        let knows_numbers = self.context.vantage.knows_identities || !self.context.vantage.is_lenient;
        // Even if one connection from the IUT does not fit, another may.
        let mut may_yet_come = open.iter().any(|(_, expect)| self.named(&expect.on).is_none());
        for index in 0..self.connections.len() {
            let connection = &self.connections[index];
            let is_about = |expect: &Expect| match &connection.name {
                Some(name) => *name == expect.on,
                None if self.named(&expect.on).is_none() => connection.peer == expect.peer || !knows_numbers,
                None => self.may_move_from(expect).is_some_and(|own| {
                    own.service == connection.service && (own.peer == connection.peer || !knows_numbers)
                }),
            };
            let candidates: Vec<_> = open.iter().copied().filter(|(_, expect)| is_about(expect)).collect();
            if candidates.is_empty() || connection.is_foreign {
                continue;
            }
            match self.scan(index, &candidates, allow)? {
                Scan::Met { candidate: (branch, expect), pattern, position } => {
                    self.take(index, expect, pattern, position)?;
                    return Ok(Survey::Met(branch));
                }
                Scan::Blocked(position) => {
                    obstacles.push(Obstacle { connection: index, position: Some(position) })
                }
                Scan::Ended
                    if self.connections[index].name.is_some()
                        && candidates.iter().all(|(_, expect)| self.may_move_from(expect).is_none()) =>
                {
                    obstacles.push(Obstacle { connection: index, position: None })
                }
                Scan::Ended | Scan::Empty => may_yet_come = true,
            }
        }
        Ok(Survey::Unmet { obstacles, may_yet_come })
    }

    /// The step's connection, if what it expects may come on a new one instead.
    fn may_move_from(&self, expect: &Expect) -> Option<&Connection> {
        expect.patterns.iter().find_map(|pattern| match &pattern.target {
            Target::Pdu(pdu) => self.replaceable(&expect.on, pdu),
            Target::Message(_) => None,
        })
    }

    fn deadline_of(&self, wait: &Await, needed: &[&Expect]) -> Duration {
        let timers = self.context.profile.timers;
        let usual = match &wait.within {
            _ if self.awaits_a_user => Duration::MAX,
            Some(time) => self.since_with(self.lag.worst()) + self.patience(time),
            None => self.since_with(self.lag.usual()) + timers.response,
        };
        let of = |expect: &&Expect| expect.window.as_ref().map_or(usual, |window| self.end_of(window));
        needed.iter().map(of).max().unwrap_or(usual)
    }

    fn take(
        &mut self,
        index: usize,
        expect: &'a Expect,
        pattern: &Pattern,
        position: Option<usize>,
    ) -> Result<(), Stop> {
        if self.named(&expect.on).is_none() {
            self.connections[index].peer.clone_from(&expect.peer);
        }
        self.claim(index, &expect.on);
        let connection = &mut self.connections[index];
        let Some(position) = position else {
            self.has_evidence |=
                self.phase == Phase::Test && !connection.went.contains(&MessageKind::Disconnect);
            return Ok(());
        };
        let arrival = connection.queue.remove(position);
        connection.queue.retain(|other| other.message >= arrival.message);
        let previous_message = connection.last_message.replace(arrival.message);
        if let Some(apdu) = &arrival.apdu {
            connection.note_pdu(apdu);
            // On such a connection the IUT may start another sequence, whose id the answer must bear.
            if connection.service == Service::CallIndependent && is_invoke(apdu) {
                connection.invoke_id.clone_from(&apdu.invoke_id);
            }
            self.basis = self.basis.max(apdu.basis);
            self.variables.kept.extend(expect.keep.as_deref().map(|name| (name, apdu.clone())));
        }
        self.note_taken(&arrival);
        if expect.together && self.is_over_pss1(&arrival) && previous_message != Some(arrival.message) {
            let reason = format!("{} did not share a message with the APDU before it", pattern.target);
            return Err(Stop::new(Verdict::Fail, reason).at_entry(arrival.entry));
        }
        if let Some(miss) =
            expect.window.as_ref().and_then(|window| self.miss_of(window, pattern, arrival.time))
        {
            let miss = miss.at_entry(arrival.entry);
            return Err(if expect.level == Level::Should { self.excuse(miss) } else { miss });
        }
        // It fits, so only a "should" can differ.
        if pattern.checks.iter().any(|check| check.level == Level::Should) {
            for difference in self.differences(pattern, &arrival, &self.connections[index].peer)? {
                self.warn_of(pattern, difference);
            }
        }
        for check in &pattern.checks {
            if let Matcher::Is(term) = &check.matcher {
                self.learn(index, term, || arrival.get(&check.field));
            }
        }
        self.fitted += 1;
        self.variables
            .bound
            .extend(expect.bind.iter().map(|(name, field)| (name.as_str(), arrival.get(field))));
        let moment = if expect.window.is_some() { arrival.time.into() } else { self.moment(arrival.time) };
        self.variables.previous_step = Moment { is_arrival: true, ..moment };
        self.variables.marks.extend(expect.mark.as_deref().map(|mark| (mark, self.variables.previous_step)));
        self.has_evidence |= self.phase == Phase::Test;
        if arrival.order >= self.stimulus.arrivals && arrival.time >= self.stimulus.time {
            self.unsettled.take_if(|(on, _)| *on == index);
            if !std::mem::replace(&mut self.stimulus.answered, true)
                && expect.window.is_none()
                && self.phase < Phase::Finally
            {
                self.response_times.push(microseconds(arrival.time - self.stimulus.time));
            }
        }
        Ok(())
    }

    pub(super) fn keep_silence(&mut self, silence: &'a Silence) -> Result<Progress<'a>, Stop> {
        if self.ends_unseen(&[]) && (self.context.vantage.is_lenient || !self.has_begun()) {
            if !self.has_begun() {
                self.cannot_show("a silence before the first message cannot be timed".to_owned());
            }
            return Ok(DONE);
        }
        let time = self.time(&silence.time);
        match self.first_intrusion(silence.on.as_deref(), &silence.allow)? {
            None => {
                self.rests_on_silence |= self.phase == Phase::Test;
                let deadline = self.end_of_silence(time, &[]);
                if silence.level == Level::Shall {
                    self.require_waiting(time, deadline);
                }
                Ok(self.pause_until(deadline))
            }
            Some(arrival) => {
                let stop = self.explain_intrusion(&arrival, "expected nothing, but", "");
                let stop = self.doubt_straggler(stop, arrival.time, time);
                Err(if silence.level == Level::Should { self.excuse(stop) } else { stop })
            }
        }
    }

    pub(super) fn judge_leftovers(&mut self) -> Result<Progress<'a>, Stop> {
        let timers = self.context.profile.timers;
        let end = self.since_with(self.lag.usual()) + timers.settle;
        if let Some(arrival) = self.first_intrusion(None, &[])? {
            let stop = self.explain_intrusion(&arrival, "after the last step,", " unasked");
            return Err(self.doubt_straggler(stop, arrival.time, timers.settle));
        }
        let clears_by = self.since_with(self.lag.usual()) + timers.response;
        let mut open = self.connections.iter().filter(|connection| !connection.is_clearing());
        match open.find_map(|connection| connection.herald.as_ref()) {
            None if !self.has_passed(end) => Ok(Progress::Until(end)),
            None => self.require_delivery().map(|()| DONE),
            // The tester's side may not have waited for the clearing.
            Some(_) if !self.context.vantage.steers => Ok(DONE),
            Some(_) if !self.is_due(clears_by) => Ok(Progress::Until(clears_by)),
            Some(herald) => Err(self.explain_intrusion(herald, "no clearing followed when", "")),
        }
    }

    fn first_intrusion(&mut self, on: Option<&str>, allow: &[Arc<Extra>]) -> Result<Option<Arrival>, Stop> {
        for index in 0..self.connections.len() {
            let name = self.connections[index].name.as_deref();
            if on.is_some() && on != name {
                continue;
            }
            if !self.may_be_anothers(index)
                && let Scan::Blocked(position) = self.scan(index, &[], allow)?
            {
                return Ok(Some(self.connections[index].queue[position].clone()));
            }
        }
        Ok(None)
    }

    /// A broken "should" ends the purpose with a warning.
    fn excuse(&mut self, mut stop: Stop) -> Stop {
        self.doubt_delivery(&mut stop);
        let is_doubted = stop.verdict == Verdict::Inconclusive && !self.context.vantage.delivers_at_once;
        if is_doubted || self.path_explains(&stop) {
            return stop;
        }
        self.warn(Finding::warning(&self.purpose.clauses[0], &stop.failure.signature));
        self.has_evidence = true;
        Stop { verdict: Verdict::Pass, ..stop }
    }
}
