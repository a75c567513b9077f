//! Products of polynomials, modulo any number or exact, in n·log n steps.
//!
//! ```
//! // (1 + 2x + 3x²)(4 + 5x) = 4 + 13x + 22x² + 15x³
//! assert_eq!(sunzi::convolution::modulo([1, 2, 3], [4, 5], 7), Ok(vec![4, 6, 1, 1]));
//! ```
//!
//! The number-theoretic transform multiplies quickly, but only modulo a prime such as 998244353,
//! where a large power of 2 divides p − 1. For any other modulus, think of the product in integers.
//! Each coefficient is a sum of at most n products, so it is at most n·A·B, where A and B are the
//! largest numbers in the two lists. Choose primes like 998244353 until, multiplied together, they
//! exceed n·A·B. By the Chinese remainder theorem, only one number below the primes' product has
//! the residues that the transforms give, so it is the coefficient. Garner's step finds it as d₀ +
//! p₀·(d₁ + p₁·(d₂ + …)), with each digit dᵢ below pᵢ, and that formula can be evaluated modulo
//! anything.
//!
//! To copy this file by hand: it needs `egcd`, `modular` and `ntt` beside it.

use super::egcd::{Int, signed};
use super::modular::Modulus;
use super::ntt::{Field, Transform};
use std::{error::Error, fmt};

/// The most coefficients in a product.
const LONGEST: usize = 1 << 24;

/// `LONGEST` divides p − 1 for each. Their product has 300 bits, and no bound has more than 281.
const PRIMES: [u32; 10] = [
    2_130_706_433,
    2_113_929_217,
    2_013_265_921,
    1_811_939_329,
    1_711_276_033,
    1_224_736_769,
    1_107_296_257,
    754_974_721,
    469_762_049,
    167_772_161,
];

/// The coefficients of a·b modulo m: the k-th is the sum of aᵢ·bⱼ over i + j = k. If a list is
/// empty, so is the product.
///
/// Cost: O(n·log n) for each prime that it works with. It needs one if m is a prime such as 998244353,
/// three for other moduli near 10⁹, and never more than five. The transform of 998244353 holds 2²³
/// coefficients, so a longer product is put together from pieces, or takes three primes too.
///
/// # Errors
///
/// A bad modulus, or a product of more than 2²⁴ coefficients.
pub fn modulo(
    a: impl IntoIterator<Item = impl Int>,
    b: impl IntoIterator<Item = impl Int>,
    m: impl Int,
) -> Result<Vec<u64>, ConvolutionError> {
    let m = Modulus::new(m).ok_or(ConvolutionError::BadModulus)?;
    let a: Vec<u64> = a.into_iter().take(LONGEST + 1).map(|n| m.reduce(n)).collect();
    let b: Vec<u64> = b.into_iter().take(LONGEST + 1).map(|n| m.reduce(n)).collect();
    product(&a, &b, m)
}

/// [`modulo`], for numbers that are below m.
#[inline]
pub(crate) fn product(a: &[u64], b: &[u64], m: Modulus) -> Result<Vec<u64>, ConvolutionError> {
    let len = length(a, b)?;
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    Ok(match cheapest(long.len(), short.len(), m).0 {
        Way::Plain => plainly(long, short, |a, b| m.dot(a, b)),
        Way::Transform => by_transform(long, short, m),
        Way::Cut(head) => {
            let mut sum = by_transform(&long[..head], short, m);
            sum.resize(len, 0);
            for (sum, term) in sum[head..].iter_mut().zip(product(&long[head..], short, m)?) {
                *sum = m.sum(*sum, term);
            }
            sum
        }
    })
}

/// How to multiply two lists.
enum Way {
    Plain,
    Transform,
    /// Cuts the longer list after this many numbers, so that its head fits a transform of half the length.
    /// Its tail is multiplied separately.
    Cut(usize),
}

