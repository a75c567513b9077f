//! Euclid's algorithm: gcd, lcm and Bézout coefficients, for every primitive integer.
//!
//! ```
//! use sunzi::egcd::{Bezout, egcd};
//!
//! assert_eq!(egcd(102, 38), Bezout { gcd: 2, x: 3, y: -8 }); // 102·3 + 38·(−8) = 2
//! ```
//!
//! Replacing (a, b) by (b, a mod b) keeps the gcd and ends at (gcd, 0). Each remainder is a
//! combination of the inputs, so carrying its coefficients along gives a·x + b·y = gcd.
//! Everything here takes O(log min(a, b)) divisions.
//!
//! To copy this file by hand: it needs no sibling.

use std::convert::TryFrom;
use std::ops::{Bound, RangeBounds};

/// Any primitive integer, or a reference to one, so that calls need no casts.
pub trait Int: Copy {
    /// The unsigned type of the same width, which holds the magnitude of every value.
    type Unsigned;
    /// Whether the value is negative, and its magnitude.
    #[doc(hidden)]
    fn split(self) -> (bool, u128);
    /// A magnitude that is known to fit.
    #[doc(hidden)]
    fn narrow(magnitude: u128) -> Self::Unsigned;
}

macro_rules! int {
    ($($int:ty, $unsigned:ty;)*) => {$(
        impl Int for $int {
            type Unsigned = $unsigned;
            #[inline]
            fn split(self) -> (bool, u128) {
                (self.cmp(&0).is_lt(), self.abs_diff(0) as u128)
            }
            fn narrow(magnitude: u128) -> $unsigned {
                magnitude as $unsigned
            }
        }
    )*};
}
int!(i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize;);
int!(u8, u8; u16, u16; u32, u32; u64, u64; u128, u128; usize, usize;);

impl<T: Int> Int for &T {
    type Unsigned = T::Unsigned;
    fn split(self) -> (bool, u128) {
        (*self).split()
    }
    fn narrow(magnitude: u128) -> T::Unsigned {
        T::narrow(magnitude)
    }
}

/// A gcd with its certificate: a·x + b·y = gcd.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bezout {
    /// The greatest common divisor; 0 only if a and b are both 0.
    pub gcd: u128,
    /// The coefficient of a.
    pub x: i128,
    /// The coefficient of b.
    pub y: i128,
}

/// The gcd of `a` and `b`, and the smallest x and y with a·x + b·y = gcd.
///
/// Cost: O(log min(a, b)).
///
/// ```
/// use sunzi::egcd::{Bezout, egcd};
///
/// assert_eq!(egcd(102, 38), Bezout { gcd: 2, x: 3, y: -8 });
/// assert_eq!(egcd(i64::MIN, 0).gcd, 1 << 63);
/// ```
pub fn egcd(a: impl Int, b: impl Int) -> Bezout {
    let row = |(negative, size): (bool, u128)| (size, if negative { -1 } else { 1 });
    let ((a, x), (b, y)) = (row(a.split()), row(b.split()));
    let (mut old, mut new) = ((a, x, 0_i128), (b, 0, y));
    while new.0 != 0 {
        let (q, r) = div_rem(old.0, new.0);
        // Only the last row, which is discarded, can wrap.
        let next = |old: i128, new| old.wrapping_sub((q as i128).wrapping_mul(new));
        (old, new) = (new, (r, next(old.1, new.1), next(old.2, new.2)));
    }
    let (gcd, x, y) = old;
    Bezout { gcd, x, y }
}

/// The greatest common divisor, unsigned because gcd(`i64::MIN`, 0) is 2⁶³.
///
/// Cost: O(log min(a, b)).
///
/// ```
/// assert_eq!(sunzi::egcd::gcd(-12_i64, 18), 6_u64);
/// ```
pub fn gcd<T: Int>(a: T, b: T) -> T::Unsigned {
    let (mut a, mut b) = (a.split().1, b.split().1);
    while b != 0 {
        if let (Ok(a), Ok(b)) = (u64::try_from(a), u64::try_from(b)) {
            return T::narrow(binary_gcd(a, b).into());
        }
        (a, b) = (b, a % b);
    }
    T::narrow(a)
}

/// Stein's gcd, which needs no division: the difference of two odd numbers keeps their gcd, and so
/// does dropping its factors 2.
#[inline]
fn binary_gcd(a: u64, b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b {
        // The zeros of ±(a − b) are the same, and need not wait for the sign.
        (a, b) = (a.min(b), a.abs_diff(b) >> a.wrapping_sub(b).trailing_zeros());
    }
    a << twos
}

