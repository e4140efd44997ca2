//! The values that both kinds of call take from the air interface (EN 300 392-2 14.8).

use std::time::Duration;

/// The transmission grant, as the user at the receiving SwMI is to be told it.
pub(super) mod grant {
    pub const GRANTED: u32 = 0;
    pub const NOT_GRANTED: u32 = 1;
    pub const QUEUED: u32 = 2;
    pub const TO_ANOTHER: u32 = 3;
}

/// The length of a call time-out code, unless it is infinite.
pub(super) fn call_time_out(code: u32) -> Option<Duration> {
    const SECONDS: [u64; 14] = [30, 45, 60, 120, 180, 240, 300, 360, 480, 600, 720, 900, 1200, 1800];
    SECONDS.get((code as usize).checked_sub(1)?).map(|&seconds| Duration::from_secs(seconds))
}
