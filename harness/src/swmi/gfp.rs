//! How envelopes and negative replies vary, and the faults of the general design (EN 300 392-3-9 7.4).

use std::ops::RangeInclusive;
use std::time::Duration;

use super::Fault;
use super::connection::Connection;
use super::context::Context;
use super::fault::fault_table;
use super::pdu::{Fields, Pdu};
use super::personality::Share;
use crate::source::Problem;
use crate::wire::{
    Anf, Carrier, Decoded, Defect, Draft, Finding, INVOKE_ID, MessageKind, Service, Severity, Value,
};

pub(super) const FAULTS: &[Fault] = fault_table! {
    "wrong-operation" "GFP-7.4.1-a" "Sends an object identifier that is not tetraIsiMessage's.";
    "long-length-form" "GFP-7.4.1-b" "Sends short lengths in the long form.";
    "padded-length" "GFP-7.4.1-c" "Sends more length octets than it needs.";
    "constructed-string" "GFP-7.4.1-d" "Sends the TETRA PDU as a constructed octet string.";
    "indefinite-length-unread" "GFP-7.4.1-e" "Rejects APDUs with indefinite lengths.";
    "long-length-unread" "GFP-7.4.1-e" "Rejects APDUs with short lengths in the long form.";
    "wrong-source-entity" "GFP-7.4.1-f" "Names ANF-ISISS as the source of every Invoke.";
    "invoke-id-per-apdu" "GFP-7.4.1-g" "Takes a new invoke id for each APDU after the first of a call.";
    "transit-keeps-invoke-id" "GFP-7.4.1-g" "Passes a PDU on under the invoke id of the connection that brought it.";
    "invoke-id-constant" "GFP-7.4.1-h" "Gives all its calls the same invoke id.";
    "answer-in-result" "GFP-7.4.2-a" "Sends ISI-CONNECT in a Result.";
    "not-supported-has-parameter" "GFP-7.4.3-c" "Gives requestNotSupported a parameter in an individual call." under "no-restoration";
    "invalid-element-accepted" "GFP-7.4.3-d" "Acts on a PDU that is cut short or holds a reserved value.";
    "invalid-element-unspecified" "GFP-7.4.3-d" "Reports an invalid element as an unspecified error.";
    "invalid-element-not-supported" "IC-6.3.3-y" "Reports an invalid element as requestNotSupported.";
    "pdu-indicator-zero" "GFP-7.4.3-e" "Gives 0 as the PDU type in invalidInfoElement.";
    "element-type-always-one" "GFP-7.4.3-f" "Reports every invalid element as one of type 1.";
    "element-position-always-one" "GFP-7.4.3-f" "Reports every invalid element as the first of its type.";
    "error-priority-ignored" "GFP-7.4.3-g" "Reports an invalid element in a request that it does not support." under "no-restoration";
    "error-with-other-invoke-id" "GFP-7.4.3-h" "Takes a new invoke id for a ReturnError or Reject.";
    "return-error-answered" "GFP-7.4.3-i" "Answers a ReturnError with a Reject.";
    "duplicate-id-accepted" "GFP-7.4.4-a" "Accepts a second call with an invoke id that is in use.";
    "unknown-operation-misreported" "GFP-7.4.4-b" "Rejects an unknown operation as a mistyped argument.";
    "unknown-anf-gets-error" "GFP-7.4.4-c" "Answers an Invoke for an ANF that it lacks with a ReturnError.";
    "mistyped-argument-misreported" "GFP-7.4.4-d" "Rejects a mistyped argument as an unknown operation.";
    "overload-misreported" "GFP-7.4.4-e" "Gives another problem than resourceLimitation in overload.";
    "reject-answered" "GFP-7.4.4-g" "Answers a Reject with a Reject.";
    "only-first-apdu-read" "IC-6.5.2.3.2.2-c" "Reads only the first APDU of a message.";
    "unreadable-header-ignored" "GFP-7.4.5-b" "Drops an APDU whose header it cannot read.";
    "proprietary-element-refused" "GFP-7.4.5-d" "Answers a PDU that has a proprietary element with an error.";
};

pub(super) const PERSONALITIES: &[Share] = &[
    Share { personality: "minimal", pics: &[("gfp.overload", false)], habits: &[] },
    Share {
        personality: "talkative",
        pics: &[],
        habits: &["adds-proprietary-elements", "acts-despite-errors"],
    },
    Share {
        personality: "terse",
        pics: &[],
        habits: &[
            "overlooks-unused-elements",
            "one-problem-for-bad-apdus",
            "loses-id-with-header",
            "clears-in-overload",
        ],
    },
    Share { personality: "slow", pics: &[], habits: &["responds-slowly", "keeps-invoke-ids-reserved"] },
    Share { personality: "hasty", pics: &[], habits: &["clears-after-errors", "disconnects-in-overload"] },
    Share {
        personality: "unusual-coding",
        pics: &[],
        habits: &["indefinite-lengths", "spare-m-bit", "types-at-high-end"],
    },
    Share { personality: "forward-switching", pics: &[], habits: &["packs-types"] },
    Share { personality: "basic-services", pics: &[], habits: &["reports-unknown-elements"] },
];

