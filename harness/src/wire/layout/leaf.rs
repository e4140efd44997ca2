//! Compiles the fields that hold values: their sizes, names and lawful numbers.

use std::ops::RangeInclusive;

use super::compile::{Compiler, Scope, list_depth};
use super::keys::{Show, Unnamed};
use super::plan::intern;
use super::spec::{Shape, Spec, number, ranges};
use super::{Measured, Reference, Size, Slot, SlotId};
use crate::source::{Node, Problem, unknown};
use crate::wire::Severity;
use crate::wire::field::{FieldLayout, Format, is_within};
use crate::wire::value::{WIDEST_NUMBER, parse_number};

/// The most that an 11-bit length can say.
const LARGEST_SIZE: u64 = 2047;
/// EN 300 392-2 14.8.20.
const DIALLED_DIGITS: &str = "0123456789*#+";
const MNI_BITS: usize = 24;

/// The name and codes of each member that a field chooses from.
type Members<'a> = [(&'a str, Vec<RangeInclusive<u64>>)];

impl Compiler<'_> {
    pub fn add(&mut self, slot: Slot, scope: &Scope) -> SlotId {
        let Scope { basis, secret, .. } = *scope;
        self.declared.push(FieldLayout { basis, secret, ..FieldLayout::new(slot.name, slot.format.clone()) });
        self.visible.push(self.slots.len());
        self.slots.push(Slot { basis, secret, ..slot });
        self.slots.len() - 1
    }

    pub fn leaf(
        &mut self,
        name: &'static str,
        spec: &Spec,
        scope: &Scope,
        members: &Members,
    ) -> Result<SlotId, Problem> {
        let slot = match &spec.shape {
            Some(Shape::Digits(count)) => {
                let format = Format::Digits(spec.setting("alphabet").map_or(Ok(DIALLED_DIGITS), alphabet)?);
                let most_digits = spec.setting("most").map(Node::read).transpose()?;
                Slot {
                    most_digits,
                    ..Slot::new(name, format, self.size(count, Measured::Field(name), scope)?)
                }
            }
            Some(Shape::Bits(bits)) => {
                let show = spec.setting("show").map(Node::read).transpose()?;
                match (self.size(bits, Measured::Field(name), scope)?, show) {
                    (size @ Size::Fixed(MNI_BITS), Some(Show::Mni)) => Slot::new(name, Format::Mni, size),
                    (_, Some(Show::Mni)) => return Err(bits.place.problem("an MNI has 24 bits")),
                    (Size::Fixed(bits @ ..=WIDEST_NUMBER), None) => numeric(name, bits, spec, members)?,
                    (Size::Fixed(bits), _) => Slot::new(name, Format::Bits(Some(bits)), Size::Fixed(bits)),
                    (size, _) => Slot::new(name, Format::Bits(None), size),
                }
            }
            _ => return Err(spec.place.problem(format!("`{name}` needs `bits`, `digits` or `fields`"))),
        };
        let numeric_keys = ["reserved", "unnamed", "counts", "default", "family"];
        let for_number = spec.values.is_some() || numeric_keys.iter().any(|key| spec.setting(key).is_some());
        if for_number && !matches!(slot.format, Format::Number { .. }) {
            return Err(spec.place.problem(format!("`{name}` is not a plain number of up to 32 bits")).hint(
                "only such a field takes `values`, `reserved`, `unnamed`, `counts`, `default` or `family`",
            ));
        }
        Ok(self.add(Slot { clause: scope.clause, ..slot }, scope))
    }

    /// A bit that says whether other fields follow.
    pub fn flag(&mut self, name: &'static str, spec: &Spec, scope: &Scope) -> SlotId {
        let named = spec.values.clone().map(|names| Format::Number { bits: 1, names });
        let format = named.unwrap_or_else(|| Format::named(1, &[(0, "no"), (1, "yes")]));
        self.add(Slot { clause: scope.clause, ..Slot::new(name, format, Size::Fixed(1)) }, scope)
    }

    pub fn rest(&mut self, name: &'static str, scope: &Scope) -> SlotId {
        self.add(Slot { clause: scope.clause, ..Slot::new(name, Format::Bits(None), Size::Rest) }, scope)
    }

    /// The length or count of a type 3 or type 4 element, for which 0 is reserved.
    pub fn counter(&mut self, name: &str, bits: usize, measured: Measured, scope: &Scope) -> Reference {
        let slot = Slot::new(intern(name), Format::named(bits, &[]), Size::Fixed(bits));
        let slot = Slot { lawful: Some(vec![1..=u64::MAX]), measures: vec![measured], ..slot };
        Reference::to(slot.name, vec![self.add(slot, scope)])
    }

    pub fn size(&mut self, node: &Node, measured: Measured, scope: &Scope) -> Result<Size, Problem> {
        match parse_number(node.text()?) {
            Some(size @ 1..=LARGEST_SIZE) => Ok(Size::Fixed(size as usize)),
            Some(_) => Err(node.place.problem(format!("a size is from 1 to {LARGEST_SIZE}"))),
            None if node.text()?.eq_ignore_ascii_case("rest") => Ok(Size::Rest),
            None => match node.text()?.split_once("..") {
                Some((first, last)) => {
                    Ok(Size::Between(self.number(first, node, scope)?, self.number(last, node, scope)?))
                }
                None => self.measure(node, measured, scope).map(Size::Given),
            },
        }
    }

    /// The earlier field that `node` names, which from now on gives the size of `measured`.
    pub fn measure(&mut self, node: &Node, measured: Measured, scope: &Scope) -> Result<Reference, Problem> {
        let field = self.number(node.text()?, node, scope)?;
        // A size that every item of a list shares has to be given.
        if field.depth == list_depth(&scope.prefix) {
            field.slots.iter().for_each(|id| self.slots[*id].measures.push(measured));
        }
        Ok(field)
    }

    /// The earlier field `name`, which must hold a number. It is written in `node`.
    fn number(&self, name: &str, node: &Node, scope: &Scope) -> Result<Reference, Problem> {
        let field = self.reference(&name.trim().to_ascii_lowercase(), scope);
        let field = field.map_err(|problem| problem.at(&node.place))?;
        let is_number = |slot: &Slot| slot.name == field.name && matches!(slot.format, Format::Number { .. });
        match field.slots.iter().all(|id| is_number(&self.slots[*id])) {
            true => Ok(field),
            false => Err(node.place.problem(format!("`{}` is not a number", field.name))),
        }
    }

    /// Seeks `name` among the fields so far: in this element first, then in those around it.
    pub fn reference(&self, name: &str, scope: &Scope) -> Result<Reference, Problem> {
        let starts = scope.prefix.rmatch_indices('.').map(|(stop, _)| stop + 1).chain([0]);
        let found = starts.map(|end| format!("{}{name}", &scope.prefix[..end])).find_map(|whole| {
            let slots = self.visible.iter().copied().filter(|id| is_within(self.slots[*id].name, &whole));
            let slots: Vec<_> = slots.collect();
            (!slots.is_empty() && !name.contains('[')).then(|| Reference::to(intern(&whole), slots))
        });
        found.ok_or_else(|| {
            let names = self.visible.iter().map(|id| self.slots[*id].name);
            unknown("earlier field", name, names.map(|name| name.strip_prefix(&scope.prefix).unwrap_or(name)))
        })
    }
}

