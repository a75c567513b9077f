//! `new`.

use super::{download, when};
use crate::repository::{self, Here, place::REGISTRY};
use crate::terminal::{self, Failure};
use std::time::SystemTime;

/// Add a day, from templates/day.rs
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it adds today's puzzle. If there is none today, it adds your next day.

Examples:
  sunzi new --download
  sunzi new 2025 1")]
pub(crate) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Also download your input
    #[arg(long)]
    download: bool,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let (place, repository) = (&here.place, here.repository.as_ref());
    if repository.is_none() && !place.file(REGISTRY).exists() {
        return Err(Failure::error(
            "this folder is no repository of days; go to one, or make one with `sunzi init DIR`",
        ));
    }
    let date = args.when.alone()?.or_next(repository, SystemTime::now())?;
    date.need_a_puzzle()?;
    terminal::print(&repository::add_day(here, date)?)?;
    let input = place.input(date);
    match (download::is_in_use(&input), args.download) {
        (true, _) => terminal::print(&format!("Your input is there, as {}.\n", input.display())),
        (false, true) => download::save(place, date, None),
        (false, false) => terminal::print(&format!(
            "Save your input as {}, or get it with: sunzi download {date}\n",
            input.display()
        )),
    }
}
