//! Fills in the values of a PDU that a purpose sends.

use super::purpose::{Assignment, Outline, Term, is_detail};
use crate::source::Problem;
use crate::wire::{Decoded, Draft, INVOKE_ID, PduLayout, Severity, Value};

impl Term {
    /// The value that this stands for in `field`, which is text unless `pdu` has a layout for it.
    pub fn value(
        &self,
        pdu: Option<&PduLayout>,
        field: &str,
        variable: impl FnOnce(&str) -> Result<Option<Value>, Problem>,
    ) -> Result<Option<Value>, Problem> {
        let name = match self {
            Self::Literal(value) => return Ok(Some(value.clone())),
            Self::Text(text) => return Ok(Some(Value::Digits(text.clone()))),
            Self::Variable(name) => name,
        };
        let Some(text) = variable(name)?.map(Value::into_text) else { return Ok(None) };
        match pdu.filter(|_| !is_detail(field)).and_then(|pdu| pdu.field(field).ok()) {
            Some(layout) => layout.parse(&text).map(Some).map_err(|problem| {
                Problem::new(format!("${name} does not fit {field}: {}", problem.message))
            }),
            None => Ok(Some(Value::Digits(text))),
        }
    }
}

impl Outline {
    /// The step's own values, then the defaults that it leaves in force.
    pub fn assignments(&self) -> impl Iterator<Item = &Assignment> {
        let in_force = |(field, _): &&Assignment| self.values.iter().all(|(other, _)| other != field);
        self.values.iter().chain(self.defaults.iter().filter(in_force))
    }

    pub fn draft(
        &self,
        model: Option<&Decoded>,
        invoke_id: &[u8],
        variable: impl Fn(&str) -> Result<Option<Value>, Problem>,
    ) -> Result<Draft, Problem> {
        let resolve = |(field, term): &Assignment| {
            let value =
                term.as_ref().map(|term| term.value(Some(&self.pdu), field, &variable)).transpose()?;
            Ok::<_, Problem>(value.flatten())
        };
        let mut draft = Draft::new(self.pdu.clone());
        draft.damage.clone_from(&self.damage);
        draft.tetra.clone_from(&self.tetra);
        // A model of the same PDU also says which optional elements are left out.
        if model.is_none_or(|model| model.name() != self.pdu.name()) {
            draft.defaults.reserve(self.defaults.len());
            for assignment in self.defaults.iter() {
                draft.defaults.push((assignment.0.into(), resolve(assignment)?));
            }
        }
        if let Some(model) = model {
            draft.defaults.extend(
                model
                    .values()
                    .into_iter()
                    .filter(|(field, _)| !field.starts_with("apdu.") && self.pdu.field(field).is_ok())
                    .map(|(field, value)| (field.into(), value)),
            );
            // The fields of an invalid vector would not encode to the same fault.
            if self.values.is_empty()
                && model.findings.iter().any(|finding| finding.severity == Severity::Error)
            {
                draft.tetra = Some(model.tetra().to_vec());
            }
        }
        draft.values.push((INVOKE_ID.to_owned(), Some(Value::octets(invoke_id))));
        for assignment in &self.values {
            draft.values.push((assignment.0.to_owned(), resolve(assignment)?));
        }
        Ok(draft)
    }
}
