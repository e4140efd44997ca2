//! Waiting for traffic channels between ISI-CONNECT and its acknowledgement (6.5.1.4, tables 55 to 57).

use super::call::{Call, Phase};
use super::codes::{cause, grant, permission, resource};
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::Decoded;

/// Table 77.
const SIGNALLING_SUPPORTED: u32 = 0;
const SIGNALLING_NOT_SUPPORTED: u32 = 1;

#[derive(Clone, Debug, Default)]
pub(super) struct Channel {
    is_held: bool,
    /// Whether other traffic may take it.
    is_releasable: bool,
    /// As terminating SwMI: the other end waits to hear that it is reserved.
    is_promised: bool,
    /// As terminating SwMI: the other end will not ask with ISI-RESOURCE.
    is_never_asked_for: bool,
    /// As originating SwMI.
    far: FarChannel,
    far_is_temporary: bool,
}

/// What the originating SwMI knows of the terminating SwMI's channel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum FarChannel {
    #[default]
    Reserved,
    /// An ISI-RESOURCE-RESPONSE is to come.
    Awaited,
    /// It has been allowed to release it, and must be asked.
    MaybeReleased,
}

fn has_release_signalling(cx: &Context) -> bool {
    cx.pics("isiic.release_signalling")
}

fn is_temporary(cx: &Context) -> bool {
    cx.pics("isiic.temporary_resources")
}

/// The answer to a request for delay from a SwMI that will only wait.
pub(super) fn plain_queuing() -> Pdu {
    Pdu::new("ISI-QUEUING")
        .with("radio_traffic_channel_release_permission", permission::NOT_ALLOWED)
        .with("radio_traffic_channel_release_signalling_support", SIGNALLING_NOT_SUPPORTED)
}

impl Call {
    pub fn acquire_channel(&mut self, site: &Site) -> bool {
        self.channel.is_held |= !site.full_cells.contains(&self.user);
        self.channel.is_releasable = false;
        self.channel.is_held
    }

    /// Other traffic fills the user's cell.
    pub fn yield_channel(&mut self, cx: &Context) {
        self.channel.is_held &= !self.channel.is_releasable || cx.habit("keeps-releasable-channel");
    }

    /// A channel has become free in the user's cell.
    pub fn retry_channel(&mut self, cx: &mut Context, site: &Site) {
        match self.phase {
            Phase::Queuing => self.advance(cx, site),
            Phase::Connecting if self.channel.is_promised && !cx.pics("isiic.queuing") => {
                self.connect(cx, site)
            }
            Phase::Connecting if self.channel.is_promised && !cx.fault("reservation-not-reported") => {
                self.report_channel(cx, site);
            }
            _ => {}
        }
    }

    // The terminating SwMI.

    /// The resource indicator for ISI-CONNECT.
    pub fn reserve_for_connect(&mut self, cx: &Context, site: &Site) -> u32 {
        let is_late = cx.habit("finds-channel-late") || cx.habit("finds-channel-after-connect");
        let has_channel = self.acquire_channel(site) && !is_late;
        self.channel.is_promised = !has_channel && !cx.fault("connect-claims-channel");
        match self.channel.is_promised {
            true if cx.habit("connects-without-channel") => resource::UNAVAILABLE,
            true => resource::DELAYED,
            false => resource::RESERVED,
        }
    }

    /// Reports the channel that ISI-CONNECT promised, if it is there by now.
    pub fn report_found_channel(&mut self, cx: &mut Context, site: &Site) {
        if self.channel.is_promised && self.acquire_channel(site) {
            self.report_channel(cx, site);
        }
    }

    pub fn take_queuing(&mut self, cx: &mut Context, site: &Site, queuing: &Decoded) {
        if cx.fault("queuing-not-understood") {
            return self.end(cx, cause::CONGESTION);
        }
        self.channel.is_never_asked_for |= queuing.number("radio_traffic_channel_release_signalling_support")
            == Some(SIGNALLING_NOT_SUPPORTED);
        let is_allowed = queuing.code("radio_traffic_channel_release_permission") == permission::ALLOWED
            && !self.channel.is_never_asked_for;
        self.channel.is_releasable =
            is_allowed && is_temporary(cx) || cx.fault("channel-released-though-forbidden");
        self.time_setup(cx, None);
        if cx.habit("finds-channel-late") {
            self.report_found_channel(cx, site);
        }
    }

    pub fn take_resource_request(&mut self, cx: &mut Context, site: &Site) {
        if has_release_signalling(cx) && !cx.fault("resource-request-unanswered") {
            // It has given the channel up, and needs a moment to get another.
            if self.channel.is_releasable
                && cx.habit("releases-channel-at-once")
                && self.acquire_channel(site)
            {
                cx.send(
                    self.link,
                    Pdu::new("ISI-RESOURCE-RESPONSE").with("resource_indicator", resource::DELAYED),
                );
            }
            self.report_channel(cx, site);
        }
    }

    fn report_channel(&mut self, cx: &mut Context, site: &Site) {
        let is_reserved = self.acquire_channel(site) || cx.fault("resource-response-always-reserved");
        if !is_reserved && !cx.pics("isiic.queuing") {
            return self.end(cx, cause::CONGESTION);
        }
        self.channel.is_promised = !is_reserved;
        let indicator = if is_reserved { resource::RESERVED } else { resource::DELAYED };
        cx.send(self.link, Pdu::new("ISI-RESOURCE-RESPONSE").with("resource_indicator", indicator));
    }

