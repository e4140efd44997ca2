//! Judges recorded traffic by a purpose. One side of the recording stands in for the tester:
//! a `send` step waits for that side's message instead of making one.

use std::cell::Cell;
use std::collections::HashMap;
use std::rc::Rc;
use std::time::Duration;

use super::connection::Arrival;
use super::stop::Stop;
use super::variables::identity_name;
use super::{Context, DONE, Judge, Outcome, Phase, Progress, TraceEntry, Verdict};
use crate::suite::purpose::{ActStep, Action, Level, Matcher, Pattern, Payload, Send, Step, Term};
use crate::suite::{Purpose, Setup};
use crate::wire::{ConnectionId, Decoded, Event, INVOKE_ID, Message, MessageKind, Service, Severity};

/// How many messages after a call's first are searched for the rest of a purpose.
const WINDOW: usize = 20_000;
/// How many other calls may take part in it.
const MOST_OTHER_CONNECTIONS: usize = 64;
/// In place of a count of the steps that fitted: all that a recording can show did.
const WHOLLY: usize = usize::MAX;

pub(crate) struct Recorded {
    pub time: Duration,
    pub frame: u64,
    pub connection: u64,
    /// The same number stands for the same host or socket: that of the call's opener, then its acceptor's.
    pub ends: [usize; 2],
    pub from_opener: bool,
    pub message: Message,
}

#[derive(Default)]
pub(super) struct Replay {
    /// Messages of the tester's side that no step has accounted for yet, each with how many arrivals came before it.
    unaccounted: Vec<(ConnectionId, Message, usize)>,
    /// Identities, as the traffic has shown them.
    pub learnt: HashMap<String, String>,
    /// After an act, the IUT may take as long as its user does.
    pub awaits_a_user: bool,
    pub has_ended: bool,
    /// The first requirement that the recording can show neither kept nor broken.
    unshown: Option<Stop>,
    /// How the tester's side first strayed from the purpose in a way that the purpose does not rule out.
    deviation: Option<String>,
    /// Whether any `send` or `expect` has fitted.
    fitted: usize,
}

impl Replay {
    pub fn has_moved_on(&self) -> bool {
        self.has_ended
            || self
                .unaccounted
                .iter()
                .any(|(_, message, _)| !message.apdus.is_empty() || message.kind == MessageKind::Disconnect)
    }
}

/// Tries the purpose on each call. It passes if one does; otherwise the call that got furthest tells why.
pub(crate) fn replay(setup: &Setup, purpose: &Purpose, traffic: &[Recorded]) -> Outcome {
    let starts = traffic.iter().enumerate().filter(|(_, recorded)| recorded.message.opening.is_some());
    let mut best: Option<((bool, bool, usize), Outcome)> = None;
    for (start, first) in starts {
        let (fitted, mut outcome) = replay_call(setup, purpose, &traffic[start..]);
        let note = format!("the call that starts in frame {}", first.frame);
        match outcome.verdict {
            Verdict::Pass => outcome.trace.push(TraceEntry {
                title: note,
                time_us: outcome.duration_us,
                ..TraceEntry::default()
            }),
            _ => outcome.reason = format!("{} (in {note})", outcome.reason),
        }
        let rank = (fitted == WHOLLY, outcome.verdict == Verdict::Fail, fitted);
        if outcome.verdict == Verdict::Pass {
            return outcome;
        } else if best.as_ref().is_none_or(|(best, _)| rank > *best) {
            best = Some((rank, outcome));
        }
    }
    let none = || Outcome::not_run(Verdict::Inconclusive, "no call starts in this traffic", purpose.basis);
    best.map_or_else(none, |(_, outcome)| outcome)
}

