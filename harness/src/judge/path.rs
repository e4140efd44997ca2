//! Keeps what a proxy or a lossy network may have done from counting for or against the IUT.

use super::stop::Stop;
use super::{Judge, Phase, SecondTry, Verdict};
use crate::suite::purpose::{Action, Target};
use crate::wire::{Doubt, MessageKind};

#[derive(Default)]
pub(super) struct Path {
    /// Each with its connection, and the carrier's words.
    doubts: Vec<(usize, Doubt, String)>,
    /// How many connections were open when the IUT's ISI last showed itself.
    proven: usize,
}

fn summary(doubt: Doubt) -> &'static str {
    match doubt {
        Doubt::Unread => "nothing shows that the IUT's ISI read the PDU",
        Doubt::BareClearing => "a clearing with no PDU may be the path's doing",
        Doubt::EarlyLoss | Doubt::UnprovenRepeats => "the PDU may have been lost on the way",
        Doubt::Course => "the path may have changed the call",
    }
}

impl Path {
    fn is_unread(&self, index: usize) -> bool {
        index >= self.proven
    }

    /// What the path may have done to any connection. As with steps, an early loss is not taken to explain a wrong value.
    pub fn first_doubt(&self, is_wrong_value: bool) -> Option<&'static str> {
        let applies = |(index, doubt, _): &&(usize, Doubt, String)| match doubt {
            Doubt::Unread => self.is_unread(*index),
            Doubt::EarlyLoss => !is_wrong_value,
            Doubt::UnprovenRepeats => false,
            Doubt::BareClearing | Doubt::Course => true,
        };
        self.doubts.iter().find(applies).map(|(_, doubt, _)| summary(*doubt))
    }

    /// If so, a broken rule stands only when it is broken twice.
    pub fn may_lose_early(&self) -> bool {
        self.doubts.iter().any(|(_, doubt, _)| matches!(doubt, Doubt::EarlyLoss | Doubt::UnprovenRepeats))
    }
}

impl Judge<'_> {
    pub(super) fn note_doubt(&mut self, index: Option<usize>, doubt: Doubt, why: String) {
        let Some(index) =
            index.filter(|index| self.phase < Phase::Finally && !self.connections[*index].is_foreign)
        else {
            return;
        };
        if !self.path.doubts.iter().any(|(on, known, _)| (*on, *known) == (index, doubt)) {
            self.path.doubts.push((index, doubt, why));
        }
    }

    /// The IUT has sent an APDU, or its user has seen the effect of one.
    pub(super) fn note_sign_of_isi(&mut self) {
        if self.phase < Phase::Finally {
            self.path.proven = self.connections.len();
        }
    }

    /// Why a purpose whose steps were all met has not passed, if it has not.
    pub(super) fn unproven(&self) -> Option<Stop> {
        let mut doubts = self.path.doubts.iter();
        let (_, doubt, why) =
            doubts.find(|(index, doubt, _)| *doubt == Doubt::Unread && self.path.is_unread(*index))?;
        Some(Stop::new(Verdict::Inconclusive, summary(*doubt)).with_detail(format!(": {why}")))
    }

    /// Makes a failure inconclusive if the path could have caused it.
    pub(super) fn doubt_path(&self, stop: &mut Stop) {
        match self.explanation(stop) {
            None => {}
            Some((_, Doubt::UnprovenRepeats, _)) => stop.second_try = Some(SecondTry::MustAgree),
            Some((_, doubt, why)) => {
                stop.doubt(summary(*doubt));
                stop.reason += &format!(" ({why})");
            }
        }
    }

    pub(super) fn path_explains(&self, stop: &Stop) -> bool {
        self.explanation(stop).is_some_and(|(_, doubt, _)| *doubt != Doubt::UnprovenRepeats)
    }

    fn explanation(&self, stop: &Stop) -> Option<&(usize, Doubt, String)> {
        let doubts = self.path.doubts.iter().filter(|_| stop.verdict == Verdict::Fail);
        doubts
            .filter(|(index, doubt, _)| self.explains(*index, *doubt, stop))
            .min_by_key(|(_, doubt, _)| *doubt == Doubt::UnprovenRepeats)
    }

    fn explains(&self, index: usize, doubt: Doubt, stop: &Stop) -> bool {
        let (connection, entry) = (&self.connections[index], stop.failure.entry);
        match doubt {
            Doubt::Unread => self.path.is_unread(index),
            Doubt::Course => true,
            Doubt::BareClearing => match entry {
                Some(entry) => self.trace.is_bare_message_on(index, entry),
                None => self.awaits_on(index, |_| true),
            },
            Doubt::EarlyLoss | Doubt::UnprovenRepeats => {
                let mut faulty = connection.queue.iter().filter(|arrival| arrival.error.is_some());
                let is_wrong = !stop.failure.mismatches.is_empty() || faulty.any(|one| one.entry == entry);
                // An IUT that has sent one PDU in such a message may send any other so.
                let may_be_any = connection.came == [MessageKind::Progress] && entry.is_none();
                let may_be_lost = |target: &Target| {
                    matches!(target, Target::Pdu(pdu)
                        if may_be_any || matches!(pdu.carried_in(), MessageKind::Progress | MessageKind::Alerting))
                };
                !is_wrong && self.awaits_on(index, may_be_lost)
            }
        }
    }

    /// Whether the step in hand waits for such a thing on this connection.
    fn awaits_on(&self, index: usize, is_such: impl Fn(&Target) -> bool) -> bool {
        let Some(Action::Await(wait)) = self.step_in_hand().map(|step| &step.action) else { return false };
        let expects = wait.branches.iter().map(|branch| &branch.expect);
        expects
            .filter(|expect| self.connections[index].name.as_ref() == Some(&expect.on))
            .any(|expect| expect.patterns.iter().any(|pattern| is_such(&pattern.target)))
    }
}
