//! Which call holds which B-channel.

use std::collections::BTreeMap;

use super::settings::Side;
use crate::wire::pss1::CallReference;
use crate::wire::pss1::elements::{Cause, Channel};

pub(super) struct Channels {
    /// In the order of choice. The two sides start from opposite ends, so they seldom collide.
    usable: Vec<u8>,
    side: Side,
    held: BTreeMap<u8, Holder>,
}

struct Holder {
    call: CallReference,
    /// False while our SETUP has had no response.
    agreed: bool,
}

impl Channels {
    pub fn new(mut usable: Vec<u8>, side: Side) -> Self {
        if side == Side::User {
            usable.reverse();
        }
        Self { usable, side, held: BTreeMap::new() }
    }

    pub fn first_free(&self) -> Option<u8> {
        self.usable.iter().copied().find(|number| !self.held.contains_key(number))
    }

    /// A channel to propose in a SETUP.
    pub fn propose(&mut self, call: CallReference) -> Option<u8> {
        let number = self.first_free()?;
        self.held.insert(number, Holder { call, agreed: false });
        Some(number)
    }

    /// The channel for an incoming call, or the cause with which to refuse it.
    pub fn grant(&mut self, call: CallReference, wanted: Option<Channel>) -> Result<u8, u8> {
        // In a collision the network side keeps the channel, and gives the other call a new one.
        let available =
            |number| self.held.get(&number).is_none_or(|it| !it.agreed && self.side == Side::User);
        let number = match wanted {
            Some(Channel { number, .. }) if available(number) => number,
            Some(Channel { exclusive: true, .. }) => return Err(Cause::CHANNEL_UNAVAILABLE),
            _ => self.first_free().ok_or(Cause::NO_CHANNEL)?,
        };
        self.agree(call, number);
        Ok(number)
    }

    pub fn agree(&mut self, call: CallReference, number: u8) {
        self.free(call);
        self.held.insert(number, Holder { call, agreed: true });
    }

    pub fn free(&mut self, call: CallReference) {
        self.held.retain(|_, holder| holder.call != call);
    }

    pub fn of(&self, call: CallReference) -> Option<u8> {
        self.held.iter().find(|(_, holder)| holder.call == call).map(|(number, _)| *number)
    }

    pub fn holder(&self, number: u8) -> Option<CallReference> {
        self.held.get(&number).map(|holder| holder.call)
    }
}
