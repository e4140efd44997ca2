//! From a Q.931 message to the carrier-independent [`Message`].

use super::details::{Detail, NUMBERS, OPAQUE, detail};
use super::elements::*;
use super::facility::{DISCARD, Facility};
use super::{Element, MessageType, Q931, invoke, rules};
use crate::wire::{Anf, Basis, Details, Finding, Message, MessageKind, Opening, Service};

impl Q931 {
    /// The APDUs, the `pss1.…` details, and what is wrong with the Facility elements.
    ///
    /// All three clearing messages are a [`MessageKind::Disconnect`], and any message that changes
    /// nothing for the user (CALL PROCEEDING, STATUS) is a [`MessageKind::Facility`], usually empty.
    pub fn to_message(&self) -> Message {
        let kind = match self.kind {
            MessageType::SETUP => MessageKind::Setup,
            MessageType::PROGRESS => MessageKind::Progress,
            MessageType::ALERTING => MessageKind::Alerting,
            MessageType::CONNECT => MessageKind::Connect,
            other if other.clears() => MessageKind::Disconnect,
            _ => MessageKind::Facility,
        };
        let number = |id| self.first(id).map(|content| Number::parse(content).text()).unwrap_or_default();
        let opening = (kind == MessageKind::Setup).then(|| Opening {
            service: self.service(),
            calling: number(CALLING_NUMBER),
            called: number(CALLED_NUMBER),
        });
        let details = self.basic_call_details();
        let mut message =
            Message { kind, opening, details, label: self.kind.to_string(), ..Message::default() };
        self.read_facilities(&mut message);
        if self.cut_short {
            let text = format!("the last information element of the {} runs past its end", self.kind);
            message
                .findings
                .push(Finding { basis: Basis::Unconfirmed, ..Finding::error("Q.931 4.5.1", text) });
        }
        message
    }

    /// What a SETUP asks for.
    pub fn service(&self) -> Service {
        let no_bearer =
            matches!(self.first(BEARER_CAPABILITY), Some([first, LAST]) if first & 0x60 == ISO_CODING);
        let no_channel = self.first(CHANNEL_IDENTIFICATION).is_some_and(Channel::is_signalling_only);
        if no_bearer || no_channel { Service::CallIndependent } else { Service::Call }
    }

    /// Adds the digits of an INFORMATION message to the SETUP that it continues.
    pub fn continue_number(&self, setup: &mut Message) {
        let digits =
            self.first(CALLED_NUMBER).map(|content| Number::parse(content).text()).unwrap_or_default();
        if let Some(opening) = setup.opening.as_mut().filter(|_| !digits.is_empty()) {
            opening.called.push_str(&digits);
            note(&mut setup.details, &detail::CALLED, Some(&opening.called));
            note(&mut setup.details, &detail::OVERLAP, Some([]));
        }
    }

    /// The ANF whose rules the message has to follow: a call's own, rather than ANF-ISISS beside it.
    pub fn anf(&self) -> Option<Anf> {
        let apdus = self.all(FACILITY).flat_map(|content| Facility::parse(content).apdus);
        apdus.filter_map(invoke::anf).min_by_key(|anf| *anf == Anf::Isiss)
    }

    fn read_facilities(&self, message: &mut Message) {
        let (mut described, mut continued) = (None, false);
        for content in self.all(FACILITY) {
            let mut facility = Facility::parse(content);
            // Another QSIG service, such as the caller's name, which asks to be ignored where unknown.
            let foreign = |apdu: &[u8]| apdu.first() == Some(&invoke::INVOKE) && invoke::anf(apdu).is_none();
            facility.apdus.retain(|apdu| facility.interpretation != Some(DISCARD) || !foreign(apdu));
            for (index, apdu) in facility.apdus.iter().enumerate() {
                let anf = invoke::anf(apdu);
                let mut findings =
                    anf.map(|anf| rules::facility(self.kind, &facility, anf)).unwrap_or_default();
                if let Some(first) = message.apdus.last_mut().filter(|_| continued && index == 0)
                    && let Some(whole) = invoke::join(first, apdu)
                {
                    *first = whole;
                    findings.push(rules::joined());
                } else {
                    message.apdus.push(apdu.to_vec());
                }
                findings.retain(|finding| !message.findings.contains(finding));
                message.findings.extend(findings);
                let rank = anf.map(|anf| anf != Anf::Isiss);
                if described.as_ref().is_none_or(|(best, _)| rank > *best) {
                    described = Some((rank, facility.clone()));
                }
            }
            continued = content.len() == Element::LONGEST;
        }
        let Some((_, Facility { profile, nfe, interpretation, .. })) = described else { return };
        let details = &mut message.details;
        note_code(details, &detail::PROFILE, profile);
        note_code(details, &detail::INTERPRETATION, interpretation);
        if let Some(nfe) = nfe {
            note(details, &detail::NFE, Some([]));
            note_code(details, &detail::NFE_SOURCE, nfe.source);
            note_code(details, &detail::NFE_DESTINATION, nfe.destination);
            note(details, &detail::NFE_ADDRESS, nfe.destination_address);
        }
    }

