//! A day's accepted answers: `Part 1: 295` on a line each, beside the personal input.

use super::{PERSONAL, replace};
use crate::cli::{failure::Failure, input::Input};
use crate::parse::{ParseError, escape};
use itertools::Itertools;
use nom::Offset;
use std::{fs, io, path::Path, path::PathBuf};

const ENDING: &str = ".answers.txt";

pub(super) struct Answers {
    pub(super) path: PathBuf,
    /// Every line, so that blank ones and `#` comments are written back.
    lines: Vec<String>,
}

/// An answer as one line, though it has several, as a picture does.
pub(super) fn on_one_line(answer: &str) -> String {
    escape(&answer.replace('\\', "\\\\")).trim().to_owned()
}

/// What follows `Part 1:`: an answer, and perhaps a comment.
#[derive(Clone, Copy)]
pub(super) struct Kept<'a>(&'a str);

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
    pub(super) fn split(self) -> (&'a str, &'a str) {
        let end = self.comment_marks().next().unwrap_or(self.0.len());
        self.0.split_at(self.0[..end].trim_end().len())
    }

    /// The answer as it is written: with a `\` before each `#` that would start a comment.
    fn guarded(answer: &str) -> String {
        let line = on_one_line(answer);
        let cuts = [0].into_iter().chain(Kept(&line).comment_marks()).chain([line.len()]);
        cuts.tuple_windows().map(|(start, end)| &line[start..end]).join("\\")
    }

    /// Whether this is the answer. In a file that guards no `#`, the answer may end at any of them.
    pub(super) fn is(self, answer: &str) -> bool {
        let (line, mut ends) = (on_one_line(answer), self.comment_marks().chain([self.0.len()]));
        self.split().0 == Self::guarded(answer) || ends.any(|end| self.0[..end].trim_end() == line)
    }
}

fn entry(line: &str) -> Option<(u8, Kept<'_>)> {
    let (label, rest) = line.split_once(':')?;
    let part = label.to_ascii_lowercase().trim().strip_prefix("part")?.trim().parse().ok();
    Some((part.filter(|part| (1..=2).contains(part))?, Kept(rest.trim())))
}

impl Answers {
    fn path(year: u16, day: u8) -> PathBuf {
        format!("{PERSONAL}/{year}/day{day}{ENDING}").into()
    }

    /// The dates that have a file of answers, in order.
    pub(super) fn dates() -> Result<Vec<(u16, u8)>, Failure> {
        let names = |folder: &Path| {
            let entries = fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
            match entries {
                Ok(entries) => Ok(entries
                    .into_iter()
                    .flat_map(|entry| entry.file_name().into_string())
                    .collect()),
                Err(_) if !folder.is_dir() => Ok(Vec::<String>::new()),
                Err(error) => {
                    Err(Failure::error(format!("cannot read {}: {error}", folder.display())))
                }
            }
        };
        let mut dates = Vec::new();
        for year in names(Path::new(PERSONAL))? {
            let folder = Path::new(PERSONAL).join(&year);
            for name in names(&folder)?.into_iter().filter(|name| name.ends_with(ENDING)) {
                let day = name.trim_start_matches("day").trim_end_matches(ENDING);
                let date = year.parse().ok().zip(day.parse().ok());
                let path = folder.join(name);
                let Some(date) = date.filter(|&(year, day)| Self::path(year, day) == path) else {
                    let path = escape(&path.to_string_lossy());
                    return Err(Failure::error(format!(
                        "{path}: name it as in {}",
                        Self::path(2023, 8).display()
                    )));
                };
                dates.push(date);
            }
        }
        dates.sort_unstable();
        Ok(dates)
    }

    /// The day's answers: none, if it has no file yet.
    pub(super) fn read(year: u16, day: u8) -> Result<Self, Failure> {
        let mut answers = Self { path: Self::path(year, day), lines: Vec::new() };
        if answers.path.symlink_metadata().is_err() {
            return Ok(answers);
        }
        let input = Input::read(&answers.path)?;
        let text = input.text.replace("\r\n", "\n").replace('\r', "\n");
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

    pub(super) fn get(&self, part: u8) -> Option<Kept<'_>> {
        self.lines
            .iter()
            .filter_map(|line| entry(line))
            .find(|entry| entry.0 == part)
            .map(|entry| entry.1)
    }

    /// Sets a part's answer and keeps its comment. Returns the answer before, if that was different.
    pub(super) fn set(&mut self, part: u8, answer: &str) -> Option<String> {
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

    pub(super) fn write(&self) -> Result<(), Failure> {
        replace::whole(&self.path, &(self.lines.join("\n") + "\n")).map_err(|error| {
            Failure::error(format!("cannot write {}: {error}", self.path.display()))
        })
    }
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
