//! `between`: a timer of the standard, judged only as far as the link lets its times be known.

use std::time::Duration;

use super::delivery::TRY_A_BETTER_LINK;
use super::stop::Stop;
use super::variables::Moment;
use super::{Judge, Verdict};
use crate::suite::purpose::{Pattern, Window};

impl Judge<'_> {
    fn start_of(&self, window: &Window) -> Moment {
        let marked = window.since.as_deref().and_then(|mark| self.variables.marks.get(mark));
        marked.copied().unwrap_or(self.variables.previous_step)
    }

    /// After this, nothing that comes can have been sent within the window.
    pub(super) fn end_of(&self, window: &Window) -> Duration {
        let start = self.start_of(window);
        let margin = self.context.profile.timers.tolerance + self.lag.worst();
        start.delivered.unwrap_or(start.seen) + self.time(&window.latest) + margin
    }

    /// Why a PDU that `came` then does not pass.
    pub(super) fn miss_of(&self, window: &Window, pattern: &Pattern, came: Duration) -> Option<Stop> {
        let tolerance = self.context.profile.timers.tolerance;
        let (earliest, latest) = (self.time(&window.earliest), self.time(&window.latest));
        let start = self.start_of(window);
        let taken = came.saturating_sub(start.seen);
        // How long the IUT itself took, at least and at most, if its messages may be so late.
        let least = |lag| came.saturating_sub(start.delivered.unwrap_or(came) + lag);
        let most = |lag| taken + if start.is_arrival { lag } else { Duration::ZERO };
        let (usual, worst) = (self.lag.usual(), self.lag.worst());
        let (verdict, fault) = match () {
            _ if most(worst) + start.doubt + tolerance < earliest => (Verdict::Fail, "came too early"),
            _ if least(worst) > latest + tolerance => (Verdict::Fail, "came too late"),
            _ if least(usual) + start.doubt + tolerance >= earliest && most(usual) <= latest + tolerance => {
                return None;
            }
            _ => (Verdict::Inconclusive, "cannot be timed well enough on this link"),
        };
        let stop = Stop::new(verdict, format!("{} {fault}", pattern.target));
        Some(match verdict {
            Verdict::Fail => {
                stop.with_detail(format!(": after {taken:.1?}, not between {earliest:?} and {latest:?}"))
            }
            _ => stop
                .with_detail(format!(
                    ": it was sent after {:.1?} to {:.1?}, and is due between {earliest:?} and {latest:?}",
                    least(worst),
                    most(worst)
                ))
                .hint(TRY_A_BETTER_LINK),
        })
    }
}
