//! How each personality handles mobility.

use crate::swmi::personality::Share;

pub(super) const SHARES: &[Share] = &[
    Share {
        personality: "minimal",
        pics: &[
            ("isimm.restricted_migration", false),
            ("isimm.profile_exchange", false),
            ("isimm.crt_profile", false),
            ("isimm.group_information", false),
            ("isimm.call_restoration", false),
            ("isimm.reinvocation", false),
            ("isimm.trusts_identity", false),
            ("isimm.authentication", false),
        ],
        habits: &[],
    },
    Share { personality: "talkative", pics: &[], habits: &["mm-redefines-profiles"] },
    Share { personality: "terse", pics: &[], habits: &["mm-insists-on-profiles", "mm-retries-once"] },
    Share {
        personality: "slow",
        pics: &[],
        habits: &["mm-sends-profiles-in-turn", "mm-delays-deregistration"],
    },
    Share { personality: "hasty", pics: &[], habits: &["mm-changes-connection"] },
    Share { personality: "unusual-coding", pics: &[], habits: &["mm-answers-in-result"] },
    Share {
        personality: "basic-services",
        pics: &[
            ("isimm.restricted_migration", false),
            ("isimm.crt_profile", false),
            ("isimm.group_information", false),
        ],
        habits: &[],
    },
    Share { personality: "no-restoration", pics: &[("isimm.call_restoration", false)], habits: &[] },
];
