//! Decodes a TETRA PDU as far as it goes.

mod optional;

use std::mem;

use super::trail::{Trail, member_of};
use crate::wire::field::{Format, digit_symbol};
use crate::wire::layout::{ENCODING_RULES, Group, MOST_ITEMS, Reference, Rule, Size, Slot, SlotId, Step};
use crate::wire::value::number_at;
use crate::wire::{Basis, Bits, Defect, Field, Finding, PduLayout, Severity, Value};

#[derive(Default)]
pub(in crate::wire) struct Reading {
    pub fields: Vec<Field>,
    pub findings: Vec<Finding>,
    pub defect: Option<Defect>,
    pub basis: Basis,
    pub spare_m_bit: bool,
    pub closing_bit_omitted: bool,
    /// All that follows the last field, where the fields do not describe the PDU.
    pub undecoded: Option<Bits>,
}

pub(in crate::wire) fn read(layout: &PduLayout, octets: &[u8]) -> Reading {
    const USUAL_FIELDS: usize = 40;
    let mut reader = Reader {
        layout,
        octets,
        at: 0,
        end: octets.len() * 8,
        length_field: None,
        trail: Trail::with_capacity(layout.slots.len().min(USUAL_FIELDS)),
        footing: layout.basis,
        position: Position::default(),
        closed_at: None,
        reading: Reading { basis: layout.basis, ..Reading::default() },
    };
    if reader.steps(&layout.steps).and_then(|()| reader.padding()).is_err() {
        let offset = reader.trail.fields.last().map_or(0, |last| last.offset + last.bits);
        reader.reading.undecoded = Some(Bits::cut_from(octets, offset, octets.len() * 8 - offset));
    }
    Reading { fields: reader.trail.fields, ..reader.reading }
}

/// Decoding cannot go on. A finding says why.
struct Stop;

/// Which element is being read, as a ReturnError counts them (EN 300 392-3-9 7.4.3).
#[derive(Default)]
struct Position {
    first_field: usize,
    /// The element type, less one.
    kind: usize,
    counts: [u32; 3],
    /// Above zero inside an element, whose parts do not count.
    nesting: usize,
}

struct Reader<'a> {
    layout: &'a PduLayout,
    octets: &'a [u8],
    at: usize,
    /// Of the PDU, or of the innermost element with a length.
    end: usize,
    /// The field that gives that length.
    length_field: Option<usize>,
    trail: Trail,
    /// The weakest basis on which the current bit position rests.
    footing: Basis,
    position: Position,
    /// The bit after the latest O-bit of 0.
    closed_at: Option<usize>,
    reading: Reading,
}

