//! The copyable modules.
//!
//! Each file uses `std` alone, compiles on Rust 1.63 in editions 2018 to 2024, and reaches its
//! siblings through lines of the form `use super::name…;`, from which `sunzi snippet` learns what
//! it needs. Their tests are in `tests/toolkit`, so that a file can be copied as it stands. They do
//! without `assert!`, which in edition 2018 would call a user's own `panic!`.

pub mod binomial;
pub mod budget;
pub mod classes;
pub mod convolution;
pub mod counting;
pub mod crt;
pub mod crt_mod;
pub mod cycle;
pub mod diophantine;
pub mod egcd;
pub mod floor_sum;
pub mod guess;
#[doc(hidden)]
pub mod hashing;
pub mod logarithm;
pub mod long_recurrence;
pub mod modint;
pub mod modular;
pub mod montgomery;
mod ntt;
pub mod orbit;
pub mod periodic;
pub mod permutation;
pub mod polynomial;
pub mod primes;
pub mod reconstruction;
pub mod recurrence;
pub mod roots;
pub mod series;
pub mod sieve;
pub mod successor;
pub mod tower;
pub mod window;
