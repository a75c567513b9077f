//! What arithmetic costs, the work budgets of the slower methods, and how far a method has come.

use super::{BigCongruence, BigError, Method, UBig, arith};
use std::sync::atomic::{AtomicUsize, Ordering};

/// How many congruences are done, for another thread to read.
#[derive(Debug, Default)]
pub(crate) struct Progress(pub(crate) AtomicUsize);

/// The budgets of the slower methods, and who watches them.
#[derive(Clone, Copy)]
pub(crate) struct Effort<'p> {
    /// For `search`.
    pub(super) candidates: u64,
    /// For `sieve`.
    pub(super) strides: u64,
    /// Word products, for the quadratic methods.
    products: u64,
    pub(crate) progress: Option<&'p Progress>,
}

impl Effort<'_> {
    /// The commands' budget of steps, each a few nanoseconds. The sieve then takes three moduli near 10⁹.
    pub(crate) const USUAL_STEPS: u64 = 2_000_000_000;
    /// The library has no way to raise a budget, so its quadratic methods may take minutes.
    pub(super) const LIBRARY: Self =
        Self { products: 10_000_000_000, ..Self::of(Self::USUAL_STEPS) };

    pub(crate) const fn of(steps: u64) -> Self {
        let strides = steps.saturating_add(steps / 20);
        Self { candidates: steps / 5, strides, products: steps / 4, progress: None }
    }

    pub(super) fn advance(self) {
        self.progress.inspect(|done| _ = done.0.fetch_add(1, Ordering::Relaxed));
    }

    /// Refuses a quadratic method that is known to need `cost` word products, if that is too many.
    pub(super) fn afford(self, method: Method, cost: u64) -> Result<(), BigError> {
        if cost > self.products { Err(BigError::OutOfBudget(method)) } else { Ok(()) }
    }
}

/// The cost of one pass over a number of `words` words with the operand `small`.
/// Past a point, fast multiplication makes a longer operand nearly free.
pub(super) fn pass_cost(words: usize, small: &UBig) -> u64 {
    (words as u64).saturating_mul(arith::words(small).clamp(1, 1000) as u64)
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
    if long <= 1 { 4 } else { 16 + long * short.clamp(1, 384) / 2 }
}

/// The steps of an extended gcd: one division, and then Euclid's algorithm on the shorter length.
pub(crate) fn gcd_cost(a: usize, b: usize) -> u64 {
    let short = a.min(b);
    2 * product_cost(a, b) + 200 * short as u64 + 60 * product_cost(short, short).saturating_sub(16)
}

/// The steps that are charged for keeping a number of so many words, so that a budget bounds memory too.
pub(crate) fn keeping_cost(words: usize) -> u64 {
    64 * (1 + words as u64)
}

/// The steps of solving a system by the tree, which are about the same for each word of its moduli.
pub(crate) fn system_cost(system: &[BigCongruence]) -> u64 {
    let bits: u64 = system.iter().map(|c| arith::bits(&c.modulus) as u64).sum();
    if system.len() > 1 { 5000 * (bits / 64) } else { 0 }
}

/// The steps of writing a number of so many words in decimal.
pub(crate) fn printing_cost(words: usize) -> u64 {
    words as u64 * (words as u64).clamp(16, 800)
}
