//! Tells which link an I frame is of. A file may put several spans on one interface, or each direction
//! on an interface of its own, and say neither. Only the numbering and the call references show it.

use super::sequence::{MOST_HELD, Numbered, Reference, Sequence};
use crate::wire::pss1::lapd::{MODULUS, distance};
use crate::wire::pss1::{MessageType, Q931, parse_header};
use crate::wire::sip::invoke_id_octets;

/// k: the most frames that are unacknowledged on a primary rate link (Q.921 5.9.5).
pub(super) const WINDOW: u8 = 7;

/// Where frames are seen: an interface or a pair of sockets, and a TEI.
#[derive(Default)]
pub(super) struct Tap {
    pub sequences: Vec<usize>,
    /// Whether its format puts several spans together.
    pub is_shared: bool,
    /// By C/R bit, whether the link was set up and that side has not yet numbered a frame from 0.
    pub is_restarted: [bool; 2],
}

/// An I frame that is yet to be placed.
pub(super) struct Arrival<'a> {
    pub frame: Numbered<&'a [u8]>,
    pub tap: usize,
    pub source: (Option<bool>, bool),
    pub reference: Option<Reference>,
    pub kind: Option<MessageType>,
}

impl<'a> Arrival<'a> {
    pub fn new(frame: Numbered<&'a [u8]>, tap: usize, source: (Option<bool>, bool)) -> Self {
        let header = parse_header(frame.information).ok().filter(|(reference, ..)| reference.value != 0);
        let reference = header
            .map(|(reference, ..)| Reference { value: reference.value, is_own: !reference.to_originator });
        Self { frame, tap, source, reference, kind: header.map(|(_, kind, _)| kind) }
    }

    pub fn is_setup(&self) -> bool {
        self.kind == Some(MessageType::SETUP)
    }
}

/// How a frame's N(S) fits a sequence, the worst first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// Many frames are missing.
    Far,
    /// Some are missing before it, or it is one of those.
    Near,
    Repeat,
    Next,
    Restart,
}

/// What a frame's message has to do with the calls of a link.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kinship {
    /// Its call reference is in use for another call.
    Rival,
    None,
    SameReference,
    SameInvokeId,
}

#[derive(Default)]
pub(super) struct Spans {
    pub taps: Vec<Tap>,
    pub sequences: Vec<Sequence>,
}

impl Spans {
    /// The sequence that a frame belongs to. None if it starts one.
    pub fn place(&self, arrival: &Arrival) -> Option<(usize, Fit)> {
        let tap = &self.taps[arrival.tap];
        let candidates =
            || tap.sequences.iter().copied().filter(|index| self.sequences[*index].source == arrival.source);
        if let [Some(only), None] = [candidates().next(), candidates().nth(1)]
            && self.fit(only, arrival) == Fit::Next
            && (!tap.is_shared || self.acknowledges_well(only, arrival))
        {
            return Some((only, Fit::Next));
        }
        let is_first_answer = self.caller(arrival).is_some_and(|caller| {
            let Sequence { partner, next, .. } = self.sequences[caller];
            partner.is_none() && next == arrival.frame.received
        });
        let weighed = candidates().filter_map(|index| {
            let (fit, kinship, sequence) =
                (self.fit(index, arrival), self.kinship(index, arrival), &self.sequences[index]);
            let (is_kin, is_plausible) = (kinship > Kinship::None, self.acknowledges_well(index, arrival));
            let ahead = distance(sequence.next, arrival.frame.sent);
            let may_be = match fit {
                Fit::Next => !tap.is_shared || is_kin || is_plausible,
                _ if is_first_answer && sequence.partner.is_some() => false,
                Fit::Restart => !tap.is_shared || is_kin || sequence.open.is_empty(),
                Fit::Repeat => true,
                _ if is_kin => true,
                Fit::Near => is_plausible && kinship == Kinship::None && (!tap.is_shared || ahead <= 2),
                Fit::Far => false,
            };
            // A repeat is of the link that has had it, even after its call is over.
            let is_kin = is_kin && fit > Fit::Far || fit == Fit::Repeat;
            let is_exact =
                sequence.partner.is_some_and(|other| self.sequences[other].next == arrival.frame.received);
            may_be.then_some(((is_kin, fit, kinship, is_exact, u64::MAX - sequence.last.frame), index, fit))
        });
        weighed.max().map(|(_, index, fit)| (index, fit))
    }

