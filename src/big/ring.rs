//! Arithmetic modulo a number of any size, paid for from a budget.

use super::arith::{self, bits, words};
use super::work::{gcd_cost, product_cost};
use super::{IBig, UBig, euclid};
use crate::budget::{Meter, OutOfBudget};
use crate::modular::Modulus;
use dashu_int::{fast_div::ConstDivisor, monty::MontgomeryRepr, ops::BitTest};

/// Up to this many words, dashu's rings beat a long product and a division.
const SHORT_WORDS: usize = 256;

pub(crate) type Paid<T> = Result<T, OutOfBudget>;

/// The integers modulo m ≥ 1. Results are below m.
pub(crate) struct Ring<'a> {
    pub(crate) m: &'a UBig,
    pub(crate) meter: &'a mut Meter,
}

/// The steps of one product modulo m, in a chain of many.
pub(super) fn chain_cost(m: &UBig) -> u64 {
    let len = words(m) as u64;
    match len {
        0..=1 => 4,
        2 => 8,
        _ => 24 + len * len.min(SHORT_WORDS as u64),
    }
}

impl Ring<'_> {
    pub(crate) fn reduce(&mut self, a: &UBig) -> Paid<UBig> {
        let quotient = (words(a) + 1).saturating_sub(words(self.m));
        self.meter.spend(2 * product_cost(quotient, words(self.m)))?;
        Ok(arith::rem(a, self.m))
    }

    pub(crate) fn reduce_signed(&mut self, a: IBig) -> Paid<UBig> {
        let (sign, size) = a.into_parts();
        Ok(arith::reduce(self.reduce(&size)? * sign, self.m))
    }

    pub(crate) fn product(&mut self, a: &UBig, b: &UBig) -> Paid<UBig> {
        self.meter.spend(product_cost(words(a), words(b)))?;
        self.reduce(&arith::mul(a, b))
    }

    /// Needs both to be below m.
    pub(crate) fn difference(&self, a: &UBig, b: &UBig) -> UBig {
        if a >= b { a - b } else { self.m - b + a }
    }

    /// The inverse; or else the factor that `a` shares with m.
    pub(crate) fn inverse(&mut self, a: &UBig) -> Paid<Result<UBig, UBig>> {
        let a = self.reduce(a)?;
        self.meter.spend(gcd_cost(words(&a), words(self.m)))?;
        let (factor, _, inverse) = euclid::invert(&a, self.m);
        Ok(if factor.is_one() { Ok(inverse) } else { Err(factor) })
    }

    /// a/b, for a b that is known to have an inverse.
    pub(crate) fn quotient(&mut self, a: &UBig, b: &UBig) -> Paid<UBig> {
        let inverse = self.inverse(b)?.unwrap_or_default();
        self.product(a, &inverse)
    }

    /// 0⁰ is 1.
    pub(crate) fn pow(&mut self, base: &UBig, exponent: &UBig) -> Paid<UBig> {
        let (m, base) = (self.m, self.reduce(base)?);
        if m.is_one() || words(m) > SHORT_WORDS || bits(exponent) <= 2 {
            return self.square_and_multiply(&base, exponent);
        }
        self.meter.spend(chain_cost(m).saturating_mul(bits(exponent) as u64 * 3 / 2 + 8))?;
        Ok(match [&base, exponent, m].map(u64::try_from) {
            [Ok(base), Ok(exponent), Ok(m)] => Modulus::constant(m).power(base, exponent).into(),
            _ if m.bit(0) => MontgomeryRepr::new(m.clone()).reduce(base).pow(exponent).residue(),
            _ => ConstDivisor::new(m.clone()).reduce(base).pow(exponent).residue(),
        })
    }

    fn square_and_multiply(&mut self, base: &UBig, exponent: &UBig) -> Paid<UBig> {
        let mut power = UBig::from(!self.m.is_one());
        for bit in (0..bits(exponent)).rev() {
            power = self.product(&power, &power)?;
            if exponent.bit(bit) {
                power = self.product(&power, base)?;
            }
        }
        Ok(power)
    }
}
