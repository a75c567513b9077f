//! Division, as multiplication by a reciprocal from Newton's iteration.

use super::multiply::Factor;
use super::spectrum::{check, fold};
use super::{UBig, bits, mul, words};
use dashu_int::ops::{DivRem, DivRemEuclid};
use dashu_int::{IBig, Sign};

/// From this many words in both the divisor and the quotient on, the reciprocal wins.
const NEWTON_WORDS: usize = 120;
/// Bits carried beyond those wanted, to absorb the errors of truncation.
const GUARD: usize = 32;

fn is_short(a: &UBig, d: &UBig) -> bool {
    words(d) < NEWTON_WORDS || words(a) < words(d) + NEWTON_WORDS
}

/// Needs d > 0, as do all the functions here.
#[inline]
pub(crate) fn div_rem(a: &UBig, d: &UBig) -> (UBig, UBig) {
    if is_short(a, d) {
        return a.div_rem(d);
    }
    Divisor::for_few_uses(d.clone(), bits(a) - bits(d)).div_rem(a)
}

#[inline]
pub(crate) fn rem(a: &UBig, d: &UBig) -> UBig {
    if is_short(a, d) { a % d } else { div_rem(a, d).1 }
}

/// The fractional part of a/d, rounded down to `precision` bits.
pub(crate) fn fraction(a: &UBig, d: &UBig, precision: usize) -> UBig {
    let mut fraction = div_rem(&(a << precision), d).0;
    fraction.clear_high_bits(precision);
    fraction
}

/// The representative of `a` in 0..d.
#[inline]
pub(crate) fn reduce(a: IBig, d: &UBig) -> UBig {
    let (sign, size) = a.into_parts();
    let r = if size < *d { size } else { rem(&size, d) };
    if sign == Sign::Negative && !r.is_zero() { d - r } else { r }
}

/// A divisor, prepared to find `precision` bits of a quotient at a time.
pub(super) struct Divisor {
    value: Factor,
    precision: usize,
    reciprocal: Factor,
}

impl Divisor {
    pub(super) fn new(value: UBig, precision: usize) -> Self {
        let reciprocal = Factor::new(reciprocal(&value, precision), 2 * (precision + GUARD));
        let span = bits(&value).max(precision) + GUARD;
        Self { value: Factor::new(value, span), precision, reciprocal }
    }

    /// For up to about four divisions. A long quotient is found in pieces of half the divisor's
    /// length, since the reciprocal would cost more than the further steps do, and take twice the
    /// memory.
    pub(super) fn for_few_uses(value: UBig, quotient_bits: usize) -> Self {
        let pieces = quotient_bits.div_ceil(bits(&value) / 2 + 2 * GUARD).max(1);
        Self::new(value, quotient_bits.div_ceil(pieces).max(1))
    }

    /// Long division: the upper pieces of the quotient, and then the lower ones.
    pub(super) fn div_rem(&self, a: &UBig) -> (UBig, UBig) {
        let pieces = bits(a).saturating_sub(bits(&self.value.value)).div_ceil(self.precision);
        if pieces <= 1 {
            return self.one_piece(a);
        }
        let shift = pieces / 2 * self.precision;
        let (low, high) = a.clone().split_bits(shift);
        let (upper, rest) = self.div_rem(&high);
        let (lower, remainder) = self.div_rem(&((rest << shift) + low));
        ((upper << shift) + lower, remainder)
    }

    /// The reciprocal gives the quotient to within a few units, and the remainder corrects that.
    fn one_piece(&self, a: &UBig) -> (UBig, UBig) {
        let (d, length) = (&self.value.value, bits(&self.value.value));
        let dropped = length.saturating_sub(GUARD);
        let estimate =
            self.reciprocal.times(&(a >> dropped)) >> (length - dropped + self.precision);
        let excess = small_difference(a, &self.value, &estimate);
        let (correction, remainder) = excess.div_rem_euclid(d.as_ibig());
        ((correction + estimate).into_parts().1, remainder)
    }
}

/// a − b·c, where that is known to be shorter than the span of b. A product that wraps around is
/// then enough, and needs a transform of half the length. A check modulo a word confirms it.
fn small_difference(a: &UBig, b: &Factor, c: &UBig) -> IBig {
    let wrapped = b.times_wrapped(c).and_then(|(product, wrap)| {
        // Modulo 2ᴺ + 1, the part above 2ᴺ counts against the rest.
        let (low, high) = a.clone().split_bits(wrap);
        let near = IBig::from(low) - high - product;
        let laps = ((&near >> (wrap - 1)) + 1_u8) >> 1;
        let difference = near - (&laps << wrap) - laps;
        let [a, b, c, rest] = [a.as_ibig(), b.value.as_ibig(), c.as_ibig(), &difference].map(check);
        (fold(u128::from(b) * u128::from(c) + u128::from(rest)) == a).then_some(difference)
    });
    wrapped.unwrap_or_else(|| a.as_ibig() - mul(&b.value, c))
}

/// 2^(bits(d) + precision)/d, to within a few units.
fn reciprocal(d: &UBig, precision: usize) -> UBig {
    let d = d >> bits(d).saturating_sub(precision + GUARD);
    let length = bits(&d);
    if precision <= 64 * NEWTON_WORDS / 2 {
        return (UBig::ONE << (length + precision)) / d;
    }
    // r + r·(1 − d·r) has twice the correct bits of r.
    let half = precision / 2 + GUARD;
    let r = Factor::new(reciprocal(&d, half), length.max(2 * half) + GUARD);
    let error = small_difference(&(UBig::ONE << (length + half)), &r, &d);
    let dropped = length.saturating_sub(half);
    let (sign, size) = (error >> dropped).into_parts();
    let step = (sign * r.times(&size)) >> (length - dropped + 2 * half - precision);
    (step + (r.value << (precision - half))).into_parts().1
}
