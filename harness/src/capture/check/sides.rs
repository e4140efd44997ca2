//! Tells which end of a call is the IUT, by the numbers in its profile.

use crate::capture::Call;
use crate::capture::read::Address;
use crate::suite::Profile;

const MOST_ADDRESSES: usize = 64;

pub(super) struct Sides<'a> {
    /// Each SwMI's number, and whether it is the IUT's.
    numbers: Vec<(&'a str, bool)>,
    /// If not, the numbers are the defaults, which count only in a call between two of them.
    are_stated: bool,
    /// Where the IUT has been seen.
    addresses: Vec<Address>,
}

impl<'a> Sides<'a> {
    pub fn new(profile: Option<&'a Profile>) -> Self {
        let identities = profile.into_iter().flat_map(|profile| &profile.identities);
        let numbers =
            identities.filter_map(|(name, number)| Some((&**number, name.strip_suffix(".number")? == "iut")));
        Self {
            numbers: numbers.collect(),
            are_stated: profile.is_some_and(|profile| profile.states_identities),
            addresses: Vec::new(),
        }
    }

    /// Whether a number is the IUT's or a peer's, if it is either. It may have a prefix, so the longest that fits counts.
    fn is_iuts(&self, number: &str) -> Option<bool> {
        let fitting = self.numbers.iter().filter(|(known, _)| number.ends_with(known));
        fitting.max_by_key(|(known, _)| known.len()).map(|(_, is_iuts)| *is_iuts)
    }

    /// 0 for the opener, 1 for the acceptor.
    pub fn of_iut(&mut self, call: &Call) -> Option<usize> {
        let ends = [call.opener, call.acceptor];
        let numbers = call.opening.as_ref().map(|opening| [&opening.calling, &opening.called]);
        let is_known = |number: &&String| self.numbers.iter().any(|(known, _)| known == number);
        let numbers = numbers.filter(|numbers| self.are_stated || numbers.iter().all(is_known));
        let named = numbers.map_or([None; 2], |numbers| numbers.map(|number| self.is_iuts(number)));
        let at_host = ends.map(|end| self.addresses.iter().any(|known| known.host() == end.host()));
        let at_address = ends.map(|end| self.addresses.contains(&end));
        let side = match (named, at_host, at_address) {
            ([_, Some(true)], ..) => 1,
            // A SwMI that forward switches a call of the IUT may keep its calling number.
            ([Some(true), _], [false, false], _) if !self.addresses.is_empty() => return None,
            ([Some(true), _], ..) => 0,
            // And so may the IUT keep another's.
            ([_, Some(false)], [true, _], _) => return Some(0),
            (_, [true, false], _) | (_, _, [true, false]) => return Some(0),
            (_, [false, true], _) | (_, _, [false, true]) => return Some(1),
            _ => return None,
        };
        if !at_address[side] && self.addresses.len() < MOST_ADDRESSES {
            self.addresses.push(ends[side]);
        }
        Some(side)
    }
}
