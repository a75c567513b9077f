//! What the runner knows of a day, and how any day is run from that.

use super::{ParseError, PuzzleError};
use crate::big::Method;
use itertools::Itertools;

/// A day whose text parses to an `I`. `register!` makes one.
pub struct Solver<I: 'static> {
    about: About,
    parse: fn(&str) -> Result<I, ParseError>,
    parts: Vec<fn(&I) -> Answer>,
    explain: fn(&I) -> String,
    constants: &'static [Constant<I>],
    method: Option<fn(&mut I) -> &mut Method>,
    note: fn(&I) -> Option<String>,
    example: Option<&'static str>,
    has_limits: bool,
}

#[derive(Clone, Copy)]
pub struct About {
    pub year: u16,
    pub day: u8,
    pub title: &'static str,
    pub sample: &'static str,
}

/// A number that `--set` overrides: its name, its usual value, and where it goes.
pub struct Constant<I>(pub &'static str, pub u64, pub fn(&mut I) -> &mut u64);

pub type Answer = Result<String, PuzzleError>;

impl<I> Solver<I> {
    pub fn new(about: About, parse: fn(&str) -> Result<I, ParseError>) -> Self {
        let explain = |_: &I| "This day has no explanation.\n".to_owned();
        Self {
            about,
            parse,
            parts: Vec::new(),
            explain,
            constants: &[],
            method: None,
            note: |_| None,
            example: None,
            has_limits: false,
        }
    }

    /// Adds the next part.
    pub fn part(mut self, part: fn(&I) -> Answer) -> Self {
        self.parts.push(part);
        self
    }

    /// What `--explain` prints.
    pub fn explain(self, explain: fn(&I) -> String) -> Self {
        Self { explain, ..self }
    }

    /// What `--set` may change.
    pub fn constants(self, constants: &'static [Constant<I>]) -> Self {
        Self { constants, ..self }
    }

    /// Where `--method` goes, if the day is a system of congruences.
    pub fn method(self, method: fn(&mut I) -> &mut Method) -> Self {
        Self { method: Some(method), ..self }
    }

    /// A remark on an input that is valid, but may not be what the user meant.
    pub fn note(self, note: fn(&I) -> Option<String>) -> Self {
        Self { note, ..self }
    }

    /// One of Sunzi's own days. It carries its example, and stops at the usual time and memory.
    pub(crate) fn built_in(self, example: &'static str) -> Self {
        Self { example: Some(example), has_limits: true, ..self }
    }
}

/// What `--method` and `--set` change in a parsed input.
#[derive(Default)]
pub struct Settings<'a> {
    pub method: Option<Method>,
    pub constants: &'a [(String, u64)],
}

impl Settings<'_> {
    /// Each new value, with the index of its constant. This is not generic, so that it is compiled
    /// once and not for every day.
    fn values_for(&self, puzzle: &dyn Puzzle) -> Result<Vec<(usize, u64)>, PuzzleError> {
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
    /// How many parts it has.
    fn parts(&self) -> u8;
    fn load(
        self: Box<Self>,
        text: &str,
        settings: &Settings<'_>,
    ) -> Result<Box<dyn Loaded>, PuzzleError>;
}

/// A day with its input parsed.
pub trait Loaded {
    /// Needs a number from 1 to [`Puzzle::parts`].
    fn part(&self, number: u8) -> Answer;
    fn explanation(&self) -> String;
    fn note(&self) -> Option<String>;
}

impl<I> Puzzle for Solver<I> {
    fn about(&self) -> About {
        self.about
    }

    fn constants(&self) -> Vec<(&'static str, u64)> {
        self.constants.iter().map(|&Constant(name, usual, _)| (name, usual)).collect()
    }

    fn takes_method(&self) -> bool {
        self.method.is_some()
    }

    fn example(&self) -> Option<&'static str> {
        self.example
    }

    fn has_limits(&self) -> bool {
        self.has_limits
    }

    fn parts(&self) -> u8 {
        self.parts.len() as u8
    }

    fn load(
        self: Box<Self>,
        text: &str,
        settings: &Settings<'_>,
    ) -> Result<Box<dyn Loaded>, PuzzleError> {
        let mut input = (self.parse)(text)?;
        for (index, value) in settings.values_for(&*self)? {
            let Constant(_, _, field) = self.constants[index];
            *field(&mut input) = value;
        }
        if let (Some(method), Some(field)) = (settings.method, self.method) {
            *field(&mut input) = method;
        }
        Ok(Box::new(WithInput { solver: *self, input }))
    }
}

struct WithInput<I: 'static> {
    solver: Solver<I>,
    input: I,
}

impl<I> Loaded for WithInput<I> {
    fn part(&self, number: u8) -> Answer {
        self.solver.parts[usize::from(number) - 1](&self.input)
    }

    fn explanation(&self) -> String {
        (self.solver.explain)(&self.input)
    }

    fn note(&self) -> Option<String> {
        (self.solver.note)(&self.input)
    }
}
