//! What the command line knows of a day, and how any day is run from that.

use super::{ParseError, PuzzleError};
use crate::big::Method;
use itertools::Itertools;
use std::time::{Duration, Instant};

/// A day whose text parses to an `I`. `register!` makes one.
pub(crate) struct Solver<I: 'static> {
    about: About,
    parse: fn(&str) -> Result<I, ParseError>,
    parts: Vec<fn(&I) -> Answer>,
    explain: fn(&I) -> String,
    constants: &'static [Constant<I>],
    method: Option<fn(&mut I) -> &mut Method>,
    note: fn(&I) -> Option<String>,
}

#[derive(Clone, Copy)]
pub(crate) struct About {
    pub(crate) year: u16,
    pub(crate) day: u8,
    pub(crate) title: &'static str,
    pub(crate) sample: &'static str,
}

/// A number that `--set` overrides: its name, its usual value, and where it goes.
pub(crate) struct Constant<I>(pub &'static str, pub u64, pub fn(&mut I) -> &mut u64);

pub(crate) type Answer = Result<String, PuzzleError>;

impl<I> Solver<I> {
    pub(crate) fn new(about: About, parse: fn(&str) -> Result<I, ParseError>) -> Self {
        let explain = |_: &I| "This day has no explanation.\n".to_owned();
        Self {
            about,
            parse,
            parts: Vec::new(),
            explain,
            constants: &[],
            method: None,
            note: |_| None,
        }
    }

    /// Adds the next part.
    pub(crate) fn part(mut self, part: fn(&I) -> Answer) -> Self {
        self.parts.push(part);
        self
    }

    /// What `--explain` prints.
    pub(crate) fn explain(self, explain: fn(&I) -> String) -> Self {
        Self { explain, ..self }
    }

    /// What `--set` may change.
    pub(crate) fn constants(self, constants: &'static [Constant<I>]) -> Self {
        Self { constants, ..self }
    }

    /// Where `--method` goes, if the day is a system of congruences.
    pub(crate) fn method(self, method: fn(&mut I) -> &mut Method) -> Self {
        Self { method: Some(method), ..self }
    }

    /// A remark on an input that is valid, but may not be what the user meant.
    pub(crate) fn note(self, note: fn(&I) -> Option<String>) -> Self {
        Self { note, ..self }
    }

    fn constant(&self, name: &str) -> Option<&Constant<I>> {
        self.constants.iter().find(|constant| constant.0.eq_ignore_ascii_case(name))
    }

    fn configure(&self, input: &mut I, request: &Request<'_>) -> Result<(), PuzzleError> {
        for (name, value) in request.settings {
            let Some(Constant(_, _, field)) = self.constant(name) else {
                let known = self.constants.iter().map(|constant| constant.0).join(", ");
                let known = if known.is_empty() { "none" } else { &known };
                return Err(PuzzleError::Invalid(format!(
                    "no constant is named {name:?}; this day has: {known}"
                )));
            };
            *field(input) = *value;
        }
        match (request.method, self.method) {
            (Some(method), Some(field)) => *field(input) = method,
            (None | Some(Method::Auto), _) => {}
            (Some(_), None) => {
                return Err(PuzzleError::Invalid("this day has one method, `auto`".into()));
            }
        }
        Ok(())
    }

    /// Says how to get more work done, if this day has a constant for that.
    fn advise(&self, error: PuzzleError) -> PuzzleError {
        match error {
            PuzzleError::Limit(why)
                if why.contains("work budget") && self.constant("budget").is_some() =>
            {
                PuzzleError::Limit(why + "; `--set budget=N` allows more")
            }
            error => error,
        }
    }
}

/// What to do with a day.
#[derive(Default)]
pub(crate) struct Request<'a> {
    /// 1 or 2, or else all.
    pub(crate) part: Option<u8>,
    pub(crate) method: Option<Method>,
    pub(crate) settings: &'a [(String, u64)],
    pub(crate) explain: bool,
}

pub(crate) struct Report {
    pub(crate) parse_time: Duration,
    pub(crate) note: Option<String>,
    pub(crate) parts: Vec<PartReport>,
    pub(crate) explanation: Option<String>,
}

pub(crate) struct PartReport {
    pub(crate) number: u8,
    pub(crate) answer: Answer,
    pub(crate) time: Duration,
}

/// What the registry lists: a day's `DAY`.
pub(crate) trait Registered: Sync {
    fn puzzle(&self) -> Box<dyn Puzzle>;
}

impl Registered for fn() -> Box<dyn Puzzle> {
    fn puzzle(&self) -> Box<dyn Puzzle> {
        self()
    }
}

/// A parsed input, as the function from a part's number to its answer.
pub(crate) type Loaded = Box<dyn Fn(usize) -> Answer>;

/// Any day, whatever its text parses to.
pub(crate) trait Puzzle {
    fn about(&self) -> About;
    fn constants(&self) -> Vec<(&'static str, u64)>;
    fn takes_method(&self) -> bool;
    fn run(&self, text: &str, request: &Request<'_>) -> Result<Report, PuzzleError>;
    /// For `cargo aoc`, which times parsing and each part by itself.
    #[allow(dead_code, reason = "only the harness calls it")]
    fn load(self: Box<Self>, text: &str) -> Result<Loaded, ParseError>;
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

    fn run(&self, text: &str, request: &Request<'_>) -> Result<Report, PuzzleError> {
        if request.part.is_some_and(|part| usize::from(part) > self.parts.len()) {
            return Err(PuzzleError::NotAsked("this day has one part".into()));
        }
        let (input, parse_time) = timed(|| (self.parse)(text));
        let mut input = input?;
        self.configure(&mut input, request)?;
        let wanted =
            (1..).zip(&self.parts).filter(|&(n, _)| request.part.is_none_or(|part| part == n));
        let parts = wanted.map(|(number, part)| {
            let (answer, time) = timed(|| part(&input));
            PartReport { number, answer: answer.map_err(|error| self.advise(error)), time }
        });
        Ok(Report {
            parse_time,
            note: (self.note)(&input),
            parts: parts.collect(),
            explanation: request.explain.then(|| (self.explain)(&input)),
        })
    }

    fn load(self: Box<Self>, text: &str) -> Result<Loaded, ParseError> {
        // Each part loads the input anew, and a benchmark does so thousands of times.
        static REMARKS: std::sync::Once = std::sync::Once::new();
        let input = (self.parse)(text)?;
        REMARKS.call_once(|| {
            if text.trim_end() == self.about.sample.trim_end() {
                eprintln!("note: this is the sample; for your own answers, give `-i FILE`");
            }
            if let Some(note) = (self.note)(&input) {
                eprintln!("note: {note}");
            }
        });
        Ok(Box::new(move |number| self.parts[number - 1](&input)))
    }
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (work(), start.elapsed())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::OutOfBudget;

    #[test]
    fn only_a_day_with_a_budget_is_told_to_raise_it() {
        let about = About { year: 2015, day: 1, title: "", sample: "" };
        let part: fn(&u64) -> Answer = |&budget| Err(OutOfBudget { budget }.into());
        let message = |constants: &'static [Constant<u64>]| {
            let solver = Solver::new(about, |_| Ok(5)).part(part).constants(constants);
            let mut report = solver.run("", &Request::default()).unwrap();
            report.parts.remove(0).answer.unwrap_err().to_string()
        };
        assert_eq!(message(&[]), "limit reached: gave up at the work budget of 5 steps");
        assert!(message(&[Constant("budget", 5, |n| n)]).ends_with("`--set budget=N` allows more"));
    }
}
