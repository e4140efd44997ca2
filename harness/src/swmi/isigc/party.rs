//! A party to a group call, as the PDUs name it.

use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::Decoded;

const NUMBER_PARAMETERS: [&str; 3] = ["numbering_plan", "type_of_number", "screening_indicator"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct ExternalNumber {
    digits: String,
    /// In the order of [`NUMBER_PARAMETERS`].
    parameters: [u32; 3],
}

impl ExternalNumber {
    /// An E.164 number of unknown type that the public network has provided (tables 6.44, 6.59 and 6.50).
    pub fn public(digits: &str) -> Self {
        Self { digits: digits.to_owned(), parameters: [1, 0, 3] }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Party {
    /// For a party outside TETRA, that of its gateway.
    pub itsi: Itsi,
    pub has_clir: bool,
    pub number: Option<ExternalNumber>,
}

/// Only the PDUs of call set-up say whose external number they hold.
fn number_field(role: &str) -> &'static str {
    if role == "calling_party" { "calling_external_number" } else { "external_number" }
}

impl Party {
    /// `role` starts the names of its fields, as `calling_party` does.
    pub fn read(pdu: &Decoded, role: &str) -> Self {
        let field = number_field(role);
        let number = pdu.digits(field).map(|digits| ExternalNumber {
            digits: digits.to_owned(),
            parameters: NUMBER_PARAMETERS.map(|name| pdu.code(&format!("{field}_parameters.{name}"))),
        });
        Self { itsi: pdu.itsi(role), has_clir: pdu.flag("ss_clir_invoked"), number }
    }

    pub fn write(&self, mut pdu: Pdu, role: &str) -> Pdu {
        pdu.set_itsi(role, self.itsi);
        // Table 6.14 is the only one that names a party without this flag.
        if role != "ceasing_party" {
            pdu.set("ss_clir_invoked", self.has_clir);
        }
        if let Some(number) = &self.number {
            let field = number_field(role);
            pdu.set(field, number.digits.as_str());
            for (name, value) in NUMBER_PARAMETERS.iter().zip(number.parameters) {
                pdu.set(format!("{field}_parameters.{name}"), value);
            }
        }
        pdu
    }

    /// Several telephones can be behind one gateway.
    pub fn is(&self, other: &Self) -> bool {
        (self.itsi, &self.number) == (other.itsi, &other.number)
    }

    pub fn without_number_if(&self, drops: bool) -> Self {
        Self { number: self.number.clone().filter(|_| !drops), ..self.clone() }
    }

    pub fn with_unknown_plan_if(&self, forgets: bool) -> Self {
        let mut party = self.clone();
        party.number.iter_mut().filter(|_| forgets).for_each(|number| number.parameters[0] = 0);
        party
    }

    pub fn without_clir_if(&self, drops: bool) -> Self {
        Self { has_clir: self.has_clir && !drops, ..self.clone() }
    }
}

/// A party that has asked for the call.
#[derive(Clone, Debug, Default)]
pub(super) struct Caller {
    pub party: Party,
    pub wants_to_talk: bool,
    pub is_attached: bool,
    pub priority: u32,
}

impl Caller {
    /// From ISI-ORIGINATING SETUP, or from an originating SwMI's ISI-SETUP ACKNOWLEDGE.
    pub fn read(pdu: &Decoded) -> Self {
        Self {
            party: Party::read(pdu, "calling_party"),
            // Both of these are 0 for yes.
            wants_to_talk: !pdu.flag("request_to_transmit"),
            is_attached: !pdu.flag("group_attachment_indicator"),
            priority: pdu.code("call_priority"),
        }
    }

    pub fn write(&self, pdu: Pdu) -> Pdu {
        self.party
            .write(pdu, "calling_party")
            .with("request_to_transmit", !self.wants_to_talk)
            .with("group_attachment_indicator", !self.is_attached)
            .with("call_priority", self.priority)
    }
}
