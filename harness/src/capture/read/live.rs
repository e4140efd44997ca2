//! Reads a pipe, which may be a capture in progress: its findings must not wait for later frames.

use std::collections::VecDeque;
use std::mem;
use std::ops::ControlFlow;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::container::Frame;
use super::merge::{self, Files};
use super::reader::Reader;
use super::{Input, Stamp};
use crate::source::Problem;

const PAUSE: Duration = Duration::from_millis(200);
/// For so many a message waits for those that belong before it. dumpcap hands frames on in bursts, for each interface apart.
const PAUSES_WAITED: usize = 3;
/// Ctrl-C stops the writer too, which then has so long to hand over its last frames.
const LAST_WORDS: Duration = Duration::from_millis(400);
const BATCH_OCTETS: usize = 128 << 10;

/// Frames on their way from the thread that waits for the pipe.
#[derive(Default)]
struct Batch {
    /// Each with its length.
    frames: Vec<(Frame<'static>, usize)>,
    octets: Vec<u8>,
    ending: Option<Result<Files, Problem>>,
    is_abandoned: bool,
}

impl Batch {
    fn is_full(&self) -> bool {
        self.octets.len() + size_of_val(&self.frames[..]) >= BATCH_OCTETS
    }
}

#[derive(Default)]
struct Hatch {
    batch: Mutex<Batch>,
    changed: Condvar,
}

impl Hatch {
    fn lock(&self) -> MutexGuard<'_, Batch> {
        self.batch.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn put(&self, frame: &Frame) -> ControlFlow<()> {
        let has_no_room = |batch: &mut Batch| batch.is_full() && !batch.is_abandoned;
        let mut batch =
            self.changed.wait_while(self.lock(), has_no_room).unwrap_or_else(PoisonError::into_inner);
        batch.frames.push((Frame { data: &[], ..*frame }, frame.data.len()));
        batch.octets.extend(frame.data);
        if batch.is_full() {
            self.changed.notify_all();
        }
        if batch.is_abandoned { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    /// Gives an empty batch for the one in hand, once that is full or the time is up.
    fn swap(&self, empty: &mut Batch, patience: Duration) {
        let has_room = |batch: &mut Batch| !batch.is_full() && batch.ending.is_none();
        let waited = self.changed.wait_timeout_while(self.lock(), patience, has_room);
        mem::swap(&mut *waited.unwrap_or_else(PoisonError::into_inner).0, empty);
        self.changed.notify_all();
    }
}

/// Until the pipe ends, or the input is interrupted.
pub(super) fn read_frames(input: &mut Input, reader: &mut Reader) -> Result<Files, Problem> {
    let (hatch, mut source) = (Arc::new(Hatch::default()), input.detach());
    let far_side = hatch.clone();
    // Nothing can end a read that waits, so this thread is never joined.
    let waiting = std::thread::Builder::new().spawn(move || {
        let ending = merge::read_frames(&mut source, |frame| far_side.put(frame));
        far_side.lock().ending = Some(ending);
        far_side.changed.notify_all();
    });
    let waiting = waiting.map_err(|error| Problem::new(format!("cannot read {}: {error}", input.name)))?;
    let (mut batch, mut reached) = (Batch::default(), VecDeque::from([0; PAUSES_WAITED - 1]));
    let (mut last_frame, mut last_pause, mut interrupted) =
        ((Stamp::default(), Instant::now()), Instant::now(), None);
    loop {
        let has_gone = waiting.is_finished();
        hatch.swap(&mut batch, PAUSE.saturating_sub(last_pause.elapsed()));
        let mut octets = &batch.octets[..];
        let flow = batch.frames.drain(..).try_for_each(|(frame, length)| {
            last_frame.0 = frame.stamp;
            reader.frame(&Frame { data: octets.split_off(..length).unwrap_or_default(), ..frame })
        });
        if !batch.octets.is_empty() {
            last_frame.1 = Instant::now();
        }
        batch.octets.clear();
        if let Some(ending) = batch.ending.take() {
            return ending;
        }
        assert!(!has_gone, "the thread that reads {} has failed", input.name);
        if input.is_interrupted.load(Ordering::Relaxed) {
            interrupted.get_or_insert_with(Instant::now);
        }
        if flow.is_break()
            || reader.out.goes_on().is_break()
            || interrupted.is_some_and(|since| since.elapsed() >= LAST_WORDS)
        {
            hatch.lock().is_abandoned = true;
            hatch.changed.notify_all();
            return Ok(Files::default());
        }
        if last_pause.elapsed() >= PAUSE {
            let (stamp, came) = last_frame;
            // The capture's clock runs on while the link is quiet.
            reader.idle(stamp.time + came.elapsed());
            reached.push_back(stamp.frame);
            reader.out.pass_on_up_to(reached.pop_front().unwrap_or_default());
            reader.out.calls.pause(reader.out.now);
            last_pause = Instant::now();
        }
    }
}
