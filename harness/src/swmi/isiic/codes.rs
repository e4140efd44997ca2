//! The values of information elements, from 6.3.2 and from EN 300 392-2 14.8.

use std::time::Duration;

pub(super) use crate::swmi::air_codes::{call_time_out, grant};

/// Table 60.
pub(super) mod cause {
    pub const UNKNOWN: u32 = 0;
    pub const USER_REQUESTED: u32 = 1;
    pub const BUSY: u32 = 2;
    pub const NOT_REACHABLE: u32 = 3;
    pub const NO_ENCRYPTION: u32 = 4;
    pub const CONGESTION: u32 = 5;
    pub const SERVICE_NOT_AVAILABLE: u32 = 8;
    pub const INVALID_CALL_IDENTIFIER: u32 = 10;
    pub const REJECTED: u32 = 11;
    pub const TIMER_EXPIRED: u32 = 13;
    pub const SWMI_REQUESTED: u32 = 14;
    pub const UNKNOWN_IDENTITY: u32 = 16;
    pub const SUPPLEMENTARY_SERVICE: u32 = 17;
    pub const UNKNOWN_EXTERNAL_IDENTITY: u32 = 18;
    pub const RESTORATION_FAILED: u32 = 19;
    pub const NO_CONCURRENT_SETUP: u32 = 21;
    pub const REJECTED_BY_SWMI: u32 = 32;
    pub const SECURITY_MISMATCH: u32 = 33;
    pub const REROUTED: u32 = 34;
    pub const NO_ROUTE: u32 = 35;
    pub const RESTORED: u32 = 36;
    pub const RESTORATION_NOT_SUPPORTED: u32 = 37;
}

/// Table 58.
pub(super) mod status {
    pub const PROCEEDING: u32 = 0;
    pub const QUEUED: u32 = 1;
    pub const PAGED: u32 = 2;
    pub const WAITING: u32 = 8;
    pub const ON_HOLD: u32 = 9;
    pub const RETRIEVED: u32 = 10;
}

/// The transmission request permission, and that to release a channel (table 76).
pub(super) mod permission {
    pub const ALLOWED: u32 = 0;
    pub const NOT_ALLOWED: u32 = 1;
}

/// Table 78.
pub(super) mod resource {
    pub const RESERVED: u32 = 0;
    pub const UNAVAILABLE: u32 = 1;
    pub const DELAYED: u32 = 2;
}

/// The routeing method choice, table 79.
pub(super) mod choice {
    pub const NO_REROUTEING: u32 = 0;
    pub const PREFERS_SWITCHING: u32 = 1;
    pub const CALLED_CHOOSES: u32 = 2;
    pub const CALLER_CHOOSES: u32 = 3;
}

/// The routeing method response, table 80.
pub(super) mod response {
    pub const NO_SWITCHING: u32 = 0;
    pub const CAN_SWITCH: u32 = 1;
    pub const SELECT_REROUTEING: u32 = 2;
    pub const CONGESTION: u32 = 3;
}

/// The incoming call barring status, table 70.
pub(super) mod barring {
    pub const NONE: u32 = 0;
    pub const AUTHORIZED_BY_CAD: u32 = 1;
    pub const BARRED: u32 = 2;
    pub const AUTHORIZED_BY_BIC: u32 = 3;
}

/// Tables 66 and 68.
pub(super) const PRESENTATION_RESTRICTED: u32 = 1;
pub(super) const NUMBER_NOT_AVAILABLE: u32 = 2;
/// The one speech service of table 83, and its bit in table 84.
pub(super) const TETRA_CODEC: u32 = 0;
pub(super) const TETRA_CODEC_BIT: u32 = 1;

/// The length of a set-up time-out code (table 59).
pub(super) fn setup_time(code: u32) -> Duration {
    const SECONDS: [u64; 8] = [30, 1, 2, 5, 10, 20, 30, 60];
    Duration::from_secs(SECONDS[code as usize % SECONDS.len()])
}
