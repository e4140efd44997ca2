//! `isitest decode`

mod hex;
mod listing;
mod pasted;

use std::path::PathBuf;

use super::check::reading::Options;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true))]
pub(super) struct Args {
    /// Files or folders of pcap or pcapng, plain, gzip, zstd or lz4, read as one capture; `-` is standard input
    #[arg(group = "input")]
    capture: Vec<PathBuf>,
    /// An APDU in hex or as a hex dump, or `-` for any number of them on standard input
    #[arg(long, value_name = "HEX", num_args = 1.., group = "input")]
    hex: Vec<String>,
    /// Take the hex for a TETRA PDU of this ANF, with no APDU around it
    #[arg(long, conflicts_with = "capture")]
    anf: Option<String>,
    /// Print a line of JSON for each APDU
    #[arg(long)]
    json: bool,
    /// Print an expected trace, to edit and give to `diff`
    #[arg(long, conflicts_with_all = ["json", "hex"])]
    yaml: bool,
    /// Show each PDU's fields in the ladder
    #[arg(long)]
    fields: bool,
    /// Only this call: its number in the ladder, or its SIP Call-ID
    #[arg(long, conflicts_with = "hex")]
    call: Vec<String>,
    /// Only calls in which a PDU names this subscriber or group
    #[arg(long, value_name = "SSI", conflicts_with = "hex")]
    subscriber: Vec<u64>,
    /// Only this PDU
    #[arg(long, value_name = "NAME", conflicts_with = "hex")]
    pdu: Vec<String>,
    #[command(flatten)]
    options: Options,
}

pub(super) fn run(args: Args) -> super::Ending {
    let reader = args.options.reader()?;
    match &args.capture[..] {
        files @ [_, ..] => listing::run(files, &reader, &args),
        [] => hex::run(&args, &reader.layouts),
    }
}
