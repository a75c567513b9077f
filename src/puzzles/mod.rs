//! The Advent of Code days that ask when cycles line up.
//!
//! Every day has `parse`, `part1` and, if it has two parts, `part2`. The numbers that a puzzle
//! fixes, such as a step count, are public fields of what `parse` returns.
//!
//! ```
//! use sunzi::puzzles::y2020::day13;
//!
//! let notes = day13::parse("939\n7,13,x,x,59,x,31,19")?;
//! assert_eq!(day13::part1(&notes)?, 295);
//! assert_eq!(day13::part2(&notes)?.to_string(), "1068781");
//! # Ok::<(), sunzi::puzzles::PuzzleError>(())
//! ```

mod congruences;
mod meeting;
pub(crate) mod registry;

pub mod y2015;
pub mod y2016;
pub mod y2017;
pub mod y2019;
pub mod y2020;
pub mod y2022;
pub mod y2023;
pub mod y2024;

pub(crate) use crate::big::brief as explain;
pub use crate::day::{ParseError, PuzzleError};
