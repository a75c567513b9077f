//! The roots of a polynomial modulo any `u64`.
//!
//! ```
//! let x = sunzi::polynomial::roots([6, -5, 1], 11)?; // 6 − 5x + x² ≡ 0 (mod 11)
//! assert_eq!(x.residues(), [2, 3]);
//! # Ok::<(), sunzi::classes::RootError>(())
//! ```
//!
//! Modulo pᵉ, find the roots r modulo p, put x = r + p·y, and divide by the power of p that all the
//! new coefficients share. That leaves an equation for y with a smaller modulus (Hensel's lifting),
//! and once the modulus is 1 every y will do. Where the slope at r is not 0, Newton's iteration is
//! quicker. `classes` joins the prime powers.
//!
//! Modulo p, a quadratic is solved by its formula. For a small p, any other polynomial is tried at
//! every x. For a large p, take the gcd of the polynomial and xᵖ − x. This gcd has one linear
//! factor for each root, and no other factors. The power (x + c)^((p − 1)/2) is 1 on about half of
//! the roots, so a further gcd splits them in two (Cantor and Zassenhaus).
//!
//! To copy this file by hand: it needs `budget`, `classes`, `egcd`, `modular`, `montgomery` and `primes` beside it.

use super::budget::Meter;
use super::classes::{Classes, MOST_CLASSES, RootError, by_prime_powers};
use super::egcd::{Int, gcd};
use super::modular::Modulus;
use super::montgomery::Montgomery;

/// The products allowed for the roots modulo one prime, and again for lifting them: about a second's worth.
const MOST_PRODUCTS: u64 = 1 << 27;

/// Coefficients, from the constant up.
type Polynomial = Vec<u64>;

/// Every x at which c₀ + c₁·x + c₂·x² + … is 0 modulo m.
///
/// Cost: that of factoring m, which is about m^¼ steps, and then about d²·log m for a degree of d.
///
/// # Errors
///
/// A bad modulus, no solution, or too many classes to list. A degree d above 1,000 may also give
/// `TooHard`. That happens when d times a prime factor of m, or d times the number of roots,
/// reaches about 2²⁷.
///
/// ```
/// let x = sunzi::polynomial::roots([7, 1, 1], 189).unwrap();
/// assert_eq!(x.to_string(), "x = 13, 49 (mod 63)");
/// ```
pub fn roots(
    coefficients: impl IntoIterator<Item = impl Int>,
    m: impl Int,
) -> Result<Classes, RootError> {
    let m = Modulus::new(m).ok_or(RootError::BadModulus)?;
    let f: Polynomial = coefficients.into_iter().map(|c| m.reduce(c)).collect();
    by_prime_powers(m, |p, e| {
        if e == 1 && f.iter().rev().any(|c| c % p != 0) {
            let residues = modulo_a_prime(&f, Modulus::constant(p))?;
            return Ok((!residues.is_empty()).then(|| Classes::new(residues, p)));
        }
        let found = lift(&f, Modulus::constant(p), p.pow(e), &mut Meter::new(MOST_PRODUCTS))?;
        let period = found.iter().map(|class| class.1).max().unwrap_or(1);
        if found.iter().map(|class| period / class.1).sum::<u64>() > MOST_CLASSES {
            return Err(RootError::TooMany);
        }
        let spread = |&(r, step): &(u64, u64)| (0..period / step).map(move |k| r + k * step);
        let residues: Vec<_> = found.iter().flat_map(spread).collect();
        Ok((!found.is_empty()).then(|| Classes::new(residues, period)))
    })
}

/// The roots modulo a power of p, as disjoint classes (residue, step), each as wide as can be.
#[inline]
fn lift(
    f: &[u64],
    p: Modulus,
    power: u64,
    meter: &mut Meter,
) -> Result<Vec<(u64, u64)>, RootError> {
    let shared = f.iter().fold(power, |shared, &c| gcd(shared, c));
    if shared == power {
        return Ok(vec![(0, 1)]);
    }
    let f: Polynomial = f.iter().map(|c| c / shared).collect();
    let m = Modulus::constant(power / shared);
    let mut classes = Vec::new();
    for r in modulo_a_prime(&f, p)? {
        if let Some(root) = newton(&f, r, p, m, meter)? {
            classes.push((root, m.get()));
            continue;
        }
        let ys = lift(&substitute(&f, r, p.get(), m, meter)?, p, m.get(), meter)?;
        classes.extend(ys.into_iter().map(|(y, step)| (r + p.get() * y, p.get() * step)));
    }
    let is_all = classes.len() as u64 == p.get() && classes.iter().all(|class| class.1 == p.get());
    Ok(if is_all { vec![(0, 1)] } else { classes })
}

/// The one root modulo m above a root r modulo p, unless the slope there is 0 modulo p. Each step
/// doubles the digits that are right.
#[inline]
fn newton(
    f: &[u64],
    mut r: u64,
    p: Modulus,
    m: Modulus,
    meter: &mut Meter,
) -> Result<Option<u64>, RootError> {
    loop {
        meter.spend(2 * f.len() as u64).map_err(|_| RootError::TooHard)?;
        let horner =
            |(value, slope), c| (m.sum(m.product(value, r), c), m.sum(m.product(slope, r), value));
        match f.iter().rev().fold((0, 0), horner) {
            (_, slope) if p.reduce(slope) == 0 => return Ok(None),
            (0, _) => return Ok(Some(r)),
            (value, slope) => r = m.sum(r, m.product(m.get() - value, reciprocal(slope, m))),
        }
    }
}

