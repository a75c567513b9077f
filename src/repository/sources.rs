//! A repository as its source files show it. Nothing has to compile for that.

use super::listing::{Entry, Listing};
use crate::date::{self, Date};
use crate::files::paths_in;
use crate::files::rust_source::{code_only, words};
use crate::terminal::Failure;
use itertools::Itertools;
use nom::Offset;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// The file that holds the `days!` list.
pub(crate) const LIBRARY: &str = "src/lib.rs";
/// The repository's build script reads the days to compile from this variable.
pub(crate) const DAY_VARIABLE: &str = "SUNZI_DAY";

pub(crate) struct Repository {
    pub(crate) root: PathBuf,
    pub(crate) listing: Listing,
    /// In order, and each once.
    dates: Vec<Date>,
}

impl Repository {
    pub(crate) fn is_at(root: &Path) -> bool {
        Listing::start_in(&text_of(&root.join(LIBRARY))).is_some()
    }

    pub(crate) fn at(root: &Path) -> Self {
        let listing = Listing::of(&text_of(&root.join(LIBRARY)));
        let dates = listing.entries.iter().map(|entry| entry.date).sorted().dedup().collect();
        Self { root: root.to_owned(), listing, dates }
    }

    pub(crate) fn dates(&self) -> &[Date] {
        &self.dates
    }

    pub(crate) fn has(&self, date: Date) -> bool {
        self.dates.contains(&date)
    }

    /// The day whose code was saved last, of all years or of one. Of equals, the latest date wins.
    pub(crate) fn edited_last(&self, year: Option<u16>) -> Option<Date> {
        let saved = |file: &PathBuf| file.metadata().and_then(|file| file.modified()).ok();
        let entries = self.listing.entries.iter();
        let edits = entries
            .filter(|entry| year.is_none_or(|year| year == entry.date.year))
            .map(|entry| (self.files_of(entry).iter().filter_map(saved).max(), entry.date));
        edits.max().map(|(_, date)| date)
    }

    /// The year of the day edited last. Before the first day, it is the one that `init` was given.
    pub(crate) fn current_year(&self, now: SystemTime) -> u16 {
        let year = self.edited_last(None).map(|date| date.year).or(self.listing.cargo_aoc_year());
        year.unwrap_or_else(|| Date::newest_at(now).year)
    }

    /// Gives `None` if the year's last puzzle is there.
    pub(crate) fn day_after_the_last(&self, year: u16) -> Option<Date> {
        let last = self.dates.iter().rfind(|date| date.year == year).map_or(0, |date| date.day);
        (last < date::last_day(year)).then(|| Date { year, day: last + 1 })
    }

    /// The `register!` in a day's own file.
    pub(crate) fn registration(&self, date: Date) -> Option<Registration> {
        Registration::of(&text_of(&self.root.join(self.link_to(date)?)))
    }

    /// Fails if this day's file has another date in its `register!`.
    pub(crate) fn need_true_date(&self, date: Date) -> Result<(), Failure> {
        match self.link_to(date).zip(self.registration(date)) {
            Some((file, other)) if other.date != date => Err(Failure::error(format!(
                "{file} registers itself as {}; write `\"{}\", day{}` in its `register!`",
                other.date.in_words(),
                date.year,
                date.day
            ))),
            _ => Ok(()),
        }
    }

    /// The path of a day's file from the root, as a link spells it.
    pub(crate) fn link_to(&self, date: Date) -> Option<String> {
        let entry = self.listing.entries.iter().find(|entry| entry.date == date)?;
        let module = format!("src/{}/{}", entry.year_module, entry.day_module);
        [format!("{module}.rs"), format!("{module}/mod.rs")]
            .into_iter()
            .find(|it| self.root.join(it).exists())
    }

    /// A day's own code: its file, and the files in the folder of the same name.
    pub(crate) fn files_of(&self, entry: &Entry) -> Vec<PathBuf> {
        let folder = self.root.join("src").join(&entry.year_module).join(&entry.day_module);
        let mut files = rust_files_in(&folder);
        files.push(folder.with_extension("rs"));
        files
    }
}

/// What a day's `register!` says.
pub(crate) struct Registration {
    pub(crate) date: Date,
    /// There is none while the template's placeholder stands there.
    pub(crate) title: Option<String>,
    /// Whether it names constants or a method.
    pub(crate) has_options: bool,
}

impl Registration {
    pub(crate) fn of(source: &str) -> Option<Self> {
        const PLACEHOLDER: &str = "a title";
        let code = code_only(source);
        let call = &code[code.find("register!")?..];
        let (year, day, title) = call.split(',').next_tuple()?;
        let has_options = words(call).any(|word| word == "constants" || word == "method");
        // Only the source has the strings.
        let string = |blanked: &str| {
            let (_, rest) = source[code.offset(blanked)..][..blanked.len()].split_once('"')?;
            Some(rest.rsplit_once('"')?.0)
        };
        let day = words(day).next()?.strip_prefix("day")?.parse().ok()?;
        let title = string(title)
            .filter(|&title| title != PLACEHOLDER)
            .map(|title| title.replace("\\\"", "\""));
        Some(Self { date: Date { year: string(year)?.parse().ok()?, day }, title, has_options })
    }
}

/// A file that cannot be read counts as empty. Cargo will say what is wrong with it.
pub(crate) fn text_of(path: &Path) -> String {
    let bytes = if path.is_file() { fs::read(path).unwrap_or_default() } else { Vec::new() };
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Looks in the folders below too, but follows no link to one, which might lead in a circle.
pub(crate) fn rust_files_in(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in paths_in(folder) {
        if path.is_dir() && !path.is_symlink() {
            files.extend(rust_files_in(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") && path.is_file() {
            files.push(path);
        }
    }
    files
}
