//! Factorials and binomials as `ModInt`s, for a modulus such as 10⁹ + 7.
//!
//! ```
//! use sunzi::{counting::Table, modint::ModInt};
//!
//! type Mint = ModInt<1_000_000_007>;
//! let table = Table::<Mint>::new(100)?;
//! assert_eq!((table.choose(10, 3)? * table.factorial(3)?).value(), 720);
//! assert_eq!(table.choose(1_000_000_000, 2)?.value(), 28); // a huge n with a small k
//! # Ok::<(), sunzi::counting::CountError>(())
//! ```
//!
//! C(n, k) is n!/(k!·(n − k)!), so a table of factorials and one of their inverses give it at once. Since
//! 1/(n − 1)! is n/n!, the second table needs only one inverse. Beyond the table, C(n, k) is
//! n·(n − 1)·…·(n − k + 1)/k!.
//!
//! That needs a modulus without small prime factors. For any other, there is `binomial`.
//!
//! To copy this file by hand: it needs `egcd`, `modint` and `modular` beside it.

use super::egcd::Int;
use super::modint::{Residue, Ring};
use std::{error::Error, fmt};

/// The most entries in a table.
const LONGEST: u128 = 1 << 25;
/// The most factors that `choose` multiplies for an n beyond the table.
const MOST_FACTORS: u128 = 1 << 30;

/// The factorials up to a limit, and their inverses. `T` is a `ModInt` or `DynModInt`.
#[derive(Clone, Debug)]
pub struct Table<T> {
    factorials: Vec<T>,
    inverses: Vec<T>,
}

impl<R: Ring> Table<Residue<R>> {
    /// Builds the tables for 0..=limit.
    ///
    /// Cost: O(limit) time and memory.
    ///
    /// # Errors
    ///
    /// If the limit is outside 0..2²⁵, or the modulus has a prime factor within it.
    #[track_caller]
    pub fn new(limit: impl Int) -> Result<Self, CountError> {
        let limit =
            natural(limit).filter(|&limit| limit < LONGEST).ok_or(CountError::BadLimit)? as usize;
        let mut factorials = vec![Residue::new(1); limit + 1];
        (1..=limit).for_each(|n| factorials[n] = factorials[n - 1] * n);
        let mut inverses =
            vec![factorials[limit].inv().map_err(|_| CountError::SmallPrime)?; limit + 1];
        (1..=limit).rev().for_each(|n| inverses[n - 1] = inverses[n] * n);
        Ok(Self { factorials, inverses })
    }

    /// n!, in O(1).
    ///
    /// # Errors
    ///
    /// If n is not in the table.
    pub fn factorial(&self, n: impl Int) -> Result<Residue<R>, CountError> {
        Ok(self.factorials[self.index(n)?])
    }

    /// 1/n!, in O(1).
    ///
    /// # Errors
    ///
    /// If n is not in the table.
    pub fn inverse_factorial(&self, n: impl Int) -> Result<Residue<R>, CountError> {
        Ok(self.inverses[self.index(n)?])
    }

    /// The ways to choose k things of n: 0 unless 0 ≤ k ≤ n.
    ///
    /// Cost: O(1) for an n in the table, and otherwise O(min(k, n − k)).
    ///
    /// # Errors
    ///
    /// Beyond the table, if min(k, n − k) is above 2³⁰, or reaches a prime factor of the modulus.
    pub fn choose(&self, n: impl Int, k: impl Int) -> Result<Residue<R>, CountError> {
        let one = self.factorials[0];
        let (n, k) = match (natural(n), natural(k)) {
            (Some(n), Some(k)) if k <= n => (n, k.min(n - k)),
            _ => return Ok(one - 1),
        };
        if let Ok(all) = self.factorial(n) {
            return Ok(all * self.inverses[k as usize] * self.inverses[(n - k) as usize]);
        } else if k > MOST_FACTORS {
            return Err(CountError::TooManyFactors);
        }
        let (top, mut above, mut below) = (one * n, one, one);
        for taken in 0..k as u64 {
            above *= top - taken;
            below *= taken + 1;
        }
        above.checked_div(below).ok_or(CountError::SmallPrime)
    }

    fn index(&self, n: impl Int) -> Result<usize, CountError> {
        let limit = self.factorials.len() - 1;
        natural(n)
            .filter(|&n| n <= limit as u128)
            .map(|n| n as usize)
            .ok_or(CountError::NotInTable { limit })
    }
}

fn natural(n: impl Int) -> Option<u128> {
    let (is_negative, size) = n.split();
    if is_negative { None } else { Some(size) }
}

/// Why there is no table, or no count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CountError {
    /// The limit is outside 0..2²⁵.
    BadLimit,
    /// A prime factor of the modulus divides a factorial that has to be inverted.
    SmallPrime,
    /// The number is negative, or above the table's limit.
    NotInTable {
        /// That limit.
        limit: usize,
    },
    /// n is beyond the table, and both k and n − k are above 2³⁰.
    TooManyFactors,
}

impl fmt::Display for CountError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadLimit => write!(f, "the limit must be from 0 to {}", LONGEST - 1),
            Self::SmallPrime => f.write_str(
                "a factorial shares a prime with the modulus; use the module `binomial`",
            ),
            Self::NotInTable { limit } => write!(f, "the table has the numbers from 0 to {limit}"),
            Self::TooManyFactors => {
                f.write_str("beyond the table, k or n - k must be at most 2^30")
            }
        }
    }
}

impl Error for CountError {}
