//! The source SwMI: what it has sent, and what it does when that is refused (11.1 and 11.2.2).

use super::Isiss;
use super::container::Container;
use super::related::joined;
use super::ss_pdu::{SsPdu, reason};
use super::unrelated::{keep_open, open};
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, holds};
use crate::swmi::register::Itsi;
use crate::wire::{ConnectionId, Decoded, MessageKind, Service, Value};

/// The latest container that this SwMI has made and sent on a connection.
pub(super) struct Sent {
    container: Container,
    /// The radio whose SS PDUs they are.
    radio: Option<Itsi>,
    retries: u32,
    /// Whether no PDU of the call has followed it.
    pub is_latest: bool,
}

fn octets(apdu: &Decoded, field: &str) -> Vec<u8> {
    match apdu.value(field) {
        Some(Value::Bits(bits)) => bits.to_octets(),
        _ => Vec::new(),
    }
}

/// What a refusal says of one SS PDU, as the SS PDU type that its sender is to be told (11.2.2).
fn reason_for(refusal: &Decoded, pdu: &SsPdu) -> Option<u8> {
    let ss_type = pdu.ss_type()?;
    let names_action = |record: &str| {
        octets(refusal, &format!("{record}ss_type")) == [ss_type]
            && pdu.pdu_type().is_none_or(|code| octets(refusal, &format!("{record}ss_pdu_type")) == [code])
    };
    let mut records = refusal.fields.iter().filter_map(|field| field.name.strip_suffix("ss_pdu_type"));
    if holds(refusal, "problem", "unrecognizedOperation") || octets(refusal, "ss_types").contains(&ss_type) {
        Some(reason::SERVICE_NOT_SUPPORTED)
    } else if records.any(names_action) {
        Some(reason::ACTION_NOT_SUPPORTED)
    } else {
        (!holds(refusal, "error", "requestNotSupported")).then_some(reason::ISI_PROBLEM)
    }
}

impl Isiss {
    /// Sends a container in a message of its own.
    pub fn send(&mut self, cx: &mut Context, on: ConnectionId, container: Container, radio: Option<Itsi>) {
        let retries = match cx.pics("isiss.retransmission") {
            true if cx.fault("ss-not-sent-again") => 0,
            true if cx.habit("insists-on-ss-pdus") => 2,
            supported => supported.into(),
        };
        self.transmit(cx, on, Sent { container, radio, retries, is_latest: true });
    }

    fn transmit(&mut self, cx: &mut Context, on: ConnectionId, sent: Sent) {
        cx.send(on, sent.container.to_pdu(cx));
        if sent.container.service == Service::CallIndependent {
            keep_open(cx, on);
        }
        if cx.connections.get(on).is_some() {
            self.sent.insert(on, sent);
        }
    }

    /// Sends a container with a PDU of the call, and so never again (11.1.4.1, note).
    pub fn attach(&mut self, cx: &mut Context, on: ConnectionId, host: &str, container: Container) {
        if container.pdus.is_empty() {
            return;
        }
        let pdu = container.to_pdu(cx);
        if cx.attach(on, host, pdu) && cx.connections.get(on).is_some() {
            self.sent.insert(on, Sent { container, radio: None, retries: 0, is_latest: true });
        }
    }

    /// Whether a refusal on a call's connection is of an SS PDU. The invoke id, being the call's, cannot tell.
    pub fn is_about_ss_pdu(&self, cx: &Context, incoming: &Incoming) -> bool {
        let refusal = incoming.pdu;
        let names_ss =
            refusal.has("ss_types") || refusal.has("ss_type") || octets(refusal, "pdu_indicator").len() > 1;
        let names_call = refusal.has("pdu_indicator") || holds(refusal, "error", "requestNotSupported");
        match self.sent.get(&incoming.connection) {
            Some(sent) => {
                names_ss
                    || holds(refusal, "problem", "unrecognizedOperation")
                    || sent.is_latest && !names_call
            }
            None => names_ss && joined(cx, incoming.connection).is_none(),
        }
    }

    pub fn take_refusal(&mut self, cx: &mut Context, incoming: &Incoming) {
        let (on, refusal) = (incoming.connection, incoming.pdu);
        let Some(mut sent) = self.sent.remove(&on) else { return };
        let is_related = sent.container.service == Service::Call;
        let is_final = holds(refusal, "error", "requestNotSupported")
            || holds(refusal, "problem", "unrecognizedOperation")
            || refusal.has("problem") && cx.fault("ss-not-sent-again-after-reject");
        let is_cleared = incoming.kind == MessageKind::Disconnect;
        if !is_final && sent.retries > 0 && !(is_related && is_cleared) {
            sent.retries -= 1;
            // A new connection has a new invoke id.
            let needs_another =
                !is_related && (is_cleared || holds(refusal, "problem", "duplicateInvocation"));
            let peer = cx.connections.get(on).map(|connection| connection.peer.clone());
            let next = peer.filter(|_| needs_another).map_or(on, |peer| open(cx, &peer));
            if next != on {
                cx.clear(on);
            }
            return self.transmit(cx, next, sent);
        }
        for pdu in &sent.container.pdus {
            let reason = match reason_for(refusal, pdu) {
                Some(_) if refusal.has("problem") && cx.fault("ss-reject-not-told-to-radio") => None,
                Some(reason::ISI_PROBLEM) if cx.fault("ss-problem-not-told-to-radio") => None,
                Some(reason::SERVICE_NOT_SUPPORTED) if cx.fault("ss-error-not-told-to-radio") => None,
                Some(_) if cx.fault("ss-radio-always-told-unsupported") => {
                    Some(reason::SERVICE_NOT_SUPPORTED)
                }
                reason => reason,
            };
            if let (Some(radio), Some(ss_type), Some(reason)) = (sent.radio, pdu.ss_type(), reason) {
                self.radios.refuse(radio, ss_type, reason);
            }
        }
        // A call goes on without the service (11.1.2 and 11.1.3.1).
        if !is_related || refusal.has("problem") && cx.fault("ss-reject-clears-call") {
            cx.clear(on);
        }
    }
}
