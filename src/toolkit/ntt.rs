//! The number-theoretic transform, on which `convolution` stands.
//!
//! A polynomial modulo x²ʰ − w² is known by its remainders modulo xʰ − w and xʰ + w. With `low` and
//! `high` for its halves, those are low + w·high and low − w·high. Splitting again and again leaves
//! remainders modulo x − w, which are the polynomial's values at the roots of unity. Values multiply
//! one by one, and the splits can be undone. That takes n·log n steps for n coefficients.
//!
//! To copy this file by hand: it needs `egcd` and `modular` beside it.

use super::modular::Modulus;

/// An odd modulus below 2³¹, for Montgomery's product in 32 bits. Its methods have no branch, so the
/// compiler turns loops over them into vector instructions.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    m: u32,
    /// m⁻¹ mod 2³².
    inverse: u32,
}

impl Field {
    /// Needs an odd m below 2³¹.
    #[inline]
    pub(crate) fn new(m: u32) -> Self {
        // An odd m is its own inverse modulo 8, and each of Newton's steps doubles the correct bits.
        let step = |x: u32, _| x.wrapping_mul(2_u32.wrapping_sub(m.wrapping_mul(x)));
        Self { m, inverse: (0..4).fold(m, step) }
    }

    #[inline]
    pub(crate) fn modulus(self) -> Modulus {
        Modulus::constant(self.m.into())
    }

    /// x·2³² mod m. A `product` with it is an ordinary product with x.
    #[inline]
    pub(crate) fn factor(self, x: u64) -> u32 {
        self.modulus().product(x, 1_u64 << 32) as u32
    }

    #[inline]
    pub(crate) fn sum(self, a: u32, b: u32) -> u32 {
        self.difference(a.wrapping_add(b), self.m)
    }

    /// Needs a − b to be in −m..m.
    #[inline]
    pub(crate) fn difference(self, a: u32, b: u32) -> u32 {
        let difference = a.wrapping_sub(b);
        let if_negative = (difference as i32 >> 31) as u32;
        difference.wrapping_add(self.m & if_negative)
    }

    /// a·b/2³² mod m, for any a, and b below m.
    #[inline]
    pub(crate) fn product(self, a: u32, b: u32) -> u32 {
        let wide = |a: u32, b: u32| u64::from(a) * u64::from(b);
        // This multiple of m has the same low half as a·b, so their difference is in the high halves.
        let multiple = wide(a.wrapping_mul(b.wrapping_mul(self.inverse)), self.m);
        self.difference((wide(a, b) >> 32) as u32, (multiple >> 32) as u32)
    }
}

/// The roots of unity for transforms of up to some length.
pub(crate) struct Transform {
    pub(crate) field: Field,
    /// The w that splits each block, as a `factor`. Block i splits into the blocks 2i and 2i + 1.
    roots: Vec<u32>,
    pub(crate) inverse_roots: Vec<u32>,
}

impl Transform {
    /// For a length that is a power of 2, from 2 on. Gives `None` unless m is odd and below 2³¹, and
    /// a root of unity of that order is found. A prime m has one if the length divides m − 1.
    #[inline]
    pub(crate) fn new(m: u64, len: usize) -> Option<Self> {
        if !(3..1 << 31).contains(&m) || (m - 1) % len as u64 != 0 {
            return None;
        }
        let (field, modulus) = (Field::new(m as u32), Modulus::constant(m));
        // That this power is −1 is all that the transform needs, so m is not tested for a prime.
        let base = (2..100).find(|&base| modulus.power(base, (m - 1) / 2) == m - 1)?;
        let root = modulus.power(base, (m - 1) / len as u64);
        let table = |root: u64| {
            let mut table = vec![field.factor(1); len / 2];
            for known in (0..len.trailing_zeros() - 1).map(|level| 1 << level) {
                let step = field.factor(modulus.power(root, (len / 4 / known) as u64));
                let (old, new) = table.split_at_mut(known);
                new.iter_mut().zip(old).for_each(|(new, old)| *new = field.product(*old, step));
            }
            table
        };
        let inverse_roots = table(modulus.power(root, len as u64 - 1));
        Some(Self { field, roots: table(root), inverse_roots })
    }

    /// Turns coefficients into values. Block 0 gives the values at the first n roots of unity, and
    /// block 1 those at the next n. The values at w and −w stand side by side.
    #[inline]
    pub(crate) fn forward(&self, numbers: &mut [u32], block: usize) {
        let field = self.field;
        let split = |low: u32, high: u32, w: u32| {
            let high = field.product(high, w);
            (field.sum(low, high), field.difference(low, high))
        };
        for level in (0..numbers.len().trailing_zeros()).rev() {
            let blocks = numbers.len() >> (level + 1);
            each_pair(numbers, 1 << level, &self.roots[block * blocks..], split);
        }
    }

    /// Undoes `forward` on block 0, and multiplies each coefficient by `scale`.
    #[inline]
    pub(crate) fn backward(&self, numbers: &mut [u32], scale: u64) {
        let (field, m) = (self.field, self.field.modulus());
        let join = |a: u32, b: u32, inverse_of_w: u32| {
            (field.sum(a, b), field.product(field.difference(a, b), inverse_of_w))
        };
        let levels = numbers.len().trailing_zeros();
        for level in 0..levels {
            each_pair(numbers, 1 << level, &self.inverse_roots, join);
        }
        // Each level has doubled the numbers.
        let scale = field.factor(m.product(scale, m.power(m.get() / 2 + 1, levels.into())));
        numbers.iter_mut().for_each(|n| *n = field.product(*n, scale));
    }

    /// The values of a polynomial that has at most `len` coefficients.
    pub(crate) fn values_of(
        &self,
        coefficients: impl Iterator<Item = u32>,
        len: usize,
    ) -> Vec<u32> {
        let mut numbers = Vec::with_capacity(len);
        numbers.extend(coefficients);
        numbers.resize(len, 0);
        self.forward(&mut numbers, 0);
        numbers
    }
}

/// Applies `step` to the numbers that are `half` apart within each block, with that block's root.
fn each_pair(
    numbers: &mut [u32],
    half: usize,
    roots: &[u32],
    step: impl Fn(u32, u32, u32) -> (u32, u32) + Copy,
) {
    match half {
        1 => in_short_blocks::<1>(numbers, roots, step),
        2 => in_short_blocks::<2>(numbers, roots, step),
        _ => {
            for (block, &w) in numbers.chunks_exact_mut(2 * half).zip(roots) {
                let (low, high) = block.split_at_mut(half);
                in_one_block(low, high, w, step);
            }
        }
    }
}

/// The compiler uses vector instructions only if it knows that the lists do not overlap. It knows that of
/// a function's arguments, so this and the next function are never inlined.
#[inline(never)]
fn in_one_block(
    low: &mut [u32],
    high: &mut [u32],
    w: u32,
    step: impl Fn(u32, u32, u32) -> (u32, u32),
) {
    for (low, high) in low.iter_mut().zip(high) {
        (*low, *high) = step(*low, *high, w);
    }
}

/// With a known length, one vector instruction serves several blocks.
#[inline(never)]
fn in_short_blocks<const HALF: usize>(
    numbers: &mut [u32],
    roots: &[u32],
    step: impl Fn(u32, u32, u32) -> (u32, u32),
) {
    for (block, &w) in numbers.chunks_exact_mut(2 * HALF).zip(roots) {
        for low in 0..HALF {
            (block[low], block[low + HALF]) = step(block[low], block[low + HALF], w);
        }
    }
}
