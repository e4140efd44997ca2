//! One individual call, and which role's procedure takes each PDU and timer.

use super::bearer::Bearer;
use super::called::Destination;
use super::codes::{PRESENTATION_RESTRICTED, call_time_out, cause, setup_time};
use super::floor::Floor;
use super::information::Information;
use super::queuing::Channel;
use super::site::Site;
use crate::swmi::connection::IndividualCall;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::{ConnectionId, Decoded};

/// The names of a call's timers.
pub(super) mod timer {
    pub const SETUP: &str = "set-up";
    pub const CALL: &str = "call";
    pub const NO_REPLY: &str = "no reply";
    pub const T1: &str = "T1";
    /// The few seconds for which a connection is kept after a restoration (6.5.2.3.2.2).
    pub const LINGER: &str = "linger";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    // As originating SwMI.
    /// SS-CAD holds the call back, and nothing has been sent.
    Unauthorized,
    Calling,
    /// ISI-CONNECT has come, and a traffic channel is missing at one end.
    Queuing,

    // As terminating SwMI.
    Ringing,
    /// ISI-CONNECT has been sent.
    Connecting,

    // As either end.
    Active,

    // As called SwMI.
    /// SS-CAD holds the call back.
    Suspended,
    /// ISI-REDIRECT has been sent.
    Redirected,
    /// `second` leads to the dispatcher.
    Diverted,
    /// `second` leads to the called user, and the originating SwMI has long had its ISI-CONNECT.
    Resuming,
    /// `link` and `second` are joined, by forward switching or after a restoration.
    Transit,

    // In call restoration.
    /// As old SwMI: the user has gone to that kind of SwMI.
    Left(NewSwmi),
    /// As new SwMI: the guest has yet to ask for the call. `second`, if any, leads to the old SwMI.
    Prepared,

    Ended,
}

/// Where a migrating user has gone, which decides the restoration procedure (6.5.2.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NewSwmi {
    /// `second` leads there.
    Elsewhere,
    OnThePath,
    OtherEnd,
}

/// A user whose side of the call is being restored in this SwMI.
#[derive(Clone, Copy, Debug)]
pub(super) struct Guest {
    pub user: Itsi,
    pub has_restored: bool,
}

#[derive(Clone)]
pub(super) struct Call {
    pub key: u64,
    pub phase: Phase,
    /// To the other end; in a called SwMI, to the originating one.
    pub link: ConnectionId,
    /// The onward connection of a called or old SwMI, or the incoming one of a colliding call.
    pub second: Option<ConnectionId>,

    /// The party on this SwMI's side.
    pub user: Itsi,
    pub other: Itsi,
    pub other_is_hidden: bool,
    /// The MNI of the SwMI at the other end.
    pub other_end: u32,
    /// The MNI of the nearest SwMI that forward switched the call.
    pub switched_by: Option<u32>,
    pub is_controlling: bool,

    /// The ISI-SETUP as sent, or as received and then amended.
    pub setup: Pdu,
    pub bearer: Bearer,
    /// The bearer that the other end believes in, during set-up.
    pub announced: Bearer,
    pub priority: u32,
    pub security_level: u32,
    pub time_out: u32,
    pub is_hook: bool,
    pub has_alerted: bool,
    pub has_responded: bool,
    /// Whether the set-up has been sent again after a negative reply.
    pub has_retried: bool,

    pub channel: Channel,
    pub floor: Floor,
    pub information: Information,
    /// Where a redirected call, or a migrating user, is going.
    pub destination: Destination,
    /// The ISI-SETUP of a colliding call, or an ISI-THROUGH CONNECT that waits for a channel.
    pub held_back: Option<Pdu>,
    pub guest: Option<Guest>,
    /// Whether ISI-SIMULTANEOUS MIGRATION has come.
    pub both_migrate: bool,
    /// The guest's own call, when this one has just become an intra-TETRA call.
    pub local_half: Option<Box<Call>>,
}

impl Call {
    pub fn new(key: u64, link: ConnectionId) -> Self {
        Self {
            key,
            phase: Phase::Calling,
            link,
            second: None,
            user: Itsi::default(),
            other: Itsi::default(),
            other_is_hidden: false,
            other_end: 0,
            switched_by: None,
            is_controlling: false,
            setup: Pdu::new("ISI-SETUP"),
            bearer: Bearer::default(),
            announced: Bearer::default(),
            priority: 0,
            security_level: 0,
            time_out: 0,
            is_hook: false,
            has_alerted: false,
            has_responded: false,
            has_retried: false,
            channel: Channel::default(),
            floor: Floor::default(),
            information: Information::default(),
            destination: Destination::default(),
            held_back: None,
            guest: None,
            both_migrate: false,
            local_half: None,
        }
    }

    pub fn take_setup(&mut self, setup: &Decoded) {
        self.adopt_setup(Pdu::copy(setup));
    }

