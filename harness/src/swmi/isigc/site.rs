//! What the calls share: the groups of `suites/{isigc,crt}/items.yaml`, their members and the channels.

use std::collections::HashMap;

use super::codes::CLEAR;
use super::party::Party;
use crate::swmi::context::Context;
use crate::swmi::register::{Itsi, Location};

#[derive(Clone, Debug, Default)]
pub(super) struct Group {
    /// The subscribers that are attached to it in this SwMI.
    pub members: Vec<Itsi>,
    /// The other networks in which a group of this SwMI is attached.
    pub attached_in: Vec<u32>,
    /// The group under whose home SwMI's control it is linked.
    pub linked_to: Option<Itsi>,
    /// The groups that are linked under its control.
    pub links: Vec<Itsi>,
    pub forwarded_to: Option<Itsi>,
    pub critical_users: Vec<Itsi>,
    pub waits_for_all: bool,
    pub gives_ownership: bool,
    pub bars_other_networks: bool,
    pub has_temporary_resources: bool,
    pub lacks_air_encryption: bool,
}

#[derive(Default)]
pub(super) struct Site {
    groups: HashMap<Itsi, Group>,
    /// What a group that is not provisioned has: no members.
    unknown: Group,
    clir_user: Option<Itsi>,
    /// Whether other traffic has every free channel.
    pub is_congested: bool,
}

impl Site {
    /// Also registers the members. A service that the PICS denies is not given.
    pub fn provision(cx: &mut Context) -> Self {
        for name in ["user", "group_member", "group_outsider", "group_clir_member", "group_gateway"] {
            if let Some(user) = cx.subscriber(&format!("iut.{name}")) {
                cx.register.set(user, Location::Here);
            }
        }
        let mni = |swmi: &str| cx.config.number(&format!("{swmi}.mni"));
        let named =
            |name: &str| Some(Itsi { mni: mni(name.split_once('.')?.0)?, ssi: cx.config.number(name)? });
        let with = |option: &str, name: &str| named(name).filter(|_| cx.pics(option));
        let link = |name| with("isigc.group_linking", name);
        let users = |names: &[&str]| names.iter().filter_map(|name| named(name)).collect();
        let usual = || Group { members: users(&["iut.user", "iut.group_member"]), ..Group::default() };
        let peers = |count| {
            let attached_in = ["peer", "peer2", "peer3"].into_iter().take(count).filter_map(mni).collect();
            Group { attached_in, ..usual() }
        };
        let critical_users = Vec::from_iter(with("isigc.critical_users", "peer2.user"));
        let forwarded_to = with("isigc.call_forwarding", "peer2.group");
        let with_clir_member = users(&["iut.user", "iut.group_member", "iut.group_clir_member"]);
        let groups = [
            ("iut.group", peers(1)),
            ("iut.wide_group", peers(2)),
            ("iut.widest_group", peers(3)),
            ("iut.waiting_group", Group { waits_for_all: true, ..peers(2) }),
            ("iut.owned_group", Group { gives_ownership: cx.pics("isigc.call_ownership"), ..peers(2) }),
            ("iut.critical_group", Group { critical_users, ..peers(2) }),
            ("iut.linking_group", Group { links: Vec::from_iter(link("peer2.linked_group")), ..peers(1) }),
            ("iut.linked_group", Group { linked_to: link("peer2.group"), ..peers(1) }),
            ("iut.forwarded_group", Group { forwarded_to, ..peers(1) }),
            ("iut.barred_group", Group { bars_other_networks: true, ..usual() }),
            ("iut.crt_group", peers(1)),
            ("peer.group", usual()),
            (
                "peer.crt_group",
                Group { members: users(&["iut.user", "iut.group_member", "iut.crt_user"]), ..usual() },
            ),
            ("peer.temporary_group", Group { has_temporary_resources: true, ..usual() }),
            ("peer.clear_group", Group { lacks_air_encryption: true, ..usual() }),
            ("peer.clir_group", Group { members: with_clir_member, ..usual() }),
            ("peer.refused_group", Group::default()),
            ("peer2.group", usual()),
            ("peer2.linked_group", Group { linked_to: link("iut.linking_group"), ..Group::default() }),
        ];
        Self {
            groups: groups.into_iter().filter_map(|(name, group)| Some((named(name)?, group))).collect(),
            clir_user: with("isigc.clir", "iut.group_clir_member"),
            ..Self::default()
        }
    }

    pub fn knows(&self, gtsi: Itsi) -> bool {
        self.groups.contains_key(&gtsi)
    }

    pub fn group(&self, gtsi: Itsi) -> &Group {
        self.groups.get(&gtsi).unwrap_or(&self.unknown)
    }

    pub fn group_mut(&mut self, gtsi: Itsi) -> Option<&mut Group> {
        self.groups.get_mut(&gtsi)
    }

    /// The group by which a call to this one is known: a set of linked groups has one call.
    pub fn leading(&self, gtsi: Itsi) -> Itsi {
        self.group(gtsi).linked_to.unwrap_or(gtsi)
    }

    /// The members that are registered here now.
    pub fn members(&self, cx: &Context, gtsi: Itsi) -> Vec<Itsi> {
        self.group(gtsi).members.iter().copied().filter(|&user| cx.register.is_here(user)).collect()
    }

    pub fn party(&self, itsi: Itsi) -> Party {
        Party { itsi, has_clir: self.clir_user == Some(itsi), number: None }
    }

    /// The group's usual security level in this SwMI.
    pub fn security(&self, cx: &Context, gtsi: Itsi) -> u32 {
        let level = cx.config.number("iut.group_security_level").unwrap_or(CLEAR);
        if self.group(gtsi).lacks_air_encryption { CLEAR } else { level }
    }
}
