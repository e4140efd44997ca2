//! Call restoration in the SwMI that a user leaves, and in that at the other end (6.5.2.3).

use std::time::Duration;

use super::bearer::Bearer;
use super::call::{Call, NewSwmi, Phase, timer};
use super::called::Destination;
use super::codes::{TETRA_CODEC, TETRA_CODEC_BIT, cause, permission};
use super::originating::connect;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Incoming, Notice};
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::swmi::register::Itsi;
use crate::wire::MessageKind;

/// The standard times only the general procedure. This guards the specific one.
const SPECIFIC_PATIENCE: Duration = Duration::from_secs(60);
/// A call identifier has 14 bits, and 0 is the dummy one.
const CALL_IDENTIFIERS: u64 = (1 << 14) - 1;

/// Clause 6.8 allows 5 to 30 s.
fn t1(cx: &Context) -> Duration {
    let usual = if cx.habit("long-timers") {
        30
    } else if cx.habit("short-timers") {
        5
    } else {
        10
    };
    Duration::from_secs(cx.slip("t1-too-short", 3, cx.slip("t1-too-long", 40, usual)))
}

impl Call {
    /// The user has registered in another network.
    pub fn follow(
        &mut self,
        cx: &mut Context,
        site: &Site,
        user: Itsi,
        network: u32,
        number: Option<String>,
    ) {
        // A call that is still being set up does not survive (4.2.2.2.5, note 3).
        if self.phase != Phase::Active || user != self.user {
            return self.end(cx, cause::NOT_REACHABLE);
        }
        self.destination = Destination { network, number, ..Destination::default() };
        // The call is on hold meanwhile (4.2.2.2.5).
        if cx.habit("pauses-restored-call") {
            self.announce_pause(cx);
        }
        let is_specific = cx.pics("isiic.specific_restoration");
        if is_specific && network == self.other_end && !cx.fault("other-end-not-recognized") {
            self.leave_for_other_end(cx);
        } else if is_specific && Some(network) == self.switched_by && !cx.fault("path-swmi-not-recognized") {
            self.leave_for_path(cx);
        } else if self.other_end == cx.mni && cx.fault("local-call-not-restored") {
            self.end(cx, cause::RESTORATION_FAILED);
        } else {
            self.leave_for_elsewhere(cx, site, cause::RESTORATION_FAILED);
        }
    }

    /// The general procedure (6.5.2.3.1.1). If it cannot start, the call ends with `otherwise`.
    fn leave_for_elsewhere(&mut self, cx: &mut Context, site: &Site, otherwise: u32) {
        self.release_lingering_link(cx);
        let Destination { network, number, .. } = &self.destination;
        let is_supported = cx.pics("isiic.call_restoration") && !cx.fault("restoration-not-started");
        let Some(onward) = is_supported.then(|| connect(cx, site, *network, number.as_deref())).flatten()
        else {
            return self.end(cx, otherwise);
        };
        cx.send(onward, self.preparation(cx, "ISI-CALL RESTORE PREPARE"));
        cx.notify(Notice::Continues { from: self.link, to: onward });
        self.second = Some(onward);
        self.phase = Phase::Left(NewSwmi::Elsewhere);
        if !cx.fault("t1-not-started") {
            cx.start_timer(self.key, timer::T1, t1(cx));
        }
    }

    /// Clause 6.5.2.3.2.1, with case a.2 of figure 23.
    fn leave_for_other_end(&mut self, cx: &mut Context) {
        if self.guest.is_some() && !self.both_migrate && !cx.fault("swap-sends-end-prepare") {
            cx.send(self.link, Pdu::new("ISI-SIMULTANEOUS MIGRATION"));
        } else if !self.both_migrate || cx.fault("end-prepare-after-simultaneous") {
            cx.send(self.link, Pdu::new("ISI-END CALL RESTORE PREPARE"));
        }
        self.await_specific_restoration(cx, NewSwmi::OtherEnd);
    }

    /// Clause 6.5.2.3.2.1, with case a.1 of figure 23.
    fn leave_for_path(&mut self, cx: &mut Context) {
        let prepare = self.path_preparation(cx).addressed_on_path(cx, self.destination.network);
        let is_simultaneous = self.guest.is_some() && !cx.fault("simultaneous-migration-left-out");
        let simultaneous = is_simultaneous.then(|| Pdu::new("ISI-SIMULTANEOUS MIGRATION"));
        if cx.fault("pss1-simultaneous-migration-sent-apart") {
            cx.send(self.link, prepare);
            cx.send_together(self.link, simultaneous);
        } else {
            cx.send_together(self.link, [prepare].into_iter().chain(simultaneous));
        }
        self.await_specific_restoration(cx, NewSwmi::OnThePath);
    }

    fn await_specific_restoration(&mut self, cx: &mut Context, new_swmi: NewSwmi) {
        self.phase = Phase::Left(new_swmi);
        cx.start_timer(self.key, timer::T1, SPECIFIC_PATIENCE);
        if self.guest.is_some_and(|guest| guest.has_restored) {
            self.hand_call_to_guest(cx);
        }
    }

