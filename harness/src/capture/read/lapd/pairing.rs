//! Pairs the two ends of each link by the calls that they share.

use super::sequence::{Reference, Sequence};
use super::spans::{Arrival, Spans};
use crate::capture::read::Route;
use crate::wire::pss1::MessageType;

impl Spans {
    /// A call keeps the route of its first message. Two sequences that share one are the ends of a link.
    pub fn route_of_call(&mut self, index: usize, arrival: &Arrival) -> Route {
        let Some(reference) = arrival.reference else { return self.sequences[index].route };
        let its = reference.for_the_other_end();
        if arrival.is_setup() && self.sequences[index].find(reference).is_some() {
            self.forget(index, reference);
        }
        let Sequence { partner, route, .. } = self.sequences[index];
        let route = match self.sequences[index].find(reference) {
            Some(open) => open.route,
            None => {
                let knows = |other: &usize| self.sequences[*other].find(its).is_some();
                // A late tap may show a SETUP after its answer.
                let is_new = arrival.is_setup() && partner.is_some();
                let other =
                    partner.filter(knows).or_else(|| if is_new { None } else { self.caller(arrival) });
                let told = other.and_then(|other| self.sequences[other].find(its)).map(|open| open.route);
                let opener = partner.filter(|_| !reference.is_own).map(|other| self.sequences[other].route);
                let route = told.or(opener).map_or(route, Route::reversed);
                if let Some(other) = other {
                    self.sequences[other].partner = Some(index);
                }
                let own = &mut self.sequences[index];
                own.partner = other.or(partner);
                if own.last.frame == 0 {
                    own.route = route;
                }
                own.remember(reference, route, arrival.frame.information);
                route
            }
        };
        if arrival.kind == Some(MessageType::RELEASE_COMPLETE) {
            self.forget(index, reference);
        }
        route
    }

    fn forget(&mut self, index: usize, reference: Reference) {
        self.sequences[index].forget(reference);
        if let Some(partner) = self.sequences[index].partner {
            self.sequences[partner].forget(reference.for_the_other_end());
        }
    }
}
