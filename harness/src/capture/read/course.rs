//! What a SIP message does to its connection.

use super::connection::Connection;
use super::hops::ends;
use super::numbering::CLOSE;
use super::progress::Order;
use super::repeats::Likeness;
use super::summary::{NO_TAG, Sip};
use super::{Address, Loss, Route, Stamp};
use crate::wire::sip::Method;
use crate::wire::{Doubt, MessageKind};

impl Connection {
    /// Whether an INVITE that lacks the far tag is one within this dialog all the same.
    pub fn is_renewed_by(&self, sip: &Sip) -> bool {
        let is_later = self.sip.invite.as_ref().is_some_and(|invite| invite.sequence < sip.sequence);
        is_later && sip.apdus.is_empty() && self.sip.settled.is_some() && self.call.cleared.is_none()
    }

    /// Whether the message comes from a further end that has the same INVITE.
    pub fn is_forked_by(&self, sip: &Sip, (hop, from_opener): (Option<usize>, bool)) -> bool {
        let Some(invite) = self.sip.invite.as_ref().filter(|_| !from_opener && self.is_foreign(sip)) else {
            return false;
        };
        match sip.answer() {
            Some(_) => commits(sip) && (invite.sequence == sip.sequence || hop != Some(self.hops.home)),
            None => commits(sip) && sip.status.is_none() && !matches!(self.sip.settled, Some((_, true))),
        }
    }

    fn is_foreign(&self, sip: &Sip) -> bool {
        self.sip.far_tag.zip(sip.far_tag(self.sip.tag)).is_some_and(|(own, its)| own != its)
    }

    /// Takes in another copy of its INVITE.
    pub fn note_twin(&mut self, route: Route, sip: &Sip) {
        self.hops.note(route, true);
        self.trace_back(route, true);
        self.sip.is_renumbered |=
            self.sip.invite.as_ref().is_some_and(|invite| invite.sequence != sip.sequence);
    }

    /// Learns who is at the ends, and returns the message's hop. None if it is a proxy's own affair, or another branch's.
    pub fn admit(
        &mut self,
        route: Route,
        sip: &Sip,
        (known, from_opener): (Option<usize>, bool),
    ) -> Option<usize> {
        let hop = known.unwrap_or_else(|| self.hops.note(route, from_opener));
        let is_beside_the_caller =
            hop == self.hops.home || self.hops.get(hop)[0] == self.hops.get(self.hops.home)[0];
        let may_bind = !from_opener && self.sip.far_tag.is_none() && self.sip.invite.is_some();
        if may_bind && (commits(sip) || sip.refuses_the_invite() && is_beside_the_caller) {
            self.hops.home = if is_beside_the_caller { hop } else { self.hops.home };
            self.sip.far_tag = sip.far_tag(self.sip.tag);
            if ends(route)[0] != alike(self.call.acceptor, route) {
                self.call.acceptor = route.from;
            }
        }
        let is_foreign = self.is_foreign(sip);
        if self.hops.count() == 1 && !is_foreign {
            return Some(hop);
        }
        if !is_foreign && self.sip.far_tag.is_some() {
            self.trace_back(route, from_opener);
            // Later requests may go past the proxy.
            let still_ends_there = alike(self.call.acceptor, route) == self.hops.get(self.hops.home)[1];
            if is_beside_the_caller
                && still_ends_there
                && hop != self.hops.home
                && !from_opener
                && sip.is_numbered()
            {
                self.call.acceptor = route.from;
            }
        }
        let ends_a_try = sip.refuses_the_invite()
            || sip.is(Method::Cancel)
            || sip.is(Method::Ack) && (self.sip.settled.is_none() || is_foreign);
        let is_aside =
            hop != self.hops.home && ends_a_try || is_foreign && matches!(sip.answer(), Some(..200));
        (!is_aside || !sip.apdus.is_empty()).then_some(hop)
    }

    /// Where a message is seen on its way to the box that seemed to be its sender, that box is a proxy.
    fn trace_back(&mut self, route: Route, from_opener: bool) {
        let (call, [from, to]) = (&mut self.call, ends(route));
        let (sender, receiver) =
            if from_opener { (&mut call.opener, call.acceptor) } else { (&mut call.acceptor, call.opener) };
        if to == alike(*sender, route) && from != alike(receiver, route) {
            *sender = route.from;
        }
    }

