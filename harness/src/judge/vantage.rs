//! What the judge's source of events can and cannot show, and what follows for a verdict.

use super::stop::Stop;
use super::{DONE, Judge, Phase, Progress, Verdict};
use crate::suite::purpose::{ActStep, Action, Level};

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
    /// The profile's identities are those in use. If not, the first value seen for one is taken as it.
    pub knows_identities: bool,
    /// The profile's carrier is that of every message.
    pub knows_carrier: bool,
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
    };
}

impl<'a> Judge<'a> {
    pub(super) fn pass_over_act(&mut self, step: &ActStep) -> Progress<'a> {
        self.note(None, format!("`{}` cannot be seen in recorded traffic", step.name));
        self.awaits_a_user |= !step.observes;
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

    /// A silence before an act ends when the user acts.
    pub(super) fn cannot_time_silence(&self) -> bool {
        let next = || self.program.iter().rev().flat_map(|steps| steps.iter()).nth(1);
        !self.context.vantage.shows_acts && next().is_some_and(|step| matches!(step.action, Action::Act(_)))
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