    /// Tables 46 and 49.
    fn preparation(&self, cx: &Context, name: &'static str) -> Pdu {
        let (restoring, other) =
            cx.slip("restoration-parties-swapped", (self.other, self.user), (self.user, self.other));
        let bearer = cx.slip("restoration-loses-service", Bearer::default(), self.bearer);
        let codec = bearer.basic.codec();
        let prepare = Pdu::new(name)
            .with("other_end_swmi_mni", cx.slip("other-end-mni-is-own", cx.mni, self.other_end))
            .with("call_time_out", self.time_out)
            .with("speech_service_used", codec)
            .with(
                "security_level",
                cx.slip("restoration-loses-security-level", 0, self.requested_security_level()),
            )
            .with("controlling_swmi", self.is_controlling != cx.fault("control-handed-to-wrong-side"))
            .with("transmission_grant", self.floor.grant_of_own())
            .with("transmission_request_permission", permission::ALLOWED)
            .with("call_priority", cx.slip("restoration-loses-priority", 0, self.priority))
            .with("call_identifier", (self.key % CALL_IDENTIFIERS + 1) as u32)
            .with_itsi("restoring_party", restoring)
            .with(
                "ss_clir_invoked_for_other_party",
                self.other_is_hidden && !cx.fault("restoration-loses-clir"),
            )
            .with_itsi("other_party", other)
            .with(
                "speech_services_supported",
                codec.and(cx.habit("optional-elements").then_some(TETRA_CODEC_BIT)),
            );
        bearer.write(prepare)
    }

    fn path_preparation(&self, cx: &Context) -> Pdu {
        let mut prepare = self.preparation(cx, "ISI-PATH CALL RESTORE PREPARE");
        if cx.fault("path-restoration-loses-service") {
            prepare = Bearer::default().write(prepare).with("speech_service_used", TETRA_CODEC);
        }
        if cx.fault("path-restoration-loses-priority") {
            prepare.set("call_priority", 0);
        }
        if cx.fault("path-restoration-loses-security-level") {
            prepare.set("security_level", 0);
        }
        if cx.fault("path-restoration-loses-callers-clir") && !self.is_controlling {
            prepare.set("ss_clir_invoked_for_other_party", false);
        }
        prepare
    }

    /// What the originating SwMI asked for, even if it was lowered (table 46, note 2).
    fn requested_security_level(&self) -> u32 {
        self.setup.number("security_level").unwrap_or(self.security_level)
    }

    pub fn take_restoration(&mut self, cx: &mut Context, incoming: &Incoming) {
        let relayed = Pdu::relay(incoming).carried_in(MessageKind::Facility);
        let is_general = self.phase == Phase::Left(NewSwmi::Elsewhere);
        if incoming.connection == self.link {
            self.meet_new_swmi(cx, incoming);
            if let Some(own_new_swmi) =
                self.second.filter(|_| is_general && !cx.fault("crossing-restoration-not-relayed"))
            {
                cx.send(own_new_swmi, relayed);
            }
        } else if is_general {
            // Clause 6.5.2.3.1.2.
            if !cx.fault("restoration-not-relayed") {
                cx.send(self.link, relayed);
            }
            if !cx.fault("t1-not-stopped") {
                cx.stop_timer(self.key, timer::T1);
            }
            cx.stop_timer(self.key, timer::CALL);
            self.phase = Phase::Transit;
        }
    }

    /// The other party's side of the call has been restored.
    fn meet_new_swmi(&mut self, cx: &mut Context, incoming: &Incoming) {
        let restoration = incoming.pdu;
        if cx.fault("restoration-not-understood") {
            return self.end(cx, cause::RESTORATION_FAILED);
        }
        self.other_end = restoration.code("new_swmi_mni");
        self.switched_by.take_if(|switching| *switching == self.other_end);
        self.bearer = Bearer::read_modify(restoration, "modify_request").unwrap_or(self.bearer);
        self.priority = restoration.number("call_priority").unwrap_or(self.priority);
        self.time_out = restoration.number("call_time_out").unwrap_or(self.time_out);
        if let Some(grant) = restoration.number("transmission_grant").filter(|_| !self.is_controlling) {
            self.floor.follow(grant);
        }
    }

    /// Clauses 6.5.2.3.1.3 and 6.5.2.3.2.3.
    pub fn take_restoration_refusal(
        &mut self,
        cx: &mut Context,
        site: &Site,
        new_swmi: NewSwmi,
        incoming: &Incoming,
    ) {
        let is_unsupported = holds(incoming.pdu, "error", "requestNotSupported")
            && !cx.fault("unsupported-restoration-cause-wrong");
        let cause = if is_unsupported { cause::RESTORATION_NOT_SUPPORTED } else { cause::RESTORATION_FAILED };
        match new_swmi {
            NewSwmi::Elsewhere if incoming.connection == self.link => {}
            NewSwmi::Elsewhere => self.end(cx, cause),
            _ if cx.fault("specific-refusal-ignored") => {}
            _ if cx.habit("gives-up-restoration") || incoming.kind == MessageKind::Disconnect => {
                self.end(cx, cause)
            }
            _ => self.leave_for_elsewhere(cx, site, cause),
        }
    }

    /// T1 has expired (6.5.2.3.1.3).
    pub fn give_up_restoration(&mut self, cx: &mut Context) {
        if let Some(onward) = self.second.take() {
            self.disconnect(cx, onward, cause::TIMER_EXPIRED);
        }
        self.end(cx, cause::RESTORATION_FAILED);
    }
}
