//! A failure is an accusation: it stands only if nothing but the IUT can explain it.

use super::stop::Stop;
use super::{Judge, Phase, Verdict};

impl Judge<'_> {
    /// The first doubt that applies makes it inconclusive. The profile's premises and a guessed basis are weighed last,
    /// when the purpose has ended.
    pub(super) fn require_proof(&mut self, stop: &mut Stop) {
        self.premises = self.premises_of(stop);
        let doubts: &[fn(&Self, &mut Stop)] = &[
            Self::doubt_path,
            Self::doubt_delivery,
            Self::doubt_slow_act,
            Self::doubt_preamble,
            Self::doubt_vantage,
            Self::doubt_upset,
        ];
        for doubt in doubts {
            // A broken "should" in the preamble leaves the test undone too.
            if stop.verdict == Verdict::Fail || stop.verdict == Verdict::Pass && self.phase == Phase::Preamble
            {
                doubt(self, stop);
            }
        }
    }

    fn doubt_preamble(&self, stop: &mut Stop) {
        if self.phase == Phase::Preamble {
            stop.doubt("the preamble failed");
        }
    }
}