    /// Takes the called side of an ISI-SETUP.
    pub fn adopt_setup(&mut self, setup: Pdu) {
        self.user = setup.itsi("called_party");
        self.other = setup.itsi("calling_party");
        self.other_is_hidden = setup.code("calling_party_presentation_indicator") == PRESENTATION_RESTRICTED;
        self.other_end = setup.code("originating_swmi_mni");
        self.switched_by = setup.number("last_forwarding_swmi_mni");
        self.is_controlling = false;
        self.bearer = Bearer::default().amended(&setup);
        self.announced = self.bearer;
        self.priority = setup.code("call_priority");
        self.security_level = setup.code("security_level");
        self.time_out = setup.code("call_time_out");
        self.is_hook = setup.flag("hook_method_selection");
        self.setup = setup;
    }

    pub fn links(&self) -> impl Iterator<Item = ConnectionId> + use<> {
        [self.link].into_iter().chain(self.second)
    }

    /// Whether `user` has a radio, or a telephone, in the call here.
    pub fn has_radio(&self) -> bool {
        use Phase::*;
        matches!(self.phase, Unauthorized | Calling | Queuing | Ringing | Connecting | Active)
    }

    /// Tells the supplementary services what each connection is to the call.
    pub fn describe_links(&self, cx: &mut Context) {
        let is_joined = !self.has_radio();
        for link in self.links() {
            if let Some(connection) = cx.connections.get_mut(link) {
                connection.user = Some(self.user);
                connection.individual = Some(IndividualCall {
                    basic_service: self.bearer.basic.octet(),
                    is_caller: self.is_controlling,
                    is_established: self.phase == Phase::Active && link == self.link,
                });
                connection.joined = self.links().find(|&other| is_joined && other != link);
            }
        }
    }

    /// The set-up time-out code that this SwMI announces.
    pub fn own_setup_time(cx: &Context) -> u32 {
        const TWENTY_SECONDS: u32 = 5;
        const THIRTY_SECONDS: u32 = 6;
        if cx.habit("long-timers") {
            LONGEST_SETUP_TIME
        } else if cx.habit("short-timers") {
            TWENTY_SECONDS
        } else {
            THIRTY_SECONDS
        }
    }

    /// Restarts the set-up timer, with the other SwMI's value if that is longer (4.2.2.2.2).
    pub fn time_setup(&self, cx: &mut Context, theirs: Option<u32>) {
        let code = match theirs {
            // An originating SwMI may also use it as it is (6.3.2.1.3, note 2).
            Some(theirs) if self.is_controlling && cx.habit("short-timers") => theirs,
            _ => Self::own_setup_time(cx).max(theirs.unwrap_or_default()),
        };
        cx.start_timer(self.key, timer::SETUP, setup_time(code));
    }

    /// Enters the maintenance phase, or restarts its timer.
    pub fn activate(&mut self, cx: &mut Context) {
        self.phase = Phase::Active;
        cx.stop_timer(self.key, timer::SETUP);
        match call_time_out(self.time_out) {
            Some(length) => cx.start_timer(self.key, timer::CALL, length),
            None => cx.stop_timer(self.key, timer::CALL),
        }
    }

    pub fn receive(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        let (name, is_from_other_end) = (incoming.pdu.name(), incoming.connection == self.link);
        match (self.phase, name) {
            (_, "ISI-DISCONNECT") => self.take_disconnect(cx, site, incoming),
            (Phase::Suspended | Phase::Redirected, _) => self.receive_as_called(cx, site, incoming),
            (Phase::Diverted | Phase::Resuming | Phase::Transit, _) => {
                self.receive_in_transit(cx, site, incoming)
            }
            (Phase::Prepared, _) => self.receive_while_prepared(cx, incoming),
            (Phase::Active | Phase::Left(_), "ISI-END CALL RESTORE PREPARE") if is_from_other_end => {
                self.prepare_at_end(cx, site, incoming);
            }
            (Phase::Active | Phase::Left(_), "ISI-SIMULTANEOUS MIGRATION") => {
                self.take_simultaneous_migration(cx, site, incoming);
            }
            (Phase::Active | Phase::Left(_), "ISI-CALL RESTORATION") => self.take_restoration(cx, incoming),
            _ if !is_from_other_end => {}
            (_, "ISI-INFO DEMAND") => self.take_demand(cx, site, incoming.pdu),
            (_, "ISI-INFO REPLY") => self.take_reply(cx, incoming.pdu),
            (Phase::Active | Phase::Left(_), _) if name.starts_with("ISI-TX") => {
                self.take_tx(cx, incoming.pdu)
            }
            _ if self.is_controlling => self.receive_as_originating(cx, site, incoming),
            _ => self.receive_as_terminating(cx, site, incoming.pdu),
        }
    }

    pub fn timeout(&mut self, cx: &mut Context, site: &Site, name: &str) {
        match name {
            timer::NO_REPLY => self.forward_unanswered(cx, site),
            timer::T1 => self.give_up_restoration(cx),
            timer::LINGER => self.release_old_swmi(cx),
            _ => self.end(cx, cause::TIMER_EXPIRED),
        }
    }
}

/// Table 59: 60 s.
pub(super) const LONGEST_SETUP_TIME: u32 = 7;
