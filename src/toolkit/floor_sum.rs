//! The sum of ⌊(a·i + b)/m⌋ over 0 ≤ i < n, and the extremes of (a·i + b) mod m, in O(log m).
//!
//! ```
//! // The arguments are n, m, a and b: ⌊3/10⌋ + ⌊9/10⌋ + ⌊15/10⌋ + ⌊21/10⌋ = 3.
//! assert_eq!(sunzi::floor_sum::floor_sum(4, 10, 6, 3), Ok(3));
//! ```
//!
//! The sum counts the lattice points under a line. Whole multiples of m in a and b add a triangle
//! and a rectangle. The line that is left has a slope below 1. Counting its points by rows instead
//! of columns is the same problem, with a and m exchanged. So the numbers shrink as in Euclid's
//! algorithm.
//!
//! The values (a·i + b) mod m rise and wrap like a sawtooth. The values just after each wrap are
//! again a sequence of this kind, modulo a, so the least value is found in the same way.
//!
//! To copy this file by hand: it needs `egcd` beside it.

use super::egcd::{Int, div_rem, inclusive, reduce, signed};
use std::{convert::TryFrom, error::Error, fmt, ops::RangeBounds};

/// Σ ⌊(a·i + b)/m⌋ for 0 ≤ i < n, with a and b of any sign. The arguments are in ac-library's
/// order.
///
/// Cost: O(log m).
///
/// # Errors
///
/// If n is outside 0..=`u64::MAX`, m is outside 1..=`u64::MAX`, or the numbers outgrow `i128`.
///
/// ```
/// use sunzi::floor_sum::floor_sum;
///
/// assert_eq!(floor_sum(4, 10, 6, 3), Ok(3));
/// assert_eq!(floor_sum(3, 2, -1, 0), Ok(-2));
/// ```
pub fn floor_sum(
    n: impl Int,
    m: impl Int,
    a: impl Int,
    b: impl Int,
) -> Result<i128, FloorSumError> {
    let (n, m) = (word(n).ok_or(FloorSumError::BadCount)?, modulus(m)?);
    let sum = || {
        let (a, b, m) = (signed(a)?, signed(b)?, i128::from(m));
        let triangle = a.div_euclid(m).checked_mul(pairs(n.into()) as i128)?;
        let rectangle = b.div_euclid(m).checked_mul(n.into())?;
        let rest = below(n.into(), m as u128, a.rem_euclid(m) as u128, b.rem_euclid(m) as u128);
        triangle.checked_add(rest as i128)?.checked_add(rectangle)
    };
    sum().ok_or(FloorSumError::Overflow)
}

fn word(n: impl Int) -> Option<u64> {
    u64::try_from(signed(n)?).ok()
}

fn modulus(m: impl Int) -> Result<u64, FloorSumError> {
    word(m).filter(|&m| m > 0).ok_or(FloorSumError::BadModulus)
}

/// The least (a·x + b) mod m for the x in a range, with a and b of any sign.
///
/// Cost: O(log m).
///
/// # Errors
///
/// If m is outside 1..=`u64::MAX`, the range is empty, or an end of it does not fit `i128`.
///
/// ```
/// assert_eq!(sunzi::floor_sum::min_mod(0..1000, 1_000_003, 618_034, 500_000), Ok(1293));
/// ```
pub fn min_mod<T: Int>(
    xs: impl RangeBounds<T>,
    m: impl Int,
    a: impl Int,
    b: impl Int,
) -> Result<u64, FloorSumError> {
    let m = u128::from(modulus(m)?);
    let (a, b) = (reduce(a, m), reduce(b, m));
    // After m steps the remainders repeat.
    let (steps, first) = match inclusive(xs).ok_or(FloorSumError::Overflow)? {
        (Some(low), Some(high)) if low > high => return Err(FloorSumError::EmptyRange),
        (Some(low), Some(high)) => (high.abs_diff(low).min(m), reduce(a * reduce(low, m) + b, m)),
        _ => (m, b),
    };
    Ok(lowest(steps as u64, m as u64, a as u64, first as u64))
}

/// The greatest (a·x + b) mod m for the x in a range.
///
/// Cost: O(log m).
///
/// # Errors
///
/// As for [`min_mod`].
///
/// ```
/// assert_eq!(sunzi::floor_sum::max_mod(1..=3, 10, 7, 0), Ok(7));
/// ```
pub fn max_mod<T: Int>(
    xs: impl RangeBounds<T>,
    m: impl Int,
    a: impl Int,
    b: impl Int,
) -> Result<u64, FloorSumError> {
    let m = u128::from(modulus(m)?);
    Ok(m as u64 - 1 - min_mod(xs, m, m - reduce(a, m), m - 1 - reduce(b, m))?)
}

/// The least of b and the remainders after so many steps of a. Needs a, b < m.
fn lowest(mut steps: u64, mut m: u64, mut a: u64, mut b: u64) -> u64 {
    let mut least = b;
    loop {
        let (wraps, last) = div_rem(u128::from(a) * u128::from(steps) + u128::from(b), m.into());
        least = least.min(b).min(last as u64);
        // A gentle rise is lowest just after each wrap. A steep one is a fall of m − a, which is
        // lowest just before each step that does not wrap.
        let (is_gentle, wraps) = (a <= m / 2, wraps as u64);
        let teeth = if is_gentle { wraps } else { steps - wraps };
        if teeth == 0 {
            return least;
        }
        (m, a, b) = if is_gentle {
            (a, a - 1 - (m - 1) % a, a - 1 - (m - 1 - b) % a)
        } else {
            (m - a, m % (m - a), b % (m - a))
        };
        steps = teeth - 1;
    }
}

/// 0 + 1 + … + (n − 1).
fn pairs(n: u128) -> u128 {
    n * n.saturating_sub(1) / 2
}

/// The sum for words with a, b < m. Term i is at most i, so all of it is below 2¹²⁷.
fn below(n: u128, m: u128, a: u128, b: u128) -> u128 {
    let (rows, offset) = div_rem(a * n + b, m);
    if rows == 0 {
        return 0;
    }
    let ((slope, m), (height, offset)) = (div_rem(m, a), div_rem(offset, a));
    slope * pairs(rows) + height * rows + below(rows, a, m, offset)
}

/// Why there is no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FloorSumError {
    /// n is outside 0..=`u64::MAX`.
    BadCount,
    /// m is outside 1..=`u64::MAX`.
    BadModulus,
    /// An argument, the sum or an intermediate value does not fit `i128`.
    Overflow,
    /// No x is in the range.
    EmptyRange,
}

impl fmt::Display for FloorSumError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadCount => write!(f, "the number of terms must be from 0 to {}", u64::MAX),
            Self::BadModulus => write!(f, "the divisor must be from 1 to {}", u64::MAX),
            Self::Overflow => f.write_str("overflow: a number outgrows 128 bits"),
            Self::EmptyRange => f.write_str("the range is empty"),
        }
    }
}

impl Error for FloorSumError {}
