//! Finding and editing the files of answers, which `day::answers` reads.

use crate::date::Date;
use crate::day::answers::{Answers, constants_in};
use crate::day::kept::{GUESS, Kept, entry};
use crate::day::{
    examples,
    judge::Finding,
    puzzle::{Setting, listed},
};
use crate::files::{changes, input::Input, is_taken};
use crate::repository::place::{self, ANSWERS_ENDING, Place};
use crate::{parse::escape, terminal::Failure};
use itertools::Itertools;
use std::{fs, io, path::Path, path::PathBuf};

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
        let input =
            if is_taken(&path) { Input::read(&path)? } else { Input::given("", String::new()) };
        Self::parse(path, &input.text).map_err(|error| input.refuse(&error))
    }

    /// Sets a part's answer, which is then no guess. Its line keeps the user's comment.
    pub(crate) fn set(&mut self, part: u8, answer: &str) {
        let line = |comment: &str| format!("Part {part}: {}{comment}", Kept::guarded(answer));
        let Some(at) = self.line_of(part) else { return self.lines.push(line("")) };
        self.own(at);
        match entry(&self.lines[at]).map(|(_, old)| (old.is(answer), old.split())) {
            Some((false, ("", comment))) => self.lines[at] = line(format!(" {comment}").trim_end()),
            Some((false, (_, comment))) => self.lines[at] = line(comment),
            _ => {}
        }
    }

    /// Takes the mark of a guess from a line.
    fn own(&mut self, at: usize) {
        if let Some((answer, rest)) = self.lines[at].split_once(GUESS) {
            let comment = if rest.trim().is_empty() { String::new() } else { format!(" #{rest}") };
            self.lines[at] = answer.trim_end().to_owned() + &comment;
        }
    }

    /// Needs a part that has no line yet.
    pub(crate) fn guess(&mut self, part: u8, answer: &str) {
        self.lines.push(format!("Part {part}: {} {GUESS}", Kept::guarded(answer)));
    }

    /// Makes a comment of the part's answer. A bare line takes its place, so that no guess does.
    pub(crate) fn retire(&mut self, part: u8, reason: &str) {
        match self.line_of(part) {
            Some(at) if self.get(part).is_some() => {
                self.lines[at].insert_str(0, &format!("# {reason}: "));
                self.lines.insert(at + 1, format!("Part {part}:"));
            }
            Some(_) => {}
            None => self.lines.push(format!("Part {part}:")),
        }
    }

    /// Replaces the lines that set constants by one line. Their comments stay.
    pub(crate) fn set_constants(&mut self, constants: &[Setting]) {
        self.lines.retain_mut(|line| {
            let is_other = constants_in(line).is_none();
            if let Some(comment) = line.find('#').filter(|_| !is_other) {
                line.replace_range(..comment, "");
                return true;
            }
            is_other
        });
        if !constants.is_empty() {
            self.lines.insert(0, format!("Set: {}", listed(constants)));
        }
    }

    /// For a finding about code that the site has accepted. A guess that agrees becomes the user's own,
    /// and any other is retired. Returns whether there was a guess to settle.
    pub(crate) fn settle(place: &Place, finding: &Finding) -> Result<bool, Failure> {
        let Finding { example, part, agrees, guess: Some(guess), outcome, .. } = finding else {
            return Ok(false);
        };
        let _turn = place.hold("edit");
        let mut answers = Self::read(examples::answers_of(example))?;
        // The user may have edited the line since.
        let is_the_guess =
            answers.get(*part).is_some_and(|it| it.is_a_guess() && it.shown() == *guess);
        match answers.line_of(*part).filter(|_| is_the_guess) {
            Some(at) if *agrees => answers.own(at),
            Some(_) => {
                answers.retire(*part, &format!("Retired, as code that the site accepted {outcome}"))
            }
            None => return Ok(false),
        }
        answers.write().map(|()| true)
    }

    pub(crate) fn write(&self) -> Result<(), Failure> {
        changes::write(&self.path, self.lines.join("\n") + "\n")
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
