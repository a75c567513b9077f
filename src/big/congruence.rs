//! One congruence of any size.

use super::arith::{self, decimal};
use super::{BigError, IBig, Ring, Stride, UBig};
use crate::crt::Congruence;
use std::fmt;
use std::ops::{Bound, RangeBounds};

/// The integers x ≡ residue (mod modulus), always with 0 ≤ residue < modulus.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BigCongruence {
    pub(super) residue: UBig,
    pub(super) modulus: UBig,
}

impl BigCongruence {
    pub(crate) const ALL: Self = Self { residue: UBig::ZERO, modulus: UBig::ONE };

    /// x ≡ residue (mod modulus), for a residue of any sign or size.
    ///
    /// # Errors
    ///
    /// The modulus must be at least 1.
    ///
    /// ```
    /// assert_eq!(sunzi::big::BigCongruence::new(-1, 7).unwrap().to_string(), "x = 6 (mod 7)");
    /// ```
    pub fn new(residue: impl Into<IBig>, modulus: impl Into<IBig>) -> Result<Self, BigError> {
        let modulus = positive(modulus.into())?;
        Ok(Self { residue: arith::reduce(residue.into(), &modulus), modulus })
    }

    /// The solutions of a·x ≡ b (mod m).
    ///
    /// # Errors
    ///
    /// If m is below 1, or gcd(a, m) does not divide b.
    ///
    /// ```
    /// use sunzi::big::BigCongruence;
    ///
    /// assert_eq!(BigCongruence::linear(3, -4, 10), BigCongruence::new(2, 10));
    /// ```
    pub fn linear(
        a: impl Into<IBig>,
        b: impl Into<IBig>,
        m: impl Into<IBig>,
    ) -> Result<Self, BigError> {
        let (a, b) = (a.into(), Self::new(b, m)?);
        if a.is_one() {
            return Ok(b);
        }
        b.steps(&UBig::ZERO, &arith::reduce(a, &b.modulus)).map_err(BigError::NotDivisible)
    }

    /// The least solution that is not negative.
    ///
    /// ```
    /// assert_eq!(sunzi::big::BigCongruence::new(23, 10).unwrap().residue(), &3_u8.into());
    /// ```
    pub fn residue(&self) -> &UBig {
        &self.residue
    }

    /// The distance from one solution to the next.
    ///
    /// ```
    /// assert_eq!(sunzi::big::BigCongruence::new(23, 10).unwrap().modulus(), &10_u8.into());
    /// ```
    pub fn modulus(&self) -> &UBig {
        &self.modulus
    }

    /// The least solution that is not negative, in the integer type that you ask for.
    ///
    /// # Errors
    ///
    /// If it does not fit that type.
    pub fn least<T: TryFrom<UBig>>(&self) -> Result<T, T::Error> {
        T::try_from(self.residue.clone())
    }

    /// The least solution above 0: the modulus, where the residue is 0.
    pub fn least_positive(&self) -> UBig {
        if self.residue.is_zero() { self.modulus.clone() } else { self.residue.clone() }
    }

    /// How far it is from `time` to the first solution at or after it: 0 if `time` is one.
    pub fn wait_from(&self, time: impl Into<IBig>) -> UBig {
        self.gap_from(&arith::reduce(time.into(), &self.modulus))
    }

    /// The first solution at or after `bound`.
    ///
    /// ```
    /// let x = sunzi::big::BigCongruence::new(3, 6).unwrap();
    /// assert_eq!((x.first_from(4), x.first_from(-5)), (9.into(), (-3).into()));
    /// ```
    pub fn first_from(&self, bound: impl Into<IBig>) -> IBig {
        let bound = bound.into();
        self.wait_from(bound.clone()) + bound
    }