    pub(super) fn basic_call_details(&self) -> Details {
        let mut all = Details::new();
        let details = &mut all;
        note_code(details, &detail::MESSAGE, Some(self.kind.0));
        note_code(details, &detail::SEGMENTS, (self.segments > 0).then_some(self.segments as u8));
        note(details, &detail::COMPLETE, self.first(SENDING_COMPLETE));
        if let Some((capability, _, rest)) = self.first(BEARER_CAPABILITY).and_then(group) {
            note_code(details, &detail::CAPABILITY, Some(capability & 0x1f));
            note_code(details, &detail::RATE, rest.first().map(|rate| rate & 0x1f));
        }
        for (id, digits, plan, presentation) in &NUMBERS {
            let Some(number) = self.first(*id).map(Number::parse) else { continue };
            note(details, digits, Some(number.digits).filter(|digits| !digits.is_empty()));
            note_code(details, plan, Some(number.plan));
            if let Some(presentation) = presentation {
                note_code(details, presentation, number.presentation.map(|octet| octet & !LAST));
            }
        }
        for (id, detail, _) in &OPAQUE {
            note(details, detail, self.first(*id));
        }
        let counter = self.elements.iter().find(|element| (element.codeset, element.id) == TRANSIT_COUNTER);
        note_code(
            details,
            &detail::TRANSITS,
            counter.and_then(|it| it.content.first()).map(|count| count & 0x1f),
        );
        self.note_progress(details);
        let cause = self.first(CAUSE).and_then(Cause::parse);
        note_code(details, &detail::CAUSE_VALUE, cause.map(|cause| cause.value));
        note_code(details, &detail::CAUSE_LOCATION, cause.map(|cause| cause.location));
        all
    }

    fn note_progress(&self, details: &mut Details) {
        let octet = |content: &[u8], index: usize| content.get(index).map_or(0, |octet| octet & !LAST);
        let mut indicators: Vec<_> =
            self.all(PROGRESS_INDICATOR).map(|it| (octet(it, 1), octet(it, 0) & 0x0f)).collect();
        indicators.sort_unstable();
        let descriptions = Vec::from_iter(indicators.iter().map(|(description, _)| *description));
        let network = descriptions.iter().copied().find(|it| matches!(*it, PUBLIC_NETWORK | PRIVATE_NETWORK));
        note(details, &detail::PROGRESS, Some(descriptions).filter(|all| !all.is_empty()));
        note_code(details, &detail::INTERWORKING, network);
        // Beside a gateway's own indicators there may be others, from anywhere. Among its own, a
        // location that breaks EN 300 392-3-2 6.2.5 must not hide behind the rest.
        let own = |description: u8| matches!(description, 1 | PUBLIC_NETWORK..=PRIVATE_NETWORK);
        let telling =
            indicators.iter().min_by_key(|(description, at)| (!own(*description), *at == TRANSIT_NETWORK));
        note_code(details, &detail::PROGRESS_LOCATION, telling.map(|(_, location)| *location));
    }
}

fn note(details: &mut Details, detail: &Detail, value: Option<impl AsRef<[u8]>>) {
    if let Some(value) = value {
        details.insert(detail.name.into(), detail.form.show(value.as_ref()));
    }
}

fn note_code(details: &mut Details, detail: &Detail, value: Option<u8>) {
    note(details, detail, value.map(|value| [value]));
}
