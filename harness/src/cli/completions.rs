//! `isitest completions`

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_args: Args) -> super::Ending {
    Err(crate::source::Problem::new("`isitest completions` is not built yet").into())
}
