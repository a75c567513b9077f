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
  sunzi read 2025 1 --all | less")]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Show this part [default: the one that is open, or both once they have their stars]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=2))]
    part: Option<u8>,
    /// Show both parts
    #[arg(long, conflicts_with = "part")]
    all: bool,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let date = args.when.alone()?.or_edited_last(here.repository.as_ref())?;
    date.need_a_puzzle()?;
    let page = page::need_saved(&here.place, date)?;
    let part = match args.part.map(usize::from) {
        Some(part) if part > page.open_parts() => {
            return Err(Failure::error(format!(
                "the saved page has no part {part}; after a star in the browser, run `sunzi download {date}`"
            )));
        }
        None if !args.all && !page.has_both_stars() => Some(page.open_parts()),
        part => part,
    };
    terminal::print_styled(&page.to_text(part))
}
