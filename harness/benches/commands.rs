//! Times whole commands as they are typed, from the start of the process to its end.
//!
//! `cargo bench --bench commands`

mod cost;

use std::io;
use std::process::Command;

use cost::ISITEST;

const RUNS: usize = 10;
const SAMPLE: &[u8] = include_bytes!("../../captures/sip-call.pcap");
const COMMANDS: [&[&str]; 6] = [
    &["--version"],
    &["decode", "call.pcap"],
    &["check", "call.pcap"],
    &["run", "ISIIC/TERM/SETUP/BV-01"],
    &["list"],
    &["run"],
];

fn main() -> io::Result<()> {
    let Some(folder) = cost::begin()? else { return Ok(()) };
    std::fs::write(folder.path().join("call.pcap"), SAMPLE)?;
    let listed = Command::new(ISITEST).args(["list", "--json"]).output()?.stdout;
    let listed: serde_json::Value = serde_json::from_slice(&listed)?;
    println!("{} built-in purposes", listed["tests"].as_array().map_or(0, Vec::len));
    for words in COMMANDS {
        let cost =
            cost::best_of(RUNS, folder.path(), &[&[ISITEST], words].concat(), |output| !output.is_empty())?;
        println!("  isitest {:<26} {cost}", words.join(" "));
    }
    Ok(())
}
