//! The roots of a polynomial modulo a prime power of any size.
//!
//! This is the toolkit's `polynomial` for long numbers: find the roots r modulo p, put x = r + p·y, and
//! divide by what the new coefficients share. Where the slope at r is not 0 modulo p, just one root
//! lies above r, and Newton's iteration goes to it in few steps.

mod binomial;
mod prime;
mod splitting;
mod terms;

pub(crate) use prime::HIGHEST_DEGREE;
pub(crate) use terms::Terms;

use super::arith::{self, words};
use super::{Attempt, Ring, UBig, euclid};
use crate::limit::Limit;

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
    attempt: &mut Attempt,
) -> Result<Vec<(UBig, UBig)>, Limit> {
    let f = f.reduced(Ring { m: power });
    let mut pending = vec![Branch { f, power: power.clone(), start: UBig::ZERO, step: UBig::ONE }];
    let mut found = Vec::new();
    while let Some(branch) = pending.pop() {
        let Branch { f, power, start, step } = branch.cancelled();
        if power.is_one() {
            found.push((start, step));
            continue;
        }
        let slope = f.derivative();
        for r in prime::roots(&f, most, Ring { m: p }, attempt)? {
            if !attempt.takes(64, words(&step) + words(&power)) {
                return Err(Limit::Roots);
            }
            let at = |y: &UBig| &start + arith::mul(&step, y);
            if power == *p || !slope.at(&r, Ring { m: p }).is_zero() {
                found.push((at(&newton(&f, r, p, &power)), arith::mul(&step, &power)));
            } else {
                let f = f.substituted(&r, p, Ring { m: &power });
                let (start, step) = (at(&r), arith::mul(&step, p));
                pending.push(Branch { f, power: power.clone(), start, step });
            }
        }
        if found.len() > most {
            return Err(Limit::LongList);
        }
    }
    Ok(found)
}

impl Branch {
    /// The same equation, divided by what its coefficients and its modulus share.
    fn cancelled(mut self) -> Self {
        let mut shared = self.power.clone();
        for (_, c) in self.f.0.iter().rev() {
            shared = euclid::gcd(&shared, c);
        }
        for n in self.f.0.iter_mut().map(|term| &mut term.1).chain([&mut self.power]) {
            *n = arith::div_rem(n, &shared).0;
        }
        self
    }
}

/// Lifts a root modulo p to the root modulo `power`. Each step squares the modulus for which it holds.
fn newton(f: &Terms, mut x: UBig, p: &UBig, power: &UBig) -> UBig {
    let mut m = p.clone();
    while m < *power {
        m = arith::mul(&m, &m).min(power.clone());
        let ring = Ring { m: &m };
        let (value, slope) = (f.at(&x, ring), f.derivative().at(&x, ring));
        let error = ring.quotient(&value, &slope);
        x = ring.difference(&x, &error);
    }
    x
}
