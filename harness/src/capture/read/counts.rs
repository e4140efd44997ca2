//! The numbers by which TCP and LAPD show what a sender had received when it sent a message.

use std::time::Duration;

/// By so much the tap of one direction may run ahead of the other's. So what is acknowledged
/// may still come for that long.
pub(super) const MOST_SKEW: Duration = Duration::from_secs(1);

/// Those of the segment or frame that completes a message.
#[derive(Clone, Copy, Debug)]
#[expect(dead_code)]
pub(super) enum Counts {
    /// The sequence number that follows it, and its acknowledgement number.
    Tcp { end: u32, acknowledged: Option<u32> },
    /// N(S) and N(R).
    Lapd { sent: u8, received: u8 },
}
