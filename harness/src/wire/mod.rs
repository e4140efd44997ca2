//! Octets to values and back, with no I/O.

pub(crate) mod pss1;
mod signal;
mod terms;

pub(crate) use signal::{
    Act, ActReply, ConnectionId, Details, Event, Message, MessageKind, Opening, Service,
};
pub(crate) use terms::{Anf, Basis, Carrier, Edition, Finding, Severity};
