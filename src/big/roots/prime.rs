//! The roots of a polynomial modulo a prime: which way to find them.

use super::terms::{Terms, Unlisted};
use super::{binomial, splitting};
use crate::big::UBig;
use crate::big::primes::word_cost;
use crate::big::ring::Ring;
use crate::classes::{Classes, RootError};
use crate::polynomial;

/// The highest degree that is written out as a list of coefficients.
pub(crate) const HIGHEST_DEGREE: u128 = 100_000;

/// All the roots, unless they are more than `most`.
pub(super) fn roots(f: &Terms, most: usize, field: &mut Ring<'_>) -> Result<Vec<UBig>, Unlisted> {
    // xᵖ is x everywhere.
    let units = u128::try_from(field.m - 1_u8).unwrap_or(u128::MAX);
    let lowered = |k: u128| if k == 0 { 0 } else { (k - 1) % units + 1 };
    let Terms(mut terms) = Terms::sum(f.0.iter().map(|(k, c)| (lowered(*k), c)), field)?;
    let Some(&(lowest, _)) = terms.first() else { return every_residue(field.m, most) };
    terms.iter_mut().for_each(|term| term.0 -= lowest);
    let mut roots = roots_but_zero(&terms, most, field)?;
    roots.extend((lowest > 0).then_some(UBig::ZERO));
    Ok(roots)
}

/// Needs a constant term.
fn roots_but_zero(
    terms: &[(u128, UBig)],
    most: usize,
    field: &mut Ring<'_>,
) -> Result<Vec<UBig>, Unlisted> {
    match terms {
        [(_, constant), (k, c)] => {
            binomial::roots(*k, &field.quotient(&(field.m - constant), c)?, most, field)
        }
        [_, .., (degree, _)] if *degree > HIGHEST_DEGREE => Err(Unlisted::TooHard),
        [_, .., (degree, _)] => {
            let mut f = vec![UBig::ZERO; *degree as usize + 1];
            terms.iter().for_each(|(k, c)| f[*k as usize] = c.clone());
            let Ok(p) = u64::try_from(field.m) else { return Ok(splitting::roots(f, field)?) };
            field.meter.spend(word_polynomial_cost(f.len(), p))?;
            listed(polynomial::roots(f.iter().flat_map(u64::try_from), p))
        }
        _ => Ok(Vec::new()),
    }
}

/// The steps in which the toolkit finds the roots of a polynomial with `len` coefficients modulo m.
pub(crate) fn word_polynomial_cost(len: usize, m: u64) -> u64 {
    let len = len as u64;
    // It tries every x, or else splits, or else refuses at once.
    let products = |p: u64| match p.min(128 * len) {
        tried if len * tried > 1 << 27 => 0,
        tried if tried == p => len * p,
        _ => len * len * 10 * u64::from(p.ilog2()),
    };
    2 * word_cost(m) + 6 * crate::primes::powers(m).iter().map(|&(p, _)| products(p)).sum::<u64>()
}

/// The toolkit's roots modulo a prime, of which 0 is not one.
fn listed(roots: Result<Classes, RootError>) -> Result<Vec<UBig>, Unlisted> {
    match roots {
        Ok(roots) => Ok(roots.residues().iter().map(|&r| r.into()).collect()),
        Err(RootError::NoSolution { .. }) => Ok(Vec::new()),
        Err(_) => Err(Unlisted::TooHard),
    }
}

fn every_residue(p: &UBig, most: usize) -> Result<Vec<UBig>, Unlisted> {
    let p = usize::try_from(p).ok().filter(|&p| p <= most).ok_or(Unlisted::TooMany)?;
    Ok((0..p).map(UBig::from).collect())
}
