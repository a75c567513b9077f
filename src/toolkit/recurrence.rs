//! Linear steps, very many times: a recurrence's n-th term, and a matrix's n-th power.
//!
//! ```
//! // 1, 2, 7, 20, 61, …: each term is twice the last, plus three times the one before.
//! assert_eq!(sunzi::recurrence::nth([2, 3], [1, 2], 4, 1000), Ok(61));
//! ```
//!
//! Two linear steps are again one linear step. So repeated squaring gives the maps for 2, 4, 8, …
//! steps, and the bits of n say which of those to apply. Nothing is divided, so the modulus need
//! not be prime.
//!
//! A matrix takes k³ products to square. A recurrence needs only k² products. Take a variable x,
//! and let xⁱ stand for the i-th term. The recurrence then expresses xᵏ by lower powers of x, and
//! so xⁿ reduces to a combination of the first k terms. For an order in the hundreds or more,
//! `long_recurrence` is quicker.
//!
//! To copy this file by hand: it needs `egcd` and `modular` beside it.

use super::egcd::{Int, signed};
use super::modular::Modulus;
use std::{error::Error, fmt};

/// aₙ mod m, where a₀, a₁, … are the `first` terms, and then aᵢ = c₁·aᵢ₋₁ + c₂·aᵢ₋₂ + … with the
/// `coefficients` c₁, c₂, …. With k coefficients, it takes k²·log n products. If there are more than
/// k first terms, the spare ones are checked against the rule.
///
/// # Errors
///
/// A bad modulus, a negative n, fewer terms than coefficients, or a spare term that breaks the rule.
///
/// ```
/// let fibonacci = sunzi::recurrence::nth([1, 1], [0, 1], 10_u64.pow(18), 1_000_000_007);
/// assert_eq!(fibonacci, Ok(209_783_453));
/// ```
pub fn nth(
    coefficients: impl IntoIterator<Item = impl Int>,
    first: impl IntoIterator<Item = impl Int>,
    n: impl Int,
    m: impl Int,
) -> Result<u64, RecurrenceError> {
    let m = Modulus::new(m).ok_or(RecurrenceError::BadModulus)?;
    let (coefficients, n) = (m.numbers(coefficients), count(n)?);
    Ok(term(m, &coefficients, &checked(m, &coefficients, m.numbers(first))?, n))
}

/// [`nth`] in integers, at the same cost. If a number overflows in the squaring, it takes the steps
/// one by one, provided that those need at most 10⁸ products.
///
/// # Errors
///
/// As for [`nth`], or `Overflow`.
///
/// ```
/// assert_eq!(sunzi::recurrence::nth_exact([2, 3], [1, 2], 5), Ok(182));
/// ```
pub fn nth_exact(
    coefficients: impl IntoIterator<Item = impl Int>,
    first: impl IntoIterator<Item = impl Int>,
    n: impl Int,
) -> Result<i128, RecurrenceError> {
    let (coefficients, n) = (Exact.numbers(coefficients), count(n)?);
    let first = checked(Exact, &coefficients, Exact.numbers(first))?;
    let oldest_first: Vec<_> = coefficients.iter().rev().copied().collect();
    let step = |terms: &mut Vec<Option<i128>>| {
        terms.push(Exact.dot(&oldest_first, terms));
        terms.remove(0);
    };
    let by_squaring = term(Exact, &coefficients, &first, n);
    let cost = first.len();
    by_squaring.or_else(|| one_by_one(first, n, cost, step)?[0]).ok_or(RecurrenceError::Overflow)
}

/// The vector after n steps, modulo m. In a step, its i-th number becomes the sum of `rows[i][j]` times
/// its j-th. For k numbers, it takes k³·log n products.
///
/// # Errors
///
/// A bad modulus, a negative n, or a matrix that is not k × k.
///
/// ```
/// assert_eq!(sunzi::recurrence::apply([[2, 3], [1, 0]], [2, 1], 3, 50), Ok(vec![11, 20]));
/// ```
pub fn apply(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Int>>,
    vector: impl IntoIterator<Item = impl Int>,
    n: impl Int,
    m: impl Int,
) -> Result<Vec<u64>, RecurrenceError> {
    let m = Modulus::new(m).ok_or(RecurrenceError::BadModulus)?;
    let matrix: Vec<_> = rows.into_iter().map(|row| m.numbers(row)).collect();
    stepped(m, matrix, m.numbers(vector), count(n)?)
}

