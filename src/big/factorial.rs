//! Factorials, written out and modulo m.

use super::primes::is_prime;
use super::ring::{Paid, Ring};
use super::{ProductTree, UBig};
use crate::modular::Modulus;
use dashu_int::ops::BitTest;

/// How many factors are paid for at a time.
const BATCH: u64 = 1000;

pub(crate) fn exact(n: u64) -> UBig {
    ProductTree::new((1..=n).map(UBig::from).collect()).product().clone()
}

pub(crate) fn modulo(n: &UBig, ring: &mut Ring<'_>) -> Paid<UBig> {
    if n >= ring.m {
        return Ok(UBig::ZERO);
    }
    // By Wilson's theorem, n!·(p − 1 − n)! ≡ ±1 modulo a prime p.
    let mirrored = ring.m - n - 1_u8;
    if mirrored < *n && is_prime(ring.m, ring.meter)? {
        let sign = if mirrored.bit(0) { UBig::ONE } else { ring.m - 1_u8 };
        let other = one_by_one(&mirrored, ring)?;
        return ring.quotient(&sign, &other);
    }
    one_by_one(n, ring)
}

/// Needs m > 1.
fn one_by_one(n: &UBig, ring: &mut Ring<'_>) -> Paid<UBig> {
    // No budget reaches further.
    let n = u64::try_from(n).unwrap_or(u64::MAX);
    let (word, mut product) = (u64::try_from(ring.m).ok().and_then(Modulus::new), UBig::ONE);
    let factor_cost = match word {
        Some(m) if m.get() >> 32 == 0 => 4,
        Some(_) => 10,
        None => 32,
    };
    for first in (1..=n).step_by(BATCH as usize) {
        let factors = first..=n.min(first + BATCH - 1);
        ring.meter.spend(BATCH.min(n) * factor_cost)?;
        let batch = match word {
            Some(m) => factors.fold(1, |batch, k| m.product(batch, k)).into(),
            None => factors.map(UBig::from).product(),
        };
        product = ring.product(&product, &batch)?;
        if product.is_zero() {
            break;
        }
    }
    Ok(product)
}
