//! The mediation function: it takes each APDU to its ANF, or refuses it (EN 300 392-3-9 7.4.3 to 7.4.5).

use super::connection::Connection;
use super::context::Context;
use super::feature::Incoming;
use super::pdu::{Fields, Pdu, holds};
use super::{FEATURES, Swmi, gfp};
use crate::wire::{Anf, ConnectionId, Decoded, Defect, Message, MessageKind, Service, Value};

/// The tags of the four kinds of APDU (table 7.1).
const INVOKE: u64 = 1;
const RETURN_ERROR: u64 = 3;
const REJECT: u64 = 4;
/// The width of an individual call's PDU type.
const PDU_TYPE_BITS: usize = 6;

fn tag_of(apdu: &Decoded) -> Option<u64> {
    apdu.get("apdu.type")?.number()
}

impl Swmi {
    pub(super) fn receive(&mut self, id: ConnectionId, message: Message) {
        let connections = &mut self.cx.connections;
        if let (Some(opening), None) = (message.opening, connections.get(id)) {
            connections.insert(
                id,
                Connection { is_open: true, ..Connection::new(opening.service, opening.calling) },
            );
        }
        let Some(connection) = connections.get_mut(id) else { return };
        connection.is_heard = true;
        connection.is_closing = message.kind == MessageKind::Disconnect;
        let (service, has_id) = (connection.service, !connection.invoke_id.is_empty());
        if let Some(cleared) = self.cx.connections.get(id).filter(|connection| connection.is_closing) {
            self.reserved_id = gfp::ReservedId::of(&self.cx, cleared);
        }

        let most = self.cx.slip("only-first-apdu-read", 1, usize::MAX);
        let decoded = message.apdus.iter().take(most).map(|apdu| self.cx.layouts.decode(apdu, service));
        let apdus: Vec<_> = decoded.map(|apdu| gfp::overlook_unused(&self.cx, apdu)).collect();
        let incoming = |pdu| Incoming {
            connection: id,
            kind: message.kind,
            pdu,
            message: &apdus,
            details: &message.details,
        };
        // A supplementary service goes first, so that it has its say in what becomes of the call.
        let (riders, own): (Vec<_>, Vec<_>) = apdus.iter().map(incoming).partition(|one| one.rides(service));
        if let Some(invoke_id) =
            own.iter().chain(&riders).find_map(|one| one.pdu.invoke_id.clone()).filter(|_| !has_id)
        {
            self.cx.connections.assign(id, invoke_id);
        }

        for incoming in riders.iter().chain(&own) {
            self.mediate(incoming);
        }

        let is_unclaimed = self.cx.connections.get(id).is_some_and(|connection| connection.owner.is_none());
        match message.kind {
            MessageKind::Disconnect => self.cx.forget(id),
            // The first APDU of a call-independent connection may follow its opening.
            MessageKind::Setup if apdus.is_empty() && service == Service::CallIndependent => {
                self.cx.signal(id, MessageKind::Connect);
            }
            MessageKind::Setup if is_unclaimed && !self.cx.fault("unreadable-header-ignored") => {
                self.cx.clear(id)
            }
            _ => {}
        }
    }

    fn mediate(&mut self, incoming: &Incoming) {
        let Some(connection) = self.cx.connections.get(incoming.connection) else { return };
        let (owner, service, apdu) = (connection.owner, connection.service, incoming.pdu);
        // A negative reply is never answered, however ill-formed, or two SwMIs could go on for ever.
        if let Some(tag @ (RETURN_ERROR | REJECT)) = tag_of(apdu) {
            if tag == REJECT && self.cx.fault("reject-answered")
                || tag == RETURN_ERROR && self.cx.fault("return-error-answered")
            {
                self.cx.refuse(incoming, Pdu::reject("unrecognizedPDU"));
                return;
            }
            let claimant =
                self.features.iter().position(|feature| feature.claims_refusal(&self.cx, incoming));
            // The owner also learns why its connection is cleared.
            let is_told = claimant.is_none() || claimant != owner && incoming.kind == MessageKind::Disconnect;
            for index in claimant.into_iter().chain(owner.filter(|_| is_told)) {
                self.with_feature(index, |feature, cx| feature.refused(cx, incoming));
            }
            return;
        }
        let feature = FEATURES.iter().position(|definition| Some(definition.anf) == apdu.anf);
        if let Some(problem) = self.problem_with(incoming, feature.is_some()) {
            if let ("duplicateInvocation", Some(invoke_id)) = (problem, &apdu.invoke_id) {
                let peer = connection.peer.clone();
                gfp::clear_duplicated_call(&mut self.cx, &peer, invoke_id);
            }
            return reject(&mut self.cx, incoming, problem);
        }
        // What is left without an ANF is an empty Result.
        let Some(feature) = feature else { return };
        let mut error = error_for(&self.cx, apdu);
        if let Some(error) = error.take_if(|_| !gfp::acts_despite_error(&self.cx, apdu)) {
            self.with_feature(feature, |feature, cx| feature.unreadable(cx, incoming, error));
            return;
        }
        if let Some(connection) =
            self.cx.connections.get_mut(incoming.connection).filter(|_| !incoming.rides(service))
        {
            connection.owner.get_or_insert(feature);
        }
        // Now that the connection has an owner, the error does not clear it.
        if let Some(error) = error {
            self.cx.refuse(incoming, error);
        }
        // One call-independent connection may carry several sequences, each with its own id.
        if let Some(invoke_id) = apdu.invoke_id.clone().filter(|_| service == Service::CallIndependent) {
            self.cx.connections.assign(incoming.connection, invoke_id);
        }
        for index in (0..FEATURES.len()).filter(|_| incoming.kind == MessageKind::Setup) {
            self.with_feature(index, |feature, cx| feature.overhear(cx, incoming));
        }
        self.with_feature(feature, |feature, cx| feature.receive(cx, incoming));
    }

