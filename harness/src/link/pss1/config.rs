//! How one end of a link is set up.

use super::settings::{Settings, Side};
use crate::wire::pss1::{lapd, tpkt};

pub(super) struct Config {
    /// Whether frames are LAPD frames without FCS, or else TPKT packets.
    pub lapd: bool,
    pub side: Side,
    pub channels: Vec<u8>,
    pub split_long_apdus: bool,
    pub virtual_time: bool,
    /// Call references count on from here.
    pub reference_seed: u16,
}

impl Config {
    pub fn new(settings: &Settings) -> Self {
        Self {
            lapd: settings.uses_lapd(),
            side: settings.side,
            channels: settings.channels(),
            split_long_apdus: settings.split_long_apdus,
            virtual_time: false,
            reference_seed: 0,
        }
    }

    pub fn longest_frame(&self) -> usize {
        if self.lapd { lapd::LONGEST_INFORMATION } else { tpkt::LONGEST_PAYLOAD }
    }
}
