//! What users and operators do and see: the acts of `suites/isiic/items.yaml`.

use super::Isiic;
use super::bearer::{BasicService, Bearer};
use super::call::{Call, Phase};
use super::codes::cause;
use super::directory::Authorization;
use super::originating::Request;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Arguments, Notice, not_now, require};
use crate::swmi::register::{Itsi, Location};
use crate::wire::ActReply;

/// The most digits of an external number, and of one DTMF element.
const LONGEST_NUMBER: usize = 24;
const LONGEST_DTMF: usize = 254;

/// An act on the call of the user whom its arguments name.
type CallAct = fn(&mut Call, &mut Context, &Site, Arguments) -> Acted;

pub(super) fn perform(
    isiic: &mut Isiic,
    cx: &mut Context,
    name: &str,
    arguments: Arguments,
) -> Option<Acted> {
    let act = match name {
        "dial" => dial,
        "external_call" => external_call,
        "block_channels" => block_channels,
        "free_channels" => free_channels,
        "block_route" => block_route,
        "free_route" => free_route,
        "migrate" => migrate,
        "restore" => restore,
        "call_ended" => call_ended,
        _ => {
            let (option, act) = call_act(name)?;
            return Some(
                option
                    .map_or(Ok(()), |item| cx.offers(item))
                    .and_then(|()| on_call(isiic, cx, arguments, act)),
            );
        }
    };
    Some(act(isiic, cx, arguments))
}

fn on_call(isiic: &mut Isiic, cx: &mut Context, arguments: Arguments, act: CallAct) -> Acted {
    let user = arguments.user(cx)?;
    let done = isiic
        .site
        .call_of(user)
        .and_then(|key| isiic.with_call(cx, key, |call, cx, site| act(call, cx, site, arguments)));
    done.unwrap_or_else(|| Err(not_now(format!("{user} has no call"))))
}

/// The PICS item that an act needs, and what it does.
fn call_act(name: &str) -> Option<(Option<&'static str>, CallAct)> {
    Some(match name {
        "answer" => (None, |call, cx, site, _| {
            require(call.phase == Phase::Ringing, "no call is ringing")?;
            call.connect(cx, site);
            Ok(())
        }),
        "reject" => (None, |call, cx, _, _| {
            require(call.phase == Phase::Ringing, "no call is ringing")?;
            call.end(cx, cx.slip("rejection-cause-wrong", cause::CONGESTION, cause::REJECTED));
            Ok(())
        }),
        "hang_up" => (None, |call, cx, _, _| {
            require(call.has_radio(), "the user is not here")?;
            call.hang_up(cx);
            Ok(())
        }),
        "force_clear" => (None, |call, cx, _, _| {
            call.force_clear(cx);
            Ok(())
        }),
        "prolong_setup" => (Some("isiic.setup_prolongation"), |call, cx, _, _| call.prolong(cx)),
        "press_to_talk" => (None, |call, cx, _, arguments| {
            require(arguments.user(cx)? == call.user, "the call is still being restored")?;
            call.press_to_talk(cx, arguments.code("priority", 3)?.unwrap_or_default())
        }),
        "release_talk" => (None, |call, cx, _, _| call.release_talk(cx)),
        "interrupt_call" => (Some("isiic.call_interruption"), |call, cx, _, _| call.pause(cx)),
        "continue_call" => (Some("isiic.call_interruption"), |call, cx, _, _| call.end_pause(cx)),
        "modify_call" => (Some("isiic.call_modification"), |call, cx, _, arguments| {
            let names_bearer = ["duplex", "circuit_mode", "encrypted"]
                .iter()
                .any(|name| arguments.0.arguments.contains_key(*name));
            let bearer = bearer(cx, arguments, call.bearer)?;
            call.modify(cx, names_bearer.then_some(bearer), arguments.code("time_out", 14)?)
        }),
        "send_dtmf" => (Some("isiic.dtmf"), |call, cx, _, arguments| {
            require(call.has_radio(), "the user is not here")?;
            let keys = digits(arguments.required("digits")?, "*#ABCD", LONGEST_DTMF)?;
            call.send_digits(cx, keys)
        }),
        "authorize" => (Some("isiic.cad"), |call, cx, site, _| call.authorize(cx, site)),
        "end_other_call" => (Some("isiic.call_waiting"), |call, cx, _, _| call.ring(cx)),

        "in_call" => (None, |call, cx, _, arguments| {
            let is_guest = arguments.user(cx)? != call.user;
            require(call.phase == Phase::Active || is_guest, "the call is not established")
        }),
        "may_talk" => (None, |call, _, _, _| require(call.may_talk(), "the user may not talk")),
        "listening" => (None, |call, _, _, _| {
            require(
                call.phase == Phase::Active && !call.bearer.duplex && !call.may_talk(),
                "the user is not listening",
            )
        }),
        "identity_hidden" => (None, |call, _, _, _| {
            require(call.has_radio() && call.other_is_hidden, "the user has been told who the other party is")
        }),
        "dtmf_received" => (Some("isiic.dtmf"), |call, _, _, arguments| {
            let wanted = arguments.required::<String>("digits")?.to_uppercase();
            require(
                call.information.received_digits.to_uppercase().contains(&wanted),
                "those digits have not come",
            )
        }),
        _ => return None,
    })
}

