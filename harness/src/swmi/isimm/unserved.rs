//! The services whose text we do not hold: authentication, OTAR, group attachment and database recovery.

use super::request::{cause, subscriber_of};
use super::sequence::Sequence;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{Decoded, MessageKind, Value};

pub(super) fn is_unserved(cx: &Context, pdu: &Decoded) -> bool {
    let name = pdu.name();
    ["OTAR", "GROUP", "VMM"].iter().any(|service| name.starts_with(service))
        || name.starts_with("AUTH") && !cx.pics("isimm.authentication")
}

/// EN 300 392-3-9 7.4.3. A connection that was opened for this alone is cleared.
pub(super) fn refuse(cx: &mut Context, incoming: &Incoming) {
    // The PDU type is the first 6 bits.
    let pdu_type = incoming.pdu.tetra().first().map_or(0, |octet| octet >> 2);
    let listed = (!cx.fault("mm-unsupported-type-not-listed")).then(|| Value::octets(&[pdu_type]));
    let error = Pdu::error("requestNotSupported").with("mm_pdu_types", listed);
    if incoming.kind == MessageKind::Setup && incoming.message.len() == 1 {
        cx.clear_with(incoming.connection, error.answering(incoming.pdu));
    } else {
        cx.refuse(incoming, error);
    }
}

/// No subscriber has a key, so the service is there for none of them.
pub(super) fn decline_authentication(cx: &mut Context, site: &Site, incoming: &Incoming) {
    let cause = if cx.number_of(incoming.pdu.code("visited_swmi_mni")).is_none() {
        cause::UNKNOWN_SWMI
    } else if site.subscription(cx, subscriber_of(incoming.pdu)).is_none() {
        cause::UNKNOWN_SUBSCRIBER
    } else {
        cause::NOT_SUPPORTED
    };
    Sequence::started_by(cx, incoming).answer(cx, Pdu::new("AUTH REJ").with("cause", cause));
}
