//! What the judge's source of events can and cannot show, and what follows for a verdict.

use std::time::Duration;

use super::stop::Stop;
use super::{DONE, Judge, Phase, Progress, Verdict};
use crate::suite::purpose::{ActStep, Action, Level, Step};

/// Each field is one thing that the judge may rely on. It asks for that, never for the kind of source.
#[derive(Clone, Copy)]
pub(crate) struct Vantage {
    /// The tester's side sends what the judge asks for. If not, it goes its own way, and what it
    /// sends is given to [`Judge::witness`].
    pub steers: bool,
    /// The IUT has a message as soon as it is sent. If not, the carrier says when it has.
    pub delivers_at_once: bool,
    /// Acts are done, and observed, when the judge asks.
    pub shows_acts: bool,
    /// What comes before a stimulus was sent without knowing of it.
    pub shows_order: bool,
    /// Every connection belongs to the purpose, and none is somebody else's call.
    pub is_exclusive: bool,
    /// The profile's identities are those in use. If not, each is learnt from the first value seen for it.
    pub knows_identities: bool,
    /// The profile's carrier is that of every message.
    pub knows_carrier: bool,
    /// What cannot be known is taken in the IUT's favour, so that a failure is sure. If not, a pass is: a
    /// silence before an act is timed, another connection about the same subscribers is the purpose's, and
    /// nothing is learnt from the IUT in the test itself.
    pub is_lenient: bool,
}

impl Vantage {
    /// That of a tester which is itself the IUT's peer, with nothing between them.
    pub const PEER: Self = Self {
        steers: true,
        delivers_at_once: true,
        shows_acts: true,
        shows_order: true,
        is_exclusive: true,
        knows_identities: true,
        knows_carrier: true,
        is_lenient: true,
    };
}

impl<'a> Judge<'a> {
    pub(super) fn pass_over_act(&mut self, step: &ActStep) -> Progress<'a> {
        self.note(None, format!("`{}` cannot be seen in recorded traffic", step.name));
        if !step.observes {
            self.awaits_a_user = true;
            self.stimulate();
        }
        if step.observes && step.level == Level::Shall {
            self.cannot_show(format!("only an upper tester can observe `{}`", step.name));
        }
        DONE
    }

    /// Keeps the purpose from passing on the strength of the step in hand.
    pub(super) fn cannot_show(&mut self, why: String) {
        if self.phase == Phase::Test {
            let place = self.step_in_hand().map(|step| step.place.clone());
            let stop = Stop::new(Verdict::Inconclusive, format!("the traffic is right, but {why}"));
            self.unshown.get_or_insert(Stop { place, ..stop });
        }
    }

    /// Whether a step has been met.
    pub fn has_begun(&self) -> bool {
        self.fitted > 0
    }

    /// Whether a connection that no step has claimed may be somebody else's.
    pub(super) fn may_be_anothers(&self, index: usize) -> bool {
        let Vantage { is_exclusive, is_lenient, .. } = self.context.vantage;
        if is_exclusive || self.connections[index].name.is_some() {
            return false;
        }
        let subscribers = |is_on: &dyn Fn(usize) -> bool| -> Vec<_> {
            let fields = self.trace.apdus(is_on).flat_map(|apdu| &apdu.fields);
            fields.filter(|field| field.name.ends_with("ssi")).map(|field| &field.value).collect()
        };
        let (its, own) =
            (subscribers(&|on| on == index), subscribers(&|on| self.connections[on].name.is_some()));
        is_lenient || !its.is_empty() && !own.is_empty() && !its.iter().any(|ssi| own.contains(ssi))
    }

    /// Whether the silence in hand is ended by an act that is not shown. `branch` is what it leads to first.
    pub(super) fn ends_unseen(&self, branch: &[Step]) -> bool {
        let later = self.program.iter().rev().flat_map(|steps| steps.iter()).skip(1);
        !self.context.vantage.shows_acts && branch.iter().chain(later).find_map(is_an_act) == Some(true)
    }

    pub(super) fn end_of_silence(&self, time: Duration, branch: &[Step]) -> Duration {
        // What an act causes may come at the very end.
        let margin = Duration::from_millis(self.ends_unseen(branch).into());
        self.since_with(self.lag.worst()) + time.saturating_sub(margin)
    }

    /// A silence that nobody has waited through shows nothing.
    pub(super) fn require_waiting(&mut self, time: Duration, end: Duration) {
        // Once all is cleared, a recording has nothing to show the time by.
        let is_open = self.connections.iter().any(|connection| !connection.is_clearing());
        if self.has_moved_on()
            && (is_open || !self.has_run_out)
            && self.now + self.context.profile.timers.tolerance < end
        {
            self.cannot_show(format!(
                "the other side, or the recording, did not wait through a silence of {time:?}"
            ));
        }
    }

    /// The IUT cannot fail for its answer to something that the purpose does not send.
    pub(super) fn doubt_vantage(&self, stop: &mut Stop) {
        if let Some(deviation) = self.deviation(stop) {
            stop.doubt(deviation);
        } else if !self.context.vantage.is_exclusive && self.fitted == 0 && stop.failure.mismatches.is_empty()
        {
            stop.doubt("the call is of another kind");
        } else if self.awaits_a_user {
            let hint =
                "a recording does not show what the IUT's user did; check that it was what the purpose asks";
            stop.failure.hint.get_or_insert_with(|| hint.to_owned());
        }
    }
}

/// None for a step that sends nothing and takes no time.
fn is_an_act(step: &Step) -> Option<bool> {
    match &step.action {
        Action::Act(act) => (!act.observes).then_some(true),
        Action::Group(steps) => steps.iter().find_map(is_an_act),
        Action::Allow { .. } => None,
        _ => Some(false),
    }
}
