//! Tells a TCP segment that is sent again from one of a new connection that has the same ports and numbers.

use crate::wire::digest;

const REMEMBERED: usize = 16;
/// So much of a segment is enough to tell it, if it is sent again in smaller pieces.
const START: usize = 256;

#[derive(Clone, Copy)]
struct Segment {
    at: i64,
    length: usize,
    whole: u64,
    start: u64,
}

/// A direction's first segment and its latest ones.
#[derive(Default)]
pub(super) struct Passed {
    segments: Vec<Segment>,
    count: usize,
}

impl Passed {
    pub fn add(&mut self, at: i64, data: &[u8]) {
        let start = data.get(..START).map_or(0, digest);
        let segment = Segment { at, length: data.len(), whole: digest(data), start };
        match self.segments.get_mut(1 + self.count % (REMEMBERED - 1)).filter(|_| self.count >= REMEMBERED) {
            Some(oldest) => *oldest = segment,
            None => self.segments.push(segment),
        }
        self.count += 1;
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Whether other octets have been passed on from this place.
    pub fn differs(&self, at: i64, data: &[u8]) -> bool {
        self.segments.iter().filter(|segment| segment.at == at).any(|segment| {
            match data.get(..segment.length) {
                Some(same_length) => digest(same_length) != segment.whole,
                None => data.get(..START).is_some_and(|start| digest(start) != segment.start),
            }
        })
    }

    /// Whether all that has been passed on lies after this place.
    pub fn starts_after(&self, end: i64) -> bool {
        self.segments.first().is_some_and(|first| end <= first.at)
    }
}