fn alphabet(node: &Node) -> Result<&'static str, Problem> {
    let text = node.text()?;
    let distinct: std::collections::HashSet<_> =
        (0..16).map(|code| crate::wire::field::digit_symbol(text, code).to_ascii_lowercase()).collect();
    match text.len() <= 16 && distinct.len() == 16 && text.bytes().all(|c| c.is_ascii_graphic()) {
        true => Ok(intern(text)),
        false => Err(node.place.problem("an alphabet is up to 16 different ASCII symbols")),
    }
}

fn numeric(name: &'static str, bits: usize, spec: &Spec, members: &Members) -> Result<Slot, Problem> {
    let mut names = spec.values.clone().unwrap_or_default();
    let mut lawful: Vec<_> = names.iter().map(|(number, _)| *number..=*number).collect();
    for (member, codes) in members {
        lawful.extend(codes.iter().cloned());
        if let [code] = &codes[..]
            && code.start() == code.end()
        {
            names = names.iter().cloned().chain([(*code.start(), (*member).to_owned())]).collect();
        }
    }
    if let Some(wide) = lawful.iter().find(|range| range.end() >> bits != 0) {
        return Err(spec.place.problem(format!("{} does not fit the {bits} bits of `{name}`", wide.end())));
    }
    let unnamed = spec.setting("unnamed").map(Node::read).transpose()?;
    let reserved = spec.setting("reserved").map(ranges).transpose()?;
    let lawful = match reserved {
        Some(reserved) => Some(all_but(reserved)),
        None if lawful.is_empty() || unnamed == Some(Unnamed::Allowed) => None,
        None => Some(lawful),
    };
    let format = Format::Number { bits, names };
    let default =
        spec.setting("default").map(|node| format.parse(name, node.text()?).map_err(|p| p.at(&node.place)));
    let counts = spec.setting("counts").map_or(Ok(&[][..]), Node::entries)?.iter();
    Ok(Slot {
        lawful,
        severity: if unnamed == Some(Unnamed::Warning) { Severity::Warning } else { Severity::Error },
        default: default.transpose()?.and_then(|value| value.number()),
        counts: counts
            .map(|(value, count)| Ok((number(value)?, number(count)?)))
            .collect::<Result<_, Problem>>()?,
        ..Slot::new(name, format, Size::Fixed(bits))
    })
}

fn all_but(mut reserved: Vec<RangeInclusive<u64>>) -> Vec<RangeInclusive<u64>> {
    reserved.sort_by_key(|range| *range.start());
    let mut lawful = Vec::new();
    let mut next = 0;
    for range in reserved {
        if next < *range.start() {
            lawful.push(next..=range.start() - 1);
        }
        next = next.max(range.end().saturating_add(1));
    }
    lawful.push(next..=u64::MAX);
    lawful
}
