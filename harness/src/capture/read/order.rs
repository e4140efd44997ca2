//! Passes messages on to their calls, each after those that its sender is known to have had.

use std::ops::ControlFlow;
use std::time::Duration;

use super::progress::Order;
use super::queue::{Said, What};
use super::summary::Sip;
use super::{Loss, Route, Signalling, Stamp};
use crate::wire::sip::Method;

/// A cause may have causes of its own, so deep.
const MOST_CAUSES: usize = 32;

impl Signalling<'_> {
    pub(super) fn enqueue(&mut self, stamp: Stamp, route: Route, what: What, octets: usize) {
        let position = self.counts.map(|counts| self.lanes.position(route, counts));
        self.queue.add(Said {
            stamp,
            route,
            position,
            what,
            octets,
            is_displaced: false,
            due: Duration::ZERO,
        });
        self.pass_on_while(|out| out.queue.is_crowded());
    }

    /// Breaks if the events' taker has.
    pub(super) fn goes_on(&self) -> ControlFlow<()> {
        if self.calls.is_stopped() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    /// Waits no longer for what may belong before the messages up to this frame.
    pub(super) fn pass_on_up_to(&mut self, frame: u64) {
        self.pass_on_while(|out| out.queue.first().is_some_and(|first| first.stamp.frame <= frame));
        if self.queue.first().is_none() {
            self.calls.expire(self.now);
        }
    }

    fn pass_on_while(&mut self, is_due: impl Fn(&Self) -> bool) {
        while is_due(self) {
            self.pass_on(0, 0);
        }
    }

    fn pass_on(&mut self, index: usize, depth: usize) {
        let Some(said) = self.queue.take(index) else { return };
        self.calls.expire(said.stamp);
        let mut is_skewed = depth > 0;
        let slot = loop {
            let slot = said.sip().and_then(|sip| self.calls.connection_of(said.route, sip));
            let cause = self.acknowledged_by(&said, is_skewed).or_else(|| self.answered_by(&said, slot));
            let Some(cause) = cause.filter(|_| depth < MOST_CAUSES) else { break slot };
            self.pass_on(cause, depth + 1);
            is_skewed = true;
        };
        let Said { stamp, route, position, is_displaced, .. } = said;
        if position.is_some_and(|position| self.lanes.pass(position)) {
            self.lost(stamp, route, Loss::Disorder);
        }
        match said.what {
            What::Sip(sip) => {
                let order = Order { is_counted: position.is_some(), is_skewed, is_displaced };
                self.follow_sip(stamp, route, sip, slot, order);
            }
            What::CutSip(sip, loss) => match self.calls.connection_of(route, &sip) {
                Some(slot) => self.calls.at(slot).doubt(loss, stamp),
                None => self.calls.lost(stamp, route, loss),
            },
            What::Q931(message) => self.follow_q931(stamp, route, &message),
        }
    }

    /// The first waiting message that TCP or LAPD shows to have come before `said`.
    fn acknowledged_by(&self, said: &Said, is_skewed: bool) -> Option<usize> {
        // The messages of one segment share its end, so the lane does not show whether all have passed.
        let own = said.position.filter(|own| is_skewed || self.lanes.is_ahead(*own))?;
        self.queue
            .close_behind(said)
            .position(|other| other.position.is_some_and(|its| own.acknowledges(its)))
    }

    /// Likewise by SIP's own numbers. They are searched only if its call has not come as far as `said` assumes.
    fn answered_by(&self, said: &Said, slot: Option<usize>) -> Option<usize> {
        let sip = said.sip().filter(|sip| sip.opening.is_none())?;
        let lacks_a_dialog = match slot.map(|slot| self.calls.get(slot)) {
            Some(connection) if connection.expects(said.route, sip) => return None,
            Some(connection) => !connection.sip.has_dialog,
            None if sip.label.is_empty() && !sip.is(Method::Ack) => return None,
            None => false,
        };
        let makes_the_dialog = |other: &Sip| {
            lacks_a_dialog
                && sip.is_numbered()
                && other.answer().is_some()
                && (other.call_id, other.from_tag, other.to_tag) == (sip.call_id, sip.from_tag, sip.to_tag)
        };
        // A request that a proxy passes on after its own response is no cause of that.
        let is_cause = |other: &Said| {
            other.sip().is_some_and(|its| match (its.status, sip.status) {
                (None, Some(_)) => its.precedes(sip) && other.route.to.host() == said.route.from.host(),
                (Some(_), Some(_)) => false,
                (None, None) => its.precedes(sip) && (slot.is_none() || other.shares_a_sender(said)),
                (Some(_), None) => its.precedes(sip) || makes_the_dialog(its),
            })
        };
        let (index, cause) = self.queue.close_behind(said).enumerate().find(|(_, other)| is_cause(other))?;
        if cause.route == said.route {
            return Some(index);
        }
        // One tap keeps the order of one direction, so what stands before the cause there goes first.
        self.queue
            .close_behind(said)
            .position(|other| other.route == cause.route && other.shares_a_call(cause))
    }
}
