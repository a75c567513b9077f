//! A tree without the variable, worked out in integers or modulo m.
//!
//! A constant in a congruence needs only its residue. A huge exponent needs only its residue modulo
//! φ(m), and the certainty that it is past the tail, as in the toolkit's `tower`. So the two ways call
//! each other: [`integer`] says how large an exponent is, and [`residue`] what it leaves.

use super::size::{Size, length};
use super::tree::{Form, Tree};
use crate::big::work::{keeping_cost, product_cost};
use crate::big::{self, Brief, IBig, UBig, bits, factorial, primes, words};
use crate::system::read::refusal::{Read, Refusal, invalid, too_much};
use crate::system::work::Work;
use crate::tower::tower;
use dashu_int::ops::{BitTest, UnsignedAbs};

/// The longest number that a power, or a product of long numbers, may make: 1.26 million digits.
pub(super) const MOST_BITS: usize = 1 << 22;
/// An exponent of this many bits is used as it is, which needs no factors of the modulus.
const DIRECT_BITS: usize = 1 << 16;
pub(super) const TOO_LARGE: &str =
    "this number is too large to work out: the most is about a million digits";
pub(super) const NUMBER_ONLY: &str = "this must be a number, without the variable";
const BY_ZERO: &str = "this divides by zero";
const NO_INTEGER: &str = "this is no integer; in an exponent, a modulus or a bound, and without a \
                          modulus, a division must be exact and a power not negative";

/// A number that is congruent to the tree's value: the value itself, where that is easily had, so
/// that messages show what was typed. Without a modulus it is the value.
pub(super) fn value<'a>(tree: &Tree<'a>, m: Option<&UBig>, work: &mut Work) -> Read<'a, IBig> {
    let Some(m) = m.filter(|_| !tree.is_a_number()) else { return exact(tree, work) };
    match work.attempt(|work| integer(tree, MOST_BITS, work)) {
        Ok(Size::Known(n)) => Ok(n),
        _ => residue(tree, m, work).map(IBig::from),
    }
}

pub(crate) fn exact<'a>(tree: &Tree<'a>, work: &mut Work) -> Read<'a, IBig> {
    if let Form::Number(n) = &tree.form {
        work.spend(8 * words(n) as u64).map_err(too_much(tree.at))?;
        return Ok(n.clone().into());
    }
    match integer(tree, MOST_BITS, work)? {
        Size::Known(n) => Ok(n),
        _ => invalid(tree.at, TOO_LARGE),
    }
}

/// The value, if it can be a modulus; it stands at `place`.
pub(crate) fn as_modulus(place: &str, value: IBig) -> Read<'_, UBig> {
    match UBig::try_from(value) {
        Ok(m) if !m.is_zero() => Ok(m),
        _ => invalid(place, "a modulus must be at least 1"),
    }
}

pub(super) fn modulus<'a>(tree: &Tree<'a>, work: &mut Work) -> Read<'a, UBig> {
    as_modulus(tree.at, exact(tree, work)?)
}

/// The value, unless a part of it has more than about `most_bits`.
fn integer<'a>(tree: &Tree<'a>, most_bits: usize, work: &mut Work) -> Read<'a, Size> {
    let size = match &tree.form {
        Form::Number(n) => Size::Known(n.clone().into()),
        Form::Variable => return invalid(tree.at, NUMBER_ONLY),
        Form::Negative(part) => integer(part, most_bits, work)?.negated(),
        Form::Sum(terms) => {
            let mut sum = Size::Known(IBig::ZERO);
            for term in terms {
                sum = sum.plus(integer(term, most_bits, work)?);
            }
            sum
        }
        Form::Product(factors) => {
            let mut product = Size::Known(IBig::ONE);
            for factor in factors {
                let next = integer(factor, most_bits, work)?;
                product = paid_product(factor.at, &product, &next, most_bits, work)?;
            }
            product
        }
        Form::Quotient(parts) => integer_quotient(parts, most_bits, work)?,
        Form::Power(parts) => integer_power(parts, most_bits, work)?,
        Form::Factorial(part) => match natural(part, work)? {
            Some(n) if n.saturating_mul(n.max(2).ilog2().into()) <= most_bits as u64 => {
                work.spend(100 * n).map_err(too_much(tree.at))?;
                Size::Known(factorial::exact(n).into())
            }
            n => Size::Huge { is_negative: false, bits: n.unwrap_or(u64::MAX) },
        },
        Form::Remainder(parts) => {
            Size::Known(residue(&parts[0], &modulus(&parts[1], work)?, work)?.into())
        }
    };
    work.spend(keeping_cost(size.words())).map_err(too_much(tree.at))?;
    Ok(size)
}

