//! The exhaustive search: try 0, 1, 2, … until one satisfies every congruence.
//!
//! Cost: as many steps as the answer is large, so it serves as a reference and for small answers.
//! Moduli may share factors and be of any size.

use super::work::Effort;
use super::{BigCongruence, BigError, Method, fold, sieve::in_words};
use crate::budget::Meter;

pub(super) fn solve(
    system: &[BigCongruence],
    effort: Effort<'_>,
) -> Result<BigCongruence, BigError> {
    if let Some(verdict) =
        in_words(system, Method::Search, |words| crate::sieve::search(words, effort.candidates))
    {
        return verdict;
    }
    let give_up = || BigError::OutOfBudget(Method::Search);
    // Candidates stay below u64::MAX, so any larger number acts on them as u64::MAX does.
    let clamp = |n| u64::try_from(n).unwrap_or(u64::MAX);
    let tests: Vec<_> = system.iter().map(|c| (clamp(&c.residue), clamp(&c.modulus))).collect();
    let (mut meter, mut x) = (Meter::new(effort.candidates), 0_u64);
    while let Some(passed) = tests.iter().position(|&(residue, modulus)| x % modulus != residue) {
        meter.spend(passed as u64 + 1).map_err(|_| give_up())?;
        x += 1;
    }
    // The period is the lcm, which is too large to find by trying numbers. So the fold works it out.
    let lcm = fold::solve(system, effort).map_err(|_| give_up())?.modulus;
    Ok(BigCongruence { residue: x.into(), modulus: lcm })
}
