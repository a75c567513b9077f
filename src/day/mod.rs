//! What a day is, whether it is one of ours or in a repository of one's own, and how it is solved.
//!
//! Everything here is public only for [`register!`](crate::register) and [`days!`](crate::days), and
//! is no part of the API.

#![allow(missing_docs)]

pub(crate) mod answers;
mod call;
pub(crate) mod error;
pub(crate) mod examples;
pub(crate) mod exchange;
pub(crate) mod guard;
mod harness;
pub(crate) mod judge;
pub(crate) mod kept;
pub(crate) mod letters;
mod macros;
pub(crate) mod puzzle;
mod returned;
pub(crate) mod serve;
mod signature;
mod solver;
pub(crate) mod solving;
mod stack;
pub(crate) mod testing;

pub use crate::parse::ParseError;
pub use error::PuzzleError;
pub use harness::load_for_cargo_aoc;
pub use puzzle::{Answer, Days, Description, LeftOut, Loaded, Puzzle, Registered, Settings};
pub use returned::{OtherError, Plain, Returned, answer};
pub use signature::{OtherArguments, arguments_of, whole_text};
pub use solver::{Solver, part_named};
pub use testing::test_examples;

/// An answer after its label. One of several lines starts on a line of its own, so that the rows of
/// a picture stand under each other.
pub(crate) fn labelled(label: &str, answer: &str) -> String {
    match answer.lines().count() {
        ..=1 => format!("{label} {answer}"),
        _ => format!("{label}\n{}", answer.strip_prefix('\n').unwrap_or(answer)),
    }
}

/// The number at the end of a name such as `day13`.
pub fn number_in<T: std::str::FromStr>(name: &str) -> T {
    let number = name.trim_start_matches(char::is_alphabetic).parse().ok();
    number.expect("`register!` is given a year, `dayN`, and `part1` or `part2`")
}
