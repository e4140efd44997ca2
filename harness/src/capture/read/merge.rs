//! Joins the files of a capture by time. Rotated files follow one another, and those of two taps interleave.

use std::ops::ControlFlow;
use std::time::Duration;

use indicatif::ProgressBar;

use super::container::{Container, Frame, Stop};
use super::input::{Input, Part};
use crate::source::Problem;

/// Any more files whose times overlap wait their turn.
const MOST_OPEN: usize = 64;

/// What reading showed of the files themselves.
#[derive(Debug, Default)]
pub(super) struct Files {
    pub count: usize,
    pub passed_over: Vec<String>,
    /// Each with its file's name, and the last frame before it.
    pub stops: Vec<(String, u64, Stop)>,
    /// Packets that the capturing host says it dropped.
    pub dropped: u64,
}

impl Files {
    fn close(&mut self, container: Container, last_frame: u64) {
        self.dropped = self.dropped.saturating_add(container.dropped());
        self.stops.extend(container.stop.map(|stop| (container.name, last_frame, stop)));
    }

    /// Each part that has a frame, with the time of its first. The earliest is last.
    fn line_up(&mut self, parts: Vec<Part>) -> Result<Vec<(Duration, Part)>, Problem> {
        let mut waiting = Vec::new();
        for part in parts {
            let path = if let Part::Closed(path) = &part { Some(path.clone()) } else { None };
            let mut container = part.open(&ProgressBar::hidden())?;
            if container.begin()? {
                waiting
                    .push((container.time, path.map_or_else(|| Part::Open(container.into()), Part::Closed)));
            } else {
                self.close(container, 0);
            }
        }
        waiting.sort_by_key(|(time, _)| *time);
        waiting.reverse();
        Ok(waiting)
    }
}

/// Hands each frame to `take`, until that breaks or the files end.
pub(super) fn read_frames(
    input: &mut Input,
    mut take: impl FnMut(&Frame) -> ControlFlow<()>,
) -> Result<Files, Problem> {
    let passed_over = std::mem::take(&mut input.passed_over);
    let mut files = Files { count: input.parts.len(), passed_over, ..Files::default() };
    let mut waiting = files.line_up(std::mem::take(&mut input.parts))?;
    let (mut open, mut frames) = (Vec::<Container>::new(), 0);
    loop {
        let earliest = open.iter().map(|container| container.time).zip(0..).min();
        let is_due = |time| open.len() < MOST_OPEN && earliest.is_none_or(|(earliest, _)| time < earliest);
        if let Some((_, part)) = waiting.pop_if(|(time, _)| is_due(*time)) {
            let has_begun = matches!(part, Part::Open(_));
            let mut container = part.open(&input.progress)?;
            if has_begun || container.begin()? {
                open.push(container);
            }
            continue;
        }
        let Some((_, index)) = earliest else { return Ok(files) };
        frames += 1;
        if take(&open[index].frame(frames)).is_break() {
            return Ok(files);
        }
        if !open[index].advance()? {
            files.close(open.remove(index), frames);
        }
    }
}
