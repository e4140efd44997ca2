//! The outside of every APDU, and the inside of an Invoke or Result.

use std::borrow::Cow;
use std::ops::Range;

use rasn::types::ObjectIdentifier;

use super::ber::{
    Broken, CONSTRUCTED, INTEGER, Item, LengthForm, NULL, OBJECT_IDENTIFIER, OCTET_STRING, Reader, SEQUENCE,
    context, wrapper,
};
use super::envelope::{ENTITIES, GLOBAL_OPERATION_OCTETS, INVOKE, REJECT, RESULT, RETURN_ERROR, entity_of};
use super::fault::Fault;
use super::{BER, Envelope, MODULE, RESTRICTIONS, replies};
use crate::source::Problem;
use crate::wire::field::{GLOBAL_OPERATION, LOCAL_OPERATION};
use crate::wire::{Anf, Decoded, Edition, Finding, PduLayout};

/// Four times the largest ANF-ISISS PDU, which is 15 SS PDUs of 2047 bits.
const LARGEST_APDU: usize = 16 << 10;

/// Where the TETRA PDU is.
#[derive(Clone, Debug)]
pub(in crate::wire) enum Message {
    Within(Range<usize>),
    /// From the segments of a constructed string.
    Gathered(Vec<u8>),
}

/// Fills in all of `decoded` but for the fields of its TETRA PDU.
pub(in crate::wire) fn read(octets: &[u8], decoded: &mut Decoded) {
    let mut reader = Reader::new(octets);
    if let Err(fault) = read_apdu(&mut reader, decoded) {
        fault.record(decoded);
    }
    let (form, at) = reader.length_form;
    decoded.envelope.length_form = form;
    decoded.envelope.constructed_string = reader.constructed_string.is_some();
    let mut error = |clause, at, what: &str| {
        decoded.findings.push(Finding::error(clause, format!("the BER value at octet {at} {what}")));
    };
    match form {
        LengthForm::Long => error(RESTRICTIONS, at, "has a length below 128 in the long form"),
        LengthForm::Padded => error(RESTRICTIONS, at, "has more length octets than it needs"),
        LengthForm::Short | LengthForm::Indefinite => {}
    }
    if let Some(at) = reader.constructed_string {
        error(RESTRICTIONS, at, "is an OCTET STRING in the constructed form");
    }
    if let Some(at) = reader.padded_integer {
        error(BER, at, "is an integer with a needless leading zero");
    }
}

fn read_apdu(reader: &mut Reader, decoded: &mut Decoded) -> Result<(), Fault> {
    let octets = reader.octets;
    let tag =
        *octets.first().ok_or_else(|| Fault { message: "the APDU is empty".into(), ..Broken(0).into() })?;
    decoded.envelope.kind = (INVOKE..=REJECT).find(|kind| tag == wrapper(*kind as u8));
    let mut after = 0..octets.len();
    let apdu = if octets.len() > LARGEST_APDU {
        let message = format!("the APDU has {} octets, over the limit of {LARGEST_APDU}", octets.len());
        Err(Fault { problem: "resourceLimitation", clause: MODULE, message })
    } else if decoded.envelope.kind.is_none() {
        let message = format!("the tag {tag:02x} is not that of an Invoke, Result, ReturnError or Reject");
        Err(Fault { problem: "unrecognizedPDU", clause: MODULE, message })
    } else {
        reader.next(&mut after).and_then(|apdu| apdu.ok_or(Broken(0))).map_err(Fault::from)
    };
    let mut rest = apdu.inspect_err(|_| decoded.invoke_id = salvage_invoke_id(octets))?.contents;
    if !after.is_empty() {
        let message = format!("the APDU ends at octet {}, but {} more follow", after.start, after.len());
        decoded.findings.push(Finding::error(MODULE, message));
        decoded.envelope.trailing = octets[after].to_vec();
    }
    let mut first = reader.next(&mut rest)?;
    if let Some(sequence) = first.as_ref().filter(|first| first.tag == SEQUENCE && rest.is_empty()) {
        let message = "the APDU's tag is explicit, as the module says; annex B and ROSE have it implicit";
        decoded.findings.push(Finding::warning(MODULE, message));
        decoded.envelope.explicit = true;
        rest = sequence.contents.clone();
        first = reader.next(&mut rest)?;
    }
    match first {
        Some(id) if id.tag == INTEGER && !id.contents.is_empty() => {
            decoded.invoke_id = Some(reader.contents(&id).to_vec())
        }
        // ROSE rejects an APDU whose id it cannot read with NULL.
        Some(id) if id.tag == NULL && id.contents.is_empty() && decoded.envelope.kind == Some(REJECT) => {}
        _ => return Err(Fault::mistyped("the APDU does not start with an invoke id")),
    }
    match decoded.envelope.kind {
        Some(RETURN_ERROR) => replies::read_return_error(reader, &mut rest, decoded)?,
        Some(REJECT) => replies::read_reject(reader, &mut rest, decoded)?,
        _ => read_operation(reader, &mut rest, decoded)?,
    }
    no_more(&rest)
}

