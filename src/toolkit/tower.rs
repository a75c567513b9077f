//! Towers of powers, such as 7^(7^(7^7)), modulo any `u64`.
//!
//! ```
//! assert_eq!(sunzi::tower::tower([2, 3, 2], 1000), Ok(512)); // 2^(3^2)
//! ```
//!
//! From the exponent 64 on, the powers of any base repeat modulo m with the period φ(m), even where
//! the base shares factors with m. So a large exponent matters only modulo φ(m). Finding the
//! exponent modulo φ(m) is the same problem again, for a lower tower and a smaller modulus. Within
//! 64 levels the modulus is 1.
//!
//! To copy this file by hand: it needs `egcd`, `modular`, `montgomery` and `primes` beside it.

use super::egcd::Int;
use super::modular::Modulus;
use super::primes::totient;
use std::{error::Error, fmt, iter};

/// An exponent from here on is past every tail.
const LARGE: u64 = 64;

/// a^(b^(c^…)) mod m, for the levels a, b, c, … from the ground up. 0⁰ is 1, as is an empty tower.
/// It costs about as much as factoring m.
///
/// # Errors
///
/// A bad modulus, or a negative level above the first.
///
/// ```
/// use sunzi::tower::tower;
///
/// assert_eq!(tower([7, 7, 7, 7], 100), Ok(43));
/// assert_eq!(tower([2, 3, 4, 5], 1000), Ok(352));
/// ```
pub fn tower(levels: impl IntoIterator<Item = impl Int>, m: impl Int) -> Result<u64, TowerError> {
    let m = Modulus::new(m).ok_or(TowerError::BadModulus)?;
    let mut levels = levels.into_iter();
    let base = levels.next().map_or(1, |base| m.reduce(base));
    let mut above = Vec::new();
    for level in levels {
        match level.split() {
            (false, base) => above.push(Level { base, size: 0 }),
            (true, _) => return Err(TowerError::NegativeExponent),
        }
    }
    let mut size = 1;
    for level in above.iter_mut().rev() {
        size = (level.base.min(LARGE.into()) as u64).pow(size.min(6) as u32).min(LARGE);
        level.size = size;
    }
    Ok(power(base, &above, m))
}

struct Level {
    base: u128,
    /// The value of the tower from this level up, or [`LARGE`] if it is more.
    size: u64,
}

/// The [`tower`] of `height` copies of a, however high.
///
/// Cost: that of factoring m, which is about m^¼ steps.
///
/// # Errors
///
/// As for [`tower`]; or a negative height.
///
/// ```
/// assert_eq!(sunzi::tower::tetration(3, 4, 1_000_000_000), Ok(100_739_387));
/// ```
pub fn tetration(a: impl Int, height: impl Int, m: impl Int) -> Result<u64, TowerError> {
    match height.split() {
        (true, _) => Err(TowerError::NegativeExponent),
        // Further up, only a tower of zeros still changes, and it alternates.
        (false, height) => tower(iter::repeat(a).take(height.min(72 + height % 2) as usize), m),
    }
}

/// The base to the power of the tower `above`.
#[inline]
fn power(base: u64, above: &[Level], m: Modulus) -> u64 {
    let exponent = above.first().map_or(1, |level| level.size);
    if exponent < LARGE || m.get() == 1 {
        return m.power(base, exponent);
    }
    let period = Modulus::constant(totient(m.get()));
    let residue = power(period.reduce(above[0].base), &above[1..], period);
    // One period more is past the tail, which is no longer than the highest power of a prime in m.
    m.square_and_multiply(base, u128::from(residue) + u128::from(period.get()))
}

/// Why a tower has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TowerError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// A level above the first, or the height, is negative.
    NegativeExponent,
}

impl fmt::Display for TowerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::NegativeExponent => f.write_str("an exponent or a height is negative"),
        }
    }
}

impl Error for TowerError {}