    /// The problem for which an APDU is to be rejected (7.4.4).
    fn problem_with(&self, incoming: &Incoming, has_anf: bool) -> Option<&'static str> {
        let (cx, apdu) = (&self.cx, incoming.pdu);
        if let Some(Defect::Reject(problem)) = apdu.defect {
            return Some(problem);
        }
        if cx.fault("indefinite-length-unread") && holds(apdu, "apdu.length_form", "indefinite")
            || cx.fault("long-length-unread") && holds(apdu, "apdu.length_form", "long")
        {
            return Some("badlyStructuredPDU");
        }
        if tag_of(apdu) != Some(INVOKE) {
            return None;
        }
        let connection = cx.connections.get(incoming.connection)?;
        // An id of our own is no duplicate until the far SwMI has seen it: two openings may cross.
        let user = apdu.invoke_id.as_deref().and_then(|id| cx.connections.using(&connection.peer, id));
        let is_duplicate = user.is_some_and(|user| user != incoming.connection && cx.is_heard(user))
            || incoming.kind == MessageKind::Setup
                && self.reserved_id.as_ref().is_some_and(|reserved| reserved.bars(cx, connection));
        if !has_anf {
            Some("unrecognizedOperation")
        } else if is_duplicate && connection.twin.is_none() && !cx.fault("duplicate-id-accepted") {
            Some("duplicateInvocation")
        } else if self.overloaded && connection.owner.is_none() {
            Some(cx.slip("overload-misreported", "initiator-releasing", "resourceLimitation"))
        } else {
            None
        }
    }
}

fn reject(cx: &mut Context, incoming: &Incoming, problem: &'static str) {
    let names_entity = incoming.pdu.get("apdu.destination_entity").is_some();
    let reply = match problem {
        "unrecognizedOperation" if names_entity && cx.fault("unknown-anf-gets-error") => {
            Pdu::error("requestNotSupported")
        }
        "unrecognizedOperation" if !names_entity && cx.fault("unknown-operation-misreported") => {
            Pdu::reject("mistypedArgument")
        }
        "mistypedArgument" if cx.fault("mistyped-argument-misreported") => {
            Pdu::reject("unrecognizedOperation")
        }
        "resourceLimitation" if incoming.pdu.anf == Some(Anf::Isiic) && cx.habit("clears-in-overload") => {
            return cx.clear(incoming.connection);
        }
        _ if problem.ends_with("PDU") && cx.fault("unreadable-header-ignored") => return,
        _ => gfp::other_refusal(cx, incoming.pdu, problem).unwrap_or_else(|| Pdu::reject(problem)),
    };
    cx.refuse(incoming, reply);
}

/// The ReturnError for a PDU that cannot be read (7.4.3).
fn error_for(cx: &Context, apdu: &Decoded) -> Option<Pdu> {
    if apdu.has("proprietary.owner") && cx.fault("proprietary-element-refused") {
        return Some(Pdu::error("unspecified"));
    }
    let defect = &apdu.defect.clone().or_else(|| gfp::unknown_element(cx, apdu))?;
    let mut error = Pdu::from_draft(defect.answer());
    if let (Defect::InvalidElement { pdu_indicator, .. }, Some(Anf::Isiic)) = (defect, apdu.anf) {
        error.set("pdu_indicator", cx.type_octets(pdu_indicator.iter().map(|&code| (code, PDU_TYPE_BITS))));
    }
    if matches!(defect, Defect::InvalidElement { .. }) && cx.fault("invalid-element-accepted") {
        return None;
    } else if cx.fault("invalid-element-unspecified") {
        return Some(Pdu::error("unspecified"));
    } else if cx.fault("invalid-element-not-supported") {
        return Some(Pdu::error("requestNotSupported"));
    } else if cx.fault("pdu-indicator-zero") {
        error.set("pdu_indicator", Value::octets(&[0]));
    } else if cx.fault("element-type-always-one") {
        error.set("element_type", 1);
    } else if cx.fault("element-position-always-one") {
        error.set("element_position", 1);
    }
    Some(error)
}
