//! What a day is written with: `use sunzi::prelude::*;`.
//!
//! This is a whole day. Each line of its input has a period and an offset, as in `5: 3`.
//!
//! ```
//! # use sunzi::place_own_day as place_day;
//! use sunzi::prelude::*;
//!
//! fn parse(text: &str) -> Result<Vec<[i64; 2]>, ParseError> {
//!     read(text, each_line(integer_array))
//! }
//!
//! fn part1(cycles: &[[i64; 2]]) -> usize {
//!     cycles.len()
//! }
//!
//! /// The first time at which every cycle is at its offset.
//! fn part2(cycles: &[[i64; 2]]) -> Result<i64, PuzzleError> {
//!     let congruences = cycles.iter().map(|&[period, offset]| (offset, period));
//!     Ok(crt::solve(congruences)?.least()?)
//! }
//!
//! register!("2025", day1, "cycles", [part1, part2]);
//! # fn main() { assert_eq!(sunzi::solve_example(DAY, "3: 2\n5: 3\n7: 2", 2).unwrap(), "23"); }
//! ```
//!
//! [`register!`] says which forms `parse` and the parts may take. If you define an item with one of
//! these names, your item is used. [`Grid`](crate::grid::Grid) and [`Point`](crate::grid::Point)
//! are not here; import them from [`sunzi::grid`](crate::grid). In the package `sunzi-day`, the
//! prelude lacks `big`, `UBig` and `IBig`.

#[allow(unused_imports)]
pub use crate::big_prelude::*;
pub use crate::crt::Congruence;
pub use crate::day::{ParseError, PuzzleError};
pub use crate::modular::Modulus;
pub use crate::parse::{
    self, Parsed, blocks, checked, each_line, exact, grid, grid_of, integer, integer_array,
    integers, lenient, name, named, raw_lines, read, sections, signed, unsigned, words,
};
pub use crate::register;
pub use crate::toolkit::*;
pub use itertools::{Itertools, iproduct};
pub use nom::Parser;
pub use nom::branch::alt;
pub use nom::combinator::opt;
pub use nom::sequence::{delimited, preceded, separated_pair, terminated};
pub use std::cmp::Reverse;
pub use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, VecDeque};
