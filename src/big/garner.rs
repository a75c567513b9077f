//! Garner's method: the solution in mixed radix, x = d₀ + d₁·m₀ + d₂·m₀·m₁ + …, with dᵢ < mᵢ.
//!
//! Modulo mᵢ every term after the i-th vanishes, so the congruences form a triangular system in the
//! digits, and forward substitution solves it: dᵢ = (aᵢ − the terms so far)·(m₀⋯mᵢ₋₁)⁻¹ mod mᵢ.
//! No number ever exceeds the answer's modulus, and nothing is left to reduce.
//!
//! Cost: O(n²), on numbers half as long as Gauss's on average. Moduli must be coprime.

use super::work::{Effort, quadratic_cost};
use super::{BigCongruence, BigError, Method, UBig, pairs};

/// The digits of the solution in mixed radix: x = d₀ + d₁·m₀ + d₂·m₀·m₁ + …, with dᵢ < mᵢ.
///
/// To compare two solutions with the same moduli, compare their digits, starting with the last.
///
/// # Errors
///
/// As [`Method::Garner`]: the moduli must be coprime.
///
/// ```
/// use sunzi::big::{self, BigCongruence, UBig};
///
/// let system = [(2, 3), (3, 5), (2, 7)].map(|(r, m)| BigCongruence::new(r, m).unwrap());
/// // 23 = 2 + 2·3 + 1·15
/// assert_eq!(big::garner_digits(&system).unwrap(), [2_u8, 2, 1].map(UBig::from));
/// ```
pub fn garner_digits(system: &[BigCongruence]) -> Result<Vec<UBig>, BigError> {
    let mut digits = Vec::new();
    solve(system, Effort::USUAL, |digit| digits.push(digit))?;
    Ok(digits)
}

pub(super) fn solve(
    system: &[BigCongruence],
    effort: Effort<'_>,
    mut on_digit: impl FnMut(UBig),
) -> Result<BigCongruence, BigError> {
    effort.afford(Method::Garner, quadratic_cost(system) / 2)?;
    // The terms so far, and the weight of the next digit.
    let mut x = BigCongruence::ALL;
    for (index, next) in system.iter().enumerate() {
        // A digit has the whole radix mᵢ exactly when mᵢ is coprime to its weight.
        let digit = x.absorb(next).filter(|digit| digit.modulus == next.modulus);
        on_digit(digit.ok_or_else(|| pairs::not_coprime(&pairs::moduli(system), index))?.residue);
        effort.advance();
    }
    Ok(x)
}
