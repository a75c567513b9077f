//! Integers modulo m, with operators: `Mint::new(a) * b / c + Mint::new(2).pow(n)`.
//!
//! ```
//! type Mint = sunzi::modint::ModInt<7>;
//!
//! assert_eq!((Mint::new(3) * 4 + 1).value(), 6);
//! assert_eq!((Mint::new(1) / 3).value(), 5); // 3·5 ≡ 1 (mod 7)
//! ```
//!
//! A value is always reduced. The right-hand side of an operator may be a plain integer of any
//! type. Dividing is multiplying by the inverse, which exists when the divisor is coprime to m; m
//! need not be prime.
//!
//! [`ModInt`] has its modulus in its type, so the compiler turns each reduction into products.
//! [`DynModInt`] gets the same effect at run time, by Barrett's reduction. Each of its values keeps
//! the modulus it was made with, so that changing the modulus cannot silently spoil it. Values of
//! different moduli are unequal.
//!
//! Three mistakes cause a panic: doing arithmetic on values of different moduli, making a
//! [`DynModInt`] before its modulus is set, and dividing by a value that shares a factor with m.
//! A negative exponent counts as dividing.
//!
//! To copy this file by hand: it needs `egcd` and `modular` beside it.

use super::egcd::Int;
use super::modular::{Modulus, NoInverse};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::{cell::Cell, error::Error, fmt, iter, str::FromStr};

/// An integer modulo `M`, which is from 1 to `u64::MAX`.
///
/// ```
/// type Mint = sunzi::modint::ModInt<1_000_000_007>;
///
/// assert_eq!((Mint::new(-1) * 3 / 2 + Mint::new(2).pow(10_usize)).value(), 500_001_026);
/// assert_eq!((1..=20).map(Mint::new).product::<Mint>(), "2432902008176640000".parse().unwrap());
/// ```
///
/// A modulus of 0 does not compile:
///
/// ```compile_fail
/// sunzi::modint::ModInt::<0>::new(1);
/// ```
pub type ModInt<const M: u64> = Residue<Fixed<M>>;

/// An integer modulo a number that is chosen at run time.
///
/// ```
/// use sunzi::modint::DynModInt as Mint;
///
/// Mint::set_modulus(15).unwrap();
/// assert_eq!((Mint::new(7) / 2).value(), 11);
/// assert!(Mint::new(7).checked_div(3).is_none());
/// ```
pub type DynModInt = Residue<Chosen>;

/// What [`ModInt`] and [`DynModInt`] are made of. Arithmetic on two moduli at once panics.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Residue<R> {
    value: u64,
    ring: R,
}

/// Where a modulus comes from.
#[doc(hidden)]
pub trait Ring: Copy + PartialEq {
    fn current() -> Self;
    fn modulus(self) -> Modulus;
    /// The remainder of a product that fits one word.
    fn remainder(self, product: u64) -> u64;
}

#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fixed<const M: u64>(());

impl<const M: u64> Fixed<M> {
    const MODULUS: Modulus = Modulus::constant(M);
}

impl<const M: u64> Ring for Fixed<M> {
    fn current() -> Self {
        Self(())
    }

    fn modulus(self) -> Modulus {
        Self::MODULUS
    }

    fn remainder(self, product: u64) -> u64 {
        product % Self::MODULUS.get()
    }
}

#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Chosen {
    m: Modulus,
    /// ⌊(2⁶⁴ − 1)/m⌋.
    reciprocal: u64,
}

thread_local!(static CHOSEN: Cell<Option<Chosen>> = const { Cell::new(None) });

impl Ring for Chosen {
    #[track_caller]
    fn current() -> Self {
        CHOSEN.with(Cell::get).expect("call DynModInt::set_modulus first, on this thread")
    }

    #[inline]
    fn modulus(self) -> Modulus {
        self.m
    }

