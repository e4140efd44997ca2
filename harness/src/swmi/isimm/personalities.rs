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
    Share {
        personality: "talkative",
        pics: &[],
        habits: &[
            "mm-redefines-profiles",
            "mm-acknowledges-rejection",
            "mm-rejects-faulty-requests",
            "mm-names-new-swmi",
            "mm-names-second-gateway",
        ],
    },
    Share {
        personality: "terse",
        pics: &[],
        habits: &[
            "mm-insists-on-profiles",
            "mm-retries-once",
            "mm-omits-age-stamp",
            "mm-omits-ss-information",
            "mm-rejects-unsupported-ss",
            "mm-refuses-proprietary",
            "mm-gives-broader-causes",
            "mm-removes-as-restricted",
            "mm-bars-calls-at-home",
            "mm-acknowledges-stray-deregistration",
        ],
    },
    Share {
        personality: "slow",
        pics: &[],
        habits: &[
            "mm-sends-profiles-in-turn",
            "mm-delays-deregistration",
            "mm-approves-after-removal",
            "mm-ages-from-last-contact",
        ],
    },
    Share {
        personality: "hasty",
        pics: &[],
        habits: &[
            "mm-changes-connection",
            "mm-prefers-return-error",
            "mm-aborts-for-lost-radio",
            "mm-keeps-only-newer-migration",
            "mm-removes-from-same-swmi",
        ],
    },
    Share {
        personality: "unusual-coding",
        pics: &[],
        habits: &["mm-answers-in-result", "mm-withholds-temporary-ss-profile", "mm-lists-only-known-ss"],
    },
    Share {
        personality: "basic-services",
        pics: &[
            ("isimm.restricted_migration", false),
            ("isimm.crt_profile", false),
            ("isimm.group_information", false),
        ],
        habits: &["mm-prefers-return-error"],
    },
    Share { personality: "no-restoration", pics: &[("isimm.call_restoration", false)], habits: &[] },
];
