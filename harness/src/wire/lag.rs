//! How long messages take on a link, as far as its acknowledgements show.

use std::time::Duration;

/// How much of a loss is still remembered after each further round trip.
const FADING: f32 = 0.99;
/// One loss is remembered for some 120 round trips. It may have been no more than a stall.
const SUSPECT: f32 = 0.3;
const LOSSY: f32 = 1.2;
/// A first, second and third repeat come so many pauses after the message, since each pause doubles.
const PAUSES: [u32; 3] = [1, 3, 7];

/// A carrier's word that the far end has a connection's messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Delivery {
    /// How many, counted from the connection's start.
    pub messages: u64,
    /// How long the slowest took to be acknowledged. With none, they have only been sent.
    pub round_trip: Option<Duration>,
    /// The pause before this carrier repeats what was lost. Zero if it leaves that to TCP.
    pub repeat: Duration,
}

/// By default, that of a link which takes no time.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lag {
    /// The longest of late.
    pub round_trip: Duration,
    repeat: Duration,
    losses: f32,
}

impl Lag {
    pub fn note(&mut self, delivery: Delivery) {
        self.repeat = delivery.repeat;
        let Some(mut round_trip) = delivery.round_trip else { return };
        self.losses *= FADING;
        if !self.repeat.is_zero() && round_trip >= self.repeat {
            (round_trip, self.losses) = (self.repeat, self.losses + 1.0);
        }
        self.round_trip = round_trip.max(self.round_trip * 7 / 8);
    }

    pub fn has_lost(&self) -> bool {
        self.losses >= SUSPECT
    }

    /// How late a message may well come.
    pub fn usual(&self) -> Duration {
        if self.losses >= LOSSY { self.worst() } else { self.round_trip }
    }

    /// How late it may come at all. A receiver cannot see that a first copy was lost, so even a link
    /// that seems clean is allowed one repeat.
    pub fn worst(&self) -> Duration {
        let level = [SUSPECT, LOSSY].iter().filter(|least| self.losses >= **least).count();
        self.round_trip + self.repeat * PAUSES[level]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn losses_widen_the_margins_and_are_forgotten() {
        let mut lag = Lag::default();
        let mut after = |trips, milliseconds| {
            let (round_trip, repeat) =
                (Some(Duration::from_millis(milliseconds)), Duration::from_millis(500));
            (0..trips).for_each(|_| lag.note(Delivery { messages: 1, round_trip, repeat }));
            (lag.usual().as_millis(), lag.worst().as_millis(), lag.has_lost())
        };
        assert_eq!(after(1, 40), (40, 540, false));
        assert_eq!(after(1, 540), (500, 2000, true));
        assert_eq!(after(1, 1540), (4000, 4000, true));
        assert_eq!(after(200, 40), (40, 540, false));
    }
}
