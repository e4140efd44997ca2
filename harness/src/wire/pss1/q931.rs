//! A Q.931 message as a header and a list of information elements (Q.931 clause 4).

use std::fmt;

use super::{Malformed, malformed};

const PROTOCOL_DISCRIMINATOR: u8 = 0x08;
const SINGLE_OCTET: u8 = 0x80;
const SHIFT: u8 = 0x90;
const NON_LOCKING: u8 = 0x08;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct CallReference {
    /// 15 bits. 0 is the global reference; the dummy reference reads as 0 too.
    pub value: u16,
    /// The flag: the message goes to the side that chose the value.
    pub to_originator: bool,
}

impl CallReference {
    /// The reference of a message that goes the other way.
    pub fn reversed(self) -> Self {
        Self { to_originator: !self.to_originator, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MessageType(pub u8);

macro_rules! message_types {
    ($($name:ident = $code:literal,)*) => {
        impl MessageType {
            $(pub const $name: Self = Self($code);)*
            pub(super) const NAMES: &[(u8, &str)] = &[$(($code, stringify!($name)),)*];
        }
    };
}

message_types! {
    ALERTING = 0x01,
    CALL_PROCEEDING = 0x02,
    PROGRESS = 0x03,
    SETUP = 0x05,
    CONNECT = 0x07,
    SETUP_ACKNOWLEDGE = 0x0d,
    CONNECT_ACKNOWLEDGE = 0x0f,
    DISCONNECT = 0x45,
    RESTART = 0x46,
    RELEASE = 0x4d,
    RESTART_ACKNOWLEDGE = 0x4e,
    RELEASE_COMPLETE = 0x5a,
    SEGMENT = 0x60,
    FACILITY = 0x62,
    NOTIFY = 0x6e,
    STATUS_ENQUIRY = 0x75,
    INFORMATION = 0x7b,
    STATUS = 0x7d,
}

impl MessageType {
    pub fn clears(self) -> bool {
        matches!(self, Self::DISCONNECT | Self::RELEASE | Self::RELEASE_COMPLETE)
    }
}

impl fmt::Display for MessageType {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match Self::NAMES.iter().find(|(code, _)| *code == self.0) {
            Some((_, name)) => f.write_str(&name.replace('_', " ")),
            None => write!(f, "message type {:#04x}", self.0),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Element {
    pub codeset: u8,
    /// With the top bit set, this octet is the whole element.
    pub id: u8,
    /// At most [`Element::LONGEST`] octets.
    pub content: Vec<u8>,
}

impl Element {
    pub const LONGEST: usize = 255;

    pub fn new(id: u8, content: impl Into<Vec<u8>>) -> Self {
        Self { codeset: 0, id, content: content.into() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Q931 {
    pub reference: CallReference,
    pub kind: MessageType,
    pub elements: Vec<Element>,
    /// On receipt: the last element says that it is longer than the rest of the message.
    pub cut_short: bool,
    /// On receipt: how many SEGMENT messages brought it, or 0.
    pub segments: usize,
}

/// The call reference, the message type and what follows them.
pub(crate) fn parse_header(octets: &[u8]) -> Result<(CallReference, MessageType, &[u8]), Malformed> {
    let (high, low, kind, body) = match *octets {
        [first, ..] if first != PROTOCOL_DISCRIMINATOR => {
            return malformed(format!("a Q.931 message starts with 08, not {first:02x}"));
        }
        [_, 0, kind, ref body @ ..] => (0, 0, kind, body),
        [_, 1, only, kind, ref body @ ..] => (only & 0x80, only & 0x7f, kind, body),
        [_, 2, high, low, kind, ref body @ ..] => (high, low, kind, body),
        [_, length @ 3..=u8::MAX, ..] => {
            return malformed(format!("a call reference has at most 2 octets, not {length}"));
        }
        _ => return malformed("a Q.931 message ends before its message type"),
    };
    let value = u16::from_be_bytes([high & 0x7f, low]);
    Ok((CallReference { value, to_originator: high & 0x80 != 0 }, MessageType(kind), body))
}

impl Q931 {
    pub fn new(reference: CallReference, kind: MessageType, elements: Vec<Element>) -> Self {
        Self { reference, kind, elements, cut_short: false, segments: 0 }
    }

    /// Reads one whole message. Traffic may be in segments, and goes through a [`super::Reassembler`].
    pub fn parse(octets: &[u8]) -> Result<Self, Malformed> {
        let (reference, kind, body) = parse_header(octets)?;
        Ok(Self::from_body(reference, kind, body))
    }

    pub(super) fn from_body(reference: CallReference, kind: MessageType, mut body: &[u8]) -> Self {
        let mut message = Self::new(reference, kind, Vec::new());
        let (mut locked, mut next_only) = (0, None);
        while let Some((&id, rest)) = body.split_first() {
            body = rest;
            if id & 0xf0 == SHIFT {
                next_only = Some(id & 0x07);
                if id & NON_LOCKING == 0 {
                    locked = id & 0x07;
                }
                continue;
            }
            let mut content = &[][..];
            if id & SINGLE_OCTET == 0 {
                let whole =
                    body.split_first().and_then(|(length, rest)| rest.split_at_checked((*length).into()));
                message.cut_short = whole.is_none();
                (content, body) = whole.unwrap_or((body.get(1..).unwrap_or_default(), &[]));
            }
            let codeset = next_only.take().unwrap_or(locked);
            message.elements.push(Element { codeset, id, content: content.to_vec() });
        }
        message
    }

    pub fn emit(&self) -> Vec<u8> {
        let [high, low] = self.reference.value.to_be_bytes();
        let flag = u8::from(self.reference.to_originator) << 7;
        let mut octets = vec![PROTOCOL_DISCRIMINATOR, 2, flag | high, low, self.kind.0];
        for Element { codeset, id, content } in &self.elements {
            debug_assert!(content.len() <= Element::LONGEST);
            if *codeset != 0 {
                octets.push(SHIFT | NON_LOCKING | codeset);
            }
            octets.push(*id);
            if id & SINGLE_OCTET == 0 {
                octets.push(content.len() as u8);
                octets.extend(content);
            }
        }
        octets
    }

    /// The content of each element of codeset 0 with this identifier.
    pub fn all(&self, id: u8) -> impl Iterator<Item = &[u8]> {
        let wanted = move |element: &&Element| element.codeset == 0 && element.id == id;
        self.elements.iter().filter(wanted).map(|element| &element.content[..])
    }

    pub fn first(&self, id: u8) -> Option<&[u8]> {
        self.all(id).next()
    }
}
