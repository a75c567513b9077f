//! Multiplication, by dashu or by the transform, whichever is faster at the size.

use super::spectrum::{Shape, Spectrum};
use super::threads::join;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// From this many bits in the shorter operand on, the transform wins.
const TRANSFORM_BITS: usize = 24 * 64;
/// Transforms for this many bits are worth a thread each.
const PARALLEL_BITS: usize = 1 << 16;

/// The transform for `span` bits, if one beats dashu when an operand has only `shorter` bits.
fn shape(shorter: usize, span: usize) -> Option<Shape> {
    // The transform costs the same however lopsided the operands are.
    let worth = shorter >= TRANSFORM_BITS && (shorter >= 3 * TRANSFORM_BITS || 3 * shorter >= span);
    if worth { Shape::holding(span) } else { None }
}

/// As [`shape`], for transforms that several products share. Those pay off earlier.
fn shared_shape(shorter: usize, span: usize) -> Option<Shape> {
    shape(shorter * 3 / 2, span)
}

/// The bits of the magnitude, or one more.
fn length(n: &IBig) -> usize {
    n.bit_len() + usize::from(*n < IBig::ZERO)
}

#[inline]
pub(crate) fn mul(a: &UBig, b: &UBig) -> UBig {
    if a.bit_len().min(b.bit_len()) < TRANSFORM_BITS {
        return a * b;
    }
    mul_signed(a.as_ibig(), b.as_ibig()).unsigned_abs()
}

pub(crate) fn mul_signed(a: &IBig, b: &IBig) -> IBig {
    let span = length(a) + length(b);
    let product = shape(length(a).min(length(b)), span).and_then(|shape| {
        // A square needs one transform.
        if std::ptr::eq(a, b) {
            let a = shape.transform(a);
            return shape.sum((a.clone(), &a), None);
        }
        let [a, b] = transform_both(shape, [a, b]);
        shape.sum((a, &b), None)
    });
    product.unwrap_or_else(|| a * b)
}

/// a·b and a·c, for b ≤ c. Long products share the transform of a.
pub(crate) fn mul_both(a: &UBig, [b, c]: [&UBig; 2]) -> [UBig; 2] {
    if a.bit_len().min(b.bit_len()) < PARALLEL_BITS {
        return [mul(a, b), mul(a, c)];
    }
    let a = Factor::new(a.clone(), a.bit_len() + c.bit_len());
    join(true, || a.times(b), || a.times(c)).into()
}

/// The spectra of two numbers.
fn transform_both(shape: Shape, [a, b]: [&IBig; 2]) -> [Spectrum; 2] {
    join(shape.wrap() >= PARALLEL_BITS, || shape.transform(a), || shape.transform(b)).into()
}

/// The transform for sums of two products with these factors, if one beats dashu.
fn shape_for_sums<'a>(products: impl Iterator<Item = [&'a IBig; 2]>) -> Option<Shape> {
    let (shorter, span) = products.fold((0, 0), |(shorter, span), factors| {
        let [a, b] = factors.map(length);
        (a.min(b).max(shorter), (a + b + 1).max(span))
    });
    shared_shape(shorter, span)
}

/// a·c + b·d, for the `row` [a, b] and the `column` [c, d].
fn plain_dot([a, b]: [&IBig; 2], [c, d]: [&IBig; 2]) -> IBig {
    a * c + b * d
}

/// The columns of a matrix product. Each is transformed once, which can be done before the rows are known.
pub(crate) struct Columns<'a> {
    columns: Vec<[&'a IBig; 2]>,
    /// The length of a row's entries that the transforms have room for.
    entry_bits: usize,
    transformed: Option<(Shape, Vec<[Spectrum; 2]>)>,
}

