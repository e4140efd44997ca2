//! How each personality handles supplementary services.

use crate::swmi::personality::Share;

pub(super) const SHARES: &[Share] = &[
    Share {
        personality: "minimal",
        pics: &[
            ("isiss.supported", false),
            ("isiss.ambience_listening", false),
            ("isiss.retransmission", false),
            ("crt.supported", false),
            ("crt.group_calls", false),
            ("as.supported", false),
            ("as.definition", false),
            ("as.site_lists", false),
            ("as.geographic_areas", false),
            ("as.ranges", false),
        ],
        habits: &[],
    },
    Share {
        personality: "talkative",
        pics: &[],
        habits: &[
            "adds-proprietary-ss-pdus",
            "tells-participants-the-crv",
            "insists-on-ss-pdus",
            "one-ss-pdu-at-a-time",
        ],
    },
    Share {
        personality: "terse",
        pics: &[("isiss.retransmission", false), ("as.geographic_areas", false), ("as.ranges", false)],
        habits: &["short-ss-addresses", "restores-winning-crv"],
    },
    Share { personality: "slow", pics: &[], habits: &["invokes-crt-in-facility"] },
    Share { personality: "hasty", pics: &[], habits: &["clears-ss-connections"] },
    Share {
        personality: "unusual-coding",
        pics: &[("crt.same_values", false)],
        habits: &["closes-ss-containers", "answers-with-masks"],
    },
    Share {
        personality: "basic-services",
        pics: &[
            ("isiss.ambience_listening", false),
            ("crt.supported", false),
            ("crt.group_calls", false),
            ("as.supported", false),
            ("as.definition", false),
        ],
        habits: &["reports-missing-as"],
    },
    Share {
        personality: "no-restoration",
        pics: &[("isiss.ambience_listening", false), ("crt.group_calls", false), ("as.definition", false)],
        habits: &[],
    },
];