fn paid_product<'a>(
    at: &'a str,
    a: &Size,
    b: &Size,
    most_bits: usize,
    work: &mut Work,
) -> Read<'a, Size> {
    work.spend(product_cost(a.words(), b.words())).map_err(too_much(at))?;
    Ok(a.times(b, most_bits))
}

fn integer_quotient<'a>(
    [dividend, divisor]: &[Tree<'a>; 2],
    most_bits: usize,
    work: &mut Work,
) -> Read<'a, Size> {
    let size = integer(dividend, most_bits, work)?;
    let division = Division::new(divisor, None, work)?;
    let is_negative = division.inverse < IBig::ZERO;
    if let Size::Known(n) = &size {
        return division.apply(n, work).map(Size::Known);
    }
    // A huge number is divisible if its residue is.
    division.apply(&residue(dividend, &division.shared, work)?.into(), work)?;
    let bound = size.bound().and_then(|(sign, length)| {
        Some((sign != is_negative, length.checked_sub(bits(&division.shared) as u64)?))
    });
    Ok(bound.map_or(Size::Unknown, |(is_negative, bits)| Size::Huge { is_negative, bits }))
}

/// 0⁰ is 1.
fn integer_power<'a>(
    [base_tree, exponent_tree]: &[Tree<'a>; 2],
    most_bits: usize,
    work: &mut Work,
) -> Read<'a, Size> {
    let at = base_tree.at;
    let base = integer(base_tree, most_bits, work)?;
    let exponent = integer(exponent_tree, most_bits, work)?;
    let is_a_unit = matches!(&base, Size::Known(n) if length(n) == 1);
    let least_exponent = match (&exponent, exponent.bound()) {
        _ if exponent.is_zero() => return Ok(Size::Known(IBig::ONE)),
        _ if is_a_unit => 1,
        (_, None) => return invalid(exponent_tree.at, TOO_LARGE),
        (_, Some((true, _))) => {
            return invalid(at, if base.is_zero() { BY_ZERO } else { NO_INTEGER });
        }
        (Size::Known(e), _) => u64::try_from(e).unwrap_or(u64::MAX),
        (_, Some((_, bits))) => 1 << bits.min(63),
    };
    let Some((is_negative, bits)) = base.bound() else { return Ok(base) };
    let bits = bits.saturating_mul(least_exponent);
    if let (Size::Known(e), false) = (&exponent, is_a_unit || bits > most_bits as u64) {
        let mut power = Size::Known(IBig::ONE);
        for bit in (0..length(e)).rev() {
            power = paid_product(at, &power, &power, most_bits, work)?;
            if e.bit(bit) {
                power = paid_product(at, &power, &base, most_bits, work)?;
            }
        }
        return Ok(power);
    }
    let is_negative = is_negative && residue(exponent_tree, &UBig::from(2_u8), work)?.is_one();
    Ok(match is_a_unit {
        true => Size::Known(if is_negative { IBig::NEG_ONE } else { IBig::ONE }),
        false => Size::Huge { is_negative, bits },
    })
}

/// The number under a `!`, or `None` if it has more than 64 bits.
fn natural<'a>(tree: &Tree<'a>, work: &mut Work) -> Read<'a, Option<u64>> {
    match integer(tree, DIRECT_BITS, work)? {
        size if size.bound().is_some_and(|bound| bound.0) => {
            invalid(tree.at, "a negative number has no factorial")
        }
        Size::Known(n) => Ok(u64::try_from(n).ok()),
        Size::Huge { bits: 64.., .. } => Ok(None),
        _ => invalid(tree.at, TOO_LARGE),
    }
}

