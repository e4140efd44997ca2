//! Migration profiles: the originals that a home SwMI sends, and what a visited SwMI makes of them
//! (6.5.2.2). SS-CRT is the one supplementary service that migrates (prETS 300 392-12-24 5.6.7.1).

use super::site::Exchange;
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::swmi::register::{Itsi, Retention};
use crate::wire::Decoded;

/// EN 300 392-9 table 5.
const SS_CRT: u32 = 24;
/// A count of services has 6 bits.
const MOST_SERVICES: usize = 63;

/// The name and the SS type of each item of a list.
fn services<'a>(pdu: &'a Decoded, list: &'a str) -> impl Iterator<Item = (String, u32)> + 'a {
    (0..).map_while(move |index| {
        let item = format!("{list}[{index}]");
        let ss_type = pdu.number(&format!("{item}.ss_type"))?;
        Some((item, ss_type))
    })
}

fn supports(cx: &Context, ss_type: u32) -> bool {
    ss_type == SS_CRT && cx.pics("isimm.crt_profile")
}

/// The SS-CRT profile that a home subscriber takes along.
pub(super) fn retention_of(cx: &Context, user: Itsi) -> Option<Retention> {
    cx.register.rights(user).retention.filter(|_| supports(cx, SS_CRT))
}

/// Clause 6.5.2.2.1.1. The layout's defaults offer every basic service.
pub(super) fn original(cx: &Context, user: Itsi, exchange: Exchange, has_duplex: bool) -> Pdu {
    let indicator = match exchange {
        Exchange::SsBeforeApproval => "before_approval",
        Exchange::SsAfterApproval => cx.slip("mm-ss-indicator-wrong", "before_approval", "after_approval"),
        _ => "not_applicable",
    };
    let names_networks = cx.fault("mm-profile-names-networks");
    let update = Pdu::new("PROFILE UPDATE")
        .with("subscriber_mni", names_networks.then_some(user.mni))
        .with("visited_swmi_mni", names_networks.then_some(user.mni))
        .with("profile_type", "individual")
        .with("profile.profile_status", cx.slip("mm-profile-sent-as-update", "update", "replacement"))
        .with("profile.duplex", has_duplex || cx.fault("mm-profile-always-duplex"))
        .with("ss_profile_update_indicator", indicator);
    if exchange == Exchange::Basic || cx.habit("mm-omits-ss-information") {
        return update;
    }
    update
        .with("profile.ss_information[0].ss_type", SS_CRT)
        .with("profile.ss_information[0].ss_status", "with_profile")
}

/// Clause 6.5.2.2.2.1.
pub(super) fn original_ss(cx: &Context, user: Itsi) -> Pdu {
    let usual = Some(Retention { range: 3, is_forward: true });
    let retention = cx.slip("mm-crt-profile-same-for-all", usual, retention_of(cx, user));
    let range = retention.map(|profile| cx.slip("mm-crt-range-wrong", 0, profile.range));
    Pdu::new("SS-PROFILE UPDATE")
        .with("profile_type", cx.slip("mm-ss-profile-type-group", "group", "individual"))
        .with("ss_profiles[0].ss_type", SS_CRT)
        .with("ss_profiles[0].profile_status", "replacement")
        .with("ss_profiles[0].ss_isi_profile.crt.crv_range", range)
        .with("ss_profiles[0].ss_isi_profile.crt.direction", retention.map(|profile| profile.is_forward))
}

pub(super) fn denies_duplex(answer: &Decoded) -> bool {
    answer.number("profile.duplex") == Some(0)
}

/// Whether either answer says that the subscriber will not have SS-CRT.
pub(super) fn denies_crt(answer: &Decoded) -> bool {
    let says = |list: &str, field: &str, value: &str| {
        services(answer, list)
            .any(|(item, ss_type)| ss_type == SS_CRT && holds(answer, &format!("{item}.{field}"), value))
    };
    let mut unsupported = (0..).map_while(|index| answer.number(&format!("unsupported_ss[{index}]")));
    unsupported.any(|ss_type| ss_type == SS_CRT)
        || says("profile.ss_information", "ss_response_status", "not_supported")
        || says("ss_profiles", "response_status", "failed")
}

/// Whether a well-coded update is yet none that a migration can use (6.6.1).
pub(super) fn is_unusable(update: &Decoded) -> bool {
    let is_response = |item: &str| holds(update, &format!("{item}.profile_status"), "response");
    !holds(update, "profile_type", "individual")
        || is_response("profile")
        || update.number("number_of_ss_profiles") == Some(0)
        || services(update, "ss_profiles").any(|(item, _)| is_response(&item))
}

pub(super) fn has_unsupported_service(cx: &Context, update: &Decoded) -> bool {
    services(update, "ss_profiles").any(|(_, ss_type)| !supports(cx, ss_type))
}

