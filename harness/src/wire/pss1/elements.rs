//! The information elements of basic call (Q.931 4.5).

use super::Element;

pub(crate) const SEGMENTED_MESSAGE: u8 = 0x00;
pub(crate) const BEARER_CAPABILITY: u8 = 0x04;
pub(crate) const CAUSE: u8 = 0x08;
pub(crate) const CALL_STATE: u8 = 0x14;
pub(crate) const CHANNEL_IDENTIFICATION: u8 = 0x18;
pub(crate) const FACILITY: u8 = 0x1c;
pub(crate) const PROGRESS_INDICATOR: u8 = 0x1e;
pub(crate) const CONNECTED_NUMBER: u8 = 0x4c;
pub(crate) const CONNECTED_SUBADDRESS: u8 = 0x4d;
pub(crate) const CALLING_NUMBER: u8 = 0x6c;
pub(crate) const CALLING_SUBADDRESS: u8 = 0x6d;
pub(crate) const CALLED_NUMBER: u8 = 0x70;
pub(crate) const CALLED_SUBADDRESS: u8 = 0x71;
pub(crate) const RESTART_INDICATOR: u8 = 0x79;
pub(crate) const LOW_LAYER_COMPATIBILITY: u8 = 0x7c;
pub(crate) const HIGH_LAYER_COMPATIBILITY: u8 = 0x7d;
pub(crate) const SENDING_COMPLETE: u8 = 0xa1;
/// With its codeset.
pub(super) const TRANSIT_COUNTER: (u8, u8) = (4, 0x31);

/// The extension bit: set in the last octet of a group.
pub(super) const LAST: u8 = 0x80;
/// The coding standard field, when it says ISO/IEC.
pub(super) const ISO_CODING: u8 = 0x20;

pub(super) const UNRESTRICTED_DIGITAL: u8 = 0x08;
pub(super) const RATE_64_KBIT: u8 = 0x10;
pub(super) const UNKNOWN_PLAN: u8 = 0;
pub(super) const PRIVATE_PLAN: u8 = 9;
pub(super) const LOCAL_PRIVATE_NETWORK: u8 = 1;
pub(super) const TRANSIT_NETWORK: u8 = 3;
/// The progress descriptions for interworking; the first is the lowest that ISO/IEC adds to Q.931's.
pub(super) const PUBLIC_NETWORK: u8 = 16;
pub(super) const PRIVATE_NETWORK: u8 = 20;

/// The first octet of a group without its extension bit, the group's other octets, and what follows.
pub(super) fn group(content: &[u8]) -> Option<(u8, &[u8], &[u8])> {
    let last = content.iter().position(|octet| octet & LAST != 0)?;
    Some((content[0] & !LAST, &content[1..=last], &content[last + 1..]))
}

/// A calling, called or connected number.
#[derive(Default)]
pub(crate) struct Number<'a> {
    pub plan: u8,
    /// Octet 3a: the presentation and screening indicators.
    pub presentation: Option<u8>,
    pub digits: &'a [u8],
}

impl<'a> Number<'a> {
    pub fn parse(content: &'a [u8]) -> Self {
        let Some((first, more, digits)) = group(content) else { return Self::default() };
        Self { plan: first & 0x0f, presentation: more.first().copied(), digits }
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(self.digits).into_owned()
    }

    /// The type of number is "unknown", which goes with every plan.
    pub(super) fn element(&self, id: u8) -> Element {
        let mut content = match self.presentation {
            Some(presentation) => vec![self.plan, LAST | presentation],
            None => vec![LAST | self.plan],
        };
        content.extend(self.digits);
        Element::new(id, content)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cause {
    pub value: u8,
    pub location: u8,
    /// Its first octet. Causes about an element or a message name it here.
    pub diagnostic: Option<u8>,
}

impl Cause {
    pub const STATUS_ENQUIRY_ANSWERED: u8 = 30;
    pub const NORMAL: u8 = 31;
    pub const NO_CHANNEL: u8 = 34;
    pub const TEMPORARY_FAILURE: u8 = 41;
    pub const CHANNEL_UNAVAILABLE: u8 = 44;
    pub const INVALID_CALL_REFERENCE: u8 = 81;
    pub const UNKNOWN_MESSAGE: u8 = 97;
    pub const WRONG_STATE: u8 = 101;
    pub const TIMER_EXPIRED: u8 = 102;

    pub fn parse(content: &[u8]) -> Option<Self> {
        let (first, _, rest) = group(content)?;
        Some(Self { value: rest.first()? & !LAST, location: first & 0x0f, diagnostic: rest.get(1).copied() })
    }

    /// The element for a cause that arose here.
    pub fn local(value: u8) -> Element {
        Element::new(CAUSE, [LAST | LOCAL_PRIVATE_NETWORK, LAST | value])
    }
}

/// A B-channel of a primary rate interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Channel {
    pub number: u8,
    /// No other will do.
    pub exclusive: bool,
}

impl Channel {
    const PRIMARY_RATE: u8 = 0x20;
    const EXCLUSIVE: u8 = 0x08;
    const D_CHANNEL: u8 = 0x04;
    const AS_INDICATED: u8 = 0x01;
    const B_CHANNELS_BY_NUMBER: u8 = 0x03;

    /// The channels that the element lists by number: none for "any channel" or "no channel".
    pub fn listed(content: &[u8]) -> impl Iterator<Item = Self> {
        const NAMES_INTERFACE: u8 = 0x40;
        let list = || {
            let (first, _, mut rest) = group(content)?;
            if first & NAMES_INTERFACE != 0 {
                rest = group(rest)?.2;
            }
            let (coding, _, numbers) = group(rest)?;
            let by_number = first & 0b11 == Self::AS_INDICATED && coding & 0x1f == Self::B_CHANNELS_BY_NUMBER;
            by_number.then_some((numbers, first & Self::EXCLUSIVE != 0))
        };
        let (numbers, exclusive) = list().unwrap_or_default();
        numbers.iter().map(move |octet| Self { number: octet & !LAST, exclusive })
    }

    pub fn element(self) -> Element {
        let choice = if self.exclusive { Self::EXCLUSIVE } else { 0 };
        let first = Self::PRIMARY_RATE | choice | Self::AS_INDICATED;
        Element::new(
            CHANNEL_IDENTIFICATION,
            [first, Self::B_CHANNELS_BY_NUMBER, self.number].map(|o| LAST | o),
        )
    }

    /// "The D-channel and no other", which marks a call-independent connection.
    pub(super) fn signalling_only() -> Element {
        Element::new(CHANNEL_IDENTIFICATION, [LAST | Self::PRIMARY_RATE | Self::EXCLUSIVE | Self::D_CHANNEL])
    }

    pub(super) fn is_signalling_only(content: &[u8]) -> bool {
        content.first().is_some_and(|first| first & (Self::D_CHANNEL | 0b11) == Self::D_CHANNEL)
    }
}
