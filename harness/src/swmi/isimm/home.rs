//! Migration and restricted migration in the subscriber's home SwMI (6.5.2, 6.6.2, 7.5 and 7.6.2).

use std::time::Duration;

use super::profiles;
use super::removal::{self, Reason};
use super::request::{MigrationType, Request, cause};
use super::sequence::{Next, Procedure, Sequence};
use super::site::{Exchange, Limit, NewSwmi, Site, set_restricted};
use super::unserved;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Pdu, holds};
use crate::swmi::register::{Itsi, Location};
use crate::wire::Decoded;

/// How often an approval that is held back looks whether the removal has ended.
const POLL: Duration = Duration::from_millis(100);

/// What the subscriber is to have in the visited SwMI.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Grant {
    PreDefined,
    Exchanged,
    Restricted,
}

struct Migration {
    sequence: Sequence,
    request: Request,
    exchange: Exchange,
    limit: Limit,
    awaits_basic_answer: bool,
    awaits_ss_answer: bool,
    has_sent_ss_profiles: bool,
    /// Whether the answers so far allow no more than restricted migration.
    falls_short: bool,
    /// An approval that waits for the removal from the previous SwMI.
    held: Option<(Pdu, Grant)>,
    is_approved: bool,
}

pub(super) fn begin(cx: &mut Context, site: &mut Site, incoming: &Incoming) {
    let migration = Migration::new(cx, site, incoming);
    let is_unsupported = migration.request.kind.is_restricted && !cx.pics("isimm.restricted_migration");
    if is_unsupported && cx.habit("mm-prefers-return-error") {
        return unserved::refuse(cx, incoming);
    }
    site.start(cx, migration);
}

/// An unrecoverable error in the request (6.6.2).
pub(super) fn reject_unreadable(cx: &mut Context, site: &mut Site, incoming: &Incoming) {
    let mut migration = Migration::new(cx, site, incoming);
    migration.reject(cx, site, cause::UNKNOWN_ERROR);
}

impl Procedure for Migration {
    fn sequence(&self) -> &Sequence {
        &self.sequence
    }

    fn is_continued_by(&self, cx: &Context, incoming: &Incoming) -> bool {
        let (is_awaited, ignores_id) = match incoming.pdu.name() {
            "PROFILE UPDATE RESP" | "PROFILE REJ" => {
                (self.awaits_basic_answer, cx.fault("mm-profile-answer-id-not-checked"))
            }
            "SS-PROFILE UPDATE RESP" | "SS-PROFILE REJ" => {
                (self.awaits_ss_answer, cx.fault("mm-ss-answer-id-not-checked"))
            }
            // Once the approval has been exchanged, the migration stands (6.6).
            "MIGRATION REJ" => (!self.is_approved && !cx.fault("mm-abort-ignored"), false),
            _ => (false, false),
        };
        let sequence = &self.sequence;
        is_awaited && (sequence.includes(cx, incoming) || ignores_id && sequence.is_near(cx, incoming))
    }

    fn invoke(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        if let Some((approval, grant)) = self.held.take() {
            return self.send_approval(cx, site, approval, grant);
        }
        let subscription = match self.request.admit(cx, site) {
            Ok(subscription) => subscription,
            Err(cause) => return self.reject(cx, site, cause),
        };
        let has_crt = profiles::retention_of(cx, self.request.user).is_some();
        self.limit = match subscription.limit {
            Limit::RestrictedWithoutCrt if !has_crt => Limit::None,
            limit => limit,
        };
        // Cases 1 and 2 of 7.5.1.1.
        if self.request.kind.is_restricted {
            return self.approve(
                cx,
                site,
                cx.slip("mm-restriction-lifted", Grant::PreDefined, Grant::Restricted),
            );
        } else if self.limit == Limit::Restricted && !cx.fault("mm-restricted-subscriber-unrestricted") {
            return self.restrict(cx, site, cause::NOT_ALLOWED);
        }
        let can_exchange = cx.pics("isimm.profile_exchange")
            && (self.request.supports_exchange || cx.fault("mm-profile-sent-though-unsupported"));
        self.exchange = match subscription.exchange {
            _ if !can_exchange => Exchange::PreDefined,
            Exchange::SsBeforeApproval | Exchange::SsAfterApproval if !has_crt => Exchange::Basic,
            exchange => exchange,
        };
        if self.exchange == Exchange::PreDefined {
            return self.use_pre_defined_set(cx, site, cause::NOT_ALLOWED);
        }
        if cx.habit("mm-changes-connection") {
            self.sequence.change_connection(cx);
        }
        let profile = profiles::original(cx, self.request.user, self.exchange, !subscription.lacks_duplex);
        self.sequence.send(cx, profile);
        self.awaits_basic_answer = true;
        // Clause 6.5.2.2.2.1 allows either order.
        if self.exchange == Exchange::SsBeforeApproval && !cx.habit("mm-sends-profiles-in-turn") {
            self.send_ss_profiles(cx);
        }
        Next::Awaits
    }

