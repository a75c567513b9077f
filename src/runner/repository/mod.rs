//! A repository from `sunzi init`, as its files show it. Nothing has to compile for that.

mod build;
mod listing;
mod needs;

use super::date::{self, Date};
use build::DAY_VARIABLE;
pub(super) use build::{Build, Speed, aborted, cannot_start_cargo, is_built_with_no_day};
use itertools::Itertools;
pub(super) use listing::Listing;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// The file that holds the `days!` list.
pub(super) const LIBRARY: &str = "src/lib.rs";

pub(super) struct Repository {
    root: PathBuf,
    listing: Listing,
    /// In order, and each once.
    dates: Vec<Date>,
}

impl Repository {
    pub(super) fn is_at(root: &Path) -> bool {
        Listing::start_in(&text_of(&root.join(LIBRARY))).is_some()
    }

    pub(super) fn at(root: &Path) -> Self {
        let listing = Listing::of(&text_of(&root.join(LIBRARY)));
        let dates = listing.entries.iter().map(|entry| entry.date).sorted().dedup().collect();
        Self { root: root.to_owned(), listing, dates }
    }

    pub(super) fn dates(&self) -> &[Date] {
        &self.dates
    }

    pub(super) fn has(&self, date: Date) -> bool {
        self.dates.contains(&date)
    }

    /// The path of a day's module, such as `y2025::day01`.
    pub(super) fn module_of(&self, date: Date) -> Option<String> {
        let entry = self.listing.entries.iter().find(|entry| entry.date == date)?;
        Some(format!("{}::{}", entry.year_module, entry.day_module))
    }

    /// Whether it has the build script that compiles some days without the others.
    pub(super) fn leaves_days_out(&self) -> bool {
        text_of(&self.root.join("build.rs")).contains(DAY_VARIABLE)
    }

    /// The day whose code was saved last, of all years or of one. Of equals, the latest date wins.
    pub(super) fn edited_last(&self, year: Option<u16>) -> Option<Date> {
        let saved = |file: &PathBuf| file.metadata().and_then(|file| file.modified()).ok();
        let entries = self.listing.entries.iter();
        let edits = entries
            .filter(|entry| year.is_none_or(|year| year == entry.date.year))
            .map(|entry| (self.files_of(entry).iter().filter_map(saved).max(), entry.date));
        edits.max().map(|(_, date)| date)
    }

    /// The year of the day edited last. Before the first day, it is the one that `init` was given.
    pub(super) fn current_year(&self, now: SystemTime) -> u16 {
        let year = self.edited_last(None).map(|date| date.year).or(self.listing.cargo_aoc_year());
        year.unwrap_or_else(|| Date::newest_at(now).year)
    }

    /// Gives `None` if the year's last puzzle is there.
    pub(super) fn day_after_the_last(&self, year: u16) -> Option<Date> {
        let last = self.dates.iter().rfind(|date| date.year == year).map_or(0, |date| date.day);
        (last < date::last_day(year)).then(|| Date { year, day: last + 1 })
    }

    /// A day's own code: its file, and the files in the folder of the same name.
    fn files_of(&self, entry: &listing::Entry) -> Vec<PathBuf> {
        let folder = self.root.join("src").join(&entry.year_module).join(&entry.day_module);
        let mut files = rust_files_in(&folder);
        files.push(folder.with_extension("rs"));
        files
    }
}

/// A file that cannot be read counts as empty. Cargo will say what is wrong with it.
fn text_of(path: &Path) -> String {
    let bytes = if path.is_file() { fs::read(path).unwrap_or_default() } else { Vec::new() };
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Looks in the folders below too, but follows no link to one, which might lead in a circle.
fn rust_files_in(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(rust_files_in(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    files
}
