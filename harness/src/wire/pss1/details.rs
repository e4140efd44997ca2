//! The `pss1.…` names by which a purpose states or sets what only this carrier shows.

use super::MessageType;
use super::elements::*;
use super::facility::{ANY_TYPE_OF_PINX, CLEAR_CALL, DISCARD, END_PINX, NETWORKING_EXTENSIONS};
use super::segment::MOST_SEGMENTS;
use crate::source::{Problem, unknown};

pub(super) const PREFIX: &str = "pss1.";
pub(super) const ABSENT: &str = "absent";
pub(super) const PRESENT: &str = "present";
const MOST_DIGITS: usize = 32;
const MOST_OCTETS: usize = 32;
const MOST_PROGRESS_INDICATORS: usize = 8;

#[derive(Clone, Copy)]
pub(super) enum Form {
    Flag,
    /// A number up to `most`, written by its name if it has one.
    Code {
        names: &'static [(u8, &'static str)],
        most: u8,
    },
    Digits,
    Octets,
    /// Progress descriptions in rising order: `1+16`.
    Descriptions,
}

pub(super) struct Detail {
    pub name: &'static str,
    pub form: Form,
}

const fn code(most: u8, names: &'static [(u8, &'static str)]) -> Form {
    Form::Code { names, most }
}

const PLANS: Form = code(15, &[(UNKNOWN_PLAN, "unknown"), (1, "e164"), (PRIVATE_PLAN, "private")]);
const ENTITIES: Form = code(255, &[(END_PINX, "end_pinx"), (ANY_TYPE_OF_PINX, "any_type_of_pinx")]);
const LOCATIONS: Form = code(
    15,
    &[
        (0, "user"),
        (LOCAL_PRIVATE_NETWORK, "local_private_network"),
        (2, "local_public_network"),
        (TRANSIT_NETWORK, "transit_network"),
        (4, "remote_public_network"),
        (5, "remote_private_network"),
    ],
);

macro_rules! details {
    ($($constant:ident $name:literal $form:expr,)*) => {
        /// Each detail, for the code that reads or writes it.
        pub(super) mod detail {
            use super::*;
            $(pub const $constant: Detail = Detail { name: concat!("pss1.", $name), form: $form };)*
        }
        pub(super) const ALL: &[Detail] = &[$(detail::$constant,)*];
    };
}

details! {
    MESSAGE "message" code(127, MessageType::NAMES),
    SEGMENTS "segments" code(MOST_SEGMENTS as u8, &[]),
    COMPLETE "sending_complete" Form::Flag,
    OVERLAP "overlap" Form::Flag,
    FIRST_RESPONSE "first_response" code(1, &[(0, "no"), (1, "yes")]),
    CAPABILITY "transfer_capability" code(31, &[(0, "speech"), (UNRESTRICTED_DIGITAL, "unrestricted_digital"), (0x10, "audio")]),
    RATE "transfer_rate" code(31, &[(RATE_64_KBIT, "64_kbit"), (0x18, "multirate")]),
    CALLING "calling_number" Form::Digits,
    CALLING_PLAN "calling_plan" PLANS,
    CALLING_PRESENTATION "calling_presentation" code(127, &[]),
    CALLING_SUB "calling_subaddress" Form::Octets,
    CALLED "called_number" Form::Digits,
    CALLED_PLAN "called_plan" PLANS,
    CALLED_SUB "called_subaddress" Form::Octets,
    CONNECTED "connected_number" Form::Digits,
    CONNECTED_PLAN "connected_plan" PLANS,
    CONNECTED_PRESENTATION "connected_presentation" code(127, &[]),
    CONNECTED_SUB "connected_subaddress" Form::Octets,
    LOW_LAYER "low_layer_compatibility" Form::Octets,
    HIGH_LAYER "high_layer_compatibility" Form::Octets,
    TRANSITS "transit_counter" code(31, &[]),
    PROGRESS "progress" Form::Descriptions,
    INTERWORKING "interworking" code(127, &[(PUBLIC_NETWORK, "public_network"), (PRIVATE_NETWORK, "private_network")]),
    PROGRESS_LOCATION "progress_location" LOCATIONS,
    CAUSE_VALUE "cause" code(127, &[]),
    CAUSE_LOCATION "cause_location" LOCATIONS,
    PROFILE "protocol_profile" code(31, &[(0x11, "rose"), (NETWORKING_EXTENSIONS, "networking_extensions")]),
    NFE "nfe" Form::Flag,
    NFE_SOURCE "nfe_source" ENTITIES,
    NFE_DESTINATION "nfe_destination" ENTITIES,
    NFE_ADDRESS "nfe_destination_address" Form::Digits,
    INTERPRETATION "interpretation" code(255, &[(DISCARD, "discard"), (CLEAR_CALL, "clear_call"), (2, "reject")]),
}

