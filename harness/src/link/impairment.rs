//! What a simulated network does to each frame.

use std::fmt;
use std::time::Duration;

/// Of the frames, when any are lost: the share that is repeated, and the share that others overtake.
const MISHAPS_IN_PERCENT: u8 = 2;
const LONGEST_STRAGGLE_IN_MILLISECONDS: u64 = 100;

/// By default, nothing.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Impairment {
    /// Each way.
    pub delay: Duration,
    pub loss_in_percent: u8,
    pub seed: u64,
}

impl Impairment {
    /// How long each copy of the next frame takes. A lost one has none.
    pub fn delays(&mut self) -> impl Iterator<Item = Duration> + use<> {
        let mut dice = fastrand::Rng::with_seed(self.seed);
        let straggle = self.delay + Duration::from_millis(dice.u64(1..=LONGEST_STRAGGLE_IN_MILLISECONDS));
        let mut happens = |percent| self.loss_in_percent > 0 && dice.u8(..100) < percent;
        let first = if happens(MISHAPS_IN_PERCENT) { straggle } else { self.delay };
        let copies = [
            (!happens(self.loss_in_percent)).then_some(first),
            happens(MISHAPS_IN_PERCENT).then_some(straggle),
        ];
        self.seed = dice.u64(..);
        copies.into_iter().flatten()
    }
}

impl fmt::Display for Impairment {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ms each way and {} % loss", self.delay.as_millis(), self.loss_in_percent)
    }
}
