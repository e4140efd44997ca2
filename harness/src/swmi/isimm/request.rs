//! A request to migrate: its type and its age, and whether the home SwMI admits it.

use std::time::Duration;

use super::site::{Limit, Site, Subscription};
use crate::swmi::context::Context;
use crate::swmi::pdu::Fields;
use crate::swmi::register::Itsi;
use crate::wire::Decoded;

/// The names of rejection causes, as the layouts have them.
pub(super) mod cause {
    pub const UNKNOWN_ERROR: &str = "unknown_error";
    pub const UNKNOWN_SUBSCRIBER: &str = "unknown_subscriber";
    pub const UNKNOWN_SWMI: &str = "unknown_swmi";
    pub const TEMPORARY: &str = "temporary_error";
    pub const NOT_SUPPORTED: &str = "service_not_supported";
    pub const TOO_OLD: &str = "age_stamp_too_old";
    pub const NOT_ALLOWED: &str = "migration_not_allowed";
    pub const PROFILE_REJECTED: &str = "profile_rejected";
    pub const UNKNOWN_PROFILE_SET: &str = "unknown_profile_set";
    pub const AUTHENTICATION_FAILED: &str = "authentication_failed";
    pub const RECEPTION_FAILED: &str = "profile_reception_failed";
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct MigrationType {
    pub is_restricted: bool,
    pub restores: bool,
}

impl MigrationType {
    pub fn read(pdu: &Decoded) -> Self {
        let code = pdu.code("migration_type");
        Self { is_restricted: code & 2 != 0, restores: code & 1 != 0 }
    }

    /// For a removal that follows no approval, to which 8.4.1.2 gives no type.
    pub fn unapproved(cx: &Context) -> Self {
        Self { is_restricted: cx.habit("mm-removes-as-restricted"), restores: false }
    }

    pub fn code(self) -> u32 {
        u32::from(self.is_restricted) << 1 | u32::from(self.restores)
    }
}

/// When a radio asked. Of two moments in one millisecond, the one learnt of later is the newer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Moment {
    /// An age may reach back beyond the start of this SwMI's clock.
    millis: i128,
    serial: u64,
}

impl Moment {
    pub fn new(now: Duration, age: u32, serial: u64) -> Self {
        Self { millis: now.as_millis().cast_signed() - i128::from(age) * 1000, serial }
    }

    /// In whole seconds, as far as an age stamp can count.
    pub fn age(self, cx: &Context) -> u32 {
        let seconds = (cx.now.as_millis().cast_signed() - self.millis) / 1000;
        u16::try_from(seconds).unwrap_or(u16::MAX).into()
    }

    /// An optional age stamp is sent only if it is greater than zero (6.5.1.2 l).
    pub fn stamp(self, cx: &Context) -> Option<u32> {
        Some(self.age(cx)).filter(|age| *age > 0)
    }
}

pub(super) fn subscriber_of(pdu: &Decoded) -> Itsi {
    Itsi { mni: pdu.code("subscriber_mni"), ssi: pdu.code("issi") }
}

/// What a received MIGRATION asks for and offers.
pub(super) struct Request {
    pub user: Itsi,
    pub network: u32,
    pub number: Option<String>,
    pub kind: MigrationType,
    pub moment: Moment,
    pub offered_sets: u32,
    pub supports_restriction: bool,
    pub supports_exchange: bool,
    pub supports_restoration: bool,
}

impl Request {
    pub fn read(cx: &Context, site: &mut Site, pdu: &Decoded) -> Self {
        let number = pdu.digits("visited_swmi_pisn_number").filter(|_| !cx.fault("mm-pisn-number-not-saved"));
        Self {
            user: subscriber_of(pdu),
            network: pdu.code("visited_swmi_mni"),
            number: number.map(str::to_owned),
            kind: MigrationType::read(pdu),
            moment: site.moment(cx, pdu.code("age_stamp")),
            offered_sets: pdu.code("profile_set_references"),
            supports_restriction: pdu.flag("restricted_migration_support"),
            supports_exchange: pdu.flag("profile_exchange_support"),
            supports_restoration: pdu.flag("call_restoration_support"),
        }
    }

    /// The checks of 6.5.2 and 7.5.2.1, or the cause for which they fail.
    pub fn admit(&self, cx: &Context, site: &Site) -> Result<Subscription, &'static str> {
        let subscription = match site.subscription(cx, self.user) {
            Some(subscription) => subscription,
            None if cx.fault("mm-unknown-subscriber-approved") => Subscription::default(),
            None if cx.number_of(self.user.mni).is_none() => return Err(cause::UNKNOWN_SWMI),
            None => {
                return Err(cx.slip(
                    "mm-cause-always-unknown",
                    cause::UNKNOWN_ERROR,
                    cause::UNKNOWN_SUBSCRIBER,
                ));
            }
        };
        let is_restricted = self.kind.is_restricted;
        let checks_age = if is_restricted {
            !cx.fault("mm-restricted-age-not-checked")
        } else {
            !cx.fault("mm-age-not-checked")
        };
        let checks_rights = if is_restricted {
            !cx.fault("mm-restricted-barring-not-checked")
        } else {
            !cx.fault("mm-barring-not-checked")
        };
        let is_neighbour = self.network != cx.mni && cx.number_of(self.network).is_some();
        if site.is_suspended {
            Err(cx.slip("mm-temporary-error-misreported", cause::NOT_ALLOWED, cause::TEMPORARY))
        } else if checks_age && site.is_older_than_record(self.user, self.moment) {
            Err(cause::TOO_OLD)
        } else if !is_neighbour && !cx.fault("mm-unknown-swmi-approved") {
            Err(cause::UNKNOWN_SWMI)
        } else if checks_rights && subscription.limit == Limit::BarredFrom(self.network) {
            Err(cause::NOT_ALLOWED)
        } else if is_restricted && !cx.pics("isimm.restricted_migration") {
            Err(cause::NOT_SUPPORTED)
        } else {
            Ok(subscription)
        }
    }

    /// The one pre-defined profile set to be used, which both SwMIs must know (6.5.2.1.2.3 d).
    pub fn profile_set(&self, cx: &Context) -> Result<u32, &'static str> {
        let known = cx.config.number("iut.profile_set").unwrap_or_default();
        match self.offered_sets & known {
            0 if cx.fault("mm-unoffered-set-approved") => Ok(known),
            0 => Err(cause::UNKNOWN_PROFILE_SET),
            _ if cx.fault("mm-offered-sets-echoed") => Ok(self.offered_sets),
            common => Ok(1 << common.trailing_zeros()),
        }
    }
}
