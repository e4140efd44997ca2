//! Encodes a TETRA PDU from the values that a draft gives.

use std::mem;

use bitvec::field::BitField;
use bitvec::vec::BitVec;

use super::trail::{Trail, member_of};
use crate::source::Problem;
use crate::wire::field::{Format, digit_code};
use crate::wire::given::Given;
use crate::wire::layout::{
    Closing, ELEMENT_ID_BITS, Group, MOST_ITEMS, Measured, Part, Reference, Size, SlotId, Step, Tail,
};
use crate::wire::{Bits, Field, PduLayout, Value};

const USUAL_BITS: usize = 256;

/// The PDU without its padding, and where each field went. With `undecoded`, the layout is followed
/// only up to the last field that is given, and those bits come next.
pub(in crate::wire) fn write(
    layout: &PduLayout,
    given: &mut Given,
    undecoded: Option<&Bits>,
) -> Result<(Bits, Vec<Field>), Problem> {
    let mut writer = Writer {
        layout,
        given,
        bits: Bits(BitVec::with_capacity(USUAL_BITS)),
        trail: Trail::with_capacity(layout.fields.len()),
        missing: Vec::new(),
        whole: None,
        o_bit: None,
        stated_end: None,
        stops_early: undecoded.is_some(),
    };
    if let Err(Halt::Problem(problem)) = writer.steps(&layout.steps) {
        return Err(problem);
    }
    if !writer.missing.is_empty() {
        return Err(Problem::new(format!("{} needs a value for {}", layout.name, writer.missing.join(", "))));
    }
    writer.bits.0.extend(undecoded.iter().flat_map(|bits| bits.0.iter().by_vals()));
    Ok((writer.bits, writer.trail.fields))
}

enum Halt {
    LastGivenField,
    Problem(Problem),
}

impl From<Problem> for Halt {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem)
    }
}

struct Writer<'a, 'draft> {
    layout: &'a PduLayout,
    given: &'a mut Given<'draft>,
    bits: Bits,
    trail: Trail,
    missing: Vec<String>,
    /// The offset and bits of the current element, if it was given as one value.
    whole: Option<(usize, Bits)>,
    /// The O-bit that the current optional elements depend on.
    o_bit: Option<usize>,
    /// Where the current element ends, if its length was given.
    stated_end: Option<usize>,
    stops_early: bool,
}

impl Writer<'_, '_> {
    fn steps(&mut self, steps: &[Step]) -> Result<(), Halt> {
        for step in steps {
            match step {
                Step::Field(id) => drop(self.field(*id, None)?),
                Step::If { condition, then, otherwise } => {
                    self.steps(if self.trail.holds(condition) { then } else { otherwise })?;
                }
                Step::Announced(flag, part) => {
                    if self.field(*flag, Some(self.is_given(part).into()))? == 1 {
                        self.steps(&part.steps)?;
                    }
                }
                Step::Optional(part) if self.is_given(part) => {
                    self.announce();
                    self.steps(&part.steps)?;
                }
                Step::Optional(_) => self.bits.0.push(false),
                Step::Group(group) => self.group(group)?,
                Step::Sized { length, steps } => self.sized(length, steps)?,
                Step::List { name, count, item } => {
                    let given = self.given.items(&self.trail.name(name));
                    let items = if let Size::Fixed(items) = count { *items } else { given };
                    self.list(items, item)?;
                }
                Step::Family { selector, members, otherwise } => {
                    let member = member_of(members, self.field(*selector, None)?);
                    self.steps(member.map_or(otherwise, |member| &member.steps))?;
                }
                Step::Tail(tail) => self.tail(tail)?,
                Step::Rule(_) => {}
            }
        }
        Ok(())
    }

    fn is_given(&self, part: &Part) -> bool {
        part.names.iter().any(|name| self.given.mentions(&self.trail.name(name)))
    }

    /// Writes a field, and returns its number if it holds one.
    fn field(&mut self, id: SlotId, implied: Option<u64>) -> Result<u64, Halt> {
        let slot = &self.layout.slots[id];
        let (name, offset) = (self.trail.name(slot.name), self.bits.len());
        let stated = self.given.take(&name, &slot.format)?.or_else(|| self.part_of_whole(id));
        let derived = stated.is_none();
        let value = match (stated, implied.or_else(|| self.measure(id)).or(slot.default), &slot.size) {
            (Some(value), ..) => value,
            (None, Some(number), _) => slot.format.adopt(&name, &Value::Number(number))?,
            (None, None, Size::Fixed(_)) => {
                self.missing.push(format!("`{name}`"));
                Value::Number(0)
            }
            (None, None, _) => return Ok(0),
        };
        match (&value, &slot.format, &slot.size) {
            (Value::Digits(digits), _, Size::Fixed(count)) if digits.len() != *count => {
                return Err(Problem::new(format!("`{name}` has {count} digits, not {}", digits.len())).into());
            }
            (Value::Digits(digits), Format::Digits(alphabet), _) => {
                let codes = digits.chars().filter_map(|digit| digit_code(alphabet, digit));
                codes.for_each(|code| self.bits.push_number(code, 4));
            }
            (Value::Number(number), _, Size::Fixed(bits)) => self.bits.push_number(*number, *bits),
            (Value::Bits(bits), ..) => self.bits.0.extend_from_bitslice(&bits.0),
            _ => return Err(Problem::new(format!("`{value}` does not fit `{name}`")).into()),
        }
        let (number, bits) = (value.number().unwrap_or_default(), self.bits.len() - offset);
        self.trail.fields.push(Field { name, offset, bits, value, secret: slot.secret, derived, slot: id });
        if self.stops_early && self.given.unused().is_none() { Err(Halt::LastGivenField) } else { Ok(number) }
    }