fn digits(text: String, letters: &str, most: usize) -> Result<String, ActReply> {
    let text = text.to_uppercase();
    if (1..=most).contains(&text.len())
        && text.chars().all(|key| key.is_ascii_digit() || letters.contains(key))
    {
        return Ok(text);
    }
    Err(ActReply::Unsupported(format!("expected 1 to {most} of the keys 0 to 9 and {letters}")))
}

/// The bearer that the arguments make of `old`, if the PICS allows it.
fn bearer(cx: &Context, arguments: Arguments, old: Bearer) -> Result<Bearer, ActReply> {
    let circuit_mode = arguments.code("circuit_mode", 7)?;
    let mut basic = BasicService {
        circuit_mode: circuit_mode.unwrap_or(old.basic.circuit_mode),
        encrypted: arguments.optional("encrypted")?.unwrap_or(old.basic.encrypted),
        extra_slots: circuit_mode.map_or(old.basic.extra_slots, |_| 0),
        ..old.basic
    };
    if let Some(slots) = arguments.code("slots", 4)?.filter(|_| !basic.is_speech()) {
        basic.extra_slots = slots.saturating_sub(1);
    }
    let duplex = arguments.optional("duplex")?.unwrap_or(old.duplex);
    for (is_used, item) in [
        (duplex, "isiic.duplex"),
        (!basic.is_speech(), "isiic.circuit_data"),
        (basic.extra_slots > 0, "isiic.multislot_data"),
        (basic.encrypted, "isiic.end_to_end_encryption"),
    ] {
        if is_used {
            cx.offers(item)?;
        }
    }
    Ok(Bearer { duplex, basic })
}

fn called_party(arguments: Arguments) -> Result<Itsi, ActReply> {
    Ok(Itsi { mni: arguments.required("network")?, ssi: arguments.required("to")? })
}

fn dial(isiic: &mut Isiic, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    let is_always_encrypted = cx.pics("isiic.always_encrypted");
    let usual_level =
        cx.config.number("peer.security_level").unwrap_or_default().max(is_always_encrypted.into());
    let request = Request {
        user,
        called: match isiic.site.directory.get(user).authorization {
            // Clause 6.7.3.1.
            Some(Authorization::DivertsOutgoingTo(dispatcher)) if !cx.fault("outgoing-diversion-skipped") => {
                dispatcher
            }
            _ => called_party(arguments)?,
        },
        called_number: arguments
            .optional("number")?
            .map(|number| digits(number, "*#+", LONGEST_NUMBER))
            .transpose()?,
        calling_number: None,
        is_hook: arguments.optional("hook")?.unwrap_or_default(),
        bearer: bearer(cx, arguments, Bearer::default())?,
        security_level: arguments.code("security_level", 2)?.unwrap_or(usual_level),
        priority: arguments.code("priority", 15)?.unwrap_or_default(),
        area: arguments.code("area", 255)?.unwrap_or_default(),
    };
    if request.is_hook {
        cx.offers("isiic.hook_signalling")?;
    }
    if request.security_level > 0 {
        cx.offers("isiic.air_encryption")?;
    } else if is_always_encrypted {
        return Err(ActReply::Unsupported("`isiic.always_encrypted` is true".into()));
    }
    let acted = originate(isiic, cx, &request);
    isiic.site.last_caller_had_clir = isiic.site.directory.get(user).has_clir;
    acted
}

