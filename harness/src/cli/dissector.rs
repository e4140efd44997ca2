//! `isitest dissector`

use std::path::PathBuf;

use super::encode::wire_settings;
use super::{Ending, Status, print};
use crate::source::Problem;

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
        Some(path) => std::fs::write(&path, lua)
            .map_err(|error| Problem::new(format!("cannot write {}: {error}", path.display())))?,
        None => print(&lua)?,
    }
    Ok(Status::Well)
}
