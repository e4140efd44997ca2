//! PSS1 (QSIG) on the wire: Q.931 messages, their Facility elements, and the frames beneath them.
//!
//! ISO/IEC 11572 and 11582 were not to be had. Codings follow Q.931 and Q.921 as libpri and
//! Wireshark read them; what is required of an IUT comes from the ETSI texts alone.

mod compose;
mod details;
pub(crate) mod elements;
mod facility;
mod invoke;
pub(crate) mod lapd;
mod q931;
mod read;
mod rules;
mod segment;
#[cfg(test)]
mod tests;
mod tlv;
pub(crate) mod tpkt;

pub(crate) use compose::{Context, compose, forced_type, least_segments};
pub(crate) use details::check_detail;
pub(crate) use q931::{CallReference, Element, MessageType, Q931, parse_header};
pub(crate) use segment::{Reassembler, segment};

/// Why octets are not what their protocol says.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Malformed(String);

fn malformed<T>(why: impl Into<String>) -> Result<T, Malformed> {
    Err(Malformed(why.into()))
}
