//! Call restoration in the SwMI where a user arrives (6.5.2.3).

use std::time::Duration;

use super::bearer::Bearer;
use super::call::{Call, Guest, LONGEST_SETUP_TIME, NewSwmi, Phase, timer};
use super::codes::{cause, permission, status};
use super::site::Site;
use super::terminating::best_security_level;
use crate::swmi::context::Context;
use crate::swmi::feature::{Incoming, Notice};
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{ConnectionId, Decoded, MessageKind, Service};

/// The "few seconds" of 6.5.2.3.2.2.
fn linger_time(cx: &Context) -> Duration {
    let usual = Duration::from_secs(if cx.habit("long-timers") { 5 } else { 3 });
    let within = cx.config.time("iut.release_delay").map_or(usual, |delay| usual.min(delay / 2));
    cx.slip("old-swmi-released-at-once", Duration::ZERO, within)
}

impl Call {
    /// The general procedure: ISI-CALL RESTORE PREPARE has opened a connection (6.5.2.3.1.2).
    pub fn prepare_restoration(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        if !cx.pics("isiic.call_restoration") {
            if !cx.fault("unsupported-restoration-no-error") {
                cx.clear_with(self.link, Pdu::error("requestNotSupported"));
            }
            return self.end(cx, cause::RESTORATION_NOT_SUPPORTED);
        }
        if let Err(cause) = self.take_over(cx, site, incoming.pdu) {
            return self.end(cx, cause);
        }
        if site.arrivals.contains_key(&self.user) && !cx.fault("early-restoration-missed")
            || cx.fault("restored-without-radio")
        {
            cx.send(self.link, self.restoration(cx).carried_in(MessageKind::Connect));
            self.settle_in(cx);
        } else if !cx.fault("prepare-unanswered") {
            cx.send(self.link, Pdu::new("ISI-CALL RESTORE PREPARED").carried_in(MessageKind::Connect));
        }
    }

    /// Becomes the restoring party's side of the call that the PDU describes (tables 46 and 49).
    fn take_over(&mut self, cx: &mut Context, site: &Site, prepare: &Decoded) -> Result<(), u32> {
        self.user = prepare.itsi("restoring_party");
        self.other = prepare.itsi("other_party");
        self.other_is_hidden =
            prepare.flag("ss_clir_invoked_for_other_party") && !cx.fault("new-swmi-forgets-clir");
        self.other_end = prepare.code("other_end_swmi_mni");
        self.switched_by = None;
        self.is_controlling = prepare.flag("controlling_swmi");
        self.setup = Pdu::new("ISI-SETUP");
        self.security_level = prepare.code("security_level");
        self.priority = prepare.code("call_priority");
        self.time_out = prepare.code("call_time_out");
        self.floor.follow(prepare.code("transmission_grant"));
        self.announced = Bearer::default().amended(prepare);
        let radio = site.directory.get(self.user);
        if self.security_level > best_security_level(cx, radio) && !cx.habit("restores-at-lower-level") {
            return Err(cx.slip(
                "restoration-refusal-cause-wrong",
                cause::USER_REQUESTED,
                cause::SECURITY_MISMATCH,
            ));
        }
        self.bearer = self.announced.fallback(cx, radio)?;
        self.phase = Phase::Prepared;
        self.guest = Some(Guest { user: self.user, has_restored: false });
        self.time_setup(cx, Some(LONGEST_SETUP_TIME));
        Ok(())
    }

    /// Table 48.
    fn restoration(&self, cx: &Context) -> Pdu {
        // The table marks a status mandatory, and the old SwMI has held the call (4.2.2.2.5).
        let call_status = (!cx.habit("leaves-out-optional")).then_some(status::RETRIEVED);
        let restoration = Pdu::new("ISI-CALL RESTORATION")
            .with("new_swmi_mni", cx.slip("new-swmi-mni-of-other-end", self.other_end, cx.mni))
            .with("controlling_swmi", self.is_controlling && !cx.fault("new-swmi-declines-control"))
            .with("transmission_grant", self.floor.grant_of_other())
            .with("transmission_request_permission", permission::ALLOWED)
            .with(
                "call_status",
                cx.slip("restoration-status-proceeding", Some(status::PROCEEDING), call_status),
            )
            .with("call_time_out", cx.fault("restoration-repeats-time-out").then_some(self.time_out));
        if self.bearer == self.announced {
            restoration
        } else {
            self.bearer.write_modify(restoration, "modify_request")
        }
    }

