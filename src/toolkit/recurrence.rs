//! Linear steps, very many times: a recurrence's n-th term, and a matrix's n-th power on a vector.
//!
//! Two linear steps are again one linear step. So squaring gives the steps of 2, 4, 8, … at once, and
//! the bits of n say which of those to take. Nothing is divided, so the modulus need not be prime.
//!
//! A matrix takes k³ products to square. A recurrence needs only k²: write its i-th term as xⁱ. The
//! recurrence then says what xᵏ is in lower powers, and so xⁿ comes down to the first k terms.
//!
//! To copy this file by hand: it needs `egcd` and `modular` beside it.

use super::egcd::{Int, signed};
use super::modular::Modulus;
use std::{error::Error, fmt};

/// aₙ mod m, where a₀, a₁, … are the `first` terms, and then aᵢ = c₁·aᵢ₋₁ + c₂·aᵢ₋₂ + … with the
/// `coefficients` c₁, c₂, …. For k of each, it takes k²·log n products.
///
/// # Errors
///
/// A bad modulus, a negative n, or lists of different lengths.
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
    term(m, &m.numbers(coefficients), &m.numbers(first), count(n)?)
}

/// [`nth`] in integers.
///
/// # Errors
///
/// As for [`nth`], or `Overflow`.
///
/// ```
/// assert_eq!(sunzi::recurrence::nth_exact([1, 1], [0, 1], 90), Ok(2_880_067_194_370_816_120));
/// ```
pub fn nth_exact(
    coefficients: impl IntoIterator<Item = impl Int>,
    first: impl IntoIterator<Item = impl Int>,
    n: impl Int,
) -> Result<i128, RecurrenceError> {
    let term = term(Exact, &Exact.numbers(coefficients), &Exact.numbers(first), count(n)?)?;
    term.ok_or(RecurrenceError::Overflow)
}

/// The vector after n steps, modulo m. In a step, its i-th number becomes the sum of `rows[i][j]` times
/// its j-th. For k numbers, it takes k³·log n products.
///
/// # Errors
///
/// A bad modulus, a negative n, or a matrix that is not k × k.
///
/// ```
/// assert_eq!(sunzi::recurrence::apply([[1, 1], [1, 0]], [1, 0], 10, 10), Ok(vec![9, 5]));
/// ```
pub fn apply(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Int>>,
    vector: impl IntoIterator<Item = impl Int>,
    n: impl Int,
    m: impl Int,
) -> Result<Vec<u64>, RecurrenceError> {
    let m = Modulus::new(m).ok_or(RecurrenceError::BadModulus)?;
    let matrix = rows.into_iter().map(|row| m.numbers(row)).collect();
    stepped(m, matrix, m.numbers(vector), count(n)?)
}

/// [`apply`] in integers.
///
/// # Errors
///
/// As for [`apply`], or `Overflow`.
///
/// ```
/// assert_eq!(sunzi::recurrence::apply_exact([[1, 1], [1, 0]], [1, 0], 10), Ok(vec![89, 55]));
/// ```
pub fn apply_exact(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Int>>,
    vector: impl IntoIterator<Item = impl Int>,
    n: impl Int,
) -> Result<Vec<i128>, RecurrenceError> {
    let matrix = rows.into_iter().map(|row| Exact.numbers(row)).collect();
    let vector = stepped(Exact, matrix, Exact.numbers(vector), count(n)?)?;
    vector.into_iter().collect::<Option<_>>().ok_or(RecurrenceError::Overflow)
}

fn count(n: impl Int) -> Result<u128, RecurrenceError> {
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
    let k = vector.len();
    if matrix.len() != k || matrix.iter().any(|row| row.len() != k) {
        return Err(RecurrenceError::BadShape);
    }
    while n > 0 {
        if n % 2 == 1 {
            vector = matrix.iter().map(|row| ring.dot(row, &vector)).collect();
        }
        n /= 2;
        let square_of = |row: &Vec<A::Number>| {
            let mut sum = vec![ring.number(0); k];
            row.iter().zip(&matrix).for_each(|(&c, other)| ring.add_multiple(&mut sum, c, other));
            sum
        };
        matrix = matrix.iter().map(square_of).collect();
    }
    Ok(vector)
}

fn term<A: Arithmetic>(
    ring: A,
    coefficients: &[A::Number],
    first: &[A::Number],
    n: u128,
) -> Result<A::Number, RecurrenceError> {
    let k = first.len();
    if coefficients.len() != k {
        return Err(RecurrenceError::BadShape);
    }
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
    Ok(ring.dot(&power, first))
}

/// Modulo m, or exact.
trait Arithmetic: Copy {
    type Number: Copy;

    fn number(self, n: impl Int) -> Self::Number;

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

    fn add_product(self, sum: u64, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(sum) + u128::from(a) * u128::from(b))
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
    /// The lists do not all have one length.
    BadShape,
    /// The answer does not fit `i128`; or, where some numbers are negative, a sum on the way to it.
    Overflow,
}

impl fmt::Display for RecurrenceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::NegativeCount => f.write_str("the number of steps is negative"),
            Self::BadShape => f.write_str("k numbers need k coefficients, or k rows of k"),
            Self::Overflow => f.write_str("overflow: a number outgrows 128 bits"),
        }
    }
}

impl Error for RecurrenceError {}