impl<'a> Columns<'a> {
    pub(crate) fn new(columns: Vec<[&'a IBig; 2]>, entry_bits: usize) -> Self {
        let own_bits = columns.iter().flatten().fold(0, |bits, n| length(n).max(bits));
        let shape = shared_shape(own_bits.min(entry_bits), own_bits + entry_bits + 1);
        let spectra = |shape| columns.iter().map(|&it| transform_both(shape, it)).collect();
        Self { transformed: shape.map(|shape| (shape, spectra(shape))), columns, entry_bits }
    }

    /// The row's dot product with each column.
    pub(crate) fn dots(&self, row: [&IBig; 2]) -> Vec<IBig> {
        let row_bits = length(row[0]).max(length(row[1]));
        if row_bits > self.entry_bits {
            return Self::new(self.columns.clone(), row_bits).dots(row);
        }
        let Some((shape, spectra)) = &self.transformed else {
            return self.columns.iter().map(|&column| plain_dot(row, column)).collect();
        };
        let [a, b] = transform_both(*shape, row);
        let dot = |([c, d], &column): (&[Spectrum; 2], _)| {
            shape.sum((a.clone(), c), Some([&b, d])).unwrap_or_else(|| plain_dot(row, column))
        };
        spectra.iter().zip(&self.columns).map(dot).collect()
    }
}

/// a·c + b·d.
pub(crate) fn dot(row: [&IBig; 2], column: [&IBig; 2]) -> IBig {
    let quick =
        shape_for_sums([[row[0], column[0]], [row[1], column[1]]].into_iter()).and_then(|shape| {
            let ([a, b], [c, d]) = (transform_both(shape, row), transform_both(shape, column));
            shape.sum((a, &c), Some([&b, &d]))
        });
    quick.unwrap_or_else(|| plain_dot(row, column))
}

/// a/b + c/d without cancelling: the numerator a·d + c·b, and the denominator b·d.
pub(crate) fn add_fractions([a, b]: [&UBig; 2], [c, d]: [&UBig; 2]) -> (UBig, UBig) {
    let [a, b, c, d] = [a, b, c, d].map(UBig::as_ibig);
    let quick = shape_for_sums([[a, d], [c, b], [b, d]].into_iter()).and_then(|shape| {
        let ([a, c], [b, d]) = (transform_both(shape, [a, c]), transform_both(shape, [b, d]));
        let (numerator, denominator) = join(
            shape.wrap() >= PARALLEL_BITS,
            || shape.sum((a, &d), Some([&c, &b])),
            || shape.sum((b.clone(), &d), None),
        );
        numerator.zip(denominator)
    });
    let (numerator, denominator) = quick.unwrap_or_else(|| (plain_dot([a, c], [d, b]), b * d));
    (numerator.unsigned_abs(), denominator.unsigned_abs())
}

/// A factor of many products, transformed once.
pub(super) struct Factor {
    pub(super) value: UBig,
    transformed: Option<(Shape, Spectrum)>,
}

impl Factor {
    /// Prepares the value for products of up to `span` bits. No other factor may be longer than that.
    pub(super) fn new(value: UBig, span: usize) -> Self {
        let transformed = shared_shape(value.bit_len(), span)
            .map(|shape| (shape, shape.transform(value.as_ibig())));
        Self { value, transformed }
    }

    pub(super) fn times(&self, other: &UBig) -> UBig {
        let quick = self
            .transformed
            .as_ref()
            .and_then(|(shape, own)| shape.sum((shape.transform(other.as_ibig()), own), None));
        quick.map_or_else(|| &self.value * other, UnsignedAbs::unsigned_abs)
    }

    /// Returns a number that is congruent to the product modulo 2ᴺ + 1, and that N, which is above
    /// the span. The product may be longer than N bits: its part above 2ᴺ is subtracted from its low
    /// part, and a few bits of carry may stay above 2ᴺ. With `None`, the caller must multiply in full.
    pub(super) fn times_wrapped(&self, other: &UBig) -> Option<(IBig, usize)> {
        let (shape, own) = self.transformed.as_ref()?;
        Some((shape.wrapped_sum((shape.transform(other.as_ibig()), own), None)?, shape.wrap()))
    }
}

/// For the fraction y/2^precision and each (factor, new precision): the fractional part of their
/// product, to that many bits, off by at most two in the last place.
///
/// Needs y < 2^precision, and for long factors a new precision at least 64 below the old. The
/// integer part is not wanted, so the transform may be shorter than the product and wrap it around,
/// onto low bits that are not wanted either.
pub(crate) fn fractions_times(
    y: UBig,
    precision: usize,
    factors: [(&UBig, usize); 2],
) -> [UBig; 2] {
    let span =
        factors.iter().fold(precision, |max, (factor, kept)| max.max(factor.bit_len() + kept));
    let is_long = |factor: &UBig| factor.bit_len() >= TRANSFORM_BITS / 2;
    let y = if factors.iter().all(|factor| is_long(factor.0)) {
        Factor::new(y, span)
    } else {
        Factor { value: y, transformed: None }
    };
    let fraction = |(factor, kept): (&UBig, usize)| {
        let mut product = match y.times_wrapped(factor) {
            // The low bits of a negative number, as in two's complement.
            Some((wrapped, bits)) if wrapped < IBig::ZERO => {
                (wrapped + (IBig::ONE << (bits + 64))).unsigned_abs()
            }
            Some((wrapped, _)) => wrapped.unsigned_abs(),
            None => mul(&y.value, factor),
        };
        product.clear_high_bits(precision);
        product >> (precision - kept)
    };
    join(span >= PARALLEL_BITS, || fraction(factors[0]), || fraction(factors[1])).into()
}
