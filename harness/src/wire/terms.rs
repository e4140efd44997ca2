//! The small vocabulary that every part shares.

use serde::{Deserialize, Serialize};

/// Defines an enum whose variants have one spelling in files, JSON and messages.
macro_rules! spelt {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, schemars::JsonSchema)]
        pub(crate) enum $name {
            $($(#[$variant_doc])* #[serde(rename = $text)] $variant,)*
        }

        impl $name {
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                let named = [$(Self::$variant),*].into_iter().find(|one| one.name().eq_ignore_ascii_case(text));
                named.ok_or_else(|| format!("`{text}` is not one of: {}", [$($text),*].join(", ")))
            }
        }
    };
}
pub(crate) use spelt;

spelt! {
    /// An additional network feature: the entity that an APDU is for (EN 300 392-3-9 table 7.1).
    Anf {
        Isiss = "isiss",
        Isimm = "isimm",
        Isiic = "isiic",
        Isigc = "isigc",
        Isisds = "isisds",
    }
}

spelt! {
    /// How well a layout is founded. The weakest is the greatest.
    #[derive(Default)]
    Basis {
        /// Read in an ETSI or IANA text.
        #[default]
        Standard = "standard",
        /// Taken from one independent encoder.
        Unconfirmed = "unconfirmed",
        /// Our own choice, because no source was to be had.
        Assumed = "assumed",
    }
}

spelt! {
    /// What carries the APDUs.
    #[derive(Default)]
    Carrier {
        #[default]
        Sip = "sip",
        Pss1 = "pss1",
    }
}

spelt! {
    /// Which definition of the operation to send. Both are received.
    #[derive(Default)]
    Edition {
        /// EN 300 392-3-9 table 7.1: the operation is an object identifier.
        #[default]
        Current = "current",
        /// EN 300 392-3-2 annex B: the operation is local value 1.
        Rose = "rose",
    }
}

spelt! {
    /// Which text defines the PDUs and procedures of an ANF that has two.
    #[derive(Default)]
    PduEdition {
        /// The later one, for any carrier: EN 300 392-3-13 for group calls.
        #[default]
        TransportIndependent = "transport_independent",
        /// The one written for PSS1: EN 300 392-3-3 for group calls.
        Pss1 = "pss1",
    }
}

impl PduEdition {
    /// The one that holds unless the profile chooses.
    pub fn usual_over(carrier: Carrier) -> Self {
        match carrier {
            Carrier::Sip => Self::TransportIndependent,
            Carrier::Pss1 => Self::Pss1,
        }
    }
}

spelt! {
    Severity {
        /// A "should" is broken.
        Warning = "warning",
        /// A "shall" is broken.
        Error = "error",
    }
}

/// Something wrong with what was received.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub severity: Severity,
    pub clause: String,
    pub message: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// Bits from the start of the TETRA PDU.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub offset: Option<usize>,
    /// The basis of the layout that it does not fit. Only `standard` can fail an IUT.
    #[serde(default)]
    pub basis: Basis,
}

impl Finding {
    pub fn error(clause: impl Into<String>, message: impl Into<String>) -> Self {
        let (clause, message) = (clause.into(), message.into());
        Self { severity: Severity::Error, clause, message, field: None, offset: None, basis: Basis::Standard }
    }

    pub fn warning(clause: impl Into<String>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(clause, message) }
    }
}