    // The originating SwMI.

    pub fn take_connect(&mut self, cx: &mut Context, site: &Site, connect: &Decoded) {
        self.phase = Phase::Queuing;
        self.channel.far_is_temporary = connect.flag("setup_resource_allocation");
        self.channel.far = match connect.code("resource_indicator") {
            resource::UNAVAILABLE if !cx.fault("unavailable-resources-awaited") => {
                return self.end(cx, cause::CONGESTION);
            }
            resource::RESERVED => FarChannel::Reserved,
            _ => cx.slip("delay-request-ignored", FarChannel::Reserved, FarChannel::Awaited),
        };
        let has_own = self.acquire_channel(site) || cx.fault("acknowledged-without-channel");
        if has_own && self.channel.far == FarChannel::Reserved {
            if !self.channel.far_is_temporary && cx.habit("finds-channel-late") {
                self.queue(cx, false, Some(SIGNALLING_NOT_SUPPORTED));
            }
            return self.acknowledge(cx);
        }
        if !has_own && !cx.pics("isiic.queuing") {
            return self.end(cx, cause::CONGESTION);
        }
        // Release is forbidden while an ISI-RESOURCE-RESPONSE may cross this PDU (6.3.1.19).
        let will_ask = has_release_signalling(cx) && self.channel.far_is_temporary;
        let allows_release = will_ask && self.channel.far == FarChannel::Reserved;
        let support = if will_ask { SIGNALLING_SUPPORTED } else { SIGNALLING_NOT_SUPPORTED };
        let support = cx.slip("signalling-support-not-sent", None, Some(support));
        self.queue(cx, allows_release || cx.fault("first-queuing-allows-release"), support);
        if has_own && will_ask && cx.habit("asks-for-awaited-channel") {
            self.ask_for_channel(cx);
        }
    }

    fn queue(&mut self, cx: &mut Context, allows_release: bool, support: Option<u32>) {
        let allows_release = allows_release && !cx.fault("queuing-never-allows-release");
        let queuing = Pdu::new("ISI-QUEUING")
            .with(
                "radio_traffic_channel_release_permission",
                if allows_release { permission::ALLOWED } else { permission::NOT_ALLOWED },
            )
            .with("radio_traffic_channel_release_signalling_support", support);
        if !cx.fault("queuing-not-sent") {
            cx.send(self.link, queuing);
        }
        let must_ask =
            allows_release && self.channel.far_is_temporary || cx.fault("resource-without-signalling");
        if must_ask && self.channel.far == FarChannel::Reserved && !cx.fault("released-channel-not-asked-for")
        {
            self.channel.far = FarChannel::MaybeReleased;
        }
        self.channel.is_releasable = is_temporary(cx);
        self.time_setup(cx, None);
        if cx.fault("resource-before-own-channel") && self.channel.far == FarChannel::MaybeReleased {
            self.ask_for_channel(cx);
        }
    }

    fn advance(&mut self, cx: &mut Context, site: &Site) {
        if self.channel.far == FarChannel::Awaited || !self.acquire_channel(site) {
            return;
        }
        if self.channel.far == FarChannel::Reserved { self.acknowledge(cx) } else { self.ask_for_channel(cx) }
    }

    fn ask_for_channel(&mut self, cx: &mut Context) {
        cx.send(self.link, Pdu::new("ISI-RESOURCE"));
        self.channel.far = FarChannel::Awaited;
    }

    pub fn take_resource_response(&mut self, cx: &mut Context, site: &Site, response: &Decoded) {
        match response.code("resource_indicator") {
            resource::UNAVAILABLE if !cx.fault("unavailable-resources-awaited") => {
                self.end(cx, cause::CONGESTION)
            }
            resource::RESERVED if cx.fault("resource-response-ignored") => {}
            resource::RESERVED => {
                self.channel.far = FarChannel::Reserved;
                if self.acquire_channel(site) {
                    self.acknowledge(cx);
                } else {
                    let support = cx.fault("signalling-support-repeated").then_some(SIGNALLING_SUPPORTED);
                    self.queue(cx, has_release_signalling(cx), support);
                }
            }
            _ if cx.fault("delayed-response-acknowledged") => self.acknowledge(cx),
            _ => {
                self.channel.far = FarChannel::Awaited;
                self.channel.is_releasable = is_temporary(cx);
                if cx.habit("reports-every-wait") {
                    self.queue(cx, has_release_signalling(cx), None);
                }
            }
        }
    }

    pub fn acknowledge(&mut self, cx: &mut Context) {
        let grant = if self.bearer.duplex { grant::GRANTED } else { self.floor.give_first_turn(cx) };
        let acknowledge = Pdu::new("ISI-CONNECT ACKNOWLEDGE")
            .with("call_time_out", self.time_out)
            .with("transmission_grant", grant)
            .with("transmission_request_permission", permission::ALLOWED);
        if !cx.fault("connect-unacknowledged") {
            cx.send(self.link, cx.with_proprietary(acknowledge));
        }
        if cx.fault("originating-prolongs-established-call") {
            self.announce_prolongation(cx);
        }
        self.channel.is_releasable = false;
        self.activate(cx);
    }
}
