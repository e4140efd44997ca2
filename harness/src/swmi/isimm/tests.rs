//! Three SwMIs that move one subscriber between them.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::swmi::register::{Itsi, Location, Retention};
use crate::swmi::{Config, Swmi, personalities};
use crate::wire::{Act, ActReply, ConnectionId, Event, Layouts, Service};

const HOME: usize = 0;
const ROAMER: u32 = 1301;
const RESTRICTED: u32 = 1304;
const EARLY: u32 = 1307;
const LATE: u32 = 1308;
const OPTIONS: [&str; 5] =
    ["restricted_migration", "profile_exchange", "crt_profile", "reinvocation", "trusts_identity"];

fn mni(side: usize) -> u32 {
    side as u32 + 1
}

fn itsi(ssi: u32) -> Itsi {
    Itsi { mni: mni(HOME), ssi }
}

fn swmi(side: usize, personality: Option<&str>) -> Swmi {
    let networks = ["iut", "peer", "peer2"].into_iter().enumerate().flat_map(|(offset, name)| {
        let mni = mni((side + offset) % 3);
        [(format!("{name}.mni"), mni), (format!("{name}.number"), mni)]
    });
    let provisioned = [
        ("iut.roamer", ROAMER),
        ("iut.restricted_roamer", RESTRICTED),
        ("iut.early_ss_roamer", EARLY),
        ("iut.late_ss_roamer", LATE),
        ("iut.profile_set", 2),
        ("iut.offered_profile_sets", 6),
    ];
    let identities = networks.chain(provisioned.map(|(name, value)| (name.to_owned(), value)));
    let config = Config {
        pics: OPTIONS.iter().map(|option| (format!("isimm.{option}"), true)).collect(),
        identities: identities.map(|(name, value)| (name, value.to_string())).collect(),
        personality: personalities().find(|known| Some(known.name) == personality),
        ..Config::default()
    };
    Swmi::new(Layouts::builtin(), Arc::new(config))
}

struct Networks {
    swmis: [Swmi; 3],
    now: Duration,
    /// The far end of each end of a connection.
    ends: HashMap<(usize, ConnectionId), (usize, ConnectionId)>,
    names: Vec<String>,
}

impl Networks {
    fn new(personality: Option<&str>) -> Self {
        let swmis = [0, 1, 2].map(|side| swmi(side, personality));
        Self { swmis, now: Duration::ZERO, ends: HashMap::new(), names: Vec::new() }
    }

    fn act(&mut self, side: usize, name: &str, ssi: u32) -> ActReply {
        let arguments = [("user", ssi), ("home", mni(HOME))];
        let arguments = arguments.iter().map(|(name, value)| (name.to_string(), value.to_string())).collect();
        let reply = self.swmis[side].act(self.now, &Act { name: name.into(), arguments });
        self.deliver();
        reply
    }

    fn deliver(&mut self) {
        while let Some((from, (near, message))) =
            (0..3).find_map(|side| Some((side, self.swmis[side].poll()?)))
        {
            if let Some(opening) = &message.opening {
                let to = opening.called.parse::<usize>().unwrap() - 1;
                let far = (to, ConnectionId::Incoming(self.ends.len() as u64));
                self.ends.extend([((from, near), far), (far, (from, near))]);
            }
            for apdu in &message.apdus {
                self.names.push(Layouts::builtin().decode(apdu, Service::CallIndependent).name().to_owned());
            }
            let (to, far) = self.ends[&(from, near)];
            self.swmis[to].event(self.now, Event::Received(far, message));
        }
    }

    fn wait(&mut self, seconds: u64) {
        for _ in 0..seconds * 10 {
            self.now += Duration::from_millis(100);
            self.swmis.iter_mut().for_each(|swmi| swmi.tick(self.now));
            self.deliver();
        }
    }

    fn locations(&self, ssi: u32) -> [Location; 3] {
        self.swmis.each_ref().map(|swmi| swmi.cx.register.locate(itsi(ssi)))
    }

