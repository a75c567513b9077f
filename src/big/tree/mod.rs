//! Product and remainder trees: near-linear, on all cores, for any system.
//!
//! Coprime moduli go through a [`Basis`], which evaluates Gauss's sum in O(M(n)·log n), where M(n)
//! is the cost of one long product. Any other system is first made coprime:
//!
//! - moduli below 2³² are factored, which leaves prime powers;
//! - of larger ones, the failed `Basis` shows which part each shares with the rest. Those parts are
//!   usually small, and are factored; or else they are solved half by half, in O(M(n)·log² n).
//!
//! Both meet a contradiction at the first congruence that causes one, without trying pairs.

mod basis;
mod halves;
mod prime_powers;

pub use basis::Basis;

use super::arith::{self, threads};
use super::{BigCongruence, BigError, UBig, euclid, pairs};

/// Up to this many congruences, the fold's one inverse for each is cheaper than any tree.
const FEW: usize = 16;

pub(super) fn solve(system: &[BigCongruence]) -> Result<BigCongruence, BigError> {
    let solved = if system.len() <= FEW {
        halves::solve(system)
    } else {
        prepare(system).map(|prepared| match prepared {
            Prepared::Coprime(basis) => basis.combine(|index| &system[index].residue),
            Prepared::Split(parts) => {
                let basis = Basis::coprime(pairs::moduli(&parts)).ok();
                basis.expect("the shared factors are gone").combine(|index| &parts[index].residue)
            }
        })
    };
    solved.map_err(|second| pairs::clash(system, second))
}

/// For a system that has a solution and moduli that share factors, the coprime one that is solved.
pub(crate) fn made_coprime(system: &[BigCongruence]) -> Option<Vec<BigCongruence>> {
    if let Ok(Prepared::Split(parts)) = prepare(system) { Some(parts) } else { None }
}

enum Prepared {
    /// The system's own moduli are coprime.
    Coprime(Basis),
    /// An equivalent system whose moduli are.
    Split(Vec<BigCongruence>),
}

/// The error is the index of the first congruence that contradicts those before it.
fn prepare(system: &[BigCongruence]) -> Result<Prepared, usize> {
    let is_small = system.iter().all(|c| u32::try_from(&c.modulus).is_ok());
    if let Some(powers) = is_small.then(|| prime_powers::split(system)).flatten() {
        return powers.map(Prepared::Split);
    }
    match Basis::coprime(pairs::moduli(system)) {
        Ok(basis) => Ok(Prepared::Coprime(basis)),
        Err(shared) => separate(system, &shared.factors).map(Prepared::Split),
    }
}

/// Splits each modulus into its own part, and the part made of the primes of its shared factor.
/// Only the shared parts can clash, and what they come to is coprime to all the own parts.
fn separate(system: &[BigCongruence], factors: &[UBig]) -> Result<Vec<BigCongruence>, usize> {
    let parts = threads::map(system.len(), 64, |index| {
        let BigCongruence { residue, modulus } = &system[index];
        let (own, shared) = euclid::split_off(modulus, &factors[index]);
        let modulo =
            |modulus: UBig| BigCongruence { residue: arith::rem(residue, &modulus), modulus };
        (modulo(own), modulo(shared))
    });
    let (mut coprime, shared): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    coprime.retain(|own| !own.modulus.is_one());
    coprime.extend(
        prime_powers::split(&shared).unwrap_or_else(|| halves::solve(&shared).map(|x| vec![x]))?,
    );
    Ok(coprime)
}
