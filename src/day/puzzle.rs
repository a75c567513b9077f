//! Any day, whatever its text parses to.

use super::PuzzleError;
use crate::method::Method;
use itertools::Itertools;

pub type Answer = Result<String, PuzzleError>;

/// A constant's name, and an integer for it in decimal, since the constant may have any integer type.
pub(crate) type Setting = (String, String);

/// Reads `NAME=VALUE`.
pub(crate) fn setting(text: &str) -> Result<Setting, &'static str> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    let value = value.trim();
    if value.parse::<i128>().is_err() && value.parse::<u128>().is_err() {
        return Err("the value must be an integer");
    }
    Ok((name.trim().to_owned(), value.to_owned()))
}

/// Writes what `--set` reads.
pub(crate) fn listed(settings: &[Setting]) -> String {
    settings.iter().map(|(name, value)| format!("{name}={value}")).join(",")
}

/// The last value of each constant.
pub(crate) fn latest<'a>(settings: impl DoubleEndedIterator<Item = &'a Setting>) -> Vec<Setting> {
    let backward = settings.rev().unique_by(|(name, _)| name.to_lowercase()).cloned().collect_vec();
    backward.into_iter().rev().collect()
}

/// All that is known of a day before it has an input.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Description {
    pub(crate) year: u16,
    pub(crate) day: u8,
    pub(crate) title: String,
    /// The numbers of its parts, in the order in which they were listed.
    pub(crate) parts: Vec<u8>,
    /// The other ways to solve a part: its number, and the name of the function.
    pub(crate) variants: Vec<(u8, String)>,
    /// With their usual values.
    pub(crate) constants: Vec<Setting>,
    /// The values that some constants have when the input is an example.
    pub(crate) in_examples: Vec<Setting>,
    pub(crate) takes_method: bool,
    /// The input that a day in Sunzi's checkout carries.
    pub(crate) sample: Option<&'static str>,
    /// The example that a built-in day carries. Other days have theirs in a file.
    pub(crate) example: Option<&'static str>,
}

impl Description {
    /// Whether it is one of Sunzi's own days, which stop at the usual time and memory.
    pub(crate) fn is_built_in(&self) -> bool {
        self.example.is_some()
    }

    /// The settings for an input that is an example.
    pub(crate) fn for_an_example(&self) -> Settings {
        Settings { method: None, constants: self.in_examples.clone() }
    }

    #[inline]
    pub(crate) fn parts_in_order(&self) -> Vec<u8> {
        (1..=u8::MAX).filter(|number| self.parts.contains(number)).collect()
    }

    /// Fails unless the day has this part.
    pub(crate) fn need_part(&self, number: u8) -> Result<(), PuzzleError> {
        let count = match self.parts.len() {
            _ if self.parts.contains(&number) => return Ok(()),
            1 => "one part".to_owned(),
            count => format!("{count} parts"),
        };
        Err(PuzzleError::NotAsked(format!("there is no part {number}; this day has {count}")))
    }

    /// Each new value, with the index of its constant.
    pub(super) fn values<'a>(
        &self,
        settings: &'a Settings,
    ) -> Result<Vec<(usize, &'a str)>, PuzzleError> {
        let names = || self.constants.iter().map(|(name, _)| name);
        let mut values = Vec::new();
        for (name, value) in &settings.constants {
            let Some(index) = names().position(|known| known.eq_ignore_ascii_case(name)) else {
                let known =
                    if self.constants.is_empty() { "none".into() } else { names().join(", ") };
                return Err(PuzzleError::Invalid(format!(
                    "no constant is named {name:?}; this day has: {known}"
                )));
            };
            values.push((index, &**value));
        }
        if settings.method.is_some_and(|method| method != Method::Auto) && !self.takes_method {
            return Err(PuzzleError::Invalid("this day has one method, `auto`".into()));
        }
        Ok(values)
    }
}

/// What `--method` and `--set` change in a parsed input.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub(crate) method: Option<Method>,
    pub(crate) constants: Vec<Setting>,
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

pub(crate) fn puzzles(days: Days) -> impl Iterator<Item = Box<dyn Puzzle>> {
    days.iter().filter_map(|day| day.puzzle())
}

/// A day before it has an input.
pub trait Puzzle {
    fn description(&self) -> &Description;
    /// Needs a text from `parse::decode::for_a_day`.
    fn load(
        self: Box<Self>,
        text: &'static str,
        settings: &Settings,
    ) -> Result<Box<dyn Loaded>, PuzzleError>;
}

/// A day with its input parsed.
pub trait Loaded {
    fn part(&self, number: u8) -> Answer;
    /// Calls a part or a variant by its name.
    fn function(&self, name: &str) -> Answer;
    fn explanation(&self) -> String;
    fn note(&self) -> Option<String>;
}
