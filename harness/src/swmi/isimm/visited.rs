//! Migration and restricted migration in the SwMI that a radio visits (6.5.1, 6.6.1, 7.5.1 and 7.6.1).

use super::companions;
use super::deregistration::{self, Initiator};
use super::profiles;
use super::request::{MigrationType, Moment, cause};
use super::sequence::{Next, Procedure, Sequence, retry_time, subscriber_in};
use super::site::{Radio, Site};
use crate::swmi::context::Context;
use crate::swmi::feature::{Incoming, Notice};
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::swmi::register::{Itsi, Location, Retention, Rights};
use crate::wire::Decoded;

/// Clauses 6.6 and 7.6.
const MOST_REINVOCATIONS: u32 = 2;

struct Visit {
    sequence: Sequence,
    user: Itsi,
    /// The PISN number of his home SwMI.
    home: String,
    kind: MigrationType,
    asked: Moment,
    invocations: u32,
    exchanged: Exchanged,
    is_approved: bool,
}

/// What the profile exchange of the present invocation has brought.
#[derive(Default)]
struct Exchanged {
    has_basic_profile: bool,
    lacks_individual_calls: bool,
    announced: Vec<u32>,
    awaits_ss_profiles: bool,
    retention: Option<Retention>,
}

/// A radio of another network asks to register (6.5.1.1, and case 1 of 7.5.1.1).
pub(super) fn begin(cx: &mut Context, site: &mut Site, user: Itsi, restores: bool) {
    let is_restricted = cx.config.number("peer.mni") == Some(user.mni)
        && cx.config.number("peer.restricted_roamer") == Some(user.ssi)
        && !cx.fault("mm-restricted-visitor-asks-for-all");
    let can_migrate = !site.is_suspended && (!is_restricted || cx.pics("isimm.restricted_migration"));
    let home = cx.config.number("peer.mni").filter(|_| cx.fault("mm-every-visitor-taken-for-neighbour"));
    let Some(home) = cx.number_of(home.unwrap_or(user.mni)).filter(|_| can_migrate).map(str::to_owned) else {
        site.radios.insert(user, Radio::Rejected);
        return;
    };
    let visit = Visit {
        sequence: Sequence::default(),
        user,
        home,
        kind: MigrationType { is_restricted, restores },
        asked: site.moment(cx, 0),
        invocations: 0,
        exchanged: Exchanged::default(),
        is_approved: false,
    };
    site.start(cx, visit);
}

fn offered_sets(cx: &Context) -> u32 {
    cx.config.number("iut.offered_profile_sets").unwrap_or_default()
}

impl Procedure for Visit {
    fn sequence(&self) -> &Sequence {
        &self.sequence
    }

    fn is_continued_by(&self, cx: &Context, incoming: &Incoming) -> bool {
        let ignores_id = match incoming.pdu.name() {
            "SS-PROFILE UPDATE" => cx.fault("mm-ss-profile-id-not-checked"),
            _ if self.is_approved => return false,
            "PROFILE UPDATE" => cx.fault("mm-profile-id-not-checked"),
            "MIGRATION RESP" if self.kind.is_restricted => cx.fault("mm-restricted-approval-id-not-checked"),
            "MIGRATION RESP" => cx.fault("mm-approval-id-not-checked"),
            "MIGRATION REJ" => false,
            _ => return false,
        };
        self.sequence.includes(cx, incoming) || ignores_id && self.sequence.is_near(cx, incoming)
    }

    /// Clauses 6.5.1.2 and 7.5.1.2.
    fn invoke(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        self.invocations += 1;
        self.exchanged = Exchanged::default();
        self.sequence = Sequence::towards(cx, site, &self.home, self.user.ssi);
        let forgets_restoration = if self.kind.is_restricted {
            cx.fault("mm-restricted-request-drops-restoration")
        } else {
            cx.fault("mm-request-drops-restoration")
        };
        let kind = MigrationType { restores: self.kind.restores && !forgets_restoration, ..self.kind };
        let declares = |item, is_faulty: bool| cx.pics(item) != is_faulty;
        let restoration = declares("isimm.call_restoration", cx.fault("mm-restoration-support-wrong"));
        let age = self.asked.stamp(cx).filter(|_| !cx.habit("mm-omits-age-stamp"));
        let request = Pdu::new("MIGRATION")
            .with("subscriber_mni", self.user.mni)
            .with("visited_swmi_mni", cx.slip("mm-request-gives-home-mni", self.user.mni, cx.mni))
            .with("migration_type", kind.code())
            .with(
                "restricted_migration_support",
                declares("isimm.restricted_migration", cx.fault("mm-restriction-support-wrong")),
            )
            .with("profile_set_references", cx.slip("mm-no-sets-offered", 0, offered_sets(cx)))
            .with(
                "profile_exchange_support",
                declares("isimm.profile_exchange", cx.fault("mm-exchange-support-wrong")),
            )
            .with(
                "group_information_support",
                declares("isimm.group_information", cx.fault("mm-group-support-wrong")),
            )
            .with(
                "authentication_invocation",
                companions::authenticates(cx) || cx.fault("mm-authentication-claimed"),
            )
            .with("call_restoration_support", kind.restores && restoration)
            .with("age_stamp", age.map(|age| cx.slip("mm-age-in-tenths", age * 10, age)))
            .with("visited_swmi_pisn_number", cx.habit("optional-elements").then_some(cx.number.as_str()));
        self.sequence.send(cx, request);
        // Either SwMI may abort at any time (6.6).
        if site.radios.get(&self.user) == Some(&Radio::Vanished) && cx.habit("mm-aborts-for-lost-radio") {
            self.sequence.send(cx, Pdu::new("MIGRATION REJ").with("cause", cause::UNKNOWN_ERROR));
            site.radios.insert(self.user, Radio::Rejected);
            return Next::Ends;
        }
        Next::Awaits
    }