    /// The sequence from the other end that has the call which this frame is of, if its numbers allow.
    pub fn caller(&self, arrival: &Arrival) -> Option<usize> {
        let reference = arrival.reference?;
        let is_one_way = |tap: usize, source| {
            self.taps[tap].sequences.iter().all(|one| self.sequences[*one].source == source)
        };
        let weighed = self.sequences.iter().enumerate().filter_map(|(index, other)| {
            let is_same_tap = other.tap == arrival.tap;
            let is_opposite = match is_same_tap {
                true => other.source != arrival.source,
                false => other.source.1 != arrival.source.1,
            };
            let open = other.find(reference.for_the_other_end()).filter(|_| is_opposite)?;
            let kinship = compare(&open.first, arrival);
            let is_free =
                other.partner.is_none_or(|partner| self.sequences[partner].find(reference).is_none());
            let could_face =
                is_same_tap || is_one_way(other.tap, other.source) && is_one_way(arrival.tap, arrival.source);
            let offset = apart(other.next, arrival.frame.received);
            let is_borne_out = kinship == Kinship::SameInvokeId || offset <= WINDOW;
            let merit = (
                is_same_tap,
                kinship,
                other.partner.is_none(),
                u8::MAX - offset,
                u64::MAX - other.last.frame,
            );
            (is_free && could_face && is_borne_out).then_some((merit, index))
        });
        weighed.max().map(|(_, index)| index)
    }

    /// Whether this could be the sequence after a few lost frames.
    pub fn could_follow(&self, index: usize, arrival: &Arrival) -> bool {
        self.fit(index, arrival) == Fit::Near && self.acknowledges_well(index, arrival)
    }

    fn fit(&self, index: usize, arrival: &Arrival) -> Fit {
        let (sequence, sent) = (&self.sequences[index], arrival.frame.sent);
        let (ahead, repeats) = (distance(sequence.next, sent), sequence.repeats(&arrival.frame));
        let is_restarted = self.taps[arrival.tap].is_restarted[usize::from(arrival.source.1)];
        match repeats {
            _ if ahead == 0 => Fit::Next,
            _ if is_restarted && sent == 0 => Fit::Restart,
            Some(true) => Fit::Repeat,
            _ if is_restarted && sent <= WINDOW && ahead > MOST_HELD => Fit::Restart,
            _ if ahead <= MOST_HELD => Fit::Near,
            None if ahead >= MODULUS - WINDOW => Fit::Near,
            _ => Fit::Far,
        }
    }

    /// Whether the frame's N(R) is one that this sequence could send.
    fn acknowledges_well(&self, index: usize, arrival: &Arrival) -> bool {
        let (sequence, received) = (&self.sequences[index], arrival.frame.received);
        distance(sequence.received, received) <= MOST_HELD
            || sequence.partner.is_some_and(|other| apart(self.sequences[other].next, received) <= WINDOW)
    }

    fn kinship(&self, index: usize, arrival: &Arrival) -> Kinship {
        let (sequence, Some(reference)) = (&self.sequences[index], arrival.reference) else {
            return Kinship::None;
        };
        let its =
            sequence.partner.and_then(|other| self.sequences[other].find(reference.for_the_other_end()));
        let kinships =
            || sequence.find(reference).into_iter().chain(its).map(|open| compare(&open.first, arrival));
        let telling = kinships().filter(|kinship| *kinship != Kinship::SameReference).max();
        match telling.or(kinships().next()) {
            Some(Kinship::SameReference) if arrival.is_setup() => Kinship::Rival,
            kinship => kinship.unwrap_or(Kinship::None),
        }
    }
}

pub(super) fn apart(one: u8, other: u8) -> u8 {
    distance(one, other).min(distance(other, one))
}

/// For two messages of one call reference. A call keeps its invoke id (EN 300 392-3-9 7.4).
fn compare(earlier: &[u8], arrival: &Arrival) -> Kinship {
    let invoke_id = |message: &[u8]| {
        let apdus = Q931::parse(message).ok()?.to_message().apdus;
        invoke_id_octets(apdus.first()?).map(<[u8]>::to_vec)
    };
    match invoke_id(earlier).zip(invoke_id(arrival.frame.information)) {
        Some((one, other)) if one == other => Kinship::SameInvokeId,
        Some(_) => Kinship::Rival,
        None => Kinship::SameReference,
    }
}
