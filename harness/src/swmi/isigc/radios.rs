//! This SwMI's own users in one group call.

use super::party::Caller;
use crate::swmi::register::Itsi;

#[derive(Default)]
pub(super) struct Radios {
    /// Those that wait for the call to be connected, the earliest first.
    pub callers: Vec<Caller>,
    /// Those in the connected call.
    pub present: Vec<Itsi>,
    /// Those that have hung up, and are not brought in with the other members.
    gone: Vec<Itsi>,
}

impl Radios {
    pub fn is_calling(&self, user: Itsi) -> bool {
        self.callers.iter().any(|caller| caller.party.itsi == user)
    }

    pub fn has(&self, user: Itsi) -> bool {
        self.present.contains(&user) || self.is_calling(user)
    }

    pub fn add_caller(&mut self, caller: Caller) {
        if !self.is_calling(caller.party.itsi) {
            self.callers.push(caller);
        }
    }

    pub fn join(&mut self, user: Itsi) {
        if !self.present.contains(&user) {
            self.present.push(user);
        }
    }

    /// Brings the callers and the members into the call.
    pub fn connect(&mut self, mut members: Vec<Itsi>) {
        members.retain(|user| !self.gone.contains(user));
        for user in std::mem::take(&mut self.callers).iter().map(|caller| caller.party.itsi).chain(members) {
            self.join(user);
        }
    }

    pub fn remove(&mut self, user: Itsi) {
        self.callers.retain(|caller| caller.party.itsi != user);
        self.present.retain(|&other| other != user);
        if !self.gone.contains(&user) {
            self.gone.push(user);
        }
    }
}
