//! Follows a walk, and tells which moves are lawful next.

use super::map::Map;
use super::stimuli::{Facts, Leads, Stimulus};
use super::walk::{Call, Move, Walk};

pub(super) struct Course<'a> {
    map: &'a Map<'a>,
    pub open: Vec<Open<'a>>,
    /// Whether a stimulus has changed the IUT so that no call may be opened.
    is_closed: bool,
}

/// A call that has not ended.
pub(super) struct Open<'a> {
    pub call: usize,
    pub state: usize,
    pub moves: usize,
    seat: usize,
    facts: Facts,
    /// The subscribers that no other call may involve.
    holds: Vec<&'a str>,
}

impl<'a> Course<'a> {
    pub fn new(map: &'a Map<'a>) -> Self {
        Self { map, open: Vec::new(), is_closed: false }
    }

    pub fn is_lawful(map: &'a Map<'a>, walk: &Walk) -> bool {
        let mut course = Self::new(map);
        let mut follow = |one: &Move| {
            let is_allowed = course.allows(*one, &walk.calls[one.call]);
            is_allowed.then(|| course.follow(*one, &walk.calls[one.call])).is_some()
        };
        !walk.moves.is_empty() && walk.moves.iter().all(&mut follow)
    }

    /// The call that must move on before any other.
    pub fn pressing(&self) -> Option<&Open<'a>> {
        self.open.iter().find(|open| !self.map.stimuli.states[open.state].is_lasting)
    }

    pub fn may_open(&self) -> bool {
        !self.is_closed && self.pressing().is_none()
    }

    pub fn allows(&self, one: Move, call: &Call) -> bool {
        let stimulus = &self.map.stimuli.all[one.stimulus];
        let own = self.open.iter().find(|open| open.call == one.call);
        let mut others = self.open.iter().filter(|open| open.call != one.call);
        let is_in_state = match own {
            Some(own) => {
                stimulus.from.contains(&own.state)
                    && self.pressing().is_none_or(|open| open.call == one.call)
                    && stimulus.suits(&own.facts)
            }
            None => stimulus.from.is_empty() && self.may_open() && self.may_start(stimulus, call),
        };
        let Some(holds) = self.holds(one, call).filter(|_| is_in_state) else { return false };
        others.all(|other| {
            !stimulus.is_alone
                && other.seat != call.seat
                && !holds.clone().any(|held| other.holds.contains(&held))
        })
    }

    pub fn follow(&mut self, one: Move, call: &Call) {
        let stimulus = &self.map.stimuli.all[one.stimulus];
        let holds = Vec::from_iter(self.holds(one, call).into_iter().flatten());
        let index = self.open.iter().position(|open| open.call == one.call).unwrap_or_else(|| {
            let facts = self.map.stimuli.anfs[&stimulus.anf].memory.clone();
            self.open.push(Open {
                call: one.call,
                state: 0,
                moves: 0,
                seat: call.seat,
                facts,
                holds: Vec::new(),
            });
            self.open.len() - 1
        });
        let open = &mut self.open[index];
        open.moves += 1;
        open.facts.extend(stimulus.set.iter().cloned());
        for subscriber in holds {
            if !open.holds.contains(&subscriber) {
                open.holds.push(subscriber);
            }
        }
        self.is_closed |= stimulus.is_last;
        match stimulus.leads {
            Leads::Nowhere => {}
            Leads::To(state) => open.state = state,
            Leads::Out => drop(self.open.remove(index)),
        }
    }

    /// What a subscriber has been provisioned with, its stand-in has not.
    fn may_start(&self, stimulus: &Stimulus, call: &Call) -> bool {
        let settings = &self.map.setup.suite.dimensions().settings;
        let is_personal =
            || stimulus.is_alone || call.values.iter().any(|value| settings[*value].is_personal());
        stimulus.suits(&self.map.stimuli.anfs[&stimulus.anf].memory) && (call.seat == 0 || !is_personal())
    }

    /// `None` if the stimulus cannot be used at all.
    fn holds(&self, one: Move, call: &Call) -> Option<impl Iterator<Item = &'a str> + Clone> {
        let Self { map, .. } = *self;
        let stand_ins = map.stimuli.anfs[&map.stimuli.all[one.stimulus].anf].stand_ins_of(call.seat);
        let seated = move |name: &'a String| {
            stand_ins.iter().find(|(usual, _)| usual == name).map_or(name, |(_, other)| other)
        };
        let settings = &map.setup.suite.dimensions().settings;
        let of_values =
            call.values.iter().flat_map(|value| &settings[*value].identities).map(|(_, other)| other);
        Some(
            map.uses[one.stimulus]
                .as_ref()
                .ok()?
                .subscribers
                .iter()
                .map(seated)
                .chain(of_values)
                .map(String::as_str),
        )
    }
}