    fn assert_idle(&mut self) {
        self.wait(90);
        for swmi in &mut self.swmis {
            assert_eq!(swmi.take_problem(), None);
            assert_eq!(swmi.deadline(), None);
            assert!(swmi.cx.connections.is_empty() && swmi.features.iter().all(|feature| feature.is_idle()));
        }
    }
}

#[test]
fn a_subscriber_is_in_one_place_at_a_time() {
    use Location::{Detached, Here, Unknown};
    let away = |side| Location::Migrated { network: mni(side), number: None };
    let mut networks = Networks::new(None);
    for (side, act, locations) in [
        (1, "register", [away(1), Here, Unknown]),
        (2, "register", [away(2), Unknown, Here]),
        (2, "power_off", [Detached, Unknown, Unknown]),
        (1, "register", [away(1), Here, Unknown]),
        (HOME, "register", [Here, Unknown, Unknown]),
        (2, "register", [away(2), Unknown, Here]),
        (HOME, "delete_subscriber", [Unknown, Unknown, Unknown]),
        (HOME, "reset", [Detached, Unknown, Unknown]),
    ] {
        assert_eq!(networks.act(side, act, ROAMER), ActReply::Done);
        assert_eq!(networks.locations(ROAMER), locations, "{act} in {side}");
    }
    networks.assert_idle();
}

#[test]
fn the_crt_profile_reaches_the_visited_register_before_or_after_the_approval() {
    for personality in [None, Some("talkative"), Some("slow"), Some("hasty"), Some("unusual-coding")] {
        for (ssi, last) in [(EARLY, "MIGRATION RESP"), (LATE, "SS-PROFILE UPDATE RESP")] {
            let mut networks = Networks::new(personality);
            networks.act(1, "register", ssi);
            networks.assert_idle();
            assert_eq!((networks.names.len(), networks.names[5].as_str()), (6, last), "{personality:?}");
            let retention = networks.swmis[1].cx.register.rights(itsi(ssi)).retention;
            assert_eq!(retention, Some(Retention { range: 3, is_forward: true }));
            networks.act(1, "lose_contact", ssi);
            assert_eq!(networks.swmis[1].cx.register.rights(itsi(ssi)).retention, None);
        }
    }
}

#[test]
fn a_migration_is_invoked_three_times_and_a_removal_until_it_succeeds() {
    let mut networks = Networks::new(None);
    networks.act(HOME, "suspend_databases", ROAMER);
    networks.act(1, "register", ROAMER);
    networks.assert_idle();
    assert_eq!(networks.names, ["MIGRATION", "MIGRATION REJ"].repeat(3));
    assert_eq!(networks.act(1, "registration_rejected", ROAMER), ActReply::Done);

    networks.act(HOME, "resume_databases", ROAMER);
    networks.act(1, "register", ROAMER);
    networks.act(1, "suspend_databases", ROAMER);
    networks.act(2, "register", ROAMER);
    networks.wait(10);
    assert_eq!(networks.locations(ROAMER)[1], Location::Here);
    networks.act(1, "resume_databases", ROAMER);
    networks.assert_idle();
    assert_eq!(networks.locations(ROAMER)[1], Location::Unknown);
}

#[test]
fn random_moves_leave_the_databases_agreed_and_nothing_behind() {
    const ACTS: [&str; 4] = ["register", "register", "power_off", "lose_contact"];
    const USERS: [u32; 4] = [ROAMER, RESTRICTED, EARLY, LATE];
    let mut rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[5; 32]);
    let mut below = move |limit: usize| rng.next_u32() as usize % limit;
    let mut networks = Networks::new(None);
    for _ in 0..300 {
        let ssi = USERS[below(USERS.len())];
        assert_eq!(networks.act(below(3), ACTS[below(ACTS.len())], ssi), ActReply::Done);
        let locations = networks.locations(ssi);
        for side in 1..3 {
            let is_recorded = locations[HOME] == Location::Migrated { network: mni(side), number: None };
            assert_eq!(locations[side] == Location::Here, is_recorded);
        }
        networks.wait(below(2) as u64);
    }
    networks.assert_idle();
}
