//! `isitest dissector`

use std::path::PathBuf;

use super::{Ending, Status, print};
use crate::source::Problem;
use crate::wire::Layouts;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Write the plug-in to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn run(args: Args) -> Ending {
    let lua = Layouts::builtin().dissector();
    match args.output {
        Some(path) => std::fs::write(&path, lua)
            .map_err(|error| Problem::new(format!("cannot write {}: {error}", path.display())))?,
        None => print(&lua)?,
    }
    Ok(Status::Well)
}
