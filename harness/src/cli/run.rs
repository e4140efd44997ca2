//! `isitest run`

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_args: Args) -> super::Ending {
    Err(crate::source::Problem::new("`isitest run` is not built yet").into())
}
