//! Finds the earlier leg, or the act, that a new leg belongs to.

use std::collections::VecDeque;

use foldhash::HashMap;

use super::connection::Connections;
use super::rules::{Hook, Link, Part};
use super::scope::{Address, Ground, Scope, Tie};
use super::sequence::{Sequence, Setting};
use super::step::{Event, Leg, Step};
use super::values::Reading;
use crate::wire::{Act, digest};

/// Under one key: the legs of one group call, say.
const MOST_OFFERS: usize = 64;
const MOST_ACTS: usize = 16;

/// A leg that a later one may belong to.
#[derive(Clone, Copy)]
struct Offer {
    address: Address,
    /// That of the SwMI which would share them.
    side: usize,
    frame: u64,
}

#[derive(Default)]
pub(super) struct Links {
    offers: HashMap<u64, Vec<Offer>>,
    /// The latest acts, which no leg has taken as its cause.
    acts: VecDeque<(Step<'static>, Act)>,
}

/// The same for two legs on which the same SwMI has had the same values.
fn key(scope: &Scope, set: usize, hook: &Hook, side: usize) -> Option<u64> {
    hook.values.iter().try_fold(digest((set, hook.owner, scope.leg.ends[side])), |key, term| {
        match scope.read(term) {
            Reading::Unknown => None,
            reading => Some(digest((key, reading.into_value()))),
        }
    })
}

impl Links {
    pub fn note_act(&mut self, step: Step<'static>, act: &Act) {
        if self.acts.len() == MOST_ACTS {
            self.acts.pop_front();
        }
        self.acts.push_back((step, act.clone()));
    }

    /// The latest act that has led to this event, as a link's `hook` tells.
    pub fn take_act(
        &mut self,
        setting: Setting,
        sequence: &Sequence,
        hook: &Hook,
        event: &Event,
    ) -> Option<(Step<'static>, Act)> {
        let (rules, side) = (setting.ground.rules, event.step.side);
        let scope = sequence.scope(setting, event);
        if self.acts.is_empty() || setting.leg.iut != Some(side) || !scope.matches(hook, side) {
            return None;
        }
        let (wanted, mut latest) = (key(&scope, sequence.set, hook, side)?, None);
        self.acts.retain(|(step, act)| {
            let step = Step { side, ..*step };
            let event = Event::new(step, Some(act));
            let scope = Scope { event: &event, ..scope };
            let hooks = rules.hooks(&rules.sets[sequence.set], &event);
            let is_it = hooks.iter().flat_map(|hooks| &hooks.offers).any(|offer| {
                (offer.part, offer.owner) == (Part::Offer, hook.owner)
                    && scope.matches(offer, side)
                    && key(&scope, sequence.set, offer, side) == Some(wanted)
            });
            if is_it {
                latest = Some((step, act.clone()));
            }
            !is_it
        });
        latest
    }

    /// Links the sequence, which is in `slot`, to the earlier ones that `hook` finds.
    pub fn tie(
        &mut self,
        (ground, leg, slot): (&Ground, &Leg, usize),
        connections: &mut Connections,
        sequence: &mut Sequence,
        hook: &Hook,
        event: &Event,
    ) {
        let (side, now) = (event.step.side, event.step.stamp.time);
        let scope = sequence.scope(Setting { ground, others: connections, leg }, event);
        let Link { joins_all, is_mutual } = ground.rules.sets[sequence.set].links[hook.owner];
        let (name, back) = (2 * hook.owner, 2 * hook.owner + usize::from(!is_mutual));
        // A PDU may match several of the link's patterns, and must not take an older leg at the second.
        let is_tied = !joins_all && sequence.ties.iter().any(|tie| tie.name == name);
        if is_tied || self.offers.is_empty() || !scope.matches(hook, side) {
            return;
        }
        let Some(key) = key(&scope, sequence.set, hook, side) else { return };
        let (mut open, mut just_cleared) = (Vec::new(), None);
        for offer in self.offers.get(&key).into_iter().flatten() {
            let Some((_, shared, _)) = connections.at(offer.address) else { continue };
            match shared.cleared {
                None => open.push(*offer),
                Some((stamp, _)) if now <= stamp.time + ground.outlook.crossing => {
                    just_cleared = Some(*offer)
                }
                Some(_) => {}
            }
        }
        let chosen = match open.len() {
            _ if joins_all => open,
            0 => just_cleared.into_iter().collect(),
            1 => open,
            // Nothing tells which it is.
            _ => return,
        };
        for Offer { address, side: far_side, frame } in chosen {
            if sequence.ties.len() >= MOST_OFFERS || sequence.ties.iter().any(|tie| tie.to == address) {
                continue;
            }
            if let Some((.., earlier)) = connections.at(address) {
                earlier.memory.note_seen(far_side, frame);
            }
            sequence.ties.push(Tie { name, back, to: address, sides: [side, far_side] });
            let scope = sequence.scope(Setting { ground, others: connections, leg }, event);
            let fits = scope.all_hold(&hook.demands) == Some(true);
            match connections.at(address).filter(|_| fits) {
                Some((.., earlier)) => {
                    let to = Address { slot, serial: sequence.serial };
                    if earlier.ties.len() >= MOST_OFFERS {
                        earlier.ties.remove(0);
                    }
                    earlier.ties.push(Tie { name: back, back: name, to, sides: [far_side, side] });
                    if !joins_all {
                        self.withdraw(earlier, Some(hook.owner));
                    }
                }
                None => drop(sequence.ties.pop()),
            }
        }
    }

    /// Makes the offers that an event calls for, and takes back those that it ends.
    pub fn offer(
        &mut self,
        setting: Setting,
        slot: usize,
        sequence: &mut Sequence,
        hooks: &[Hook],
        event: &Event,
    ) {
        for (hook, side) in hooks.iter().flat_map(|hook| [(hook, 0), (hook, 1)]) {
            let scope = sequence.scope(setting, event);
            if hook.part == Part::Withdraw {
                let has_offered = |(link, key): &(usize, u64)| {
                    let mut offers = self.offers.get(key).into_iter().flatten();
                    *link == hook.owner
                        && offers.any(|one| one.address.serial == sequence.serial && one.side == side)
                };
                if sequence.offers.iter().any(has_offered) && scope.matches(hook, side) {
                    self.withdraw(sequence, Some(hook.owner));
                }
            } else if scope.matches(hook, side)
                && let Some(key) = key(&scope, sequence.set, hook, side)
                && !sequence.offers.contains(&(hook.owner, key))
                && sequence.offers.len() < MOST_OFFERS
            {
                let offers = self.offers.entry(key).or_default();
                if offers.len() == MOST_OFFERS {
                    offers.remove(0);
                }
                let address = Address { slot, serial: sequence.serial };
                offers.push(Offer { address, side, frame: event.step.stamp.frame });
                sequence.offers.push((hook.owner, key));
            }
        }
    }

    /// Takes back a sequence's offers for one link, or for all.
    pub fn withdraw(&mut self, sequence: &mut Sequence, link: Option<usize>) {
        for (_, key) in sequence.offers.extract_if(.., |(own, _)| link.is_none_or(|link| link == *own)) {
            let Some(offers) = self.offers.get_mut(&key) else { continue };
            offers.retain(|offer| offer.address.serial != sequence.serial);
            if offers.is_empty() {
                self.offers.remove(&key);
            }
        }
    }
}
