//! A tree without the variable, worked out in integers or modulo m.
//!
//! A constant in a congruence needs only its residue. A huge exponent needs only its residue modulo
//! φ(m), and the certainty that it is past the tail, as in the toolkit's `tower`. So the two ways call
//! each other: [`integer`] says how large an exponent is, and [`residue`] gives its remainder.

use super::size::{AtLeast, Size};
use crate::big::{self, Attempt, Brief, IBig, Ring, UBig, bits, factorial, primes};
use crate::limit::Limit;
use crate::system::refusal::{Read, Refusal, meaningless};
use crate::system::tree::{Form, Tree};
use dashu_int::ops::UnsignedAbs;

/// The longest number that a power, or a product of long numbers, may make: 1.26 million digits.
pub(super) const MOST_BITS: usize = 1 << 22;
/// An exponent of this many bits is used as it is, which needs no factors of the modulus.
const DIRECT_BITS: usize = 1 << 16;
/// In a congruence, a number of this many bits is written out, so that messages can show it.
const SHORT_BITS: usize = 1 << 12;
pub(super) const TOO_LARGE: &str =
    "this number is too large to work out: the most is about a million digits";
pub(crate) const NUMBER_ONLY: &str = "this must be a number, without the variable";
const BY_ZERO: &str = "this divides by zero";
const NO_INTEGER: &str = "this is no integer; in an exponent, a modulus or a bound, and without a \
                          modulus, a division must be exact and a power not negative";

/// A number that is congruent to the tree's value: the value itself, where that is easily had, so
/// that messages show what was typed. Without a modulus it is the value.
pub(super) fn value<'a>(
    tree: &Tree<'a>,
    m: Option<&UBig>,
    attempt: &mut Attempt,
) -> Read<'a, IBig> {
    let Some(m) = m.filter(|_| !tree.is_a_number()) else { return exact(tree, attempt) };
    match integer(tree, SHORT_BITS, attempt) {
        Ok(Size::Known(n)) => Ok(n),
        // What is too long, or is no integer, may still have a residue.
        _ => residue(tree, m, attempt).map(IBig::from),
    }
}

pub(crate) fn exact<'a>(tree: &Tree<'a>, attempt: &mut Attempt) -> Read<'a, IBig> {
    if let Form::Number(n) = &tree.form {
        return Ok(n.clone().into());
    }
    match integer(tree, MOST_BITS, attempt)? {
        Size::Known(n) => Ok(n),
        _ => meaningless(tree.at, TOO_LARGE),
    }
}

/// The value as a modulus. If it is below 1, the error points at `place`.
pub(crate) fn as_modulus(place: &str, value: IBig) -> Read<'_, UBig> {
    match UBig::try_from(value) {
        Ok(m) if !m.is_zero() => Ok(m),
        _ => meaningless(place, "a modulus must be at least 1"),
    }
}

pub(super) fn modulus<'a>(tree: &Tree<'a>, attempt: &mut Attempt) -> Read<'a, UBig> {
    as_modulus(tree.at, exact(tree, attempt)?)
}

/// The value, unless a part of it has more than about `most_bits`.
fn integer<'a>(tree: &Tree<'a>, most_bits: usize, attempt: &mut Attempt) -> Read<'a, Size> {
    Ok(match &tree.form {
        Form::Number(n) => Size::Known(n.clone().into()),
        Form::Variable => return meaningless(tree.at, NUMBER_ONLY),
        Form::Negative(part) => integer(part, most_bits, attempt)?.negated(),
        Form::Sum(terms) => {
            let mut sum = Size::Known(IBig::ZERO);
            for term in terms {
                sum = sum.plus(integer(term, most_bits, attempt)?);
            }
            sum
        }
        Form::Product(factors) => {
            let mut product = Size::Known(IBig::ONE);
            for factor in factors {
                product = product.times(&integer(factor, most_bits, attempt)?, most_bits);
            }
            product
        }
        Form::Quotient(parts) => integer_quotient(parts, most_bits, attempt)?,
        Form::Power(parts) => integer_power(parts, most_bits, attempt)?,
        Form::Factorial(part) => match natural(part, attempt)? {
            Some(n) if n.saturating_mul(n.max(2).ilog2().into()) <= most_bits as u64 => {
                Size::Known(factorial::exact(n).into())
            }
            n => Size::Huge(AtLeast { is_negative: false, bits: n.unwrap_or(u64::MAX) }),
        },
        Form::Remainder(parts) => {
            Size::Known(residue(&parts[0], &modulus(&parts[1], attempt)?, attempt)?.into())
        }
    })
}

fn integer_quotient<'a>(
    [dividend, divisor]: &[Tree<'a>; 2],
    most_bits: usize,
    attempt: &mut Attempt,
) -> Read<'a, Size> {
    let size = integer(dividend, most_bits, attempt)?;
    let division = Division::new(divisor, None, attempt)?;
    let is_negative = division.inverse < IBig::ZERO;
    if let Size::Known(n) = &size {
        return division.apply(n, attempt).map(Size::Known);
    }
    // A huge number is divisible if its residue is.
    division.apply(&residue(dividend, &division.shared, attempt)?.into(), attempt)?;
    let quotient = size.at_least().and_then(|size| {
        let bits = size.bits.checked_sub(bits(&division.shared) as u64)?;
        Some(AtLeast { is_negative: size.is_negative != is_negative, bits })
    });
    Ok(quotient.map_or(Size::Unknown, Size::Huge))
}

