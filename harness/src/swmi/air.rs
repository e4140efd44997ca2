//! What the air interface tells a subscriber's radio. Each ANF adds its part.

use super::register::Itsi;

#[derive(Default)]
pub(super) struct Air {
    /// At most one of each kind.
    pub calls: Vec<AirCall>,
    /// Those among the SwMI's deliveries after the first `deliveries_seen`.
    pub messages: Vec<AirMessage>,
    /// The radio gives the count that it got last time.
    pub deliveries_seen: u64,
}

#[derive(Clone, Copy)]
pub(super) struct AirCall {
    /// Tells it from other calls of its kind.
    pub key: u64,
    pub group: Option<Itsi>,
    /// The other party of an individual call, unless it is hidden.
    pub other: Option<Itsi>,
    pub stage: Stage,
    pub is_hook: bool,
    pub service: AirService,
    pub priority: u32,
    pub turn: Turn,
    pub is_paused: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    SettingUp,
    Ringing,
    Active,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct AirService {
    pub circuit_mode: u32,
    pub is_duplex: bool,
    pub is_encrypted: bool,
    pub communication: u32,
    /// Of a data call: its slots less one.
    pub extra_slots: u32,
}

/// Who may talk.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Turn {
    Nobody,
    Own,
    /// The user has asked, and waits.
    Queued,
    Other(Option<Itsi>),
}

pub(super) struct AirMessage {
    pub calling: Itsi,
    /// A telephone behind the gateway `calling`.
    pub calling_number: Option<String>,
    pub called: Itsi,
    /// The type of user defined data, from 1 to 4. A status has none.
    pub data_type: Option<u32>,
    pub octets: Vec<u8>,
    pub bits: usize,
}
