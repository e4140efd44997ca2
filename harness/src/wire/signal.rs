//! Signalling as every carrier offers it: connections that open, carry APDUs and clear.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Finding;
use super::lag::Delivery;

/// One signalling connection (a SIP dialog, a PSS1 call reference), as one end names it.
/// A number is never used twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum ConnectionId {
    /// Opened by this end, and numbered by the link's user.
    Outgoing(u64),
    /// Opened by the far end, and numbered by the link.
    Incoming(u64),
}

/// What a message does to its connection. PSS1 lends the names.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum MessageKind {
    /// Opens the connection.
    Setup,
    Progress,
    Alerting,
    Connect,
    /// Only carries APDUs, in any state and either way.
    #[default]
    Facility,
    /// Clears the connection, in any state and either way.
    Disconnect,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Service {
    /// With a speech or data path.
    #[default]
    Call,
    /// Signalling alone.
    CallIndependent,
}

/// What a [`MessageKind::Setup`] says about its connection.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Opening {
    pub service: Service,
    /// The number of the opening SwMI: its PISN number, or the user part of its SIP URI. May be empty.
    pub calling: String,
    /// Likewise, of the SwMI that is called.
    pub called: String,
}

/// What only one carrier shows, by the names that purposes use (`pss1.sending_complete`).
///
/// On receipt it lists what was there. On sending it replaces what the carrier would put by
/// itself, and the value `absent` leaves an element out. Other carriers ignore it.
pub(crate) type Details = std::collections::BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Message {
    pub kind: MessageKind,
    /// Present exactly in a [`MessageKind::Setup`].
    pub opening: Option<Opening>,
    /// The octets of each APDU, well formed or not. May be empty.
    pub apdus: Vec<Vec<u8>>,
    pub details: Details,
    /// On receipt: where the carrier's own wrapping breaks the standard.
    pub findings: Vec<Finding>,
    /// On receipt: the carrier's name for the message, such as `INVITE` or `RELEASE COMPLETE`.
    pub label: String,
}

/// What the path between two SwMIs may have done to a connection, with nothing to show for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    /// What has answered may be a box that never read the APDU.
    Unread,
    /// The clearing that follows has no APDU, and may have lost it or be the path's own.
    BareClearing,
    /// A message before the answer may be lost for good.
    EarlyLoss,
    /// Likewise, though the far end says that it can repeat one. It has yet to do so.
    UnprovenRepeats,
    /// From here on, the two ends may see different calls.
    Course,
}

/// What a carrier tells its user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    /// Each message once, in the order sent. The carrier keeps to itself those that hold no APDU
    /// and change nothing here (100 Trying, ACK, CALL PROCEEDING, RELEASE).
    Received(ConnectionId, Message),
    /// The far end has the messages that were sent so far.
    Delivered(ConnectionId, Delivery),
    /// The far end refused a message as such (SIP 415, say), so its APDUs may never have been read.
    /// If that ends the connection, `Released` follows.
    Refused(ConnectionId, String),
    /// The connection goes on, but shows less than it seems to. The text says why.
    Doubted(ConnectionId, Doubt, String),
    /// The carrier failed: no answer, a broken socket, a restart. The text says what to check.
    /// `Released` follows.
    Lost(ConnectionId, String),
    /// The last event of every connection, whoever cleared it.
    Released(ConnectionId),
    /// Something arrived that is not the carrier's protocol.
    Noise(String),
}

/// Something that only a user or operator of the IUT can do or see: a line to the upper tester.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Act {
    pub name: String,
    /// Numbers are in decimal.
    pub arguments: std::collections::BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ActReply {
    Done,
    /// Not possible now, or not seen so far. The tester asks again until its time is up.
    Refused(String),
    /// Likewise, but asking again would not change it.
    Denied(String),
    /// Never possible with this IUT.
    Unsupported(String),
    /// The laboratory's own equipment or staff cannot tell, which says nothing of the IUT.
    Unable(String),
    /// The operator wants the purpose run again.
    Again,
}

/// The act after each purpose, which puts back what that has changed.
pub(crate) const RESET: &str = "reset";
