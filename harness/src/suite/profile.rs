//! The IUT as a run sees it: the profile with the command line and the defaults applied.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::link::upper_tester::radios;
use crate::link::{pss1, sip};
use crate::source::Place;
use crate::wire::{Carrier, Edition, PduEdition, show_mni};

#[derive(Clone)]
pub(crate) struct Profile {
    pub name: String,
    pub particulars: Particulars,
    /// What `--iut` named, unless that is the built-in SwMI.
    pub target: Option<String>,
    pub iut: Iut,
    pub carrier: Carrier,
    pub sip: sip::Settings,
    pub pss1: pss1::Settings,
    pub upper_tester: Option<UpperTester>,
    pub unsupported_acts: BTreeSet<String>,
    pub edition: Edition,
    /// `None` leaves it to the carrier.
    pub pdu_edition: Option<PduEdition>,
    /// The built-in features that are not to be tested.
    pub left_out: BTreeSet<String>,
    /// Every item.
    pub pics: BTreeMap<String, bool>,
    /// Those that the IUT has, in decimal; times in milliseconds.
    pub identities: IndexMap<String, String, foldhash::fast::RandomState>,
    /// Whether the identities are the profile's own, and not the defaults.
    pub states_identities: bool,
    /// Where the profile states a PICS item or an identity.
    pub places: Arc<BTreeMap<String, Place>>,
    /// About what was read, but may not be what was meant.
    pub warnings: Vec<String>,
    pub timers: Timers,
    pub strict: bool,
    pub allow_assumed: bool,
    pub show_keys: bool,
}

/// Who tested what, for the test report. None of it bears on a verdict.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Particulars {
    /// The test laboratory.
    pub laboratory: String,
    /// Who ran the tests.
    pub operator: String,
    /// For whom they were run.
    pub client: String,
    /// The laboratory's number for the report.
    pub reference: String,
    /// The release of the IUT's software and hardware.
    pub iut_version: String,
    /// Where the IUT is. By default its address on the carrier.
    pub iut_address: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Iut {
    /// The built-in SwMI, on virtual time.
    Memory,
    /// The built-in SwMI, through the real carrier.
    Loopback,
    External,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum UpperTester {
    /// A program with its arguments, started in the profile's folder. No shell reads it.
    Command {
        words: Vec<String>,
        folder: PathBuf,
    },
    Tcp(String),
    /// The operator, at the terminal.
    Prompt,
    /// With whoever does the acts that they cannot.
    Radios(radios::Radios, Option<Box<UpperTester>>),
}

impl UpperTester {
    /// Whoever does what no radio does.
    pub fn general(&self) -> Option<&Self> {
        match self {
            Self::Radios(_, others) => others.as_deref(),
            _ => Some(self),
        }
    }

    pub fn asks_a_person(&self) -> bool {
        self.general() == Some(&Self::Prompt)
    }

    pub fn may_do(&self, act: &str) -> bool {
        self.general().is_some() || radios::knows(act)
    }
}

/// How long the tester waits. None of these is a timer of the standard.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Timers {
    /// For a PDU that must come.
    pub response: Duration,
    /// For one that need not, or must not.
    pub quiet: Duration,
    /// For the IUT to digest a message that it does not answer.
    pub settle: Duration,
    /// For the upper tester's reply.
    pub act: Duration,
    /// Either side of a timer of the standard, for the time that messages take.
    pub tolerance: Duration,
    /// Already applied to the others; for the waits that purposes state.
    pub slow_factor: f64,
}

impl Default for Timers {
    fn default() -> Self {
        Self {
            response: Duration::from_secs(5),
            quiet: Duration::from_millis(500),
            settle: Duration::from_millis(100),
            act: Duration::from_secs(10),
            tolerance: Duration::from_millis(250),
            slow_factor: 1.0,
        }
    }
}

impl Profile {
    /// Whether the upper tester, if there is one, is known not to do it.
    pub fn lacks_act(&self, act: &str) -> bool {
        self.unsupported_acts.contains(act)
            || self.upper_tester.as_ref().is_some_and(|tester| !tester.may_do(act))
    }

    pub fn edition_of_pdus(&self) -> PduEdition {
        self.pdu_edition.unwrap_or(PduEdition::usual_over(self.carrier))
    }

    /// Whether the IUT is built on the tester's own layouts, so that no guess can wrong it.
    pub fn shares_guesses(&self) -> bool {
        self.iut != Iut::External
    }

    /// An identity or a PICS item with its value and its line, for a message: `iut.user: 1001 (profile.yaml:14)`.
    pub fn cite(&self, name: &str) -> String {
        let mni = self.number(name).filter(|_| name.ends_with(".mni")).map(show_mni);
        let value = mni.or(self.identities.get(name).cloned()).or(self.pics.get(name).map(bool::to_string));
        let place = self.places.get(name).map_or("the default".to_owned(), Place::to_string);
        format!("`{name}: {}` ({place})", value.unwrap_or_default())
    }

    pub fn number(&self, identity: &str) -> Option<u64> {
        self.identities.get(identity)?.parse().ok()
    }
}