    #[inline]
    fn remainder(self, product: u64) -> u64 {
        // This quotient is right, or 1 too small.
        let quotient = ((u128::from(product) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = product - quotient * self.m.get();
        rest.checked_sub(self.m.get()).unwrap_or(rest)
    }
}

impl DynModInt {
    /// Sets the modulus of the values that this thread makes from now on. Before that, making one
    /// panics.
    ///
    /// Cost: O(1).
    ///
    /// # Errors
    ///
    /// If m is outside 1..=`u64::MAX`.
    pub fn set_modulus(m: impl Int) -> Result<(), ModIntError> {
        let m = Modulus::new(m).ok_or(ModIntError::BadModulus)?;
        CHOSEN.with(|chosen| chosen.set(Some(Chosen { m, reciprocal: u64::MAX / m.get() })));
        Ok(())
    }
}

impl<R: Ring> Residue<R> {
    /// The residue of an integer of any sign or size.
    ///
    /// Cost: O(1).
    #[track_caller]
    pub fn new(value: impl Int) -> Self {
        value.modulo(R::current())
    }

    /// The representative in 0..m.
    ///
    /// Cost: O(1).
    pub fn value(self) -> u64 {
        self.value
    }

    /// The number m.
    ///
    /// Cost: O(1).
    pub fn modulus(self) -> u64 {
        self.ring.modulus().get()
    }

    /// The inverse, in O(log m).
    ///
    /// # Errors
    ///
    /// There is none if the value and m share a factor.
    pub fn inv(self) -> Result<Self, NoInverse> {
        self.ring.modulus().inverse(self.value).map(|value| Self { value, ..self })
    }

    /// The quotient, or `None` if the divisor and m share a factor. In that case `/` would panic.
    ///
    /// Cost: O(log m).
    pub fn checked_div(self, divisor: impl Operand<R>) -> Option<Self> {
        Some(self * divisor.modulo(self.ring).inv().ok()?)
    }

    /// The power, by repeated squaring. 0⁰ is 1.
    ///
    /// Cost: O(log e) for the exponent e.
    ///
    /// # Panics
    ///
    /// A negative exponent divides, and panics where `/` does.
    #[track_caller]
    pub fn pow(self, exponent: impl Int) -> Self {
        let (one, (is_negative, mut bits)) = (1.modulo(self.ring), exponent.split());
        let (mut power, mut square) = (one, if is_negative { one / self } else { self });
        while bits > 0 {
            // A product by 1 costs less than a branch that cannot be predicted.
            power *= [one, square][(bits % 2) as usize];
            square *= square;
            bits /= 2;
        }
        power
    }

    fn plus(self, other: Self) -> Self {
        let room = self.modulus() - other.value;
        let value = if self.value >= room { self.value - room } else { self.value + other.value };
        Self { value, ..self }
    }

    fn minus(self, other: Self) -> Self {
        let (a, b) = (self.value, other.value);
        Self { value: if a >= b { a - b } else { self.modulus() - b + a }, ..self }
    }

    fn times(self, other: Self) -> Self {
        let value = if self.modulus() <= 1 << 32 {
            self.ring.remainder(u64::from(self.value as u32) * u64::from(other.value as u32))
        } else {
            self.ring.modulus().product(self.value, other.value)
        };
        Self { value, ..self }
    }

    #[track_caller]
    fn over(self, other: Self) -> Self {
        match other.inv() {
            Ok(inverse) => self * inverse,
            Err(cause) => {
                panic!("attempt to divide by {} modulo {}: {}", other, other.modulus(), cause)
            }
        }
    }
}

/// The right-hand side of an operator: another residue, any primitive integer, or a reference to
/// either.
pub trait Operand<R> {
    #[doc(hidden)]
    fn modulo(self, ring: R) -> Residue<R>;
    #[doc(hidden)]
    fn own_ring(&self) -> Option<R> {
        None
    }
}

impl<R: Ring, T: Int> Operand<R> for T {
    fn modulo(self, ring: R) -> Residue<R> {
        Residue { value: ring.modulus().reduce(self), ring }
    }
}

impl<R: Ring> Operand<R> for Residue<R> {
    #[track_caller]
    fn modulo(self, ring: R) -> Self {
        if self.ring != ring {
            panic!("attempt to mix values with different moduli");
        }
        self
    }

    fn own_ring(&self) -> Option<R> {
        Some(self.ring)
    }
}

impl<R: Ring> Operand<R> for &Residue<R> {
    #[track_caller]
    fn modulo(self, ring: R) -> Residue<R> {
        (*self).modulo(ring)
    }

    fn own_ring(&self) -> Option<R> {
        Some(self.ring)
    }
}

macro_rules! operator {
    ($method:ident: $Op:ident $op:ident, $Assign:ident $assign:ident) => {
        operator!($method: $Op $op for i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

        impl<R: Ring, T: Operand<R>> $Op<T> for Residue<R> {
            type Output = Self;
            #[track_caller]
            fn $op(self, other: T) -> Self {
                self.$method(other.modulo(self.ring))
            }
        }

        impl<R: Ring, T: Operand<R>> $Op<T> for &Residue<R> {
            type Output = Residue<R>;
            #[track_caller]
            fn $op(self, other: T) -> Residue<R> {
                (*self).$op(other)
            }
        }

        impl<R: Ring, T: Operand<R>> $Assign<T> for Residue<R> {
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = (*self).$op(other);
            }
        }
    };
    ($method:ident: $Op:ident $op:ident for $($int:ty)*) => {$(
        impl<R: Ring> $Op<Residue<R>> for $int {
            type Output = Residue<R>;
            #[track_caller]
            fn $op(self, other: Residue<R>) -> Residue<R> {
                self.modulo(other.ring).$method(other)
            }
        }
    )*};
}
operator!(plus: Add add, AddAssign add_assign);
operator!(minus: Sub sub, SubAssign sub_assign);
operator!(times: Mul mul, MulAssign mul_assign);
operator!(over: Div div, DivAssign div_assign);

impl<R: Ring> Neg for Residue<R> {
    type Output = Self;
    fn neg(self) -> Self {
        Self { value: 0, ..self } - self
    }
}

/// Residues bring their own modulus. Plain integers, and an empty list, take the current one.
fn fold<R: Ring, T: Operand<R>>(
    items: impl Iterator<Item = T>,
    start: u8,
    step: impl Fn(Residue<R>, T) -> Residue<R>,
) -> Residue<R> {
    let mut items = items.peekable();
    let ring = items.peek().and_then(T::own_ring).unwrap_or_else(R::current);
    items.fold(start.modulo(ring), step)
}

impl<R: Ring, T: Operand<R>> iter::Sum<T> for Residue<R> {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        fold(terms, 0, Add::add)
    }
}

impl<R: Ring, T: Operand<R>> iter::Product<T> for Residue<R> {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        fold(factors, 1, Mul::mul)
    }
}

impl<R: Ring> Default for Residue<R> {
    #[track_caller]
    fn default() -> Self {
        Self::new(0)
    }
}

impl<R: Ring, T: Int> From<T> for Residue<R> {
    #[track_caller]
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

/// Reads an integer of any length, with or without a sign.
impl<R: Ring> FromStr for Residue<R> {
    type Err = ModIntError;
    #[track_caller]
    fn from_str(text: &str) -> Result<Self, ModIntError> {
        let digits = text.strip_prefix(&['-', '+'][..]).unwrap_or(text);
        let size = digits.chars().try_fold(Self::new(0), |n, c| Some(n * 10 + c.to_digit(10)?));
        let size = size.filter(|_| !digits.is_empty()).ok_or(ModIntError::NotAnInteger)?;
        Ok(if text.starts_with('-') { -size } else { size })
    }
}

impl<R> fmt::Display for Residue<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.value, f)
    }
}

impl<R> fmt::Debug for Residue<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Why a modulus could not be set, or why a text could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModIntError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// The text is not digits, after at most one sign.
    NotAnInteger,
}

impl fmt::Display for ModIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::NotAnInteger => f.write_str("not an integer"),
        }
    }
}

impl Error for ModIntError {}
