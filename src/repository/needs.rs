//! Which days a build needs: those asked for, and those whose code they use.
//!
//! A day counts as used where code names its module. That may find a day too many, which costs only
//! the time to compile it.

use super::listing::Entry;
use super::sources::{LIBRARY, Repository, rust_files_in, text_of};
use crate::date::Date;
use crate::files::rust_source::{code_only, declared, words};
use itertools::Itertools;
use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

impl Repository {
    pub(crate) fn days_needed_for(&self, dates: &[Date]) -> BTreeSet<Date> {
        let entries = &self.listing.entries;
        let mut needed: BTreeSet<_> = dates.iter().copied().collect();
        let asked = entries.iter().filter(|entry| needed.contains(&entry.date));
        let mut unread = self.shared_files();
        unread.extend(asked.flat_map(|entry| self.files_of(entry)));
        while let Some(file) = unread.pop() {
            for entry in self.days_named_in(&file) {
                if needed.insert(entry.date) {
                    unread.extend(self.files_of(entry));
                }
            }
        }
        needed
    }

    /// The code that belongs to no day, and so is in every build. A file counts once a file that counts
    /// declares its module, or has its file name, as `include!` does.
    fn shared_files(&self) -> Vec<PathBuf> {
        let entries = self.listing.entries.iter();
        let of_days: HashSet<_> = entries.flat_map(|entry| self.files_of(entry)).collect();
        let mut others = rust_files_in(&self.root.join("src"));
        others.retain(|file| !of_days.contains(file));
        let (mut shared, mut unread) =
            (Vec::new(), vec![self.root.join(LIBRARY), self.root.join("src/main.rs")]);
        while let Some(file) = unread.pop() {
            let text = text_of(&file);
            let code = code_only(&text);
            let modules = declared(&code, &["mod"]);
            unread.extend(others.extract_if(.., |other| {
                let module =
                    if other.ends_with("mod.rs") { other.parent() } else { Some(&**other) };
                let name = module.and_then(Path::file_stem).unwrap_or_default().to_string_lossy();
                modules.contains(&&*name) || text.contains(&format!("{name}.rs\""))
            }));
            shared.push(file);
        }
        shared
    }

    /// A file names a day if it has the day's name, and is in that year's folder or names the year.
    fn days_named_in(&self, file: &Path) -> Vec<&Entry> {
        let mut text = code_only(&text_of(file));
        if file == self.root.join(LIBRARY) && text.get(self.listing.span.clone()).is_some() {
            text.replace_range(self.listing.span.clone(), "");
        }
        let words = words_in(&text);
        let is_in =
            |year: &str| file.with_extension("").starts_with(self.root.join("src").join(year));
        let is_named = |entry: &&Entry| {
            words.contains(&*entry.day_module)
                && (words.contains(&*entry.year_module) || is_in(&entry.year_module))
        };
        self.listing.entries.iter().filter(is_named).collect()
    }
}

/// The words of some code, but for the names of the modules that it declares.
fn words_in(code: &str) -> HashSet<&str> {
    let pairs = [""].into_iter().chain(words(code)).tuple_windows();
    pairs.filter(|&(before, _)| before != "mod").map(|(_, word)| word).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::fs;

    #[rstest::rstest]
    #[case::alone("y2019/day07.rs", "use super::intcode; // as on day 5", "2019/7")]
    #[case::a_comment("y2019/day07.rs", "/// Like day05.", "2019/7")]
    #[case::a_sibling_and_what_it_uses(
        "y2019/day07.rs",
        "use super::day05;",
        "2019/2 2019/5 2019/7"
    )]
    #[case::either_year("y2019/day07.rs", "use crate::y2020::{day02};", "2019/2 2019/7 2020/2")]
    #[case::from_its_folder("y2019/day07/a.rs", "super::super::day02::f()", "2019/2 2019/7")]
    #[case::from_a_shared_module("util.rs", "pub use crate::y2020::day02::*;", "2019/7 2020/2")]
    #[case::from_a_day_that_is_left_out("y2020/day02.rs", "use crate::y2019::day05;", "2019/7")]
    #[case::from_a_stray_copy(
        "y2019/day05_old.rs",
        "register!(day05); use super::day02;",
        "2019/7"
    )]
    fn what_day_7_needs(#[case] file: &str, #[case] code: &str, #[case] needed: &str) {
        let root = tempfile::tempdir().unwrap();
        let list = "sunzi::days! { cargo_aoc = 2019; 2019: y2019::day02, 2019: y2019::day05,
            2019: y2019::day07, 2020: y2020::day02 }\npub mod y2019; mod util;";
        let files = [
            ("lib.rs", list),
            ("y2019/mod.rs", "pub mod day02;\npub mod day05;\npub mod day07;"),
            ("y2019/day05.rs", "use super::day02::run;"),
            (file, code),
        ];
        for (name, text) in files {
            let path = root.path().join("src").join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        let days = Repository::at(root.path()).days_needed_for(&[Date { year: 2019, day: 7 }]);
        assert_eq!(days.into_iter().map(Date::with_a_slash).join(" "), needed);
    }
}
