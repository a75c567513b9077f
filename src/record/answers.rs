//! A file of answers: one line such as `Part 1: 295` for each part.

use crate::date::Date;
use crate::day::kept::{self, GUESS, Kept, entry};
use crate::files::{input::Input, is_taken, replace};
use crate::parse::{ParseError, escape, text::with_line_feeds};
use crate::repository::place::{self, ANSWERS_ENDING, Place};
use crate::terminal::Failure;
use itertools::Itertools;
use nom::Offset;
use std::{fs, io, path::Path, path::PathBuf};

pub(crate) struct Answers {
    pub(super) path: PathBuf,
    /// Every line, so that blank ones and `#` comments are written back.
    lines: Vec<String>,
}

impl Answers {
    /// The dates that have a file of answers to the user's input, in order.
    pub(crate) fn dates(place: &Place) -> Result<Vec<Date>, Failure> {
        let is_of_an_input = |name: &&String| {
            name.strip_suffix(ANSWERS_ENDING).is_some_and(|it| !it.ends_with(".example"))
        };
        let mut dates = Vec::new();
        for inputs in place.input_folders().into_iter().unique() {
            for year in names_in(&inputs)? {
                for name in names_in(&inputs.join(&year))?.iter().filter(is_of_an_input) {
                    dates.push(date_of(&inputs, &year, name)?);
                }
            }
        }
        Ok(dates.into_iter().sorted().dedup().collect())
    }

    /// There are none if the file is not there yet.
    pub(crate) fn read(path: PathBuf) -> Result<Self, Failure> {
        let mut answers = Self { path, lines: Vec::new() };
        if !is_taken(&answers.path) {
            return Ok(answers);
        }
        let input = Input::read(&answers.path)?;
        let text = with_line_feeds(&input.text);
        for line in text.lines() {
            let fault = match entry(line) {
                Some((part, _)) => answers.line_of(part).map(|_| "an earlier line has this part"),
                None if line.trim().is_empty() || line.trim_start().starts_with('#') => None,
                None => Some("expected `Part 1: ANSWER`, `Part 2: ANSWER` or a `#` comment"),
            };
            if let Some(cause) = fault {
                return Err(input.refuse(&ParseError::at(&text, text.offset(line), cause)));
            }
            answers.lines.push(line.to_owned());
        }
        Ok(answers)
    }

    pub(crate) fn get(&self, part: u8) -> Option<Kept<'_>> {
        kept::answer_to(part, self.lines.iter().map(String::as_str))
    }

    /// The index of the part's line, which may have no answer on it.
    pub(super) fn line_of(&self, part: u8) -> Option<usize> {
        self.lines.iter().position(|line| entry(line).is_some_and(|(number, _)| number == part))
    }

    /// Sets a part's answer. Its line keeps its comment, and a new line gets this one.
    pub(super) fn set(&mut self, part: u8, answer: &str, comment: &str) {
        let line = |comment: &str| format!("Part {part}: {}{comment}", Kept::guarded(answer));
        let Some(at) = self.line_of(part) else { return self.lines.push(line(comment)) };
        match entry(&self.lines[at]).map(|(_, old)| (old.is(answer), old.split())) {
            Some((false, ("", comment))) => self.lines[at] = line(format!(" {comment}").trim_end()),
            Some((false, (_, comment))) => self.lines[at] = line(comment),
            _ => {}
        }
    }

    /// Writes a guess at an example's answer, unless the part has a line. Returns whether it did.
    pub(crate) fn guess(&mut self, part: u8, answer: &str) -> Result<bool, Failure> {
        if self.line_of(part).is_some() {
            return Ok(false);
        }
        self.set(part, answer, &format!(" {GUESS}"));
        self.write().map(|()| true)
    }

    /// Makes a comment of the part's line.
    pub(super) fn retire(&mut self, part: u8) {
        if let Some(at) = self.line_of(part) {
            self.lines[at].insert_str(0, "# For an earlier input: ");
        }
    }

    pub(super) fn write(&self) -> Result<(), Failure> {
        replace::whole(&self.path, self.lines.join("\n") + "\n")
    }
}

/// A file of answers whose name is not a day's is an error, so that `check` passes over none.
fn date_of(inputs: &Path, year: &str, name: &str) -> Result<Date, Failure> {
    let day = name.trim_start_matches("day").trim_end_matches(ANSWERS_ENDING);
    let date = year.parse().ok().zip(day.parse().ok()).map(|(year, day)| Date { year, day });
    let path_of = |date: Date| inputs.join(place::name_of(date, ANSWERS_ENDING));
    let path = inputs.join(year).join(name);
    date.filter(|&date| path_of(date) == path).ok_or_else(|| {
        let (path, model) = (escape(&path.to_string_lossy()), path_of(Date { year: 2023, day: 8 }));
        Failure::error(format!("{path}: name it as in {}", model.display()))
    })
}

/// The names in a folder. A path that is no folder has none.
fn names_in(folder: &Path) -> Result<Vec<String>, Failure> {
    if !folder.is_dir() {
        return Ok(Vec::new());
    }
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let entries = entries.map_err(|error| Failure::cannot("read", folder, &error))?;
    Ok(entries.into_iter().flat_map(|entry| entry.file_name().into_string()).collect())
}
