//! What a day is written with: `use sunzi::prelude::*;`.
//!
//! An item of your own wins over one here of the same name.

pub use crate::big::{IBig, UBig};
pub use crate::crt::Congruence;
pub use crate::day::{Constant, ParseError, PuzzleError};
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
