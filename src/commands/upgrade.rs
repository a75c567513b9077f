//! `upgrade`.

use super::origin;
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
    let place = Place::around_here();
    let outside = || Failure::error("`upgrade` works in a repository from `sunzi init`");
    let repository = place.repository().ok_or_else(outside)?;
    upgrade::run(&place, &repository, &args.origin.dependency()?)?;
    terminal::print("The repository is up to date. Try it with: sunzi check\n")
}
