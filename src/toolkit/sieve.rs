//! Solving congruences by trying numbers. For the sieve of Eratosthenes, see `primes`.
//!
//! ```
//! // Each pair is (residue, modulus), and the sieve may take 100 strides.
//! let x = sunzi::sieve::solve([(2, 3), (3, 5), (2, 7)], 100)?;
//! assert_eq!(x.to_string(), "x = 23 (mod 105)");
//! # Ok::<(), sunzi::sieve::SieveError>(())
//! ```
//!
//! The search tries 0, 1, 2, … and costs as many steps as the answer is large. The sieve takes one
//! congruence at a time: once x satisfies the congruences so far, adding the lcm of their moduli
//! keeps them satisfied. So x moves in strides of that lcm until the next congruence holds too.
//! Each modulus m after the first costs at most m strides, so the largest modulus goes first.
//!
//! Both give the same answers and errors as `crt`, and neither needs a modular inverse.
//!
//! To copy this file by hand: it needs `budget`, `crt` and `egcd` beside it.

use super::budget::{Meter, OutOfBudget};
use super::crt::{Clash, Congruence, CrtError, ToCongruence};
use super::egcd::{gcd, lcm, reduce};
use std::{cmp::Reverse, error::Error, fmt};

/// Solves the system by sieving. A step of the `budget` is one stride.
///
/// Cost: at most the sum of the moduli.
///
/// # Errors
///
/// It fails as `crt::solve` does, before taking any stride. It also fails if the budget ends.
///
/// ```
/// use sunzi::sieve::{self, SieveError};
///
/// assert_eq!(sieve::solve([(0, 3), (3, 4), (4, 5)], 100)?.residue(), 39);
/// let slow = [(0, 1_000_003), (999_999, 1_000_033)];
/// assert!(matches!(sieve::solve(slow, 100), Err(SieveError::OutOfBudget(_))));
/// # Ok::<(), SieveError>(())
/// ```
pub fn solve(
    system: impl IntoIterator<Item = impl ToCongruence>,
    budget: u64,
) -> Result<Congruence, SieveError> {
    let (mut system, _) = essentials(system)?;
    system.sort_by_key(|congruence| Reverse(congruence.modulus()));
    let mut meter = Meter::new(budget);
    let mut system = system.into_iter();
    let mut x = system.next().unwrap_or(Congruence::ALL);
    for next in system {
        let (stride, modulus) = (x.modulus(), next.modulus());
        let count = strides(next.wait_from(x.residue()), stride, modulus, &mut meter)?;
        // Both values are within the system's lcm, which fits.
        let period = stride / gcd(stride, modulus) * modulus;
        x = Congruence::new(x.residue() + u128::from(count) * stride, period)?;
    }
    Ok(x)
}

/// Solves the system by trying 0, 1, 2, …: the reference for every other method.
/// A step of the `budget` is one candidate.
///
/// Cost: as many steps as the answer is large.
///
/// # Errors
///
/// It fails as `crt::solve` does, before trying any candidate. It also fails if the budget ends.
///
/// ```
/// assert_eq!(sunzi::sieve::search([(3, 4), (5, 6)], 100).unwrap().residue(), 11);
/// ```
pub fn search(
    system: impl IntoIterator<Item = impl ToCongruence>,
    budget: u64,
) -> Result<Congruence, SieveError> {
    let (system, period) = essentials(system)?;
    let solves = |x: &u64| system.iter().all(|c| reduce(x, c.modulus()) == c.residue());
    let x = (0..budget).find(solves).ok_or(OutOfBudget { budget })?;
    Ok(Congruence::new(x, period)?)
}

/// How many strides it takes to cover `gap`, counted modulo `modulus`.
pub(crate) fn strides(
    mut gap: u128,
    stride: u128,
    modulus: u128,
    meter: &mut Meter,
) -> Result<u64, OutOfBudget> {
    let stride = stride % modulus;
    let mut count = 0;
    while gap != 0 {
        meter.spend(1)?;
        gap = if gap >= stride { gap - stride } else { gap + (modulus - stride) };
        count += 1;
    }
    Ok(count)
}

/// Proves that the system has a solution, so that a search for it ends: it has one exactly when
/// every pair agrees modulo its gcd. Returns the congruences that raise the lcm, which are fewer
/// than 128 and imply the rest, and that lcm.
fn essentials(
    system: impl IntoIterator<Item = impl ToCongruence>,
) -> Result<(Vec<Congruence>, u128), CrtError> {
    let (mut kept, mut period) = (Vec::<(usize, Congruence)>::new(), 1);
    for (second, item) in system.into_iter().enumerate() {
        let next = item.to_congruence(second)?;
        for &(first, earlier) in &kept {
            let factor = gcd(earlier.modulus(), next.modulus());
            if reduce(earlier.residue(), factor) != reduce(next.residue(), factor) {
                return Err(CrtError::NoSolution(Clash { first, second, factor }));
            }
        }
        let raised = lcm(period, next.modulus()).ok_or(CrtError::Overflow(second))?;
        if raised != period {
            kept.push((second, next));
        }
        period = raised;
    }
    Ok((kept.into_iter().map(|(_, congruence)| congruence).collect(), period))
}

/// Why a search gave no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SieveError {
    /// The error that `crt::solve` gives for the same system.
    Crt(CrtError),
    /// There is a solution, but the budget did not reach it.
    OutOfBudget(OutOfBudget),
}

impl From<CrtError> for SieveError {
    fn from(error: CrtError) -> Self {
        Self::Crt(error)
    }
}

impl From<OutOfBudget> for SieveError {
    fn from(error: OutOfBudget) -> Self {
        Self::OutOfBudget(error)
    }
}

impl fmt::Display for SieveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Crt(error) => error.fmt(f),
            Self::OutOfBudget(error) => error.fmt(f),
        }
    }
}

impl Error for SieveError {}
