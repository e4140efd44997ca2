//! The acts and observations of `suites/isigc/items.yaml`.

use super::Isigc;
use super::codes::EMERGENCY;
use super::controlling::Controlling;
use super::party::{Caller, ExternalNumber, Party};
use super::request::{BasicService, POINT_TO_MULTIPOINT, Request, SPEECH};
use super::role::Role;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Arguments, not_now, require, unsupported};
use crate::swmi::register::Itsi;
use crate::wire::ActReply;

/// A type 3 element of 2 047 bits holds this many beside the DTMF type.
const MOST_DIGITS: usize = 254;

pub(super) fn perform(
    isigc: &mut Isigc,
    cx: &mut Context,
    name: &str,
    arguments: Arguments,
) -> Option<Acted> {
    let act = match name {
        "group_call" => call,
        "group_external_call" => external_call,
        "group_hang_up" => hang_up,
        "group_force_clear" => force_clear,
        "group_talk" => talk,
        "group_stop_talking" => stop_talking,
        "group_block_channels" => block_channels,
        "group_free_channels" => free_channels,
        "group_attach" => attach,
        "group_detach" => detach,
        "group_modify" => modify,
        "group_send_dtmf" => send_dtmf,
        "group_talking" => talking,
        "group_listening" => listening,
        "group_call_ended" => call_ended,
        _ => return None,
    };
    Some(act(isigc, cx, arguments))
}

fn request(isigc: &Isigc, cx: &Context, arguments: Arguments, party: Party) -> Result<Request, ActReply> {
    const MOST_24_BITS: u32 = (1 << 24) - 1;
    let address = |name| arguments.code(name, MOST_24_BITS)?.map_or_else(|| arguments.required(name), Ok);
    let called = Itsi { mni: address("network")?, ssi: address("group")? };
    let circuit_mode = arguments.code("circuit_mode", 7)?.unwrap_or(SPEECH);
    let slots = arguments.code("slots", 4)?.filter(|_| circuit_mode != SPEECH).unwrap_or(1);
    let service = BasicService {
        circuit_mode,
        is_encrypted: arguments.optional("encrypted")?.unwrap_or(false),
        communication: arguments.code("communication_type", 3)?.unwrap_or(POINT_TO_MULTIPOINT),
        detail: slots.saturating_sub(1),
    };
    if !service.has_supported_type(cx) || service.obstacle(cx).is_some() {
        return Err(unsupported("the PICS denies that basic service in a group call"));
    }
    let (priority, area) =
        (arguments.code("priority", EMERGENCY)?.unwrap_or(0), arguments.code("area", 255)?);
    match priority {
        0 => {}
        EMERGENCY => cx.offers("isigc.emergency_calls")?,
        _ => cx.offers("isigc.priority_calls")?,
    }
    if area.is_some() {
        cx.offers("isigc.area_selection")?;
    }
    let is_attached = isigc.site.group(called).members.contains(&party.itsi);
    Ok(Request {
        called,
        dialled: None,
        origin: cx.mni,
        service,
        security: isigc.site.security(cx, cx.slip("gc-request-has-one-security-level", party.itsi, called)),
        area: area.unwrap_or(0),
        caller: Caller { party, wants_to_talk: true, is_attached, priority },
    })
}

fn call(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    require(cx.register.is_here(user), "the caller is not registered here")?;
    let request = request(isigc, cx, arguments, isigc.site.party(user))?;
    require(
        cx.register.allows_call(user, request.caller.priority),
        "the caller may make only emergency calls",
    )?;
    if !request.caller.is_attached {
        cx.offers("isigc.non_member_calls")?;
    }
    isigc.call(cx, request)
}

fn external_call(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    cx.offers("isigc.gateway")?;
    let itsi = cx.subscriber("iut.group_gateway").ok_or_else(|| unsupported("there is no gateway"))?;
    let number = cx.config.digits("iut.group_telephone").map(ExternalNumber::public);
    let request = request(isigc, cx, arguments, Party { itsi, has_clir: false, number })?;
    isigc.call(cx, request)
}

/// The latest call that the user is in, or is setting up.
fn call_of(isigc: &mut Isigc, user: Itsi) -> Result<(&mut dyn Role, &Site), ActReply> {
    isigc
        .find(|call, _| call.basics().radios.has(user))
        .ok_or_else(|| not_now("the user is in no group call"))
}

