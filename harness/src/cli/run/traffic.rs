//! Records a run's traffic up to a limit, so that a soak or a flood cannot fill the disk.

use std::io;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::capture::Recorder;
use crate::link::Tap;
use crate::report::Folder;
use crate::source::{Problem, Problems};

const MOST_OCTETS: u64 = 64 << 20;
/// More than the pcapng block and the made-up headers around a payload.
const FRAMING: u64 = 128;

pub(in crate::cli) struct Traffic {
    recorder: Recorder,
    offered: Arc<AtomicU64>,
}

impl Traffic {
    pub fn create(path: &Path) -> io::Result<Self> {
        Ok(Self { recorder: Recorder::create(path)?, offered: Arc::default() })
    }

    pub fn tap(&self) -> Tap {
        let (record, offered) = (self.recorder.tap(), self.offered.clone());
        Arc::new(move |packet| {
            if offered.fetch_add(packet.payload.len() as u64 + FRAMING, Ordering::Relaxed) < MOST_OCTETS {
                record(packet);
            }
        })
    }

    /// Gives a remark for the reports if the recording is not whole.
    pub fn close(traffic: io::Result<Self>, folder: &Folder, problems: &mut Problems) -> Option<String> {
        traffic.and_then(Self::finish).unwrap_or_else(|error| {
            folder.drop_traffic();
            problems.push(Problem::new(format!("cannot record traffic.pcapng: {error}")));
            None
        })
    }

    fn finish(self) -> io::Result<Option<String>> {
        self.recorder.finish()?;
        let cut = self.offered.load(Ordering::Relaxed) >= MOST_OCTETS;
        Ok(cut.then(|| {
            format!("traffic.pcapng holds only the start of the run: its limit is {} MiB.", MOST_OCTETS >> 20)
        }))
    }
}
