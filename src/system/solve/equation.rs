//! An equation as a test of single numbers, which needs no way to solve it.

use crate::big::{IBig, Ring, UBig, Wheel, reduce};
use crate::crt::Congruence;
use crate::system::{condition::Equation, value::Term};
use dashu_int::ops::UnsignedAbs;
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
    pub(super) fn new(equation: &Equation, modulus: UBig) -> Self {
        let reduced = |n: &IBig| reduce(n.clone(), &modulus);
        let terms = equation.terms.terms.iter().map(|(term, c)| match term {
            Term::Exponential { base, from } => {
                (Term::Exponential { base: reduced(base).into(), from: from.clone() }, reduced(c))
            }
            Term::Power(_) => (term.clone(), reduced(c)),
        });
        let is_kept =
            |(term, c): &(Term, UBig)| !c.is_zero() || matches!(term, Term::Exponential { .. });
        let terms = terms.filter(is_kept).collect();
        let targets = equation.targets.iter().map(reduced).sorted_unstable().dedup().collect();
        Self { terms, targets, modulus, is_negated: equation.is_negated }
    }

    /// Whether it holds for x exactly when it does for x + modulus.
    pub(super) fn is_periodic(&self) -> bool {
        !matches!(self.terms[..], [(Term::Exponential { .. }, _)])
    }

    /// Its solutions, from the x for which its terms are one of the targets.
    pub(super) fn solutions(&self, hits: Wheel) -> Wheel {
        if self.is_negated { hits.complement() } else { hits }
    }

    /// Needs an x from which the exponent is not negative, if there is one.
    pub(super) fn passes(&self, x: &IBig) -> bool {
        let (ring, mut sum) = (Ring { m: &self.modulus }, UBig::ZERO);
        let residue = reduce(x.clone(), ring.m);
        for (term, coefficient) in &self.terms {
            let power = match term {
                Term::Power(k) => ring.pow(&residue, &UBig::from(*k)),
                Term::Exponential { base, from } => {
                    ring.pow(&base.unsigned_abs(), &(x - from).unsigned_abs())
                }
            };
            sum += ring.product(coefficient, &power);
        }
        self.targets.binary_search(&ring.reduce(&sum)).is_ok() != self.is_negated
    }

    /// The solutions of c·y ≡ target, if there are any: (residue, modulus). Needs a modulus of one
    /// word.
    pub(super) fn divided(&self, target: &UBig, c: &UBig) -> Option<(u64, u64)> {
        let y = Congruence::linear(word(c), word(target), word(&self.modulus)).ok()?;
        Some((y.residue() as u64, y.modulus() as u64))
    }
}

/// Needs a number that fits 64 bits.
pub(super) fn word(n: &UBig) -> u64 {
    n.try_into().expect("it is reduced modulo a word")
}
