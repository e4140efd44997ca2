//! What only PSS1 shows of a group call, and the faults in it (EN 300 392-3-3 6.2.1 and 6.3.3).

use crate::swmi::context::Context;
use crate::swmi::pdu::Pdu;
use crate::wire::PduEdition;

/// Whether EN 300 392-3-3 rules where it differs from EN 300 392-3-13.
pub(super) fn has_pss1_edition(cx: &Context) -> bool {
    cx.layouts.edition() == PduEdition::Pss1
}

/// What a message does, and who sends it.
#[derive(Clone, Copy)]
pub(super) enum Occasion {
    Request,
    GatewayRequest,
    Invitation,
    RequestAccepted,
    InvitationAccepted,
    RequestRefused,
    InvitationRefused,
    Rerouteing,
    Connection,
}

pub(super) fn with_faults(cx: &Context, pdu: Pdu, occasion: Occasion) -> Pdu {
    use Occasion::*;
    let (detail, value) = match occasion {
        Request if cx.fault("pss1-gc-request-speech-bearer") => ("transfer_capability", "speech"),
        Request if cx.fault("pss1-gc-request-public-plan") => ("called_plan", "e164"),
        Request if cx.fault("pss1-gc-request-has-subaddress") => ("called_subaddress", "present"),
        Request if cx.fault("pss1-gc-interpretation-discards") => ("interpretation", "discard"),
        GatewayRequest if cx.fault("pss1-gc-interworking-not-indicated") => ("progress", "absent"),
        Invitation if cx.fault("pss1-gc-invitation-not-complete") => ("sending_complete", "absent"),
        RequestAccepted if cx.fault("pss1-gc-connected-number-missing") => ("connected_number", "absent"),
        RequestAccepted if cx.fault("pss1-gc-progress-in-acceptance") => ("progress", "8"),
        InvitationAccepted if cx.fault("pss1-gc-connected-subaddress") => ("connected_subaddress", "present"),
        InvitationAccepted if cx.fault("pss1-gc-progress-in-acknowledge") => ("progress", "8"),
        RequestRefused if cx.fault("pss1-gc-request-refused-by-user") => ("cause_location", "user"),
        InvitationRefused if cx.fault("pss1-gc-invitation-refused-by-user") => ("cause_location", "user"),
        Rerouteing if cx.fault("pss1-gc-reroute-cause-wrong") => ("cause", "21"),
        Rerouteing if cx.fault("pss1-gc-release-complete-after-connect") => ("message", "release_complete"),
        Connection if cx.fault("pss1-gc-nfe-missing") => ("nfe", "absent"),
        Connection if cx.fault("pss1-gc-interpretation-in-facility") => ("interpretation", "clear_call"),
        _ => return pdu,
    };
    pdu.with_detail(&format!("pss1.{detail}"), value)
}
