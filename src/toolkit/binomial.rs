//! Binomials and factorials modulo m, where either n or m is at most about 30 million.
//!
//! ```
//! use sunzi::binomial::{Binomials, Factorials};
//!
//! assert_eq!(Factorials::new(10, 1000)?.choose(10, 3)?, 120); // n up to 10, modulo 1000
//! assert_eq!(Binomials::new(1000)?.choose(100, 50), 256); // any n, modulo 1000
//! # Ok::<(), sunzi::binomial::BinomialError>(())
//! ```
//!
//! C(n, k) is n!/(k!·(n − k)!), but a factorial that shares a factor with m has no inverse. So work
//! modulo each prime power pᵉ of m, and count the factors p separately. The multiples of p
//! contribute p^⌊n/p⌋·⌊n/p⌋! to n!. The product of the other numbers up to n repeats with the
//! period pᵉ, apart from its sign, so a table can hold it. The Chinese remainder theorem joins the
//! prime powers.
//!
//! For a moderate n, one table is enough. It holds each factorial, with the prime factors of m
//! divided out. If m is a large prime, `counting` is shorter, and gives `ModInt`s.
//!
//! To copy this file by hand: it needs `egcd`, `modular`, `montgomery` and `primes` beside it.

use super::egcd::{Int, div_rem};
use super::modular::Modulus;
use super::primes::powers;
use std::{error::Error, fmt};

/// The most entries in a table.
const LONGEST_TABLE: u64 = 1 << 25;

/// C(n, k) modulo m for every n, in O(log n) for each prime factor of m.
#[derive(Clone, Debug)]
pub struct Binomials {
    m: Modulus,
    parts: Vec<PrimePower>,
}

impl Binomials {
    /// For each prime power q of m, builds a table of q entries.
    ///
    /// Cost: O(m) time and memory at most.
    ///
    /// # Errors
    ///
    /// If m is outside 1..=`u64::MAX`, or one of its prime powers is above 2²⁵. [`Factorials`]
    /// takes any modulus.
    ///
    /// ```
    /// assert_eq!(sunzi::binomial::Binomials::new(1_000_000).unwrap().choose(100, 50), 497_256);
    /// ```
    pub fn new(m: impl Int) -> Result<Self, BinomialError> {
        let m = Modulus::new(m).ok_or(BinomialError::BadModulus)?;
        let tables = powers(m.get()).into_iter().map(|(p, e)| PrimePower::new(p, e, m));
        Ok(Self { m, parts: tables.collect::<Result<_, _>>()? })
    }

    /// The ways to choose k things of n, modulo m: 0 unless 0 ≤ k ≤ n.
    ///
    /// Cost: O(log n) for each prime factor of m.
    pub fn choose(&self, n: impl Int, k: impl Int) -> u64 {
        ordered(n, k).map_or(0, |(n, k)| {
            let term = |part: &PrimePower| u128::from(part.choose(n, k)) * u128::from(part.weight);
            self.m.reduce(self.parts.iter().map(term).sum::<u128>())
        })
    }
}

/// (n, k), if 0 ≤ k ≤ n.
fn ordered(n: impl Int, k: impl Int) -> Option<(u128, u128)> {
    match (n.split(), k.split()) {
        ((false, n), (false, k)) if k <= n => Some((n, k)),
        _ => None,
    }
}

#[derive(Clone, Debug)]
struct PrimePower {
    p: u64,
    e: u32,
    m: Modulus,
    /// 1 modulo m, and 0 modulo the other prime powers of the whole modulus.
    weight: u64,
    /// For each n below m, the product of the numbers up to n that p does not divide.
    products: Vec<u32>,
}

