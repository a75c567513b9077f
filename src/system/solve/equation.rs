//! An equation as a test of single numbers, which needs no way to solve it.

use crate::big::{IBig, UBig};
use crate::crt::Congruence;
use crate::system::work::{Limit, Work};
use crate::system::{condition::Equation, value::Term};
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
        // Even −1 has a residue as long as the modulus.
        let mut reduced = |n: &IBig| {
            let residue = work.modulo(&modulus).reduce_signed(n.clone())?;
            work.keep(1, &residue).map(|()| residue)
        };
        let terms = equation.terms.terms.iter().map(|(term, c)| Ok((term.clone(), reduced(c)?)));
        let terms: Vec<_> = terms.collect::<Result<_, Limit>>()?;
        let is_kept =
            |(term, c): &(Term, UBig)| !c.is_zero() || matches!(term, Term::Exponential { .. });
        let terms = terms.into_iter().filter(is_kept).collect();
        let targets: Vec<_> = equation.targets.iter().map(reduced).collect::<Result<_, _>>()?;
        let targets = targets.into_iter().sorted_unstable().dedup().collect();
        Ok(Self { terms, targets, modulus, is_negated: equation.is_negated })
    }

    /// Whether it holds for x exactly when it does for x + modulus.
    pub(super) fn is_periodic(&self) -> bool {
        !matches!(self.terms[..], [(Term::Exponential { .. }, _)])
    }

    /// Needs an x from which the exponent is not negative, if there is one.
    pub(super) fn passes(&self, x: &IBig, work: &mut Work) -> Result<bool, Limit> {
        let (ring, mut sum) = (&mut work.modulo(&self.modulus), UBig::ZERO);
        let residue = ring.reduce_signed(x.clone())?;
        for (term, coefficient) in &self.terms {
            let power = match term {
                Term::Power(k) => ring.pow(&residue, &UBig::from(*k))?,
                Term::Exponential { base, from } => {
                    let base = ring.reduce_signed(base.clone())?;
                    ring.pow(&base, &(x - from).into_parts().1)?
                }
            };
            sum += ring.product(coefficient, &power)?;
        }
        Ok(self.targets.binary_search(&ring.reduce(&sum)?).is_ok() != self.is_negated)
    }

    /// The solutions of c·y ≡ target, for each target that has some: (residue, modulus).
    /// Needs a modulus of one word.
    pub(super) fn divided_by(&self, c: &UBig) -> impl Iterator<Item = (u64, u64)> {
        let classes = self.targets.iter();
        let classes =
            classes.flat_map(move |b| Congruence::linear(word(c), word(b), word(&self.modulus)));
        classes.map(|y| (y.residue() as u64, y.modulus() as u64))
    }
}

/// Needs a number that is at most a modulus of one word.
pub(super) fn word(n: &UBig) -> u64 {
    n.try_into().expect("it is reduced modulo a word")
}
