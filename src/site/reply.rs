//! What the site makes of an answer. Every verdict has status 200, so only the words tell.

use super::page::Page;
use crate::verdict::Verdict;
use itertools::Itertools;
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Outcome {
    Judged(Verdict),
    /// The year's last star is won.
    Finished,
    /// The part is solved already, or is not open yet.
    OtherLevel,
    /// It came too soon, or was empty.
    NotJudged,
    /// The reply was lost, or is none that we know.
    Unknown,
}

pub(crate) struct Reply {
    pub(crate) outcome: Outcome,
    /// What the site said, on one line, or else why that is not known.
    pub(crate) words: String,
    /// How long the site takes no other answer.
    pub(crate) wait: Option<Duration>,
    /// Whether it is the right answer to another user's input.
    pub(crate) is_anothers: bool,
}

/// The first phrase that a reply has decides.
const PHRASES: [(&str, Outcome); 8] = [
    ("That's the right answer", Outcome::Judged(Verdict::Right)),
    ("your answer is too high", Outcome::Judged(Verdict::TooHigh)),
    ("your answer is too low", Outcome::Judged(Verdict::TooLow)),
    ("That's not the right answer", Outcome::Judged(Verdict::Wrong)),
    ("You gave an answer too recently", Outcome::NotJudged),
    ("You need to actually provide an answer", Outcome::NotJudged),
    ("You don't seem to be solving the right level", Outcome::OtherLevel),
    ("You've finished every puzzle", Outcome::Finished),
];

impl Reply {
    pub(super) fn on(page: &Page) -> Self {
        let words = page.worth_reading().map(|block| block.words()).join(" ");
        let Some(&(_, outcome)) = PHRASES.iter().find(|(phrase, _)| words.contains(phrase)) else {
            let start: String = words.chars().take(200).collect();
            return Self::unknown(format!("the site's reply has no verdict: {start}"));
        };
        let (wait, is_anothers) =
            (wait_in(&words), words.contains("right answer for someone else"));
        // The message ends before the sentence with the first link, such as `[Return to Day 1]`.
        let before = words.split(" [").next().unwrap_or_default();
        let words = before
            [..before.rfind(['.', '!', '?', ')']).map_or(before.len(), |end| end + 1)]
            .to_owned();
        Self { outcome, words, wait, is_anothers }
    }

    pub(super) fn unknown(why: String) -> Self {
        Self { outcome: Outcome::Unknown, words: why, wait: None, is_anothers: false }
    }
}

/// Reads `Please wait 5 minutes` or `You have 1m 5s left to wait`.
fn wait_in(words: &str) -> Option<Duration> {
    let seconds = |count: &str, unit: &str| {
        let count: u32 = if count == "one" { 1 } else { count.parse().ok()? };
        let (_, size) =
            [('s', 1), ('m', 60), ('h', 3600)].into_iter().find(|it| unit.starts_with(it.0))?;
        Some(Duration::from_secs(count.into()) * size)
    };
    if let Some((before, _)) = words.split_once(" left to wait") {
        let terms = before.rsplit_once("You have ")?.1.split(' ');
        let split = terms.map(|term| term.split_at_checked(term.len().checked_sub(1)?));
        return split.map(|term| seconds(term?.0, term?.1)).sum();
    }
    let (count, unit) = words.split_once("lease wait ")?.1.split_once(' ')?;
    seconds(count, unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case::a_word("Please wait one minute before trying again.", Some(60))]
    #[case::a_number("Because of that, please wait 15 minutes first.", Some(900))]
    #[case::the_rest("You have to wait. You have 1m 5s left to wait.", Some(65))]
    #[case::seconds_alone("You have 30s left to wait.", Some(30))]
    #[case::too_long_to_be_true("please wait 99999999999999999999 minutes", None)]
    #[case::nothing("You have é left to wait", None)]
    fn the_wait_is_read(#[case] words: &str, #[case] seconds: Option<u64>) {
        assert_eq!(wait_in(words), seconds.map(Duration::from_secs));
    }
}