fn replay_call(setup: &Setup, purpose: &Purpose, traffic: &[Recorded]) -> (usize, Outcome) {
    let counter = Cell::new(0);
    let context = Context {
        layouts: &setup.layouts,
        profile: &setup.profile,
        counter: &counter,
        pool_slot: None,
        resets: false,
        traces_passes: true,
    };
    let mut judge =
        Judge { replay: Some(Replay::default()), ..Judge::new(context, purpose, traffic[0].time) };
    let tester_opens = first_move(purpose.preamble.iter().chain(&purpose.steps)).unwrap_or(true);
    let may_move =
        traffic[0].message.opening.iter().any(|opening| opening.service == Service::CallIndependent);
    let has_others = may_move || purpose.needs(&setup.profile).connections.len() > 1;
    let most = if has_others { 1 + MOST_OTHER_CONNECTIONS } else { 1 };
    let mut opened_by_tester = HashMap::from([(traffic[0].connection, tester_opens)]);
    judge.advance(judge.now);
    for recorded in traffic.iter().take(WINDOW) {
        if recorded.message.opening.is_some() && opened_by_tester.len() < most {
            let by_tester = is_opened_by_tester(recorded, &traffic[0], tester_opens);
            opened_by_tester.entry(recorded.connection).or_insert(by_tester);
        }
        // Capture times can step back.
        let now = recorded.time.max(judge.now);
        while !judge.is_done() && judge.deadline < now {
            judge.advance(judge.deadline);
        }
        if judge.is_done() {
            break;
        }
        if let Some(by_tester) = opened_by_tester.get(&recorded.connection) {
            let id = if *by_tester {
                ConnectionId::Outgoing(recorded.connection)
            } else {
                ConnectionId::Incoming(recorded.connection)
            };
            // A tester that gives up clears the call at its very deadline.
            if recorded.from_opener == *by_tester {
                judge.advance(now);
            }
            match &mut judge.replay {
                Some(replay) if recorded.from_opener == *by_tester => {
                    replay.unaccounted.push((id, recorded.message.clone(), judge.arrivals))
                }
                _ => judge.event(now, Event::Received(id, recorded.message.clone())),
            }
            judge.advance(now);
        }
    }
    judge.end_recording();
    let Replay { fitted, unshown, .. } = &mut *judge.recording();
    let (progress, unshown) = (*fitted, unshown.take());
    let outcome = judge.finish();
    // With nothing but an unshown step to go by, `finish` finds no evidence and names no step.
    let is_clean = outcome.verdict == Verdict::Pass || outcome.reason == super::NO_EVIDENCE;
    let Some(stop) = unshown.filter(|_| is_clean) else { return (progress, outcome) };
    let Outcome { verdict, reason, failure, .. } = stop.into_outcome(&purpose.place, outcome.basis);
    (WHOLLY, Outcome { verdict, reason, failure, ..outcome })
}

/// Addresses tell best, since an IUT that passes a call on keeps its calling number.
fn is_opened_by_tester(call: &Recorded, first: &Recorded, tester_opens_first: bool) -> bool {
    let [tester, iut] = if tester_opens_first { first.ends } else { [first.ends[1], first.ends[0]] };
    let [opener, acceptor] = call.ends;
    let [own, first] = [call, first].map(|call| call.message.opening.as_ref());
    match own.zip(first) {
        _ if opener == iut || acceptor == iut => acceptor == iut,
        _ if opener == tester || acceptor == tester => opener == tester,
        Some((own, first)) if tester_opens_first => own.called == first.called,
        numbers => numbers.is_some_and(|(own, first)| own.calling != first.calling),
    }
}

/// Whether the tester sends before it expects.
fn first_move<'a>(steps: impl IntoIterator<Item = &'a Step>) -> Option<bool> {
    steps.into_iter().find_map(|step| match step.action {
        Action::Send(_) => Some(true),
        Action::Await(_) => Some(false),
        _ => step.nested().into_iter().find_map(first_move),
    })
}

impl<'a> Judge<'a> {
    fn recording(&mut self) -> &mut Replay {
        self.replay.get_or_insert_default()
    }

    fn end_recording(&mut self) {
        self.recording().has_ended = true;
        self.advance(self.now);
        if !self.is_done() {
            self.stop_short(Stop::new(
                Verdict::Inconclusive,
                "the traffic ends, or takes another course, before this step",
            ));
        }
    }

    pub(super) fn find_recorded(&mut self, send: &'a Send) -> Result<Progress<'a>, Stop> {
        loop {
            let known = self.named(&send.on).filter(|_| self.cleared_sequence(send).is_none());
            let known_id = known.map(|index| self.connections[index].id);
            let is_next = |(id, message, _): &(ConnectionId, Message, usize)| {
                known_id.map_or(message.opening.is_some(), |known| known == *id)
            };
            let Some(position) = self.recording().unaccounted.iter().position(is_next) else {
                // Live, too, nothing is sent on a connection that has been cleared.
                let is_moot = known.is_some_and(|index| self.connections[index].is_clearing());
                return Ok(if is_moot { DONE } else { Progress::Until(Duration::MAX) });
            };
            let (id, message, _) = self.recording().unaccounted.remove(position);
            let index =
                known.or_else(|| self.reopen(send, Some(id))).unwrap_or_else(|| self.add_outgoing(id, send));
            let service = self.connections[index].service;
            let apdus: Vec<_> = message
                .apdus
                .iter()
                .map(|octets| Rc::new(self.context.layouts.decode(octets, service)))
                .collect();
            self.note_sent(index, &message, &apdus);
            self.connections[index].released |=
                message.kind == MessageKind::Disconnect && send.kind == message.kind;
            if self.is_the_step(index, send, &message, &apdus)? {
                self.keep_sent(send, &apdus);
                self.stimulate();
                (self.recording().awaits_a_user, self.recording().fitted) =
                    (false, self.recording().fitted + 1);
                return Ok(DONE);
            } else if known.is_none() || message.kind == MessageKind::Disconnect {
                return Err(Stop::new(
                    Verdict::Inconclusive,
                    "the traffic does not hold what this step sends",
                ));
            } else if let Some(apdu) = apdus.first() {
                self.recording()
                    .deviation
                    .get_or_insert_with(|| format!("the other side also sent {}", apdu.name()));
            }
        }
    }

    /// Whether a recorded message holds the step's PDUs, with the values and the faults that the step states.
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
        for (payload, recorded) in send.payloads.iter().zip(apdus) {
            let outline = match payload {
                Payload::Pdu(outline) => Some(outline),
                Payload::Raw(_) => None,
            };
            for (field, term) in outline.iter().flat_map(|outline| outline.assignments()) {
                term.iter().for_each(|term| self.learn_term(index, term, recorded.get(field)));
            }
            let octets = self.encode(index, payload)?;
            let own = self.context.layouts.decode(&octets, self.connections[index].service);
            let mut stated =
                outline.iter().flat_map(|outline| &outline.values).filter(|(field, _)| field != INVOKE_ID);
            if own.name() != recorded.name()
                || errors(&own) != errors(recorded)
                || stated.any(|(field, _)| own.get(field) != recorded.get(field))
            {
                return Ok(false);
            }
            let fields = own.fields.iter().chain(&recorded.fields);
            if let Some(field) =
                fields.into_iter().find(|field| own.get(&field.name) != recorded.get(&field.name))
            {
                let deviation = format!(
                    "the other side's {} has another {} than the purpose sends",
                    own.name(),
                    field.name
                );
                self.recording().deviation.get_or_insert(deviation);
            }
        }
        Ok(true)
    }