fn connected_call_of(isigc: &mut Isigc, user: Itsi) -> Result<(&mut dyn Role, &Site), ActReply> {
    let found = isigc.find(|call, _| call.basics().radios.present.contains(&user));
    found.ok_or_else(|| not_now("the user is in no connected group call"))
}

fn hang_up(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    call_of(isigc, user).map(|(call, site)| call.hang_up(cx, site, user))
}

fn force_clear(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    let concerns = |call: &dyn Role, site: &Site| {
        call.basics().radios.has(user) || site.group(call.basics().group).members.contains(&user)
    };
    let (call, _) = isigc.find(concerns).ok_or_else(|| not_now("no group of the user has a call"))?;
    call.force_clear(cx);
    Ok(())
}

fn talk(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    let (user, priority) = (arguments.user(cx)?, arguments.code("priority", 3)?.unwrap_or(0));
    let (call, site) = connected_call_of(isigc, user)?;
    call.talk(cx, site, user, priority)
}

fn stop_talking(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    let (call, site) = connected_call_of(isigc, user)?;
    call.stop_talking(cx, site, user)
}

fn block_channels(isigc: &mut Isigc, _: &mut Context, _: Arguments) -> Acted {
    isigc.site.is_congested = true;
    Ok(())
}

fn free_channels(isigc: &mut Isigc, cx: &mut Context, _: Arguments) -> Acted {
    isigc.site.is_congested = false;
    let (calls, site) = isigc.calls();
    calls.for_each(|call| call.resume(cx, site));
    Ok(())
}

/// Changes where a group of this SwMI is attached, and then its call.
fn reattach(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments, is_attached: bool) -> Acted {
    let (gtsi, network) =
        (Itsi { mni: cx.mni, ssi: arguments.required("group")? }, arguments.required("network")?);
    if network == cx.mni || cx.number_of(network).is_none() {
        return Err(unsupported("that network is no neighbour"));
    }
    let group = isigc.site.group_mut(gtsi).ok_or_else(|| unsupported("there is no such group"))?;
    group.attached_in.retain(|&other| other != network);
    group.attached_in.extend(is_attached.then_some(network));
    if let Some(call) = isigc.controlled.iter_mut().find(|call| call.basics().group == gtsi) {
        let follow = if is_attached { Controlling::take_attachment } else { Controlling::take_detachment };
        follow(call, cx, &isigc.site, network);
    }
    Ok(())
}

fn attach(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    reattach(isigc, cx, arguments, true)
}

fn detach(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    reattach(isigc, cx, arguments, false)
}

fn modify(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    cx.offers("isigc.call_modification")?;
    let (user, is_encrypted) = (arguments.user(cx)?, arguments.optional("encrypted")?);
    if is_encrypted == Some(true) {
        cx.offers("isigc.end_to_end_encryption")?;
    }
    let call = isigc.controlled.iter_mut().rfind(|call| call.basics().radios.present.contains(&user));
    let call = call.ok_or_else(|| not_now("the user is in no active call that this SwMI controls"))?;
    call.modify(cx, is_encrypted, arguments.code("time_out", 14)?);
    Ok(())
}

fn send_dtmf(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    cx.offers("isigc.dtmf")?;
    let (user, digits) = (arguments.user(cx)?, arguments.required::<String>("digits")?.to_uppercase());
    if !(1..=MOST_DIGITS).contains(&digits.len()) || !digits.chars().all(|c| "0123456789*#ABCD".contains(c)) {
        return Err(unsupported("`digits` takes 1 to 254 of 0 to 9, *, # and A to D"));
    }
    let (call, _) = connected_call_of(isigc, user)?;
    require(call.own_talker() == Some(user), "the user is not talking")?;
    call.send_digits(cx, &digits);
    Ok(())
}

fn talking(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    require(connected_call_of(isigc, user)?.0.own_talker() == Some(user), "the user may not talk")
}

fn listening(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    let (user, wanted) = (arguments.user(cx)?, arguments.optional::<bool>("encrypted")?);
    let (call, _) = connected_call_of(isigc, user)?;
    require(call.own_talker() != Some(user), "the user may talk")?;
    let is_encrypted = call.basics().service.is_encrypted;
    require(wanted.is_none_or(|wanted| wanted == is_encrypted), "the call's encryption is otherwise")
}

fn call_ended(isigc: &mut Isigc, cx: &mut Context, arguments: Arguments) -> Acted {
    require(call_of(isigc, arguments.user(cx)?).is_err(), "the user is in a group call")
}
