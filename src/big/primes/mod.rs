//! The prime powers of a long number, as far as a budget finds them.
//!
//! Small primes are divided out. What is left may be a word, which the toolkit factors; a perfect
//! power; or a prime, by the test in `lucas`. Of anything else, Pollard's rho looks for a factor.

pub(super) mod lucas;

pub(crate) use lucas::is_prime;

use super::arith::{self, bits, words};
use super::ring::{Paid, chain_cost};
use super::work::{gcd_cost, product_cost};
use super::{UBig, euclid};
use crate::budget::Meter;
use crate::modular::Modulus;
use crate::primes::{self, Sieve};
use dashu_int::monty::MontgomeryRepr;

/// The pairs (p, e) whose powers multiply to n ≥ 1.
pub(crate) fn prime_powers(n: &UBig, meter: &mut Meter) -> Paid<Vec<(UBig, usize)>> {
    let (mut rest, mut powers) = (n.clone(), Vec::new());
    // The longer the number, the more trials one later test is worth.
    let limit = (2 * bits(n)).clamp(1 << 8, 1 << 16);
    meter.spend(2 * limit as u64)?;
    let sieve = Sieve::new(limit).expect("this is a small sieve");
    for &p in sieve.primes() {
        meter.spend(product_cost(words(&rest), 4))?;
        if &rest % p == 0 {
            powers.push((p.into(), remove(&mut rest, &p.into(), meter)?));
        }
    }
    while !rest.is_one() {
        let p = some_prime_of(rest.clone(), sieve.primes(), meter)?;
        let e = remove(&mut rest, &p, meter)?;
        powers.push((p, e));
    }
    Ok(powers)
}

/// Euler's φ.
pub(crate) fn phi(n: &UBig, meter: &mut Meter) -> Paid<UBig> {
    let mut phi = n.clone();
    for (p, _) in prime_powers(n, meter)? {
        meter.spend(2 * product_cost(words(n), words(&p)))?;
        phi -= arith::div_rem(&phi, &p).0;
    }
    Ok(phi)
}

/// The steps that factoring a word, and a few powers modulo it, may take.
pub(crate) fn word_cost(n: u64) -> u64 {
    2000 + 20 * n.isqrt().isqrt()
}

/// Divides n > 0 by the factor as often as it goes, and counts. Going by squares takes few divisions.
pub(super) fn remove(n: &mut UBig, factor: &UBig, meter: &mut Meter) -> Paid<usize> {
    let divide = |n: &mut UBig, meter: &mut Meter| {
        meter.spend(2 * product_cost(words(n), words(factor)))?;
        let (quotient, rest) = arith::div_rem(n, factor);
        if rest.is_zero() {
            *n = quotient;
        }
        Ok(usize::from(rest.is_zero()))
    };
    if divide(n, meter)? == 0 {
        return Ok(0);
    }
    let squares = remove(n, &arith::mul(factor, factor), meter)?;
    Ok(1 + 2 * squares + divide(n, meter)?)
}

/// Needs an n > 1 that none of the `small` primes divides.
fn some_prime_of(mut n: UBig, small: &[u32], meter: &mut Meter) -> Paid<UBig> {
    loop {
        if let Ok(word) = u64::try_from(&n) {
            meter.spend(word_cost(word))?;
            return Ok(primes::factor(word)[0].into());
        }
        n = match perfect_root(&n, small, meter)? {
            Some(root) => root,
            None if is_prime(&n, meter)? => return Ok(n),
            None => rho(&n, meter)?,
        };
    }
}

/// The r with rᵏ = n, for one of the `small` primes k. Such an r has at least 8 bits.
fn perfect_root(n: &UBig, small: &[u32], meter: &mut Meter) -> Paid<Option<UBig>> {
    for k in small.iter().map(|&k| k as usize).take_while(|&k| k <= bits(n) / 8) {
        meter.spend(4000 + 4 * product_cost(words(n), 2))?;
        if may_be_a_power(n, k as u64) {
            meter.spend((k + 16) as u64 * 8 * product_cost(words(n), words(n)))?;
            let root = n.nth_root(k);
            if root.pow(k) == *n {
                return Ok(Some(root));
            }
        }
    }
    Ok(None)
}

/// Modulo a prime q ≡ 1 (mod k), only one number in k is a k-th power. A few such q rule out most n.
fn may_be_a_power(n: &UBig, k: u64) -> bool {
    let witnesses = (1..).map(|lap| 2 * lap * k + 1).filter(|&q| primes::is_prime(q) == Ok(true));
    witnesses.take(8).all(|q| Modulus::constant(q).power(n % q, (q - 1) / k) <= 1)
}

/// A proper divisor of the odd composite n, as the toolkit finds one of a word. The search may be
/// hopeless, so it leaves half of the budget to whatever else the caller can try.
fn rho(n: &UBig, meter: &mut Meter) -> Paid<UBig> {
    let (ring, kept) = (MontgomeryRepr::new(n.clone()), meter.left() / 2);
    let (mut c, mut batch) = (ring.reduce(1), 256);
    loop {
        let mut walker = c.clone();
        let (mut marker, mut divisor) = (walker.clone(), UBig::ONE);
        let mut batches = 0_u64;
        while divisor.is_one() {
            if meter.left() < kept {
                return Err(meter.exhausted());
            }
            meter.spend(batch * 3 * chain_cost(n) + gcd_cost(words(n), words(n)))?;
            let mut gaps = ring.reduce(1);
            for _ in 0..batch {
                walker = walker.sqr() + &c;
                gaps *= &walker - &marker;
            }
            divisor = euclid::gcd(&gaps.residue(), n);
            batches += 1;
            if batches.is_power_of_two() {
                marker = walker.clone();
            }
        }
        if divisor != *n {
            return Ok(divisor);
        }
        // One batch caught every prime.
        (c, batch) = (c + ring.reduce(1), (batch / 4).max(1));
    }
}
