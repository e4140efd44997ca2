//! Messages between three SwMIs.

use std::time::Duration;

use crate::swmi::test_network::Network;
use crate::wire::ActReply;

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
