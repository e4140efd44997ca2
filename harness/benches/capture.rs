//! Times `isitest check` beside tshark on a generated capture, and alone on one ten times the size.
//!
//! `cargo bench --bench capture [-- CALLS]`. Peak memory and CPU time come from GNU time.

#[path = "../tests/cli/captures/traffic.rs"]
mod traffic;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use traffic::{Dialog, pcap_header, pcap_record, udp};

const USUAL_CALLS: u32 = 20_000;
const OPEN_AT_ONCE: u32 = 200;
const RUNS: usize = 3;
const ETHERNET: u32 = 1;
const GNU_TIME: &str = "/usr/bin/time";

struct Cost {
    wall_seconds: f64,
    cpu_seconds: f64,
    peak_mebibytes: f64,
}

fn main() -> io::Result<()> {
    // `cargo test --benches` starts this too, without the flag.
    if !std::env::args().any(|arg| arg == "--bench") {
        return Ok(());
    }
    let calls = std::env::args().find_map(|arg| arg.parse().ok()).unwrap_or(USUAL_CALLS);
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let file = folder.path().join("calls.pcap");
    let path = file.to_string_lossy();
    for (calls, with_tshark) in [(calls, true), (calls * 10, false)] {
        let frames = generate(&file, calls)?;
        println!("{calls} calls, {frames} frames, {:.0} MB", file.metadata()?.len() as f64 / 1e6);
        let verdict = format!("{calls} pass, 0 fail");
        let ours =
            best(&[env!("CARGO_BIN_EXE_isitest"), "check", &path], |output| output.contains(&verdict))?;
        show("isitest check", &ours);
        if !with_tshark {
            continue;
        }
        let names_every_call =
            |output: &str| output.lines().filter(|line| line.starts_with("call-")).count() == frames;
        match best(&["tshark", "-n", "-r", &path, "-T", "fields", "-e", "sip.Call-ID"], names_every_call) {
            Ok(theirs) => {
                show("tshark", &theirs);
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

/// The run that took least time, of those whose output `is_right`; any other is an error.
fn best(command: &[&str], is_right: impl Fn(&str) -> bool) -> io::Result<Cost> {
    let run = |_| {
        let start = Instant::now();
        let output =
            Command::new(GNU_TIME).args(["-f", "%U %S %M"]).args(command).stdin(Stdio::null()).output();
        let output = output.map_err(|error| io::Error::other(format!("cannot run {GNU_TIME}: {error}")))?;
        let (wall_seconds, errors) = (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stderr));
        let figures =
            errors.lines().last().unwrap_or_default().split(' ').filter_map(|figure| figure.parse().ok());
        match figures.collect::<Vec<f64>>()[..] {
            [user, system, kibibytes]
                if output.status.success() && is_right(&String::from_utf8_lossy(&output.stdout)) =>
            {
                Ok(Cost { wall_seconds, cpu_seconds: user + system, peak_mebibytes: kibibytes / 1024.0 })
            }
            _ => Err(io::Error::other(format!("{} did not give the right answer: {errors}", command[0]))),
        }
    };
    let costs = (0..RUNS).map(run).collect::<io::Result<Vec<_>>>()?;
    costs
        .into_iter()
        .min_by(|a, b| a.wall_seconds.total_cmp(&b.wall_seconds))
        .ok_or(io::ErrorKind::NotFound.into())
}

fn show(name: &str, cost: &Cost) {
    println!(
        "  {name:<14} {:6.2} s wall {:6.2} s CPU {:6.0} MiB",
        cost.wall_seconds, cost.cpu_seconds, cost.peak_mebibytes
    );
}
