//! One try of a purpose, from one call of a recording on.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::time::Duration;

use super::traffic::{Recorded, Traffic};
use crate::judge::{Context, Identities, Judge, Outcome, Reach, Vantage, Verdict};
use crate::suite::purpose::{Action, Step};
use crate::suite::{Purpose, Setup};
use crate::wire::{ConnectionId, Doubt, Event, Service};

/// How many messages after a call's first are searched for the rest of a purpose.
const WINDOW: usize = 20_000;
/// How many calls may take part in it.
const MOST_CONNECTIONS: usize = 65;

pub(super) struct Trial {
    pub outcome: Outcome,
    pub reach: Reach,
    pub identities: Identities,
    /// Where its first call starts.
    pub frame: u64,
    /// All that the judge was shown.
    pub connections: Vec<usize>,
    /// Those of them that the IUT opened beside the first.
    pub companions: Vec<usize>,
}

impl Trial {
    pub fn run(setup: &Setup, purpose: &Purpose, traffic: &Traffic, start: usize, is_lenient: bool) -> Self {
        let vantage = Vantage {
            steers: false,
            delivers_at_once: true,
            shows_acts: false,
            // Messages cross between the tap and the SwMIs.
            shows_order: !is_lenient,
            is_exclusive: false,
            knows_identities: setup.profile.states_identities,
            knows_carrier: false,
            is_lenient,
        };
        let (first, counter) = (&traffic.messages[start], Cell::new(0));
        let context =
            Context { vantage, ..Context::new(&setup.layouts, &setup.rules, &setup.profile, &counter) };
        let mut judge = Judge::new(context, purpose, first.time);
        let tester_opens = first_move(purpose.preamble.iter().chain(&purpose.steps)).unwrap_or(true);
        let may_move =
            first.message.opening.iter().any(|opening| opening.service == Service::CallIndependent);
        let has_others = may_move || purpose.needs(&setup.profile).connections.len() > 1;
        let mut opened_by_tester = BTreeMap::from([(first.connection, tester_opens)]);
        let (mut companions, mut is_first_taken) = (Vec::new(), false);
        judge.advance(judge.now());
        for recorded in traffic.messages[start..].iter().take(WINDOW) {
            // Capture times can step back.
            let (now, opens) = (recorded.time.max(judge.now()), recorded.message.opening.is_some());
            // The next purpose of a run may start at the very deadline.
            wait_until(&mut judge, now + Duration::from_nanos(opens.into()));
            if judge.is_done() {
                break;
            }
            if opens && recorded.connection != first.connection && opened_by_tester.len() < MOST_CONNECTIONS {
                let by_tester = is_opened_by_tester(recorded, first, tester_opens);
                let is_companion =
                    !by_tester && (is_first_taken || now - first.time < setup.profile.timers.settle);
                companions.extend(is_companion.then_some(recorded.connection));
                if has_others || is_companion {
                    opened_by_tester.insert(recorded.connection, by_tester);
                }
            }
            if let Some(&by_tester) = opened_by_tester.get(&recorded.connection) {
                show(&mut judge, now, recorded, by_tester);
                is_first_taken |= opened_by_tester.len() == 1 && judge.has_begun();
            }
        }
        if traffic.messages.len() - start <= WINDOW {
            wait_until(&mut judge, traffic.end);
        }
        judge.run_out();
        let (identities, connections) = (judge.identities(), opened_by_tester.into_keys().collect());
        let (outcome, reach) = judge.finish_with_reach();
        Self { outcome, reach, identities, frame: first.frame, connections, companions }
    }

    /// Makes it inconclusive, although nothing is known to be wrong.
    pub fn doubt(&mut self, reason: String) {
        (self.outcome.verdict, self.outcome.reason) = (Verdict::Inconclusive, reason);
        self.reach = Reach::AllThatIsShown;
    }
}

/// Lets the deadlines before this time pass.
fn wait_until(judge: &mut Judge, time: Duration) {
    while !judge.is_done() && judge.deadline() < time {
        judge.advance(judge.deadline());
    }
}

fn show(judge: &mut Judge, now: Duration, recorded: &Recorded, is_opened_by_tester: bool) {
    let number = recorded.connection as u64;
    let id =
        if is_opened_by_tester { ConnectionId::Outgoing(number) } else { ConnectionId::Incoming(number) };
    if recorded.from_opener == is_opened_by_tester {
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