fn residue<'a>(tree: &Tree<'a>, m: &UBig, work: &mut Work) -> Read<'a, UBig> {
    let too_much = too_much(tree.at);
    let value: IBig = match &tree.form {
        Form::Number(_) | Form::Variable | Form::Remainder(_) => exact(tree, work)?,
        Form::Negative(part) => -IBig::from(residue(part, m, work)?),
        Form::Sum(terms) => {
            terms.iter().map(|term| residue(term, m, work)).sum::<Read<'_, UBig>>()?.into()
        }
        Form::Product(factors) => {
            let mut product = UBig::ONE;
            for factor in factors {
                let next = residue(factor, m, work)?;
                product = work.modulo(m).product(&product, &next).map_err(too_much)?;
            }
            product.into()
        }
        Form::Quotient(parts) => {
            let division = Division::new(&parts[1], Some(m), work)?;
            let wider = division.wider.as_ref().unwrap_or(m);
            division.apply(&residue(&parts[0], wider, work)?.into(), work)?
        }
        Form::Power(parts) => match word_levels(tree).zip(u64::try_from(m).ok()) {
            Some((levels, m)) if levels.len() > 2 => {
                work.spend(2 * primes::word_cost(m)).map_err(too_much)?;
                tower(levels, m).expect("no level is negative, and m is positive").into()
            }
            _ => power_residue(parts, m, work)?.into(),
        },
        Form::Factorial(part) => factorial_residue(part, m, work)?.into(),
    };
    work.spend(keeping_cost(words(m))).map_err(too_much)?;
    work.modulo(m).reduce_signed(value).map_err(too_much)
}

/// The levels of a tower of plain numbers, from the ground up, if they are words.
fn word_levels(mut tree: &Tree<'_>) -> Option<Vec<u64>> {
    let word = |tree: &Tree<'_>| match &tree.form {
        Form::Number(n) => u64::try_from(n).ok(),
        _ => None,
    };
    let mut levels = Vec::new();
    while let Form::Power(parts) = &tree.form {
        levels.push(word(&parts[0])?);
        tree = &parts[1];
    }
    levels.push(word(tree)?);
    Some(levels)
}

fn power_residue<'a>(
    [base, exponent]: &[Tree<'a>; 2],
    m: &UBig,
    work: &mut Work,
) -> Read<'a, UBig> {
    let (at, too_much) = (base.at, too_much(base.at));
    let a = residue(base, m, work)?;
    let size = integer(exponent, DIRECT_BITS.max(2 * bits(m)), work)?;
    let e = match size {
        Size::Known(e) => e,
        _ => equivalent_exponent(&a, exponent, &size, m, work)?,
    };
    if e >= IBig::ZERO {
        return work.modulo(m).pow(&a, &e.unsigned_abs()).map_err(too_much);
    }
    match work.modulo(m).inverse(&a).map_err(too_much)? {
        Ok(inverse) => work.modulo(m).pow(&inverse, &e.unsigned_abs()).map_err(too_much),
        Err(factor) => no_inverse(at, &value(base, Some(m), work)?, &factor, m),
    }
}

/// A shorter exponent that gives the same power of `a` modulo m as the huge one does.
fn equivalent_exponent<'a>(
    a: &UBig,
    exponent: &Tree<'a>,
    size: &Size,
    m: &UBig,
    work: &mut Work,
) -> Read<'a, IBig> {
    let is_a_unit = work.modulo(m).inverse(a).map_err(too_much(exponent.at))?.is_ok();
    match size.bound() {
        Some((true, _)) if !is_a_unit => return Ok(IBig::NEG_ONE),
        None | Some((_, ..64)) if !is_a_unit => return exact(exponent, work),
        _ => {}
    }
    match primes::phi(m, &mut work.meter) {
        Ok(phi) => Ok((residue(exponent, &phi, work)? + phi).into()),
        Err(error) => exact(exponent, work).map_err(|_| {
            let why = "so large an exponent needs the factors of the modulus, which were not found";
            Refusal::Limit(exponent.at, format!("{why}: {error}"))
        }),
    }
}

