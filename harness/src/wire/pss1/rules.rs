//! What the ETSI texts require of a PSS1 message, whatever the call's state.

use super::details::{ABSENT, Detail, detail};
use super::facility::{ANY_TYPE_OF_PINX, CLEAR_CALL, END_PINX, Facility, NETWORKING_EXTENSIONS, Nfe};
use super::{MessageType, Q931};
use crate::wire::{Anf, Basis, Finding, Service};

fn about(detail: &Detail, finding: Finding) -> Finding {
    Finding { field: Some(detail.name.into()), ..finding }
}

/// What is wrong with the Facility element around an invoke of `anf`.
pub(super) fn facility(kind: MessageType, facility: &Facility, anf: Anf) -> Vec<Finding> {
    const SHORT_DATA: &str = "EN 300 392-3-4 6.4";
    let broken = |detail: &Detail, text: &str| {
        let finding = match anf {
            Anf::Isiic => Finding::error("EN 300 392-3-2 6.3.3", text),
            Anf::Isigc => Finding::error("EN 300 392-3-3 6.3.3", text),
            Anf::Isisds => Finding::error(SHORT_DATA, text),
            // No text that we hold says how these two use PSS1.
            Anf::Isimm | Anf::Isiss => {
                Finding { basis: Basis::Assumed, ..Finding::warning(SHORT_DATA, text) }
            }
        };
        about(detail, finding)
    };
    let mut findings = Vec::new();
    if facility.profile != Some(NETWORKING_EXTENSIONS) {
        findings.push(broken(&detail::PROFILE, "the protocol profile is not networking extensions (9f)"));
    }
    if facility.nfe.is_none() {
        findings.push(broken(&detail::NFE, "the Facility element has no Network Facility Extension"));
    }
    if !matches!(anf, Anf::Isiic | Anf::Isigc) {
        return findings;
    }
    if let Some(Nfe { source, destination, destination_address }) = facility.nfe {
        // ISI-REDIRECT and ISI-PATH RESTORE PREPARE may be for a SwMI on the path of the call.
        if anf == Anf::Isiic && kind == MessageType::FACILITY && destination == Some(ANY_TYPE_OF_PINX) {
            if destination_address.is_none() {
                findings.push(broken(&detail::NFE_ADDRESS, "the NFE names anyTypeOfPINX without an address"));
            }
        } else {
            if source != Some(END_PINX) {
                findings.push(broken(&detail::NFE_SOURCE, "the NFE's sourceEntity is not endPINX"));
            }
            if destination != Some(END_PINX) {
                findings.push(broken(&detail::NFE_DESTINATION, "the NFE's destinationEntity is not endPINX"));
            }
        }
    }
    if kind == MessageType::SETUP && facility.interpretation != Some(CLEAR_CALL) {
        let text = "the SETUP lacks the Interpretation APDU clearCallIfAnyInvokePduNotRecognised";
        findings.push(broken(&detail::INTERPRETATION, text));
    } else if kind != MessageType::SETUP && facility.interpretation.is_some() {
        findings.push(broken(&detail::INTERPRETATION, &format!("the {kind} has an Interpretation APDU")));
    }
    if anf == Anf::Isiic && kind == MessageType::RELEASE {
        let finding = Finding::warning("EN 300 392-3-2 6.3.1.16", "a RELEASE carries a TETRA PDU");
        findings.push(about(&detail::MESSAGE, finding));
    }
    findings
}

/// Says that an APDU was put together by a rule of our own.
pub(super) fn joined() -> Finding {
    let text = "a TETRA PDU came in several Facility elements, and was joined in an assumed way";
    Finding { basis: Basis::Assumed, ..Finding::warning("EN 300 392-3-9 7.2", text) }
}

/// A detail and the values that it may have; none stands for any but `absent`.
type Rule = (Detail, &'static [&'static str]);

const PLAN: &[&str] = &["private", "unknown"];
const SETUP: &[Rule] = &[
    (detail::CALLING, &[]),
    (detail::CALLING_PLAN, PLAN),
    (detail::CALLING_PRESENTATION, &[ABSENT]),
    (detail::CALLING_SUB, &[ABSENT]),
    (detail::CALLED_PLAN, PLAN),
    (detail::CALLED_SUB, &[ABSENT]),
    (detail::LOW_LAYER, &[ABSENT]),
    (detail::HIGH_LAYER, &[ABSENT]),
];
const BEARER: &[Rule] = &[(detail::CAPABILITY, &["unrestricted_digital"]), (detail::RATE, &["64_kbit"])];
const EN_BLOC: &[Rule] = &[(detail::COMPLETE, &[])];
const CONNECT: &[Rule] = &[
    (detail::CONNECTED, &[]),
    (detail::CONNECTED_PLAN, PLAN),
    (detail::CONNECTED_PRESENTATION, &[ABSENT]),
    (detail::CONNECTED_SUB, &[ABSENT]),
];

impl Q931 {
    /// Where the basic call elements break a rule that holds for every role, gateways included.
    ///
    /// This is for recorded traffic, and `service` is that of the connection's SETUP. In a run the
    /// purposes check these one by one, so that a stray element does not fail every other purpose.
    pub fn element_findings(&self, service: Service) -> Vec<Finding> {
        use MessageType as Type;
        let (clause, rules): (_, &[&[Rule]]) = match (self.kind, service, self.anf()) {
            (Type::SETUP, Service::Call, Some(Anf::Isiic)) => ("EN 300 392-3-2 6.2.1", &[SETUP, BEARER]),
            (Type::CONNECT, Service::Call, Some(Anf::Isiic)) => ("EN 300 392-3-2 6.2.2", &[CONNECT]),
            (Type::SETUP, Service::Call, Some(Anf::Isigc)) => {
                ("EN 300 392-3-3 6.2.1", &[SETUP, BEARER, EN_BLOC])
            }
            (Type::CONNECT, Service::Call, Some(Anf::Isigc)) => ("EN 300 392-3-3 6.2.1", &[CONNECT]),
            (Type::SETUP, Service::CallIndependent, Some(Anf::Isigc)) => ("EN 300 392-3-3 6.2.2", &[SETUP]),
            _ => return Vec::new(),
        };
        let details = self.basic_call_details();
        let check = |(detail, allowed): &Rule| {
            let (name, kind) = (detail.name, self.kind);
            let text = match (details.get(name), *allowed) {
                (None, [ABSENT]) | (Some(_), []) => return None,
                // A missing number is reported once, not again for its plan.
                (None, PLAN) if name != detail::CALLED_PLAN.name => return None,
                (None, _) => format!("the {kind} lacks {name}"),
                (Some(_), [ABSENT]) => format!("the {kind} shall not have {name}"),
                (Some(value), _) if allowed.contains(&value.as_str()) => return None,
                (Some(value), _) => format!("{name} in the {kind} is {value}, not {}", allowed.join(" or ")),
            };
            Some(about(detail, Finding::error(clause, text)))
        };
        rules.iter().copied().flatten().filter_map(check).collect()
    }
}
