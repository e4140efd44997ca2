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
            ("crt.group_signalling", false),
            ("as.supported", false),
            ("as.definition", false),
            ("as.simple_areas", false),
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
            "repeats-own-ss-pdus",
            "reserved-actions-unsupported",
            "states-crv-in-every-call",
            "answers-with-resulting-crv",
            "reports-area-in-ss-pdu",
        ],
    },
    Share {
        personality: "terse",
        pics: &[
            ("isiss.retransmission", false),
            ("crt.group_signalling", false),
            ("as.geographic_areas", false),
            ("as.ranges", false),
        ],
        habits: &[
            "short-ss-addresses",
            "restores-winning-crv",
            "undefined-actions-invalid",
            "leaves-ss-errors-unspecified",
            "ignores-empty-containers",
            "refuses-requests-curtly",
            "gives-late-swmi-no-area",
        ],
    },
    Share {
        personality: "slow",
        pics: &[],
        habits: &["invokes-crt-in-facility", "relays-crt-once-established", "undefined-actions-invalid"],
    },
    Share {
        personality: "hasty",
        pics: &[],
        habits: &[
            "clears-ss-connections",
            "undefined-actions-invalid",
            "rejects-invalid-ss-pdus",
            "too-high-crv-is-invalid",
            "clears-for-unknown-area",
            "defines-all-or-none",
        ],
    },
    Share {
        personality: "forward-switching",
        pics: &[("as.definition", false)],
        habits: &["restores-without-crv", "refuses-foreign-definitions"],
    },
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
