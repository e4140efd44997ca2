//! Runs a basic call over and over against `isitest swmi`, beside SIPp's own uac and uas.
//!
//! `cargo bench --bench soak [-- CALLS]`. Each pair is two processes that speak UDP on loopback.

mod cost;

use std::io::{self, BufRead, BufReader};
use std::net::UdpSocket;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use cost::{Cost, ISITEST};

const USUAL_CALLS: u32 = 100_000;
/// Each pair is tried with so many calls at once, and its best rate counts.
const AT_ONCE: [u32; 3] = [50, 200, 1000];
const PURPOSE: &str = "ISIIC/TERM/SETUP/BV-01";
/// The usual 100 ms would hold each job to 10 calls a second. SIPp's uac does not pause either.
const SETTLE: &str = "1ms";
/// INVITE, 180, 200, ACK, BYE and 200.
const SIPP_MESSAGES: u32 = 6;
/// As much as isitest asks for.
const SOCKET_BUFFER: &str = "4194304";

struct Pair {
    caller: Cost,
    callee: Cost,
}

fn main() -> io::Result<()> {
    let Some(folder) = cost::begin()? else { return Ok(()) };
    let folder = folder.path();
    let calls = std::env::args().find_map(|arg| arg.parse().ok()).unwrap_or(USUAL_CALLS);
    let messages = messages_of_a_call(folder)?;
    println!("{calls} calls; isitest runs {PURPOSE} with `settle: {SETTLE}`");
    let ours = best_rate("isitest", calls, messages, |at_once| isitest(folder, calls, at_once));
    let theirs = best_rate("SIPp", calls, SIPP_MESSAGES, |at_once| sipp(folder, calls, at_once));
    let (ours, at_once) = ours.ok_or_else(|| io::Error::other("no run of isitest passed every call"))?;
    match theirs {
        Some((theirs, _)) => println!("isitest reaches {:.2} times SIPp's messages a second", ours / theirs),
        None => println!("no comparison: SIPp never finished every call"),
    }
    println!("isitest's peak memory, {at_once} at once");
    for calls in [calls / 4, calls * 2] {
        let Pair { caller, callee } = isitest(folder, calls, at_once)?;
        println!(
            "  {calls:7} calls: run {:.0} MiB, swmi {:.0} MiB",
            caller.peak_mebibytes, callee.peak_mebibytes
        );
    }
    Ok(())
}

/// The most messages a second in a run that lost no call, and how many calls that run had at once.
fn best_rate(
    name: &str,
    calls: u32,
    messages: u32,
    run: impl Fn(u32) -> io::Result<Pair>,
) -> Option<(f64, u32)> {
    println!("{name}, {messages} messages a call");
    let rate = |at_once| {
        let Pair { caller, callee } =
            run(at_once).inspect_err(|error| println!("  {at_once:4} at once: {error}")).ok()?;
        let calls_a_second = f64::from(calls) / caller.wall_seconds;
        let rate = calls_a_second * f64::from(messages);
        println!("  {at_once:4} at once: {calls_a_second:.0} calls, {rate:.0} messages a second");
        println!("    caller {caller}\n    callee {callee}");
        Some((rate, at_once))
    };
    AT_ONCE.into_iter().filter_map(rate).max_by(|a, b| a.0.total_cmp(&b.0))
}

/// Counted in the traffic of a single call, so that no retransmission adds to a rate.
fn messages_of_a_call(folder: &Path) -> io::Result<u32> {
    isitest(folder, 1, 1)?;
    let checked = Command::new(ISITEST).args(["check", "out/traffic.pcapng"]).current_dir(folder).output()?;
    let text = String::from_utf8_lossy(&checked.stdout);
    let count =
        text.split_once(" SIP messages").and_then(|(before, _)| before.rsplit(' ').next()?.parse().ok());
    count.ok_or_else(|| io::Error::other(format!("no count of SIP messages in: {text}")))
}

