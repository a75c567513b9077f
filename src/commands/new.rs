//! `new`.

use super::{download, when};
use crate::date::{Date, HOUR};
use crate::host::Here;
use crate::repository::{self, Repository, place::REGISTRY};
use crate::terminal::{self, Failure};
use std::time::SystemTime;

/// Add a day, from templates/day.rs
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it adds today's puzzle. If there is none today, it adds your next day.

Examples:
  sunzi new --download --wait
  sunzi new 2025 1")]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Also download your input, the page and its example; this may be repeated
    #[arg(long)]
    download: bool,
    /// With --download, count down to a puzzle that is still locked
    #[arg(long, requires = "download")]
    wait: bool,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let (place, repository) = (&here.place, here.repository.as_ref());
    if repository.is_none() && !place.file(REGISTRY).exists() {
        return Err(Failure::error(
            "this folder is no repository of days; go to one, or make one with `sunzi init DIR`",
        ));
    }
    let is_unfinished = |date| args.download && !download::is_in_use(&place.input(date));
    let date = args.when.alone()?.or_next(repository, args.moment(repository), is_unfinished)?;
    date.need_a_puzzle()?;
    if !(args.download && repository::has_the_day(place, date)) {
        terminal::print(&repository::add_day(place, date)?)?;
    }
    place.note_the_use_of(date);
    let input = place.input(date);
    if args.download {
        // The list of days is read again, since it now has this one.
        download::from_the_site(&Here::at(&here.place), date, args.wait)
    } else if download::is_in_use(&input) {
        terminal::print(&format!("Your input is there, as {}.\n", input.display()))
    } else {
        let input = input.display();
        terminal::print(&format!(
            "Save your input as {input}, or get it with: sunzi download {date}\n"
        ))
    }
}

impl Args {
    /// The time whose puzzle is meant. Whoever waits means one that is about to unlock.
    fn moment(&self, repository: Option<&Repository>) -> SystemTime {
        let now = SystemTime::now();
        let is_behind =
            Date::today_at(now).is_some_and(|today| !repository.is_some_and(|it| it.has(today)));
        let later = now + if is_behind { HOUR } else { 12 * HOUR };
        if self.wait && Date::today_at(later).is_some() { later } else { now }
    }
}
