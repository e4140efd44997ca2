//! Two users who call each other at the same time (6.5.5).

use super::Isiic;
use super::call::{Call, Phase};
use super::codes::cause;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::ConnectionId;

impl Isiic {
    /// The outgoing call that an ISI-SETUP crosses.
    pub(super) fn colliding_call(&self, cx: &Context, setup: &Incoming) -> Option<u64> {
        let own = self.calls.get(self.site.engaged.get(&setup.pdu.itsi("called_party"))?)?;
        let is_crossed = own.phase == Phase::Calling
            && own.second.is_none()
            && own.other == setup.pdu.itsi("calling_party");
        (is_crossed && own.user != own.other && !cx.fault("collision-undetected")).then_some(own.key)
    }
}

impl Call {
    pub fn collide(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        let leads = cx.slip("smaller-itsi-leads", self.user < self.other, self.user > self.other);
        let setup = Pdu::copy(incoming.pdu);
        if !leads && (Self::amalgamates(cx) || !cx.habit("refuses-rival-at-once")) {
            // The leading SwMI shows what it does by clearing one of the two calls.
            self.second = Some(incoming.connection);
            self.held_back = Some(setup);
        } else if Self::amalgamates(cx) {
            if !cx.fault("amalgamation-keeps-own-call") {
                self.disconnect(cx, self.link, cause::SWMI_REQUESTED);
            }
            self.amalgamate(cx, site, incoming.connection, setup);
        } else {
            self.disconnect(cx, incoming.connection, cause::BUSY);
        }
    }

    fn amalgamates(cx: &Context) -> bool {
        cx.pics("isiic.amalgamation") || cx.fault("amalgamates-though-unsupported")
    }

    /// The own call has been cleared, so the incoming one is connected or refused. Says whether there was one.
    pub fn turn_to_rival(&mut self, cx: &mut Context, site: &Site) -> bool {
        let (Phase::Calling, Some(link), Some(setup)) = (self.phase, self.second, self.held_back.take())
        else {
            return false;
        };
        self.second = None;
        if Self::amalgamates(cx) && !cx.fault("follower-does-not-amalgamate") {
            self.amalgamate(cx, site, link, setup);
        } else {
            self.disconnect(cx, link, cause::BUSY);
            self.phase = Phase::Ended;
        }
        true
    }

    /// The own call has been answered, so the user is busy for the incoming one.
    pub fn dismiss_rival(&mut self, cx: &mut Context) {
        self.held_back = None;
        if let Some(link) = self.second.take() {
            self.disconnect(cx, link, cause::BUSY);
        }
    }

    fn amalgamate(&mut self, cx: &mut Context, site: &Site, link: ConnectionId, setup: Pdu) {
        self.link = link;
        self.adopt_setup(setup);
        self.is_hook &= cx.fault("amalgamated-call-keeps-hook");
        match self.bearer.fallback(cx, site.directory.get(self.user)) {
            Ok(bearer) => {
                self.bearer = bearer;
                self.time_setup(cx, None);
                self.connect(cx, site);
            }
            Err(cause) => self.end(cx, cause),
        }
    }
}
