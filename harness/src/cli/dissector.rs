//! `isitest dissector`

use std::path::PathBuf;

use super::encode::wire_settings;
use super::{Ending, Status, print, write_file};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Write the plug-in to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Use this profile's layouts
    #[arg(long, value_name = "PROFILE")]
    iut: Option<String>,
}

pub(super) fn run(args: Args) -> Ending {
    let (layouts, _) = wire_settings(args.iut)?;
    let lua = layouts.dissector();
    match args.output {
        Some(path) => write_file(&path, &lua)?,
        None => print(&lua)?,
    }
    Ok(Status::Well)
}
