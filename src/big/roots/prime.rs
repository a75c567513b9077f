//! Chooses the method for the roots of a polynomial modulo a prime.

use super::terms::Terms;
use super::{binomial, splitting};
use crate::big::{Attempt, Ring, UBig};
use crate::classes::RootError;
use crate::limit::Limit;
use crate::polynomial;

/// The highest degree that is written out as a list of coefficients.
pub(crate) const HIGHEST_DEGREE: u128 = 100_000;

/// All the roots, unless they are more than `most`.
pub(super) fn roots(
    f: &Terms,
    most: usize,
    field: Ring<'_>,
    attempt: &mut Attempt,
) -> Result<Vec<UBig>, Limit> {
    // xᵖ is x everywhere.
    let units = u128::try_from(field.m - 1_u8).unwrap_or(u128::MAX);
    let lowered = |k: u128| if k == 0 { 0 } else { (k - 1) % units + 1 };
    let Terms(mut terms) = Terms::sum(f.0.iter().map(|(k, c)| (lowered(*k), c)), field);
    let Some(&(lowest, _)) = terms.first() else { return every_residue(field.m, most) };
    terms.iter_mut().for_each(|term| term.0 -= lowest);
    let mut roots = roots_but_zero(&terms, most, field, attempt)?;
    roots.extend((lowest > 0).then_some(UBig::ZERO));
    Ok(roots)
}

/// Needs a constant term.
fn roots_but_zero(
    terms: &[(u128, UBig)],
    most: usize,
    field: Ring<'_>,
    attempt: &mut Attempt,
) -> Result<Vec<UBig>, Limit> {
    match terms {
        [(_, constant), (k, c)] => {
            binomial::roots(*k, &field.quotient(&(field.m - constant), c), most, field)
        }
        [_, .., (degree, _)] if *degree > HIGHEST_DEGREE => Err(Limit::Degree),
        [_, .., (degree, _)] => {
            let mut f = vec![UBig::ZERO; *degree as usize + 1];
            terms.iter().for_each(|(k, c)| f[*k as usize] = c.clone());
            let Ok(p) = u64::try_from(field.m) else { return splitting::roots(f, field, attempt) };
            match polynomial::roots(f.iter().flat_map(u64::try_from), p) {
                Ok(roots) => Ok(roots.residues().iter().map(|&r| r.into()).collect()),
                Err(RootError::NoSolution { .. }) => Ok(Vec::new()),
                Err(_) => Err(Limit::Degree),
            }
        }
        _ => Ok(Vec::new()),
    }
}

fn every_residue(p: &UBig, most: usize) -> Result<Vec<UBig>, Limit> {
    let p = usize::try_from(p).ok().filter(|&p| p <= most).ok_or(Limit::LongList)?;
    Ok((0..p).map(UBig::from).collect())
}
