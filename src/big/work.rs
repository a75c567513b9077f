//! What arithmetic costs, the work budgets of the slower methods, and how far a method has come.

use super::{BigCongruence, BigError, Method, UBig, arith};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Candidates for `search`: a second or two.
pub(super) const SEARCH_BUDGET: u64 = 400_000_000;
/// Strides for `sieve`: a few seconds, and enough for three moduli near 10⁹.
pub(super) const SIEVE_BUDGET: u64 = 2_100_000_000;
/// Word products for the quadratic methods: up to about two minutes.
const QUADRATIC_BUDGET: u64 = 10_000_000_000;

/// How many congruences are done, for another thread to read.
#[derive(Debug, Default)]
pub(crate) struct Progress(pub(crate) AtomicUsize);

impl Progress {
    pub(super) fn advance(&self) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }
}

/// The cost of one pass over a number of `words` words with the operand `small`.
/// Past a point, fast multiplication makes a longer operand nearly free.
pub(super) fn pass_cost(words: usize, small: &UBig) -> u64 {
    (words as u64).saturating_mul(arith::words(small).clamp(1, 1000) as u64)
}

/// Refuses a quadratic method that is known to need `cost` word products, if that is too many.
pub(super) fn afford(method: Method, cost: u64) -> Result<(), BigError> {
    if cost > QUADRATIC_BUDGET { Err(BigError::OutOfBudget(method)) } else { Ok(()) }
}

/// The cost of one pass over the product of the moduli for each congruence.
pub(super) fn quadratic_cost(system: &[BigCongruence]) -> u64 {
    let words = system.iter().map(|c| arith::bits(&c.modulus)).sum::<usize>().div_ceil(64);
    system.iter().map(|c| pass_cost(words, &c.modulus)).fold(0, u64::saturating_add)
}

/// The steps, of a few nanoseconds each, of a product of numbers with so many 64-bit words. Past a
/// point, a longer operand is nearly free. A division costs as two products of divisor and quotient.
pub(crate) fn product_cost(a: usize, b: usize) -> u64 {
    let (long, short) = (a.max(b) as u64, a.min(b) as u64);
    if long <= 1 { 4 } else { 16 + long * short.clamp(1, 128) / 2 }
}

/// The steps of an extended gcd: one division, and then Euclid's algorithm on the shorter length.
pub(crate) fn gcd_cost(a: usize, b: usize) -> u64 {
    let short = a.min(b);
    2 * product_cost(a, b) + 200 * short as u64 + 20 * product_cost(short, short)
}

/// The steps that are charged for keeping a number of so many words, so that a budget bounds memory too.
pub(crate) fn keeping_cost(words: usize) -> u64 {
    64 * (1 + words as u64)
}
