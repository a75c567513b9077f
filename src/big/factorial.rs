//! Factorials, written out and modulo m.

use super::primes::is_prime;
use super::{Attempt, ProductTree, Ring, UBig, bits};
use crate::limit::Limit;
use crate::modular::Modulus;
use dashu_int::ops::BitTest;
use std::ops::RangeInclusive;

/// The most factors that are multiplied. This many take hours.
const MOST_FACTORS: u64 = 1 << 40;

pub(crate) fn exact(n: u64) -> UBig {
    product_of(1..=n)
}

fn product_of(factors: RangeInclusive<u64>) -> UBig {
    ProductTree::new(factors.map(UBig::from).collect()).product().clone()
}

pub(crate) fn modulo(n: &UBig, ring: Ring<'_>, attempt: &mut Attempt) -> Result<UBig, Limit> {
    if n >= ring.m {
        return Ok(UBig::ZERO);
    }
    // By Wilson's theorem, n!·(p − 1 − n)! ≡ ±1 modulo a prime p.
    let mirrored = ring.m - n - 1_u8;
    let fewest = n.min(&mirrored);
    let is_too_long = *fewest > UBig::from(MOST_FACTORS);
    // Modulo a composite, the product may soon be 0.
    if (fewest == n && !is_too_long) || !is_prime(ring.m, attempt)? {
        return Ok(one_by_one(n, ring));
    } else if is_too_long {
        return Err(Limit::Factorial);
    }
    let sign = if mirrored.bit(0) { UBig::ONE } else { ring.m - 1_u8 };
    Ok(ring.quotient(&sign, &one_by_one(&mirrored, ring)))
}

/// Multiplies the factors in batches, each about as long as m or longer. Needs m > 1.
fn one_by_one(n: &UBig, ring: Ring<'_>) -> UBig {
    // No run would last long enough to pass this many factors.
    let n = u64::try_from(n).unwrap_or(u64::MAX);
    let (word, mut product) = (u64::try_from(ring.m).ok().and_then(Modulus::new), UBig::ONE);
    let batch = if word.is_some() { 1000 } else { (bits(ring.m) / 16).max(32) };
    for first in (1..=n).step_by(batch) {
        let factors = first..=n.min(first.saturating_add(batch as u64 - 1));
        let next = match word {
            Some(m) => factors.fold(1, |product, k| m.product(product, k)).into(),
            None if batch <= 1000 => factors.map(UBig::from).product(),
            None => product_of(factors),
        };
        product = ring.product(&product, &next);
        if product.is_zero() {
            break;
        }
    }
    product
}
