//! A day's kept answers: one line such as `Part 1: 295` for each part, in a file beside the input.

use crate::date::Date;
use crate::files::{input::Input, is_taken, replace};
use crate::parse::{ParseError, escape, text::with_line_feeds};
use crate::repository::place::{self, ANSWERS_ENDING, Place};
use crate::terminal::{self, Failure, Kind};
use itertools::Itertools;
use nom::Offset;
use std::{fs, io, path::Path, path::PathBuf};

pub(crate) struct Answers {
    pub(crate) path: PathBuf,
    /// Every line, so that blank ones and `#` comments are written back.
    lines: Vec<String>,
}

/// Writes an answer on one line, with `\n` for each line break of a picture.
fn on_one_line(answer: &str) -> String {
    escape(&answer.replace('\\', "\\\\")).trim().to_owned()
}

/// What follows `Part 1:`: an answer, and perhaps a comment.
#[derive(Clone, Copy)]
pub(crate) struct Kept<'a>(&'a str);

impl<'a> Kept<'a> {
    /// Each `#` after a blank that may start a comment, and is not just a cell of a picture.
    fn comment_marks(self) -> impl Iterator<Item = usize> {
        self.0.match_indices('#').map(|(at, _)| at).filter(move |&at| {
            let (before, after) = (&self.0[..at], self.0[at + 1..].trim_start());
            let is_after_a_word = || before.trim_end().chars().all(char::is_alphanumeric);
            before.ends_with(char::is_whitespace)
                && (after.starts_with(|c| !matches!(c, '#' | '.' | '\\')) || is_after_a_word())
        })
    }

    /// The answer, and the comment with the blanks before it.
    fn split(self) -> (&'a str, &'a str) {
        let end = self.comment_marks().next().unwrap_or(self.0.len());
        self.0.split_at(self.0[..end].trim_end().len())
    }

    /// The answer as it is written: with a `\` before each `#` that would start a comment.
    fn guarded(answer: &str) -> String {
        let line = on_one_line(answer);
        let cuts = [0].into_iter().chain(Kept(&line).comment_marks()).chain([line.len()]);
        cuts.tuple_windows().map(|(start, end)| &line[start..end]).join("\\")
    }

    /// Whether this is the answer. Older files have no `\` before a `#`, so each `#` is tried as
    /// the end.
    pub(crate) fn is(self, answer: &str) -> bool {
        let (line, mut ends) = (on_one_line(answer), self.comment_marks().chain([self.0.len()]));
        self.split().0 == Self::guarded(answer) || ends.any(|end| self.0[..end].trim_end() == line)
    }

    /// Fails if the answer is another than this.
    pub(crate) fn compare(self, answer: &str) -> Result<(), Failure> {
        if self.is(answer) {
            return Ok(());
        }
        let (line, old) = (on_one_line(answer), escape(self.split().0));
        Err(Failure::new(Kind::Differs, format!("now {line}, but {old} was kept")))
    }
}

fn entry(line: &str) -> Option<(u8, Kept<'_>)> {
    let (label, rest) = line.split_once(':')?;
    let part = label.to_ascii_lowercase().trim().strip_prefix("part")?.trim().parse().ok();
    Some((part.filter(|part| (1..=2).contains(part))?, Kept(rest.trim())))
}

impl Answers {
    /// The dates that have a file of answers, in order.
    pub(crate) fn dates(place: &Place) -> Result<Vec<Date>, Failure> {
        let mut dates = Vec::new();
        for inputs in place.input_folders().into_iter().unique() {
            for year in names_in(&inputs)? {
                let names = names_in(&inputs.join(&year))?;
                for name in names.iter().filter(|name| name.ends_with(ANSWERS_ENDING)) {
                    dates.push(date_of(&inputs, &year, name)?);
                }
            }
        }
        Ok(dates.into_iter().sorted().dedup().collect())
    }

    /// The day's answers: none, if it has no file yet.
    pub(crate) fn read(place: &Place, date: Date) -> Result<Self, Failure> {
        let mut answers = Self { path: place.answers(date), lines: Vec::new() };
        if !is_taken(&answers.path) {
            return Ok(answers);
        }
        let input = Input::read(&answers.path)?;
        let text = with_line_feeds(&input.text);
        for line in text.lines() {
            let fault = match entry(line) {
                _ if input.guess.is_some() && !line.is_ascii() => Some("this is not UTF-8"),
                Some((part, _)) => answers.get(part).map(|_| "an earlier line has this part"),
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
        self.lines
            .iter()
            .filter_map(|line| entry(line))
            .find(|entry| entry.0 == part)
            .map(|entry| entry.1)
    }

    /// Sets a part's answer and keeps its comment. Returns the answer before, if that was different.
    fn set(&mut self, part: u8, answer: &str) -> Option<String> {
        let mut line = format!("Part {part}: {}", Kept::guarded(answer));
        let Some(kept) = self.get(part) else {
            self.lines.push(line);
            return None;
        };
        if kept.is(answer) {
            return None;
        }
        let (old, comment) = kept.split();
        let old = escape(old);
        line += comment;
        *self.lines.iter_mut().find(|line| entry(line).is_some_and(|entry| entry.0 == part))? =
            line;
        Some(old)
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

/// What to do where a part has another answer already.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Existing {
    Keep,
    Replace,
}

/// Keeps the answers. If one would replace another against `existing`, none of them is kept.
pub(crate) fn accept(
    place: &Place,
    date: Date,
    answers: &[(u8, String)],
    existing: Existing,
) -> Result<(), Failure> {
    let _turn = replace::hold(&place.inputs(), "edit");
    let mut kept = Answers::read(place, date)?;
    for (part, answer) in answers {
        if let Some(old) = kept.set(*part, answer).filter(|_| existing == Existing::Keep) {
            return Err(Failure::error(format!(
                "{} has another answer to part {part}, {old}; nothing was changed. To replace it, add --replace",
                kept.path.display()
            )));
        }
    }
    replace::whole(&kept.path, &(kept.lines.join("\n") + "\n"))?;
    terminal::note(&format!("kept the answers in {}", kept.path.display()));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case::a_comment("295 # confirmed", "295", true)]
    #[case::a_bare_mark("295\t##", "295", true)]
    #[case::no_blank("295#1", "295", false)]
    #[case::a_picture(r"# # #\n #  # # seen", "# # #\n #  #", true)]
    #[case::less_of_a_picture("#. #.", "#.", false)]
    #[case::a_guarded_mark(r"a \# b # c", "a # b", true)]
    #[case::a_guarded_mark_ends_nothing(r"a \# b", "a", false)]
    #[case::a_mark_that_a_release_did_not_guard("a # b", "a # b", true)]
    fn what_a_line_keeps(#[case] line: &str, #[case] answer: &str, #[case] is_kept: bool) {
        assert_eq!(Kept(line).is(answer), is_kept);
        assert_eq!(Kept(&Kept::guarded(answer)).split().1, "");
    }
}