    fn receive(&mut self, cx: &mut Context, site: &mut Site, incoming: &Incoming) -> Next {
        self.sequence.follow(incoming);
        let pdu = incoming.pdu;
        match pdu.name() {
            _ if self.is_approved && cx.fault("mm-late-ss-answer-undoes-migration") => {
                self.reject(cx, site, cause::PROFILE_REJECTED)
            }
            _ if self.is_approved => {
                self.sequence.end(cx);
                Next::Ends
            }
            "MIGRATION REJ" => self.take_abort(cx, site, pdu),
            "PROFILE UPDATE RESP" => {
                self.awaits_basic_answer = false;
                self.weigh(cx, site, pdu)
            }
            "SS-PROFILE UPDATE RESP" => {
                self.awaits_ss_answer = false;
                self.weigh(cx, site, pdu)
            }
            // A profile has been rejected (6.6.1).
            "PROFILE REJ" if cx.fault("mm-profile-rejection-overlooked") => {
                self.approve(cx, site, Grant::Exchanged)
            }
            "SS-PROFILE REJ" if cx.fault("mm-ss-rejection-overlooked") => {
                self.approve(cx, site, Grant::Exchanged)
            }
            _ if cx.habit("mm-insists-on-profiles") => self.reject(cx, site, cause::PROFILE_REJECTED),
            _ => self.use_pre_defined_set(cx, site, cause::PROFILE_REJECTED),
        }
    }

    fn fail(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        if self.is_approved { Next::Ends } else { self.reject(cx, site, cause::TEMPORARY) }
    }
}

impl Migration {
    fn new(cx: &Context, site: &mut Site, incoming: &Incoming) -> Self {
        Self {
            sequence: Sequence::started_by(cx, incoming),
            request: Request::read(cx, site, incoming.pdu),
            exchange: Exchange::PreDefined,
            limit: Limit::None,
            awaits_basic_answer: false,
            awaits_ss_answer: false,
            has_sent_ss_profiles: false,
            falls_short: false,
            held: None,
            is_approved: false,
        }
    }

    fn send_ss_profiles(&mut self, cx: &mut Context) {
        self.has_sent_ss_profiles = true;
        if !cx.fault("mm-ss-profiles-not-sent") {
            self.sequence.send(cx, profiles::original_ss(cx, self.request.user));
            self.awaits_ss_answer = true;
        }
    }

    /// Clauses 6.5.2.2.1.4 and 6.5.2.2.2.4, and case 3 of 7.5.1.1.
    fn weigh(&mut self, cx: &mut Context, site: &mut Site, answer: &Decoded) -> Next {
        self.falls_short |= match self.limit {
            Limit::RestrictedWithoutDuplex => {
                profiles::denies_duplex(answer) && !cx.fault("mm-temporary-profile-not-read")
            }
            Limit::RestrictedWithoutCrt => profiles::denies_crt(answer) && !cx.fault("mm-ss-answer-not-read"),
            _ => false,
        };
        if self.exchange == Exchange::SsBeforeApproval && !self.has_sent_ss_profiles {
            self.send_ss_profiles(cx);
        }
        if self.awaits_basic_answer || self.awaits_ss_answer && !cx.fault("mm-approved-before-ss-answer") {
            Next::Awaits
        } else if self.falls_short {
            self.restrict(cx, site, cause::PROFILE_REJECTED)
        } else {
            self.approve(cx, site, Grant::Exchanged)
        }
    }

    /// The pre-defined set has no SS-CRT.
    fn use_pre_defined_set(&mut self, cx: &mut Context, site: &mut Site, otherwise: &'static str) -> Next {
        if self.falls_short || self.limit == Limit::RestrictedWithoutCrt {
            self.restrict(cx, site, otherwise)
        } else {
            self.approve(cx, site, Grant::PreDefined)
        }
    }

