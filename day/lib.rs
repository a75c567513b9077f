//! What a day is written with, under the same paths as in the main package. Start at [`prelude`].
//!
//! The main package `sunzi` also has integers of any size, and takes longer to build.

#[doc(hidden)]
#[path = "../src/day/mod.rs"]
pub mod day;
#[path = "../src/grid/mod.rs"]
pub mod grid;
#[path = "../src/method.rs"]
mod method;
#[path = "../src/parse/mod.rs"]
pub mod parse;
#[path = "../src/prelude.rs"]
pub mod prelude;
#[clippy::msrv = "1.63"]
#[path = "../src/toolkit/mod.rs"]
mod toolkit;

/// The choice that `--method` makes. The methods themselves are in the main package.
pub mod big {
    pub use crate::method::Method;
}

/// A day's errors. The built-in days are in the main package.
pub mod puzzles {
    pub use crate::day::{ParseError, PuzzleError};
}

mod big_prelude {}

pub use day::{examples::solve_example, serve::serve};
pub use toolkit::*;
