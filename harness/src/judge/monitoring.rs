//! Holds all of a purpose's traffic to the rules. That is done at its end, when it is known how the link behaved.

use std::borrow::Cow;
use std::time::Duration;

use super::stop::Stop;
use super::{Judge, RuleBreach, Verdict};
use crate::monitor::{Breach, Leg, Monitor, Outlook, Stamp, Step};
use crate::wire::{Act, Basis, ConnectionId, Finding, Message, MessageKind, Severity, digest};

/// What the monitor needs beyond the trace, in the order in which it happened.
#[derive(Default)]
pub(super) struct Log {
    happenings: Vec<Happening>,
    /// Whether the carrier has lost or refused a message.
    pub is_troubled: bool,
}

struct Happening {
    /// In the trace.
    entry: usize,
    time: Duration,
    what: What,
}

enum What {
    Message { connection: usize, is_iuts: bool, kind: MessageKind, is_last: bool, route: u64 },
    Act { act: Act, is_done: bool },
}

/// What the monitor holds for and against the IUT.
#[derive(Default)]
pub(super) struct Monitored {
    pub held: Vec<Cow<'static, str>>,
    breaches: Vec<Breach>,
}

impl Judge<'_> {
    /// Call it for each APDU of a message, or once if it has none.
    pub(super) fn log_message(&mut self, entry: usize, connection: usize, is_iuts: bool, message: &Message) {
        let is_this = |earlier: &&Happening| matches!(earlier.what, What::Message { connection: on, is_last: false, .. } if on == connection);
        let earlier = self.log.happenings.iter().rev().take_while(is_this).count();
        let is_last = earlier + 1 >= message.apdus.len();
        let route = message
            .opening
            .as_ref()
            .map_or(0, |opening| digest((is_iuts, &opening.calling, &opening.called)));
        let what = What::Message { connection, is_iuts, kind: message.kind, is_last, route };
        self.log.happenings.push(Happening { entry, time: self.now, what });
    }

    /// It counts only if [`Self::log_act_as_done`] follows.
    pub(super) fn log_act(&mut self, act: &Act) {
        if self.context.rules.mention_act(&act.name) && !self.trace.is_full() {
            let (entry, what) = (self.trace.latest(), What::Act { act: act.clone(), is_done: false });
            self.log.happenings.push(Happening { entry, time: self.now, what });
        }
    }

    /// Its time counts from now, since an operator may have been slow.
    pub(super) fn log_act_as_done(&mut self, name: &str) {
        let mut acts = self.log.happenings.iter_mut().filter(|one| matches!(one.what, What::Act { .. }));
        if let Some(Happening { time, what: What::Act { act, is_done: is_done @ false }, .. }) =
            acts.next_back()
            && act.name == name
        {
            (*time, *is_done) = (self.now, true);
        }
    }

    pub(super) fn monitor(&self) -> Monitored {
        let mut monitor = Monitor::new(self.context.rules, self.outlook());
        let mut slots = vec![None; self.connections.len()];
        for Happening { entry, time, what } in &self.log.happenings {
            let stamp = Stamp { frame: *entry as u64 + 1, time: *time };
            match *what {
                What::Act { ref act, is_done: true } => monitor.act(stamp, act),
                What::Act { .. } => {}
                // In a recording it may be anybody's.
                What::Message { connection, .. }
                    if !self.context.vantage.is_exclusive && self.connections[connection].name.is_none() => {}
                What::Message { connection, is_iuts, kind, is_last, route } => {
                    let iut = self.side_of_iut(connection);
                    let slot = *slots[connection].get_or_insert_with(|| {
                        let (number, carrier) = (connection + 1, self.context.profile.carrier);
                        let ends = [0, 1].map(|side| u64::from(side == iut));
                        monitor.open(Leg {
                            number,
                            carrier,
                            is_whole: true,
                            ends,
                            route,
                            iut: Some(iut),
                            first_frame: stamp.frame,
                        })
                    });
                    let (side, service) =
                        (if is_iuts { iut } else { 1 - iut }, Some(self.connections[connection].service));
                    let (label, decoded) = (self.trace.text(*entry), self.trace.apdu(*entry));
                    let step = Step { stamp, side, service, kind, label, decoded: None };
                    if decoded.is_some() {
                        monitor.hear(slot, Step { decoded, ..step });
                    }
                    if is_last {
                        monitor.hear(slot, step);
                    }
                }
            }
        }
        let mut monitored = Monitored::default();
        for (index, slot) in slots.into_iter().enumerate() {
            let Some(findings) = slot.map(|slot| monitor.end(slot, self.now, self.now)) else { continue };
            if self.context.traces_passes {
                monitored.held.extend(findings.held(self.context.rules).map(Cow::Borrowed));
            }
            // The judge has warned of doubtful coding already.
            let is_news =
                |breach: &Breach| breach.rule.is_some() || breach.finding.severity == Severity::Error;
            let against_iut =
                findings.breaches.into_iter().filter(|breach| breach.side == self.side_of_iut(index));
            monitored.breaches.extend(against_iut.filter(is_news).filter_map(|breach| self.weigh(breach)));
        }
        monitored.breaches.sort_by_key(|breach| breach.frame);
        monitored.held.sort();
        monitored.held.dedup();
        monitored
    }

    fn side_of_iut(&self, connection: usize) -> usize {
        usize::from(matches!(self.connections[connection].id, ConnectionId::Outgoing(_)))
    }

    fn outlook(&self) -> Outlook<'_> {
        let (profile, usual) = (self.context.profile, Outlook::default());
        // On a quick link the margins are those of `check`, so that the two agree.
        let delay = self.held_up + self.lag.usual();
        let delay = if delay > profile.timers.tolerance { delay + self.lag.worst() } else { Duration::ZERO };
        Outlook {
            declared: self.context.vantage.knows_identities.then_some(profile as _),
            shows_acts: self.context.vantage.shows_acts,
            shows_keys: profile.show_keys,
            crossing: usual.crossing + delay,
            patience: profile.timers.response + delay,
            frame_word: "entry",
        }
    }

    /// A warning that is in doubt is dropped.
    fn weigh(&self, mut breach: Breach) -> Option<Breach> {
        let doubt = match self.path.first_doubt(breach.mismatch.is_some()) {
            _ if !breach.rests_on_absence => None,
            Some(doubt) => Some(doubt),
            None if self.log.is_troubled => Some("the carrier did not bring every message"),
            None if self.trace.is_full() => Some("there was more traffic than a purpose keeps"),
            None => self.stop.as_ref().and_then(|_| self.was_left_undelivered()),
        };
        breach.doubt = doubt.map(str::to_owned);
        (breach.doubt.is_none() || breach.finding.severity == Severity::Error).then_some(breach)
    }

    fn was_left_undelivered(&self) -> Option<&'static str> {
        let mut posted = self.connections.iter().map(|connection| connection.posted);
        // The last is the clearing, which need not be acknowledged.
        let lacks_one = posted.any(|posted| posted.delivered + 1 < posted.awaited);
        (lacks_one && !self.context.vantage.delivers_at_once)
            .then_some("nothing shows that the IUT had every message")
    }
}

