//! The prime powers of a long number, as far as a search finds them.
//!
//! Small primes are divided out. What is left may be a word, which the toolkit factors; a perfect
//! power; or a prime, by the test in `lucas`. Of anything else, Pollard's rho looks for a factor.

pub(super) mod lucas;

pub(crate) use lucas::is_prime;

use super::arith::{self, bits, words};
use super::{Attempt, UBig, euclid};
use crate::limit::Limit;
use crate::modular::Modulus;
use crate::primes::{self, Sieve};
use dashu_int::monty::MontgomeryRepr;

/// The pairs (p, e) whose powers multiply to n ≥ 1.
pub(crate) fn prime_powers(n: &UBig, attempt: &mut Attempt) -> Result<Vec<(UBig, usize)>, Limit> {
    if let Ok(word) = u64::try_from(n) {
        return Ok(primes::powers(word).into_iter().map(|(p, e)| (p.into(), e as usize)).collect());
    }
    let (mut rest, mut powers) = (n.clone(), Vec::new());
    // A prime test of a longer number costs more, so more trial divisions are worth making first.
    let sieve = Sieve::new((2 * bits(n)).clamp(1 << 8, 1 << 16)).expect("this is a small sieve");
    for &p in sieve.primes() {
        if !attempt.takes(2, words(&rest)) {
            return Err(Limit::Factoring);
        } else if &rest % p == 0 {
            powers.push((p.into(), remove(&mut rest, &p.into())));
        }
    }
    while !rest.is_one() {
        let p = some_prime_of(rest.clone(), sieve.primes(), attempt)?;
        let e = remove(&mut rest, &p);
        powers.push((p, e));
    }
    Ok(powers)
}

/// Euler's φ.
pub(crate) fn phi(n: &UBig, attempt: &mut Attempt) -> Result<UBig, Limit> {
    let mut phi = n.clone();
    for (p, _) in prime_powers(n, attempt)? {
        phi -= arith::div_rem(&phi, &p).0;
    }
    Ok(phi)
}

/// Divides n > 0 by the factor as often as it goes, and counts. Going by squares takes few divisions.
pub(super) fn remove(n: &mut UBig, factor: &UBig) -> usize {
    let divide = |n: &mut UBig| {
        let (quotient, rest) = arith::div_rem(n, factor);
        if rest.is_zero() {
            *n = quotient;
        }
        usize::from(rest.is_zero())
    };
    if divide(n) == 0 {
        return 0;
    }
    let squares = remove(n, &arith::mul(factor, factor));
    1 + 2 * squares + divide(n)
}

/// Needs an n > 1 that none of the `small` primes divides.
fn some_prime_of(mut n: UBig, small: &[u32], attempt: &mut Attempt) -> Result<UBig, Limit> {
    loop {
        if let Ok(word) = u64::try_from(&n) {
            return Ok(primes::factor(word)[0].into());
        }
        n = match perfect_root(&n, small) {
            Some(root) => root,
            None if is_prime(&n, attempt)? => return Ok(n),
            None => rho(&n, attempt)?,
        };
    }
}

/// The r with rᵏ = n, for one of the `small` primes k. Such an r has at least 8 bits.
fn perfect_root(n: &UBig, small: &[u32]) -> Option<UBig> {
    let exponents = small.iter().map(|&k| k as usize).take_while(|&k| k <= bits(n) / 8);
    let root = |k| Some(n.nth_root(k)).filter(|root| root.pow(k) == *n);
    exponents.filter(|&k| may_be_a_power(n, k as u64)).find_map(root)
}

/// Modulo a prime q ≡ 1 (mod k), only one number in k is a k-th power. A few such q rule out most n.
fn may_be_a_power(n: &UBig, k: u64) -> bool {
    let witnesses = (1..).map(|lap| 2 * lap * k + 1).filter(|&q| primes::is_prime(q) == Ok(true));
    witnesses.take(8).all(|q| Modulus::constant(q).power(n % q, (q - 1) / k) <= 1)
}

/// A proper divisor of the odd composite n, as the toolkit finds one of a word. The search may be
/// hopeless, so it spends only half of the `Attempt`, and leaves the rest for other searches.
fn rho(n: &UBig, attempt: &mut Attempt) -> Result<UBig, Limit> {
    let (ring, kept) = (MontgomeryRepr::new(n.clone()), attempt.left() / 2);
    // Past two words, a number is on the heap, which costs as much as two dozen products.
    let product = words(n).saturating_pow(2) + if words(n) > 2 { 24 } else { 4 };
    let (mut c, mut batch) = (ring.reduce(1), 256);
    loop {
        let mut walker = c.clone();
        let (mut marker, mut divisor) = (walker.clone(), UBig::ONE);
        let mut batches = 0_u64;
        while divisor.is_one() {
            if attempt.left() < kept || !attempt.takes(3 * batch, product) {
                return Err(Limit::Factoring);
            }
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
