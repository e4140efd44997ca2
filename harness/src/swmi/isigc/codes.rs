//! The code points of the group call that the logic compares or chooses between.

pub(super) use crate::swmi::air_codes::{call_time_out, grant};

/// Disconnect and reject causes (tables 6.23 and 6.47).
pub(super) mod cause {
    pub const USER_REQUESTED: u32 = 1;
    pub const CALLED_PARTY_BUSY: u32 = 2;
    pub const ENCRYPTION_NOT_SUPPORTED: u32 = 4;
    pub const TRAFFIC_CASE_NOT_ALLOWED: u32 = 6;
    pub const INCOMPATIBLE_TRAFFIC_CASE: u32 = 7;
    pub const SERVICE_NOT_AVAILABLE: u32 = 8;
    pub const PRE_EMPTED: u32 = 9;
    pub const EXPIRY_OF_TIMER: u32 = 13;
    pub const SWMI_REQUESTED: u32 = 14;
    pub const SS_SPECIFIC: u32 = 17;
    pub const ENCRYPTION_REQUIRED: u32 = 20;
    /// The causes below this one are those of the air interface.
    pub const FIRST_OF_ISI: u32 = 32;
    pub const NO_RESOURCES: u32 = 50;
    pub const NO_PARTICIPANTS: u32 = 51;
    pub const UNKNOWN_GROUP: u32 = 52;
    /// Only a disconnect cause.
    pub const ISI_TIMER_EXPIRED: u32 = 53;
    /// Only a reject cause: the calling party has no resources, or has disconnected.
    pub const CALLING_PARTY_GONE: u32 = 56;
    /// Only a reject cause.
    pub const REJECTED_BY_SWMI: u32 = 59;
}

/// Resource indicator (table 6.49).
pub(super) mod resources {
    pub const RESERVED: u32 = 0;
    pub const NOT_RESERVED: u32 = 1;
    pub const DELAY_REQUESTED: u32 = 2;
}

pub(super) const EMERGENCY: u32 = 15;
/// The lowest TX demand priority that may interrupt a talker.
pub(super) const PRE_EMPTIVE_DEMAND: u32 = 2;
/// Security class 1 (table 6.51).
pub(super) const CLEAR: u32 = 0;
pub(super) const RESERVED_SECURITY: u32 = 3;
pub(super) const TETRA_CODEC: u32 = 0;
/// The same codec in the map of table 6.55.
pub(super) const TETRA_CODEC_BIT: u32 = 1;
/// The notification indicator of SS-BIC (EN 300 392-9 table 3).
pub(super) const BARRED_BY_BIC: u32 = 4;
