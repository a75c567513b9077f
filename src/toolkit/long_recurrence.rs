//! The n-th term of a linear recurrence whose order is in the hundreds, or up to millions.
//!
//! ```
//! // 1, 2, 7, 20, 61, …: each term is twice the last, plus three times the one before.
//! assert_eq!(sunzi::long_recurrence::nth([2, 3], [1, 2], 4, 998_244_353), Ok(61));
//! ```
//!
//! The terms are the coefficients of a fraction P(x)/Q(x), where Q = 1 − c₁x − c₂x² − …. Multiply
//! both by Q(−x). The new denominator has only even powers, so only the numerator's even powers
//! matter if n is even, and only its odd powers if n is odd. Keep those powers, and replace x² with
//! x. That gives a fraction of the same size, and halves n. This is the method of Bostan and Mori.
//!
//! To copy this file by hand: it needs `convolution`, `egcd`, `modular`, `ntt` and `recurrence` beside it.

use super::convolution::product;
use super::egcd::Int;
use super::modular::Modulus;
use super::ntt::Transform;
use super::recurrence::{RecurrenceError, count};

/// The same as `recurrence::nth`, in k·log k·log n steps for an order of k. A modulus such as
/// 998244353, which suits the transform, makes it several times faster.
///
/// # Errors
///
/// As for `recurrence::nth`, or 2²³ first terms or more.
pub fn nth(
    coefficients: impl IntoIterator<Item = impl Int>,
    first: impl IntoIterator<Item = impl Int>,
    n: impl Int,
    m: impl Int,
) -> Result<u64, RecurrenceError> {
    let (m, n) = (Modulus::new(m).ok_or(RecurrenceError::BadModulus)?, count(n)?);
    let first: Vec<u64> = first.into_iter().map(|term| m.reduce(term)).collect();
    let mut q = vec![m.reduce(1)];
    q.extend(coefficients.into_iter().map(|c| m.negative(m.reduce(c))));
    let order = q.len() - 1;
    if first.len() < order {
        return Err(RecurrenceError::BadShape);
    } else if first.len() >= 1 << 23 {
        return Err(RecurrenceError::TooLong);
    }
    // Beyond P, each coefficient of this product is the amount by which a term misses the rule.
    let mut p = times(&first, &q, m);
    if let Some(index) = (order..first.len()).find(|&index| p[index] != 0) {
        return Err(RecurrenceError::BrokenRule { index });
    }
    p.truncate(order);
    Ok(coefficient(p, q, n, m))
}

/// The coefficient of xⁿ in P/Q. Q must start with 1, and have no fewer coefficients than P and no more
/// than 2²³.
#[inline]
pub(crate) fn coefficient(p: Vec<u64>, q: Vec<u64>, mut n: u128, m: Modulus) -> u64 {
    let transform = Transform::new(m.get(), 2 * q.len().next_power_of_two());
    let mut fraction = Fraction { p, q };
    while n > 0 {
        fraction.truncate(n);
        n = match &transform {
            Some(transform) => fraction.halve_in_values(n, transform),
            None => fraction.halve(n, m),
        };
    }
    // Q starts with 1, so the first coefficient of the fraction is that of P.
    fraction.p.first().copied().unwrap_or(0)
}

#[inline]
fn times(a: &[u64], b: &[u64], m: Modulus) -> Vec<u64> {
    product(a, b, m).expect("the lengths were checked")
}

/// P(x)/Q(x). P has no more coefficients than Q.
struct Fraction {
    p: Vec<u64>,
    q: Vec<u64>,
}

impl Fraction {
    /// Powers above xⁿ have no effect on the n-th coefficient.
    #[inline]
    fn truncate(&mut self, n: u128) {
        if n < self.q.len() as u128 {
            self.p.truncate(n as usize + 1);
            self.q.truncate(n as usize + 1);
        }
    }

    /// One step of the method. Returns the index that the n-th coefficient has afterwards.
    #[inline]
    fn halve(&mut self, n: u128, m: Modulus) -> u128 {
        let mut mirrored = self.q.clone();
        mirrored.iter_mut().skip(1).step_by(2).for_each(|c| *c = m.negative(*c));
        self.p =
            times(&self.p, &mirrored, m).into_iter().skip((n % 2) as usize).step_by(2).collect();
        self.q = times(&self.q, &mirrored, m).into_iter().step_by(2).collect();
        n / 2
    }

    /// The tuned path: steps on the values of P and Q, until the fraction can be cut to half its size.
    ///
    /// The values at w and −w give the next fraction's value at w². So a step leaves half of the
    /// values known, and transforms of half the length find the rest: a third of the work of `halve`.
    #[inline]
    fn halve_in_values(&mut self, mut n: u128, transform: &Transform) -> u128 {
        let (field, m, len) = (transform.field, transform.field.modulus(), self.q.len());
        let half = len.next_power_of_two();
        let values_of =
            |list: &[u64]| transform.values_of(list.iter().map(|&c| c as u32), 2 * half);
        let (mut p, mut q) = (values_of(&self.p), values_of(&self.q));
        let (mut next_p, mut next_q) = (vec![0; half], vec![0; half]);
        loop {
            // These are twice the even or the odd part of P(x)·Q(−x), and twice Q(x)·Q(−x).
            let pairs = || p.chunks_exact(2).zip(q.chunks_exact(2));
            let crossed =
                pairs().map(|(p, q)| (field.product(p[0], q[1]), field.product(p[1], q[0])));
            for ((next, (a, b)), &over_w) in
                next_p.iter_mut().zip(crossed).zip(&transform.inverse_roots)
            {
                *next = if n % 2 == 0 {
                    field.sum(a, b)
                } else {
                    field.product(field.difference(a, b), over_w)
                };
            }
            for (next, q) in next_q.iter_mut().zip(q.chunks_exact(2)) {
                *next = field.product(q[0], field.sum(q[1], q[1]));
            }
            n /= 2;
            if 2 * n < half as u128 {
                break;
            }
            for (values, next) in [(&mut p, &next_p), (&mut q, &next_q)] {
                let (known, rest) = values.split_at_mut(half);
                known.copy_from_slice(next);
                rest.copy_from_slice(next);
                transform.backward(rest, 1);
                transform.forward(rest, 1);
            }
        }
        // P and Q have gathered the same factor, which is now the first coefficient of Q.
        transform.backward(&mut next_q, 1);
        let scale = m.inverse(next_q[0]).expect("it is a power of 2, and m is odd");
        transform.backward(&mut next_p, scale);
        self.p = next_p[..len].iter().map(|&c| c.into()).collect();
        self.q = next_q[..len].iter().map(|&c| m.product(c, scale)).collect();
        n
    }
}