impl PrimePower {
    #[inline]
    fn new(p: u64, e: u32, whole: Modulus) -> Result<Self, BinomialError> {
        let m = Modulus::new(p.pow(e)).filter(|m| m.get() <= LONGEST_TABLE);
        let (m, mut product) = (m.ok_or(BinomialError::TableTooLong)?, 1);
        let extend = |n: u64| {
            product = if n as u32 % p as u32 == 0 { product } else { m.product(product, n) };
            product as u32
        };
        let rest = whole.get() / m.get();
        let weight = rest * m.inverse(rest).expect("prime powers are coprime");
        Ok(Self { p, e, m, weight, products: (0..m.get()).map(extend).collect() })
    }

    /// n! without its factors p.
    fn factorial(&self, mut n: u128) -> u64 {
        let (mut unit, mut is_odd) = (1, false);
        while n > 0 {
            let (laps, rest) = div_rem(n, self.m.get().into());
            unit = self.m.product(unit, self.products[rest as usize]);
            is_odd ^= laps % 2 == 1;
            n = if self.e == 1 { laps } else { div_rem(n, self.p.into()).0 };
        }
        // A whole lap multiplies by 1 or by −1.
        if is_odd { self.m.product(unit, self.products[self.products.len() - 1]) } else { unit }
    }

    fn choose(&self, n: u128, k: u128) -> u64 {
        let (m, count) = (self.m, carries(n, k, self.p, self.e));
        if count >= self.e {
            return 0;
        }
        let below = m.product(self.factorial(k), self.factorial(n - k));
        let inverse = m.inverse(below).expect("p divides no unit");
        m.product(m.product(self.factorial(n), inverse), self.p.pow(count))
    }
}

/// How often p divides C(n, k), as far as `enough`: by Kummer, the borrows in n − k to the base p.
fn carries(mut n: u128, mut k: u128, p: u64, enough: u32) -> u32 {
    if p == 2 {
        return k.count_ones() + (n - k).count_ones() - n.count_ones();
    }
    let (mut count, mut borrows) = (0, false);
    while count < enough && (k > 0 || borrows) {
        let (n_digit, k_digit);
        ((n, n_digit), (k, k_digit)) = (div_rem(n, p.into()), div_rem(k, p.into()));
        borrows = k_digit + u128::from(borrows) > n_digit;
        count += u32::from(borrows);
    }
    count
}

/// The factorials up to a limit, modulo any m. C(n, k) takes constant time, and
/// O(log n) more for each prime factor of m that is within the limit.
#[derive(Clone, Debug)]
pub struct Factorials {
    m: Modulus,
    /// The primes of m within the limit. The tables leave them out.
    primes: Vec<u64>,
    factorials: Vec<u64>,
    inverses: Vec<u64>,
}

impl Factorials {
    /// Builds the tables for 0..=limit, with one inverse in all.
    ///
    /// Cost: O(limit) time and memory, for each prime factor of m.
    ///
    /// # Errors
    ///
    /// A bad modulus, or a limit outside 0..2²⁵.
    ///
    /// ```
    /// let table = sunzi::binomial::Factorials::new(100, 1_000_000_007)?;
    /// assert_eq!((table.choose(10, 3)?, table.factorial(5)?), (120, 120));
    /// assert_eq!(table.inverse_factorial(2)?, 500_000_004);
    /// # Ok::<(), sunzi::binomial::BinomialError>(())
    /// ```
    pub fn new(limit: impl Int, m: impl Int) -> Result<Self, BinomialError> {
        let m = Modulus::new(m).ok_or(BinomialError::BadModulus)?;
        let limit =
            ordered(LONGEST_TABLE - 1, limit).ok_or(BinomialError::TableTooLong)?.1 as usize;
        let primes: Vec<_> =
            powers(m.get()).iter().map(|p| p.0).filter(|&p| p <= limit as u64).collect();
        let mut units: Vec<u64> = (0..=limit as u64).collect();
        for &p in &primes {
            for power in (1..).map(|e| p.pow(e)).take_while(|&power| power <= limit as u64) {
                units.iter_mut().step_by(power as usize).for_each(|unit| *unit /= p);
            }
        }
        let mut factorials = vec![m.reduce(1); limit + 1];
        (1..=limit).for_each(|n| factorials[n] = m.product(factorials[n - 1], units[n]));
        // From the top down, each unit gives way to the inverse of its factorial.
        let mut inverse = m.inverse(factorials[limit]).expect("the primes of m are left out");
        for unit in units.iter_mut().rev() {
            (*unit, inverse) = (inverse, m.product(inverse, *unit));
        }
        Ok(Self { m, primes, factorials, inverses: units })
    }

