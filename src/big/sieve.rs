//! The search by sieving, for answers of any size.
//!
//! Largest modulus first, x strides by the lcm so far until the next congruence holds. Only x and
//! the stride modulo the next modulus matter for that, so the strides are counted in machine words
//! and the big x moves once for each congruence.
//!
//! Cost: up to the sum of the moduli. Moduli may share factors.

use super::work::{Effort, pass_cost};
use super::{BigCongruence, BigError, Method, UBig, arith, auto, euclid};
use crate::budget::{Meter, OutOfBudget};
use crate::crt::{Congruence, CrtError};
use crate::sieve::{self, SieveError};
use itertools::Itertools;

pub(super) fn solve(
    system: &[BigCongruence],
    effort: Effort<'_>,
) -> Result<BigCongruence, BigError> {
    if let Some(verdict) =
        in_words(system, Method::Sieve, |words| sieve::solve(words, effort.strides))
    {
        return verdict;
    }
    let give_up = |_| BigError::OutOfBudget(Method::Sieve);
    let mut meter = Meter::new(effort.strides);
    let mut by_size = system.iter().sorted_by(|a, b| b.modulus.cmp(&a.modulus));
    let mut x = by_size.next().cloned().unwrap_or(BigCongruence::ALL);
    for next in by_size {
        meter.spend(8 * pass_cost(arith::words(&x.modulus), &next.modulus)).map_err(give_up)?;
        let (gap, stride) = (next.gap_from(&x.residue), arith::rem(&x.modulus, &next.modulus));
        let factor = euclid::gcd(&stride, &next.modulus);
        if !arith::rem(&gap, &factor).is_zero() {
            // No number of strides satisfies this congruence. The error names the first clash in
            // the caller's order.
            return auto::solve(system);
        }
        let count = strides(gap, &stride, &next.modulus, &mut meter).map_err(give_up)?;
        let (modulus, _) = arith::div_rem(&next.modulus, &factor);
        x.narrow(&BigCongruence { residue: count.into(), modulus });
        effort.advance();
    }
    Ok(x)
}

/// How many strides it takes to cover `gap`, counted modulo `modulus`.
fn strides(
    mut gap: UBig,
    stride: &UBig,
    modulus: &UBig,
    meter: &mut Meter,
) -> Result<u64, OutOfBudget> {
    if let [Ok(gap), Ok(stride), Ok(modulus)] = [&gap, stride, modulus].map(u128::try_from) {
        return sieve::strides(gap, stride, modulus, meter);
    }
    let mut count = 0;
    while !gap.is_zero() {
        meter.spend(2 * arith::words(modulus) as u64 + 32)?;
        if gap < *stride {
            gap += modulus;
        }
        gap -= stride;
        count += 1;
    }
    Ok(count)
}

/// The result of one of the toolkit's searches, or `None` if the system does not fit 128 bits.
pub(super) fn in_words(
    system: &[BigCongruence],
    method: Method,
    search: impl FnOnce(Vec<(u128, u128)>) -> Result<Congruence, SieveError>,
) -> Option<Result<BigCongruence, BigError>> {
    match search(system.iter().map(BigCongruence::to_words).collect::<Option<_>>()?) {
        Ok(x) => Some(Ok(x.into())),
        Err(SieveError::Crt(CrtError::NoSolution(clash))) => Some(Err(clash.into())),
        Err(SieveError::OutOfBudget(_)) => Some(Err(BigError::OutOfBudget(method))),
        Err(SieveError::Crt(_)) => None,
    }
}
