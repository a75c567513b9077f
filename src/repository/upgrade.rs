//! Bringing a repository's files up to date. Nothing else knows how old a repository is.
//!
//! Each step does nothing if it has been done, so an upgrade may be repeated.

use super::Place;
use super::manifest::{self, Dependency};
use super::new_day::{made_optional, module_file};
use super::sources::{DAY_VARIABLE, Repository, rust_files_in, text_of};
use super::starter::{IGNORE, LIBRARY, MAIN, MANIFEST, Starter, TEXTS, TOOLS};
use crate::day::examples::ANSWERS_ENDING;
use crate::files::rust_source::{code_only, words};
use crate::files::{changes, fingerprint, input, is_taken, paths_in};
use crate::terminal::{self, Failure};
use itertools::Itertools;
use std::path::{Path, PathBuf};
use std::{fs, time::SystemTime};

pub(crate) fn is_needed(place: &Place) -> bool {
    has_its_own_commands(place)
        || !text_of(&place.file("build.rs")).contains(DAY_VARIABLE)
        || !answers_among_the_pages(place).is_empty()
}

/// Before 0.2, the tests and the build script passed over answers that the commands enforce.
pub(crate) fn has_weaker_tests(root: &Path, version: &str) -> bool {
    let [script, ..] = &TOOLS;
    version.starts_with("0.1.") || script.is_an_earlier(&text_of(&root.join(script.name)))
}

fn has_its_own_commands(place: &Place) -> bool {
    let code = code_only(&text_of(&place.file(MAIN.name)));
    code.contains("sunzi") && code.contains("runner::main")
}

fn answers_among_the_pages(place: &Place) -> Vec<PathBuf> {
    let files = paths_in(&place.pages()).flat_map(|year| paths_in(&year));
    files.filter(|file| file.to_string_lossy().ends_with(ANSWERS_ENDING)).collect()
}

/// Prints a line for each file that it changes.
pub(crate) fn run(
    place: &Place,
    repository: &Repository,
    sunzi: &Dependency,
) -> Result<(), Failure> {
    let _turn = place.hold("edit");
    let mut folders =
        (1..u32::MAX).map(|number| place.own_folder().join(format!("before-upgrade-{number}")));
    let upgrade = Upgrade {
        place,
        copies: folders.find(|folder| !is_taken(folder)).unwrap_or_default(),
        year: repository.current_year(SystemTime::now()),
        is_old: has_its_own_commands(place),
    };
    let sources = rust_files_in(&place.file("src"));
    let having = |names: [&'static str; 4]| {
        let has_one = move |file: &&PathBuf| {
            words(&code_only(&text_of(file))).any(|word| names.contains(&word))
        };
        sources.iter().filter(has_one)
    };
    let needs_all = having(["UBig", "IBig", "big", "puzzles"]).next().is_some();
    upgrade.edit(MANIFEST.name, |text| manifest::upgraded(text, sunzi, needs_all))?;
    if sunzi.full.contains_key("git") && !sunzi.full.contains_key("rev") {
        upgrade.edit("Cargo.lock", manifest::unlocked)?;
    }
    TOOLS.iter().try_for_each(|file| upgrade.renew(file, upgrade.is_old))?;
    TEXTS.iter().try_for_each(|file| upgrade.renew(file, false))?;
    answers_among_the_pages(place).iter().try_for_each(|file| upgrade.move_answers(file))?;
    // Locks now lie in Sunzi's own folder.
    for file in paths_in(&place.inputs()) {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        if name == ".edit.lock"
            || name == ".last-day"
            || name.starts_with(".submit-") && name.ends_with(".lock")
        {
            fs::remove_file(&file).map_err(|error| Failure::cannot("remove", &file, &error))?;
        }
    }
    if upgrade.is_old {
        upgrade.hand_over_the_commands(repository)?;
    }
    for file in having(["Constant", "crt_extra", "part_one", "part_two"]) {
        terminal::note(&format!(
            "{} may use a name that is gone; if it does not compile, see Sunzi's CHANGELOG.md",
            file.display()
        ));
    }
    Ok(())
}

struct Upgrade<'a> {
    place: &'a Place,
    /// The folder for the copies of what is replaced.
    copies: PathBuf,
    year: u16,
    /// Whether the repository's binary has the commands.
    is_old: bool,
}

