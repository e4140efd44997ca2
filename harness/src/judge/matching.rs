//! Compares one arrival with one pattern.

use super::connection::Arrival;
use super::{Judge, Mismatch};
use crate::source::Problem;
use crate::suite::purpose::{ANY_ITEM, Check, Level, MESSAGE_FIELD, Model, Pattern, Target, Term, is_detail};
use crate::wire::{Carrier, Decoded, INVOKE_ID, Matcher, PduLayout, Value, is_within};

/// A field that is not as a pattern wants.
pub(super) struct Difference {
    pub mismatch: Mismatch,
    pub level: Level,
    /// The one value that would have been right, which may be absence.
    pub right: Option<Option<Value>>,
}

/// An arrival, with what is needed to read variables and show values.
#[derive(Clone, Copy)]
struct Subject<'s> {
    arrival: &'s Arrival,
    pdu: Option<&'s PduLayout>,
    peer: &'s str,
}

impl Check {
    /// Only [`ANY_ITEM`] has a star, and one octet is far quicker to look for.
    fn is_of_any_item(&self) -> bool {
        self.field.bytes().any(|octet| octet == b'*')
    }
}

impl Pattern {
    /// Whether the arrival is the PDU or message that this is about, whatever its values.
    pub(super) fn names(&self, arrival: &Arrival) -> bool {
        match (&self.target, &arrival.apdu) {
            (Target::Pdu(wanted), Some(apdu)) => {
                apdu.pdu.as_ref().is_some_and(|pdu| pdu.anf() == wanted.anf() && pdu.name() == wanted.name())
            }
            (Target::Message(kind), None) => *kind == arrival.kind,
            _ => false,
        }
    }
}

