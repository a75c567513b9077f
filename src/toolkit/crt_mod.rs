//! The solution of a system modulo a given number, such as 10⁹ + 7, without big integers.
//!
//! ```
//! use sunzi::{crt_mod, modular::Modulus};
//!
//! // The least x with x ≡ 2 (mod 3), x ≡ 3 (mod 5) and x ≡ 2 (mod 7) is 23, which is 3 modulo 10.
//! let ten = Modulus::new(10).unwrap();
//! assert_eq!(crt_mod::solve([(2, 3), (3, 5), (2, 7)], ten)?.least, 3);
//! # Ok::<(), sunzi::crt::CrtError>(())
//! ```
//!
//! The solution is kept in mixed radix, x = d₀ + r₀·(d₁ + r₁·(d₂ + …)), where the radices multiply
//! to the lcm. Horner's rule then gives x and the lcm modulo any 64-bit number. That is enough to
//! merge the next congruence, x ≡ a (mod m), since a merge needs only x mod m and the lcm mod m.
//! Moduli may share factors. The cost is O(n²) word products for n congruences.
//!
//! To copy this file by hand: it needs `crt`, `modular` and `egcd` beside it.

use super::crt::{Clash, Congruence, CrtError, ToCongruence};
use super::egcd::{div_rem, gcd, invert};
use super::modular::Modulus;
use std::convert::TryFrom;

/// The solution of a system, however large, seen modulo one number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reduced {
    /// The least solution that is not negative.
    pub least: u64,
    /// The least solution above zero: the lcm, if zero is a solution.
    pub least_positive: u64,
    /// The lcm of the moduli.
    pub lcm: u64,
}

/// Solves the system and reduces the answer modulo `m`.
///
/// Cost: O(n²) for n congruences.
///
/// # Errors
///
/// A modulus below 1, or a `Clash`. The lcm never overflows; `Overflow` here marks a single
/// modulus above `u64::MAX`.
///
/// ```
/// use sunzi::{crt_mod, modular::Modulus};
///
/// let system = [(-1, u64::MAX), (5, u64::MAX - 1), (0, 11)];
/// let x = crt_mod::solve(system, Modulus::new(1_000_000_007).unwrap())?;
/// assert_eq!(x.least, 820066675);
/// # Ok::<(), sunzi::crt::CrtError>(())
/// ```
pub fn solve(
    system: impl IntoIterator<Item = impl ToCongruence>,
    m: Modulus,
) -> Result<Reduced, CrtError> {
    let mut x = MixedRadix(Vec::new());
    // The congruences that raised the lcm. They imply the others, so a clash involves one of them.
    let mut kept = Vec::<(usize, Congruence)>::new();
    for (second, item) in system.into_iter().enumerate() {
        let next = item.to_congruence(second)?;
        let modulus = u64::try_from(next.modulus()).map_err(|_| CrtError::Overflow(second))?;
        let (value, lcm) = x.modulo(modulus);
        let (factor, radix, inverse) = invert(lcm.into(), next.modulus());
        let (gap, rest) = div_rem(next.wait_from(value), factor);
        if rest != 0 {
            let clash = kept.iter().find_map(|&(first, earlier)| {
                let factor = gcd(earlier.modulus(), next.modulus());
                let differ = earlier.residue() % factor != next.residue() % factor;
                differ.then_some(Clash { first, second, factor })
            });
            return Err(clash.map_or(CrtError::Overflow(second), CrtError::NoSolution));
        }
        if radix > 1 {
            x.push((gap * inverse % radix) as u64, radix as u64);
            kept.push((second, next));
        }
    }
    let (least, lcm) = x.modulo(m.get());
    let is_zero = x.0.iter().all(|&(digit, _)| digit == 0);
    Ok(Reduced { least, least_positive: if is_zero { lcm } else { least }, lcm })
}

/// Pairs (digit, radix), least significant first.
struct MixedRadix(Vec<(u64, u64)>);

impl MixedRadix {
    /// Appends a digit, in the last word if there is room: fewer words make `modulo` quicker.
    fn push(&mut self, digit: u64, radix: u64) {
        match self.0.last_mut() {
            Some((low, size)) if size.checked_mul(radix).is_some() => {
                *low += digit * *size;
                *size *= radix;
            }
            _ => self.0.push((digit, radix)),
        }
    }

    /// The number, and the product of the radices, modulo m > 0.
    fn modulo(&self, m: u64) -> (u64, u64) {
        // a·b + c < 2¹²⁸ for any three words.
        let step = |a: u64, b: u64, c: u64| {
            ((u128::from(a) * u128::from(b) + u128::from(c)) % u128::from(m)) as u64
        };
        self.0.iter().rev().fold((0, 1 % m), |(value, product), &(digit, radix)| {
            (step(value, radix, digit), step(product, radix, 0))
        })
    }
}