/// The way that should take least time for lists of these lengths, and that time in nanoseconds.
#[inline]
fn cheapest(long: usize, short: usize, m: Modulus) -> (Way, f64) {
    let plain = plain_cost(long, short, if m.get() <= 1 << 32 { 0.5 } else { 1.5 });
    if plain <= SETTING_UP || short == 1 {
        return (Way::Plain, plain);
    }
    let cost = |size: usize| {
        let suits = m.get() < 1 << 31 && (m.get() - 1) % size as u64 == 0;
        transform_cost(
            size,
            if suits { 0.0 } else { 2.0 * (m.get() as f64).log2() + (short as f64).log2() },
        )
    };
    let size = (long + short - 1).next_power_of_two();
    let (head, mut best) = (size / 2 + 1 - short, (Way::Transform, cost(size)));
    if plain < best.1 {
        best = (Way::Plain, plain);
    }
    if head > 0 && cost(size / 2) < best.1 {
        let cut = cost(size / 2) + cheapest(short.max(long - head), short.min(long - head), m).1;
        // Adding the pieces takes time too.
        if 1.1 * cut < best.1 {
            best = (Way::Cut(head), cut);
        }
    }
    best
}

/// About how many nanoseconds it takes to prepare a transform.
const SETTING_UP: f64 = 2500.0;

#[inline]
fn plain_cost(a: usize, b: usize, a_product: f64) -> f64 {
    a_product * a as f64 * b as f64 + 10.0 * (a + b) as f64
}

/// For coefficients of so many bits, which decides the number of primes.
#[inline]
fn transform_cost(size: usize, bits: f64) -> f64 {
    (bits / 30.0).ceil().max(1.0)
        * (SETTING_UP + 1.3 * size as f64 * f64::from(size.trailing_zeros()))
}

#[inline]
fn by_transform(a: &[u64], b: &[u64], m: Modulus) -> Vec<u64> {
    let len = a.len() + b.len() - 1;
    if let Some(transform) = Transform::new(m.get(), len.next_power_of_two()) {
        return residues(&transform, a, b).into_iter().map(u64::from).collect();
    }
    let digits = digits(a, b);
    let mut weights = vec![m.reduce(1)];
    for index in 1..digits.len() {
        weights.push(m.product(weights[index - 1], PRIMES[index - 1]));
    }
    let term = |k: usize, index: usize| u128::from(digits[index][k]) * u128::from(weights[index]);
    let coefficient = |k| m.reduce((0..digits.len()).map(|index| term(k, index)).sum::<u128>());
    (0..len).map(coefficient).collect()
}

/// The coefficients of a·b in integers.
///
/// Cost: O(n·log n) for each 30 bits that a coefficient might have.
///
/// # Errors
///
/// `Overflow` if a coefficient does not fit `i128`, or a product of more than 2²⁴ coefficients.
///
/// ```
/// assert_eq!(sunzi::convolution::exact([1, 2, 3], [4, -5]), Ok(vec![4, 3, 2, -15]));
/// ```
pub fn exact(
    a: impl IntoIterator<Item = impl Int>,
    b: impl IntoIterator<Item = impl Int>,
) -> Result<Vec<i128>, ConvolutionError> {
    let a: Vec<_> = a.into_iter().take(LONGEST + 1).collect();
    let b: Vec<_> = b.into_iter().take(LONGEST + 1).collect();
    let len = length(&a, &b)?;
    let bits = bits_of_the_bound(&a, &b);
    if len == 0
        || bits < 126.0
            && plain_cost(a.len(), b.len(), 2.0) < transform_cost(len.next_power_of_two(), bits)
    {
        let dot = |a: &[i128], b: &[i128]| a.iter().zip(b).map(|(a, b)| a * b).sum();
        return Ok(plainly(&as_i128(&a), &as_i128(&b), dot));
    }
    let digits = digits(&a, &b);
    let top = digits.len() - 1;
    let coefficient = |k: usize| {
        // A negative x shows as P + x, where P is the primes' product. Turning each digit d into
        // p − 1 − d gives the digits of −1 − x.
        let is_negative = digits[top][k] > PRIMES[top] / 2;
        let size = (0..=top).rev().try_fold(0_i128, |size, index| {
            let (digit, p) = (digits[index][k], PRIMES[index]);
            let digit = if is_negative { p - 1 - digit } else { digit };
            size.checked_mul(p.into())?.checked_add(digit.into())
        });
        size.map(|size| if is_negative { -1 - size } else { size })
    };
    (0..len).map(|k| coefficient(k).ok_or(ConvolutionError::Overflow)).collect()
}

