//! The roots of a polynomial modulo a long prime, by Cantor and Zassenhaus, as in the toolkit's
//! `polynomial`: the gcd with xᵖ − x has just the roots, and further gcds split them.

use super::binomial::{is_a_square, square_roots};
use crate::big::{Attempt, Ring, UBig, bits, power, words};
use crate::limit::Limit;

/// Coefficients, from the constant up.
type Polynomial = Vec<UBig>;

/// Needs a last coefficient that is not 0.
pub(super) fn roots(
    f: Polynomial,
    field: Ring<'_>,
    attempt: &mut Attempt,
) -> Result<Vec<UBig>, Limit> {
    let (p, mut f) = (field.m, monic(f, field));
    let mut common = |f: &[UBig], c, exponent: &UBig, degree| {
        let products = bits(p).saturating_mul(f.len().saturating_pow(2));
        let is_in_reach = attempt.takes(products, (words(p) + 4).saturating_pow(2));
        is_in_reach.then(|| common(f, c, exponent, degree, field)).ok_or(Limit::Roots)
    };
    if f.len() > 3 {
        f = common(&f, 0, p, 1)?;
    }
    let (mut roots, mut pending) = (Vec::new(), vec![(f, 0)]);
    while let Some((f, c)) = pending.pop() {
        match &f[..] {
            [] | [_] => {}
            [constant, _] => roots.push(field.difference(&UBig::ZERO, constant)),
            [constant, slope, _] => roots.extend(quadratic(slope, constant, field)),
            _ => {
                let half = common(&f, c, &(p >> 1), 0)?;
                pending.push((divide(f, &half, field).0, c + 1));
                pending.push((half, c + 1));
            }
        }
    }
    Ok(roots)
}

/// The roots of x² + b·x + c, by completing the square.
fn quadratic(b: &UBig, c: &UBig, field: Ring<'_>) -> Vec<UBig> {
    let half = field.quotient(b, &UBig::from(2_u8));
    let square = field.product(&half, &half);
    let roots = match field.difference(&square, c) {
        rest if rest.is_zero() => vec![rest],
        rest if is_a_square(&rest, field) => square_roots(&rest, field),
        _ => Vec::new(),
    };
    roots.iter().map(|root| field.difference(root, &half)).collect()
}

/// The gcd of the monic f and (x + c)^exponent − x^degree.
fn common(f: &[UBig], c: u64, exponent: &UBig, degree: usize, field: Ring<'_>) -> Polynomial {
    let modulo_f = |g: &Polynomial, h: &Polynomial| divide(product(g, h, field), f, field).1;
    let mut power = power(vec![UBig::ONE], &vec![c.into(), UBig::ONE], exponent, modulo_f);
    power.resize(power.len().max(degree + 1), UBig::ZERO);
    power[degree] = field.difference(&power[degree], &UBig::ONE);
    let (mut a, mut b) = (f.to_vec(), monic(power, field));
    while !b.is_empty() {
        let remainder = divide(a, &b, field).1;
        a = std::mem::replace(&mut b, monic(remainder, field));
    }
    a
}

fn product(f: &[UBig], g: &[UBig], field: Ring<'_>) -> Polynomial {
    let mut product = vec![UBig::ZERO; (f.len() + g.len()).saturating_sub(1)];
    for (shift, c) in f.iter().enumerate() {
        add_multiple(&mut product[shift..], c, g, field);
    }
    product
}

/// Quotient and remainder, for a monic divisor.
fn divide(mut f: Polynomial, divisor: &[UBig], field: Ring<'_>) -> (Polynomial, Polynomial) {
    let degree = divisor.len() - 1;
    let mut quotient = vec![UBig::ZERO; f.len().saturating_sub(degree)];
    for shift in (0..quotient.len()).rev() {
        quotient[shift] = f[shift + degree].clone();
        add_multiple(&mut f[shift..], &(field.m - &quotient[shift]), divisor, field);
    }
    f.truncate(degree);
    (quotient, f)
}

fn add_multiple(sum: &mut [UBig], c: &UBig, f: &[UBig], field: Ring<'_>) {
    for (sum, term) in sum.iter_mut().zip(f) {
        *sum += field.product(c, term);
        if *sum >= *field.m {
            *sum -= field.m;
        }
    }
}

/// The multiple of f whose last coefficient is 1. The zero polynomial gives an empty list.
fn monic(mut f: Polynomial, field: Ring<'_>) -> Polynomial {
    while f.last().is_some_and(UBig::is_zero) {
        f.pop();
    }
    let scale = field.quotient(&UBig::ONE, f.last().unwrap_or(&UBig::ONE));
    f.iter().map(|c| field.product(c, &scale)).collect()
}
