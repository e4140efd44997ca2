//! Personalities: ways to behave differently where the standards allow it, to prove that no purpose
//! fails a conforming SwMI.

use super::{FEATURES, gfp};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Personality {
    pub name: &'static str,
    pub about: &'static str,
}

/// What one ANF does differently in a personality.
pub(super) struct Share {
    pub personality: &'static str,
    /// Options that it declares, and so the profile must declare too.
    pub pics: &'static [(&'static str, bool)],
    /// Choices that it need not declare. The code asks for them with `Context::habit`.
    pub habits: &'static [&'static str],
}

macro_rules! personality_table {
    ($($name:literal $about:literal;)*) => { &[$(Personality { name: $name, about: $about }),*] };
}

const PERSONALITIES: &[Personality] = personality_table! {
    "minimal" "Supports no option that a PICS can deny.";
    "talkative" "Sends the optional PDUs and elements that the standards allow.";
    "terse" "Leaves out what it may, and refuses where it need not queue.";
    "slow" "Takes 300 ms over every message, and sets its timers long.";
    "hasty" "Sets its timers short, and clears a call after any error.";
    "unusual-coding" "Uses indefinite BER lengths, a spare M-bit, and a Result where one is allowed.";
    "permanent-resources" "Keeps a traffic channel once it has it, and has no release signalling.";
    "permanent-with-signalling" "Keeps a traffic channel once it has it, but supports release signalling.";
    "forward-switching" "Cannot re-route, and knows only the general call restoration.";
    "re-routeing" "Cannot forward switch, and re-routes every redirected call.";
    "prefers-re-routeing" "Supports both routeing methods, and chooses re-routeing.";
    "basic-services" "Offers clear simplex speech and one-slot data only, and falls back to them.";
    "no-restoration" "Neither restores nor amalgamates calls, and modifies none.";
    "busy" "Has other subscribers' traffic, asks for its own call time-out, and authenticates visitors and attaches their groups.";
};

/// What a SwMI in service does beside any test.
const IN_SERVICE: Share = Share {
    personality: "busy",
    pics: &[],
    habits: &[
        "has-other-subscribers",
        "reuses-connections",
        "asks-own-time-out",
        "mm-authenticates-visitors",
        "mm-attaches-groups",
    ],
};

pub(crate) fn personalities() -> impl Iterator<Item = &'static Personality> {
    PERSONALITIES.iter()
}

pub(super) fn shares() -> impl Iterator<Item = &'static Share> {
    gfp::PERSONALITIES
        .iter()
        .chain([&IN_SERVICE])
        .chain(FEATURES.iter().flat_map(|definition| definition.personalities))
}

impl Personality {
    /// The PICS items in which it differs from the defaults.
    pub fn pics(&self) -> impl Iterator<Item = (&'static str, bool)> {
        self.shares().flat_map(|share| share.pics).copied()
    }

    pub(super) fn habits(&self) -> impl Iterator<Item = &'static str> {
        self.shares().flat_map(|share| share.habits).copied()
    }

    fn shares(&self) -> impl Iterator<Item = &'static Share> {
        shares().filter(|share| share.personality == self.name)
    }
}