/// Needs numbers that fit.
fn as_i128(list: &[impl Int]) -> Vec<i128> {
    list.iter().map(|&n| signed(n).unwrap_or(0)).collect()
}

fn length<A, B>(a: &[A], b: &[B]) -> Result<usize, ConvolutionError> {
    let len = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
    if len > LONGEST { Err(ConvolutionError::TooLong) } else { Ok(len) }
}

/// By the definition: each coefficient is the `dot` product of a piece of a and a piece of b reversed.
fn plainly<T: Copy>(a: &[T], b: &[T], dot: impl Fn(&[T], &[T]) -> T) -> Vec<T> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let (reversed, last): (Vec<T>, _) = (b.iter().rev().copied().collect(), b.len() - 1);
    let coefficient =
        |k: usize| dot(&a[k.saturating_sub(last)..], &reversed[last.saturating_sub(k)..]);
    (0..a.len() + last).map(coefficient).collect()
}

/// The product modulo the transform's own modulus.
fn residues(transform: &Transform, a: &[impl Int], b: &[impl Int]) -> Vec<u32> {
    let (field, m, len) = (transform.field, transform.field.modulus(), a.len() + b.len() - 1);
    let size = len.next_power_of_two();
    let mut values = transform.values_of(a.iter().map(|&n| m.reduce(n) as u32), size);
    let others = transform.values_of(b.iter().map(|&n| m.reduce(n) as u32), size);
    values.iter_mut().zip(others).for_each(|(value, other)| *value = field.product(*value, other));
    // Each of those products was divided by 2³².
    transform.backward(&mut values, 1 << 32);
    values.truncate(len);
    values
}

/// log₂ of n·A·B.
fn bits_of_the_bound(a: &[impl Int], b: &[impl Int]) -> f64 {
    let bits = |largest: Option<u128>| (largest.unwrap_or(0).max(1) as f64).log2();
    let n = a.len().min(b.len()) as u128;
    bits(Some(n))
        + bits(a.iter().map(|n| n.split().1).max())
        + bits(b.iter().map(|n| n.split().1).max())
}

/// Garner's digits of every coefficient: one list for each prime that the bound needs.
fn digits(a: &[impl Int], b: &[impl Int]) -> Vec<Vec<u32>> {
    // The spare bits cover the sign, and the rounding of the logarithms.
    let mut missing_bits = bits_of_the_bound(a, b) + 1.1;
    let size = (a.len() + b.len() - 1).next_power_of_two().max(2);
    let mut digits: Vec<Vec<u32>> = Vec::new();
    while missing_bits > 0.0 {
        let p = PRIMES[digits.len()];
        let transform = Transform::new(p.into(), size).expect("these primes have such roots");
        let mut rest = residues(&transform, a, b);
        for (digit, &earlier) in digits.iter().zip(&PRIMES) {
            take_off(Field::new(p), &mut rest, digit, earlier);
        }
        digits.push(rest);
        missing_bits -= f64::from(p).log2();
    }
    digits
}

/// Garner's step: each x becomes (x − digit)/prime, modulo the field's own prime.
#[inline]
fn take_off(field: Field, numbers: &mut [u32], digits: &[u32], prime: u32) {
    let inverse = field.factor(field.modulus().inverse(prime).expect("the primes differ"));
    for (x, &digit) in numbers.iter_mut().zip(digits) {
        *x = field.difference(field.product(*x, inverse), field.product(digit, inverse));
    }
}

/// Why there is no product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConvolutionError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// The product would have more than 2²⁴ coefficients.
    TooLong,
    /// A coefficient of the exact product does not fit `i128`.
    Overflow,
}

impl fmt::Display for ConvolutionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::TooLong => write!(f, "a product may have at most {} coefficients", LONGEST),
            Self::Overflow => f.write_str("overflow: a coefficient does not fit 128 bits"),
        }
    }
}

impl Error for ConvolutionError {}