/// The values of AnfSubEntity (table 7.1).
const ENTITIES: RangeInclusive<u64> = 1..=6;
/// Disconnect causes (EN 300 392-2 14.8.18).
const CONGESTION: u32 = 5;
const SWMI_REQUESTED: u32 = 14;

/// The invoke id of the latest call that another SwMI has cleared. No clause says when it is free again.
pub(super) struct ReservedId {
    peer: String,
    invoke_id: Vec<u8>,
    until: Duration,
}

impl ReservedId {
    pub fn of(cx: &Context, cleared: &Connection) -> Option<Self> {
        const GUARD_TIME: Duration = Duration::from_secs(5);
        (cleared.service == Service::Call && cx.habit("keeps-invoke-ids-reserved")).then(|| Self {
            peer: cleared.peer.clone(),
            invoke_id: cleared.invoke_id.clone(),
            until: cx.now + GUARD_TIME,
        })
    }

    pub fn bars(&self, cx: &Context, connection: &Connection) -> bool {
        cx.now < self.until && connection.peer == self.peer && connection.invoke_id == self.invoke_id
    }
}

/// Drops reserved values that need not be used (EN 300 392-3-2 4.2.2.2.2), if nothing else is wrong.
pub(super) fn overlook_unused(cx: &Context, mut apdu: Decoded) -> Decoded {
    let still_reports = cx.habit("acts-despite-errors") && apdu.name() == "ISI-SETUP";
    if !(cx.habit("overlooks-unused-elements") || still_reports) || apdu.anf != Some(Anf::Isiic) {
        return apdu;
    }
    let is_unused =
        |field: &String| matches!(field.as_str(), "call_time_out" | "call_status") && apdu.has(field);
    if let Some(unused) =
        errors(&apdu).map(|error| error.field.clone().filter(is_unused)).collect::<Option<Vec<_>>>()
    {
        apdu.fields.retain(|field| !unused.iter().any(|name| *name == field.name));
        apdu.defect.take_if(|defect| !still_reports && matches!(defect, Defect::InvalidElement { .. }));
    }
    apdu
}

fn errors(apdu: &Decoded) -> impl Iterator<Item = &Finding> {
    apdu.findings.iter().filter(|finding| finding.severity == Severity::Error)
}

/// Whether a PDU is acted on though one of its elements is reported. That is left open (7.4.5).
pub(super) fn acts_despite_error(cx: &Context, apdu: &Decoded) -> bool {
    let is_about_time_out = |error: &Finding| error.field.as_deref() == Some("call_time_out");
    cx.habit("acts-despite-errors")
        && match apdu.name() {
            "ISI-INFO DEMAND" => apdu.has("call_time_out") && !errors(apdu).any(is_about_time_out),
            // One that is cut short at the time-out has no called party.
            "ISI-SETUP" => apdu.has("called_party_ssi") && errors(apdu).all(is_about_time_out),
            _ => false,
        }
}

/// A type 3 element that an individual call's PDU does not have, if the personality reports it (7.4.3).
pub(super) fn unknown_element(cx: &Context, apdu: &Decoded) -> Option<Defect> {
    if !cx.habit("reports-unknown-elements") || apdu.anf != Some(Anf::Isiic) {
        return None;
    }
    let offset = apdu.field("unknown_elements[0].id")?.offset;
    let before = apdu.fields.iter().filter(|field| field.offset < offset && field.name.ends_with(".length"));
    Some(Defect::InvalidElement {
        pdu_indicator: vec![apdu.number("pdu_type")? as u8],
        element_type: 3,
        element_position: before.count() as u32 + 1,
    })
}

/// What the personality sends in place of the Reject that 7.4.4 recommends.
pub(super) fn other_refusal(cx: &Context, apdu: &Decoded, problem: &str) -> Option<Pdu> {
    let entity = apdu.get("apdu.destination_entity").and_then(|entity| entity.number());
    let only_lacks_anf =
        problem == "unrecognizedOperation" && entity.is_some_and(|code| ENTITIES.contains(&code));
    let is_undecodable = matches!(apdu.defect, Some(Defect::Reject(_))) && !only_lacks_anf;
    if is_undecodable && cx.habit("one-problem-for-bad-apdus") {
        Some(Pdu::reject("unrecognizedPDU"))
    } else {
        let is_congested = problem == "resourceLimitation" && apdu.anf == Some(Anf::Isiic);
        (is_congested && cx.habit("disconnects-in-overload")).then(|| disconnection(CONGESTION))
    }
}