fn factorial_residue<'a>(n: &Tree<'a>, m: &UBig, work: &mut Work) -> Read<'a, UBig> {
    let number = match integer(n, DIRECT_BITS.max(2 * bits(m)), work)? {
        Size::Huge { is_negative: false, bits: length } if length >= bits(m) as u64 => m.clone(),
        _ => natural(n, work).and_then(|_| exact(n, work))?.unsigned_abs(),
    };
    factorial::modulo(&number, &mut work.modulo(m)).map_err(too_much(n.at))
}

fn no_inverse<'a, T>(at: &'a str, n: &IBig, factor: &UBig, m: &UBig) -> Read<'a, T> {
    if n.is_zero() {
        return invalid(at, "this divides by 0, or by a multiple of the modulus");
    }
    let (n, factor, m) = (big::brief::brief(n), Brief(factor), Brief(m));
    invalid(at, format!("{n} has no inverse, as it shares the factor {factor} with {m}"))
}

/// A division, prepared from its divisor. The part of that which is made of the primes of m must
/// cancel against the dividend, as in `6/2 mod 8`; the rest has an inverse.
pub(super) struct Division<'a, 'm> {
    at: &'a str,
    m: Option<&'m UBig>,
    divisor: IBig,
    shared: UBig,
    inverse: IBig,
    /// The modulus for which the dividend must be known: m·shared.
    pub(super) wider: Option<UBig>,
}

impl<'a, 'm> Division<'a, 'm> {
    /// Without a modulus, all of the divisor must cancel.
    pub(super) fn new(tree: &Tree<'a>, m: Option<&'m UBig>, work: &mut Work) -> Read<'a, Self> {
        let (at, too_much) = (tree.at, too_much(tree.at));
        let Some(modulus) = m else {
            let divisor = exact(tree, work)?;
            if divisor.is_zero() {
                return invalid(at, BY_ZERO);
            }
            let (shared, inverse) = ((&divisor).unsigned_abs(), divisor.signum());
            return Ok(Self { at, m, divisor, shared, inverse, wider: None });
        };
        let reduced = residue(tree, modulus, work)?;
        let factor = match work.modulo(modulus).inverse(&reduced).map_err(too_much)? {
            Ok(inverse) => {
                let (divisor, inverse) = (reduced.into(), inverse.into());
                return Ok(Self { at, m, divisor, shared: UBig::ONE, inverse, wider: m.cloned() });
            }
            Err(factor) => factor,
        };
        let Ok(Size::Known(divisor)) = integer(tree, MOST_BITS, work) else {
            return no_inverse(at, &reduced.into(), &factor, modulus);
        };
        if divisor.is_zero() {
            return invalid(at, BY_ZERO);
        }
        let size = (&divisor).unsigned_abs();
        work.spend(big::work::gcd_cost(words(&size), words(&size))).map_err(too_much)?;
        let (own, shared) = big::euclid::split_off(&size, &factor);
        let inverse = work.modulo(modulus).quotient(&UBig::ONE, &own).map_err(too_much)?;
        let (inverse, wider) = (divisor.signum() * inverse, Some(big::mul(modulus, &shared)));
        Ok(Self { at, m, divisor, shared, inverse, wider })
    }

    pub(super) fn apply(&self, dividend: &IBig, work: &mut Work) -> Read<'a, IBig> {
        let size = dividend.unsigned_abs();
        let longest = words(&self.shared).max(self.m.map_or(0, words));
        work.spend(3 * product_cost(words(&size), longest)).map_err(too_much(self.at))?;
        let (quotient, rest) = big::div_rem(&size, &self.shared);
        let quotient = || big::mul_signed(&(dividend.signum() * &quotient), &self.inverse);
        match self.m {
            None if rest.is_zero() => Ok(quotient()),
            None => invalid(self.at, NO_INTEGER),
            Some(m) if rest.is_zero() => Ok(big::reduce(quotient(), m).into()),
            Some(m) => {
                let factor = big::euclid::gcd(&(&self.divisor).unsigned_abs(), m);
                no_inverse(self.at, &self.divisor, &factor, m)
            }
        }
    }
}
