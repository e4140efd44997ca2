//! ReturnError, Reject and the empty Result: APDUs whose fields are BER values.

mod parameter;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, LazyLock};

use super::ber::{CONSTRUCTED, INTEGER, Item, NULL, Reader, context, wrapper};
use super::envelope::{REJECT, RESULT, RETURN_ERROR};
use super::fault::Fault;
use super::{Envelope, MODULE};
use crate::source::Problem;
use crate::wire::field::Format;
use crate::wire::given::Given;
use crate::wire::layout::{Size, Slot};
use crate::wire::{Decoded, Field, Finding, PduLayout, Value};

/// 2 and 3 are only in EN 300 392-3-2 annex B.
const ERRORS: &[(u64, &str)] = &[
    (0, "unspecified"),
    (1, "incompleteTetraPDU"),
    (2, "itsiNotRegistered"),
    (3, "itsiNotReachable"),
    (4, "requestNotSupported"),
    (5, "invalidInfoElement"),
];

/// The kinds of problem reuse their numbers, so `problem` adds 256 for each place in this list of
/// their tags: invoke, general, and those that ROSE has for results and errors.
const PROBLEM_TAGS: [u8; 4] = [1, 0, 2, 3];
const PROBLEMS: &[(u64, &str)] = &[
    (0, "duplicateInvocation"),
    (1, "unrecognizedOperation"),
    (2, "mistypedArgument"),
    (3, "resourceLimitation"),
    (4, "initiator-releasing"),
    (256, "unrecognizedPDU"),
    (257, "mistypedPDU"),
    (258, "badlyStructuredPDU"),
];

fn layout(name: &str, clause: &'static str, fields: Vec<(&'static str, Format)>) -> Arc<PduLayout> {
    let slots = fields.into_iter().map(|(name, format)| Slot::new(name, format, Size::Rest));
    Arc::new(PduLayout::plain(name, clause, slots.collect()))
}

pub(in crate::wire) fn return_error() -> &'static Arc<PduLayout> {
    static LAYOUT: LazyLock<Arc<PduLayout>> = LazyLock::new(|| {
        let fields = [("error", Format::named(32, ERRORS))].into_iter().chain(parameter::fields());
        layout("ReturnError", "EN 300 392-3-9 7.4.3", fields.collect())
    });
    &LAYOUT
}

pub(in crate::wire) fn reject() -> &'static Arc<PduLayout> {
    static LAYOUT: LazyLock<Arc<PduLayout>> = LazyLock::new(|| {
        layout("Reject", "EN 300 392-3-9 7.4.4", vec![("problem", Format::named(10, PROBLEMS))])
    });
    &LAYOUT
}

/// A Result with no TETRA PDU, which only EN 300 392-3-2 annex B has.
pub(super) fn empty_result() -> &'static Arc<PduLayout> {
    static LAYOUT: LazyLock<Arc<PduLayout>> =
        LazyLock::new(|| layout("Result", "EN 300 392-3-2 annex B", Vec::new()));
    &LAYOUT
}

pub(in crate::wire) fn reply_layouts() -> [Arc<PduLayout>; 3] {
    [empty_result(), return_error(), reject()].map(Arc::clone)
}

/// The kind of APDU that `pdu` is, unless it is a TETRA PDU.
pub(super) fn kind_of(pdu: &PduLayout) -> Option<u64> {
    let replies = [(RESULT, empty_result()), (RETURN_ERROR, return_error()), (REJECT, reject())];
    replies.into_iter().find(|(_, reply)| std::ptr::eq(Arc::as_ptr(reply), pdu)).map(|(kind, _)| kind)
}

pub(in crate::wire) fn is_reply(pdu: &PduLayout) -> bool {
    kind_of(pdu).is_some()
}

/// A field of `pdu` that takes up these octets of the APDU.
fn field(pdu: &PduLayout, name: Cow<'static, str>, octets: &Range<usize>, value: Value) -> Field {
    let template = pdu.field(&name).map_or("", |field| field.name);
    let slot = pdu.slots.iter().position(|slot| slot.name == template).unwrap_or_default();
    Field {
        name,
        offset: octets.start * 8,
        bits: octets.len() * 8,
        value,
        secret: false,
        derived: false,
        slot,
    }
}

