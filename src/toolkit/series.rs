//! Polynomials and power series over `ModInt`: a product, an inverse, and one far coefficient.
//!
//! ```
//! use sunzi::{modint::ModInt, series};
//!
//! type Mint = ModInt<998_244_353>;
//! // 1/(1 − x − x²) has the Fibonacci numbers as its coefficients.
//! let (one, denominator) = ([Mint::new(1)], [1, -1, -1].map(Mint::new));
//! assert_eq!(series::inverse(&denominator, 5)?, [1, 1, 2, 3, 5].map(Mint::new));
//! assert_eq!(series::coefficient(&one, &denominator, 10)?.value(), 89);
//! # Ok::<(), series::SeriesError>(())
//! ```
//!
//! A list holds the coefficients from the constant up. The modulus need not be prime.
//!
//! Newton's method finds an inverse. If f·g ≡ 1 modulo xⁿ, then f·g = 1 + e, where e is a multiple of
//! xⁿ. So f·(g − g·e) = 1 − e², and each step doubles the number of right coefficients.
//!
//! To copy this file by hand: it needs `convolution`, `egcd`, `long_recurrence`, `modint`, `modular`, `ntt` and `recurrence` beside it.

use super::convolution;
use super::egcd::Int;
use super::long_recurrence;
use super::modint::{Residue, Ring};
use super::modular::{Modulus, NoInverse};
use super::ntt::Transform;
use std::{error::Error, fmt};

/// The most coefficients of an inverse, a numerator or a denominator.
const LONGEST: usize = 1 << 23;

/// The coefficients of a·b. If a list is empty, so is the product.
///
/// Cost: O(n·log n).
///
/// # Errors
///
/// A product of more than 2²⁴ coefficients, or values of different moduli.
///
/// ```
/// let [a, b] = [[1, 2], [3, 4]].map(|list| list.map(sunzi::modint::ModInt::<7>::new));
/// assert_eq!(sunzi::series::product(&a, &b).unwrap(), [3, 3, 1].map(Into::into));
/// ```
pub fn product<R: Ring>(
    a: &[Residue<R>],
    b: &[Residue<R>],
) -> Result<Vec<Residue<R>>, SeriesError> {
    let zero = match a.first() {
        Some(&first) => zero_like(first),
        None => return Ok(Vec::new()),
    };
    let values = times(&values(a, zero)?, &values(b, zero)?, Modulus::constant(zero.modulus()))?;
    Ok(values.into_iter().map(|value| zero + value).collect())
}

/// The coefficient of xⁿ in numerator/denominator.
///
/// Cost: k·log k·log n steps for lists of up to k coefficients.
///
/// # Errors
///
/// If the denominator's constant has no inverse, or n is negative, or a list has more than 2²³
/// coefficients or values of different moduli.
pub fn coefficient<R: Ring>(
    numerator: &[Residue<R>],
    denominator: &[Residue<R>],
    n: impl Int,
) -> Result<Residue<R>, SeriesError> {
    let (scale, (is_negative, n)) = (inverse_of_the_constant(denominator)?, n.split());
    let (m, len) = (Modulus::constant(scale.modulus()), numerator.len().max(denominator.len()));
    if is_negative {
        return Err(SeriesError::NegativeIndex);
    } else if len > LONGEST {
        return Err(SeriesError::TooLong);
    }
    let scaled = |list| {
        Ok(values(list, scale)?.iter().map(|c| m.product(c, scale.value())).collect::<Vec<_>>())
    };
    let (p, mut q) = (scaled(numerator)?, scaled(denominator)?);
    q.resize(len, 0);
    Ok(zero_like(scale) + long_recurrence::coefficient(p, q, n, m))
}

/// The first `len` coefficients of 1/f.
///
/// Cost: O(len·log len).
///
/// # Errors
///
/// If the constant of f has no inverse, or `len` is above 2²³, or f has values of different moduli.
pub fn inverse<R: Ring>(f: &[Residue<R>], len: usize) -> Result<Vec<Residue<R>>, SeriesError> {
    let first = inverse_of_the_constant(f)?;
    if len > LONGEST {
        return Err(SeriesError::TooLong);
    }
    let (zero, m) = (zero_like(first), Modulus::constant(first.modulus()));
    let g = inverse_in_words(&values(&f[..f.len().min(len)], zero)?, first.value(), len, m)?;
    Ok(g.into_iter().take(len).map(|value| zero + value).collect())
}