    /// n! modulo m.
    ///
    /// Cost: O(1), and O(log n) more for each prime factor of m that is within the limit.
    ///
    /// # Errors
    ///
    /// If n is not in the table. The same holds for the other methods.
    pub fn factorial(&self, n: impl Int) -> Result<u64, BinomialError> {
        let n = self.index(n)?;
        let count = |p| {
            std::iter::successors(Some(n as u64 / p), |n| Some(n / p)).take_while(|&n| n > 0).sum()
        };
        Ok(self.with_primes(self.factorials[n], count))
    }

    /// 1/n! modulo m. If m has a prime factor up to n, there is no inverse, and the error is `SmallPrime`.
    ///
    /// Cost: O(1).
    pub fn inverse_factorial(&self, n: impl Int) -> Result<u64, BinomialError> {
        match self.index(n)? {
            n if self.primes.iter().any(|&p| p <= n as u64) => Err(BinomialError::SmallPrime),
            n => Ok(self.inverses[n]),
        }
    }

    /// The ways to choose k things of n, modulo m: 0 unless 0 ≤ k ≤ n.
    ///
    /// Cost: O(1), and O(log n) more for each prime factor of m that is within the limit. An n beyond the
    /// table takes k steps, and needs an `inverse_factorial` of k or n − k.
    pub fn choose(&self, n: impl Int, k: impl Int) -> Result<u64, BinomialError> {
        ordered(n, k).map_or(Ok(0), |(n, k)| {
            if self.index(n).is_err() {
                let k = k.min(n - k);
                let inverse = self.inverse_factorial(k).map_err(|_| BinomialError::NotInTable)?;
                return Ok(
                    (0..k).fold(inverse, |product, taken| self.m.product(product, n - taken))
                );
            }
            let all = self.factorials[n as usize];
            let below = self.m.product(self.inverses[k as usize], self.inverses[(n - k) as usize]);
            Ok(self.with_primes(self.m.product(all, below), |p| carries(n, k, p, 64).into()))
        })
    }

    /// The unit times each prime that was left out, as often as `count` says.
    fn with_primes(&self, unit: u64, count: impl Fn(u64) -> u64) -> u64 {
        self.primes.iter().fold(unit, |all, &p| self.m.product(all, self.m.power(p, count(p))))
    }

    fn index(&self, n: impl Int) -> Result<usize, BinomialError> {
        Ok(ordered(self.factorials.len() - 1, n).ok_or(BinomialError::NotInTable)?.1 as usize)
    }
}

/// Why there is no table, or no entry in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BinomialError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// The table would be empty, or have more than 2²⁵ entries.
    TableTooLong,
    /// A prime factor of the modulus divides the factorial, so the factorial has no inverse.
    SmallPrime,
    /// The number is negative, or above the table's limit.
    NotInTable,
}

impl fmt::Display for BinomialError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::TableTooLong => write!(
                f,
                "a table has from 1 to {LONGEST_TABLE} entries: up to the limit in `Factorials`, which takes any modulus, and up to each prime power of the modulus in `Binomials`; for a huge n and a small k, use `counting`"
            ),
            Self::SmallPrime => {
                f.write_str("this factorial shares a prime with the modulus, and has no inverse")
            }
            Self::NotInTable => f.write_str(
                "the number is not in the table; for a huge n and a small k, use `counting`",
            ),
        }
    }
}

impl Error for BinomialError {}