    /// How many solutions lie in a range such as `a..b` or `a..=b`. It is `None` if the range is open at
    /// one end.
    ///
    /// ```
    /// let x = sunzi::big::BigCongruence::new(3, 6).unwrap();
    /// assert_eq!(x.count_in(-3..21), Some(4_u8.into()));
    /// ```
    pub fn count_in<T: Clone + Into<IBig>>(&self, range: impl RangeBounds<T>) -> Option<UBig> {
        let end = |bound: Bound<&T>, inward: i8| match bound {
            Bound::Included(end) => Some(end.clone().into()),
            Bound::Excluded(end) => Some(end.clone().into() + inward),
            Bound::Unbounded => None,
        };
        let (low, high) = (end(range.start_bound(), 1)?, end(range.end_bound(), -1)?);
        let span = UBig::try_from(high - self.first_from(low));
        Some(span.map_or(UBig::ZERO, |span| span / &self.modulus + 1_u8))
    }

    /// The same congruence in machine words, if it fits.
    pub(super) fn to_words(&self) -> Option<(u128, u128)> {
        Some(((&self.residue).try_into().ok()?, (&self.modulus).try_into().ok()?))
    }

    /// What this congruence says modulo a divisor of its modulus.
    pub(super) fn modulo(&self, divisor: UBig) -> Self {
        Self { residue: arith::rem(&self.residue, &divisor), modulus: divisor }
    }

    /// The distance from `x` to the first solution at or after it.
    pub(crate) fn gap_from(&self, x: &UBig) -> UBig {
        let ring = Ring { m: &self.modulus };
        ring.difference(&self.residue, &ring.reduce(x))
    }

    /// The k for which start + stride·k satisfies this congruence. If there are none, the error is
    /// gcd(stride, modulus).
    pub(crate) fn steps(&self, start: &UBig, stride: &UBig) -> Result<Self, UBig> {
        let stride = Stride::new(stride, &self.modulus);
        let Some(residue) = stride.steps(&self.gap_from(start)) else { return Err(stride.factor) };
        Ok(Self { residue, modulus: stride.period })
    }

    /// Keeps the solutions that satisfy `next` too, and returns the k, in residue + modulus·k, that
    /// do it. If there are none, nothing changes.
    pub(crate) fn absorb(&mut self, next: &Self) -> Option<Self> {
        let steps = next.steps(&self.residue, &self.modulus).ok()?;
        self.narrow(&steps);
        Some(steps)
    }

    /// Keeps the solutions residue + modulus·k for the k that satisfy `steps`.
    pub(crate) fn narrow(&mut self, steps: &Self) {
        if !steps.modulus.is_one() {
            let [distance, modulus] =
                arith::mul_both(&self.modulus, [&steps.residue, &steps.modulus]);
            self.residue += distance;
            self.modulus = modulus;
        }
    }
}

/// Fails unless the value is at least 1.
pub(super) fn positive(value: IBig) -> Result<UBig, BigError> {
    UBig::try_from(value).ok().filter(|m| !m.is_zero()).ok_or(BigError::BadModulus)
}

impl From<Congruence> for BigCongruence {
    fn from(words: Congruence) -> Self {
        Self { residue: words.residue().into(), modulus: words.modulus().into() }
    }
}

impl fmt::Display for BigCongruence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = decimal::print(&[&self.residue, &self.modulus]);
        write!(f, "x = {} (mod {})", digits[0], digits[1])
    }
}

/// The x in 0..m with a·x ≡ 1 (mod m).
///
/// # Errors
///
/// If m is below 1, or shares a factor with a.
///
/// ```
/// use sunzi::big::{self, BigError};
///
/// assert_eq!(big::inverse(17, 43), Ok(38_u8.into()));
/// assert_eq!(big::inverse(3, 15), Err(BigError::NotDivisible(3_u8.into())));
/// ```
pub fn inverse(a: impl Into<IBig>, m: impl Into<IBig>) -> Result<UBig, BigError> {
    Ok(BigCongruence::linear(a, 1, m)?.residue)
}
