//! What a sequence remembers, and how much of that each side is sure to know.
//!
//! A PDU is seen on its way, before its receiver has it. So what one side has changed is unknown to the other until
//! that side has reacted to it, or the time for a crossing is over.

use std::time::Duration;

use super::step::Stamp;
use super::values::{Datum, Reading};

#[derive(Clone, Default, PartialEq)]
pub(super) enum Content {
    #[default]
    Unknown,
    One(Datum),
    /// Some fields of a PDU.
    Fields(Box<[Datum]>),
}

/// A stamp in half the room.
#[derive(Clone, Copy, Default)]
pub(super) struct Moment {
    pub frame: u64,
    micros: u64,
}

impl From<Stamp> for Moment {
    fn from(stamp: Stamp) -> Self {
        Self { frame: stamp.frame, micros: stamp.time.as_micros() as u64 }
    }
}

impl Moment {
    pub fn age(self, now: Duration) -> Duration {
        now.saturating_sub(Duration::from_micros(self.micros))
    }
}

#[derive(Clone, Default)]
struct Cell {
    content: Content,
    /// When each side last changed it.
    changed: [Moment; 2],
    /// Whether that side's change may have crossed one of the other's, so that it took them in the reverse order.
    is_contested: [bool; 2],
}

/// Whose knowledge counts, and when.
#[derive(Clone, Copy)]
pub(super) struct View {
    pub side: usize,
    pub now: Duration,
    pub crossing: Duration,
    /// Whether it is that of the side at the time when it has had all that was sent until now.
    pub has_all: bool,
}

#[derive(Default)]
pub(super) struct Memory {
    /// Empty once nothing in it can be trusted.
    cells: Vec<Cell>,
    /// Up to which frame each side is known to have had the other's PDUs.
    seen: [u64; 2],
}

impl Memory {
    pub fn new(variables: usize) -> Self {
        Self { cells: vec![Cell::default(); variables], seen: [0; 2] }
    }

    pub fn lose(&mut self) {
        self.cells = Vec::new();
    }

    pub fn note_seen(&mut self, side: usize, frame: u64) {
        self.seen[side] = self.seen[side].max(frame);
    }

    fn may_be_under_way(&self, cell: &Cell, view: View) -> bool {
        let change = cell.changed[1 - view.side];
        change.frame > self.seen[view.side] && change.age(view.now) <= view.crossing
    }

    /// A PDU that is kept is present as a whole.
    pub fn read(&self, variable: usize, field: Option<usize>, view: View) -> Reading<'_> {
        let is_sure = |cell: &&Cell| {
            !cell.is_contested[view.side] && (view.has_all || !self.may_be_under_way(cell, view))
        };
        match (self.cells.get(variable).filter(is_sure).map(|cell| &cell.content), field) {
            (None | Some(Content::Unknown), _) => Reading::Unknown,
            (Some(Content::One(datum)), _) => datum.read(),
            (Some(Content::Fields(fields)), Some(field)) => fields[field].read(),
            (Some(Content::Fields(_)), None) => Reading::Number(1),
        }
    }

    pub fn write(&mut self, variable: usize, content: Content, stamp: Stamp, view: View) {
        let Some(cell) = self.cells.get(variable) else { return };
        let (is_crossed, differs) = (self.may_be_under_way(cell, view), cell.content != content);
        let cell = &mut self.cells[variable];
        cell.is_contested[view.side] = is_crossed && (differs || cell.is_contested[view.side]);
        if differs || cell.is_contested[1 - view.side] {
            cell.is_contested[1 - view.side] = false;
            (cell.content, cell.changed[view.side]) = (content, stamp.into());
        }
    }
}