    fn settle_in(&mut self, cx: &mut Context) {
        self.guest = None;
        self.both_migrate = false;
        cx.stop_timer(self.key, timer::T1);
        self.activate(cx);
    }

    /// The specific procedure in a SwMI that has forward switched the call (6.5.2.3.2.2).
    pub fn prepare_on_path(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        let old = incoming.connection;
        if !self.accepts_specific_restoration(cx, old) {
            return;
        }
        if old == self.link {
            self.swap_links();
        }
        if let Err(cause) = self.take_over(cx, site, incoming.pdu) {
            if cx.fault("path-refusal-spares-other-end") {
                (self.link, self.second) = (old, None);
            }
            return self.end(cx, cause);
        }
        self.both_migrate = incoming.message.iter().any(|pdu| pdu.name() == "ISI-SIMULTANEOUS MIGRATION");
        if !site.arrivals.contains_key(&self.user) {
            return self.send_prepared(cx, old);
        }
        if !self.both_migrate {
            cx.send(old, self.restoration(cx));
        }
        self.restore_guest(cx);
    }

    fn send_prepared(&self, cx: &mut Context, old: ConnectionId) {
        if !cx.fault("specific-prepare-unanswered") {
            cx.send(old, Pdu::new("ISI-CALL RESTORE PREPARED").carried_in(MessageKind::Facility));
        }
    }

    /// Clause 6.5.2.3.2.3.
    fn accepts_specific_restoration(&mut self, cx: &mut Context, old: ConnectionId) -> bool {
        let is_supported = cx.pics("isiic.specific_restoration");
        if !is_supported && cx.fault("unsupported-specific-restoration-clears") {
            self.end(cx, cause::RESTORATION_NOT_SUPPORTED);
        } else if !is_supported {
            cx.send(old, Pdu::error("requestNotSupported"));
        }
        is_supported
    }

    fn swap_links(&mut self) {
        if let Some(second) = &mut self.second {
            std::mem::swap(&mut self.link, second);
        }
    }

    /// Until the guest comes, a SwMI on the path still joins the two ends.
    pub fn receive_while_prepared(&mut self, cx: &mut Context, incoming: &Incoming) {
        match incoming.pdu.name() {
            "ISI-SIMULTANEOUS MIGRATION" if Some(incoming.connection) == self.second => {
                self.both_migrate = true
            }
            "ISI-CALL RESTORATION" if self.second.is_none() => {
                self.other_end = incoming.pdu.code("new_swmi_mni")
            }
            _ => self.relay(cx, incoming),
        }
    }

    /// The specific procedure in the SwMI at the other end, where the other party is arriving.
    pub fn prepare_at_end(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        if !self.accepts_specific_restoration(cx, incoming.connection) || self.guest.is_some() {
            return;
        }
        // Case b of figure 23.
        if self.phase == Phase::Left(NewSwmi::OnThePath) && !cx.fault("path-swmi-not-told-of-arrival") {
            cx.send(self.link, Pdu::new("ISI-SIMULTANEOUS MIGRATION"));
        }
        self.guest = Some(Guest { user: self.other, has_restored: false });
        if !site.arrivals.contains_key(&self.other) {
            return self.send_prepared(cx, self.link);
        }
        if !self.is_changing_sides() {
            cx.send(self.link, self.mirrored(self.link).restoration(cx));
        }
        self.restore_guest(cx);
    }

    pub fn take_simultaneous_migration(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        if Some(incoming.connection) == self.second {
            // The old SwMI of a restoration on the path is to be the other end after all.
            if self.phase == Phase::Active && !cx.fault("late-simultaneous-migration-ignored") {
                cx.send(incoming.connection, self.restoration(cx));
                self.other_end = cx.network_at(incoming.connection).unwrap_or(self.other_end);
                self.swap_links();
            }
            return;
        }
        self.both_migrate = true;
        let guest = self.guest.get_or_insert(Guest { user: self.other, has_restored: false });
        if guest.has_restored || site.arrivals.contains_key(&guest.user) {
            self.restore_guest(cx);
        }
    }

