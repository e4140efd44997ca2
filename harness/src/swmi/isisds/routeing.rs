//! Where a message goes next: to a radio here, or over the ISI (4.2, 4.4.2.2, 6.1 and A.7).

use super::ShortData;
use super::message::Message;
use crate::swmi::context::Context;
use crate::swmi::register::{Itsi, Location};

/// The most that the hop count can say (6.3.3.7).
const MOST_HOPS: u32 = 3;
/// How many delivered messages are remembered for the observations.
const MOST_REMEMBERED: usize = 1024;

/// Why a message goes no further, by the name of the ReturnError that may say so (4.4.3.2).
pub(super) type Undeliverable = &'static str;

/// Clause 5.1.1 lets a SwMI take a third hop for a sign of trouble.
fn most_hops(cx: &Context) -> u32 {
    if cx.habit("sds-allows-two-hops") { 2 } else { MOST_HOPS }
}

impl ShortData {
    pub(super) fn route(&mut self, cx: &mut Context, mut message: Message) -> Result<(), Undeliverable> {
        let is_own = message.hops == 0;
        if message.hops > most_hops(cx) {
            return Err("unspecified");
        }
        let is_stranger =
            !cx.register.is_here(message.called) && !self.directory.groups.contains_key(&message.called);
        if !is_own
            && (cx.fault("sds-called-extension-ignored") || is_stranger && cx.fault("sds-namesake-served"))
        {
            message.called.mni = cx.mni;
        }
        if let Some(&to) =
            self.directory.forwarding.get(&message.called).filter(|_| !cx.fault("sds-forwarding-ignored"))
        {
            let called = cx.slip("sds-forwarding-keeps-address", message.called, to);
            return self.pass_on(cx, to.mni, None, &Message { called, ..message });
        }
        let called = message.called;
        if self.directory.groups.contains_key(&called) {
            return self.route_to_group(cx, &message);
        } else if Some(called) == self.directory.gateway && !cx.pics("isisds.external_numbers") {
            return Err("requestNotSupported");
        }
        let is_foreign = called.mni != cx.mni;
        match cx.register.locate(called) {
            Location::Here if is_own && is_foreign && cx.fault("sds-visitor-reached-through-home") => {
                self.pass_on(cx, called.mni, None, &message)
            }
            Location::Here => {
                self.deliver(cx, called, &message);
                Ok(())
            }
            Location::Migrated { .. } if is_own && cx.fault("sds-own-message-not-sent-to-migrant") => Ok(()),
            Location::Migrated { .. } if !is_own && cx.fault("sds-not-sent-on-to-migrant") => Ok(()),
            Location::Migrated { network, number } => self.pass_on(cx, network, number, &message),
            // Only the source and the home send a message on (6.1).
            Location::Unknown if is_own && is_foreign => self.pass_on(cx, called.mni, None, &message),
            Location::Unknown => Err("itsiNotRegistered"),
            Location::Detached => Err("itsiNotReachable"),
        }
    }

    /// The controlling SwMI alone distributes a group's message, to the sender's SwMI too (4.2).
    fn route_to_group(&mut self, cx: &mut Context, message: &Message) -> Result<(), Undeliverable> {
        let Some(group) = self.directory.groups.get(&message.called) else { return Ok(()) };
        let (members, networks) = (group.members.clone(), group.attached_in.clone());
        if message.hops == 0 && message.called.mni != cx.mni {
            if let Some(other) = cx.config.number("peer2.mni").filter(|_| cx.fault("sds-source-distributes"))
            {
                self.pass_on(cx, other, None, message)?;
            }
            return self.pass_on(cx, message.called.mni, None, message);
        }
        let skips_members = cx.fault("sds-members-not-served")
            || message.called.mni == cx.mni && cx.fault("sds-home-members-not-served");
        for member in members {
            if member != message.calling && cx.register.is_here(member) && !skips_members {
                self.deliver(cx, member, message);
            }
        }
        let most = cx.slip("sds-only-first-participant", 1, usize::MAX);
        networks.into_iter().take(most).try_for_each(|network| self.pass_on(cx, network, None, message))
    }

    fn deliver(&mut self, cx: &Context, user: Itsi, message: &Message) {
        for _ in 0..cx.slip("sds-delivered-twice", 2, 1) {
            if self.delivered.len() == MOST_REMEMBERED {
                self.delivered.pop_front();
            }
            self.delivered.push_back((user, message.clone()));
            self.deliveries += 1;
        }
    }

    /// `number` is the PISN number that a visited SwMI has given for the user.
    fn pass_on(
        &mut self,
        cx: &mut Context,
        network: u32,
        number: Option<String>,
        message: &Message,
    ) -> Result<(), Undeliverable> {
        let number = number.or_else(|| cx.number_of(network).map(str::to_owned)).ok_or("itsiNotReachable")?;
        let mut onward = Message { hops: message.hops + 1, ..message.clone() };
        if message.hops > 0 {
            onward.hops = cx.slip("sds-hop-not-counted", message.hops, onward.hops);
            if message.hops < MOST_HOPS && cx.fault("sds-onward-hop-always-two") {
                onward.hops = 2;
            }
            onward.area = onward.area.filter(|_| !cx.fault("sds-area-not-passed-on"));
            onward.security =
                cx.slip("sds-security-level-replaced", self.directory.security, onward.security);
        } else if cx.fault("sds-hops-counted-from-two") {
            onward.hops += 1;
        }
        if onward.hops > most_hops(cx) && !cx.fault("sds-hop-count-saturates") {
            return Err("itsiNotReachable");
        }
        onward.hops = onward.hops.min(MOST_HOPS);
        for _ in 0..cx.slip("sds-sent-twice", 2, 1) {
            self.transport.send(cx, &number, onward.to_pdu(cx));
        }
        Ok(())
    }
}