impl Upgrade<'_> {
    /// A file that the user has edited stays, unless it `is_broken` in its old form. One that is
    /// missing from a repository of today's kind was deleted, and comes back only if builds need it.
    fn renew(&self, file: &Starter, is_broken: bool) -> Result<(), Failure> {
        let (path, new) = (self.place.file(file.name), file.text(self.year));
        let old = text_of(&path);
        if !is_taken(&path) {
            if self.is_old && file.name != "README.md" || file.name == "build.rs" {
                changes::write(&path, new)?;
                terminal::print(&format!("Added {}\n", path.display()))?;
            }
        } else if is_broken
            || file.is_an_earlier(&old)
            || file.name == "build.rs" && !old.contains(DAY_VARIABLE)
        {
            self.edit(file.name, |_| Ok(new))?;
        } else if !file.is_todays(&old) {
            let todays = self.place.own_folder().join("today").join(file.name);
            changes::write(&todays, new)?;
            let (path, todays) = (path.display(), todays.display());
            terminal::print(&format!("Left {path} as you edited it; Sunzi's own is {todays}\n"))?;
        }
        Ok(())
    }

    /// src/main.rs comes last, since it is what tells that the repository is old.
    fn hand_over_the_commands(&self, repository: &Repository) -> Result<(), Failure> {
        self.edit(LIBRARY.name, |old| {
            let heading: String = LIBRARY.text(self.year).split_inclusive('\n').take(3).collect();
            Ok(if old.contains("some_days") { old.to_owned() } else { heading + old })
        })?;
        for (year, dates) in &repository.dates().iter().chunk_by(|date| date.year) {
            let module = module_file(&self.place.file("src"), &format!("y{year}"), true);
            self.edit(module.strip_prefix(&repository.root).unwrap_or(&module), |old| {
                // Where some days have the attribute, the user has taken it from the others.
                let dates = dates.filter(|_| !old.contains("day = "));
                Ok(dates.fold(old.to_owned(), |text, &date| made_optional(&text, date)))
            })?;
        }
        self.edit(IGNORE.name, |old| match old.contains(ANSWERS_ENDING) {
            true => Ok(old.to_owned()),
            false => Ok(format!("{}\n!/input/*/*.example.answers.txt\n", old.trim_end())),
        })?;
        self.edit(MAIN.name, |old| match old.contains("sunzi::runner::main(") {
            true => Ok(old.replace("sunzi::runner::main(", "sunzi::serve(")),
            false => {
                Err("calls `runner::main`; write `sunzi::runner::main` in full, and upgrade again"
                    .into())
            }
        })
    }

    /// Where the example has answers beside it already, those are the ones that counted.
    fn move_answers(&self, from: &Path) -> Result<(), Failure> {
        let name = from.strip_prefix(self.place.pages()).unwrap_or(from);
        let usual = self.place.inputs().join(name);
        let to = if is_taken(&usual) { self.copies.join("input/pages").join(name) } else { usual };
        changes::write(&to, input::read_bytes(from)?)?;
        fs::remove_file(from).map_err(|error| Failure::cannot("remove", from, &error))?;
        terminal::print(&format!("Moved {} to {}\n", from.display(), to.display()))
    }

    /// Rewrites a file that is there, with the line endings that it has, and first makes a copy.
    fn edit(
        &self,
        name: impl AsRef<Path>,
        edit: impl FnOnce(&str) -> Result<String, String>,
    ) -> Result<(), Failure> {
        let (path, copy) = (self.place.file(&name), self.copies.join(&name));
        if !is_taken(&path) {
            return Ok(());
        }
        let bytes = input::read_bytes(&path)?;
        let old = input::Input::decode(input::name_of(&path), &bytes)?.text;
        let new = edit(&old.replace("\r\n", "\n"))
            .map_err(|why| Failure::error(format!("{} {why}", path.display())))?;
        if fingerprint(&new) == fingerprint(&old) {
            return Ok(());
        }
        changes::write(&copy, bytes)?;
        changes::write(&path, if old.contains("\r\n") { new.replace('\n', "\r\n") } else { new })?;
        terminal::print(&format!(
            "Replaced {}; the old one is {}\n",
            path.display(),
            copy.display()
        ))
    }
}
