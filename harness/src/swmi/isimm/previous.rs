//! Removal of subscriber information in the previous visited SwMI (8.4.2 and 8.5).

use super::request::{MigrationType, cause, subscriber_of};
use super::sequence::Sequence;
use super::site::{NewSwmi, Site, hand_over_calls};
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::Decoded;

pub(super) fn remove(cx: &mut Context, site: &mut Site, incoming: &Incoming) {
    let (removal, user) = (incoming.pdu, subscriber_of(incoming.pdu));
    if let Some(cause) = obstacle(cx, site, removal) {
        if cx.fault("mm-rejected-removal-carried-out") {
            site.forget_visitor(cx, user);
        }
        return reject(cx, incoming, cause);
    }
    // With no record there is nothing to do: an earlier answer may have been lost (8.5).
    if cx.register.is_here(user) {
        if !cx.fault("mm-removed-visitor-kept") {
            site.forget_visitor(cx, user);
        }
        let new_swmi = restoring_swmi(cx, removal);
        if new_swmi.is_some() || !cx.fault("mm-removed-visitor-keeps-call") {
            hand_over_calls(cx, user, MigrationType::read(removal), new_swmi);
        }
    }
    let mni = cx.slip("mm-removal-answer-gives-own-mni", cx.mni, user.mni);
    Sequence::started_by(cx, incoming).answer(cx, Pdu::new("REMOVE SUBS RESP").with("subscriber_mni", mni));
}

pub(super) fn reject(cx: &mut Context, incoming: &Incoming, cause: &'static str) {
    let rejection = Pdu::new("REMOVE REJ")
        .with("subscriber_mni", incoming.pdu.code("subscriber_mni"))
        .with("cause", cx.slip("mm-removal-cause-always-unknown", cause::UNKNOWN_ERROR, cause));
    Sequence::started_by(cx, incoming).answer(cx, rejection);
}

fn obstacle(cx: &Context, site: &mut Site, removal: &Decoded) -> Option<&'static str> {
    let user = subscriber_of(removal);
    let moment = site.moment(cx, removal.code("age_stamp"));
    let is_forced = removal.flag("forced_removal") && !cx.fault("mm-forced-removal-aged");
    if cx.number_of(user.mni).is_none() && !cx.fault("mm-removal-mni-not-checked") {
        Some(cause::UNKNOWN_SWMI)
    } else if user.mni == cx.mni {
        // No other SwMI can remove a subscriber of this one.
        Some(cause::UNKNOWN_ERROR)
    } else if site.is_suspended {
        Some(cause::TEMPORARY)
    } else if !cx.register.is_here(user) {
        cx.fault("mm-absent-visitor-rejected").then_some(cause::UNKNOWN_ERROR)
    } else if site.is_older_than_record(user, moment) && !is_forced && !cx.fault("mm-removal-age-not-checked")
    {
        Some(cause::TOO_OLD)
    } else {
        None
    }
}

/// Clause 8.4.1.2 lists this SwMI's MNI and the new one's, and the PDU has room for one. If it holds
/// this SwMI's, the PISN number tells the new network.
fn restoring_swmi(cx: &Context, removal: &Decoded) -> Option<NewSwmi> {
    let is_wanted = MigrationType::read(removal).restores
        && removal.flag("call_restoration_support")
        && cx.pics("isimm.call_restoration")
        && !cx.fault("mm-removal-clears-restorable-call");
    let number = removal.digits("visited_swmi_pisn_number").filter(|_| is_wanted)?;
    let known = cx.config.networks().find(|(_, known)| *known == number);
    let named = removal.number("visited_swmi_mni").filter(|mni| *mni != cx.mni);
    Some(NewSwmi {
        network: named.or(known.map(|(mni, _)| mni)).unwrap_or_default(),
        number: number.to_owned(),
    })
}
