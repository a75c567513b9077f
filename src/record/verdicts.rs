//! What the site has said of a day's answers: lines such as `Part 1: 100 is too high`. They have a
//! file of their own, so that every release can still read the file of answers.

use crate::big::IBig;
use crate::files::input::{self, Input};
use crate::files::{is_taken, replace};
use crate::parse::{ParseError, decode, escape, text::with_line_feeds};
use crate::{terminal::Failure, verdict::Verdict};
use itertools::Itertools;
use nom::Offset;
use std::{fs, path::PathBuf};

pub(super) struct Verdicts {
    path: PathBuf,
    /// The whole file, so that its comments are written back even if they are not UTF-8.
    bytes: Vec<u8>,
    entries: Vec<Entry>,
}

struct Entry {
    part: u8,
    answer: String,
    verdict: Verdict,
}

/// A word of an answer that could start a comment is written with one more `\` before it.
fn is_a_mark(word: &str) -> bool {
    word.trim_start_matches('\\').starts_with('#')
}

impl Entry {
    fn of(line: &str) -> Option<Self> {
        let words: Vec<_> = line.split_whitespace().collect();
        let [label, part, rest @ ..] = &words[..] else { return None };
        let part = part.strip_suffix(':')?.parse().ok().filter(|part| (1..=2).contains(part))?;
        // An answer may have several words. It ends where a verdict follows.
        let (length, verdict) = (1..rest.len()).find_map(|length| {
            let said =
                rest[length..].iter().take(6).take_while(|word| !word.starts_with('#')).join(" ");
            Some((
                length,
                Verdict::ALL.into_iter().find(|it| said.eq_ignore_ascii_case(it.words()))?,
            ))
        })?;
        label.eq_ignore_ascii_case("part").then(|| Self {
            part,
            answer: rest[..length]
                .iter()
                .map(|word| word.strip_prefix('\\').filter(|it| is_a_mark(it)).unwrap_or(word))
                .join(" "),
            verdict,
        })
    }

    fn is_of(&self, answer: &str) -> bool {
        answer.split_whitespace().eq(self.answer.split(' '))
    }

    /// Why this entry rules the answer out, if it does.
    fn objection(&self, answer: &str) -> Option<String> {
        let order = answer
            .parse::<IBig>()
            .ok()
            .zip(self.answer.parse().ok())
            .map(|(new, old)| new.cmp(&old));
        let is_ruled_out = match self.verdict {
            Verdict::Right | Verdict::SolvedBefore => false,
            _ if self.is_of(answer) => true,
            Verdict::Wrong => false,
            Verdict::TooHigh => order.is_some_and(|order| order.is_ge()),
            Verdict::TooLow => order.is_some_and(|order| order.is_le()),
        };
        let so = if self.is_of(answer) { String::new() } else { format!(", and so is {answer}") };
        is_ruled_out.then(|| {
            format!("the site has said that {} {}{so}", escape(&self.answer), self.verdict.words())
        })
    }
}

impl Verdicts {
    /// There are none if the file is not there yet.
    pub(super) fn read(path: PathBuf) -> Result<Self, Failure> {
        let bytes = if is_taken(&path) { input::read_bytes(&path)? } else { Vec::new() };
        let name = input::name_of(&path);
        let decoded = decode::lossy(&bytes).map_err(|error| input::bad_text(&name, &error))?;
        let input = Input { name, text: decoded.text.into_owned() };
        let (text, mut entries) = (with_line_feeds(&input.text), Vec::new());
        for line in text.lines().map(str::trim) {
            if !line.is_empty() && !line.starts_with('#') {
                let cause = "expected a line such as `Part 1: 100 is too high`, or a `#` comment";
                let refusal = || input.refuse(&ParseError::at(&text, text.offset(line), cause));
                entries.push(Entry::of(line).ok_or_else(refusal)?);
            }
        }
        // Only UTF-16 has zeros. A line cannot be appended to that, but UTF-8 holds all of it.
        let bytes = if bytes.contains(&0) { input.text.clone().into_bytes() } else { bytes };
        Ok(Self { path, bytes, entries })
    }

    /// Adds a line to the file.
    pub(super) fn add(&mut self, part: u8, answer: &str, verdict: Verdict) -> Result<(), Failure> {
        let ending = if self.bytes.contains(&b'\r') { "\r\n" } else { "\n" };
        let start = if self.bytes.last().is_none_or(|&last| last == b'\n') { "" } else { ending };
        let answer = answer.split_whitespace().join(" ");
        let guarded = answer
            .split(' ')
            .map(|word| if is_a_mark(word) { format!("\\{word}") } else { word.into() })
            .join(" ");
        self.bytes
            .extend(format!("{start}Part {part}: {guarded} {}{ending}", verdict.words()).bytes());
        self.entries.push(Entry { part, answer, verdict });
        replace::whole(&self.path, &self.bytes)
    }

    /// Renames the file, as to `day1.verdicts.old-1.txt`, and starts afresh.
    pub(super) fn retire(&mut self) -> Result<(), Failure> {
        let mut names =
            (1..u32::MAX).map(|number| self.path.with_extension(format!("old-{number}.txt")));
        if let Some(old) = names.find(|name| !is_taken(name)).filter(|_| is_taken(&self.path)) {
            fs::rename(&self.path, &old).map_err(|error| Failure::cannot("write", &old, &error))?;
        }
        (self.bytes, self.entries) = Default::default();
        Ok(())
    }

    fn of(&self, part: u8) -> impl DoubleEndedIterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.part == part)
    }

    /// The answer that the site has confirmed.
    pub(super) fn right(&self, part: u8) -> Option<&str> {
        self.of(part).rfind(|entry| entry.verdict == Verdict::Right).map(|entry| &*entry.answer)
    }

    /// The site judges part 2 only after part 1, so any verdict on part 2 shows part 1's star.
    pub(super) fn has_a_star(&self, part: u8) -> bool {
        self.of(part).any(|entry| matches!(entry.verdict, Verdict::Right | Verdict::SolvedBefore))
            || part == 1 && self.of(2).next().is_some()
    }

    /// Why the site's rejections rule this answer out, if they do.
    pub(super) fn objection(&self, part: u8, answer: &str) -> Option<String> {
        self.of(part).rev().find_map(|entry| entry.objection(answer))
    }
}