impl Monitored {
    pub fn warnings(&self) -> impl Iterator<Item = Finding> {
        let warnings = self.breaches.iter().filter(|breach| breach.finding.severity == Severity::Warning);
        warnings.map(|breach| Finding { message: breach.labelled(), ..breach.finding.clone() })
    }

    /// For the best proven of the broken "shall"s.
    pub fn stop(&self) -> Option<Stop> {
        // Whether a misfit with a guessed layout matters is for the steps to say.
        let counts = |breach: &&Breach| breach.rule.is_some() || breach.finding.basis == Basis::Standard;
        let errors =
            self.breaches.iter().filter(|breach| breach.finding.severity == Severity::Error).filter(counts);
        let breach =
            errors.min_by_key(|breach| (breach.doubt.is_some(), breach.finding.basis != Basis::Standard))?;
        let mut stop = Stop::new(Verdict::Fail, breach.labelled()).at_entry(Some(breach.frame as usize - 1));
        stop.basis = Some(breach.finding.basis);
        stop.failure.mismatches.extend(breach.mismatch.clone());
        stop.failure.requirement = breach.requirement.map(str::to_owned);
        if let Some((id, text)) = &breach.rule {
            let field = breach.mismatch.as_ref().map(|one| format!(" in {}", one.field)).unwrap_or_default();
            stop.failure.signature = format!("the rule {id} is broken{field}");
            stop = stop.hint(format!("{}: {text}", breach.finding.clause));
        }
        breach.doubt.iter().for_each(|doubt| stop.doubt(doubt));
        Some(stop)
    }

    /// The requirement that is broken at an entry of the trace.
    pub fn requirement_at(&self, entry: Option<usize>) -> Option<String> {
        let here = self.breaches.iter().filter(|breach| Some(breach.frame as usize - 1) == entry);
        here.filter_map(|breach| breach.requirement).next().map(str::to_owned)
    }

    pub fn listed(&self, accuses_on_guesses: bool) -> Vec<RuleBreach> {
        let list = |breach: &Breach| {
            let mut listed = RuleBreach::new(breach, Some(breach.frame as usize - 1));
            if breach.finding.basis != Basis::Standard && !accuses_on_guesses {
                listed.doubt.get_or_insert_with(|| format!("it rests on what is {}", breach.finding.basis));
            }
            listed
        };
        self.breaches.iter().map(list).collect()
    }
}
