//! Gauss's formula: x = Σ aᵢ·(M/mᵢ)·((M/mᵢ)⁻¹ mod mᵢ), reduced modulo the product M.
//!
//! The cofactor M/mᵢ is 0 modulo every other modulus, and times its inverse it is 1 modulo mᵢ. So
//! each term settles one congruence and leaves the others alone. The inverse is a coefficient of
//! Bézout's identity for M/mᵢ and mᵢ.
//!
//! Cost: four passes over M for each congruence, so O(n²). Moduli must be coprime.

use super::work::{Effort, quadratic_cost};
use super::{BigCongruence, BigError, Method, UBig, arith, euclid, pairs};

pub(super) fn solve(
    system: &[BigCongruence],
    effort: Effort<'_>,
) -> Result<BigCongruence, BigError> {
    effort.afford(Method::Gauss, quadratic_cost(system))?;
    let product = system.iter().fold(UBig::ONE, |product, c| arith::mul(&product, &c.modulus));
    let mut sum = UBig::ZERO;
    for (index, BigCongruence { residue, modulus }) in system.iter().enumerate() {
        let (cofactor, inverse) = cofactor_and_inverse(&product, modulus)
            .ok_or_else(|| pairs::not_coprime(&pairs::moduli(system), index))?;
        sum += arith::mul(&cofactor, &arith::mul(residue, &inverse));
        effort.advance();
    }
    Ok(BigCongruence { residue: arith::rem(&sum, &product), modulus: product })
}

/// M/m and its inverse modulo m, which exists if m is coprime to the other moduli.
pub(crate) fn cofactor_and_inverse(product: &UBig, modulus: &UBig) -> Option<(UBig, UBig)> {
    let (cofactor, _) = arith::div_rem(product, modulus);
    let (gcd, _, inverse) = euclid::invert(&cofactor, modulus);
    gcd.is_one().then_some((cofactor, inverse))
}
