//! Where each subscriber is: the home and visitor databases that all ANFs share.

use std::fmt;
use std::ops::Range;

use foldhash::HashMap;

use super::Config;
use crate::wire::show_mni;

/// EN 300 392-2 14.8.12.
pub(super) const EMERGENCY_PRIORITY: u32 = 15;

/// Ordered as the 48-bit number is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Itsi {
    pub mni: u32,
    pub ssi: u32,
}

impl fmt::Display for Itsi {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} of {}", self.ssi, show_mni(self.mni.into()))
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

/// A subscriber's SS-CRT profile (prETS 300 392-12-24 table 21).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Retention {
    /// From 0, low, to 3, high.
    pub range: u32,
    pub is_forward: bool,
}

/// The part of a subscriber's profile that migration sets or takes along.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Rights {
    /// Emergency calls only (EN 300 392-3-5 7.3).
    pub is_restricted: bool,
    /// His basic migration profile has no point-to-point service (EN 300 392-3-5 6.5.2.2.1.2).
    pub lacks_individual_calls: bool,
    pub retention: Option<Retention>,
}

pub(super) struct Register {
    home: u32,
    /// Idle home subscribers for load tests, which cost nothing until one of them moves.
    pool: Range<u32>,
    entries: HashMap<Itsi, Location>,
    rights: HashMap<Itsi, Rights>,
}

impl Register {
    pub fn new(home: u32, config: &Config) -> Self {
        let first = config.number("iut.pool_first").unwrap_or_default();
        let size = config.number("iut.pool_size").unwrap_or_default();
        Self {
            home,
            pool: first..first.saturating_add(size),
            entries: HashMap::default(),
            rights: HashMap::default(),
        }
    }

    /// Leaves only the pool. Each ANF then provisions its subscribers again.
    pub fn reset(&mut self) {
        self.entries.clear();
        self.rights.clear();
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

    pub fn rights(&self, user: Itsi) -> Rights {
        self.rights.get(&user).copied().unwrap_or_default()
    }

    pub fn set_rights(&mut self, user: Itsi, rights: Rights) {
        if rights == Rights::default() {
            self.rights.remove(&user);
        } else {
            self.rights.insert(user, rights);
        }
    }

    /// Whether a subscriber may take part in a call of this priority.
    pub fn allows_call(&self, user: Itsi, priority: u32) -> bool {
        priority == EMERGENCY_PRIORITY || !self.rights(user).is_restricted
    }

    pub fn allows_individual_call(&self, user: Itsi, priority: u32) -> bool {
        self.allows_call(user, priority) && !self.rights(user).lacks_individual_calls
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