/// [`apply`] in integers, at the same cost. It falls back on single steps as [`nth_exact`] does.
///
/// # Errors
///
/// As for [`apply`], or `Overflow`.
///
/// ```
/// assert_eq!(sunzi::recurrence::apply_exact([[2, 3], [1, 0]], [2, 1], 3), Ok(vec![61, 20]));
/// ```
pub fn apply_exact(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Int>>,
    vector: impl IntoIterator<Item = impl Int>,
    n: impl Int,
) -> Result<Vec<i128>, RecurrenceError> {
    let matrix: Vec<_> = rows.into_iter().map(|row| Exact.numbers(row)).collect();
    let (vector, n) = (Exact.numbers(vector), count(n)?);
    let step = |vector: &mut Vec<Option<i128>>| *vector = applied(Exact, &matrix, vector);
    let whole = |vector: Vec<Option<i128>>| vector.into_iter().collect::<Option<Vec<_>>>();
    let by_squaring = whole(stepped(Exact, matrix.clone(), vector.clone(), n)?);
    let cost = vector.len() * vector.len();
    by_squaring
        .or_else(|| whole(one_by_one(vector, n, cost, step)?))
        .ok_or(RecurrenceError::Overflow)
}

/// The n-th power of a square matrix, modulo m. For k rows, it takes k³·log n products.
///
/// # Errors
///
/// A bad modulus, a negative n, or a matrix that is not square.
///
/// ```
/// let cube = sunzi::recurrence::matrix_power([[1, 2], [0, 3]], 3, 1000);
/// assert_eq!(cube, Ok(vec![vec![1, 26], vec![0, 27]]));
/// ```
pub fn matrix_power(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Int>>,
    n: impl Int,
    m: impl Int,
) -> Result<Vec<Vec<u64>>, RecurrenceError> {
    let (m, n) = (Modulus::new(m).ok_or(RecurrenceError::BadModulus)?, count(n)?);
    let matrix: Vec<_> = rows.into_iter().map(|row| m.numbers(row)).collect();
    let k = matrix.len();
    need_a_square(&matrix, k)?;
    if n == 0 {
        return Ok((0..k).map(|i| m.numbers((0..k).map(|j| u8::from(i == j)))).collect());
    }
    let mut power = matrix.clone();
    for bit in (0..127 - n.leading_zeros()).rev() {
        power = multiplied(m, &power, &power);
        if n >> bit & 1 == 1 {
            power = multiplied(m, &power, &matrix);
        }
    }
    Ok(power)
}

pub(crate) fn count(n: impl Int) -> Result<u128, RecurrenceError> {
    match n.split() {
        (false, n) => Ok(n),
        (true, _) => Err(RecurrenceError::NegativeCount),
    }
}

fn stepped<A: Arithmetic>(
    ring: A,
    mut matrix: Vec<Vec<A::Number>>,
    mut vector: Vec<A::Number>,
    mut n: u128,
) -> Result<Vec<A::Number>, RecurrenceError> {
    need_a_square(&matrix, vector.len())?;
    while n > 0 {
        if n % 2 == 1 {
            vector = applied(ring, &matrix, &vector);
        }
        n /= 2;
        if n > 0 {
            matrix = multiplied(ring, &matrix, &matrix);
        }
    }
    Ok(vector)
}

fn need_a_square<T>(matrix: &[Vec<T>], k: usize) -> Result<(), RecurrenceError> {
    let is_square = matrix.len() == k && matrix.iter().all(|row| row.len() == k);
    if is_square { Ok(()) } else { Err(RecurrenceError::BadShape) }
}

fn applied<A: Arithmetic>(
    ring: A,
    rows: &[Vec<A::Number>],
    vector: &[A::Number],
) -> Vec<A::Number> {
    rows.iter().map(|row| ring.dot(row, vector)).collect()
}

fn multiplied<A: Arithmetic>(
    ring: A,
    a: &[Vec<A::Number>],
    b: &[Vec<A::Number>],
) -> Vec<Vec<A::Number>> {
    let columns: Vec<Vec<_>> = (0..b.len()).map(|j| b.iter().map(|row| row[j]).collect()).collect();
    a.iter().map(|row| applied(ring, &columns, row)).collect()
}

/// The numbers after n steps of `cost` products each, unless that is too much work. A matrix's powers
/// may be huge though the numbers stay small, when what grows in them cancels.
fn one_by_one(
    mut numbers: Vec<Option<i128>>,
    n: u128,
    cost: usize,
    step: impl Fn(&mut Vec<Option<i128>>),
) -> Option<Vec<Option<i128>>> {
    if n.saturating_mul(cost as u128) > 100_000_000 {
        return None;
    }
    for _ in 0..n {
        step(&mut numbers);
        if numbers.iter().all(Option::is_none) {
            return None;
        }
    }
    Some(numbers)
}

