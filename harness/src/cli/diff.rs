//! `isitest diff`

use std::path::{Path, PathBuf};

use super::check::reading::Options;
use super::{Ending, Status, print};
use crate::capture::Input;
use crate::capture::diff::{Comparison, Differ, Expected, trace};
use crate::source::{File, Problem};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A capture in a file or folder, or a YAML trace such as `decode --yaml` writes
    expected: PathBuf,
    /// Files or folders of pcap or pcapng, plain, gzip, zstd or lz4, read as one capture; `-` is standard input
    #[arg(required = true)]
    actual: Vec<PathBuf>,
    /// Do not compare this field, or any part of it
    #[arg(long, value_name = "FIELD", value_delimiter = ',')]
    ignore: Vec<String>,
    /// Compare the octets of each APDU, with its invoke id
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    options: Options,
}

pub(super) fn run(args: Args) -> Ending {
    if args.expected == Path::new("-") && args.actual.contains(&args.expected) {
        return Err(Problem::new("only one of the two can be standard input").into());
    }
    let reader = args.options.reader()?;
    let comparison = Comparison::new(&reader.layouts, &args.ignore, args.exact, args.options.show_keys)?;
    let (mut expected, actual) =
        (Input::open(std::slice::from_ref(&args.expected))?, Input::open(&args.actual)?);
    let (expected, lacks_expected): (Vec<_>, _) = if let Some(other) = expected.take_other() {
        let name = expected.name.clone();
        let file = File::read_from(&name, other)
            .map_err(|problem| problem.hint("EXPECTED is a pcap or pcapng file, or a YAML trace"))?;
        let calls = trace::read(&file, &reader.layouts)?;
        if args.exact {
            return Err(Problem::new(format!("--exact compares two captures, and {name} is a trace")).into());
        }
        (calls.into_iter().map(Expected::Written).collect(), false)
    } else {
        let (calls, census) = reader.read_whole(expected)?;
        (calls.into_iter().map(Box::new).map(Expected::Recorded).collect(), census.is_incomplete())
    };
    let (actual, census) = reader.read_whole(actual)?;
    let totals = Differ { layouts: &reader.layouts, comparison }.run(&expected, &actual, print)?;
    print(&totals.text())?;
    if totals.differ() {
        return Ok(Status::Failed);
    }
    Ok(if lacks_expected || census.is_incomplete() { Status::Inconclusive } else { Status::Well })
}