    /// Restricted migration needs the support of both SwMIs (7.3).
    fn restrict(&mut self, cx: &mut Context, site: &mut Site, otherwise: &'static str) -> Next {
        let is_offered = self.request.supports_restriction || cx.fault("mm-restricted-though-unsupported");
        if is_offered && cx.pics("isimm.restricted_migration") {
            self.approve(cx, site, Grant::Restricted)
        } else {
            self.reject(cx, site, otherwise)
        }
    }

    /// Clauses 6.5.2.1.2, 6.5.2.2.4, 7.5.1.2 and 7.5.2.1.
    fn approve(&mut self, cx: &mut Context, site: &mut Site, grant: Grant) -> Next {
        let request = &self.request;
        // A newer request may have been approved while the profiles were exchanged.
        let set = request.admit(cx, site).and_then(|_| match grant {
            Grant::Exchanged if !cx.fault("mm-set-named-after-exchange") => Ok(0),
            _ => request.profile_set(cx),
        });
        let set = match set {
            Ok(set) => set,
            Err(cause) => return self.reject(cx, site, cause),
        };
        let is_restricted = grant == Grant::Restricted;
        let is_restorable = request.supports_restoration || cx.fault("mm-restoration-granted-unsupported");
        let is_forgotten = is_restricted && cx.fault("mm-restriction-drops-restoration");
        let kind = MigrationType {
            is_restricted,
            restores: request.kind.restores && is_restorable && !is_forgotten,
        };
        let (old_network, old_number) = match cx.register.locate(request.user) {
            Location::Migrated { network, number } => (network, number),
            _ => (cx.mni, None),
        };
        let approval = Pdu::new("MIGRATION RESP")
            .with("migration_type", kind.code())
            .with("old_visited_swmi_mni", old_network)
            .with("old_visited_swmi_pisn_number", old_number.as_deref().or_else(|| cx.number_of(old_network)))
            .with("profile_set_references", set)
            .with("recovery", cx.fault("mm-approval-marked-recovery"));
        let approval = self.sequence.misnumber(cx.fault("mm-approval-with-own-id"), approval);
        self.record(cx, site, grant, kind);
        self.is_approved = true;
        self.send_approval(cx, site, approval, grant)
    }

    /// Clause 6.5.2.1.2 has the removal invoked first, and does not say whether it must have ended.
    fn send_approval(&mut self, cx: &mut Context, site: &Site, approval: Pdu, grant: Grant) -> Next {
        if site.leaving.contains(&self.request.user) && cx.habit("mm-approves-after-removal") {
            self.held = Some((approval, grant));
            return Next::Pauses(POLL);
        }
        self.sequence.answer(cx, approval);

        // No SS profile follows a restricted migration (7.8), or a pre-defined set.
        if self.exchange != Exchange::SsAfterApproval
            || grant != Grant::Exchanged
            || cx.fault("mm-late-ss-profiles-not-sent")
        {
            return Next::Ends;
        }
        self.send_ss_profiles(cx);
        Next::Awaits
    }

    fn record(&self, cx: &mut Context, site: &mut Site, grant: Grant, kind: MigrationType) {
        let Request { user, network, moment, .. } = self.request;
        let is_removal_left_out = match grant {
            Grant::PreDefined => cx.fault("mm-no-removal"),
            Grant::Exchanged => cx.fault("mm-no-removal-after-exchange"),
            Grant::Restricted => cx.fault("mm-no-removal-after-restriction"),
        };
        if !is_removal_left_out {
            let number =
                self.request.number.as_deref().filter(|_| !cx.fault("mm-removal-gives-table-number"));
            let number = number.or_else(|| cx.number_of(network));
            let new_swmi = number.map(|number| NewSwmi { network, number: number.to_owned() });
            removal::vacate(cx, site, user, Reason::Moved { kind, moment, network, new_swmi });
        }
        let is_record_left_out = match grant {
            Grant::PreDefined => cx.fault("mm-migration-not-recorded"),
            Grant::Exchanged => cx.fault("mm-exchange-not-recorded"),
            Grant::Restricted => cx.fault("mm-restriction-not-recorded"),
        };
        if !is_record_left_out {
            cx.register.depart(user, network, self.request.number.clone());
        }
        set_restricted(cx, user, kind.is_restricted);
        let is_age_lost = match (self.request.kind.is_restricted, kind.is_restricted) {
            (true, _) => cx.fault("mm-restricted-request-age-saved-as-zero"),
            (_, true) => cx.fault("mm-restriction-age-saved-as-zero"),
            _ => cx.fault("mm-age-saved-as-zero"),
        };
        let saved = if is_age_lost { site.moment(cx, 0) } else { moment };
        site.recorded.insert(user, saved);
    }

