//! The Baillie–PSW test for long primes, and the Lucas sequence that it is made of.
//!
//! It is Miller and Rabin's test to the base 2, and the same kind of test among the pairs a + b·√D,
//! where D has no square root. No composite is known to pass both, and none below 2⁶⁴ does; but
//! that is no proof.

use crate::big::arith::{bits, join, words};
use crate::big::{Attempt, UBig};
use crate::limit::Limit;
use dashu_int::monty::{Montgomery, MontgomeryRepr};
use dashu_int::ops::{BitTest, SquareRootRem};

pub(crate) fn is_prime(n: &UBig, attempt: &mut Attempt) -> Result<bool, Limit> {
    if let Ok(word) = u64::try_from(n) {
        return Ok(crate::primes::is_prime(word) == Ok(true));
    } else if !n.bit(0) {
        return Ok(false);
    } else if !attempt.takes(3 * bits(n), words(n).saturating_pow(2)) {
        return Err(Limit::Factoring);
    }
    let ring = MontgomeryRepr::new(n.clone());
    let passes = join(words(n) >= 16, || passes_lucas(n, &ring), || passes_miller_rabin(n, &ring));
    Ok(passes == (true, true))
}

/// (d, s) with n = d·2ˢ and d odd.
fn odd_part(n: UBig) -> (UBig, usize) {
    let twos = n.trailing_zeros().unwrap_or(0);
    (n >> twos, twos)
}

fn passes_miller_rabin(n: &UBig, ring: &MontgomeryRepr) -> bool {
    let (odd, twos) = odd_part(n - 1_u8);
    let (x, minus_one) = (ring.reduce(2).pow(&odd), ring.reduce(-1));
    x == ring.reduce(1)
        || std::iter::successors(Some(x), |x| Some(x.sqr())).take(twos).any(|x| x == minus_one)
}

/// The "extra strong" Lucas test, with D = P² − 4 for the least P that suits.
fn passes_lucas(n: &UBig, ring: &MontgomeryRepr) -> bool {
    // Modulo a square, no P would suit.
    if n.sqrt_rem().1.is_zero() {
        return false;
    }
    let mut p = 3_u64;
    while jacobi(&(p * p - 4).into(), n) == 1 {
        p += 1;
    }
    if jacobi(&(p * p - 4).into(), n) == 0 {
        return false;
    }
    let ((odd, twos), p, two) = (odd_part(n + 1_u8), ring.reduce(p), ring.reduce(2));
    let (v, next) = sequence(&p, &odd, &two);
    let is_plus_or_minus_one = (v == two || v == -&two) && next.dbl() == p * &v;
    let doublings = std::iter::successors(Some(v), |v| Some(v.sqr() - &two));
    is_plus_or_minus_one || doublings.take(twos - 1).any(|v| v.is_zero())
}

/// Vₖ and Vₖ₊₁, where Vₖ = αᵏ + α⁻ᵏ and α + α⁻¹ = p. Two products double k, or double it and add 1.
pub(in crate::big) fn sequence<'r>(
    p: &Montgomery<'r>,
    k: &UBig,
    two: &Montgomery<'r>,
) -> (Montgomery<'r>, Montgomery<'r>) {
    let (mut low, mut high) = (two.clone(), p.clone());
    for bit in (0..bits(k)).rev() {
        let between = &low * &high - p;
        (low, high) =
            if k.bit(bit) { (between, high.sqr() - two) } else { (low.sqr() - two, between) };
    }
    (low, high)
}

/// Jacobi's symbol, for an odd n. For a prime it is 1 at the squares, 0 at 0, and else −1.
pub(in crate::big) fn jacobi(a: &UBig, n: &UBig) -> i8 {
    let low_bits = |n: &UBig| n & 7_u8;
    let (mut a, mut n, mut sign) = (a % n, n.clone(), 1);
    while !a.is_zero() {
        let (odd, twos) = odd_part(a);
        let two_flips = twos % 2 == 1 && matches!(low_bits(&n), 3 | 5);
        let exchange_flips = low_bits(&odd) % 4 == 3 && low_bits(&n) % 4 == 3;
        if two_flips != exchange_flips {
            sign = -sign;
        }
        (a, n) = (n % &odd, odd);
    }
    if n.is_one() { sign } else { 0 }
}
