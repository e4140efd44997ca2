//! Where each subscriber is: the home and visitor databases that all ANFs share.

use std::collections::HashMap;
use std::fmt;
use std::ops::Range;

use super::Config;

/// Ordered as the 48-bit number is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Itsi {
    pub mni: u32,
    pub ssi: u32,
}

impl fmt::Display for Itsi {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const MNC_BITS: u32 = 14;
        write!(f, "{} of {}-{}", self.ssi, self.mni >> MNC_BITS, self.mni % (1 << MNC_BITS))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Location {
    Unknown,
    /// Registered in this SwMI, at home or as a visitor.
    Here,
    /// A subscriber of this SwMI who is registered nowhere.
    Detached,
    /// A subscriber of this SwMI who is registered in another, which may have given a PISN number.
    Migrated {
        network: u32,
        number: Option<String>,
    },
}

pub(super) struct Register {
    home: u32,
    /// Idle home subscribers for load tests, which cost nothing until one of them moves.
    pool: Range<u32>,
    entries: HashMap<Itsi, Location>,
}

impl Register {
    pub fn new(home: u32, config: &Config) -> Self {
        let first = config.number("iut.pool_first").unwrap_or_default();
        let size = config.number("iut.pool_size").unwrap_or_default();
        Self { home, pool: first..first.saturating_add(size), entries: HashMap::new() }
    }

    /// Leaves only the pool. Each ANF then provisions its subscribers again.
    pub fn reset(&mut self) {
        self.entries.clear();
    }

    pub fn locate(&self, user: Itsi) -> Location {
        self.entries.get(&user).cloned().unwrap_or_else(|| self.unlisted(user))
    }

    pub fn is_here(&self, user: Itsi) -> bool {
        self.locate(user) == Location::Here
    }

    pub fn set(&mut self, user: Itsi, location: Location) {
        if location == self.unlisted(user) {
            self.entries.remove(&user);
        } else {
            self.entries.insert(user, location);
        }
    }

    /// A home subscriber is followed to the new network, and a visitor is forgotten.
    pub fn depart(&mut self, user: Itsi, network: u32, number: Option<String>) {
        let is_ours = user.mni == self.home;
        self.set(user, if is_ours { Location::Migrated { network, number } } else { Location::Unknown });
    }

    fn unlisted(&self, user: Itsi) -> Location {
        if user.mni == self.home && self.pool.contains(&user.ssi) {
            Location::Here
        } else {
            Location::Unknown
        }
    }
}
