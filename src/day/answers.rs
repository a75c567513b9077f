//! The one reader of a file of answers, to the user's input or to an example.
//!
//! ```text
//! Set: steps=10
//! Part 1: 16
//! Part 2: 4 # a guess from the page
//! ```

use super::kept::{Kept, entry};
use super::puzzle::{Setting, setting};
use crate::parse::{ParseError, text::with_line_feeds};
use nom::Offset;
use std::path::PathBuf;

pub(crate) struct Answers {
    pub(crate) path: PathBuf,
    /// Every line, so that blank ones and `#` comments are written back.
    pub(crate) lines: Vec<String>,
}

impl Answers {
    pub(crate) fn parse(path: PathBuf, text: &str) -> Result<Self, ParseError> {
        let (text, mut answers) = (with_line_feeds(text), Self { path, lines: Vec::new() });
        for line in text.lines() {
            let fault = match entry(line) {
                Some((part, _)) => answers.line_of(part).map(|_| "an earlier line has this part"),
                None if line.trim().is_empty() || line.trim_start().starts_with('#') => None,
                None if constants_in(line).is_some() => None,
                None => Some(
                    "expected `Part 1: ANSWER`, `Part 2: ANSWER`, `Set: NAME=INTEGER` or a `#` comment",
                ),
            };
            if let Some(cause) = fault {
                return Err(ParseError::at(&text, text.offset(line), cause));
            }
            answers.lines.push(line.to_owned());
        }
        Ok(answers)
    }

    /// `Part 1:` with nothing after it is no answer.
    pub(crate) fn get(&self, part: u8) -> Option<Kept<'_>> {
        let (_, kept) = entry(&self.lines[self.line_of(part)?])?;
        Some(kept).filter(|kept| !kept.split().0.is_empty())
    }

    /// The index of the part's line, which may have no answer on it.
    pub(crate) fn line_of(&self, part: u8) -> Option<usize> {
        self.lines.iter().position(|line| entry(line).is_some_and(|(number, _)| number == part))
    }

    /// An example's own constants. Of two values for one, the later counts.
    pub(crate) fn constants(&self) -> Vec<Setting> {
        self.lines.iter().filter_map(|line| constants_in(line)).flatten().collect()
    }
}

pub(crate) fn constants_in(line: &str) -> Option<Vec<Setting>> {
    let (_, rest) = line.split_once(':').filter(|it| it.0.trim().eq_ignore_ascii_case("set"))?;
    rest.split('#').next()?.split(',').map(|text| setting(text).ok()).collect()
}
