//! Which SS PDUs this SwMI can act on, and the ReturnError for the others (11.1, and EN 300 392-3-9 7.4.3).

use super::container::Container;
use super::ss_pdu::{PDU_TYPE_BITS, Reading, SS_TYPE_BITS, service};
use super::{area, definitions, retention};
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{Defect, Service};

/// The first SS PDU type that a service defines (table 6).
const FIRST_ACTION: u8 = 5;

#[derive(Default)]
pub(super) struct Screening {
    pub accepted: Vec<Reading>,
    services: Vec<u8>,
    /// Each an SS type and an SS PDU type.
    actions: Vec<(u8, u8)>,
    invalid: Vec<Defect>,
}

fn has_service(cx: &Context, ss_type: u8) -> bool {
    match ss_type {
        service::CRT => cx.pics("crt.supported") || cx.fault("crt-accepted-though-unsupported"),
        service::AS => cx.pics("as.supported") || cx.fault("as-accepted-though-unsupported"),
        // It has no procedure here, as a radio that listens sends nothing over the ISI.
        service::AL => cx.pics("isiss.ambience_listening"),
        _ => false,
    }
}

fn has_action(cx: &Context, ss: &Reading, on: Service) -> bool {
    match (ss.pdu.ss_type(), on) {
        (Some(service::CRT), Service::Call) => ss.holds("crt_pdu_type", retention::ACTIONS),
        (Some(service::AS), Service::Call) => ss.holds("as_pdu_type", area::ACTIONS),
        (Some(service::AS), Service::CallIndependent) => {
            let takes_requests = cx.pics("as.definition") || cx.habit("refuses-foreign-definitions");
            ss.holds("as_pdu_type", definitions::ANSWERS)
                || takes_requests && ss.holds("as_pdu_type", definitions::REQUESTS)
        }
        (ss_type, _) => ss_type == Some(service::AL),
    }
}

/// The name of a field in the record of that rank.
fn ranked(rank: usize, field: &str) -> String {
    rank.checked_sub(1).map_or_else(|| field.to_owned(), |index| format!("further[{index}].{field}"))
}

/// `error`, or another answer that an invalid PDU may get (11.1.4.1 and 11.1.4.2).
pub(super) fn refusal_of_invalid(cx: &Context, error: Pdu) -> Pdu {
    if cx.habit("rejects-invalid-ss-pdus") {
        Pdu::reject("mistypedArgument")
    } else if cx.habit("leaves-ss-errors-unspecified") {
        Pdu::error("unspecified")
    } else {
        error
    }
}

impl Screening {
    pub fn of(cx: &Context, container: &Container) -> Self {
        let mut screening = Self::default();
        for pdu in container.pdus.iter().filter(|pdu| !pdu.is_refusal()) {
            screening.add(cx, pdu.read(cx), container.service);
        }
        screening
    }

    fn add(&mut self, cx: &Context, ss: Reading, on: Service) {
        let action = ss.pdu.ss_type().zip(ss.pdu.pdu_type());
        let first_action = if cx.habit("reserved-actions-unsupported") { 0 } else { FIRST_ACTION };
        match (ss.pdu.ss_type(), action, &ss.decoded.defect) {
            (Some(ss_type), ..) if !has_service(cx, ss_type) => {
                if cx.fault("ss-service-reported-as-action") {
                    self.actions.push(action.unwrap_or((ss_type, FIRST_ACTION)));
                } else if !self.services.contains(&ss_type) {
                    self.services.push(ss_type);
                }
            }
            (_, Some(action @ (ss_type, pdu_type)), _)
                if pdu_type >= first_action && !has_action(cx, &ss, on) =>
            {
                // Only a type that its service does not define has `contents`.
                if ss.has("contents") && cx.habit("undefined-actions-invalid") {
                    let pdu_indicator = vec![ss_type, pdu_type];
                    self.invalid.push(Defect::InvalidElement {
                        pdu_indicator,
                        element_type: 1,
                        element_position: 2,
                    });
                } else if cx.fault("ss-action-reported-as-service") {
                    self.services.push(ss_type);
                } else if !self.actions.contains(&action) && !cx.fault("ss-unknown-action-ignored") {
                    self.actions.push(action);
                }
            }
            (.., Some(_)) if cx.fault("ss-invalid-pdu-ignored") => {}
            (.., Some(defect)) => self.invalid.push(defect.clone()),
            _ => self.accepted.push(ss),
        }
    }

    pub fn lacks(&self, ss_type: u8) -> bool {
        self.services.contains(&ss_type)
    }

    /// Of several errors, only that of the highest rank is sent.
    pub fn error(&self, cx: &Context) -> Option<Pdu> {
        let is_supported = self.services.is_empty() && self.actions.is_empty();
        // A Reject has no rank among them.
        let invalid_goes_first =
            cx.habit("rejects-invalid-ss-pdus") || cx.fault("ss-invalid-outranks-unsupported");
        if !self.invalid.is_empty() && (is_supported || invalid_goes_first) {
            Some(refusal_of_invalid(cx, self.invalid_elements(cx)))
        } else if is_supported || cx.fault("ss-unsupported-ignored") {
            None
        } else if cx.fault("ss-unsupported-rejected") {
            Some(Pdu::reject("unrecognizedOperation"))
        } else {
            Some(self.not_supported(cx))
        }
    }

    fn not_supported(&self, cx: &Context) -> Pdu {
        let mut error = Pdu::error("requestNotSupported");
        if cx.fault("ss-unsupported-without-list") {
            return error;
        }
        let most = cx.slip("ss-only-first-unsupported-listed", 1, usize::MAX);
        let mut services: Vec<_> = self.services.iter().copied().take(most).collect();
        if cx.fault("ss-supported-listed-too") {
            services.extend(self.accepted.iter().filter_map(|ss| ss.pdu.ss_type()));
        }
        if !services.is_empty() {
            error.set("ss_types", cx.type_octets(services.iter().map(|&code| (code, SS_TYPE_BITS))));
            if cx.fault("ss-lists-not-combined") {
                return error;
            }
        }
        for (rank, &(ss_type, pdu_type)) in self.actions.iter().take(most).enumerate() {
            error.set(ranked(rank, "ss_type"), cx.type_octets([(ss_type, SS_TYPE_BITS)]));
            error.set(ranked(rank, "ss_pdu_type"), cx.type_octets([(pdu_type, PDU_TYPE_BITS)]));
        }
        error
    }

    fn invalid_elements(&self, cx: &Context) -> Pdu {
        let mut error = Pdu::error("invalidInfoElement");
        let most = cx.slip("ss-only-first-invalid-listed", 1, usize::MAX);
        for (rank, defect) in self.invalid.iter().take(most).enumerate() {
            let Defect::InvalidElement { pdu_indicator, element_type, element_position } = defect else {
                return Pdu::error("unspecified");
            };
            let types = pdu_indicator.iter().copied().zip([SS_TYPE_BITS, PDU_TYPE_BITS]);
            let named = types.take(cx.slip("ss-indicator-lacks-pdu-type", 1, usize::MAX));
            // The container's routeing, count and length are no elements of the SS PDU.
            let skipped = cx.slip("ss-position-counts-container", 3, 0);
            error.set(ranked(rank, "pdu_indicator"), cx.type_octets(named));
            error.set(ranked(rank, "element_type"), u32::from(*element_type));
            error.set(ranked(rank, "element_position"), element_position + skipped);
        }
        error
    }
}
