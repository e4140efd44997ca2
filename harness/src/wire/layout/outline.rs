//! A layout for a reader: its fields in order, with their widths, values and conditions.

use std::ops::RangeInclusive;

use super::{Closing, Condition, PduLayout, Reference, Size, Slot, Step, Tail};
use crate::wire::Basis;
use crate::wire::field::Format;

/// A field, or a heading for the deeper rows that follow it.
pub(crate) struct Row {
    pub depth: usize,
    pub name: String,
    /// Empty for a heading.
    pub width: String,
    pub values: String,
    pub basis: Basis,
}

impl PduLayout {
    pub fn rows(&self) -> Vec<Row> {
        let mut outline = Outline { slots: &self.slots, rows: Vec::new(), depth: 0 };
        if self.steps.is_empty() {
            self.slots.iter().for_each(|slot| outline.field(slot));
        }
        outline.steps(&self.steps);
        outline.rows
    }
}

struct Outline<'a> {
    slots: &'a [Slot],
    rows: Vec<Row>,
    depth: usize,
}

impl Outline<'_> {
    fn steps(&mut self, steps: &[Step]) {
        for step in steps {
            match step {
                Step::Field(id) => self.field(&self.slots[*id]),
                Step::If { condition, then, otherwise } => {
                    let condition = self.condition(condition);
                    self.under(format!("if {condition}"), then);
                    self.under(
                        if then.is_empty() { format!("unless {condition}") } else { "otherwise".to_owned() },
                        otherwise,
                    );
                }
                Step::Announced(id, part) => {
                    self.field(&self.slots[*id]);
                    self.under("if that is 1".to_owned(), &part.steps);
                }
                Step::Optional(part) => self.under("optional, after a P-bit".to_owned(), &part.steps),
                Step::Group(group) => self.steps(&group.steps),
                Step::Sized { length, steps } => {
                    self.under(format!("in as many bits as {} says", length.name), steps)
                }
                Step::List { name, count, item } => {
                    self.under(format!("{name}, a list of {}", size(count, "items")), item)
                }
                Step::Family { selector, members, otherwise } => {
                    let slot = &self.slots[*selector];
                    for member in members {
                        self.under(
                            format!("if {} = {}", slot.name, numbers(Some(slot), &member.codes)),
                            &member.steps,
                        );
                    }
                    self.under("otherwise".to_owned(), otherwise);
                }
                Step::Tail(tail) => self.tail(tail),
                Step::Rule(rule) => {
                    self.heading(format!("rule: {} ({})", self.condition(&rule.require), rule.clause))
                }
            }
        }
    }

    fn tail(&mut self, tail: &Tail) {
        let bit = |outline: &mut Self, closing, name: &str, values: &str| {
            let (depth, name, values) = (outline.depth, name.to_owned(), values.to_owned());
            let row = Row { depth, name, width: "1".to_owned(), values, basis: Basis::Standard };
            outline.rows.extend((closing != Closing::None).then_some(row));
        };
        bit(self, tail.o_bit, "(O-bit)", "1 if optional elements follow");
        self.steps(&tail.type2);
        for tagged in &tail.type3 {
            let condition = tagged.condition.as_ref().map(|one| format!(", if {}", self.condition(one)));
            let heading = format!("optional, after an M-bit and the identifier {}", tagged.id);
            self.under(heading + &condition.unwrap_or_default(), &tagged.part.steps);
        }
        bit(self, tail.m_bit, "(M-bit)", "0 ends the optional elements");
    }

    fn heading(&mut self, name: String) {
        let (width, values) = Default::default();
        self.rows.push(Row { depth: self.depth, name, width, values, basis: Basis::Standard });
    }

    fn under(&mut self, heading: String, steps: &[Step]) {
        if !steps.is_empty() {
            self.heading(heading);
            self.depth += 1;
            self.steps(steps);
            self.depth -= 1;
        }
    }

    fn field(&mut self, slot: &Slot) {
        let mut named: Vec<_> = slot.format.names().iter().collect();
        named.sort_by_key(|(number, _)| *number);
        named.dedup_by_key(|(number, _)| *number);
        let names = Vec::from_iter(named.iter().map(|(number, name)| format!("{number} {name}"))).join(", ");
        let (unit, values) = match (&slot.format, &slot.lawful) {
            (Format::Digits(alphabet), _) => ("digits", format!("4 bits each: {alphabet}")),
            (Format::Mni, _) => ("bits", "MCC-MNC".to_owned()),
            (Format::Number { bits, .. }, Some(lawful)) if names.is_empty() => {
                let within = lawful.iter().map(|range| *range.start()..=(*range.end()).min((1 << bits) - 1));
                ("bits", numbers(None, &Vec::from_iter(within.filter(|range| !range.is_empty()))))
            }
            _ => ("bits", names),
        };
        let (width, values) = match &slot.size {
            Size::Fixed(bits) if unit == "bits" => (bits.to_string(), values),
            other => {
                ("var".to_owned(), [size(other, unit), values].join("; ").trim_end_matches("; ").to_owned())
            }
        };
        self.rows.push(Row {
            depth: self.depth,
            name: slot.name.to_owned(),
            width,
            values,
            basis: slot.basis,
        });
    }

    fn condition(&self, condition: &Condition) -> String {
        let joined = |parts: &[Condition], joint: &str| {
            let part = |part: &Condition| match part {
                Condition::All(_) | Condition::Any(_) => format!("({})", self.condition(part)),
                _ => self.condition(part),
            };
            Vec::from_iter(parts.iter().map(part)).join(joint)
        };
        match condition {
            Condition::Test { field, numbers: ranges, or_absent } => {
                let values =
                    [numbers(self.slot(field), ranges), if *or_absent { "absent" } else { "" }.to_owned()];
                format!(
                    "{} = {}",
                    field.name,
                    Vec::from_iter(values.into_iter().filter(|text| !text.is_empty())).join("|")
                )
            }
            Condition::Not(inner) => match &**inner {
                // This is how `!=` is compiled.
                Condition::Any(parts)
                    if matches!(&parts[..], [Condition::Test { numbers, .. }, Condition::Test { .. }] if numbers.is_empty())
                        && parts[0].subject().name == parts[1].subject().name =>
                {
                    self.condition(&parts[1]).replacen(" = ", " != ", 1)
                }
                inner => format!("not ({})", self.condition(inner)),
            },
            Condition::All(parts) => joined(parts, " and "),
            Condition::Any(parts) => joined(parts, " or "),
        }
    }

    fn slot(&self, field: &Reference) -> Option<&Slot> {
        field.slots.iter().map(|id| &self.slots[*id]).find(|slot| slot.name == field.name)
    }
}

fn size(size: &Size, unit: &str) -> String {
    match size {
        Size::Fixed(count) => format!("{count} {unit}"),
        Size::Given(length) => format!("as many {unit} as {} says", length.name),
        Size::Between(first, last) => format!("{unit} for {} to {}", first.name, last.name),
        Size::Rest => format!("all the {unit} that are left"),
    }
}

fn numbers(slot: Option<&Slot>, ranges: &[RangeInclusive<u64>]) -> String {
    let name = |number: u64| {
        slot.and_then(|slot| slot.format.name_of(number)).map_or(number.to_string(), str::to_owned)
    };
    let range = |range: &RangeInclusive<u64>| match (*range.start(), *range.end()) {
        (0, u64::MAX) => "present".to_owned(),
        (first, last) if first == last => name(first),
        (first, last) => format!("{first}..{last}"),
    };
    Vec::from_iter(ranges.iter().map(range)).join("|")
}
