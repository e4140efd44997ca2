//! What a command costs. CPU time and peak memory come from GNU time.

use std::fmt;
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub const ISITEST: &str = env!("CARGO_BIN_EXE_isitest");
const GNU_TIME: &str = "/usr/bin/time";

pub struct Cost {
    pub wall_seconds: f64,
    pub cpu_seconds: f64,
    pub peak_mebibytes: f64,
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { wall_seconds, cpu_seconds, peak_mebibytes } = self;
        write!(f, "{wall_seconds:6.3} s wall {cpu_seconds:6.2} s CPU {peak_mebibytes:4.0} MiB")
    }
}

/// Names the machine, and gives a folder to work in. `None` under `cargo test --benches`, which
/// starts a benchmark too.
pub fn begin() -> io::Result<Option<tempfile::TempDir>> {
    if !std::env::args().any(|arg| arg == "--bench") {
        return Ok(None);
    }
    let about = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = about.lines().find_map(|line| Some(line.strip_prefix("model name")?.split_once(": ")?.1));
    println!("{}, {} cores", model.unwrap_or("unknown processor"), std::thread::available_parallelism()?);
    tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).map(Some)
}

/// The quickest of so many runs in `folder`. Each must succeed, with output that `is_right`.
pub fn best_of(
    runs: usize,
    folder: &Path,
    command: &[&str],
    is_right: impl Fn(&str) -> bool,
) -> io::Result<Cost> {
    let first = once(folder, command, &is_right)?;
    (1..runs).try_fold(first, |best, _| {
        let next = once(folder, command, &is_right)?;
        Ok(if next.wall_seconds < best.wall_seconds { next } else { best })
    })
}

fn once(folder: &Path, command: &[&str], is_right: impl Fn(&str) -> bool) -> io::Result<Cost> {
    let mut timed = Command::new(GNU_TIME);
    timed.args(["-f", "\n%U %S %M"]).args(command).current_dir(folder).stdin(Stdio::null());
    let start = Instant::now();
    let output =
        timed.output().map_err(|error| io::Error::other(format!("cannot run {GNU_TIME}: {error}")))?;
    let (wall_seconds, errors) = (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stderr));
    let figures =
        errors.lines().last().unwrap_or_default().split(' ').filter_map(|figure| figure.parse().ok());
    match figures.collect::<Vec<f64>>()[..] {
        [user, system, kibibytes]
            if output.status.success() && is_right(&String::from_utf8_lossy(&output.stdout)) =>
        {
            Ok(Cost { wall_seconds, cpu_seconds: user + system, peak_mebibytes: kibibytes / 1024.0 })
        }
        _ => Err(io::Error::other(format!("`{}` went wrong: {}", command.join(" "), errors.trim()))),
    }
}
