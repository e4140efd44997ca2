//! A guess accuses nobody: what rests on less than a standard cannot fail an outside IUT.

use std::sync::Arc;

use super::stop::Stop;
use super::{Judge, Phase, Verdict};
use crate::suite::purpose::Extra;
use crate::wire::Basis;

pub(super) const CONFIRM_THE_GUESS: &str = "check the layout or procedure against the standard (docs/confirm.md), \
    then name its subject under `confirmed` in the profile, or replace the layout";

impl Judge<'_> {
    /// An arrival that is neither expected nor allowed may be an allowed one that is laid out otherwise.
    pub(super) fn rest_on_refusal(&mut self, index: usize, position: usize, allow: &[Arc<Extra>]) {
        let arrival = &self.connections[index].queue[position];
        let extras = self.extras_in_force(index, allow).filter(|extra| extra.pattern.names(arrival));
        let bases = extras.map(|extra| extra.basis).chain(arrival.apdu.iter().map(|apdu| apdu.basis));
        let is_the_purposes = self.context.vantage.is_exclusive || self.connections[index].name.is_some();
        if is_the_purposes && self.phase < Phase::Finally {
            self.basis = bases.fold(self.basis, Ord::max);
        }
    }

    /// Returns the basis of the verdict. The signature stays, so that a baseline still knows the defect.
    pub(super) fn doubt_guess(&self, stop: &mut Stop) -> Basis {
        if stop.verdict != Verdict::Fail || self.context.profile.shares_guesses() {
            return self.basis;
        }
        let blamed = stop.failure.entry.and_then(|entry| self.trace.apdu(entry));
        let basis = stop.basis.unwrap_or(blamed.map_or(self.basis, |apdu| apdu.basis.max(self.basis)));
        if basis != Basis::Standard {
            stop.verdict = Verdict::Inconclusive;
            stop.reason = format!("it rests on what is {basis}: {}", stop.reason);
            let hints = stop.failure.hint.take().into_iter().chain([CONFIRM_THE_GUESS.to_owned()]);
            stop.failure.hint = Some(hints.collect::<Vec<_>>().join("; or "));
        }
        basis
    }
}
