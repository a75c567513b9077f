//! A day registered field by field, as `const DAY: Day<Input> = Day { … }`, with aoc-runner's
//! attributes on its functions. People's own days are written so, and therefore these fields stay
//! exactly as they are. `register!` is the shorter way.

// No day of ours is written so.
#![allow(dead_code, unused_imports)]

use super::{ParseError, PuzzleError};
use crate::big::Method;
pub(crate) use crate::day::{About, Answer, Constant};
use crate::day::{Puzzle, Registered, Solver};

/// A part's result, whatever its type, as text.
pub(crate) fn show(result: Result<impl ToString, PuzzleError>) -> Answer {
    result.map(|answer| answer.to_string())
}

/// A day whose text parses to an `I`.
pub(crate) struct Day<I: 'static> {
    pub(crate) about: About,
    pub(crate) parse: fn(&str) -> Result<I, ParseError>,
    pub(crate) parts: [fn(&I) -> Answer; 2],
    pub(crate) explain: fn(&I) -> String,
    pub(crate) constants: &'static [Constant<I>],
    pub(crate) method: Option<fn(&mut I) -> &mut Method>,
}

impl<I> Registered for Day<I> {
    fn puzzle(&self) -> Box<dyn Puzzle> {
        let solver = Solver::new(self.about, self.parse).part(self.parts[0]).part(self.parts[1]);
        let solver = solver.explain(self.explain).constants(self.constants);
        Box::new(self.method.into_iter().fold(solver, Solver::method))
    }
}