/// The ANF that an Invoke is for, without reading any further.
pub(in crate::wire) fn addressee(octets: &[u8]) -> Option<Anf> {
    let mut reader = Reader::new(octets);
    let mut next = |rest: &mut Range<usize>| reader.next(rest).ok().flatten();
    let mut rest = next(&mut (0..octets.len())).filter(|apdu| apdu.tag == wrapper(INVOKE as u8))?.contents;
    if let Some(explicit) = next(&mut rest).filter(|first| first.tag == SEQUENCE) {
        rest = explicit.contents;
        next(&mut rest)?;
    }
    let mut argument = next(&mut rest).and_then(|_operation| next(&mut rest))?.contents;
    let destination = next(&mut argument).and_then(|_source| next(&mut argument))?;
    entity_named(reader.integer(&destination)?)?
}

/// `None` if it is no AnfSubEntity. One of those is not an ANF.
fn entity_named(number: u64) -> Option<Option<Anf>> {
    ENTITIES.get((number as usize).checked_sub(1)?).copied()
}

fn no_more(rest: &Range<usize>) -> Result<(), Fault> {
    match rest.is_empty() {
        true => Ok(()),
        false => Err(Fault::mistyped(format!("the APDU holds an unexpected value at octet {}", rest.start))),
    }
}

/// The invoke id of an APDU whose outside is amiss, so that a Reject can name it.
fn salvage_invoke_id(octets: &[u8]) -> Option<Vec<u8>> {
    let length_octets = octets.get(1)?.saturating_sub(0x80);
    let mut rest = Some(2 + usize::from(length_octets)..octets.len()).filter(|rest| !rest.is_empty())?;
    let mut reader = Reader::new(octets);
    let id = reader.next(&mut rest).ok()?.filter(|id| id.tag == INTEGER && !id.contents.is_empty())?;
    Some(reader.contents(&id).to_vec())
}

fn read_operation(reader: &mut Reader, rest: &mut Range<usize>, decoded: &mut Decoded) -> Result<(), Fault> {
    let is_result = decoded.envelope.kind == Some(RESULT);
    let mut code = reader.next(rest)?;
    if let Some(sequence) = code.as_ref().filter(|code| is_result && code.tag == SEQUENCE) {
        no_more(rest)?;
        decoded.envelope.rose = true;
        *rest = sequence.contents.clone();
        code = reader.next(rest)?;
    } else if is_result && code.is_none() {
        decoded.pdu = Some(replies::empty_result().clone());
        return Ok(());
    }
    let operation = code.and_then(|code| operation_text(reader, &code));
    let operation = operation.ok_or_else(|| Fault::mistyped("no operation follows the invoke id"))?;
    let operation = decoded.envelope.operation.insert(operation);
    if operation != GLOBAL_OPERATION && operation != LOCAL_OPERATION {
        let message = format!("the operation {operation} is not tetraIsiMessage");
        return Err(Fault { problem: "unrecognizedOperation", clause: MODULE, message });
    }
    match reader.next(rest)? {
        Some(argument) if argument.tag == SEQUENCE => read_argument(reader, argument.contents, decoded),
        Some(result) if is_result && result.tag == NULL && result.contents.is_empty() => {
            decoded.pdu = Some(replies::empty_result().clone());
            Ok(())
        }
        _ => Err(Fault::argument("the operation's argument is missing, or not a SEQUENCE")),
    }
}

fn operation_text(reader: &mut Reader, code: &Item) -> Option<Cow<'static, str>> {
    match (code.tag, reader.contents(code)) {
        (OBJECT_IDENTIFIER, GLOBAL_OPERATION_OCTETS) => Some(GLOBAL_OPERATION.into()),
        (INTEGER, [1]) => Some(LOCAL_OPERATION.into()),
        (INTEGER, _) => Some(reader.integer(code)?.to_string().into()),
        _ => {
            let arcs: ObjectIdentifier = rasn::ber::decode(&reader.octets[code.whole.clone()]).ok()?;
            Some(arcs.iter().map(u32::to_string).collect::<Vec<_>>().join(".").into())
        }
    }
}