    pub(super) fn pass_over_act(&mut self, step: &ActStep) -> Progress<'a> {
        self.note(None, format!("`{}` cannot be seen in recorded traffic", step.name));
        self.recording().awaits_a_user |= !step.observes;
        if step.observes && step.level == Level::Shall {
            self.cannot_show(format!("only an upper tester can observe `{}`", step.name));
        }
        DONE
    }

    /// Keeps a recording from passing on the strength of the step in hand.
    pub(super) fn cannot_show(&mut self, why: String) {
        let step = self.program.last().and_then(|steps| steps.first());
        let place = step.map(|step| step.place.clone());
        if let Some(replay) = self.replay.as_mut().filter(|_| self.phase == Phase::Test) {
            let stop = Stop::new(Verdict::Inconclusive, format!("the traffic is right, but {why}"));
            replay.unshown.get_or_insert(Stop { place, ..stop });
        }
    }

    /// A silence before an act ends when the user acts, which a recording does not show.
    pub(super) fn cannot_time_silence(&self) -> bool {
        let next = self.program.iter().rev().flat_map(|steps| steps.iter()).nth(1);
        self.replay.is_some() && next.is_some_and(|step| matches!(step.action, Action::Act(_)))
    }

    /// The IUT cannot fail for its answer to something that the purpose does not send.
    pub(super) fn doubt_replay(&self, stop: &mut Stop) {
        let Some(replay) = self.replay.as_ref().filter(|_| stop.verdict == Verdict::Fail) else { return };
        // What the other side sent after a PDU with wrong values cannot have caused them.
        let mut queued = self.connections.iter().flat_map(|connection| &connection.queue);
        let wrong = queued.find(|arrival| {
            !stop.failure.mismatches.is_empty() && !arrival.spare && arrival.entry == stop.failure.entry
        });
        let has_strayed = replay.unaccounted.iter().any(|(id, message, arrivals)| {
            wrong.is_none_or(|wrong| *arrivals <= wrong.order)
                && self.connections.iter().any(|connection| connection.id == *id)
                && (!message.apdus.is_empty() || message.kind == MessageKind::Disconnect)
        });
        if let Some(deviation) = &replay.deviation {
            stop.doubt(deviation);
        } else if has_strayed && self.phase < Phase::Leftovers {
            stop.doubt("the other side had gone on");
        } else if replay.fitted == 0 && stop.failure.mismatches.is_empty() {
            stop.doubt("the call is of another kind");
        } else if replay.awaits_a_user {
            let hint =
                "a recording does not show what the IUT's user did; check that it was what the purpose asks";
            stop.failure.hint.get_or_insert_with(|| hint.to_owned());
        }
    }

    /// Without identities from a profile, the first value that a recording shows for one is taken as it.
    pub(super) fn learns_identities(&self) -> bool {
        self.replay.is_some() && !self.context.profile.states_identities
    }

    pub(super) fn is_unlearnt(&self, name: &str) -> bool {
        let is_learnt = || self.replay.iter().any(|replay| replay.learnt.contains_key(name));
        self.learns_identities() && self.context.profile.identities.contains_key(name) && !is_learnt()
    }

    pub(super) fn learn(&mut self, index: usize, pattern: &Pattern, arrival: &Arrival) {
        let Some(replay) = &mut self.replay else { return };
        replay.fitted += 1;
        for check in &pattern.checks {
            if let Matcher::Is(term) = &check.matcher {
                self.learn_term(index, term, arrival.get(&check.field));
            }
        }
    }

    fn learn_term(&mut self, index: usize, term: &Term, value: Option<crate::wire::Value>) {
        if let (Term::Variable(name), Some(value)) = (term, value) {
            let name = identity_name(name, &self.connections[index].peer);
            if self.is_unlearnt(&name) {
                self.recording().learnt.insert(name, value.to_string());
            }
        }
    }
}