/// f(r + p·y) modulo a power of p, by Horner's rule. At most 64 of its coefficients are not 0.
#[inline]
fn substitute(
    f: &[u64],
    r: u64,
    p: u64,
    m: Modulus,
    meter: &mut Meter,
) -> Result<Polynomial, RootError> {
    let mut sum = Vec::new();
    for &c in f.iter().rev() {
        meter.spend(2 * sum.len() as u64 + 2).map_err(|_| RootError::TooHard)?;
        let mut carried = c;
        for term in &mut sum {
            (*term, carried) = (m.sum(m.product(*term, r), carried), m.product(*term, p));
        }
        sum.extend(Some(m.reduce(carried)).filter(|&top| top != 0));
    }
    Ok(sum)
}

/// Needs a coefficient that p does not divide.
#[inline]
fn modulo_a_prime(f: &[u64], p: Modulus) -> Result<Vec<u64>, RootError> {
    let f = trimmed(f.iter().map(|&c| p.reduce(c)).collect());
    let len = f.len() as u64;
    if len == 2 || (len == 3 && p.get() > 2) {
        return Ok(by_formula(&f, p));
    } else if len.saturating_mul(p.get().min(128 * len)) > MOST_PRODUCTS {
        return Err(RootError::TooHard);
    }
    if p.get() <= 128 * len {
        let value = |x| f.iter().rev().fold(0, |sum, &c| p.sum(p.product(sum, x), c));
        return Ok((0..p.get()).filter(|&x| value(x) == 0).collect());
    }
    let (mut roots, mut pending) = (Vec::new(), vec![(common(&f, 0, p.get(), 1, p), 0)]);
    while let Some((f, c)) = pending.pop() {
        if let 2..=3 = f.len() {
            roots.extend(by_formula(&f, p));
        } else if f.len() > 3 {
            let half = common(&f, c, p.get() / 2, 0, p);
            pending.push((divide(f, &half, p).0, c + 1));
            pending.push((half, c + 1));
        }
    }
    Ok(roots)
}

/// Needs a degree of 1, or of 2 and an odd p.
#[inline]
fn by_formula(f: &[u64], p: Modulus) -> Vec<u64> {
    let scale = p.get() - reciprocal(f[f.len() - 1], p);
    if f.len() == 2 {
        return vec![p.product(f[0], scale)];
    } else if f[0] == 0 {
        return if f[1] == 0 { vec![0] } else { vec![0, p.product(f[1], scale)] };
    }
    // (x − middle)² = square.
    let middle = p.product(p.product(f[1], scale), p.get() / 2 + 1);
    let square = p.sum(p.product(middle, middle), p.product(f[0], scale));
    if square == 0 {
        return vec![middle];
    }
    let root = Montgomery::new(p.get()).and_then(|m| m.square_root(square));
    root.map_or(Vec::new(), |root| vec![p.sum(middle, root), p.sum(middle, p.get() - root)])
}

/// The gcd of f and (x + c)^exponent − x^degree.
#[inline]
fn common(f: &[u64], c: u64, exponent: u64, degree: usize, p: Modulus) -> Polynomial {
    let mut power = vec![1];
    for bit in (0..64 - exponent.leading_zeros()).rev() {
        power = product(&power, &power, p);
        if exponent >> bit & 1 == 1 {
            power = product(&power, &[c, 1], p);
        }
        power = divide(power, f, p).1;
    }
    power.resize(power.len().max(degree + 1), 0);
    power[degree] = p.sum(power[degree], -1);
    let (mut a, mut b) = (f.to_vec(), trimmed(power));
    while !b.is_empty() {
        let remainder = divide(a, &b, p).1;
        a = std::mem::replace(&mut b, remainder);
    }
    a
}

#[inline]
fn product(f: &[u64], g: &[u64], m: Modulus) -> Polynomial {
    let mut product = vec![0; f.len() + g.len()];
    for (shift, &c) in f.iter().enumerate() {
        add_multiple(&mut product[shift..], c, g, m);
    }
    product
}

/// Quotient and remainder. Needs a divisor whose last coefficient is not 0.
#[inline]
fn divide(mut f: Polynomial, divisor: &[u64], p: Modulus) -> (Polynomial, Polynomial) {
    let degree = divisor.len() - 1;
    let scale = reciprocal(divisor[degree], p);
    let mut quotient = vec![0; f.len().saturating_sub(degree)];
    for shift in (0..quotient.len()).rev() {
        quotient[shift] = p.product(f[shift + degree], scale);
        add_multiple(&mut f[shift..], p.get() - quotient[shift], divisor, p);
    }
    (quotient, trimmed(f))
}

#[inline]
fn add_multiple(sum: &mut [u64], c: u64, f: &[u64], m: Modulus) {
    for (sum, &term) in sum.iter_mut().zip(f) {
        *sum = m.reduce(u128::from(c) * u128::from(term) + u128::from(*sum));
    }
}

#[inline]
fn reciprocal(c: u64, p: Modulus) -> u64 {
    if c == 1 { 1 } else { p.inverse(c).expect("the prime does not divide it") }
}

#[inline]
fn trimmed(mut f: Polynomial) -> Polynomial {
    while f.last() == Some(&0) {
        f.pop();
    }
    f
}
