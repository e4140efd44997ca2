//! `isitest swmi`

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_args: Args) -> super::Ending {
    Err(crate::source::Problem::new("`isitest swmi` is not built yet").into())
}
