//! Message segmentation (Q.931 annex H; ISO/IEC 11572 has it as annex ZA).

use super::elements::SEGMENTED_MESSAGE;
use super::q931::parse_header;
use super::{CallReference, Malformed, MessageType, Q931, malformed};

pub(super) const MOST_SEGMENTS: usize = 8;
const FIRST_SEGMENT: u8 = 0x80;
/// Protocol discriminator, a call reference of two octets with its length, and message type.
const HEADER: usize = 5;
const SEGMENTED_MESSAGE_OCTETS: usize = 4;

/// The message as frames of at most `longest` octets, and at least `least` of them if it has
/// so many octets. `None` if that takes too many segments.
pub(crate) fn segment(message: &Q931, longest: usize, least: usize) -> Option<Vec<Vec<u8>>> {
    let whole = message.emit();
    let (header, mut body) = whole.split_at(HEADER);
    let least = least.min(body.len());
    if whole.len() <= longest && least <= 1 {
        return Some(vec![whole]);
    }
    let count = body.len().div_ceil(longest - HEADER - SEGMENTED_MESSAGE_OCTETS).max(least);
    if count > MOST_SEGMENTS {
        return None;
    }
    let segments = (0..count).map(|index| {
        let part;
        (part, body) = body.split_at(body.len().div_ceil(count - index));
        let position = if index == 0 { FIRST_SEGMENT } else { 0 } | (count - index - 1) as u8;
        let label = [MessageType::SEGMENT.0, SEGMENTED_MESSAGE, 2, position, message.kind.0];
        [&header[..HEADER - 1], &label, part].concat()
    });
    Some(segments.collect())
}

/// Turns the frames of one direction of one link into messages.
#[derive(Default)]
pub(crate) struct Reassembler(Option<Partial>);

struct Partial {
    reference: CallReference,
    kind: MessageType,
    segments: usize,
    remaining: u8,
    body: Vec<u8>,
}

impl Reassembler {
    /// The message that `octets` are or complete. Segments are never interleaved, so anything but
    /// the next one discards those before it; [`Self::interrupted_by`] tells of that beforehand.
    pub fn push(&mut self, octets: &[u8]) -> Result<Option<Q931>, Malformed> {
        let (reference, kind, body) = parse_header(octets)?;
        let earlier = self.0.take();
        if kind != MessageType::SEGMENT {
            return Ok(Some(Q931::from_body(reference, kind, body)));
        }
        let &[SEGMENTED_MESSAGE, 2, position, kind, ref part @ ..] = body else {
            return malformed("a SEGMENT does not start with a Segmented message element");
        };
        let (kind, remaining) = (MessageType(kind & 0x7f), position & !FIRST_SEGMENT);
        let mut partial = match earlier {
            _ if usize::from(remaining) >= MOST_SEGMENTS => {
                return malformed(format!("a segmented {kind} has more than {MOST_SEGMENTS} segments"));
            }
            _ if position & FIRST_SEGMENT != 0 => {
                Partial { reference, kind, segments: 0, remaining, body: Vec::new() }
            }
            Some(so_far)
                if (so_far.reference, so_far.kind, so_far.remaining) == (reference, kind, remaining + 1) =>
            {
                Partial { remaining, ..so_far }
            }
            _ => return malformed(format!("a segment of a {kind} does not follow the one before it")),
        };
        partial.segments += 1;
        partial.body.extend(part);
        if remaining > 0 {
            self.0 = Some(partial);
            return Ok(None);
        }
        Ok(Some(Q931 { segments: partial.segments, ..Q931::from_body(reference, kind, &partial.body) }))
    }

    /// Whether `octets` start another message while one is unfinished.
    pub fn interrupted_by(&self, octets: &[u8]) -> bool {
        let starts = |(_, kind, body): (_, _, &[u8])| {
            kind != MessageType::SEGMENT || body.get(2).is_some_and(|position| position & FIRST_SEGMENT != 0)
        };
        self.is_waiting() && parse_header(octets).is_ok_and(starts)
    }

    pub fn is_waiting(&self) -> bool {
        self.0.is_some()
    }
}
