//! Reads a large file on a thread of its own, while the caller's thread deals with its events.

use std::mem;
use std::ops::ControlFlow;
use std::sync::mpsc::{SyncSender, sync_channel};

use super::{Call, Census, Event, Heard, Input, Stamp, read_in_step};
use crate::source::Problem;

/// A batch goes when it has so many events or octets of APDUs, which bounds what waits in memory.
const BATCH_EVENTS: usize = 256;
const BATCH_OCTETS: usize = 64 << 10;
const WAITING_BATCHES: usize = 4;

/// An [`Event`] with its call as that then stood.
enum Kept {
    Message(Call, Heard),
    Ended(Call, Stamp),
}

pub(super) fn read_ahead(
    input: &mut Input,
    own_type: Option<&str>,
    take: &mut dyn FnMut(Event) -> ControlFlow<()>,
) -> Result<Census, Problem> {
    let (sender, batches) = sync_channel(WAITING_BATCHES);
    std::thread::scope(|scope| {
        let reader = scope.spawn(move || send_batches(input, own_type, &sender));
        // A break drops the receiver, which stops the reader.
        let _ = batches.into_iter().flatten().try_for_each(|kept| match kept {
            Kept::Message(call, heard) => take(Event::Message(&call, heard)),
            Kept::Ended(call, now) => take(Event::Ended(&call, now)),
        });
        reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn send_batches(
    input: &mut Input,
    own_type: Option<&str>,
    sender: &SyncSender<Vec<Kept>>,
) -> Result<Census, Problem> {
    let (mut batch, mut octets) = (Vec::with_capacity(BATCH_EVENTS), 0);
    let census = read_in_step(input, own_type, &mut |event| {
        batch.push(match event {
            Event::Message(call, heard) => {
                octets += heard.message.apdus.iter().map(Vec::len).sum::<usize>();
                Kept::Message(call.clone(), heard)
            }
            Event::Paused(..) => return ControlFlow::Continue(()),
            Event::Ended(call, now) => Kept::Ended(call.clone(), now),
        });
        if batch.len() >= BATCH_EVENTS || octets >= BATCH_OCTETS {
            octets = 0;
            if sender.send(mem::replace(&mut batch, Vec::with_capacity(BATCH_EVENTS))).is_err() {
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(())
    });
    sender.send(batch).ok();
    census
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use super::*;

    const CALLS: usize = 1500;

    /// The sample call over and over, each time under another Call-ID, and cut short at the end.
    fn many_calls() -> Input {
        const ID: &[u8] = b"call-1";
        let (header, records) = include_bytes!("../../../../captures/sip-call.pcap").split_at(24);
        let mut file = header.to_vec();
        let places: Vec<_> = memchr::memmem::find_iter(records, ID).collect();
        for call in 0..CALLS {
            let mut records = records.to_vec();
            for &at in &places {
                records[at..at + ID.len()].copy_from_slice(format!("{call:06}").as_bytes());
            }
            file.extend(records);
        }
        file.pop();
        Input::new("many", Cursor::new(file)).unwrap()
    }

    #[test]
    fn reading_ahead_gives_the_same_events_and_census() {
        let [ahead, in_step] = [read_ahead, read_in_step].map(|read| {
            let mut events = Vec::new();
            let census = read(&mut many_calls(), None, &mut |event| {
                events.push(match event {
                    Event::Message(call, heard) => format!("{call:?} {heard:?}"),
                    Event::Paused(call, now) | Event::Ended(call, now) => format!("{call:?} {now:?}"),
                });
                ControlFlow::Continue(())
            });
            let census = census.unwrap();
            (events, census.contents(), census.warnings())
        });
        assert_eq!(ahead.0.len(), CALLS * 8);
        assert!(ahead == in_step);
    }

    #[test]
    fn a_break_stops_the_reader() {
        let mut events = 0;
        let census = read_ahead(&mut many_calls(), None, &mut |_| {
            events += 1;
            ControlFlow::Break(())
        });
        assert_eq!(events, 1);
        assert!(census.unwrap().calls < CALLS / 2);
    }
}
