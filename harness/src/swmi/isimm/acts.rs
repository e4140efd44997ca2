//! What radios and operators do and see: the acts of `suites/isimm/items.yaml`.

use super::companions;
use super::deregistration::{self, Initiator};
use super::removal::{self, Reason};
use super::request::MigrationType;
use super::site::{NewSwmi, Radio, Site, clear_calls, set_restricted};
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Arguments, Notice, require};
use crate::swmi::register::{Itsi, Location};

pub(super) fn perform(cx: &mut Context, site: &mut Site, name: &str, arguments: Arguments) -> Option<Acted> {
    Some(match name {
        "register" => register(cx, site, arguments),
        "power_off" => leave(cx, site, arguments, Initiator::Subscriber),
        "lose_contact" => leave(cx, site, arguments, Initiator::VisitedSwmi),
        "delete_subscriber" => delete_subscriber(cx, site, arguments),
        "suspend_databases" | "resume_databases" => {
            site.is_suspended = name == "suspend_databases";
            Ok(())
        }
        "registration_accepted" => observe(cx, site, arguments, Radio::Accepted),
        "registration_rejected" => observe(cx, site, arguments, Radio::Rejected),
        _ => return None,
    })
}

fn is_asking(site: &Site, user: Itsi) -> bool {
    matches!(site.radios.get(&user), Some(Radio::Asking | Radio::Vanished))
}

fn register(cx: &mut Context, site: &mut Site, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    let restores = arguments.optional("restoration")?.unwrap_or_default();
    let vanishes = arguments.optional("vanish")?.unwrap_or_default();
    require(!is_asking(site, user), "its last request has not been answered")?;
    if user.mni != cx.mni && !cx.register.is_here(user) {
        site.radios.insert(user, if vanishes { Radio::Vanished } else { Radio::Asking });
        companions::begin(cx, site, user, restores);
        return Ok(());
    }
    // A home subscriber, or a visitor who has a record, needs nobody's approval (6.5.1.1).
    if site.is_suspended || vanishes || cx.register.locate(user) == Location::Unknown {
        site.radios.insert(user, Radio::Rejected);
        return Ok(());
    }
    let moment = site.moment(cx, 0);
    if !cx.fault("mm-no-removal-on-return") {
        let kind = MigrationType { is_restricted: false, restores };
        // A SwMI with several gateways names the one that it prefers (6.5.1.2 note 6).
        let gateway = if cx.habit("mm-names-second-gateway") { "2" } else { "" };
        let new_swmi = Some(NewSwmi { network: cx.mni, number: format!("{}{gateway}", cx.number) });
        removal::vacate(cx, site, user, Reason::Moved { kind, moment, network: cx.mni, new_swmi });
    }
    if user.mni == cx.mni {
        set_restricted(cx, user, false);
    }
    cx.register.set(user, Location::Here);
    site.recorded.insert(user, moment);
    site.radios.insert(user, Radio::Accepted);
    if restores && cx.pics("isimm.call_restoration") {
        cx.notify(Notice::Restores(user));
    }
    Ok(())
}

/// Clause 9.4.1.
fn leave(cx: &mut Context, site: &mut Site, arguments: Arguments, initiator: Initiator) -> Acted {
    let user = arguments.user(cx)?;
    if is_asking(site, user) {
        site.radios.insert(user, Radio::Vanished);
        return Ok(());
    }
    if !cx.register.is_here(user) {
        return Ok(());
    }
    require(!site.is_suspended, "the databases are suspended")?;
    site.radios.remove(&user);
    clear_calls(cx, user);
    if user.mni == cx.mni {
        let moment = site.moment(cx, 0);
        site.recorded.insert(user, moment);
        cx.register.set(user, Location::Detached);
        return Ok(());
    }
    if !cx.fault("mm-deregistered-visitor-kept") {
        site.forget_visitor(cx, user);
    }
    let is_unreported = match initiator {
        Initiator::Subscriber => cx.fault("mm-power-off-not-reported"),
        Initiator::VisitedSwmi => cx.fault("mm-lost-contact-not-reported"),
    };
    if !is_unreported {
        deregistration::begin(cx, site, user, initiator);
    }
    Ok(())
}

/// Case 2 of 8.4.1.1.
fn delete_subscriber(cx: &mut Context, site: &mut Site, arguments: Arguments) -> Acted {
    let user = arguments.user(cx)?;
    require(site.subscription(cx, user).is_some(), "there is no such subscriber")?;
    require(!site.is_suspended, "the databases are suspended")?;
    if !cx.fault("mm-no-removal-on-deletion") {
        removal::vacate(cx, site, user, Reason::Deleted);
    }
    cx.register.set(user, Location::Unknown);
    Ok(())
}

fn observe(cx: &Context, site: &Site, arguments: Arguments, wanted: Radio) -> Acted {
    let radio = site.radios.get(&arguments.user(cx)?).copied();
    let otherwise = match radio {
        None => "the radio is switched off",
        Some(Radio::Asking | Radio::Vanished) => "the radio has had no answer",
        Some(Radio::Accepted) => "the radio has been accepted",
        Some(Radio::Rejected) => "the radio has been rejected",
    };
    require(radio == Some(wanted), otherwise)
}
