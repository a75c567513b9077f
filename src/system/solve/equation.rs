//! An equation as a test of single numbers, which needs no way to solve it.

use crate::big::{IBig, UBig, bits, mul, reduce, rem};
use crate::modular::Modulus;
use crate::system::work::{Limit, Work, operation};
use crate::system::{condition::Equation, value::Term};
use dashu_int::ops::BitTest;
use itertools::Itertools;

/// An equation with everything reduced modulo its modulus.
#[derive(Clone, Debug)]
pub(crate) struct Test {
    pub(super) terms: Vec<(Term, UBig)>,
    /// In increasing order.
    pub(super) targets: Vec<UBig>,
    pub(super) modulus: UBig,
    pub(super) is_negated: bool,
}

impl Test {
    pub(super) fn new(equation: &Equation, modulus: UBig, work: &mut Work) -> Result<Self, Limit> {
        work.operations(equation.targets.len() + equation.terms.terms.len(), &modulus, &UBig::ONE)?;
        let reduced = |n: &IBig| reduce(n.clone(), &modulus);
        let terms = equation.terms.terms.iter().map(|(term, c)| (term.clone(), reduced(c)));
        let terms = terms
            .filter(|(term, c)| !c.is_zero() || matches!(term, Term::Exponential(_)))
            .collect();
        let targets = equation.targets.iter().map(reduced).sorted_unstable().dedup().collect();
        Ok(Self { terms, targets, modulus, is_negated: equation.is_negated })
    }

    /// Whether it holds for x exactly when it does for x + modulus.
    pub(super) fn is_periodic(&self) -> bool {
        !matches!(self.terms[..], [(Term::Exponential(_), _)])
    }

    /// Needs x ≥ 0, unless the test is periodic.
    pub(super) fn passes(&self, x: &IBig, work: &mut Work) -> Result<bool, Limit> {
        let (m, size) = (&self.modulus, x.clone().into_parts().1);
        work.operations(1, &size, m)?;
        let (x, mut sum) = (reduce(x.clone(), m), UBig::ZERO);
        for (term, coefficient) in &self.terms {
            let power = match term {
                Term::Power(k) => power(&x, &UBig::from(*k), m, work)?,
                Term::Exponential(base) => power(&reduce(base.clone(), m), &size, m, work)?,
            };
            sum += mul(coefficient, &power);
        }
        Ok(self.targets.binary_search(&rem(&sum, m)).is_ok() != self.is_negated)
    }
}

/// baseᵉ mod m, for a base below m.
fn power(base: &UBig, exponent: &UBig, m: &UBig, work: &mut Work) -> Result<UBig, Limit> {
    let cost = |product: u64| product.saturating_mul(2 * bits(exponent) as u64 + 8);
    if let [Ok(base), Ok(exponent), Ok(m @ 1..)] = [base, exponent, m].map(u64::try_from) {
        work.spend(cost(3))?;
        return Ok(Modulus::constant(m).power(base, exponent).into());
    }
    work.spend(cost(2 * operation(m, m)))?;
    Ok((0..bits(exponent)).rev().fold(UBig::ONE % m, |power, bit| {
        let square = rem(&mul(&power, &power), m);
        if exponent.bit(bit) { rem(&mul(&square, base), m) } else { square }
    }))
}
