//! The roots of a polynomial modulo a prime power of any size.
//!
//! This is the toolkit's `polynomial` for long numbers: find the roots r modulo p, put x = r + p·y, and
//! divide by what the new coefficients share. Where the slope at r is not 0 modulo p, just one root
//! lies above r, and Newton's iteration goes to it in few steps.

mod binomial;
mod prime;
mod splitting;
mod terms;

pub(crate) use prime::{HIGHEST_DEGREE, word_polynomial_cost};
pub(crate) use terms::{Terms, Unlisted};

use super::arith::{self, words};
use super::ring::{Paid, Ring};
use super::work::{gcd_cost, keeping_cost};
use super::{UBig, euclid};
use crate::budget::Meter;

/// The x = start + step·y for which y is a root of f modulo `power`.
struct Branch {
    f: Terms,
    power: UBig,
    start: UBig,
    step: UBig,
}

/// The roots modulo a `power` of the prime p, as at most `most` disjoint classes (residue, step).
pub(crate) fn classes(
    f: &Terms,
    p: &UBig,
    power: &UBig,
    most: usize,
    meter: &mut Meter,
) -> Result<Vec<(UBig, UBig)>, Unlisted> {
    let f = f.reduced(&mut Ring { m: power, meter })?;
    let mut pending = vec![Branch { f, power: power.clone(), start: UBig::ZERO, step: UBig::ONE }];
    let mut found = Vec::new();
    while let Some(branch) = pending.pop() {
        let Branch { f, power, start, step } = branch.cancelled(meter)?;
        if power.is_one() {
            found.push((start, step));
            continue;
        }
        let slope = f.derivative();
        for r in prime::roots(&f, most, &mut Ring { m: p, meter })? {
            meter.spend(keeping_cost(words(&step) + words(&power)))?;
            let at = |y: &UBig| &start + arith::mul(&step, y);
            if power == *p || !slope.at(&r, &mut Ring { m: p, meter })?.is_zero() {
                found.push((at(&newton(&f, r, p, &power, meter)?), arith::mul(&step, &power)));
            } else {
                let f = f.substituted(&r, p, &mut Ring { m: &power, meter })?;
                let (start, step) = (at(&r), arith::mul(&step, p));
                pending.push(Branch { f, power: power.clone(), start, step });
            }
        }
        if found.len() > most {
            return Err(Unlisted::TooMany);
        }
    }
    Ok(found)
}

impl Branch {
    /// The same equation, divided by what its coefficients and its modulus share.
    fn cancelled(mut self, meter: &mut Meter) -> Paid<Self> {
        let mut shared = self.power.clone();
        for (_, c) in self.f.0.iter().rev() {
            meter.spend(gcd_cost(words(&shared), words(c)))?;
            shared = euclid::gcd(&shared, c);
        }
        for n in self.f.0.iter_mut().map(|term| &mut term.1).chain([&mut self.power]) {
            *n = arith::div_rem(n, &shared).0;
        }
        Ok(self)
    }
}

/// The root modulo `power` above a root modulo p. Each step squares the modulus for which it holds.
fn newton(f: &Terms, mut x: UBig, p: &UBig, power: &UBig, meter: &mut Meter) -> Paid<UBig> {
    let mut m = p.clone();
    while m < *power {
        m = arith::mul(&m, &m).min(power.clone());
        let ring = &mut Ring { m: &m, meter };
        let (value, slope) = (f.at(&x, ring)?, f.derivative().at(&x, ring)?);
        let error = ring.quotient(&value, &slope)?;
        x = ring.difference(&x, &error);
    }
    Ok(x)
}