/// The number elements: identifier, digits, plan, and octet 3a where there may be one.
pub(super) const NUMBERS: [(u8, Detail, Detail, Option<Detail>); 3] = [
    (CALLING_NUMBER, detail::CALLING, detail::CALLING_PLAN, Some(detail::CALLING_PRESENTATION)),
    (CALLED_NUMBER, detail::CALLED, detail::CALLED_PLAN, None),
    (CONNECTED_NUMBER, detail::CONNECTED, detail::CONNECTED_PLAN, Some(detail::CONNECTED_PRESENTATION)),
];

/// The elements that are only shown as octets, each with a well-formed content for `present`.
pub(super) const OPAQUE: [(u8, Detail, &[u8]); 5] = [
    (CALLING_SUBADDRESS, detail::CALLING_SUB, b"\x80\x501"),
    (CALLED_SUBADDRESS, detail::CALLED_SUB, b"\x80\x501"),
    (CONNECTED_SUBADDRESS, detail::CONNECTED_SUB, b"\x80\x501"),
    (LOW_LAYER_COMPATIBILITY, detail::LOW_LAYER, &[0x88, 0x90]),
    (HIGH_LAYER_COMPATIBILITY, detail::HIGH_LAYER, &[0x91, 0x81]),
];

impl Form {
    /// The one spelling of a value.
    pub fn show(self, value: &[u8]) -> String {
        match (self, value) {
            (Self::Flag, _) => PRESENT.into(),
            (Self::Digits, _) => String::from_utf8_lossy(value).into_owned(),
            (Self::Octets, _) => hex::encode(value),
            (Self::Code { names, .. }, [value])
                if let Some((_, name)) = names.iter().find(|(n, _)| n == value) =>
            {
                name.to_lowercase()
            }
            _ => value.iter().map(u8::to_string).collect::<Vec<_>>().join("+"),
        }
    }

    pub fn parse(self, text: &str) -> Option<Vec<u8>> {
        match self {
            Self::Flag => text.eq_ignore_ascii_case(PRESENT).then(Vec::new),
            Self::Code { names, most } => {
                let named = names.iter().find(|(_, name)| name.eq_ignore_ascii_case(text));
                let value = named.map(|(value, _)| *value).or_else(|| text.parse().ok())?;
                (value <= most).then(|| vec![value])
            }
            Self::Digits => {
                let dialled = text.bytes().all(|digit| digit.is_ascii_digit() || b"*#".contains(&digit));
                (dialled && text.len() <= MOST_DIGITS).then(|| text.into())
            }
            Self::Octets => hex::decode(text).ok().filter(|octets| octets.len() <= MOST_OCTETS),
            Self::Descriptions => {
                let each = text.split('+').map(|one| one.parse().ok().filter(|value| value & LAST == 0));
                let mut all = each.collect::<Option<Vec<u8>>>()?;
                all.sort_unstable();
                (all.len() <= MOST_PROGRESS_INDICATORS).then_some(all)
            }
        }
    }
}

/// Whether `name` is a `pss1.…` name and, if given, `value` one of its values.
pub(crate) fn check_detail(name: &str, value: Option<&str>) -> Result<(), Problem> {
    let Some(Detail { form, .. }) = ALL.iter().find(|detail| detail.name == name) else {
        let problem = unknown("PSS1 field", name, ALL.iter().map(|detail| detail.name));
        return Err(if name.starts_with(PREFIX) { problem } else { problem.hint("its name starts `pss1.`") });
    };
    let is_special = |text: &str| [ABSENT, PRESENT].iter().any(|word| word.eq_ignore_ascii_case(text));
    let Some(text) = value.filter(|text| !is_special(text)) else { return Ok(()) };
    // Values are compared as text, so a second spelling would never match.
    let hint = match (form.parse(text).map(|value| form.show(&value)), form) {
        (Some(spelling), _) if spelling.eq_ignore_ascii_case(text) => return Ok(()),
        (Some(spelling), _) => format!("write it as `{spelling}`"),
        (None, Form::Code { names: [], most }) => format!("expected a number up to {most}"),
        (None, Form::Code { names, .. }) => {
            let names = names.iter().map(|(_, name)| name.to_lowercase());
            return Err(unknown(&format!("`{name}` value"), text, names));
        }
        (None, Form::Flag) => "expected `present` or `absent`".into(),
        (None, Form::Digits) => format!("expected up to {MOST_DIGITS} digits"),
        (None, Form::Octets) => format!("expected up to {MOST_OCTETS} octets in hex"),
        (None, Form::Descriptions) => "expected progress descriptions such as `16` or `1+16`".into(),
    };
    Err(Problem::new(format!("`{text}` is not a value of `{name}`")).hint(hint))
}
