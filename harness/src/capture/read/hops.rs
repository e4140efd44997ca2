//! The stretches of its path on which a connection has been seen: more than one where a tap covers
//! both sides of a proxy, or where the caller tries several addresses.

use super::{Address, Route};

/// As many as a `u8` has bits.
const MOST_HOPS: usize = 8;

/// The end towards the opener, then that towards the acceptor.
pub(super) type Hop = [Address; 2];

/// Ports may change from message to message, so they count only where both ends share a host.
pub(super) fn ends(route: Route) -> [Address; 2] {
    let hosts = [route.from.host(), route.to.host()];
    if hosts[0] == hosts[1] { [route.from, route.to] } else { hosts }
}

#[derive(Clone)]
pub(super) struct Hops {
    first: Hop,
    others: Vec<Hop>,
    /// The one whose numbering is followed, and on which a refusal ends the call.
    pub home: usize,
}

impl Hops {
    pub fn new(from_opener: Route) -> Self {
        Self { first: ends(from_opener), others: Vec::new(), home: 0 }
    }

    pub fn all(&self) -> impl Iterator<Item = Hop> {
        [self.first].into_iter().chain(self.others.iter().copied())
    }

    pub fn get(&self, index: usize) -> Hop {
        index.checked_sub(1).map_or(self.first, |index| self.others[index])
    }

    pub fn count(&self) -> usize {
        1 + self.others.len()
    }

    /// The hop that a message is on and whether it is from the opener, if its addresses tell.
    pub fn find(&self, route: Route) -> Option<(usize, bool)> {
        let [from, to] = ends(route);
        match [[from, to], [to, from]].map(|hop| self.all().position(|known| known == hop)) {
            [Some(forth), None] => Some((forth, true)),
            [None, Some(back)] => Some((back, false)),
            _ => None,
        }
    }

    /// Adds the hop if it is new. Past the limit, the last stands for all the rest.
    pub fn note(&mut self, route: Route, from_opener: bool) -> usize {
        let hop = ends(if from_opener { route } else { route.reversed() });
        let known = self.all().position(|known| known == hop);
        known.unwrap_or_else(|| {
            self.others.truncate(MOST_HOPS - 2);
            self.others.push(hop);
            self.others.len()
        })
    }
}
