//! Walks against the built-in SwMI.

use std::time::Duration;

use super::course::Course;
use super::drawing::draw;
use super::{Budget, Map, Search, Stimuli, script};
use crate::judge::{Outcome, Verdict};
use crate::runner::{Session, Simulation, Variant};
use crate::source::File;
use crate::suite::{Selection, Setup};

fn builtin() -> (Setup, Stimuli) {
    let setup = Setup::load(&Selection::default()).unwrap();
    let stimuli = Stimuli::load(&setup.suite, &[]).unwrap();
    (setup, stimuli)
}

#[test]
fn a_seed_gives_its_own_lawful_walks_every_time() {
    let (setup, stimuli) = builtin();
    let map = Map::new(&setup, &stimuli, |_| None).unwrap();
    let walks = |seed| Vec::from_iter((1..=30).map(|number| draw(&map, seed, number, u64::MAX)));
    let first = walks(1);
    assert_eq!(first, walks(1));
    assert!(walks(2).iter().filter(|walk| first.contains(walk)).count() < 3);
    assert!(first.iter().all(|walk| Course::is_lawful(&map, walk)));
    assert!(first.iter().any(|walk| walk.calls.iter().any(|call| call.seat > 0)));
    assert_eq!(draw(&map, 1, 1, 1).calls.len(), 1);
}

/// A shrunk walk may end after any move, so none may leave something to come that the judge would refuse.
#[test]
fn a_written_walk_passes_with_the_same_traffic_wherever_it_ends() {
    let (setup, stimuli) = builtin();
    let map = Map::new(&setup, &stimuli, |_| None).unwrap();
    let walks = (1..=40).map(|number| {
        let walk = draw(&map, 7, number, u64::MAX);
        map.purpose(&walk.keeping(|position, _| position <= number as usize % walk.moves.len())).unwrap()
    });
    let walks: Vec<_> = walks.collect();
    let file = |index: usize| {
        let id = format!("WALK-{index}");
        File::new(&id, &script::yaml(&setup.suite, &stimuli, &walks[index].1, &id, "").unwrap())
    };
    let files: Vec<_> = (0..walks.len()).map(file).collect();
    let written = setup.other_suite(&files).unwrap().purposes(|_| true).unwrap();
    let traffic = |outcome: Outcome| {
        assert_eq!(outcome.verdict, Verdict::Pass, "{}", outcome.reason);
        Vec::from_iter(
            outcome.trace.into_iter().map(|entry| (entry.time_us, entry.call, entry.title, entry.hex)),
        )
    };
    let run = |purpose| traffic(Simulation::new(&setup, Variant::default(), None).run(purpose));
    for ((joined, _), written) in walks.iter().zip(&written) {
        assert_eq!(run(joined), run(written), "{}", written.id);
    }
}

#[test]
fn a_breach_is_shrunk_to_the_moves_and_the_value_that_it_needs() {
    let (setup, stimuli) = builtin();
    let mut map = Map::new(&setup, &stimuli, |_| None).unwrap();
    let session = Session::in_memory(&setup, Variant::named(["encryption-control-never-set"], None).unwrap());
    let mut search = Search::new(&mut map, session, 1, Budget { calls: 1000, time: Duration::MAX });
    let mut sighting = (0..300).find_map(|_| search.walk().unwrap()).unwrap();
    search.shrink(&mut sighting, || {}).unwrap();
    let yaml = search.yaml(&sighting, "SHRUNK", "").unwrap();
    assert!(sighting.stimuli() <= 5, "{yaml}");
    assert!(yaml.contains("calls:\n      # encrypted: End-to-end encrypted.\n      - { anf: isiic, values: [encrypted] }\n    steps:"), "{yaml}");
}
