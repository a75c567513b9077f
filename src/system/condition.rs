//! What a written condition means, however it was spelled.

use super::value::{Term, Value};
use crate::big::IBig;
use crate::big::brief::{brief, list};
use std::fmt;

/// a·x ≡ b (mod m), with m ≥ 1.
pub(crate) struct Linear {
    pub(crate) a: IBig,
    pub(crate) b: IBig,
    pub(crate) m: IBig,
}

#[derive(Clone, Debug)]
pub(crate) enum Condition {
    Equation(Equation),
    /// a·x ≥ b, for each (a, b).
    Bounds(Vec<(IBig, IBig)>),
}

/// The terms are one of the targets; or, if it is negated, none of them.
#[derive(Clone, Debug)]
pub(crate) struct Equation {
    /// With the constant 0. Powers of x, or one x-th power alone; without a modulus, just a·x.
    pub(crate) terms: Value,
    pub(crate) targets: Vec<IBig>,
    /// At least 1.
    pub(crate) modulus: Option<IBig>,
    pub(crate) is_negated: bool,
}

impl Condition {
    /// That `left` is one of the `rights`, or the reason why such an equation is not solved.
    pub(crate) fn equation(
        mut left: Value,
        mut rights: Vec<IBig>,
        modulus: Option<IBig>,
        is_negated: bool,
    ) -> Result<Self, &'static str> {
        let is_exponential = |(term, _): &(Term, IBig)| matches!(term, Term::Exponential(_));
        if left.is_constant() {
            return Err("this congruence has no variable");
        } else if left.terms.len() > 1 && left.terms.iter().any(is_exponential) {
            return Err(
                "the variable may be an exponent only as in `2^x = 3`, with no other term in it",
            );
        } else if modulus.is_none() && left.slope().is_none() {
            return Err("an equation with a power of the variable, or to it, needs `(mod m)`");
        }
        let constant = std::mem::take(&mut left.constant);
        rights.iter_mut().for_each(|right| *right -= &constant);
        Ok(Self::Equation(Equation { terms: left, targets: rights, modulus, is_negated }))
    }

    /// The (a, b) of `difference` > 0, or of `difference` ≥ 0.
    pub(crate) fn bound(difference: Value, is_strict: bool) -> Result<(IBig, IBig), &'static str> {
        let a = difference.slope().ok_or(
            "a bound compares a multiple of the variable with a number, as `x > 100` does",
        )?;
        Ok((a.clone(), u8::from(is_strict) - &difference.constant))
    }

    /// The one linear congruence that this is, or else itself.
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

    /// `None` for bounds, which never have one.
    pub(crate) fn has_modulus(&self) -> Option<bool> {
        if let Self::Equation(equation) = self { Some(equation.modulus.is_some()) } else { None }
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Equation(Equation { terms, targets, modulus, is_negated }) => {
                write!(
                    f,
                    "{terms} {} {}",
                    if *is_negated { "!=" } else { "=" },
                    list(targets.iter().map(brief))
                )?;
                modulus.iter().try_for_each(|m| write!(f, " (mod {})", brief(m)))
            }
            Self::Bounds(bounds) => f.write_str(&list(bounds.iter().map(|(a, b)| {
                let (a, sign, b) =
                    if *a < IBig::ZERO { (-a, "<=", -b) } else { (a.clone(), ">=", b.clone()) };
                format!(
                    "{} {sign} {}",
                    Value { constant: IBig::ZERO, terms: vec![(Term::Power(1), a)] },
                    brief(&b)
                )
            }))),
        }
    }
}
