//! What each carrier's reader remembers of a connection.

use super::events::Heard;

#[derive(Default)]
pub(super) struct SipProgress {
    /// A digest of the opener's tag.
    pub tag: u64,
    /// Whether the INVITE that opened it has had its final response.
    pub settled: bool,
    /// The highest CSeq number of the opener and of the acceptor.
    pub sequences: [Option<u32>; 2],
    /// Whether a request has shown that the two ends do not share one count.
    pub counts_apart: bool,
    /// Whether that INVITE had passed a proxy.
    pub is_proxied: bool,
}

/// What tells a message that Q.931's timers repeat from a new one.
#[derive(Default)]
pub(super) struct Pss1Progress {
    pub setup: Option<u64>,
    /// The APDUs of the opener's and the acceptor's last clearing message.
    pub clearing: [Option<u64>; 2],
    /// A SETUP whose called number INFORMATION messages may continue (EN 300 392-3-2 6.2.1 note 1),
    /// and whether it is for the ISI.
    pub overlapping: Option<Box<(Heard, bool)>>,
}
