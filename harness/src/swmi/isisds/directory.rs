//! The subscribers and groups of `suites/isisds/items.yaml`.

use std::collections::HashMap;

use crate::swmi::context::Context;
use crate::swmi::register::{Itsi, Location};

/// The highest security level of table 8.
pub(super) const HIGHEST_SECURITY: u32 = 2;

pub(super) struct Group {
    /// Those attached in this SwMI.
    pub members: Vec<Itsi>,
    /// The other networks in which a group of this SwMI is attached.
    pub attached_in: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Directory {
    pub groups: HashMap<Itsi, Group>,
    pub forwarding: HashMap<Itsi, Itsi>,
    pub gateway: Option<Itsi>,
    pub security: u32,
}

impl Directory {
    /// Also registers the subscribers. A service that the PICS denies is not given.
    pub fn provision(cx: &mut Context) -> Self {
        let mni = |swmi: &str| cx.config.number(&format!("{swmi}.mni"));
        let of = |swmi: &str, name: &str| Some(Itsi { mni: mni(swmi)?, ssi: cx.config.number(name)? });
        let (user, gateway) = (cx.subscriber("iut.user"), cx.subscriber("iut.sds_gateway"));
        let group = |gtsi: Option<Itsi>, networks: &[&str]| {
            let attached_in = networks.iter().filter_map(|swmi| mni(swmi)).collect();
            Some((
                gtsi.filter(|_| cx.pics("isisds.groups"))?,
                Group { members: Vec::from_iter(user), attached_in },
            ))
        };
        let groups = [
            group(of("iut", "iut.sds_group"), &["peer2", "peer3"]),
            group(of("peer", "peer.sds_group"), &[]),
        ];
        let forwarded = cx.subscriber("iut.sds_forwarded_user");
        let forwarding =
            forwarded.zip(of("peer2", "peer2.user")).filter(|_| cx.pics("isisds.call_forwarding"));
        let level = cx.config.number("iut.sds_security_level").unwrap_or_default();
        let security = if cx.pics("isisds.highest_security") { HIGHEST_SECURITY } else { level };

        let migrates = cx.pics("isisds.migration");
        let visitor = of("peer", "iut.sds_visitor").filter(|_| migrates);
        let migrant = cx.subscriber("iut.sds_migrated_user").zip(mni("peer2")).filter(|_| migrates);
        for user in [user, forwarded, gateway, visitor].into_iter().flatten() {
            cx.register.set(user, Location::Here);
        }
        if let Some((user, network)) = migrant {
            cx.register.depart(user, network, None);
        }
        Self {
            groups: groups.into_iter().flatten().collect(),
            forwarding: HashMap::from_iter(forwarding),
            gateway,
            security,
        }
    }
}
