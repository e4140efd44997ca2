//! `isitest decode`

mod hex;

#[derive(clap::Args)]
pub(super) struct Args {
    /// An APDU in hex, or `-` for one on each line of standard input
    #[arg(long, value_name = "HEX", num_args = 1.., required = true)]
    hex: Vec<String>,
    /// Print a line of JSON for each APDU
    #[arg(long)]
    json: bool,
    /// Show session keys, which are otherwise masked
    #[arg(long)]
    show_keys: bool,
}

pub(super) fn run(args: Args) -> super::Ending {
    hex::run(&args.hex.join(" "), &crate::wire::Layouts::builtin(), args.json, args.show_keys)
}
