//! The syntax of SIP (RFC 3261), its multipart bodies and SDP, for live links and captures alike.
//!
//! Reading is lenient and keeps the text as it came. What to make of a flaw is left to the caller:
//! a live end refuses the message, and the reader of a capture takes what it can.

mod body;
mod challenge;
mod coding;
mod frame;
mod head;
mod sdp;
pub(crate) mod stun;
#[cfg(test)]
mod tests;
pub(crate) mod uri;
pub(crate) mod value;
mod words;
mod write;

pub(crate) use body::{Body, MediaTypes, REGISTERED_MEDIA_TYPE, SDP, invoke_id_octets};
pub(crate) use challenge::{Challenge, Proof};
pub(crate) use coding::inflate;
pub(crate) use frame::{Frame, begins_a_message, find_start, frame};
pub(crate) use head::{Head, LONGEST_HEAD};
pub(crate) use sdp::Description;
pub(crate) use words::{Method, Name, OWN_CLEARING, phrase};
pub(crate) use write::Writer;
