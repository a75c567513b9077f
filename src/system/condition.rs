//! What a written condition means, however it was spelled.

use super::value::{Term, Value};
use crate::big::{IBig, UBig};

/// a·x ≡ b (mod m), with m ≥ 1.
pub(crate) struct Linear {
    pub(crate) a: IBig,
    pub(crate) b: IBig,
    pub(crate) m: UBig,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Condition {
    Equation(Equation),
    /// a·x ≥ b, for each (a, b).
    Bounds(Vec<(IBig, IBig)>),
}

/// Says that the terms add up to one of the targets or, if it is negated, to none of them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Equation {
    /// These have no constant. They are powers of x, or a single x-th power. Without a modulus,
    /// they are a·x.
    pub(crate) terms: Value,
    pub(crate) targets: Vec<IBig>,
    /// At least 1.
    pub(crate) modulus: Option<UBig>,
    pub(crate) is_negated: bool,
}

impl Linear {
    /// x ≡ residue (mod modulus).
    pub(crate) fn of_x(residue: impl Into<IBig>, modulus: impl Into<UBig>) -> Self {
        Self { a: IBig::ONE, b: residue.into(), m: modulus.into() }
    }

    pub(crate) fn to_condition(&self) -> Condition {
        Condition::Equation(Equation {
            terms: Value::term(Term::Power(1), self.a.clone()),
            targets: vec![self.b.clone()],
            modulus: Some(self.m.clone()),
            is_negated: false,
        })
    }
}

impl Condition {
    /// The condition as one linear congruence. If it is anything else, the error gives it back.
    pub(crate) fn into_linear(self) -> Result<Linear, Box<Self>> {
        match self {
            Self::Equation(Equation {
                mut terms,
                mut targets,
                modulus: Some(m),
                is_negated: false,
            }) if targets.len() == 1 && terms.slope().is_some() => {
                Ok(Linear { a: terms.terms.remove(0).1, b: targets.remove(0), m })
            }
            other => Err(Box::new(other)),
        }
    }

    /// Whether this comes to x ≡ r (mod m), with no factor beside x.
    pub(crate) fn is_a_residue(&self) -> bool {
        matches!(self, Self::Equation(Equation { terms, modulus: Some(_), is_negated: false, .. }) if terms.slope() == Some(&IBig::ONE))
    }

    /// The least x for which its terms have a value, if that is above 0.
    pub(crate) fn late_start(&self) -> Option<&UBig> {
        let Self::Equation(equation) = self else { return None };
        match &equation.terms.terms[..] {
            [(Term::Exponential { from, .. }, _)] if !from.is_zero() => Some(from),
            _ => None,
        }
    }

    /// `None` for bounds, which never have one.
    pub(crate) fn has_modulus(&self) -> Option<bool> {
        if let Self::Equation(equation) = self { Some(equation.modulus.is_some()) } else { None }
    }
}
