//! Looks through the steps still to run for those that could take an arrival.

use super::connection::Arrival;
use super::{Judge, Phase};
use crate::suite::purpose::{Action, Pattern, Step};

/// How the steps so far on one path leave the arrival.
#[derive(Clone, Copy)]
struct Path {
    /// Whether a `send` or `act` would still belong to the stimulus that is under way.
    is_in_stimulus: bool,
    /// Whether a new stimulus has made it early.
    is_stale: bool,
}

impl<'a> Judge<'a> {
    /// The patterns that name the arrival, whatever its values, in steps for which it is not too early.
    pub(super) fn patterns_ahead(&self, index: usize, arrival: &Arrival) -> Vec<&'a Pattern> {
        let test = (self.phase == Phase::Preamble).then_some(self.purpose.steps.as_slice());
        let mut path = Path { is_in_stimulus: self.stimulus.open, is_stale: false };
        let mut found = Vec::new();
        for steps in self.program.iter().rev().copied().chain(test) {
            self.look_through(steps, index, arrival, &mut path, &mut found);
        }
        found
    }

    /// A pattern that cannot be tried yet, for want of a bound value, counts as `if_unknown`.
    pub(super) fn fits_ahead(&self, index: usize, arrival: &Arrival, if_unknown: bool) -> bool {
        let fits = |pattern| self.fits(pattern, arrival, &self.connections[index].peer).unwrap_or(if_unknown);
        self.patterns_ahead(index, arrival).into_iter().any(fits)
    }

    fn look_through(
        &self,
        steps: &'a [Step],
        index: usize,
        arrival: &Arrival,
        path: &mut Path,
        found: &mut Vec<&'a Pattern>,
    ) {
        let name = self.connections[index].name.as_deref();
        for step in steps {
            match &step.action {
                Action::Send(send) => path.is_stale |= !path.is_in_stimulus && name == Some(&send.on),
                Action::Act(act) if !act.observes => path.is_stale |= !path.is_in_stimulus,
                Action::Group(steps) => {
                    self.look_through(steps, index, arrival, path, found);
                    continue;
                }
                Action::If { .. } | Action::Allow { .. } => {}
                Action::Await(wait) => {
                    path.is_in_stimulus = false;
                    let expects = wait.branches.iter().map(|branch| &branch.expect);
                    for expect in expects.filter(|expect| name.is_none_or(|name| name == expect.on)) {
                        let is_in_time = expect.early
                            || expect.optional
                            || !path.is_stale && !self.is_early(index, arrival, expect);
                        found.extend(
                            expect.patterns.iter().filter(|pattern| is_in_time && pattern.names(arrival)),
                        );
                    }
                }
                _ => path.is_in_stimulus = false,
            }
            for branch in step.nested() {
                self.look_through(branch, index, arrival, &mut { *path }, found);
            }
        }
    }
}
