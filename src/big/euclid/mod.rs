//! Euclid's algorithm at any size.
//!
//! Words go to the toolkit and middling numbers to dashu, whose gcd is quadratic. Longer numbers are
//! first shortened by the half-gcd, which costs O(M(n)·log n).

mod half;
mod lehmer;

use super::arith::{self, words};
use super::{IBig, UBig};
use dashu_int::ops::{ExtendedGcd, Gcd};
use half::Reduction;

/// From this many words on, the half-gcd beats dashu.
const HALF_GCD_WORDS: usize = 16;

/// A gcd with its certificate: a·x + b·y = gcd.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BigBezout {
    /// The greatest common divisor; 0 only if a and b are both 0.
    pub gcd: UBig,
    /// The coefficient of a.
    pub x: IBig,
    /// The coefficient of b.
    pub y: IBig,
}

/// The gcd of `a` and `b`, and an x and y with a·x + b·y = gcd.
///
/// ```
/// let sunzi::big::BigBezout { gcd, x, y } = sunzi::big::egcd(102, -38);
/// assert_eq!((gcd, 102 * x - 38 * y), (2_u8.into(), 2.into()));
/// ```
pub fn egcd(a: impl Into<IBig>, b: impl Into<IBig>) -> BigBezout {
    let ((a_sign, a), (b_sign, b)) = (a.into().into_parts(), b.into().into_parts());
    let (gcd, [x, y]) = bezout(a, b, [0, 1]);
    BigBezout { gcd, x: x * a_sign, y: y * b_sign }
}

pub(crate) fn gcd(a: &UBig, b: &UBig) -> UBig {
    match words(a).min(words(b)) {
        0 => a + b,
        1..200 => a.gcd(b),
        _ => {
            let mut state = Reduction::new(a.clone(), b.clone());
            state.shorten();
            gcd(&state.values[0], &state.values[1])
        }
    }
}

/// Splits n > 0 into two parts: the one coprime to `factor`, and the one made of the primes of
/// `factor`.
pub(crate) fn split_off(n: &UBig, factor: &UBig) -> (UBig, UBig) {
    let (mut own, mut shared, mut factor) = (n.clone(), UBig::ONE, factor.clone());
    while !factor.is_one() {
        (own, shared) = (arith::div_rem(&own, &factor).0, arith::mul(&shared, &factor));
        // Squaring finds a high power in few rounds.
        factor = gcd(&own, &arith::mul(&factor, &factor));
    }
    (own, shared)
}

/// (g, m/g, x), where g = gcd(a, m), a·x ≡ g (mod m) and x < m/g. Needs m > 0.
pub(crate) fn invert(a: &UBig, m: &UBig) -> (UBig, UBig, UBig) {
    let a = arith::rem(a, m);
    if let [Ok(a), Ok(m)] = [&a, m].map(u128::try_from) {
        let (gcd, step, x) = crate::egcd::invert(a, m);
        return (gcd.into(), step.into(), x.into());
    }
    let (gcd, [x]) = bezout(a, m.clone(), [0]);
    let (step, _) = arith::div_rem(m, &gcd);
    let x = arith::reduce(x, &step);
    (gcd, step, x)
}

/// The gcd, and the `wanted` of the two coefficients: 0 is that of a, and 1 that of b.
fn bezout<const N: usize>(a: UBig, b: UBig, wanted: [usize; N]) -> (UBig, [IBig; N]) {
    if words(&a).min(words(&b)) < HALF_GCD_WORDS {
        let (gcd, x, y) =
            if a.is_zero() && b.is_zero() { (a, IBig::ONE, IBig::ZERO) } else { a.gcd_ext(&b) };
        let mut both = [x, y];
        return (gcd, wanted.map(|which| std::mem::take(&mut both[which])));
    }
    let mut state = Reduction::new(a, b);
    state.shorten();
    let Reduction { values: [a, b], rows } = state;
    // Working from the shortest numbers back up multiplies only one row of the matrix.
    let (gcd, [x, y]) = bezout(a, b, [0, 1]);
    (gcd, wanted.map(|column| arith::dot([&x, &y], [&rows[0][column], &rows[1][column]])))
}