    /// Whether it is no copy of an earlier message. `is_repeat` says that it has been seen with this very CSeq.
    pub fn is_news(&mut self, stamp: Stamp, sip: &Sip, place: (usize, bool), is_repeat: bool) -> bool {
        if sip.label.is_empty() {
            return !is_repeat;
        }
        let likeness = self.sip.recent.note(stamp, sip, &self.hops, place, is_repeat);
        match likeness {
            Likeness::Altered => self.doubt(Loss::Altered, stamp),
            Likeness::Renumbered => {
                if !std::mem::replace(&mut self.sip.is_renumbered, true) && place.0 == self.hops.home {
                    self.sip.numbering.restart(sip, place.1);
                }
                self.count(stamp, sip, place);
            }
            Likeness::Copy if self.sip.is_renumbered && self.sip.numbering.is_new(sip, place.1) => {
                self.count(stamp, sip, place)
            }
            Likeness::New | Likeness::Copy => {}
        }
        matches!(likeness, Likeness::New | Likeness::Altered)
    }

    fn count(&mut self, stamp: Stamp, sip: &Sip, (hop, from_opener): (usize, bool)) {
        if (!self.sip.is_renumbered || hop == self.hops.home)
            && let Some(loss) = self.sip.numbering.follow(sip, from_opener)
        {
            self.doubt(loss, stamp);
        }
    }

    pub fn advance(&mut self, stamp: Stamp, sip: &Sip, place: (usize, bool), order: Order) -> MessageKind {
        let (from_opener, is_first) = (place.1, self.spoke == [false; 2]);
        self.touch(stamp, from_opener);
        self.count(stamp, sip, place);
        let progress = &mut self.sip;
        let crosses =
            !order.is_counted && progress.numbering.crosses(stamp, sip, from_opener, order.is_skewed);
        // A proxy, or UDP, may let a final response overtake a provisional one.
        let is_overtaken = matches!(sip.answer(), Some(..200))
            && progress.settled.is_some_and(|(time, _)| time.abs_diff(stamp.time) <= CLOSE);
        if !sip.apdus.is_empty() && (crosses || is_overtaken || order.is_displaced) {
            self.doubt(Loss::Unordered, stamp);
        }
        if is_first && sip.opening.is_some() {
            MessageKind::Setup
        } else {
            self.kind(stamp, sip, from_opener)
        }
    }

    fn kind(&mut self, stamp: Stamp, sip: &Sip, from_opener: bool) -> MessageKind {
        let progress = &mut self.sip;
        let answers_invite = !from_opener && progress.settled.is_none() && sip.is(Method::Invite);
        progress.has_dialog |= !from_opener && sip.to_tag != NO_TAG;
        match sip.status {
            None if sip.is(Method::Bye) || sip.is(Method::Cancel) => MessageKind::Disconnect,
            None if sip.is(Method::Ack) => {
                progress.is_acknowledged = true;
                if progress.settled.is_none() && progress.invite.is_some() {
                    self.doubt(Loss::Unseen, stamp);
                }
                MessageKind::Facility
            }
            None | Some(..=100) => MessageKind::Facility,
            Some(180) if answers_invite => MessageKind::Alerting,
            Some(..200) if answers_invite => MessageKind::Progress,
            Some(status) if answers_invite => {
                progress.settled = Some((stamp.time, status < 300));
                // The caller may keep a second answer, too.
                self.lingers &= status >= 300 || self.call.cleared.is_some();
                if status < 300 { MessageKind::Connect } else { MessageKind::Disconnect }
            }
            Some(status) => {
                if status >= 300 && self.call.cleared.is_none() {
                    self.doubt(Loss::Refused, stamp);
                }
                MessageKind::Facility
            }
        }
    }

    /// A status may be from any box, unless `isitest` has marked it, and a proxy makes its own CANCEL.
    pub fn doubt_of_clearing(&self, sip: &Sip) -> Option<Doubt> {
        let is_proxied = self.sip.invite.as_ref().is_some_and(|invite| invite.is_proxied);
        match sip.status {
            _ if self.call.cleared.is_some() => None,
            Some(_) if !sip.is_marked => Some(Doubt::Unread),
            None if sip.is(Method::Cancel) && is_proxied => Some(Doubt::BareClearing),
            _ => None,
        }
    }
}

/// Whether its sender takes a part in the call, which mere ringing does not show.
fn commits(sip: &Sip) -> bool {
    !sip.apdus.is_empty() || sip.accepts_the_invite()
}

/// An end as [`ends`] gives those of this route.
fn alike(end: Address, route: Route) -> Address {
    if route.from.host() == route.to.host() { end } else { end.host() }
}
