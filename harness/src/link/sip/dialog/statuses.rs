//! What a status means, in words for the user.

use crate::link::sip::context::tidy;
use crate::link::sip::heard::Heard;
use crate::wire::sip::{self, Method};

/// Statuses that turn a session down, as against its INVITE.
pub(super) const REJECTIONS: [u16; 9] = [404, 410, 480, 484, 486, 487, 600, 603, 604];
/// Those with which a box says that it cannot reach the next. 477 is Kamailio's.
pub(super) const BREAKDOWNS: [u16; 5] = [408, 477, 502, 503, 504];

/// Such as `INFO` or `486 Busy Here`.
pub(super) fn label(message: &Heard) -> String {
    match message.head.status().map(|status| (status, sip::phrase(status))) {
        None => message.method.to_string(),
        Some((status, Some(phrase))) => [&status.to_string(), " ", phrase].concat(),
        Some((_, None)) => tidy(message.head.subject()),
    }
}

/// Says that a request was refused, and what to check.
pub(super) fn refusal(response: &Heard) -> String {
    let check = match response.status() {
        300..=399 => "redirections are not followed, so set sip.remote to the address that takes calls",
        401 | 407 => "check the user and password under sip.digest, or have it trust the tester's address",
        403 | 404 | 416 | 484 => "check the numbers and URIs, and that the IUT trusts the tester's address",
        405 | 481 | 501 => "check sip.mapping",
        415 => "check sip.media_type",
        420..=422 => "check sip.prack, sip.session_expires and sip.headers",
        469 => "check sip.info_package",
        488 | 606 => "check that the IUT accepts TETRA_ACELP speech, and sip.mapping",
        status if BREAKDOWNS.contains(&status) => {
            "check that the IUT is running, and that any proxy reaches it"
        }
        status if REJECTIONS.contains(&status) && response.method == Method::Invite => {
            "any box may send that, so check the IUT's SIP log; \
             if its ISI clears so with no APDU, list the status in sip.mapping.bare_clearing"
        }
        _ => "check the IUT's SIP log",
    };
    let given = response.head.subject()[3..].trim_start();
    let is_unusual = sip::phrase(response.status())
        .is_some_and(|usual| !given.is_empty() && !given.eq_ignore_ascii_case(usual));
    let phrase =
        if is_unusual { format!(" ({})", &given[..given.floor_char_boundary(80)]) } else { String::new() };
    format!("the far end answered {} with {}{phrase}: {check}", response.method, label(response))
}
