//! A day's examples: finding them, reading them, and telling whether an input is one.

use super::{Description, Settings, answers::Answers};
use crate::parse::decode;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

pub(crate) const ENDING: &str = ".example.txt";
pub(crate) const ANSWERS_ENDING: &str = ".example.answers.txt";

/// The files in a year's folder of inputs whose names end so.
pub(crate) fn files_in(folder: &Path, ending: &str) -> impl Iterator<Item = PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(move |path| path.to_string_lossy().ends_with(ending) && path.is_file())
}

/// A day's files that have this ending, with their numbers. `day1.example.txt` has the number 1, and
/// `day1-2.example.txt` has 2.
fn in_any_order(folder: &Path, day: u8, ending: &str) -> impl Iterator<Item = (u16, PathBuf)> {
    let number = move |file: &Path| {
        let name = file.file_name()?.to_str()?.strip_suffix(ending)?;
        match name.strip_prefix(&format!("day{day}"))? {
            "" => Some(1),
            rest => rest.strip_prefix('-')?.parse().ok().filter(|&number| number > 1),
        }
    };
    files_in(folder, ending).filter_map(move |file| Some((number(&file)?, file)))
}

#[inline]
pub(crate) fn numbered(folder: &Path, day: u8, ending: &str) -> BTreeMap<u16, PathBuf> {
    in_any_order(folder, day, ending).collect()
}

/// The file that holds an example's answers.
pub(crate) fn answers_of(example: &Path) -> PathBuf {
    example.with_extension("answers.txt")
}

pub(crate) struct Example {
    pub(crate) number: u16,
    pub(crate) file: PathBuf,
    pub(crate) text: String,
    pub(crate) answers: Answers,
}

impl Example {
    /// The error names the file, and the place in it.
    pub(crate) fn read(number: u16, file: &Path) -> Result<Self, String> {
        let path = answers_of(file);
        let text =
            if path.symlink_metadata().is_ok() { decode::file(&path)? } else { String::new() };
        let answers = Answers::parse(path.clone(), &text)
            .map_err(|why| format!("{}: {why}", path.display()))?;
        Ok(Self { number, file: file.to_owned(), text: decode::file(file)?, answers })
    }

    /// The one of the day's examples that the text is a copy of.
    pub(crate) fn with_text(folder: &Path, day: u8, text: &str) -> Result<Option<Self>, String> {
        in_any_order(folder, day, ENDING)
            .filter(|(_, file)| has_the_text(file, text))
            .min_by_key(|(number, _)| *number)
            .map(|(number, file)| Self::read(number, &file))
            .transpose()
    }

    /// The day's values for examples, and after them this one's own, which win.
    pub(crate) fn settings(&self, day: &Description) -> Settings {
        Settings {
            method: None,
            constants: [day.in_examples.clone(), self.answers.constants()].concat(),
        }
    }
}

/// An example that cannot be read is not what a text was copied from.
pub(crate) fn has_the_text(file: &Path, text: &str) -> bool {
    decode::file(file).is_ok_and(|example| is_a_copy(text, &example))
}

/// Whether two texts are the same, however they were saved.
pub(crate) fn is_a_copy(text: &str, of: &str) -> bool {
    let [text, of] = [text, of].map(|text| text.trim_start_matches('\u{FEFF}').split_whitespace());
    text.eq(of)
}

/// The constants for a text, which may be a copy of an example in the repository at `root`.
pub(super) fn settings_for(day: &Description, text: &str, root: &Path) -> Result<Settings, String> {
    let example = Example::with_text(&root.join(format!("input/{}", day.year)), day.day, text)?;
    Ok(example.map_or_else(Settings::default, |example| example.settings(day)))
}
