//! What SIP's own numbers show of a dialog: that a message is missing, or that two may have changed places.

use std::time::Duration;

use super::summary::Sip;
use super::{Loss, Stamp};
use crate::wire::sip::Method;

/// The times of two messages that are closer do not prove their order.
pub(super) const CLOSE: Duration = Duration::from_millis(100);

/// Each pair is for the opener and the acceptor.
#[derive(Default)]
pub(super) struct Numbering {
    /// The highest CSeq number.
    sequences: [Option<u32>; 2],
    /// Whether a request has shown that the two ends do not share one count.
    counts_apart: bool,
    /// The last message with APDUs, until the other end shows that it has it.
    under_way: [Option<UnderWay>; 2],
    /// Whether the times have proved wrong.
    is_skewed: bool,
}

#[derive(Clone, Copy)]
struct UnderWay {
    time: Duration,
    /// None for a response.
    request: Option<u32>,
}

fn client(sip: &Sip, from_opener: bool) -> usize {
    usize::from(from_opener != sip.status.is_none())
}

impl Numbering {
    pub fn after_invite(sequence: u32) -> Self {
        Self { sequences: [Some(sequence), None], ..Self::default() }
    }

    /// Whether every request that must come before this message has come.
    pub fn expects(&self, sip: &Sip, from_opener: bool) -> bool {
        let own = self.sequences[client(sip, from_opener)];
        if sip.is_numbered() {
            own >= sip.sequence.checked_sub(1) || own.is_none()
        } else {
            own >= Some(sip.sequence)
        }
    }

    /// Whether it is a request that has not been counted.
    pub fn is_new(&self, sip: &Sip, from_opener: bool) -> bool {
        sip.status.is_none() && self.sequences[client(sip, from_opener)] < Some(sip.sequence)
    }

    /// Forgets the count of this message's client, which was that of another hop.
    pub fn restart(&mut self, sip: &Sip, from_opener: bool) {
        self.sequences[client(sip, from_opener)] = None;
    }

    /// Over UDP, only this shows that the capture dropped a message.
    pub fn follow(&mut self, sip: &Sip, from_opener: bool) -> Option<Loss> {
        let (client, sequences) = (client(sip, from_opener), self.sequences);
        let (own, previous) = (sequences[client], Some(sip.sequence.wrapping_sub(1)));
        // RFC 3261 12.2.1.1 counts by one. Some ends count on from the other's number.
        let counts_on = !self.counts_apart && sequences[1 - client] == previous;
        let loss = if sip.status.is_some() {
            (own < Some(sip.sequence)).then_some(Loss::Unseen)
        } else if !sip.is_numbered() || own.is_none() || counts_on {
            None
        } else if own > Some(sip.sequence) {
            Some(Loss::Disorder)
        } else {
            (own < previous).then_some(Loss::Unseen)
        };
        let is_new = self.is_new(sip, from_opener);
        let highest = sequences[0].max(sequences[1]);
        self.counts_apart |= is_new && highest.is_some() && highest != previous;
        self.sequences[client] = own.max(Some(sip.sequence));
        loss
    }

    /// Whether its APDUs may have been sent before those that the other end has just sent.
    pub fn crosses(&mut self, stamp: Stamp, sip: &Sip, from_opener: bool, is_skewed: bool) -> bool {
        self.is_skewed |= is_skewed;
        let others = &mut self.under_way[usize::from(from_opener)];
        others.take_if(|other| match other.request {
            Some(sequence) => sip.status.is_some() && !sip.is(Method::Invite) && sip.sequence >= sequence,
            None => sip.is(Method::Ack),
        });
        if sip.apdus.is_empty() {
            return false;
        }
        // Nothing acknowledges a provisional response, so there the times are believed while they can be.
        let crosses = others.is_some_and(|other| {
            other.time.abs_diff(stamp.time) <= CLOSE && (other.request.is_some() || self.is_skewed)
        });
        if sip.status.is_none() != sip.is(Method::Invite) {
            let request = sip.status.is_none().then_some(sip.sequence);
            self.under_way[usize::from(!from_opener)] = Some(UnderWay { time: stamp.time, request });
        }
        crosses
    }
}
