//! A tree with the variable, multiplied out into terms.
//!
//! If there is a modulus, the result is only congruent to the true one.

use super::constant::{self, Division, MOST_BITS, TOO_LARGE};
use super::size::is_too_long;
use crate::big::{self, Attempt, IBig, UBig, mul_signed};
use crate::system::refusal::{Read, meaningless};
use crate::system::tree::{Form, Tree};
use crate::system::value::{Term, Value};
use dashu_int::ops::{DivRemEuclid, UnsignedAbs};
use std::collections::BTreeMap;

const MOST_TERMS: usize = 1000;
const MIXED: &str = "a power with the variable in its exponent can only be multiplied by a number";

/// The modulus and the work allowance with which an expression is worked out.
pub(super) struct Algebra<'m, 'w> {
    pub(super) m: Option<&'m UBig>,
    pub(super) attempt: &'w mut Attempt,
}

impl Algebra<'_, '_> {
    pub(super) fn value<'a>(&mut self, tree: &Tree<'a>) -> Read<'a, Value> {
        match &tree.form {
            _ if !tree.has_variable => {
                constant::value(tree, self.m, self.attempt).map(Value::number)
            }
            Form::Number(_) | Form::Variable => Ok(Value::variable()),
            Form::Negative(part) => Ok(self.value(part)?.negated()),
            Form::Sum(terms) => {
                terms.iter().try_fold(Value::default(), |sum, term| Ok(sum.plus(self.value(term)?)))
            }
            Form::Product(factors) => {
                let first = self.value(&factors[0])?;
                factors[1..].iter().try_fold(first, |product, factor| {
                    let next = self.value(factor)?;
                    self.product(factor.at, &product, &next)
                })
            }
            Form::Quotient(parts) => self.quotient(parts),
            Form::Power(parts) if parts[1].has_variable => self.exponential(parts),
            Form::Power(parts) => self.power(parts),
            Form::Factorial(_) => meaningless(tree.at, "a factorial of the variable is not solved"),
            Form::Remainder(_) => meaningless(
                tree.at,
                "with the variable, `pow(a, b, m)` must be the whole left side",
            ),
        }
    }

    fn times<'a>(&self, at: &'a str, a: &IBig, b: &IBig) -> Read<'a, IBig> {
        match self.m {
            _ if !is_too_long(a, b, MOST_BITS) => Ok(mul_signed(a, b)),
            None => meaningless(at, TOO_LARGE),
            Some(m) => Ok(big::reduce(mul_signed(a, b), m).into()),
        }
    }

    fn product<'a>(&self, at: &'a str, f: &Value, g: &Value) -> Read<'a, Value> {
        let constant = self.times(at, &f.constant, &g.constant)?;
        let mut terms = BTreeMap::<Term, IBig>::new();
        let mut add = |term: Term, a: &IBig, b: &IBig| {
            *terms.entry(term).or_default() += self.times(at, a, b)?;
            if terms.len() > MOST_TERMS {
                return meaningless(at, "a polynomial has at most 1,000 terms when multiplied out");
            }
            Ok(())
        };
        for (side, factor) in [(f, g), (g, f)] {
            // x·x has no term in x, but 0·x has.
            if factor.is_constant() || !factor.constant.is_zero() {
                side.terms
                    .iter()
                    .try_for_each(|(term, c)| add(term.clone(), c, &factor.constant))?;
            }
        }
        for ((first, a), (second, b)) in itertools::iproduct!(&f.terms, &g.terms) {
            add(product_of_terms(at, first, second)?, a, b)?;
        }
        Ok(Value { constant, terms: terms.into_iter().collect() })
    }

    fn quotient<'a>(&mut self, [dividend, divisor]: &[Tree<'a>; 2]) -> Read<'a, Value> {
        if divisor.has_variable {
            return meaningless(
                divisor.at,
                "this divides by the variable; multiply both sides by it",
            );
        }
        let division = Division::new(divisor, self.m, self.attempt)?;
        let mut value =
            Algebra { m: division.wider.as_ref(), attempt: self.attempt }.value(dividend)?;
        for n in value.numbers() {
            *n = division.apply(n, self.attempt)?;
        }
        Ok(value)
    }

    /// A power whose base has the variable.
    fn power<'a>(&mut self, [base, exponent]: &[Tree<'a>; 2]) -> Read<'a, Value> {
        let (at, base) = (base.at, self.value(base)?);
        let Ok(exponent) = UBig::try_from(constant::exact(exponent, self.attempt)?) else {
            return meaningless(at, "this divides by the variable; multiply both sides by it");
        };
        // x⁰ is 1, but still a condition's variable.
        let mut one = match exponent.is_zero() {
            true => self.product(at, &base, &Value::default())?,
            false => Value::default(),
        };
        one.constant = IBig::ONE;
        big::try_power(one, &base, &exponent, |f, g| self.product(at, f, g))
    }

    /// a^(k·x + j), which is aʲ·(aᵏ)ˣ. Where j is negative and a has no inverse, x starts later.
    fn exponential<'a>(&mut self, [a, exponent]: &[Tree<'a>; 2]) -> Read<'a, Value> {
        let linear = Algebra { m: None, attempt: self.attempt }.value(exponent)?;
        let Some(k) = linear.slope().filter(|_| !a.has_variable) else {
            return meaningless(
                a.at,
                "the variable may be an exponent only as in `2^x` or `2^(3x+1)`",
            );
        };
        let base = self.constant_power(a, k)?;
        let starts_late = linear.constant < IBig::ZERO && *k > IBig::ZERO && !self.is_a_unit(&base);
        let (from, j) = if starts_late {
            let (laps, rest) = (&linear.constant).div_rem_euclid(k);
            (laps.unsigned_abs(), rest.into())
        } else {
            (UBig::ZERO, linear.constant.clone())
        };
        Ok(Value::term(Term::Exponential { base, from }, self.constant_power(a, &j)?))
    }

    fn is_a_unit(&self, n: &IBig) -> bool {
        self.m.map_or(n.unsigned_abs(), |m| big::euclid::gcd(&n.unsigned_abs(), m)).is_one()
    }

    fn constant_power<'a>(&mut self, base: &Tree<'a>, exponent: &IBig) -> Read<'a, IBig> {
        let size = Tree::number(base.at, exponent.unsigned_abs());
        let exponent = if *exponent < IBig::ZERO { size.negated() } else { size };
        constant::value(&base.clone().raised(exponent), self.m, self.attempt)
    }
}

fn product_of_terms<'a>(at: &'a str, first: &Term, second: &Term) -> Read<'a, Term> {
    let (Term::Power(j), Term::Power(k)) = (first, second) else { return meaningless(at, MIXED) };
    let too_high = || meaningless(at, "a power of the variable is at most 2^128 - 1");
    j.checked_add(*k).map_or_else(too_high, |degree| Ok(Term::Power(degree)))
}