fn isitest(folder: &Path, calls: u32, at_once: u32) -> io::Result<Pair> {
    let mut swmi = Command::new(ISITEST);
    let mut swmi = Callee(swmi.args(["swmi", "--listen", "sip:127.0.0.1:0"]).stdout(Stdio::piped()).spawn()?);
    let mut greeting = String::new();
    BufReader::new(swmi.0.stdout.as_mut().expect("it is piped")).read_line(&mut greeting)?;
    let (_, address) =
        greeting.trim().split_once("sip:").ok_or_else(|| io::Error::other("isitest swmi did not start"))?;
    let profile =
        format!("format: 1\nsip: {{ remote: '{address}', probe: false }}\ntimers: {{ settle: {SETTLE} }}\n");
    std::fs::write(folder.join("iut.yaml"), profile)?;
    let (repeat, jobs) = (calls.to_string(), at_once.to_string());
    let run = [ISITEST, "run", PURPOSE, "--iut", "iut.yaml", "--report", "out"];
    let passed_all = |_: &str| passes(&folder.join("out/results.json")) == Some(calls.into());
    swmi.beside(cost::best_of(
        1,
        folder,
        &[&run[..], &["--repeat", &repeat, "--jobs", &jobs]].concat(),
        passed_all,
    )?)
}

fn passes(results: &Path) -> Option<u64> {
    let results: serde_json::Value = serde_json::from_slice(&std::fs::read(results).ok()?).ok()?;
    let test = &results["tests"][0];
    // A single run has a verdict and no counts.
    test["runs"]["pass"].as_u64().or((test["verdict"] == "pass").then_some(1))
}

/// SIPp exits with 0 only if every call succeeds.
fn sipp(folder: &Path, calls: u32, at_once: u32) -> io::Result<Pair> {
    let port = free_port()?;
    let uas = sipp_options(port)? + " -sn uas";
    let uas = Command::new("sipp").args(uas.split(' ')).current_dir(folder).stdout(Stdio::null()).spawn();
    let uas = Callee(uas.map_err(|error| io::Error::other(format!("cannot run sipp: {error}")))?);
    // It has no greeting.
    std::thread::sleep(Duration::from_secs(1));
    let options = sipp_options(free_port()?)?;
    let uac = format!("sipp {options} -sn uac 127.0.0.1:{port} -m {calls} -l {at_once} -r 1000000");
    uas.beside(cost::best_of(1, folder, &uac.split(' ').collect::<Vec<_>>(), |_| true)?)
}

fn sipp_options(port: u16) -> io::Result<String> {
    let (media, control) = (free_port()?, free_port()?);
    Ok(format!(
        "-nostdin -bind_local -i 127.0.0.1 -p {port} -mi 127.0.0.1 -mp {media} -ci 127.0.0.1 -cp {control} \
         -buff_size {SOCKET_BUFFER} -timer_resol 1 -timeout 60s -timeout_error"
    ))
}

fn free_port() -> io::Result<u16> {
    Ok(UdpSocket::bind("127.0.0.1:0")?.local_addr()?.port())
}

/// The process that takes the calls. It ends when this is dropped.
struct Callee(Child);

impl Callee {
    /// Adds what it has cost so far, from proc(5).
    fn beside(self, caller: Cost) -> io::Result<Pair> {
        const TICKS_A_SECOND: f64 = 100.0;
        let read = |file| std::fs::read_to_string(format!("/proc/{}/{file}", self.0.id()));
        let (stat, status) = (read("stat")?, read("status")?);
        let user_and_system = stat.rsplit(") ").next().unwrap_or_default().split(' ').skip(11).take(2);
        let ticks: f64 = user_and_system.filter_map(|ticks| ticks.parse::<f64>().ok()).sum();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
        let kibibytes: f64 = peak
            .and_then(|peak| peak.parse().ok())
            .ok_or_else(|| io::Error::other("the callee ended before the caller"))?;
        let callee =
            Cost { cpu_seconds: ticks / TICKS_A_SECOND, peak_mebibytes: kibibytes / 1024.0, ..caller };
        Ok(Pair { caller, callee })
    }
}

impl Drop for Callee {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}
