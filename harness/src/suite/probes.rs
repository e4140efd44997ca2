//! Probes: the plainest calls that show whether a lab is as its profile says. They are purposes, and accuse nobody.

use std::sync::Arc;

use super::{Profile, Purpose, Suite};
use crate::source::{File, Problems};
use crate::wire::{Carrier, Layouts};

const FILES: [(&str, &str); 3] = [
    ("harness/probes/identities.yaml", include_str!("../../probes/identities.yaml")),
    ("harness/probes/routes.yaml", include_str!("../../probes/routes.yaml")),
    ("harness/probes/options.yaml", include_str!("../../probes/options.yaml")),
];

/// What a profile takes for granted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Premise {
    /// The IUT's calls to this peer reach the tester.
    Route(String),
    /// The IUT has this identity, as its item describes it.
    Identity(String),
    /// The IUT has this option of the PICS.
    Option(String),
}

impl Premise {
    /// What to check where it does not hold.
    pub fn advice(&self, profile: &Profile) -> String {
        match self {
            Self::Identity(name) => {
                let home = name.split_once('.').map_or("iut", |(swmi, _)| swmi);
                let (identity, mni) = (profile.cite(name), profile.cite(&format!("{home}.mni")));
                format!("check {identity} and {mni} against the IUT's provisioning")
            }
            Self::Route(peer) => {
                let [mni, number] = ["mni", "number"].map(|part| profile.cite(&format!("{peer}.{part}")));
                let end = match profile.carrier {
                    Carrier::Sip => "at the address under `sip.listen`, or `sip.advertise` behind NAT",
                    Carrier::Pss1 => "on this link",
                };
                format!("the IUT must route {mni} to {number} {end}")
            }
            Self::Option(item) => format!("check {}", profile.cite(item)),
        }
    }
}

/// What a probe finds, each with its words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Yes(String),
    /// It is there, but not as described.
    No(String),
    /// It is not there at all.
    Missing(String),
    Unclear(String),
    /// The probe could not be made.
    Unasked(String),
}

impl Answer {
    /// From the reason of the step `inconclusive` with which a probe ends.
    pub fn read(reason: &str) -> Option<Self> {
        let (kind, words) = reason.split_once(": ")?;
        let kind = match kind {
            "yes" => Self::Yes,
            "no" => Self::No,
            "missing" => Self::Missing,
            "unclear" => Self::Unclear,
            _ => return None,
        };
        Some(kind(words.to_owned()))
    }

    /// Of the answers to one premise, that with the greatest weight counts.
    pub fn weight(&self) -> u8 {
        match self {
            Self::Unasked(_) => 0,
            Self::Unclear(_) => 1,
            Self::Missing(_) => 2,
            Self::No(_) => 3,
            Self::Yes(_) => 4,
        }
    }

    pub fn words(&self) -> &str {
        let (Self::Yes(words)
        | Self::No(words)
        | Self::Missing(words)
        | Self::Unclear(words)
        | Self::Unasked(words)) = self;
        words
    }

    /// Whether no further probe of the same premise is needed.
    pub fn is_final(&self) -> bool {
        matches!(self, Self::Yes(_) | Self::No(_))
    }
}

pub(crate) struct Probe {
    pub premise: Premise,
    pub purpose: Arc<Purpose>,
}

/// In the order in which to try them. Those that do not fit a lab's layouts are left out, and noted.
pub(crate) fn load(layouts: &Arc<Layouts>, problems: &mut Problems) -> Vec<Probe> {
    let files = FILES.map(|(name, text)| File::new(name, text));
    let suite = Suite::load(layouts, Some(&files), problems);
    let probe = |id: &str| {
        let mut parts = id.split('/');
        let premise = match parts.next()? {
            "route" => Premise::Route,
            "identity" => Premise::Identity,
            _ => Premise::Option,
        };
        let purpose = suite.purposes(|listed| listed.id() == id).ok()?.pop()?;
        Some(Probe { premise: premise(parts.next()?.to_owned()), purpose })
    };
    suite.ids().filter_map(probe).collect()
}
