//! What the services share: the parts of the databases that only ANF-ISIMM reads, and the radios.

use std::collections::{HashMap, HashSet};

use super::request::{MigrationType, Moment};
use super::sequence::{Next, Procedure};
use crate::swmi::context::Context;
use crate::swmi::feature::Notice;
use crate::swmi::register::{Itsi, Location, Retention, Rights};

/// How a home subscriber's profile gets to a visited SwMI: the cases of 6.5.2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Exchange {
    #[default]
    PreDefined,
    Basic,
    SsBeforeApproval,
    SsAfterApproval,
}

/// What limits a home subscriber's migration.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Limit {
    #[default]
    None,
    BarredFrom(u32),
    Restricted,
    RestrictedWithoutDuplex,
    RestrictedWithoutCrt,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Subscription {
    pub exchange: Exchange,
    pub limit: Limit,
    pub lacks_duplex: bool,
}

/// How a radio's latest request to register stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Radio {
    Asking,
    /// It has asked, and is gone.
    Vanished,
    Accepted,
    Rejected,
}

/// The SwMI in which a subscriber's calls can be restored.
#[derive(Clone, Debug)]
pub(super) struct NewSwmi {
    pub network: u32,
    pub number: String,
}

#[derive(Default)]
pub(super) struct Site {
    subscriptions: HashMap<Itsi, Subscription>,
    /// When each recorded migration, registration or de-registration was asked for.
    pub recorded: HashMap<Itsi, Moment>,
    pub radios: HashMap<Itsi, Radio>,
    /// The subscribers whose removal from a previous SwMI has not ended.
    pub leaving: HashSet<Itsi>,
    /// Whether the databases cannot be changed for now.
    pub is_suspended: bool,
    /// Procedures that have taken their first step, and have yet to be filed.
    pub started: Vec<(Box<dyn Procedure>, Next)>,
    last_serial: u64,
    last_invoke_id: u16,
}

impl Site {
    /// Provisions the subscribers of `suites/isimm/items.yaml`.
    pub fn reset(&mut self, cx: &mut Context) {
        use Exchange::*;
        const HIGH_FORWARD: Retention = Retention { range: 3, is_forward: true };
        const MEDIUM_LOW_BACKWARD: Retention = Retention { range: 1, is_forward: false };
        *self =
            Self { last_serial: self.last_serial, last_invoke_id: self.last_invoke_id, ..Self::default() };
        let barred = cx.config.number("peer.mni").map_or(Limit::None, Limit::BarredFrom);
        for (identity, exchange, limit) in [
            ("iut.roamer", PreDefined, Limit::None),
            ("iut.barred_roamer", PreDefined, barred),
            ("iut.restricted_roamer", PreDefined, Limit::Restricted),
            ("iut.expendable_roamer", PreDefined, Limit::None),
            ("iut.profile_roamer", Basic, Limit::None),
            ("iut.early_ss_roamer", SsBeforeApproval, Limit::None),
            ("iut.late_ss_roamer", SsAfterApproval, Limit::None),
            ("iut.duplex_roamer", Basic, Limit::RestrictedWithoutDuplex),
            ("iut.crt_roamer", SsBeforeApproval, Limit::RestrictedWithoutCrt),
            ("iut.simplex_roamer", Basic, Limit::None),
            ("iut.backward_crt_roamer", SsBeforeApproval, Limit::None),
        ] {
            let Some(user) = cx.subscriber(identity) else { continue };
            let lacks_duplex = identity == "iut.simplex_roamer";
            self.subscriptions.insert(user, Subscription { exchange, limit, lacks_duplex });
            // One who is also another ANF's subscriber stays where that has put him.
            if cx.register.locate(user) == Location::Unknown {
                cx.register.set(user, Location::Detached);
            }
            if matches!(exchange, SsBeforeApproval | SsAfterApproval) {
                let retention = Some(if identity == "iut.backward_crt_roamer" {
                    MEDIUM_LOW_BACKWARD
                } else {
                    HIGH_FORWARD
                });
                cx.register.set_rights(user, Rights { retention, ..Rights::default() });
            }
        }
    }

    /// Numbers procedures, connections and moments.
    pub fn serial(&mut self) -> u64 {
        self.last_serial += 1;
        self.last_serial
    }

    pub fn invoke_id(&mut self) -> u32 {
        self.last_invoke_id = self.last_invoke_id.wrapping_add(1);
        self.last_invoke_id.into()
    }

    /// The moment that lies so many seconds back.
    pub fn moment(&mut self, cx: &Context, age: u32) -> Moment {
        Moment::new(cx.now, age, self.serial())
    }

    pub fn is_older_than_record(&self, user: Itsi, moment: Moment) -> bool {
        self.recorded.get(&user).is_some_and(|recorded| moment < *recorded)
    }

    /// `None` unless he is a subscriber of this SwMI. Those of other ANFs migrate with a pre-defined set.
    pub fn subscription(&self, cx: &Context, user: Itsi) -> Option<Subscription> {
        let is_ours = user.mni == cx.mni && cx.register.locate(user) != Location::Unknown;
        is_ours.then(|| self.subscriptions.get(&user).copied().unwrap_or_default())
    }

    pub fn start(&mut self, cx: &mut Context, mut procedure: impl Procedure + 'static) {
        let next = procedure.invoke(cx, self);
        self.started.push((Box::new(procedure), next));
    }

    pub fn forget_visitor(&mut self, cx: &mut Context, user: Itsi) {
        cx.register.set(user, Location::Unknown);
        cx.register.set_rights(user, Rights::default());
        self.recorded.remove(&user);
    }
}

/// Records whether a home subscriber may have emergency calls only.
pub(super) fn set_restricted(cx: &mut Context, user: Itsi, is_restricted: bool) {
    // Clause 7.3 leaves open whether the home SwMI bars his other calls too.
    let is_restricted = is_restricted && cx.habit("mm-bars-calls-at-home");
    cx.register.set_rights(user, Rights { is_restricted, ..cx.register.rights(user) });
}

pub(super) fn clear_calls(cx: &mut Context, user: Itsi) {
    cx.notify(Notice::Removed { user, spares_emergency: false });
}

/// Has call control restore or clear the calls of a subscriber who has gone (8.4.2).
pub(super) fn hand_over_calls(cx: &mut Context, user: Itsi, kind: MigrationType, new_swmi: Option<NewSwmi>) {
    let Some(NewSwmi { network, number }) = new_swmi else { return clear_calls(cx, user) };
    if kind.is_restricted && !cx.fault("mm-ordinary-call-restored-when-restricted") {
        cx.notify(Notice::Removed { user, spares_emergency: true });
    }
    cx.notify(Notice::Left { user, network, number: Some(number) });
}