/// The least common multiple, never negative, or `None` if it does not fit `T`.
///
/// Cost: O(log min(a, b)).
///
/// ```
/// use sunzi::egcd::lcm;
///
/// assert_eq!(lcm(4, 6), Some(12));
/// assert_eq!(lcm(u64::MAX, 2), None);
/// ```
pub fn lcm<T: Int + TryFrom<u128>>(a: T, b: T) -> Option<T> {
    let (a, b) = (a.split().1, b.split().1);
    T::try_from((a / gcd(a, b).max(1)).checked_mul(b)?).ok()
}

/// The gcd of a list; 0 for an empty one.
///
/// Cost: O(log m) for each number m.
///
/// ```
/// assert_eq!(sunzi::egcd::gcd_all([12_i64, -18, 30]), 6_u64);
/// ```
pub fn gcd_all<T: Int>(numbers: impl IntoIterator<Item = T>) -> T::Unsigned {
    T::narrow(numbers.into_iter().fold(0, |all, n| gcd(all, n.split().1)))
}

/// The lcm of a list, or `None` if it does not fit `u128`; 1 for an empty one.
///
/// Cost: O(log m) for each number m.
///
/// ```
/// assert_eq!(sunzi::egcd::lcm_all(1..=30), Some(2_329_089_562_800));
/// ```
pub fn lcm_all(numbers: impl IntoIterator<Item = impl Int>) -> Option<u128> {
    let mut all = Some(1);
    for n in numbers {
        // A 0 decides, even after an overflow.
        all = if n.split().1 == 0 { Some(0) } else { all.and_then(|all| lcm(all, n.split().1)) };
    }
    all
}

/// The value, if it fits.
pub(crate) fn signed(value: impl Int) -> Option<i128> {
    match value.split() {
        (true, size) => Some(-((size - 1) as i128) - 1),
        (false, size) => i128::try_from(size).ok(),
    }
}

/// A range's first and last value, where it has them; `None` if one does not fit.
pub(crate) fn inclusive<T: Int>(
    range: impl RangeBounds<T>,
) -> Option<(Option<i128>, Option<i128>)> {
    let end = |bound: Bound<&T>, inward| match bound {
        Bound::Included(end) => signed(end).map(Some),
        Bound::Excluded(end) => signed(end)?.checked_add(inward).map(Some),
        Bound::Unbounded => Some(None),
    };
    end(range.start_bound(), 1).zip(end(range.end_bound(), -1))
}

/// Quotient and remainder, by one machine division where the operands allow it. Needs b > 0.
#[inline]
pub(crate) fn div_rem(a: u128, b: u128) -> (u128, u128) {
    match (u64::try_from(a), u64::try_from(b)) {
        (Ok(a), Ok(b)) => ((a / b).into(), (a % b).into()),
        _ => (a / b, a % b),
    }
}

/// The value's representative in 0..m. Needs m > 0.
#[inline]
pub(crate) fn reduce(value: impl Int, m: u128) -> u128 {
    let (negative, size) = value.split();
    let r = if size < m { size } else { div_rem(size, m).1 };
    if negative && r != 0 { m - r } else { r }
}

/// (g, m/g, x), where g = gcd(a, m), a·x ≡ g (mod m) and x < m/g. Needs m > 0.
#[inline]
pub(crate) fn invert(a: u128, m: u128) -> (u128, u128, u128) {
    if m >> 32 == 0 {
        let (g, step, x) = invert_by_nearest(div_rem(a, m).1 as u64, m as u64);
        return (g.into(), step.into(), x.into());
    }
    let Bezout { gcd, x, .. } = egcd(a, m);
    (gcd, m / gcd, reduce(x, m / gcd))
}

/// [`invert`] for a < m in 32 bits. Going to the nearer multiple, above or below, saves a third of
/// Euclid's divisions.
#[inline(always)]
pub(crate) fn invert_by_nearest(a: u64, m: u64) -> (u64, u64, u64) {
    // A row (r, x) says a·x ≡ r (mod m). As |x| ≤ m, nothing wraps.
    let minus =
        |old: (u32, i64), q: u32, new: (u32, i64)| old.1.wrapping_sub(new.1.wrapping_mul(q.into()));
    let (mut old, mut new) = ((m as u32, 0), (a as u32, 1));
    loop {
        let from_above = (old.0 - new.0, minus(old, 1, new));
        new = if from_above.0 < new.0 { from_above } else { new };
        if new.0 <= 1 {
            break;
        }
        (old, new) = (new, (old.0 % new.0, minus(old, old.0 / new.0, new)));
    }
    // A row that reaches 0 has x = ±m/g.
    let ((gcd, x), step) = if new.0 == 1 { (new, m) } else { (old, new.1.unsigned_abs()) };
    (gcd.into(), step, (x as u64).wrapping_add(if x < 0 { step } else { 0 }))
}
