//! `upgrade`.

use super::origin;
use crate::host::Here;
use crate::repository::{Place, upgrade};
use crate::terminal::{self, Failure};

/// Move your repository to the Sunzi that is installed
#[derive(clap::Args)]
#[command(after_help = "\
It changes no day, input, answer or verdict, and keeps a copy of each file that it replaces.

Examples:
  sunzi upgrade
  sunzi upgrade --path ~/sunzi")]
pub(super) struct Args {
    #[command(flatten)]
    origin: origin::Args,
}

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let here = Here::at(&Place::around_here());
    upgrade::run(&here.place, here.need_a_repository("`upgrade`")?, &args.origin.dependency()?)?;
    terminal::print("The repository is up to date. Try it with: sunzi check\n")
}
