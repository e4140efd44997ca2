//! The radios: which of them an SS PDU reaches (9.2.3), and what each has been given.

use std::collections::{BTreeSet, HashMap, VecDeque};

use super::ss_pdu::SsPdu;
use crate::swmi::context::Context;
use crate::swmi::register::Itsi;

/// How many SS PDUs a radio remembers.
const MOST_KEPT: usize = 32;

/// The groups that SS PDUs can be sent to: each with its home SwMI, and the others where it is attached.
const GROUPS: &[(&str, &str, &[&str])] = &[
    ("iut.group", "iut.mni", &["peer.mni"]),
    ("iut.wide_group", "iut.mni", &["peer.mni", "peer2.mni"]),
    ("iut.widest_group", "iut.mni", &["peer.mni", "peer2.mni", "peer3.mni"]),
    ("peer.group", "peer.mni", &[]),
    ("peer2.group", "peer2.mni", &[]),
];

/// The other networks in which a group is attached. `None` if it is no group.
pub(super) fn attachments(cx: &Context, group: Itsi) -> Option<Vec<u32>> {
    let number = |identity: &str| cx.config.number(identity);
    let (.., networks) = GROUPS
        .iter()
        .find(|(gssi, home, _)| (number(gssi), number(home)) == (Some(group.ssi), Some(group.mni)))?;
    Some(networks.iter().filter_map(|network| number(network)).collect())
}

/// The subscribers who are attached here to every group.
pub(super) fn group_members(cx: &Context) -> Vec<Itsi> {
    ["iut.user", "iut.group_member"].into_iter().filter_map(|member| cx.subscriber(member)).collect()
}

#[derive(Default)]
pub(super) struct Radios {
    delivered: HashMap<Itsi, VecDeque<Vec<u8>>>,
    /// Each with the SS type and the SS PDU type that it was told.
    refused: BTreeSet<(Itsi, u8, u8)>,
}

impl Radios {
    /// Sends SS PDUs to a subscriber or a group over the air, and says if anybody can be reached.
    pub fn deliver(&mut self, cx: &Context, to: Itsi, pdus: &[SsPdu]) -> bool {
        let is_group = attachments(cx, to).is_some() && !cx.fault("ss-group-not-served");
        let mut users = if is_group { group_members(cx) } else { vec![to] };
        users.retain(|&user| cx.register.is_here(user));
        for &user in &users {
            let kept = self.delivered.entry(user).or_default();
            kept.extend(pdus.iter().map(SsPdu::to_octets));
            kept.drain(..kept.len().saturating_sub(MOST_KEPT));
        }
        !users.is_empty()
    }

    pub fn has_got(&self, user: Itsi, octets: &[u8]) -> bool {
        self.delivered.get(&user).is_some_and(|kept| kept.iter().any(|pdu| pdu == octets))
    }

    /// Tells a radio why its SS PDU came to nothing (11.2.2).
    pub fn refuse(&mut self, user: Itsi, ss_type: u8, reason: u8) {
        self.refused.insert((user, ss_type, reason));
    }

    pub fn was_refused(&self, user: Itsi, ss_type: u8, reason: u8) -> bool {
        self.refused.contains(&(user, ss_type, reason))
    }
}
