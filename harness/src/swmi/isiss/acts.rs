//! What users and operators do and see: the acts of `suites/{isiss,crt}/items.yaml`.

use super::Isiss;
use super::container::Container;
use super::retention::TOTAL_PROTECTION;
use super::ss_pdu::SsPdu;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Arguments, not_now, require};
use crate::swmi::register::Itsi;
use crate::wire::{ActReply, parse_hex};

type Act = fn(&mut Isiss, &mut Context, Arguments) -> Acted;

pub(super) fn perform(
    isiss: &mut Isiss,
    cx: &mut Context,
    name: &str,
    arguments: Arguments,
) -> Option<Acted> {
    let (option, act): (&str, Act) = match name {
        "send_ss_pdu" => ("isiss.supported", send_ss_pdu),
        "send_ss_pdu_in_call" => ("isiss.supported", send_ss_pdu_in_call),
        "swmi_sends_ss_pdu" => ("isiss.supported", swmi_sends_ss_pdu),
        "ss_pdu_delivered" => ("isiss.supported", ss_pdu_delivered),
        "ss_pdu_refused" => ("isiss.supported", ss_pdu_refused),
        "retain_call" => ("crt.supported", retain_call),
        "call_retained" => ("crt.supported", call_retained),
        "gateway_call_retained" => ("crt.supported", gateway_call_retained),
        "group_call_retained" => ("crt.group_calls", group_call_retained),
        _ => return None,
    };
    Some(cx.offers(option).and_then(|()| act(isiss, cx, arguments)))
}

fn contents(arguments: Arguments) -> Result<SsPdu, ActReply> {
    let octets = parse_hex(&arguments.required::<String>("contents")?);
    let pdu = octets.ok().and_then(|octets| SsPdu::from_octets(&octets));
    pdu.ok_or_else(|| ActReply::Unsupported("`contents` is an SS PDU of 2 to 255 octets, in hex".into()))
}

fn send_ss_pdu(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    let (user, mut pdu) = (arguments.user(cx)?, contents(arguments)?);
    pdu.0.truncate(cx.slip("ss-long-pdu-cut", u8::MAX.into(), usize::MAX));
    require(cx.register.is_here(user), "the user is not registered here")?;
    let named = arguments.optional("network")?.filter(|_| !cx.fault("ss-always-routed-home"));
    let home = cx.slip("ss-visitor-taken-for-own", cx.mni, user.mni);
    let neighbour = cx.config.number("peer.mni").filter(|_| cx.fault("ss-always-routed-to-one-swmi"));
    isiss.send_from_radio(cx, user, neighbour.or(named).unwrap_or(home), pdu)
}

fn send_ss_pdu_in_call(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    let (user, pdu) = (arguments.user(cx)?, contents(arguments)?);
    let (link, _) = cx.connections.established(user).ok_or_else(|| not_now("the user is in no call"))?;
    let routeing = cx.fault("ss-call-pdu-sent-to-ms").into();
    let container = Container { routeing, ..Container::related([pdu]) };
    if cx.fault("ss-call-pdu-sent-twice") {
        isiss.send(cx, link, container.clone(), Some(user));
    }
    isiss.send(cx, link, container, Some(user));
    Ok(())
}

fn swmi_sends_ss_pdu(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    let to = Itsi { mni: arguments.optional("network")?.unwrap_or(cx.mni), ssi: arguments.required("to")? };
    if cx.habit("repeats-own-ss-pdus") {
        isiss.send_to_radios(cx, to, SsPdu::proprietary())?;
    }
    isiss.send_to_radios(cx, to, SsPdu::proprietary())
}

fn ss_pdu_delivered(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    let octets = contents(arguments)?.to_octets();
    require(isiss.radios.has_got(arguments.user(cx)?, &octets), "the radio has not got that SS PDU")
}

fn ss_pdu_refused(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    let (ss_type, reason) = (arguments.required("ss_type")?, arguments.required("reason")?);
    require(isiss.radios.was_refused(arguments.user(cx)?, ss_type, reason), "the radio has not been told so")
}

fn retain_call(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    let (user, value) = (arguments.user(cx)?, arguments.code("value", TOTAL_PROTECTION)?);
    isiss.invoke_in_call(cx, user, value)
}

fn call_retained(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    is_retained(held_for(isiss, cx, arguments.user(cx)?), arguments)
}

fn gateway_call_retained(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    is_retained(cx.subscriber("iut.gateway").and_then(|gateway| held_for(isiss, cx, gateway)), arguments)
}

/// The CRV of the user's individual call.
fn held_for(isiss: &Isiss, cx: &Context, user: Itsi) -> Option<u32> {
    let links = cx.connections.of_user(user);
    links.map(|(id, _)| isiss.links.get(&id).map(|link| link.retention).unwrap_or_default().value(cx)).max()
}

fn group_call_retained(isiss: &mut Isiss, cx: &mut Context, arguments: Arguments) -> Acted {
    let group = Itsi { mni: cx.mni, ssi: arguments.required("group")? };
    let links = isiss.links.values().filter(|link| link.group == Some(group));
    is_retained(links.map(|link| link.retention.value(cx)).max(), arguments)
}

fn is_retained(held: Option<u32>, arguments: Arguments) -> Acted {
    let wanted: u32 = arguments.required("value")?;
    let held = held.ok_or_else(|| not_now("there is no such call"))?;
    require(held == wanted, &format!("the call has the CRV {held}"))
}
