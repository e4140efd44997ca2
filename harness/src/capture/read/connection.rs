//! One signalling connection, on either carrier.

use super::hops::Hops;
use super::progress::{Pss1Progress, SipProgress};
use super::summary::{NO_TAG, Sip};
use super::{Call, Heard, Loss, Route, Stamp};
use crate::wire::sip::Method;

pub(super) struct Connection {
    pub call: Call,
    /// No other connection of the time has it.
    pub serial: u32,
    pub key: u64,
    /// The slot of the one before it that has the same key.
    pub older: Option<usize>,
    pub hops: Hops,
    pub sip: SipProgress,
    pub pss1: Pss1Progress,
    pub unannounced: Vec<Heard>,
    /// Whether the opener and the acceptor have sent anything.
    pub spoke: [bool; 2],
    /// Whether it is only kept for messages that come late.
    pub lingers: bool,
    /// In a live capture, whether it has had a message since the last pause, and before that one.
    pub news: [bool; 2],
}

impl Connection {
    /// Notes any message, even one that is not passed on.
    pub fn touch(&mut self, stamp: Stamp, from_opener: bool) {
        (self.spoke[usize::from(!from_opener)], self.news[0]) = (true, true);
        if stamp.frame > self.call.last.frame {
            self.call.last = stamp;
        }
    }

    pub fn doubt(&mut self, loss: Loss, stamp: Stamp) {
        self.call.note(loss, stamp.frame);
    }

    /// The hop that a SIP message is on, if that is known, and whether it is from the opener. The
    /// addresses tell that where they can, and else the tag.
    pub fn place_of(&self, route: Route, sip: &Sip) -> (Option<usize>, bool) {
        let by_tag = || (None, (sip.from_tag == self.sip.tag) == sip.status.is_none());
        self.hops.find(route).map_or_else(by_tag, |(hop, from_opener)| (Some(hop), from_opener))
    }

    /// Whether all that must come before a SIP message has come.
    pub fn expects(&self, route: Route, sip: &Sip) -> bool {
        let ((hop, from_opener), progress) = (self.place_of(route, sip), &self.sip);
        let is_in_step = match sip.status {
            // It may answer another try of the INVITE.
            Some(_) if sip.is(Method::Invite) => progress.settled.is_none() && hop.is_some(),
            Some(_) => true,
            None if sip.is(Method::Ack) => progress.settled.is_some(),
            None => progress.has_dialog || !from_opener || sip.to_tag == NO_TAG,
        };
        let is_counted_here = !progress.is_renumbered || hop == Some(self.hops.home);
        is_in_step && (!is_counted_here || progress.numbering.expects(sip, from_opener))
    }
}
