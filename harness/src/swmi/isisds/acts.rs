//! The acts and observations of `suites/isisds/items.yaml`.

use super::ShortData;
use super::message::{Content, DATA_BITS, Data, Message, PUBLIC_NUMBER};
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Arguments, not_now, require, unsupported};
use crate::swmi::register::Itsi;
use crate::wire::{ActReply, parse_hex};

/// Clause 6.3.3.2.
const MOST_DIGITS: usize = 24;

pub(super) fn perform(
    sds: &mut ShortData,
    cx: &mut Context,
    name: &str,
    arguments: Arguments,
) -> Option<Acted> {
    Some(match name {
        "sds_send" => send(sds, cx, arguments),
        "sds_external_send" => external_send(sds, cx, arguments),
        "sds_received" => received(sds, cx, arguments),
        "sds_not_received" => not_received(sds, cx, arguments),
        _ => return None,
    })
}

fn data(arguments: Arguments) -> Result<Option<Data>, ActReply> {
    let Some(text) = arguments.optional::<String>("data")? else { return Ok(None) };
    let octets = parse_hex(&text).map_err(|problem| unsupported(problem.message))?;
    let bits = arguments.optional("bits")?.unwrap_or(octets.len() * 8);
    Data::new(&octets, bits).map(Some).ok_or_else(|| unsupported("`data` has fewer bits than `bits` says"))
}

fn content(arguments: Arguments, kind: Option<u32>) -> Result<Content, ActReply> {
    let fits = |kind: u32, data: &Data| {
        let bits = DATA_BITS[kind as usize - 1];
        data.bits() == bits || kind == 4 && data.bits() < bits
    };
    match (arguments.code("status", u16::MAX.into())?, kind, data(arguments)?) {
        (Some(status), None, None) => Ok(Content::Status(status)),
        (None, Some(kind @ 1..=4), Some(data)) if fits(kind, &data) => Ok(Content::Data(kind, data)),
        _ => Err(unsupported("give a `status`, or a `type` with `data` of that type's length")),
    }
}

fn message(
    sds: &ShortData,
    cx: &Context,
    arguments: Arguments,
    calling: Itsi,
    content: Content,
) -> Result<Message, ActReply> {
    Ok(Message {
        security: cx.slip("sds-security-level-not-sent", 0, sds.directory.security),
        called: Itsi { mni: arguments.required("network")?, ssi: arguments.required("to")? },
        called_number: None,
        calling,
        calling_number: None,
        content,
        hops: 0,
        area: None,
    })
}

fn submit(sds: &mut ShortData, cx: &mut Context, message: Message) -> Acted {
    sds.route(cx, message).map_err(|error| not_now(format!("the message cannot be sent: {error}")))
}

fn send(sds: &mut ShortData, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    require(cx.register.is_here(user), "the sender is not registered here")?;
    let calling = Itsi { mni: cx.slip("sds-visitor-gets-own-extension", cx.mni, user.mni), ..user };
    let mut message = message(sds, cx, arguments, calling, content(arguments, arguments.optional("type")?)?)?;
    if let Some(number) = arguments.optional::<String>("number")? {
        cx.offers("isisds.external_numbers")?;
        if number.len() > MOST_DIGITS || !number.chars().all(|c| "0123456789*#+".contains(c)) {
            return Err(unsupported("`number` takes up to 24 of 0 to 9, *, # and +"));
        }
        message.called_number = Some(number);
    }
    if let Some(area) = arguments.code("area", 255)? {
        cx.offers("isisds.area_selection")?;
        message.area = Some(area).filter(|_| !cx.fault("sds-area-not-sent"));
    }
    submit(sds, cx, message)
}

fn external_send(sds: &mut ShortData, cx: &mut Context, arguments: Arguments) -> Acted {
    cx.offers("isisds.gateway")?;
    let gateway = sds.directory.gateway.ok_or_else(|| unsupported("there is no gateway"))?;
    let mut message = message(sds, cx, arguments, gateway, content(arguments, Some(4))?)?;
    let number = cx.config.digits("iut.sds_telephone").filter(|_| !cx.fault("sds-gateway-drops-number"));
    message.calling_number = number.map(|digits| (digits.to_owned(), PUBLIC_NUMBER));
    submit(sds, cx, message)
}

fn received(sds: &mut ShortData, cx: &mut Context, arguments: Arguments) -> Acted {
    fn agrees<T: PartialEq>(wanted: &Option<T>, actual: Option<&T>) -> bool {
        wanted.is_none() || wanted.as_ref() == actual
    }
    let (user, from, network) =
        (arguments.user(cx)?, arguments.optional("from")?, arguments.optional("network")?);
    let (from_number, number) = (arguments.optional("from_number")?, arguments.optional("number")?);
    let (status, kind, data) = (arguments.optional("status")?, arguments.optional("type")?, data(arguments)?);
    let fits = |message: &Message| {
        let (its_status, its_kind, its_data) = match &message.content {
            Content::Status(status) => (Some(status), None, None),
            Content::Data(kind, data) => (None, Some(kind), Some(data)),
        };
        agrees(&from, Some(&message.calling.ssi))
            && agrees(&network, Some(&message.calling.mni))
            && agrees(&from_number, message.calling_number.as_ref().map(|(digits, _)| digits))
            && agrees(&number, message.called_number.as_ref())
            && agrees(&status, its_status)
            && agrees(&kind, its_kind)
            && agrees(&data, its_data)
    };
    let count = sds.delivered.iter().filter(|(to, message)| *to == user && fits(message)).count();
    require(count == 1, &format!("the user has received {count} such messages"))
}

fn not_received(sds: &mut ShortData, cx: &mut Context, arguments: Arguments) -> Acted {
    let (user, status) = (arguments.user(cx)?, Content::Status(arguments.required("status")?));
    let has_come = sds.delivered.iter().any(|(to, message)| *to == user && message.content == status);
    require(!has_come, "the user has received that status")
}
