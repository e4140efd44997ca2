//! PDUs by their field names: a terse way to build one, and to read one.

use std::borrow::Cow;

use super::feature::Incoming;
use super::register::Itsi;
use crate::wire::{Decoded, Details, Draft, INVOKE_ID, MessageKind, Value};

type Name = Cow<'static, str>;

/// A PDU to send. A field for which the layout has no place, given the fields before it, is left out.
#[derive(Clone, Debug)]
pub(super) struct Pdu {
    pub name: Name,
    /// `None` is absent.
    pub(super) fields: Vec<(Name, Option<Value>)>,
    /// The octets of a TETRA PDU that is only passed on.
    pub(super) tetra: Option<Vec<u8>>,
    /// The carrier message, if not the one that the layout names.
    pub(super) kind: Option<MessageKind>,
    pub(super) details: Details,
    /// Whether its fields were taken from a PDU of another type, and so may be unknown to this one.
    pub(super) is_converted: bool,
}

/// What a field can be set to: a number, a flag, digits, the name of a value, or `None` for absent.
pub(super) trait IntoValue {
    fn into_value(self) -> Option<Value>;
}

impl IntoValue for Value {
    fn into_value(self) -> Option<Value> {
        Some(self)
    }
}

impl IntoValue for u32 {
    fn into_value(self) -> Option<Value> {
        Some(Value::Number(self.into()))
    }
}

impl IntoValue for bool {
    fn into_value(self) -> Option<Value> {
        u32::from(self).into_value()
    }
}

impl IntoValue for &str {
    fn into_value(self) -> Option<Value> {
        Some(Value::Digits(self.to_owned()))
    }
}

impl<T: IntoValue> IntoValue for Option<T> {
    fn into_value(self) -> Option<Value> {
        self?.into_value()
    }
}

impl Pdu {
    /// A PDU of the ANF that sends it. Another ANF's is written `isigc/ISI-INFO`.
    pub fn new(name: impl Into<Name>) -> Self {
        let (fields, details) = (Vec::new(), Details::new());
        Self { name: name.into(), fields, tetra: None, kind: None, details, is_converted: false }
    }

    /// A ReturnError. Its parameters are fields.
    pub fn error(error: &str) -> Self {
        Self::new("ReturnError").with("error", error)
    }

    pub fn reject(problem: &str) -> Self {
        Self::new("Reject").with("problem", problem)
    }

    /// A received PDU, to be changed and sent on.
    pub fn copy(pdu: &Decoded) -> Self {
        let stated = pdu.fields.iter().filter(|field| !field.derived);
        let fields = stated.map(|field| (field.name.clone(), Some(field.value.clone()))).collect();
        Self { fields, ..Self::new(pdu.name().to_owned()) }
    }

    /// A PDU of another type, with the fields that the two have in common.
    pub fn copy_as(name: &'static str, pdu: &Decoded) -> Self {
        Self { name: name.into(), is_converted: true, ..Self::copy(pdu) }
    }

    /// A received PDU, to be passed on octet for octet as a transit exchange does.
    pub fn relay(incoming: &Incoming) -> Self {
        const END_TO_END: [&str; 3] = ["pss1.connected_number", "pss1.progress", "pss1.progress_location"];
        let passed_on = incoming.details.iter().filter(|(name, _)| END_TO_END.contains(&name.as_str()));
        Self {
            tetra: Some(incoming.pdu.tetra().to_vec()),
            kind: Some(incoming.kind)
                .filter(|kind| !matches!(kind, MessageKind::Setup | MessageKind::Disconnect)),
            details: passed_on.map(|(name, value)| (name.clone(), value.clone())).collect(),
            ..Self::new(incoming.pdu.name().to_owned())
        }
    }

    pub(super) fn from_draft(draft: Draft) -> Self {
        let fields = draft.values.into_iter().map(|(name, value)| (name.into(), value)).collect();
        Self { fields, ..Self::new(draft.pdu.name().to_owned()) }
    }

    pub fn set(&mut self, field: impl Into<Name>, value: impl IntoValue) {
        let field = field.into();
        self.fields.retain(|(name, _)| *name != field);
        self.fields.push((field, value.into_value()));
    }

    pub fn with(mut self, field: impl Into<Name>, value: impl IntoValue) -> Self {
        self.set(field, value);
        self
    }

    /// Sets `{party}_ssi` and `{party}_extension`.
    pub fn set_itsi(&mut self, party: &str, itsi: Itsi) {
        self.set(format!("{party}_ssi"), itsi.ssi);
        self.set(format!("{party}_extension"), itsi.mni);
    }

    pub fn with_itsi(mut self, party: &str, itsi: Itsi) -> Self {
        self.set_itsi(party, itsi);
        self
    }

    /// Sends it under the invoke id of a received APDU, and not that of its connection.
    pub fn answering(self, pdu: &Decoded) -> Self {
        self.with(INVOKE_ID, pdu.invoke_id.as_deref().map(Value::octets))
    }

    pub fn carried_in(mut self, kind: MessageKind) -> Self {
        self.kind = Some(kind);
        self
    }

    /// Sets a `pss1.…` detail of the message that carries it.
    pub fn with_detail(mut self, name: &str, value: &str) -> Self {
        self.details.insert(name.to_owned(), value.to_owned());
        self
    }
}

/// Reads a PDU, whether received or kept. A field that a replaced layout lacks reads as absent.
pub(super) trait Fields {
    fn value(&self, field: &str) -> Option<&Value>;

    fn has(&self, field: &str) -> bool {
        self.value(field).is_some()
    }

    fn number(&self, field: &str) -> Option<u32> {
        self.value(field)?.number()?.try_into().ok()
    }

    /// 0 if absent.
    fn code(&self, field: &str) -> u32 {
        self.number(field).unwrap_or_default()
    }

    fn flag(&self, field: &str) -> bool {
        self.code(field) == 1
    }

    fn digits(&self, field: &str) -> Option<&str> {
        match self.value(field)? {
            Value::Digits(digits) if !digits.is_empty() => Some(digits),
            _ => None,
        }
    }

    /// From `{party}_ssi` and `{party}_extension`.
    fn itsi(&self, party: &str) -> Itsi {
        Itsi { mni: self.code(&format!("{party}_extension")), ssi: self.code(&format!("{party}_ssi")) }
    }
}

impl Fields for Decoded {
    fn value(&self, field: &str) -> Option<&Value> {
        self.fields.iter().find(|one| one.name == field).map(|one| &one.value)
    }
}

impl Fields for Pdu {
    fn value(&self, field: &str) -> Option<&Value> {
        self.fields.iter().find(|(name, _)| name == field)?.1.as_ref()
    }
}

/// Whether a field of a received PDU, or of its envelope, has the value of that name.
pub(super) fn holds(pdu: &Decoded, field: &str, name: &str) -> bool {
    let named = pdu.pdu.as_ref().and_then(|layout| layout.field(field).ok()?.parse(name).ok());
    named.is_some() && named == pdu.get(field)
}