impl Judge<'_> {
    pub(super) fn fits(&self, pattern: &Pattern, arrival: &Arrival, peer: &str) -> Result<bool, Problem> {
        Ok(pattern.names(arrival)
            && self.differences(pattern, arrival, peer)?.iter().all(|one| one.level == Level::Should))
    }

    pub(super) fn differences(
        &self,
        pattern: &Pattern,
        arrival: &Arrival,
        peer: &str,
    ) -> Result<Vec<Difference>, Problem> {
        let subject =
            Subject { arrival, pdu: arrival.apdu.as_ref().and_then(|apdu| apdu.pdu.as_deref()), peer };
        let mut differences = self.of_nearest_item(&pattern.checks, subject)?;
        for check in pattern.checks.iter().filter(|check| !check.is_of_any_item()) {
            differences.extend(self.difference(check, subject)?);
        }
        if let (Some(model), Some(apdu)) = (&pattern.model, &arrival.apdu) {
            for check in model_checks(pattern, self.model(model)?, apdu) {
                differences.extend(self.difference(&check, subject)?);
            }
            if differences.is_empty() && matches!(model, Model::Vector(_)) {
                differences.extend(self.octet_difference(apdu));
            }
        }
        differences.sort_by_key(|difference| difference.mismatch.offset.unwrap_or(usize::MAX));
        Ok(differences)
    }

    /// How the item that comes nearest to meeting the checks of [`ANY_ITEM`] differs from them.
    fn of_nearest_item(&self, checks: &[Check], subject: Subject) -> Result<Vec<Difference>, Problem> {
        let checks = || {
            checks
                .iter()
                .filter(|check| check.is_of_any_item())
                .filter_map(|check| Some((check, check.field.split_once(ANY_ITEM)?)))
        };
        let Some((_, (list, _))) = checks().next() else { return Ok(Vec::new()) };
        let exists =
            |index: &usize| *index == 0 || subject.arrival.get(&format!("{list}[{index}]")).is_some();
        let mut items = Vec::new();
        for index in (0..).take_while(exists) {
            let mut differences = Vec::new();
            for (check, (list, part)) in checks() {
                let check = Check { field: format!("{list}[{index}]{part}"), ..check.clone() };
                differences.extend(self.difference(&check, subject)?);
            }
            items.push(differences);
        }
        let distance = |item: &Vec<Difference>| {
            (item.iter().filter(|difference| difference.level == Level::Shall).count(), item.len())
        };
        Ok(items.into_iter().min_by_key(distance).unwrap_or_default())
    }

    /// Only PSS1 has a standard for which message carries what; the SIP mapping is assumed.
    pub(super) fn is_over_pss1(&self, arrival: &Arrival) -> bool {
        match self.context.vantage.knows_carrier {
            true => self.context.profile.carrier == Carrier::Pss1,
            false => !arrival.details.is_empty(),
        }
    }

    fn difference(&self, check: &Check, subject: Subject) -> Result<Option<Difference>, Problem> {
        let field = check.field.as_str();
        let actual = subject.arrival.get(field);
        let applies = !(is_detail(field) || field == MESSAGE_FIELD) || self.is_over_pss1(subject.arrival);
        let is = |term: &Term| self.is_value_of(term, field, actual.as_ref(), subject);
        if !applies
            || check.is_default && actual.is_none()
            || check.matcher.matches(actual.as_ref(), &is)? != Some(false)
        {
            return Ok(None);
        }
        let placed =
            subject.arrival.apdu.iter().flat_map(|apdu| &apdu.fields).find(|placed| *placed.name == *field);
        let show = |term: &Term| {
            self.resolve(term, field, subject).map(|value| self.show(field, value.as_ref(), subject))
        };
        let mismatch = Mismatch {
            field: field.to_owned(),
            expected: check.matcher.describe(&show)?,
            actual: self.show(field, actual.as_ref(), subject),
            offset: placed.map(|placed| placed.offset),
            bits: placed.map_or(0, |placed| placed.bits),
        };
        let right = match &check.matcher {
            Matcher::Is(term) => Some(self.resolve(term, field, subject)?),
            Matcher::Absent => Some(None),
            _ => None,
        };
        Ok(Some(Difference { mismatch, level: check.level, right }))
    }

    /// `None` if the term is an identity that is not known yet.
    fn is_value_of(
        &self,
        term: &Term,
        field: &str,
        actual: Option<&Value>,
        subject: Subject,
    ) -> Result<Option<bool>, Problem> {
        let unlearnt = self.unlearnt(term, subject.peer);
        if unlearnt.is_some() && self.may_learn_from_iut() {
            return Ok(None);
        }
        let is_same = match (self.resolve(term, field, subject)?, actual) {
            (Some(Value::Digits(wanted)), Some(Value::Digits(actual))) => wanted.eq_ignore_ascii_case(actual),
            (wanted, _) => wanted.as_ref() == actual,
        };
        unlearnt.into_iter().for_each(|name| self.variables.presume(name, is_same));
        Ok(Some(is_same))
    }

    fn resolve(&self, term: &Term, field: &str, subject: Subject) -> Result<Option<Value>, Problem> {
        term.value(subject.pdu, field, |name| self.variable(name, subject.peer))
    }

    fn show(&self, field: &str, value: Option<&Value>, subject: Subject) -> String {
        match &subject.arrival.apdu {
            Some(apdu) => apdu.show_value(field, value, self.context.profile.show_keys),
            None => value.map_or("absent".to_owned(), Value::to_string),
        }
    }

    /// With every field right, the octets can still differ from those that the fields encode to.
    fn octet_difference(&self, apdu: &Decoded) -> Option<Difference> {
        let right = self.corrected(apdu, &[])?;
        let (right, actual) = (right.tetra(), apdu.tetra());
        // A spare M-bit may cost one more zero octet, which has its own warning.
        let is_same = actual.strip_prefix(right).is_some_and(|rest| rest.is_empty() || rest == [0]);
        let mismatch = Mismatch {
            field: "octets".to_owned(),
            expected: hex::encode(right),
            actual: hex::encode(actual),
            ..Mismatch::default()
        };
        (!is_same).then_some(Difference { mismatch, level: Level::Shall, right: None })
    }

    /// The APDU as it would be with the right value in each field that has one.
    pub(super) fn corrected(&self, apdu: &Decoded, differences: &[Difference]) -> Option<Decoded> {
        let pdu = apdu.pdu.clone()?;
        let mut draft = crate::wire::Draft::new(pdu.clone());
        draft.defaults.extend(apdu.values().into_iter().map(|(field, value)| (field.into(), value)));
        let envelope =
            ["apdu.type", INVOKE_ID, "apdu.operation"].map(|field| (field.to_owned(), apdu.get(field)));
        draft.values.extend(envelope.into_iter().filter(|(_, value)| value.is_some()));
        for difference in
            differences.iter().filter(|difference| pdu.field(&difference.mismatch.field).is_ok())
        {
            draft.values.push((difference.mismatch.field.clone(), difference.right.clone()?));
        }
        Some(self.context.layouts.decode(&self.context.layouts.encode(&draft).ok()?, pdu.service()))
    }
}

/// A check for each field that both PDUs could have and the step says nothing about.
fn model_checks(pattern: &Pattern, model: &Decoded, apdu: &Decoded) -> Vec<Check> {
    let has = |pdu: &Decoded, field: &str| pdu.pdu.as_ref().is_some_and(|layout| layout.field(field).is_ok());
    let mut checks: Vec<Check> = Vec::new();
    for (field, _) in model.values().into_iter().chain(apdu.values()) {
        let is_stated = pattern
            .checks
            .iter()
            .chain(&checks)
            .any(|check| is_within(&field, &check.field) || is_within(&check.field, &field));
        if !is_stated && !field.starts_with("apdu.") && has(model, &field) && has(apdu, &field) {
            let matcher =
                model.get(&field).map_or(Matcher::Absent, |value| Matcher::Is(Term::Literal(value)));
            checks.push(Check { field, matcher, level: Level::Shall, is_default: false });
        }
    }
    checks
}
