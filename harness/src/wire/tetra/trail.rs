//! The fields that have been read or written so far, on which the later ones depend.

use std::borrow::Cow;
use std::fmt::Write;

use crate::wire::Field;
use crate::wire::layout::{Condition, Member, Reference};

pub(super) struct Trail {
    pub fields: Vec<Field>,
    /// For each list that is under way: the index of its item, and of that item's first field.
    items: Vec<(usize, usize)>,
}

impl Trail {
    pub fn with_capacity(fields: usize) -> Self {
        Self { fields: Vec::with_capacity(fields), items: Vec::new() }
    }

    pub fn enter_item(&mut self, index: usize) {
        self.items.push((index, self.fields.len()));
    }

    pub fn leave_item(&mut self) {
        self.items.pop();
    }

    /// `template` with the current index in each `[]`.
    #[inline]
    pub fn name(&self, template: &'static str) -> Cow<'static, str> {
        if self.items.is_empty() {
            return Cow::Borrowed(template);
        }
        let mut pieces = template.split("[]");
        let mut name = pieces.next().unwrap_or_default().to_owned();
        for (piece, (index, _)) in pieces.zip(&self.items) {
            write!(name, "[{index}]{piece}").ok();
        }
        Cow::Owned(name)
    }

    /// Where in `fields` the referred field is.
    pub fn find(&self, reference: &Reference) -> Option<usize> {
        let item = reference.depth.checked_sub(1).and_then(|list| self.items.get(list));
        let first = item.map_or(0, |(_, first)| *first);
        (first..self.fields.len()).rev().find(|index| reference.slots.contains(&self.fields[*index].slot))
    }

    /// How many numbers lie from one field's to another's. None do if either is absent, or they descend.
    pub fn between(&self, first: &Reference, last: &Reference) -> usize {
        let number = |field| self.fields[self.find(field)?].value.number();
        number(first).zip(number(last)).map_or(0, |(first, last)| (last + 1).saturating_sub(first) as usize)
    }

    pub fn holds(&self, condition: &Condition) -> bool {
        condition.holds(&|field| Some(self.fields[self.find(field)?].value.number().unwrap_or_default()))
    }
}

pub(super) fn member_of(members: &[Member], code: u64) -> Option<&Member> {
    members.iter().find(|member| member.codes.iter().any(|codes| codes.contains(&code)))
}
