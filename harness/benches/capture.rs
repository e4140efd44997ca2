//! Times `isitest check` beside tshark on a generated capture, and alone on one ten times the size.
//!
//! `cargo bench --bench capture [-- CALLS]`.

mod cost;
#[path = "../tests/cli/captures/traffic.rs"]
mod traffic;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use cost::ISITEST;
use traffic::{Dialog, pcap_header, pcap_record, udp};

const USUAL_CALLS: u32 = 20_000;
const OPEN_AT_ONCE: u32 = 200;
const RUNS: usize = 3;
const ETHERNET: u32 = 1;
const FILE: &str = "calls.pcap";

fn main() -> io::Result<()> {
    let Some(folder) = cost::begin()? else { return Ok(()) };
    let calls = std::env::args().find_map(|arg| arg.parse().ok()).unwrap_or(USUAL_CALLS);
    let file = folder.path().join(FILE);
    for (calls, with_tshark) in [(calls, true), (calls * 10, false)] {
        let frames = generate(&file, calls)?;
        println!("{calls} calls, {frames} frames, {:.0} MB", file.metadata()?.len() as f64 / 1e6);
        let verdict = format!(": {calls} pass, 0 fail");
        let ours = cost::best_of(RUNS, folder.path(), &[ISITEST, "check", FILE], |output| {
            output.contains(&verdict)
        })?;
        println!("  isitest check {ours}");
        if !with_tshark {
            continue;
        }
        let tshark = ["tshark", "-n", "-r", FILE, "-T", "fields", "-e", "sip.Call-ID"];
        let names_every_call =
            |output: &str| output.lines().filter(|line| line.starts_with("call-")).count() == frames;
        match cost::best_of(RUNS, folder.path(), &tshark, names_every_call) {
            Ok(theirs) => {
                println!("  tshark        {theirs}");
                let (wall, cpu) =
                    (theirs.wall_seconds / ours.wall_seconds, theirs.cpu_seconds / ours.cpu_seconds);
                println!("  isitest is {wall:.1} times as fast ({cpu:.1} by CPU time)");
            }
            Err(error) => println!("  no comparison: {error}"),
        }
    }
    Ok(())
}

/// Writes calls to differing subscribers, interleaved, a frame each millisecond. Returns how many frames.
fn generate(path: &Path, calls: u32) -> io::Result<usize> {
    let mut file = BufWriter::new(File::create(path)?);
    file.write_all(&pcap_header(ETHERNET))?;
    let mut frames = 0;
    for first in (0..calls).step_by(OPEN_AT_ONCE as usize) {
        let open: Vec<_> =
            (first..calls.min(first + OPEN_AT_ONCE)).map(|call| Dialog::whole(call, 1000 + call)).collect();
        for step in 0..open[0].said.len() {
            for frame in open.iter().map(|dialog| udp(&dialog.said[step])) {
                file.write_all(&pcap_record(frames as u64 * 1000, &frame, frame.len()))?;
                frames += 1;
            }
        }
    }
    file.flush().map(|()| frames)
}
