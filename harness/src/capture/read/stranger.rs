//! Keeps count of a TCP stream for as long as no message has been found in it.

use super::layers;
use super::ledger::{Detail, Kind, Ledger, Tally, Weight};
use super::{Flow, Stamp};

/// Less than this before the first message is a keep-alive.
const SHORTEST_PART: usize = 16;
pub(super) const PART_OF_A_MESSAGE: Kind =
    Kind::new(Weight::Unknown, "TCP").with(Detail::Words("with part of a message"));

#[derive(Default)]
pub(super) struct Stranger {
    /// The weightiest that any of its segments looks like.
    kind: Option<Kind>,
    segments: Tally,
    pub passed_over: usize,
}

impl Stranger {
    pub fn see(&mut self, stamp: Stamp, flow: Flow, data: &[u8]) {
        self.kind = self.kind.max(Some(layers::stream(flow, data, false)));
        self.segments.add(Tally::of(stamp));
    }

    /// The last segment was cut, so it was longer than it looked.
    pub fn see_cut(&mut self, flow: Flow) {
        self.kind = self.kind.max(Some(layers::stream(flow, &[], true)));
    }

    /// A message has been found.
    pub fn become_known(self, stamp: Stamp, ledger: &mut Ledger) {
        if self.passed_over >= SHORTEST_PART {
            ledger.note(
                PART_OF_A_MESSAGE,
                None,
                if self.segments.times > 0 { self.segments } else { Tally::of(stamp) },
            );
        }
    }

    /// `is_answered` if there is signalling in the other direction.
    pub fn leave(self, flow: Flow, is_answered: bool, ledger: &mut Ledger) {
        let Some(mut kind) = self.kind.filter(|_| self.segments.times > 0) else { return };
        if is_answered && kind.weight == Weight::Unknown {
            kind.weight = Weight::Signalling;
        }
        ledger.note(kind, Some(flow), self.segments);
    }
}
