//! What only the PSS1 carrier shows of a message, and the faults in it (EN 300 392-3-2 6.2 and 6.3.3).

use super::Fault;
use super::context::Context;
use super::fault::fault_table;
use super::pdu::Pdu;
use crate::wire::{Message, MessageKind};

pub(super) const FAULTS: &[Fault] = fault_table! {
    "pss1-sending-complete-missing" "IC-6.2.1-a" "Leaves the sending complete element out of SETUP.";
    "pss1-speech-bearer" "IC-6.2.1-b" "Asks for a speech bearer.";
    "pss1-progress-in-setup" "IC-6.2.1-c" "Puts a progress indicator in every SETUP.";
    "pss1-public-calling-plan" "IC-6.2.1-d" "Gives the calling number in the E.164 plan.";
    "pss1-calling-presentation" "IC-6.2.1-e" "Gives the calling number a presentation indicator.";
    "pss1-calling-subaddress" "IC-6.2.1-f" "Puts a calling subaddress in SETUP.";
    "pss1-public-called-plan" "IC-6.2.1-g" "Gives the called number in the E.164 plan.";
    "pss1-high-layer-compatibility" "IC-6.2.1-h" "Puts a high layer compatibility element in SETUP.";
    "pss1-connected-number-missing" "IC-6.2.2-a" "Leaves the connected number out of CONNECT.";
    "pss1-connected-presentation" "IC-6.2.2-b" "Gives the connected number a presentation indicator.";
    "pss1-connected-subaddress" "IC-6.2.2-c" "Puts a connected subaddress in CONNECT.";
    "pss1-progress-in-connect" "IC-6.2.2-d" "Announces in-band information in every CONNECT.";
    "pss1-switching-gives-own-number" "IC-6.2.4-a" "Gives its own number as calling number when it forward switches.";
    "pss1-interworking-not-indicated" "IC-6.2.5-b" "Sends no progress indicators as a gateway.";
    "pss1-progress-location-wrong" "IC-6.2.6-b" "Gives the user as the location of a gateway's progress indicators.";
    "pss1-alerting-in-facility" "IC-6.3.1-pss1-b" "Sends ISI-ALERTING in FACILITY.";
    "pss1-disconnect-in-release" "IC-6.3.1-pss1-d" "Clears with RELEASE in place of DISCONNECT.";
    "pss1-nfe-missing" "IC-6.3.3-a" "Leaves out the Network Facility Extension.";
    "pss1-nfe-source-wrong" "IC-6.3.3-b" "Names anyTypeOfPINX as the source entity.";
    "pss1-interpretation-missing" "IC-6.3.3-c" "Leaves the Interpretation APDU out of SETUP.";
    "pss1-interpretation-in-facility" "IC-6.3.3-d" "Puts an Interpretation APDU in FACILITY.";
    "pss1-path-swmi-not-addressed" "IC-6.3.3-e" "Addresses a PDU for a SwMI on the path to the end PINX.";
};

impl Pdu {
    /// With the progress indicators of a gateway to the PSTN (6.2.5 and 6.2.6).
    pub fn interworking(self, cx: &Context) -> Self {
        const NOT_ISDN_AND_PUBLIC_NETWORK: &str = "1+16";
        if cx.fault("pss1-interworking-not-indicated") {
            return self;
        }
        self.with_detail("pss1.progress", NOT_ISDN_AND_PUBLIC_NETWORK).with_detail(
            "pss1.progress_location",
            cx.slip("pss1-progress-location-wrong", "user", "transit_network"),
        )
    }

    /// For a SwMI on the path of the call, and not for the one at its end (6.3.3).
    pub fn addressed_on_path(self, cx: &Context, network: u32) -> Self {
        match cx.number_of(network).filter(|_| !cx.fault("pss1-path-swmi-not-addressed")) {
            Some(number) => self
                .with_detail("pss1.nfe_destination", "any_type_of_pinx")
                .with_detail("pss1.nfe_destination_address", number),
            None => self,
        }
    }
}

pub(super) fn apply_faults(cx: &Context, message: &mut Message) {
    use MessageKind::{Alerting, Connect, Disconnect, Facility, Setup};
    let (detail, value) = match message.kind {
        _ if cx.config.faults.is_empty() => return,
        Setup if cx.fault("pss1-sending-complete-missing") => ("sending_complete", "absent"),
        Setup if cx.fault("pss1-speech-bearer") => ("transfer_capability", "speech"),
        Setup if cx.fault("pss1-progress-in-setup") => ("progress", "1"),
        Setup if cx.fault("pss1-public-calling-plan") => ("calling_plan", "e164"),
        Setup if cx.fault("pss1-calling-presentation") => ("calling_presentation", "0"),
        Setup if cx.fault("pss1-calling-subaddress") => ("calling_subaddress", "present"),
        Setup if cx.fault("pss1-public-called-plan") => ("called_plan", "e164"),
        Setup if cx.fault("pss1-high-layer-compatibility") => ("high_layer_compatibility", "present"),
        Setup if cx.fault("pss1-interpretation-missing") => ("interpretation", "absent"),
        Alerting if cx.fault("pss1-alerting-in-facility") => ("message", "facility"),
        Connect if cx.fault("pss1-connected-number-missing") => ("connected_number", "absent"),
        Connect if cx.fault("pss1-connected-presentation") => ("connected_presentation", "0"),
        Connect if cx.fault("pss1-connected-subaddress") => ("connected_subaddress", "present"),
        Connect if cx.fault("pss1-progress-in-connect") => ("progress", "8"),
        Facility if cx.fault("pss1-interpretation-in-facility") => ("interpretation", "clear_call"),
        Disconnect if cx.fault("pss1-disconnect-in-release") => ("message", "release"),
        _ if cx.fault("pss1-nfe-missing") => ("nfe", "absent"),
        _ if cx.fault("pss1-nfe-source-wrong") => ("nfe_source", "any_type_of_pinx"),
        _ => return,
    };
    message.details.insert(format!("pss1.{detail}"), value.to_owned());
}
