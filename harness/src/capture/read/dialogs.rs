//! Sorts SIP messages into connections, and drops their repeats.

use super::branches::{dialog_key, loose_key};
use super::progress::{Invite, Order};
use super::queue::What;
use super::repeats::Seen;
use super::summary::{Ids, Sip};
use super::{Flow, Heard, Loss, Route, Signalling, Stamp};
use crate::wire::sip::{Body, Head, MediaTypes, Method};
use crate::wire::{Carrier, Message, MessageKind};

pub(super) struct Dialogs {
    own_type: Option<String>,
    ids: Ids,
    seen: Seen,
}

/// The serial number for messages that belong to no connection.
const NOWHERE: u32 = 0;

impl Dialogs {
    pub fn new(own_type: Option<&str>) -> Self {
        Self { own_type: own_type.map(str::to_owned), ids: Ids::default(), seen: Seen::default() }
    }
}

impl Signalling<'_> {
    /// `loss` says why `data` is not the whole datagram.
    pub(super) fn sip_datagram(&mut self, stamp: Stamp, flow: Flow, data: &[u8], loss: Option<Loss>) {
        let Ok(head) = Head::read(data) else {
            return loss.into_iter().for_each(|loss| self.lost(stamp, flow.route(), loss));
        };
        let content = &data[head.length.unwrap_or(data.len())..];
        // RFC 3261 18.3: without a Content-Length, the body runs to the end of the datagram.
        let stated = head.length.and(head.content_length().ok().flatten());
        let length = stated.or(loss.is_none().then_some(content.len()));
        if let Some((content, surplus)) = length.and_then(|length| content.split_at_checked(length)) {
            self.look_for_an_apdu(stamp, surplus, "after its Content-Length");
            return self.sip(stamp, flow, &head, content);
        }
        // As Wireshark counts.
        self.census.sip_messages += usize::from(loss != Some(Loss::Fragment));
        let loss = loss.unwrap_or(Loss::Unreadable);
        self.census.count(stamp, loss);
        let start = Sip::new(&head, Body::default(), &mut self.dialogs.ids);
        self.enqueue(stamp, flow.route(), What::CutSip(start, loss), 0);
    }

    pub(super) fn sip(&mut self, stamp: Stamp, flow: Flow, head: &Head, content: &[u8]) {
        self.census.sip_messages += 1;
        let body =
            Body::read(head, content, MediaTypes { own: self.dialogs.own_type.as_deref(), any: false });
        if body.is_unread {
            self.lost(stamp, flow.route(), Loss::Body);
        } else if body.apdus.is_empty() {
            self.look_for_an_apdu(stamp, content, "with a body of another media type");
        }
        let octets = body.apdus.iter().map(|apdu| size_of_val(apdu) + apdu.len()).sum();
        let sip = Sip::new(head, body, &mut self.dialogs.ids);
        self.enqueue(stamp, flow.route(), What::Sip(sip), octets);
    }

    /// `slot` is that of the connection which the message fits best.
    pub(super) fn follow_sip(
        &mut self,
        stamp: Stamp,
        route: Route,
        sip: Sip,
        slot: Option<usize>,
        order: Order,
    ) {
        let slot = match slot {
            Some(slot) if sip.opening.is_none() || self.calls.get(slot).is_renewed_by(&sip) => Some(slot),
            _ => self.start(stamp, route, &sip, slot.is_some()),
        };
        let Some(mut slot) = slot else { return };
        let mut place = self.calls.get(slot).place_of(route, &sip);
        if self.calls.get(slot).is_forked_by(&sip, place) {
            let Some(branch) = self.calls.fork(slot, stamp) else { return };
            slot = branch;
            place = self.calls.get(slot).place_of(route, &sip);
        }
        let (connection, from_opener) = (self.calls.at(slot), place.1);
        let Some(hop) = connection.admit(route, &sip, place) else { return };
        let is_repeat = self.dialogs.seen.repeats_on(connection.serial, stamp, &sip);
        if !connection.is_news(stamp, &sip, (hop, from_opener), is_repeat) {
            self.census.repeats += 1;
            return;
        }
        let was_open = connection.sip.settled.is_none() && !connection.sip.is_outrun;
        let kind = connection.advance(stamp, &sip, (hop, from_opener), order);
        let is_bare = sip.apdus.is_empty();
        // SIP itself clears the branches that have lost.
        let is_moot = is_bare && kind == MessageKind::Disconnect && connection.sip.is_outrun;
        let doubt = connection.doubt_of_clearing(&sip).filter(|_| is_bare && kind == MessageKind::Disconnect);
        if was_open && matches!(kind, MessageKind::Connect | MessageKind::Disconnect) {
            self.calls.close_fork(slot, kind == MessageKind::Connect, stamp);
        }
        if is_moot {
            self.calls.at(slot).doubt(Loss::Fork, stamp);
            self.calls.linger(slot, stamp);
        } else if !is_bare || kind != MessageKind::Facility {
            let opening = sip.opening.filter(|_| kind == MessageKind::Setup);
            let message = Message { kind, opening, apdus: sip.apdus, label: sip.label, ..Message::default() };
            let heard = Heard { stamp, from_opener, message, element_findings: Vec::new(), doubt };
            self.calls.hear(slot, heard, !is_bare);
        }
    }

    /// Opens a connection for a message that is worth following and no repeat.
    fn start(&mut self, stamp: Stamp, route: Route, sip: &Sip, has_kin: bool) -> Option<usize> {
        let Some(id) = sip.id.as_deref() else {
            self.census.repeats += usize::from(self.dialogs.seen.repeats_on(NOWHERE, stamp, sip));
            return None;
        };
        let loose_key = loose_key(sip);
        if has_kin && let Some(twin) = self.calls.twin_of(stamp, route, sip) {
            self.calls.at(twin).note_twin(route, sip);
            self.census.repeats += 1;
            return None;
        } else if !has_kin && let Some(serial) = self.dialogs.seen.holder(stamp, sip) {
            // An answer may come back on the hop of the copy.
            let holds_it = |slot: &usize| self.calls.get(*slot).serial == serial;
            if let Some(holder) = loose_key.and_then(|key| self.calls.with_key(key).find(holds_it)) {
                self.calls.at(holder).hops.note(route, true);
            }
            self.census.repeats += 1;
            return None;
        }
        let from_client = if sip.status.is_none() { route } else { route.reversed() };
        let key = loose_key.unwrap_or_else(|| dialog_key(sip, sip.from_tag));
        let slot = self.calls.open(key, Carrier::Sip, id.to_owned(), from_client, stamp);
        let progress = &mut self.calls.at(slot).sip;
        progress.tag = sip.from_tag;
        if sip.opening.is_some() {
            let Sip { sequence, content, via, shows_a_proxy: is_proxied, .. } = *sip;
            progress.invite = Some(Invite { sequence, content, via, is_proxied, apdus: sip.apdus.clone() });
        } else {
            (progress.far_tag, progress.has_dialog) = (sip.far_tag(sip.from_tag), true);
        }
        if sip.is(Method::Message) {
            self.calls.linger(slot, stamp);
        }
        Some(slot)
    }
}