/// 0⁰ is 1.
fn integer_power<'a>(
    parts: &[Tree<'a>; 2],
    most_bits: usize,
    attempt: &mut Attempt,
) -> Read<'a, Size> {
    let base = integer(&parts[0], most_bits, attempt)?;
    let exponent = integer(&parts[1], most_bits, attempt)?;
    let mut is_negative =
        || Ok(base.is_negative() && residue(&parts[1], &2_u8.into(), attempt)?.is_one());
    if exponent.is_zero() {
        return Ok(Size::Known(IBig::ONE));
    } else if matches!(&base, Size::Known(n) if big::signed_bits(n) == 1) {
        return Ok(Size::Known(if is_negative()? { IBig::NEG_ONE } else { IBig::ONE }));
    } else if exponent.is_negative() {
        return meaningless(parts[0].at, if base.is_zero() { BY_ZERO } else { NO_INTEGER });
    }
    let least_exponent = match &exponent {
        Size::Known(e) => u64::try_from(e).unwrap_or(u64::MAX),
        Size::Huge(size) => 1 << size.bits.min(63),
        Size::Unknown => return meaningless(parts[1].at, TOO_LARGE),
    };
    // A power of 0 is 0. If the base may be 0, so may the power.
    let Some(size) = base.at_least() else { return Ok(base) };
    let bits = size.bits.saturating_mul(least_exponent);
    match &exponent {
        Size::Known(e) if bits <= most_bits as u64 => {
            let product = |a: &Size, b: &Size| a.times(b, most_bits);
            Ok(big::power(Size::Known(IBig::ONE), &base, &e.unsigned_abs(), product))
        }
        _ => Ok(Size::Huge(AtLeast { is_negative: is_negative()?, bits })),
    }
}

/// The number under a `!`, or `None` if it has more than 64 bits.
fn natural<'a>(tree: &Tree<'a>, attempt: &mut Attempt) -> Read<'a, Option<u64>> {
    match integer(tree, DIRECT_BITS, attempt)? {
        size if size.is_negative() => meaningless(tree.at, "a negative number has no factorial"),
        Size::Known(n) => Ok(u64::try_from(n).ok()),
        Size::Huge(AtLeast { bits: 64.., .. }) => Ok(None),
        _ => meaningless(tree.at, TOO_LARGE),
    }
}

fn residue<'a>(tree: &Tree<'a>, m: &UBig, attempt: &mut Attempt) -> Read<'a, UBig> {
    let value: IBig = match &tree.form {
        Form::Number(_) | Form::Variable | Form::Remainder(_) => exact(tree, attempt)?,
        Form::Negative(part) => -IBig::from(residue(part, m, attempt)?),
        Form::Sum(terms) => {
            terms.iter().map(|term| residue(term, m, attempt)).sum::<Read<'_, UBig>>()?.into()
        }
        Form::Product(factors) => {
            let mut product = UBig::ONE;
            for factor in factors {
                let next = residue(factor, m, attempt)?;
                product = Ring { m }.product(&product, &next);
            }
            product.into()
        }
        Form::Quotient(parts) => {
            let division = Division::new(&parts[1], Some(m), attempt)?;
            let wider = division.wider.as_ref().unwrap_or(m);
            division.apply(&residue(&parts[0], wider, attempt)?.into(), attempt)?
        }
        Form::Power(parts) => power_residue(parts, m, attempt)?.into(),
        Form::Factorial(part) => factorial_residue(part, m, attempt)?.into(),
    };
    Ok(big::reduce(value, m))
}

fn power_residue<'a>(
    [base, exponent]: &[Tree<'a>; 2],
    m: &UBig,
    attempt: &mut Attempt,
) -> Read<'a, UBig> {
    let (ring, a) = (Ring { m }, residue(base, m, attempt)?);
    let size = integer(exponent, DIRECT_BITS.max(2 * bits(m)), attempt)?;
    let e = match size {
        Size::Known(e) => e,
        _ => equivalent_exponent(&a, exponent, &size, m, attempt)?,
    };
    if e >= IBig::ZERO {
        return Ok(ring.pow(&a, &e.unsigned_abs()));
    }
    match ring.inverse(&a) {
        Ok(inverse) => Ok(ring.pow(&inverse, &e.unsigned_abs())),
        Err(factor) => no_inverse(base, &factor, m, attempt),
    }
}

