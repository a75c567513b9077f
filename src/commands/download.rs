//! `download`.

use super::page;
use super::when::{self, When};
use crate::files::input::{self, Input};
use crate::files::{changes, is_taken};
use crate::host::Here;
use crate::repository::Place;
use crate::site::{Page, Site};
use crate::terminal::{self, Failure, countdown};
use crate::{date::Date, parse::text, record::Record};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

/// After a countdown, this allows for a clock that is a little ahead of the site's.
const MARGIN: Duration = Duration::from_secs(2);

/// Download your input, the page and its example
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi download
  sunzi download --all
  sunzi download 2025 1 --wait
  sunzi download 2025 1 --from ~/Downloads/input.txt")]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Copy this file, and ask the site for nothing
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    /// If the puzzle is locked, count down to it
    #[arg(long, conflicts_with = "from")]
    wait: bool,
    /// Fetch what is missing for every day of your repository, or of one year
    #[arg(long, conflicts_with_all = ["from", "wait"])]
    all: bool,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    if args.all {
        return every_day(here, args.when.alone()?);
    }
    let date = args.when.alone()?.or_edited_last(here.repository.as_ref())?;
    date.need_a_puzzle()?;
    if args.from.is_some() || here.repository.is_none() {
        need_no_input(&here.place.input(date))?;
    }
    match args.from.as_ref().map(|file| here.place.named_file(file)) {
        Some(file) => {
            save_input(&here.place, date, &input::name_of(&file), input::read_bytes(&file)?)
        }
        None => from_the_site(here, date, args.wait),
    }
}

/// Stops at the first failure, since the site may be asking us to.
fn every_day(here: &Here, when: When) -> Result<(), Failure> {
    let dates = when.select(here, here.need_a_repository("--all")?.dates().to_vec())?;
    for (number, &date) in (1..).zip(&dates) {
        let is_locked =
            date.need_a_puzzle().and_then(|()| date.need_unlocked(SystemTime::now())).is_err();
        terminal::note(&format!(
            "{number} of {}: {}{}",
            dates.len(),
            date.in_words(),
            if is_locked { " is not out yet" } else { "" }
        ));
        if !is_locked {
            from_the_site(here, date, false)?;
        }
    }
    terminal::print("Nothing is missing now.\n")
}

/// Fetches what is missing. Outside a repository, that is the input alone.
pub(super) fn from_the_site(here: &Here, date: Date, waits: bool) -> Result<(), Failure> {
    let (place, input) = (&here.place, here.place.input(date));
    Failure::broken_link(&input).map_or(Ok(()), Err)?;
    let has_the_input = is_in_use(&input);
    if has_the_input {
        terminal::print(&format!("Your input is there, as {}.\n", input.display()))?;
    }
    // A page that shows both stars will not change again.
    let mut page = page::saved(place, date).filter(Page::has_both_stars);
    let needs_the_page = here.repository.is_some() && page.is_none();
    if needs_the_page || !has_the_input {
        let site = once_unlocked(date, waits)?;
        // The user may have saved it during the countdown.
        if !is_in_use(&input) {
            save_input(place, date, "what the site sent", site.input(date)?)?;
        }
        if needs_the_page {
            page = Some(site.page(date)?);
        }
    }
    page.map_or(Ok(()), |page| take_in(here, date, &page))
}

fn once_unlocked(date: Date, waits: bool) -> Result<Site, Failure> {
    if !waits {
        date.need_unlocked(SystemTime::now())?;
    }
    // A missing or expired cookie is better reported before the countdown than after it.
    let site = Site::new()?;
    if waits {
        if date.appears() > SystemTime::now() + Duration::from_secs(60) {
            site.try_the_cookie()?;
        }
        countdown::wait_until(date.appears() + MARGIN, &format!("{} unlocks", date.in_words()));
    }
    Ok(site)
}

fn take_in(here: &Here, date: Date, page: &Page) -> Result<(), Failure> {
    for arrival in page::save(here, date, page)? {
        if matches!(arrival, page::Arrival::NoGuess(..)) {
            terminal::note(&arrival.to_string());
            continue;
        }
        let mut sentence = format!("{arrival}\n");
        sentence[..1].make_ascii_uppercase();
        terminal::print(&sentence)?;
    }
    let mut record = Record::read(&here.place, date)?;
    // `check` would fail on the answers of a day that has no code.
    if here.has(date) && !record.has_another_input() {
        record.learn(&page.answers(), page.has_both_stars())?;
    }
    Ok(())
}

/// Whether something of the user's is at this path. What a failed download has left is not.
pub(super) fn is_in_use(path: &Path) -> bool {
    let is_a_plain_file = path.symlink_metadata().is_ok_and(|file| file.is_file());
    let is_worthless = |input: Input| text::failed_download(&input.text).is_some();
    is_taken(path) && !(is_a_plain_file && Input::read(path).is_ok_and(is_worthless))
}

fn need_no_input(path: &Path) -> Result<(), Failure> {
    if is_in_use(path) { Err(Failure::exists(path)) } else { Ok(()) }
}

/// `name` says where the bytes came from. The file appears whole or not at all.
fn save_input(place: &Place, date: Date, name: &str, bytes: Vec<u8>) -> Result<(), Failure> {
    if let Some(accident) = text::accident(&Input::decode(name.to_owned(), &bytes)?.text) {
        return Err(Failure::error(format!("{name}: {accident}")));
    }
    // The user may have saved it while we were waiting.
    let _turn = place.repository().map(|_| place.hold("edit"));
    let path = place.input(date);
    need_no_input(&path)?;
    changes::write(&path, bytes)?;
    terminal::print(&format!("Saved {}\n", path.display()))
}
