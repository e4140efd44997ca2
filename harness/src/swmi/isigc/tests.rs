//! Three SwMIs in one group's calls.

use std::time::Duration;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::personalities::SHARES;
use crate::swmi::register::Itsi;
use crate::swmi::test_network::Network;
use crate::swmi::{Personality, personalities};

const HOUR: Duration = Duration::from_secs(3600);
/// Calls the group 500 of SwMI 0.
const CALL: &str = "group_call user=11 group=500 network=1";

/// Each SwMI has the users 11 and 12, and a group 500 that is attached in the other two.
fn network(personality: Option<&'static Personality>) -> Network {
    let minimal = SHARES[0].pics.iter().map(|&(option, _)| option);
    let options: Vec<_> = minimal.chain(["isigc.permanent_resources"]).collect();
    let identities = [
        ("iut.user", 11),
        ("iut.group_member", 12),
        ("iut.wide_group", 500),
        ("peer.group", 500),
        ("peer2.group", 500),
    ];
    Network::new(&options, &identities, personality)
}

#[test]
fn a_call_has_the_pdus_of_the_standard() {
    let mut network = network(None);
    network.act(1, CALL);
    network.act(1, "group_talking user=11");
    network.act(2, "group_talk user=12");
    network.act(1, "group_stop_talking user=11");
    network.act(2, "group_talking user=12");
    network.act(0, "group_listening user=11");
    network.act(0, "group_force_clear user=11");
    let expected = [
        "1>0 ISI-ORIGINATING SETUP",
        "0>1 ISI-INFO",
        "0>1 ISI-SETUP INITIATE",
        "0>2 ISI-SETUP INITIATE",
        "1>0 ISI-SETUP ACKNOWLEDGE",
        "0>1 ISI-CONNECT",
        "2>0 ISI-SETUP ACKNOWLEDGE",
        "0>2 ISI-CONNECT",
        "2>0 ISI-TX DEMAND",
        "0>2 ISI-TX GRANTED",
        "1>0 ISI-TX CEASED",
        "0>1 ISI-TX GRANTED",
        "0>2 ISI-TX GRANTED",
        "0>1 ISI-RELEASE",
        "0>2 ISI-RELEASE",
    ];
    assert_eq!(network.take_traffic(), expected);
    network.assert_idle();
}

#[test]
fn the_connections_of_a_call_name_its_group() {
    let mut network = network(None);
    network.act(1, CALL);
    let connections = &network.swmi(0).cx.connections;
    let groups: Vec<_> = network.links(0).map(|link| connections.get(link).unwrap().user).collect();
    assert_eq!(groups, [Some(Itsi { mni: 1, ssi: 500 }); 2]);
}

#[test]
fn crossing_requests_become_one_call_with_one_talker() {
    let mut network = network(None);
    network.begin(2, CALL);
    network.act(1, CALL);
    network.act(1, "group_talking user=11");
    network.act(2, "group_listening user=11");
    let connections = &network.swmi(0).cx.connections;
    assert_eq!(network.links(0).filter(|&link| connections.get(link).is_some()).count(), 2);
}

#[test]
fn random_acts_leave_nothing_behind_in_any_personality() {
    const ACTS: [&str; 14] = [
        "group_call",
        "group_call",
        "group_call communication_type=2",
        "group_call priority=15",
        "group_hang_up",
        "group_talk",
        "group_talk priority=3",
        "group_stop_talking",
        "group_block_channels",
        "group_free_channels",
        "group_force_clear",
        "group_attach",
        "group_detach",
        "group_modify encrypted=true time_out=1",
    ];
    let mut rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let mut below = move |limit: usize| rng.next_u32() as usize % limit;
    for personality in personalities().map(Some).chain([None]) {
        let mut network = network(personality);
        for _ in 0..150 {
            let (act, user, home) = (ACTS[below(ACTS.len())], 11 + below(2), 1 + below(3));
            network.begin(below(3), &format!("{act} user={user} group=500 network={home}"));
            if below(3) > 0 {
                network.wait(Duration::from_millis(below(8000) as u64));
            }
        }
        network.wait(HOUR);
        network.assert_idle();
    }
}
