//! Finds the connection of a SIP message. A Call-ID and the caller's tag may stand for several: an
//! INVITE that is tried again, the branches of a fork, or calls that use both anew.

use std::time::Duration;

use super::calls::Calls;
use super::connection::Connection;
use super::hops::ends;
use super::numbering::Numbering;
use super::progress::SipProgress;
use super::summary::Sip;
use super::{Heard, Route, Stamp};
use crate::wire::sip::{self, Method};
use crate::wire::{Carrier, Message, MessageKind, digest};

/// Twice the life of a transaction (RFC 3261 17.1.2.2).
const LATEST_REPEAT: Duration = Duration::from_secs(64);
/// How long a network may hold up a copy of an INVITE whose transaction is over.
const LATEST_STRAGGLER: Duration = Duration::from_secs(2);

pub(super) fn dialog_key(sip: &Sip, tag: u64) -> u64 {
    digest((sip.call_id, tag))
}

/// Outside a dialog, only the invoke id ties an answer to its request.
pub(super) fn loose_key(sip: &Sip) -> Option<u64> {
    let apdu = sip.apdus.first().filter(|_| sip.is(Method::Message))?;
    Some(digest(sip::invoke_id_octets(apdu)))
}

impl Calls<'_> {
    pub fn connection_of(&self, route: Route, sip: &Sip) -> Option<usize> {
        let by_tag = |tag| {
            let mut slots = self.with_key(dialog_key(sip, tag));
            let newest = slots.next()?;
            let fit = |slot| fit(self.get(slot), route, sip);
            Some(slots.fold(newest, |best, older| if fit(older) > fit(best) { older } else { best }))
        };
        let on_its_link = |slot: &usize| {
            let hosts = [route.from.host(), route.to.host()];
            self.get(*slot)
                .hops
                .all()
                .any(|hop| hosts.iter().all(|end| hop.map(|own| own.host()).contains(end)))
        };
        by_tag(sip.from_tag)
            .or_else(|| by_tag(sip.to_tag).filter(|_| sip.opening.is_none()))
            .or_else(|| self.with_key(loose_key(sip)?).find(on_its_link))
    }

    /// The connection whose INVITE this one repeats, passes on, or offers at a further address.
    pub fn twin_of(&self, stamp: Stamp, route: Route, sip: &Sip) -> Option<usize> {
        let [from, to] = ends(route);
        self.with_key(dialog_key(sip, sip.from_tag)).find(|slot| {
            let Connection { call, hops, sip: progress, .. } = self.get(*slot);
            let Some(invite) = progress.invite.as_ref().filter(|invite| invite.content == sip.content) else {
                return false;
            };
            let [caller, _] = hops.get(0);
            let is_young = call.first.time.abs_diff(stamp.time) <= LATEST_REPEAT;
            let is_over =
                |time: Duration| progress.is_acknowledged && time.abs_diff(stamp.time) > LATEST_STRAGGLER;
            match progress.settled {
                _ if from == caller && invite.sequence != sip.sequence => false,
                None => is_young,
                Some((time, _)) if is_over(time) || !is_young => false,
                // RFC 3263 4.3: the next address is tried with another branch.
                Some(_) => from != caller || invite.via == sip.via && hops.get(hops.home)[1] == to,
            }
        })
    }

    /// Starts another branch from the INVITE of `trunk`.
    pub fn fork(&mut self, trunk: usize, stamp: Stamp) -> Option<usize> {
        let Connection { call, key, hops, sip, .. } = self.get(trunk);
        let (trunk, key, hops, invite) = (call.clone(), *key, hops.clone(), sip.invite.clone()?);
        let is_decided =
            sip.is_outrun || sip.settled.map_or(call.cleared.is_some(), |(_, accepted)| accepted);
        let message = Message {
            kind: MessageKind::Setup,
            opening: trunk.opening,
            apdus: invite.apdus.clone(),
            label: Method::Invite.to_string(),
            ..Message::default()
        };
        let progress = SipProgress {
            tag: sip.tag,
            is_renumbered: sip.is_renumbered,
            numbering: Numbering::after_invite(invite.sequence),
            invite: Some(invite),
            ..SipProgress::default()
        };
        let route = Route { from: trunk.opener, to: trunk.acceptor, channel: 0 };
        let slot = self.open(key, Carrier::Sip, trunk.id, route, trunk.first);
        let branch = self.at(slot);
        (branch.hops, branch.sip, branch.call.fork) = (hops, progress, branch.serial);
        branch.touch(trunk.first, true);
        let is_isi = !message.apdus.is_empty();
        let element_findings = Vec::new();
        self.hear(
            slot,
            Heard { stamp: trunk.first, from_opener: true, message, element_findings, doubt: None },
            is_isi,
        );
        if is_decided {
            self.outrun(slot, stamp);
        }
        Some(slot)
    }

    /// The INVITE is over on this connection. So it is on the other branches, if it `is_accepted` or they share its link.
    pub fn close_fork(&mut self, slot: usize, is_accepted: bool, stamp: Stamp) {
        let Connection { key, call, hops, .. } = self.get(slot);
        let is_open_branch = |other: &usize| {
            let branch = self.get(*other);
            *other != slot
                && branch.call.first == call.first
                && branch.sip.settled.is_none()
                && (is_accepted || branch.hops.get(branch.hops.home) == hops.get(hops.home))
        };
        for branch in self.with_key(*key).filter(is_open_branch).collect::<Vec<_>>() {
            self.outrun(branch, stamp);
        }
    }

    fn outrun(&mut self, slot: usize, stamp: Stamp) {
        self.at(slot).sip.is_outrun = true;
        self.linger(slot, stamp);
    }
}

/// The greater, the better a message fits a connection.
fn fit(connection: &Connection, route: Route, sip: &Sip) -> [bool; 5] {
    let (progress, (hop, _)) = (&connection.sip, connection.place_of(route, sip));
    let first = progress.invite.as_ref().map(|invite| invite.sequence);
    let is_of_an_earlier_try =
        sip.from_tag == progress.tag && hop == Some(connection.hops.home) && Some(sip.sequence) < first;
    let far_tag = sip.far_tag(progress.tag);
    let has_its_tag = far_tag.is_some() && far_tag == progress.far_tag;
    let may_get_its_tag = progress.far_tag.is_none() && hop.is_some() && !sip.is(Method::Bye);
    let completes_it = (sip.refuses_the_invite() || sip.is(Method::Ack))
        && Some(sip.sequence) == first
        && !progress.is_acknowledged;
    [
        !is_of_an_earlier_try,
        has_its_tag || may_get_its_tag || far_tag.is_none(),
        hop.is_some(),
        connection.call.cleared.is_none() || completes_it,
        has_its_tag && !(sip.answer().is_some() && progress.is_acknowledged),
    ]
}
