//! Rational reconstruction: the small fraction that a residue stands for.
//!
//! ```
//! let half = sunzi::reconstruction::fraction(499_122_177, 998_244_353)?;
//! assert_eq!(half.to_string(), "1/2");
//! # Ok::<(), sunzi::reconstruction::FractionError>(())
//! ```
//!
//! A fraction a/b stands for the residue r if a ≡ b·r (mod m). Call it small if 2a² and 2b² are both below
//! m. Two small fractions cannot share a residue, since the difference of their cross products would be a
//! multiple of m that is smaller than m. Each row of Euclid's algorithm on m and r is such a pair a, b, with
//! a falling and b growing. If there is a small fraction, it is the first row whose a is small.
//!
//! About three residues in five have a small fraction, so one near the bound may be chance.
//!
//! To copy this file by hand: it needs `egcd` beside it.

use super::egcd::{Int, gcd, reduce};
use std::{error::Error, fmt};

/// A fraction in its lowest terms. It prints as `-22/7`, and a whole number as `5`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    /// It has the sign.
    pub numerator: i64,
    /// It is at least 1.
    pub denominator: i64,
}

/// The fraction that is congruent to the residue, and whose numerator and denominator are below √(m/2) in
/// size. Modulo 998244353, they may be up to 22,341. The modulus may have 128 bits, as one from `crt::solve`
/// does, but the two parts stay below 2⁶³.
///
/// Cost: O(log m).
///
/// # Errors
///
/// A bad modulus, or no such fraction.
///
/// ```
/// use sunzi::{modint::ModInt, reconstruction::fraction};
///
/// let answer = ModInt::<998_244_353>::new(-22) / 7;
/// assert_eq!(fraction(answer.value(), answer.modulus()).unwrap().to_string(), "-22/7");
/// ```
pub fn fraction(residue: impl Int, modulus: impl Int) -> Result<Fraction, FractionError> {
    let m = match modulus.split() {
        (false, m) if m > 0 => m,
        _ => return Err(FractionError::BadModulus),
    };
    let is_small = |n: u128| n.saturating_mul(n).saturating_mul(2) < m.min(1 << 127);
    // The signs of b alternate, so a row has only its size, which never passes m.
    let (mut old, mut new, mut sign) = ((m, 0), (reduce(residue, m), 1), 1);
    while !is_small(new.0) {
        let quotient = old.0 / new.0;
        (old, new, sign) = (new, (old.0 % new.0, old.1 + quotient * new.1), -sign);
    }
    let (a, b) = new;
    if !is_small(b) || gcd(a, b) != 1 {
        return Err(FractionError::NoFraction);
    }
    Ok(Fraction { numerator: sign * a as i64, denominator: b as i64 })
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            denominator => write!(f, "{}/{}", self.numerator, denominator),
        }
    }
}

/// Why there is no fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FractionError {
    /// The modulus is below 1.
    BadModulus,
    /// No fraction with a numerator and a denominator below √(m/2) has this residue.
    NoFraction,
}

impl fmt::Display for FractionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => f.write_str("the modulus must be at least 1"),
            Self::NoFraction => {
                f.write_str("no fraction with both parts below sqrt(m/2) has this residue")
            }
        }
    }
}

impl Error for FractionError {}
