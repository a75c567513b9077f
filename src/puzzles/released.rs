//! What exists only for days that were made from released templates. No day of ours uses it, and it
//! stays exactly as it is. Those days also name `token`, `lines` and `line_end` directly under `parse`.

#![allow(dead_code, unused_imports)]

/// As `crate::puzzles::prelude`.
pub(crate) use crate::prelude;

/// As `crate::puzzles::day`: a day registered field by field, as `const DAY: Day<Input> = Day { … }`,
/// with aoc-runner's attributes on its functions.
pub(crate) mod day {
    use crate::big::Method;
    pub(crate) use crate::day::{About, Answer, Constant};
    use crate::day::{ParseError, Puzzle, PuzzleError, Registered, Solver};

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
        fn puzzle(&self) -> Option<Box<dyn Puzzle>> {
            let (parse, [first, second]) = (self.parse, self.parts);
            let solver = Solver::new(self.about, &["part1", "part2"], move |text| Ok(parse(text)?));
            let solver = solver.part(first).part(second);
            let solver = solver.explain(self.explain).constants(self.constants);
            Some(Box::new(self.method.into_iter().fold(solver, Solver::method)))
        }
    }
}
