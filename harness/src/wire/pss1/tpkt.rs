//! TPKT (RFC 1006 clause 6): the framing of Q.931 messages in a TCP stream.

use super::{Malformed, malformed};

/// Version, a reserved octet, and a length that counts these four octets too.
pub(crate) const HEADER: usize = 4;
pub(crate) const LONGEST_PAYLOAD: usize = u16::MAX as usize - HEADER;
const VERSION: u8 = 3;

/// The length of the packet that starts `stream`, header included, once all of it is there.
pub(crate) fn packet_length(stream: &[u8]) -> Result<Option<usize>, Malformed> {
    match *stream {
        [version, ..] if version != VERSION => {
            malformed(format!("a TPKT packet starts with 03, not {version:02x}"))
        }
        [_, _, high, low, ..] => match usize::from(u16::from_be_bytes([high, low])) {
            length @ ..HEADER => malformed(format!("a TPKT length of {length} is shorter than its header")),
            length => Ok((length <= stream.len()).then_some(length)),
        },
        _ => Ok(None),
    }
}

/// `payload` is at most [`LONGEST_PAYLOAD`] octets.
pub(crate) fn wrap(payload: &[u8]) -> Vec<u8> {
    debug_assert!(payload.len() <= LONGEST_PAYLOAD);
    let [high, low] = ((payload.len() + HEADER) as u16).to_be_bytes();
    [&[VERSION, 0, high, low], payload].concat()
}