impl Reader<'_> {
    fn steps(&mut self, steps: &[Step]) -> Result<(), Stop> {
        for step in steps {
            match step {
                Step::Field(id) => drop(self.field(*id)?),
                Step::If { condition, then, otherwise } => {
                    self.steps(if self.trail.holds(condition) { then } else { otherwise })?;
                }
                Step::Announced(flag, part) => self.announced(*flag, &part.steps)?,
                Step::Optional(part) => self.type2(part)?,
                Step::Group(group) => self.group(group)?,
                Step::Sized { length, steps } => self.sized(length, steps)?,
                Step::List { count, item, .. } => self.list(count, item)?,
                Step::Family { selector, members, otherwise } => {
                    match member_of(members, self.field(*selector)?) {
                        Some(member) => {
                            self.rest_on(member.basis);
                            self.steps(&member.steps)?;
                        }
                        None => self.steps(otherwise)?,
                    }
                }
                Step::Tail(tail) => self.tail(tail)?,
                Step::Rule(rule) => self.rule(rule),
            }
        }
        Ok(())
    }

    fn rest_on(&mut self, basis: Basis) {
        self.footing = self.footing.max(basis);
        self.reading.basis = self.reading.basis.max(basis);
    }

    fn count_element(&mut self) {
        if self.position.nesting == 0 {
            self.position.counts[self.position.kind] += 1;
        }
    }

    /// Reads a field, and returns its number if it holds one.
    fn field(&mut self, id: SlotId) -> Result<u64, Stop> {
        let slot = &self.layout.slots[id];
        let unit = if matches!(slot.format, Format::Digits(_)) { 4 } else { 1 };
        let bits = match &slot.size {
            Size::Fixed(size) => size * unit,
            Size::Given(count) => self.count(count).saturating_mul(unit),
            Size::Between(first, last) => self.trail.between(first, last).saturating_mul(unit),
            Size::Rest => (self.end - self.at) / unit * unit,
        };
        if bits == 0 {
            return Ok(0);
        }
        self.count_element();
        self.rest_on(slot.basis);
        let (offset, name) = (self.at, self.trail.name(slot.name));
        if bits > self.end - offset {
            return Err(self.too_short(&format!("`{name}` needs {bits} bits at bit {offset}"), Some(&name)));
        }
        let value = match &slot.format {
            Format::Digits(alphabet) => self.digits(slot, alphabet, bits),
            Format::Bits(_) => Value::Bits(Bits::cut_from(self.octets, offset, bits)),
            _ => Value::Number(number_at(self.octets, offset, bits)),
        };
        let number = value.number().unwrap_or_default();
        if slot.lawful.as_ref().is_some_and(|lawful| !lawful.iter().any(|range| range.contains(&number))) {
            self.reserved(slot, &format!("the reserved value {number}"), Some(number));
        }
        let derived = (slot.selects && slot.default.is_some()) || (number == 0 && !slot.measures.is_empty());
        self.trail.fields.push(Field { name, offset, bits, value, secret: slot.secret, derived, slot: id });
        self.at += bits;
        Ok(number)
    }

    fn digits(&mut self, slot: &Slot, alphabet: &str, bits: usize) -> Value {
        let (octets, offset) = (self.octets, self.at);
        let codes = (0..bits / 4).map(|digit| number_at(octets, offset + digit * 4, 4));
        if let Some(code) = codes.clone().find(|code| *code as usize >= alphabet.len()) {
            self.reserved(slot, &format!("the reserved digit {code}"), None);
        }
        if let Some(most) = slot.most_digits.filter(|most| bits / 4 > *most) {
            let name = self.trail.name(slot.name);
            let message = format!("`{name}` at bit {offset} has {} digits, more than {most}", bits / 4);
            self.report(Severity::Warning, slot.clause, message, Some(&name), offset);
        }
        Value::Digits(codes.map(|code| digit_symbol(alphabet, code)).collect())
    }

    /// What an earlier field says the size is. The encoder can then work that field out.
    fn count(&mut self, reference: &Reference) -> usize {
        let Some(index) = self.trail.find(reference) else { return 0 };
        let field = &mut self.trail.fields[index];
        let (slot, number) = (&self.layout.slots[field.slot], field.value.number().unwrap_or_default());
        let special = slot.counts.iter().find(|(value, _)| *value == number);
        field.derived = special.is_none() && !slot.measures.is_empty();
        special.map_or(number, |(_, count)| *count) as usize
    }

    fn announced(&mut self, flag: SlotId, steps: &[Step]) -> Result<(), Stop> {
        let index = self.trail.fields.len();
        let follows = self.field(flag)? == 1;
        self.trail.fields[index].derived = true;
        if follows {
            self.steps(steps)?;
            self.keep_a_witness(index);
        }
        Ok(())
    }

    /// A part whose fields are all derived would vanish from a copy, so its first is kept.
    fn keep_a_witness(&mut self, first: usize) {
        if let [witness, others @ ..] = &mut self.trail.fields[first..] {
            witness.derived &= others.iter().any(|field| !field.derived);
        }
    }

    fn group(&mut self, group: &Group) -> Result<(), Stop> {
        self.count_element();
        if group.is_pdu {
            let inner = Position { first_field: self.trail.fields.len(), ..Position::default() };
            let outer = mem::replace(&mut self.position, inner);
            self.steps(&group.steps)?;
            self.position = outer;
        } else {
            self.position.nesting += 1;
            self.steps(&group.steps)?;
            self.position.nesting -= 1;
        }
        Ok(())
    }

    fn sized(&mut self, length: &Reference, steps: &[Step]) -> Result<(), Stop> {
        let (bits, name) = (self.count(length), self.trail.name(length.name));
        if bits > self.end - self.at {
            return Err(
                self.too_short(&format!("`{name}` announces {bits} bits at bit {}", self.at), Some(&name))
            );
        }
        let outer = (self.end, self.length_field, self.footing);
        (self.end, self.length_field) = (self.at + bits, self.trail.find(length));
        // The length that opens an inner PDU is not one of its elements.
        if self.position.first_field > 0 && self.length_field == Some(self.position.first_field) {
            self.position = Position { first_field: self.trail.fields.len(), ..Position::default() };
        }
        self.steps(steps)?;
        if self.at < self.end {
            let message =
                format!("`{name}` is {bits}, but the contents end {} bits sooner", self.end - self.at);
            self.report(Severity::Error, self.layout.clause, message, Some(&name), self.at);
            self.blame_element(None);
            return Err(Stop);
        }
        (self.end, self.length_field, self.footing) = outer;
        Ok(())
    }

    fn list(&mut self, count: &Size, item: &[Step]) -> Result<(), Stop> {
        let items = match count {
            Size::Fixed(items) => *items,
            Size::Given(count) => self.count(count),
            Size::Between(first, last) => self.trail.between(first, last),
            Size::Rest => usize::MAX,
        };
        for index in 0..items {
            let (start, first) = (self.at, self.trail.fields.len());
            if matches!(count, Size::Rest) && start == self.end {
                break;
            }
            if index == MOST_ITEMS {
                let message = format!("a list is over the limit of {MOST_ITEMS} items at bit {start}");
                self.report(Severity::Error, self.layout.clause, message, None, start);
                return Err(Stop);
            }
            self.trail.enter_item(index);
            self.steps(item)?;
            self.trail.leave_item();
            self.keep_a_witness(first);
            if self.at == start {
                break;
            }
        }
        Ok(())
    }

    fn rule(&mut self, rule: &Rule) {
        if self.trail.holds(&rule.require) {
            return;
        }
        let subject = rule.require.subject();
        let offset = self.trail.find(subject).map_or(self.at, |index| self.trail.fields[index].offset);
        let name = self.trail.name(subject.name);
        self.report(rule.severity, rule.clause, rule.message.clone(), Some(&name), offset);
    }

    fn padding(&mut self) -> Result<(), Stop> {
        let (at, left) = (self.at, self.end - self.at);
        if left <= 8 && number_at(self.octets, at, left) == 0 {
            if left < 8 {
                return Ok(());
            }
            // The example in EN 300 392-3-9 annex B has an M-bit here, which annex E does not.
            if self.closed_at == Some(at) {
                let message = format!("a spare M-bit at bit {at} follows an O-bit of 0, and costs an octet");
                self.report(Severity::Warning, ENCODING_RULES, message, None, at);
                self.reading.spare_m_bit = true;
                return Ok(());
            }
        }
        let (clause, message) = match left / 8 {
            0 => (ENCODING_RULES, format!("the padding from bit {at} is not zero")),
            1 => (
                self.layout.clause,
                format!("the PDU is too long: it ends at bit {at}, and 1 more octet follows"),
            ),
            n => (
                self.layout.clause,
                format!("the PDU is too long: it ends at bit {at}, and {n} more octets follow"),
            ),
        };
        self.report(Severity::Error, clause, message, None, at);
        Err(Stop)
    }

    #[cold]
    fn reserved(&mut self, slot: &Slot, what: &str, number: Option<u64>) {
        let name = self.trail.name(slot.name);
        let what = if slot.secret { "a reserved value" } else { what };
        self.report(
            slot.severity,
            slot.clause,
            format!("`{name}` at bit {} holds {what}", self.at),
            Some(&name),
            self.at,
        );
        if slot.severity == Severity::Error {
            self.blame_element(number.filter(|_| slot.selects));
        }
    }

    #[cold]
    fn too_short(&mut self, need: &str, field: Option<&str>) -> Stop {
        let message = match self.length_field {
            Some(length) => {
                format!(
                    "`{}` is too small: {need}, and it leaves {}",
                    self.trail.fields[length].name,
                    self.end - self.at
                )
            }
            None => format!("the PDU is too short: {need}, and it ends at bit {}", self.end),
        };
        self.report(Severity::Error, self.layout.clause, message, field, self.at);
        self.blame_element(None);
        Stop
    }

    #[cold]
    fn report(
        &mut self,
        severity: Severity,
        clause: &str,
        message: String,
        field: Option<&str>,
        offset: usize,
    ) {
        let (field, offset, basis) = (field.map(str::to_owned), Some(offset), self.footing);
        self.reading.findings.push(Finding {
            severity,
            clause: clause.into(),
            message,
            field,
            offset,
            basis,
        });
    }

    /// Notes the current element as the first that is invalid. `selector` is its value, if it names the PDU.
    fn blame_element(&mut self, selector: Option<u64>) {
        let Position { first_field, kind, counts, .. } = self.position;
        let fields = &self.trail.fields[first_field..];
        let selects = |field: &&Field| self.layout.slots[field.slot].selects;
        let naming = fields.iter().take_while(selects);
        let mut codes: Vec<_> = naming.filter_map(|field| field.value.number()).collect();
        codes.extend(selector.filter(|_| codes.len() == fields.len()));
        self.reading.defect.get_or_insert(Defect::InvalidElement {
            pdu_indicator: codes.into_iter().map(|code| code as u8).collect(),
            element_type: kind as u8 + 1,
            element_position: counts[kind].max(1),
        });
    }
}
