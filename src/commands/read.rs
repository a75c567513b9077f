//! `read`.

use super::{page, when};
use crate::host::Here;
use crate::terminal::{self, Failure};

/// Show the puzzle, from its saved page
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it takes the day of your repository that you edited last.

Examples:
  sunzi read
  sunzi read 2025 1 | less")]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let date = args.when.alone()?.or_edited_last(here.repository.as_ref())?;
    date.need_a_puzzle()?;
    terminal::print_styled(&page::need_saved(&here.place, date)?.to_text())
}
