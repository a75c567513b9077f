//! What an expression comes to: a constant, plus multiples of powers of x and of x-th powers.
//!
//! A few characters can ask for a number that no memory holds, so every operation is paid for, from
//! an allowance that grows with the text.

use crate::big::{Brief, IBig, UBig, bits, brief::brief, mul_signed};
use crate::budget::Meter;
use dashu_int::ops::{BitTest, UnsignedAbs};
use std::{collections::BTreeMap, fmt};

/// The longest number that a power, or a product of long numbers, may make: 1.26 million digits.
const MOST_BITS: usize = 1 << 22;
const TOO_LARGE: &str = "this number is too large to work out: the most is about a million digits";
const TOO_MUCH: &str = "the expressions up to here are too much to multiply out";
const MIXED: &str = "a power with the variable in its exponent can only be multiplied by a number";

/// Why an operation has no value.
pub(crate) type Outcome = Result<Value, &'static str>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Term {
    /// xᵏ, for k ≥ 1.
    Power(u128),
    /// aˣ.
    Exponential(IBig),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Value {
    pub(crate) constant: IBig,
    /// In increasing order, each with its coefficient. One stays even if that is 0: it was written.
    pub(crate) terms: Vec<(Term, IBig)>,
}

/// The work, in words of results, that a text of this length may ask for.
pub(crate) fn allowance(text: &str) -> Meter {
    Meter::new((1 << 24) + 16 * text.len() as u64)
}

fn size(n: &IBig) -> u64 {
    1 + n.bit_len() as u64 / 64
}

fn product(a: &IBig, b: &IBig, meter: &mut Meter) -> Result<IBig, &'static str> {
    if size(a).min(size(b)) > 2 && a.bit_len() + b.bit_len() > MOST_BITS {
        return Err(TOO_LARGE);
    }
    meter.spend(size(a) + size(b)).map_err(|_| TOO_MUCH)?;
    Ok(mul_signed(a, b))
}

impl Value {
    pub(crate) fn number(n: impl Into<IBig>) -> Self {
        Self { constant: n.into(), terms: Vec::new() }
    }

    pub(crate) fn variable() -> Self {
        Self { constant: IBig::ZERO, terms: vec![(Term::Power(1), IBig::ONE)] }
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.terms.is_empty()
    }

    /// a, if the terms are just a·x.
    pub(crate) fn slope(&self) -> Option<&IBig> {
        if let [(Term::Power(1), a)] = &self.terms[..] { Some(a) } else { None }
    }

    pub(crate) fn negated(mut self) -> Self {
        self.terms.iter_mut().for_each(|(_, c)| *c = -std::mem::take(c));
        Self { constant: -self.constant, ..self }
    }

    pub(crate) fn plus(mut self, other: Self, meter: &mut Meter) -> Outcome {
        let coefficients = self.terms.iter().chain(&other.terms).map(|term| size(&term.1));
        meter
            .spend(coefficients.sum::<u64>() + size(&self.constant).max(size(&other.constant)))
            .map_err(|_| TOO_MUCH)?;
        self.constant += other.constant;
        for (term, coefficient) in other.terms {
            match self.terms.binary_search_by(|own| own.0.cmp(&term)) {
                Ok(index) => self.terms[index].1 += coefficient,
                Err(index) => self.terms.insert(index, (term, coefficient)),
            }
        }
        Ok(self)
    }

    pub(crate) fn times(&self, other: &Self, meter: &mut Meter) -> Outcome {
        let constant = product(&self.constant, &other.constant, meter)?;
        let mut terms = BTreeMap::<Term, IBig>::new();
        let mut add = |term: Term, a: &IBig, b: &IBig| {
            meter.spend(8).map_err(|_| TOO_MUCH)?;
            *terms.entry(term).or_default() += product(a, b, meter)?;
            if terms.len() > 1000 {
                Err("a polynomial has at most 1,000 terms when multiplied out")
            } else {
                Ok(())
            }
        };
        for (side, factor) in [(self, other), (other, self)] {
            // x·x has no term in x, but 0·x has.
            if factor.is_constant() || !factor.constant.is_zero() {
                side.terms
                    .iter()
                    .try_for_each(|(term, c)| add(term.clone(), c, &factor.constant))?;
            }
        }
        for ((first, a), (second, b)) in itertools::iproduct!(&self.terms, &other.terms) {
            let (Term::Power(j), Term::Power(k)) = (first, second) else { return Err(MIXED) };
            add(
                Term::Power(
                    j.checked_add(*k).ok_or("a power of the variable is at most 2^128 - 1")?,
                ),
                a,
                b,
            )?;
        }
        Ok(Self { constant, terms: terms.into_iter().collect() })
    }

    /// 0⁰ is 1.
    pub(crate) fn raised(self, exponent: Self, meter: &mut Meter) -> Outcome {
        if !exponent.is_constant() {
            let is_plain = self.is_constant()
                && exponent.constant.is_zero()
                && exponent.slope() == Some(&IBig::ONE);
            let value = Self {
                constant: IBig::ZERO,
                terms: vec![(Term::Exponential(self.constant), IBig::ONE)],
            };
            return if is_plain {
                Ok(value)
            } else {
                Err("the variable may be an exponent only as in `2^x`")
            };
        }
        let exponent =
            UBig::try_from(exponent.constant).map_err(|_| "a negative power is no integer")?;
        if self.is_constant()
            && UBig::from(bits(&(&self.constant).unsigned_abs()).saturating_sub(1)) * &exponent
                > MOST_BITS.into()
        {
            return Err(TOO_LARGE);
        }
        // x⁰ is 1, but still a condition's variable.
        let mut power =
            if exponent.is_zero() { self.times(&Self::number(0), meter)? } else { Self::default() };
        power.constant = IBig::ONE;
        for bit in (0..bits(&exponent)).rev() {
            power = power.times(&power, meter)?;
            if exponent.bit(bit) {
                power = power.times(&self, meter)?;
            }
        }
        Ok(power)
    }
}

/// The terms, highest first, without the constant.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (term, coefficient)) in self.terms.iter().rev().enumerate().take(8) {
            let size = coefficient.unsigned_abs();
            f.write_str(
                [["", "-"], [" + ", " - "]][index.min(1)][usize::from(*coefficient < IBig::ZERO)],
            )?;
            if !size.is_one() {
                write!(f, "{}*", Brief(&size))?;
            }
            match term {
                Term::Power(1) => f.write_str("x"),
                Term::Power(k) => write!(f, "x^{k}"),
                Term::Exponential(base) if *base < IBig::ZERO => write!(f, "({})^x", brief(base)),
                Term::Exponential(base) => write!(f, "{}^x", brief(base)),
            }?;
        }
        f.write_str(if self.terms.len() > 8 { " + ..." } else { "" })
    }
}
