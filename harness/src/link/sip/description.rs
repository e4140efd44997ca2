//! The settings in words, for a test report.

use super::settings::{CallIndependent, Facility, Settings, Withdraw};
use super::values::Early;

impl Settings {
    /// Where the IUT is, if the tester was told.
    pub fn address(&self) -> Option<String> {
        self.remote.as_ref().map(|remote| format!("{remote} over {}", self.transport.name()))
    }

    /// What the tester sends, each with the SIP message that it takes to carry it.
    pub fn assumed_mapping(&self) -> Vec<(String, String)> {
        let mapping = &self.mapping;
        let facility = match mapping.facility {
            Facility::Info => "INFO",
            Facility::Update => "UPDATE",
            Facility::Message => "MESSAGE",
        };
        let early = |early| match early {
            Early::Response(status) => status.to_string(),
            Early::Facility => facility.to_owned(),
        };
        let call_independent = match mapping.call_independent {
            CallIndependent::Dialog => "INVITE without SDP",
            CallIndependent::Message => "MESSAGE",
        };
        let withdraw = match mapping.withdraw {
            Some(Withdraw::Cancel) => "CANCEL",
            Some(Withdraw::Bye) => "BYE",
            None => "CANCEL, or BYE where a proxy would drop its APDU",
        };
        let bare: Vec<_> = mapping.bare_clearing.iter().map(|status| status.0.to_string()).collect();
        let rows: [(&str, &str); 11] = [
            ("An APDU's media type", &self.media_type.0),
            ("Set-up of a call", "INVITE with SDP"),
            ("Set-up without a call", call_independent),
            ("Alerting", &early(mapping.alerting)),
            ("Progress", &early(mapping.progress)),
            ("Connect", "200"),
            ("Any other APDU", facility),
            ("Clearing after the answer", "BYE"),
            ("Clearing by the caller before it", withdraw),
            ("Clearing by the callee before it", &mapping.reject.0.to_string()),
            ("The IUT's clearing with no APDU", &bare.join(", ")),
        ];
        rows.iter().filter(|row| !row.1.is_empty()).map(|&(what, how)| (what.into(), how.into())).collect()
    }
}