    fn receive(&mut self, cx: &mut Context, site: &mut Site, incoming: &Incoming) -> Next {
        self.sequence.follow(incoming);
        let pdu = incoming.pdu;
        match pdu.name() {
            "MIGRATION RESP" => self.take_approval(cx, site, pdu),
            "MIGRATION REJ" => {
                if cx.habit("mm-acknowledges-rejection") {
                    self.sequence.send(cx, Pdu::new("MIGRATION REJ RESP"));
                }
                let is_passing = [cause::UNKNOWN_ERROR, cause::TEMPORARY, cause::UNKNOWN_PROFILE_SET]
                    .iter()
                    .any(|cause| holds(pdu, "cause", cause));
                self.take_rejection(cx, site, is_passing || cx.fault("mm-final-rejection-retried"))
            }
            _ if !cx.pics("isimm.profile_exchange") => self.reject_profile(cx, pdu, cause::NOT_SUPPORTED),
            _ if site.is_suspended => self.reject_profile(cx, pdu, cause::TEMPORARY),
            _ if profiles::is_unusable(pdu) || subscriber_in(pdu) != Some(self.user.ssi) => {
                self.reject_profile(cx, pdu, cause::RECEPTION_FAILED)
            }
            "PROFILE UPDATE" => {
                self.exchanged.has_basic_profile = true;
                self.exchanged.lacks_individual_calls =
                    !pdu.flag("profile.point_to_point") && !cx.fault("mm-profile-not-applied");
                self.exchanged.announced = profiles::announced(pdu);
                self.exchanged.awaits_ss_profiles =
                    holds(pdu, "ss_profile_update_indicator", "after_approval");
                self.sequence.send(cx, profiles::answer(cx, pdu));
                Next::Awaits
            }
            _ if profiles::has_unsupported_service(cx, pdu) && cx.habit("mm-rejects-unsupported-ss") => {
                self.reject_profile(cx, pdu, cause::NOT_SUPPORTED)
            }
            _ => self.take_ss_profiles(cx, pdu),
        }
    }

    fn unreadable(&mut self, cx: &mut Context, site: &mut Site, incoming: &Incoming, error: Pdu) -> Next {
        self.sequence.follow(incoming);
        if incoming.pdu.name().ends_with("PROFILE UPDATE") && !cx.habit("mm-prefers-return-error") {
            return self.reject_profile(cx, incoming.pdu, cause::RECEPTION_FAILED);
        }
        cx.refuse(incoming, error);
        if incoming.pdu.name() == "MIGRATION RESP" { self.withdraw(cx, site) } else { self.fail(cx, site) }
    }

    fn fail(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        if self.is_approved {
            self.sequence.end(cx);
            return Next::Ends;
        }
        self.take_rejection(cx, site, true)
    }
}

impl Visit {
    fn take_ss_profiles(&mut self, cx: &mut Context, update: &Decoded) -> Next {
        if self.is_approved && cx.fault("mm-late-ss-profiles-ignored") {
            return Next::Unchanged;
        }
        let (answer, retention) = profiles::answer_ss(cx, update, &self.exchanged.announced);
        let answer = self.sequence.misnumber(cx.fault("mm-ss-answer-with-own-id"), answer);
        self.sequence.send(cx, answer);
        if !self.is_approved {
            self.exchanged.retention = retention;
            return Next::Awaits;
        }
        if cx.register.is_here(self.user) {
            cx.register.set_rights(self.user, Rights { retention, ..cx.register.rights(self.user) });
        }
        Next::Ends
    }

