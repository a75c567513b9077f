//! What a day is to the runner, whether it is one of ours or in a repository of one's own.
//!
//! All here is public for the sake of [`register!`](crate::register) and [`days!`](crate::days), and
//! no part of the API.

#![allow(missing_docs)]

mod error;
mod harness;
mod macros;
mod returned;
mod solver;

pub use crate::parse::ParseError;
pub use error::PuzzleError;
pub use harness::load_for_cargo_aoc;
pub use returned::{Plain, Returned};
pub use solver::{
    About, Answer, Constant, Days, LeftOut, Loaded, Puzzle, Registered, Settings, Solver,
};

/// The number at the end of a name such as `day13`.
pub fn number_in<T: std::str::FromStr>(name: &str) -> T {
    let number = name.trim_start_matches(char::is_alphabetic).parse().ok();
    number.expect("`register!` is given a year, `dayN`, and `part1` or `part2`")
}
