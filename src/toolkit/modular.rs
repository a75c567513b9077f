//! Arithmetic modulo any `u64`: sum, product, power and inverse.
//!
//! ```
//! let m = sunzi::modular::Modulus::new(7).unwrap();
//! assert_eq!((m.reduce(-1), m.product(3, 4), m.inverse(3)), (6, 5, Ok(5)));
//! ```
//!
//! Operands are reduced first, so they may have any sign or size, and products are taken in 128
//! bits, where two reduced values always fit. Every result lies in 0..m. For a formula of more
//! than a call or two, `modint` has operators.
//!
//! To copy this file by hand: it needs `egcd` beside it.

use super::egcd::{Int, div_rem, invert, reduce};
use std::{convert::TryFrom, error::Error, fmt};

/// A modulus m in 1..=`u64::MAX`. It is checked when it is made, so no method can divide by zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Modulus(u64);

impl Modulus {
    /// The modulus `m`, or `None` unless 1 ≤ m ≤ `u64::MAX`.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// use sunzi::modular::Modulus;
    ///
    /// assert!(Modulus::new(1_000_000_007).is_some());
    /// assert!(Modulus::new(0).is_none());
    /// ```
    pub fn new(m: impl Int) -> Option<Self> {
        match m.split() {
            (false, size) if size > 0 => u64::try_from(size).ok().map(Self),
            _ => None,
        }
    }

    /// For a number that is known to be positive. In a constant, 0 stops the compiler.
    pub(crate) const fn constant(m: u64) -> Self {
        if m == 0 {
            panic!("a modulus must be at least 1");
        }
        Self(m)
    }

    /// The number m.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::modular::Modulus::new(7).unwrap().get(), 7);
    /// ```
    #[inline]
    pub fn get(self) -> u64 {
        self.0
    }

    /// a mod m, which unlike `%` is never negative.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::modular::Modulus::new(7).unwrap().reduce(-1), 6);
    /// ```
    pub fn reduce(self, a: impl Int) -> u64 {
        reduce(a, self.0.into()) as u64
    }

    /// (a + b) mod m.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::modular::Modulus::new(u64::MAX).unwrap().sum(-1, -1), u64::MAX - 2);
    /// ```
    pub fn sum(self, a: impl Int, b: impl Int) -> u64 {
        self.reduce(u128::from(self.reduce(a)) + u128::from(self.reduce(b)))
    }

    /// −a mod m, for an a below m.
    #[inline]
    pub(crate) fn negative(self, a: u64) -> u64 {
        self.reduce(self.0 - a)
    }

    /// a·b mod m.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::modular::Modulus::new(u64::MAX).unwrap().product(-2, -3), 6);
    /// ```
    pub fn product(self, a: impl Int, b: impl Int) -> u64 {
        let product = u128::from(self.reduce(a)) * u128::from(self.reduce(b));
        div_rem(product, self.0.into()).1 as u64
    }

    /// a₀·b₀ + a₁·b₁ + … mod m, for numbers below m. It adds the low and the high halves of the
    /// products apart, so that nothing overflows and only the total is divided.
    pub(crate) fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        if self.0 <= 1 << 32 && a.len() as u64 <= 1 << 32 {
            // In this form the compiler uses vector instructions.
            let (mut wrapped, mut high) = (0_u64, 0_u64);
            for (&a, &b) in a.iter().zip(b) {
                let product = u64::from(a as u32) * u64::from(b as u32);
                (wrapped, high) = (wrapped.wrapping_add(product), high.wrapping_add(product >> 32));
            }
            let low = wrapped.wrapping_sub(high << 32);
            return self.reduce((u128::from(high) << 32) + u128::from(low));
        }
        let (mut low, mut high) = (0_u128, 0_u128);
        for (&a, &b) in a.iter().zip(b) {
            let product = u128::from(a) * u128::from(b);
            (low, high) = (low + u128::from(product as u64), high + (product >> 64));
        }
        self.sum(u128::from(self.reduce(high)) << 64, low)
    }

    /// baseᵉ mod m, by repeated squaring in O(log e) products. 0⁰ is 1.
    ///
    /// # Errors
    ///
    /// A negative exponent needs the base's inverse.
    ///
    /// ```
    /// let m = sunzi::modular::Modulus::new(1000).unwrap();
    /// assert_eq!((m.pow(2, 10_usize), m.pow(3, -1)), (Ok(24), Ok(667)));
    /// ```
    pub fn pow(self, base: impl Int, exponent: impl Int) -> Result<u64, NoInverse> {
        let (is_negative, size) = exponent.split();
        let base = if is_negative { self.inverse(base)? } else { self.reduce(base) };
        Ok(self.square_and_multiply(base, size))
    }

    /// [`Self::pow`] for a `u64` exponent, which cannot fail.
    ///
    /// Cost: O(log e) for the exponent e.
    pub fn power(self, base: impl Int, exponent: u64) -> u64 {
        self.square_and_multiply(self.reduce(base), exponent.into())
    }

    pub(crate) fn square_and_multiply(self, mut square: u64, mut exponent: u128) -> u64 {
        let mut power = self.reduce(1);
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.product(power, square);
            }
            square = self.product(square, square);
            exponent /= 2;
        }
        power
    }

    /// The x with a·x ≡ 1 (mod m), in O(log m). The modulus need not be prime.
    ///
    /// # Errors
    ///
    /// There is none if a and m share a factor.
    ///
    /// ```
    /// use sunzi::modular::{Modulus, NoInverse};
    ///
    /// assert_eq!(Modulus::new(43).unwrap().inverse(17), Ok(38));
    /// assert_eq!(Modulus::new(15).unwrap().inverse(3), Err(NoInverse { factor: 3 }));
    /// ```
    pub fn inverse(self, a: impl Int) -> Result<u64, NoInverse> {
        match invert(self.reduce(a).into(), self.0.into()) {
            (1, _, inverse) => Ok(inverse as u64),
            (gcd, _, _) => Err(NoInverse { factor: gcd as u64 }),
        }
    }
}

/// Why a value has no inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoInverse {
    /// The gcd of the value and the modulus.
    pub factor: u64,
}

impl fmt::Display for NoInverse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no inverse: the value and the modulus share the factor {}", self.factor)
    }
}

impl Error for NoInverse {}
