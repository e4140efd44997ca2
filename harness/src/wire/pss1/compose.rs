//! From a carrier-independent [`Message`] to the elements that EN 300 392-3-2 6.2 and 6.3.3 ask for.

use super::details::{ABSENT, Detail, NUMBERS, OPAQUE, detail};
use super::elements::*;
use super::facility::{CLEAR_CALL, END_PINX, Facility, NETWORKING_EXTENSIONS, Nfe};
use super::{Element, MessageType, invoke};
use crate::wire::{Anf, Details, Message, Opening, Service};

/// What the elements depend on beside the message.
pub(crate) struct Context<'a> {
    pub kind: MessageType,
    /// Of the SETUP that opened the connection.
    pub opening: &'a Opening,
    pub channel: Option<Channel>,
    /// Whether an APDU that no Facility element can hold is cut in the assumed way.
    pub split_long_apdus: bool,
}

/// The details of a message that is to be sent.
struct Wishes<'a>(&'a Details);

impl Wishes<'_> {
    /// What the detail asks for: `usual` if it is not given, and `sample` for a bare `present`.
    fn octets(&self, detail: &Detail, usual: Option<&[u8]>, sample: &[u8]) -> Option<Vec<u8>> {
        match self.0.get(detail.name) {
            None => usual.map(Vec::from),
            Some(text) if text.eq_ignore_ascii_case(ABSENT) => None,
            Some(text) => detail.form.parse(text).or_else(|| Some(usual.unwrap_or(sample).into())),
        }
    }

    fn code(&self, detail: &Detail, usual: Option<u8>, sample: u8) -> Option<u8> {
        self.octets(detail, usual.as_ref().map(std::slice::from_ref), &[sample])?.first().copied()
    }

    /// For a part without which its element is left out.
    fn part(&self, detail: &Detail, usual: u8) -> Option<u8> {
        self.code(detail, Some(usual), usual)
    }

    fn flag(&self, detail: &Detail, usual: bool) -> bool {
        self.octets(detail, usual.then_some(&[]), &[]).is_some()
    }
}

/// The message type that `pss1.message` asks for in place of the usual one.
pub(crate) fn forced_type(message: &Message) -> Option<MessageType> {
    let value = detail::MESSAGE.form.parse(message.details.get(detail::MESSAGE.name)?)?;
    value.first().copied().map(MessageType)
}

/// Into how many segments `pss1.segments` asks for the message to be cut.
pub(crate) fn least_segments(message: &Message) -> usize {
    Wishes(&message.details).code(&detail::SEGMENTS, None, 2).unwrap_or(1).into()
}

/// The elements in the order sent, or why the message cannot be sent.
pub(crate) fn compose(message: &Message, context: &Context) -> Result<Vec<Element>, String> {
    let wishes = Wishes(&message.details);
    let mut elements = Vec::from_iter(context.channel.map(Channel::element));
    if context.kind == MessageType::SETUP {
        elements.extend(bearer(&wishes, context.opening.service));
        if context.opening.service == Service::CallIndependent {
            elements.push(Channel::signalling_only());
        }
    }
    if wishes.flag(&detail::COMPLETE, context.kind == MessageType::SETUP) {
        elements.push(Element::new(SENDING_COMPLETE, []));
    }
    let cause =
        wishes.code(&detail::CAUSE_VALUE, context.kind.clears().then_some(Cause::NORMAL), Cause::NORMAL);
    if let Some((value, location)) = cause.zip(wishes.part(&detail::CAUSE_LOCATION, LOCAL_PRIVATE_NETWORK)) {
        elements.push(Element::new(CAUSE, [LAST | location, LAST | value]));
    }
    elements.extend(progress(&wishes, context.kind));
    elements.extend(numbers(&wishes, context));
    for (id, detail, sample) in &OPAQUE {
        elements.extend(wishes.octets(detail, None, sample).map(|content| Element::new(*id, content)));
    }
    if let Some(count) = wishes.code(&detail::TRANSITS, None, 0) {
        let (codeset, id) = TRANSIT_COUNTER;
        elements.push(Element { codeset, id, content: vec![LAST | count] });
    }
    for (index, apdu) in message.apdus.iter().enumerate() {
        elements.extend(facilities(&wishes, context, apdu, index + 1 == message.apdus.len())?);
    }
    if elements.iter().any(|element| element.content.len() > Element::LONGEST) {
        return Err("a number is too long for its information element".into());
    }
    elements.sort_by_key(|element| (element.codeset, element.id != SENDING_COMPLETE, element.id));
    Ok(elements)
}

