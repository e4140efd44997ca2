//! What each carrier's reader remembers of a connection.

use std::time::Duration;

use super::events::Heard;
use super::numbering::Numbering;
use super::repeats::Recent;

#[derive(Default)]
pub(super) struct SipProgress {
    /// A digest of the opener's tag.
    pub tag: u64,
    /// That of the acceptor, once it has said something that matters.
    pub far_tag: Option<u64>,
    /// The one that opened it.
    pub invite: Option<Invite>,
    /// Whether that has had a response with a tag.
    pub has_dialog: bool,
    /// When that has had its final response, and whether it was a 2xx.
    pub settled: Option<(Duration, bool)>,
    pub is_acknowledged: bool,
    /// Whether the INVITE was answered, refused or cancelled on another branch of a fork.
    pub is_outrun: bool,
    /// Whether a proxy gives each hop its own CSeq numbers.
    pub is_renumbered: bool,
    pub numbering: Numbering,
    pub recent: Recent,
}

#[derive(Clone)]
pub(super) struct Invite {
    pub sequence: u32,
    pub content: u64,
    pub via: u64,
    pub is_proxied: bool,
    /// Each branch of a fork starts with them.
    pub apdus: Vec<Vec<u8>>,
}

/// What tells a message that Q.931's timers repeat from a new one.
#[derive(Default)]
pub(super) struct Pss1Progress {
    /// Until the call is answered, after which no timer repeats it.
    pub setup: Option<u64>,
    /// The APDUs of the opener's and the acceptor's last clearing message.
    pub clearing: [Option<u64>; 2],
    /// A SETUP whose called number INFORMATION messages may continue (EN 300 392-3-2 6.2.1 note 1),
    /// and whether it is for the ISI.
    pub overlapping: Option<Box<(Heard, bool)>>,
}

/// How well a SIP message's place in its call is known.
#[derive(Clone, Copy)]
pub(super) struct Order {
    /// TCP's acknowledgements have placed it.
    pub is_counted: bool,
    /// The times have proved wrong for it.
    pub is_skewed: bool,
    pub is_displaced: bool,
}
