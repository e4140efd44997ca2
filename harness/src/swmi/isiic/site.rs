//! What all individual calls share: subscribers, radios, cells and routes.

use foldhash::{HashMap, HashSet};

use super::call::{Call, Phase};
use super::directory::Directory;
use crate::swmi::context::Context;
use crate::swmi::register::Itsi;

pub(super) struct Site {
    pub directory: Directory,
    /// The call that each busy radio is in.
    pub engaged: HashMap<Itsi, u64>,
    /// The latest call of a user who has no radio in it here: a migrated user, or the gateway.
    pub passing: HashMap<Itsi, u64>,
    /// The call that is prepared for each radio which has yet to ask for restoration.
    pub awaited: HashMap<Itsi, u64>,
    /// Radios that have asked for restoration before their call was announced, with their timers.
    pub arrivals: HashMap<Itsi, u64>,
    /// Users whose cell has no free traffic channel.
    pub full_cells: HashSet<Itsi>,
    /// Networks to which no connection is free.
    pub full_routes: HashSet<u32>,
    /// Only a fault looks at it.
    pub last_caller_had_clir: bool,
}

impl Site {
    pub fn new(cx: &Context) -> Self {
        Self {
            directory: Directory::new(cx),
            engaged: HashMap::default(),
            passing: HashMap::default(),
            awaited: HashMap::default(),
            arrivals: HashMap::default(),
            full_cells: HashSet::default(),
            full_routes: HashSet::default(),
            last_caller_had_clir: false,
        }
    }

    pub fn reset(&mut self, cx: &mut Context) {
        self.directory.provision(cx);
        for (_, key) in self.arrivals.drain() {
            cx.stop_timers(key);
        }
        self.full_cells.clear();
        self.full_routes.clear();
        self.last_caller_had_clir = false;
    }

    pub fn list(&mut self, cx: &mut Context, call: &Call) {
        let is_overlooked = call.phase == Phase::Ringing && cx.fault("ringing-user-not-busy");
        if call.has_radio() && !is_overlooked && !self.directory.get(call.user).is_gateway {
            self.engage(cx, call.user, call.key);
        } else {
            self.passing.insert(call.user, call.key);
        }
        if let Some(guest) = call.guest {
            if guest.has_restored {
                self.engage(cx, guest.user, call.key);
            } else {
                self.awaited.insert(guest.user, call.key);
            }
        }
    }

    fn engage(&mut self, cx: &mut Context, user: Itsi, call: u64) {
        self.engaged.insert(user, call);
        if let Some(key) = self.arrivals.remove(&user) {
            cx.stop_timers(key);
        }
    }

    pub fn unlist(&mut self, call: &Call) {
        for user in [Some(call.user), call.guest.map(|guest| guest.user)].into_iter().flatten() {
            for index in [&mut self.engaged, &mut self.passing, &mut self.awaited] {
                if index.get(&user) == Some(&call.key) {
                    index.remove(&user);
                }
            }
        }
    }

    /// The call that an operator would find under this user's name.
    pub fn call_of(&self, user: Itsi) -> Option<u64> {
        self.engaged.get(&user).or_else(|| self.passing.get(&user)).copied()
    }

    pub fn is_busy(&self, user: Itsi) -> bool {
        self.engaged.contains_key(&user) || self.directory.get(user).is_busy
    }

    /// The PISN number by which a network can be reached now, unless the caller has a better one.
    pub fn route(&self, cx: &Context, network: u32, number: Option<&str>) -> Option<String> {
        let number = number.filter(|number| !number.is_empty()).or_else(|| cx.number_of(network))?;
        (!self.full_routes.contains(&network)).then(|| number.to_owned())
    }
}
