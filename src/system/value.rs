//! What an expression comes to: a constant, plus multiples of powers of x and of x-th powers.

use crate::big::{IBig, UBig};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Term {
    /// xᵏ, for k ≥ 1.
    Power(u128),
    /// base^(x − from), for x ≥ from.
    Exponential { base: IBig, from: UBig },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Value {
    pub(crate) constant: IBig,
    /// In increasing order, each with its coefficient. A term stays even if its coefficient is 0,
    /// since the user wrote it.
    pub(crate) terms: Vec<(Term, IBig)>,
}

impl Value {
    pub(crate) fn number(n: impl Into<IBig>) -> Self {
        Self { constant: n.into(), terms: Vec::new() }
    }

    pub(crate) fn term(term: Term, coefficient: IBig) -> Self {
        Self { constant: IBig::ZERO, terms: vec![(term, coefficient)] }
    }

    pub(crate) fn variable() -> Self {
        Self::term(Term::Power(1), IBig::ONE)
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.terms.is_empty()
    }

    /// a, if the terms are just a·x.
    pub(crate) fn slope(&self) -> Option<&IBig> {
        if let [(Term::Power(1), a)] = &self.terms[..] { Some(a) } else { None }
    }

    /// The constant, and the coefficients.
    pub(crate) fn numbers(&mut self) -> impl Iterator<Item = &mut IBig> {
        self.terms.iter_mut().map(|term| &mut term.1).chain([&mut self.constant])
    }

    pub(crate) fn plus(mut self, other: Self) -> Self {
        self.constant += other.constant;
        for (term, coefficient) in other.terms {
            match self.terms.binary_search_by(|own| own.0.cmp(&term)) {
                Ok(index) => self.terms[index].1 += coefficient,
                Err(index) => self.terms.insert(index, (term, coefficient)),
            }
        }
        self
    }

    pub(crate) fn negated(mut self) -> Self {
        self.numbers().for_each(|n| *n = -std::mem::take(n));
        self
    }
}
