//! Every timer and count of the carrier. The values are the defaults of Q.921 5.9 and Q.931 clause 9.

use std::time::Duration;

/// How often SABME is sent again before the data link is given up.
pub(super) const N200: u8 = 3;
/// Likewise for an enquiry: twice N200 in the same time, since a socket loses more frames than an E1.
pub(super) const MOST_ENQUIRIES: u8 = 6;
/// k: how many I frames may be unacknowledged.
pub(super) const WINDOW: usize = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Timer {
    /// For a frame to be acknowledged.
    T200,
    /// For the answer to an enquiry, after T200 or T203.
    Enquiry,
    /// Between checks of an idle data link.
    T203,
    /// For more digits. Shorter than Q.931's, since no person is dialling and a purpose is waiting.
    T302,
    /// For the first response to SETUP.
    T303,
    /// For RELEASE after DISCONNECT.
    T305,
    /// For RELEASE COMPLETE after RELEASE.
    T308,
    /// For anything to follow CALL PROCEEDING. Any APDU stops it: from then on the ISI's own
    /// set-up timers, which purposes test, are in charge (EN 300 392-3-2 6.5.1.3).
    T310,
    /// For CONNECT ACKNOWLEDGE.
    T313,
    /// For the next segment.
    T314,
    /// For RESTART ACKNOWLEDGE.
    T316,
    /// For our user to refuse a SETUP outright, before CALL PROCEEDING is sent for it.
    FirstResponse,
    /// For the CONNECT of a call-independent connection, before FACILITY is sent without it.
    Acceptance,
    /// For a B-channel to become free.
    FreeChannel,
    /// For a far end to be there, when there is something to send.
    FarEnd,
    /// For a far end to find that we have begun to listen.
    FirstContact,
    /// Between attempts to connect.
    Reconnect,
}

impl Timer {
    pub const fn duration(self) -> Duration {
        Duration::from_millis(match self {
            Self::FirstResponse => 50,
            Self::Reconnect => 250,
            Self::Acceptance | Self::Enquiry => 500,
            Self::T200 => 1_000,
            Self::T302 | Self::FreeChannel => 2_000,
            Self::T303 | Self::T308 | Self::T313 | Self::T314 => 4_000,
            Self::FarEnd => 4_500,
            Self::T203 => 10_000,
            Self::FirstContact => 20_000,
            Self::T305 => 30_000,
            Self::T310 | Self::T316 => 120_000,
        })
    }

    /// Whether it only leaves time for a program to react, which on virtual time takes none.
    pub fn is_grace(self) -> bool {
        matches!(self, Self::FirstResponse | Self::Acceptance)
    }
}
