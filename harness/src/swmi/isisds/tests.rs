//! Messages between three SwMIs.

use std::sync::Arc;
use std::time::Duration;

use crate::swmi::test_network::Network;
use crate::swmi::{Config, Swmi, personalities};
use crate::wire::{Act, ActReply, Carrier, Layouts};

/// Each SwMI has the user 11, and its user 13 has migrated to the SwMI before it.
fn network() -> Network {
    let identities = [("iut.user", 11), ("iut.sds_migrated_user", 13), ("iut.sds_visitor", 13)];
    Network::new(&["isisds.migration"], &identities, None)
}

#[test]
fn a_message_follows_a_migrated_user_and_leaves_nothing_behind() {
    let mut network = network();
    network.act(1, "sds_send user=11 to=13 network=1 type=4 data=abff bits=11");
    assert_eq!(network.take_traffic(), ["1>0 ISISDS-UNITDATA", "0>2 ISISDS-UNITDATA"]);
    network.act(2, "sds_received user=13 home=1 from=11 network=2 type=4 data=abe0 bits=11");
    let other_length = network.begin(2, "sds_received user=13 home=1 data=abe0 bits=12");
    assert!(matches!(other_length, ActReply::Refused(_)));
    network.wait(Duration::from_secs(60));
    network.assert_idle();
}

#[test]
fn content_that_no_pdu_can_hold_is_unsupported() {
    let too_long = format!("type=4 data={}", "00".repeat(256));
    for content in
        ["status=65536", "type=0 data=00", "type=1 data=00", "type=4 data=00 bits=9", "type=4", &too_long]
    {
        let reply = network().begin(0, &format!("sds_send user=11 to=11 network=2 {content}"));
        assert!(matches!(reply, ActReply::Unsupported(_)), "{content}");
    }
}

#[test]
fn a_message_that_pss1_must_split_has_definite_lengths() {
    const INDEFINITE: u8 = 0x80;
    let identities = [("iut.mni", "1"), ("iut.user", "11"), ("peer.mni", "2"), ("peer.number", "2")];
    let config = Config {
        identities: identities.map(|(name, value)| (name.to_owned(), value.to_owned())).into(),
        carrier: Carrier::Pss1,
        personality: personalities().find(|personality| personality.name == "unusual-coding"),
        ..Config::default()
    };
    let mut swmi = Swmi::new(Layouts::builtin(), Arc::new(config));
    for (octets, is_indefinite) in [(10, true), (255, false)] {
        let data = "00".repeat(octets);
        let arguments =
            [("user", "11"), ("to", "11"), ("network", "2"), ("type", "4"), ("data", data.as_str())];
        let arguments = arguments.map(|(name, value)| (name.to_owned(), value.to_owned())).into();
        swmi.act(Duration::ZERO, &Act { name: "sds_send".into(), arguments });
        let apdus: Vec<_> =
            std::iter::from_fn(|| swmi.poll()).flat_map(|(_, message)| message.apdus).collect();
        assert_eq!(apdus[0][1] == INDEFINITE, is_indefinite);
    }
}
