//! The copyable modules, one file each. Named cases come first, to learn from; then comparisons
//! with brute force on small values, and seeded properties at the edges of the integer types.

mod binomial;
mod congruence;
mod convolution;
mod counting;
mod crt;
mod crt_mod;
mod cycle;
mod diophantine;
mod edges;
mod egcd;
mod floor_sum;
mod guess;
mod linear;
mod logarithm;
mod long_recurrence;
mod modint;
mod modular;
mod orbit;
mod periodic;
mod permutation;
mod polynomial;
mod primes;
mod reconstruction;
mod recurrence;
mod roots;
mod series;
mod sieve;
mod successor;
mod tower;
mod window;

#[path = "../support/seeded.rs"]
mod seeded;
