//! Octets to values and back, with no I/O.

mod apdu;
mod decoded;
mod digest;
mod dissector;
mod draft;
mod field;
mod given;
mod json;
mod lag;
mod layout;
mod matcher;
pub(crate) mod pss1;
mod signal;
pub(crate) mod sip;
mod survey;
mod terms;
#[cfg(test)]
mod tests;
mod tetra;
mod text;
mod value;

pub(crate) use apdu::INVOKE_ID;
pub(crate) use decoded::{Decoded, Defect, Field};
pub(crate) use digest::digest;
pub(crate) use draft::{Damage, Draft, Position};
pub(crate) use field::{FieldLayout, is_within, without_indices};
pub(crate) use lag::{Delivery, Lag};
pub(crate) use layout::{LayoutFile, Layouts, PduLayout, Row, intern};
pub(crate) use matcher::{Dialect, Matcher, WILDCARDS};
pub(crate) use signal::{
    Act, ActReply, ConnectionId, Details, Doubt, Event, Message, MessageKind, Opening, RESET, Service,
};
pub(crate) use terms::{Anf, Basis, Carrier, Edition, Finding, PduEdition, Severity, spelt};
pub(crate) use text::MASKED;
pub(crate) use value::{Bits, Value, invoke_id, parse_hex, parse_mni, show_mni, significant, split_mni};