    /// Clause 6.6.1. It is then for the home SwMI to approve or to reject.
    fn reject_profile(&mut self, cx: &mut Context, update: &Decoded, cause: &'static str) -> Next {
        let (name, is_dropped) = match update.name() {
            "PROFILE UPDATE" => ("PROFILE REJ", cx.fault("mm-faulty-profile-dropped")),
            _ => ("SS-PROFILE REJ", cx.fault("mm-faulty-ss-profile-dropped")),
        };
        if is_dropped {
            return Next::Unchanged;
        }
        let rejection = Pdu::new(name).with("cause", cause);
        let rejection = self.sequence.misnumber(cx.fault("mm-profile-rejection-with-own-id"), rejection);
        self.sequence.send(cx, rejection);
        if !self.is_approved {
            return Next::Awaits;
        }
        if cx.fault("mm-late-ss-rejection-evicts") {
            cx.register.set(self.user, Location::Unknown);
        }
        Next::Ends
    }

    /// Clauses 6.5.2.1.2.4, 6.5.2.2.4.4 and 7.5.2.4.
    fn take_approval(&mut self, cx: &mut Context, site: &mut Site, approval: &Decoded) -> Next {
        let granted = MigrationType::read(approval);
        let is_restricted = granted.is_restricted || self.kind.is_restricted;
        let set = approval.code("profile_set_references");
        let has_profile = match set {
            _ if is_restricted => {
                cx.pics("isimm.restricted_migration") && !cx.fault("mm-restricted-approval-refused")
            }
            0 => self.exchanged.has_basic_profile && !cx.fault("mm-approval-needs-set"),
            _ => set & offered_sets(cx) != 0,
        };
        if site.radios.get(&self.user) == Some(&Radio::Vanished) {
            let is_unreported = if is_restricted {
                cx.fault("mm-failed-restriction-not-reported")
            } else {
                cx.fault("mm-failed-registration-not-reported")
            };
            if !is_unreported {
                return self.withdraw(cx, site);
            }
        } else if !has_profile || site.is_suspended || subscriber_in(approval) != Some(self.user.ssi) {
            return self.withdraw(cx, site);
        }

        let is_exchanged = set == 0 && !is_restricted;
        let rights = Rights {
            is_restricted: is_restricted && !cx.fault("mm-restriction-not-enforced"),
            lacks_individual_calls: is_exchanged && self.exchanged.lacks_individual_calls,
            retention: self.exchanged.retention.filter(|_| is_exchanged),
        };
        if !cx.fault("mm-visitor-not-recorded") {
            cx.register.set(self.user, Location::Here);
            cx.register.set_rights(self.user, rights);
        }
        let is_age_lost = cx.fault("mm-visitor-age-not-saved")
            || is_restricted && cx.fault("mm-restricted-visitor-age-not-saved");
        if !is_age_lost {
            site.recorded.insert(self.user, self.asked);
        }
        site.radios.insert(self.user, Radio::Accepted);
        if self.kind.restores && granted.restores && cx.pics("isimm.call_restoration") {
            cx.notify(Notice::Restores(self.user));
        }
        self.is_approved = true;
        if is_exchanged && self.exchanged.awaits_ss_profiles {
            return Next::Awaits;
        }
        self.sequence.end(cx);
        Next::Ends
    }

    /// An approval is of no use, so the home SwMI must learn that he is not here (6.6.1 and 7.6.1).
    fn withdraw(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        self.sequence.end(cx);
        site.radios.insert(self.user, Radio::Rejected);
        deregistration::begin(cx, site, self.user, Initiator::VisitedSwmi);
        Next::Ends
    }

    /// Clause 6.6 allows another try after some errors, and 7.6 demands it after any.
    fn take_rejection(&mut self, cx: &mut Context, site: &mut Site, may_pass: bool) -> Next {
        self.sequence.end(cx);
        let reinvocations = if self.kind.is_restricted {
            cx.slip("mm-restricted-not-retried", 0, MOST_REINVOCATIONS)
        } else if !may_pass || !cx.pics("isimm.reinvocation") {
            0
        } else if cx.habit("mm-retries-once") {
            1
        } else {
            MOST_REINVOCATIONS + u32::from(cx.fault("mm-retried-three-times"))
        };
        if self.invocations <= reinvocations {
            return Next::Pauses(retry_time(cx));
        }
        if cx.fault("mm-rejected-visitor-kept") {
            cx.register.set(self.user, Location::Here);
        }
        site.radios
            .insert(self.user, cx.slip("mm-rejected-radio-accepted", Radio::Accepted, Radio::Rejected));
        Next::Ends
    }
}
