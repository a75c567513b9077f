//! Exact integer products from a floating-point transform.
//!
//! A number is cut into 2n signed digits of b bits, the coefficients of a polynomial. Modulo
//! z²ⁿ + 1 that is the same as n complex coefficients modulo zⁿ − i, which is what `fft` takes.
//!
//! # Why it is exact
//!
//! Each of the three transforms in a product has log₂ n layers, and a layer adds a relative error
//! of at most (1 + √5 + 6)·ε, for a sum, a product and the root, with ε = 2⁻⁵³. So no coefficient
//! is off by more than ‖x‖·‖y‖·28·(log₂ n + 2)·ε, which is Percival's bound for FFT
//! multiplication. Here ‖x‖·‖y‖ ≤ 2n·4ᵇ⁻¹, and half of that if the product does not wrap around,
//! which leaves room for a sum of two. [`Shape`] takes the largest b that keeps the error below ½
//! for every input. Rounding then gives the true coefficient.
//!
//! The width of the vectors changes no operation on any coefficient. Fusing does change the complex
//! product, which then has one rounding less in each part: its relative error is at most 2ε
//! (Jeannerod, Kornerup, Louvet and Muller), which is below the √5·ε allowed for.
//!
//! # The checks at run time
//!
//! Every coefficient must come out near an integer, and every whole product must be right modulo
//! 2⁶⁴ − 1. Otherwise there is no result, and the caller asks dashu.

use super::vector::Vectors;
use super::{buffer::Buffer, digits, fft};
use dashu_int::{IBig, Sign, Word};
use pulp::{Arch, Simd, WithSimd};

/// The longest transform has 2²⁵ coefficients, and takes 512 MiB. That holds any product of an
/// input of 64 MiB.
const MAX_DEPTH: u32 = 25;

/// A transform's length, 2^depth complex coefficients; the width of its digits; and its instructions.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    depth: u32,
    width: usize,
    pub(super) arch: Arch,
}

/// The widest digits at each depth d: 2ᵈ⁺¹·4ᵇ⁻¹·28·(d + 2)·2⁻⁵³ < ½.
const fn width(depth: u32) -> usize {
    let room = (1_u64 << (53 - depth)) / (28 * (depth as u64 + 2));
    let widest = room.ilog2() as usize / 2;
    if widest < 16 { widest } else { 16 }
}

/// Two digits are kept free, for the carries that signed digits cause.
const fn capacity_at(depth: u32) -> usize {
    ((2 << depth) - 2) * width(depth)
}

fn depth_for(bits: usize) -> Option<u32> {
    ((bits / 32).max(16).ilog2()..=MAX_DEPTH).find(|&depth| capacity_at(depth) >= bits)
}

/// The most bits that cost no more to multiply than `bits` do.
pub(crate) fn capacity(bits: usize) -> usize {
    depth_for(bits).map_or(bits, capacity_at)
}

impl Shape {
    /// The shortest transform for numbers, and sums of two products, of up to `bits` bits.
    pub(super) fn holding(bits: usize) -> Option<Self> {
        depth_for(bits).map(|depth| Self { depth, width: width(depth), arch: Arch::new() })
    }

    /// N, where products wrap around modulo 2ᴺ + 1.
    pub(super) fn wrap(self) -> usize {
        (2 << self.depth) * self.width
    }

    /// The spectrum of a number within the capacity.
    pub(super) fn transform(self, n: &IBig) -> Spectrum {
        let (sign, words) = n.as_sign_words();
        let mut values = Buffer::new(self.depth);
        self.arch.dispatch(Forward { sign, words, width: self.width, values: &mut values });
        Spectrum { values, check: check(n) }
    }

    /// The sum of one product or two, which must be within the capacity.
    pub(super) fn sum(
        self,
        first: (Spectrum, &Spectrum),
        second: Option<Product<'_>>,
    ) -> Option<IBig> {
        let term =
            |[a, b]: Product<'_>| u128::from(fold(u128::from(a.check) * u128::from(b.check)));
        let expected = fold(term([&first.0, first.1]) + second.map_or(0, term));
        self.wrapped_sum(first, second).filter(|sum| check(sum) == expected)
    }

    /// The same for products of any length: digits past 2ᴺ are subtracted from the lowest ones.
    /// The sum is worked out in the memory of the first factor, which is therefore taken by value.
    pub(super) fn wrapped_sum(
        self,
        (mut own, factor): (Spectrum, &Spectrum),
        second: Option<Product<'_>>,
    ) -> Option<IBig> {
        self.arch.dispatch(Backward { shape: self, sums: &mut own.values, factor, second })
    }
}

pub(super) type Product<'a> = [&'a Spectrum; 2];

/// A number's values at the roots of zⁿ − i, where products are pointwise.
#[derive(Clone)]
pub(super) struct Spectrum {
    values: Buffer,
    /// The number modulo 2⁶⁴ − 1.
    check: u64,
}

/// n modulo 2⁶⁴ − 1, which is the sum of its 64-bit words.
pub(super) fn check(n: &IBig) -> u64 {
    let (sign, words) = n.as_sign_words();
    let shifted =
        |(index, &word): (usize, &Word)| u128::from(word) << (index * Word::BITS as usize % 64);
    let size = fold(words.iter().enumerate().map(shifted).fold(0, u128::wrapping_add));
    if sign == Sign::Negative { fold((!size).into()) } else { size }
}

pub(super) fn fold(n: u128) -> u64 {
    let (sum, carried) = (n as u64).overflowing_add((n >> 64) as u64);
    (sum + u64::from(carried)) % u64::MAX
}

struct Forward<'a> {
    sign: Sign,
    words: &'a [Word],
    width: usize,
    values: &'a mut Buffer,
}

impl WithSimd for Forward<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let values = self.values.vectors_mut::<S>();
        digits::split::<S>(self.sign, self.words, self.width, values);
        fft::transform::<S, false>(simd, values, 1);
    }
}

struct Backward<'a> {
    shape: Shape,
    /// At first, the values of the first factor.
    sums: &'a mut Buffer,
    factor: &'a Spectrum,
    second: Option<Product<'a>>,
}

impl WithSimd for Backward<'_> {
    type Output = Option<IBig>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Option<IBig> {
        let (v, Shape { depth, width, .. }) = (Vectors(simd), self.shape);
        let sums = self.sums.vectors_mut::<S>();
        for (sum, &factor) in sums.iter_mut().zip(self.factor.values.vectors::<S>()) {
            *sum = v.mul(*sum, factor);
        }
        if let Some([a, b]) = self.second {
            let pairs = a.values.vectors::<S>().iter().zip(b.values.vectors::<S>());
            for (sum, (&a, &b)) in sums.iter_mut().zip(pairs) {
                *sum = v.add(*sum, v.mul(a, b));
            }
        }
        fft::transform::<S, true>(simd, sums, 1);
        digits::join(simd, sums, 1.0 / f64::from(1 << depth), width)
    }
}

#[cfg(test)]
impl Spectrum {
    /// Changes one value, as a fault in the arithmetic would.
    pub(super) fn damage(&mut self, error: f64) {
        self.values.vectors_mut::<pulp::Scalar>()[0][0] += error;
    }
}
