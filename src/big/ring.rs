//! Arithmetic modulo a number of any size.

use super::arith::{self, bits, words};
use super::{UBig, euclid};
use crate::modular::Modulus;
use dashu_int::{fast_div::ConstDivisor, monty::MontgomeryRepr, ops::BitTest};

/// Up to this many words, dashu's rings beat a long product and a division.
const SHORT_WORDS: usize = 256;

/// The integers modulo m ≥ 1. Results are below m.
#[derive(Clone, Copy)]
pub(crate) struct Ring<'a> {
    pub(crate) m: &'a UBig,
}

impl Ring<'_> {
    pub(crate) fn reduce(self, a: &UBig) -> UBig {
        arith::rem(a, self.m)
    }

    pub(crate) fn product(self, a: &UBig, b: &UBig) -> UBig {
        self.reduce(&arith::mul(a, b))
    }

    /// Needs both to be below m.
    pub(crate) fn difference(self, a: &UBig, b: &UBig) -> UBig {
        if a >= b { a - b } else { self.m - b + a }
    }

    /// The inverse of `a`. If there is none, the error is the factor that `a` shares with m.
    pub(crate) fn inverse(self, a: &UBig) -> Result<UBig, UBig> {
        let (factor, _, inverse) = euclid::invert(&self.reduce(a), self.m);
        if factor.is_one() { Ok(inverse) } else { Err(factor) }
    }

    /// a/b, for a b that is known to have an inverse.
    pub(crate) fn quotient(self, a: &UBig, b: &UBig) -> UBig {
        self.product(a, &euclid::invert(&self.reduce(b), self.m).2)
    }

    /// 0⁰ is 1.
    pub(crate) fn pow(self, base: &UBig, exponent: &UBig) -> UBig {
        let (m, base) = (self.m, self.reduce(base));
        if m.is_one() || words(m) > SHORT_WORDS || bits(exponent) <= 2 {
            let one = UBig::from(!m.is_one());
            return super::power(one, &base, exponent, |a, b| self.product(a, b));
        }
        match [&base, exponent, m].map(u64::try_from) {
            [Ok(base), Ok(exponent), Ok(m)] => Modulus::constant(m).power(base, exponent).into(),
            _ if m.bit(0) => MontgomeryRepr::new(m.clone()).reduce(base).pow(exponent).residue(),
            _ => ConstDivisor::new(m.clone()).reduce(base).pow(exponent).residue(),
        }
    }
}
