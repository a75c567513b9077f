//! When do these cycles line up? The exact answer, or the exact reason there is none.
//!
//! ```
//! let x = sunzi::crt::solve([(2, 3), (3, 5), (2, 7)])?;
//! assert_eq!(x.to_string(), "x = 23 (mod 105)");
//! # Ok::<(), sunzi::crt::CrtError>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | solve congruences whose lcm fits 128 bits | [`crt`]; [`sieve`] does it by trying numbers |
//! | solve a·x ≡ b, or bound and count solutions | [`crt::Congruence`] |
//! | go on where the lcm is larger | [`crt_mod`] |
//! | solve congruences of any size | [`big`] |
//! | take a gcd, or compute modulo m | [`egcd`], [`modint`], [`modular`], [`tower`] |
//! | list primes; test and factor numbers | [`primes`] |
//! | solve xᵏ ≡ a, f(x) ≡ 0 or aˣ ≡ b; find a primitive root | [`roots`], [`polynomial`], [`logarithm`] |
//! | solve a·x + b·y = c | [`diophantine`] |
//! | count modulo m, or under a line | [`counting`], [`binomial`], [`floor_sum`] |
//! | read a residue as a fraction | [`reconstruction`] |
//! | find where a state repeats | [`cycle`], [`orbit`], [`permutation`], [`successor`] |
//! | take very many linear steps | [`recurrence`]; for a high order, [`long_recurrence`] |
//! | find the recurrence that some terms follow | [`guess`] |
//! | multiply polynomials, or divide power series | [`convolution`], [`series`] |
//! | intersect sets of allowed or forbidden times | [`periodic`]; for two wide ranges, [`window`] |
//! | solve an Advent of Code day | [`puzzles`]; for one of your own, [`prelude`], [`parse`] and [`grid`] |
//!
//! The modules in this table use `std` alone and are made to be copied, except for [`big`] and those
//! of the last row. `sunzi snippet` prints them, and `sunzi bundle` joins them to a solution.
//!
//! To use Sunzi as a library, depend on it with `default-features = false`. The default features build
//! the `sunzi` binary (`cli`) and the harness for `cargo aoc` (`aoc`). The package `sunzi-toolkit` has
//! the copyable modules alone, and `sunzi-day` adds what a day is written with.

#![warn(missing_docs)]
#![cfg_attr(cargo_aoc, allow(dead_code, unused_imports))]

// A day reads the same here as in a repository of one's own.
extern crate self as sunzi;

// Some of its arithmetic has no caller but `sunzi solve`.
#[cfg_attr(not(binary), allow(dead_code, unused_imports))]
pub mod big;
#[doc(hidden)]
#[cfg_attr(not(binary), allow(dead_code))]
pub mod day;
pub mod grid;
mod method;
pub mod parse;
#[clippy::msrv = "1.63"]
mod toolkit;

// The binary's own modules. build.rs sets `binary`.
#[cfg(binary)]
#[doc(hidden)]
pub mod commands;
#[cfg(binary)]
mod contest;
#[cfg(binary)]
mod date;
#[cfg(binary)]
mod files;
#[cfg(binary)]
mod host;
#[cfg(binary)]
mod limit;
#[cfg(binary)]
mod process;
#[cfg(binary)]
mod record;
#[cfg(binary)]
mod repository;
#[cfg(binary)]
mod site;
#[cfg(binary)]
mod system;
#[cfg(binary)]
mod terminal;
#[cfg(binary)]
mod verdict;

/// The part of the prelude that the package `sunzi-day` lacks.
mod big_prelude {
    pub use crate::big::{self, IBig, UBig};
}

pub use day::{serve::serve, testing::solve_example};
use puzzles::registry::place_day;

#[cfg(not(cargo_aoc))]
pub mod prelude;
// A day of your own owes nobody its docs.
#[allow(missing_docs)]
#[cfg(not(cargo_aoc))]
pub mod puzzles;
#[cfg(not(cargo_aoc))]
pub use toolkit::*;

// For `cargo aoc` those three are private, so that only what its year calls is optimised.
#[cfg(cargo_aoc)]
mod prelude;
#[cfg(cargo_aoc)]
mod puzzles;
#[cfg(cargo_aoc)]
use toolkit::*;

/// The manual's code, compiled and run as doctests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/methods.md")]
#[doc = include_str!("../docs/contests.md")]
#[doc = include_str!("../docs/parsing.md")]
#[doc = include_str!("../docs/days.md")]
#[doc = include_str!("../docs/writing.md")]
struct Manual;

// `aoc_lib!`, for the year that build.rs chose, if any. It must come after every day. It writes the
// list of days that `cargo aoc` trusts, which an editor's expansion of it would leave empty.
#[cfg(not(rust_analyzer))]
include!(concat!(env!("OUT_DIR"), "/aoc_lib.rs"));

// `cargo aoc -g` would break this file with a new first line, unless it finds that line here:
// mod day1; mod day2; mod day3; mod day4; mod day5; mod day6; mod day7; mod day8; mod day9;
// mod day10; mod day11; mod day12; mod day13; mod day14; mod day15; mod day16; mod day17;
// mod day18; mod day19; mod day20; mod day21; mod day22; mod day23; mod day24; mod day25;
