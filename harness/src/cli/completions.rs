//! `isitest completions`

use clap::CommandFactory;

use super::{Cli, Ending, Status, print};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The shell to complete for
    #[arg(ignore_case = true)]
    shell: clap_complete::Shell,
}

pub(super) fn run(args: Args) -> Ending {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "isitest", &mut script);
    print(&String::from_utf8_lossy(&script))?;
    Ok(Status::Well)
}
