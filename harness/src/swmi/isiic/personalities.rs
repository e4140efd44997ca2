//! How each personality handles individual calls.

use crate::swmi::personality::Share;

pub(super) const SHARES: &[Share] = &[
    Share {
        personality: "minimal",
        pics: &[
            ("isiic.hook_signalling", false),
            ("isiic.duplex", false),
            ("isiic.circuit_data", false),
            ("isiic.multislot_data", false),
            ("isiic.end_to_end_encryption", false),
            ("isiic.air_encryption", false),
            ("isiic.fleet_calls", false),
            ("isiic.msisdn", false),
            ("isiic.queuing", false),
            ("isiic.temporary_resources", false),
            ("isiic.release_signalling", false),
            ("isiic.setup_prolongation", false),
            ("isiic.forward_switching", false),
            ("isiic.rerouteing", false),
            ("isiic.talk_preemption", false),
            ("isiic.call_interruption", false),
            ("isiic.call_modification", false),
            ("isiic.dtmf", false),
            ("isiic.call_restoration", false),
            ("isiic.specific_restoration", false),
            ("isiic.amalgamation", false),
            ("isiic.gateway", false),
            ("isiic.clir", false),
            ("isiic.call_forwarding", false),
            ("isiic.cad", false),
            ("isiic.call_waiting", false),
            ("isiic.bic", false),
        ],
        habits: &[],
    },
    Share {
        personality: "talkative",
        pics: &[],
        habits: &["reports-progress", "optional-elements", "replies-to-every-demand", "lets-called-choose"],
    },
    Share {
        personality: "terse",
        pics: &[],
        habits: &[
            "leaves-out-optional",
            "refuses-to-queue-talkers",
            "leaves-fallback-to-visited",
            "prefers-switching",
        ],
    },
    Share { personality: "slow", pics: &[], habits: &["long-timers"] },
    Share { personality: "hasty", pics: &[], habits: &["short-timers", "gives-up-restoration"] },
    Share {
        personality: "permanent-resources",
        pics: &[("isiic.temporary_resources", false), ("isiic.release_signalling", false)],
        habits: &[],
    },
    Share {
        personality: "permanent-with-signalling",
        pics: &[("isiic.temporary_resources", false)],
        habits: &[],
    },
    Share {
        personality: "forward-switching",
        pics: &[("isiic.rerouteing", false), ("isiic.specific_restoration", false)],
        habits: &[],
    },
    Share {
        personality: "re-routeing",
        pics: &[("isiic.forward_switching", false)],
        habits: &["prefers-re-routeing"],
    },
    Share { personality: "prefers-re-routeing", pics: &[], habits: &["prefers-re-routeing"] },
    Share {
        personality: "basic-services",
        pics: &[
            ("isiic.duplex", false),
            ("isiic.multislot_data", false),
            ("isiic.end_to_end_encryption", false),
            ("isiic.air_encryption", false),
        ],
        habits: &["falls-back-by-demand", "lowers-security-level"],
    },
    Share {
        personality: "no-restoration",
        pics: &[
            ("isiic.call_restoration", false),
            ("isiic.specific_restoration", false),
            ("isiic.amalgamation", false),
            ("isiic.call_modification", false),
        ],
        habits: &[],
    },
];
