//! Systems whose lcm passes 128 bits: the least solution if it fits, or else modulo a given number.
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
//! to the lcm. Horner's rule then gives x and the lcm modulo any other number. That is enough to
//! merge the next congruence, x ≡ a (mod m), since a merge needs only x mod m and the lcm mod m.
//! Moduli may share factors. The cost is O(n²) products for n congruences.
//!
//! To copy this file by hand: it needs `crt`, `modular` and `egcd` beside it.

use super::crt::{Clash, Congruence, CrtError, ToCongruence};
use super::egcd::{div_rem, gcd, invert};
use super::modular::Modulus;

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
/// A modulus below 1, or a `Clash`. The lcm never overflows.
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
    let mut x = Solution::default();
    for (index, item) in system.into_iter().enumerate() {
        x.merge(index, item.to_congruence(index)?)?;
    }
    let (least, lcm) = x.modulo(m.get().into());
    let least_positive = if x.value() == Some(0) { lcm } else { least };
    Ok(Reduced { least: least as u64, least_positive: least_positive as u64, lcm: lcm as u64 })
}

/// The least solution that is not negative, however large the lcm is.
///
/// Cost: O(log m) for each congruence if there is an answer, and otherwise O(n²).
///
/// # Errors
///
/// A modulus below 1, a `Clash`, or `TooLarge` if there are solutions but none fits `u128`.
///
/// ```
/// use sunzi::{crt::CrtError, crt_mod};
///
/// assert_eq!(crt_mod::least((2..=300).map(|m| (1_000_000, m))), Ok(1_000_000));
/// assert_eq!(crt_mod::least((2..=300).map(|m| (-1, m))), Err(CrtError::TooLarge));
/// ```
pub fn least(system: impl IntoIterator<Item = impl ToCongruence>) -> Result<u128, CrtError> {
    let mut x = Solution::default();
    // Once the lcm has passed 128 bits, no other number that fits can be a solution.
    let mut candidate = None;
    let mut unmerged = Vec::new();
    for (index, item) in system.into_iter().enumerate() {
        let next = item.to_congruence(index)?;
        unmerged.push((index, next));
        if candidate.map_or(true, |candidate: u128| next.wait_from(candidate) != 0) {
            unmerged.drain(..).try_for_each(|(index, next)| x.merge(index, next))?;
            candidate = x.value().filter(|_| x.lcm().is_none());
        }
    }
    x.value().ok_or(CrtError::TooLarge)
}

/// The least solution so far, in mixed radix.
#[derive(Default)]
struct Solution {
    /// Pairs (digit, radix), least significant first.
    digits: Vec<(u128, u128)>,
    /// The congruences that raised the lcm. They imply the others, so a clash involves one of them.
    kept: Vec<(usize, Congruence)>,
}

impl Solution {
    /// `second` is the congruence's index.
    #[inline]
    fn merge(&mut self, second: usize, next: Congruence) -> Result<(), CrtError> {
        let (value, lcm) = self.modulo(next.modulus());
        let (factor, radix, inverse) = invert(lcm, next.modulus());
        let (gap, rest) = div_rem(next.wait_from(value), factor);
        if rest != 0 {
            let clash = self.kept.iter().find_map(|&(first, earlier)| {
                let factor = gcd(earlier.modulus(), next.modulus());
                let differ = earlier.residue() % factor != next.residue() % factor;
                differ.then_some(Clash { first, second, factor })
            });
            return Err(CrtError::NoSolution(clash.expect("an unsolvable system has such a pair")));
        }
        if radix > 1 {
            self.push(add_product(0, gap, inverse, radix), radix);
            self.kept.push((second, next));
        }
        Ok(())
    }

    /// Appends a digit, in the last word if there is room: fewer words make `modulo` quicker.
    #[inline]
    fn push(&mut self, digit: u128, radix: u128) {
        match self.digits.last_mut() {
            Some((low, size)) if size.saturating_mul(radix) >> 64 == 0 => {
                *low += digit * *size;
                *size *= radix;
            }
            _ => self.digits.push((digit, radix)),
        }
    }

    /// The solution and the lcm, modulo m > 0.
    #[inline]
    fn modulo(&self, m: u128) -> (u128, u128) {
        self.digits.iter().rev().fold((0, 1 % m), |(value, lcm), &(digit, radix)| {
            (add_product(digit, value, radix, m), add_product(0, lcm, radix, m))
        })
    }

    #[inline]
    fn value(&self) -> Option<u128> {
        let step = |value: u128, &(digit, radix): &(u128, u128)| {
            value.checked_mul(radix)?.checked_add(digit)
        };
        self.digits.iter().rev().try_fold(0, step)
    }

    #[inline]
    fn lcm(&self) -> Option<u128> {
        self.digits.iter().try_fold(1_u128, |lcm, &(_, radix)| lcm.checked_mul(radix))
    }
}

/// sum + a·b mod m, for an a below m. Where the product might not fit, it doubles and adds.
#[inline]
fn add_product(sum: u128, a: u128, b: u128, m: u128) -> u128 {
    if (sum | a | b) >> 64 == 0 {
        return (sum + u128::from(a as u64) * u128::from(b as u64)) % m;
    }
    let add = |x: u128, y: u128| if x >= m - y { x - (m - y) } else { x + y };
    let step =
        |product: u128, bit: u32| add(add(product, product), if b >> bit & 1 == 1 { a } else { 0 });
    add(sum % m, (0..128 - b.leading_zeros()).rev().fold(0, step))
}
