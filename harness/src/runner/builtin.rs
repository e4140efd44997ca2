//! Provisions the reference SwMI from a profile.

use crate::source::{Problem, unknown};
use crate::suite::Profile;
use crate::swmi::{self, Config, Fault, Personality};

/// Which version of the reference SwMI runs.
#[derive(Clone, Copy, Default)]
pub(crate) struct Variant {
    pub faults: &'static [Fault],
    pub personality: Option<&'static Personality>,
}

impl Variant {
    /// A fault that shows only in one personality brings that one along.
    pub fn named<'a>(
        faults: impl IntoIterator<Item = &'a str>,
        personality: Option<&str>,
    ) -> Result<Self, Problem> {
        let faults = faults.into_iter().map(|name| {
            let fault = swmi::faults().find(|fault| fault.name.eq_ignore_ascii_case(name));
            fault.copied().ok_or_else(|| unknown("fault", name, swmi::faults().map(|fault| fault.name)))
        });
        // A command names its faults once, and keeps them to its end.
        let faults = &*faults.collect::<Result<Vec<_>, _>>()?.leak();
        let mut demanding = faults.iter().filter_map(|fault| Some((fault.name, fault.personality?)));
        let first = demanding.next().filter(|_| personality.is_none());
        if let Some((fault, needed)) = first
            && let Some((rival, other)) = demanding.find(|(_, other)| *other != needed)
        {
            return Err(Problem::new(format!(
                "`{fault}` shows only in the personality `{needed}`, and `{rival}` only in `{other}`"
            ))
            .hint("seed them in two runs"));
        }
        let personality = personality.or(first.map(|(_, needed)| needed)).map(|name| {
            let personality =
                swmi::personalities().find(|personality| personality.name.eq_ignore_ascii_case(name));
            personality.ok_or_else(|| {
                unknown("personality", name, swmi::personalities().map(|personality| personality.name))
            })
        });
        Ok(Self { faults, personality: personality.transpose()? })
    }

    /// The fault, in the personality in which it shows.
    pub fn seeded(fault: &'static Fault) -> Self {
        Self {
            faults: std::slice::from_ref(fault),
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
            faults: self.faults,
            personality: self.personality,
            first_invoke_offset: 0,
        }
    }
}
