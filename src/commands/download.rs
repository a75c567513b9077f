//! `download`. The input is written under a temporary name and then renamed, so that no failure, even
//! on a full disk, leaves anything that would pass for an input.

use super::when;
use crate::files::input::{self, Input};
use crate::files::{changes::Changes, is_taken};
use crate::repository::{Here, place::Place};
use crate::terminal::{self, Failure};
use crate::{date::Date, parse::text, site::aoc_cli};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

/// Download your input, with aoc-cli
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi download
  sunzi download 2025 1
  sunzi download 2025 1 --from ~/Downloads/input.txt")]
pub(crate) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Copy this file, and ask the site for nothing
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let date = args.when.alone()?.or_edited_last(here.repository.as_ref())?;
    let from = args.from.as_ref().map(|file| here.place.named_file(file));
    save(&here.place, date, from.as_deref())
}

/// Whether something of the user's is at this path. What a failed download has left is not.
pub(super) fn is_in_use(path: &Path) -> bool {
    let is_a_plain_file = path.symlink_metadata().is_ok_and(|file| file.is_file());
    let is_worthless = |input: Input| text::failed_download(&input.text).is_some();
    is_taken(path) && !(is_a_plain_file && Input::read(path).is_ok_and(is_worthless))
}

/// Saves the day's input, from a file or else from the site.
pub(super) fn save(place: &Place, date: Date, from: Option<&Path>) -> Result<(), Failure> {
    date.need_a_puzzle()?;
    let path = place.input(date);
    if is_in_use(&path) {
        return Err(Failure::exists(&path));
    }
    let mut changes = Changes::default();
    path.parent().map_or(Ok(()), |folder| changes.folder(folder))?;
    let draft = path.with_extension(format!("{}.part", std::process::id()));
    let saved = fetch(date, from, &draft).and_then(|()| publish(&draft, &path));
    let _ = fs::remove_file(&draft);
    saved?;
    changes.keep();
    terminal::print(&format!("Saved {}\n", path.display()))
}

fn fetch(date: Date, from: Option<&Path>, draft: &Path) -> Result<(), Failure> {
    if let Some(file) = from {
        let bytes = input::read_bytes(file)?;
        need_an_input(&input::name_of(file), bytes.clone())?;
        return fs::write(draft, bytes).map_err(|error| Failure::cannot("write", draft, &error));
    }
    aoc_cli::download(date, draft)?;
    if !draft.metadata().is_ok_and(|file| file.len() > 0) {
        return Err(Failure::error("aoc-cli saved nothing"));
    }
    need_an_input("what aoc-cli brought", input::read_bytes(draft)?)
}

fn need_an_input(name: &str, bytes: Vec<u8>) -> Result<(), Failure> {
    let accident = text::accident(&Input::decode(name.to_owned(), bytes)?.text);
    accident.map_or(Ok(()), |what| Err(Failure::error(format!("{name}: {what}"))))
}

fn publish(draft: &Path, path: &Path) -> Result<(), Failure> {
    let failed = |error| Failure::cannot("write", path, &error);
    File::options().write(true).open(draft).and_then(|file| file.sync_all()).map_err(failed)?;
    // A link never replaces a file that has appeared meanwhile. Some file systems have none.
    match fs::hard_link(draft, path) {
        Ok(()) => Ok(()),
        Err(_) if is_in_use(path) => Err(Failure::exists(path)),
        Err(_) => fs::rename(draft, path).map_err(failed),
    }
}
