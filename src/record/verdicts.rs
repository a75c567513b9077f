//! What the site has said of a day's answers: lines such as `Part 1: 100 is too high`. They have a
//! file of their own, so that every release can still read the file of answers.

use crate::big::IBig;
use crate::files::{input::Input, is_taken, replace};
use crate::parse::{ParseError, text::with_line_feeds};
use crate::repository::place::Place;
use crate::site::aoc_cli::{self, Verdict};
use crate::{date::Date, terminal::Failure};
use itertools::Itertools;
use nom::Offset;

pub(crate) const SAME_AS_PART_1: &str = "this is part 1's answer too";

/// How each verdict is written, after the answer.
const WORDS: [(Verdict, &str); 5] = [
    (Verdict::Right, "is right"),
    (Verdict::Wrong, "is wrong"),
    (Verdict::TooHigh, "is too high"),
    (Verdict::TooLow, "is too low"),
    (Verdict::SolvedBefore, "was sent after the star"),
];

#[derive(Default)]
pub(crate) struct Verdicts {
    /// The whole file, so that blank lines and `#` comments are written back.
    text: String,
    entries: Vec<Entry>,
}

struct Entry {
    part: u8,
    answer: String,
    verdict: Verdict,
}

impl Entry {
    fn of(line: &str) -> Option<Self> {
        let words: Vec<_> = line.split_whitespace().collect();
        let [label, part, answer, rest @ ..] = &words[..] else { return None };
        let part = part.strip_suffix(':')?.parse().ok().filter(|part| (1..=2).contains(part))?;
        let said = rest.iter().take_while(|word| !word.starts_with('#')).join(" ");
        let &(verdict, _) = WORDS.iter().find(|(_, words)| said.eq_ignore_ascii_case(words))?;
        label.eq_ignore_ascii_case("part").then(|| Self { part, answer: (*answer).into(), verdict })
    }

    /// Why this entry rules the answer out, if it does.
    fn objection(&self, answer: &str) -> Option<String> {
        let old = &self.answer;
        let order =
            answer.parse::<IBig>().ok().zip(old.parse().ok()).map(|(new, old)| new.cmp(&old));
        let is_ruled_out = match self.verdict {
            Verdict::Right if answer != old => {
                return Some(format!("now {answer}, but the site has said that {old} is right"));
            }
            Verdict::Right | Verdict::SolvedBefore => false,
            Verdict::Wrong => answer == old,
            Verdict::TooHigh => answer == old || order.is_some_and(|order| order.is_ge()),
            Verdict::TooLow => answer == old || order.is_some_and(|order| order.is_le()),
        };
        let so = if answer == old { String::new() } else { format!(", and so is {answer}") };
        is_ruled_out
            .then(|| format!("the site has said that {old} {}{so}", words_for(self.verdict)))
    }
}

pub(crate) fn words_for(verdict: Verdict) -> &'static str {
    WORDS.iter().find(|(known, _)| *known == verdict).map_or("", |(_, words)| words)
}

impl Verdicts {
    /// The day's verdicts: none, if it has no file yet.
    pub(crate) fn read(place: &Place, date: Date) -> Result<Self, Failure> {
        let path = place.verdicts(date);
        if !is_taken(&path) {
            return Ok(Self::default());
        }
        let input = Input::read(&path)?;
        let text = with_line_feeds(&input.text).into_owned();
        let mut entries = Vec::new();
        for line in text.lines().map(str::trim) {
            if !line.is_empty() && !line.starts_with('#') {
                let cause = "expected a line such as `Part 1: 100 is too high`, or a `#` comment";
                let refusal = || input.refuse(&ParseError::at(&text, text.offset(line), cause));
                entries.push(Entry::of(line).ok_or_else(refusal)?);
            }
        }
        Ok(Self { text, entries })
    }

    /// Adds a line to the day's file.
    pub(crate) fn record(
        place: &Place,
        date: Date,
        (part, answer): (u8, &str),
        verdict: Verdict,
    ) -> Result<(), Failure> {
        let _turn = replace::hold(&place.inputs(), "edit");
        let before = Self::read(place, date)?.text;
        let line = format!("Part {part}: {answer} {}", words_for(verdict));
        let lines: Vec<_> = before.lines().chain([&*line, ""]).collect();
        replace::whole(&place.verdicts(date), &lines.join("\n"))
    }

    fn of(&self, part: u8) -> impl DoubleEndedIterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.part == part)
    }

    /// The answer that the site has confirmed.
    pub(crate) fn right(&self, part: u8) -> Option<&str> {
        self.of(part).rfind(|entry| entry.verdict == Verdict::Right).map(|entry| &*entry.answer)
    }

    /// The site judges part 2 only after part 1, so any verdict on part 2 shows part 1's star.
    pub(crate) fn has_a_star(&self, part: u8) -> bool {
        self.of(part).any(|entry| entry.verdict.means_a_star())
            || self.of(part + 1).next().is_some()
    }

    /// Why this answer is known to be wrong, if it is. Nothing is known of a picture.
    pub(crate) fn objection(&self, part: u8, answer: &str) -> Option<String> {
        if self.right(part) == Some(answer) || !aoc_cli::can_send(answer) {
            return None;
        }
        let repeats = (part == 2 && self.right(1) == Some(answer)).then(|| SAME_AS_PART_1.into());
        self.of(part).rev().find_map(|entry| entry.objection(answer)).or(repeats)
    }

    /// The answers that the site has rejected.
    pub(crate) fn rejected(&self, part: u8) -> impl Iterator<Item = &str> {
        self.of(part).filter(|entry| !entry.verdict.means_a_star()).map(|entry| &*entry.answer)
    }
}