/// Ends the call whose invoke id a new one has taken, if the personality does. That is left open (7.4.5).
pub(super) fn clear_duplicated_call(cx: &mut Context, peer: &str, invoke_id: &[u8]) {
    let is_individual = |id: &_| cx.connections.get(*id).is_some_and(|call| call.individual.is_some());
    if let Some(call) = cx.connections.using(peer, invoke_id).filter(is_individual)
        && cx.habit("clears-after-errors")
    {
        cx.clear_with(call, disconnection(SWMI_REQUESTED));
    }
}

fn disconnection(cause: u32) -> Pdu {
    Pdu::new("isiic/ISI-DISCONNECT").with("disconnect_cause", cause)
}

impl Context {
    /// Types, each with its width, in an error's parameter. Clause 7.4.3 does not say how they fill its octets.
    pub fn type_octets(&self, types: impl IntoIterator<Item = (u8, usize)>) -> Value {
        let mut bits = Vec::new();
        for (code, width) in types {
            let is_packed = self.habit("packs-types");
            let width = if is_packed || self.habit("types-at-high-end") { width } else { 8 };
            bits.extend((0..width).rev().map(|bit| code >> bit & 1));
            if !is_packed {
                bits.resize(bits.len().next_multiple_of(8), 0);
            }
        }
        let octet = |bits: &[u8]| bits.iter().zip((0..8).rev()).map(|(bit, place)| bit << place).sum();
        Value::octets(&bits.chunks(8).map(octet).collect::<Vec<u8>>())
    }

    /// Adds a proprietary element, if the personality does.
    pub fn with_proprietary(&self, pdu: Pdu) -> Pdu {
        const OWNER: u32 = 1;
        if !self.habit("adds-proprietary-elements") {
            return pdu;
        }
        pdu.with("proprietary.owner", OWNER).with("proprietary.data", Value::octets(b"ref"))
    }
}

pub(super) fn encode(
    cx: &mut Context,
    mut draft: Draft,
    kind: MessageKind,
    service: Service,
) -> Result<Vec<u8>, Problem> {
    if cx.habit("indefinite-lengths") && !may_be_split(cx, &draft)? {
        draft = draft.with("apdu.length_form", Value::Digits("indefinite".into()));
    }
    if !cx.config.faults.is_empty() {
        draft = with_faults(cx, draft, kind);
    }
    // Annex B has an M-bit after an O-bit of 0. After anything else it would be a bit too many.
    if cx.habit("spare-m-bit") && draft.pdu.anf().is_some() && draft.tetra.is_none() {
        let apdu = cx.layouts.encode(&draft.clone().with("apdu.spare_m_bit", 1_u64))?;
        if !cx.layouts.decode(&apdu, service).has_error() {
            return Ok(apdu);
        }
    }
    cx.layouts.encode(&draft)
}

/// An APDU that overflows a PSS1 Facility element is split, which the carrier does only to the usual coding.
fn may_be_split(cx: &Context, draft: &Draft) -> Result<bool, Problem> {
    const SURELY_FITS: usize = 220;
    Ok(cx.config.carrier == Carrier::Pss1 && cx.layouts.encode(draft)?.len() > SURELY_FITS)
}

fn with_faults(cx: &mut Context, mut draft: Draft, kind: MessageKind) -> Draft {
    let is_invoke = draft.pdu.anf().is_some();
    let is_unsupported =
        draft.defaults.iter().any(|(_, value)| *value == Some(Value::Digits("requestNotSupported".into())));
    for (is_seeded, field, value) in [
        (cx.fault("wrong-operation") && is_invoke, "apdu.operation", "0.4.0.392.1"),
        (cx.fault("long-length-form"), "apdu.length_form", "long"),
        (cx.fault("padded-length"), "apdu.length_form", "padded"),
        (cx.fault("constructed-string"), "apdu.string_form", "constructed"),
        (
            cx.fault("wrong-source-entity") && draft.pdu.anf() > Some(Anf::Isiss),
            "apdu.source_entity",
            "isiss",
        ),
        (cx.fault("answer-in-result") && draft.pdu.name() == "ISI-CONNECT", "apdu.type", "result"),
        (cx.fault("not-supported-has-parameter") && is_unsupported, "mm_pdu_types", "02"),
    ] {
        if is_seeded {
            draft.defaults.push((field.into(), Some(Value::Digits(value.into()))));
        }
    }
    if cx.fault("invoke-id-per-apdu") && is_invoke && kind != MessageKind::Setup {
        draft = draft.with(INVOKE_ID, Value::octets(&cx.unused_invoke_id("")));
    }
    draft
}