/// At least `len` coefficients, of which the `first` is known.
#[inline]
fn inverse_in_words(
    f: &[u64],
    first: u64,
    len: usize,
    m: Modulus,
) -> Result<Vec<u64>, SeriesError> {
    let (mut g, transform) = (vec![first], Transform::new(m.get(), len.next_power_of_two().max(2)));
    while g.len() < len {
        let f = &f[..f.len().min(2 * g.len())];
        let correction = match &transform {
            Some(transform) => correction_in_values(f, &g, transform),
            None => correction(f, &g, m)?,
        };
        g.extend(correction.into_iter().map(|c| m.negative(c)));
    }
    Ok(g)
}

/// For a g of n coefficients, those of g·e from xⁿ to below x²ⁿ.
#[inline]
fn correction(f: &[u64], g: &[u64], m: Modulus) -> Result<Vec<u64>, SeriesError> {
    let mut one_plus_e = times(f, g, m)?;
    one_plus_e.resize(2 * g.len(), 0);
    let mut correction = times(&one_plus_e[g.len()..], g, m)?;
    correction.truncate(g.len());
    Ok(correction)
}

/// The tuned path, with half the work. Transforms of length 2n are enough, because what wraps around lands
/// below xⁿ, where it is not needed. And the values of g serve both products.
#[inline]
fn correction_in_values(f: &[u64], g: &[u64], transform: &Transform) -> Vec<u64> {
    let (n, field) = (g.len(), transform.field);
    let values_of = |list: &[u64]| transform.values_of(list.iter().map(|&c| c as u32), 2 * n);
    let (mut work, g) = (values_of(f), values_of(g));
    let times_g = |work: &mut [u32]| {
        work.iter_mut().zip(&g).for_each(|(value, &of_g)| *value = field.product(*value, of_g));
        // Each of those products was divided by 2³².
        transform.backward(work, 1 << 32);
    };
    times_g(&mut work);
    work[..n].fill(0);
    transform.forward(&mut work, 0);
    times_g(&mut work);
    work[n..].iter().map(|&c| c.into()).collect()
}

#[inline]
fn times(a: &[u64], b: &[u64], m: Modulus) -> Result<Vec<u64>, SeriesError> {
    convolution::product(a, b, m).map_err(|_| SeriesError::TooLong)
}

/// A `DynModInt` carries its modulus, which need not be the one that new values get.
fn zero_like<R: Ring>(model: Residue<R>) -> Residue<R> {
    model - model.value()
}

fn inverse_of_the_constant<R: Ring>(f: &[Residue<R>]) -> Result<Residue<R>, SeriesError> {
    f.first().ok_or(SeriesError::Empty)?.inv().map_err(SeriesError::NoInverse)
}

/// Fails unless all have the modulus of the `model`.
fn values<R: Ring>(list: &[Residue<R>], model: Residue<R>) -> Result<Vec<u64>, SeriesError> {
    if list.iter().any(|c| c.modulus() != model.modulus()) {
        return Err(SeriesError::MixedModuli);
    }
    Ok(list.iter().map(|c| c.value()).collect())
}

/// Why there is no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SeriesError {
    /// The series to divide by has no coefficient.
    Empty,
    /// The constant of the series to divide by shares a factor with the modulus.
    NoInverse(NoInverse),
    /// The index of the coefficient is negative.
    NegativeIndex,
    /// A product would have more than 2²⁴ coefficients, or another list more than 2²³.
    TooLong,
    /// The values are `DynModInt`s of different moduli.
    MixedModuli,
}

impl fmt::Display for SeriesError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the series to divide by has no coefficient"),
            Self::NoInverse(NoInverse { factor }) => {
                write!(f, "no inverse: the constant and the modulus share the factor {factor}")
            }
            Self::NegativeIndex => f.write_str("the index of the coefficient is negative"),
            Self::TooLong => {
                f.write_str("a product may have 2^24 coefficients, and another list 2^23")
            }
            Self::MixedModuli => f.write_str("the values have different moduli"),
        }
    }
}

impl Error for SeriesError {}