    /// Whether the own user is leaving along the path, so that the guest takes its place.
    fn is_changing_sides(&self) -> bool {
        self.both_migrate || matches!(self.phase, Phase::Left(NewSwmi::OnThePath | NewSwmi::OtherEnd))
    }

    /// The awaited radio asks for its call, after ISI-CALL RESTORE PREPARED.
    pub fn take_late_guest(&mut self, cx: &mut Context) {
        // If the call becomes an intra-TETRA one, a report is neither asked for nor ruled out (6.5.2.3.2.2).
        let becomes_local = self.phase == Phase::Active && !self.is_changing_sides();
        if becomes_local && cx.habit("reports-restoration-at-end") {
            cx.send(self.link, self.mirrored(self.link).restoration(cx));
        }
        self.restore_guest(cx);
    }

    fn restore_guest(&mut self, cx: &mut Context) {
        if self.phase == Phase::Prepared {
            if self.both_migrate && !cx.fault("path-swmi-ignores-simultaneous") {
                self.other_end = self.second.and_then(|old| cx.network_at(old)).unwrap_or(self.other_end);
                self.swap_links();
            }
            if !cx.fault("late-restoration-not-sent") {
                cx.send(self.link, self.restoration(cx));
            }
            self.settle_in(cx);
            if self.second.is_some() {
                cx.start_timer(self.key, timer::LINGER, linger_time(cx));
            }
        } else if self.is_changing_sides() && !cx.fault("swap-clears-connection") {
            self.hand_call_to_guest(cx);
        } else if let Some(guest) = &mut self.guest {
            guest.has_restored = true;
            cx.start_timer(self.key, timer::LINGER, linger_time(cx));
        }
    }

    /// Both users have moved, and this SwMI now serves the other one.
    pub fn hand_call_to_guest(&mut self, cx: &mut Context) {
        cx.stop_timer(self.key, timer::LINGER);
        let other_end =
            if matches!(self.phase, Phase::Left(_)) { self.destination.network } else { self.other_end };
        *self = Self { key: self.key, other_end, ..self.mirrored(self.link) };
        cx.send(self.link, self.restoration(cx));
        self.settle_in(cx);
    }

    /// The other party's side of this call.
    fn mirrored(&self, link: ConnectionId) -> Self {
        Self {
            phase: Phase::Active,
            user: self.other,
            other: self.user,
            other_end: self.other_end,
            is_controlling: !self.is_controlling,
            bearer: self.bearer,
            announced: self.bearer,
            priority: self.priority,
            security_level: self.security_level,
            time_out: self.time_out,
            floor: self.floor.mirrored(),
            ..Self::new(0, link)
        }
    }

    /// The few seconds after a specific restoration are over.
    pub fn release_old_swmi(&mut self, cx: &mut Context) {
        if cx.fault("old-swmi-never-released") {
            return;
        }
        let old = self.link;
        if self.become_local(cx) {
            self.disconnect(cx, old, Self::restored_cause(cx));
        } else {
            self.release_lingering_link(cx);
        }
    }

    /// Clears the connection that a restoration on the path has made needless.
    pub fn release_lingering_link(&mut self, cx: &mut Context) {
        if let Some(old) = self.second.take() {
            cx.stop_timer(self.key, timer::LINGER);
            self.disconnect(cx, old, Self::restored_cause(cx));
        }
    }

    fn restored_cause(cx: &Context) -> u32 {
        cx.slip("restored-cause-wrong", cause::SWMI_REQUESTED, cause::RESTORED)
    }

    /// If both users are here, lets go of `link` and goes on as an intra-TETRA call.
    pub fn become_local(&mut self, cx: &mut Context) -> bool {
        if self.guest.take_if(|guest| guest.has_restored).is_none() {
            return false;
        }
        let (near, far) = cx.open_loop(Service::Call);
        for to in [near, far] {
            cx.notify(Notice::Continues { from: self.link, to });
        }
        cx.stop_timer(self.key, timer::LINGER);
        (self.link, self.other_end, self.switched_by) = (near, cx.mni, None);
        self.local_half = Some(Box::new(self.mirrored(far)));
        true
    }
}
