//! Pipes a week of simulated traffic into `isitest check -`, and prints its memory at the end of each day.
//!
//! `cargo bench --bench watch`. It reads /proc, so it needs Linux.

#[expect(dead_code)]
mod cost;
#[path = "../tests/cli/captures/traffic.rs"]
mod traffic;

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::process::{Command, Stdio};

use traffic::{Dialog, disconnect, pcap_header, pcap_record, udp};

const DAYS: u32 = 7;
const SECONDS_BETWEEN_CALLS: u32 = 10;
const CALLS_A_DAY: u32 = 86_400 / SECONDS_BETWEEN_CALLS;
/// Of so many calls one is faulty, and one has no clearing in the capture.
const ONE_IN: u32 = 20;
const ETHERNET: u32 = 1;
/// By how much the last day's peak may pass the second's.
const MOST_GROWTH: f64 = 1.05;

fn main() -> io::Result<()> {
    let Some(folder) = cost::begin()? else { return Ok(()) };
    let output = folder.path().join("findings.txt");
    let mut check = Command::new(cost::ISITEST);
    check.args(["check", "-", "--report", "report"]).current_dir(folder.path());
    let mut child = check.stdin(Stdio::piped()).stdout(File::create(&output)?).spawn()?;
    let mut pipe = BufWriter::new(child.stdin.take().expect("it is piped"));
    pipe.write_all(&pcap_header(ETHERNET))?;
    let mut peaks = Vec::new();
    for day in 1..=DAYS {
        (CALLS_A_DAY * (day - 1)..CALLS_A_DAY * day).try_for_each(|number| write_call(&mut pipe, number))?;
        pipe.flush()?;
        peaks.push(peak_mebibytes(child.id())?);
        println!("day {day}: {} calls, {:.1} MiB at most", CALLS_A_DAY * day, peaks[peaks.len() - 1]);
    }
    drop(pipe);
    child.wait()?;
    let faulty = CALLS_A_DAY * DAYS / ONE_IN;
    let verdicts = format!(": {} pass, {faulty} fail", CALLS_A_DAY * DAYS - faulty);
    assert!(fs::read_to_string(output)?.contains(&verdicts), "the verdicts are not{verdicts}");
    assert!(peaks[peaks.len() - 1] <= peaks[1] * MOST_GROWTH, "the memory grows");
    Ok(())
}

fn write_call(pipe: &mut impl Write, number: u32) -> io::Result<()> {
    let mut dialog = Dialog::whole(number, 1000 + number);
    if number % ONE_IN < 2 {
        dialog.said.truncate(10);
    }
    if number.is_multiple_of(ONE_IN) {
        dialog.request(true, "BYE", &disconnect(63));
    }
    let start = u64::from(number * SECONDS_BETWEEN_CALLS) * 1_000_000;
    (0..).zip(dialog.said.iter().map(udp)).try_for_each(|(index, frame)| {
        pipe.write_all(&pcap_record(start + index * 200_000, &frame, frame.len()))
    })
}

fn peak_mebibytes(process: u32) -> io::Result<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status"))?;
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse().ok());
    peak.map(|kibibytes: f64| kibibytes / 1024.0).ok_or_else(|| io::Error::other("/proc gives no VmHWM"))
}
