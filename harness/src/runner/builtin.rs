//! Provisions the reference SwMI from a profile.

use crate::source::{Problem, unknown};
use crate::suite::Profile;
use crate::swmi::{self, Config, Fault, Personality};

/// Which version of the reference SwMI runs.
#[derive(Clone, Copy, Default)]
pub(crate) struct Variant {
    pub fault: Option<&'static Fault>,
    pub personality: Option<&'static Personality>,
}

impl Variant {
    /// A fault that shows only in one personality brings that one along.
    pub fn named(fault: Option<&str>, personality: Option<&str>) -> Result<Self, Problem> {
        let fault = fault.map(|name| {
            let fault = swmi::faults().find(|fault| fault.name.eq_ignore_ascii_case(name));
            fault.ok_or_else(|| unknown("fault", name, swmi::faults().map(|fault| fault.name)))
        });
        let fault = fault.transpose()?;
        let personality = personality.or(fault.and_then(|fault| fault.personality)).map(|name| {
            let personality =
                swmi::personalities().find(|personality| personality.name.eq_ignore_ascii_case(name));
            personality.ok_or_else(|| {
                unknown("personality", name, swmi::personalities().map(|personality| personality.name))
            })
        });
        Ok(Self { fault, personality: personality.transpose()? })
    }

    /// The fault, in the personality in which it shows.
    pub fn seeded(fault: &'static Fault) -> Self {
        Self {
            fault: Some(fault),
            personality: swmi::personalities()
                .find(|personality| Some(personality.name) == fault.personality),
        }
    }

    /// The profile with the PICS that the personality declares.
    pub fn declared(self, profile: &Profile) -> Profile {
        let mut profile = profile.clone();
        profile.pics.extend(
            self.personality
                .iter()
                .flat_map(|personality| personality.pics())
                .map(|(item, value)| (item.to_owned(), value)),
        );
        profile
    }

    pub fn config(self, profile: &Profile) -> Config {
        let Profile { pics, identities, carrier, edition, .. } = self.declared(profile);
        Config {
            pics,
            identities: identities.into_iter().collect(),
            carrier,
            edition,
            fault: self.fault,
            personality: self.personality,
            first_invoke_offset: 0,
        }
    }
}
