//! What the operator of the reference SwMI has provisioned.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{Fault, Personality};
use crate::wire::{Carrier, Edition};

#[derive(Clone, Default)]
pub(crate) struct Config {
    /// An item that is not listed is false. What the personality declares comes first.
    pub pics: BTreeMap<String, bool>,
    /// Numbers in decimal, times in milliseconds, digits as they are.
    pub identities: BTreeMap<String, String>,
    pub carrier: Carrier,
    pub edition: Edition,
    pub faults: &'static [Fault],
    pub personality: Option<&'static Personality>,
    /// Where its invoke ids start, so that SwMIs which share a recording can be told apart.
    pub first_invoke_offset: u16,
}

impl Config {
    pub(super) fn digits(&self, identity: &str) -> Option<&str> {
        self.identities.get(identity).map(String::as_str)
    }

    pub(super) fn number(&self, identity: &str) -> Option<u32> {
        self.digits(identity)?.parse().ok()
    }

    pub(super) fn time(&self, identity: &str) -> Option<Duration> {
        self.digits(identity)?.parse().ok().map(Duration::from_millis)
    }

    /// The MNI and the PISN number of each SwMI, this one included.
    pub(super) fn networks(&self) -> impl Iterator<Item = (u32, &str)> {
        self.identities.iter().filter_map(|(identity, mni)| {
            let swmi = identity.strip_suffix(".mni")?;
            Some((mni.parse().ok()?, self.digits(&format!("{swmi}.number"))?))
        })
    }
}
