//! Runs purposes against recorded traffic, one side of which stands in for the tester.

use std::cell::Cell;
use std::collections::HashMap;
use std::time::Duration;

use crate::capture::{Census, Conversation};
use crate::judge::{Context, Judge, Outcome, Reach, TraceEntry, Vantage, Verdict};
use crate::suite::purpose::{Action, Step};
use crate::suite::{Iut, Purpose, Setup};
use crate::wire::{ConnectionId, Doubt, Event, Message, Service};

/// How many messages after a call's first are searched for the rest of a purpose.
const WINDOW: usize = 20_000;
/// How many other calls may take part in it.
const MOST_OTHER_CONNECTIONS: usize = 64;

pub(crate) struct Replay {
    setup: Setup,
    traffic: Vec<Recorded>,
    /// The first sign that the capture lacks a message.
    loss: Option<String>,
}

struct Recorded {
    time: Duration,
    frame: u64,
    connection: u64,
    /// The same number stands for the same host or socket: that of the call's opener, then its acceptor's.
    ends: [usize; 2],
    from_opener: bool,
    message: Message,
    doubt: Option<Doubt>,
}

impl Replay {
    pub fn new(setup: &Setup, calls: Vec<Conversation>, census: &Census) -> Self {
        let mut setup = setup.clone();
        // A recording does not tell who made the SwMIs in it.
        setup.profile.iut = Iut::External;
        setup.profile.carrier = calls.first().map_or(setup.profile.carrier, |first| first.call.carrier);
        setup.layouts = setup.layouts.over(setup.profile.carrier).into();
        Self { setup, loss: first_loss(&calls, census), traffic: traffic(calls) }
    }

    /// Tries the purpose on each call. It passes if one does; otherwise the call that got furthest tells why.
    pub fn run(&self, purpose: &Purpose) -> Outcome {
        let starts =
            self.traffic.iter().enumerate().filter(|(_, recorded)| recorded.message.opening.is_some());
        let mut best: Option<((bool, bool, Reach), Outcome)> = None;
        for (start, first) in starts {
            let (mut outcome, reach) = replay_call(&self.setup, purpose, &self.traffic[start..]);
            let title = format!("the call that starts in frame {}", first.frame);
            if outcome.verdict == Verdict::Pass {
                outcome.trace.push(TraceEntry {
                    title,
                    time_us: outcome.duration_us,
                    ..TraceEntry::default()
                });
                return outcome;
            }
            outcome.reason = format!("{} (in {title})", outcome.reason);
            let rank = (reach == Reach::AllThatIsShown, outcome.verdict == Verdict::Fail, reach);
            if best.as_ref().is_none_or(|(best, _)| rank > *best) {
                best = Some((rank, outcome));
            }
        }
        let none =
            || Outcome::not_run(Verdict::Inconclusive, "no call starts in this traffic", purpose.basis);
        best.map_or_else(none, |(_, outcome)| allow_for(outcome, self.loss.as_deref()))
    }
}

fn replay_call(setup: &Setup, purpose: &Purpose, traffic: &[Recorded]) -> (Outcome, Reach) {
    let vantage = Vantage {
        steers: false,
        delivers_at_once: true,
        shows_acts: false,
        // Messages cross between the tap and the SwMIs.
        shows_order: false,
        is_exclusive: false,
        knows_identities: setup.profile.states_identities,
        knows_carrier: false,
    };
    let counter = Cell::new(0);
    let context = Context { vantage, ..Context::new(&setup.layouts, &setup.rules, &setup.profile, &counter) };
    let mut judge = Judge::new(context, purpose, traffic[0].time);
    let tester_opens = first_move(purpose.preamble.iter().chain(&purpose.steps)).unwrap_or(true);
    let may_move =
        traffic[0].message.opening.iter().any(|opening| opening.service == Service::CallIndependent);
    let has_others = may_move || purpose.needs(&setup.profile).connections.len() > 1;
    let most = if has_others { 1 + MOST_OTHER_CONNECTIONS } else { 1 };
    let mut opened_by_tester = HashMap::from([(traffic[0].connection, tester_opens)]);
    judge.advance(judge.now());
    for recorded in traffic.iter().take(WINDOW) {
        if recorded.message.opening.is_some() && opened_by_tester.len() < most {
            let by_tester = is_opened_by_tester(recorded, &traffic[0], tester_opens);
            opened_by_tester.entry(recorded.connection).or_insert(by_tester);
        }
        // Capture times can step back.
        let now = recorded.time.max(judge.now());
        while !judge.is_done() && judge.deadline() < now {
            judge.advance(judge.deadline());
        }
        if judge.is_done() {
            break;
        }
        let Some(&by_tester) = opened_by_tester.get(&recorded.connection) else { continue };
        let id = if by_tester { ConnectionId::Outgoing } else { ConnectionId::Incoming }(recorded.connection);
        if recorded.from_opener == by_tester {
            // A tester that gives up clears the call at its very deadline.
            judge.advance(now);
            judge.witness(id, recorded.message.clone());
        } else {
            // If the PDU proves to have been read, the clearing is still in doubt.
            for doubt in recorded.doubt.into_iter().flat_map(|doubt| [doubt, Doubt::BareClearing]) {
                let why = format!("the {} in frame {} has no APDU", recorded.message.label, recorded.frame);
                judge.event(now, Event::Doubted(id, doubt, why));
            }
            judge.event(now, Event::Received(id, recorded.message.clone()));
        }
        judge.advance(now);
    }
    judge.run_out();
    judge.finish_with_reach()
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

/// The messages of all calls, in the order of the file.
fn traffic(calls: Vec<Conversation>) -> Vec<Recorded> {
    let mut traffic = Vec::new();
    let mut known = HashMap::new();
    for Conversation { call, messages } in calls {
        // Ports may change from call to call, so they count only where both ends share a host.
        let shares_host = call.opener.host() == call.acceptor.host();
        let ends = [call.opener, call.acceptor].map(|end| {
            let next = known.len();
            *known.entry(if shares_host { end } else { end.host() }).or_insert(next)
        });
        let mut latest = 0;
        for heard in messages {
            // A call's own order stands, even where TCP had to restore it.
            latest = heard.stamp.frame.max(latest);
            let (time, connection) = (call.offset(heard.stamp), call.number as u64);
            traffic.push(Recorded {
                time,
                frame: latest,
                connection,
                ends,
                from_opener: heard.from_opener,
                message: heard.message,
                doubt: heard.doubt,
            });
        }
    }
    traffic.sort_by_key(|recorded| recorded.frame);
    traffic
}

fn first_loss(calls: &[Conversation], census: &Census) -> Option<String> {
    let of_a_call = calls.iter().find_map(|conversation| conversation.call.loss);
    let of_a_call = of_a_call.map(|(loss, frame)| format!("{} (frame {frame})", loss.describe()));
    of_a_call.or_else(|| census.warnings().into_iter().next().filter(|_| census.is_incomplete()))
}

/// A PDU with a wrong field fails whatever else is missing. Any other failure may be the capture's.
fn allow_for(outcome: Outcome, loss: Option<&str>) -> Outcome {
    let has_wrong_field = outcome.failure.as_ref().is_some_and(|failure| !failure.mismatches.is_empty());
    match loss {
        Some(loss) if outcome.verdict == Verdict::Fail && !has_wrong_field => {
            let reason = format!("{}; not certain: {loss}", outcome.reason);
            Outcome { verdict: Verdict::Inconclusive, reason, ..outcome }
        }
        _ => outcome,
    }
}
