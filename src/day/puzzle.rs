//! What the runner sees of any day, whatever its text parses to.

use super::PuzzleError;
use crate::method::Method;
use itertools::Itertools;

#[derive(Clone, Copy)]
pub struct About {
    pub year: u16,
    pub day: u8,
    pub title: &'static str,
    pub sample: &'static str,
}

pub type Answer = Result<String, PuzzleError>;

/// What `--method` and `--set` change in a parsed input.
#[derive(Default)]
pub struct Settings<'a> {
    pub method: Option<Method>,
    pub constants: &'a [(String, u64)],
}

impl Settings<'_> {
    /// Each new value, with the index of its constant. This is not generic, so that it is compiled
    /// once and not for every day.
    pub(super) fn values_for(&self, puzzle: &dyn Puzzle) -> Result<Vec<(usize, u64)>, PuzzleError> {
        let names = puzzle.constants().into_iter().map(|(name, _)| name).collect_vec();
        let mut values = Vec::new();
        for (name, value) in self.constants {
            let Some(index) = names.iter().position(|known| known.eq_ignore_ascii_case(name))
            else {
                let known = if names.is_empty() { "none".into() } else { names.join(", ") };
                return Err(PuzzleError::Invalid(format!(
                    "no constant is named {name:?}; this day has: {known}"
                )));
            };
            values.push((index, *value));
        }
        if self.method.is_some_and(|method| method != Method::Auto) && !puzzle.takes_method() {
            return Err(PuzzleError::Invalid("this day has one method, `auto`".into()));
        }
        Ok(values)
    }
}

/// A list of days: each is the `DAY` of its file.
pub type Days = &'static [&'static dyn Registered];

pub trait Registered: Sync {
    /// Gives `None` for a day that this build has left out.
    fn puzzle(&self) -> Option<Box<dyn Puzzle>>;
}

impl Registered for fn() -> Box<dyn Puzzle> {
    fn puzzle(&self) -> Option<Box<dyn Puzzle>> {
        Some(self())
    }
}

/// Stands in the list for a day that was not compiled.
pub struct LeftOut;

impl Registered for LeftOut {
    fn puzzle(&self) -> Option<Box<dyn Puzzle>> {
        None
    }
}

/// Any day, whatever its text parses to.
pub trait Puzzle {
    fn about(&self) -> About;
    fn constants(&self) -> Vec<(&'static str, u64)>;
    fn takes_method(&self) -> bool;
    /// The example that the day carries in the binary. Other days have theirs in a file.
    fn example(&self) -> Option<&'static str>;
    /// Whether it stops at the usual time and memory, though the user gave no limit.
    fn has_limits(&self) -> bool;
    /// The values that some constants have when the input is an example.
    fn example_values(&self) -> &'static [(&'static str, u64)];
    /// The numbers of its parts, in the order in which they were listed.
    fn parts(&self) -> &[u8];
    /// Needs a text from `parse::text::for_a_day`.
    fn load(
        self: Box<Self>,
        text: &'static str,
        settings: &Settings<'_>,
    ) -> Result<Box<dyn Loaded>, PuzzleError>;
}

/// A day with its input parsed.
pub trait Loaded {
    fn part(&self, number: u8) -> Answer;
    fn explanation(&self) -> String;
    fn note(&self) -> Option<String>;
}