fn external_call(isiic: &mut Isiic, cx: &mut Context, arguments: Arguments) -> Acted {
    cx.offers("isiic.gateway")?;
    let request = Request {
        user: cx
            .subscriber("iut.gateway")
            .ok_or_else(|| ActReply::Unsupported("there is no gateway".into()))?,
        called: called_party(arguments)?,
        calling_number: Some(cx.config.digits("iut.external_number").unwrap_or_default().to_owned()),
        is_hook: cx.pics("isiic.hook_signalling"),
        bearer: Bearer { duplex: cx.pics("isiic.duplex"), ..Bearer::default() },
        ..Request::default()
    };
    originate(isiic, cx, &request)
}

/// Whether a visitor's profile lets him make this call (EN 300 392-3-5 7.3).
fn is_authorized(cx: &Context, request: &Request) -> bool {
    const PRE_EMPTIVE: u32 = 12;
    if cx.register.allows_individual_call(request.user, request.priority) {
        !(cx.register.rights(request.user).is_restricted && cx.fault("mm-restricted-visitor-cannot-dial"))
    } else {
        cx.fault("mm-restricted-visitor-may-dial")
            || request.priority >= PRE_EMPTIVE && cx.fault("mm-pre-emptive-taken-for-emergency")
    }
}

fn originate(isiic: &mut Isiic, cx: &mut Context, request: &Request) -> Acted {
    // The radio has asked, so the act is done though its call is refused.
    if !is_authorized(cx, request) {
        return Ok(());
    }
    let key = isiic.next_key();
    let call = Call::originate(cx, &isiic.site, key, request)?;
    isiic.file(cx, Box::new(call));
    Ok(())
}

fn block_channels(isiic: &mut Isiic, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    isiic.site.full_cells.insert(user);
    if let Some(key) = isiic.site.call_of(user) {
        isiic.with_call(cx, key, |call, cx, _| call.yield_channel(cx));
    }
    Ok(())
}

fn free_channels(isiic: &mut Isiic, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    isiic.site.full_cells.remove(&user);
    if let Some(key) = isiic.site.call_of(user) {
        isiic.with_call(cx, key, Call::retry_channel);
    }
    Ok(())
}

fn block_route(isiic: &mut Isiic, _: &mut Context, arguments: Arguments) -> Acted {
    isiic.site.full_routes.insert(arguments.required("network")?);
    Ok(())
}

fn free_route(isiic: &mut Isiic, _: &mut Context, arguments: Arguments) -> Acted {
    isiic.site.full_routes.remove(&arguments.required("network")?);
    Ok(())
}

fn migrate(isiic: &mut Isiic, cx: &mut Context, arguments: Arguments) -> Acted {
    let (user, network) = (arguments.user(cx)?, arguments.required("network")?);
    let call = isiic.site.engaged.get(&user).and_then(|key| isiic.calls.get(key));
    require(call.is_some_and(|call| call.phase == Phase::Active), "the user is in no established call")?;
    require(network != cx.mni, "the user is in that network already")?;
    cx.register.depart(user, network, None);
    cx.notify(Notice::Left { user, network, number: None });
    Ok(())
}

fn restore(_: &mut Isiic, cx: &mut Context, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    cx.register.set(user, Location::Here);
    cx.notify(Notice::Restores(user));
    Ok(())
}

fn call_ended(isiic: &mut Isiic, cx: &mut Context, arguments: Arguments) -> Acted {
    require(!isiic.site.engaged.contains_key(&arguments.user(cx)?), "the user is in a call")
}