fn start(decoded: &mut Decoded, pdu: &Arc<PduLayout>, name: &'static str, item: &Item, number: u64) {
    (decoded.pdu, decoded.pdu_start) = (Some(pdu.clone()), Some(0));
    decoded.fields.push(field(pdu, name.into(), &item.contents, Value::Number(number)));
}

fn about(field: &Field, finding: Finding) -> Finding {
    Finding { field: Some(field.name.to_string()), offset: Some(field.offset), ..finding }
}

pub(super) fn read_return_error(
    reader: &mut Reader,
    rest: &mut Range<usize>,
    decoded: &mut Decoded,
) -> Result<(), Fault> {
    let item = reader.next(rest)?.filter(|item| item.tag == INTEGER);
    let error = item.and_then(|item| Some((reader.integer(&item)?, item)));
    let (error, item) = error.ok_or_else(|| Fault::mistyped("the ReturnError has no local error value"))?;
    start(decoded, return_error(), "error", &item, error);
    if !ERRORS.iter().any(|(known, _)| *known == error) {
        let finding = Finding::error(MODULE, format!("tetraIsiMessage has no error {error}"));
        decoded.findings.push(about(&decoded.fields[0], finding));
    }
    let parameter = reader.next(rest)?;
    parameter::read(reader, error, parameter.as_ref(), decoded);
    Ok(())
}

pub(super) fn read_reject(
    reader: &mut Reader,
    rest: &mut Range<usize>,
    decoded: &mut Decoded,
) -> Result<(), Fault> {
    let no_problem = || Fault::mistyped("the Reject has no problem");
    let mut item = reader.next(rest)?.ok_or_else(no_problem)?;
    let kind = PROBLEM_TAGS
        .iter()
        .position(|tag| item.tag & !CONSTRUCTED == context(*tag))
        .ok_or_else(no_problem)?;
    if item.tag & CONSTRUCTED != 0 {
        let [inner @ Item { tag: INTEGER, .. }] = &reader.children(&item)?[..] else {
            return Err(no_problem());
        };
        item = inner.clone();
        if !decoded.envelope.explicit {
            let message = "the problem's tag is explicit, as the module says; ROSE has it implicit";
            decoded.findings.push(Finding::warning(MODULE, message));
        }
        decoded.envelope.explicit = true;
    }
    let number = reader.integer(&item).filter(|number| *number < 256).ok_or_else(no_problem)?;
    let problem = kind as u64 * 256 + number;
    start(decoded, reject(), "problem", &item, problem);
    if !PROBLEMS.iter().any(|(known, _)| *known == problem) {
        // The older edition imports all of ROSE, which has invoke problems up to 7 and two more kinds.
        let in_rose = number <= [7, 2, 2, 4][kind];
        let message = format!("the module has no problem {number} under the tag [{}]", PROBLEM_TAGS[kind]);
        let finding =
            if in_rose { Finding::warning(MODULE, message) } else { Finding::error(MODULE, message) };
        decoded.findings.push(about(&decoded.fields[0], finding));
    }
    Ok(())
}

/// What follows the invoke id.
pub(in crate::wire) fn reply_contents(
    pdu: &PduLayout,
    envelope: &Envelope,
    given: &mut Given,
) -> Result<Vec<u8>, Problem> {
    let form = envelope.length_form;
    let Some(slot) = pdu.slots.first() else {
        let has_operation = envelope.operation.is_some();
        return Ok(if has_operation { envelope.with_operation(&form.value(NULL, &[])) } else { Vec::new() });
    };
    let number = given.take(slot.name, &slot.format)?.and_then(|value| value.number());
    let number =
        number.ok_or_else(|| Problem::new(format!("{} needs a value for `{}`", pdu.name, slot.name)))?;
    if kind_of(pdu) == Some(RETURN_ERROR) {
        return Ok([form.integer(INTEGER, number), parameter::write(number, envelope, given)?].concat());
    }
    let (tag, number) = (PROBLEM_TAGS[number as usize / 256], number % 256);
    Ok(match envelope.explicit {
        true => form.value(wrapper(tag), &form.integer(INTEGER, number)),
        false => form.integer(context(tag), number),
    })
}
