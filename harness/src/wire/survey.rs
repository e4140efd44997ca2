//! What can vary in a PDU, as its layout says, and the same PDU with other values.

use std::borrow::Cow;

use super::field::Format;
use super::given::Given;
use super::layout::{Size, Slot, Step};
use super::{Decoded, PduLayout, Value, apdu, tetra};

const IDENTITY_BITS: usize = 24;

/// Names have `[]` for each index.
#[derive(Default)]
pub(crate) struct Survey {
    /// The fields with more than one lawful value, but for counts, lengths and presence bits.
    pub fields: Vec<&'static str>,
    /// Those of them that hold an SSI or an MNI.
    pub identities: Vec<&'static str>,
    /// The parts of each element that may be left out, whatever the other fields hold.
    pub optional: Vec<Vec<&'static str>>,
}

impl PduLayout {
    pub fn survey(&self) -> Survey {
        let mut survey = Survey::default();
        survey.walk(&self.slots, &self.steps);
        survey
    }
}

impl Survey {
    fn walk(&mut self, slots: &[Slot], steps: &[Step]) {
        for step in steps {
            match step {
                Step::Field(id) => self.add(&slots[*id]),
                Step::If { then, otherwise, .. } => {
                    self.walk(slots, then);
                    self.walk(slots, otherwise);
                }
                Step::Announced(_, part) | Step::Optional(part) => {
                    self.add_optional(&part.names);
                    self.walk(slots, &part.steps);
                }
                Step::Group(group) => self.walk(slots, &group.steps),
                Step::Sized { steps, .. } => self.walk(slots, steps),
                Step::List { name, item, .. } => {
                    self.add_optional(&[name]);
                    self.walk(slots, item);
                }
                Step::Family { selector, members, otherwise } => {
                    self.add(&slots[*selector]);
                    members.iter().for_each(|member| self.walk(slots, &member.steps));
                    self.walk(slots, otherwise);
                }
                Step::Tail(tail) => {
                    self.walk(slots, &tail.type2);
                    for tagged in &tail.type3 {
                        self.add_optional(&tagged.part.names);
                        self.walk(slots, &tagged.part.steps);
                    }
                }
                Step::Rule(_) => {}
            }
        }
    }

    fn add(&mut self, slot: &Slot) {
        let is_pdu_type = slot.selects && slot.default.is_some();
        if is_pdu_type || !slot.measures.is_empty() || has_one_value(slot) || self.fields.contains(&slot.name)
        {
            return;
        }
        self.fields.push(slot.name);
        match (&slot.format, &slot.size) {
            (Format::Mni | Format::Number { bits: IDENTITY_BITS, .. }, _) => self.identities.push(slot.name),
            (Format::Digits(_), Size::Given(_)) => self.add_optional(&[slot.name]),
            _ => {}
        }
    }

    fn add_optional(&mut self, names: &[&'static str]) {
        if self.optional.iter().all(|known| known.first() != names.first()) {
            self.optional.push(names.to_vec());
        }
    }
}

fn has_one_value(slot: &Slot) -> bool {
    let (Format::Number { bits, .. }, Some(lawful)) = (&slot.format, &slot.lawful) else { return false };
    lawful.iter().flat_map(|range| *range.start()..=(*range.end()).min((1 << bits) - 1)).nth(1).is_none()
}

impl Decoded {
    /// The APDU with these fields changed, or with `None` left out. Fields that then have no place are dropped,
    /// and those that it then lacks are taken from `donor`.
    pub fn rewritten(&self, changes: &[(String, Option<Value>)], donor: &Self) -> Option<Vec<u8>> {
        let pdu = self.pdu.as_ref().filter(|pdu| !apdu::is_reply(pdu))?;
        let write = |models: &[&Self]| {
            let fields = models.iter().flat_map(|model| &model.fields).filter(|field| !field.derived);
            let kept = fields.map(|field| (field.name.clone(), Some(field.value.clone())));
            let changed = changes.iter().map(|(name, value)| (Cow::from(name.as_str()), value.clone()));
            let values: Vec<_> = kept.chain(changed).collect();
            tetra::write(pdu, &mut Given::new(&values, &[]), None).ok()
        };
        let (bits, _) = write(&[self]).or_else(|| write(&[donor, self]))?;
        let contents = apdu::operation_contents(&self.envelope, &bits.to_octets());
        apdu::wrap(&self.envelope, self.invoke_id.as_deref(), &contents).ok()
    }
}