/// A shorter exponent that gives the same power of `a` modulo m as the huge one does.
fn equivalent_exponent<'a>(
    a: &UBig,
    exponent: &Tree<'a>,
    size: &Size,
    m: &UBig,
    attempt: &mut Attempt,
) -> Read<'a, IBig> {
    if !big::euclid::gcd(a, m).is_one() {
        // Its negative powers are all undefined, and the others repeat only past a tail.
        if size.is_negative() {
            return Ok(IBig::NEG_ONE);
        } else if size.at_least().is_none_or(|size| size.bits < 64) {
            return exact(exponent, attempt);
        }
    }
    match primes::phi(m, attempt) {
        Ok(phi) => Ok((residue(exponent, &phi, attempt)? + phi).into()),
        Err(limit) => match integer(exponent, MOST_BITS, attempt)? {
            Size::Known(e) => Ok(e),
            _ => Err(Refusal::Limit(exponent.at, limit)),
        },
    }
}

fn factorial_residue<'a>(n: &Tree<'a>, m: &UBig, attempt: &mut Attempt) -> Read<'a, UBig> {
    let number = match integer(n, DIRECT_BITS.max(2 * bits(m)), attempt)? {
        Size::Huge(size) if !size.is_negative && size.bits >= bits(m) as u64 => m.clone(),
        _ => natural(n, attempt).and_then(|_| exact(n, attempt))?.unsigned_abs(),
    };
    factorial::modulo(&number, Ring { m }, attempt).map_err(|limit| Refusal::Limit(n.at, limit))
}

fn no_inverse<'a, T>(
    tree: &Tree<'a>,
    factor: &UBig,
    m: &UBig,
    attempt: &mut Attempt,
) -> Read<'a, T> {
    let name = match integer(tree, SHORT_BITS, attempt) {
        Ok(size) if size.is_zero() => return meaningless(tree.at, BY_ZERO),
        Ok(Size::Known(n)) => big::brief::brief(&n),
        _ => "this".into(),
    };
    let (factor, m) = (Brief(factor), Brief(m));
    meaningless(
        tree.at,
        format!("{name} has no inverse, as it shares the factor {factor} with {m}"),
    )
}

/// A division, prepared from its divisor. The part of that which is made of the primes of m must
/// cancel against the dividend, as in `6/2 mod 8`; the rest has an inverse.
pub(super) struct Division<'a, 't> {
    divisor: &'t Tree<'a>,
    m: Option<&'t UBig>,
    shared: UBig,
    inverse: IBig,
    /// The modulus for which the dividend must be known: m·shared.
    pub(super) wider: Option<UBig>,
}

impl<'a, 't> Division<'a, 't> {
    /// Without a modulus, all of the divisor must cancel.
    pub(super) fn new(
        divisor: &'t Tree<'a>,
        m: Option<&'t UBig>,
        attempt: &mut Attempt,
    ) -> Read<'a, Self> {
        let Some(modulus) = m else {
            let n = exact(divisor, attempt)?;
            if n.is_zero() {
                return meaningless(divisor.at, BY_ZERO);
            }
            let (inverse, shared) = (n.signum(), n.unsigned_abs());
            return Ok(Self { divisor, m, shared, inverse, wider: None });
        };
        let ring = Ring { m: modulus };
        let (shared, inverse) = match ring.inverse(&residue(divisor, modulus, attempt)?) {
            Ok(inverse) => (UBig::ONE, inverse.into()),
            Err(factor) => {
                let n = stand_in(divisor, modulus, factor.clone(), attempt)?;
                let (own, shared) = big::euclid::split_off(&(&n).unsigned_abs(), &factor);
                (shared, n.signum() * ring.quotient(&UBig::ONE, &own))
            }
        };
        Ok(Self { divisor, m, wider: Some(big::mul(modulus, &shared)), shared, inverse })
    }

    pub(super) fn apply(&self, dividend: &IBig, attempt: &mut Attempt) -> Read<'a, IBig> {
        let (quotient, rest) = big::div_rem(&dividend.unsigned_abs(), &self.shared);
        let quotient = || big::mul_signed(&(dividend.signum() * &quotient), &self.inverse);
        match self.m {
            None if rest.is_zero() => Ok(quotient()),
            None => meaningless(self.divisor.at, NO_INTEGER),
            Some(m) if rest.is_zero() => Ok(big::reduce(quotient(), m).into()),
            Some(m) => no_inverse(self.divisor, &big::euclid::gcd(&self.shared, m), m, attempt),
        }
    }
}

/// An integer that can stand for a divisor that `shares` a factor with m.
///
/// If the divisor is too long to write out, or is a fraction, its residue will do, modulo a number that
/// has more of each prime of m than the divisor has.
fn stand_in<'a>(
    divisor: &Tree<'a>,
    m: &UBig,
    mut shares: UBig,
    attempt: &mut Attempt,
) -> Read<'a, IBig> {
    match integer(divisor, MOST_BITS, attempt) {
        Ok(size) if size.is_zero() => return meaningless(divisor.at, BY_ZERO),
        Ok(Size::Known(n)) => return Ok(n),
        _ => {}
    }
    while bits(&shares) <= MOST_BITS / 2 {
        let wider = big::mul(m, &big::mul(&shares, &shares));
        let n = residue(divisor, &wider, attempt)?;
        shares = big::euclid::gcd(&n, &wider);
        if big::rem(&wider, &big::mul(m, &shares)).is_zero() {
            return Ok(n.into());
        }
    }
    Err(Refusal::Limit(divisor.at, Limit::Cancelling))
}