/// The services whose SS profiles a basic profile announces.
pub(super) fn announced(update: &Decoded) -> Vec<u32> {
    services(update, "profile.ss_information")
        .filter(|(item, _)| holds(update, &format!("{item}.ss_status"), "with_profile"))
        .map(|(_, ss_type)| ss_type)
        .collect()
}

/// Accepts a basic profile, or cuts it down to what this SwMI offers (6.5.2.2.1.2 and 6.5.2.2.1.3).
pub(super) fn answer(cx: &Context, update: &Decoded) -> Pdu {
    let is_wanted = |item: &str| !holds(update, &format!("{item}.ss_status"), "not_supported");
    let has_duplex = update.flag("profile.duplex") && cx.pics("isiic.duplex");
    let takes_groups = cx.pics("isimm.group_information");
    let is_redefined = cx.habit("mm-redefines-profiles")
        || has_duplex != update.flag("profile.duplex")
        || !takes_groups && update.has("profile.groups[0].gssi")
        || services(update, "profile.ss_information").any(|(item, ss)| is_wanted(&item) && !supports(cx, ss));
    let profile_type = cx.slip("mm-profile-answer-type-group", "group", "individual");
    if !is_redefined {
        return Pdu::new("PROFILE UPDATE RESP")
            .with("profile_type", profile_type)
            .with("profile_info", "accepted");
    }
    let mut answer = Pdu::copy_as("PROFILE UPDATE RESP", update);
    answer.fields.retain(|(name, _)| {
        name.starts_with("profile.")
            && !name.starts_with("profile.proprietary")
            && !name.starts_with("profile.unknown_elements")
            && (takes_groups || !name.starts_with("profile.groups"))
    });
    for (item, ss_type) in services(update, "profile.ss_information") {
        answer.set(format!("{item}.ss_response_status"), is_wanted(&item) && supports(cx, ss_type));
    }
    // The original has a bit for each security class, class 1 first. The lowest that it allows is taken.
    let class = update.code("profile.encryption_states").checked_ilog2().map(|bit| 3_u32.saturating_sub(bit));
    answer
        .with("profile_type", profile_type)
        .with("profile_info", "redefined")
        .with(
            "profile.profile_status",
            cx.slip("mm-temporary-profile-status-wrong", "replacement", "response"),
        )
        .with("profile.duplex", has_duplex)
        .with("profile.ip", false)
        .with("profile.encryption_state", class)
}

/// Creates the SS profiles that it can, and says so (6.5.2.2.2.2 and 6.5.2.2.2.3).
pub(super) fn answer_ss(cx: &Context, update: &Decoded, announced: &[u32]) -> (Pdu, Option<Retention>) {
    let mut answer = Pdu::new("SS-PROFILE UPDATE RESP").with("profile_type", "individual");
    let mut retention = None;
    let mut unsupported = cx.slip("mm-missing-ss-profile-overlooked", Vec::new(), announced.to_vec());
    for (item, ss_type) in services(update, "ss_profiles") {
        let created = update.number(&format!("{item}.ss_isi_profile.crt.crv_range")).map(|range| Retention {
            range,
            is_forward: update.flag(&format!("{item}.ss_isi_profile.crt.direction")),
        });
        let created = created.filter(|_| supports(cx, ss_type));
        retention = created.or(retention);
        unsupported.push(ss_type);
        if !cx.fault("mm-ss-profiles-not-answered") {
            let is_accepted = created.is_some() || cx.fault("mm-unsupported-ss-accepted");
            answer.set(format!("{item}.ss_type"), ss_type);
            answer.set(format!("{item}.response_status"), if is_accepted { "accepted" } else { "failed" });
        }
        if let Some(profile) = created.filter(|_| cx.habit("mm-redefines-profiles")) {
            answer.set(format!("{item}.response_status"), "redefined_and_sent");
            answer.set(format!("{item}.ss_isi_profile.crt.crv_range"), profile.range);
            answer.set(format!("{item}.ss_isi_profile.crt.direction"), profile.is_forward);
        } else if created.is_some() && cx.habit("mm-withholds-temporary-ss-profile") {
            answer.set(format!("{item}.response_status"), "redefined_not_sent");
        }
    }
    unsupported.retain(|&ss_type| ss_type != SS_CRT || retention.is_none());
    // Only a service that is known to need its profile has to be listed.
    unsupported.retain(|&ss_type| ss_type == SS_CRT || !cx.habit("mm-lists-only-known-ss"));
    unsupported.sort_unstable();
    unsupported.dedup();
    let most = if cx.fault("mm-unsupported-ss-not-listed") || cx.fault("mm-unsupported-ss-accepted") {
        0
    } else {
        MOST_SERVICES
    };
    for (index, ss_type) in unsupported.into_iter().take(most).enumerate() {
        answer.set(format!("unsupported_ss[{index}]"), ss_type);
    }
    (answer, retention)
}