fn bearer(wishes: &Wishes, service: Service) -> Option<Element> {
    let (coding, rate) = match service {
        Service::Call => (0, RATE_64_KBIT),
        Service::CallIndependent => (ISO_CODING, 0),
    };
    let capability = wishes.part(&detail::CAPABILITY, UNRESTRICTED_DIGITAL)?;
    let rate = wishes.part(&detail::RATE, rate)?;
    Some(Element::new(BEARER_CAPABILITY, [LAST | coding | capability, LAST | rate]))
}

fn progress(wishes: &Wishes, kind: MessageType) -> Vec<Element> {
    // A PROGRESS must have an indicator, and only a gateway sends one (EN 300 392-3-2 6.3.1.2).
    let usual = (kind == MessageType::PROGRESS).then_some(&[PUBLIC_NETWORK][..]);
    let descriptions = wishes.octets(&detail::PROGRESS, usual, &[PUBLIC_NETWORK]).unwrap_or_default();
    let Some(location) = wishes.part(&detail::PROGRESS_LOCATION, TRANSIT_NETWORK) else { return Vec::new() };
    let indicator = |description: u8| {
        let coding = if description >= PUBLIC_NETWORK { ISO_CODING } else { 0 };
        Element::new(PROGRESS_INDICATOR, [LAST | coding | location, LAST | description])
    };
    descriptions.into_iter().map(indicator).collect()
}

fn numbers(wishes: &Wishes, context: &Context) -> impl Iterator<Item = Element> {
    NUMBERS.into_iter().filter_map(|(id, digits, plan, presentation)| {
        let usual = match (context.kind, id) {
            (MessageType::SETUP, CALLING_NUMBER) => &context.opening.calling,
            (MessageType::SETUP, CALLED_NUMBER) => &context.opening.called,
            (MessageType::CONNECT, CONNECTED_NUMBER) if context.opening.service == Service::Call => {
                &context.opening.called
            }
            _ => "",
        };
        let digits = wishes.octets(&digits, Some(usual.as_bytes()).filter(|it| !it.is_empty()), b"0")?;
        let presentation = presentation.and_then(|detail| wishes.code(&detail, None, 0));
        Some(Number { plan: wishes.part(&plan, PRIVATE_PLAN)?, presentation, digits: &digits }.element(id))
    })
}

/// An element for the APDU alone, so that a broken one cannot spoil its neighbours.
fn facilities(
    wishes: &Wishes,
    context: &Context,
    apdu: &[u8],
    is_last: bool,
) -> Result<Vec<Element>, String> {
    // A supplementary service that the far end lacks is no reason to clear the call beside it.
    let incidental = context.opening.service == Service::Call && invoke::anf(apdu) == Some(Anf::Isiss);
    let essential = context.kind == MessageType::SETUP && !incidental;
    let address = wishes.octets(&detail::NFE_ADDRESS, None, b"0");
    let wrapping = Facility {
        profile: wishes.part(&detail::PROFILE, NETWORKING_EXTENSIONS),
        nfe: wishes.flag(&detail::NFE, true).then(|| Nfe {
            source: wishes.part(&detail::NFE_SOURCE, END_PINX),
            destination: wishes.part(&detail::NFE_DESTINATION, END_PINX),
            destination_address: address.as_deref(),
        }),
        interpretation: wishes.code(&detail::INTERPRETATION, essential.then_some(CLEAR_CALL), CLEAR_CALL),
        apdus: Vec::new(),
    }
    .emit();
    let element = |apdu: &[u8]| Element::new(FACILITY, [&wrapping, apdu].concat());
    let room = Element::LONGEST - wrapping.len();
    // A full element reads as continued by the next, so then it is given an empty continuation.
    let cut = context.split_long_apdus && (apdu.len() > room || apdu.len() == room && !is_last);
    let too_long = format!(
        "an APDU of {} octets does not fit a Facility element, which has room for {room}",
        apdu.len()
    );
    match cut.then(|| invoke::cut(apdu, room)).flatten() {
        Some(parts) => Ok(parts.iter().map(|part| element(part)).collect()),
        None if apdu.len() <= room => Ok(vec![element(apdu)]),
        None if cut => Err(format!("{too_long}, and only a well-formed invoke can be split")),
        None => Err(format!(
            "{too_long}; EN 300 392-3-10 says how to split it, and `split_long_apdus: true` under `pss1:` tries an assumed way"
        )),
    }
}