    /// Clauses 6.6 and 7.6.
    fn reject(&mut self, cx: &mut Context, site: &mut Site, cause: &'static str) -> Next {
        let mni = cx.habit("optional-elements").then_some(self.request.user.mni);
        // Clause 6.6 lists the causes, and several can fit one case.
        let cause = match cause {
            _ if !cx.habit("mm-gives-broader-causes") => cause,
            cause::NOT_ALLOWED | cause::PROFILE_REJECTED => cause::NOT_SUPPORTED,
            cause::UNKNOWN_PROFILE_SET => cause::PROFILE_REJECTED,
            _ => cause,
        };
        let rejection = Pdu::new("MIGRATION REJ").with("cause", cause).with("subscriber_mni", mni);
        let rejection = self.sequence.misnumber(cx.fault("mm-rejection-with-own-id"), rejection);
        self.sequence.answer(cx, rejection);
        self.deregister(cx, site, cause);
        Next::Ends
    }

    /// The visited SwMI has given the migration up (6.6 and 6.8).
    fn take_abort(&mut self, cx: &mut Context, site: &mut Site, abort: &Decoded) -> Next {
        if !cx.fault("mm-abort-not-acknowledged") {
            self.sequence.answer(cx, Pdu::new("MIGRATION REJ RESP"));
        }
        let telling =
            [cause::UNKNOWN_ERROR, cause::UNKNOWN_SUBSCRIBER, cause::TOO_OLD, cause::AUTHENTICATION_FAILED];
        let cause = telling.into_iter().find(|cause| holds(abort, "cause", cause));
        self.deregister(cx, site, cause.unwrap_or(cause::NOT_ALLOWED));
        Next::Ends
    }

    /// A rejected radio has left its old SwMI all the same.
    fn deregister(&self, cx: &mut Context, site: &mut Site, cause: &'static str) {
        let Request { user, network, moment, kind, .. } = self.request;
        let is_confused = user.mni != cx.mni && cx.fault("mm-rejection-removes-namesake");
        let user = if is_confused { Itsi { mni: cx.mni, ..user } } else { user };
        // Clause 7.6 does not ask how well it was identified, and 8.6 guards against an impostor.
        let is_identified =
            cause != cause::AUTHENTICATION_FAILED && (cx.pics("isimm.trusts_identity") || kind.is_restricted);
        // Clause 6.6.2 keeps a newer migration. Of any other newer record, 6.6 and 7.6 make no exception.
        let is_protected = !cx.habit("mm-keeps-only-newer-migration")
            || !kind.is_restricted && matches!(cx.register.locate(user), Location::Migrated { .. });
        let is_stale = (cause == cause::TOO_OLD || site.is_older_than_record(user, moment))
            && is_protected
            && !cx.fault("mm-old-request-deregisters");
        if !is_identified || is_stale || site.is_suspended || site.subscription(cx, user).is_none() {
            return;
        }
        let is_removal_left_out = if kind.is_restricted {
            cx.fault("mm-no-removal-after-restricted-rejection")
        } else {
            cx.fault("mm-no-removal-after-rejection")
        };
        let is_exempt = match cause {
            cause::UNKNOWN_ERROR if kind.is_restricted => {
                !cx.fault("mm-removal-after-restricted-unknown-error")
            }
            cause::UNKNOWN_ERROR => !cx.fault("mm-removal-after-unknown-error"),
            cause::UNKNOWN_SUBSCRIBER => !is_confused,
            _ => false,
        };
        if !is_exempt && !is_removal_left_out {
            let kind = MigrationType::unapproved(cx);
            removal::vacate(cx, site, user, Reason::Moved { kind, moment, network, new_swmi: None });
        }
        let wrong = Location::Migrated { network, number: None };
        let is_half_granted = cx.fault("mm-rejected-migration-recorded-as-restricted");
        let is_recorded = is_half_granted || cx.fault("mm-rejected-migration-recorded");
        cx.register.set(user, if is_recorded { wrong } else { Location::Detached });
        set_restricted(cx, user, is_half_granted);
    }
}
