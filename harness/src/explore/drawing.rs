//! Draws a walk at random.

use fastrand::Rng;

use super::course::{Course, Open};
use super::map::Map;
use super::stimuli::Leads;
use super::walk::{Call, Move, Walk};

/// Live, a walk must end well within the 5 minutes that its calls are given.
const MOST_CALLS: u64 = 6;
const MOST_MOVES: usize = 150;
/// How many stimuli a call is meant to last for. One of these is drawn.
const LENGTHS: [usize; 8] = [2, 3, 4, 6, 8, 10, 14, 40];
/// By this much a stimulus that ends a call is less likely before that, and more likely after.
const ENDING_BIAS: f64 = 12.0;
/// By this much one is less likely that rules out a value of the call, which then goes without.
const COST_OF_A_VALUE: f64 = 0.35;
const CHANCE_OF_ANOTHER_CALL: f64 = 0.2;
const TRIES_TO_OPEN: usize = 20;

struct Drawing<'a> {
    map: &'a Map<'a>,
    rng: Rng,
    walk: Walk,
    lengths: Vec<usize>,
    course: Course<'a>,
}

/// The same map, seed and number give the same walk. It is empty if no call can be opened.
pub(super) fn draw(map: &Map, seed: u64, number: u64, most_calls: u64) -> Walk {
    // Mixed, so that neighbouring seeds do not share their walks.
    let mut rng = Rng::with_seed(Rng::with_seed(seed).u64(..).wrapping_add(number)).fork();
    let calls = rng.u64(1..=MOST_CALLS).min(most_calls) as usize;
    let mut drawing =
        Drawing { map, rng, walk: Walk::default(), lengths: Vec::new(), course: Course::new(map) };
    while drawing.walk.moves.len() < MOST_MOVES {
        let wants_another = drawing.walk.calls.len() < calls
            && (drawing.course.open.is_empty() || drawing.rng.f64() < CHANCE_OF_ANOTHER_CALL);
        let opening = (wants_another && drawing.course.may_open()).then(|| drawing.opening()).flatten();
        let Some(next) = opening.or_else(|| drawing.continuation()) else { break };
        drawing.course.follow(next, &drawing.walk.calls[next.call]);
        drawing.walk.moves.push(next);
    }
    drawing.walk
}

impl Drawing<'_> {
    fn opening(&mut self) -> Option<Move> {
        let Self { map, .. } = *self;
        let usable = map.stimuli.all.iter().enumerate().filter(|(index, _)| map.uses[*index].is_ok());
        let openers = usable.filter(|(_, stimulus)| stimulus.from.is_empty());
        let openers: Vec<_> = openers.map(|(index, stimulus)| (index, stimulus.weight)).collect();
        for _ in 0..TRIES_TO_OPEN {
            let next = Move { call: self.walk.calls.len(), stimulus: pick(&mut self.rng, &openers)? };
            let stimulus = &map.stimuli.all[next.stimulus];
            let values = self.values(next.stimulus);
            let mut calls = map.seats(stimulus.anf).map(|seat| Call { seat, values: values.clone() });
            if let Some(call) = calls.find(|call| self.course.allows(next, call)) {
                self.walk.calls.push(call);
                self.lengths.extend(self.rng.choice(LENGTHS));
                return Some(next);
            }
        }
        None
    }

    /// A dimension keeps its usual value in half of the calls, so that plain ones are not rare.
    fn values(&mut self, opening: usize) -> Vec<usize> {
        let (map, rng) = (self.map, &mut self.rng);
        let settings = &map.setup.suite.dimensions().settings;
        let free = Vec::from_iter((0..settings.len()).filter(|value| map.admits(opening, *value)));
        let dimensions = free.chunk_by(|a, b| settings[*a].dimension == settings[*b].dimension);
        let mut values: Vec<_> =
            dimensions.flat_map(|values| rng.bool().then(|| values[rng.usize(..values.len())])).collect();
        // Where two do not go together, the first stands.
        rng.shuffle(&mut values);
        values
    }

    fn continuation(&mut self) -> Option<Move> {
        let options: Vec<_> = self.course.open.iter().flat_map(|open| self.options(open)).collect();
        let next = pick(&mut self.rng, &options)?;
        self.walk.calls[next.call].values.retain(|value| self.map.admits(next.stimulus, *value));
        Some(next)
    }

    fn options(&self, open: &Open<'_>) -> impl Iterator<Item = (Move, f64)> {
        let is_due = open.moves >= self.lengths[open.call];
        self.map.stimuli.all.iter().enumerate().filter_map(move |(index, stimulus)| {
            let next = Move { call: open.call, stimulus: index };
            let call = &self.walk.calls[open.call];
            if !stimulus.from.contains(&open.state) || !self.course.allows(next, call) {
                return None;
            }
            let for_length = match stimulus.leads {
                Leads::Out if is_due => ENDING_BIAS,
                Leads::Out => ENDING_BIAS.recip(),
                _ => 1.0,
            };
            let keeps_values = call.values.iter().all(|value| self.map.admits(index, *value));
            Some((next, stimulus.weight * for_length * if keeps_values { 1.0 } else { COST_OF_A_VALUE }))
        })
    }
}

fn pick<T: Copy>(rng: &mut Rng, weighted: &[(T, f64)]) -> Option<T> {
    let mut left = rng.f64() * weighted.iter().map(|(_, weight)| weight).sum::<f64>();
    let hit = weighted.iter().find(|(_, weight)| {
        left -= weight;
        left < 0.0
    });
    hit.or(weighted.last()).map(|(one, _)| *one)
}