    fn part_of_whole(&self, id: SlotId) -> Option<Value> {
        let (Some((start, whole)), Size::Fixed(bits)) = (&self.whole, &self.layout.slots[id].size) else {
            return None;
        };
        let offset = self.bits.len() - start;
        let part = Bits::cut_from(&whole.to_octets(), offset, *bits);
        self.layout.slots[id].format.adopt("", &Value::Bits(part)).ok()
    }

    /// The count or length that this field is to hold. That of a span is filled in afterwards.
    fn measure(&self, id: SlotId) -> Option<u64> {
        let size = |measured: &Measured| {
            let Measured::Field(template) = measured else { return 0 };
            let name = self.trail.name(template);
            let Some(value) = self.given.peek(&name) else { return self.given.items(&name) };
            let slot = self.layout.slots.iter().find(|slot| slot.name == *template);
            match slot.and_then(|slot| slot.format.adopt(&name, value).ok()) {
                Some(Value::Digits(digits)) => digits.len(),
                Some(Value::Bits(bits)) => bits.len(),
                _ => 0,
            }
        };
        self.layout.slots[id].measures.iter().map(size).max().map(|size| size as u64)
    }

    fn group(&mut self, group: &Group) -> Result<(), Halt> {
        let name = self.trail.name(group.name);
        let whole = match (self.given.take(&name, &Format::Group(group.width))?, group.width) {
            (Some(Value::Number(number)), Some(width)) => Bits::from_number(number, width),
            (Some(Value::Bits(bits)), Some(_)) => bits,
            (Some(_), _) => {
                return Err(Problem::new(format!("`{name}` varies in length, so give its parts")).into());
            }
            (None, _) => return self.steps(&group.steps),
        };
        let outer = self.whole.replace((self.bits.len(), whole));
        self.steps(&group.steps)?;
        self.whole = outer;
        Ok(())
    }

    fn sized(&mut self, length: &Reference, steps: &[Step]) -> Result<(), Halt> {
        let (start, index) = (self.bits.len(), self.trail.find(length));
        let stated = index.map(|index| &self.trail.fields[index]).filter(|field| !field.derived);
        let end = stated.and_then(|field| field.value.number()).map(|bits| start + bits as usize);
        let outer = mem::replace(&mut self.stated_end, end);
        self.steps(steps)?;
        self.stated_end = outer;
        if let Some(field) = index.map(|index| &mut self.trail.fields[index]).filter(|field| field.derived) {
            let bits = (self.bits.len() - start) as u64;
            field.value = self.layout.slots[field.slot].format.adopt(&field.name, &Value::Number(bits))?;
            self.bits.0[field.offset..field.offset + field.bits].store_be(bits);
        }
        Ok(())
    }

    fn list(&mut self, items: usize, steps: &[Step]) -> Result<(), Halt> {
        for index in 0..items.min(MOST_ITEMS) {
            let (start, missing) = (self.bits.len(), self.missing.len());
            self.item(index, steps)?;
            // The first incomplete item says enough.
            if self.bits.len() == start || self.missing.len() > missing {
                break;
            }
        }
        Ok(())
    }

    fn item(&mut self, index: usize, steps: &[Step]) -> Result<(), Halt> {
        self.trail.enter_item(index);
        self.steps(steps)?;
        self.trail.leave_item();
        Ok(())
    }

    /// Writes a P-bit or M-bit of 1, and so sets the O-bit.
    fn announce(&mut self) {
        self.bits.0.push(true);
        if let Some(o_bit) = self.o_bit {
            self.bits.0.set(o_bit, true);
        }
    }

    fn tail(&mut self, tail: &Tail) -> Result<(), Halt> {
        let o_bit = self.bits.len();
        let outer = self.o_bit.replace(o_bit);
        self.bits.0.push(false);
        self.steps(&tail.type2)?;
        if tail.m_bit != Closing::None {
            self.type3(tail)?;
            self.bits.0.push(false);
        }
        self.o_bit = outer;
        let last = if self.bits.0[o_bit] {
            tail.m_bit
        } else {
            self.bits.0.truncate(o_bit + 1);
            tail.o_bit
        };
        if matches!(last, Closing::Expected | Closing::Optional)
            && self.stated_end == Some(self.bits.len() - 1)
        {
            self.bits.0.pop();
        }
        Ok(())
    }

    /// Unknown elements keep the order in which they are given, each ahead of the known ones with higher ids.
    fn type3(&mut self, tail: &Tail) -> Result<(), Halt> {
        let list = self.trail.name(tail.unknown.0);
        let mut unknown = (0..self.given.items(&list).min(MOST_ITEMS)).peekable();
        for known in tail.type3.iter().map(Some).chain([None]) {
            while let Some(index) = unknown.next_if(|index| {
                let id = self.given.peek(&format!("{list}[{index}].id")).and_then(Value::number);
                known.is_none_or(|known| id < Some(known.id))
            }) {
                self.announce();
                self.item(index, &tail.unknown.1)?;
            }
            let Some(known) = known else { break };
            if self.is_given(&known.part) && known.condition.as_ref().is_none_or(|c| self.trail.holds(c)) {
                self.announce();
                self.bits.push_number(known.id, ELEMENT_ID_BITS);
                self.steps(&known.part.steps)?;
            }
        }
        Ok(())
    }
}
