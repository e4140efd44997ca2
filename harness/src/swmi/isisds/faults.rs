//! The seeded faults of the short data service. Each is injected where a search for its name leads.

use crate::swmi::Fault;
use crate::swmi::fault::fault_table;

pub(super) const FAULTS: &[Fault] = fault_table! {
    "sds-status-octets-swapped" "SDS-4.2-a" "Sends a status with its low octet first.";
    "sds-data-always-type-4" "SDS-4.2-a" "Sends all user defined data as type 4.";
    "sds-sent-twice" "SDS-4.2-b" "Sends each message twice.";
    "sds-source-distributes" "SDS-4.2-c" "Sends a message for another's group to a participating SwMI too.";
    "sds-only-first-participant" "SDS-4.2-d" "Passes a group's message to one participating SwMI only.";
    "sds-members-not-served" "SDS-4.2-e" "Does not deliver a group's message to its own members.";
    "sds-home-members-not-served" "SDS-4.2-e" "Passes a message for its own group on, and forgets the members at home.";
    "sds-delivered-twice" "SDS-4.2-e" "Delivers each message twice.";
    "sds-security-level-not-sent" "SDS-4.3-a" "Gives level 0 whatever the sender's radio uses.";
    "sds-security-level-replaced" "SDS-4.3-a" "Gives its own security level to a message that it passes on.";
    "sds-higher-security-delivered" "SDS-4.3-b" "Delivers a message from a higher security level.";
    "sds-lower-security-discarded" "SDS-4.2-e" "Discards a message from a lower security level.";
    "sds-own-message-not-sent-to-migrant" "SDS-4.4.2.2-a" "Does not send its user's message to a subscriber who has migrated.";
    "sds-visitor-reached-through-home" "SDS-4.4.2.2-c" "Sends a message for its visitor to the visitor's home.";
    "sds-hops-counted-from-two" "SDS-5.1.1-a" "Starts the hop count at 2.";
    "sds-hop-not-counted" "SDS-5.1.1-a" "Passes a message on without counting the hop.";
    "sds-onward-hop-always-two" "SDS-5.1.1-a" "Gives hop count 2 to every message that it passes on.";
    "sds-hop-count-saturates" "SDS-5.1.1-a" "Passes on a message that has made three hops.";
    "sds-not-sent-on-to-migrant" "SDS-6.1-a" "Does not pass a message on to a subscriber who has migrated.";
    "sds-unreadable-pdu-dropped" "SDS-6.2-b" "Drops a short data PDU that it cannot read.";
    "sds-gateway-drops-number" "SDS-6.3.2-a" "Leaves a telephone's number out of its message.";
    "sds-called-extension-ignored" "SDS-6.3.3.1-a" "Delivers by the called SSI alone.";
    "sds-namesake-served" "SDS-6.3.3.1-a" "Gives a message for a stranger to its own subscriber with that SSI." under "hasty";
    "sds-called-number-reversed" "SDS-6.3.3.2-a" "Sends the called number's last digit first.";
    "sds-called-number-cut" "SDS-6.3.3.2-a" "Sends at most 16 digits of a called number.";
    "sds-called-ssi-cut" "SDS-6.3.3.3-a" "Sends only the low 16 bits of the called SSI.";
    "sds-visitor-gets-own-extension" "SDS-6.3.3.4-a" "Gives its own network as a visitor's extension.";
    "sds-sender-taken-for-neighbour" "SDS-6.3.3.4-b" "Takes every sender for a subscriber of its first neighbour.";
    "sds-calling-number-reversed" "SDS-6.3.3.5-a" "Sends the calling number's last digit first.";
    "sds-length-rounded-to-octets" "SDS-6.3.3.9-a" "Fills type 4 data up to whole octets.";
    "sds-sent-in-a-call" "SDS-6.4-a" "Sends a message on a connection with a bearer.";
    "sds-forwarding-ignored" "SDS-A.7-a" "Delivers a message to a subscriber who has SS-CFU.";
    "sds-forwarding-keeps-address" "SDS-A.7-a" "Forwards a message without changing its called party.";
    "sds-area-not-sent" "SDS-A.15-a" "Leaves out the area that its user has selected.";
    "sds-area-not-passed-on" "SDS-A.15-a" "Drops the selected area from a message that it passes on.";
    "pss1-sds-nfe-missing" "SDS-6.4-b" "Sends short data without the Network Facility Extension.";
    "pss1-sds-rose-profile" "SDS-6.4-b" "Sends short data under the protocol profile of plain ROSE.";
};