fn read_argument(reader: &mut Reader, mut rest: Range<usize>, decoded: &mut Decoded) -> Result<(), Fault> {
    let mut entity = |number, name: &str| {
        let item = reader.next(&mut rest)?.filter(|item| item.tag == context(number));
        item.and_then(|item| reader.integer(&item))
            .ok_or_else(|| Fault::argument(format!("the argument has no {name}")))
    };
    let (source, destination) = (entity(0, "sourceEntity")?, entity(1, "destinationEntity")?);
    let message = reader.next(&mut rest)?.filter(|item| item.tag & !CONSTRUCTED == context(2));
    let message = message.ok_or_else(|| Fault::argument("the argument has no tetraMessage"))?;
    if message.tag == context(2) {
        decoded.pdu_start = Some(message.contents.start);
        decoded.message = Some(Message::Within(message.contents));
    } else {
        decoded.message = Some(Message::Gathered(reader.gather(&message)?));
    }
    (decoded.envelope.source, decoded.envelope.destination) = (Some(source), Some(destination));
    decoded.anf = entity_named(destination).flatten();
    if entity_named(destination).is_none() {
        let message = format!("the destination entity {destination} is not an AnfSubEntity");
        Fault { problem: "unrecognizedOperation", clause: MODULE, message }.record(decoded);
    } else if entity_named(source).is_none() {
        Fault::argument(format!("the source entity {source} is not an AnfSubEntity")).record(decoded);
    } else if source != destination {
        let message =
            format!("the source entity {source} is not the peer of the destination entity {destination}");
        decoded.findings.push(Finding::error("EN 300 392-3-9 7.4.5", message));
    }
    if !rest.is_empty() {
        // The module has no extension marker, but the example in annex B speaks of an extension.
        let message = format!("the argument holds an extra element at octet {}", rest.start);
        decoded.findings.push(Finding::warning(MODULE, message));
        decoded.envelope.extension = reader.octets[rest.clone()].to_vec();
        while reader.next(&mut rest)?.is_some() {}
    }
    Ok(())
}

impl Envelope {
    /// What is sent around `pdu` unless something else is asked for.
    pub fn usual(pdu: &PduLayout, edition: Edition) -> Self {
        let (entity, rose) = (pdu.anf.and_then(entity_of), edition == Edition::Rose);
        let operation = if rose { LOCAL_OPERATION } else { GLOBAL_OPERATION };
        let kind = replies::kind_of(pdu);
        Self {
            kind: kind.or(Some(INVOKE)),
            operation: kind.is_none().then_some(operation.into()),
            source: entity,
            destination: entity,
            rose,
            ..Self::default()
        }
    }
}

/// What follows the invoke id in an APDU that carries `tetra`.
pub(in crate::wire) fn operation_contents(envelope: &Envelope, tetra: &[u8]) -> Vec<u8> {
    let form = envelope.length_form;
    let entity = |number, entity: Option<u64>| {
        entity.map_or(Vec::new(), |entity| form.integer(context(number), entity))
    };
    let message = if envelope.constructed_string {
        let (first, second) = tetra.split_at(tetra.len() / 2);
        form.value(wrapper(2), &[form.value(OCTET_STRING, first), form.value(OCTET_STRING, second)].concat())
    } else {
        form.value(context(2), tetra)
    };
    let argument =
        [entity(0, envelope.source), entity(1, envelope.destination), message, envelope.extension.clone()];
    envelope.with_operation(&form.value(SEQUENCE, &argument.concat()))
}

pub(in crate::wire) fn wrap(
    envelope: &Envelope,
    invoke_id: Option<&[u8]>,
    contents: &[u8],
) -> Result<Vec<u8>, Problem> {
    let form = envelope.length_form;
    // The id is a fixed number of octets, which an INTEGER codec would shorten or extend.
    let mut inside = invoke_id.map_or_else(|| form.value(NULL, &[]), |id| form.value(INTEGER, id));
    inside.extend(contents);
    if envelope.explicit {
        inside = form.value(SEQUENCE, &inside);
    }
    let mut apdu = form.value(wrapper(envelope.kind.unwrap_or(INVOKE) as u8), &inside);
    apdu.extend(&envelope.trailing);
    if apdu.len() > LARGEST_APDU {
        return Err(Problem::new(format!(
            "the APDU has {} octets, over the limit of {LARGEST_APDU}",
            apdu.len()
        )));
    }
    Ok(apdu)
}
