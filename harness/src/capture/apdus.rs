//! The APDUs of a recorded call.

use std::collections::BTreeMap;
use std::time::Duration;

use super::read::{Call, Event, Heard, Stamp};
use crate::wire::{Anf, Carrier, Decoded, Finding, Layouts, MessageKind, PduLayout, Service};

/// Decodes the APDUs of one call, which depends on its service.
#[derive(Default)]
pub(crate) struct Decoder {
    /// What a PDU has shown. That outweighs the carrier, since an INVITE need not offer its media.
    shown: Option<Service>,
}

impl Decoder {
    pub fn decode(&mut self, layouts: &Layouts, call: &Call, octets: &[u8]) -> Decoded {
        let layouts = layouts.over(call.carrier);
        let known = self.shown.or(call.opening.as_ref().map(|opening| opening.service));
        let decoded =
            known.map_or_else(|| layouts.decode_alone(octets), |service| layouts.decode(octets, service));
        // ANF-ISISS serves both, and its PDUs do not say which.
        if let Some(pdu) = decoded.pdu.as_ref().filter(|pdu| pdu.anf().is_some_and(|anf| anf != Anf::Isiss))
            && self.shown.is_none()
            && (known.is_none() || (call.carrier == Carrier::Sip && opens_a_call(pdu)))
        {
            self.shown = Some(pdu.service());
        }
        decoded
    }

    pub fn service(&self, call: &Call) -> Option<Service> {
        self.shown.or(call.opening.as_ref().map(|opening| opening.service))
    }
}

fn opens_a_call(pdu: &PduLayout) -> bool {
    pdu.service() == Service::Call && pdu.carried_in() == MessageKind::Setup
}

/// A call with all its messages.
pub(crate) struct Conversation {
    pub call: Call,
    pub messages: Vec<Heard>,
    /// How far the capture had come when the call was let go.
    pub until: Stamp,
}

/// An APDU and the message that carried it.
pub(crate) struct Apdu<'a> {
    pub heard: &'a Heard,
    pub decoded: Decoded,
}

impl Conversation {
    /// Adds an event to the call of its number.
    pub fn gather(calls: &mut BTreeMap<usize, Self>, event: Event) {
        let (Event::Message(call, _) | Event::Paused(call, _) | Event::Ended(call, _)) = event;
        let conversation = calls.entry(call.number).or_insert_with(|| Self {
            call: call.clone(),
            messages: Vec::new(),
            until: call.last,
        });
        match event {
            Event::Message(_, heard) => conversation.messages.push(heard),
            Event::Paused(..) => {}
            Event::Ended(_, now) => (conversation.call, conversation.until) = (call.clone(), now),
        }
    }

    pub fn apdus(&self, layouts: &Layouts) -> Vec<Apdu<'_>> {
        let mut decoder = Decoder::default();
        let octets =
            self.messages.iter().flat_map(|heard| heard.message.apdus.iter().map(move |apdu| (heard, apdu)));
        octets
            .map(|(heard, octets)| Apdu { heard, decoded: decoder.decode(layouts, &self.call, octets) })
            .collect()
    }
}

impl Call {
    /// "SIP Call-ID a@b, 192.0.2.1:5060 -> 192.0.2.2:5060".
    pub fn describe(&self) -> String {
        let name = if self.carrier == Carrier::Sip { "SIP Call-ID" } else { "PSS1 call reference" };
        let start = if self.opening.is_some() { "" } else { ", start not seen" };
        format!("{name} {}, {} -> {}{start}", self.id, self.opener, self.acceptor)
    }

    /// The sender and the receiver of a message.
    pub fn ends(&self, from_opener: bool) -> [String; 2] {
        if from_opener { [self.opener, self.acceptor] } else { [self.acceptor, self.opener] }
            .map(|end| end.to_string())
    }

    /// Since the file's first frame.
    pub fn offset(&self, stamp: Stamp) -> Duration {
        stamp.time.saturating_sub(self.file_start)
    }
}

impl Heard {
    /// What is wrong with the message around its APDUs.
    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.message.findings.iter().chain(&self.element_findings)
    }
}

/// The subscribers and groups that a PDU names.
pub(crate) fn subscribers(decoded: &Decoded) -> impl Iterator<Item = (&str, u64)> {
    let identities = decoded.fields.iter().filter(|field| is_subscriber(&field.name));
    identities.filter_map(|field| Some((&*field.name, field.value.number()?)))
}

/// Layouts name every SSI, ISSI and GSSI as such.
pub(super) fn is_subscriber(field: &str) -> bool {
    field.trim_end_matches(|c: char| c.is_ascii_digit() || "[]".contains(c)).ends_with("ssi")
}
