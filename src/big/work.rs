//! The work budgets of the slower methods, and how far a method has come.

use super::{BigCongruence, BigError, Method, UBig, arith};
use std::sync::atomic::{AtomicUsize, Ordering};

/// What one solving method is allowed, and where it reports its progress. This does not count down,
/// as a `Meter` or an `Attempt` does: a method reads the allowance that applies to it.
#[derive(Clone, Copy)]
pub(crate) struct Effort<'p> {
    /// The numbers that `search` may try.
    pub(super) candidates: u64,
    /// The strides that `sieve` may take.
    pub(super) strides: u64,
    /// Word products, for the quadratic methods.
    products: u64,
    /// How many congruences are done, for another thread to read.
    pub(crate) progress: Option<&'p AtomicUsize>,
}

impl Effort<'_> {
    /// This lets the sieve solve three moduli near 10⁹, and the quadratic methods run for a few
    /// minutes.
    pub(crate) const USUAL_STEPS: u64 = 2_000_000_000;
    pub(super) const USUAL: Self = Self::of(Self::USUAL_STEPS);

    pub(crate) const fn of(steps: u64) -> Self {
        let strides = steps.saturating_add(steps / 20);
        Self { candidates: steps / 5, strides, products: steps.saturating_mul(5), progress: None }
    }

    pub(super) fn advance(self) {
        self.progress.inspect(|done| _ = done.fetch_add(1, Ordering::Relaxed));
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