/// The first k terms, once the others are seen to follow from them.
fn checked<A: Arithmetic>(
    ring: A,
    coefficients: &[A::Number],
    mut terms: Vec<A::Number>,
) -> Result<Vec<A::Number>, RecurrenceError> {
    let (k, oldest_first): (_, Vec<_>) =
        (coefficients.len(), coefficients.iter().rev().copied().collect());
    if terms.len() < k {
        return Err(RecurrenceError::BadShape);
    }
    for index in k..terms.len() {
        if !ring.are_equal(ring.dot(&oldest_first, &terms[index - k..]), terms[index])? {
            return Err(RecurrenceError::BrokenRule { index });
        }
    }
    terms.truncate(k);
    Ok(terms)
}

/// Needs as many terms as coefficients.
fn term<A: Arithmetic>(
    ring: A,
    coefficients: &[A::Number],
    first: &[A::Number],
    n: u128,
) -> A::Number {
    let k = first.len();
    // Polynomials list their coefficients from the constant up.
    let x_to_the_k: Vec<_> = coefficients.iter().rev().copied().collect();
    let mut power = vec![ring.number(1)];
    for bit in (0..128 - n.leading_zeros()).rev() {
        // Square it, and multiply it by x where the bit is 1.
        let shift = (n >> bit & 1) as usize;
        let mut next = vec![ring.number(0); 2 * power.len()];
        for (degree, &c) in power.iter().enumerate() {
            ring.add_multiple(&mut next[degree + shift..], c, &power);
        }
        for degree in (k..next.len()).rev() {
            let c = next[degree];
            ring.add_multiple(&mut next[degree - k..], c, &x_to_the_k);
        }
        next.truncate(k);
        power = next;
    }
    ring.dot(&power, first)
}

/// Modulo m, or exact.
trait Arithmetic: Copy {
    type Number: Copy;

    fn number(self, n: impl Int) -> Self::Number;

    fn are_equal(self, a: Self::Number, b: Self::Number) -> Result<bool, RecurrenceError>;

    /// sum + a·b.
    fn add_product(self, sum: Self::Number, a: Self::Number, b: Self::Number) -> Self::Number;

    fn numbers(self, list: impl IntoIterator<Item = impl Int>) -> Vec<Self::Number> {
        list.into_iter().map(|n| self.number(n)).collect()
    }

    fn dot(self, a: &[Self::Number], b: &[Self::Number]) -> Self::Number {
        a.iter().zip(b).fold(self.number(0), |sum, (&a, &b)| self.add_product(sum, a, b))
    }

    fn add_multiple(self, sums: &mut [Self::Number], c: Self::Number, list: &[Self::Number]) {
        sums.iter_mut().zip(list).for_each(|(sum, &n)| *sum = self.add_product(*sum, c, n));
    }
}

impl Arithmetic for Modulus {
    type Number = u64;

    fn number(self, n: impl Int) -> u64 {
        self.reduce(n)
    }

    fn are_equal(self, a: u64, b: u64) -> Result<bool, RecurrenceError> {
        Ok(a == b)
    }

    fn add_product(self, sum: u64, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(sum) + u128::from(a) * u128::from(b))
    }

    fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        Modulus::dot(self, a, b)
    }
}

/// `None` is a number that is too large. Times 0 it is 0, so it does no harm unless the answer needs it.
#[derive(Clone, Copy)]
struct Exact;

impl Arithmetic for Exact {
    type Number = Option<i128>;

    fn number(self, n: impl Int) -> Option<i128> {
        signed(n)
    }

    fn are_equal(self, a: Option<i128>, b: Option<i128>) -> Result<bool, RecurrenceError> {
        a.zip(b).map(|(a, b)| a == b).ok_or(RecurrenceError::Overflow)
    }

    fn add_product(self, sum: Option<i128>, a: Option<i128>, b: Option<i128>) -> Option<i128> {
        if a == Some(0) || b == Some(0) { sum } else { sum?.checked_add(a?.checked_mul(b?)?) }
    }
}

/// Why there is no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RecurrenceError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// The number of steps is negative.
    NegativeCount,
    /// There are fewer first terms than coefficients, or a matrix is not k × k for k numbers.
    BadShape,
    /// An intermediate value does not fit `i128`. If no input is negative, the answer does not fit
    /// either.
    Overflow,
    /// `long_recurrence` was given 2²³ first terms or more.
    TooLong,
    /// A spare term is not what the rule makes of the terms before it.
    BrokenRule {
        /// Its index among the first terms, from 0.
        index: usize,
    },
}

impl fmt::Display for RecurrenceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::NegativeCount => f.write_str("the number of steps is negative"),
            Self::BadShape => {
                f.write_str("k coefficients need at least k terms, and k numbers need k rows of k")
            }
            Self::Overflow => {
                f.write_str("overflow: a number on the way was too large for 128 bits")
            }
            Self::BrokenRule { index } => {
                write!(f, "term {index} does not follow from the terms before it")
            }
            Self::TooLong => f.write_str("there must be fewer than 2^23 first terms"),
        }
    }
}

impl Error for RecurrenceError {}
