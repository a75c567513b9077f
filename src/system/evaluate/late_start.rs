//! c·a^(x − from), where a has no inverse.
//!
//! Below `from` this is the fraction c/a^(from − x), which has a value only where it cancels. So
//! 2·2^(x − 1) is 1·2ˣ, and starts at 0. As for any fraction, c and a must be known modulo more than m.

use crate::big::{self, IBig, Ring, UBig, bits, euclid};
use crate::system::value::{Term, Value};
use dashu_int::ops::UnsignedAbs;

/// About how many bits may cancel.
const CANCELLED_BITS: usize = 1 << 14;

/// A power of m, unless the start is 0 or plainly nothing cancels.
pub(super) fn modulus_to_cancel_in(value: &Value, m: &UBig) -> Option<UBig> {
    let [(Term::Exponential { base, from }, c)] = &value.terms[..] else { return None };
    let may_cancel = !from.is_zero() && (c % euclid::gcd(&base.unsigned_abs(), m)).is_zero();
    may_cancel.then(|| m.pow(2 + CANCELLED_BITS / bits(m)))
}

/// Starts as early as can be. `precise` is the same value, worked out modulo `wider`.
pub(super) fn cancel(value: &mut Value, precise: &Value, m: &UBig, mut wider: UBig) {
    let [(Term::Exponential { from, .. }, c)] = &mut value.terms[..] else { return };
    let [(Term::Exponential { base, .. }, rest)] = &precise.terms[..] else { return };
    let [a, mut rest] = [base, rest].map(|n| big::reduce(n.clone(), &wider));
    if a.is_zero() {
        return;
    }
    let (own, shared) = euclid::split_off(&a, &euclid::gcd(&a, m));
    let (needed, mut steps) = (big::mul(m, &shared), UBig::ZERO);
    while steps < *from && (&rest % &shared).is_zero() && (&wider % &needed).is_zero() {
        (rest, wider, steps) = (rest / &shared, wider / &shared, steps + 1_u8);
    }
    if !steps.is_zero() {
        let ring = Ring { m };
        *c = IBig::from(ring.quotient(&rest, &ring.pow(&own, &steps)));
        *from -= steps;
    }
}
