//! What a day is written with, under the same paths as in the main package. Start at [`prelude`].
//!
//! The main package `sunzi` also has integers of any size, and takes longer to build.

#[doc(hidden)]
pub mod day;
pub mod grid;
mod method;
pub mod parse;
pub mod prelude;

/// The choice that `--method` makes. The methods themselves are in the main package.
pub mod big {
    pub use crate::method::Method;
}

/// A day's errors. The built-in days are in the main package.
pub mod puzzles {
    pub use crate::day::{ParseError, PuzzleError};
}

mod big_prelude {}

pub use day::{serve::serve, testing::solve_example};
use sunzi_toolkit as toolkit;
pub use toolkit::*;
