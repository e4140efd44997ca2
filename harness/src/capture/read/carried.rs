//! Which links' signalling each tunnel carries, so that what the tunnel loses is not lost in silence.

use foldhash::HashMap;

use super::events::Address;
use super::route::{Flow, Hosts, Route};

const MOST_TUNNELS: usize = 1024;
const MOST_LINKS: usize = 256;

#[derive(Default)]
pub(super) struct Carried(HashMap<Hosts, Vec<Hosts>>);

pub(super) fn between((one, other): Hosts) -> Route {
    Flow::between(one, other).route()
}

impl Carried {
    pub fn note(&mut self, outer: Flow, inner: Flow) {
        if self.0.len() < MOST_TUNNELS || self.0.contains_key(&outer.hosts()) {
            let links = self.0.entry(outer.hosts()).or_default();
            if links.len() < MOST_LINKS && !links.contains(&inner.hosts()) {
                links.push(inner.hosts());
            }
        }
    }

    /// The links inside a tunnel that takes this route.
    pub fn inside(&self, route: Route) -> impl Iterator<Item = Route> {
        let links = match (route.from, route.to) {
            (Address::Socket(from), Address::Socket(to)) => self.0.get(&Flow { from, to }.hosts()),
            _ => None,
        };
        links.into_iter().flatten().copied().map(between)
    }

    pub fn tunnels(&self) -> impl Iterator<Item = Route> {
        self.0.keys().copied().map(between)
    }
}
